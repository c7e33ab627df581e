//! Dividing the memory of `Bands` between tile hashes and pixels.

use embedded_graphics_core::prelude::*;

use super::damage::Cells;
use crate::bus::PixelFormat;

const TILE_HEIGHT: u32 = 16;
/// The most rows of tiles in one band.
pub(super) const MAX_TILE_ROWS: usize = 8;
/// Tiles are 16 pixels wide if their hashes fit an eighth of the memory, since more hashes mean
/// shorter bands. Otherwise they are widened until the hashes fit a third.
const TILE_WIDTH_SHIFTS: core::ops::RangeInclusive<u32> = 4..=16;

/// How the caller's memory is divided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Layout {
    pub(super) screen: Size,
    pub(super) cells: Cells,
    pub(super) tile_height: u32,
    /// A multiple of `tile_height`.
    pub(super) band_height: u32,
    pub(super) hash_words: usize,
    pub(super) buffer_words: usize,
}

impl Layout {
    /// The narrowest tiles, and with them the tallest bands, that fit `words`.
    pub(super) fn fit(screen: Size, words: usize, overlapped: Option<PixelFormat>) -> Option<Self> {
        let (buffers, pixel_size) =
            overlapped.map_or((1, 2), |format| (2, format.staged_size() as u32));
        let with = |cells: Cells, band_height: u32| {
            let tile_height = band_height.clamp(1, TILE_HEIGHT);
            let tile_rows = (screen.height + tile_height - 1).checked_div(tile_height)?;
            let hash_words = usize::try_from(cells.count() * tile_rows).ok()?;
            let buffer_words =
                usize::try_from((screen.width * band_height * pixel_size).div_ceil(4)).ok()?;
            let fits = buffer_words.checked_mul(buffers)? <= words.checked_sub(hash_words)?;
            let share = if cells.shift == *TILE_WIDTH_SHIFTS.start() {
                words / 8
            } else {
                words / 3
            };
            let hashes_fit = hash_words <= share || cells.count() == 1;
            (fits && hashes_fit).then_some(Self {
                screen,
                cells,
                tile_height,
                band_height,
                hash_words,
                buffer_words,
            })
        };
        let tall = (1..=MAX_TILE_ROWS as u32).map(|tiles| tiles * TILE_HEIGHT);
        let heights = (1..TILE_HEIGHT).chain(tall).rev();
        TILE_WIDTH_SHIFTS.into_iter().find_map(|shift| {
            let cells = Cells::new(screen.width, shift);
            heights.clone().find_map(|height| with(cells, height))
        })
    }
}
