//! Filling the buffer with one colour.

use crate::{bus::PixelFormat, color::sealed::Color};

/// Bytes that one iteration of word stores writes.
const BLOCK: usize = 16;

/// Stages up to `wanted` bytes of `color`, and returns them. `wanted` is whole pixels.
#[inline]
pub(crate) fn stage(
    format: PixelFormat,
    color: impl Color,
    buffer: &mut [u8],
    wanted: usize,
) -> &[u8] {
    if format != PixelFormat::Rgb666 {
        let mut half = [0; 2];
        by_pixels(format, color, &mut half);
        let word = u32::from(u16::from_ne_bytes(half)) * 0x1_0001;
        if let Some(room) = by_words(word, buffer, wanted) {
            return buffer.split_at(room.min(wanted)).0;
        }
        super::cold_path();
    }
    let staged = buffer.split_at_mut(wanted.min(buffer.len())).0;
    by_pixels(format, color, staged);
    staged
}

#[inline]
fn by_pixels(format: PixelFormat, color: impl Color, mut bytes: &mut [u8]) {
    // Unlike `chunks_exact_mut`, this needs no division.
    while let Some((slot, rest)) = bytes.split_at_mut_checked(format.staged_size()) {
        color.stage(format, slot);
        bytes = rest;
    }
}

/// Writes whole blocks, past `wanted` if needed, and returns how many bytes they could cover.
/// `None` if the buffer is too small or off a word boundary.
#[inline]
fn by_words(word: u32, buffer: &mut [u8], wanted: usize) -> Option<usize> {
    let bytes = buffer.as_chunks_mut::<BLOCK>().0.as_flattened_mut();
    let (room, block) = (bytes.len(), [word; BLOCK / 4]);
    let (first, rest) = bytemuck::try_cast_slice_mut(bytes)
        .ok()?
        .split_first_mut()?;
    *first = block;
    // Most spans of an outline end here, without setting up a loop.
    if wanted > BLOCK {
        rest.iter_mut()
            .take((wanted - 1) / BLOCK)
            .for_each(|slot| *slot = block);
    }
    Some(room)
}
