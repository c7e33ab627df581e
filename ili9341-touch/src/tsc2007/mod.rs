//! The TSC2007 resistive touch controller and the similar NS2009, on I2C.

#[cfg(feature = "async")]
pub mod asynch;
mod config;
mod io;

pub use self::io::Tsc2007;
use crate::twins::blocking::*;
pub use config::Config;
#[doc(no_inline)]
pub use ili9341_regs::tsc2007 as regs;

pub use crate::{Detection, Error, Event, InitError, Phase, Touchscreen};
