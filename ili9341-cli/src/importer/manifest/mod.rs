//! A manifest of device-driver 1.x. Its blocks, refs and repeats become items with addresses.

mod enums;
mod fields;
mod items;
mod node;
mod tree;

use std::{collections::HashMap, ptr};

use ili9341_spec::names::type_name;

pub(crate) use self::tree::Syntax;
use self::{enums::Enums, node::Read, tree::Node};
use crate::{
    Problem,
    draft::{Body, Draft, Item, append},
    text::quoted,
};

const CONFIG_KEYS: &str = "default_register_access default_field_access default_buffer_access \
                           default_byte_order default_bit_order register_address_type \
                           command_address_type buffer_address_type name_word_boundaries defmt_feature";
const BLOCK_KEYS: &str = "type cfg description address_offset repeat objects";
const REF_KEYS: &str = "type cfg description target override";
const OVERRIDE_KEYS: &str =
    "type access address address_offset reset_value repeat allow_address_overlap";

const MOST_COPIES: usize = 256;
const MOST_DEPTH: usize = 16;
/// Refs and repeats multiply, so this bounds their work, roughly in bits laid out.
const BUDGET: usize = 2_000_000;

struct Reader<'a> {
    config: Option<&'a Node>,
    /// What a ref can point to, by the name of its Rust type.
    targets: HashMap<String, &'a Node>,
    enums: Enums,
    draft: Draft,
    /// The registers that each definition has given, as indexes of items.
    uses: Vec<Vec<usize>>,
    definitions: HashMap<*const Node, usize>,
    spent: usize,
}

/// An entry of the manifest. Unless it is a ref, it is its own target.
#[derive(Clone, Copy)]
struct Object<'a> {
    own: &'a Node,
    target: &'a Node,
    overrides: Option<&'a Node>,
}

impl<'a> Object<'a> {
    fn get(self, key: &str) -> Option<&'a Node> {
        let overridden = self.overrides.and_then(|overrides| overrides.get(key));
        overridden.or(self.target.get(key))
    }

    fn description(self) -> Read<String> {
        let own = self.own.description()?;
        if own.is_empty() {
            self.target.description()
        } else {
            Ok(own)
        }
    }
}

/// What the blocks around an object give it.
#[derive(Clone, Default)]
struct Scope {
    /// The address of each copy of the block.
    bases: Vec<i128>,
    /// The refs through which it is reached, which tell its name from the original's.
    prefix: String,
    title: String,
    notes: Vec<String>,
    depth: usize,
}

pub(crate) fn read(text: &str, syntax: Syntax) -> Read<Draft> {
    let root = tree::parse(text, syntax)?;
    let objects = || Ok(root.entries()?.iter().filter(|entry| entry.key != "config"));
    let mut reader = Reader {
        config: root.get("config"),
        targets: HashMap::new(),
        enums: Enums::default(),
        draft: Draft::default(),
        uses: Vec::new(),
        definitions: HashMap::new(),
        spent: 0,
    };
    reader.configure()?;
    for node in objects()? {
        reader.survey(node);
    }
    let scope = Scope {
        bases: vec![0],
        ..Scope::default()
    };
    for node in objects()? {
        reader.visit(node, &scope)?;
    }
    reader.share_layouts();
    reader.draft.enums = reader.enums.list;
    Ok(reader.draft)
}

impl<'a> Reader<'a> {
    fn default(&self, what: &str) -> Option<&'a Node> {
        self.config?.get(&format!("default_{what}"))
    }

    fn spend(&mut self, work: usize) -> Read<()> {
        self.spent += work;
        if self.spent > BUDGET {
            return Err(Problem::of_file(
                "with its refs and repeats, the manifest is too large",
            ));
        }
        Ok(())
    }

    fn configure(&mut self) -> Read<()> {
        let Some(config) = self.config else {
            return Ok(());
        };
        config.check_keys(CONFIG_KEYS)?;
        let types = [
            ("u8", 8),
            ("i8", 8),
            ("u16", 16),
            ("i16", 16),
            ("u32", 32),
            ("i32", 32),
            ("i64", 32),
        ];
        let bits = |key| config.get(key).map(|node| node.choice(&types)).transpose();
        self.draft.address_bits = bits("register_address_type")?.or(bits("buffer_address_type")?);
        self.draft.opcode_bits = bits("command_address_type")?;
        if let Some(node) = self
            .default("bit_order")
            .filter(|node| node.text() == Ok("MSB0"))
        {
            let complaint = "is obeyed here, but device-driver 1.0 ignores it in a manifest";
            self.draft.doubts.push(node.problem(complaint));
        }
        Ok(())
    }

    /// Finds what may be named before it is defined. Its mistakes are reported by `visit`.
    fn survey(&mut self, node: &'a Node) {
        self.targets.entry(type_name(&node.key)).or_insert(node);
        let entries = |key| {
            node.get(key)
                .and_then(|map| map.entries().ok())
                .unwrap_or_default()
        };
        for inner in entries("objects") {
            self.survey(inner);
        }
        for field in ["fields", "fields_in", "fields_out"]
            .into_iter()
            .flat_map(entries)
        {
            if let Ok((start, end)) = fields::extent(field) {
                let _ = self.enums.define(field, end.saturating_sub(start));
            }
        }
    }

    /// Reads an object or leaves it out. The error is one that ends all reading.
    fn visit(&mut self, node: &'a Node, scope: &Scope) -> Read<()> {
        self.spend(64)?;
        match self
            .resolve(node)
            .and_then(|object| self.object(object, scope))
        {
            Err(Problem {
                line: Some(line),
                message,
            }) => {
                self.draft
                    .leave_out(line, format!("{}: {message}", quoted(&node.key)));
                Ok(())
            }
            outcome => outcome,
        }
    }

    fn resolve(&self, own: &'a Node) -> Read<Object<'a>> {
        if own.require("type")?.text()? != "ref" {
            return Ok(Object {
                own,
                target: own,
                overrides: None,
            });
        }
        own.check_keys(REF_KEYS)?;
        let (name, overrides) = (own.require("target")?, own.require("override")?);
        overrides.check_keys(OVERRIDE_KEYS)?;
        let target = self.targets.get(&type_name(name.text()?));
        let target = target.ok_or_else(|| name.problem("names no object"))?;
        if overrides.require("type")?.text()? != target.require("type")?.text()? {
            return Err(overrides.problem("has another type than its target"));
        }
        Ok(Object {
            own,
            target,
            overrides: Some(overrides),
        })
    }

    fn object(&mut self, object: Object<'a>, scope: &Scope) -> Read<()> {
        let kind = object.target.require("type")?;
        let items = match kind.text()? {
            "block" => return self.block(object, scope),
            "register" => self.register(object)?,
            "command" => self.command(object)?,
            "buffer" => self.buffer(object)?,
            _ => {
                return Err(
                    kind.problem("must be register, command, buffer, block, or a ref to one")
                );
            }
        };
        let node = object
            .get("address")
            .map_or_else(|| object.target.require("address"), Ok)?;
        let addresses = copies(object, node.number()?, scope)?
            .into_iter()
            .map(u32::try_from);
        let addresses: Result<Vec<_>, _> = addresses.collect();
        let addresses =
            addresses.map_err(|_| node.problem("must come to 0 or more, within 32 bits"))?;

        if let ([item], Some(_)) = (&items[..], object.get("fields"))
            && item.register().is_some()
        {
            let definition = *self
                .definitions
                .entry(ptr::from_ref(object.target))
                .or_insert(self.uses.len());
            self.uses.resize_with(self.definitions.len(), Vec::new);
            self.uses[definition].push(self.draft.items.len());
        }
        for mut item in items {
            item.name.insert_str(0, &scope.prefix);
            item.group.clone_from(&scope.title);
            item.notes.extend_from_slice(&scope.notes);
            self.place(item, &addresses)?;
        }
        Ok(())
    }

    /// A register repeats, but each opcode is a command of its own.
    fn place(&mut self, mut item: Item, addresses: &[u32]) -> Read<()> {
        let texts: usize = item.fields.iter().map(|field| 128 + field.doc.len()).sum();
        let rows = match &item.body {
            Body::Register(register) => register.rows.len(),
            Body::Command { write, read } => write.rows().len() + read.rows().len(),
        };
        let cost = 64 + 8 * rows + (texts + item.doc.len() + item.group.len()) / 8;
        if let Body::Register(register) = &mut item.body {
            (item.address, register.copies) = (addresses[0], addresses.to_vec());
            self.draft.items.push(item);
            return self.spend(cost + addresses.len());
        }
        self.spend(cost * addresses.len())?;
        for (index, &address) in addresses.iter().enumerate() {
            let mut copy = Item {
                address,
                ..item.clone()
            };
            if addresses.len() > 1 {
                copy.name += &format!("_{index}");
            }
            self.draft.items.push(copy);
        }
        Ok(())
    }

    fn block(&mut self, object: Object<'a>, outer: &Scope) -> Read<()> {
        object.target.check_keys(BLOCK_KEYS)?;
        if outer.depth == MOST_DEPTH {
            return Err(object
                .own
                .problem(&format!("lies within {MOST_DEPTH} blocks")));
        }
        let offset = object.get("address_offset").map_or(Ok(0), Node::number)?;
        let description = object.description()?;
        let mut scope = Scope {
            bases: copies(object, offset, outer)?,
            title: object.own.key.clone() + if description.is_empty() { "" } else { ":" },
            depth: outer.depth + 1,
            ..outer.clone()
        };
        self.spend(description.len() / 8)?;
        append(&mut scope.title, &description);
        scope.notes.extend(object.own.cfg_note()?);
        if object.overrides.is_some() {
            scope.prefix += &format!("{} ", object.own.key);
        }
        let objects = object.get("objects").map_or(Ok(&[][..]), Node::entries)?;
        objects.iter().try_for_each(|node| self.visit(node, &scope))
    }

    /// A register and the refs to it get one layout, and so one type.
    fn share_layouts(&mut self) {
        let Draft { items, layouts, .. } = &mut self.draft;
        for uses in self.uses.iter().filter(|uses| uses.len() > 1) {
            let first = items[uses[0]].clone();
            if uses
                .iter()
                .any(|&index| items[index].fields != first.fields)
            {
                continue;
            }
            for &index in uses {
                if let Body::Register(register) = &mut items[index].body {
                    register.layout = Some(layouts.len());
                }
            }
            layouts.push(first);
        }
    }
}

/// The address of each copy of an object that lies at `offset` in its block.
fn copies(object: Object<'_>, offset: i64, scope: &Scope) -> Read<Vec<i128>> {
    let (mut count, mut stride) = (1, 0_i64);
    if let Some(repeat) = object.get("repeat") {
        repeat.check_keys("count stride")?;
        (count, stride) = (
            repeat.require("count")?.number::<u32>()?,
            repeat.require("stride")?.number()?,
        );
        if !(1..=MOST_COPIES).contains(&(count as usize).saturating_mul(scope.bases.len())) {
            return Err(repeat.problem(&format!("must come to 1 to {MOST_COPIES} copies")));
        }
    }
    let from = |base: i128| {
        (0..count)
            .map(move |copy| base + i128::from(offset) + i128::from(copy) * i128::from(stride))
    };
    Ok(scope.bases.iter().copied().flat_map(from).collect())
}
