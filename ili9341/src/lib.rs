//! A `no_std` driver for the ILI9341, ST7789 and other small TFT controllers.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
//! use ili9341::{Builder, Error, TestPicture, panels::GenericIli9341};
//! use ili9341::bus::{Spi, SpiError};
//!
//! fn show_test_picture<S: SpiDevice, D: OutputPin>(
//!     spi: S,
//!     dc: D,
//!     delay: &mut impl DelayNs,
//! ) -> Result<(), Error<SpiError<S::Error, D::Error>>> {
//!     let mut buffer = [0; 512];
//!     let bus = Spi::new(spi, dc, &mut buffer);
//!     let mut display = Builder::new(GenericIli9341, bus).init(delay)?;
//!     TestPicture::<Rgb565>::new().draw(&mut display)
//! }
//!
//! // On a board, the SPI device, the pin and the delay come from your HAL.
//! let sim = ili9341_sim::Simulator::new("generic-ili9341").unwrap();
//! show_test_picture(sim.spi(), sim.dc(), &mut sim.delay()).unwrap();
//! sim.assert_no_errors();
//! ```
//!
//! Choose one of the [`panels`] and a [`bus`], and give both to a [`Builder`]. The [`Display`] is
//! an embedded-graphics `DrawTarget`. For more speed there are [`Bitmap`], [`Framebuffer`] and
//! [`Bands`]; every command of the chips is in [`regs`].
//!
//! The driver never allocates or panics. It has been checked against the datasheets and a
//! simulator, not on hardware.
//!
//! | Term | Means |
//! |---|---|
//! | Glass | The LCD itself, whose size, colour order and mirroring vary from module to module |
//! | Panel | A controller chip with one kind of glass, and the init sequence for the two |
//! | Link | The interface that the chip's mode pins select: serial, or 8 to 18 parallel lines |
//! | Wire | The bytes as they cross the bus, as in "wire format" |
//! | Page | A row of frame memory, as in the datasheet |
//! | Window | The columns and pages that a memory write fills, set by CASET and PASET |
//!
//! | Feature | Adds |
//! |---|---|
//! | `st7789`, `st7796`, `st7735`, `st7735-gm11`, `gc9a01`, `ili9342c`, `all-chips` | That chip and its panels. The ILI9341, ILI9486 and ILI9488 are always there |
//! | `async` | The module `asynch`, with the same names over embedded-hal-async |
//! | `write-behind` | The module `bus::write_behind`: SPI with DMA on embassy's HALs, esp-hal and others. It turns on `async` |
//! | `rp2040` | The module `rp2040`: SPI with DMA on that chip, under any HAL |
//! | `defmt` | `defmt::Format` for errors, options and commands |
//! | `shapes` | The module `shapes`, which draws embedded-graphics' shapes and text faster |
#![no_std]
#![cfg_attr(not(feature = "rp2040"), forbid(unsafe_code))]

#[cfg(feature = "async")]
pub mod asynch;
mod backlight;
pub mod bitmap;
mod blocking;
mod buffered;
pub mod bus;
mod color;
mod config;
mod diagnosis;
mod error;
mod plan;
mod rgb_interface;
#[cfg(all(feature = "rp2040", not(target_pointer_width = "16")))]
pub mod rp2040;
#[cfg(feature = "shapes")]
pub mod shapes;
#[cfg(feature = "smooth")]
pub mod smooth;
mod tearing;
mod test_picture;

pub use backlight::{Backlight, Polarity};
#[doc(inline)]
pub use bitmap::Bitmap;
pub use blocking::{Builder, Display, SpiDisplay, hard_reset};
pub use buffered::{
    Band, Bands, Framebuffer, MemoryTooSmall, PaletteFramebuffer, PaletteIndex, RenderError,
};
pub use bus::spi::SpiDisplayError;
pub use color::{ColorOn, Rgb111};
pub use config::{NoPin, Pause, Setting};
pub use diagnosis::Health;
pub use error::{Error, PinError};
pub use ili9341_regs as regs;
pub use ili9341_regs::{
    ability::{self, BuiltInChip, NvChip},
    catalog::Identity,
    orientation::{Orientation, Rotation},
    panel::{ColorOrder, Panel},
    panels,
};
pub use plan::scroll::ScrollAxis;
pub use rgb_interface::RgbInterface;
pub use tearing::Tearing;
pub use test_picture::TestPicture;

/// Compiles and runs the manual's examples.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../../README.md")]
    struct Readme;
    #[doc = include_str!("../../docs/getting-started.md")]
    struct GettingStarted;
    #[doc = include_str!("../../docs/drawing.md")]
    struct Drawing;
    #[doc = include_str!("../../docs/display.md")]
    struct Display;
    #[doc = include_str!("../../docs/write-behind.md")]
    struct WriteBehind;
}
