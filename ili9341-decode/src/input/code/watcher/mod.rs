//! Watches the bus: takes pin levels, bytes and pauses, and records what the chip gets.
//!
//! It knows nothing of the program but where that stands, and whether it is sure to get there.

mod drawing;
mod finish;
mod padding;
mod pins;

use std::{collections::HashSet, time::Duration};

use ili9341_spec::model::{Chip, Control, Payload};

pub(crate) use self::pins::Pins;
use super::eval::{Cause, Unknown, Value};
use super::ir::{At, Name};
use super::meaning::Meaning;
use super::trace::{Action, Remark, Step, Topic};
use crate::{Guess, controls};

const MAX_GUESSES: usize = 200;

/// What an opcode is for.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Role {
    Window,
    Pixels,
    Wake,
    Light,
    Read,
    TakesParameters,
    TakesNothing,
    Other,
}

/// How often things have happened. Two readings show what a call or a loop did.
#[derive(Clone, Copy, Default)]
pub(crate) struct Counts {
    /// Bytes and pauses.
    pub(crate) actions: u64,
    /// Bytes that are no part of drawing.
    pub(crate) settings: u64,
    /// Calls whose names say "command" or "data".
    pub(crate) named_sends: u64,
    pub(crate) dc_writes: u64,
    /// Writes to pins whose names say what they are for.
    pub(crate) signal_writes: u64,
    pub(crate) hidden: Hidden,
}

/// What the program did that may have reached the chip unseen.
#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) struct Hidden {
    /// Stores to hardware, and calls that were guessed to be harmless.
    pub(crate) effects: u64,
    /// Writes to pins that seem not to be the display's.
    pub(crate) other_pins: u64,
    /// Writes to pins that have only a number or a port.
    pub(crate) nameless_pins: u64,
    /// Loops that count or poll.
    pub(crate) loops: u64,
    /// The rounds of all loops.
    pub(crate) rounds: u64,
}

/// The state before a call.
pub(crate) struct Mark {
    pub(crate) step: usize,
    pub(crate) guesses: usize,
    pub(crate) pins: Pins,
    pub(crate) counts: Counts,
}

/// A running function whose name says "command" or "data". That counts where D/C is not seen.
#[derive(Clone)]
pub(crate) struct Sender {
    pub(crate) guess: Guess,
    pub(crate) is_command: bool,
    pub(crate) first_step: usize,
    pub(crate) counts: Counts,
}

#[derive(Default)]
pub(crate) struct Watcher {
    roles: Vec<Role>,
    pub(crate) steps: Vec<Step>,
    pub(crate) guesses: Vec<Guess>,
    pub(crate) pins: Pins,
    pub(crate) counts: Counts,
    pub(crate) sender: Option<Sender>,
    /// The line of the input that is running, and the depth of its call.
    pub(crate) line: u32,
    pub(crate) depth: usize,
    /// The condition on which it hangs whether the program gets here.
    pub(crate) doubt: Option<(At, Unknown)>,
    /// Whether any branch has come to the command that wakes the chip.
    pub(crate) has_woken: bool,
    /// The functions that have been called with an opcode and nothing else.
    pub(crate) sent_alone: HashSet<Name>,
    /// The functions that have been called with an opcode, a buffer and its length.
    pub(crate) given_buffer: HashSet<Name>,
    /// The interpreter's steps that its remarks are worth.
    pub(crate) work: u64,
    /// The level that a nameless pin was last given.
    pub(crate) nameless_level: Option<bool>,
    /// Where the D/C pin first marked a byte as a command, and where as data.
    first_marked: [Option<At>; 2],
    starts_in_reset: bool,
}

impl Watcher {
    pub(crate) fn new(chip: &Chip) -> Self {
        let mut roles = vec![Role::Other; 256];
        for command in &chip.commands {
            roles[usize::from(command.opcode)] = match &command.payload {
                Payload::WritePixels => Role::Pixels,
                Payload::Read(_) => Role::Read,
                Payload::Write(_) => Role::TakesParameters,
                Payload::None => Role::TakesNothing,
                _ => Role::Other,
            };
        }
        let window = controls::WINDOW
            .as_flattened()
            .iter()
            .map(|control| (*control, Role::Window));
        for (control, role) in window.chain([
            (Control::DisplayOn, Role::Light),
            (Control::Awake, Role::Wake),
        ]) {
            // A command with other settings too is sent for those as well.
            let command = controls::command(chip, control);
            if let Some(command) =
                command.filter(|it| role == Role::Window || it.layout().is_none())
            {
                roles[usize::from(command.opcode)] = role;
            }
        }
        Self {
            roles,
            ..Self::default()
        }
    }

    /// Forgets all that has been seen.
    pub(crate) fn clear(&mut self) {
        let old = std::mem::take(self);
        (self.roles, self.work) = (old.roles, old.work);
    }

    pub(crate) fn role(&self, opcode: u8) -> Role {
        self.roles[usize::from(opcode)]
    }

    /// Whether any of `steps` is a command with that role.
    pub(crate) fn has_role(&self, steps: &[Step], role: Role) -> bool {
        let mut opcodes = steps.iter().filter_map(Step::opcode);
        opcodes.any(|opcode| self.role(opcode) == role)
    }

    pub(crate) fn has_sent(&self) -> bool {
        self.pins.opcode.is_some()
    }

    pub(crate) fn mark(&self) -> Mark {
        let (step, guesses) = (self.steps.len(), self.guesses.len());
        Mark {
            step,
            guesses,
            pins: self.pins.clone(),
            counts: self.counts,
        }
    }

    pub(crate) fn since(&self, step: usize) -> &[Step] {
        self.steps.get(step..).unwrap_or_default()
    }

    /// The line of the input for `at`. For a header, that is the line which led there.
    pub(crate) fn line_of(&self, at: At) -> u32 {
        if at.is_in_input() {
            at.line
        } else {
            self.line.max(1)
        }
    }

    /// Notes that the listing rests on a name.
    pub(crate) fn guess(&mut self, guess: Guess) {
        let is_new = self.guesses.iter().all(|old| old.name != guess.name);
        if is_new && self.guesses.len() < MAX_GUESSES {
            self.guesses.push(guess);
        }
    }

    pub(crate) fn remark(&mut self, at: At, topic: Topic, subject: impl Into<String>) {
        self.work += 20;
        let subject = subject.into();
        let remark = Remark { at, topic, subject };
        if self.steps.last().and_then(Step::remark) != Some(&remark) {
            let (line, action) = (self.line_of(at), Action::Remark(remark.into()));
            self.steps.push(Step { line, action });
        }
    }

    /// Remarks that `why` hides what is sent. `topic` is for what only the running program knows.
    pub(crate) fn unknown(&mut self, at: At, topic: Topic, why: &Unknown) {
        let name = why.name.as_deref().unwrap_or_default();
        match why.cause {
            Cause::PastEnd => self.remark(at, Topic::PastEnd, ""),
            Cause::Undefined if topic == Topic::RunTimeValue => {
                self.remark(at, Topic::Undefined, name)
            }
            _ => self.remark(at, topic, name),
        }
    }

    pub(crate) fn emit(&mut self, at: At, action: Action) {
        let line = self.line_of(at);
        let step = Step { line, action };
        let opcode = step.opcode().or(self.pins.opcode);
        let draws = opcode.is_some_and(|opcode| self.draws(opcode));
        self.counts.actions += 1;
        if step.is_byte() {
            self.counts.settings += u64::from(!draws);
            self.pins.dc_set_at_depth = None;
        }
        if let (Some(_), Some((at, why))) = (step.opcode(), self.pins.guard.clone()) {
            self.unknown(at, Topic::RunTimeBranch, &why);
        }
        match self.doubt.clone() {
            Some(_) if !step.is_byte() && !self.has_sent() => self.remark(at, Topic::Untimed, ""),
            Some((at, why)) if why.cause == Cause::CutShort && draws => {
                self.pins.opcode = opcode;
                self.remark(at, Topic::Pixels, "");
            }
            Some((at, why)) => self.unknown(at, Topic::RunTimeBranch, &why),
            None => {
                self.pins.opcode = opcode;
                self.steps.push(step);
            }
        }
    }

    pub(crate) fn opcode(&mut self, at: At, value: &Value) {
        let Value::Int(int) = value else {
            let why = value.doubt();
            let topic = match why.cause {
                Cause::Undefined => Topic::Undefined,
                _ => Topic::RunTimeBranch,
            };
            return self.unknown(at, topic, &why);
        };
        let opcode = int.value as u8;
        let at = if int.at.is_in_input() { int.at } else { at };
        self.has_woken |= self.role(opcode) == Role::Wake;
        if let Some(name) = int.name.as_ref().filter(|_| int.is_mnemonic) {
            self.remark(at, Topic::Mnemonic, format!("{name} as {opcode:02X}h"));
            let guess = Guess::new(name, "is an opcode", "is a mnemonic");
            self.guess(guess.on_line(self.line_of(at)));
        }
        if !self.has_sent() {
            self.starts_in_reset = self.pins.reset == Some(false);
        }
        self.emit(at, Action::Command(opcode));
    }

    pub(crate) fn parameter(&mut self, at: At, value: &Value) {
        match value {
            _ if (value.as_int().is_none() || self.doubt.is_some()) && self.is_in_pixels() => {
                self.counts.actions += 1;
                self.remark(at, Topic::Pixels, "");
            }
            Value::Int(int) if !int.is_mnemonic => self.emit(at, Action::Byte(int.value as u8)),
            Value::Int(int) => {
                self.emit(at, Action::UnknownByte);
                self.remark(at, Topic::Undefined, int.name.as_deref().unwrap_or(""));
            }
            _ => {
                self.emit(at, Action::UnknownByte);
                self.unknown(at, Topic::RunTimeValue, &value.doubt());
            }
        }
    }

    pub(crate) fn parameters(&mut self, at: At, values: &[Value]) {
        values.iter().for_each(|value| self.parameter(at, value));
    }

    pub(crate) fn pause(&mut self, at: At, pause: Duration) {
        if !pause.is_zero() {
            self.emit(at, Action::Delay(pause));
        }
    }

    /// A pause of unknown length. Within a write, it only keeps the timing of the bus.
    pub(crate) fn unknown_pause(&mut self, at: At, name: &str) {
        self.counts.hidden.loops += 1;
        match self.sender.clone() {
            _ if !self.has_sent() => self.remark(at, Topic::Untimed, ""),
            Some(sender) => self.guess(sender.guess),
            None => self.remark(at, Topic::RunTimePause, name),
        }
    }

    /// Whether a call was guessed to send commands.
    fn is_command(guess: &Guess) -> bool {
        guess.meaning == Meaning::Command.in_words()
    }
}
