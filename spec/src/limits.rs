//! Bounds, far above real use, that keep every load quick. `docs/spec-format.md` lists them.

use std::time::Duration;

/// The newest value of `format` that this version reads.
pub(crate) const FORMAT: i64 = 1;
/// Bytes in one file, and in its texts once aliases are expanded.
pub(crate) const FILE_BYTES: usize = 4 << 20;
/// Keys and values in one file once aliases are expanded.
pub(crate) const NODES: usize = 500_000;
/// Lists and maps within one another.
pub(crate) const NESTING: usize = 32;
/// Files in a chain of `extends` and `chip`.
pub(crate) const CHAIN: usize = 16;
/// Characters in a name.
pub(crate) const NAME_LENGTH: usize = 100;
/// Bytes in one item, and so copies of a row.
pub(crate) const ITEM_BYTES: usize = 4096;
/// Bits in a field, and in a row.
pub(crate) const FIELD_BITS: u8 = 64;
/// Elements in a packed array.
pub(crate) const ELEMENTS: usize = 1024;
/// Copies that one `repeat` makes.
pub(crate) const COPIES: usize = 256;
/// Copies of a register in all the copies of its block.
pub(crate) const COPIES_IN_BLOCKS: usize = 4096;
/// Codes of a scale whose pieces overlap, as generated code lists them.
pub(crate) const OVERLAPPING_CODES: i128 = 1024;
/// Names in an enum.
pub(crate) const VARIANTS: usize = 1024;
/// Parameter bytes in a panel's step, whose table counts them in one byte.
pub(crate) const STEP_BYTES: usize = 255;
/// Bytes of a command that a display's ability uses. The driver builds them on its stack.
pub(crate) const ABILITY_BYTES: usize = 16;
/// Steps in a panel.
pub(crate) const STEPS: usize = 10_000;
/// One pause in a panel's steps.
pub(crate) const DELAY: Duration = Duration::from_secs(10);
/// Errors that are listed; the rest are counted.
pub(crate) const LISTED_ERRORS: usize = 10_000;

/// Bits of an opcode that are not fixed. The loader lists every opcode of a command.
pub(crate) const FREE_OPCODE_BITS: u32 = 12;
