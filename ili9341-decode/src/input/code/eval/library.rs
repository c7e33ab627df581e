//! The functions of the languages' own libraries that init code uses.

use super::machine::{Call, Exit, Flow, Machine};
use super::memory::{Cell, Object, Slot};
use super::places::{DICTIONARY, Found};
use super::value::{Cause, Value};
use super::{methods::pack, types::MAX_ELEMENTS};
use crate::input::code::ir::{Name, Op, Width};
use crate::input::code::{program::Language, words::is_one_of};

/// Each gives back the object that it is called on.
const SAME_OBJECT: &str = "unwrap expect ok map_err into into_iter iter as_ref as_slice as_mut \
    as_bytes as_mut_slice borrow borrow_mut copied cloned bits try_into ok_or encode to_u8";
/// Each gives back its argument.
const SAME_ARGUMENT: &str =
    "const Some Ok memoryview likely unlikely F PSTR U8 U8Iter Duration to_u8";

/// On an unknown object, each gives what is as unknown.
const HARMLESS: &str =
    "len to_be_bytes to_bytes is_err is_ok is_some is_none items append lower upper format";
const LENGTH: &str = "len ARRAY_SIZE ARRAY_LEN count_of countof _countof size";
const MILLISECONDS: &str = "pdMS_TO_TICKS K_MSEC from_millis milliseconds rt_tick_from_millisecond";

impl<'p> Machine<'p> {
    /// `None` if the call is to no such function. `object` is what a method is called on.
    pub(crate) fn built_in(
        &mut self,
        call: &Call<'p>,
        object: Option<Value>,
    ) -> Flow<Option<Value>> {
        let values: Vec<_> = call.arguments.iter().map(|it| it.value.clone()).collect();
        if let Some(slot) = self.conversion(call) {
            return Ok(Some(Cell::new(values[0].clone(), slot).value));
        }
        let is_plain = |object: &Value| {
            use Value::*;
            matches!(object, List(..) | Int(_) | Range(..) | Text(_) | Null)
        };
        match object {
            Some(object) if is_one_of(&call.name, SAME_OBJECT) => Ok(Some(object)),
            Some(Value::Record(id)) if self.is_dictionary(&Value::Record(id)) => {
                Ok(Some(self.dictionary_method(&call.name, id, &values)))
            }
            Some(object) if is_plain(&object) => {
                let result = self.method(&call.name, &object, &values);
                if let (None, Value::List(start, _)) = (&result, &object) {
                    // Its effect on the list is not known.
                    self.memory.change(start.id).is_vague = true;
                }
                let takes_code = values.iter().any(|it| matches!(it, Value::Closure(_)));
                let is_pin = matches!(object, Value::Int(_) | Value::Null) && result.is_none();
                Ok(result.or((!takes_code && !is_pin).then_some(Value::UNKNOWN)))
            }
            Some(object @ Value::Unknown(_)) if is_one_of(&call.name, HARMLESS) => Ok(Some(object)),
            Some(Value::Record(_)) => Ok(None),
            _ => self.function(call, &values),
        }
    }

    fn function(&mut self, call: &Call<'p>, values: &[Value]) -> Flow<Option<Value>> {
        let place = call.arguments.first().and_then(|it| it.place);
        let is_python = self.is(Language::Python);
        let time = |value: &Value, unit: f64| value.as_float().map(|it| Value::Time(it * unit));
        let known = match (&*call.name, values) {
            (name, [value]) if is_one_of(name, SAME_ARGUMENT) => Some(value.clone()),
            // Rust's `?`, and the copy that `let mut` makes.
            ("?", [Value::Failure]) => return Err(Exit::Return(Value::Failure)),
            ("?", [value]) => Some(value.clone()),
            ("=", [list @ Value::List(..)]) => Some(self.copy(list, 0)),
            ("=", [value]) => Some(value.clone()),
            ("cfg", []) => Some(Value::unknown(&call.name, Cause::RunTime)),
            ("once", [value]) => Some(self.list(vec![value.clone()])),
            ("Err", _) => Some(Value::Failure),
            ("New" | "Errorf", _) if matches!(&*call.receiver, "errors" | "fmt") => {
                Some(Value::Failure)
            }
            ("IS_ERR" | "PTR_ERR", _) => Some(Value::unknown(&call.name, Cause::Status)),
            ("todo" | "unimplemented", _) => return Err(Exit::Fail(call.at)),
            ("sizeof", [value]) => {
                let cell = place.and_then(|it| self.memory.cell(it)).cloned();
                Some(self.size_of(&cell.unwrap_or(value.clone().into())))
            }
            (name, [value]) if is_one_of(name, LENGTH) => match value {
                Value::Null => Some(Value::int(0)),
                Value::Pointer(_) => None,
                _ => self.length(value).map(Value::count),
            },
            (name, [pointer]) if name.starts_with("pgm_read_byte") => self.read_flash(pointer, 8),
            (name, [pointer]) if name.starts_with("pgm_read_word") => self.read_flash(pointer, 16),
            ("BIT" | "_BV" | "bit", [bit]) => Some(self.binary(Op::ShiftLeft, &Value::int(1), bit)),
            ("highByte", [Value::Int(word)]) => Some(word.big_endian(2).remove(0)),
            ("highByte", [_]) => None,
            ("lowByte", [word]) => Some(word.clone().convert(Width::BYTE)),
            (name, [count]) if is_one_of(name, MILLISECONDS) => time(count, 1e-3),
            ("K_USEC" | "from_micros" | "microseconds", [count]) => time(count, 1e-6),
            ("K_SECONDS" | "from_secs" | "seconds", [count]) => time(count, 1.0),
            ("min" | "max" | "MIN" | "MAX", [one, two]) => {
                let wants_less = call.name.eq_ignore_ascii_case("min");
                let both = one.as_int().zip(two.as_int());
                both.map(|(a, b)| if (a < b) == wants_less { one } else { two }.clone())
            }
            ("abs", [value]) => value.as_int().and_then(i64::checked_abs).map(Value::int),
            ("int", [value]) => value.as_float().map(|_| value.clone().convert(Width::ANY)),
            ("ceil", [value]) => value.as_float().map(|it| Value::int(it.ceil() as i64)),
            ("floor", [value]) => value.as_float().map(|it| Value::int(it.floor() as i64)),
            ("bool", [value]) => self.truth(value).ok().map(Value::truth),
            ("ord", [value]) => self.elements(value).and_then(|mut it| it.pop()),
            ("isinstance", [value, _]) => {
                let types = call.arguments[1].expr.names();
                let is_named = |wanted| types.iter().any(|name| is_one_of(name, wanted));
                match value {
                    Value::Int(_) => Some(Value::truth(is_named("int"))),
                    Value::List(..)
                        if is_named("int str") && !is_named("bytes bytearray list tuple") =>
                    {
                        Some(Value::truth(false))
                    }
                    _ => None,
                }
            }
            ("range", [end]) => end.as_int().map(|it| Value::Range(0, it, 1)),
            ("range", [start, end, step @ ..]) => {
                let step = step.first().map_or(Some(1), Value::as_int);
                step.and_then(|step| Some(Value::Range(start.as_int()?, end.as_int()?, step)))
            }
            ("bytes" | "bytearray" | "list" | "tuple", []) => Some(self.list(Vec::new())),
            ("bytes" | "bytearray", [count @ Value::Int(_)]) if is_python => {
                let count = count.as_count().filter(|count| *count <= MAX_ELEMENTS);
                count.map(|it| self.list(vec![Value::int(0); it]))
            }
            ("bytes" | "bytearray" | "list" | "tuple" | "array", [.., source]) if is_python => {
                self.method("clone", source, &[])
            }
            ("enumerate" | "reversed" | "zip", [source, rest @ ..]) => {
                self.method(&call.name, source, rest)
            }
            ("pack", [Value::Text(format), rest @ ..]) => {
                pack(format, rest).map(|it| self.list(it))
            }
            ("append", [Value::Null, rest @ ..]) if self.is(Language::Go) => {
                Some(self.list(rest.to_vec()))
            }
            ("append", [list, rest @ ..]) if self.is(Language::Go) => {
                let start = self.elements(list);
                start.map(|it| self.list([&it, rest].concat()))
            }
            ("memcpy" | "memcpy_P" | "memmove" | "memset", [target, source, count]) => {
                self.fill_bytes(target, source, count.as_count(), &*call.name == "memset");
                Some(target.clone())
            }
            ("copy", [target, source]) if self.is(Language::Go) => {
                let count = self.length(target).min(self.length(source));
                self.overwrite(target, count.map(|_| source), count);
                count.map(Value::count)
            }
            ("va_start", _) => {
                let rest = self.variable(&"...".into())?.and_then(|it| it.place());
                if let (Some(place), Some(Value::List(start, _))) =
                    (place, rest.map(|it| self.memory.load(it)))
                {
                    self.store(place, Value::Pointer(start));
                }
                None
            }
            ("va_arg", [Value::Pointer(next)]) => {
                let after = self.binary(Op::Add, &values[0], &Value::int(1));
                place
                    .into_iter()
                    .for_each(|place| self.store(place, after.clone()));
                Some(self.memory.load(*next))
            }
            ("va_arg" | "va_end" | "calloc" | "malloc", _) => None,
            (DICTIONARY, _) => {
                let mut object = Object::of(values.iter().cloned().map(Cell::from));
                object.class = Some(DICTIONARY.into());
                Some(Value::Record(self.memory.add(object).id))
            }
            ("__initialize", [Value::Text(name), ..]) => {
                return self.initialize(name, call).map(Some);
            }
            _ => return Ok(None),
        };
        let cause = values.iter().find(|it| matches!(it, Value::Unknown(_)));
        Ok(Some(known.or(cause.cloned()).unwrap_or(Value::UNKNOWN)))
    }

    fn read_flash(&mut self, pointer: &Value, bits: u8) -> Option<Value> {
        let cell = match self.element(pointer, &Value::int(0), false) {
            Found::Value(unknown) => return Some(unknown.blurred()),
            found => self.memory.cell(found.place()?)?,
        };
        let fits = cell.slot.bits().is_none_or(|own| own == bits);
        fits.then(|| cell.value.clone())
    }

    /// One entry of a C++ constructor's list: a field, or a base class.
    fn initialize(&mut self, name: &Name, call: &Call<'p>) -> Flow {
        let (this, arguments) = (self.frame.this.unwrap_or(0), &call.arguments[1..]);
        let rest = call.with(arguments.to_vec());
        let constructor = self.overload(&self.program.constructors(name), arguments, true);
        match (self.field(this, name), arguments, constructor) {
            (Some(place), ..) => {
                // A field of a class is constructed, unless it is copied from one of that class.
                let class_of = |value: &Value| self.memory.object(value.as_record()?).class.clone();
                let class = class_of(&self.memory.load(place));
                let is_copy =
                    |value: &Value| class_of(value) == class || matches!(value, Value::Unknown(_));
                let value = match (arguments, &class) {
                    ([], _) | ([_, _, ..], None) => return Ok(Value::Null),
                    ([one], _) if class.is_none() || is_copy(&one.value) => one.value.clone(),
                    _ => self.construct(&class.unwrap_or_default(), &rest)?,
                };
                self.store(place, value);
            }
            (None, _, Some(constructor)) => {
                return self.run(constructor, Some(Value::Record(this)), arguments, &[]);
            }
            (None, ..) => drop(self.send_table(&rest)),
        }
        Ok(Value::Null)
    }

    /// `memcpy` and `memset`, which are followed for arrays of bytes only.
    fn fill_bytes(&mut self, target: &Value, source: &Value, count: Option<usize>, repeats: bool) {
        let is_byte = |cell: &Cell| {
            cell.slot.bits() == Some(8) || cell.slot == Slot::Any && cell.value.as_int().is_some()
        };
        let holds_bytes = |value: &Value| {
            value.start().map_or(repeats, |start| {
                self.memory.cell(start).is_some_and(is_byte)
            })
        };
        let count = count
            .filter(|count| *count <= MAX_ELEMENTS && holds_bytes(target) && holds_bytes(source));
        let source = match count {
            Some(count) if repeats => Some(self.list(vec![source.clone(); count])),
            _ => count.map(|_| source.clone()),
        };
        self.overwrite(target, source.as_ref(), count);
    }
}
