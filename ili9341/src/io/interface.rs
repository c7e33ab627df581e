use super::io;
use crate::bus::{Link, PixelFormat, Reply};

/// Moves commands and data to the chip. Implement it for FSMC, PIO or DMA back ends, and wrap it
/// with [`Bus::custom`](crate::bus::Bus::custom).
///
/// No slice is empty, and a call must not return while hardware still reads its slice. After an
/// error or a dropped future, the next call is `command` or `read`: it must let any bytes still
/// queued go out before it lowers D/C. Set D/C in every call, as other devices may share the pin.
#[io(AFIT)]
#[allow(async_fn_in_trait)]
pub trait Interface {
    /// What the chip's mode pins select, as a type from [`link`](crate::bus::link).
    type Link: Link;
    /// Its failure.
    type Error;

    /// Sends a command byte, with D/C low.
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error>;

    /// Sends more of the last command's parameters, a byte a word, with D/C high. They are in RAM.
    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Self::Error>;

    /// Sends whole pixels with D/C high. On a 16-bit link `bytes` are whole words, high byte
    /// first. They are in RAM, unless the application blits from elsewhere.
    async fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), Self::Error>;

    /// The most bytes that one call may carry for its transfer to stay within `limit`.
    fn payload_within(limit: usize) -> usize {
        limit
    }
}

/// An [`Interface`] that can read from the chip.
#[io(AFIT)]
#[allow(async_fn_in_trait)]
pub trait ReadInterface: Interface {
    /// Sends `opcode`, drops the dummy that `kind` has on this link and fills `reply`, all
    /// without releasing chip select.
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), Self::Error>;
}
