//! Packing bytes into bus words of 9, 16 and 18 bits.

use super::PixelFormat;

/// Packs `bytes` into nine-bit words that start with the D/C bit, as far as `packed` has room.
///
/// Under eight bits are left over, which the chip drops when chip select rises. They start with a
/// one: if a dropped transfer leaves chip select low, they become data and never a command.
pub(crate) fn pack_nine<'a>(is_data: bool, bytes: &[u8], packed: &'a mut [u8]) -> &'a [u8] {
    let mut length = 0;
    for (bytes, packed) in bytes.chunks(8).zip(packed.chunks_mut(9)) {
        let mut slots = packed.iter_mut();
        let mut carry = 0;
        for ((shift, &byte), slot) in (0..8).rev().zip(bytes).zip(&mut slots) {
            let [high, low] = ((u16::from(is_data) << 8 | u16::from(byte)) << shift).to_be_bytes();
            *slot = carry | high;
            carry = low;
        }
        if let Some(slot) = slots.next() {
            *slot = carry | (0x80_u16 >> bytes.len()) as u8;
        }
        length += bytes.len() + 1;
    }
    packed.get(..length).unwrap_or_default()
}

/// Shifts a reply that starts `late` bits into `first` so that it fills `rest` exactly.
pub(crate) fn realign(mut first: u8, rest: &mut [u8], late: u32) {
    for byte in rest {
        let both = u16::from_be_bytes([first, *byte]) << late;
        first = core::mem::replace(byte, (both >> 8) as u8);
    }
}

/// How pixel bytes map onto the words of a parallel bus (ILI9341 datasheet 7.6).
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Packing {
    /// One byte per word.
    Byte,
    /// Two bytes per word, high byte first.
    Pair,
    /// An 18-bit pixel in two nine-bit words.
    Halves,
    /// An 18-bit pixel in one word.
    Whole,
}

impl Packing {
    #[inline]
    pub(crate) fn of(lines: u8, format: PixelFormat) -> Self {
        match (lines, format) {
            (9, PixelFormat::Rgb666) => Self::Halves,
            (18, PixelFormat::Rgb666) => Self::Whole,
            (16 | 18, _) => Self::Pair,
            _ => Self::Byte,
        }
    }

    /// The bytes and words of the smallest unit.
    #[inline]
    pub(crate) fn unit(self) -> (usize, usize) {
        match self {
            Self::Byte => (1, 1),
            Self::Pair => (2, 1),
            Self::Halves => (3, 2),
            Self::Whole => (3, 1),
        }
    }

    #[inline]
    pub(crate) fn to_words(self, bytes: &[u8]) -> [u32; 2] {
        let join = |bits| {
            bytes.iter().fold(0, |word, &byte| {
                word << bits | u32::from(byte) >> (8 - bits)
            })
        };
        match self {
            Self::Byte | Self::Pair => [join(8), 0],
            Self::Halves => [join(6) >> 9, join(6) & 0x1FF],
            Self::Whole => [join(6), 0],
        }
    }

    /// Fills `bytes`, which may stop short of a whole unit.
    pub(crate) fn to_bytes(self, [first, second]: [u32; 2], bytes: &mut [u8]) {
        let channels = |pixel: u32| [12, 6, 0].map(|shift| (pixel >> shift << 2) as u8);
        let unit = match self {
            Self::Byte => [first as u8, 0, 0],
            Self::Pair => [(first >> 8) as u8, first as u8, 0],
            Self::Halves => channels(first << 9 | second & 0x1FF),
            Self::Whole => channels(first),
        };
        bytes
            .iter_mut()
            .zip(unit)
            .for_each(|(byte, value)| *byte = value);
    }
}
