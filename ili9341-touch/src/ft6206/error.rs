use core::{convert::Infallible, fmt};

use crate::InitError;

/// Why a call failed. `B` is the bus's error and `P` that of the pin which INT is wired to.
///
/// The driver stays usable after any of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P = Infallible> {
    /// The bus failed.
    Bus(B),
    /// The INT pin could not be read.
    Pin(P),
    /// The chip's ID is unknown: another chip has the address, or the bus is stuck.
    WrongId {
        /// What was read.
        id: u8,
    },
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the bus to the FT6206 failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "the FT6206's interrupt pin failed: {cause:?}"),
            Self::WrongId { id } => write!(
                f,
                "read ID {id:#04x}, which no FT6206 or FT6236 has: the chip is still starting (it needs 300 ms), another has its address, or the bus is stuck; for a compatible chip, turn `Config::check_id` off"
            ),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for Error<B, P> {}

impl<B> Error<B> {
    /// Converts to the error type of a method that also reads a pin.
    pub(crate) fn for_pin<P>(self) -> Error<B, P> {
        match self {
            Self::Bus(cause) => Error::Bus(cause),
            Self::WrongId { id } => Error::WrongId { id },
        }
    }
}

impl<I, B> From<InitError<I, Self>> for Error<B> {
    fn from(failure: InitError<I, Self>) -> Self {
        failure.error
    }
}
