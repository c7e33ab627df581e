//! The STMPE610 resistive touch controller, with its GPIOs and ADC, on SPI or I2C.

#[cfg(feature = "async")]
pub mod asynch;
mod blocking;
pub mod bus;
pub mod config;
mod error;
pub mod gpio;
pub mod pins;
mod sample;
mod tracker;

pub use blocking::{Interface, Stmpe610};
pub use config::Config;
pub use error::{Error, LikelyCause};
pub use ili9341_regs::stmpe610 as regs;

pub use crate::{
    Calibration, Event, Filter, InitError, Orientation, PanelPoint, Phase, Rotation, Sample,
    Touchscreen, calibration,
};
