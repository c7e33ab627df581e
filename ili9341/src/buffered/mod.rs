//! Drawing into the caller's memory, and working out which parts to send. No I/O.

mod band;
mod bands;
mod canvas;
mod changes;
mod damage;
mod error;
mod frame;
mod framebuffer;
mod hashes;
mod layout;
mod pace;
mod palette_framebuffer;
pub(crate) mod seen;
#[cfg(feature = "shapes")]
mod shapes;
#[cfg(feature = "smooth")]
mod smooth;
mod tracker;

pub use band::Band;
pub use bands::Bands;
pub use error::RenderError;
pub(crate) use frame::{Frame, Progress};
pub use framebuffer::Framebuffer;
pub use palette_framebuffer::{PaletteFramebuffer, PaletteIndex};
pub use tracker::MemoryTooSmall;
pub(crate) use tracker::Tracker;
