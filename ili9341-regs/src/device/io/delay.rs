//! A device's delay, or its lack of one.

use super::{hal::delay::DelayNs, io};
use crate::device::wait::NoDelay;

/// An embedded-hal delay, or [`NoDelay`]. Sealed.
#[allow(async_fn_in_trait, reason = "as in embedded-hal-async")]
#[io(AFIT)]
pub trait MaybeDelay: sealed::Sealed {
    #[doc(hidden)]
    const IS_PRESENT: bool;

    #[doc(hidden)]
    async fn pause(&mut self, micros: u32);
}

mod sealed {
    pub trait Sealed {}

    impl Sealed for super::NoDelay {}
    impl<D: super::DelayNs> Sealed for D {}
}

#[io(AFIT)]
impl MaybeDelay for NoDelay {
    const IS_PRESENT: bool = false;

    #[inline]
    async fn pause(&mut self, _: u32) {}
}

#[io(AFIT)]
impl<D: DelayNs> MaybeDelay for D {
    const IS_PRESENT: bool = true;

    #[inline]
    async fn pause(&mut self, micros: u32) {
        if micros > 0 {
            self.delay_us(micros).await;
        }
    }
}

/// Only ever evaluated by the compiler, so its panic is a compile error.
pub(super) const fn require<D: MaybeDelay>(wait_us: u32) {
    assert!(
        wait_us == 0 || D::IS_PRESENT,
        "the spec gives this a wait: build the device `with_delay(..)`, or `start` the command"
    );
}
