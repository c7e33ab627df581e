//! Choosing between the FIFO and DMA for each of the driver's calls.

use core::convert::Infallible;

use super::{
    port::{Fifo, Port},
    registers::spi::FIFO_DEPTH,
};
use crate::bus::{Interface, PixelFormat, ReadInterface, Reply, bits, link};

/// The interface of [`Spi`](super::Spi).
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

    /// Whether pixels are still being sent. [`finish`](crate::Display::finish) waits for them.
    pub fn is_busy(&self) -> bool {
        self.port.is_busy()
    }

    #[inline]
    fn send(&mut self, fifo: Fifo, bytes: &[u8]) -> Result<(), Infallible> {
        match *bytes {
            [first, ref rest @ ..] if rest.len() < FIFO_DEPTH => {
                fifo.begin_data(first);
                rest.iter().for_each(|&byte| fifo.put(byte));
            }
            _ => self.port.send_bytes(bytes),
        }
        Ok(())
    }
}

impl Interface for DmaSpi {
    type Link = link::Serial;
    type Error = Infallible;

    #[inline]
    fn command(&mut self, opcode: u8) -> Result<(), Infallible> {
        self.port.fifo().command(opcode);
        Ok(())
    }

    #[inline]
    fn command_with(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Infallible> {
        let fifo = self.port.fifo();
        fifo.command(opcode);
        self.send(fifo, parameters)
    }

    #[inline]
    fn parameters(&mut self, bytes: &[u8]) -> Result<(), Infallible> {
        let fifo = self.port.fifo();
        self.send(fifo, bytes)
    }

    #[inline]
    fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Infallible> {
        if bytes.len() > FIFO_DEPTH {
            // This need not wait for the wire to go idle after an earlier row.
            self.port.send_bytes(bytes);
            return Ok(());
        }
        self.parameters(bytes)
    }

    #[inline]
    fn repeat_pixel(
        &mut self,
        opcode: Option<u8>,
        _: PixelFormat,
        pixel: &[u8],
        count: u32,
    ) -> Result<bool, Infallible> {
        // DMA's read address can wrap after two bytes, but not after three.
        let (&[high, low], 1..) = (pixel, count) else {
            return Ok(false);
        };
        if count <= FIFO_DEPTH as u32 / 2 {
            let fifo = self.port.fifo();
            if let Some(opcode) = opcode {
                fifo.command(opcode);
            }
            fifo.begin_data(high);
            fifo.put(low);
            for _ in 1..count {
                fifo.put(high);
                fifo.put(low);
            }
        } else {
            self.port.start_fill(opcode, [high, low], count);
        }
        Ok(true)
    }

    #[inline]
    fn takes_words(&self) -> bool {
        true
    }

    #[inline]
    fn pixel_words(&mut self, pixels: &[u16]) -> Result<(), Infallible> {
        self.port.send_words(pixels);
        Ok(())
    }

    #[inline]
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
    fn pixels_while(
        &mut self,
        _: PixelFormat,
        bytes: &[u8],
        work: impl FnOnce(),
    ) -> Result<bool, Infallible> {
        Ok(self.port.send_bytes_while(bytes, work))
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
