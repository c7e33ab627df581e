//! The settings that two sequences leave different.

use std::{collections::BTreeSet, fmt::Write};

use serde::Serialize;

use crate::{Outcome, device::Setting, reading::counted, report::units};

/// One field or mode, and its value after each sequence.
#[derive(Debug, Serialize)]
pub struct Difference<'a> {
    /// `None` for a mode.
    opcode: Option<u32>,
    name: Option<&'a str>,
    field: &'a str,
    /// `None` if it is never set and has no known reset value.
    left: Option<&'a str>,
    right: Option<&'a str>,
}

/// The modes that differ, then the fields by rising opcode. Both runs must be on the same chip.
pub fn differences<'a>(left: &'a Outcome, right: &'a Outcome) -> Vec<Difference<'a>> {
    let (left, right) = (&left.state.0, &right.state.0);
    let keys: BTreeSet<_> = left.keys().chain(right.keys()).collect();
    let compare = |key: &(_, _, _)| {
        let settings = [left.get(key), right.get(key)];
        let Setting { item, field, .. } = settings[0].or(settings[1])?;
        let [left, right] = settings.map(|setting| setting?.value.as_ref());
        (left != right).then(|| Difference {
            opcode: key.0,
            name: item.as_deref(),
            field,
            left: left.map(|(_, text)| text.as_str()),
            right: right.map(|(_, text)| text.as_str()),
        })
    };
    keys.into_iter().filter_map(compare).collect()
}

/// The differences as a list for people, under their commands.
pub fn to_text(differences: &[Difference<'_>]) -> String {
    let mut text = String::new();
    for group in
        differences.chunk_by(|one, next| (one.opcode, one.name) == (next.opcode, next.name))
    {
        let Difference { opcode, name, .. } = group[0];
        text += &opcode.map_or("modes\n".into(), |opcode| {
            format!("{opcode:02X} {}\n", name.unwrap_or("unknown"))
        });
        for difference in group {
            let [left, right] = [difference.left, difference.right]
                .map(|it| units::scaled(it.unwrap_or("not set")));
            let _ = writeln!(text, "   {}: {left} -> {right}", difference.field);
        }
    }
    text + &counted(differences.len() as u64, "difference") + "\n"
}

/// The differences as a JSON object.
pub fn to_json(differences: &[Difference<'_>]) -> String {
    format!("{:#}\n", serde_json::json!({ "differences": differences }))
}
