//! Applies `remove`, `override` and a chip's own entries to its parent's items, as text.

use std::collections::HashMap;

use super::{Item, Kind, ResolvedChip};
use crate::{
    diagnostics::Report,
    order::sort_by_number,
    syntax::{Entry, Span, Table, check_name},
};

const SECTIONS: [(&str, Kind); 6] = [
    ("commands", Kind::Command),
    ("registers", Kind::Register),
    ("blocks", Kind::Block),
    ("layouts", Kind::Layout),
    ("enums", Kind::Enum),
    ("constants", Kind::Constant),
];

/// The chip's items, and whether that is all of them. Those that it adds or changes have their
/// `span` in its file and are still to be read.
pub(super) fn gather(
    table: &Table<'_>,
    parent: Option<&ResolvedChip>,
    complete: bool,
    report: &mut Report,
) -> (Vec<Item>, bool) {
    let items = parent
        .map(|parent| parent.items.clone())
        .unwrap_or_default();
    let mut child = Child {
        parent,
        complete,
        places: items
            .iter()
            .zip(0..)
            .map(|(item, at)| (item.name.clone(), at))
            .collect(),
        items: items.into_iter().map(Some).collect(),
        removed: HashMap::new(),
        changed: HashMap::new(),
    };
    for node in table
        .get("remove")
        .map_or(&[][..], |node| node.one_or_many())
    {
        if let Some(name) = node.name(report) {
            child.remove(name, &node.span, report);
        }
    }
    for entry in table.map("override", "a map of inherited items", report) {
        child.change(entry, report);
    }
    let mut added = Vec::new();
    for (key, kind) in SECTIONS {
        let Some(section) = table.get(key) else {
            continue;
        };
        let entries = section.map(&format!("a map of {key} by name"), report);
        child.complete &= entries.is_some();
        added.extend(
            entries
                .unwrap_or_default()
                .iter()
                .map(|entry| (entry, kind)),
        );
    }
    sort_by_number(&mut added, |(entry, _)| entry.span.range.start as i64);
    for (entry, kind) in added {
        child.add(entry, kind, None, report);
    }
    let mut items: Vec<_> = child.items.into_iter().flatten().collect();
    adopt_users(&mut items, child.changed);
    (items, child.complete)
}

struct Child<'a> {
    parent: Option<&'a ResolvedChip>,
    complete: bool,
    items: Vec<Option<Item>>,
    places: HashMap<String, usize>,
    removed: HashMap<String, Span>,
    /// The inherited items that this file removes or overrides.
    changed: HashMap<String, Span>,
}

impl Child<'_> {
    fn inherited(
        &mut self,
        verb: &str,
        name: &str,
        span: &Span,
        report: &mut Report,
    ) -> Option<&mut Option<Item>> {
        if let Some(&at) = self.places.get(name) {
            self.changed.insert(name.into(), span.clone());
            return Some(&mut self.items[at]);
        }
        let cannot = format!("cannot {verb} `{name}`");
        if let Some(removal) = self.removed.get(name) {
            let error = report.error(span, format!("{cannot}: it is already removed"));
            error.also(removal, "removed here");
        } else if let Some(parent) = self.parent.filter(|_| self.complete) {
            let message = format!("{cannot}: `{}` has no such item", parent.model.name);
            let names = parent.items.iter().map(|item| item.name.as_str());
            report.error(span, message).suggest(name, names);
        } else if self.complete {
            let error = report.error(span, format!("{cannot}: this chip extends no other"));
            error.help("name its parent with `extends`");
        }
        None
    }

    fn remove(&mut self, name: &str, span: &Span, report: &mut Report) {
        if let Some(slot) = self.inherited("remove", name, span, report) {
            let is_block = slot.take().is_some_and(|item| item.kind == Kind::Block);
            let in_block = |item: &mut Item| item.block.as_deref() == Some(name);
            for slot in self.items.iter_mut().filter(|_| is_block) {
                if let Some(member) = slot.take_if(in_block) {
                    self.places.remove(&member.name);
                    self.changed.insert(member.name.clone(), span.clone());
                    self.removed.insert(member.name, span.clone());
                }
            }
            self.places.remove(name);
            self.removed.insert(name.into(), span.clone());
        }
    }

    fn change(&mut self, entry: &Entry, report: &mut Report) {
        let Some(Some(item)) = self.inherited("override", &entry.key, &entry.span, report) else {
            return;
        };
        if entry.value.as_map().is_none() {
            let message = format!(
                "expected the keys that differ, found {}",
                entry.value.describe()
            );
            let error = report.error(&entry.value.span, message);
            if entry.value.is_null() {
                error.help("to take the item away, list it under `remove`");
            }
            return;
        }
        let depth = |key: &str| if key == "fields" { 2 } else { 0 };
        item.node = entry.value.merged_over(&item.node, &depth);
        item.span = entry.span.clone();
        if item.kind == Kind::Block {
            self.add_members(entry, report);
        }
    }

    /// Makes each register of a block an item of its own, which a child can override or remove.
    fn add_members(&mut self, block: &Entry, report: &mut Report) {
        let Some(registers) = block.value.get("registers") else {
            return;
        };
        let members = registers.map("a map of registers by name", report);
        self.complete &= members.is_some();
        for member in members.unwrap_or_default() {
            let named = Entry {
                key: format!("{}_{}", block.key, member.key).into(),
                ..member.clone()
            };
            self.add(&named, Kind::Register, Some(&block.key), report);
        }
    }

    fn add(&mut self, entry: &Entry, kind: Kind, block: Option<&str>, report: &mut Report) {
        let name = &*entry.key;
        if check_name(name, &entry.span, report).is_none() {
            self.complete = false;
            return;
        }
        if let Some(other) = self
            .places
            .get(name)
            .and_then(|&at| self.items[at].as_ref())
        {
            let message = format!("the name `{name}` is taken");
            let error = report.error(&entry.span, message);
            if other.span.same_file(&entry.span) {
                error.also(&other.span, format!("by this {}", other.kind.noun()));
            } else {
                error.also(
                    &other.span,
                    format!("by this inherited {}", other.kind.noun()),
                );
                error.help("put the keys that differ under `override`, or list it under `remove` to start afresh");
            }
            self.complete &= other.kind == kind;
            return;
        }
        self.places.insert(name.into(), self.items.len());
        self.items.push(Some(Item {
            kind,
            name: name.into(),
            span: entry.span.clone(),
            node: entry.value.clone(),
            block: block.map(str::to_owned),
            row_bits: None,
            part: None,
            valid: true,
        }));
        if kind == Kind::Block {
            self.add_members(entry, report);
        }
    }
}

/// An item that uses a changed one is read again, and cannot share the parent's type.
fn adopt_users(items: &mut [Item], mut changed: HashMap<String, Span>) {
    for stage in 0..Item::STAGES {
        for item in items.iter_mut().filter(|item| item.stage() == stage) {
            let change = item.uses().find_map(|used| changed.get(used)).cloned();
            if let Some(change) = change.filter(|change| !change.same_file(&item.span)) {
                changed.insert(item.name.clone(), change.clone());
                item.span = change;
            }
        }
    }
}
