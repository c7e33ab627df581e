//! YAML as ESPHome takes it, with tags, repeated `<<` keys and `${name}`. An alias is not copied.

use std::borrow::Cow;
use std::collections::{HashMap, HashSet};

use saphyr_parser::{Event, Parser, Tag};

use crate::Error;

/// A node's position in [`Yaml::nodes`]. The root is 0.
pub(super) type Id = usize;

pub(super) struct Node {
    pub(super) line: u64,
    pub(super) tag: Option<String>,
    pub(super) value: Value,
}

pub(super) enum Value {
    /// In it, `${name}` is spelt `$<name>`, since braces would end a value in a `[list]`.
    Text(String),
    List(Vec<Id>),
    /// Keys and values in turn.
    Map(Vec<Id>),
}

pub(super) struct Yaml {
    /// In the order of the text, as far as that is valid.
    pub(super) nodes: Vec<Node>,
    pub(super) error: Option<Error>,
}

impl Yaml {
    pub(super) fn parse(text: &str) -> Self {
        // Web pages indent with no-break spaces.
        let text = without_braces(&text.replace('\u{A0}', " "));
        let (mut nodes, mut open) = (Vec::<Node>::new(), Vec::<Id>::new());
        let mut anchors = HashMap::new();
        for event in Parser::new_from_str(&text) {
            let (event, span) = match event {
                Ok(event) => event,
                Err(cause) => {
                    let message = format!("not valid YAML: {}", cause.info().escape_debug());
                    let error = Some(Error::on_line(cause.marker().line() as u64, message));
                    return Self { nodes, error };
                }
            };
            let (id, parent) = (nodes.len(), open.last().copied());
            let mut add = |value, anchor: usize, tag: Option<Cow<'_, Tag>>| {
                let (line, tag) = (span.start.line() as u64, tag.map(|tag| tag.to_string()));
                open.extend((!matches!(value, Value::Text(_))).then_some(id));
                nodes.push(Node { line, tag, value });
                anchors.insert(anchor, id);
                id
            };
            let child = match event {
                Event::Scalar(text, _, anchor, tag) => add(Value::Text(text.into()), anchor, tag),
                Event::SequenceStart(anchor, tag) => add(Value::List(Vec::new()), anchor, tag),
                Event::MappingStart(anchor, tag) => add(Value::Map(Vec::new()), anchor, tag),
                Event::SequenceEnd | Event::MappingEnd => {
                    open.pop();
                    continue;
                }
                Event::Alias(anchor) if anchors.contains_key(&anchor) => anchors[&anchor],
                _ => continue,
            };
            if let Some(Value::List(children) | Value::Map(children)) =
                parent.map(|parent| &mut nodes[parent].value)
            {
                children.push(child);
            }
        }
        Self { nodes, error: None }
    }

    pub(super) fn text(&self, node: Id) -> Option<&str> {
        match &self.nodes[node].value {
            Value::Text(text) => Some(text),
            _ => None,
        }
    }

    pub(super) fn list(&self, node: Id) -> Option<&[Id]> {
        match &self.nodes[node].value {
            Value::List(items) => Some(items),
            _ => None,
        }
    }

    /// The values that a map itself has under `key`.
    pub(super) fn values(&self, map: Id, key: &str) -> impl Iterator<Item = Id> {
        let entries = match self.nodes.get(map).map(|node| &node.value) {
            Some(Value::Map(entries)) => &entries[..],
            _ => &[],
        };
        let pairs = entries.chunks_exact(2);
        pairs.filter_map(move |pair| (self.text(pair[0]) == Some(key)).then_some(pair[1]))
    }

    /// The keys and values of a map, followed by those of the maps that it merges.
    pub(super) fn entries(&self, map: Id) -> Vec<(&str, Id)> {
        let (mut entries, mut waiting, mut seen) = (Vec::new(), vec![map], HashSet::new());
        while let Some(id) = waiting.pop() {
            let node = self.nodes.get(id).filter(|_| seen.insert(id));
            match node.map(|node| &node.value) {
                Some(Value::Map(own)) => {
                    let pairs = own.chunks_exact(2);
                    entries.extend(pairs.filter_map(|pair| Some((self.text(pair[0])?, pair[1]))));
                    let merged: Vec<_> = self.values(id, "<<").collect();
                    waiting.extend(merged.into_iter().rev());
                }
                Some(Value::List(merged)) if id != map => waiting.extend(merged.iter().rev()),
                _ => {}
            }
        }
        entries
    }

    pub(super) fn get(&self, map: Id, key: &str) -> Option<Id> {
        let mut entries = self.entries(map).into_iter();
        entries.find_map(|(name, value)| (name == key).then_some(value))
    }
}

fn without_braces(text: &str) -> String {
    let mut pieces = text.split("${");
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        plain += &match piece.split_once('}') {
            Some((name, rest)) if !name.contains('\n') => format!("$<{}>{rest}", name.trim()),
            _ => format!("${{{piece}"),
        };
    }
    plain
}
