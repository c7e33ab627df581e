//! Applies `remove`, `override` and a chip's own entries to its parent's items, as text.

use std::collections::HashMap;

use super::{Item, Kind, ResolvedChip};
use crate::{
    diagnostics::Report,
    order::sort_by_number,
    syntax::{Entry, Span, Table, check_name},
};

const SECTIONS: [(&str, Kind); 5] = [
    ("commands", Kind::Command),
    ("registers", Kind::Register),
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
        changed_enums: HashMap::new(),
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
        child.add(entry, kind, report);
    }
    let mut items: Vec<_> = child.items.into_iter().flatten().collect();
    for item in &mut items {
        adopt_if_enum_changed(item, &child.changed_enums);
    }
    (items, child.complete)
}

struct Child<'a> {
    parent: Option<&'a ResolvedChip>,
    complete: bool,
    items: Vec<Option<Item>>,
    places: HashMap<String, usize>,
    removed: HashMap<String, Span>,
    changed_enums: HashMap<String, Span>,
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
            if self.items[at].as_ref()?.kind == Kind::Enum {
                self.changed_enums.insert(name.into(), span.clone());
            }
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
            *slot = None;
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
    }

    fn add(&mut self, entry: &Entry, kind: Kind, report: &mut Report) {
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
            row_bits: None,
            part: None,
            valid: true,
        }));
    }
}

/// An item whose enum differs from the parent's cannot share the parent's type.
fn adopt_if_enum_changed(item: &mut Item, changed: &HashMap<String, Span>) {
    let change = item.enums().find_map(|used| changed.get(&used.name));
    if let Some(change) = change.filter(|change| !change.same_file(&item.span)) {
        item.span = change.clone();
    }
}
