//! What a call does when only its name and its arguments tell.

use ili9341_spec::model::Payload;

use super::{
    machine::{Argument, Call, Exit, Flow, Machine},
    value::{Cause, Value},
};
use crate::input::{
    code::{
        ir::{Expr, Kind, Name, Type, Width},
        meaning::{self, DISPLAY, Meaning, PAUSE, Unit},
        program::Language,
        trace::{Action, Topic},
        words::Words,
    },
    text::quote,
};

impl<'p> Machine<'p> {
    pub(super) fn by_name(&mut self, meaning: Meaning, call: &Call<'p>) -> Flow {
        let (at, name) = (call.at, &call.name);
        self.spend(call.arguments.len())?;
        let is_read = match self.within_command(meaning) {
            Meaning::Command { wide } => self.send_command(call, wide)? || self.send_table(call),
            Meaning::Data { wide } => self.send_data(call, wide),
            // Code that leaves D/C to its functions sends no opcode by `spi_write_data`.
            Meaning::Raw { wide }
                if self.leaves_dc_to_functions()
                    && (Words::of(name).has("data") || &**name == "spiWrite") =>
            {
                self.send_data(call, wide)
            }
            Meaning::Raw { wide } => {
                self.send_raw(call, wide)?
                    || self.is_command_shaped(call) && self.send_command(call, false)?
            }
            Meaning::Write if self.is_command_shaped(call) => self.send_command(call, false)?,
            Meaning::Write => {
                let is_on_bus = self.pins.dc.is_some()
                    || call.arguments.iter().any(|it| level_named_by(it).is_some())
                    || self.sender.is_some();
                is_on_bus && self.send_raw(call, false)? || self.send_table(call)
            }
            Meaning::Delay(unit) => self.wait(call, unit),
            Meaning::Fatal => return Err(Exit::Fail(at)),
            Meaning::Pin => (self.set_pin(call), true).1,
            Meaning::Drawing
                if call
                    .arguments
                    .iter()
                    .all(|it| !matches!(it.value, Value::List(..)))
                    && self.is_screen_drawing(call) =>
            {
                (self.remark(at, Topic::Drawing, &**name), true).1
            }
            Meaning::Reset if self.has_sent() => false,
            Meaning::Reset | Meaning::Silent | Meaning::Query | Meaning::OtherDevice => {
                self.pins.reset_is_used |= meaning == Meaning::Reset;
                // It may be the call that selects the chip.
                self.pins.select = None;
                if meaning != Meaning::Silent {
                    self.forget_outputs(call);
                }
                self.remark(at, Topic::Ignored, &**name);
                let cause = if matches!(meaning, Meaning::Silent | Meaning::Reset) {
                    Cause::Status
                } else {
                    Cause::RunTime
                };
                return Ok(Value::unknown(name, cause));
            }
            Meaning::Unknown if sets_up_spidev(call) => return self.by_name(Meaning::Silent, call),
            Meaning::Unknown if self.send_read(call)? => {
                return Ok(Value::unknown(name, Cause::RunTime));
            }
            Meaning::Unknown | Meaning::Drawing if self.only_sets_level(call) => {
                (self.set_pin(call), true).1
            }
            // `mode.bits()` or `PAD_SPEED(2)`, where a number is wanted.
            Meaning::Unknown
                if self.frame.wants_value
                    && !Words::of(name).has("read rd")
                    && (call.arguments.is_empty()
                        || !name.contains(|c: char| c.is_ascii_lowercase())) =>
            {
                return self.by_name(Meaning::Query, call);
            }
            _ if self.send_table(call) => true,
            _ if self.makes_object(meaning, call) => {
                let may_send = Words::of(name).has(DISPLAY) || Words::of(name).has("init begin");
                self.remark(
                    at,
                    if may_send {
                        Topic::Created
                    } else {
                        Topic::Ignored
                    },
                    &**name,
                );
                return Ok(Value::unknown(
                    name,
                    if self.is(Language::C) {
                        Cause::Status
                    } else {
                        Cause::RunTime
                    },
                ));
            }
            _ => false,
        };
        if is_read {
            return Ok(Value::unknown(name, Cause::Status));
        }
        let is_data = matches!(meaning, Meaning::Data { .. })
            || matches!(meaning, Meaning::Raw { .. } | Meaning::Write)
                && self.pins.dc == Some(true);
        if is_data && self.is_in_pixels() {
            self.leave_out_pixels(at);
            return Ok(Value::unknown(name, Cause::Status));
        }
        let numbers = call.arguments.iter().filter_map(|it| {
            if let Value::Int(it) = &it.value {
                Some((it.at, it.value))
            } else {
                None
            }
        });
        self.leaked
            .extend(numbers.filter(|_| self.sender.is_some()));
        // Within a write, the buffer is what goes out.
        if !meaning.sends() && self.sender.is_none() {
            self.forget_outputs(call);
        }
        match meaning {
            Meaning::Command { .. }
            | Meaning::Data { .. }
            | Meaning::Raw { .. }
            | Meaning::Delay(_) => {
                let missing = call.arguments.iter().map(|it| it.value.doubt()).find(|it| {
                    it.cause == Cause::Undefined
                        && !it.name.as_deref().is_some_and(meaning::is_handle)
                });
                let branch = call
                    .arguments
                    .iter()
                    .map(|it| it.value.doubt())
                    .find(|it| matches!(it.cause, Cause::Branch | Cause::PastEnd));
                match missing.and_then(|it| it.name) {
                    _ if branch.is_some() => branch.iter().for_each(|it| self.undecided(at, it)),
                    Some(name) => self.remark(at, Topic::Undefined, &*name),
                    None => {
                        let verb = if meaning.sends() {
                            "what it sends"
                        } else {
                            "how long it waits"
                        };
                        self.remark(
                            at,
                            Topic::Unreadable,
                            format!("the arguments of {} do not show {verb}", quote(name)),
                        );
                    }
                }
            }
            _ => self.remark(at, Topic::UnknownCall, &**name),
        }
        Ok(Value::unknown(
            name,
            if meaning.sends() {
                Cause::Status
            } else {
                Cause::RunTime
            },
        ))
    }

    /// Whether the last opcode was sent by a function that sets D/C, and nothing has set it since.
    fn leaves_dc_to_functions(&self) -> bool {
        self.sender.is_none()
            && self.dc_writes_at_command == Some(self.dc_writes)
            && self.pins.others.is_empty()
    }

    pub(super) fn is_screen_drawing(&self, call: &Call<'_>) -> bool {
        let words = Words::of(&call.name);
        words.has(DISPLAY)
            || words.chip().is_some()
            || words
                .only("clear fill cls draw rect rectangle pixel line circle string text char color frame buffer buf all black")
    }

    /// Whether the call makes a pin, a bus or the like, before anything is sent.
    fn makes_object(&self, meaning: Meaning, call: &Call<'_>) -> bool {
        let words = Words::of(&call.name);
        let is_inherited = self.frame.this.is_some()
            && call.receiver.is_empty()
            && self
                .program
                .functions_named(&call.name)
                .any(|it| it.owner.is_some() && it.at.file > 0);
        if is_inherited
            && !self.has_sent()
            && meaning::is_init(&words)
            && call.arguments.iter().all(|it| !it.value.refers_to_memory())
        {
            return true;
        }
        let is_class =
            self.is(Language::Python) && call.name.starts_with(|c: char| c.is_ascii_uppercase());
        let is_driver = words.chip().is_some()
            || words.has(DISPLAY)
            || Words::of(&call.receiver).chip().is_some();
        is_class && !is_driver
            || &*call.name == "__init__"
            || meaning == Meaning::Create && !self.has_sent() && words.chip().is_none()
    }

    /// A function that is not at hand may write to the numbers that it is given a pointer to.
    fn forget_outputs(&mut self, call: &Call<'_>) {
        for argument in &call.arguments {
            if let Value::List(start, _) | Value::Pointer(start) = argument.value
                && self
                    .memory
                    .cell(start)
                    .is_some_and(|it| !it.value.refers_to_memory())
            {
                self.memory.blur(start.id);
            }
        }
    }

    fn send_command(&mut self, call: &Call<'p>, wide: bool) -> Flow<bool> {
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

    /// A call such as `read_register(0x0B, &reply, 1)`, if the chip answers that opcode.
    fn send_read(&mut self, call: &Call<'p>) -> Flow<bool> {
        let words = Words::of(&call.name);
        let opcode = self
            .payload(call)
            .first()
            .map(|it| it.value.clone())
            .filter(|it| {
                let command = it
                    .as_int()
                    .and_then(|it| self.chip.command_at(it.try_into().ok()?));
                command.is_some_and(|it| matches!(it.payload, Payload::Read { .. }))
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

    fn send_data(&mut self, call: &Call<'p>, wide: bool) -> bool {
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

    fn send_raw(&mut self, call: &Call<'p>, wide: bool) -> Flow<bool> {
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
                if matches!(arguments[0].value, Value::List(..) | Value::Pointer(_))
                    || matches!(arguments[0].expr.kind, Kind::Cast(Type::Pointer(_), _)) =>
            {
                match arguments[1].value {
                    Value::Int(_) => drop(arguments.pop()),
                    _ => drop(arguments.remove(1)),
                }
            }
            // No buffer for the reply, as in Go's `Tx(write, nil)`.
            (_, count @ 2..) if arguments[count - 1].value == Value::Null => drop(arguments.pop()),
            (_, 1) if matches!(&*call.name, "transfer" | "Transfer") => {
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
fn level_named_by(argument: &Argument<'_>) -> Option<bool> {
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

/// Whether it is a call such as Linux's `ioctl(fd, SPI_IOC_WR_MODE, &mode)`.
fn sets_up_spidev(call: &Call<'_>) -> bool {
    let request = call.arguments.get(1).and_then(|it| it.expr.label());
    &*call.name == "ioctl" && request.is_some_and(|it| Words::of(it).has("ioc+wr ioc+rd"))
}
