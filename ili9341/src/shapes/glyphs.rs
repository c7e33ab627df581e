//! Finding a line's visible glyphs in the font's image.

use core::{ops::RangeInclusive, str::Chars};

use embedded_graphics::{
    mono_font::{MonoFont, mapping::Mapping},
    prelude::*,
};

use super::{area, raw};

/// A font that our own code can draw.
pub(super) struct Font<'a> {
    pub(super) font: &'a MonoFont<'a>,
    /// The bytes of a row of its image.
    pub(super) stride: usize,
    /// From one character to the next.
    pub(super) pitch: u32,
    glyphs_per_row: u32,
    /// Divides by `glyphs_per_row`, if that is a power of two. A Cortex-M0 divides in software.
    row_shift: Option<u32>,
    /// Characters that are known to be the first glyphs, in order.
    first_glyphs: Option<RangeInclusive<char>>,
}

impl<'a> Font<'a> {
    #[inline]
    pub(super) fn new(font: &'a MonoFont<'a>) -> Option<Self> {
        let (image, glyph) = (font.image.size(), font.character_size);
        let stride = image.width.div_ceil(8) as usize;
        let fits = area::is_small(glyph)
            && font.character_spacing <= area::LONGEST
            && glyph.height > 0
            && area::is_small(image)
            && stride as u32 * 8 * image.height < Cell::IMAGE_BITS
            && raw::has_bytes(&font.image, stride);
        if !fits {
            return None;
        }
        // A built-in mapping searches its characters one by one, which takes longer than drawing.
        let mut built_in = Mapping::iter().map(Mapping::glyph_mapping);
        let built_in = built_in.find(|&mapping| core::ptr::eq(font.glyph_mapping, mapping));
        let glyphs_per_row = image.width.checked_div(glyph.width)?;
        Some(Self {
            font,
            stride,
            pitch: glyph.width + font.character_spacing,
            glyphs_per_row,
            row_shift: glyphs_per_row
                .is_power_of_two()
                .then(|| glyphs_per_row.trailing_zeros()),
            first_glyphs: built_in.and_then(|mapping| Some(mapping.ranges().next()?.1)),
        })
    }

    /// The bit of the image at which the glyph of `character` starts, if the image has that glyph.
    #[inline]
    fn locate(&self, character: char) -> Option<u32> {
        let index = match &self.first_glyphs {
            Some(range) if range.contains(&character) => character as u32 - *range.start() as u32,
            _ => self.font.glyph_mapping.index(character) as u32,
        };
        let size = self.font.character_size;
        let row = match self.row_shift {
            Some(shift) => index >> shift,
            None => index.checked_div(self.glyphs_per_row)?,
        };
        let (x, y) = (
            index - row * self.glyphs_per_row,
            row.min(area::LONGEST) * size.height,
        );
        (y + size.height <= self.font.image.size().height)
            .then(|| y * self.stride as u32 * 8 + x * size.width)
    }
}

/// Up to 8 columns of a character: some of its glyph's, then some of the space after it.
#[derive(Clone, Copy)]
pub(super) struct Cell(u32);

impl Cell {
    pub(super) const EMPTY: Self = Self(0);
    pub(super) const WIDEST: usize = 8;
    const IMAGE_BITS: u32 = 1 << 23;

    fn new(first_bit: u32, glyph_width: u32, width: u32) -> Self {
        Self(first_bit << 8 | glyph_width << 4 | width)
    }

    #[inline]
    pub(super) fn width(self) -> u32 {
        self.0 & 15
    }

    /// The bit of the font's image at which it starts, and how many of its columns are the glyph's.
    #[inline]
    pub(super) fn glyph_bits(self) -> (u32, u32) {
        (self.0 >> 8, self.0 >> 4 & 15)
    }

    /// One row of pixels, from bit 7 down. `offset` is the row's distance from a glyph's first, in
    /// bytes of the font's `image`.
    #[inline]
    pub(super) fn row(self, image: &[u8], offset: usize) -> u32 {
        let (first_bit, glyph_width) = self.glyph_bits();
        let byte = |index: usize| image.get(index).map_or(0, |&byte| u32::from(byte));
        let index = offset + (first_bit / 8) as usize;
        let bits = (byte(index) << 8 | byte(index + 1)) << (first_bit % 8) >> 8;
        bits & 0xFF00 >> glyph_width & 0xFF
    }
}

/// Cuts some columns of a line of text into cells.
pub(super) struct Cutter<'a> {
    font: &'a Font<'a>,
    characters: Chars<'a>,
    /// The current character's first bit, and its next column.
    glyph: Option<u32>,
    column: u32,
    columns_left: u32,
}

impl<'a> Cutter<'a> {
    /// For `width` columns of `line`, after the first `skipped`.
    #[inline]
    pub(super) fn new(font: &'a Font<'a>, line: &'a str, skipped: u32, width: u32) -> Self {
        let (mut characters, mut column) = (line.chars(), skipped);
        while column >= font.pitch && characters.next().is_some() {
            column -= font.pitch;
        }
        Self {
            font,
            characters,
            glyph: None,
            column,
            columns_left: width,
        }
    }

    /// Fills `cells` until the columns run out, and returns the filled cells and their width.
    /// `None` if the font's image lacks a glyph.
    #[inline(never)]
    pub(super) fn cut<'c>(&mut self, cells: &'c mut [Cell]) -> Option<(&'c [Cell], u32)> {
        let (before, mut count) = (self.columns_left, 0);
        while self.columns_left > 0
            && let Some(cell) = cells.get_mut(count)
        {
            let glyph = match self.glyph {
                Some(glyph) => glyph,
                None => self.font.locate(self.characters.next()?)?,
            };
            let column = self.column;
            let width = (self.font.pitch - column)
                .min(self.columns_left)
                .min(Cell::WIDEST as u32);
            let glyph_width = self.font.font.character_size.width.saturating_sub(column);
            *cell = Cell::new(glyph + column, glyph_width.min(width), width);
            (self.glyph, self.column) = match column + width == self.font.pitch {
                true => (None, 0),
                false => (Some(glyph), column + width),
            };
            self.columns_left -= width;
            count += 1;
        }
        Some((cells.get(..count)?, before - self.columns_left))
    }
}
