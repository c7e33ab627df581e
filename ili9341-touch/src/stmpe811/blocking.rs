//! The driver on the blocking traits.

use embedded_hal as hal;

use maybe_async::must_be_sync as io;

use crate::{Touchscreen, stmpe610 as base};

#[path = "io.rs"]
mod io;

pub use io::Stmpe811;
