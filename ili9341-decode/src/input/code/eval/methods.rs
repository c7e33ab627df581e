//! The methods of the languages' own lists, numbers and dictionaries.

use super::machine::{GROWABLE, Machine};
use super::{places::Found, value::Value};
use crate::input::code::ir::Op;

impl<'p> Machine<'p> {
    pub(crate) fn method(&mut self, name: &str, object: &Value, values: &[Value]) -> Option<Value> {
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
                self.list(int.big_endian(usize::from(int.width.bits) / 8))
            }
            ("to_bytes", Value::Int(int), [count, Value::Text(order)]) if &**order == "big" => {
                self.list(int.big_endian(count.as_count().filter(|it| *it <= 8)?))
            }
            (
                "append" | "push" | "push_back" | "extend" | "extend_from_slice",
                Value::List(start, GROWABLE),
                [value],
            ) => {
                let added = match name.starts_with("extend") {
                    true => self.elements(value)?,
                    false => vec![value.clone()],
                };
                if self
                    .doubts
                    .last()
                    .is_some_and(|doubt| start.id < doubt.first_new)
                {
                    return None;
                }
                for value in added {
                    self.memory.push(start.id, None, value);
                }
                Value::Null
            }
            ("copy_from_slice", _, [source]) => {
                self.overwrite(object, Some(source), None);
                Value::Null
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
                let pairs = std::iter::zip(left, right).map(|(a, b)| self.list(vec![a, b]));
                let pairs = pairs.collect();
                self.list(pairs)
            }
            ("chunks" | "chunks_exact", _, [size]) => {
                let (elements, size) = (self.elements(object)?, size.as_count()?);
                let all = (size > 0).then(|| elements.chunks(size))?;
                let whole = all.filter(|chunk| name == "chunks" || chunk.len() == size);
                let chunks = whole.map(|it| self.list(it.to_vec())).collect();
                self.list(chunks)
            }
            _ => return None,
        })
    }

    pub(crate) fn dictionary_method(&mut self, name: &str, id: usize, values: &[Value]) -> Value {
        let cells: Vec<_> = self.memory.values(id).collect();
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
            _ => {
                self.memory.blur(id);
                return Value::UNKNOWN;
            }
        };
        self.list(elements)
    }
}

/// Python's `struct.pack`, for bytes and big-endian words.
pub(crate) fn pack(format: &str, values: &[Value]) -> Option<Vec<Value>> {
    let letters = format.trim_start_matches(['>', '!']);
    let mut bytes = Vec::new();
    for (letter, value) in letters.chars().zip(values) {
        let count = match letter {
            'B' | 'b' => 1,
            'H' | 'h' if letters.len() < format.len() => 2,
            _ => return None,
        };
        match value {
            Value::Int(int) => bytes.extend(int.big_endian(count)),
            other => bytes.extend(vec![other.blurred(); count]),
        }
    }
    (letters.len() == values.len()).then_some(bytes)
}
