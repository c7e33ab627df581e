//! What leaves the program: calls whose bodies are not to be had, and stores to hardware.

mod arguments;
mod pauses;
mod pins;
mod stand_in;
mod tables;
mod writes;

use super::eval::{Argument, Call, Cause, Exit, Flow, Machine, Value};
use super::ir::{Kind, Width};
use super::meaning::{self, LOGGERS, LOGGING, Meaning};
use super::{program::Language, trace::Topic, watcher::Role, words::Words};
use crate::{Guess, input::text::quote};

impl<'p> Machine<'p> {
    /// Does what the call's name and arguments say.
    pub(crate) fn by_name(&mut self, mut call: Call<'p>) -> Flow {
        self.spend(call.arguments.len())?;
        if call.verdict.guess.is_none() && call.has(|it| it.words().has("lsbfirst")) {
            let fault = "`LSBFIRST` sends the bits of each byte in the wrong order";
            self.watcher.remark(call.at, Topic::BitOrder, fault);
        }
        call.apply_signature();
        let mut meaning = call.verdict.meaning;
        if call.verdict.guess.is_some() {
            meaning = self.in_context(&call);
            self.watcher.guess(self.guess_at(&call, meaning));
        }
        let status = match meaning {
            Meaning::Fatal => return Err(Exit::Fail(call.at)),
            Meaning::Query | Meaning::OtherDevice => Cause::RunTime,
            _ => Cause::Status,
        };
        if meaning.sends() && meaning != Meaning::Raw {
            self.watcher.pins.is_spi |= call.mentions_spi();
        }
        let cause = match self.act(meaning, &call) {
            true => status,
            false => self.fall_back(meaning, &call),
        };
        if meaning.sends() {
            self.forget_reply(&call);
        }
        Ok(Value::unknown(&call.name, cause))
    }

    fn guess_at(&self, call: &Call<'_>, meaning: Meaning) -> Guess {
        let rule = call.verdict.guess.unwrap_or_default();
        let mut guess = Guess::new(&call.name, meaning.in_words(), rule);
        guess.call = format!("{}.{}", call.receiver, call.name);
        guess.on_line(self.watcher.line_of(call.at))
    }

    /// The guess, corrected by the call's arguments and by what came before it.
    fn in_context(&mut self, call: &Call<'p>) -> Meaning {
        let (words, pins) = (Words::of(&call.name), &self.watcher.pins);
        let just_set = pins.dc.zip(pins.dc_set_at_depth);
        let leaves_dc_to_calls =
            pins.dc.is_none() && pins.others.is_empty() && self.watcher.sender.is_none();
        let has_sent = self.watcher.has_sent();
        let has_raised_dc = just_set == Some((true, self.frame.depth));
        let names_data = words.has("data") || &*call.name == "spiWrite";
        match call.verdict.meaning {
            // The pin beats the name.
            Meaning::Data if just_set.is_some_and(|(high, _)| !high) => Meaning::Raw,
            Meaning::Command if has_sent && has_raised_dc && call.mentions_spi() => Meaning::Raw,
            Meaning::Raw if has_sent && leaves_dc_to_calls && names_data => Meaning::Data,
            // A touch controller is no other device to itself.
            Meaning::OtherDevice if self.chip.commands.is_empty() => Meaning::Write,
            Meaning::Silent | Meaning::OtherDevice if self.may_send_parameters(call) => {
                Meaning::Unknown
            }
            Meaning::Silent | Meaning::Query if may_pause(call) => Meaning::Delay,
            Meaning::Reset if has_sent => Meaning::Unknown,
            Meaning::Unknown if sets_up_spidev(call) => Meaning::Silent,
            Meaning::Unknown | Meaning::Drawing if pins::only_sets_level(call) => Meaning::Pin,
            // `mode.bits()` or `PAD_SPEED(2)`, where a number is wanted.
            Meaning::Unknown if self.frame.wants_value && !words.has("read rd") => {
                let computes = words.has("color colour rgb") || meaning::is_capitals(&call.name);
                match computes || call.arguments.is_empty() {
                    true => Meaning::Query,
                    false => Meaning::Unknown,
                }
            }
            meaning => meaning,
        }
    }

    /// Whether the arguments show what the call does.
    fn act(&mut self, meaning: Meaning, call: &Call<'p>) -> bool {
        let is_guess = call.verdict.guess.is_some();
        match meaning {
            // ST's macro for a store to a register of the microcontroller.
            Meaning::Command if stores_to_bus(call) => {
                let byte = call.arguments[1].value.clone().convert(Width::BYTE);
                self.bus().raw(call.at, &[byte], false);
            }
            Meaning::Command => return self.send_command(call) || self.send_table(call),
            Meaning::Data => return self.send_data(call),
            Meaning::Raw => {
                return self.send_raw(call)
                    || is_guess && self.is_command_shaped(call) && self.send_command(call);
            }
            Meaning::Write if self.is_command_shaped(call) => return self.send_command(call),
            Meaning::Write => {
                let has_level = call.has(|it| writes::level_named_by(it).is_some());
                let is_on_bus =
                    has_level || self.watcher.pins.dc.is_some() || self.watcher.sender.is_some();
                return is_on_bus && self.send_raw(call) || self.send_table(call);
            }
            Meaning::Delay => return self.wait(call, call.verdict.unit),
            Meaning::Pin => self.set_pin(call, None),
            Meaning::Drawing if is_screen_drawing(call) && !call.has_list() => {
                self.watcher.remark(call.at, Topic::Drawing, &*call.name);
            }
            Meaning::Reset | Meaning::Silent | Meaning::Query | Meaning::OtherDevice => {
                if meaning != Meaning::Silent {
                    self.forget_outputs(call);
                }
                if call.verdict.signature.is_none() {
                    self.pass_over(call, meaning);
                }
            }
            _ => return self.send_table(call),
        }
        true
    }

    /// Takes a call to send nothing. It may still be the one that selects the chip.
    fn pass_over(&mut self, call: &Call<'_>, meaning: Meaning) {
        let watcher = &mut self.watcher;
        if meaning == Meaning::Reset {
            watcher.pins.reset_is_used = true;
            watcher.remark(call.at, Topic::Untimed, "");
        }
        watcher.pins.select = None;
        watcher.counts.hidden.effects += 1;
        watcher.remark(call.at, Topic::Ignored, &*call.name);
    }

    /// For a call that cannot be read as its name says. Gives the kind of its result.
    fn fall_back(&mut self, meaning: Meaning, call: &Call<'p>) -> Cause {
        let (at, name, words) = (call.at, &*call.name, Words::of(&call.name));
        if meaning == Meaning::Unknown && self.send_read(call) {
            return Cause::RunTime;
        }
        if !meaning.sends() && self.makes_object(meaning, call) {
            match words.has(meaning::DISPLAY) || words.has("init begin") {
                true => self.watcher.remark(at, Topic::Created, name),
                false => self.watcher.remark(at, Topic::Ignored, name),
            }
            let is_c = self.is(Language::C);
            return if is_c { Cause::Status } else { Cause::RunTime };
        }
        let is_data = meaning == Meaning::Data
            || matches!(meaning, Meaning::Raw | Meaning::Write)
                && self.watcher.pins.dc == Some(true);
        if is_data && self.watcher.is_in_pixels() {
            self.watcher.remark(at, Topic::Pixels, "");
            return Cause::Status;
        }
        for argument in &call.arguments {
            if let Value::Int(int) = &argument.value {
                self.leaked.push((int.at, int.value));
            }
        }
        if !meaning.sends() && meaning != Meaning::Delay {
            // Within a write, the buffer is what goes out.
            if self.watcher.sender.is_none() {
                self.forget_outputs(call);
            }
            self.watcher.remark(at, Topic::UnknownCall, name);
            return Cause::RunTime;
        }
        let mut doubts: Vec<_> = call.arguments.iter().map(|it| it.value.doubt()).collect();
        doubts.retain(|why| match why.cause {
            Cause::Undefined => !why.name.as_deref().is_some_and(meaning::is_handle),
            cause => matches!(cause, Cause::Branch | Cause::PastEnd),
        });
        doubts.sort_by_key(|why| why.cause == Cause::Undefined);
        match doubts.first() {
            Some(why) if why.cause == Cause::Undefined => {
                self.watcher.unknown(at, Topic::Undefined, why)
            }
            Some(why) => self.watcher.unknown(at, Topic::RunTimeBranch, why),
            None => {
                let what = match meaning.sends() {
                    true => "what it sends",
                    false => "how long it waits",
                };
                let message = format!("the arguments of {} do not show {what}", quote(name));
                self.watcher.remark(at, Topic::Unreadable, message);
            }
        }
        Cause::Status
    }

    /// Whether a call that seems harmless is given bytes just where a command needs its parameters.
    fn may_send_parameters(&self, call: &Call<'_>) -> bool {
        let mut latest = self.watcher.steps.iter().rev().take(16);
        let last = latest.find(|step| step.is_byte());
        let role = last.and_then(|step| Some(self.watcher.role(step.opcode()?)));
        let is_byte = |it: &Argument<'_>| matches!(it.expr.kind, Kind::Int(0..=0xFF, _, None));
        let words = Words::of(&format!("{}_{}", call.receiver, call.name));
        self.watcher.sender.is_none()
            && matches!(role, Some(Role::TakesParameters | Role::Window))
            && (call.has_list() || call.arguments.iter().any(is_byte))
            && !(words.has(LOGGING) || words.has(LOGGERS) || call.name.ends_with("printf"))
            && !words.has("format speed frequency baudrate size")
    }

    /// Whether the call makes a pin, a bus or the like, before anything is sent.
    fn makes_object(&self, meaning: Meaning, call: &Call<'_>) -> bool {
        let (words, is_early) = (Words::of(&call.name), !self.watcher.has_sent());
        let mut prototypes = self.program.functions_named(&call.name);
        let starts_base = self.frame.this.is_some()
            && call.receiver.is_empty()
            && prototypes.any(|function| function.owner.is_some() && function.at.file > 0)
            && meaning::is_init(&words)
            && call.arguments.iter().all(|it| !it.value.refers_to_memory());
        let is_class = self.is(Language::Python) && call.name.starts_with(char::is_uppercase);
        let is_driver = words.mention_display() || Words::of(&call.receiver).chip().is_some();
        is_class && !is_driver
            || &*call.name == "__init__"
            || is_early && (starts_base || meaning == Meaning::Create && words.chip().is_none())
    }

    /// The second buffer of a transfer receives the reply.
    fn forget_reply(&mut self, call: &Call<'_>) {
        let all = call.arguments.iter().chain(&call.unused);
        let payload = all.filter(|argument| !self.is_handle(argument));
        let reply = payload.filter_map(|it| it.value.start()).nth(1);
        let is_duplex =
            Words::of(&call.name).has("transfer xfer exchange receive read rw trx txrx");
        if let Some(reply) = reply.filter(|_| is_duplex) {
            self.memory.blur(reply.id);
        }
    }

    /// A function that is not at hand may write to the numbers that it is given a pointer to.
    fn forget_outputs(&mut self, call: &Call<'_>) {
        for start in call.arguments.iter().filter_map(|it| it.value.start()) {
            if !self.memory.load(start).refers_to_memory() {
                self.memory.blur(start.id);
            }
        }
    }
}

impl Call<'_> {
    fn has_list(&self) -> bool {
        self.has(|argument| matches!(argument.value, Value::List(..)))
    }

    fn has(&self, is_wanted: impl Fn(&Argument<'_>) -> bool) -> bool {
        self.arguments.iter().any(is_wanted)
    }

    fn mentions_spi(&self) -> bool {
        let spi = "spi spim hspi vspi spidev shift+out";
        Words::of(&self.name).has(spi) || Words::of(&self.receiver).has(spi)
    }
}

fn is_screen_drawing(call: &Call<'_>) -> bool {
    let words = Words::of(&call.name);
    let drawing = "clear fill cls draw rect rectangle pixel line circle string text char screen \
        color frame buffer buf all black";
    words.mention_display() || words.only(drawing)
}

/// Whether it is a call such as Linux's `ioctl(fd, SPI_IOC_WR_MODE, &mode)`.
fn sets_up_spidev(call: &Call<'_>) -> bool {
    &*call.name == "ioctl" && call.has(|it| it.words().has("ioc+wr ioc+rd"))
}

fn stores_to_bus(call: &Call<'_>) -> bool {
    matches!(&call.arguments[..], [register, _] if register.words().ends_with("dr tdr"))
}

/// Whether it is a call such as `set_busy_wait(500)`, whose number is no timeout.
fn may_pause(call: &Call<'_>) -> bool {
    let words = Words::of(&call.name);
    matches!(&call.arguments[..], [amount] if amount.value.as_int() > Some(1))
        && words.has("wait delay")
        && !words.has("ready idle until done for flag timeout init")
}
