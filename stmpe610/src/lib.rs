//! Driver for the STMPE610 resistive touch controller, with its GPIOs and ADC, on SPI or I2C.
//!
//! This crate re-exports [`ili9341_touch::stmpe610`]. It has been tested against a simulated chip
//! only.
//!
//! ```
//! use stmpe610::{Config, Phase, Stmpe610, bus};
//!
//! fn main() -> Result<(), Box<dyn std::error::Error>> {
//!     let clock = ili9341_sim::Clock::new();
//!     let chip = ili9341_sim::touch::Stmpe610::new(&clock);
//!     let bus = bus::Spi::new(chip.spi());
//!     let mut touch = Stmpe610::new(bus, Config::default(), &mut clock.delay())?;
//!
//!     chip.finger().tap((120, 160));
//!     loop {
//!         if let Some(event) = touch.poll()? {
//!             assert_eq!((event.phase, event.point.on_panel()), (Phase::Press, (120, 160)));
//!             return Ok(());
//!         }
//!     }
//! }
//! ```
//!
//! | Feature | Adds |
//! |---|---|
//! | `async` | `asynch::Stmpe610`, with the same methods on `embedded-hal-async` |
//! | `defmt` | `defmt::Format` for settings, events and errors |
#![no_std]

#[doc(inline)]
pub use ili9341_touch::stmpe610::*;
