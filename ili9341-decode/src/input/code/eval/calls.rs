//! Finds the function that a call means.

use std::rc::Rc;

use super::{
    machine::{Argument, Call, Flow, Machine},
    memory::Slot,
    value::{Cause, Closure, Id, Unknown, Value},
};
use crate::input::{
    code::{
        ir::{At, Expr, Item, Key, Kind, Name, Storage, Width},
        meaning::Meaning,
        program::{Function, Language},
        trace::Topic,
    },
    text::quote,
};

enum Target<'p> {
    /// Overloads, and the object that they are called on.
    Functions(Vec<&'p Function>, Option<Value>),
    Closure(Rc<Closure>),
    Class(Name),
    /// It has no definition. A method comes with its object.
    Missing(Option<Value>),
}

impl<'p> Machine<'p> {
    pub(super) fn call(&mut self, at: At, callee: &'p Expr, items: &'p [Item]) -> Flow {
        let (mut name, receiver) = match &callee.kind {
            Kind::Path(owner, name) => (name.clone(), owner.clone()),
            Kind::Field(base, name) => (name.clone(), base.label().cloned().unwrap_or_default()),
            _ => (callee.label().cloned().unwrap_or_default(), Name::default()),
        };
        let target = self.target(callee, &mut name)?;
        let mut call = Call {
            at,
            name,
            receiver,
            arguments: Vec::new(),
        };
        for item in items {
            let is_computed = !matches!(item.value.kind, Kind::Int(..) | Kind::Name(_));
            let wants_value = self.frame.wants_value
                || is_computed && {
                    let meaning = self.meaning(&call);
                    meaning.sends() || meaning == Meaning::Drawing
                };
            let found = self.wanting_value(wants_value, |this| this.locate(&item.value, false))?;
            let (expr, place) = (&item.value, found.place());
            let value = self.read(found, expr);
            let (values, parameter) = match &item.key {
                Key::Spread if value == Value::Null => continue,
                Key::Spread => (self.elements(&value).unwrap_or(vec![value.blurred()]), None),
                Key::Name(name) => (vec![value], Some(name.clone())),
                _ => (vec![value], None),
            };
            let place = place.filter(|_| !matches!(item.key, Key::Spread));
            let argument = |value| Argument {
                value,
                expr,
                place,
                parameter: parameter.clone(),
            };
            call.arguments.extend(values.into_iter().map(argument));
        }
        if let Some(meaning) = Meaning::given(&call.name, &self.options.calls) {
            return self.by_name(meaning, &call);
        }
        match target {
            Target::Functions(overloads, this) => {
                match self.overload(&overloads, &call.arguments, this.is_some()) {
                    Some(function) => self.by_definition(function, this, &call),
                    None if self.meaning(&call).sends() => self.by_name(
                        self.meanings[&(call.name.clone(), call.receiver.clone())],
                        &call,
                    ),
                    None => {
                        let message = format!(
                            "no single definition of {} fits this call",
                            quote(&call.name)
                        );
                        self.remark(at, Topic::Unreadable, message);
                        Ok(Value::UNKNOWN)
                    }
                }
            }
            Target::Closure(closure) => {
                let function = &self.program.functions[closure.function];
                self.run(
                    function,
                    closure.this.map(Value::Record),
                    &call.arguments,
                    &closure.variables,
                )
            }
            Target::Class(class) => self.construct(&class, &call),
            Target::Missing(object) => match self.built_in(&call, object)? {
                Some(value) => Ok(value),
                None => {
                    self.undefined.insert(call.name.clone());
                    let meaning = self.meaning(&call);
                    self.by_name(meaning, &call)
                }
            },
        }
    }

    pub(super) fn meaning(&mut self, call: &Call<'_>) -> Meaning {
        let key = (call.name.clone(), call.receiver.clone());
        *self.meanings.entry(key).or_insert_with(|| {
            self.used += 200;
            match Meaning::of(&call.name, &call.receiver, self.program.language) {
                // A touch controller is no other device to itself.
                Meaning::OtherDevice if self.chip.commands.is_empty() => Meaning::Write,
                meaning => meaning,
            }
        })
    }

    fn methods(&self, classes: &[Name], name: &str, this: Option<Value>) -> Option<Target<'p>> {
        let found = self.program.methods(classes, name);
        (!found.is_empty()).then_some(Target::Functions(found, this))
    }

    /// The functions of that name outside all classes.
    fn functions(&self, name: &Name) -> Target<'p> {
        let program = self.program;
        let is_free = |it: &&Function| {
            it.owner
                .as_ref()
                .is_none_or(|it| !program.classes.contains_key(it))
                && !it.has_receiver
        };
        let found: Vec<_> = program
            .functions_named(name)
            .filter(|it| it.body.is_some())
            .filter(is_free)
            .collect();
        match found.is_empty() {
            _ if program.classes.contains_key(name) => Target::Class(name.clone()),
            true => Target::Missing(None),
            false => Target::Functions(found, None),
        }
    }

    /// What a value does when it is called. A pointer to a function gives the call its `name`.
    fn callable(&self, value: Value, name: &mut Name) -> Target<'p> {
        match value {
            Value::Function(function, this) => {
                *name = function;
                let bound = this.and_then(|id| {
                    self.methods(&self.classes_of(id), name, Some(Value::Record(id)))
                });
                bound.unwrap_or_else(|| self.functions(name))
            }
            Value::Closure(closure) => Target::Closure(closure),
            Value::Class(class) => Target::Class(class),
            Value::Unknown(Unknown {
                name: Some(other),
                cause: Cause::Undefined,
            }) => {
                let has_meaning =
                    |it: &str| Meaning::of(it, "", self.program.language) != Meaning::Unknown;
                if !has_meaning(name) && has_meaning(&other) {
                    *name = other;
                }
                Target::Missing(None)
            }
            _ => Target::Missing(None),
        }
    }

    fn target(&mut self, callee: &'p Expr, name: &mut Name) -> Flow<Target<'p>> {
        let (program, this) = (self.program, self.frame.this.map(Value::Record));
        let owner = self.frame.owner.clone();
        Ok(match &callee.kind {
            Kind::Name(_) => match self.variable(name)? {
                Some(found) => {
                    let value = self.read(found, callee);
                    self.callable(value, name)
                }
                None if &**name == "Self" => self.functions(&owner.unwrap_or_default()),
                None => {
                    let classes = match (self.frame.this, owner) {
                        _ if !self.is(Language::C) => Vec::new(),
                        (Some(id), _) => self.classes_of(id),
                        (None, owner) => owner.map(|it| program.lineage(&it)).unwrap_or_default(),
                    };
                    let method = self
                        .methods(&classes, name, this)
                        .filter(|_| !classes.contains(name));
                    method.unwrap_or_else(|| self.functions(name))
                }
            },
            Kind::Path(class, _) => {
                let class = owner
                    .filter(|_| &**class == "Self")
                    .unwrap_or(class.clone());
                let is_own = program.aliases.contains_key(&class)
                    || matches!(&*class, "crate" | "super" | "self");
                let method = self.methods(
                    &program.lineage(&class),
                    name,
                    this.filter(|_| self.is(Language::C)),
                );
                method.unwrap_or_else(|| {
                    if is_own {
                        self.functions(name)
                    } else {
                        Target::Missing(None)
                    }
                })
            }
            Kind::Field(base, _) if matches!(&base.kind, Kind::Call(it, _) if it.label().is_some_and(|it| &**it == "super")) =>
            {
                let classes = owner
                    .map(|it| program.lineage(&it).split_off(1))
                    .unwrap_or_default();
                self.methods(&classes, name, this)
                    .unwrap_or(Target::Missing(None))
            }
            Kind::Field(base, _) => match self.container(base, false)? {
                Value::Record(id) => self.method_of(id, name),
                Value::Class(class) => self
                    .methods(&program.lineage(&class), name, None)
                    .unwrap_or(Target::Missing(None)),
                Value::Unknown(it)
                    if it.cause == Cause::Undefined
                        && it
                            .name
                            .as_ref()
                            .is_some_and(|it| program.aliases.contains_key(it)) =>
                {
                    self.functions(name)
                }
                // A method of an enum, or of a named type of number.
                object => {
                    let is_on_number = |it: &&Function| {
                        it.has_receiver
                            && it
                                .owner
                                .as_ref()
                                .is_some_and(|it| program.aliases.contains_key(it))
                    };
                    let found: Vec<_> =
                        program.functions_named(name).filter(is_on_number).collect();
                    match (&object, found.is_empty()) {
                        (Value::Int(_), false) => Target::Functions(found, Some(object)),
                        _ => Target::Missing(Some(object)),
                    }
                }
            },
            _ => {
                let value = self.eval(callee)?;
                self.callable(value, name)
            }
        })
    }

    fn method_of(&self, id: Id, name: &mut Name) -> Target<'p> {
        if let Some(place) = self.field(id, name) {
            let value = self.memory.load(place);
            if !self.is(Language::Rust) && value != Value::Unset {
                return self.callable(value, name);
            }
        }
        let this = Some(Value::Record(id));
        self.methods(&self.classes_of(id), name, this.clone())
            .unwrap_or(Target::Missing(this))
    }

    pub(super) fn overload(
        &self,
        all: &[&'p Function],
        arguments: &[Argument<'_>],
        is_bound: bool,
    ) -> Option<&'p Function> {
        if let [.., last] = all
            && (self.is(Language::Python) || all.len() == 1 && !self.is(Language::C))
        {
            return Some(last);
        }
        let fit = |function: &Function| {
            let parameters = &function.parameters
                [usize::from(function.has_receiver && is_bound).min(function.parameters.len())..];
            let needed = parameters
                .iter()
                .filter(|it| it.value.is_none() && it.storage != Storage::Rest)
                .count();
            let has_rest = parameters.iter().any(|it| it.storage == Storage::Rest);
            // In C, `f()` takes any arguments.
            let takes_any = has_rest
                || parameters.is_empty()
                    && all.len() == 1
                    && function.owner.is_none()
                    && self.is(Language::C);
            if arguments.len() < needed || arguments.len() > parameters.len() && !takes_any {
                return None;
            }
            let each = parameters.iter().zip(arguments).map(|(parameter, it)| {
                match (self.slot(&parameter.ty), &it.value) {
                    (Slot::Int(width), Value::Int(int)) => {
                        Some(2 + usize::from(width == int.width))
                    }
                    (Slot::Int(_), value) if value.refers_to_memory() => None,
                    (Slot::Pointer, Value::Int(int)) if int.value != 0 && all.len() > 1 => None,
                    (Slot::Pointer, Value::List(..) | Value::Pointer(_) | Value::Null) => Some(2),
                    _ => Some(1),
                }
            });
            Some(2 * each.sum::<Option<usize>>()? + usize::from(!has_rest))
        };
        let best = all.iter().filter_map(|it| fit(it)).max()?;
        let mut winners = all.iter().filter(|it| fit(it) == Some(best));
        winners.next().filter(|_| winners.next().is_none()).copied()
    }

    /// The conversion that a call such as `uint8_t(x)` or `byte(x)` stands for.
    pub(super) fn conversion(&self, call: &Call<'_>) -> Option<Slot> {
        let name = if &*call.name == "from" {
            &call.receiver
        } else {
            &call.name
        };
        match self.program.aliases.get(name) {
            _ if call.arguments.len() != 1 || self.is(Language::Python) => None,
            Some(ty) => Some(self.slot(ty)),
            None => Width::named(name)
                .filter(|_| call.receiver.is_empty() || &*call.name == "from")
                .map(Slot::Int),
        }
    }
}
