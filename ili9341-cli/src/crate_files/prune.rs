//! Drops the items that nothing uses.
//!
//! It goes by names alone, so two items of one name stay or go together. That may keep too much,
//! but never too little.

use std::collections::HashSet;

use proc_macro2::{TokenStream, TokenTree};
use quote::ToTokens;
use syn::{Ident, Item, Type, UseTree, Visibility};

use super::support::PATH;

type Names = HashSet<String>;

/// Keeps what the code in `user` names, what the module `device` offers, and all that those need.
/// The modules in `unneeded` go first.
pub(super) fn unused(items: &mut Vec<Item>, user: TokenStream, unneeded: &[&str]) {
    let known = defined(items);
    drop_modules(items, unneeded);
    let mut used = Names::from(["checked".to_owned()]);
    let mut mentioned = Names::new();
    add_names(user.clone(), &mut mentioned);
    drop_rules(items, &mentioned);
    add_paths(user, &mut used);
    for item in items.iter() {
        if let Item::Mod(module) = item
            && module.ident == "device"
        {
            for offered in module.content.iter().flat_map(|(_, items)| items) {
                if matches!(offered, Item::Use(import) if matches!(import.vis, Visibility::Public(_)))
                {
                    add_names(offered.to_token_stream(), &mut used);
                }
            }
        }
    }
    let mut count = 0;
    while count != used.len() {
        count = used.len();
        spread(items, &known, &mut used);
    }

    keep(items, &|item| is_needed(item, &known, &used));
    let left = defined(items);
    trim_imports(items, &known, &left);
}

fn content(item: &mut Item) -> Option<&mut Vec<Item>> {
    match item {
        Item::Mod(module) => module.content.as_mut().map(|(_, items)| items),
        _ => None,
    }
}

fn name(item: &Item) -> Option<String> {
    let name = match item {
        Item::Const(item) => &item.ident,
        Item::Enum(item) => &item.ident,
        Item::Fn(item) => &item.sig.ident,
        Item::Macro(item) => item.ident.as_ref()?,
        Item::Mod(item) => &item.ident,
        Item::Static(item) => &item.ident,
        Item::Struct(item) => &item.ident,
        Item::Trait(item) => &item.ident,
        Item::Type(item) => &item.ident,
        Item::Union(item) => &item.ident,
        _ => return None,
    };
    Some(name.to_string()).filter(|name| name != "_")
}

fn defined(items: &mut [Item]) -> Names {
    let mut names: Names = items.iter().filter_map(name).collect();
    for items in items.iter_mut().filter_map(content) {
        names.extend(defined(items));
    }
    names
}

fn drop_modules(items: &mut Vec<Item>, unneeded: &[&str]) {
    items.retain(|item| !matches!(item, Item::Mod(module) if unneeded.iter().any(|name| module.ident == name)));
    for items in items.iter_mut().filter_map(content) {
        drop_modules(items, unneeded);
    }
}

/// Drops each rule `(@ Name ...)` of the macros for generated code that `user` does not ask for,
/// either itself or through another rule.
fn drop_rules(items: &mut [Item], user: &Names) {
    let modules = items.iter_mut().filter_map(content).flatten();
    let mut macros: Vec<_> = modules
        .filter_map(|item| match item {
            Item::Macro(item) if item.ident.as_ref()?.to_string().starts_with("__") => {
                Some(&mut item.mac.tokens)
            }
            _ => None,
        })
        .collect();
    let rules = |tokens: &TokenStream| {
        let tokens: Vec<_> = tokens.clone().into_iter().collect();
        let rules = tokens.split_inclusive(|token| token.to_string() == ";");
        rules.map(<[_]>::to_vec).collect::<Vec<_>>()
    };
    let is_asked = |rule: &Vec<TokenTree>, asked: &Names| {
        let pattern = rule[0].to_string();
        let name = pattern
            .strip_prefix("(@ ")
            .and_then(|rest| rest.split([' ', '(', ')']).next());
        name.is_none_or(|name| name == "$" || asked.contains(name))
    };
    let all: Vec<_> = macros.iter().flat_map(|tokens| rules(tokens)).collect();
    let (mut asked, mut count) = (user.clone(), 0);
    while count != asked.len() {
        count = asked.len();
        let live: Vec<_> = all.iter().filter(|rule| is_asked(rule, &asked)).collect();
        for rule in live {
            add_names(rule.iter().cloned().collect(), &mut asked);
        }
    }
    for tokens in &mut macros {
        let live = rules(tokens)
            .into_iter()
            .filter(|rule| is_asked(rule, &asked));
        **tokens = live.flatten().collect();
    }
}

/// Adds every name but a type's members, as in `Phase::Reply`, which are no items.
fn add_names(tokens: TokenStream, names: &mut Names) {
    let tokens: Vec<_> = tokens.into_iter().collect();
    for (at, token) in tokens.iter().enumerate() {
        let is_member = match &tokens[..at] {
            [
                ..,
                TokenTree::Ident(owner),
                TokenTree::Punct(first),
                TokenTree::Punct(second),
            ] => {
                [first.as_char(), second.as_char()] == [':'; 2]
                    && owner.to_string().starts_with(char::is_uppercase)
            }
            _ => false,
        };
        match token {
            TokenTree::Ident(name) if !is_member => names.extend([name.to_string()]),
            TokenTree::Group(group) => add_names(group.stream(), names),
            _ => {}
        }
    }
}

/// Adds the names that follow `::` or go to a macro. A chip's own may be anything.
fn add_paths(tokens: TokenStream, names: &mut Names) {
    let mut marks = String::new();
    for token in tokens {
        match &token {
            TokenTree::Ident(name) if marks.ends_with("::") => names.extend([name.to_string()]),
            TokenTree::Group(group) if marks.ends_with('!') => add_names(group.stream(), names),
            TokenTree::Group(group) => add_paths(group.stream(), names),
            _ => {}
        }
        match token {
            TokenTree::Punct(mark) => marks.push(mark.as_char()),
            _ => marks.clear(),
        }
    }
}

fn is_needed(item: &Item, known: &Names, used: &Names) -> bool {
    let mut names = Names::new();
    match item {
        // If its trait and its type are, as far as they are ours.
        Item::Impl(block) => {
            let implemented = block.trait_.as_ref().map(|(_, path, _)| path);
            add_names(implemented.to_token_stream(), &mut names);
            if let Type::Path(path) = &*block.self_ty {
                names.extend(path.path.segments.last().map(|last| last.ident.to_string()));
            }
            names
                .iter()
                .all(|name| used.contains(name) || !known.contains(name))
        }
        // If anything that it may define or implement is.
        Item::Macro(call) if call.ident.is_none() => {
            add_names(call.mac.tokens.clone(), &mut names);
            names.retain(|name| !["u8", "u16", "u32", "u64"].contains(&name.as_str()));
            names.is_empty() || !names.is_disjoint(used)
        }
        _ => name(item).is_none_or(|name| used.contains(&name)),
    }
}

/// Adds the names that the needed items use.
fn spread(items: &[Item], known: &Names, used: &mut Names) {
    for item in items {
        match item {
            Item::Mod(module) => spread(
                module.content.as_ref().map_or(&[], |(_, items)| items),
                known,
                used,
            ),
            Item::Use(import) => follow_renames(&import.tree, used),
            _ if !is_needed(item, known, used) => {}
            // A variant may be called as an item is.
            Item::Enum(definition) => {
                add_names(definition.generics.to_token_stream(), used);
                for variant in &definition.variants {
                    add_names(variant.fields.to_token_stream(), used);
                }
            }
            _ => add_names(item.to_token_stream(), used),
        }
    }
}

fn follow_renames(tree: &UseTree, used: &mut Names) {
    match tree {
        UseTree::Path(path) => follow_renames(&path.tree, used),
        UseTree::Group(group) => group
            .items
            .iter()
            .for_each(|tree| follow_renames(tree, used)),
        UseTree::Rename(rename)
            if rename.rename == "_" || used.contains(&rename.rename.to_string()) =>
        {
            used.insert(rename.ident.to_string());
        }
        _ => {}
    }
}

/// A module stays if it defines something that does.
fn keep(items: &mut Vec<Item>, is_needed: &impl Fn(&Item) -> bool) {
    items.retain_mut(|item| match content(item) {
        Some(items) => {
            keep(items, is_needed);
            items.iter().any(|item| !matches!(item, Item::Use(_)))
        }
        None => is_needed(item),
    });
}

/// Takes out of each `use` the names that were `known`, and are not `left`.
fn trim_imports(items: &mut Vec<Item>, known: &Names, left: &Names) {
    items.retain_mut(|item| match item {
        Item::Use(import) => trim(&mut import.tree, known, left),
        _ => true,
    });
    for items in items.iter_mut().filter_map(content) {
        trim_imports(items, known, left);
    }
}

/// Whether anything is left of it.
fn trim(tree: &mut UseTree, known: &Names, left: &Names) -> bool {
    let stays =
        |name: &Ident| !known.contains(&name.to_string()) || left.contains(&name.to_string());
    match tree {
        UseTree::Path(path) => {
            let name = path.ident.to_string();
            let is_root =
                ["self", "super"].contains(&&*name) || PATH.split("::").any(|part| part == name);
            // Another crate's `spi` has nothing to do with ours.
            let is_foreign = !is_root && !known.contains(&name);
            is_foreign || stays(&path.ident) && trim(&mut path.tree, known, left)
        }
        UseTree::Name(name) => stays(&name.ident),
        UseTree::Rename(rename) => stays(&rename.ident),
        UseTree::Glob(_) => true,
        UseTree::Group(group) => {
            let trees = std::mem::take(&mut group.items).into_iter();
            let trimmed = trees.filter_map(|mut tree| trim(&mut tree, known, left).then_some(tree));
            group.items = trimmed.collect();
            !group.items.is_empty()
        }
    }
}
