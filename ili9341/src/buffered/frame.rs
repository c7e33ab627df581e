//! One frame of the band renderer.
//!
//! The scene is first drawn only into hashes, which shows the tiles that changed. Then it is drawn
//! into pixels once for each band: a rectangle of changed tiles, as tall as the memory allows. If
//! the screen's picture is unknown, every tile is drawn, and hashed in the same pass.

use core::ops::Range;

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::{
    band::Band,
    bands::State,
    canvas::{self, Canvas, to_wire},
    changes::Changes,
    damage::Span,
    hashes::{self, Hashes},
    layout::{Layout, MAX_SLICE_HASHES, MAX_TILE_ROWS},
};
use crate::{Orientation, bus::PixelFormat};

/// The most rows of tiles that one pass compares.
const MAX_COMPARED: usize = MAX_SLICE_HASHES;

/// The application's closure. It is `dyn`, so that its code is not inlined into each kind of pass.
type Scene<'a, E> = &'a mut dyn FnMut(&mut Band<'_>) -> Result<(), E>;

/// Draws the bands that have changed, from the top down.
pub(crate) struct Frame<'a> {
    layout: Layout,
    /// The hash of each tile that is on the screen or is being sent.
    hashes: &'a mut [u32],
    buffer_words: usize,
    /// Its `shown` is `None` until the whole frame has been sent, so that after a failure the next
    /// frame sends every tile.
    state: &'a mut State,
    is_screen_known: bool,
    /// The format in which a band is sent while the next is drawn.
    overlapped: Option<PixelFormat>,
    /// The next slice to draw.
    slice: u32,
    /// The rows of tiles that the last pass compared, and for each a bit for every changed tile.
    /// While the screen is unknown, the array holds the hashes of a band's slices instead.
    compared: Range<u32>,
    changed: [u32; MAX_COMPARED],
    /// A band that was drawn while the one before it was sent.
    ahead: Option<Changes>,
}

/// What [`Frame::advance`] did.
pub(crate) enum Progress {
    Compared,
    /// The band is in the buffer, and has to be sent.
    Drawn(Changes),
    Done,
}

/// A pass to run while a band is sent.
#[derive(Clone, Copy)]
pub(crate) enum Errand {
    Draw(Changes),
    /// See [`pace`](super::pace).
    Probe,
}

impl<'a> Frame<'a> {
    pub(super) fn new(
        layout: Layout,
        hashes: &'a mut [u32],
        buffer_words: usize,
        state: &'a mut State,
        overlapped: Option<PixelFormat>,
    ) -> Self {
        let is_screen_known = state.shown.take() == Some(layout);
        if !is_screen_known {
            hashes.fill(0);
        }
        Self {
            layout,
            hashes,
            buffer_words,
            state,
            is_screen_known,
            overlapped,
            slice: 0,
            compared: 0..0,
            changed: [0; MAX_COMPARED],
            ahead: None,
        }
    }

    pub(crate) fn orientation(&self) -> Orientation {
        self.state.orientation
    }

    pub(crate) fn finish(self) {
        self.state.shown = Some(self.layout);
    }

    /// Makes the next pass over the scene, unless a band is waiting. All of `buffer` is free.
    pub(crate) fn advance<E>(
        &mut self,
        buffer: &mut [u32],
        scene: Scene<'_, E>,
    ) -> Result<Progress, E> {
        if let Some(band) = self.ahead.take() {
            return Ok(Progress::Drawn(band));
        }
        if let Some(band) = self.plan(self.buffer_words) {
            self.draw(&band, buffer, scene)?;
            return Ok(Progress::Drawn(band));
        }
        if !self.is_screen_known || self.is_below_screen(self.slice) {
            return Ok(Progress::Done);
        }
        self.compare(buffer, scene)?;
        Ok(Progress::Compared)
    }

    /// The pass that can run while `sent` is on the bus.
    pub(crate) fn errand_beside(&mut self, sent: &Changes) -> Option<Errand> {
        let pixel_size = self.overlapped?.staged_size();
        if pixels_of(sent.area) * pixel_size > sent.words * 4 {
            return None;
        }
        self.skip_unchanged()?;
        let next = self.plan(self.buffer_words - sent.words);
        let needs_split = sent.is_split || next.is_none_or(|next| next.is_split);
        if needs_split && self.state.pace.wants_probe() {
            return Some(Errand::Probe);
        }
        if next.is_none() {
            self.state.pace.waited();
        }
        Some(Errand::Draw(Changes {
            is_at_end: !sent.is_at_end,
            ..next?
        }))
    }

    /// Runs `errand` in the `free` words of the buffer.
    pub(crate) fn run<E>(
        &mut self,
        errand: Errand,
        free: &mut [u32],
        scene: Scene<'_, E>,
    ) -> Result<(), E> {
        let Errand::Draw(band) = errand else {
            let screen = self.layout.screen;
            let canvas = Canvas::new(&mut [], Point::zero(), Size::new(screen.width, 1));
            return scene(&mut Band::new(screen, canvas, None));
        };
        self.ahead = Some(band);
        self.draw(&band, free, scene)
    }

    /// Records whether the transfer outlasted `errand`.
    pub(crate) fn learn(&mut self, errand: Errand, was_hidden: bool) {
        match errand {
            Errand::Probe => self.state.pace.probed(was_hidden),
            Errand::Draw(band) if band.is_split && !was_hidden => self.state.pace.waited(),
            Errand::Draw(_) => {}
        }
    }

    fn is_below_screen(&self, slice: u32) -> bool {
        self.layout.top_of(slice) == self.layout.screen.height
    }

    /// A bit for each changed tile of this slice, if that is known.
    fn changes_in(&self, slice: u32) -> Option<u32> {
        let tile = self.layout.tile_of(slice);
        if self.is_below_screen(slice) {
            None
        } else if !self.is_screen_known {
            Some(self.layout.cells.all_mask())
        } else if self.compared.contains(&tile) {
            self.changed
                .get((tile - self.compared.start) as usize)
                .copied()
        } else {
            None
        }
    }

    /// Moves on to the next slice that is known to have changed.
    fn skip_unchanged(&mut self) -> Option<()> {
        while self.changes_in(self.slice)? == 0 {
            self.slice += 1;
        }
        Some(())
    }

    /// The next band, if it is known and fits the `free` words of the buffer.
    fn plan(&mut self, free: usize) -> Option<Changes> {
        self.skip_unchanged()?;
        let whole = self.fit(self.buffer_words, 2)?;
        let Some(pixel_size) = self.overlapped.map(PixelFormat::staged_size) else {
            return Some(whole);
        };
        // A little over half, since the slices of a tile may differ by a row.
        let half = self.buffer_words / 2 + self.buffer_words / 16;
        let words = (pixels_of(whole.area) * pixel_size).div_ceil(4);
        if self.state.pace.splits
            && words > half.min(free)
            && let Some(part) = self.fit(half.min(free), pixel_size)
        {
            return Some(Changes {
                is_split: true,
                ..part
            });
        }
        let words = words.min(self.buffer_words);
        (words <= free).then_some(Changes { words, ..whole })
    }

    /// The tallest band from the next slice down that fits `words`, at `pixel_size` bytes a pixel.
    fn fit(&self, words: usize, pixel_size: usize) -> Option<Changes> {
        let layout = &self.layout;
        let (top, first_tile) = (layout.top_of(self.slice), layout.tile_of(self.slice));
        let mut band = Changes {
            area: Rectangle::zero(),
            end: self.slice,
            tiles: [0; MAX_TILE_ROWS],
            tiles_top: first_tile * layout.tile_height,
            tile_height: layout.tile_height,
            cells: layout.cells,
            words: 0,
            is_at_end: false,
            is_split: false,
        };
        // Slices that are hashed as they are drawn need room for their hashes.
        let most = match self.is_screen_known || layout.slices == 1 {
            true => u32::MAX,
            false => self.slice + layout.slices,
        };
        let (mut columns, mut x, mut width) = (0, 0, 0);
        for slice in self.slice..most {
            let row = (layout.tile_of(slice) - first_tile) as usize;
            let (Some(changed), Some(tiles)) = (self.changes_in(slice), band.tiles.get_mut(row))
            else {
                break;
            };
            if changed == 0 {
                continue;
            }
            if changed & !columns != 0 {
                columns |= changed;
                (x, width) = layout.cells.pixels(Span::around(columns));
            }
            let size = Size::new(width, layout.top_of(slice + 1) - top);
            let needed = (size.width * size.height * pixel_size as u32).div_ceil(4);
            if !usize::try_from(needed).is_ok_and(|needed| needed <= words) {
                break;
            }
            *tiles = changed;
            band.area = Rectangle::new(Point::new(x as i32, top as i32), size);
            (band.end, band.words) = (slice + 1, needed as usize);
        }
        (band.end > self.slice).then_some(band)
    }

    fn draw<E>(
        &mut self,
        band: &Changes,
        memory: &mut [u32],
        scene: Scene<'_, E>,
    ) -> Result<(), E> {
        let (layout, background) = (self.layout, self.state.background);
        let slices = self.slice..band.end;
        self.slice = band.end;
        let pixels: &mut [u16] = bytemuck::cast_slice_mut(band.split(memory).0);
        let pixels = pixels.get_mut(..pixels_of(band.area)).unwrap_or_default();
        canvas::fill_row(pixels, to_wire(background));
        let canvas = Canvas::new(pixels, band.area.top_left, band.area.size);
        if self.is_screen_known {
            return scene(&mut Band::new(layout.screen, canvas, None));
        }

        let columns = layout.cells.count() as usize;
        let room = match layout.slices {
            1 => from_row(self.hashes, slices.start, columns),
            _ => &mut self.changed,
        };
        let hashes = Hashes::new(room, &layout, slices.clone(), background);
        scene(&mut Band::new(layout.screen, canvas, Some(hashes)))?;
        if layout.slices > 1 {
            for (row, slice) in (0..).zip(slices) {
                let tiles = from_row(self.hashes, layout.tile_of(slice), columns);
                let new = from_row(&mut self.changed, row, columns);
                for (tile, new) in tiles.iter_mut().zip(new).take(columns) {
                    *tile = hashes::join(*tile, *new);
                }
            }
        }
        Ok(())
    }

    /// Hashes as many of the next rows of tiles as `scratch` holds, which is usually the whole
    /// screen.
    fn compare<E>(&mut self, scratch: &mut [u32], scene: Scene<'_, E>) -> Result<(), E> {
        let layout = self.layout;
        let columns = layout.cells.count() as usize;
        let fitting = scratch.len().checked_div(columns * layout.slices as usize);
        let most = self.slice + fitting.unwrap_or(0).clamp(1, MAX_COMPARED) as u32 * layout.slices;
        let mut slices = self.slice..self.slice;
        while slices.end < most && !self.is_below_screen(slices.end) {
            slices.end += 1;
        }
        let (top, bottom) = (layout.top_of(slices.start), layout.top_of(slices.end));
        let size = Size::new(layout.screen.width, bottom - top);
        let canvas = Canvas::new(&mut [], Point::new(0, top as i32), size);
        let hashes = Hashes::new(scratch, &layout, slices.clone(), self.state.background);
        scene(&mut Band::new(layout.screen, canvas, Some(hashes)))?;

        self.compared = layout.tile_of(slices.start)..layout.tile_of(slices.end - 1) + 1;
        for (tile, changed) in self.compared.clone().zip(&mut self.changed) {
            let first = tile * layout.slices;
            let count = layout.slices.min(slices.end - first);
            let new = from_row(scratch, first - slices.start, columns);
            let old = from_row(self.hashes, tile, columns);
            *changed = hashes::update(old, new, columns, count as usize);
        }
        Ok(())
    }
}

fn pixels_of(area: Rectangle) -> usize {
    (area.size.width * area.size.height) as usize
}

fn from_row(hashes: &mut [u32], row: u32, columns: usize) -> &mut [u32] {
    hashes.get_mut(row as usize * columns..).unwrap_or_default()
}
