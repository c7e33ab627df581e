//! The FT6206 capacitive touch controller and its relatives, on I2C. It tracks two fingers.

#[cfg(feature = "async")]
pub mod asynch;
mod config;
mod error;
mod io;
mod report;

pub use self::io::Ft6206;
use crate::twins::blocking::*;
pub use config::Config;
pub use error::Error;
#[doc(no_inline)]
pub use ili9341_regs::ft6206 as regs;
pub use report::Touches;

pub use crate::{
    Calibration, Event, Filter, InitError, Orientation, PanelPoint, Phase, Rotation, Touch,
    Touchscreen,
};
