//! What a write sets off: `resets_chip`, and a register's `wait`.

use std::time::Duration;

use super::step::values;
use crate::{
    diagnostics::{Report, every},
    keys,
    model::{Layout, Pattern},
    syntax::Table,
};

/// `layout` has the bits that are written, if there are any.
pub(super) fn resets_chip(
    table: &Table<'_>,
    layout: Option<&Layout>,
    report: &mut Report,
) -> Option<Pattern> {
    let node = table.get("resets_chip")?;
    let (mut mask, mut bits) = (Vec::new(), Vec::new());
    let Some(entries) = node.as_map().filter(|entries| !entries.is_empty()) else {
        return node.boolean(report)?.then_some(Pattern { mask, bits });
    };
    let Some(layout) = layout else {
        let error = report.error(&node.span, "there are no fields to give values for");
        return error.help("write `resets_chip: true`").fail();
    };
    (mask, bits) = (vec![0; layout.size()], vec![0; layout.size()]);
    every(entries.iter().map(|entry| {
        let written = layout
            .fields
            .iter()
            .filter(|field| field.access.is_writable());
        let Some(field) = layout
            .field(&entry.key)
            .filter(|field| field.access.is_writable())
        else {
            let error = report.error(&entry.span, format!("no field `{}` is written", entry.key));
            return error
                .suggest(&entry.key, written.map(|field| field.name.as_str()))
                .fail();
        };
        for (index, code) in values::read(field, entry, report)?.into_iter().enumerate() {
            field.set_element(&mut mask, index, -1);
            field.set_element(&mut bits, index, code);
        }
        Some(())
    }))?;
    Some(Pattern { mask, bits })
}

pub(super) fn register_wait(table: &Table<'_>, report: &mut Report) -> Option<Duration> {
    let entry = table.entry("wait")?;
    if entry.value.as_map().is_none() {
        return entry.value.duration(report);
    }
    let waits = Table::new(&entry.value, &entry.span, &keys::REGISTER_WAIT, report)?;
    waits.get("any")?.duration(report)
}
