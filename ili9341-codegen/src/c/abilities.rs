//! What a display controller can do, as macros.

use std::slice;

use ili9341_spec::{
    model::{Change, Chip, FieldValue},
    order::sort_by_number,
};

use super::header::{Header, initializer};
use crate::{
    abilities::{self, Fact, Part},
    describe::{self, upper},
};

pub(super) fn define(header: &mut Header, owner: &[String], chip: &Chip, part: Part<'_>) {
    let Some(words) = part.macro_name else { return };
    let path = [owner, &Vec::from_iter(words.split('.').map(upper))].concat();
    let (name, owner) = path.split_last().expect("a name has a word");
    let opcode = |name: &str| chip.command(name).map_or(0, |command| command.opcode);
    let steps = |changes: &[Change]| {
        let record = |step: &Change| abilities::record(opcode(&step.command), &changed(chip, step));
        changes.iter().flat_map(record).collect()
    };
    let bytes = match part.fact {
        Fact::Absent | Fact::Text(_) | Fact::Replies(_) | Fact::Names(_) => return,
        Fact::Flag(is_so) => return header.define(owner, name, u8::from(is_so)),
        Fact::Count(count) => return header.define(owner, name, count),
        Fact::Time(time) => return header.define(owner, name, time.as_micros()),
        Fact::Command(command) => {
            return header.define(owner, name, format!("0x{:02X}", opcode(command)));
        }
        Fact::Rates(settings) => {
            for (hertz, parameters) in settings {
                header.define(owner, &format!("{hertz}_{name}"), initializer(parameters));
            }
            return;
        }
        Fact::Waits(waits) => {
            for wait in waits {
                let name = format!("{name}_{}", describe::wait_constant(wait));
                header.define(owner, &name, wait.duration.as_micros());
            }
            return;
        }
        Fact::Group(parts) => return group(header, &path, chip, parts),
        Fact::Named(groups) => {
            for (name, parts) in groups {
                group(header, &[&path[..], &[upper(name)]].concat(), chip, parts);
            }
            return;
        }
        Fact::Bytes(bytes) | Fact::Opcodes(bytes) => bytes.to_vec(),
        Fact::Sent(step) => abilities::records(slice::from_ref(step)),
        Fact::Sequence(steps) => abilities::records(steps),
        Fact::Change(change) => steps(slice::from_ref(change)),
        Fact::Changes(changes) => steps(changes),
    };
    if !bytes.is_empty() {
        header.define(owner, name, initializer(&bytes));
    }
}

/// Opcodes come first, and steps last.
fn group(header: &mut Header, path: &[String], chip: &Chip, mut parts: Vec<Part<'_>>) {
    sort_by_number(&mut parts, |part| match part.fact {
        Fact::Command(_) => 0,
        Fact::Change(_) => 2,
        _ => 1,
    });
    for part in parts {
        define(header, path, chip, part);
    }
}

/// The reset value with the fixed codes of `change`. What the application chooses stays as after
/// reset.
fn changed(chip: &Chip, change: &Change) -> Vec<u8> {
    let mut bytes = change.reset.clone();
    for (field, value) in abilities::fields(chip, change) {
        match value {
            FieldValue::Code(code) => field.set(&mut bytes, code),
            _ if field.get(&bytes).is_some_and(|code| field.allows(code)) => {}
            _ => field.set(&mut bytes, *field.legal[0].start()),
        }
    }
    bytes
}
