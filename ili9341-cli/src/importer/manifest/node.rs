//! Reads the values of a manifest, and says where one is wrong.

use super::tree::{Node, Value};
use crate::{Problem, draft::Access, text::quoted};

pub(super) type Read<T> = Result<T, Problem>;

impl Node {
    pub(super) fn problem(&self, complaint: &str) -> Problem {
        Problem::new(self.line, format!("{} {complaint}", quoted(&self.key)))
    }

    pub(super) fn entries(&self) -> Read<&[Self]> {
        match &self.value {
            Value::Map(entries) => Ok(entries),
            _ => Err(self.problem("must be a map")),
        }
    }

    /// Refuses a key that `known`, a list with spaces, lacks.
    pub(super) fn check_keys(&self, known: &str) -> Read<()> {
        let is_known = |entry: &&Self| known.split(' ').any(|key| key == entry.key);
        match self.entries()?.iter().find(|entry| !is_known(entry)) {
            Some(entry) => Err(entry.problem(&format!(
                "is no key of device-driver 1.x in {}",
                quoted(&self.key)
            ))),
            None => Ok(()),
        }
    }

    pub(super) fn get(&self, key: &str) -> Option<&Self> {
        self.entries().ok()?.iter().find(|entry| entry.key == key)
    }

    pub(super) fn require(&self, key: &str) -> Read<&Self> {
        self.entries()?;
        self.get(key)
            .ok_or_else(|| self.problem(&format!("lacks `{key}`")))
    }

    pub(super) fn text(&self) -> Read<&str> {
        match &self.value {
            Value::Text(text) => Ok(text),
            _ => Err(self.problem("must be a text")),
        }
    }

    pub(super) fn description(&self) -> Read<String> {
        self.get("description")
            .map_or(Ok(""), Self::text)
            .map(str::to_owned)
    }

    /// What becomes of its `cfg`, as a spec has no conditions.
    pub(super) fn cfg_note(&self) -> Read<Option<String>> {
        let cfg = self.get("cfg").map(Self::text).transpose()?;
        Ok(cfg.map(|cfg| format!("The manifest has it only with cfg({cfg}).")))
    }

    pub(super) fn is_set(&self, key: &str) -> Read<bool> {
        match self.get(key) {
            Some(Self {
                value: Value::Truth(truth),
                ..
            }) => Ok(*truth),
            Some(other) => Err(other.problem("must be `true` or `false`")),
            None => Ok(false),
        }
    }

    pub(super) fn number<T: TryFrom<i128>>(&self) -> Read<T> {
        let number = match &self.value {
            Value::Number(number) => Some(*number),
            // To YAML, `0b01` in quotes and `007` are texts.
            Value::Text(text) => match text.strip_prefix("0b") {
                Some(digits) => i128::from_str_radix(digits, 2).ok(),
                None => text.parse().ok(),
            },
            _ => None,
        };
        let number = number.ok_or_else(|| self.problem("must be a whole number"))?;
        T::try_from(number).map_err(|_| self.problem(&format!("cannot be {number}")))
    }

    pub(super) fn choice<T: Copy>(&self, choices: &[(&str, T)]) -> Read<T> {
        let text = self.text()?;
        let found = choices.iter().find(|(word, _)| *word == text);
        found.map(|&(_, value)| value).ok_or_else(|| {
            let words: Vec<_> = choices.iter().map(|&(word, _)| word).collect();
            self.problem(&format!("must be one of {}", words.join(", ")))
        })
    }

    pub(super) fn access(&self) -> Read<Access> {
        self.choice(&[
            ("RW", Access::ReadWrite),
            ("ReadWrite", Access::ReadWrite),
            ("RO", Access::ReadOnly),
            ("ReadOnly", Access::ReadOnly),
            ("WO", Access::WriteOnly),
            ("WriteOnly", Access::WriteOnly),
        ])
    }
}
