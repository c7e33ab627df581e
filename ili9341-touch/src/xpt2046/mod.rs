//! The XPT2046 resistive touch controller and its relatives, on SPI.
//!
//! [`Xpt2046`] also drives the ADS7846 and TSC2046, and [`Ads7843`] the chip of that name. Set the
//! `SpiDevice` up for mode 0 at [`regs::SPI_MAX_CLOCK_HZ`] or less; on the display's bus,
//! [`SlowDevice`](crate::SlowDevice) does that.

#[cfg(feature = "async")]
pub mod asynch;
mod config;
mod io;

pub use self::io::{Ads7843, Xpt2046};
use crate::twins::blocking::*;
pub use config::Config;
#[doc(no_inline)]
pub use ili9341_regs::xpt2046 as regs;

pub use crate::{Detection, Error, Event, Phase, Touchscreen};
