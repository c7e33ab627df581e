//! SPI with DMA on any HAL whose SPI type is both a blocking and an async `SpiBus`, as embassy's
//! and esp-hal's are.
//!
//! A short write blocks, which is quicker than setting up DMA. A long one is copied to one of two
//! buffers, and the call returns while DMA sends it. The CPU can then work out the next pixels. The
//! bus serves the blocking [`Display`](crate::Display), which needs no executor for it, and the
//! [async one](crate::asynch).
//!
//! ```
//! use core::pin::pin;
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use ili9341::{Builder, panels::GenericIli9341};
//! use ili9341::bus::write_behind::{self, SpiPort, WriteBehindSpi};
//!
//! // On a board these come from your HAL, and the memory from a `StaticCell`.
//! let sim = ili9341_sim::Simulator::new("generic-ili9341")?;
//! let (mut spi, cs, dc, mut delay) = (sim.spi_bus(), sim.cs(), sim.dc(), sim.delay());
//! let memory: &'static mut [u8] = vec![0; 4096].leak();
//!
//! let slot = pin!(write_behind::slot());
//! let port = SpiPort::new(&mut spi, cs, slot);
//! let bus = WriteBehindSpi::new(&port, dc, memory)?;
//! let mut display = Builder::new(GenericIli9341, bus).init(&mut delay)?;
//! display.clear(Rgb565::BLUE)?; // Returns while the last pixels are sent.
//! display.finish()?; // Returns when they have left.
//! assert_eq!(sim.glass().pixel(239, 319), [0, 0, 255]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # What the HAL must do
//!
//! Nothing polls the HAL's write between two calls, so it should start DMA when it is first polled,
//! and end without another poll. With esp-hal, use `SpiDma`: its plain `Spi` needs a poll for every
//! 64 bytes. On such a HAL, and on the simulator, the last pixels arrive only at the next call or at
//! [`finish`](crate::Display::finish).
//!
//! # Errors
//!
//! If a write fails after its call has returned, the display's next call that uses the bus returns
//! the error. Both calls must then be repeated. Call `finish` to learn that all has arrived.
//! `flush` and `render` do so themselves, and after an error they next send the whole picture.
//!
//! # Other devices
//!
//! Chip select stays low between drawing calls. [`SpiPort::device`] makes an `SpiDevice` for another
//! chip on the bus, and [`SpiPort::lend`] gives you the HAL's bus itself. Both first wait for the
//! display's pixels and deselect it.
//!
//! # Stopping
//!
//! A transfer belongs to the slot, not to a call. It goes on if you drop an async call or forget the
//! display, and dropping the display waits for it. DMA reads only the `'static` memory.

mod device;
mod interface;
mod port;
mod slot;

use core::fmt;

use embedded_hal::spi;

#[doc(hidden)]
pub use self::interface::WriteBehind;
pub(crate) use self::interface::{Pattern, SHORT, UNIT};
pub use self::{
    device::PortDevice,
    interface::WriteBehindSpi,
    port::SpiPort,
    slot::{Slot, slot},
};

/// The error of an [`SpiPort`], and of the display and the devices on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PortError<S, P> {
    /// The SPI bus failed.
    Spi(S),
    /// A chip select or the D/C pin failed.
    Pin(P),
    /// The port was used from inside [`SpiPort::lend`], or from inside a call of the HAL.
    Busy,
}

impl<S: fmt::Debug, P: fmt::Debug> fmt::Display for PortError<S, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Spi(cause) => write!(f, "the SPI bus failed: {cause:?}"),
            Self::Pin(cause) => write!(f, "a chip select or the D/C pin failed: {cause:?}"),
            Self::Busy => f.write_str("the SPI bus is lent out"),
        }
    }
}

impl<S: fmt::Debug, P: fmt::Debug> core::error::Error for PortError<S, P> {}

impl<S: spi::Error, P: fmt::Debug> spi::Error for PortError<S, P> {
    fn kind(&self) -> spi::ErrorKind {
        match self {
            Self::Spi(cause) => cause.kind(),
            Self::Pin(_) => spi::ErrorKind::ChipSelectFault,
            Self::Busy => spi::ErrorKind::Other,
        }
    }
}

/// Why [`WriteBehindSpi::new`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SetupError {
    /// The memory has fewer than 64 bytes.
    MemoryTooSmall,
    /// It was called from inside [`SpiPort::lend`].
    Busy,
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::MemoryTooSmall => "the memory must have 64 bytes or more",
            Self::Busy => "the SPI bus is lent out",
        })
    }
}

impl core::error::Error for SetupError {}

/// The error of a port over the bus `S`, with pins like `Pin`.
pub(crate) type ErrorOf<S, Pin> =
    PortError<<S as spi::ErrorType>::Error, <Pin as embedded_hal::digital::ErrorType>::Error>;
