//! Text with a background colour, as the pixels of one window.

use core::{ops::Range, slice};

use super::{
    glyphs::{Cell, Font},
    raw::with_bytes,
    rows::Rows,
};
use crate::{bus::PixelFormat, color::sealed::Color};

/// Text and its background, row by row.
pub(super) struct TextRows<'a, C> {
    font: &'a Font<'a>,
    cells: &'a [Cell],
    /// Background, then text.
    colors: [C; 2],
    rows_below: u32,
    /// The current row's distance from a glyph's first, in bytes of the font's image.
    offset: usize,
    rest_of_row: slice::Iter<'a, Cell>,
    /// What is left of the current cell's row, from bit 7 down.
    bits: u32,
    bit_count: usize,
}

impl<'a, C: Copy> TextRows<'a, C> {
    /// `rows` counts from a glyph's top, and is not empty.
    #[inline]
    pub(super) fn new(
        font: &'a Font<'a>,
        cells: &'a [Cell],
        rows: Range<u32>,
        colors: [C; 2],
    ) -> Self {
        Self {
            font,
            cells,
            colors,
            rows_below: rows.end - rows.start - 1,
            offset: rows.start as usize * font.stride,
            rest_of_row: cells.iter(),
            bits: 0,
            bit_count: 0,
        }
    }

    /// Goes to the next row if this one has no cell left.
    #[inline]
    fn wrap(&mut self) -> Option<()> {
        if self.rest_of_row.len() == 0 {
            self.rows_below = self.rows_below.checked_sub(1)?;
            self.offset += self.font.stride;
            self.rest_of_row = self.cells.iter();
        }
        Some(())
    }

    #[inline(never)]
    fn load_cell(&mut self) -> Option<()> {
        self.wrap()?;
        let cell = self.rest_of_row.next()?;
        self.bits = with_bytes(&self.font.font.image, |image| cell.row(image, self.offset));
        self.bit_count = cell.width() as usize;
        Some(())
    }

    /// 1 for a pixel of the text, 0 for one of its background.
    #[inline]
    fn next_bit(&mut self) -> Option<usize> {
        if self.bit_count == 0 {
            self.load_cell()?;
        }
        self.bits <<= 1;
        self.bit_count -= 1;
        Some((self.bits >> 8 & 1) as usize)
    }

    /// Fills `slots` until the text runs out, and returns how many it filled.
    #[inline(never)]
    fn expand<T: Copy>(&mut self, mut slots: &mut [T], colors: &[T; 2]) -> usize {
        let room = slots.len();
        loop {
            if self.bit_count == 0 && slots.len() >= Cell::WIDEST && self.wrap().is_some() {
                slots = with_bytes(&self.font.font.image, |image| {
                    paint(&mut self.rest_of_row, image, self.offset, slots, colors)
                });
            } else if !slots.is_empty()
                && let Some(bit) = self.next_bit()
            {
                if let Some(slot) = slots.split_off_first_mut() {
                    *slot = colors[bit];
                }
            } else {
                return room - slots.len();
            }
        }
    }
}

/// Writes one row of `cells` while the widest cell would fit, and returns the slots after them. It
/// writes that many slots for each, which is quicker than a loop.
#[inline(never)]
fn paint<'s, T: Copy>(
    cells: &mut slice::Iter<'_, Cell>,
    image: &[u8],
    offset: usize,
    mut slots: &'s mut [T],
    colors: &[T; 2],
) -> &'s mut [T] {
    while let Some(next) = slots.first_chunk_mut::<{ Cell::WIDEST }>()
        && let Some(cell) = cells.next()
    {
        let bits = cell.row(image, offset) as usize;
        macro_rules! each_of {
            ($($pixel:literal)*) => { $(next[$pixel] = colors[bits >> (7 - $pixel) & 1];)* };
        }
        each_of!(0 1 2 3 4 5 6 7);
        slots = slots.get_mut(cell.width() as usize..).unwrap_or_default();
    }
    slots
}

impl<C: Copy> Iterator for TextRows<'_, C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        self.next_bit().map(|bit| self.colors[bit])
    }
}

impl<C: Copy> Rows for TextRows<'_, C> {
    #[inline]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize
    where
        Self::Item: Color,
    {
        #[inline]
        fn staged<const N: usize>(colors: [impl Color; 2], format: PixelFormat) -> [[u8; N]; 2] {
            let mut slots = [[0; N]; 2];
            colors[0].stage(format, &mut slots[0]);
            colors[1].stage(format, &mut slots[1]);
            slots
        }
        let colors = self.colors;
        let count = match format {
            PixelFormat::Rgb111 => {
                self.expand(buffer.as_chunks_mut::<1>().0, &staged(colors, format))
            }
            PixelFormat::Rgb666 => {
                self.expand(buffer.as_chunks_mut::<3>().0, &staged(colors, format))
            }
            PixelFormat::Rgb565 => {
                let (slots, colors) = (buffer.as_chunks_mut::<2>().0, staged(colors, format));
                match bytemuck::try_cast_slice_mut(slots) {
                    Ok(slots) => self.expand(slots, &colors.map(u16::from_ne_bytes)),
                    Err(_) => self.expand(slots, &colors),
                }
            }
        };
        count * format.staged_size()
    }
}
