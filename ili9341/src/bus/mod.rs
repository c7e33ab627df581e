//! The buses that connect the driver to a chip. Each works with both the blocking and the async
//! driver.
//!
//! Each type alias below is a bus, and its `new` makes one; [`Spi`] is the usual one. For DMA, see
//! the modules `write_behind` and `rp2040`, which have features of those names. For hardware of your
//! own, give an [`Interface`] to [`Bus::custom`].
//!
//! Every bus takes a buffer in RAM, where the driver puts parameters and pixels to send them. 512
//! bytes is a good size; one pixel is enough to work.
//!
//! [`Display::interface_mut`](crate::Display::interface_mut) reaches the hardware of a bus in use. To
//! write a display's type, use [`SpiDisplay`](crate::SpiDisplay), or [`InterfaceOf`] for other buses.

pub(crate) mod bits;
pub(crate) mod format;
mod gpio;
mod parallel;
mod qspi;
pub(crate) mod spi;
#[cfg(feature = "write-behind")]
pub mod write_behind;

pub use crate::blocking::{Interface, QspiDevice, ReadInterface};
pub use format::PixelFormat;
pub use gpio::{BidirectionalPin, Direction, GpioPort, Lines, NoReads, ReadStrobe};
pub use ili9341_regs::display::link;
pub use parallel::{Parallel, Port, ReadPort, Word};
pub use qspi::{Qspi, QspiFrame};
pub(crate) use spi::Padding;
pub use spi::{ReadVia, ShiftRegisterSpi, Spi, SpiError, ThreeWireSpi, WordSpi};

// Each bus is documented under one name, that of its constructor.
#[doc(hidden)]
#[allow(deprecated)]
pub use self::{
    parallel::{Eighty80, I8080},
    qspi::Quad,
    spi::{FourWire, ShiftRegister, ThreeWire, Words},
};

use crate::Error;

/// Many DMA engines count a transfer in 16 bits, and embassy-stm32 panics on a longer one.
const DEFAULT_LIMIT: usize = u16::MAX as usize;

/// An interface to the chip together with its buffer.
#[derive(Debug)]
pub struct Bus<'a, I> {
    pub(crate) buffer: &'a mut [u8],
    pub(crate) interface: I,
    pub(crate) limit: usize,
    /// The most bytes of whole pixels that stay within `limit` on the wire.
    pub(crate) payload: usize,
}

/// The interface of the bus `B`, as the type of a [`Display`](crate::Display) names it.
///
/// ```
/// use ili9341::bus::{InterfaceOf, ThreeWireSpi};
/// use ili9341::{Builder, Display, panels::GenericIli9341};
///
/// type Screen<'a, S> = Display<'a, GenericIli9341, InterfaceOf<ThreeWireSpi<'a, S>>>;
///
/// let (sim, mut buffer) = (ili9341_sim::Simulator::new("generic-ili9341")?, [0; 512]);
/// let bus = ThreeWireSpi::new(sim.spi_3wire(), &mut buffer);
/// let screen: Screen<ili9341_sim::Spi> = Builder::new(GenericIli9341, bus).init(&mut sim.delay())?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub type InterfaceOf<B> = <B as sealed::AnyBus>::Interface;

impl<I> sealed::AnyBus for Bus<'_, I> {
    type Interface = I;
}

impl<'a, I> Bus<'a, I> {
    /// A bus over your own [`Interface`]. Pass `&mut interface` to keep it for later.
    pub fn custom(interface: I, buffer: &'a mut [u8]) -> Self {
        Self {
            buffer,
            interface,
            limit: DEFAULT_LIMIT,
            payload: DEFAULT_LIMIT,
        }
    }

    /// Keeps every transfer within `bytes`, which must be 16 or more. Linux's spidev needs 4,096.
    ///
    /// The default is 65,535, the most that many DMA engines take. `usize::MAX` lifts the limit.
    /// Fills that an interface [makes itself](Interface::repeat_pixel) are not limited.
    #[must_use]
    pub fn with_transfer_limit(self, bytes: usize) -> Self {
        Self {
            limit: bytes,
            ..self
        }
    }

    /// The interface, without the buffer.
    pub fn into_interface(self) -> I {
        self.interface
    }

    /// Aligns the buffer, and shortens it to at most `payload` bytes, and to a multiple of `group`
    /// bytes.
    #[inline]
    pub(crate) fn fit<B, P>(self, payload: usize, group: usize) -> Result<Self, Error<B, P>> {
        if self.limit < 16 {
            return Err(Error::TransferLimitTooSmall);
        }
        // Skips up to three bytes to allow word-wide copies, unless the buffer is small.
        let unaligned = if self.buffer.len() < 64 {
            0
        } else {
            self.buffer.as_ptr().addr().wrapping_neg() % 4
        };
        let buffer = self.buffer.get_mut(unaligned..).unwrap_or_default();
        let payload = payload - payload % group;
        let length = payload.min(buffer.len() - buffer.len() % group);
        match buffer.get_mut(..length) {
            Some(buffer @ [_, ..]) => Ok(Self {
                buffer,
                interface: self.interface,
                limit: self.limit,
                payload,
            }),
            _ => Err(Error::BufferTooSmall),
        }
    }
}

/// What a read is for, which decides the dummy bits before its data.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Reply {
    /// Parameter bytes: with no dummy on a serial link, after one dummy word on a parallel one.
    Register,
    /// Parameter bytes: after one dummy clock on a serial link, one dummy word on a parallel one.
    RegisterAfterClock,
    /// Pixels, after one dummy word on every link.
    Pixels(PixelFormat),
}

/// One of the types in [`link`].
pub trait Link: sealed::Link {}

impl<L: sealed::Link> Link for L {}

pub(crate) mod sealed {
    use super::link;

    pub trait AnyBus {
        type Interface;
    }

    pub trait Link {
        /// Data lines; 1 for a serial link.
        const LINES: u8;
        /// Whether a command and its parameters must be one transfer.
        const IS_FRAMED: bool = false;
    }

    impl Link for link::Serial {
        const LINES: u8 = 1;
    }
    impl Link for link::Qspi {
        const LINES: u8 = 4;
        const IS_FRAMED: bool = true;
    }
    impl Link for link::Parallel8 {
        const LINES: u8 = 8;
    }
    impl Link for link::Parallel9 {
        const LINES: u8 = 9;
    }
    impl Link for link::Parallel16 {
        const LINES: u8 = 16;
    }
    impl Link for link::Parallel18 {
        const LINES: u8 = 18;
    }
}
