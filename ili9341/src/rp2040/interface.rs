//! Choosing between the FIFO and DMA for each of the driver's calls.

use core::convert::Infallible;

use super::{port::Port, registers::spi::FIFO_DEPTH};
use crate::bus::{Interface, PixelFormat, ReadInterface, Reply, bits, link};

/// The interface of [`Spi`](super::Spi). Dropping it waits for its last pixel.
#[derive(Debug)]
pub struct DmaSpi {
    port: Port,
    /// The buffer that the driver may fill.
    spare: &'static mut [u8],
    /// The buffer that DMA may still be reading.
    sending: &'static mut [u8],
}

impl DmaSpi {
    pub(super) fn new(port: Port, [spare, sending]: [&'static mut [u8]; 2]) -> Self {
        Self {
            port,
            spare,
            sending,
        }
    }

    /// Whether pixels have still to leave. [`finish`](crate::Display::finish) waits for them.
    pub fn is_busy(&self) -> bool {
        self.port.is_busy()
    }

    #[inline(always)]
    fn send(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        if bytes.len() <= FIFO_DEPTH {
            self.port.begin_data();
            bytes.iter().for_each(|&byte| self.port.put(byte));
        } else {
            self.port.send_bytes(bytes);
        }
        Ok(())
    }
}

impl Interface for DmaSpi {
    type Link = link::Serial;
    type Error = Infallible;

    #[inline(always)]
    fn command(&mut self, opcode: u8) -> Result<(), Infallible> {
        self.port.command(opcode);
        Ok(())
    }

    #[inline(always)]
    fn parameters(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        self.send(bytes)
    }

    #[inline(always)]
    fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Infallible> {
        self.send(bytes)
    }

    #[inline(always)]
    fn repeat_pixel(
        &mut self,
        _: PixelFormat,
        pixel: &[u8],
        count: u32,
    ) -> Result<bool, Infallible> {
        // DMA's read address can wrap after two bytes, but not after three.
        let &[high, low] = pixel else {
            return Ok(false);
        };
        if count <= FIFO_DEPTH as u32 / 2 {
            self.port.begin_data();
            for _ in 0..count {
                self.port.put(high);
                self.port.put(low);
            }
        } else if count <= u32::MAX / 2 {
            self.port.start_fill([high, low], count);
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    #[inline(always)]
    fn takes_words(&self) -> bool {
        true
    }

    #[inline]
    fn pixel_words(&mut self, pixels: &[u16]) -> Result<(), Infallible> {
        self.port.send_words(pixels);
        Ok(())
    }

    #[inline(always)]
    fn spare_buffer(&mut self) -> Option<&mut [u8]> {
        Some(self.spare)
    }

    #[inline]
    fn send_spare_buffer(&mut self, _: PixelFormat, length: usize) -> Result<(), Infallible> {
        if let Some(bytes @ [_, ..]) = self.spare.get(..length) {
            // This waits until DMA has read the other buffer.
            self.port.start_bytes(bytes);
            core::mem::swap(&mut self.spare, &mut self.sending);
        }
        Ok(())
    }

    #[inline]
    fn finish(&mut self) -> Result<(), Infallible> {
        self.port.finish();
        Ok(())
    }
}

impl ReadInterface for DmaSpi {
    fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), Infallible> {
        let mut first = [0];
        let dummy: &mut [u8] = if kind == Reply::Register {
            &mut []
        } else {
            &mut first
        };
        self.port.read(opcode, [dummy, reply]);
        if kind == Reply::RegisterAfterClock {
            bits::realign(first[0], reply, 1);
        }
        Ok(())
    }
}
