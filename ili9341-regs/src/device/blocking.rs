//! The device layer on the blocking traits.

use embedded_hal as hal;
use maybe_async::must_be_sync as io;

#[path = "io/mod.rs"]
mod io;

pub use io::DcDevice;
pub use io::{CommandBus, Device, I2cDevice, MaybeDelay, RegisterBus, SpiDevice};
