//! The two built-in buses, and the bytes that start a transaction on them.

use super::place::Span;
use crate::{framing::Framing, map::Chip};

/// A blocking or async I2C bus, and a chip's address on it.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct I2c<I> {
    pub(super) i2c: I,
    pub(super) address: u8,
}

/// A blocking or async SPI device.
#[derive(Debug)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Spi<S> {
    pub(super) spi: S,
}

/// As large as a [`Head`] and the most dummy bytes that a spec may ask for.
pub(super) type Overhead = [u8; Head::MAX + 8];

/// The room for bytes whose number is known only at run time. More go out as a second operation.
pub(super) type Unsized = [u8; 32];

/// An address or an opcode as it is sent, after its prefix if it has one.
pub(super) struct Head {
    /// Only the last `len` bytes are sent.
    bytes: [u8; Self::MAX],
    len: usize,
}

impl Head {
    const MAX: usize = 1 + size_of::<u32>();

    #[inline(always)]
    pub(super) fn read<C: Chip>(framing: Framing, address: u32, span: Span) -> Self {
        let value = flagged(framing, address, span) | framing.read_flag;
        Self::new(framing.read_prefix, value, C::ADDRESS_BYTES)
    }

    #[inline(always)]
    pub(super) fn write<C: Chip>(framing: Framing, address: u32, span: Span) -> Self {
        let value = flagged(framing, address, span) | framing.write_flag;
        Self::new(framing.write_prefix, value, C::ADDRESS_BYTES)
    }

    #[inline(always)]
    pub(super) fn command(framing: Framing, opcode: u8) -> Self {
        Self::new(framing.command_prefix, opcode.into(), 1)
    }

    #[inline(always)]
    fn new(prefix: Option<u8>, value: u32, mut len: usize) -> Self {
        let [a, b, c, d] = value.to_be_bytes();
        let mut bytes = [0, a, b, c, d];
        if let Some(prefix) = prefix {
            len += 1;
            bytes[Self::MAX - len] = prefix;
        }
        Self { bytes, len }
    }

    #[inline(always)]
    pub(super) fn bytes(&self) -> &[u8] {
        match self.bytes.split_at_checked(Self::MAX - self.len) {
            Some((_, bytes)) => bytes,
            None => &[],
        }
    }
}

/// The read or write flag replaces address bits: a BME280 is read at F4h and written at 74h.
#[inline(always)]
fn flagged(framing: Framing, address: u32, span: Span) -> u32 {
    let flag = match span {
        Span::One => 0,
        Span::Rising => framing.increment_flag,
        Span::Stream => framing.hold_flag,
    };
    (address << framing.address_shift) & !(framing.read_flag | framing.write_flag) | flag
}
