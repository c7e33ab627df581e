//! Driver for the FT6206 capacitive touch controller and its relatives, on I2C.
//!
//! This crate re-exports [`ili9341_touch::ft6206`]. It has been tested against a simulated chip
//! only.
//!
//! ```
//! use ft6206::{Config, Ft6206, Phase};
//!
//! fn main() -> Result<(), Box<dyn std::error::Error>> {
//!     let chip = ili9341_sim::touch::Ft6206::new(&ili9341_sim::Clock::new());
//!     let mut touch = Ft6206::new(chip.i2c(), Config::default())?;
//!
//!     chip.finger().press((120, 160));
//!     let event = touch.poll()?.expect("a finger is down");
//!     assert_eq!((event.phase, event.point.on_panel()), (Phase::Press, (120, 160)));
//!     Ok(())
//! }
//! ```
//!
//! | Feature | Adds |
//! |---|---|
//! | `async` | `asynch::Ft6206`, with the same methods on `embedded-hal-async` |
//! | `defmt` | `defmt::Format` for settings, events and errors |
#![no_std]

#[doc(inline)]
pub use ili9341_touch::ft6206::*;
