//! Declares variables and assigns to them.

use super::machine::{Argument, Flow, Machine};
use super::memory::{Cell, Object, Slot};
use super::places::Found;
use super::value::{Place, Value};
use crate::input::code::ir::{Expr, Kind, Name, Op, Storage, Type, Variable};
use crate::input::code::program::Language;

impl<'p> Machine<'p> {
    pub(crate) fn bind(&mut self, name: &Name, cell: Cell) {
        let place = self.memory.add(Object::of([cell]));
        self.variables.push((name.clone(), place));
    }

    pub(crate) fn declare(&mut self, variable: &'p Variable) -> Flow {
        let place = match (&variable.ty, &variable.value) {
            _ if variable.storage == Storage::Static => Some(self.static_variable(variable)?),
            (Type::Reference, Some(value))
                if value.label().is_some() || matches!(value.kind, Kind::Index(..)) =>
            {
                self.locate(value, false)?.place()
            }
            _ => None,
        };
        match place {
            Some(place) => self.variables.push((variable.name.clone(), place)),
            None => {
                let value = self.first_value(variable, self.is(Language::Go))?;
                // `auto` takes the type of the value.
                let slot = match (self.slot(&variable.ty), &value) {
                    (Slot::Any, Value::Int(int))
                        if !self.is(Language::Python) && int.width.bits > 1 =>
                    {
                        Slot::Int(int.width)
                    }
                    (slot, _) => slot,
                };
                self.bind(&variable.name, Cell::new(value, slot));
            }
        }
        Ok(Value::Null)
    }

    /// Gives the old value and the new one.
    pub(crate) fn assign(
        &mut self,
        target: &'p Expr,
        op: Option<Op>,
        value: Value,
        source: &'p Expr,
    ) -> Flow<(Value, Value)> {
        if self.write_hardware(target, op, &value, source)? {
            return Ok((Value::UNKNOWN, value));
        }
        let found = match &target.kind {
            Kind::Slice(base, from, to) => {
                let (base, from, to) = (self.eval(base)?, self.eval(from)?, self.eval(to)?);
                match self.slice(&base, &from, &to) {
                    Some(slice) if op.is_none() && self.length(&slice) == self.length(&value) => {
                        self.overwrite(&slice, Some(&value), None)
                    }
                    _ => self.overwrite(&base, None, None),
                }
                return Ok((Value::UNKNOWN, value));
            }
            Kind::Field(base, name) if self.is(Language::Python) => {
                let object = self.container(base, true)?;
                let classes = self.classes_of(object.as_record().unwrap_or(0));
                let setter = self.program.methods(&classes, &format!("{name}=")).pop();
                if let Some(setter) = setter.filter(|_| op.is_none()) {
                    let argument = Argument {
                        value: value.clone(),
                        expr: source,
                        place: None,
                        parameter: None,
                    };
                    return Ok((self.run(setter, Some(object), &[argument], &[])?, value));
                }
                self.member(target.at, object, name, true)?
            }
            _ => self.locate(target, true)?,
        };
        let Some(place) = found.place() else {
            self.watcher.counts.hidden.effects += 1;
            return Ok((Value::UNKNOWN, value));
        };
        let old = self.read(Found::Place(place), target);
        let is_struct = self.memory.cell(place).map(|cell| cell.slot) == Some(Slot::Any);
        let new = match (op, &value) {
            (Some(op), _) => self.binary(op, &old, &value),
            (None, Value::Record(_)) if self.is(Language::C) && is_struct => self.copy(&value, 0),
            _ => value,
        };
        self.store(place, new);
        Ok((old, self.memory.load(place)))
    }

    /// Copies the first `count` elements of `source` to `target`, or forgets all of `target`.
    pub(crate) fn overwrite(
        &mut self,
        target: &Value,
        source: Option<&Value>,
        count: Option<usize>,
    ) {
        let Some(start) = target.start() else { return };
        let elements = source.and_then(|source| self.elements(source));
        let Some(mut elements) = elements.filter(|all| count <= Some(all.len())) else {
            return self.memory.blur(start.id);
        };
        elements.truncate(count.unwrap_or(usize::MAX));
        for (index, value) in (start.index..).zip(elements) {
            self.store(Place { index, ..start }, value);
        }
    }
}
