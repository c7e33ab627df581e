//! What shows only once the whole run has been seen.

use std::{collections::HashMap, time::Duration};

use super::{Role, Watcher, padding};
use crate::Guess;
use crate::input::code::ir::{At, Name};
use crate::input::code::meaning::{BUS, COMMAND, VERB};
use crate::input::code::trace::{Action, Step, Topic};
use crate::input::code::words::{Words, is_one_of};
use crate::input::{Bus, Pulse, text::quote};

impl Watcher {
    /// Settles the steps, and gives the bus if the code shows it.
    pub(crate) fn finish(&mut self) -> Option<Bus> {
        self.settle_counts();
        self.check_dc();
        self.check_senders();
        self.sum_up_reset();
        let Some(steps) = padding::without(&self.steps) else {
            return self.pins.is_spi.then_some(Bus::FourWire);
        };
        self.steps = steps;
        let note = "each parameter has a zero byte before it, as boards with shift registers need; \
            the listing shows what the chip gets";
        self.remark(At::default(), Topic::Assumed, note);
        self.pins.is_spi.then_some(Bus::ShiftRegister)
    }

    /// Decides whether `send(0xC5, 2, 0x3E, 0x28)` has a count, where no prototype says.
    fn settle_counts(&mut self) {
        // By function: the calls that have no count, those that may, and those that surely do.
        let (mut tallies, mut role) = (HashMap::<Name, [usize; 3]>::new(), Role::Other);
        for step in &self.steps {
            role = step.opcode().map_or(role, |opcode| self.role(opcode));
            if let Action::MaybeCount(count, fits, name) = &step.action {
                let is_bare = matches!(role, Role::TakesNothing | Role::Wake | Role::Light);
                let kind = usize::from(*fits) + usize::from(*fits && (*count > 0 || is_bare));
                tallies.entry(name.clone()).or_default()[kind] += 1;
            }
        }
        let mut steps = std::mem::take(&mut self.steps).into_iter().peekable();
        while let Some(mut step) = steps.next() {
            let Action::MaybeCount(byte, fits, name) = step.action.clone() else {
                self.steps.push(step);
                continue;
            };
            // In `send(0x11, 0, 0)`, the zeros stand where other calls have a buffer and its length.
            let may_be_null = byte == 0 && self.given_buffer.contains(&name);
            if steps
                .next_if(|next| may_be_null && next.action == Action::Byte(0))
                .is_some()
            {
                continue;
            }
            let (at, [without, _, with]) = (At::on_line(step.line), tallies[&name]);
            if with <= 2 * without || self.sent_alone.contains(&name) {
                step.action = Action::Byte(byte);
                self.steps.push(step);
            } else if fits && with > 1 {
                let note = format!("{} is taken to have a count after the opcode", quote(&name));
                self.remark(at, Topic::Assumed, note);
            } else {
                let name = quote(&name);
                let fault = format!(
                    "the argument after the opcode of {name} may be a count or a parameter"
                );
                self.remark(at, Topic::Unreadable, fault);
            }
        }
    }

    /// Finds a D/C pin that is stuck or inverted.
    fn check_dc(&mut self) {
        let bytes: Vec<_> = self.steps.iter().filter(|step| step.is_byte()).collect();
        let opcodes: Vec<_> = bytes.iter().filter_map(|step| step.opcode()).collect();
        let lacks_parameters = |opcode: &u8| self.role(*opcode) == Role::TakesParameters;
        let starts_as_data = bytes.first().is_some_and(|first| {
            matches!(first.action, Action::Byte(byte @ 1..) if self.role(byte) != Role::Other)
        });
        let is_only_marked = self.guesses.iter().all(|guess| !Self::is_command(guess));
        let has_no_data =
            opcodes.len() == bytes.len() && opcodes.iter().rev().skip(1).any(lacks_parameters);
        let is_all_data = opcodes.len() <= 1 && (is_only_marked || bytes.len() > 2);
        let (at, fault) = match self.first_marked {
            _ if self.steps.iter().any(Step::is_gap) => return,
            [Some(at), None] if has_no_data => (at, "D/C is low for every byte"),
            [None, Some(at)] if is_all_data && self.counts.dc_writes > 1 => {
                (at, "D/C is never low")
            }
            [Some(_), Some(at)] if starts_as_data => (at, "D/C is high for the first command"),
            _ => return,
        };
        self.remark(at, Topic::WrongLevel, fault);
    }

    /// Of `lcd_write_cmd` and `codec_write_reg`, the second is likely to be for another chip.
    fn check_senders(&mut self) {
        let neutral = format!("{BUS} {COMMAND} {VERB} self this dev device io ops");
        let owner = |guess: &Guess| {
            let words = Words::of(&guess.call);
            let first = words.0.first().filter(|_| !words.mention_display());
            first.filter(|word| !is_one_of(word, &neutral)).cloned()
        };
        let mut senders = self.guesses.clone();
        senders.retain(Self::is_command);
        for guess in &senders {
            if owner(guess).is_some() && senders.iter().any(|other| owner(other) != owner(guess)) {
                self.remark(At::on_line(guess.line), Topic::UnknownCall, &guess.name);
            }
        }
    }

    /// The pulse of the reset pin before the first command is timed, but is no part of the listing.
    fn sum_up_reset(&mut self) {
        let first_byte = self.steps.iter().position(Step::is_byte);
        let mut rest = self.steps.split_off(first_byte.unwrap_or(self.steps.len()));
        let start = std::mem::take(&mut self.steps);
        let edge = |low| start.iter().rposition(|it| it.action == Action::Reset(low));
        let time = |steps: &[Step]| -> Option<Duration> {
            let is_untimed = |step: &Step| step.is_gap() || step.topic() == Some(Topic::Untimed);
            (!steps.iter().any(is_untimed)).then(|| steps.iter().filter_map(Step::pause).sum())
        };
        let held = edge(true).filter(|_| self.starts_in_reset);
        for (index, step) in start.iter().enumerate() {
            let is_held = Some(index) == held;
            if step.remark().is_some()
                || is_held
                || step.pause().is_some() && !self.pins.reset_is_used
            {
                self.steps.push(step.clone());
            }
        }
        if let Some((fell, rose)) = edge(true).zip(edge(false))
            && fell < rose
        {
            let (low, wait) = (time(&start[fell..rose]), time(&start[rose..]));
            let at = At::on_line(start[rose].line);
            self.remark(at, Topic::Pulse(Pulse { low, wait }), "");
        }
        self.steps.append(&mut rest);
    }
}
