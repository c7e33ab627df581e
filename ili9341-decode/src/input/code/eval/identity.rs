//! Drivers for several controllers ask which one they have, as in `if (id == 0x9341)`.

use super::{machine::Machine, value::Value};
use crate::input::{
    code::{
        ir::{Expr, Kind, Name},
        trace::Topic,
        words::Words,
    },
    text::quote,
};

impl Machine<'_> {
    /// The value of `subject` when it is compared with `other`: the number of the chip that is
    /// being decoded, if it is an unknown ID and the code has a case for that chip.
    pub(super) fn as_compared(&mut self, subject: &Expr, value: Value, other: &Expr) -> Value {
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
        let note = format!(
            "{} is taken to be {number:#X}, the number of the chip",
            quote(name)
        );
        self.remark(subject.at, Topic::Assumed, note);
        Value::int(number)
    }

    /// `0x9341` for the ILI9341, if the code has that number anywhere.
    fn chip_number(&mut self) -> Option<i64> {
        let digits = Words::of(&self.chip.name)
            .0
            .iter()
            .find(|it| it.len() == 4)
            .cloned()?;
        let (number, mut is_there) = (i64::from_str_radix(&digits, 16).ok()?, false);
        for body in self
            .program
            .functions
            .iter()
            .filter_map(|it| it.body.as_ref().filter(|_| it.at.file == 0))
        {
            body.visit(&mut |part| {
                self.used += 1;
                is_there |= matches!(part.kind, Kind::Int(it, ..) if it == number);
            });
        }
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
