//! Reads traffic as a chip's frame describes it. The fake and the decoder share it. It is not a
//! stable API.

mod checksums;
mod start;
mod transaction;

use ili9341_spec::model::{Chip, Framing};

pub use self::{
    checksums::{Checks, Mistake},
    start::Start,
    transaction::{Answer, Transaction},
};

/// The frame of a chip on one bus.
#[derive(Clone, Copy, Debug)]
pub struct Frame<'a> {
    /// The chip.
    pub chip: &'a Chip,
    /// What its spec says of that bus.
    pub framing: Framing,
    /// The bus.
    pub wire: Wire,
    /// The selected page of commands, if that is known.
    pub page: Option<u16>,
}

/// A bus that a chip is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wire {
    /// With the chip's 7-bit address, if that is known.
    I2c(Option<u8>),
    /// SPI.
    Spi,
}

impl<'a> Frame<'a> {
    /// The frame of `chip` on `wire`.
    pub fn new(chip: &'a Chip, wire: Wire) -> Self {
        let framing = match wire {
            Wire::I2c(_) => chip.bus.i2c,
            Wire::Spi => chip.bus.spi.unwrap_or(chip.bus.i2c),
        };
        Self {
            chip,
            framing,
            wire,
            page: None,
        }
    }

    /// Whether the bus is I2C.
    pub fn is_i2c(&self) -> bool {
        self.wire != Wire::Spi
    }
}

/// Bytes as `24 27 07`.
pub(crate) fn hex(bytes: &[u8]) -> String {
    let bytes: Vec<_> = bytes.iter().map(|byte| format!("{byte:02X}")).collect();
    bytes.join(" ")
}
