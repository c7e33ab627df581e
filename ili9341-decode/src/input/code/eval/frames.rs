//! Runs the body of a function, with its parameters.

use super::machine::{Argument, Call, Exit, Flow, Frame, Machine};
use super::memory::{Cell, Object};
use super::value::{Place, Value};
use crate::input::code::ir::{Kind, Name, Storage, Type, Variable};
use crate::input::code::program::{Function, Language};
use crate::input::code::{limits, trace::Topic};
use crate::input::text::quote;

impl<'p> Machine<'p> {
    pub(crate) fn construct(&mut self, class: &Name, call: &Call<'p>) -> Flow {
        let id = self.record(class, false)?;
        let constructors = self.program.constructors(class);
        match self.overload(&constructors, &call.arguments, true) {
            Some(constructor) => {
                drop(self.run(constructor, Some(Value::Record(id)), &call.arguments, &[])?)
            }
            None if self.is(Language::Rust) => {
                for (index, argument) in call.arguments.iter().enumerate() {
                    self.memory
                        .store(Place { id, index }, argument.value.clone());
                }
            }
            None => {}
        }
        Ok(Value::Record(id))
    }

    /// Runs the body of a function. `captured` are the variables that a closure sees.
    pub(crate) fn run(
        &mut self,
        function: &'p Function,
        this: Option<Value>,
        arguments: &[Argument<'p>],
        captured: &[(Name, Place)],
    ) -> Flow {
        let Some(body) = &function.body else {
            return Ok(Value::UNKNOWN);
        };
        if self.frame.depth >= limits::DEPTH {
            return Err(Exit::Limit("calls nest too deeply"));
        }
        self.ran.insert(function.at);
        let receiver = arguments.first().filter(|_| function.has_receiver);
        let object = this.as_ref().or(receiver.map(|argument| &argument.value));
        let frame = Frame {
            base: self.variables.len(),
            this: object.and_then(Value::as_record),
            owner: function.owner.clone(),
            depth: self.frame.depth + 1,
            wants_value: false,
            first_step: self.watcher.steps.len(),
            settings: self.watcher.counts.settings,
        };
        let caller = std::mem::replace(&mut self.frame, frame);
        let (line, doubts) = (self.watcher.line, self.doubts.len());
        let flow = self.scoped(|machine| {
            machine.variables.extend_from_slice(captured);
            machine.bind_parameters(function, this, arguments)?;
            machine.eval(body)
        });
        let doubt = self.doubts.drain(doubts.min(self.doubts.len())..).next();
        self.frame = caller;
        let value = match (flow, doubt) {
            (Ok(_) | Err(Exit::Return(_) | Exit::Fail(_)), Some(doubt)) => {
                Value::Unknown(doubt.why)
            }
            (Err(Exit::Return(value)), _) => value,
            (Ok(value), _) if self.is(Language::Rust) => value,
            (Ok(_), _) => Value::Null,
            (Err(Exit::Goto(_) | Exit::Break | Exit::Continue), _) => {
                let fault = "a jump in this function cannot be followed";
                self.watcher.remark(function.at, Topic::Unreadable, fault);
                Value::UNKNOWN
            }
            (Err(exit), _) => return Err(exit),
        };
        self.watcher.line = line;
        Ok(Cell::new(value, self.slot(&function.returns)).value)
    }

    fn bind_parameters(
        &mut self,
        function: &'p Function,
        this: Option<Value>,
        arguments: &[Argument<'p>],
    ) -> Flow<()> {
        let mut parameters = function.parameters.iter();
        if let Some(this) = this.filter(|_| function.has_receiver)
            && let Some(receiver) = parameters.next()
        {
            self.bind(&receiver.name, this.into());
        }
        let mut in_order = arguments.iter().filter(|it| it.parameter.is_none());
        for parameter in parameters {
            let (name, slot) = (&parameter.name, self.slot(&parameter.ty));
            if parameter.storage == Storage::Rest {
                let rest = (&mut in_order).map(|it| Cell::new(it.value.clone(), slot).value);
                let rest = self.list(rest.collect());
                self.bind(name, rest.into());
                continue;
            }
            let by_name = (arguments.iter()).find(|it| it.parameter.as_ref() == Some(name));
            let argument = by_name.or_else(|| in_order.next());
            if let (Some(place), Type::Reference) =
                (argument.and_then(|it| it.place), &parameter.ty)
            {
                self.variables.push((name.clone(), place));
                continue;
            }
            let value = match argument {
                Some(argument) => self.cast(&parameter.ty, argument.value.clone()),
                None => self.default_of(parameter)?,
            };
            self.bind(name, Cell::new(value, slot));
        }
        Ok(())
    }

    /// The value of a parameter for which there is no argument.
    fn default_of(&mut self, parameter: &'p Variable) -> Flow {
        let is_needed = self.frame.depth == 1 && matches!(&*parameter.name, "dc" | "spi");
        match (self.program.resolve(&parameter.ty), &parameter.value) {
            (Type::Pointer(target), None)
                if matches!(self.program.resolve(target), Type::Named(_)) =>
            {
                match self.blank(target, Some(&parameter.name))? {
                    record @ Value::Record(_) if self.is(Language::C) => {
                        Ok(Value::Pointer(self.memory.add(Object::of([record.into()]))))
                    }
                    other => Ok(other),
                }
            }
            // Go's zero values are what default arguments are elsewhere.
            (Type::Named(class), None)
                if self.is(Language::Go) && self.program.classes.contains_key(class) =>
            {
                let note = format!("{} is taken to be empty", quote(&parameter.name));
                self.watcher.remark(parameter.at, Topic::Assumed, note);
                self.first_value(parameter, true)
            }
            // A driver cannot work without these, whatever the default says.
            (_, Some(default)) if is_needed && matches!(default.kind, Kind::Null) => {
                Ok(Value::UNKNOWN)
            }
            _ => self.first_value(parameter, false),
        }
    }
}
