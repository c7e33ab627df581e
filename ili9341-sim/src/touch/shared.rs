//! The state that a simulated touch controller's buses, pins and handles share.

use std::{
    fmt,
    sync::{Arc, Mutex, MutexGuard},
    time::Duration,
};

use super::{wakers::Wakers, wires::Wires};
use crate::{Clock, lock};

/// How a touch controller changes over time, and the level of its INT pin.
pub(crate) trait Chip: fmt::Debug + Send + 'static {
    /// Simulates everything that has happened up to `now`.
    fn catch_up(&mut self, now: Duration);
    /// When it may next change by itself.
    fn next_change(&self) -> Option<Duration>;
    fn int_is_high(&self) -> bool;
}

/// A chip with its wires and its clock. Clones share them.
#[derive(Debug)]
pub(crate) struct SharedChip<C: ?Sized> {
    chip: Arc<Mutex<C>>,
    pub(crate) wires: Wires,
    pub(crate) clock: Clock,
    pub(super) wakers: Wakers,
}

impl<C: ?Sized> Clone for SharedChip<C> {
    fn clone(&self) -> Self {
        self.cast(|chip| chip)
    }
}

impl<C: ?Sized> SharedChip<C> {
    /// A clone that holds the chip as a trait object.
    pub(super) fn cast<D: ?Sized>(
        &self,
        cast: fn(Arc<Mutex<C>>) -> Arc<Mutex<D>>,
    ) -> SharedChip<D> {
        SharedChip {
            chip: cast(Arc::clone(&self.chip)),
            wires: self.wires.clone(),
            clock: self.clock.clone(),
            wakers: self.wakers.clone(),
        }
    }
}

impl<C: Chip> SharedChip<C> {
    pub(crate) fn new(chip: C, clock: &Clock, wakers: Wakers) -> Self {
        Self {
            chip: Arc::new(Mutex::new(chip)),
            wires: Wires::new(),
            clock: clock.clone(),
            wakers,
        }
    }
}

impl<C: Chip + ?Sized> SharedChip<C> {
    /// The chip as it is now.
    pub(crate) fn chip(&self) -> MutexGuard<'_, C> {
        let mut chip = lock(&self.chip);
        chip.catch_up(self.clock.now());
        chip
    }

    /// Acts on the chip, and lets whoever waits on its INT pin look again.
    pub(super) fn change<T>(&self, action: impl FnOnce(&mut C) -> T) -> T {
        let result = action(&mut self.chip());
        self.wakers.wake_all();
        result
    }

    /// Lets the time of `bits` at `hz` pass.
    pub(super) fn clock_out(&self, bits: u32, hz: u32) {
        self.clock.advance(Duration::from_secs(bits.into()) / hz);
    }

    /// Yields before and after a transaction, so that a future can be dropped at either point.
    pub(super) async fn yielding<T>(&self, transaction: impl FnOnce() -> T) -> T {
        self.clock.sleep_until(self.clock.now()).await;
        let result = transaction();
        self.clock.sleep_until(self.clock.now()).await;
        result
    }
}
