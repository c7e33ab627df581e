//! SPI on the RP2040 with its FIFO and DMA, for the blocking [`Display`](crate::Display).
//!
//! A HAL's `SpiDevice` waits for each byte. This back end keeps the wire busy, and returns while
//! DMA sends the last pixels, so that the CPU can work out the next ones. It uses the registers
//! directly and so depends on no HAL: let yours set up the SPI block, its pins and its clock.
//!
//! ```no_run
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use ili9341::{Builder, panels::GenericIli9341, rp2040::{Spi, SpiBlock, Wiring}};
//!
//! fn start(memory: &'static mut [u8; 1024], delay: &mut impl embedded_hal::delay::DelayNs) {
//!     let wiring = Wiring { spi: SpiBlock::Spi0, dma_channel: 0, cs: 17, dc: 20 };
//!     // SAFETY: this is an RP2040, and nothing else uses DMA channel 0.
//!     let bus = unsafe { Spi::new(wiring, memory) }.unwrap();
//!     let mut display = Builder::new(GenericIli9341, bus).init(delay).unwrap();
//!     display.clear(Rgb565::BLUE).unwrap(); // Returns at once.
//!     display.finish().unwrap(); // Returns when the last pixel has left.
//! }
//! ```
//!
//! Chip select stays low between drawing calls. Wrap every other device on the bus in [`Shared`],
//! or call [`finish`](crate::Display::finish) before you use or configure the HAL's driver. Several
//! displays on one bus need no wrapper. [`Spi::new`] states what they may share.
//!
//! A HAL may reset the DMA block before or after you make the bus, as rp2040-hal's `DMA.split()`
//! does. If you have drawn already, call `finish` first, or the last pixels are lost.
//!
//! An RP2350, as on the Pico 2, has other registers. There `Spi::new` returns an error; use the
//! feature `write-behind`.
//!
//! The display may be dropped or forgotten at any time. DMA reads a slice of yours only during the
//! call that you lent it to; after that it reads only `'static` memory that the back end owns.
#![allow(
    unsafe_code,
    reason = "the registers are the only way to the FIFO and DMA"
)]

mod interface;
mod port;
mod registers;
mod shared;

use core::fmt;

#[doc(hidden)]
pub use self::interface::DmaSpi;
use self::{
    port::Port,
    registers::{DMA_CHANNELS, PINS},
};
pub use self::{port::SpiBlock, shared::Shared};
use crate::bus::Bus;

/// The bus of this module. Dropping it waits for its last pixel.
///
/// `display.interface().is_busy()` says whether pixels are still being sent.
pub type Spi = Bus<'static, DmaSpi>;

/// The hardware that a display uses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Wiring {
    /// The SPI block.
    pub spi: SpiBlock,
    /// A DMA channel, from 0 to 11. It raises no interrupt.
    pub dma_channel: u8,
    /// The GPIO number of the display's chip select.
    pub cs: u8,
    /// The GPIO number of the display's D/C pin.
    pub dc: u8,
}

/// Each of the two DMA buffers is a whole number of these: whole words, and whole pixels of any
/// size.
const UNIT: usize = 12;
const MIN_MEMORY: usize = 64;

impl Spi {
    /// Makes the two pins outputs, and records the clock and mode that the SPI block has now. The
    /// display keeps those, whatever the HAL sets later; it reads at a fortieth of `clk_peri`.
    ///
    /// `memory` holds all the buffers. 1 KiB is a good size, and 64 bytes the least.
    ///
    /// # Errors
    ///
    /// See [`SetupError`].
    ///
    /// # Safety
    ///
    /// All of these must hold until the bus is dropped or, if it is forgotten, until its last
    /// transfer has ended:
    ///
    /// - The program runs on an RP2040 or an RP2350.
    /// - Nothing else uses the DMA channel or the two pins, except other buses of this module on
    ///   the same SPI block. Buses on different blocks need different channels.
    /// - No two calls overlap among this function, the buses on that SPI block and its [`Shared`]
    ///   devices. That includes dropping a bus. They are `Send` but take no lock. So use them all
    ///   from one core and one interrupt priority, or hold one mutex around each call.
    /// - The HAL's driver for that block is used only through [`Shared`], or after
    ///   [`finish`](crate::Display::finish).
    /// - Nothing holds the DMA block in reset during a call, or resets it on another core or in an
    ///   interrupt.
    pub unsafe fn new(wiring: Wiring, memory: &'static mut [u8]) -> Result<Self, SetupError> {
        if wiring.dma_channel >= DMA_CHANNELS {
            return Err(SetupError::NoSuchDmaChannel);
        } else if wiring.cs >= PINS || wiring.dc >= PINS || wiring.cs == wiring.dc {
            return Err(SetupError::BadPins);
        }
        let (buffer, spares) = split(memory).ok_or(SetupError::MemoryTooSmall)?;
        // SAFETY: the caller upholds this function's contract, and the numbers are in range.
        let port = unsafe { Port::new(wiring.spi, wiring.dma_channel, wiring.cs, wiring.dc) }?;
        // This DMA counts in 32 bits.
        Ok(Self::custom(DmaSpi::new(port, spares), buffer).with_transfer_limit(usize::MAX))
    }
}

type Memory = &'static mut [u8];

/// Gives the bus a quarter or more of `memory`, and DMA two equal, word-aligned buffers.
fn split(memory: Memory) -> Option<(Memory, [Memory; 2])> {
    if memory.len() < MIN_MEMORY {
        return None;
    }
    let (unaligned, length) = (
        memory.as_ptr().addr().wrapping_neg() % 4,
        memory.len() / 32 * UNIT,
    );
    let (first, rest) = memory.get_mut(unaligned..)?.split_at_mut_checked(length)?;
    let (second, rest) = rest.split_at_mut_checked(length)?;
    Some((rest, [first, second]))
}

/// Why [`Spi::new`] failed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum SetupError {
    /// The DMA channel is above 11.
    NoSuchDmaChannel,
    /// Chip select and D/C are not two different pins from 0 to 29.
    BadPins,
    /// The memory has fewer than 64 bytes.
    MemoryTooSmall,
    /// The HAL has not set up this SPI block.
    SpiNotEnabled,
    /// The program runs on another chip, such as the Pico 2's RP2350.
    NotAnRp2040,
}

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::NoSuchDmaChannel => "the RP2040's DMA channels are 0 to 11",
            Self::BadPins => "chip select and D/C must be two different pins from 0 to 29",
            Self::MemoryTooSmall => "the memory must have 64 bytes or more",
            Self::SpiNotEnabled => "the SPI block is not enabled; set it up with the HAL first",
            Self::NotAnRp2040 => {
                "this back end is only for the RP2040; on an RP2350 (Pico 2), use the feature `write-behind`"
            }
        })
    }
}

impl core::error::Error for SetupError {}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    #[test]
    fn another_chip_is_refused_before_any_register_is_touched() {
        let wiring = Wiring {
            spi: SpiBlock::Spi0,
            dma_channel: 0,
            cs: 17,
            dc: 20,
        };
        // SAFETY: on the host it returns before it uses any address.
        let bus = unsafe { Spi::new(wiring, std::vec![0; 64].leak()) };
        assert_eq!(bus.err(), Some(SetupError::NotAnRp2040));
    }

    #[test]
    fn the_dma_buffers_are_aligned_whole_pixels_at_any_address_and_size() {
        for (offset, size) in (0..4).flat_map(|offset| (60..140).map(move |size| (offset, size))) {
            let memory = &mut std::vec![0; offset + size].leak()[offset..];
            let Some((buffer, spares)) = split(memory) else {
                assert!(size < 64);
                continue;
            };
            assert!(size >= 64 && buffer.len() >= 6);
            for spare in spares {
                assert!(
                    spare.as_ptr().addr() % 4 == 0 && spare.len() % 6 == 0 && !spare.is_empty()
                );
            }
        }
    }
}
