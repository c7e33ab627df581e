//! Globals, static variables, and names that have no definition.

use super::places::Found;
use super::{
    machine::{Flow, Frame, Machine},
    memory::{Cell, Object},
    value::{Cause, Int, Place, Value},
};
use crate::input::code::{
    ir::{At, Name, Storage, Variable, Width},
    mnemonic,
    trace::Step,
};

impl<'p> Machine<'p> {
    /// The global in the first of `owners` that has it. With `or_any`, else one outside all classes.
    pub(super) fn global(
        &mut self,
        name: &Name,
        owners: &[Name],
        or_any: bool,
    ) -> Flow<Option<Found>> {
        let program = self.program;
        let all = || {
            program
                .globals_named(name)
                .iter()
                .map(|it| &program.globals[*it])
        };
        self.spend(all().len() * (1 + owners.len()))?;
        let of = |owner: Option<&Name>| {
            all()
                .filter(|it| it.owner.as_ref() == owner)
                .collect::<Vec<_>>()
        };
        let scopes = owners.iter().map(Some).chain(or_any.then_some(None));
        let found = scopes.map(of).find(|it| !it.is_empty()).unwrap_or_else(|| {
            let in_namespace = |it: &&Variable| {
                it.owner
                    .as_ref()
                    .is_some_and(|it| !program.classes.contains_key(it))
            };
            all().filter(in_namespace).filter(|_| or_any).collect()
        });
        let global = match found[..] {
            [] => return Ok(None),
            [global] => global,
            _ => return Ok(Some(Found::Value(Value::unknown(name, Cause::RunTime)))),
        };
        let frame = Frame {
            base: self.variables.len(),
            owner: global.owner.clone(),
            ..Frame::default()
        };
        let caller = std::mem::replace(&mut self.frame, frame);
        let place = self.static_variable(global);
        self.frame = caller;
        Ok(Some(Found::Global(place?)))
    }

    /// A global or static variable, which takes its first value when it is first used.
    pub(super) fn static_variable(&mut self, variable: &'p Variable) -> Flow<Place> {
        let key = (variable.at, variable.name.clone());
        if let Some(place) = self.statics.get(&key) {
            return Ok(*place);
        }
        let was_lasting = self.memory.make_lasting(true);
        let place = self.memory.add(Object::of([Cell::new(
            Value::UNKNOWN,
            self.slot(&variable.ty),
        )]));
        self.statics.insert(key, place);
        let (doubts, line, first_step) = (
            std::mem::take(&mut self.doubts),
            self.line,
            self.steps.len(),
        );
        let is_zero =
            variable.storage == Storage::Static && !self.set_elsewhere.contains(&variable.name);
        let value = self.first_value(variable, is_zero);
        // A constructor of a global, such as `Adafruit_ILI9341 tft(10, 9)`, has no bus yet.
        let made = self.steps.split_off(first_step);
        if made.iter().any(Step::is_byte) {
            self.steps.extend(made);
        }
        self.memory
            .store(place, value.clone().unwrap_or(Value::UNKNOWN));
        self.memory.make_lasting(was_lasting);
        (self.doubts, self.line) = (doubts, line);
        value.map(|_| place)
    }

    /// A variable whose declaration is not at hand.
    pub(super) fn undeclared(&mut self, name: &Name) -> Place {
        let was_lasting = self.memory.make_lasting(true);
        let place = self.memory.add(Object::of([Value::Unset.into()]));
        self.memory.make_lasting(was_lasting);
        self.statics.insert((At::default(), name.clone()), place);
        place
    }

    /// The value of a name that is no variable.
    pub(super) fn meaning_of_name(&mut self, at: At, owner: &str, name: &Name) -> Value {
        match self
            .frame
            .owner
            .as_ref()
            .filter(|_| &**name == "Self")
            .unwrap_or(name)
        {
            class if self.program.classes.contains_key(class) => Value::Class(class.clone()),
            _ if self.program.functions_named(name).next().is_some() => {
                Value::Function(name.clone(), None)
            }
            _ => self.undefined_name(at, owner, name),
        }
    }

    pub(super) fn undefined_name(&mut self, at: At, owner: &str, name: &Name) -> Value {
        let int = |value, is_mnemonic| {
            Value::Int(Int {
                at,
                name: Some(name.clone()),
                is_mnemonic,
                ..Int::new(value, Width::ANY)
            })
        };
        match (owner, &**name) {
            ("time", "Second") => return Value::Time(1.0),
            ("time", "Millisecond") => return Value::Time(1e-3),
            ("time", "Microsecond") => return Value::Time(1e-6),
            ("time", "Nanosecond") => return Value::Time(1e-9),
            (_, "NULL" | "None" | "nil") => return Value::Null,
            (_, "__name__") => {
                return Value::Text(if self.is_application { "__main__" } else { "" }.into());
            }
            (_, "LOW" | "Low" | "FALSE" | "GPIO_PIN_RESET" | "Bit_RESET" | "ESP_OK" | "HAL_OK") => {
                return int(0, false);
            }
            (_, "HIGH" | "High" | "TRUE" | "GPIO_PIN_SET" | "Bit_SET") => return int(1, false),
            _ => {}
        }
        // Arduino's binary constants, such as `B01001000`.
        let bits = name.strip_prefix('B').filter(|it| it.len() == 8);
        if let Some(value) = bits.and_then(|it| i64::from_str_radix(it, 2).ok()) {
            return int(value, false);
        }
        self.used += 10;
        self.undefined.insert(name.clone());
        let is_commands = matches!(owner, "Command" | "Cmd" | "Instruction");
        let key: Name = if is_commands {
            format!("CMD_{name}").into()
        } else {
            name.clone()
        };
        let opcode = *self.mnemonics.entry(key).or_insert_with_key(|key| {
            self.used += 2000;
            mnemonic::opcode(self.chip, key)
        });
        opcode.map_or(Value::unknown(name, Cause::Undefined), |it| {
            int(it.into(), true)
        })
    }
}
