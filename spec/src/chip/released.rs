//! A chip's `released` section, which keeps generated types stable when a spec is corrected.

use std::mem::discriminant;

use super::Scope;
use crate::{
    diagnostics::Report,
    keys,
    model::{Chip, Command, Field, Layout, Released},
    syntax::{Node, Table},
};

pub(super) fn read(
    chip_table: &Table<'_>,
    chip: &Chip,
    scope: &Scope<'_>,
    report: &mut Report,
) -> Released {
    let Some(table) = (chip_table.entry("released"))
        .and_then(|entry| Table::new(&entry.value, &entry.span, &keys::RELEASED, report))
    else {
        return Released::default();
    };
    let mut removed_flags = Vec::new();
    for entry in table.map("removed_flags", "a map of commands to field names", report) {
        scope.has_command(&entry.key, &entry.span, report);
        for node in entry.value.one_or_many() {
            let inherited = chip
                .parent
                .as_ref()
                .and_then(|it| it.command(&entry.key)?.layout());
            let Some(name) = node.name(report) else {
                continue;
            };
            let flag = (entry.key.to_string(), name.to_owned());
            let is_flag = |it: &Field| it.name == name && it.width == 1;
            if !inherited.is_some_and(|layout| layout.fields.iter().any(is_flag)) {
                let message = format!("the parent's `{}` has no one-bit field `{name}`", entry.key);
                report.error(&node.span, message);
            } else if !removed_flags.contains(&flag) {
                removed_flags.push(flag);
            }
        }
    }
    let mut names = |key, fits: &dyn Fn(&Command) -> bool, problem| {
        let nodes = table.get(key).map_or(&[][..], Node::one_or_many);
        let names = nodes.iter().filter_map(|node| {
            let name = node.name(report)?;
            scope.has_command(name, &node.span, report);
            if !fits(chip.command(name)?) {
                return report
                    .error(&node.span, format!("`{name}` {problem}"))
                    .fail();
            }
            Some(name.to_owned())
        });
        names.collect()
    };
    let shape = |it: &Command| {
        let size = it.layout().map(Layout::size);
        (
            it.opcode,
            discriminant(&it.payload),
            size,
            it.serial_read,
            it.irreversible,
        )
    };
    let like_the_parents = |own: &Command| {
        let inherited = chip.parent.as_ref().and_then(|it| it.command(&own.name));
        inherited.map(shape) == Some(shape(own))
    };
    Released {
        removed_flags,
        parent_types: names(
            "parent_types",
            &like_the_parents,
            "does not travel as the parent's command does, so it cannot have that type",
        ),
        reversible_types: names(
            "reversible_types",
            &|it| it.irreversible,
            "is not irreversible",
        ),
    }
}
