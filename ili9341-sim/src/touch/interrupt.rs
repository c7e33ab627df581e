//! A touch controller's INT pin.

use std::{
    convert::Infallible,
    future::poll_fn,
    pin::Pin,
    task::{Context, Poll},
};

use embedded_hal::digital::{ErrorType, InputPin};
use embedded_hal_async::digital::Wait;

use super::shared::{Chip, SharedChip};

/// The host's input that a touch controller's INT pin is wired to, with a pull-up.
#[derive(Clone, Debug)]
pub struct InterruptPin(SharedChip<dyn Chip>);

impl InterruptPin {
    pub(super) fn new<C: Chip>(shared: &SharedChip<C>) -> Self {
        Self(shared.cast::<dyn Chip>(|chip| chip))
    }

    async fn level(&self, high: bool) -> Result<(), Infallible> {
        let mut timer = None;
        poll_fn(|context: &mut Context<'_>| {
            loop {
                let chip = self.0.chip();
                if chip.int_is_high() == high {
                    return Poll::Ready(Ok(()));
                }
                let next_change = chip.next_change();
                drop(chip);
                self.0.wakers.register(context.waker());
                if timer.as_ref().map(|&(time, _)| time) != next_change {
                    timer = next_change.map(|time| (time, self.0.clock.sleep_until(time)));
                }
                match timer
                    .as_mut()
                    .map(|(_, sleep)| Pin::new(sleep).poll(context))
                {
                    Some(Poll::Ready(())) => timer = None,
                    _ => return Poll::Pending,
                }
            }
        })
        .await
    }

    async fn edge(&self, to_high: bool) -> Result<(), Infallible> {
        self.level(!to_high).await?;
        self.level(to_high).await
    }
}

impl ErrorType for InterruptPin {
    type Error = Infallible;
}

impl InputPin for InterruptPin {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(self.0.chip().int_is_high())
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(!self.is_high()?)
    }
}

impl Wait for InterruptPin {
    async fn wait_for_high(&mut self) -> Result<(), Infallible> {
        self.level(true).await
    }

    async fn wait_for_low(&mut self) -> Result<(), Infallible> {
        self.level(false).await
    }

    async fn wait_for_rising_edge(&mut self) -> Result<(), Infallible> {
        self.edge(true).await
    }

    async fn wait_for_falling_edge(&mut self) -> Result<(), Infallible> {
        self.edge(false).await
    }

    async fn wait_for_any_edge(&mut self) -> Result<(), Infallible> {
        let is_high = self.is_high()?;
        self.level(!is_high).await
    }
}
