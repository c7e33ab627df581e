//! What a display controller can do, as macros.

use ili9341_spec::model::{Change, Chip, Display, FieldValue, Sent};

use super::header::{Header, initializer};
use crate::{
    abilities,
    describe::{self, upper},
};

pub(super) fn define(header: &mut Header, display_path: &[String], chip: &Chip, display: &Display) {
    let path = |name: &str| [display_path, &[upper(name)]].concat();
    let opcode = |name: &str| chip.command(name).map_or(0, |command| command.opcode);
    let hex = |name: &str| format!("0x{:02X}", opcode(name));
    for wait in &display.after_write {
        let name = format!("WRITE_{}", describe::wait_constant(wait));
        header.define(display_path, &name, wait.duration.as_micros());
    }
    for (name, is_so, _) in abilities::flags(display) {
        header.define(display_path, &upper(name), u8::from(is_so));
    }
    if let Some(identity) = &display.identity {
        let path = &path("identity");
        header.define(path, "OPCODE", hex(&identity.command));
        header.define(path, "REPLY", initializer(&identity.reply));
        header.define(path, "MASK", initializer(&identity.mask));
    }
    if let Some(frame_rate) = &display.frame_rate {
        let path = &path("frame_rate");
        header.define(path, "OPCODE", hex(&frame_rate.command));
        for (hertz, parameters) in &frame_rate.settings {
            header.define(path, &format!("{hertz}_HZ"), initializer(parameters));
        }
    }
    if let Some(standby) = &display.deep_standby {
        let path = &path("deep_standby");
        header.define(path, "WAKE_PULSES", standby.wake_pulses);
        header.define(path, "WAKE_WAIT_US", standby.wake_wait.as_micros());
    }
    let enter = display
        .deep_standby
        .as_ref()
        .map(|it| std::slice::from_ref(&it.enter));
    for (name, changes) in [("deep_standby", enter.unwrap_or_default())]
        .into_iter()
        .chain(abilities::scans(display))
    {
        if !changes.is_empty() {
            let records = changes
                .iter()
                .flat_map(|it| abilities::record(opcode(&it.command), &changed(chip, it)));
            header.define(
                &path(name),
                "STEPS",
                initializer(&records.collect::<Vec<_>>()),
            );
        }
    }
    if let Some(nv) = &display.nv_memory {
        let path = &path("nv_memory");
        header.define(path, "WRITE_OPCODE", hex(&nv.write));
        header.define(path, "STATUS_OPCODE", hex(&nv.status));
        header.define(path, "START", records(std::slice::from_ref(&nv.start)));
        header.define(path, "WRITE_LIMIT", nv.write_limit);
        header.define(path, "WAIT_US", nv.wait.as_micros());
    }
    for set in &display.command_sets {
        let path = &[path("command_set"), vec![upper(&set.name)]].concat();
        for (name, bytes) in [
            ("OPCODES", set.opcodes.clone()),
            ("UNLOCK", abilities::records(&set.unlock)),
            ("LOCK", abilities::records(&set.lock)),
        ] {
            if !bytes.is_empty() {
                header.define(path, name, initializer(&bytes));
            }
        }
    }
    if let Some(select) = &display.standard_page {
        header.define(
            display_path,
            "STANDARD_PAGE",
            records(std::slice::from_ref(select)),
        );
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

fn records(sequence: &[Sent]) -> String {
    initializer(&abilities::records(sequence))
}
