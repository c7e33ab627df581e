//! The driver on the `embedded-hal-async` traits. A future may be dropped at any await.

use embedded_hal::digital::InputPin;

pub use crate::asynch::Touchscreen;
use crate::twins::asynch::*;
use crate::{Error, Event};

#[path = "io.rs"]
mod io;

pub use io::{Ads7843, Xpt2046};

impl<S: hal::spi::SpiDevice> Xpt2046<S> {
    /// Waits until the panel is touched, then [polls](Self::poll) once.
    ///
    /// It does not wait during a touch, so pause for 5 ms or more between calls.
    pub async fn wait_and_poll<P: hal::digital::Wait>(
        &mut self,
        pen: &mut P,
    ) -> Result<Option<Event>, Error<S::Error, P::Error>> {
        if self.is_idle() {
            pen.wait_for_low().await.map_err(Error::Pin)?;
        }
        self.poll().await.map_err(Error::for_pin)
    }
}

impl<S: hal::spi::SpiDevice, P: InputPin + hal::digital::Wait> Ads7843<S, P> {
    /// As [`Xpt2046::wait_and_poll`], on its own pin.
    pub async fn wait_and_poll(&mut self) -> Result<Option<Event>, Error<S::Error, P::Error>> {
        if let Some(pen) = self.pen_if_idle() {
            pen.wait_for_low().await.map_err(Error::Pin)?;
        }
        self.poll().await
    }
}
