//! The `init_sequence` of a display in an ESPHome configuration.

use std::collections::HashMap;

use super::event::{Event, Sink, send};
use super::yaml::{Id, Yaml};
use super::{listing, text::quote};
use crate::{Error, Finding, Place, Result, Severity};

const KEY: &str = "init_sequence";
pub(super) const MAX_BYTES: usize = 256 << 10;
/// The characters of a sequence, counting each use of an alias or a substitution.
const MAX_EXPANDED: usize = 1 << 20;
/// Substitutions within one another.
const MAX_DEPTH: usize = 64;

/// Whether a text is YAML with the key, or was meant to be.
pub(super) fn has_sequence(text: &str) -> bool {
    let starts_with_key = |line: &str| {
        let rest = line.trim_start_matches([' ', '-', '\t']).strip_prefix(KEY);
        let value = rest.and_then(|rest| rest.trim_start().strip_prefix(':'));
        value.is_some_and(|value| !value.trim_start().starts_with(char::is_alphabetic))
    };
    if !text.contains(KEY) || text.len() > MAX_BYTES {
        return text.lines().any(starts_with_key);
    }
    let yaml = Yaml::parse(text);
    yaml.error.is_none() && !sequences(&yaml).is_empty() || text.lines().any(starts_with_key)
}

/// Each display that has a sequence, with that sequence.
fn sequences(yaml: &Yaml) -> Vec<(Id, Id)> {
    let of = |display| yaml.values(display, KEY).map(move |steps| (display, steps));
    (0..yaml.nodes.len()).flat_map(of).collect()
}

pub(super) fn read(text: &str, sink: &mut Sink<'_>) -> Result {
    if text.len() > MAX_BYTES {
        let message = "too large for an ESPHome configuration; paste its display alone";
        return Err(Error::new(message));
    }
    let mut yaml = Yaml::parse(text);
    if let Some(error) = yaml.error.take() {
        return Err(error);
    }
    let all = sequences(&yaml);
    let missing = || Error::new("there is no `init_sequence`; give the file that holds it");
    let &(display, sequence) = all.first().ok_or_else(missing)?;
    let substitutions = yaml.get(0, "substitutions").map(|map| yaml.entries(map));
    let mut reader = Reader {
        yaml: &yaml,
        substitutions: substitutions.into_iter().flatten().rev().collect(),
        line: yaml.nodes[sequence].line,
        expanded: 0,
    };
    let steps = yaml.list(reader.follow(sequence)?);
    let steps = steps.ok_or_else(|| reader.fail("`init_sequence` is no list".into()))?;

    let start = Place::Line(yaml.nodes[display].line);
    let mut remark = |severity, message: String, fix| {
        let finding = Finding::new(severity, "code-skipped", message, fix);
        sink(Event::Remark(finding.at(start)))
    };
    if all.len() > 1 {
        let message = format!("this is the first of {} sequences", all.len());
        remark(Severity::Note, message, "To read another, paste it alone.")?;
    }
    let model = yaml.get(display, "model");
    match model.and_then(|model| reader.text(model).ok()) {
        Some(model) if !model.eq_ignore_ascii_case("custom") => {
            let model = quote(&model);
            let message = format!("ESPHome sends its own sequence for the model {model} as well");
            let fix = "Decode that from ESPHome's source.";
            remark(Severity::Warning, message, fix)?;
        }
        _ => {
            let message = "ESPHome may add commands of its own, such as sleep out and display on";
            remark(Severity::Note, message.into(), "Nothing.")?;
        }
    }
    steps.iter().try_for_each(|step| reader.step(*step, sink))
}

struct Reader<'y> {
    yaml: &'y Yaml,
    substitutions: HashMap<&'y str, Id>,
    /// The line of the step at hand.
    line: u64,
    expanded: usize,
}

impl Reader<'_> {
    fn fail(&self, message: String) -> Error {
        Error::on_line(self.line, message)
    }

    fn step(&mut self, step: Id, sink: &mut Sink<'_>) -> Result {
        self.line = self.yaml.nodes[step].line;
        let step = self.follow(step)?;
        if let Some(amount) = self.yaml.values(step, "delay").next() {
            return listing::delay(self.line, &self.text(amount)?, sink);
        }
        let items = self.yaml.list(step).unwrap_or(std::slice::from_ref(&step));
        let mut bytes = Vec::new();
        for item in items {
            let text = self.text(*item)?.to_lowercase();
            if let (Some(amount), 1) = (text.strip_prefix("delay"), items.len()) {
                return listing::delay(self.line, amount, sink);
            }
            let fault = || self.fail(format!("{} is no byte; {STEP}", quote(&text)));
            bytes.push(byte(&text).ok_or_else(fault)?);
        }
        if bytes.is_empty() {
            return Err(self.fail(STEP.into()));
        }
        send(sink, Place::Line(self.line), &bytes)
    }

    /// The node itself, or the list for which it stands as a substitution.
    fn follow(&self, mut id: Id) -> Result<Id> {
        for _ in 0..MAX_DEPTH {
            let text = self.yaml.text(id).unwrap_or_default();
            let tag = self.yaml.nodes[id].tag.as_deref().unwrap_or_default();
            if tag.starts_with('!') {
                let tagged = quote(&format!("{tag} {text}"));
                return Err(self.fail(format!("{tagged} is not followed; paste its content here")));
            }
            match split_at_substitution(text) {
                Some(("", name, "")) => id = self.substitution(name)?,
                _ => return Ok(id),
            }
        }
        Err(self.fail(TOO_DEEP.into()))
    }

    fn substitution(&self, name: &str) -> Result<Id> {
        self.substitutions.get(name).copied().ok_or_else(|| {
            self.fail(format!(
                "the substitution {} is not defined in this file; add it under `substitutions`",
                quote(name)
            ))
        })
    }

    fn text(&mut self, id: Id) -> Result<String> {
        let mut text = String::new();
        self.expand(id, 0, &mut text).map(|()| text)
    }

    fn expand(&mut self, id: Id, depth: usize, text: &mut String) -> Result {
        let own = self.yaml.text(self.follow(id)?);
        let mut rest = own.ok_or_else(|| self.fail(STEP.into()))?;
        self.expanded += rest.len() + 1;
        if self.expanded > MAX_EXPANDED {
            let message = "too large, counting each use of an alias or a substitution";
            return Err(self.fail(message.into()));
        }
        if depth > MAX_DEPTH {
            return Err(self.fail(TOO_DEEP.into()));
        }
        while let Some((before, name, after)) = split_at_substitution(rest) {
            text.push_str(before);
            self.expand(self.substitution(name)?, depth + 1, text)?;
            rest = after;
        }
        text.push_str(rest);
        Ok(())
    }
}

const STEP: &str = "a step must be bytes such as `[0xC5, 0x3E, 0x28]`, or `delay 120ms`";
const TOO_DEEP: &str = "the substitutions nest without end";

/// What comes before the first `$name` or `${name}`, the name, and what comes after.
fn split_at_substitution(text: &str) -> Option<(&str, &str, &str)> {
    let (before, rest) = text.split_once('$')?;
    let end = rest.find(|c: char| !c.is_ascii_alphanumeric() && c != '_');
    let (name, after) = match rest.strip_prefix('<') {
        Some(braced) => braced.split_once('>')?,
        None => rest.split_at(end.unwrap_or(rest.len())),
    };
    Some((before, name, after))
}

/// ESPHome reads YAML 1.1, in which a leading zero means octal.
fn byte(text: &str) -> Option<u8> {
    let text = text.trim().replace('_', "");
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x', ..] => (&text[2..], 16),
        [b'0', b'b', ..] => (&text[2..], 2),
        [b'0', ..] => (&text[..], 8),
        _ => (&text[..], 10),
    };
    u8::from_str_radix(digits, radix).ok()
}
