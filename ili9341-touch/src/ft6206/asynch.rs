//! The driver on the `embedded-hal-async` traits. A future may be dropped at any await.

pub use crate::asynch::Touchscreen;
use crate::twins::asynch::*;

#[path = "io.rs"]
mod io;

pub use io::Ft6206;

use crate::{Event, ft6206::Error};

impl<I: hal::i2c::I2c> Ft6206<I> {
    /// Waits until the panel is touched, then [polls](Self::poll) once.
    ///
    /// The INT pin stays low for the whole touch, so pause between calls while a finger is down.
    pub async fn wait_and_poll<P: hal::digital::Wait>(
        &mut self,
        int: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        if self.is_idle() {
            int.wait_for_low().await.map_err(Error::Pin)?;
        }
        self.poll().await.map_err(Error::for_pin)
    }
}
