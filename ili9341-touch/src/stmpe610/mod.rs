//! The STMPE610 resistive touch controller, with its GPIOs and ADC, on SPI or I2C.

#[cfg(feature = "async")]
pub mod asynch;
pub mod bus;
pub mod config;
mod error;
pub mod gpio;
mod io;
pub mod pins;
mod sample;
mod tracker;

pub use self::io::{Interface, Stmpe610};
use crate::twins::blocking::*;
pub use config::Config;
pub use error::{Error, LikelyCause};
#[doc(no_inline)]
pub use ili9341_regs::stmpe610 as regs;

pub use crate::{
    Calibration, Event, Filter, InitError, Orientation, PanelPoint, Phase, Rotation, Sample,
    Touchscreen, calibration,
};
