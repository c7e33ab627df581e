//! The CST816S capacitive touch controller and its relatives, on I2C. It tracks one finger.
//!
//! The chip does not acknowledge its address while it sleeps, which it does two seconds after the
//! last touch. The driver treats that as no touch, and sets the chip up whenever it has woken. Your
//! HAL may report it as `ErrorKind::NoAcknowledge` or as `ErrorKind::Other`.

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod config;

pub use blocking::{Cst816s, reset};
pub use config::Config;
pub use ili9341_regs::cst816s as regs;

pub use crate::{Error, Event, InitError, Phase, Touchscreen};
