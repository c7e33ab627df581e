//! How long a call waits.

use std::time::Duration;

use crate::input::code::eval::{Argument, Call, Machine, Value};
use crate::input::code::ir::{Expr, Kind, Op};
use crate::input::code::meaning::{self, Unit};
use crate::input::code::{program::Function, trace::Topic, words::Words};
use crate::input::text::quote;

/// No init waits longer, so a larger number without a unit is not in milliseconds.
const LONGEST_MS: i64 = 5000;

impl<'p> Machine<'p> {
    /// Whether the arguments show how long the call waits.
    pub(crate) fn wait(&mut self, call: &Call<'p>, unit: Unit) -> bool {
        let is_amount = |it: &&Argument<'_>| {
            !self.is_handle(it) || it.value.as_int().is_some() || &*call.name == "nanosleep"
        };
        let amount = call.arguments.iter().find(is_amount);
        let amount = amount.map(|argument| argument.value.clone());
        let words = Words::of(&call.name);
        let seconds = match (amount, unit) {
            (Some(Value::Time(seconds)), _) => Some(seconds),
            (Some(pointer @ Value::Pointer(_)), _) => self.timespec(&pointer),
            (Some(Value::Int(count)), Unit::Ticks | Unit::Customary) => {
                if unit == Unit::Ticks || count.value > LONGEST_MS {
                    self.watcher.unknown_pause(call.at, &call.name);
                    return true;
                }
                let note = format!("{} is taken to wait for milliseconds", quote(&call.name));
                self.watcher.remark(call.at, Topic::Assumed, note);
                Some(count.value as f64 / 1e3)
            }
            (Some(amount), Unit::Named(unit)) => {
                amount.as_float().map(|it| it * unit.as_secs_f64())
            }
            // `Delay100ms()`.
            (None, Unit::Named(unit)) if words.0.iter().any(|it| it.parse::<u32>().is_ok()) => {
                Some(unit.as_secs_f64())
            }
            // Mbed's `wait` takes seconds.
            (Some(Value::Float(seconds)), Unit::Customary) if words.only("wait") => Some(seconds),
            (Some(Value::Float(millis)), Unit::Customary) => Some(millis / 1e3),
            _ => None,
        };
        let seconds = seconds.filter(|seconds| (0.0..=600.0).contains(seconds));
        match seconds.map(|seconds| (seconds * 1e9).round() as u64) {
            Some(nanos) => self.bus().pause(call.at, Duration::from_nanos(nanos)),
            None if self.watcher.has_sent() => return false,
            None => self.watcher.unknown_pause(call.at, &call.name),
        }
        true
    }

    /// The seconds in a `struct timespec`, which no header at hand declares.
    fn timespec(&self, pointer: &Value) -> Option<f64> {
        let place = pointer.start()?;
        let [seconds, nanoseconds] = match self.memory.load(place) {
            Value::Record(id) => {
                ["tv_sec", "tv_nsec"].map(|it| self.memory.load(self.field(id, it)?).as_float())
            }
            _ => [0, 1].map(|it| self.memory.object(place.id).cells.get(it)?.value.as_float()),
        };
        Some(seconds? + nanoseconds? / 1e9)
    }
}

/// Where the name of a function has no unit, its parameter or its body may show one.
pub(crate) fn unit_of(function: Option<&Function>, by_name: Unit) -> Unit {
    let Some(function) = function.filter(|_| by_name == Unit::Customary) else {
        return by_name;
    };
    let mut parameters = function.parameters.iter();
    match parameters.find_map(|it| meaning::unit_in(&Words::of(&it.name))) {
        Some(unit) => Unit::Named(unit),
        None if function.body.as_ref().is_some_and(counts_cycles) => Unit::Ticks,
        None => by_name,
    }
}

/// Whether a body is one loop that only counts, with no factor that would make that a time.
fn counts_cycles(body: &Expr) -> bool {
    let (mut loops, mut is_plain) = (0, true);
    body.visit(&mut |part| match &part.kind {
        Kind::Loop(parts) => (loops, is_plain) = (loops + 1, is_plain && parts[1].only_counts()),
        Kind::Call(..) => is_plain &= part.only_counts(),
        Kind::Field(..)
        | Kind::Binary(Op::Multiply | Op::ShiftLeft | Op::Subtract, ..)
        | Kind::Assign(_, Some(Op::Multiply), _) => is_plain = false,
        _ => {}
    });
    loops == 1 && is_plain
}
