//! Straight boundaries, a row at a time and without a division for each.

use embedded_graphics::prelude::*;

/// The quotient rounded down, and the remainder. `divisor` is positive.
#[inline]
pub(crate) fn divide(value: i32, divisor: i32) -> (i32, i32) {
    // A Cortex-M0 divides in software, and most of our quotients are 0 or -1.
    let (sign, magnitude) = (value >> 31, (value ^ value >> 31) as u32);
    let quotient = match magnitude < divisor as u32 {
        true => sign,
        false => magnitude.checked_div(divisor as u32).unwrap_or(0) as i32 ^ sign,
    };
    (quotient, value - quotient * divisor)
}

/// The same for a quotient that fits an `i32`.
#[cold]
#[inline(never)]
pub(crate) fn divide_wide(value: i64, divisor: i64) -> (i32, i64) {
    let (sign, magnitude) = (value >> 63, (value ^ value >> 63) as u64);
    let quotient = magnitude.checked_div(divisor as u64).unwrap_or(0) as i64 ^ sign;
    (quotient as i32, value - quotient * divisor)
}

/// The quotients, rounded down, of a numerator that changes in equal steps.
#[derive(Clone, Copy, Default)]
pub(crate) struct Ramp {
    pub(crate) quotient: i32,
    /// The remainder less the divisor, so that a carry shows in the sign.
    shortfall: i32,
    whole_step: i32,
    remainder_step: i32,
    divisor: i32,
}

impl Ramp {
    /// `divisor` is positive.
    #[inline(never)]
    pub(crate) fn new(numerator: i32, step: i32, divisor: i32) -> Self {
        let (quotient, remainder) = divide(numerator, divisor);
        let (whole_step, remainder_step) = divide(step, divisor);
        Self {
            quotient,
            shortfall: remainder - divisor,
            whole_step,
            remainder_step,
            divisor,
        }
    }

    /// Starts `skipped` steps after `numerator`, and adds `base` to each quotient.
    #[inline]
    pub(crate) fn after(skipped: i32, base: i32, numerator: i32, step: i32, divisor: i32) -> Self {
        let (whole, numerator) = match skipped.unsigned_abs() | step.unsigned_abs() < 1 << 15 {
            true => (0, numerator + skipped * step),
            false => {
                let numerator = i64::from(numerator) + i64::from(skipped) * i64::from(step);
                let (whole, remainder) = divide_wide(numerator, divisor.into());
                (whole, remainder as i32)
            }
        };
        let mut ramp = Self::new(numerator, step, divisor);
        ramp.quotient += base + whole;
        ramp
    }

    #[inline]
    pub(crate) fn advance(&mut self) -> i32 {
        let quotient = self.quotient;
        self.quotient += self.whole_step;
        self.shortfall += self.remainder_step;
        if self.shortfall >= 0 {
            self.shortfall -= self.divisor;
            self.quotient += 1;
        }
        quotient
    }
}

/// The pixels `p` for which the dot product of `normal` and `p - origin`, plus `slack`, is not
/// negative.
#[derive(Clone, Copy)]
pub(super) struct HalfPlane {
    pub(super) normal: Point,
    pub(super) origin: Point,
    pub(super) slack: i32,
}

impl HalfPlane {
    /// For each row from `row` down, the first column to the right of the border, which is not
    /// level.
    #[inline(never)]
    pub(super) fn border(&self, row: i32) -> Ramp {
        let Point { x, y } = self.normal;
        let (numerator, step) = match x > 0 {
            true => (x - 1 - self.slack, -y),
            false => (self.slack - x, y),
        };
        Ramp::after(row - self.origin.y, self.origin.x, numerator, step, x.abs())
    }
}
