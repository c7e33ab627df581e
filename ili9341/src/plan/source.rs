//! Filling the buffer with a block's colours.

use super::screen::Clipped;
use crate::{bus::PixelFormat, color::sealed::Color};

/// The pixels of a block, in the order that the chip writes them.
pub(crate) trait Source {
    /// Stages as many pixels as `buffer` holds or are left, and returns their bytes.
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize;
}

/// The colours of a rectangle, less those that were clipped away.
pub(crate) struct Visible<I> {
    colors: I,
    /// The pixels still to be staged: in all, and in the current row.
    left: u32,
    left_in_row: u32,
    width: u32,
    /// The colours between one visible row and the next.
    gap: u32,
}

impl<I: Iterator<Item: Color>> Visible<I> {
    /// `None` if the colours end before the first visible one.
    #[inline]
    pub(crate) fn new(mut colors: I, full_width: u32, area: Clipped) -> Option<Self> {
        skip(&mut colors, area.colors_before(full_width))?;
        Some(Self {
            colors,
            left: area.width * area.height,
            left_in_row: area.width,
            width: area.width,
            gap: full_width - area.width,
        })
    }

    #[inline]
    fn next_clipped(&mut self) -> Option<I::Item> {
        if self.left_in_row == 0 {
            self.left_in_row = self.width;
            skip(&mut self.colors, self.gap)?;
        }
        self.left_in_row -= 1;
        self.colors.next()
    }
}

impl<I: Iterator<Item: Color>> Source for Visible<I> {
    #[inline]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        let size = format.staged_size();
        let count = at_most(self.left, buffer.len() / size);
        self.left -= count as u32;
        let slots = buffer.get_mut(..count * size).unwrap_or_default();
        // Whole rows get a loop that counts nothing.
        match self.gap {
            0 => stage_each(format, slots, || self.colors.next()),
            _ => stage_each(format, slots, || self.next_clipped()),
        }
    }
}

/// Fills `slots` as far as the colours reach, and returns those bytes.
#[inline]
fn stage_each<C: Color>(
    format: PixelFormat,
    slots: &mut [u8],
    mut next: impl FnMut() -> Option<C>,
) -> usize {
    let (room, size) = (slots.len(), format.staged_size());
    let mut slots = slots.chunks_exact_mut(size);
    while let Some(slot) = slots.next() {
        let Some(color) = next() else {
            super::cold_path();
            return room - (slots.len() + 1) * size;
        };
        color.stage(format, slot);
    }
    room
}

/// Drops `count` colours, or returns `None` if there are fewer.
// Behind a call, the iterator would stay in memory for the pixel loops too.
#[inline(always)]
pub(crate) fn skip(colors: &mut impl Iterator, mut count: u32) -> Option<()> {
    // More than one round only where `usize` has 16 bits.
    while count > 0 {
        let step = at_most(count, usize::MAX);
        colors.nth(step - 1)?;
        count -= step as u32;
    }
    Some(())
}

/// Pixel counts outgrow a 16-bit `usize`; lengths never outgrow a `u32` that bounds them.
#[inline]
pub(crate) fn at_most(count: u32, limit: usize) -> usize {
    usize::try_from(count).map_or(limit, |count| count.min(limit))
}
