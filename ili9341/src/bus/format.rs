//! Encoding pixels as bytes.

/// The form of the bytes in a pixel transfer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum PixelFormat {
    /// Two pixels per byte: `x x R G B R G B`.
    Rgb111,
    /// Two bytes per pixel, high byte first.
    Rgb565,
    /// Three bytes per pixel: red, green and blue, each in bits 7 to 2.
    Rgb666,
}

/// A byte's low five bits as six in bits 7 to 2. The top bit repeats, so that white stays white.
static WIDENED: [u8; 256] = {
    let mut table = [0; 256];
    let mut byte = 0;
    while byte < table.len() {
        let level = byte as u8 & 0x1F;
        table[byte] = level << 3 | (level >> 4) << 2;
        byte += 1;
    }
    table
};

/// The 18-bit form of an RGB565 pixel.
#[inline]
pub(crate) fn widen(pixel: u16) -> [u8; 3] {
    let level = |bits: u16| WIDENED[usize::from(bits as u8)];
    [level(pixel >> 11), (pixel >> 5 << 2) as u8, level(pixel)]
}

/// The same from big-endian bytes, without joining the bytes first.
#[inline]
pub(crate) fn widen_be([high, low]: [u8; 2]) -> [u8; 3] {
    let level = |bits: u8| WIDENED[usize::from(bits)];
    [level(high >> 3), high << 5 | low >> 5 << 2, level(low)]
}

impl PixelFormat {
    /// Bytes that a pixel takes when it is *staged*, that is, written to the bus's buffer. A 3-bit
    /// pixel takes a byte, with its colour in both halves, until [`pack`](Self::pack).
    #[inline]
    pub(crate) const fn staged_size(self) -> usize {
        match self {
            Self::Rgb111 => 1,
            Self::Rgb565 => 2,
            Self::Rgb666 => 3,
        }
    }

    #[inline]
    pub(crate) fn stage_rgb565(self, pixel: u16, slot: &mut [u8]) {
        match (self, slot) {
            (Self::Rgb565, [high, low, ..]) => [*high, *low] = pixel.to_be_bytes(),
            (Self::Rgb666, [red, green, blue, ..]) => [*red, *green, *blue] = widen(pixel),
            (_, slot) => self.stage_rgb888(widen(pixel), slot),
        }
    }

    #[inline]
    pub(crate) fn stage_rgb888(self, [r, g, b]: [u8; 3], slot: &mut [u8]) {
        match (self, slot) {
            (Self::Rgb111, [pair, ..]) => *pair = (r >> 7 << 2 | g >> 7 << 1 | b >> 7) * 0b001_001,
            (Self::Rgb565, [high, low, ..]) => {
                (*high, *low) = (r & 0xF8 | g >> 5, g >> 2 << 5 | b >> 3);
            }
            (Self::Rgb666, [red, green, blue, ..]) => (*red, *green, *blue) = (r, g, b),
            _ => {}
        }
    }

    /// Packs an even number of staged pixels for sending, in place. Only 3-bit pixels change.
    #[inline]
    pub(crate) fn pack(self, staged: &mut [u8]) -> &[u8] {
        if self != Self::Rgb111 {
            return staged;
        }
        let pairs = staged.len() / 2;
        for pair in 0..pairs {
            if let Some(&[first, second, ..]) = staged.get(2 * pair..)
                && let Some(packed) = staged.get_mut(pair)
            {
                *packed = first & 0b111_000 | second & 0b000_111;
            }
        }
        &staged[..pairs]
    }

    /// The six-bit channels of a pixel that was read back.
    pub(crate) fn channels(self, pixel: &[u8]) -> [u8; 3] {
        let wide = match *pixel {
            [high, low] => widen_be([high, low]),
            [r, g, b] => [r, g, b],
            _ => [0; 3],
        };
        wide.map(|channel| channel >> 2)
    }
}
