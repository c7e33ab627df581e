//! Finds the variable, field or element that an expression names.

use super::machine::{Flow, Machine};
use super::memory::Object;
use super::value::{Cause, Id, Place, Unknown, Value};
use crate::input::code::ir::{At, Expr, Kind, Name};
use crate::input::code::program::Language;

/// The class of a dictionary, whose cells are its keys and values in turn.
pub(crate) const DICTIONARY: &str = "{}";

pub(crate) enum Found {
    Place(Place),
    /// A global, whose value takes the name and position of this use.
    Global(Place),
    Value(Value),
}

impl Found {
    pub(crate) fn place(&self) -> Option<Place> {
        match self {
            Self::Place(place) | Self::Global(place) => Some(*place),
            Self::Value(_) => None,
        }
    }
}

impl<'p> Machine<'p> {
    pub(crate) fn read(&mut self, found: Found, expr: &Expr) -> Value {
        let (value, is_global) = match found {
            Found::Place(place) => (self.memory.load(place), false),
            Found::Global(place) => (self.memory.load(place), true),
            Found::Value(value) => (value, false),
        };
        match (value, expr.label()) {
            (Value::Unknown(_) | Value::Unset, Some(name))
                if self.program.given.contains_key(name) =>
            {
                Value::int(self.program.given[name])
            }
            (Value::Unknown(_) | Value::Unset, Some(name)) if self.taken_as_null.contains(name) => {
                Value::Null
            }
            (Value::Int(int), Some(name)) if is_global => {
                let mnemonic = int.name.clone().filter(|_| int.is_mnemonic);
                let name = mnemonic.or(Some(name.clone()));
                int.written(expr.at, name)
            }
            (Value::Unset, Some(name)) => Value::unknown(name, Cause::RunTime),
            (Value::Unknown(it), Some(name)) if it.name.is_none() => Value::unknown(name, it.cause),
            (Value::Unset, None) => Value::UNKNOWN,
            (value, _) => value,
        }
    }

    /// With `to_write`, a variable or field that does not exist yet is made.
    pub(crate) fn locate(&mut self, expr: &'p Expr, to_write: bool) -> Flow<Found> {
        self.spend(1)?;
        Ok(match &expr.kind {
            Kind::Name(name) => match self.variable(name)? {
                Some(found) => found,
                None if to_write => Found::Place(self.undeclared(name)),
                None => Found::Value(self.meaning_of_name(expr.at, "", name)),
            },
            Kind::Path(owner, name) => {
                let owner = self.resolve_self(owner);
                let is_class = self.program.classes.contains_key(&owner);
                match self.global(name, &self.program.lineage(&owner), !is_class)? {
                    Some(found) => found,
                    None => Found::Value(self.meaning_of_name(expr.at, &owner, name)),
                }
            }
            Kind::Field(base, name) => {
                let base_value = self.container(base, to_write)?;
                self.member(expr.at, base_value, name, to_write)?
            }
            Kind::Index(base, index) => {
                let (base, index) = (self.eval(base)?, self.eval(index)?);
                self.element(&base, &index, to_write)
            }
            Kind::Deref(pointer) => {
                let found = self.locate(pointer, false)?;
                let held = found.place().map(|place| self.memory.load(place));
                // Rust's references to structs and arrays are the values themselves.
                if !self.is(Language::C) && held.is_some_and(|it| !matches!(it, Value::Pointer(_)))
                {
                    return Ok(found);
                }
                match self.read(found, pointer) {
                    value if value.start().is_some() => {
                        self.element(&value, &Value::int(0), to_write)
                    }
                    Value::Null => Found::Value(Value::UNKNOWN),
                    value => Found::Value(value),
                }
            }
            _ => Found::Value(self.eval(expr)?),
        })
    }

    /// The object before a dot or an arrow. Writing to a field of an unknown one makes a record.
    pub(crate) fn container(&mut self, base: &'p Expr, to_write: bool) -> Flow {
        let found = self.locate(base, to_write)?;
        let mut place = found.place();
        let mut value = self.read(found, base);
        if let Value::List(start, _) | Value::Pointer(start) = value
            && (self.is(Language::C) && matches!(self.memory.load(start), Value::Record(_))
                || matches!(value, Value::Pointer(_)))
        {
            self.note_read(start.id);
            (value, place) = (self.memory.load(start), Some(start));
        }
        if let (Value::Unknown(_) | Value::Unset, Some(place), true) = (&value, place, to_write) {
            value = Value::Record(self.memory.add(Object::default()).id);
            self.memory.store(place, value.clone());
        }
        Ok(value)
    }

    /// The class that Rust's `Self` stands for, or else the name itself.
    pub(crate) fn resolve_self(&self, name: &Name) -> Name {
        let owner = self.frame.owner.as_ref().filter(|_| &**name == "Self");
        owner.unwrap_or(name).clone()
    }

    pub(crate) fn is_dictionary(&self, value: &Value) -> bool {
        let class = value
            .as_record()
            .and_then(|id| self.memory.object(id).class.as_deref());
        class == Some(DICTIONARY)
    }

    pub(crate) fn keys(&self, dictionary: &Value) -> Option<Vec<Value>> {
        Some(
            self.memory
                .values(dictionary.as_record()?)
                .step_by(2)
                .collect(),
        )
    }

    pub(crate) fn classes_of(&self, id: Id) -> Vec<Name> {
        let class = self.memory.object(id).class.as_ref();
        class.map(|it| self.program.lineage(it)).unwrap_or_default()
    }

    pub(crate) fn field(&self, id: Id, name: &str) -> Option<Place> {
        let names = &self.memory.object(id).names;
        let index = names.iter().position(|field| &**field == name)?;
        Some(Place { id, index })
    }

    pub(crate) fn member(
        &mut self,
        at: At,
        base: Value,
        name: &Name,
        to_write: bool,
    ) -> Flow<Found> {
        let (classes, this) = match base {
            Value::Record(id) => match self.field(id, name) {
                Some(place) => return Ok(Found::Place(place)),
                None if to_write => {
                    let place = self.memory.push(id, Some(name.clone()), Value::Unset);
                    return Ok(Found::Place(place));
                }
                None => (self.classes_of(id), Some(id)),
            },
            Value::Class(class) => (self.program.lineage(&class), None),
            // A field of a Rust tuple.
            Value::List(..) if name.parse::<u8>().is_ok() => {
                return Ok(self.element(&base, &Value::int(name.parse().unwrap_or(0)), to_write));
            }
            Value::Unknown(ref it) if it.cause == Cause::Branch => return Ok(Found::Value(base)),
            Value::Int(_) if &**name == "value" => return Ok(Found::Value(base)),
            // A name from a module or a package.
            Value::Unknown(module) if module.cause == Cause::Undefined && !to_write => {
                let module = module.name.unwrap_or_default();
                if !self.program.aliases.contains_key(&module) {
                    return Ok(Found::Value(self.undefined_name(at, &module, name)));
                }
                let found = self.global(name, &[], true)?;
                return Ok(
                    found.unwrap_or_else(|| Found::Value(self.meaning_of_name(at, "", name)))
                );
            }
            _ => (Vec::new(), None),
        };
        if let Some(found) = self.global(name, &classes, false)? {
            return Ok(found);
        }
        let getter = self.program.methods(&classes, &format!("{name}?")).pop();
        Ok(Found::Value(match (getter, this) {
            (Some(getter), Some(id)) => self.run(getter, Some(Value::Record(id)), &[], &[])?,
            _ if !self.program.methods(&classes, name).is_empty() => {
                Value::Function(name.clone(), this)
            }
            (_, Some(_)) if name.contains(char::is_uppercase) => self.undefined_name(at, "", name),
            _ => Value::unknown(name, Cause::RunTime),
        }))
    }

    pub(crate) fn element(&mut self, base: &Value, index: &Value, to_write: bool) -> Found {
        let (Value::List(start, _) | Value::Pointer(start)) = *base else {
            return match base {
                Value::Record(id) if self.is_dictionary(base) => self.entry(*id, index, to_write),
                Value::Record(_) if index.as_int() == Some(0) => Found::Value(base.clone()),
                _ => Found::Value(base.blurred()),
            };
        };
        self.note_read(start.id);
        let length = self.length(base).unwrap_or(0) as i64;
        let offset = match index.as_int() {
            Some(offset @ ..0) if self.is(Language::Python) => {
                Some(offset + length).filter(|it| *it >= 0)
            }
            offset => offset.filter(|it| *it < length),
        };
        match offset.and_then(|it| start.index.checked_add_signed(it as isize)) {
            Some(index) => Found::Place(Place { index, ..start }),
            None => {
                if to_write {
                    self.memory.blur(start.id);
                }
                Found::Value(match (index, self.length(base)) {
                    (Value::Int(_), Some(_)) => Value::Unknown(Unknown::unnamed(Cause::PastEnd)),
                    _ => index.blurred(),
                })
            }
        }
    }

    /// `Value::Unset` if the dictionary has no such key.
    pub(crate) fn entry(&mut self, id: Id, key: &Value, to_write: bool) -> Found {
        for index in (1..self.memory.object(id).cells.len()).step_by(2).rev() {
            let own = self.memory.object(id).cells[index - 1].value.clone();
            match self.equal(&own, key, 0) {
                Some(true) => return Found::Place(Place { id, index }),
                Some(false) => {}
                None if to_write => {
                    self.memory.blur(id);
                    return Found::Value(Value::UNKNOWN);
                }
                None => return Found::Value(key.blurred()),
            }
        }
        if !to_write {
            return Found::Value(Value::Unset);
        }
        self.memory.push(id, None, key.clone());
        Found::Place(self.memory.push(id, None, Value::Unset))
    }

    /// A local, a field of `this` or a global.
    pub(crate) fn variable(&mut self, name: &Name) -> Flow<Option<Found>> {
        let locals = &self.variables[self.frame.base..];
        self.used += locals.len() as u64 / 16;
        if let Some((_, place)) = locals.iter().rev().find(|it| it.0 == *name) {
            return Ok(Some(Found::Place(*place)));
        }
        if let Some(this) = self.frame.this.filter(|_| self.is(Language::C)) {
            if &**name == "this" {
                return Ok(Some(Found::Value(Value::Record(this))));
            }
            if let Some(place) = self.field(this, name) {
                return Ok(Some(Found::Place(place)));
            }
        }
        if self.program.globals_named(name).len() == 0 {
            let undeclared = self.statics.get(&(At::default(), name.clone()));
            return Ok(undeclared.copied().map(Found::Place));
        }
        // In a method of Python, Rust or Go, a bare name is no member of the class.
        let owners = match &self.frame.owner {
            Some(owner) if self.is(Language::C) || self.frame.depth == 0 => {
                self.program.lineage(owner)
            }
            _ => Vec::new(),
        };
        self.global(name, &owners, true)
    }
}
