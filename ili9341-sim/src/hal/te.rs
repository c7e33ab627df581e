//! The tearing-effect output.

use std::{future::poll_fn, task::Poll, time::Duration};

use embedded_hal::digital::{ErrorType, InputPin};
use embedded_hal_async::digital::Wait;

use super::{BusError, Shared};

/// Reading the pin takes time, so that the clock advances in a loop that polls it.
const PIN_READ_TIME: Duration = Duration::from_micros(1);

/// The chip's TE output: high between refreshes, once it is switched on and the chip is awake.
///
/// Each read takes a microsecond of virtual time.
#[derive(Clone, Debug)]
pub struct TePin(pub(crate) Shared);

impl TePin {
    /// The level at `time`, and when it may next change.
    fn output(&self, time: Duration) -> (bool, Option<Duration>) {
        self.0.lock().controller.tearing_output(time)
    }

    /// Waits for each of `levels` in turn; with none, for the opposite of the present level.
    async fn wait_for(&self, levels: &[bool]) -> Result<(), BusError> {
        self.0.lock().pin_operation()?;
        let clock = self.0.lock().clock.clone();
        // This steps from the time of one edge to the next, so an edge between polls is not lost.
        let mut time = clock.now();
        let opposite = [!self.output(time).0];
        clock.sleep_until(time).await;
        for &level in if levels.is_empty() { &opposite } else { levels } {
            loop {
                match self.output(time) {
                    (high, _) if high == level => break,
                    (_, Some(change)) => {
                        clock.sleep_until(change).await;
                        time = change;
                    }
                    (_, None) => {
                        self.pulsing().await;
                        time = clock.now();
                    }
                }
            }
        }
        Ok(())
    }

    async fn pulsing(&self) {
        poll_fn(|context| {
            let mut board = self.0.lock();
            let (_, change) = board.controller.tearing_output(board.clock.now());
            if change.is_some() {
                return Poll::Ready(());
            }
            let waker = context.waker();
            if !board.te_waiters.iter().any(|old| old.will_wake(waker)) {
                board.te_waiters.push(waker.clone());
            }
            Poll::Pending
        })
        .await;
    }
}

impl ErrorType for TePin {
    type Error = BusError;
}

impl InputPin for TePin {
    fn is_high(&mut self) -> Result<bool, BusError> {
        let mut board = self.0.lock();
        board.pin_operation()?;
        board.clock.advance_to(board.clock.now() + PIN_READ_TIME);
        Ok(board.controller.tearing_output(board.clock.now()).0)
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

impl Wait for TePin {
    async fn wait_for_high(&mut self) -> Result<(), BusError> {
        self.wait_for(&[true]).await
    }

    async fn wait_for_low(&mut self) -> Result<(), BusError> {
        self.wait_for(&[false]).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), BusError> {
        self.wait_for(&[false, true]).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), BusError> {
        self.wait_for(&[true, false]).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), BusError> {
        self.wait_for(&[]).await
    }
}
