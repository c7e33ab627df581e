//! The GT911 capacitive touch controller and its GT9xx relatives, on I2C. It tracks five fingers.
//!
//! The driver reads the configuration that the panel's maker has stored in the chip, and never
//! writes it.

#[cfg(feature = "async")]
pub mod asynch;
mod config;
mod io;
mod pins;
mod report;

pub use self::io::{Gt911, reset, reset_with};
use crate::twins::blocking::*;
pub use config::{Address, Config};
#[doc(no_inline)]
pub use ili9341_regs::gt911 as regs;
pub use pins::{ResetError, Unwired};
pub use report::Touches;

pub use crate::{Error, Event, InitError, Phase, Touch, Touchscreen};
