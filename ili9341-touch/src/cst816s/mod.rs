//! The CST816S capacitive touch controller and its relatives, on I2C. It tracks one finger.
//!
//! The chip does not acknowledge its address while it sleeps, which it does two seconds after the
//! last touch. The driver treats that as no touch, and sets the chip up whenever it has woken. Your
//! HAL may report it as `ErrorKind::NoAcknowledge` or as `ErrorKind::Other`.

#[cfg(feature = "async")]
pub mod asynch;
mod config;
mod io;

pub use self::io::{Cst816s, reset};
use crate::twins::blocking::*;
pub use config::Config;
#[doc(no_inline)]
pub use ili9341_regs::cst816s as regs;

pub use crate::{Error, Event, InitError, Phase, Touchscreen};
