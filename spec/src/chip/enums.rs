//! Enums, under `enums` or inside a field.

use std::{collections::BTreeMap, ops::RangeInclusive, sync::Arc};

use super::{Item, Scope, checks, codes};
use crate::{
    diagnostics::{Report, every},
    keys, limits,
    model::{Docs, Enum, Field, Variant},
    syntax::{Entry, Node, Table, check_name},
};

pub(super) fn read_named(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Arc<Enum>> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::ENUM, report)?;
    let variants = variants(table.get("values")?, report)?;
    Some(Arc::new(Enum {
        name: item.name.clone(),
        owner: scope.chip.into(),
        docs,
        variants,
    }))
}

/// The value of a field's `enum`.
pub(super) fn read_for_field(
    node: &Node,
    item: &Item,
    field: &Field,
    scope: &Scope<'_>,
    report: &mut Report,
) -> Option<Arc<Enum>> {
    let found = match node.as_str() {
        Some(name) => look_up(name, node, scope, report)?,
        None => inline(node, format!("{}_{}", item.name, field.name), scope, report)?,
    };
    let mut too_wide = found.variants.iter().filter_map(|variant| {
        let highest = *variant.codes.last()?.end();
        (i64::from(highest) > *codes::held_by(field).end()).then_some((&variant.name, highest))
    });
    let Some(first) = too_wide.next() else {
        return Some(found);
    };
    for (name, code) in [first].into_iter().chain(too_wide) {
        let message = format!(
            "the code {code} of `{name}` is too wide for the {}-bit field `{}`",
            field.width, field.datasheet_name
        );
        report.error(&node.get(name).unwrap_or(node).span, message);
        // A named enum has one place here for all its codes.
        node.as_map()?;
    }
    None
}

fn look_up(name: &str, node: &Node, scope: &Scope<'_>, report: &mut Report) -> Option<Arc<Enum>> {
    let found = scope.enums.get(name);
    if found.is_none() && scope.complete {
        let error = report.error(&node.span, format!("`{}` has no enum `{name}`", scope.chip));
        error.suggest_any(name, scope.enums.keys().map(String::as_str));
    }
    found?.clone()
}

fn inline(node: &Node, name: String, scope: &Scope<'_>, report: &mut Report) -> Option<Arc<Enum>> {
    let variants = variants(node, report)?;
    // An override that leaves the enum alone goes on sharing the parent's type.
    let inherited = scope.inherited_enums.get(name.as_str());
    let shared = inherited
        .filter(|inherited| inherited.variants == variants && !scope.enums.contains_key(&name));
    Some(shared.map_or_else(
        || {
            Arc::new(Enum {
                name,
                owner: scope.chip.into(),
                docs: Docs::default(),
                variants,
            })
        },
        |&shared| shared.clone(),
    ))
}

fn variants(node: &Node, report: &mut Report) -> Option<Vec<Variant>> {
    let entries = node.map("a map of names to codes", report)?;
    if !(1..=limits::VARIANTS).contains(&entries.len()) {
        let message = format!(
            "an enum has 1 to {} names, not {}",
            limits::VARIANTS,
            entries.len()
        );
        return report.error(&node.span, message).fail();
    }
    checks::variants(entries, report);
    // Runs of codes by their start, with their end and their name.
    let mut named = BTreeMap::<u32, (u32, &Entry)>::new();
    every(entries.iter().map(|entry| {
        let variant = variant(entry, report)?;
        for run in &variant.codes {
            let below = named.range(..=run.end()).next_back();
            if let Some((start, (_, first))) = below.filter(|(_, (end, _))| end >= run.start()) {
                let code = start.max(run.start());
                let message = format!(
                    "`{}` and `{}` both have the code {code}",
                    first.key, entry.key
                );
                let error = report.error(&entry.span, message);
                error.also(&first.span, "first used here");
                break;
            }
            named.insert(*run.start(), (*run.end(), entry));
        }
        Some(variant)
    }))
}

fn variant(entry: &Entry, report: &mut Report) -> Option<Variant> {
    check_name(&entry.key, &entry.span, report);
    let (code, docs) = if entry.value.as_map().is_some() {
        let (table, docs) = Table::documented(&entry.value, &entry.span, &keys::VALUE, report)?;
        (table.get("code")?, docs)
    } else {
        (&entry.value, Docs::default())
    };
    let codes = variant_codes(code, report)?;
    Some(Variant {
        name: entry.key.to_string(),
        code: *codes.first()?.start(),
        codes,
        docs,
    })
}

/// A number, a range, or a list of both.
fn variant_codes(node: &Node, report: &mut Report) -> Option<Vec<RangeInclusive<u32>>> {
    if node.as_str().is_some_and(|text| !text.contains("..")) {
        return node.number(report).map(|code| vec![code..=code]);
    }
    let bounds = [codes::full(32, false)];
    let runs = codes::read(node, &bounds, "goes beyond an enum's codes", report)?;
    let runs = runs
        .iter()
        .map(|run| *run.start() as u32..=*run.end() as u32);
    Some(runs.collect())
}
