//! A YAML value with its place. Cloning one is cheap.

use std::{collections::HashMap, sync::Arc};

use super::Span;
use crate::{diagnostics::Report, source::range_within};

#[derive(Clone)]
pub(crate) struct Node {
    /// A scalar's text, or the first scalar within a list or map.
    pub(crate) span: Span,
    pub(super) value: Value,
}

#[derive(Clone)]
pub(super) enum Value {
    /// With its spelling, since `null` may be an enum's name.
    Null(Arc<str>),
    Scalar(Arc<str>),
    List(Arc<[Node]>),
    Map {
        /// No two have the same key.
        entries: Arc<[Entry]>,
        /// Whether an entry was refused, so that a missing key is not reported too.
        has_bad_keys: bool,
    },
}

#[derive(Clone)]
pub(crate) struct Entry {
    pub(crate) key: Arc<str>,
    /// The key's place.
    pub(crate) span: Span,
    pub(crate) value: Node,
}

impl Node {
    pub(crate) fn is_null(&self) -> bool {
        matches!(self.value, Value::Null(_))
    }

    pub(super) fn has_bad_keys(&self) -> bool {
        matches!(
            self.value,
            Value::Map {
                has_bad_keys: true,
                ..
            }
        )
    }

    /// A scalar as written.
    pub(crate) fn as_str(&self) -> Option<&str> {
        match &self.value {
            Value::Null(text) | Value::Scalar(text) => Some(text),
            _ => None,
        }
    }

    pub(crate) fn as_list(&self) -> Option<&[Self]> {
        match &self.value {
            Value::List(items) => Some(items),
            _ => None,
        }
    }

    pub(crate) fn as_map(&self) -> Option<&[Entry]> {
        match &self.value {
            Value::Map { entries, .. } => Some(entries),
            _ => None,
        }
    }

    pub(crate) fn get(&self, key: &str) -> Option<&Self> {
        let entry = self.as_map()?.iter().find(|entry| &*entry.key == key)?;
        Some(&entry.value)
    }

    /// A list's items, or else the node itself.
    pub(crate) fn one_or_many(&self) -> &[Self] {
        self.as_list().unwrap_or(std::slice::from_ref(self))
    }

    pub(crate) fn list(&self, what: &str, report: &mut Report) -> Option<&[Self]> {
        self.as_list().or_else(|| self.expected(what, report))
    }

    /// A map's entries. A key with nothing under it is an empty map.
    pub(crate) fn map(&self, what: &str, report: &mut Report) -> Option<&[Entry]> {
        if self.is_null() {
            return Some(&[]);
        }
        self.as_map().or_else(|| self.expected(what, report))
    }

    pub(crate) fn expected<T>(&self, what: &str, report: &mut Report) -> Option<T> {
        let message = format!("expected {what}, found {}", self.describe());
        report.error(&self.span, message).fail()
    }

    pub(crate) fn describe(&self) -> String {
        match &self.value {
            Value::Null(text) | Value::Scalar(text) if text.is_empty() => "nothing".into(),
            Value::Null(text) | Value::Scalar(text) => format!("`{text}`"),
            Value::List(items) if items.is_empty() => "an empty list".into(),
            Value::List(_) => "a list".into(),
            Value::Map { .. } => "a map".into(),
        }
    }

    /// The place of `part`, a slice of this scalar's text.
    pub(crate) fn span_of(&self, part: &str) -> Span {
        let text = self.as_str().unwrap_or_default();
        let start = self.span.range.start;
        match range_within(text, part) {
            Some(at) if self.span.range.len() == text.len() => {
                Span::new(&self.span.source, start + at.start..start + at.end)
            }
            _ => self.span.clone(),
        }
    }

    /// `part`, a slice of this scalar's text, as a scalar of its own.
    pub(crate) fn part(&self, part: &str) -> Self {
        let (span, value) = (self.span_of(part), Value::Scalar(part.into()));
        Self { span, value }
    }

    /// This list with other items.
    pub(crate) fn with_items(&self, items: Vec<Self>) -> Self {
        let (span, value) = (self.span.clone(), Value::List(items.into()));
        Self { span, value }
    }

    /// This map with other entries.
    pub(crate) fn with_entries(&self, entries: impl IntoIterator<Item = Entry>) -> Self {
        let value = Value::Map {
            entries: entries.into_iter().collect(),
            has_bad_keys: self.has_bad_keys(),
        };
        let span = self.span.clone();
        Self { span, value }
    }

    /// This map laid over `base`. `null` takes a key away, and the values under a key merge
    /// `depth(key)` levels further before they replace one another.
    pub(crate) fn merged_over(&self, base: &Self, depth: &dyn Fn(&str) -> usize) -> Self {
        let (Some(own), Some(inherited)) = (self.as_map(), base.as_map()) else {
            return self.clone();
        };
        let places: HashMap<_, _> = inherited
            .iter()
            .zip(0..)
            .map(|(entry, at)| (&entry.key, at))
            .collect();
        let mut merged: Vec<_> = inherited.iter().cloned().map(Some).collect();
        for entry in own {
            let Some(&at) = places.get(&entry.key) else {
                merged.push(Some(entry.clone()));
                continue;
            };
            let mut entry = entry.clone();
            if let Some(deeper) = depth(&entry.key).checked_sub(1) {
                entry.value = entry.value.merged_over(&inherited[at].value, &|_| deeper);
            }
            merged[at] = (!entry.value.is_null()).then_some(entry);
        }
        self.with_entries(merged.into_iter().flatten())
    }
}

impl Entry {
    /// The key as a value, for maps that are keyed by number.
    pub(crate) fn key_node(&self) -> Node {
        Node {
            span: self.span.clone(),
            value: Value::Scalar(self.key.clone()),
        }
    }
}
