//! Globals, static variables, and names that have no definition.

use super::machine::{Flow, Frame, Machine};
use super::memory::{Cell, Object};
use super::places::Found;
use super::value::{Cause, Int, Place, Value};
use crate::input::code::ir::{At, Name, Storage, Variable, Width};
use crate::input::code::{mnemonic, trace::Step};

impl<'p> Machine<'p> {
    /// The global in the first of `owners` that has it. With `or_any`, else one outside all classes.
    pub(crate) fn global(
        &mut self,
        name: &Name,
        owners: &[Name],
        or_any: bool,
    ) -> Flow<Option<Found>> {
        let program = self.program;
        let all = || program.globals_named(name);
        self.spend(all().len() * (1 + owners.len()))?;
        let of =
            |owner: Option<&Name>| Vec::from_iter(all().filter(|it| it.owner.as_ref() == owner));
        let is_in_namespace =
            |it: &&Variable| or_any && it.owner.iter().any(|it| !program.classes.contains_key(it));
        let scopes = owners.iter().map(Some).chain(or_any.then_some(None));
        let found = scopes.map(of).find(|found| !found.is_empty());
        let found = found.unwrap_or_else(|| all().filter(is_in_namespace).collect());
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
    pub(crate) fn static_variable(&mut self, variable: &'p Variable) -> Flow<Place> {
        let key = (variable.at, variable.name.clone());
        if let Some(place) = self.statics.get(&key) {
            return Ok(*place);
        }
        let was_lasting = self.memory.make_lasting(true);
        let cell = Cell::new(Value::UNKNOWN, self.slot(&variable.ty));
        let place = self.memory.add(Object::of([cell]));
        self.statics.insert(key, place);
        let (doubts, line) = (std::mem::take(&mut self.doubts), self.watcher.line);
        let before = self.watcher.mark();
        let is_zero =
            variable.storage == Storage::Static && !self.set_elsewhere.contains(&variable.name);
        let value = self.first_value(variable, is_zero);
        // A constructor of a global, such as `Adafruit_ILI9341 tft(10, 9)`, has no bus yet.
        if !self.watcher.since(before.step).iter().any(Step::is_byte) {
            self.watcher.steps.truncate(before.step);
            self.watcher.guesses.truncate(before.guesses);
        }
        self.memory
            .store(place, value.clone().unwrap_or(Value::UNKNOWN));
        self.memory.make_lasting(was_lasting);
        (self.doubts, self.watcher.line) = (doubts, line);
        value.map(|_| place)
    }

    /// A variable whose declaration is not at hand.
    pub(crate) fn undeclared(&mut self, name: &Name) -> Place {
        let was_lasting = self.memory.make_lasting(true);
        let place = self.memory.add(Object::of([Value::Unset.into()]));
        self.memory.make_lasting(was_lasting);
        self.statics.insert((At::default(), name.clone()), place);
        place
    }

    /// The value of a name that is no variable.
    pub(crate) fn meaning_of_name(&mut self, at: At, owner: &str, name: &Name) -> Value {
        let class = self.resolve_self(name);
        if self.program.classes.contains_key(&class) {
            Value::Class(class)
        } else if self.program.functions_named(name).next().is_some() {
            Value::Function(name.clone(), None)
        } else {
            self.undefined_name(at, owner, name)
        }
    }

    pub(crate) fn undefined_name(&mut self, at: At, owner: &str, name: &Name) -> Value {
        let int = |value, is_mnemonic| {
            let mut int = Int::new(value, Width::ANY);
            int.is_mnemonic = is_mnemonic;
            int.written(at, Some(name.clone()))
        };
        if let Some(given) = self.program.given.get(name) {
            return int(*given, false);
        }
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
        let is_new = self.undefined.insert(name.clone());
        self.used += if is_new { 2000 } else { 10 };
        let is_command = matches!(owner, "Command" | "Cmd" | "Instruction");
        let spelled = [if is_command { "CMD_" } else { "" }, name].concat();
        let opcode = mnemonic::opcode(self.chip, &spelled).map(|it| int(it.into(), true));
        opcode.unwrap_or(Value::unknown(name, Cause::Undefined))
    }
}
