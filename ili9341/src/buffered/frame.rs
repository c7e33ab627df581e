//! One frame of the band renderer.
//!
//! The scene is first drawn only into hashes, which shows the tiles that changed. Then it is drawn
//! into pixels once for each band that has such a tile. If the screen's picture is unknown, every
//! band is drawn, and hashed in the same pass.

use core::{convert::Infallible, ops::Range};

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use super::{
    band::Band,
    canvas::{self, Canvas, to_wire},
    changes::Changes,
    hashes::Hashes,
    layout::{Layout, MAX_TILE_ROWS},
};

/// The most rows of tiles that one pass compares.
const MAX_COMPARED: usize = 64;

/// Draws the bands that have changed, from the top down.
pub(crate) struct Frame<'a> {
    layout: Layout,
    /// The hash of each tile that is on the screen or is being sent.
    hashes: &'a mut [u32],
    /// `None` until the whole frame has been sent, so that after a failure the next frame sends
    /// every tile.
    shown: &'a mut Option<Layout>,
    is_screen_known: bool,
    background: Rgb565,
    /// The next row of tiles, and the number of rows.
    row: usize,
    rows: usize,
    /// The rows of tiles that the last pass compared, and for each a bit for every changed tile.
    compared: Range<usize>,
    changed: [u32; MAX_COMPARED],
}

/// A frame and the buffers for its bands. Without overlap the second is not to be used.
pub(crate) type Start<'a> = (Frame<'a>, [&'a mut [u32]; 2]);

impl<'a> Frame<'a> {
    pub(super) fn start(
        memory: &'a mut [u32],
        layout: Layout,
        shown: &'a mut Option<Layout>,
        background: Rgb565,
    ) -> Option<Start<'a>> {
        let (hashes, buffers) = memory.split_at_mut_checked(layout.hash_words)?;
        let buffers = buffers.split_at_mut_checked(layout.buffer_words)?;
        let frame = Self {
            layout,
            hashes,
            is_screen_known: shown.take() == Some(layout),
            shown,
            background,
            row: 0,
            rows: layout.screen.height.div_ceil(layout.tile_height.max(1)) as usize,
            compared: 0..0,
            changed: [0; MAX_COMPARED],
        };
        Some((frame, buffers.into()))
    }

    /// Draws the next band that has a change into `buffer`; `None` after the last.
    pub(crate) fn draw_next(
        &mut self,
        buffer: &mut [u32],
        draw: &mut impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Option<Changes> {
        let layout = self.layout;
        let most = (layout.band_height / layout.tile_height.max(1)) as usize;
        let mut tiles = [0; MAX_TILE_ROWS];
        let count = if self.is_screen_known {
            let changed = self.find_change(buffer, draw)?;
            let count = changed.iter().take(most).rposition(|&row| row != 0)? + 1;
            tiles
                .iter_mut()
                .zip(changed)
                .take(count)
                .for_each(|(to, from)| *to = *from);
            count
        } else {
            let count = most.min(self.rows - self.row);
            tiles.get_mut(..count)?.fill(layout.cells.all_mask());
            count
        };
        if count == 0 {
            return None;
        }
        let rows = self.row..self.row + count;
        self.row = rows.end;

        let mut canvas = self.canvas(&rows);
        let (top, size) = (canvas.top as u32, canvas.size);
        let pixel_count = (size.width * size.height) as usize;
        canvas.pixels = bytemuck::cast_slice_mut(buffer).get_mut(..pixel_count)?;
        canvas::fill_row(canvas.pixels, to_wire(self.background));
        let indices = self.tiles(&rows);
        let hashes = self
            .hashes
            .get_mut(indices)
            .filter(|_| !self.is_screen_known);
        let hashes = hashes.map(|hashes| Hashes::new(hashes, &layout, self.background));
        let Ok(()) = draw(&mut Band::new(layout.screen, canvas, hashes));
        Some(Changes {
            tiles,
            cells: layout.cells,
            tile_height: layout.tile_height,
            size,
            top,
        })
    }

    pub(crate) fn finish(self) {
        *self.shown = Some(self.layout);
    }

    /// Moves on to the next row with a changed tile, and returns the changes from that row down.
    fn find_change(
        &mut self,
        scratch: &mut [u32],
        draw: &mut impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Option<&[u32]> {
        while self.row < self.rows {
            if self.row == self.compared.end {
                self.compare(scratch, draw)?;
            }
            let index = self.row - self.compared.start;
            if *self.changed.get(index)? != 0 {
                return self.changed.get(index..self.compared.len());
            }
            self.row += 1;
        }
        None
    }

    /// Hashes as many of the next rows of tiles as `scratch` holds, which is usually the whole
    /// screen.
    fn compare(
        &mut self,
        scratch: &mut [u32],
        draw: &mut impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Option<()> {
        let columns = self.layout.cells.count() as usize;
        let count = scratch.len().checked_div(columns)?.min(MAX_COMPARED);
        let rows = self.row..self.rows.min(self.row + count);
        let (canvas, tiles) = (self.canvas(&rows), self.tiles(&rows));
        let new = scratch.get_mut(..tiles.len())?;
        let hashes = Hashes::new(new, &self.layout, self.background);
        let Ok(()) = draw(&mut Band::new(self.layout.screen, canvas, Some(hashes)));

        let mut pairs = self.hashes.get_mut(tiles)?.iter_mut().zip(new);
        for changed in self.changed.iter_mut().take(rows.len()) {
            *changed = 0;
            for (column, (old, new)) in (0..columns).zip(&mut pairs) {
                *changed |= u32::from(core::mem::replace(old, *new) != *new) << column;
            }
        }
        self.compared = rows;
        Some(())
    }

    /// The indices of the tiles in `rows`.
    fn tiles(&self, rows: &Range<usize>) -> Range<usize> {
        let columns = self.layout.cells.count() as usize;
        rows.start * columns..rows.end * columns
    }

    /// A canvas over these rows of tiles, with no pixel memory yet.
    fn canvas<'b>(&self, rows: &Range<usize>) -> Canvas<'b> {
        let Layout {
            screen,
            tile_height,
            ..
        } = self.layout;
        let top = rows.start as u32 * tile_height;
        let bottom = (rows.end as u32 * tile_height).min(screen.height);
        Canvas {
            pixels: &mut [],
            size: Size::new(screen.width, bottom - top),
            top: top as i32,
        }
    }
}
