//! The start of a BMP file. tinybmp reads more kinds, but needs the whole file in memory.

use embedded_graphics::prelude::Size;
use embedded_io::Read;

use super::Error;

pub(super) const PIXEL_BYTES: usize = 3;

/// The file header and a `BITMAPINFOHEADER`, with which all later versions begin.
const FILE_HEADER_LEN: u32 = 14;
const INFO_HEADER_LEN: u32 = 40;
const LEN: u32 = FILE_HEADER_LEN + INFO_HEADER_LEN;

pub(super) struct Header {
    pub(super) size: Size,
    pub(super) top_down: bool,
    /// The bytes between what has been read and the first pixel.
    pub(super) gap: u32,
}

impl Header {
    pub(super) fn read<F: Read, D>(file: &mut F) -> Result<Self, Error<F::Error, D>> {
        let mut bytes = [0; LEN as usize];
        let (magic, rest) = bytes.split_at_mut(2);
        file.read_exact(magic)?;
        if magic != b"BM" {
            return Err(Error::NotBmp);
        }
        file.read_exact(rest)?;

        let word = |at: usize| u32::from_le_bytes(core::array::from_fn(|i| bytes[at + i]));
        let (pixels_at, info_len, compression) = (word(10), word(14), word(30));
        let (width, height) = (word(18).cast_signed(), word(22).cast_signed());
        let depth = u16::from_le_bytes([bytes[28], bytes[29]]);
        if info_len < INFO_HEADER_LEN {
            return Err(Error::OldHeader);
        }
        if depth != 24 {
            return Err(Error::Depth(depth));
        }
        if compression != 0 {
            return Err(Error::Compressed);
        }
        let side = 1..=u32::from(u16::MAX);
        let size = Size::new(width.cast_unsigned(), height.unsigned_abs());
        if !side.contains(&size.width) || !side.contains(&size.height) {
            return Err(Error::Size { width, height });
        }
        if pixels_at.saturating_sub(FILE_HEADER_LEN) < info_len {
            return Err(Error::PixelsInHeader);
        }
        Ok(Self {
            size,
            top_down: height < 0,
            gap: pixels_at - LEN,
        })
    }

    /// The bytes that fill each row up to a multiple of four.
    pub(super) fn padding(&self) -> u32 {
        let row = self.size.width * PIXEL_BYTES as u32;
        row.next_multiple_of(4) - row
    }
}
