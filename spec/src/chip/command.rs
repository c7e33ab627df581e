//! An entry of `commands`.

use super::{Item, Scope, effects, payload, resets, rules, waits};
use crate::{
    diagnostics::Report,
    keys,
    model::{Command, Payload},
    syntax::{Node, Table},
};

pub(super) fn read(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Command> {
    let named = item.node.get("form_of").filter(|name| !name.is_null());
    let first = match named {
        Some(name) => Some(
            scope
                .first_form(item, name, report)
                .filter(|first| first.valid)?,
        ),
        None => None,
    };
    let node = first.map_or(item.node.clone(), |first| {
        item.node.merged_over(&place_of(first), &|_| 0)
    });
    let (table, docs) = Table::documented(&node, &item.span, &keys::COMMAND, report)?;
    let (opcode, payload) = payload::read(item, &table, scope, report);
    let shape = match &payload {
        Some(Payload::Write(layout) | Payload::Read(layout)) => resets::Shape::Rows(layout),
        Some(Payload::Transfer(transfer)) => match &transfer.request {
            Some(layout) if transfer.starts_with_opcode => resets::Shape::OpcodeAndRows(layout),
            Some(layout) => resets::Shape::Rows(layout),
            None => resets::Shape::Empty,
        },
        Some(Payload::WriteBytes) | None => resets::Shape::Unknown,
        Some(_) => resets::Shape::Empty,
    };
    let resets = resets::read(&table, shape, report);
    let rules = rules::read(&table, shape, report);
    let mut waits = waits::read(table.get("wait"), false, scope, report);
    waits.extend(waits::read(table.get("wait_if_awake"), true, scope, report));

    let serial_read = table.get("serial_read").and_then(|node| {
        let kind = node.keyword("a kind of serial read", keys::words::SERIAL_READS, report)?;
        let message = match payload {
            Some(Payload::Read(_) | Payload::ReadPixels) | None => return Some(kind),
            Some(Payload::Transfer(_)) => "`serial_read` is for a fixed opcode with `read` alone",
            Some(_) => "`serial_read` is for a command with `read`",
        };
        report.error(&node.span, message).fail()
    });
    let mnemonic = table.text("mnemonic", report);
    let irreversible = table.flag("irreversible", report);
    let undocumented = table.flag("undocumented", report);
    let has_checksum = table.get("checksum").is_none() || table.flag("checksum", report);
    let reply_wait = table
        .get("reply_wait")
        .and_then(|node| node.duration(report));
    let page = table.get("page").and_then(|node| node.number(report));
    let (opcode, is_read) = (opcode?, payload.is_some());
    let mut command = Command {
        name: item.name.clone(),
        owner: scope.chip.into(),
        opcode: 0,
        opcode_mask: (opcode.mask >> (opcode.bits - 8)) as u8,
        full_opcode: opcode.ones,
        full_opcode_mask: opcode.mask,
        opcode_bits: opcode.bits,
        has_checksum,
        reply_wait,
        page,
        form_of: first.map(|first| first.name.clone()),
        resets_chip: None,
        mnemonic,
        docs,
        payload: payload.unwrap_or(Payload::WriteBytes),
        serial_read: serial_read.unwrap_or_default(),
        resets,
        waits,
        rules,
        irreversible,
        undocumented,
    };
    if let Some(entry) = table
        .entry("reply_wait")
        .filter(|_| is_read && !command.is_answered())
    {
        let error = report.error(&entry.span, "`reply_wait` is for a command with a reply");
        error.help("for the time before the next command, write `wait: { any: ... }`");
    }
    if is_read {
        command.resets_chip = effects::resets_chip(&table, command.request(), report);
    }
    let lowest = command.opcodes().next()?;
    (command.full_opcode, command.opcode) = (lowest, (lowest >> (opcode.bits - 8)) as u8);
    Some(command)
}

/// The keys of a command that its other forms need not repeat.
fn place_of(first: &Item) -> Node {
    let entries = first.node.as_map().unwrap_or_default().iter();
    let shared = entries.filter(|entry| matches!(&*entry.key, "opcode" | "opcode_bits" | "page"));
    first.node.with_entries(shared.cloned())
}
