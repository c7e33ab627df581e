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
    /// What is left of the current cell's row, from the highest bit down.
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

    #[inline(always)]
    fn load_cell(&mut self, image: &[u8]) -> Option<()> {
        if self.rest_of_row.len() == 0 {
            self.rows_below = self.rows_below.checked_sub(1)?;
            self.offset += self.font.stride;
            self.rest_of_row = self.cells.iter();
        }
        let cell = self.rest_of_row.next()?;
        (self.bits, self.bit_count) = (cell.row(image.get(self.offset..)?), cell.width() as usize);
        Some(())
    }

    /// Fills `slots` as far as the text reaches, and returns how many that is.
    #[inline(never)]
    fn expand<T: Copy>(&mut self, mut slots: &mut [T], colors: &[T; 2]) -> usize {
        let room = slots.len();
        with_bytes(&self.font.font.image, |image| {
            while !slots.is_empty() && (self.bit_count > 0 || self.load_cell(image).is_some()) {
                let count = self.bit_count.min(slots.len());
                let now;
                (now, slots) = core::mem::take(&mut slots).split_at_mut(count);
                self.bit_count -= count;
                self.bits = paint(self.bits, now, colors);
            }
            room - slots.len()
        })
    }
}

/// Fills `slots` from the highest of `bits`, and returns the others. Out of line, it has all the
/// registers.
#[inline(never)]
fn paint<T: Copy>(mut bits: u32, slots: &mut [T], colors: &[T; 2]) -> u32 {
    let (pairs, rest) = slots.as_chunks_mut();
    for [first, second] in pairs {
        *first = colors[(bits >> 31) as usize];
        *second = colors[(bits >> 30 & 1) as usize];
        bits <<= 2;
    }
    if let [last] = rest {
        *last = colors[(bits >> 31) as usize];
        bits <<= 1;
    }
    bits
}

impl<C: Copy> Iterator for TextRows<'_, C> {
    type Item = C;

    #[inline(always)]
    fn next(&mut self) -> Option<C> {
        if self.bit_count == 0 {
            with_bytes(&self.font.font.image, |image| self.load_cell(image))?;
        }
        let color = self.colors[(self.bits >> 31) as usize];
        self.bits <<= 1;
        self.bit_count -= 1;
        Some(color)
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
        let flip = if inverted { u32::MAX } else { 0 };
        let mut width = 0;
        with_bytes(&font.font.image, |image| {
            while let Some((cell, rest)) = cells.split_first()
                && width + cell.width() <= Self::SIDE
            {
                let mut image = image
                    .get(rows.start as usize * font.stride..)
                    .unwrap_or_default();
                // Drawing the last load has left every row 0.
                for row in self.rows.iter_mut().take(self.height) {
                    *row = *row << cell.width() | (cell.row(image) ^ flip) >> (32 - cell.width());
                    image = image.get(font.stride..).unwrap_or_default();
                }
                width += cell.width();
                *cells = rest;
            }
        });
        top_left.x += width as i32;
        self.corner = *top_left;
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
