//! The pixels of some cells of text: all of them in order, or those of one colour as rectangles.

use core::{ops::Range, slice};

use embedded_graphics::{prelude::*, primitives::Rectangle};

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
    #[inline(always)]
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
    #[inline(always)]
    fn next_bit(&mut self) -> Option<usize> {
        if self.bit_count == 0 {
            self.load_cell()?;
        }
        self.bits <<= 1;
        self.bit_count -= 1;
        Some((self.bits >> 8 & 1) as usize)
    }

    /// Fills `slots` as far as the text reaches, and returns how many that is.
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

    #[inline(always)]
    fn next(&mut self) -> Option<C> {
        self.next_bit().map(|bit| self.colors[bit])
    }
}

impl<C: Copy> Rows for TextRows<'_, C> {
    #[inline(always)]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize
    where
        Self::Item: Color,
    {
        #[inline(always)]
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

/// Up to 32 x 32 pixels of text, which it gives up as few rectangles, from the top down.
///
/// Going across several glyphs lets most rectangles start on the same row as the one before, and
/// then only the window's columns have to be sent.
pub(super) struct Stencil {
    /// The pixels still to be drawn. Bit 0 is the rightmost.
    rows: [u32; Self::SIDE as usize],
    row: usize,
    height: usize,
    /// The point just right of its top row.
    corner: Point,
}

impl Stencil {
    pub(super) const SIDE: u32 = u32::BITS;

    pub(super) const EMPTY: Self = Self {
        rows: [0; Self::SIDE as usize],
        row: 0,
        height: 0,
        corner: Point::zero(),
    };

    /// Takes as many `cells` as fit, and moves `top_left` past them. It holds their glyphs' `rows`,
    /// or with `inverted` their background's.
    #[inline(never)]
    pub(super) fn load(
        &mut self,
        font: &Font<'_>,
        cells: &mut &[Cell],
        rows: Range<u32>,
        inverted: bool,
        top_left: &mut Point,
    ) {
        (self.row, self.height) = (0, (rows.end - rows.start).min(Self::SIDE) as usize);
        let flip = if inverted { 0xFF } else { 0 };
        let mut width = 0;
        with_bytes(&font.font.image, |image| {
            while let Some((cell, rest)) = cells.split_first()
                && width + cell.width() <= Self::SIDE
            {
                let rows = (rows.start as usize * font.stride, font.stride);
                append(
                    self.rows.get_mut(..self.height).unwrap_or_default(),
                    *cell,
                    image,
                    rows,
                    flip,
                );
                width += cell.width();
                *cells = rest;
            }
        });
        top_left.x += width as i32;
        self.corner = *top_left;
    }
}

/// Shifts the rows of `cell` into `rows` from the right. Drawing a stencil leaves each row 0.
#[inline(never)]
fn append(
    rows: &mut [u32],
    cell: Cell,
    image: &[u8],
    (mut offset, stride): (usize, usize),
    flip: u32,
) {
    for row in rows {
        *row = *row << cell.width() | (cell.row(image, offset) ^ flip) >> (8 - cell.width());
        offset += stride;
    }
}

impl Iterator for Stencil {
    type Item = Rectangle;

    /// The rightmost run of the top row that has one, and as many rows below as have all of it.
    #[inline(always)]
    fn next(&mut self) -> Option<Rectangle> {
        let (bits, rows) = loop {
            let rows = self.rows.get_mut(self.row..self.height)?;
            match *rows.first()? {
                0 => self.row += 1,
                bits => break (bits, rows),
            }
        };
        let first = bits & bits.wrapping_neg();
        let carried = bits.wrapping_add(first);
        let run = bits & !carried;
        let joined = rows.iter_mut().take_while(|row| **row & run == run);
        let height = joined.map(|row| *row ^= run).count();
        let (right, left) = (first.trailing_zeros(), carried.trailing_zeros());
        Some(Rectangle::new(
            Point::new(self.corner.x - left as i32, self.corner.y + self.row as i32),
            Size::new(left - right, height as u32),
        ))
    }
}
