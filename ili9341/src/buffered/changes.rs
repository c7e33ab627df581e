//! A band that has been planned: where it is, and which of its rectangles have to be sent.

use core::cell::Cell;

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::{
    damage::{self, Cells},
    layout::MAX_TILE_ROWS,
};
use crate::{Bitmap, bitmap::Rgb565BigEndian, bus::PixelFormat};

#[derive(Clone, Copy)]
pub(crate) struct Changes {
    /// The band's part of the screen.
    pub(super) area: Rectangle,
    /// The slice below its last.
    pub(super) end: u32,
    /// A bit for each changed tile, in each row of tiles from the screen row `tiles_top` down.
    pub(super) tiles: [u32; MAX_TILE_ROWS],
    pub(super) tiles_top: u32,
    pub(super) tile_height: u32,
    pub(super) cells: Cells,
    /// The words that it takes, and whether they are at the buffer's end instead of its start.
    pub(super) words: usize,
    pub(super) is_at_end: bool,
    /// Whether it was cut short to leave room for another band.
    pub(super) is_split: bool,
}

impl Changes {
    /// The rectangles of the screen to send.
    pub(crate) fn parts(&self) -> impl Iterator<Item = Rectangle> {
        let mut tiles = self.tiles;
        let top = self.area.top_left.y as u32;
        core::iter::from_fn(move || {
            // Sending an unchanged tile costs more than setting a new window, so join no gaps.
            let dirty = damage::first_rectangle(&tiles, 0, 0)?;
            dirty.clear(&mut tiles);
            let (x, width) = self.cells.pixels(dirty.span);
            let top_of = |row: usize| self.tiles_top + row as u32 * self.tile_height;
            let y = top_of(dirty.row).max(top);
            let bottom = top_of(dirty.row + dirty.rows).min(top + self.area.size.height);
            let top_left = Point::new(x as i32, y as i32);
            Some(Rectangle::new(top_left, Size::new(width, bottom - y)))
        })
    }

    pub(crate) fn largest_part(&self) -> Option<Rectangle> {
        self.parts()
            .max_by_key(|part| part.size.width * part.size.height)
    }

    /// The band's words of `memory`, and the others.
    pub(super) fn split<'a>(&self, memory: &'a mut [u32]) -> (&'a mut [u32], &'a mut [u32]) {
        let others = memory.len().saturating_sub(self.words);
        let middle = if self.is_at_end { others } else { self.words };
        let (start, end) = memory.split_at_mut_checked(middle).unwrap_or_default();
        if self.is_at_end {
            (end, start)
        } else {
            (start, end)
        }
    }

    /// The pixels of one of its [`parts`](Self::parts).
    pub(crate) fn bitmap<'a>(
        &self,
        part: Rectangle,
        buffer: &'a mut [u32],
    ) -> Bitmap<'a, Rgb565BigEndian> {
        let Point { x, y } = part.top_left - self.area.top_left;
        let whole = Bitmap::with_size(bytemuck::cast_slice(self.split(buffer).0), self.area.size);
        whole.part(x as u32, y as u32, part.size)
    }

    /// Makes `part` one piece in `format`, which overwrites the band. Returns that piece, and the
    /// words of `buffer` that the band does not take.
    pub(crate) fn pack<'a>(
        &self,
        part: Rectangle,
        buffer: &'a mut [u32],
        format: PixelFormat,
    ) -> (&'a [u8], &'a mut [u32]) {
        let (band, free) = self.split(buffer);
        let pixels: &mut [u16] = bytemuck::cast_slice_mut(band);
        let Point { x, y } = part.top_left - self.area.top_left;
        let (width, stride) = (part.size.width as usize, self.area.size.width as usize);
        let (first, count) = (
            y as usize * stride + x as usize,
            width * part.size.height as usize,
        );
        let pixels = pixels.get_mut(first..).unwrap_or_default();
        if width < stride {
            // `copy_within` would bring a panic path.
            let cells = Cell::from_mut(&mut *pixels).as_slice_of_cells();
            for row in 1..part.size.height as usize {
                let row_at = |start: usize| cells.get(start..start + width).unwrap_or_default();
                for (to, from) in row_at(row * width).iter().zip(row_at(row * stride)) {
                    to.set(from.get());
                }
            }
        }
        let bytes: &mut [u8] = bytemuck::cast_slice_mut(pixels);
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
        let length = count * format.staged_size();
        (bytes.get(..length).unwrap_or_default(), free)
    }
}
