//! The driver on the `embedded-hal-async` traits. A future may be dropped at any await.

pub use crate::asynch::Touchscreen;
use crate::twins::asynch::*;
use crate::{Error, Event};

#[path = "io.rs"]
mod io;

pub use io::{Gt911, reset, reset_with};

impl<I: hal::i2c::I2c> Gt911<I> {
    /// Waits until INT signals a report, then [polls](Self::poll) once. The chip's configuration
    /// gives the pin's polarity. Leave the pin floating, without a pull-up.
    ///
    /// It does not wait during a touch, so pause for 5 ms or more between calls.
    pub async fn wait_and_poll<P: hal::digital::Wait>(
        &mut self,
        int: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        if self.is_idle() {
            match self.int_is_active_high() {
                true => int.wait_for_high().await,
                false => int.wait_for_low().await,
            }
            .map_err(Error::Pin)?;
        }
        self.poll().await.map_err(Error::for_pin)
    }
}
