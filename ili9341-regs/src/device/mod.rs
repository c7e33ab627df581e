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
//! A [`Device`] is a chip on a bus: [`I2cDevice`], [`SpiDevice`], [`DcDevice`], or your own
//! [`RegisterBus`] or [`CommandBus`]. It never allocates or panics. Its errors are the bus's own, or
//! a [`CheckedError`] if the spec gives that bus a checksum. The feature `device-async` adds the
//! module `asynch`, with the same names on `embedded-hal-async`.
//!
//! These do not compile: a register of another chip, a write to a read-only register, a `modify`
//! that would clear flags or start an action, and a burst with a gap.
//!
//! # Waits
//!
//! A device [with a delay](Device::with_delay) makes every wait that the spec gives. To do other
//! work meanwhile, [`start`](Device::start) the command instead, which returns its wait.
//!
//! Without a delay, an access that needs a wait fails `cargo build`. The one exception is a
//! command's `wait` on a chip with 8-bit opcodes whose `bus` has only prefixes, flags and dummy
//! bytes: there the caller may wait for the command's `WAIT_US` instead.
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
mod checksum;
mod dc;
mod place;
mod wait;
mod wiring;

pub use blocking::DcDevice;
pub use blocking::{CommandBus, Device, I2cDevice, MaybeDelay, RegisterBus, SpiDevice};
pub use burst::{Burst, ReadBurst, WriteBurst};
pub use checksum::CheckedError;
pub use dc::{DcError, SpiDc};
pub use place::Span;
pub use wait::{NoDelay, Pending};
pub use wiring::{I2c, Spi};
