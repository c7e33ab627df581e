//! Runs the body of a function or macro. Its name stands in only for what the body does not show,
//! as when that drives hardware which is not known here.

use super::{is_screen_drawing, pauses};
use crate::input::code::eval::{Call, Flow, Machine, Value};
use crate::input::code::ir::{Expr, Kind, Op};
use crate::input::code::meaning::{Meaning, Signal};
use crate::input::code::program::Function;
use crate::input::code::trace::{Step, Topic};
use crate::input::code::watcher::{Mark, Sender};

impl<'p> Machine<'p> {
    /// `function` is `None` for a macro.
    pub(crate) fn by_body(
        &mut self,
        call: Call<'p>,
        function: Option<&'p Function>,
        run: impl FnOnce(&mut Self, &Call<'p>) -> Flow,
    ) -> Flow {
        let (before, meaning, leaks) =
            (self.watcher.mark(), call.verdict.meaning, self.leaked.len());
        let is_named = matches!(meaning, Meaning::Command | Meaning::Data);
        let outer = is_named.then(|| {
            let sender = Sender {
                guess: self.guess_at(&call, meaning),
                is_command: meaning == Meaning::Command,
                first_step: before.step,
                counts: before.counts,
            };
            self.watcher.sender.replace(sender)
        });
        let flow = run(self, &call);
        if let Some(outer) = outer {
            self.watcher.sender = outer;
        }
        let value = flow?;
        self.watcher
            .tidy_pauses(&before, call.at, !call.arguments.is_empty());

        let (now, then) = (self.watcher.counts, before.counts);
        let steps = self.watcher.since(before.step);
        let has_bytes = steps.iter().any(Step::is_byte);
        let has_gap = steps.iter().any(Step::is_gap);
        let has_effects = now.hidden.effects > then.hidden.effects;
        let is_hidden = has_effects || now.hidden.other_pins >= then.hidden.other_pins + 8;
        let has_looped = now.hidden.loops > then.hidden.loops;
        let may_wait =
            has_effects || now.hidden.rounds > then.hidden.rounds && value == Value::Null;
        match meaning {
            _ if self.watcher.has_only_drawn(&before) => self.leave_out(&call, &before, false),
            Meaning::Drawing
                if has_gap && now.settings == then.settings && is_screen_drawing(&call) =>
            {
                self.leave_out(&call, &before, true);
            }
            Meaning::Command | Meaning::Data | Meaning::Raw | Meaning::Write => {
                let is_delegated = now.named_sends > then.named_sends;
                if !is_delegated
                    && (steps.iter().any(hides_bytes) || is_hidden && !has_bytes && !has_gap)
                {
                    self.send_by_name(call, function, &before, leaks)?;
                }
                let has_sent = self.watcher.counts.actions > then.actions;
                self.watcher.counts.named_sends += u64::from(is_named && has_sent);
            }
            _ if has_bytes => {}
            Meaning::Delay if has_gap || has_looped || may_wait && now.actions == then.actions => {
                let mut call = call;
                call.verdict.unit = pauses::unit_of(function, call.verdict.unit);
                self.try_name(call, &before, |_, named| {
                    has_gap || !named.iter().any(Step::is_gap)
                })?;
            }
            Meaning::Reset if before.pins.opcode.is_some() => {}
            Meaning::Pin
                if now.signal_writes == then.signal_writes
                    && (has_gap || now.hidden != then.hidden) =>
            {
                self.excuse(&call, &before);
                let nameless = now.hidden.nameless_pins - then.hidden.nameless_pins;
                if nameless > 0 || has_effects || has_gap {
                    let level = self.watcher.nameless_level.filter(|_| nameless == 1);
                    self.name_the_pin(&call, &before, level);
                }
            }
            Meaning::Pin
            | Meaning::Silent
            | Meaning::Reset
            | Meaning::Query
            | Meaning::Fatal
            | Meaning::OtherDevice => {
                // The pin may be absent, as in `if self.reset: ...`, and the pauses still be there.
                let names_pin = |part: &Expr| matches!(&part.kind, Kind::Field(_, name) if Signal::of(name) == Some(Signal::Reset));
                let body = function.and_then(|function| function.body.as_ref());
                let is_reset = || body.is_some_and(|body| body.any(names_pin));
                self.watcher.pins.reset_is_used |=
                    meaning == Meaning::Reset && (has_effects || has_gap || is_reset());
                self.excuse(&call, &before);
            }
            _ => {}
        }
        Ok(value)
    }

    /// Notes that the name has decided, unless it is that of a HAL's call.
    fn trust(&mut self, call: &Call<'_>) {
        if call.verdict.guess.is_some() {
            self.watcher
                .guess(self.guess_at(call, call.verdict.meaning));
        }
    }

    fn leave_out(&mut self, call: &Call<'_>, before: &Mark, is_by_name: bool) {
        let is_call = |step: &Step| step.topic() == Some(Topic::UnknownCall);
        if is_by_name || self.watcher.since(before.step).iter().any(is_call) {
            self.watcher.guess(self.guess_at(call, Meaning::Drawing));
        }
        self.watcher.leave_out(before, call.at, &call.name);
    }

    /// What is not understood in a function with a harmless name is taken to be harmless.
    fn excuse(&mut self, call: &Call<'_>, before: &Mark) {
        let is_elsewhere = call.verdict.meaning == Meaning::OtherDevice;
        let is_excused = |step: &Step| {
            matches!(step.topic(), Some(Topic::UnknownCall | Topic::Hardware))
                || is_elsewhere && step.is_gap()
        };
        let steps = &mut self.watcher.steps;
        if steps.extract_if(before.step.., |it| is_excused(it)).count() > 0 {
            self.watcher.guesses.truncate(before.guesses);
            self.watcher.counts.hidden.effects += 1;
            self.watcher.remark(call.at, Topic::Ignored, &*call.name);
            self.trust(call);
        }
    }

    /// The name says which pin it is, and the body its `level` if it can.
    fn name_the_pin(&mut self, call: &Call<'p>, before: &Mark, level: Option<bool>) {
        let pins = std::mem::replace(&mut self.watcher.pins, before.pins.clone());
        let hidden = self.watcher.counts.hidden;
        self.set_pin(call, level);
        if self.watcher.counts.signal_writes > before.counts.signal_writes {
            self.watcher.counts.hidden = before.counts.hidden;
            self.trust(call);
        } else if hidden.nameless_pins > before.counts.hidden.nameless_pins {
            (self.watcher.pins, self.watcher.counts.hidden) = (pins, hidden);
        }
    }

    /// Reads the call by its name, and keeps that if `agrees` says so of the body's steps and its own.
    fn try_name(
        &mut self,
        call: Call<'p>,
        before: &Mark,
        agrees: impl FnOnce(&[Step], &[Step]) -> bool,
    ) -> Flow<()> {
        let (after, sends) = (self.watcher.mark(), call.verdict.meaning != Meaning::Delay);
        let body = self.watcher.steps.split_off(before.step);
        let guesses = self.watcher.guesses.split_off(before.guesses);
        let pins = &mut self.watcher.pins;
        // The ports that the body writes are those of the data lines.
        (pins.dc, pins.dc_set_at_depth) = match after.counts.dc_writes == before.counts.dc_writes {
            true => (before.pins.dc, before.pins.dc_set_at_depth),
            false => (pins.dc, None),
        };
        let dc = pins.dc;
        (pins.opcode, pins.select) = (before.pins.opcode, None);
        self.by_name(call)?;
        if agrees(&body, self.watcher.since(before.step)) {
            let pauses = body.into_iter().filter(|it| sends && it.pause().is_some());
            self.watcher.steps.extend(pauses);
            (self.watcher.pins.dc, self.watcher.pins.select) = (dc, after.pins.select);
            self.watcher.counts.hidden = before.counts.hidden;
        } else {
            self.watcher.steps.splice(before.step.., body);
            self.watcher.guesses.splice(before.guesses.., guesses);
            (self.watcher.pins, self.watcher.counts) = (after.pins, after.counts);
        }
        Ok(())
    }

    /// The name counts if all that the body did show fits it.
    fn send_by_name(
        &mut self,
        call: Call<'p>,
        function: Option<&Function>,
        before: &Mark,
        leaks: usize,
    ) -> Flow<()> {
        // The arguments that the body handed on to what is not known.
        let is_argument = |at| call.has(|it| matches!(&it.value, Value::Int(int) if int.at == at));
        let mut passed = self.leaked.split_off(leaks.min(self.leaked.len()));
        passed.retain(|(at, _)| is_argument(*at));
        let (has_several, is_pixels) = (call.arguments.len() > 1, self.watcher.is_in_pixels());
        let is_split = function.iter().flat_map(|it| &it.body).any(splits_a_word);
        self.try_name(call, before, |body, named| {
            let [seen, expected] =
                [body, named].map(|steps| Vec::from_iter(steps.iter().filter_map(Step::byte)));
            let is_sent = |(_, value): &(_, i64)| {
                let [.., high, low] = value.to_be_bytes();
                expected.contains(&low) || low == 0 && expected.contains(&high)
            };
            let has_bytes = named.iter().any(Step::is_byte);
            let is_whole =
                passed.iter().all(is_sent) && (passed.len() <= expected.len() || has_several);
            let mut topics = body.iter().filter_map(Step::topic);
            let is_miswired = topics.any(|it| matches!(it, Topic::WrongLevel | Topic::BitOrder));
            let fits =
                expected.starts_with(&seen) && is_whole && !(is_split && expected.len() == 1);
            !is_miswired
                && (has_bytes || !named.iter().any(Step::is_gap))
                && (fits || is_pixels && !has_bytes)
        })
    }
}

/// Whether it is a gap other than the value of one byte.
fn hides_bytes(step: &Step) -> bool {
    step.is_gap() && !matches!(step.topic(), Some(Topic::RunTimeValue | Topic::Undefined))
}

fn splits_a_word(body: &Expr) -> bool {
    body.any(|part| match &part.kind {
        Kind::Binary(Op::ShiftRight, _, bits) => matches!(bits.kind, Kind::Int(8, ..)),
        _ => false,
    })
}
