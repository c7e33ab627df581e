//! Drawing into the caller's memory, and working out what of it to send. No I/O.

mod bands;
mod canvas;
mod damage;
mod frame;
mod framebuffer;
pub(crate) mod seen;
#[cfg(feature = "shapes")]
mod shapes;

pub use bands::{Band, Bands};
pub use framebuffer::{Framebuffer, MemoryTooSmall};
