//! All I/O. These methods are written as async, and in the blocking build the `io` attribute
//! strips each `await`. `blocking` and `asynch` both include this folder.
//!
//! Where a function takes a type `T` that its arguments do not use, `T` is as large as the bytes
//! that are sent or read, and sizes the stack buffer that joins them to their address.

mod bus;
mod checked;
mod commands;
mod dc;
mod delay;
mod device;
mod framed;
mod i2c;
mod registers;
mod spi;

pub use bus::{CommandBus, RegisterBus};
pub use dc::DcDevice;
pub use delay::MaybeDelay;
pub use device::Device;
pub use i2c::I2cDevice;
pub use spi::SpiDevice;

use super::{hal, io};
