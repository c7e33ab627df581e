//! One pass of the band renderer over the screen.

use core::convert::Infallible;

use embedded_graphics_core::prelude::*;

use super::{
    bands::Band,
    canvas::Canvas,
    damage::{self, Cells},
};
use crate::{Bitmap, bitmap::Rgb565BigEndian, bus::PixelFormat};

const TILE_HEIGHT: u32 = 16;
const MOST_TILE_ROWS: usize = 8;
/// Tiles are 16 pixels wide, or wider to keep their hashes to a third of the memory.
const TILE_WIDTH_SHIFTS: core::ops::RangeInclusive<u32> = 4..=16;

/// How the caller's memory is divided.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Layout {
    screen: Size,
    cells: Cells,
    tile_height: u32,
    band_height: u32,
    hash_words: usize,
    buffer_words: usize,
}

impl Layout {
    /// The narrowest tiles, and with them the tallest bands, that fit `words`.
    pub(super) fn fit(screen: Size, words: usize, overlapped: Option<PixelFormat>) -> Option<Self> {
        let (buffers, pixel_size) =
            overlapped.map_or((1, 2), |format| (2, format.staged_size() as u32));
        let with = |cells: Cells, band_height: u32| {
            let tile_height = band_height.clamp(1, TILE_HEIGHT);
            let hash_words =
                usize::try_from(cells.count() * screen.height.div_ceil(tile_height)).ok()?;
            let buffer_words =
                usize::try_from((screen.width * band_height * pixel_size).div_ceil(4)).ok()?;
            let fits = buffer_words.checked_mul(buffers)? <= words.checked_sub(hash_words)?;
            let thrifty = hash_words <= words / 3 || cells.count() == 1;
            (fits && thrifty).then_some(Self {
                screen,
                cells,
                tile_height,
                band_height,
                hash_words,
                buffer_words,
            })
        };
        let tall = (1..=MOST_TILE_ROWS as u32).map(|tiles| tiles * TILE_HEIGHT);
        let heights = (1..TILE_HEIGHT).chain(tall).rev();
        TILE_WIDTH_SHIFTS.into_iter().find_map(|shift| {
            let cells = Cells::new(screen.width, shift);
            heights.clone().find_map(|height| with(cells, height))
        })
    }
}

/// Draws the bands in turn and compares their tiles with those on the screen.
pub(crate) struct Frame<'a> {
    layout: Layout,
    hashes: core::slice::IterMut<'a, u32>,
    /// Empty until the whole frame is out, so that a failed frame makes the next one complete.
    shown: &'a mut Option<Layout>,
    hashes_hold: bool,
    background: u16,
    top: u32,
}

/// A frame and the buffers for its bands. Without overlap the second is not to be used.
pub(crate) type Start<'a> = (Frame<'a>, [&'a mut [u32]; 2]);

impl<'a> Frame<'a> {
    pub(super) fn start(
        memory: &'a mut [u32],
        layout: Layout,
        shown: &'a mut Option<Layout>,
        background: u16,
    ) -> Option<Start<'a>> {
        let (hashes, buffers) = memory.split_at_mut_checked(layout.hash_words)?;
        let buffers = buffers.split_at_mut_checked(layout.buffer_words)?;
        let hashes_hold = shown.take() == Some(layout);
        let frame = Self {
            layout,
            hashes: hashes.iter_mut(),
            shown,
            hashes_hold,
            background,
            top: 0,
        };
        Some((frame, buffers.into()))
    }

    /// Draws the next band into `buffer`; `None` after the last.
    pub(crate) fn draw_next(
        &mut self,
        buffer: &mut [u32],
        draw: &mut impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Option<Changes> {
        let Layout {
            screen,
            cells,
            tile_height,
            band_height,
            ..
        } = self.layout;
        let top = self.top;
        let size = Size::new(screen.width, band_height.min(screen.height - top));
        if size.height == 0 {
            return None;
        }
        self.top += size.height;
        let count = (size.width * size.height) as usize;
        buffer
            .get_mut(..count.div_ceil(2))?
            .fill(u32::from(self.background) * 0x1_0001);
        let pixels = bytemuck::cast_slice_mut(buffer).get_mut(..count)?;
        let Ok(()) = draw(&mut Band {
            canvas: Canvas {
                pixels,
                size,
                top: top as i32,
            },
            screen,
        });

        let mut tiles = [0; MOST_TILE_ROWS];
        let width = size.width.max(1) as usize;
        for (changed, rows) in tiles
            .iter_mut()
            .zip(pixels.chunks((width * tile_height as usize).max(1)))
        {
            for (cell, stored) in (0..cells.count()).zip(&mut self.hashes) {
                let (x, tile_width) = cells.pixels(damage::Span {
                    first: cell,
                    count: 1,
                });
                let tile = rows
                    .chunks(width)
                    .filter_map(|row| row.get(x as usize..(x + tile_width) as usize));
                let hash = tile.fold(0, hash_row);
                if core::mem::replace(stored, hash) != hash || !self.hashes_hold {
                    *changed |= 1 << cell;
                }
            }
        }
        Some(Changes {
            tiles,
            cells,
            tile_height,
            size,
            top,
        })
    }

    pub(crate) fn finish(self) {
        *self.shown = Some(self.layout);
    }
}

/// Each step can be undone, so a change within one word always changes the hash.
fn hash_row(hash: u32, row: &[u16]) -> u32 {
    let step = |hash: u32, word: u32| {
        let mixed = (hash ^ word).wrapping_mul(0x9E37_79B1);
        mixed ^ mixed >> 15
    };
    let (head, words, tail) = bytemuck::pod_align_to::<u16, u32>(row);
    let hash = words.iter().copied().fold(hash, step);
    head.iter()
        .chain(tail)
        .fold(hash, |hash, &pixel| step(hash, pixel.into()))
}

/// The tiles of a band that have to be sent.
pub(crate) struct Changes {
    tiles: [u32; MOST_TILE_ROWS],
    cells: Cells,
    tile_height: u32,
    size: Size,
    top: u32,
}

/// A rectangle of a band.
#[derive(Clone, Copy)]
pub(crate) struct Part {
    x: u32,
    y: u32,
    pub(crate) size: Size,
    pub(crate) top_left: Point,
    band: Size,
}

impl Iterator for Changes {
    type Item = Part;

    fn next(&mut self) -> Option<Part> {
        // A tile costs more than a window, so no gap is worth sending.
        let due = damage::first_rectangle(&self.tiles, 0, 0)?;
        due.clear(&mut self.tiles);
        let (x, width) = self.cells.pixels(due.span);
        let y = due.row as u32 * self.tile_height;
        let height = (due.rows as u32 * self.tile_height).min(self.size.height - y);
        let top_left = Point::new(x as i32, (self.top + y) as i32);
        Some(Part {
            x,
            y,
            size: Size::new(width, height),
            top_left,
            band: self.size,
        })
    }
}

impl Part {
    pub(crate) fn bitmap(self, buffer: &[u32]) -> Bitmap<'_, Rgb565BigEndian> {
        Bitmap::with_size(bytemuck::cast_slice(buffer), self.band).part(self.x, self.y, self.size)
    }

    /// Moves the part to the start of `buffer` as one piece in `format`, at the band's expense.
    #[cfg(feature = "async")]
    pub(crate) fn pack(self, buffer: &mut [u32], format: PixelFormat) -> &[u8] {
        let pixels: &mut [u16] = bytemuck::cast_slice_mut(buffer);
        let (width, stride) = (self.size.width as usize, self.band.width as usize);
        for row in 0..self.size.height as usize {
            let from = (self.y as usize + row) * stride + self.x as usize;
            if from > row * width && from + width <= pixels.len() {
                pixels.copy_within(from..from + width, row * width);
            }
        }
        let count = width * self.size.height as usize;
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(buffer);
        if format == PixelFormat::Rgb666 {
            // From the end, so that no pixel is overwritten before it is read.
            for index in (0..count).rev() {
                if let Some(&[high, low, ..]) = bytes.get(index * 2..)
                    && let Some(slot) = bytes.get_mut(index * 3..)
                {
                    format.stage_rgb565(u16::from_be_bytes([high, low]), slot);
                }
            }
        }
        bytes
            .get(..count * format.staged_size())
            .unwrap_or_default()
    }
}
