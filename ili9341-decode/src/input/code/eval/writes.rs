//! The bytes of a call that, by its name, sends a command, data or raw bytes.

use ili9341_spec::model::Payload;

use super::{
    machine::{Argument, Call, Flow, Machine},
    value::Value,
};
use crate::input::code::{
    ir::{Expr, Kind, Name, Type, Width},
    meaning::{self, PAUSE, Unit},
    trace::Action,
    words::Words,
};

impl<'p> Machine<'p> {
    pub(super) fn send_command(&mut self, call: &Call<'p>, wide: bool) -> Flow<bool> {
        let mut arguments = self.payload(call);
        let pause = arguments.pop_if(|it| {
            it.parameter
                .as_ref()
                .is_some_and(|it| Words::of(it).has(PAUSE))
        });
        // fbtft's `write_reg` puts the count before the opcode. No command so low takes parameters.
        if let [count, rest @ ..] = &arguments[..]
            && count.value.as_count() == Some(rest.len())
            && rest
                .iter()
                .all(|it| matches!(it.value, Value::Int(_) | Value::Unknown(_)))
            && !self.chip.commands.is_empty()
            && matches!(count.expr.kind, Kind::Binary(..) | Kind::Int(_, _, None))
            && (1..0x20).contains(&rest.len())
            && rest[0].value.as_int() != Some(0)
        {
            arguments.remove(0);
            self.sent_alone.insert(call.name.clone());
        }
        let is_one = |it: &Argument<'_>| it.value.as_int() == Some(1);
        let bytes = match &arguments[..] {
            [
                Argument {
                    value: Value::List(..) | Value::Pointer(_),
                    ..
                },
                one,
                rest @ ..,
            ] if is_one(one) => self
                .bytes_of(&arguments[..2], false)
                .zip(self.bytes_of(rest, wide)),
            [
                Argument {
                    value: Value::List(..) | Value::Pointer(_),
                    ..
                },
                ..,
            ] => {
                // A length may count the opcode or not, so it must be that of the whole array.
                let whole = self.length(&arguments[0].value);
                self.bytes_of(&arguments, false)
                    .filter(|it| it.len() <= 32 && Some(it.len()) == whole)
                    .zip(Some(Vec::new()))
            }
            [
                Argument {
                    value: Value::Unknown(_),
                    expr:
                        Expr {
                            kind: Kind::AddressOf(_),
                            ..
                        },
                    ..
                },
                ..,
            ] => None,
            [first, rest @ ..] => self
                .split([first.value.clone()].into_iter(), false)
                .zip(self.bytes_of(rest, wide)),
            [] => None,
        };
        let Some(bytes) = bytes
            .map(|(one, two)| [one, two].concat())
            .filter(|it| !it.is_empty())
        else {
            return Ok(false);
        };
        if let Some(opcode @ ..0) = bytes[0].as_int() {
            // ESP-IDF sends no opcode for -1.
            let is_data = opcode == -1 && call.name.starts_with("esp_lcd_");
            bytes[1..]
                .iter()
                .filter(|_| is_data)
                .for_each(|it| self.parameter(call.at, it));
            return Ok(is_data);
        }
        if arguments.get(1..).is_some_and(|rest| {
            rest.len() == 2
                && rest
                    .iter()
                    .any(|it| matches!(it.value, Value::List(..) | Value::Pointer(_) | Value::Null))
        }) {
            self.given_buffer.insert(call.name.clone());
        }
        self.named_sends += 1;
        self.opcode(call.at, &bytes[0])?;
        let mut parameters = &bytes[1..];
        let is_plain = |it: &Argument<'_>| {
            it.parameter.is_none() && matches!(it.value, Value::Int(_) | Value::Unknown(_))
        };
        if let (Some(first), true) = (
            parameters.first().and_then(Value::as_int),
            arguments.iter().all(is_plain) && !wide,
        ) {
            // Whether this is a count shows only when all calls have been seen.
            let fits = first as usize == parameters.len() - 1;
            self.emit(
                call.at,
                Action::MaybeCount(first as u8, fits, call.name.clone()),
            );
            parameters = &parameters[1..];
        } else if arguments.len() == 1 {
            self.sent_alone.insert(call.name.clone());
        }
        parameters.iter().for_each(|it| self.parameter(call.at, it));
        (self.pins.dc, self.dc_writes_at_command) = (None, Some(self.dc_writes));
        Ok(pause.is_none_or(|it| {
            self.wait(
                &Call {
                    arguments: vec![it],
                    name: call.name.clone(),
                    receiver: Name::default(),
                    at: call.at,
                },
                Unit::Customary,
            )
        }))
    }

    /// Whether the opcode is that of a read command.
    pub(super) fn is_answered(&self, opcode: u8) -> bool {
        let command = self.chip.command_at(opcode);
        command.is_some_and(|it| matches!(it.payload, Payload::Read { .. }))
    }

    /// A call such as `read_register(0x0B, &reply, 1)`, if the chip answers that opcode.
    pub(super) fn send_read(&mut self, call: &Call<'p>) -> Flow<bool> {
        let words = Words::of(&call.name);
        let opcode = self
            .payload(call)
            .first()
            .map(|it| it.value.clone())
            .filter(|it| {
                let opcode = it.as_int().and_then(|it| it.try_into().ok());
                opcode.is_some_and(|it| self.is_answered(it))
                    && words.has("read rd")
                    && words.has(meaning::COMMAND)
            });
        let Some(opcode) = opcode else {
            return Ok(false);
        };
        self.forget_outputs(call);
        self.named_sends += 1;
        self.opcode(call.at, &opcode).map(|()| true)
    }

    pub(super) fn send_data(&mut self, call: &Call<'p>, wide: bool) -> bool {
        let arguments = self.payload(call);
        let bytes = match &arguments[..] {
            [] => None,
            // The two halves of a 16-bit bus: one parameter, or a whole pixel.
            [high, low]
                if wide && high.value.as_int().is_some() && low.value.as_int().is_some() =>
            {
                let skipped = usize::from(!self.is_in_pixels());
                self.bytes_of(&arguments[skipped..], false)
                    .filter(|_| skipped == 0 || high.value.as_int() == Some(0))
            }
            _ => self.bytes_of(&arguments, wide),
        };
        self.named_sends += u64::from(bytes.is_some());
        bytes
            .inspect(|bytes| bytes.iter().for_each(|it| self.parameter(call.at, it)))
            .is_some()
    }

    pub(super) fn send_raw(&mut self, call: &Call<'p>, wide: bool) -> Flow<bool> {
        let mut arguments = self.payload(call);
        if let Some(level) = call
            .arguments
            .iter()
            .find_map(level_named_by)
            .filter(|_| call.arguments.len() > 1)
        {
            arguments.retain(|it| level_named_by(it).is_none());
            self.pins.dc = Some(level);
        }
        // What comes before a buffer, and is no number, says which bus is meant.
        if let [bus, buffer, ..] = &arguments[..]
            && matches!(bus.value, Value::Unknown(_))
            && matches!(buffer.value, Value::List(..) | Value::Pointer(_))
            && self.pins.dc.is_some()
            && Words::of(&call.name).has("spi")
            && !matches!(bus.expr.kind, Kind::Cast(..))
            && arguments.len() > 2
            && arguments[2].value.as_int().is_some()
        {
            arguments.remove(0);
        }
        match (&*call.name, arguments.len()) {
            ("shiftOut", 4) => drop(arguments.drain(..3)),
            // The length, and then a timeout.
            (_, 3)
                if matches!(
                    arguments[0].value,
                    Value::List(..) | Value::Pointer(_) | Value::Null
                ) || matches!(arguments[0].expr.kind, Kind::Cast(Type::Pointer(_), _)) =>
            {
                match arguments[1].value {
                    Value::Int(_) => drop(arguments.pop()),
                    _ => drop(arguments.remove(1)),
                }
            }
            // A byte, and where to put the reply.
            (_, 2)
                if arguments[0].value.as_int().is_some()
                    && matches!(arguments[1].expr.kind, Kind::AddressOf(_))
                    && arguments[1].expr.label().is_some_and(|it| {
                        Words::of(it).has("rx reply dummy temp tmp received")
                    }) =>
            {
                drop(arguments.pop())
            }
            // No buffer for the reply, as in Go's `Tx(write, nil)`.
            (_, count @ 2..) if arguments[count - 1].value == Value::Null => drop(arguments.pop()),
            (_, 1) if matches!(&*call.name, "transfer" | "Transfer" | "SPI_SendData8") => {
                arguments[0].value = arguments[0].value.clone().convert(Width::BYTE)
            }
            _ => {}
        }
        let is_buffer = arguments.iter().any(|it| it.value.as_int().is_none());
        match self
            .bytes_of(&arguments, wide)
            .filter(|_| arguments.len() == 1 || is_buffer)
        {
            Some(bytes) => self.raw(call.at, &bytes).map(|()| true),
            None => Ok(false),
        }
    }
}

/// The level of D/C that a constant such as `COMMAND` or `LCD_DATA` stands for.
pub(super) fn level_named_by(argument: &Argument<'_>) -> Option<bool> {
    let name = argument
        .expr
        .label()
        .filter(|it| !it.contains(|c: char| c.is_ascii_lowercase()))?;
    let words = Words::of(name);
    let is_flag = matches!(argument.value, Value::Unknown(_))
        || matches!(argument.value.as_int(), Some(0 | 1));
    (is_flag
        && words.only("cmd command data lcd tft spi is type mode dc")
        && words.has("cmd command") != words.has("data"))
    .then(|| words.has("data"))
}
