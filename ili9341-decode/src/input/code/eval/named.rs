//! What a call does when only its name and its arguments tell.

use ili9341_spec::model::Payload;

use super::{
    machine::{Argument, Call, Exit, Flow, Machine},
    value::{Cause, Value},
    writes::level_named_by,
};
use crate::input::{
    code::{
        ir::{Kind, Width},
        meaning::{self, DISPLAY, Meaning, Unit},
        program::Language,
        trace::Topic,
        words::Words,
    },
    text::quote,
};

impl<'p> Machine<'p> {
    pub(super) fn by_name(&mut self, meaning: Meaning, call: &Call<'p>) -> Flow {
        let (at, name) = (call.at, &call.name);
        self.spend(call.arguments.len())?;
        let is_read = match self.within_command(meaning) {
            // ST's macro for a store to a register of the microcontroller.
            Meaning::Command { .. } if stores_to_bus(call) => self
                .raw(at, &[call.arguments[1].value.clone().convert(Width::BYTE)])
                .map(|()| true)?,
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
            Meaning::Silent | Meaning::OtherDevice if self.may_send_parameters(call) => false,
            Meaning::Silent | Meaning::Query if may_pause(call) => self.wait(call, Unit::Ticks),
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
                        || Words::of(name).has("color colour rgb")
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
        if meaning.sends() {
            self.forget_reply(call);
        }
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

    /// Whether a call that seems harmless is given bytes just where a command needs its parameters.
    fn may_send_parameters(&self, call: &Call<'_>) -> bool {
        let last = self.steps.iter().rev().take(16).find(|it| it.is_byte());
        let command = last.and_then(|it| self.chip.command_at(it.opcode()?));
        let is_bytes = |it: &Argument<'_>| {
            matches!(it.value, Value::List(..))
                || matches!(it.expr.kind, Kind::Int(0..=0xFF, _, None))
        };
        self.sender.is_none()
            && command.is_some_and(|it| matches!(it.payload, Payload::Write(_)))
            && call.arguments.iter().any(is_bytes)
            && !meaning::is_logging(&call.name, &call.receiver)
            && !Words::of(&call.name).has("format speed frequency baudrate size")
    }

    /// The second buffer of a transfer receives the reply.
    fn forget_reply(&mut self, call: &Call<'_>) {
        let mut buffers = call
            .arguments
            .iter()
            .filter(|it| !self.is_handle(it))
            .filter_map(|it| match it.value {
                Value::List(start, _) | Value::Pointer(start) => Some(start.id),
                _ => None,
            });
        let is_duplex =
            Words::of(&call.name).has("transfer xfer exchange receive read rw trx txrx");
        if let (true, Some(_), Some(reply)) = (is_duplex, buffers.next(), buffers.next()) {
            self.memory.blur(reply);
        }
    }

    /// Whether the last opcode was sent by a function that sets D/C, and nothing has set it since.
    fn leaves_dc_to_functions(&self) -> bool {
        self.sender.is_none()
            && self.dc_writes_at_command == Some(self.dc_writes)
            && self.pins.others.is_empty()
    }

    pub(super) fn is_screen_drawing(&self, call: &Call<'_>) -> bool {
        let words = Words::of(&call.name);
        let drawing = "clear fill cls draw rect rectangle pixel line circle string text char \
            color frame buffer buf all black";
        words.has(DISPLAY) || words.chip().is_some() || words.only(drawing)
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
    pub(super) fn forget_outputs(&mut self, call: &Call<'_>) {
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
}

/// Whether it is a call such as Linux's `ioctl(fd, SPI_IOC_WR_MODE, &mode)`.
fn sets_up_spidev(call: &Call<'_>) -> bool {
    let request = call.arguments.get(1).and_then(|it| it.expr.label());
    &*call.name == "ioctl" && request.is_some_and(|it| Words::of(it).has("ioc+wr ioc+rd"))
}

fn stores_to_bus(call: &Call<'_>) -> bool {
    matches!(&call.arguments[..], [register, _] if register.expr.label().is_some_and(|it| matches!(&**it, "DR" | "TDR")))
}

/// Whether it is a call such as `set_busy_wait(500)`, whose number is no timeout.
fn may_pause(call: &Call<'_>) -> bool {
    let words = Words::of(&call.name);
    matches!(&call.arguments[..], [it] if it.value.as_int().is_some_and(|it| it > 1))
        && words.has("wait delay")
        && !words.has("ready idle until done for flag timeout init")
}
