//! YAML, JSON and TOML as one tree, whose nodes know their lines.

use std::{cell::Cell, collections::HashSet, fmt};

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use crate::{
    MOST_BYTES, Problem,
    text::{Lines, quoted},
};

const MOST_DEPTH: usize = 64;

#[derive(Clone, Copy)]
pub(crate) enum Syntax {
    Yaml,
    Json,
    Toml,
}

impl Syntax {
    /// `None` if it is no manifest: none of its objects has a `type`.
    pub(crate) fn of(text: &str) -> Option<Self> {
        let kinds = ["register", "command", "buffer", "block", "ref"];
        let sign = text.match_indices("type").find_map(|(at, key)| {
            let is_key = !text[..at].ends_with(|last: char| last.is_alphanumeric() || last == '_');
            let rest = text[at + key.len()..].trim_start_matches(['"', '\'', ' ', '\t']);
            let value = rest
                .strip_prefix([':', '='])?
                .trim_start()
                .trim_start_matches(['"', '\'']);
            (is_key && kinds.contains(&value.split(|next: char| !next.is_alphanumeric()).next()?))
                .then(|| rest.starts_with('='))
        })?;
        Some(match sign {
            true => Self::Toml,
            false if text.trim_start().starts_with('{') => Self::Json,
            false => Self::Yaml,
        })
    }
}

/// A value, under its key.
pub(super) struct Node {
    pub(super) key: String,
    pub(super) line: usize,
    pub(super) value: Value,
}

pub(super) enum Value {
    Null,
    Truth(bool),
    Number(i128),
    Text(String),
    List(Vec<Node>),
    Map(Vec<Node>),
}

pub(super) fn parse(text: &str, syntax: Syntax) -> Result<Node, Problem> {
    let lines = Lines::of(text);
    // The YAML scanner takes quadratic time over open brackets, before a visitor can stop it.
    let mut open = 0_usize;
    for (at, bracket) in text.match_indices(['[', '{', ']', '}']) {
        open = if "[{".contains(bracket) {
            open + 1
        } else {
            open.saturating_sub(1)
        };
        if open > 4 * MOST_DEPTH {
            return Err(Problem::new(lines.at(at), "too many brackets are open"));
        }
    }
    let reader = Reader {
        text,
        lines: &lines,
        line: &Cell::new(1),
        bytes: &Cell::new(0),
        depth: 0,
    };
    let invalid = |name: &str, line: Option<usize>, cause: &dyn fmt::Display| {
        Problem::new(
            line.unwrap_or(reader.line.get()),
            format!("invalid {name}: {cause}"),
        )
    };
    let value = match syntax {
        Syntax::Yaml => reader
            .deserialize(serde_yaml::Deserializer::from_str(text))
            .map_err(|error| invalid("YAML", error.location().map(|place| place.line()), &error)),
        Syntax::Json => {
            let mut json = serde_json::Deserializer::from_str(text);
            let value = reader
                .deserialize(&mut json)
                .and_then(|value| json.end().map(|()| value));
            value.map_err(|error| invalid("JSON", Some(error.line()), &error))
        }
        Syntax::Toml => toml::de::Deserializer::parse(text)
            .and_then(|toml| reader.deserialize(toml))
            .map_err(|error| {
                invalid(
                    "TOML",
                    error.span().map(|span| lines.at(span.start)),
                    &error.message(),
                )
            }),
    }?;
    Ok(Node {
        key: "the manifest".into(),
        line: 1,
        value,
    })
}

#[derive(Clone, Copy)]
struct Reader<'a> {
    text: &'a str,
    lines: &'a Lines,
    /// That of the latest key. The parsers lend a key out of `text`, so its address is its place.
    line: &'a Cell<usize>,
    /// How much has been read, counting each use of an alias.
    bytes: &'a Cell<usize>,
    depth: usize,
}

impl Reader<'_> {
    fn count<E: de::Error>(self, bytes: usize) -> Result<(), E> {
        self.bytes.set(self.bytes.get() + bytes);
        if self.bytes.get() > 2 * MOST_BYTES || self.depth > MOST_DEPTH {
            return Err(E::custom(
                "it nests too deep, or its aliases make it too large",
            ));
        }
        Ok(())
    }

    fn inner(self) -> Self {
        Self {
            depth: self.depth + 1,
            ..self
        }
    }
}

impl<'de> DeserializeSeed<'de> for Reader<'_> {
    type Value = Value;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Value, D::Error> {
        self.count(4)?;
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Reader<'_> {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a text, a whole number, a list or a map")
    }

    fn visit_unit<E>(self) -> Result<Value, E> {
        Ok(Value::Null)
    }

    fn visit_bool<E>(self, truth: bool) -> Result<Value, E> {
        Ok(Value::Truth(truth))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Value, E> {
        Ok(Value::Number(number.into()))
    }

    fn visit_u64<E>(self, number: u64) -> Result<Value, E> {
        Ok(Value::Number(number.into()))
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        self.count(text.len())?;
        Ok(Value::Text(text.to_owned()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let (line, mut nodes) = (self.line.get(), Vec::new());
        while let Some(value) = list.next_element_seed(self.inner())? {
            nodes.push(Node {
                key: String::new(),
                line,
                value,
            });
        }
        Ok(Value::List(nodes))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Value, A::Error> {
        let (mut nodes, mut keys) = (Vec::new(), HashSet::new());
        while let Some(key) = map.next_key_seed(Key(self))? {
            if !keys.insert(key.clone()) {
                return Err(de::Error::custom(format!(
                    "the key {} is repeated",
                    quoted(&key)
                )));
            }
            let line = self.line.get();
            let value = map.next_value_seed(self.inner())?;
            nodes.push(Node { key, line, value });
        }
        Ok(Value::Map(nodes))
    }
}

/// Reads a key as it is spelt, even one that looks like a number.
struct Key<'a>(Reader<'a>);

impl<'de> DeserializeSeed<'de> for Key<'_> {
    type Value = String;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<String, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for Key<'_> {
    type Value = String;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a name")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<String, E> {
        let Self(reader) = self;
        let offset = key
            .as_ptr()
            .addr()
            .wrapping_sub(reader.text.as_ptr().addr());
        if offset < reader.text.len() {
            reader.line.set(reader.lines.at(offset));
        }
        reader.count(key.len())?;
        Ok(key.to_owned())
    }
}
