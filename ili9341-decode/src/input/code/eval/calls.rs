//! Finds the function that a call means.

use std::rc::Rc;

use super::machine::{Argument, Call, Flow, Machine};
use super::memory::Slot;
use super::value::{Cause, Closure, Id, Unknown, Value};
use crate::input::code::ir::{At, Expr, Item, Key, Kind, MACRO, Name, Storage, Variable, Width};
use crate::input::code::meaning::{Meaning, Verdict};
use crate::input::code::program::{Function, Language};
use crate::input::code::trace::Topic;
use crate::input::text::quote;

enum Target<'p> {
    /// Overloads, and the object that they are called on.
    Functions(Vec<&'p Function>, Option<Value>),
    Closure(Rc<Closure>),
    Class(Name),
    /// It has no definition. A method comes with its object.
    Missing(Option<Value>),
}

impl<'p> Machine<'p> {
    pub(crate) fn call(&mut self, at: At, callee: &'p Expr, items: &'p [Item]) -> Flow {
        let (mut name, receiver) = match &callee.kind {
            Kind::Path(owner, name) => (name.clone(), owner.clone()),
            Kind::Field(base, name) => (name.clone(), base.label().cloned().unwrap_or_default()),
            _ => (callee.label().cloned().unwrap_or_default(), Name::default()),
        };
        if let (MACRO, [named, body]) = (&*name, items) {
            return self.expand(&named.value, &body.value);
        }
        let target = self.target(callee, &mut name)?;
        let mut call = self.prepare(at, name, receiver, items)?;
        if let Some(verdict) = Verdict::given(&call.name, &self.options.calls) {
            call.verdict = verdict;
            return self.by_name(call);
        }
        match target {
            Target::Functions(overloads, this) => self.call_one_of(&overloads, this, call),
            Target::Closure(closure) => {
                let function = &self.program.functions[closure.function];
                let this = closure.this.map(Value::Record);
                self.run(function, this, &call.arguments, &closure.variables)
            }
            Target::Class(class) => self.construct(&class, &call),
            Target::Missing(object) => {
                if let Some(value) = self.built_in(&call, object)? {
                    return Ok(value);
                }
                self.undefined.insert(call.name.clone());
                let given = self.program.given.get(&call.name);
                let value = self.by_name(call)?;
                Ok(given.map_or(value, |given| Value::int(*given)))
            }
        }
    }

    /// Evaluates the arguments.
    fn prepare(&mut self, at: At, name: Name, receiver: Name, items: &'p [Item]) -> Flow<Call<'p>> {
        let (verdict, mut arguments) = (Verdict::of(&name, &receiver, items.len()), Vec::new());
        let sends = verdict.meaning.sends() || verdict.meaning == Meaning::Drawing;
        for Item { key, value: expr } in items {
            let is_computed = !matches!(expr.kind, Kind::Int(..) | Kind::Name(_));
            let wants_value = self.frame.wants_value || is_computed && sends;
            let found = self.wanting_value(wants_value, |this| this.locate(expr, false))?;
            let place = found.place().filter(|_| !matches!(key, Key::Spread));
            let value = self.read(found, expr);
            let (values, parameter) = match key {
                Key::Spread if value == Value::Null => continue,
                Key::Spread => (self.elements(&value).unwrap_or(vec![value.blurred()]), None),
                Key::Name(name) => (vec![value], Some(name.clone())),
                _ => (vec![value], None),
            };
            for value in values {
                let parameter = parameter.clone();
                arguments.push(Argument {
                    value,
                    expr,
                    place,
                    parameter,
                });
            }
        }
        Ok(Call {
            at,
            name,
            receiver,
            verdict,
            arguments,
            unused: Vec::new(),
        })
    }

    /// Runs the body of a C macro. `named` is the macro as a call.
    fn expand(&mut self, named: &'p Expr, body: &'p Expr) -> Flow {
        let Kind::Call(callee, items) = &named.kind else {
            return self.eval(body);
        };
        // Only the body's use of the arguments may have effects.
        let (trial, before) = (self.memory.begin(), self.watcher.mark());
        let name = callee.label().cloned().unwrap_or_default();
        let call = self.prepare(named.at, name, Name::default(), items);
        self.memory.undo(trial);
        self.watcher.steps.truncate(before.step);
        self.by_body(call?, None, |this, _| this.eval(body))
    }

    fn call_one_of(&mut self, all: &[&'p Function], this: Option<Value>, call: Call<'p>) -> Flow {
        if let Some(function) = self.overload(all, &call.arguments, this.is_some()) {
            let run = |machine: &mut Self, call: &Call<'p>| {
                machine.run(function, this, &call.arguments, &[])
            };
            return self.by_body(call, Some(function), run);
        }
        if call.verdict.meaning.sends() {
            return self.by_name(call);
        }
        let name = quote(&call.name);
        let message = format!("no single definition of {name} fits this call");
        self.watcher.remark(call.at, Topic::Unreadable, message);
        Ok(Value::UNKNOWN)
    }

    fn methods(&self, classes: &[Name], name: &str, this: Option<Value>) -> Option<Target<'p>> {
        let found = self.program.methods(classes, name);
        (!found.is_empty()).then_some(Target::Functions(found, this))
    }

    /// The functions of that name outside all classes.
    fn functions(&self, name: &Name) -> Target<'p> {
        let program = self.program;
        let is_class = |owner: &Name| program.classes.contains_key(owner);
        let mut found: Vec<_> = program.functions_named(name).collect();
        found.retain(|it| {
            it.body.is_some() && !it.has_receiver && !it.owner.as_ref().is_some_and(is_class)
        });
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
                let has_meaning = |name: &str| Meaning::of(name) != Meaning::Unknown;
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
        let is_alias = |name: &Option<Name>| name.iter().any(|it| program.aliases.contains_key(it));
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
                    let method = self.methods(&classes, name, this);
                    let method = method.filter(|_| !classes.contains(name));
                    method.unwrap_or_else(|| self.functions(name))
                }
            },
            Kind::Path(class, _) => {
                let class = self.resolve_self(class);
                let is_own = program.aliases.contains_key(&class)
                    || matches!(&*class, "crate" | "super" | "self");
                let this = this.filter(|_| self.is(Language::C));
                match self.methods(&program.lineage(&class), name, this) {
                    Some(method) => method,
                    None if is_own => self.functions(name),
                    None => Target::Missing(None),
                }
            }
            Kind::Field(base, _) if is_super(base) => {
                let bases = owner.map(|class| program.lineage(&class).split_off(1));
                let method = self.methods(&bases.unwrap_or_default(), name, this);
                method.unwrap_or(Target::Missing(None))
            }
            Kind::Field(base, _) => match self.container(base, false)? {
                Value::Record(id) => self.method_of(id, name),
                Value::Class(class) => {
                    let method = self.methods(&program.lineage(&class), name, None);
                    method.unwrap_or(Target::Missing(None))
                }
                Value::Unknown(module)
                    if module.cause == Cause::Undefined && is_alias(&module.name) =>
                {
                    self.functions(name)
                }
                // A method of an enum, or of a named type of number.
                object => {
                    let mut found: Vec<_> = program.functions_named(name).collect();
                    found.retain(|function| function.has_receiver && is_alias(&function.owner));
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

    pub(crate) fn overload(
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
            let bound = usize::from(function.has_receiver && is_bound);
            let parameters = function.parameters.get(bound..).unwrap_or_default();
            let is_needed = |it: &&Variable| it.value.is_none() && it.storage != Storage::Rest;
            let needed = parameters.iter().filter(is_needed).count();
            let has_rest = parameters.iter().any(|it| it.storage == Storage::Rest);
            // In C, `f()` takes any arguments.
            let is_c_function = all.len() == 1 && function.owner.is_none() && self.is(Language::C);
            let takes_any = has_rest || parameters.is_empty() && is_c_function;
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
            // A function of the input hides a namesake in the file beside it.
            let is_own = function.at.file == 0;
            Some((each.sum::<Option<usize>>()?, !has_rest, is_own))
        };
        let best = all.iter().filter_map(|it| fit(it)).max()?;
        let mut winners = all.iter().filter(|it| fit(it) == Some(best));
        winners.next().filter(|_| winners.next().is_none()).copied()
    }

    /// The conversion that a call such as `uint8_t(x)` or `byte(x)` stands for.
    pub(crate) fn conversion(&self, call: &Call<'_>) -> Option<Slot> {
        let is_from = &*call.name == "from";
        let name = if is_from { &call.receiver } else { &call.name };
        match self.program.aliases.get(name) {
            _ if call.arguments.len() != 1 || self.is(Language::Python) => None,
            Some(ty) => Some(self.slot(ty)),
            None if call.receiver.is_empty() || is_from => Width::named(name).map(Slot::Int),
            None => None,
        }
    }
}

/// Whether it is Python's `super()`.
fn is_super(expr: &Expr) -> bool {
    matches!(&expr.kind, Kind::Call(callee, _) if callee.label().is_some_and(|it| &**it == "super"))
}
