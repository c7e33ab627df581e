//! Bytes and pin levels on their way to the chip.

use std::time::Duration;

use ili9341_spec::model::Payload;

use super::{
    machine::{Call, Exit, Flow, Machine},
    memory::Slot,
    value::{Cause, Unknown, Value},
};
use crate::input::{
    code::{
        ir::{At, Expr, Kind, Name, Op},
        meaning::{Meaning, Signal},
        program::Language,
        table::{self, Element, Item},
        trace::{self, Action, Topic},
        words::Words,
    },
    text::quote,
};

impl<'p> Machine<'p> {
    pub(super) fn is_in_pixels(&self) -> bool {
        let command = self.pins.opcode.and_then(|it| self.chip.command_at(it));
        command.is_some_and(|it| it.payload == Payload::WritePixels)
    }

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
            self.emit(at, Action::Reset(true));
        }
        self.emit(at, Action::Command(opcode));
        Ok(())
    }

    pub(super) fn parameter(&mut self, at: At, value: &Value) {
        let why = match value {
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
        let topic = if why.cause == Cause::Undefined {
            Topic::Undefined
        } else {
            Topic::RunTimeValue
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
        if self.pins.select == Some(true) && self.sender.is_none() {
            self.remark(
                at,
                Topic::Unreadable,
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

    /// A call such as `digitalWrite(DC, LOW)`, `LCD_DC_Clr()` or `self.dc.value(0)`.
    pub(super) fn set_pin(&mut self, call: &Call<'p>) {
        self.used += 50;
        let (own, receiver) = (Words::of(&call.name), Words::of(&call.receiver));
        let is_general = own.has("gpio gpiod digital");
        let named = Signal::of(&receiver)
            .or(Signal::of(&own).filter(|it| !is_general || *it != Signal::Reset));
        let signal_of = |argument: &super::machine::Argument<'_>| {
            let carried = if let Value::Int(int) = &argument.value {
                int.name.clone()
            } else {
                argument.value.doubt().name
            };
            argument
                .expr
                .names()
                .into_iter()
                .chain(&carried)
                .find_map(|it| Signal::of(&Words::of(it)))
        };
        let by_word = match () {
            () if own.has("low lo clr clear off l 0 command cmd")
                || own.ends_with("c") && !own.has("d+c") =>
            {
                Some(false)
            }
            () if own.has("reset") && (is_general || named != Some(Signal::Reset)) => Some(false),
            () if own.has("high hi on h 1 data") || own.ends_with("d") => Some(true),
            () => None,
        };
        let last = call.arguments.last().filter(|last| {
            let is_pin = signal_of(last).is_some()
                && last
                    .expr
                    .label()
                    .is_some_and(|it| Words::of(it).has("pin gpio"));
            by_word.is_none()
                && !last.value.refers_to_memory()
                && !own.has("bits")
                && !is_pin
                && (named.is_some() || call.arguments.len() > 1)
        });
        let pins = &call.arguments[..call.arguments.len() - usize::from(last.is_some())];
        let signal = named.or_else(|| pins.iter().rev().find_map(signal_of));
        let level = match last {
            _ if own.has("mode init config configure dir direction toggle function pull output+pin setup switch") || own.only("pin") => None,
            Some(last) => self.truth(&last.value).ok(),
            None => by_word.or(own.has("set").then_some(true)),
        };
        match signal {
            // "On" may mean selected or high. Linux's descriptors count in logical levels.
            Some(signal @ (Signal::Select | Signal::Reset)) if own.has("on off gpiod dt") => {
                self.drive(call.at, signal, None)
            }
            Some(signal) => self.drive(call.at, signal, level),
            None if level.is_some() => {
                let pin = pins.last().and_then(|it| {
                    it.expr
                        .label()
                        .cloned()
                        .or(it.value.as_int().map(|it| it.to_string().into()))
                });
                let pin = pin.unwrap_or(call.receiver.clone());
                self.pins.others.retain(|it| it.0 != pin);
                self.pins.others.push((pin, level));
                self.pins
                    .others
                    .drain(..self.pins.others.len().saturating_sub(8));
            }
            None => {}
        }
    }

    fn drive(&mut self, at: At, signal: Signal, level: Option<bool>) {
        let level = level.filter(|_| self.doubts.is_empty());
        match signal {
            Signal::DataCommand => (self.pins.dc, self.pins.dc_is_named) = (level, true),
            Signal::Select => self.pins.select = level,
            Signal::Reset if self.has_sent() => {
                match (std::mem::replace(&mut self.pins.reset, level), level) {
                    (old, Some(new)) if old.unwrap_or(true) != new => {
                        self.emit(at, Action::Reset(!new))
                    }
                    (_, None) => self.remark(at, Topic::Hardware, "the reset pin may change here"),
                    _ => {}
                }
            }
            Signal::Reset => (self.pins.reset, self.pins.reset_is_used) = (level, true),
            Signal::Clock => {
                let was_low = std::mem::replace(&mut self.pins.clock, level) == Some(false);
                if was_low && level == Some(true) || level.is_none() && self.pins.dc.is_some() {
                    self.remark(at, Topic::Hardware, "bits are clocked out pin by pin here");
                }
            }
            Signal::Unrelated => {}
        }
    }

    /// Takes an assignment if it is to a pin or to a register of the microcontroller.
    pub(super) fn write_hardware(
        &mut self,
        target: &'p Expr,
        op: Option<Op>,
        value: &Value,
        source: &'p Expr,
    ) -> Flow<bool> {
        let (at, level) = (target.at, self.truth(value).ok());
        if let (Kind::Field(pin, name), Language::Python) = (&target.kind, self.program.language) {
            let signal = pin
                .label()
                .filter(|_| &**name == "value")
                .and_then(|it| Signal::of(&Words::of(it)));
            return Ok(signal.inspect(|it| self.drive(at, *it, level)).is_some());
        }
        let mut root = target;
        while let Kind::Field(inner, _)
        | Kind::Index(inner, _)
        | Kind::Deref(inner)
        | Kind::Cast(_, inner)
        | Kind::Binary(_, inner, _) = &root.kind
        {
            root = inner;
        }
        let is_register = match &root.kind {
            _ if !self.is(Language::C) => return Ok(false),
            Kind::Int(..) => true,
            Kind::Name(name) => match self
                .variable(name)?
                .and_then(|it| it.place())
                .and_then(|it| self.memory.cell(it))
            {
                None => {
                    name.starts_with(|c: char| c.is_ascii_uppercase())
                        && !name
                            .trim_end_matches("bits")
                            .contains(|c: char| c.is_ascii_lowercase())
                }
                Some(cell)
                    if cell.slot == Slot::Pointer && matches!(cell.value, Value::Unknown(_)) =>
                {
                    let last = target.label().map(|it| Words::of(it)).unwrap_or_default();
                    last.has("dr tdr")
                        || matches!(target.kind, Kind::Deref(_))
                            && last.has("reg ram cmd command data lcd")
                }
                // `sbit LCD_RS = P1^0;`, or Mbed's `DigitalOut dc`.
                Some(cell) if cell.slot == Slot::Any && std::ptr::eq(root, target) => false,
                Some(_) => return Ok(false),
            },
            _ => return Ok(false),
        };
        self.used += 30;
        let names: Vec<&Name> = target.names();
        let words = Words::of(&names.iter().map(|it| &***it).collect::<Vec<_>>().join("_"));
        if let Some(signal) = Signal::of(&words)
            .filter(|_| matches!(value.as_int(), Some(0 | 1)) && op.is_none() || is_register)
        {
            let by_mask = op.map(|op| Some(op == Op::BitOr).filter(|_| op != Op::BitXor));
            self.drive(
                at,
                signal,
                by_mask
                    .unwrap_or(level)
                    .filter(|_| !words.has("tris ddr dir bsrr brr")),
            );
            return Ok(true);
        }
        if !is_register {
            return Ok(false);
        }
        let masked = source
            .names()
            .into_iter()
            .find_map(|it| Signal::of(&Words::of(it)));
        match masked {
            _ if words.has("ddrb ddrc ddrd ddr moder dir tris spcr spsr cr rcc") => {}
            Some(signal) => {
                let level = op
                    .map(|it| it == Op::BitOr)
                    .filter(|_| op != Some(Op::BitXor));
                self.drive(at, signal, level.or(words.has("brr").then_some(false)));
            }
            None if words.has("spdr sspbuf txbuf txdata")
                || words.has("spi") && words.has("dr tdr data") =>
            {
                self.raw(
                    at,
                    &[value.clone().convert(crate::input::code::ir::Width::BYTE)],
                )?;
            }
            None if matches!(root.kind, Kind::Int(..))
                || words.has("dr tdr data dat ram reg cmd command fifo") =>
            {
                self.remark(
                    at,
                    Topic::Hardware,
                    "a register or an address is written here",
                );
            }
            // It may be the port of the D/C pin.
            None if words
                .has("porta portb portc portd porte portf port odr bsrr brr lat out gpio p") =>
            {
                self.pins.dc = None
            }
            None => return Ok(false),
        }
        Ok(true)
    }

    /// Reads a table that is passed to a function which is not at hand.
    pub(super) fn send_table(&mut self, call: &Call<'p>) -> bool {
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
            Err(cause) => return Ok(self.remark(at, Topic::Unreadable, format!("{name} {cause}"))),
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
