//! The driver on the blocking traits.

use crate::Touchscreen;
use embedded_hal as hal;
use ili9341_regs::device;
use maybe_async::must_be_sync as io;

#[path = "io.rs"]
mod io;

pub use io::Ft6206;
