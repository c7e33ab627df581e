//! Runs the body of a function, with its parameters.

use super::{
    machine::{Argument, Call, Exit, Flow, Frame, Machine},
    memory::{Cell, Object},
    value::{Place, Value},
};
use crate::input::{
    code::{
        ir::{Expr, Kind, Name, Storage, Type, Variable},
        limits,
        program::{Function, Language},
        trace::Topic,
    },
    text::quote,
};

impl<'p> Machine<'p> {
    pub(super) fn construct(&mut self, class: &Name, call: &Call<'p>) -> Flow {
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
    pub(super) fn run(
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
        let object = this.as_ref().or(arguments
            .first()
            .filter(|_| function.has_receiver)
            .map(|it| &it.value));
        let frame = Frame {
            base: self.variables.len(),
            this: if let Some(Value::Record(id)) = object {
                Some(*id)
            } else {
                None
            },
            owner: function.owner.clone(),
            depth: self.frame.depth + 1,
            wants_value: false,
        };
        let (caller, line, doubts) = (
            std::mem::replace(&mut self.frame, frame),
            self.line,
            self.doubts.len(),
        );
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
                self.remark(
                    function.at,
                    Topic::Unreadable,
                    "a jump in this function cannot be followed",
                );
                Value::UNKNOWN
            }
            (Err(exit), _) => return Err(exit),
        };
        self.line = line;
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
            let by_name = arguments
                .iter()
                .find(|it| it.parameter.as_ref() == Some(&parameter.name));
            let value = match (parameter.storage, &parameter.ty) {
                (Storage::Rest, _) => {
                    let slot = self.slot(&parameter.ty);
                    let rest = in_order
                        .by_ref()
                        .map(|it| Cell::new(it.value.clone(), slot).value)
                        .collect();
                    let rest = self.list(rest);
                    self.bind(&parameter.name, rest.into());
                    continue;
                }
                (_, ty) => match (by_name.or_else(|| in_order.next()), ty) {
                    (
                        Some(Argument {
                            place: Some(place), ..
                        }),
                        Type::Reference,
                    ) => {
                        self.variables.push((parameter.name.clone(), *place));
                        continue;
                    }
                    (Some(argument), _) => self.cast(ty, argument.value.clone()),
                    (None, _) => self.default_of(parameter)?,
                },
            };
            self.bind(&parameter.name, Cell::new(value, self.slot(&parameter.ty)));
        }
        Ok(())
    }

    /// The value of a parameter for which there is no argument.
    fn default_of(&mut self, parameter: &'p Variable) -> Flow {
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
                self.remark(
                    parameter.at,
                    Topic::Assumed,
                    format!("{} is taken to be empty", quote(&parameter.name)),
                );
                self.first_value(parameter, true)
            }
            // A driver cannot work without these, whatever the default says.
            (
                _,
                Some(Expr {
                    kind: Kind::Null, ..
                }),
            ) if self.frame.depth == 1 && matches!(&*parameter.name, "dc" | "spi") => {
                Ok(Value::UNKNOWN)
            }
            _ => self.first_value(parameter, false),
        }
    }
}
