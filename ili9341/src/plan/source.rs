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
    #[inline(always)]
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

    #[inline(always)]
    fn stage_as<const SIZE: usize>(&mut self, buffer: &mut [u8]) -> usize {
        let count = at_most(self.left, buffer.len() / SIZE);
        self.left -= count as u32;
        let slots = buffer.get_mut(..count * SIZE).unwrap_or_default();
        let unused = match self.gap {
            0 => self.whole_rows::<SIZE>(slots),
            _ => self.clipped_rows::<SIZE>(slots),
        };
        count * SIZE - unused
    }

    /// The pixel loops are out of line, where a Cortex-M0's eight low registers are all theirs.
    #[inline(never)]
    fn whole_rows<const SIZE: usize>(&mut self, slots: &mut [u8]) -> usize {
        stage_each::<SIZE, _>(slots, || self.colors.next())
    }

    #[inline(never)]
    fn clipped_rows<const SIZE: usize>(&mut self, slots: &mut [u8]) -> usize {
        stage_each::<SIZE, _>(slots, || {
            if self.left_in_row == 0 {
                self.left_in_row = self.width;
                skip(&mut self.colors, self.gap)?;
            }
            self.left_in_row -= 1;
            self.colors.next()
        })
    }
}

impl<I: Iterator<Item: Color>> Source for Visible<I> {
    #[inline(always)]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        match format {
            PixelFormat::Rgb111 => self.stage_as::<1>(buffer),
            PixelFormat::Rgb565 => self.stage_as::<2>(buffer),
            PixelFormat::Rgb666 => self.stage_as::<3>(buffer),
        }
    }
}

/// Fills `slots` with pixels of `SIZE` bytes as far as the colours reach. Returns the bytes left over.
#[inline(always)]
fn stage_each<const SIZE: usize, C: Color>(
    mut slots: &mut [u8],
    mut next: impl FnMut() -> Option<C>,
) -> usize {
    let format = match SIZE {
        1 => PixelFormat::Rgb111,
        2 => PixelFormat::Rgb565,
        _ => PixelFormat::Rgb666,
    };
    while let Some((slot, rest)) = slots.split_first_chunk_mut::<SIZE>() {
        let Some(color) = next() else {
            super::seldom();
            return rest.len() + SIZE;
        };
        color.stage(format, slot);
        slots = rest;
    }
    0
}

/// Drops `count` colours, or gives `None` if there are fewer.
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
#[inline(always)]
pub(crate) fn at_most(count: u32, limit: usize) -> usize {
    usize::try_from(count).map_or(limit, |count| count.min(limit))
}
