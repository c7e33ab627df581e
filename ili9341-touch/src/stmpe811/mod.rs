//! The STMPE811 resistive touch controller, on SPI or I2C.
//!
//! It is an STMPE610 with two more pins and a temperature sensor, so it shares that chip's driver,
//! settings and errors.

#[cfg(feature = "async")]
pub mod asynch;
mod io;

pub use self::io::Stmpe811;
use crate::{stmpe610 as base, twins::blocking::*};
#[doc(no_inline)]
pub use ili9341_regs::stmpe811 as regs;

pub use crate::stmpe610::{Config, Error, Event, InitError, Phase, Touchscreen, bus, config, gpio};
