//! Bus access for any chip that a spec describes.
//!
#![cfg_attr(feature = "stmpe610", doc = "```")]
#![cfg_attr(not(feature = "stmpe610"), doc = "```ignore")]
//! use embedded_hal::i2c::I2c;
//! use ili9341_regs::{
//!     device::I2cDevice,
//!     stmpe610::{InterruptStatus, Stmpe610, TouchControl},
//! };
//!
//! fn start<I: I2c>(i2c: I) -> Result<(), I::Error> {
//!     let mut chip = I2cDevice::new(Stmpe610, i2c, 0x41);
//!     chip.modify::<TouchControl>(|control| control.with_enabled(true))?;
//!     let status = chip.read::<InterruptStatus>()?;
//!     chip.write(status.acknowledge())
//! }
//! ```
//!
//! A [`Device`] is a chip on a bus: [`I2cDevice`], [`SpiDevice`], or your own [`RegisterBus`] or
//! [`CommandBus`]. Its errors are the bus's own. It never waits, allocates or panics. The feature
//! `device-async` adds the module `asynch`, with the same names on `embedded-hal-async`.
//!
//! These do not compile: a register of another chip, a write to a read-only register, a `modify`
//! that would clear flags or start an action, and a burst with a gap.
//!
//! # Pages
//!
//! A device remembers the selected page, and writes the page register only when the page changes.
//! It forgets the page after a bus error, a dropped future, a command, a direct write to the page
//! register, a write to a register with `resets_chip`, or [`bus_mut`](Device::bus_mut). After
//! resetting the chip in any other way, call
//! [`forget_page`](Device::forget_page).

#[cfg(feature = "device-async")]
pub mod asynch;
mod blocking;
mod buffer;
mod burst;
mod place;
mod wiring;

pub use blocking::{CommandBus, Device, I2cDevice, RegisterBus, SpiDevice};
pub use burst::{Burst, ReadBurst, WriteBurst};
pub use place::Span;
pub use wiring::{I2c, Spi};
