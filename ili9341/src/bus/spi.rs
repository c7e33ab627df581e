//! The SPI buses. Their transfers are in `io/spi.rs`.

use core::fmt;

use embedded_hal::{digital, spi};

use super::Bus;
use crate::{Error, PinError};

/// SPI with a D/C pin, the wiring of most modules. Use the panel's
/// [`SPI_MODE`](crate::Panel::SPI_MODE): 0 on most, and 3 on modules that tie chip select low.
///
/// `display.interface_mut().spi_mut()` gives the SPI device, to change its clock.
pub type Spi<'a, S, D> = Bus<'a, FourWire<S, D>>;

/// [`Spi`] on a device that has 16-bit frames as well as 8-bit ones, as embassy-stm32's have. It
/// blits native `u16` pixels with no swap and no copy. For an `SpiBus`, use embedded-hal-bus.
///
/// `display.interface_mut().spi_mut()` gives the SPI device, to change its clock.
pub type WordSpi<'a, S, D> = Bus<'a, Words<S, D>>;

/// SPI without a D/C pin. The nine-bit words are packed into bytes, so an eight-bit SPI peripheral
/// works.
///
/// `display.interface_mut().spi_mut()` gives the SPI device, to change its clock.
pub type ThreeWireSpi<'a, S> = Bus<'a, ThreeWire<'a, S>>;

/// A board whose shift registers turn SPI into the chip's 16-bit parallel bus. It cannot read.
///
/// `display.interface_mut().spi_mut()` gives the SPI device, to change its clock.
pub type ShiftRegisterSpi<'a, S, D> = Bus<'a, ShiftRegister<S, D>>;

/// The interface of [`Spi`].
#[derive(Debug)]
pub struct FourWire<S, D> {
    pub(crate) spi: S,
    pub(crate) dc: D,
    /// Set while an async transfer runs, so it stays set if that one is dropped or fails.
    pub(crate) padding: Option<Padding>,
}

/// The byte that is sent after an unfinished transfer, to wait until the SPI FIFO has drained.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Padding {
    /// With D/C low.
    Command(u8),
    /// With D/C high.
    Data(u8),
}

impl<S, D> FourWire<S, D> {
    fn new(spi: S, dc: D) -> Self {
        Self {
            spi,
            dc,
            padding: None,
        }
    }

    /// The SPI device, to change its clock.
    pub fn spi_mut(&mut self) -> &mut S {
        &mut self.spi
    }
}

impl<'a, S, D> Spi<'a, S, D> {
    /// A bus over an `SpiDevice` and the D/C pin.
    pub fn new(spi: S, dc: D, buffer: &'a mut [u8]) -> Self {
        Self::custom(FourWire::new(spi, dc), buffer)
    }

    /// Returns the device and the pin.
    pub fn release(self) -> (S, D) {
        (self.interface.spi, self.interface.dc)
    }
}

/// The interface of [`WordSpi`].
#[derive(Debug)]
pub struct Words<S, D>(pub(crate) FourWire<S, D>);

impl<S, D> Words<S, D> {
    /// The SPI device, to change its clock.
    pub fn spi_mut(&mut self) -> &mut S {
        self.0.spi_mut()
    }
}

impl<'a, S, D> WordSpi<'a, S, D> {
    /// A bus over the D/C pin and a device that is both `SpiDevice<u8>` and `SpiDevice<u16>`.
    pub fn new(spi: S, dc: D, buffer: &'a mut [u8]) -> Self {
        Self::custom(Words(FourWire::new(spi, dc)), buffer)
    }

    /// Returns the device and the pin.
    pub fn release(self) -> (S, D) {
        (self.interface.0.spi, self.interface.0.dc)
    }
}

/// The interface of [`ThreeWireSpi`].
#[derive(Debug)]
pub struct ThreeWire<'a, S> {
    pub(crate) spi: S,
    pub(crate) packed: &'a mut [u8],
    /// Set while an async transfer runs, so it stays set if that one is dropped or fails.
    pub(crate) padding: Option<u8>,
}

impl<S> ThreeWire<'_, S> {
    /// The SPI device, to change its clock.
    pub fn spi_mut(&mut self) -> &mut S {
        &mut self.spi
    }
}

impl<'a, S> ThreeWireSpi<'a, S> {
    /// A bus over an `SpiDevice`. `buffer` needs 8 bytes or more; just over half of it holds the
    /// packed words.
    pub fn new(spi: S, buffer: &'a mut [u8]) -> Self {
        let staged = (buffer.len() - buffer.len().div_ceil(17)) / 2;
        let (staged, packed) = buffer.split_at_mut_checked(staged).unwrap_or_default();
        Self::custom(
            ThreeWire {
                spi,
                packed,
                padding: None,
            },
            staged,
        )
    }

    /// Returns the device.
    pub fn release(self) -> S {
        self.interface.spi
    }
}

/// The interface of [`ShiftRegisterSpi`].
#[derive(Debug)]
pub struct ShiftRegister<S, D>(pub(crate) FourWire<S, D>);

impl<S, D> ShiftRegister<S, D> {
    /// The SPI device, to change its clock.
    pub fn spi_mut(&mut self) -> &mut S {
        self.0.spi_mut()
    }
}

impl<'a, S, D> ShiftRegisterSpi<'a, S, D> {
    /// A bus over an `SpiDevice` and the D/C pin.
    pub fn new(spi: S, dc: D, buffer: &'a mut [u8]) -> Self {
        Self::custom(ShiftRegister(FourWire::new(spi, dc)), buffer)
    }

    /// Returns the device and the pin.
    pub fn release(self) -> (S, D) {
        (self.interface.0.spi, self.interface.0.dc)
    }
}

/// An `SpiDevice` that writes through one device and reads through another.
///
/// The chips answer at up to 6.67 MHz, well below the clocks that writes run at, and an
/// `SpiDevice` has one speed. Give both devices the display's chip select.
#[derive(Debug)]
pub struct ReadVia<W, R> {
    pub(crate) writer: W,
    pub(crate) reader: R,
}

impl<W, R> ReadVia<W, R> {
    /// Sends each transaction that reads to `reader`, and the others to `writer`.
    pub fn new(writer: W, reader: R) -> Self {
        Self { writer, reader }
    }

    /// Returns the writer and the reader.
    pub fn release(self) -> (W, R) {
        (self.writer, self.reader)
    }
}

impl<W: embedded_hal::spi::ErrorType, R> embedded_hal::spi::ErrorType for ReadVia<W, R> {
    type Error = W::Error;
}

/// The error of a display on the `SpiDevice` `S` with the D/C pin `D`. Both init and drawing convert
/// to it, so `?` works on every call.
pub type SpiDisplayError<S, D> =
    Error<SpiError<<S as spi::ErrorType>::Error, <D as digital::ErrorType>::Error>, PinError>;

/// The error of an SPI bus with a D/C pin.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum SpiError<S, D> {
    /// The SPI device failed.
    Spi(S),
    /// The D/C pin failed.
    Dc(D),
}

impl<S: fmt::Debug, D: fmt::Debug> fmt::Display for SpiError<S, D> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "the SPI device failed: {cause:?}"),
            Self::Dc(cause) => write!(f, "the D/C pin failed: {cause:?}"),
        }
    }
}

impl<S: fmt::Debug, D: fmt::Debug> core::error::Error for SpiError<S, D> {}
