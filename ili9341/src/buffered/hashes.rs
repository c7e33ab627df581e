//! Hashing draw calls into the tiles that they touch.
//!
//! A tile's hash covers, in order, the part of each call that lies in the tile. So it is the same
//! whichever other rows are hashed in the same pass, and equal hashes mean equal pixels. Where the
//! layout cuts tiles into slices, each slice is hashed as a tile of its own, and then they are
//! joined.

use core::{
    hash::{Hash, Hasher},
    ops::Range,
};

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::layout::Layout;

/// The kinds of word that are hashed, besides a colour, which has no bit above 15.
#[cfg(feature = "shapes")]
const STENCIL: u32 = 6 << 29;
const KEY: u32 = 5 << 29;
const PIXEL: u32 = 4 << 29;
const ROW: u32 = 3 << 29;
const FILL_ROWS: u32 = 2 << 29;
const WHOLE_TILE: u32 = 1 << 29;

/// The hashes of some whole rows of slices. The methods take screen coordinates within them.
#[derive(Debug)]
pub(super) struct Hashes<'a> {
    hashes: &'a mut [u32],
    grid: Grid,
}

#[derive(Clone, Copy, Debug)]
struct Grid {
    columns: u32,
    /// A tile is `1 << shift` pixels wide.
    shift: u32,
    /// The screen row at which the first slice's tile starts, and that tile's slices above it.
    top: u32,
    skipped: u32,
    /// A slice's height times 2¹⁶, rounded down, and 2¹⁶ over that height, rounded up, as a
    /// Cortex-M0 divides in software. Both are exact for 4,096 rows.
    pitch: u32,
    reciprocal: u32,
}

/// Mixes `word` into `hash`. The function is invertible, so a change within one word always changes
/// the hash.
#[inline]
fn step(hash: u32, word: u32) -> u32 {
    let mixed = (hash ^ word).wrapping_mul(0x9E37_79B1);
    mixed ^ mixed >> 15
}

/// The hash of a tile of one colour, whatever was drawn before.
#[inline]
fn filled(color: Rgb565) -> u32 {
    step(0, WHOLE_TILE | u32::from(color.into_storage()))
}

/// Adds the hash of the next slice to that of its tile, which starts at zero.
pub(super) fn join(tile: u32, slice: u32) -> u32 {
    step(tile, 0) ^ slice
}

/// Replaces a row of tiles' hashes by those of `slices` rows of `new`, and returns a bit for each
/// that changed.
pub(super) fn update(tiles: &mut [u32], new: &[u32], columns: usize, slices: usize) -> u32 {
    let mut changed = 0;
    for (column, (tile, &first)) in tiles.iter_mut().zip(new).take(columns).enumerate() {
        let mut hash = first;
        for slice in 1..slices {
            hash = join(
                hash,
                new.get(slice * columns + column).copied().unwrap_or(0),
            );
        }
        changed |= u32::from(core::mem::replace(tile, hash) != hash) << column;
    }
    changed
}

/// Tells a row from the others of its tile.
#[inline]
fn row_bits(y: u32) -> u32 {
    y % 32
}

/// The rows and the colour of a fill's part in one slice.
#[inline]
fn fill_word(top: u32, bottom: u32, color: Rgb565) -> u32 {
    FILL_ROWS | row_bits(top) << 21 | row_bits(bottom) << 16 | u32::from(color.into_storage())
}

/// Adds a [`fill_word`] and its columns.
#[inline]
fn add_part(hash: u32, word: u32, left: u32, right: u32) -> u32 {
    step(step(hash, word), left << 16 | right)
}

/// Hashes an application's key.
struct KeyHasher(u32);

impl Hasher for KeyHasher {
    fn write(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.write_u32(byte.into());
        }
    }

    fn write_u32(&mut self, word: u32) {
        // With the constant, leading zeros count.
        self.0 = step(self.0 ^ KEY, word);
    }

    fn finish(&self) -> u64 {
        self.0.into()
    }
}

impl<'a> Hashes<'a> {
    /// Keeps the hashes of `slices` at the start of `room`.
    pub(super) fn new(
        room: &'a mut [u32],
        layout: &Layout,
        slices: Range<u32>,
        background: Rgb565,
    ) -> Self {
        let (columns, tile) = (layout.cells.count(), layout.tile_of(slices.start));
        let count = (slices.end - slices.start) * columns;
        let hashes = room.get_mut(..count as usize).unwrap_or_default();
        hashes.fill(filled(background));
        let grid = Grid {
            columns,
            shift: layout.cells.shift,
            top: tile * layout.tile_height,
            skipped: slices.start - tile * layout.slices,
            pitch: layout.tile_of(layout.tile_height << 16),
            reciprocal: (layout.slices << 16).div_ceil(layout.tile_height.max(1)),
        };
        Self { hashes, grid }
    }

    pub(super) fn reborrow(&mut self) -> Hashes<'_> {
        Hashes {
            hashes: self.hashes,
            grid: self.grid,
        }
    }

    /// The index of the slice that has this pixel, and the number of that slice's row.
    #[inline]
    fn locate(&self, x: u32, y: u32) -> (usize, u32) {
        let grid = &self.grid;
        let row = ((y - grid.top) * grid.reciprocal) >> 16;
        (
            ((row - grid.skipped) * grid.columns + (x >> grid.shift)) as usize,
            row,
        )
    }

    /// The screen row at which a row of slices starts.
    #[inline]
    fn top_of(&self, row: u32) -> u32 {
        self.grid.top + ((row * self.grid.pitch + 0xFFFF) >> 16)
    }

    /// The column after the last one of the tile that has column `x`.
    #[inline]
    pub(super) fn tile_end(&self, x: u32) -> u32 {
        ((x >> self.grid.shift) + 1) << self.grid.shift
    }

    #[inline]
    pub(super) fn add_pixel(&mut self, x: u32, y: u32, color: Rgb565) {
        let (index, _) = self.locate(x, y);
        if let Some(hash) = self.hashes.get_mut(index) {
            // Eleven bits of `x` tell apart the columns of a tile on any display.
            let place = x << 20 | (y % 16) << 16;
            *hash = step(*hash, PIXEL | place | u32::from(color.into_storage()));
        }
    }

    /// Adds `pixels` from column `x` on, which lie within one tile.
    #[inline(never)]
    pub(super) fn add_row(&mut self, x: u32, y: u32, pixels: &[u16]) {
        let (index, _) = self.locate(x, y);
        let Some(stored) = self.hashes.get_mut(index) else {
            return;
        };
        let (pairs, odd) = pixels.as_chunks();
        let mut hash = step(
            *stored,
            ROW | row_bits(y) << 24 | (pixels.len() as u32) << 16 | x,
        );
        for &[first, second] in pairs {
            hash = step(hash, u32::from(first) << 16 | u32::from(second));
        }
        if let [last] = *odd {
            hash = step(hash, last.into());
        }
        *stored = hash;
    }

    /// Adds up to 32 pixels of one colour: those of `bits`, from column `x` on in bit 31 down.
    #[cfg(feature = "shapes")]
    #[inline]
    pub(super) fn add_bits(&mut self, mut x: u32, y: u32, mut bits: u32, color: Rgb565) {
        let word = STENCIL | row_bits(y) << 16 | u32::from(color.into_storage());
        let (mut index, _) = self.locate(x, y);
        while bits != 0 {
            let width = self.tile_end(x) - x;
            let beyond = u32::MAX.checked_shr(width).unwrap_or(0);
            if bits & !beyond != 0
                && let Some(hash) = self.hashes.get_mut(index)
            {
                *hash = step(step(step(*hash, word), x), bits & !beyond);
            }
            (x, index, bits) = (x + width, index + 1, bits.checked_shl(width).unwrap_or(0));
        }
    }

    /// Adds drawing within `visible` that depends only on `key`.
    #[inline]
    pub(super) fn add_key(&mut self, visible: &Rectangle, key: &impl Hash) {
        let mut hasher = KeyHasher(0);
        key.hash(&mut hasher);
        self.add_word(visible, hasher.0);
    }

    /// The same, with a key for each slice's part of `visible`, or `None` if nothing is drawn there.
    #[cfg(feature = "shapes")]
    pub(super) fn add_keys<K: Hash>(
        &mut self,
        visible: &Rectangle,
        key_of: impl Fn(Rectangle) -> Option<K>,
    ) {
        let (left, mut top) = (visible.top_left.x as u32, visible.top_left.y as u32);
        let (right, bottom) = (left + visible.size.width, top + visible.size.height);
        while top < bottom {
            let height = self.top_of(self.locate(left, top).1 + 1).min(bottom) - top;
            let mut x = left;
            while x < right {
                let size = Size::new(self.tile_end(x).min(right) - x, height);
                let part = Rectangle::new(Point::new(x as i32, top as i32), size);
                if let Some(key) = key_of(part) {
                    self.add_key(&part, &(part, key));
                }
                x += size.width;
            }
            top += height;
        }
    }

    #[inline(never)]
    fn add_word(&mut self, area: &Rectangle, word: u32) {
        let (x, y) = (area.top_left.x as u32, area.top_left.y as u32);
        let (mut index, first) = self.locate(x, y);
        for _ in first..self.locate(x, y + area.size.height - 1).1 + 1 {
            self.each_tile(index, (x, x + area.size.width), |hash, _, _| {
                step(step(hash, KEY), word)
            });
            index += self.grid.columns as usize;
        }
    }

    #[inline]
    pub(super) fn add_fill(&mut self, area: &Rectangle, color: Rgb565) -> Option<()> {
        let (x, y) = (area.top_left.x as u32, area.top_left.y as u32);
        let (right, bottom) = (x + area.size.width, y + area.size.height);
        let (index, row) = self.locate(x, y);
        // Most fills are a short span within one slice.
        let is_inside = (x ^ right) >> self.grid.shift == 0
            && (area.size.height == 1 || self.locate(x, bottom - 1).1 == row);
        if !is_inside {
            return self.add_wide_fill(area, color);
        }
        let hash = self.hashes.get_mut(index)?;
        *hash = add_part(*hash, fill_word(y, bottom, color), x, right);
        Some(())
    }

    #[inline(never)]
    fn add_wide_fill(&mut self, area: &Rectangle, color: Rgb565) -> Option<()> {
        let (x, mut top) = (area.top_left.x as u32, area.top_left.y as u32);
        let (columns, bottom) = ((x, x + area.size.width), top + area.size.height);
        let (mut index, mut row) = self.locate(x, top);
        loop {
            let limit = self.top_of(row + 1);
            let end = bottom.min(limit);
            let word = fill_word(top, end, color);
            if end == limit && area.size.width >> self.grid.shift > 0 && top == self.top_of(row) {
                self.add_tall_fill(index, columns, word, color)?;
            } else {
                self.each_tile(index, columns, |hash, from, to| {
                    add_part(hash, word, from, to)
                })?;
            }
            if bottom == end {
                return Some(());
            }
            (index, row, top) = (index + self.grid.columns as usize, row + 1, end);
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
        let width = 1 << self.grid.shift;
        self.each_tile(index, columns, |hash, from, to| match to - from == width {
            true => filled(color),
            false => add_part(hash, word, from, to),
        })
    }

    /// Updates the hash of each tile that the columns touch, from tile `index` on. `map` gets the
    /// hash and the range of columns within that tile.
    #[inline]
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
