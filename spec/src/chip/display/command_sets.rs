//! `command_sets` and `standard_page`.

use super::lookup::{self, Lookup};
use crate::{
    diagnostics::{Report, every},
    keys,
    model::{CommandSet, Sent},
    order::sort_by_number,
    syntax::{Entry, Node, Table, check_name, parse_number},
};

pub(super) fn read(entry: &Entry, lookup: &Lookup<'_>, report: &mut Report) -> Option<CommandSet> {
    check_name(&entry.key, &entry.span, report);
    let table = Table::new(&entry.value, &entry.span, &keys::COMMAND_SET, report)?;
    let sequence = |node: &Node, report: &mut Report| {
        let steps = lookup::steps(node, report)?;
        every(steps.iter().map(|step| lookup.sent(step, report)))
    };
    let unlock = table.get("unlock").and_then(|node| sequence(node, report));
    let lock = table
        .get("lock")
        .map_or(Some(Vec::new()), |node| sequence(node, report));
    let members = lookup::steps(table.get("commands")?, report)?;
    let members = every(members.iter().map(|node| opcodes(node, lookup, report)));
    let (unlock, lock, mut opcodes) = (unlock?, lock?, members?.concat());
    opcodes.retain(|&opcode| unlock.iter().chain(&lock).all(|sent| sent.opcode != opcode));
    sort_by_number(&mut opcodes, |&opcode| opcode.into());
    opcodes.dedup();
    Some(CommandSet {
        name: entry.key.to_string(),
        opcodes,
        unlock,
        lock,
    })
}

/// The opcodes that a command's name or a range stands for.
fn opcodes(node: &Node, lookup: &Lookup<'_>, report: &mut Report) -> Option<Vec<u8>> {
    let text = node.as_str().unwrap_or_default();
    let is_command = lookup.scope.commands.contains(text);
    if !is_command && (text.contains("..") || parse_number(text).is_some()) {
        let range = node.range(report)?;
        return match (u8::try_from(*range.start()), u8::try_from(*range.end())) {
            (Ok(first), Ok(last)) => Some((first..=last).collect()),
            _ => node.expected("opcodes within 0x00..=0xFF", report),
        };
    }
    if !is_command && !lookup.scope.is_own(&node.span) {
        return Some(Vec::new());
    }
    Some(vec![lookup.command(node, report)?.opcode])
}

pub(super) fn standard_page(
    entry: &Entry,
    lookup: &Lookup<'_>,
    report: &mut Report,
) -> Option<Sent> {
    let sent = lookup.sent(&entry.value, report)?;
    if sent.parameters.is_empty() {
        let message = format!("`{}` needs parameters that choose the page", sent.command);
        return report.error(&entry.value.span, message).fail();
    }
    Some(sent)
}
