//! Runs a function whose name says what it does. Its body counts if it can be followed to the
//! end; where the body only drives hardware that is not known here, the name stands in for it.

use std::time::Duration;

use super::{
    machine::{Call, Exit, Flow, Machine},
    value::Value,
};
use crate::input::{
    code::{
        ir::{Kind, Op},
        meaning::{self, Meaning, Signal},
        program::Function,
        trace::{self, Action, Step, Topic},
        words::Words,
    },
    text::quote,
};

/// Shorter pauses within a write only keep the bus's timing.
const BUS_TIMING: Duration = Duration::from_micros(100);

impl<'p> Machine<'p> {
    pub(super) fn by_definition(
        &mut self,
        function: &'p Function,
        this: Option<Value>,
        call: &Call<'p>,
    ) -> Flow {
        let (meaning, start) = (self.meaning(call), self.steps.len());
        let run = |machine: &mut Self| machine.run(function, this, &call.arguments, &[]);
        match meaning {
            Meaning::Command { .. }
            | Meaning::Data { .. }
            | Meaning::Raw { .. }
            | Meaning::Write => self.sender_body(meaning, function, call, run),
            Meaning::Delay(unit) => self.pause_body(unit, function, call, run),
            Meaning::Drawing if !self.is_drawing => self.draw(call, run),
            Meaning::OtherDevice => self.by_name(meaning, call),
            Meaning::Pin | Meaning::Silent | Meaning::Reset | Meaning::Query | Meaning::Fatal => {
                let (before, has_sent) = (self.pins.clone(), self.has_sent());
                let flow = run(self);
                if self.steps[start..].iter().any(Step::is_byte)
                    || meaning == Meaning::Reset && has_sent
                {
                    return flow;
                }
                let mut steps = self.steps.split_off(start);
                for remark in steps.iter_mut().filter_map(|it| {
                    if let Action::Remark(it) = &mut it.action {
                        Some(it)
                    } else {
                        None
                    }
                }) {
                    if matches!(remark.topic, Topic::UnknownCall | Topic::Hardware) {
                        let remark = std::rc::Rc::make_mut(remark);
                        (remark.topic, remark.subject) = (Topic::Ignored, call.name.to_string());
                    }
                }
                self.steps.append(&mut steps);
                self.pins.reset_is_used |= meaning == Meaning::Reset && !has_sent;
                let levels = |it: &super::machine::Pins| (it.dc, it.select, it.reset);
                if meaning == Meaning::Pin
                    && levels(&self.pins) == levels(&before)
                    && !self.sets_pin(function)
                {
                    self.set_pin(call);
                }
                flow
            }
            _ => run(self),
        }
    }

    /// Whether the body has a call or an assignment that names the D/C pin itself.
    fn sets_pin(&mut self, function: &Function) -> bool {
        let names = function.body.iter().flat_map(|it| it.names());
        names
            .inspect(|_| self.used += 20)
            .any(|it| Signal::of(it) == Some(Signal::DataCommand))
    }

    fn sender_body(
        &mut self,
        meaning: Meaning,
        function: &'p Function,
        call: &Call<'p>,
        run: impl FnOnce(&mut Self) -> Flow,
    ) -> Flow {
        let (start, outer, named_sends) = (self.steps.len(), self.sender, self.named_sends);
        let (opcode, leaks) = (self.pins.opcode, self.leaked.len());
        let meaning = self.within_command(meaning);
        let is_named = matches!(meaning, Meaning::Command { .. } | Meaning::Data { .. });
        let (dc_on_entry, blind_writes) = (self.pins.dc, self.blind_writes);
        // `write_data` sends an opcode too if its caller lowers D/C and all it does is write.
        let is_lowered = outer.is_none()
            && self.pins.dc == Some(false)
            && self.dc_writes > self.dc_writes_at_byte
            && is_one_call(function);
        if is_named {
            (self.sender, self.pins.dc) = (Some((meaning, start)), is_lowered.then_some(false));
        }
        let (dc_before, dc_writes) = (self.pins.dc, self.dc_writes);
        let flow = run(self);
        self.sender = outer;
        let leaked = self.leaked.split_off(leaks.min(self.leaked.len()));
        let value = flow?;
        let mut body = self.steps.split_off(start);
        body.retain(|it| !matches!(it.action, Action::Delay(pause) if pause < BUS_TIMING));
        let is_delegated = self.named_sends > named_sends;
        let is_miswired = body
            .iter()
            .filter_map(Step::remark)
            .any(|it| it.topic == Topic::WrongLevel);
        if is_miswired {
            self.steps.append(&mut body);
            return Ok(value);
        }
        let has_gap = body.iter().any(|it| {
            it.remark().is_some_and(|it| {
                it.topic.is_gap() && !matches!(it.topic, Topic::RunTimeValue | Topic::Undefined)
            })
        });
        let first = body.iter().find(|it| it.is_byte());
        let origin = |value: &Value| match value {
            Value::Int(int) => Some(int.at),
            _ => None,
        };
        let origins: Vec<_> = call
            .arguments
            .iter()
            .filter_map(|it| origin(&it.value))
            .collect();
        let is_from_argument = origin(&value).is_some_and(|it| origins.contains(&it));
        // `pack_data(x)` only has the name of a function that sends.
        let is_calculation = body.is_empty()
            && self.pins.dc.is_none()
            && (value.refers_to_memory() && !matches!(value, Value::Record(_))
                || is_from_argument && !Words::of(&call.name).has("write send transfer"));
        let has_no_bytes = call.arguments.is_empty()
            || self.dc_writes > dc_writes && call.arguments.iter().all(|it| self.is_handle(it));
        // So does `set_command_data`, which changes a table.
        let words = Words::of(&call.name);
        let only_stores = body.is_empty()
            && self.dc_writes == dc_writes
            && words.has("set patch update replace")
            && !words.has(meaning::VERB)
            && call.arguments.len() > 1;
        if is_delegated
            || !has_gap && (first.is_some() || has_no_bytes || is_calculation || only_stores)
        {
            let is_command = matches!(meaning, Meaning::Command { .. });
            // Only a body that is followed to its last pin shows that D/C stays as it was.
            let leaves_dc = outer.is_none()
                && self.dc_writes == dc_writes
                && self.blind_writes == blind_writes
                && body.iter().all(|it| it.remark().is_none())
                && !assigns(function);
            let fault = match first {
                _ if !is_named
                    || is_delegated
                    || is_lowered && !is_command
                    || call.arguments.len() != 1
                    || body.iter().any(Step::is_gap) =>
                {
                    None
                }
                Some(byte) if byte.opcode().is_some() != is_command => {
                    Some("sets the D/C pin against its name")
                }
                Some(_) if leaves_dc && dc_on_entry == Some(is_command) => {
                    Some("leaves the D/C pin at the wrong level")
                }
                _ => None,
            };
            self.named_sends += u64::from(is_named && first.is_some());
            if let Some(fault) = fault {
                // Each pixel would be listed as a command.
                if self.is_drawing {
                    return Err(Exit::Drawing);
                }
                self.remark(
                    function.at,
                    Topic::WrongLevel,
                    format!("{} {fault}", quote(&call.name)),
                );
                self.pins.dc = self.pins.dc.or(dc_on_entry);
            }
            self.steps.append(&mut body);
            return Ok(value);
        }

        // The ports that the body writes are those of the data lines.
        if self.dc_writes == dc_writes {
            self.pins.dc = dc_before;
        }
        // Within a function named for data or commands, the name decides and the pin does not.
        let dc = self.pins.dc;
        self.pins.opcode = opcode;
        self.by_name(meaning, call)?;
        self.pins.dc = dc;
        let named = &self.steps[start..];
        let bytes = |steps: &[Step]| -> Vec<i64> {
            let each = trace::actions(steps).filter_map(|it| match it {
                Action::Command(byte) | Action::Byte(byte) | Action::MaybeCount(byte, ..) => {
                    Some(i64::from(*byte))
                }
                _ => None,
            });
            each.collect()
        };
        let (expected, seen) = (bytes(named), bytes(&body));
        let passed: Vec<_> = leaked
            .iter()
            .filter(|it| origins.contains(&it.0))
            .map(|it| it.1)
            .collect();
        let is_passed_whole = passed.iter().all(|it| {
            expected.contains(&(it & 0xFF)) || it & 0xFF == 0 && expected.contains(&(it >> 8))
        }) && (passed.len() <= expected.len() || call.arguments.len() > 1);
        let agrees = expected.starts_with(&seen)
            && is_passed_whole
            && (expected.len() != 1 || !splits_a_word(function));
        let keeps_body = if has_gap {
            !agrees || named.iter().any(|it| it.is_gap()) && !named.iter().any(Step::is_byte)
        } else {
            meaning == Meaning::Write && expected.is_empty()
        };
        if keeps_body {
            self.steps.truncate(start);
            self.steps.append(&mut body);
        } else {
            self.steps.extend(
                body.into_iter()
                    .filter(|it| matches!(it.action, Action::Delay(_))),
            );
        }
        Ok(value)
    }

    /// A function named for data sends the opcode if one named for commands has lowered D/C for it.
    pub(super) fn within_command(&self, meaning: Meaning) -> Meaning {
        match (meaning, self.sender) {
            (Meaning::Data { wide }, Some((Meaning::Command { .. }, start)))
                if self.pins.dc == Some(false)
                    && !trace::has_commands(&self.steps[start.min(self.steps.len())..]) =>
            {
                Meaning::Raw { wide }
            }
            _ => meaning,
        }
    }
}

/// How many parts of the body are of a kind.
fn count(function: &Function, is_wanted: fn(&Kind) -> bool) -> usize {
    let mut count = 0;
    if let Some(body) = &function.body {
        body.visit(&mut |part| count += usize::from(is_wanted(&part.kind)));
    }
    count
}

fn splits_a_word(function: &Function) -> bool {
    count(
        function,
        |it| matches!(it, Kind::Binary(Op::ShiftRight, _, bits) if matches!(bits.kind, Kind::Int(8, ..))),
    ) > 0
}

fn is_one_call(function: &Function) -> bool {
    count(function, |it| {
        matches!(it, Kind::Call(..) | Kind::Assign(..))
    }) == 1
}

/// Whether the body stores anything, which may be the level of a pin.
fn assigns(function: &Function) -> bool {
    count(function, |it| matches!(it, Kind::Assign(..))) > 0
}
