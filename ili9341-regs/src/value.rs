//! What getters and setters return for a value that a field does not allow.

use core::fmt;

/// A setter was given a value that its field does not allow.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct OutOfRange {
    field: &'static str,
    value: i64,
}

impl OutOfRange {
    /// The error for giving `value` to `field`.
    #[inline]
    pub const fn new(field: &'static str, value: i64) -> Self {
        Self { field, value }
    }

    /// The field's type and getter, such as `FrameRateNormal::clocks_per_line`.
    pub const fn field(self) -> &'static str {
        self.field
    }

    /// The value that was refused, or the index; a [`Fraction`](crate::Fraction) is rounded down.
    pub const fn value(self) -> i64 {
        self.value
    }
}

impl fmt::Display for OutOfRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} is not a legal value of {}", self.value, self.field)
    }
}

impl core::error::Error for OutOfRange {}

/// A code that the datasheet gives no name. Getters keep it, and no setter takes it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Reserved<Code = u8>(pub Code);

impl<Code: fmt::Display> fmt::Display for Reserved<Code> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "code {} is reserved", self.0)
    }
}

impl<Code: fmt::Debug + fmt::Display> core::error::Error for Reserved<Code> {}

/// Calls setters with constants so that `cargo check`, and so an editor, reports an illegal one.
///
/// Rust evaluates the check in `with_x::<VALUE>()` only when it builds the call, and never in a
/// generic function that nothing uses. This macro repeats the calls in a `const` item, which is
/// always evaluated. It takes the value's type, then a variable or an expression in brackets with
/// its setters.
///
#[cfg_attr(feature = "ili9341", doc = "```")]
#[cfg_attr(not(feature = "ili9341"), doc = "```ignore")]
/// use ili9341_regs::{checked, ili9341::FrameRateNormal};
///
/// let rate = FrameRateNormal::RESET;
/// let slow = checked!(FrameRateNormal, rate.with_clocks_per_line::<31>());
/// assert_eq!(slow.clocks_per_line(), 31);
/// ```
#[macro_export]
macro_rules! checked {
    ($type:ty, $value:tt . $($setters:tt)+) => {{
        const _: $type = <$type>::new().$($setters)+;
        #[allow(unused_parens)]
        let value: $type = $value;
        value.$($setters)+
    }};
}
