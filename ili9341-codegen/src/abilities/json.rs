//! Abilities as JSON.

use ili9341_spec::model::{Change, Display, FieldValue, Sent};
use serde_json::{Value, json};

use super::{Fact, Part};

/// `object` with a key for each ability.
pub(crate) fn add_to(mut object: Value, display: &Display) -> Value {
    for ability in super::of(display) {
        object[ability.key] = value(&ability.fact);
    }
    object
}

fn value(fact: &Fact<'_>) -> Value {
    match *fact {
        Fact::Absent | Fact::Changes([]) => Value::Null,
        Fact::Flag(is_so) => json!(is_so),
        Fact::Count(count) => json!(count),
        Fact::Time(time) => json!(time.as_micros()),
        Fact::Text(text) | Fact::Command(text) => json!(text),
        Fact::Bytes(bytes) | Fact::Opcodes(bytes) => json!(bytes),
        Fact::Replies(replies) => json!(replies),
        Fact::Names(pairs) => pairs.iter().cloned().collect(),
        Fact::Rates(settings) => (settings.iter())
            .map(|(hz, parameters)| json!({ "hz": hz, "parameters": parameters }))
            .collect(),
        Fact::Waits(waits) => waits.iter().map(crate::json::wait).collect(),
        Fact::Sent(step) => sent(step),
        Fact::Sequence(steps) => steps.iter().map(sent).collect(),
        Fact::Change(step) => change(step),
        Fact::Changes(steps) => steps.iter().map(change).collect(),
        Fact::Group(ref parts) => group(parts),
        Fact::Named(ref groups) => groups.iter().map(|(_, parts)| group(parts)).collect(),
    }
}

fn group(parts: &[Part<'_>]) -> Value {
    Value::from_iter(parts.iter().map(|part| (part.key, value(&part.fact))))
}

fn sent(sent: &Sent) -> Value {
    json!({ "command": sent.command, "opcode": sent.opcode, "parameters": sent.parameters })
}

fn change(change: &Change) -> Value {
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
