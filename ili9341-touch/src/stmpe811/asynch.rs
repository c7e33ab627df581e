//! The driver on the `embedded-hal-async` traits. A future may be dropped at any await.

use embedded_hal_async as hal;

use maybe_async::must_be_async as io;

pub use crate::asynch::Touchscreen;
use crate::stmpe610::asynch as base;

#[allow(clippy::duplicate_mod, reason = "one source for blocking and async")]
#[path = "io.rs"]
mod io;

pub use io::Stmpe811;
