//! The device layer on the `embedded-hal-async` traits. A future may be dropped at any await.

use embedded_hal_async as hal;
use maybe_async::must_be_async as io;

#[allow(clippy::duplicate_mod, reason = "one source for blocking and async")]
#[path = "io/mod.rs"]
mod io;

pub use io::DcDevice;
pub use io::{CommandBus, Device, I2cDevice, MaybeDelay, RegisterBus, SpiDevice};
