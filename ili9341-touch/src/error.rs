use core::{convert::Infallible, fmt};

use embedded_hal::i2c::{self, ErrorKind};

use crate::InitError;

/// Why a call to the XPT2046, TSC2007, GT911 or CST816S failed. `B` is the bus's error and `P` that
/// of the interrupt pin.
///
/// The driver stays usable after any of these.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P = Infallible> {
    /// The bus failed, or no chip acknowledged its I2C address.
    Bus(B),
    /// The interrupt pin could not be read.
    Pin(P),
    /// The chip's ID is unknown.
    WrongId {
        /// What was read, with the first byte highest.
        id: u32,
    },
    /// A GT911's status was impossible, or changed before it was cleared, twice in a row.
    Implausible {
        /// What was read.
        status: u8,
    },
    /// A GT911 gives a resolution of 0: it holds no configuration for a panel.
    NotConfigured,
    /// The register is part of a GT911's configuration, and this chip, a
    /// GT1x, has another layout there.
    OtherLayout,
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the bus to the touch controller failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "the touch controller's interrupt pin failed: {cause:?}"),
            Self::WrongId { id } => write!(
                f,
                "read the unknown ID {id:#04x}: another chip has this address, or the bus is stuck; for a compatible chip, turn `Config::check_id` off"
            ),
            Self::Implausible { status } => write!(
                f,
                "the GT911's status read as {status:#04x}: the bus is stuck or noisy"
            ),
            Self::NotConfigured => f.write_str(
                "the GT911's resolution is 0: it needs its panel maker's configuration, or set `Config::resolution`",
            ),
            Self::OtherLayout => f.write_str(
                "this relative of the GT911 has another layout of its configuration, so the GT911's registers do not apply",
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
            Self::Implausible { status } => Error::Implausible { status },
            Self::NotConfigured => Error::NotConfigured,
            Self::OtherLayout => Error::OtherLayout,
        }
    }
}

impl<I, B> From<InitError<I, Self>> for Error<B> {
    fn from(failure: InitError<I, Self>) -> Self {
        failure.error
    }
}

/// Whether `error` may mean that the chip did not acknowledge. Some HALs call that `Other`, as
/// linux-embedded-hal does on a Raspberry Pi.
pub(crate) fn may_be_silence(error: &impl i2c::Error) -> bool {
    matches!(error.kind(), ErrorKind::NoAcknowledge(_) | ErrorKind::Other)
}
