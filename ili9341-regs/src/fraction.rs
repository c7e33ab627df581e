//! Exact amounts that are not whole numbers.

use core::{cmp::Ordering, fmt, num::NonZeroU32};

/// An exact amount, from a field whose `quantity` has a step such as 62.5.
///
/// Fractions compare by their value, and print as decimals where one is exact.
///
/// ```
/// use ili9341_regs::Fraction;
///
/// let celsius = Fraction::new(401, 16);
/// assert_eq!(celsius, Fraction::new(250_625, 10_000));
/// assert_eq!(celsius.to_string(), "25.0625");
/// assert_eq!((celsius.round(), celsius.times(1000).round()), (25, 25_063));
/// ```
#[derive(Clone, Copy)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fraction {
    numerator: i64,
    denominator: NonZeroU32,
}

impl Fraction {
    /// `numerator / denominator`. A denominator of 0 counts as 1.
    #[inline]
    pub const fn new(numerator: i64, denominator: u32) -> Self {
        let denominator = match NonZeroU32::new(denominator) {
            Some(denominator) => denominator,
            None => NonZeroU32::MIN,
        };
        Self {
            numerator,
            denominator,
        }
    }

    /// The numerator. The fraction is not reduced.
    #[inline]
    pub const fn numerator(self) -> i64 {
        self.numerator
    }

    /// The denominator, which is the same for every amount of one field.
    #[inline]
    pub const fn denominator(self) -> u32 {
        self.denominator.get()
    }

    /// The greatest whole number that is not above it.
    #[inline]
    pub const fn floor(self) -> i64 {
        self.numerator.div_euclid(self.denominator() as i64)
    }

    /// The nearest whole number; the greater, if two are as near.
    #[inline]
    pub const fn round(self) -> i64 {
        let denominator = self.denominator() as i64;
        self.floor() + (self.numerator.rem_euclid(denominator) * 2 >= denominator) as i64
    }

    /// The amount in a unit that is `factor` times smaller. The numerator saturates.
    #[inline]
    #[must_use]
    pub const fn times(mut self, factor: i32) -> Self {
        self.numerator = self.numerator.saturating_mul(factor as i64);
        self
    }

    /// The numerator that gives the same amount over `denominator`, if there is one.
    #[inline]
    pub const fn numerator_over(self, denominator: u32) -> Option<i64> {
        let (own, wanted) = (self.denominator() as u64, denominator as u64);
        // Neither factor has more than 32 bits.
        let rest = self.numerator.rem_euclid(own as i64) as u64 * wanted;
        let parts = self.floor() as i128 * wanted as i128 + (rest / own) as i128;
        if rest.is_multiple_of(own) && parts as i64 as i128 == parts {
            Some(parts as i64)
        } else {
            None
        }
    }
}

impl From<i32> for Fraction {
    #[inline]
    fn from(whole: i32) -> Self {
        Self::new(whole.into(), 1)
    }
}

impl Ord for Fraction {
    #[inline]
    fn cmp(&self, other: &Self) -> Ordering {
        let cross = |a: &Self, b: &Self| i128::from(a.numerator) * i128::from(b.denominator());
        cross(self, other).cmp(&cross(other, self))
    }
}

impl PartialOrd for Fraction {
    #[inline]
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Fraction {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Fraction {}

impl fmt::Display for Fraction {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (size, denominator) = (self.numerator.unsigned_abs(), u64::from(self.denominator()));
        let mut rest = size % denominator;
        // A decimal that ends has no more digits than the denominator has bits.
        if (0..32).fold(rest, |rest, _| rest * 10 % denominator) != 0 {
            return write!(f, "{}/{denominator}", self.numerator);
        }
        let sign = if self.numerator < 0 { "-" } else { "" };
        let point = if rest == 0 { "" } else { "." };
        write!(f, "{sign}{}{point}", size / denominator)?;
        while rest != 0 {
            write!(f, "{}", rest * 10 / denominator)?;
            rest = rest * 10 % denominator;
        }
        Ok(())
    }
}

impl fmt::Debug for Fraction {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
