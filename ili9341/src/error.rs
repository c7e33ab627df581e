use core::{convert::Infallible, fmt};

use embedded_hal::digital;

/// Why a call failed. `B` is the bus's error and `P` that of the reset or TE pin.
///
/// The driver stays usable after any of these: repeat the call.
///
/// Calls that use a pin have its error as `P`, and the others have `Infallible`. Both convert to
/// `Error<B, PinError>`, so a function that returns that can use `?` on every call.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error<B, P = Infallible> {
    /// The bus failed.
    Bus(B),
    /// The reset or TE pin failed.
    Pin(P),
    /// The bus's buffer cannot hold a pixel (two, in formats that send them in pairs).
    BufferTooSmall,
    /// The transfer limit is below 16 bytes.
    TransferLimitTooSmall,
    /// An area, line or rate is beyond what the screen or chip has. Nothing was sent.
    OutOfRange,
    /// The slice that was passed has the wrong size for the area or screen. Nothing was sent.
    SizeMismatch,
    /// The TE pin, the scanline or the busy flag did not change in time.
    Timeout,
    /// A read gave bytes that the chip cannot have sent, such as only ones.
    NoReply,
    /// The command, or a step of init, could burn non-volatile memory. Nothing was sent.
    Irreversible,
    /// The non-volatile cell has been written as often as it can be. Nothing was written.
    NvMemoryUsedUp,
    /// The chip's write counter did not rise after the non-volatile write.
    NvWriteFailed,
    /// The chip's spec lacks a command or an orientation that the call needs. Nothing was sent.
    Unsupported,
    /// The chip only takes areas whose position and size are even, and this one would have spoilt
    /// a neighbouring pixel. It was not sent. Draw through a framebuffer or bands instead.
    Unaligned,
}

/// The error of any pin, reduced to its `ErrorKind`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct PinError(#[cfg_attr(feature = "defmt", defmt(Debug2Format))] digital::ErrorKind);

impl PinError {
    /// The kind of error that the HAL reported.
    pub fn kind(self) -> digital::ErrorKind {
        self.0
    }
}

impl<B, P: digital::Error> From<Error<B, P>> for Error<B, PinError> {
    fn from(error: Error<B, P>) -> Self {
        match error {
            Error::Bus(cause) => Self::Bus(cause),
            Error::Pin(cause) => Self::Pin(PinError(cause.kind())),
            Error::BufferTooSmall => Self::BufferTooSmall,
            Error::TransferLimitTooSmall => Self::TransferLimitTooSmall,
            Error::OutOfRange => Self::OutOfRange,
            Error::SizeMismatch => Self::SizeMismatch,
            Error::Timeout => Self::Timeout,
            Error::NoReply => Self::NoReply,
            Error::Irreversible => Self::Irreversible,
            Error::NvMemoryUsedUp => Self::NvMemoryUsedUp,
            Error::NvWriteFailed => Self::NvWriteFailed,
            Error::Unsupported => Self::Unsupported,
            Error::Unaligned => Self::Unaligned,
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Bus(cause) => return write!(f, "the display bus failed: {cause:?}"),
            Self::Pin(cause) => return write!(f, "a display pin failed: {cause:?}"),
            Self::BufferTooSmall => "the bus buffer is too small for the pixel format",
            Self::TransferLimitTooSmall => "the transfer limit is below 16 bytes",
            Self::OutOfRange => "the area, line or rate is beyond what the display has",
            Self::SizeMismatch => "the memory given does not fit the area or the screen",
            Self::Timeout => "the display did not signal in time; is it awake and the line wired?",
            Self::NoReply => "the display does not answer reads; check MISO and the read clock",
            Self::Irreversible => "that opcode burns non-volatile memory; use `burn_nv_memory`",
            Self::NvMemoryUsedUp => "the non-volatile cell has no writes left",
            Self::NvWriteFailed => "the non-volatile write was not counted; check its supply",
            Self::Unsupported => {
                "the display's chip lacks a command or an orientation that this call needs"
            }
            Self::Unaligned => {
                "the chip takes only even areas; draw through a framebuffer or bands"
            }
        })
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for Error<B, P> {}
