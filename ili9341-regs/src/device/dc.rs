//! SPI with a pin that tells commands from data.

use core::fmt;

use super::wiring::Framed;
use crate::framing::{DcChip, Framing};

/// A blocking or async SPI device, and the chip's D/C pin.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SpiDc<S, P> {
    pub(super) spi: S,
    pub(super) dc: P,
}

impl<C: DcChip, S, P> Framed<C> for SpiDc<S, P> {
    const FRAMING: Framing = C::FRAMING;

    #[inline]
    fn header(address: u32) -> u32 {
        C::header(address)
    }
}

/// The error of a device with a D/C pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum DcError<S, P> {
    /// The SPI device failed.
    Bus(S),
    /// The pin failed.
    Pin(P),
}

impl<S: fmt::Debug, P: fmt::Debug> fmt::Display for DcError<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(error) => write!(f, "the bus failed: {error:?}"),
            Self::Pin(error) => write!(f, "the D/C pin failed: {error:?}"),
        }
    }
}

impl<S: fmt::Debug, P: fmt::Debug> core::error::Error for DcError<S, P> {}
