//! The only module that knows serde_yaml.
//!
//! serde_yaml has no spans, and it turns `010` or `on` into values whose spelling is lost. But
//! asked for a string it gives any scalar as written, borrowed from the input, and the address of
//! that slice is its place. So one pass learns which nodes are scalars, and a second asks for
//! those as strings. Both are linear, however many errors follow.

use std::{collections::HashMap, fmt, ops::Range, sync::Arc, vec};

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::{Entry, Node, Source, Span, file::too_large, node::Value};
use crate::{diagnostics::Report, limits, source::range_within};

pub(crate) fn parse(source: &Arc<Source>, report: &mut Report) -> Option<Node> {
    let text = source.text.as_str();
    if text.len() > limits::FILE_BYTES {
        let file = Span::file(&source.path.to_string_lossy());
        return report.error(&file, too_large()).fail();
    }
    if let Some(at) = runaway_bracket(text) {
        return report
            .error(&Span::new(source, at..at + 1), too_deep())
            .fail();
    }
    let mut survey = Survey::default();
    let surveyed = survey.deserialize(serde_yaml::Deserializer::from_str(text));
    let built = surveyed.and_then(|()| {
        let mut builder = Builder {
            source,
            report,
            shapes: survey.shapes.into_iter(),
            bytes: 0,
            last: Span::new(source, 0..0),
        };
        builder.deserialize(serde_yaml::Deserializer::from_str(text))
    });
    built
        .map_err(|error| explain(&error, survey.refusal, source, report))
        .ok()
}

fn too_deep() -> String {
    format!("lists and maps nest more than {} deep", limits::NESTING)
}

fn too_much() -> String {
    let (nodes, size) = (limits::NODES, limits::FILE_BYTES >> 20);
    format!("the file holds more than {nodes} values or {size} MiB, counting each use of an alias")
}

/// The scanner takes quadratic time over open brackets, before any visitor can stop it. The bound
/// is loose because this also counts brackets in texts; [`Survey`] has the exact one.
fn runaway_bracket(text: &str) -> Option<usize> {
    let mut open = 0_usize;
    text.bytes().position(|byte| {
        match byte {
            b'[' | b'{' => open += 1,
            b']' | b'}' => open = open.saturating_sub(1),
            _ => {}
        }
        open > 16 * limits::NESTING
    })
}

fn explain(
    error: &serde_yaml::Error,
    refusal: Option<String>,
    source: &Arc<Source>,
    report: &mut Report,
) {
    let text = &source.text;
    let full = error.to_string();
    let (cause, position) = match full.split_once(" at position ") {
        Some((cause, position)) => (cause, position.parse().ok()),
        None => (full.as_str(), None),
    };
    let at = position.or(error.location().map(|place| place.index()));
    let mut at = at.unwrap_or(0).min(text.trim_end().len());
    while !text.is_char_boundary(at) {
        at -= 1;
    }
    let span = Span::new(source, at..at);
    if let Some(refusal) = refusal {
        report.error(&span, refusal);
    } else if cause.contains("repetition limit") || cause.contains(&too_much()) {
        report.error(&span, too_much());
    } else if cause.contains("more than one document") {
        let at = text.rfind("\n---").map_or(at, |at| at + 1);
        let error = report.error(
            &Span::new(source, at..at),
            "a spec file holds one YAML document",
        );
        error.help("give each chip or panel a file of its own");
    } else {
        let own_place = error
            .location()
            .map(|at| format!(" at line {} column {}", at.line(), at.column()));
        let cause = cause.replace(&own_place.unwrap_or_default(), "");
        let error = report.error(&span, format!("invalid YAML: {cause}"));
        let line = source.line_at(at).1;
        if text[line.clone()].contains('\t') {
            error.help("indent with spaces, not tabs");
        } else if text[line.clone()].starts_with("```") {
            error.help("remove the Markdown fence around the spec");
        } else if let Some(space) = stray_no_break_space(&text[..line.end]) {
            error
                .also(&Span::new(source, space), "a no-break space")
                .help("text copied from a web page or PDF often has these; type plain spaces");
        } else if cause.starts_with("mapping values") {
            error.help("check the indentation, and put quotes around a text that contains `: `");
        } else if cause.contains("flow") {
            error.help("close the bracket, and put quotes around a text or row that contains one of `,[]{}`");
        }
    }
}

/// The last no-break space that stands where YAML needs a plain one.
fn stray_no_break_space(text: &str) -> Option<Range<usize>> {
    let (at, space) = text.rmatch_indices('\u{a0}').find(|&(at, _)| {
        let before = text[..at].trim_end_matches(' ');
        before.ends_with([':', '-', '\n'])
    })?;
    Some(at..at + space.len())
}

#[derive(Clone, Copy)]
enum Shape {
    Null,
    Scalar,
    List,
    Map,
}

/// The first pass: each node's shape, in document order.
#[derive(Default)]
struct Survey {
    shapes: Vec<Shape>,
    depth: usize,
    bytes: usize,
    refusal: Option<String>,
}

impl Survey {
    fn refuse<E: de::Error>(&mut self, message: String) -> Result<(), E> {
        Err(E::custom(self.refusal.insert(message)))
    }

    fn add<E: de::Error>(&mut self, shape: Shape) -> Result<(), E> {
        self.shapes.push(shape);
        if self.depth > limits::NESTING {
            self.refuse(too_deep())
        } else if self.shapes.len() > limits::NODES || self.bytes > limits::FILE_BYTES {
            self.refuse(too_much())
        } else {
            Ok(())
        }
    }
}

impl<'de> DeserializeSeed<'de> for &mut Survey {
    type Value = ();

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<(), D::Error> {
        deserializer.deserialize_any(self)
    }
}

macro_rules! visit_scalars {
    ($($method:ident: $type:ty),*) => {$(
        fn $method<E: de::Error>(self, _: $type) -> Result<(), E> {
            self.add(Shape::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for &mut Survey {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a value")
    }

    visit_scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_f64: f64);
    visit_scalars!(visit_i128: i128, visit_u128: u128);

    fn visit_str<E: de::Error>(self, text: &str) -> Result<(), E> {
        self.bytes += text.len();
        self.add(Shape::Scalar)
    }

    fn visit_unit<E: de::Error>(self) -> Result<(), E> {
        self.add(Shape::Null)
    }

    fn visit_none<E: de::Error>(self) -> Result<(), E> {
        self.refuse("the file is empty".into())
    }

    fn visit_enum<A: de::EnumAccess<'de>>(self, _: A) -> Result<(), A::Error> {
        self.refuse("a spec has no YAML tags; put quotes around a text that starts with `!`".into())
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<(), A::Error> {
        self.depth += 1;
        self.add(Shape::List)?;
        while list.next_element_seed(&mut *self)?.is_some() {}
        self.depth -= 1;
        Ok(())
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<(), A::Error> {
        self.depth += 1;
        self.add(Shape::Map)?;
        while map.next_key_seed(&mut *self)?.is_some() {
            map.next_value_seed(&mut *self)?;
        }
        self.depth -= 1;
        Ok(())
    }
}

/// The second pass: the tree.
struct Builder<'a> {
    source: &'a Arc<Source>,
    report: &'a mut Report,
    shapes: vec::IntoIter<Shape>,
    /// Counted again, as the first pass cannot see how long a number's spelling is.
    bytes: usize,
    /// The latest scalar with a place. It stands in for a node without one, and is usually its key.
    last: Span,
}

impl<'de> DeserializeSeed<'de> for &mut Builder<'_> {
    type Value = Node;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        let before = self.last.clone();
        let value = match self.shapes.next() {
            Some(Shape::List) => deserializer.deserialize_seq(&mut *self)?,
            Some(Shape::Map) => deserializer.deserialize_map(&mut *self)?,
            Some(Shape::Null) => match deserializer.deserialize_str(&mut *self)? {
                Value::Scalar(spelling) => Value::Null(spelling),
                other => other,
            },
            _ => deserializer.deserialize_str(&mut *self)?,
        };
        let span = match &value {
            Value::Null(_) | Value::Scalar(_) => self.last.clone(),
            Value::List(items) => items.first().map_or(before, |first| first.span.clone()),
            Value::Map { entries, .. } => {
                entries.first().map_or(before, |first| first.span.clone())
            }
        };
        Ok(Node { span, value })
    }
}

impl<'de> Visitor<'de> for &mut Builder<'_> {
    type Value = Value;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("what the first pass found")
    }

    fn visit_str<E: de::Error>(self, text: &str) -> Result<Value, E> {
        self.bytes += text.len();
        if self.bytes > limits::FILE_BYTES {
            return Err(E::custom(too_much()));
        }
        if let Some(range) = range_within(&self.source.text, text).filter(|_| !text.is_empty()) {
            self.last.range = range;
        }
        Ok(Value::Scalar(text.into()))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut list: A) -> Result<Value, A::Error> {
        let mut items = Vec::new();
        while let Some(item) = list.next_element_seed(&mut *self)? {
            items.push(item);
        }
        Ok(Value::List(items.into()))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut map: A) -> Result<Value, A::Error> {
        let mut entries = Vec::<Entry>::new();
        let mut seen = HashMap::<Arc<str>, usize>::new();
        let mut has_bad_keys = false;
        while let Some(Node { span, value: key }) = map.next_key_seed(&mut *self)? {
            let value = map.next_value_seed(&mut *self)?;
            let (Value::Scalar(key) | Value::Null(key)) = key else {
                self.report.error(&span, "a key must be a name or a number");
                has_bad_keys = true;
                continue;
            };
            if &*key == "<<" {
                let error = self
                    .report
                    .error(&span, "the merge key `<<` is not supported");
                error.help(
                    "put what is shared in a file of its own, and use `extends` and `override`",
                );
                has_bad_keys = true;
            } else if let Some(&first) = seen.get(&key) {
                let error = self
                    .report
                    .error(&span, format!("the key `{key}` is repeated"));
                error.also(&entries[first].span, "first given here");
            } else {
                seen.insert(key.clone(), entries.len());
                entries.push(Entry { key, span, value });
            }
        }
        let entries = entries.into();
        Ok(Value::Map {
            entries,
            has_bad_keys,
        })
    }
}
