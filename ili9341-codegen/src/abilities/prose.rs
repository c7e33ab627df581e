//! Abilities as sentences.

use ili9341_spec::model::{Change, Display, FieldValue, Sent};

use super::{Fact, Part};
use crate::describe;

/// Each ability's key, and how it works.
pub(crate) fn summary(display: &Display) -> Vec<(String, String)> {
    let mut rows = Vec::new();
    for ability in super::of(display) {
        if let (Fact::Named(groups), Some(title)) = (&ability.fact, ability.phrase) {
            for (name, parts) in groups {
                rows.push((title.replace("{}", name), sentences(parts)));
            }
        } else {
            rows.extend(phrase(&ability).map(|how| (ability.key.to_owned(), how)));
        }
    }
    rows
}

fn sentences(parts: &[Part<'_>]) -> String {
    Vec::from_iter(parts.iter().filter_map(phrase)).join(" ")
}

fn phrase(part: &Part<'_>) -> Option<String> {
    let fact = match part.fact {
        Fact::Absent | Fact::Flag(false) | Fact::Names(_) | Fact::Named(_) => return None,
        Fact::Flag(true) => return part.phrase.map(str::to_owned),
        Fact::Count(count) => count.to_string(),
        Fact::Time(time) => describe::duration(time),
        Fact::Text(text) | Fact::Command(text) => text.to_owned(),
        Fact::Bytes(bytes) => hex(bytes),
        Fact::Opcodes(opcodes) => {
            let runs: Vec<_> = opcodes.chunk_by(|a, b| *a + 1 == *b).collect();
            join(&runs, ", ", |run| match run {
                [first, .., last] => format!("{first:02X}h to {last:02X}h"),
                _ => hex(run) + "h",
            })
        }
        Fact::Replies(replies) => join(replies, " or ", |reply| hex(reply)),
        Fact::Rates(settings) => {
            let rates = settings.iter().map(|setting| setting.0);
            format!("{} to {}", rates.clone().min()?, rates.max()?)
        }
        Fact::Waits(waits) => join(waits, " ", describe::wait),
        Fact::Sent(sent) => sent.to_string(),
        Fact::Sequence(steps) => join(steps, ", then ", Sent::to_string),
        Fact::Change(step) => change(step),
        Fact::Changes(steps) => join(steps, "; then ", change),
        Fact::Group(ref parts) => sentences(parts),
    };
    let phrase = part.phrase.filter(|_| !fact.is_empty())?;
    Some(phrase.replace("{}", &fact))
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
