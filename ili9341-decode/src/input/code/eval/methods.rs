//! The methods of the languages' own lists, numbers and dictionaries.

use super::{
    machine::{GROWABLE, Machine},
    places::Found,
    value::{Int, Value},
};
use crate::input::code::ir::{Op, Width};

impl<'p> Machine<'p> {
    pub(super) fn method(&mut self, name: &str, object: &Value, values: &[Value]) -> Option<Value> {
        Some(match (name, object, values) {
            ("len" | "size" | "length", ..) => Value::count(self.length(object)?),
            ("is_empty" | "empty", ..) => Value::truth(self.length(object)? == 0),
            ("is_some" | "is_none", ..) => {
                Value::truth((*object == Value::Null) == (name == "is_none"))
            }
            ("unwrap_or", Value::Null, [other]) => other.clone(),
            ("unwrap_or" | "clone", Value::Int(_), _) => object.clone(),
            ("data" | "begin", Value::List(start, _), []) => Value::Pointer(*start),
            ("end", Value::List(..), []) => {
                self.binary(Op::Add, object, &Value::count(self.length(object)?))
            }
            ("millis" | "ms", Value::Int(count), []) => Value::Time(count.value as f64 / 1e3),
            ("to_be_bytes", Value::Int(int), []) if int.width.bits >= 8 => {
                self.list(big_endian(int, usize::from(int.width.bits) / 8))
            }
            ("to_bytes", Value::Int(int), [count, Value::Text(order)]) if &**order == "big" => {
                self.list(big_endian(int, count.as_count().filter(|it| *it <= 8)?))
            }
            (
                "append" | "push" | "push_back" | "extend" | "extend_from_slice",
                Value::List(start, GROWABLE),
                [value],
            ) => {
                let added = if name.starts_with("extend") {
                    self.elements(value)?
                } else {
                    vec![value.clone()]
                };
                self.doubts
                    .last()
                    .is_none_or(|it| start.id >= it.first_new)
                    .then_some(())?;
                for value in added {
                    self.memory.push(start.id, None, value);
                }
                Value::Null
            }
            ("copy_from_slice", _, [source]) => {
                (self.overwrite(object, Some(source), None), Value::Null).1
            }
            ("clone" | "to_vec" | "copy", ..) => {
                let copy = self.elements(object).map(|it| self.list(it))?;
                if let (Value::List(old, _), Value::List(new, _)) = (object, &copy) {
                    self.memory.change(new.id).at = self.memory.object(old.id).at;
                }
                copy
            }
            ("rev" | "reversed", _, []) => self
                .elements(object)
                .map(|it| self.list(it.into_iter().rev().collect()))?,
            ("enumerate" | "zip", ..) => {
                let own = self.elements(object)?;
                let (left, right) = match (name, values) {
                    ("enumerate", []) => ((0..own.len()).map(Value::count).collect(), own),
                    ("zip", [other]) => (own, self.elements(other)?),
                    _ => return None,
                };
                let pairs = left
                    .into_iter()
                    .zip(right)
                    .map(|(a, b)| self.list(vec![a, b]))
                    .collect();
                self.list(pairs)
            }
            ("chunks" | "chunks_exact", _, [size]) => {
                let (elements, size) = (
                    self.elements(object)?,
                    size.as_count().filter(|it| *it > 0)?,
                );
                let whole = elements
                    .chunks(size)
                    .filter(|it| name == "chunks" || it.len() == size);
                let chunks = whole.map(|it| self.list(it.to_vec())).collect();
                self.list(chunks)
            }
            _ => return None,
        })
    }

    pub(super) fn dictionary_method(&mut self, name: &str, id: usize, values: &[Value]) -> Value {
        let cells: Vec<_> = self
            .memory
            .object(id)
            .cells
            .iter()
            .map(|it| it.value.clone())
            .collect();
        self.used += cells.len() as u64;
        let elements = match (name, values) {
            ("get", [key, default @ ..]) => {
                return match self.entry(id, key, false) {
                    Found::Value(Value::Unset) => default.first().cloned().unwrap_or(Value::Null),
                    Found::Value(value) => value,
                    Found::Place(place) | Found::Global(place) => self.memory.load(place),
                };
            }
            ("keys", []) => cells.into_iter().step_by(2).collect(),
            ("values", []) => cells.into_iter().skip(1).step_by(2).collect(),
            ("items", []) => cells.chunks(2).map(|it| self.list(it.to_vec())).collect(),
            _ => return (self.memory.blur(id), Value::UNKNOWN).1,
        };
        self.list(elements)
    }
}

fn big_endian(int: &Int, count: usize) -> Vec<Value> {
    let byte = |index: usize| {
        Int {
            value: int.value >> (8 * index),
            ..int.clone()
        }
        .convert(Width::BYTE)
    };
    (0..count).rev().map(byte).collect()
}

/// Python's `struct.pack`, for bytes and big-endian words.
pub(super) fn pack(format: &str, values: &[Value]) -> Option<Vec<Value>> {
    let letters = format.trim_start_matches(['>', '!']);
    let mut bytes = Vec::new();
    for (letter, value) in letters.chars().zip(values) {
        let count = match letter {
            'B' | 'b' => 1,
            'H' | 'h' if letters.len() < format.len() => 2,
            _ => return None,
        };
        match value {
            Value::Int(int) => bytes.extend(big_endian(int, count)),
            other => bytes.extend(vec![other.blurred(); count]),
        }
    }
    (letters.len() == values.len()).then_some(bytes)
}
