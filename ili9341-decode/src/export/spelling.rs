//! How pauses and bytes are written in an export.

use std::time::Duration;

use ili9341_spec::model::Step;

/// The longest pause that one step of a panel may have.
pub(super) const LONGEST_PAUSE: Duration = Duration::from_secs(10);

/// Steps that pause for `total`, rounded up to a microsecond.
pub(super) fn pauses(total: Duration) -> impl Iterator<Item = Step> {
    let total = Duration::from_micros(total.as_nanos().div_ceil(1000) as u64);
    let left = std::iter::successors(Some(total), |left| left.checked_sub(LONGEST_PAUSE));
    (left.filter(|left| !left.is_zero())).map(|left| Step::Delay(left.min(LONGEST_PAUSE)))
}

/// `120ms` or `10us`.
pub(super) fn spell(pause: Duration) -> String {
    match pause.as_micros() {
        micros if micros.is_multiple_of(1000) => format!("{}ms", micros / 1000),
        micros => format!("{micros}us"),
    }
}

/// `0x2A` for each byte.
pub(super) fn literals(bytes: &[u8], separator: &str) -> String {
    let literals: Vec<_> = bytes.iter().map(|byte| format!("0x{byte:02X}")).collect();
    literals.join(separator)
}
