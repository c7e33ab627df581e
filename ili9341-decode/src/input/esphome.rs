//! The `init_sequence` of a display in an ESPHome configuration.

use serde_yaml::Value;

use super::{
    event::{Event, Sink, send},
    listing,
    text::quote,
};
use crate::{Error, Finding, Place, Severity};

const KEY: &str = "init_sequence";
/// The YAML parser takes long over what is nested or large.
const MAX_BYTES: usize = 256 << 10;

/// Whether a YAML text is ESPHome's rather than a spec.
pub fn is_esphome(text: &str) -> bool {
    key_lines(text).next().is_some()
}

/// The index of each line with the key.
fn key_lines(text: &str) -> impl Iterator<Item = usize> {
    let has_key = |line: &str| {
        let rest = line
            .trim_start_matches([' ', '-', '\t', '\u{FEFF}'])
            .strip_prefix(KEY)
            .and_then(|it| it.trim_start().strip_prefix(':'));
        rest.is_some_and(|it| !it.trim_start().starts_with(char::is_alphabetic))
    };
    text.lines()
        .enumerate()
        .filter(move |it| has_key(it.1))
        .map(|it| it.0)
}

pub(super) fn read(text: &str, sink: &mut Sink<'_>) -> Result<(), Error> {
    if text.len() > MAX_BYTES || text.matches(['[', '{']).count() > 4000 {
        return Err(Error::new(
            "too large for an ESPHome configuration; paste its display alone",
        ));
    }
    let root: Value = serde_yaml::from_str(text).map_err(|cause| {
        let place = cause.location().map(|it| Place::Line(it.line() as u64));
        Error::Input {
            place,
            message: format!("not valid YAML: {}", quote(&cause.to_string())),
        }
    })?;
    let mut displays = Vec::new();
    find_displays(&root, &mut displays);
    let display = displays
        .first()
        .ok_or_else(|| Error::new("there is no `init_sequence`"))?;
    let key_line = key_lines(text).next().unwrap_or(0);
    let start = Place::Line(key_line as u64 + 1);
    let steps = display[KEY]
        .as_sequence()
        .filter(|_| !matches!(display[KEY], Value::Tagged(_)));
    let steps = steps
        .ok_or_else(|| Error::at(start, "`init_sequence` is no list; paste the list itself"))?;
    let mut note = |severity, message: String, fix| {
        sink(Event::Remark(
            Finding::new(severity, "code-skipped", message, fix).at(start),
        ))
    };
    if displays.len() > 1 {
        note(
            Severity::Note,
            format!("this is the first of {} sequences", displays.len()),
            "To read another, paste it alone.",
        )?;
    }
    match display["model"]
        .as_str()
        .filter(|it| !it.eq_ignore_ascii_case("custom"))
    {
        Some(model) => note(
            Severity::Warning,
            format!(
                "ESPHome sends its own sequence for the model {} as well",
                quote(model)
            ),
            "Decode that from ESPHome's source.",
        )?,
        None => note(
            Severity::Note,
            "ESPHome may add commands of its own, such as sleep out and display on".into(),
            "Nothing.",
        )?,
    }
    let lines = step_lines(text, key_line);
    for (index, step) in steps.iter().enumerate() {
        let line = lines
            .get(index)
            .filter(|_| lines.len() == steps.len())
            .map_or(key_line, |it| *it) as u64
            + 1;
        let pause = step
            .as_str()
            .and_then(|it| it.strip_prefix("delay"))
            .or(step["delay"].as_str());
        let bytes = step
            .as_sequence()
            .map_or(std::slice::from_ref(step), Vec::as_slice);
        let bytes: Option<Vec<u8>> = bytes
            .iter()
            .map(|it| it.as_u64()?.try_into().ok())
            .collect();
        match (pause, bytes.filter(|it| !it.is_empty())) {
            (Some(amount), _) => listing::delay(line, amount, sink)?,
            (_, Some(bytes)) => send(sink, Place::Line(line), &bytes)?,
            _ => {
                return Err(Error::on_line(
                    line,
                    "a step must be bytes such as `[0xC5, 0x3E, 0x28]`, or `delay 120ms`",
                ));
            }
        }
    }
    Ok(())
}

fn find_displays<'v>(value: &'v Value, found: &mut Vec<&'v Value>) {
    match value {
        Value::Mapping(map) if map.contains_key(KEY) => found.push(value),
        Value::Mapping(map) => map.values().for_each(|it| find_displays(it, found)),
        Value::Sequence(list) => list.iter().for_each(|it| find_displays(it, found)),
        _ => {}
    }
}

/// The index of the line of each step. The parser keeps no positions.
fn step_lines(text: &str, key_line: usize) -> Vec<usize> {
    let indent = |line: &str| line.len() - line.trim_start().len();
    let is_content =
        |line: &(usize, &str)| !line.1.trim().is_empty() && !line.1.trim_start().starts_with('#');
    let mut lines = text
        .lines()
        .enumerate()
        .skip(key_line + 1)
        .filter(is_content)
        .peekable();
    let depth = lines.peek().map_or(0, |it| indent(it.1));
    let within = lines.take_while(|it| {
        indent(it.1) > depth || indent(it.1) == depth && it.1.trim_start().starts_with('-')
    });
    within
        .filter(|it| indent(it.1) == depth)
        .map(|it| it.0)
        .collect()
}
