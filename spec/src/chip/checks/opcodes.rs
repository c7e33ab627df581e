//! No two commands share an opcode. One with fields in its opcode has one for each legal value.

use std::collections::HashMap;

use crate::{chip::Item, diagnostics::Report};

pub(super) fn check(items: &[&Item], report: &mut Report) {
    let mut owners = HashMap::new();
    for item in items {
        let Some(command) = item.command() else {
            continue;
        };
        let mut clash = None;
        for opcode in command.opcodes() {
            let first = *owners.entry((command.opcode_bits, opcode)).or_insert(*item);
            if !std::ptr::eq(first, *item) {
                clash = clash.or(Some((opcode, first)));
            }
        }
        if let Some((opcode, first)) = clash {
            let message = format!(
                "`{}` and `{}` both have the opcode {opcode:#04X}",
                first.name, item.name
            );
            let error = report.error(item.span_of("opcode"), message);
            error.also(first.span_of("opcode"), "first used here");
            if !first.span.same_file(&item.span) {
                error.help(format!(
                    "list `{}` under `remove`, or change it under `override`",
                    first.name
                ));
            }
        }
    }
}
