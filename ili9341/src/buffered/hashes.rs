//! Hashing draw calls into the tiles that they touch.
//!
//! A tile's hash covers, in order, the part of each call that lies in the tile. So it is the same
//! whichever other rows are hashed in the same pass, and equal hashes mean equal pixels.

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use super::{canvas::wire, layout::Layout};
use crate::plan::screen::Clipped;

/// The low byte of a call's first word tells its kind. A rectangle has its bottom there, 1 to 16.
const PIXELS: u32 = 0x80;
const WHOLE_TILE: u32 = 0xFF;

/// The hashes of some whole rows of tiles. Coordinates count from their top left corner.
#[derive(Debug)]
pub(super) struct Hashes<'a> {
    hashes: &'a mut [u32],
    size: Size,
    columns: u32,
    /// A tile is `1 << shift` pixels wide.
    shift: u32,
    tile_height: u32,
    /// 2¹⁶ / `tile_height`, rounded up, as a Cortex-M0 divides in software. Exact for 4,096 rows.
    reciprocal: u32,
}

/// Each step can be undone, so a change within one word always changes the hash.
#[inline(always)]
fn step(hash: u32, word: u32) -> u32 {
    const ODD: u32 = 0x9E37_79B1;
    let mixed = (hash ^ word).wrapping_mul(ODD);
    (mixed ^ mixed >> 15).wrapping_mul(ODD)
}

/// The hash of a tile of one colour, whatever was drawn before.
#[inline(always)]
fn filled(pixel: u16) -> u32 {
    step(0, u32::from(pixel) << 16 | WHOLE_TILE)
}

impl<'a> Hashes<'a> {
    pub(super) fn new(
        hashes: &'a mut [u32],
        layout: &Layout,
        size: Size,
        background: Rgb565,
    ) -> Self {
        hashes.fill(filled(wire(background)));
        Self {
            hashes,
            size,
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
    pub(super) fn add_pixel(&mut self, x: u32, y: u32, pixel: u16) {
        let (index, row) = self.locate(x, y);
        if let Some(hash) = self.hashes.get_mut(index) {
            *hash = step(step(*hash, x << 16 | 1 << 8 | PIXELS | row), pixel.into());
        }
    }

    /// Adds at most 255 pixels of one row.
    #[inline(never)]
    pub(super) fn add_pixels(&mut self, mut x: u32, y: u32, mut pixels: &[u16]) -> Option<()> {
        let (index, row) = self.locate(x, y);
        for index in index.. {
            let piece;
            (piece, pixels) = pixels.split_at(pixels.len().min((self.tile_end(x) - x) as usize));
            if piece.is_empty() {
                break;
            }
            let hash = self.hashes.get_mut(index)?;
            let header = x << 16 | (piece.len() as u32) << 8 | PIXELS | row;
            *hash = step_through(step(*hash, header), piece);
            x += piece.len() as u32;
        }
        Some(())
    }

    #[inline(never)]
    pub(super) fn add_fill(&mut self, area: &Clipped, pixel: u16) -> Option<()> {
        let (mut first, mut top) = self.locate(area.x, area.y);
        let (right, bottom) = (area.x + area.width, area.y + area.height);
        let mut tile_top = area.y - top;
        while tile_top < bottom {
            let height = self.tile_height.min(self.size.height - tile_top);
            let end = height.min(bottom - tile_top);
            let rows = u32::from(pixel) << 16 | top << 8 | end;
            let (mut x, mut index) = (area.x, first);
            while x < right {
                let tile_end = self.tile_end(x);
                let (hash, to) = (self.hashes.get_mut(index)?, tile_end.min(right));
                let is_covered = (top, end) == (0, height)
                    && tile_end - x == 1 << self.shift
                    && to == tile_end.min(self.size.width);
                *hash = match is_covered {
                    true => filled(pixel),
                    false => step(step(*hash, rows), x << 16 | to),
                };
                (x, index) = (to, index + 1);
            }
            (first, top) = (first + self.columns as usize, 0);
            tile_top += self.tile_height;
        }
        Some(())
    }
}

/// Out of line, it has all the registers.
#[inline(never)]
fn step_through(hash: u32, pixels: &[u16]) -> u32 {
    let (pairs, last) = pixels.as_chunks();
    let pair =
        |hash, &[first, second]: &[u16; 2]| step(hash, u32::from(first) << 16 | u32::from(second));
    let hash = pairs.iter().fold(hash, pair);
    last.first().map_or(hash, |&pixel| step(hash, pixel.into()))
}
