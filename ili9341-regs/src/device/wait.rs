//! Waits that a device leaves to its caller.

use core::marker::PhantomData;

/// In place of a delay, for a device that was given none.
#[derive(Clone, Copy, Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct NoDelay;

/// A command of the chip `C` that is still running. `R` is its reply, or `()`.
///
/// Let [`wait_us`](Self::wait_us) pass before you use the chip again. Then
/// [`finish`](super::Device::finish) reads the reply.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[must_use = "the chip is busy until `wait_us()` has passed"]
pub struct Pending<C, R = ()> {
    pub(super) wait_us: u32,
    pub(super) has_checksum: bool,
    pub(super) reply: PhantomData<fn() -> (C, R)>,
}

impl<C, R> Pending<C, R> {
    /// How long the command takes, in microseconds from when it was sent.
    #[inline]
    pub const fn wait_us(&self) -> u32 {
        self.wait_us
    }
}
