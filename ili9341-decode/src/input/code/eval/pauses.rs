//! How long a call or a loop waits.

use std::time::Duration;

use super::{
    machine::{Argument, Call, Flow, Machine},
    value::Value,
};
use crate::input::{
    code::{
        ir::{At, Expr, Kind, Op},
        meaning::{self, Meaning, Unit},
        program::Function,
        trace::{self, Action, Step, Topic},
        words::Words,
    },
    text::quote,
};

/// Steps after which the body of a pause is taken for a busy loop.
const PAUSE_BUDGET: u64 = 3000;
/// No init waits longer, so a larger number without a unit is not in milliseconds.
const LONGEST_MS: i64 = 5000;

impl<'p> Machine<'p> {
    /// Runs a function with the name of a pause. If its body does not show how long, its name does.
    pub(super) fn pause_body(
        &mut self,
        unit: Unit,
        function: &'p Function,
        call: &Call<'p>,
        run: impl FnOnce(&mut Self) -> Flow,
    ) -> Flow {
        let start = self.steps.len();
        let budget = self.budget;
        self.budget = budget.min(self.spent() + PAUSE_BUDGET);
        let flow = run(self);
        self.budget = budget;
        let steps = &self.steps[start..];
        if steps.iter().any(Step::is_byte) {
            return flow;
        }
        let pauses = trace::actions(steps).filter_map(|it| {
            if let Action::Delay(pause) = it {
                Some(*pause)
            } else {
                None
            }
        });
        let total: Duration = pauses.sum();
        let is_followed = flow.is_ok() && !total.is_zero() && !steps.iter().any(Step::is_gap);
        self.steps.truncate(start);
        match is_followed {
            true => self.pause(call.at, total),
            false => return self.by_name(Meaning::Delay(Self::unit_of(function, unit)), call),
        }
        flow
    }

    /// Where the name of a function has no unit, its parameter or its body may show one.
    fn unit_of(function: &Function, by_name: Unit) -> Unit {
        let parameters = function.parameters.iter();
        let mut named = parameters.filter_map(|it| meaning::unit_in(&Words::of(&it.name)));
        match (by_name, named.next()) {
            (Unit::Customary, Some(unit)) => Unit::Named(unit),
            (Unit::Customary, None) if function.body.as_ref().is_some_and(counts_cycles) => {
                Unit::Ticks
            }
            _ => by_name,
        }
    }

    /// Notes a pause of unknown length. Those before the first command and within a write do not matter.
    pub(super) fn wait_busily(&mut self, at: At, name: &str) {
        if self.has_sent() && self.sender.is_none() {
            self.remark(at, Topic::RunTimePause, name);
        }
    }

    /// The time in a `struct timespec`, which no header at hand declares.
    fn timespec(&self, pointer: &Value) -> Option<Duration> {
        let Value::Pointer(place) = pointer else {
            return None;
        };
        let parts = match self.memory.load(*place) {
            Value::Record(id) => {
                ["tv_sec", "tv_nsec"].map(|it| Some(self.memory.load(self.field(id, it)?)))
            }
            _ => [0, 1].map(|it| Some(self.memory.object(place.id).cells.get(it)?.value.clone())),
        };
        let [seconds, nanoseconds] = parts.map(|it| u32::try_from(it?.as_int()?).ok());
        Some(Duration::new(seconds?.into(), nanoseconds?))
    }

    /// Whether the arguments show how long the call waits.
    pub(super) fn wait(&mut self, call: &Call<'p>, unit: Unit) -> bool {
        if &*call.name == "nanosleep" {
            let pause = call
                .arguments
                .first()
                .and_then(|it| self.timespec(&it.value));
            return pause.inspect(|it| self.pause(call.at, *it)).is_some();
        }
        let is_amount = |it: &&Argument<'_>| !self.is_handle(it) || it.value.as_int().is_some();
        let amount = call.arguments.iter().find(is_amount).map(|it| &it.value);
        let words = Words::of(&call.name);
        let is_count = |it: i64| unit == Unit::Ticks || unit == Unit::Customary && it > LONGEST_MS;
        if amount.and_then(Value::as_int).is_some_and(is_count) {
            self.wait_busily(call.at, &call.name);
            return true;
        }
        let seconds = match (amount, unit) {
            (Some(Value::Time(seconds)), _) => Some(*seconds),
            (Some(amount), Unit::Named(unit)) => {
                amount.as_float().map(|it| it * unit.as_secs_f64())
            }
            // `Delay100ms()`.
            (None, Unit::Named(unit)) if words.0.iter().any(|it| it.parse::<u32>().is_ok()) => {
                Some(unit.as_secs_f64())
            }
            // Mbed's `wait` takes seconds.
            (Some(Value::Float(seconds)), Unit::Customary) if words.only("wait") => Some(*seconds),
            (Some(amount), Unit::Customary) => amount.as_float().map(|it| it / 1e3),
            _ => None,
        };
        let pause = seconds
            .filter(|it| (0.0..=600.0).contains(it))
            .map(|it| Duration::from_nanos((it * 1e9).round() as u64));
        let is_usual = matches!(&*call.name, "delay" | "HAL_Delay" | "osDelay")
            && self.program.functions_named(&call.name).next().is_none();
        if pause.is_some()
            && unit == Unit::Customary
            && !is_usual
            && amount.is_some_and(|it| it.as_int().is_some())
        {
            self.remark(
                call.at,
                Topic::Assumed,
                format!("{} is taken to wait for milliseconds", quote(&call.name)),
            );
        }
        pause.inspect(|it| self.pause(call.at, *it)).is_some() || !self.has_sent()
    }
}

/// Whether the body of a loop does nothing but pass time.
pub(super) fn only_counts(body: &Expr) -> bool {
    match &body.kind {
        Kind::Null => true,
        Kind::Block(parts) | Kind::Sequence(parts) => parts.iter().all(only_counts),
        Kind::Step(counter, _) => matches!(counter.kind, Kind::Name(_)),
        Kind::Call(callee, _) => callee.label().is_some_and(|it| Words::of(it).has("nop")),
        _ => false,
    }
}

/// Whether a body is one such loop, with no factor that would turn its count into a time.
fn counts_cycles(body: &Expr) -> bool {
    let (mut loops, mut is_plain) = (0, true);
    body.visit(&mut |part| match &part.kind {
        Kind::Loop(parts) => (loops, is_plain) = (loops + 1, is_plain && only_counts(&parts[1])),
        Kind::Call(..) => is_plain &= only_counts(part),
        Kind::Field(..)
        | Kind::Binary(Op::Multiply | Op::ShiftLeft | Op::Subtract, ..)
        | Kind::Assign(_, Some(Op::Multiply), _) => is_plain = false,
        _ => {}
    });
    loops == 1 && is_plain
}
