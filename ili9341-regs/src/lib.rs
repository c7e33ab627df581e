//! Typed commands and registers of display and touch controllers, such as the ILI9341, ST7789,
//! STMPE610 and XPT2046.
//!
//! Each chip has a module and a feature of its name. A command or register is a `Copy` struct the
//! size of its bytes, with `const` getters and setters. The feature `device` adds the module
//! `device`, which reads and writes them over I2C, SPI or any other bus.
//!
#![cfg_attr(feature = "ili9341", doc = "```")]
#![cfg_attr(not(feature = "ili9341"), doc = "```ignore")]
//! use ili9341_regs::ili9341::{Divider, FrameRateNormal};
//!
//! const SLOW: FrameRateNormal = FrameRateNormal::RESET
//!     .with_divider(Divider::By2)
//!     .with_clocks_per_line::<31>();
//! assert_eq!((FrameRateNormal::OPCODE, SLOW.to_bytes()), (0xB1, [0x01, 0x1F]));
//! assert!(SLOW.try_with_clocks_per_line(8).is_err());
//! ```
//!
//! | Field | Getter returns | Setter |
//! |---|---|---|
//! | One bit, or all of an integer | `bool`, `u8`, ... | `with_x(value)` |
//! | Enum | The enum, in a `Result` if some codes are [`Reserved`] | `with_x(variant)` |
//! | Any other number | The smallest integer that holds it | `with_x::<VALUE>()`, or `try_with_x(value)`, which may return [`OutOfRange`] |
//! | Physical amount | `x_mv()`: `Option<i32>`, or of a [`Fraction`]; `x_in_mv()` without the `Option` if every code has an amount | `try_with_x_mv(amount)`, or `try_with_nearest_x_mv(whole)` for the nearest code. With fractions, `try_with_nearest_x_mv_fraction` takes one |
//! | Number with `names` | The number; each name is a constant such as `X_OFF` | As for a number |
//! | Packed array | All of it, or `x_at(index)` | All of it, `with_x_at::<INDEX>(value)` or `try_with_x_at(index, value)` |
//!
//! No value is ever masked to fit. An illegal constant fails `cargo build`, and in a `const` item
//! or in [`checked!`] also `cargo check`. Replies, read-only fields and fixed bits have no setters.
//! `RESET` and `Default` exist where the whole reset value is known. Bits that the chip ignores stay
//! as they were read, or as they are in `RESET`.
//!
//! A type converts with `From` to and from its bytes, and its integer if it is one row of 8, 16, 32
//! or 64 bits; `TryFrom` takes a slice. An enum has `From` to its code, and `TryFrom` back.
//!
//! A register in which a write clears a flag or starts an action is written through a second
//! type, such as `InterruptStatusWrite`, so that writing back what was read cannot do so by mistake.
//!
//! The feature `defmt` implements `defmt::Format`, also for types generated from your own specs.
#![no_std]

// Generated code names this crate the same way here and in a user's crate.
extern crate self as ili9341_regs;

pub mod ability;
mod command;
#[cfg(feature = "device")]
pub mod device;
pub mod display;
mod fraction;
pub mod framing;
#[rustfmt::skip]
mod generated;
mod init_table;
pub mod map;
pub mod orientation;
pub mod panel;
mod register;
mod value;

#[doc(hidden)]
#[path = "private.rs"]
pub mod __private;

/// Where this crate's source lies at build time. `ili9341-cli` copies it into the crates it writes.
#[doc(hidden)]
pub const __FOLDER: &str = env!("CARGO_MANIFEST_DIR");

pub use command::{Command, CommandOf, ReadCommand, Reversible, SerialRead, WriteCommand};
pub use fraction::Fraction;
pub use generated::*;
#[doc(hidden)]
pub use register::{ReadRegister, Register, RegisterOf, WriteRegister};
pub use value::{OutOfRange, Reserved};
