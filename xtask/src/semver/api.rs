//! The public items of a set of crates, from rustdoc's JSON.

use std::{
    collections::{BTreeMap, BTreeSet, HashMap},
    fs,
    path::PathBuf,
};

use anyhow::{Context, ensure};
use serde_json::Value;

/// Traits that the compiler implements and programs cannot rely on.
const UNSTABLE_TRAITS: [&str; 3] = ["Freeze", "StructuralPartialEq", "UnsafeUnpin"];

#[derive(Debug, Default)]
pub(super) struct Api {
    /// What a program may name, under every path that leads to it. These may only grow.
    items: BTreeSet<String>,
    /// What a program must list in full: the variants that it matches, the fields that it gives
    /// and the trait items that it writes. These may not grow.
    lists: BTreeMap<String, BTreeSet<String>>,
}

impl Api {
    pub(super) fn read(files: impl Iterator<Item = PathBuf>) -> anyhow::Result<Self> {
        let crates = files.map(|file| {
            let text = fs::read(&file).with_context(|| format!("cannot read {}", file.display()));
            Ok(serde_json::from_slice(&text?)?)
        });
        let crates = crates.collect::<anyhow::Result<Vec<Value>>>()?;
        let mut walk = Walk::new(&crates);
        for docs in &crates {
            let root = Item::of(docs, &docs["root"]).context("rustdoc's JSON has no root")?;
            let known = walk.api.len();
            walk.children(root, root.name());
            ensure!(
                walk.api.len() > known,
                "`{}` seems empty: rustdoc's JSON may have a new form",
                root.name()
            );
        }
        Ok(walk.api)
    }

    pub(super) fn len(&self) -> usize {
        self.items.len()
    }

    /// One line for each change in `later` that can break a program.
    pub(super) fn broken_by(&self, later: &Self) -> Vec<String> {
        let gone = self.items.difference(&later.items);
        let mut lines: Vec<_> = gone.map(|item| format!("gone: {item}")).collect();
        for (owner, list) in &self.lists {
            match later.lists.get(owner) {
                Some(longer) => {
                    let added = longer.difference(list);
                    lines.extend(added.map(|name| format!("{owner} must now list `{name}`")));
                }
                None => lines.push(format!("{owner} is no longer possible")),
            }
        }
        lines
    }
}

#[derive(Clone, Copy)]
struct Item<'a> {
    docs: &'a Value,
    json: &'a Value,
}

impl<'a> Item<'a> {
    fn of(docs: &'a Value, id: &Value) -> Option<Self> {
        let json = docs["index"].get(id.to_string())?;
        Some(Self { docs, json })
    }

    fn name(self) -> &'a str {
        self.json["name"].as_str().unwrap_or_default()
    }

    /// Such as `struct`, and what rustdoc says of it.
    fn kind(self) -> (&'a str, &'a Value) {
        let inner = self.json["inner"].as_object().into_iter().flatten().next();
        inner.map_or(("", &Value::Null), |(kind, inner)| (kind, inner))
    }

    fn all(self, ids: &'a Value) -> impl Iterator<Item = Self> {
        list(ids).filter_map(move |id| Self::of(self.docs, id))
    }

    fn is_exhaustive(self) -> bool {
        !self.has_attribute("non_exhaustive")
    }

    fn has_attribute(self, text: &str) -> bool {
        list(&self.json["attrs"]).any(|attribute| attribute.to_string().contains(text))
    }
}

struct Walk<'a> {
    /// Items by the path that defines them, which is how another crate's JSON refers to them.
    defined: HashMap<String, Item<'a>>,
    api: Api,
}

impl<'a> Walk<'a> {
    fn new(crates: &'a [Value]) -> Self {
        let mut defined = HashMap::new();
        for docs in crates {
            for (id, summary) in docs["paths"].as_object().into_iter().flatten() {
                if let (Some(json), Some(0)) = (docs["index"].get(id), summary["crate_id"].as_u64())
                {
                    defined.insert(summary["path"].to_string(), Item { docs, json });
                }
            }
        }
        let api = Api::default();
        Self { defined, api }
    }

    fn find(&self, from: Item<'a>, id: &Value) -> Option<Item<'a>> {
        let path = &from.docs["paths"][id.to_string()]["path"];
        let defined = self.defined.get(&path.to_string()).copied();
        defined.or(Item::of(from.docs, id))
    }

    fn add(&mut self, item: Item<'a>, path: &str) {
        let line = match item.kind() {
            ("function", function) => {
                let arguments = list(&function["sig"]["inputs"]).count();
                if function["header"]["is_const"] == true {
                    self.api.items.insert(format!("const fn {path}"));
                }
                format!("fn {path} with {arguments} arguments")
            }
            _ => path.to_owned(),
        };
        self.api.items.insert(line);
        self.children(item, path);
    }

    fn add_all(&mut self, items: impl Iterator<Item = Item<'a>>, parent: &str) {
        for item in items {
            match item.kind() {
                ("use", import) => self.import(item, import, parent),
                _ => self.add(item, &format!("{parent}::{}", item.name())),
            }
        }
    }

    fn import(&mut self, item: Item<'a>, import: &Value, parent: &str) {
        let path = format!("{parent}::{}", import["name"].as_str().unwrap_or_default());
        match self.find(item, &import["id"]) {
            Some(target) if import["is_glob"] == true => self.children(target, parent),
            Some(target) => self.add(target, &path),
            None => _ = self.api.items.insert(path),
        }
    }

    fn children(&mut self, item: Item<'a>, path: &str) {
        let (kind, inner) = item.kind();
        match kind {
            "module" => self.add_all(item.all(&inner["items"]), path),
            "type_alias" => {
                if let Some(target) = self.find(item, &inner["type"]["resolved_path"]["id"]) {
                    self.children(target, path);
                }
            }
            "enum" => {
                let variants = || item.all(&inner["variants"]);
                self.add_all(variants(), path);
                if item.is_exhaustive() {
                    self.list(format!("a match on {path}"), variants());
                }
            }
            "struct" | "variant" => self.fields(item, &inner["kind"], path),
            "trait" => self.trait_items(item, inner, path),
            _ => {}
        }
        for block in item.all(&inner["impls"]) {
            self.impl_block(block, path);
        }
    }

    fn fields(&mut self, item: Item<'a>, shape: &'a Value, path: &str) {
        let named = shape.get("plain").unwrap_or(&shape["struct"]);
        let ids = shape.get("tuple").unwrap_or(&named["fields"]);
        self.add_all(item.all(ids), path);
        let some_private = named["has_stripped_fields"] == true || list(ids).any(Value::is_null);
        if item.is_exhaustive() && !some_private {
            self.list(format!("a literal of {path}"), item.all(ids));
        }
    }

    fn trait_items(&mut self, item: Item<'a>, inner: &'a Value, path: &str) {
        self.add_all(item.all(&inner["items"]), path);
        if !self.is_sealed(item) {
            let required = item.all(&inner["items"]).filter(|item| match item.kind() {
                ("function", function) => function["has_body"] == false,
                ("assoc_const", constant) => constant["value"].is_null(),
                _ => true,
            });
            self.list(format!("an impl of {path}"), required);
        }
    }

    fn is_sealed(&self, item: Item<'a>) -> bool {
        list(&item.kind().1["bounds"]).any(|bound| {
            let parent = &bound["trait_bound"]["trait"];
            let name = parent["path"].as_str().unwrap_or_default();
            let found = self.find(item, &parent["id"]);
            is_seal(name) || found.is_some_and(|it| self.is_sealed(it))
        })
    }

    fn impl_block(&mut self, block: Item<'a>, path: &str) {
        let inner = block.kind().1;
        let Some(name) = inner["trait"]["path"].as_str() else {
            return self.add_all(block.all(&inner["items"]), path);
        };
        let short = name.rsplit("::").next().unwrap_or(name);
        let is_internal = is_seal(name) || UNSTABLE_TRAITS.contains(&short);
        if inner["is_negative"] == false && inner["blanket_impl"].is_null() && !is_internal {
            self.api.items.insert(format!("impl {short} for {path}"));
        }
    }

    fn list(&mut self, owner: String, items: impl Iterator<Item = Item<'a>>) {
        // The release's pages lack their hidden items, so today's lists leave those out too.
        let shown = items.filter(|item| !item.has_attribute("doc(hidden)"));
        let names = shown.map(|item| item.name().to_owned());
        self.api.lists.insert(owner, names.collect());
    }
}

fn list(array: &Value) -> impl Iterator<Item = &Value> {
    array.as_array().into_iter().flatten()
}

fn is_seal(trait_path: &str) -> bool {
    trait_path.to_lowercase().contains("sealed")
}
