//! Bytes on their way to the chip, from calls and from tables.

use std::time::Duration;

use ili9341_spec::model::Payload;

use super::{
    machine::{Call, Exit, Flow, Machine},
    value::{Cause, Unknown, Value},
};
use crate::input::{
    code::{
        ir::At,
        meaning::Meaning,
        table::{self, Element, Item},
        trace::{self, Action, Topic},
    },
    text::quote,
};

impl<'p> Machine<'p> {
    pub(super) fn opcode(&mut self, at: At, value: &Value) -> Flow<()> {
        let Value::Int(int) = value else {
            match value.doubt() {
                Unknown {
                    name: Some(name),
                    cause: Cause::Undefined,
                } => self.remark(at, Topic::Undefined, &*name),
                why => self.undecided(at, &why),
            }
            return Ok(());
        };
        let opcode = int.value as u8;
        self.has_woken |= self
            .chip
            .command_at(opcode)
            .is_some_and(|it| it.name == "sleep_out");
        if self.is_drawing
            && self
                .chip
                .command_at(opcode)
                .is_some_and(|it| it.payload == Payload::WritePixels)
        {
            return Err(Exit::Drawing);
        }
        let at = if int.at.file == 0 && int.at.line > 0 {
            int.at
        } else {
            at
        };
        if let Some(name) = int.name.as_ref().filter(|_| int.is_mnemonic) {
            self.remark(at, Topic::Mnemonic, format!("{name} as {opcode:02X}h"));
        }
        if !self.has_sent() && self.pins.reset == Some(false) {
            self.emit(self.reset_at, Action::Reset(true));
        }
        self.spent_at_opcode = self.spent();
        self.emit(at, Action::Command(opcode));
        Ok(())
    }

    pub(super) fn parameter(&mut self, at: At, value: &Value) {
        let why = match value {
            _ if (value.as_int().is_none() || !self.doubts.is_empty()) && self.is_in_pixels() => {
                return self.leave_out_pixels(at);
            }
            Value::Int(int) if !int.is_mnemonic => {
                return self.emit(at, Action::Byte(int.value as u8));
            }
            Value::Int(int) => Unknown {
                name: int.name.clone(),
                cause: Cause::Undefined,
            },
            other => other.doubt(),
        };
        self.emit(at, Action::UnknownByte);
        self.unknown_value(at, &why);
    }

    pub(super) fn unknown_value(&mut self, at: At, why: &Unknown) {
        let topic = match why.cause {
            Cause::Undefined => Topic::Undefined,
            Cause::PastEnd => return self.undecided(at, why),
            _ => Topic::RunTimeValue,
        };
        self.remark(at, topic, why.name.as_deref().unwrap_or_default());
    }

    pub(super) fn pause(&mut self, at: At, pause: Duration) {
        if !pause.is_zero() {
            self.emit(at, Action::Delay(pause));
        }
    }

    /// Bytes on the bus, which the D/C pin marks as commands or as data.
    pub(super) fn raw(&mut self, at: At, bytes: &[Value]) -> Flow<()> {
        let is_sure = self.sender.is_none() || !self.was_selected;
        if self.pins.select == Some(true) && is_sure && !bytes.is_empty() {
            self.remark(
                at,
                Topic::WrongLevel,
                "chip select is high here, so the display ignores this write",
            );
            return Ok(());
        }
        for byte in bytes {
            let by_name = self.sender.and_then(|(meaning, start)| match meaning {
                Meaning::Command { .. } => {
                    (!trace::has_commands(&self.steps[start.min(self.steps.len())..]))
                        .then_some(false)
                }
                _ => Some(true),
            });
            match self.pins.dc.or(by_name).or_else(|| self.only_pin(at)) {
                Some(true) => self.parameter(at, byte),
                Some(false) => self.opcode(at, byte)?,
                None => self.remark(
                    at,
                    Topic::Hardware,
                    "the level of the D/C pin is not known at this write",
                ),
            }
        }
        Ok(())
    }

    /// The level of the one pin that the code drives, if no pin has the name of D/C.
    fn only_pin(&mut self, at: At) -> Option<bool> {
        let [(name, Some(level))] = &self.pins.others[..] else {
            return None;
        };
        let (level, note) = (*level, format!("pin {} is taken for D/C", quote(name)));
        // Chip select would be low for every byte.
        let last_is_command = self
            .steps
            .iter()
            .rev()
            .take(64)
            .filter(|it| it.is_byte())
            .take(4)
            .filter(|it| it.opcode().is_some())
            .count()
            == 4;
        if self.pins.dc_is_named || level && !self.has_sent() || !level && last_is_command {
            return None;
        }
        self.remark(at, Topic::Assumed, note);
        Some(level)
    }

    /// Reads a table that is passed to a function which is not at hand.
    pub(super) fn send_table(&mut self, call: &Call<'p>) -> bool {
        let already_read = self.tables_read.clone();
        for (index, argument) in call.arguments.iter().enumerate() {
            let Element::List(elements) = self.snapshot(&argument.value, 0) else {
                continue;
            };
            let next = call
                .arguments
                .get(index + 1)
                .filter(|it| it.parameter.is_none());
            if next
                .and_then(|it| it.value.as_count())
                .is_some_and(|it| it < elements.len())
            {
                continue;
            }
            self.used += 200 * elements.len() as u64;
            let name = argument.expr.label().map_or("", |it| &**it);
            if let Some(reading) = table::read(name, &elements, self.chip, 2) {
                return self.send_reading(call.at, name, reading).is_ok();
            }
        }
        // A table that is only handed on, as within a driver's descriptor, has not been walked.
        self.tables_read = already_read;
        false
    }

    pub(super) fn send_reading(
        &mut self,
        at: At,
        name: &str,
        reading: Result<table::Reading, String>,
    ) -> Flow<()> {
        let name = if name.is_empty() {
            "the table".into()
        } else {
            quote(name)
        };
        let table::Reading { format, items } = match reading {
            Ok(reading) => reading,
            Err(cause) => {
                self.remark(at, Topic::Unreadable, format!("{name} {cause}"));
                return Ok(());
            }
        };
        self.remark(at, Topic::Table, format!("{name} is read as {format}"));
        for item in items {
            match item {
                Item::Command(opcode) => self.opcode(at, &value_of(&opcode))?,
                Item::Parameter(byte) => self.parameter(byte.at().unwrap_or(at), &value_of(&byte)),
                Item::Pause(at, Some(pause)) => self.pause(at, pause),
                Item::Pause(at, None) => {
                    self.remark(at, Topic::Unreadable, "this record asks for a pause whose length is in the loop that sends the table");
                }
            }
        }
        Ok(())
    }

    /// A value as the reader of tables takes it.
    pub(super) fn snapshot(&mut self, value: &Value, depth: usize) -> Element {
        match value {
            _ if depth > 3 || self.spend(1).is_err() => Element::Other,
            Value::Int(int) => {
                let global = int
                    .name
                    .as_ref()
                    .and_then(|it| self.program.globals_named(it).first());
                let family = global.and_then(|it| match self.program.globals[*it].storage {
                    crate::input::code::ir::Storage::Enum(at) => Some(at),
                    _ => None,
                });
                Element::Number(table::Number {
                    value: int.value,
                    at: int.at,
                    name: int.name.clone(),
                    is_mnemonic: int.is_mnemonic,
                    family,
                })
            }
            Value::Unknown(Unknown { name, cause }) => {
                Element::Unknown(name.clone(), *cause == Cause::Undefined)
            }
            Value::Null => Element::List(Vec::new()),
            Value::Record(id) => {
                let object = self.memory.object(*id).clone();
                let fields = object
                    .names
                    .into_iter()
                    .zip(&object.cells)
                    .map(|(name, cell)| (name, self.snapshot(&cell.value, depth + 1)));
                Element::Record(fields.collect())
            }
            _ => match self.elements(value).filter(|it| it.len() <= 8192) {
                Some(elements) => Element::List(
                    elements
                        .iter()
                        .map(|it| self.snapshot(it, depth + 1))
                        .collect(),
                ),
                None => Element::Other,
            },
        }
    }
}

fn value_of(element: &Element) -> Value {
    match element {
        Element::Number(it) => Value::Int(super::value::Int {
            at: it.at,
            name: it.name.clone(),
            is_mnemonic: it.is_mnemonic,
            ..super::value::Int::new(it.value, crate::input::code::ir::Width::ANY)
        }),
        Element::Unknown(Some(name), true) => Value::unknown(name, Cause::Undefined),
        Element::Unknown(Some(name), false) => Value::unknown(name, Cause::RunTime),
        _ => Value::UNKNOWN,
    }
}
