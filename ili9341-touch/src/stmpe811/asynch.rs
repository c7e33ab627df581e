//! The driver on the `embedded-hal-async` traits. A future may be dropped at any await.

pub use crate::asynch::Touchscreen;
use crate::stmpe610::asynch as base;
use crate::twins::asynch::*;

#[path = "io.rs"]
mod io;

pub use io::Stmpe811;
