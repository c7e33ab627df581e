//! Drivers for several controllers ask which one they have, as in `if (id == 0x9341)`.

use super::{machine::Machine, value::Value};
use crate::input::code::ir::{Expr, Kind, Name};
use crate::input::code::{trace::Topic, words::Words};
use crate::input::text::quote;

impl Machine<'_> {
    /// The value of `subject` when it is compared with `other`: the number of the chip that is
    /// being decoded, if it is an unknown ID and the code has a case for that chip.
    pub(crate) fn as_compared(&mut self, subject: &Expr, value: Value, other: &Expr) -> Value {
        let (Value::Unknown(_), Kind::Int(0x1000..=0xFFFF, ..), Some(name)) =
            (&value, &other.kind, name_of(subject))
        else {
            return value;
        };
        if !Words::of(name).has("id model chip driver controller") {
            return value;
        }
        let Some(number) = self.chip_number() else {
            return value;
        };
        let name = quote(name);
        let note = format!("{name} is taken to be {number:#X}, the number of the chip");
        self.watcher.remark(subject.at, Topic::Assumed, note);
        Value::int(number)
    }

    /// `0x9341` for the ILI9341, if the code has that number anywhere.
    fn chip_number(&mut self) -> Option<i64> {
        let words = Words::of(&self.chip.name);
        let digits = words.0.iter().find(|word| word.len() == 4)?;
        let (number, program) = (i64::from_str_radix(digits, 16).ok()?, self.program);
        let mut is_number = |part: &Expr| {
            self.used += 1;
            matches!(part.kind, Kind::Int(value, ..) if value == number)
        };
        let mut bodies = program.functions.iter().flat_map(|it| &it.body);
        let is_there = bodies.any(|body| body.at.file == 0 && body.any(&mut is_number));
        is_there.then_some(number)
    }
}

fn name_of(expr: &Expr) -> Option<&Name> {
    match &expr.kind {
        Kind::Call(callee, _) => callee.label(),
        Kind::Sequence(parts) => name_of(parts.last()?),
        _ => expr.label(),
    }
}
