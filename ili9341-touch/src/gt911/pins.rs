use core::{convert::Infallible, fmt};

use embedded_hal::digital::{ErrorType, OutputPin};

/// Stands for a pin of the GT911 that is not wired to the host.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Unwired;

impl ErrorType for Unwired {
    type Error = Infallible;
}

impl OutputPin for Unwired {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

/// Which pin failed in a reset, with its own error.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ResetError<R, P> {
    /// The RESET pin.
    Reset(R),
    /// The INT pin.
    Int(P),
}

impl<R: fmt::Debug, P: fmt::Debug> fmt::Display for ResetError<R, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Reset(cause) => write!(f, "the GT911's RESET pin failed: {cause:?}"),
            Self::Int(cause) => write!(f, "the GT911's INT pin failed: {cause:?}"),
        }
    }
}

impl<R: fmt::Debug, P: fmt::Debug> core::error::Error for ResetError<R, P> {}
