//! How much a program may ask for. `docs/tool.md` states each limit.

use crate::Error;

/// Bytes of the input and all files that it leads to.
pub(super) const SOURCE_BYTES: usize = 16 << 20;
/// Bytes of Python, Rust or Go in one file.
pub(super) const PARSED_BYTES: usize = 1 << 20;
/// Tokens of C that are left after preprocessing.
pub(super) const TOKENS: usize = 400_000;
/// Tokens that macros may produce on the way.
pub(super) const EXPANDED_TOKENS: usize = 2_000_000;
/// How deep brackets, macros, includes and calls may nest.
pub(super) const DEPTH: usize = 100;
/// Expressions that are evaluated, over all runs of one input.
pub(super) const STEPS: u64 = 10_000_000;
/// Steps for the pixels of one memory write. The rest of them are left out.
pub(super) const PIXEL_STEPS: u64 = 3_000_000;
/// Values that are in memory at once.
pub(super) const CELLS: usize = 1_500_000;
/// Bytes and pauses that one run sends.
pub(super) const SENT: usize = 1_000_000;

pub(super) fn exceeded(line: u32, what: &str) -> Error {
    let message = format!("too large: {what}");
    match line {
        0 => Error::new(message),
        _ => Error::on_line(line.into(), message),
    }
}
