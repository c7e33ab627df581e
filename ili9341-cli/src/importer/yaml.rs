//! Writes YAML as a person would: a short map on one line, and quotes only where they are needed.

use std::fmt::Write;

use crate::text::{is_special, one_line};

/// Of a line that could be broken.
const WIDTH: usize = 110;

pub(crate) enum Yaml {
    /// A number, a range or a keyword.
    Word(String),
    /// Anything that came from the file.
    Text(String),
    List(Vec<Yaml>),
    Map(Map),
}

#[derive(Default)]
pub(crate) struct Map(Vec<(String, Yaml)>);

impl Map {
    pub(crate) fn add(&mut self, key: &str, value: Yaml) {
        self.0.push((key.to_owned(), value));
    }

    pub(crate) fn word(&mut self, key: &str, word: impl ToString) {
        self.add(key, Yaml::Word(word.to_string()));
    }

    /// Adds nothing for an empty text.
    pub(crate) fn text(&mut self, key: &str, text: &str) {
        if !text.trim().is_empty() {
            self.add(key, Yaml::Text(text.trim().to_owned()));
        }
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }
}

impl Yaml {
    /// `None` if it is too deep or has several lines.
    fn inline(&self) -> Option<String> {
        Some(match self {
            Self::Word(word) => word.clone(),
            Self::Text(text) if text.contains('\n') => return None,
            Self::Text(text) => scalar(text, ",[]{}:?"),
            Self::List(items) => {
                let items: Option<Vec<_>> = items.iter().map(Self::inline).collect();
                format!("[{}]", items?.join(", "))
            }
            Self::Map(map) => {
                let entry = |(key, value): &(String, Self)| match value {
                    Self::Map(_) if key == "fields" => None,
                    Self::List(rows) if is_rows(key) && rows.len() > 1 => None,
                    _ => Some(format!("{}: {}", scalar(key, ",[]{}:?"), value.inline()?)),
                };
                let entries: Option<Vec<_>> = map.0.iter().map(entry).collect();
                format!("{{ {} }}", entries?.join(", "))
            }
        })
    }
}

fn is_rows(key: &str) -> bool {
    matches!(key, "bits" | "write" | "read")
}

pub(crate) fn comment(out: &mut String, indent: usize, text: &str) {
    let _ = writeln!(out, "{:indent$}# {}", "", one_line(text));
}

/// Writes `key: value`.
pub(crate) fn entry(out: &mut String, indent: usize, key: &str, value: &Yaml) {
    let _ = write!(out, "{:indent$}{}:", "", scalar(key, ""));
    let inner = indent + 2;
    let inline = value
        .inline()
        .filter(|text| indent + key.len() + text.len() < WIDTH);
    match (value, inline) {
        (Yaml::Word(word), _) => out.extend([" ", word, "\n"]),
        (Yaml::Text(text), _)
            if text.contains('\n') && !text.replace('\n', "").contains(is_special) =>
        {
            out.push_str(" |-\n");
            for line in text.lines().map(str::trim_end) {
                let indent = if line.is_empty() { 0 } else { inner };
                let _ = writeln!(out, "{:indent$}{line}", "");
            }
        }
        (Yaml::Text(text), _) => out.extend([" ", &scalar(text, ""), "\n"]),
        (Yaml::Map(_), Some(inline)) if key != "fields" => out.extend([" ", &inline, "\n"]),
        (Yaml::List(_), Some(inline)) if !is_rows(key) => out.extend([" ", &inline, "\n"]),
        (Yaml::List(items), _) if items.iter().all(|item| matches!(item, Yaml::Word(_))) => {
            out.extend([" ", &value.inline().unwrap_or_default(), "\n"]);
        }
        (Yaml::List(items), _) => {
            out.push('\n');
            for item in items {
                let item = match item {
                    Yaml::Text(text) => scalar(text, ""),
                    _ => item.inline().unwrap_or_default(),
                };
                let _ = writeln!(out, "{:inner$}- {item}", "");
            }
        }
        (Yaml::Map(map), _) => {
            out.push('\n');
            for (key, value) in &map.0 {
                entry(out, inner, key, value);
            }
        }
    }
}

/// `text`, in quotes if it has any of `also_special` or YAML would take it for something else.
fn scalar(text: &str, also_special: &str) -> String {
    if text.contains(is_special) {
        let mut quoted = String::from('"');
        for character in text.chars() {
            match character {
                '"' | '\\' => quoted.extend(['\\', character]),
                '\n' => quoted.push_str("\\n"),
                _ if is_special(character) => quoted += &format!("\\u{:04X}", u32::from(character)),
                _ => quoted.push(character),
            }
        }
        return quoted + "\"";
    }
    let is_keyword = ["null", "true", "false"]
        .iter()
        .any(|word| text.eq_ignore_ascii_case(word));
    let is_number = text.starts_with(char::is_numeric) && !text.contains(' ');
    let is_plain = text.starts_with(char::is_alphanumeric)
        && !text.ends_with([':', ' '])
        && !text.contains(": ")
        && !text.contains(" #")
        && !text.contains(|character| also_special.contains(character));
    if is_plain && !is_keyword && !is_number {
        text.to_owned()
    } else {
        format!("'{}'", text.replace('\'', "''"))
    }
}
