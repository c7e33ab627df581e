//! Iterating over a bitmap's pixels, part of a row at a time.

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use super::layout::Layout;
use crate::{
    bus::PixelFormat,
    plan::{
        palette::Palette,
        source::{self, Source},
    },
};

/// The indices of a rectangle's pixels within a larger picture.
pub(crate) struct Walk {
    next: u32,
    left_in_row: u32,
    width: u32,
    /// From one row's end to the next one's start.
    gap: u32,
    rows_below: u32,
}

impl Walk {
    /// A rectangle of `size`, which is not empty, that starts at index `first`.
    #[inline]
    pub(crate) fn new(first: u32, stride: u32, size: Size) -> Self {
        let gap = stride - size.width;
        // Rows without a gap between them count as one.
        let (width, height) = match gap {
            0 => (size.width * size.height, 1),
            _ => (size.width, size.height),
        };
        Self {
            next: first,
            left_in_row: width,
            width,
            gap,
            rows_below: height - 1,
        }
    }

    /// Takes up to `most` pixels of the current row. Returns the first one's index, and their
    /// number.
    #[inline]
    pub(crate) fn take(&mut self, most: usize) -> Option<(u32, usize)> {
        if self.left_in_row == 0 {
            self.rows_below = self.rows_below.checked_sub(1)?;
            self.left_in_row = self.width;
            self.next += self.gap;
        }
        let (first, count) = (self.next, source::at_most(self.left_in_row, most));
        self.next += count as u32;
        self.left_in_row -= count as u32;
        Some((first, count))
    }

    /// As [`Source::stage`]. `convert` fills some slots with the pixels from an index on.
    #[inline]
    pub(crate) fn stage(
        &mut self,
        format: PixelFormat,
        buffer: &mut [u8],
        mut convert: impl FnMut(u32, usize, &mut [u8]),
    ) -> usize {
        let size = format.staged_size();
        let (mut room, mut used) = (buffer.len() / size, 0);
        while room > 0
            && let Some((first, count)) = self.take(room)
            && let Some(slots) = buffer.get_mut(used..used + count * size)
        {
            (room, used) = (room - count, used + slots.len());
            convert(first, count, slots);
        }
        used
    }
}

/// A bitmap's pixels.
pub(crate) struct Rows<'a, L: Layout> {
    walk: Walk,
    units: &'a [L::Unit],
    palette: Option<Palette<'a>>,
}

impl<'a, L: Layout> Rows<'a, L> {
    #[inline]
    pub(super) fn new(units: &'a [L::Unit], walk: Walk, palette: &'a [Rgb565]) -> Self {
        Self {
            walk,
            units,
            palette: L::IS_INDEXED.then(|| Palette::new(palette)),
        }
    }

    /// Up to `units` elements of the current row. Not for indexed layouts.
    #[inline]
    pub(crate) fn next(&mut self, units: usize) -> Option<&'a [L::Unit]> {
        let (first, count) = self.walk.take(units / L::UNITS_PER_PIXEL)?;
        L::slice(self.units, first, count)
    }
}

impl<L: Layout> Source for Rows<'_, L> {
    #[inline]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        let (units, palette) = (self.units, self.palette.as_ref());
        self.walk.stage(format, buffer, |first, count, slots| {
            L::convert(units, first, count, palette, format, slots);
        })
    }
}
