use core::{convert::Infallible, fmt};

use crate::{
    InitError,
    stmpe610::{
        config::InvalidConfig,
        gpio::Gpio,
        regs::{ChipId, SPI_MAX_CLOCK_HZ},
    },
};

/// The chip's name in messages. The two chips share this driver and one ID, so an error cannot tell
/// them apart. Only a program that enables `stmpe811` gets both names.
const CHIP: &str = if cfg!(feature = "stmpe811") {
    "STMPE610 or STMPE811"
} else {
    "STMPE610"
};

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
    /// The chip's ID is not the one that the STMPE610 and STMPE811 share.
    WrongId {
        /// What was read.
        id: u16,
        /// What to check first.
        cause: LikelyCause,
    },
    /// A register read as a value that it cannot have: the bus is stuck or the chip has been reset.
    Implausible {
        /// The register's address.
        address: u8,
        /// What was read.
        value: u8,
    },
    /// A setting is out of range. Nothing was sent.
    Config(InvalidConfig),
    /// The FIFO had overflowed, and has been emptied.
    Overflow,
    /// Events need an acquisition mode with both X and Y.
    NoPosition,
    /// The chip is hibernating, or its last set-up did not finish.
    NotRunning,
    /// The pin belongs to the touchscreen, to the ADC's reference or to another user.
    PinInUse(Gpio),
    /// The pin's mode does not allow this.
    WrongPinMode(Gpio),
    /// An ADC conversion did not finish.
    Timeout,
    /// The `RefCell` that holds the driver is borrowed.
    Borrowed,
}

/// The likeliest reason for a wrong ID.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum LikelyCause {
    /// Every bit was the same: nothing drives the data line.
    NoAnswer,
    /// Something answers on SPI, but garbled.
    SpiMode,
    /// Something else has this I2C address.
    OtherChip,
}

impl fmt::Display for LikelyCause {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::NoAnswer => f.write_str(
                "nothing answers; check power, the MODE pin, the data line and, on SPI, chip select and the mode",
            ),
            Self::SpiMode => write!(
                f,
                "the chip wakes in SPI mode 0 or 1; try the other, at {SPI_MAX_CLOCK_HZ} Hz or less"
            ),
            Self::OtherChip => f.write_str("another chip has this I2C address; check pin A0"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> fmt::Display for Error<B, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Bus(cause) => write!(f, "the bus to the {CHIP} failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "the {CHIP}'s interrupt pin failed: {cause:?}"),
            Self::WrongId { id, cause } => {
                let expected = ChipId::RESET.id();
                write!(
                    f,
                    "read ID {id:#06x}, not the {CHIP}'s {expected:#06x}: {cause}"
                )
            }
            Self::Implausible { address, value } => write!(
                f,
                "register {address:#04x} read as {value:#04x}: the bus is stuck, or the chip has lost its settings and needs `soft_reset`"
            ),
            Self::Config(setting) => setting.fmt(f),
            Self::Overflow => f.write_str("the FIFO overflowed and has been emptied"),
            Self::NoPosition => f.write_str("events need an acquisition mode with both X and Y"),
            Self::NotRunning => {
                f.write_str("the chip hibernates or its set-up was cut short; call `wake`")
            }
            Self::PinInUse(pin) => write!(
                f,
                "{pin:?} belongs to the touchscreen, the ADC's reference or another user"
            ),
            Self::WrongPinMode(pin) => write!(f, "the mode of {pin:?} does not allow this"),
            Self::Timeout => f.write_str("an ADC conversion did not finish"),
            Self::Borrowed => f.write_str("the driver's RefCell is already borrowed"),
        }
    }
}

impl<B: fmt::Debug, P: fmt::Debug> core::error::Error for Error<B, P> {}

impl<B: fmt::Debug> embedded_hal::digital::Error for Error<B> {
    fn kind(&self) -> embedded_hal::digital::ErrorKind {
        embedded_hal::digital::ErrorKind::Other
    }
}

impl<B> Error<B> {
    /// Converts to the error type of a method that also reads a pin.
    pub(crate) fn for_pin<P>(self) -> Error<B, P> {
        match self {
            Self::Bus(cause) => Error::Bus(cause),
            Self::WrongId { id, cause } => Error::WrongId { id, cause },
            Self::Implausible { address, value } => Error::Implausible { address, value },
            Self::Config(setting) => Error::Config(setting),
            Self::Overflow => Error::Overflow,
            Self::NoPosition => Error::NoPosition,
            Self::NotRunning => Error::NotRunning,
            Self::PinInUse(pin) => Error::PinInUse(pin),
            Self::WrongPinMode(pin) => Error::WrongPinMode(pin),
            Self::Timeout => Error::Timeout,
            Self::Borrowed => Error::Borrowed,
        }
    }
}

impl<I, B> From<InitError<I, Self>> for Error<B> {
    fn from(failure: InitError<I, Self>) -> Self {
        failure.error
    }
}
