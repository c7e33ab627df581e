//! The driver on the blocking traits.

use embedded_hal as hal;
use ili9341_regs::device;
use maybe_async::must_be_sync as io;

use crate::Touchscreen;

#[path = "io.rs"]
mod io;

pub use io::{Gt911, reset, reset_with};
