//! An entry of `commands`.

use super::{Item, Scope, payload, resets, rules, waits};
use crate::{
    diagnostics::Report,
    keys,
    model::{Command, Payload},
    syntax::Table,
};

pub(super) fn read(item: &Item, scope: &Scope<'_>, report: &mut Report) -> Option<Command> {
    let (table, docs) = Table::documented(&item.node, &item.span, &keys::COMMAND, report)?;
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
    let mut command = Command {
        name: item.name.clone(),
        owner: scope.chip.into(),
        opcode: opcode?.ones,
        opcode_mask: opcode?.mask,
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
    command.opcode = (0..=u8::MAX).find(|&byte| command.has_opcode(byte))?;
    Some(command)
}
