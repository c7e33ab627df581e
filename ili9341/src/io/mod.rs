//! The code that does I/O, written once as async and compiled twice.
//!
//! `blocking` and `asynch` each include this module and give it their `hal` traits and an `io`
//! attribute, which in `blocking` strips every `async` and `.await`.

mod blit;
mod buffered;
mod builder;
mod display;
mod draw;
mod interface;
mod modes;
mod nv;
mod parallel;
mod power;
mod read;
mod spi;
mod stream;
mod vendor;

use super::{hal, io};

pub use builder::Builder;
pub use display::Display;
pub use interface::{Interface, ReadInterface};
