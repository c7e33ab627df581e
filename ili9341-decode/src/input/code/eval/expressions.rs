//! Evaluates one expression.

use std::rc::Rc;

use super::machine::{Exit, Flow, Machine};
use super::memory::{Cell, Object, Slot};
use super::types::MAX_ELEMENTS;
use super::value::{self, Closure, Int, Place, Unknown, Value};
use crate::input::code::ir::{Expr, Kind, Op, Width};
use crate::input::code::{meaning::is_capitals, program::Language, trace::Topic};

impl<'p> Machine<'p> {
    pub(crate) fn eval(&mut self, expr: &'p Expr) -> Flow {
        if expr.at.file == 0 {
            self.watcher.line = expr.at.line;
        }
        self.nested(|this| this.evaluate(expr))
    }

    fn evaluate(&mut self, expr: &'p Expr) -> Flow {
        let at = expr.at;
        Ok(match &expr.kind {
            Kind::Int(value, width, name) => Int::new(*value, *width).written(at, name.clone()),
            Kind::Float(value) => Value::Float(*value),
            Kind::Text(text) => Value::Text(text.clone()),
            Kind::Null | Kind::Label(_) => Value::Null,
            Kind::Unknown => Value::UNKNOWN,
            Kind::Name(_) | Kind::Path(..) | Kind::Field(..) | Kind::Index(..) | Kind::Deref(_) => {
                let found = self.locate(expr, false)?;
                self.read(found, expr)
            }
            Kind::Slice(base, from, to) => {
                let (base, from, to) = (self.eval(base)?, self.eval(from)?, self.eval(to)?);
                let slice = self.slice(&base, &from, &to);
                // Python's slices are copies.
                let copied = slice.as_ref().filter(|_| self.is(Language::Python));
                match copied.and_then(|slice| self.elements(slice)) {
                    Some(elements) => self.list(elements),
                    None => slice.unwrap_or(base.blurred()),
                }
            }
            Kind::Not(operand) | Kind::Complement(operand) => {
                match (self.eval(operand)?, &expr.kind) {
                    (Value::Int(int), Kind::Complement(_))
                        if int.width != Width::BOOL || !self.is(Language::Rust) =>
                    {
                        let width = value::promoted(int.width, self.program.language);
                        int.with(!int.value).convert(width)
                    }
                    (value, _) => self
                        .truth(&value)
                        .map_or_else(Value::Unknown, |it| Value::truth(!it)),
                }
            }
            Kind::AddressOf(operand) => self.address_of(operand)?,
            Kind::Binary(op @ (Op::And | Op::Or), left, right) => self.logic(*op, left, right)?,
            Kind::Binary(op @ (Op::Equal | Op::NotEqual), left, right) => {
                let (one, two) = (self.eval(left)?, self.eval(right)?);
                let one = self.as_compared(left, one, right);
                let two = self.as_compared(right, two, left);
                self.binary(*op, &one, &two)
            }
            Kind::Binary(op, left, right) => {
                use Op::*;
                let is_mask = matches!(op, BitOr | BitAnd | ShiftLeft | Multiply | Divide);
                let wants_value = self.frame.wants_value || is_mask;
                let (left, right) = self.wanting_value(wants_value, |this| {
                    Ok((this.eval(left)?, this.eval(right)?))
                })?;
                self.binary(*op, &left, &right)
            }
            Kind::Assign(target, op, source) => {
                let is_register = target.label().is_some_and(|name| is_capitals(name));
                let value = self.wanting_value(is_register, |this| this.eval(source))?;
                self.assign(target, *op, value, source)?.1
            }
            Kind::Step(target, op) => self.assign(target, Some(*op), Value::int(1), expr)?.0,
            Kind::Cast(ty, operand) => self.typed(ty, operand)?,
            Kind::SizeOf(ty) => self.size_of_type(ty)?,
            Kind::List(items) => {
                let list = self.untyped(items)?;
                if let Value::List(start, _) = list {
                    self.memory.change(start.id).at = at;
                }
                list
            }
            Kind::Call(callee, items) => self.call(at, callee, items)?,
            Kind::Closure(function) => {
                self.memory.pin();
                let variables = self.variables[self.frame.base..].to_vec();
                self.memory.size += variables.len() + 1;
                let (function, this) = (*function, self.frame.this);
                Value::Closure(Rc::new(Closure {
                    function,
                    variables,
                    this,
                }))
            }
            Kind::Let(variable) => self.declare(variable)?,
            Kind::Matches(value, pattern) => {
                let value = self.eval(value)?;
                self.matches(&value, pattern)?
                    .map_or(value.blurred(), Value::truth)
            }
            Kind::Block(statements) => self.scoped(|this| this.sequence(statements))?,
            Kind::Sequence(statements) => self.sequence(statements)?,
            Kind::If(parts) => {
                let [test, yes, no] = &**parts;
                let test = self.eval(test)?;
                match self.truth(&test) {
                    Ok(holds) => self.eval(if holds { yes } else { no })?,
                    Err(why) => self.either(at, &why, 2, &|this, arm| this.eval([yes, no][arm]))?,
                }
            }
            Kind::Loop(parts) => self.repeat(at, parts)?,
            Kind::Each(pattern, parts) => self.each(at, pattern, parts)?,
            Kind::Switch(value, cases) => self.switch(at, value, cases)?,
            Kind::Return(value) => return Err(Exit::Return(self.eval(value)?)),
            Kind::Break => return Err(Exit::Break),
            Kind::Continue => return Err(Exit::Continue),
            Kind::Fail => return Err(Exit::Fail(at)),
            Kind::Goto(label) => return Err(Exit::Goto(label.clone())),
            Kind::Unsupported(reason) => {
                self.watcher.remark(at, Topic::Unreadable, &**reason);
                Value::UNKNOWN
            }
        })
    }

    pub(crate) fn truth(&self, value: &Value) -> Result<bool, Unknown> {
        match value {
            Value::Int(int) => Ok(int.value != 0),
            Value::Float(number) | Value::Time(number) => Ok(*number != 0.0),
            Value::Null => Ok(false),
            Value::Unknown(_) | Value::Unset => Err(value.doubt()),
            Value::List(..) | Value::Text(_) | Value::Range(..) if self.is(Language::Python) => {
                self.length(value).map(|it| it > 0).ok_or(value.doubt())
            }
            Value::Record(id) if self.is_dictionary(value) => {
                Ok(!self.memory.object(*id).cells.is_empty())
            }
            _ => Ok(true),
        }
    }

    fn logic(&mut self, op: Op, left: &'p Expr, right: &'p Expr) -> Flow {
        let (first, decisive) = (self.eval(left)?, op == Op::Or);
        let second = |this: &mut Self| {
            let value = this.eval(right)?;
            Ok(match this.truth(&value) {
                Ok(truth) if !this.is(Language::Python) => Value::truth(truth),
                _ => value,
            })
        };
        match self.truth(&first) {
            Ok(holds) if holds != decisive => second(self),
            Ok(_) if self.is(Language::Python) => Ok(first),
            Ok(_) => Ok(Value::truth(decisive)),
            // Python's `x or 1` is not `True`.
            Err(why) => self.either(left.at, &why, 2, &|this, arm| match arm {
                0 => second(this),
                _ if this.is(Language::Python) && decisive => Ok(first.clone()),
                _ => Ok(Value::truth(decisive)),
            }),
        }
    }

    pub(crate) fn binary(&mut self, op: Op, left: &Value, right: &Value) -> Value {
        let result = match (op, left, right) {
            (_, Value::Int(_), Value::Int(_))
            | (_, Value::Unknown(_), _)
            | (_, _, Value::Unknown(_)) => None,
            (Op::Equal, ..) => self.equal(left, right, 0).map(Value::truth),
            (Op::NotEqual, ..) => self.equal(left, right, 0).map(|same| Value::truth(!same)),
            (Op::In, ..) => self.contains(right, left).map(Value::truth),
            (Op::Add | Op::Multiply, Value::Int(_), Value::List(..) | Value::Pointer(_)) => {
                self.on_list(op, right, left)
            }
            _ => self.on_list(op, left, right),
        };
        result.unwrap_or_else(|| value::arithmetic(op, left, right, self.program.language))
    }

    /// Arithmetic on a list or a pointer.
    fn on_list(&mut self, op: Op, list: &Value, other: &Value) -> Option<Value> {
        let (start, is_c) = (list.start()?, self.is(Language::C));
        let elements = match (op, other) {
            (Op::Add | Op::Subtract, Value::Int(int)) if is_c => {
                let offset = int.value.saturating_mul(if op == Op::Add { 1 } else { -1 });
                let index = start.index.checked_add_signed(offset as isize)?;
                return (index <= u32::MAX as usize)
                    .then_some(Value::Pointer(Place { index, ..start }));
            }
            (_, Value::List(end, _) | Value::Pointer(end)) if is_c => {
                let [one, two] = [start.index, end.index].map(Value::count);
                return (start.id == end.id).then(|| self.binary(op, &one, &two));
            }
            (Op::Add, Value::List(..)) => [self.elements(list)?, self.elements(other)?].concat(),
            (Op::Multiply, Value::Int(_)) => {
                let once = self.elements(list)?;
                let length = once.len().checked_mul(other.as_count()?);
                let length = length.filter(|length| *length <= MAX_ELEMENTS)?;
                once.into_iter().cycle().take(length).collect()
            }
            _ => return None,
        };
        (elements.len() <= MAX_ELEMENTS).then(|| self.list(elements))
    }

    /// `None` if only the running program knows.
    pub(crate) fn equal(&mut self, left: &Value, right: &Value, depth: usize) -> Option<bool> {
        self.spend(1).ok().filter(|()| depth < 8)?;
        Some(match (left, right) {
            (Value::Unknown(_) | Value::Unset, _) | (_, Value::Unknown(_) | Value::Unset) => {
                return None;
            }
            (Value::Int(_) | Value::Float(_), Value::Int(_) | Value::Float(_)) => {
                value::arithmetic(Op::Equal, left, right, self.program.language).as_int()? != 0
            }
            (Value::Null, Value::Int(int)) | (Value::Int(int), Value::Null) => {
                self.is(Language::C) && int.value == 0
            }
            _ if self.is(Language::C) && left.start().is_some() => left.start() == right.start(),
            (Value::List(..), Value::List(..)) => {
                let (one, two) = (self.elements(left)?, self.elements(right)?);
                let mut same = Some(one.len() == two.len());
                for (one, two) in one.iter().zip(&two) {
                    match self.equal(one, two, depth + 1) {
                        Some(false) => return Some(false),
                        verdict => same = verdict.and(same),
                    }
                }
                same?
            }
            (Value::Record(one), Value::Record(two))
                if one != two && !self.is(Language::Python) =>
            {
                return None;
            }
            _ => left == right,
        })
    }

    fn contains(&mut self, container: &Value, wanted: &Value) -> Option<bool> {
        let elements = match container {
            _ if self.is_dictionary(container) => self.keys(container)?,
            Value::Text(_) => return None,
            _ => self.elements(container)?,
        };
        let mut verdict = Some(false);
        for element in &elements {
            match self.equal(element, wanted, 0) {
                Some(true) => return Some(true),
                same => verdict = same.and(verdict),
            }
        }
        verdict
    }

    pub(crate) fn slice(&self, base: &Value, from: &Value, to: &Value) -> Option<Value> {
        let (Value::List(start, _), length) = (base, self.length(base)? as i64) else {
            return None;
        };
        let end = |value: &Value, default| match value {
            Value::Null => Some(default),
            Value::Int(int) if self.is(Language::Python) => {
                let from_end = if int.value < 0 { length } else { 0 };
                Some((int.value + from_end).clamp(0, length))
            }
            _ => value.as_int().filter(|it| (0..=length).contains(it)),
        };
        let (from, to) = (end(from, 0)? as usize, end(to, length)? as usize);
        let (index, length) = (start.index + from, to.saturating_sub(from));
        Some(Value::List(Place { index, ..*start }, length))
    }

    fn address_of(&mut self, operand: &'p Expr) -> Flow {
        // `&table[length]` is a valid end, though there is no such element.
        if let (Kind::Index(base, index), true) = (&operand.kind, self.is(Language::C)) {
            let (base, index) = (self.eval(base)?, self.eval(index)?);
            return Ok(self.binary(Op::Add, &base, &index));
        }
        let found = self.locate(operand, false)?;
        let place = found.place();
        Ok(match (self.read(found, operand), place) {
            (Value::List(start, _), _) if self.is(Language::C) => Value::Pointer(start),
            (value @ (Value::List(..) | Value::Function(..)), _)
            | (value @ Value::Unknown(_), None) => value,
            (value @ Value::Record(_), _) if !self.is(Language::C) => value,
            (_, Some(place)) => Value::Pointer(place),
            (value, None) => {
                let slot = Slot::of(&value);
                Value::Pointer(self.memory.add(Object::of([Cell::new(value, slot)])))
            }
        })
    }
}
