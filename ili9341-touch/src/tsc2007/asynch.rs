//! The driver on the `embedded-hal-async` traits. A future may be dropped at any await.

pub use crate::asynch::Touchscreen;
use crate::twins::asynch::*;
use crate::{Error, Event};

#[path = "io.rs"]
mod io;

pub use io::Tsc2007;

impl<I: hal::i2c::I2c> Tsc2007<I> {
    /// Waits until the panel is touched, then [polls](Self::poll) once.
    ///
    /// It does not wait during a touch, so pause for 5 ms or more between calls.
    pub async fn wait_and_poll<P: hal::digital::Wait>(
        &mut self,
        pen: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        if self.is_idle() {
            pen.wait_for_low().await.map_err(Error::Pin)?;
        }
        self.poll().await.map_err(Error::for_pin)
    }
}
