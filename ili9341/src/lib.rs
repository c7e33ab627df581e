//! A `no_std` driver for the ILI9341, ST7789 and other small TFT and OLED controllers.
//!
//! Choose one of the [`panels`] and a [`bus`], and give both to a [`Builder`]. The [`Display`] that
//! it makes is an embedded-graphics `DrawTarget`.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use embedded_hal::{delay::DelayNs, digital::OutputPin, spi::SpiDevice};
//! use ili9341::{Builder, SpiDisplayError, TestPicture, bus::Spi, panels::GenericIli9341};
//!
//! fn show_test_picture<S: SpiDevice, D: OutputPin>(
//!     spi: S,
//!     dc: D,
//!     delay: &mut impl DelayNs,
//! ) -> Result<(), SpiDisplayError<S, D>> {
//!     let mut buffer = [0; 512];
//!     let bus = Spi::new(spi, dc, &mut buffer);
//!     let mut display = Builder::new(GenericIli9341, bus).init(delay)?;
//!     TestPicture::<Rgb565>::new().draw(&mut display)?;
//!     Ok(())
//! }
//!
//! // On a board, the SPI device, the pin and the delay come from your HAL.
//! let sim = ili9341_sim::Simulator::new("generic-ili9341").unwrap();
//! show_test_picture(sim.spi(), sim.dc(), &mut sim.delay()).unwrap();
//! sim.assert_no_errors();
//! ```
//!
//! The driver never allocates, and reports each failure as an [`Error`]. It has been checked against
//! the datasheets, a simulator and an emulator, but not on hardware.
//!
//! For a board that ships with either of two panels, there is [`EitherDisplay`].
//!
//! # Which way to draw
//!
//! | You have | Use | RAM |
//! |---|---|---|
//! | Shapes and text that seldom overlap | The display itself. Its `draw_shape` is faster than `draw` | The bus's buffer |
//! | Finished pixels, as from Slint or flash | [`Display::blit`] with a [`Bitmap`] | None |
//! | A scene to redraw without flicker | [`Display::render`] with [`Bands`] | 8 KiB |
//! | The same, and RAM for a whole frame | [`Display::flush`] with a [`Framebuffer`] | 151 KiB at 240 x 320 |
//! | The same, in 16 colours | [`Display::flush_palette`] with a [`PaletteFramebuffer`] | 39 KiB at 240 x 320 |
//! | Gauges, charts or fonts with smooth edges | `draw_smooth`, on any of these but a palette | 3 KiB of stack |
//! | An AMOLED, which takes only even areas | Bands or a framebuffer | As above |
//!
//! Every command of the chips is a type in [`regs`], for [`Display::send`].
//!
//! # Features
//!
//! The ILI9341, ILI9486 and ILI9488 are always there, and so is every bus but the two with DMA.
//!
//! | Feature | Adds |
//! |---|---|
//! | `gc9107`, `gc9a01`, `hx8357d`, `ili9225`, `ili9342c`, `st7735`, `st7735-gm01`, `st7735-gm11`, `st7789`, `st7796` | That TFT chip and its panels |
//! | `co5300`, `rm67162`, `sh8601` | That AMOLED chip and its panels. Most are wired for [QSPI](bus::Qspi) |
//! | `ssd1351` | That OLED chip and its panel |
//! | `all-chips` | All of those |
//! | `shapes` | The module `shapes` and `draw_shape`: embedded-graphics' shapes and text, faster |
//! | `smooth` | The module `smooth` and `draw_smooth`: anti-aliased shapes, fonts and icons. It turns on `shapes` |
//! | `async` | The module `asynch`: the same names, over embedded-hal-async |
//! | `write-behind` | The module `bus::write_behind`: SPI with DMA on embassy's HALs, esp-hal and others. It turns on `async` |
//! | `rp2040` | The module `rp2040`: SPI with DMA on that chip, under any HAL |
//! | `defmt` | `defmt::Format` for errors, options and commands |
//!
//! `docs/getting-started.md` defines the terms *glass*, *panel*, *link*, *wire* and *window*.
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
pub use blocking::{Builder, Display, EitherDisplay, SpiDisplay, hard_reset};
pub use buffered::{
    Band, Bands, Framebuffer, MemoryTooSmall, PaletteFramebuffer, PaletteIndex, RenderError,
};
pub use bus::spi::SpiDisplayError;
pub use color::{ColorOn, Rgb111};
pub use config::{NoPin, Pause, Setting};
pub use diagnosis::Health;
pub use error::{Error, PinError};
pub use ili9341_regs as regs;
#[doc(hidden)]
pub use ili9341_regs::ability::{BuiltInChip, NvChip};
pub use ili9341_regs::{
    ability,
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
    #[doc = include_str!("../../docs/boards.md")]
    struct Boards;
    #[doc = include_str!("../../docs/display.md")]
    struct Display;
    #[doc = include_str!("../../docs/write-behind.md")]
    struct WriteBehind;
}
