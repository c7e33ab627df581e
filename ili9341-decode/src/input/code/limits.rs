//! How much a program may ask for. `docs/tool.md` states each limit.

use crate::Error;

/// Bytes of the input and all files that it leads to.
pub(crate) const SOURCE_BYTES: u64 = 16 << 20;
/// Bytes of Python, Rust or Go in one file.
pub(crate) const PARSED_BYTES: usize = 1 << 20;
/// Tokens of C that are left after preprocessing.
pub(crate) const TOKENS: usize = 400_000;
/// Tokens that macros may produce on the way.
pub(crate) const EXPANDED_TOKENS: usize = 2_000_000;
/// How deep brackets, macros, includes and calls may nest.
pub(crate) const DEPTH: usize = 100;
/// Expressions that are evaluated, over all runs of one input.
pub(crate) const STEPS: u64 = 10_000_000;
/// Steps for the pixels of one memory write. The rest of them are left out.
pub(crate) const PIXEL_STEPS: u64 = 3_000_000;
/// Values that are in memory at once.
pub(crate) const CELLS: usize = 1_500_000;
/// Bytes and pauses that one run sends.
pub(crate) const SENT: usize = 1_000_000;

pub(crate) fn exceeded(line: u32, what: &str) -> Error {
    let message = format!("too large: {what}");
    match line {
        0 => Error::new(message),
        _ => Error::on_line(line.into(), message),
    }
}
