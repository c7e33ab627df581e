//! Hashing draw calls into the tiles that they touch.
//!
//! A tile's hash covers, in order, the part of each call that lies in the tile. So it is the same
//! whichever other rows are hashed in the same pass, and equal hashes mean equal pixels.

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use super::layout::Layout;
use crate::plan::screen::Clipped;

/// The kinds of word that are hashed, besides a colour, which has no bit above 15.
const PIXEL: u32 = 4 << 29;
const ROW_END: u32 = 3 << 29;
const FILL_ROWS: u32 = 2 << 29;
const WHOLE_TILE: u32 = 1 << 29;

/// The hashes of some whole rows of tiles. Coordinates count from their top left corner.
#[derive(Debug)]
pub(super) struct Hashes<'a> {
    hashes: &'a mut [u32],
    columns: u32,
    /// A tile is `1 << shift` pixels wide.
    shift: u32,
    tile_height: u32,
    /// 2¹⁶ / `tile_height`, rounded up, as a Cortex-M0 divides in software. Exact for 4,096 rows.
    reciprocal: u32,
}

/// Mixes `word` into `hash`. The function is invertible, so a change within one word always changes
/// the hash.
#[inline(always)]
fn step(hash: u32, word: u32) -> u32 {
    let mixed = (hash ^ word).wrapping_mul(0x9E37_79B1);
    mixed ^ mixed >> 15
}

/// The hash of a tile of one colour, whatever was drawn before.
#[inline(always)]
fn filled(color: Rgb565) -> u32 {
    step(0, WHOLE_TILE | u32::from(color.into_storage()))
}

impl<'a> Hashes<'a> {
    pub(super) fn new(hashes: &'a mut [u32], layout: &Layout, background: Rgb565) -> Self {
        hashes.fill(filled(background));
        Self {
            hashes,
            columns: layout.cells.count(),
            shift: layout.cells.shift,
            tile_height: layout.tile_height,
            reciprocal: (1_u32 << 16).div_ceil(layout.tile_height.max(1)),
        }
    }

    /// The index of the tile that has this pixel, and the pixel's row within it.
    #[inline(always)]
    fn locate(&self, x: u32, y: u32) -> (usize, u32) {
        let row = (y * self.reciprocal) >> 16;
        (
            (row * self.columns + (x >> self.shift)) as usize,
            y - row * self.tile_height,
        )
    }

    /// The column after the last one of the tile that has column `x`.
    #[inline(always)]
    fn tile_end(&self, x: u32) -> u32 {
        ((x >> self.shift) + 1) << self.shift
    }

    #[inline(always)]
    pub(super) fn add_pixel(&mut self, x: u32, y: u32, color: Rgb565) {
        let (index, row) = self.locate(x, y);
        if let Some(hash) = self.hashes.get_mut(index) {
            // Eleven bits of `x` tell apart the columns of a tile on any display.
            *hash = step(
                *hash,
                PIXEL | x << 20 | row << 16 | u32::from(color.into_storage()),
            );
        }
    }

    /// Adds the pixels of row `y` from column `x` up to `right`. `None` if `colors` ran out.
    #[inline(always)]
    pub(super) fn add_row(
        &mut self,
        (mut x, right): (u32, u32),
        y: u32,
        colors: &mut impl Iterator<Item = Rgb565>,
    ) -> Option<()> {
        let (mut index, row) = self.locate(x, y);
        loop {
            let end = self.tile_end(x).min(right);
            let stored = self.hashes.get_mut(index)?;
            let mut hash = *stored;
            while x < end
                && let Some(color) = colors.next()
            {
                hash = step(hash, color.into_storage().into());
                x += 1;
            }
            *stored = step(hash, ROW_END | row << 16 | x);
            if x < end || x == right {
                return (x == right).then_some(());
            }
            index += 1;
        }
    }

    #[inline(always)]
    pub(super) fn add_fill(&mut self, area: &Clipped, color: Rgb565) -> Option<()> {
        let (mut index, mut top) = self.locate(area.x, area.y);
        // Both count from the top of the current row of tiles.
        let mut bottom = top + area.height;
        loop {
            let end = bottom.min(self.tile_height);
            let word = FILL_ROWS | top << 21 | end << 16 | u32::from(color.into_storage());
            if end - top == self.tile_height && area.width >> self.shift > 0 {
                self.add_tall_fill(index, (area.x, area.x + area.width), word, color)?;
            } else {
                self.each_tile(index, (area.x, area.x + area.width), |hash, from, to| {
                    step(step(hash, word), from << 16 | to)
                })?;
            }
            if bottom == end {
                return Some(());
            }
            (index, top, bottom) = (index + self.columns as usize, 0, bottom - end);
        }
    }

    /// Adds a fill that is as tall as its tiles. In a tile that it covers, earlier drawing no
    /// longer counts.
    #[inline(never)]
    fn add_tall_fill(
        &mut self,
        index: usize,
        columns: (u32, u32),
        word: u32,
        color: Rgb565,
    ) -> Option<()> {
        let width = 1 << self.shift;
        self.each_tile(index, columns, |hash, from, to| match to - from == width {
            true => filled(color),
            false => step(step(hash, word), from << 16 | to),
        })
    }

    /// Updates the hash of each tile that the columns touch, from tile `index` on. `map` gets the
    /// hash and the range of columns within that tile.
    #[inline(always)]
    fn each_tile(
        &mut self,
        mut index: usize,
        (mut x, right): (u32, u32),
        map: impl Fn(u32, u32, u32) -> u32,
    ) -> Option<()> {
        loop {
            let end = self.tile_end(x).min(right);
            let hash = self.hashes.get_mut(index)?;
            *hash = map(*hash, x, end);
            if end == right {
                return Some(());
            }
            (x, index) = (end, index + 1);
        }
    }
}
