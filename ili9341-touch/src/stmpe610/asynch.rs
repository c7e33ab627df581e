//! The driver on the `embedded-hal-async` traits.
//!
//! A future may be dropped at any await. A poll that is dropped loses at most the samples that were
//! queued.

pub use crate::asynch::Touchscreen;
use crate::twins::asynch::*;

#[path = "io/mod.rs"]
mod io;

pub use io::{Interface, Stmpe610};

use crate::{
    Event,
    stmpe610::{Error, config::InterruptPolarity},
};

impl<I: Interface> Stmpe610<I> {
    /// Waits until the INT pin is active, then [polls](Self::poll) once.
    ///
    /// It waits on the level, so an interrupt that came earlier is not lost. `None` means that the
    /// interrupt brought no event: a finger at rest, or an edge for
    /// [`take_edges`](Self::take_edges).
    pub async fn wait_and_poll<P: hal::digital::Wait>(
        &mut self,
        int: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        if !self.needs_poll() {
            match self.config().interrupt_polarity {
                InterruptPolarity::ActiveLow => int.wait_for_low().await,
                InterruptPolarity::ActiveHigh => int.wait_for_high().await,
            }
            .map_err(Error::Pin)?;
        }
        self.poll().await.map_err(Error::for_pin)
    }
}
