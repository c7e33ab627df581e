//! The code that does I/O, written once and compiled twice.
//!
//! Items marked `#[io(AFIT)]` are written as async, and the blocking build strips each `async` and
//! `.await`. `blocking.rs` and `asynch.rs` both include this module, and each supplies its own
//! `hal` traits and its own `io` attribute from maybe-async. `AFIT`, "async fn in trait", tells
//! that crate to keep plain `async fn` rather than box the futures.

mod blit;
mod buffered;
mod builder;
mod controls;
mod display;
mod draw;
mod identify;
mod interface;
mod modes;
mod nv;
mod parallel;
mod pixels;
mod power;
mod qspi;
mod read;
mod render;
mod reset;
#[cfg(feature = "shapes")]
mod shapes;
#[cfg(feature = "smooth")]
mod smooth;
mod spi;
mod vendor;
mod write;

use super::{hal, io};

pub use builder::Builder;
pub use display::{Display, SpiDisplay};
pub use interface::{Interface, ReadInterface};
pub use qspi::QspiDevice;
pub use reset::hard_reset;
