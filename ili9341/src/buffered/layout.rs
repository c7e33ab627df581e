//! Dividing the memory of `Bands` between tile hashes and pixels.

use embedded_graphics_core::prelude::*;

use super::damage::Cells;

const TILE_HEIGHT: u32 = 16;
/// The most rows of tiles in one band.
pub(super) const MAX_TILE_ROWS: usize = 8;
/// The most slices, times their columns, that are hashed while a band is drawn.
pub(super) const MAX_SLICE_HASHES: usize = 64;
/// Tiles are 16 pixels wide if their hashes fit an eighth of the memory, since more hashes mean
/// shorter bands. Otherwise they are widened until the hashes fit a third.
const TILE_WIDTH_SHIFTS: core::ops::RangeInclusive<u32> = 4..=16;

/// How the caller's memory is divided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Layout {
    pub(super) screen: Size,
    pub(super) cells: Cells,
    pub(super) tile_height: u32,
    /// How many *slices* a row of tiles is cut into: 1, 2 or 3. A band is made of whole slices, so
    /// with more than one, two bands fit the memory for one row of tiles.
    pub(super) slices: u32,
    pub(super) hash_words: usize,
}

impl Layout {
    /// The narrowest tiles, and with them the tallest bands, that fit `words`. Every slice starts
    /// on a multiple of `step`, which is 1 or 2.
    pub(super) fn fit(screen: Size, words: usize, slices: u32, step: u32) -> Option<Self> {
        let with = |cells: Cells, band_height: u32| {
            let tile_height = band_height.clamp(1, TILE_HEIGHT);
            let buffer_words = usize::try_from((screen.width * band_height).div_ceil(2)).ok()?;
            let spare = words.checked_sub(buffer_words)?;
            let tile_rows = (screen.height + tile_height - 1).checked_div(tile_height)?;
            let hash_words = usize::try_from(cells.count() * tile_rows).ok()?;
            let share = if cells.shift == *TILE_WIDTH_SHIFTS.start() {
                words / 8
            } else {
                words / 3
            };
            let hashes_fit = hash_words <= share || cells.count() == 1;
            let is_sliced = (slices..=TILE_HEIGHT).contains(&band_height)
                && (step == 1 || band_height.is_multiple_of(slices * 2))
                && (cells.count() * slices) as usize <= MAX_SLICE_HASHES.min(buffer_words);
            (hash_words <= spare && hashes_fit).then_some(Self {
                screen,
                cells,
                tile_height,
                slices: if is_sliced { slices } else { 1 },
                hash_words,
            })
        };
        let heights = (1..TILE_HEIGHT).chain([TILE_HEIGHT, 2 * TILE_HEIGHT]).rev();
        let heights = heights.filter(|height| height & (step - 1) == 0);
        TILE_WIDTH_SHIFTS.into_iter().find_map(|shift| {
            let cells = Cells::new(screen.width, shift);
            heights.clone().find_map(|height| with(cells, height))
        })
    }

    /// The row of tiles that has this slice. A Cortex-M0 divides in software.
    #[inline]
    pub(super) fn tile_of(&self, slice: u32) -> u32 {
        match self.slices {
            1 => slice,
            2 => slice / 2,
            _ => slice / 3,
        }
    }

    /// The screen row at which this slice starts, or the screen's height.
    #[inline]
    pub(super) fn top_of(&self, slice: u32) -> u32 {
        let top = self.tile_of(slice * self.tile_height + self.slices - 1);
        top.min(self.screen.height)
    }
}
