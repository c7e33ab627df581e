//! The TSC2007 resistive touch controller and the similar NS2009, on I2C.

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
mod config;

pub use blocking::Tsc2007;
pub use config::Config;
pub use ili9341_regs::tsc2007 as regs;

pub use crate::{Detection, Error, Event, InitError, Phase, Touchscreen};
