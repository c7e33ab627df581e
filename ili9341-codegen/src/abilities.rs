//! What a display controller can do, in words and as JSON.

use ili9341_spec::model::{Change, Chip, Display, Field, FieldValue, Sent};
use serde_json::{Value, json};

use crate::describe;

/// Each true-or-false key of the display section: its name, its value, and what `true` means.
pub(crate) fn flags(display: &Display) -> [(&'static str, bool, &'static str); 6] {
    [
        (
            "whole_windows",
            display.whole_windows,
            "Each memory write needs both axes of its window to be sent first.",
        ),
        (
            "reset_scrambles_memory",
            display.reset_scrambles_memory,
            "Frame memory is random after every reset.",
        ),
        (
            "scrolls_in_partial_mode",
            display.scrolls_in_partial_mode,
            "scroll_start works in partial mode.",
        ),
        (
            "scroll_start_in_band",
            display.scroll_start_in_band,
            "The line of scroll_start must lie outside the fixed areas.",
        ),
        (
            "serial_reads_rgb565",
            display.serial_reads_rgb565,
            "A serial bus in 16-bit mode reads back two bytes a pixel.",
        ),
        (
            "reads_need_rgb666",
            display.reads_need_rgb666,
            "Frame memory can be read only while the pixel format is 18 bits.",
        ),
    ]
}

/// The sources of the scan by their keys.
pub(crate) fn scans(display: &Display) -> [(&'static str, &[Change]); 3] {
    [
        ("internal_scan", &display.internal_scan),
        ("rgb_interface", &display.rgb_interface),
        ("vsync_interface", &display.vsync_interface),
    ]
}

/// The fields that `change` sets.
pub(crate) fn fields<'a>(
    chip: &'a Chip,
    change: &'a Change,
) -> impl Iterator<Item = (&'a Field, FieldValue)> {
    let layout = chip.command(&change.command).and_then(|it| it.layout());
    (change.fields.iter()).filter_map(move |(name, value)| Some((layout?.field(name)?, *value)))
}

/// A sequence as an init table holds it: opcode, count and parameters.
pub(crate) fn records(sequence: &[Sent]) -> Vec<u8> {
    let each = |it: &Sent| record(it.opcode, &it.parameters);
    sequence.iter().flat_map(each).collect()
}

/// One command of such a sequence.
pub(crate) fn record(opcode: u8, parameters: &[u8]) -> Vec<u8> {
    [&[opcode, parameters.len() as u8], parameters].concat()
}

/// Each ability's key, and how it works.
pub(crate) fn summary(display: &Display) -> Vec<(String, String)> {
    let mut rows = Vec::new();
    let mut add = |name: &str, how: String| rows.push((name.to_owned(), how));
    if !display.after_write.is_empty() {
        let waits = join(&display.after_write, " ", describe::wait);
        add("after_write", format!("After any register write: {waits}"));
    }
    for (name, _, meaning) in flags(display).into_iter().filter(|flag| flag.1) {
        add(name, meaning.into());
    }
    if let Some(it) = &display.identity {
        let (reply, mask) = (hex(&it.reply), hex(&it.mask));
        let mut how = format!("{} replies {reply}, under the mask {mask}.", it.command);
        if !it.module_ids.is_empty() {
            let ids = join(&it.module_ids, " or ", |id| hex(id));
            how += &format!(" Modules may answer read_display_id with {ids}.");
        }
        add("identity", how);
    }
    if let Some(it) = &display.frame_rate {
        let rates = || it.settings.iter().map(|setting| setting.0);
        let (least, most) = (rates().min().unwrap_or(0), rates().max().unwrap_or(0));
        add(
            "frame_rate",
            format!("{least} to {most} Hz, by {}.", it.command),
        );
    }
    if let Some(it) = &display.deep_standby {
        let (enter, wait) = (change(&it.enter), describe::duration(it.wake_wait));
        let how = format!(
            "{enter}. {} pulses on chip select end it, with {wait} after the second.",
            it.wake_pulses
        );
        add("deep_standby", how);
    }
    for (name, changes) in scans(display).into_iter().filter(|it| !it.1.is_empty()) {
        add(name, join(changes, "; then ", change) + ".");
    }
    if let Some(it) = &display.nv_memory {
        let mut how = format!(
            "{}, then {}, then {}. {} counts up to {} writes a cell.",
            it.write,
            it.start,
            describe::duration(it.wait),
            it.status,
            it.write_limit
        );
        how.extend(
            it.unverified
                .iter()
                .map(|text| format!(" Unverified: {text}")),
        );
        add("nv_memory", how);
    }
    for set in &display.command_sets {
        let sequence = |steps| join(steps, ", then ", Sent::to_string);
        let lock = match &set.lock[..] {
            [] => String::new(),
            steps => format!(" or {}", sequence(steps)),
        };
        let runs: Vec<_> = set.opcodes.chunk_by(|a, b| *a + 1 == *b).collect();
        let opcodes = join(&runs, ", ", |run| match run {
            [first, .., last] => format!("{first:02X}h to {last:02X}h"),
            _ => hex(run) + "h",
        });
        let how = format!(
            "The chip ignores {opcodes} until {}. A reset{lock} locks them again.",
            sequence(&set.unlock)
        );
        add(&format!("command set {}", set.name), how);
    }
    if let Some(select) = &display.standard_page {
        add(
            "standard_page",
            format!("{select}. Other parameters open a vendor page."),
        );
    }
    rows
}

fn change(change: &Change) -> String {
    let fields = join(&change.fields, ", ", |(name, value)| match *value {
        FieldValue::Choice {
            option,
            set: 1,
            clear: 0,
        }
        | FieldValue::Number(option) => {
            format!("{name} from {}", option.name())
        }
        FieldValue::Choice { option, set, clear } => {
            format!("{name} {set} if {} else {clear}", option.name())
        }
        FieldValue::Code(code) => format!("{name} {code}"),
        _ => name.clone(),
    });
    format!("{} with {fields}", change.command)
}

fn hex(bytes: &[u8]) -> String {
    join(bytes, " ", |byte| format!("{byte:02X}"))
}

fn join<T>(items: &[T], separator: &str, each: impl Fn(&T) -> String) -> String {
    items.iter().map(each).collect::<Vec<_>>().join(separator)
}

/// `object` with a key for each ability.
pub(crate) fn with_json(display: &Display, mut object: Value) -> Value {
    let sent = |it: &Sent| json!({ "command": it.command, "opcode": it.opcode, "parameters": it.parameters });
    let sequence = |steps: &[Sent]| Value::from_iter(steps.iter().map(sent));
    for (name, is_so, _) in flags(display) {
        object[name] = json!(is_so);
    }
    object["identity"] = json!(display.identity.as_ref().map(|it| {
        json!({ "command": it.command, "reply": it.reply, "mask": it.mask, "module_ids": it.module_ids })
    }));
    object["frame_rate"] = json!(display.frame_rate.as_ref().map(|it| {
        let settings = (it.settings.iter()).map(|(hz, parameters)| json!({ "hz": hz, "parameters": parameters }));
        json!({ "command": it.command, "rate": it.rate, "divider": it.divider, "settings": Value::from_iter(settings) })
    }));
    object["deep_standby"] = json!(display.deep_standby.as_ref().map(|it| {
        json!({ "enter": change_json(&it.enter), "wake_pulses": it.wake_pulses, "wake_wait_us": it.wake_wait.as_micros() })
    }));
    for (name, changes) in scans(display) {
        object[name] =
            json!((!changes.is_empty()).then(|| Value::from_iter(changes.iter().map(change_json))));
    }
    object["nv_memory"] = json!(display.nv_memory.as_ref().map(|it| {
        json!({
            "write": it.write,
            "start": sent(&it.start),
            "status": it.status,
            "counters": Value::from_iter(it.counters.iter().cloned()),
            "busy": it.busy,
            "write_limit": it.write_limit,
            "wait_us": it.wait.as_micros(),
            "unverified": it.unverified,
        })
    }));
    object["command_sets"] = Value::from_iter(display.command_sets.iter().map(|it| {
        json!({ "name": it.name, "opcodes": it.opcodes, "unlock": sequence(&it.unlock), "lock": sequence(&it.lock) })
    }));
    object["standard_page"] = json!(display.standard_page.as_ref().map(sent));
    object
}

fn change_json(change: &Change) -> Value {
    let fields = change.fields.iter().map(|(name, value)| {
        let value = match *value {
            FieldValue::Code(code) => json!(code),
            FieldValue::Choice { option, set, clear } => {
                json!({ "if": option.name(), "then": set, "else": clear })
            }
            FieldValue::Number(option) => json!({ "from": option.name() }),
            _ => Value::Null,
        };
        (name.clone(), value)
    });
    json!({ "command": change.command, "fields": Value::from_iter(fields) })
}
