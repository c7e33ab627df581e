//! The rectangles of a drawn band that have to be sent.

use embedded_graphics_core::prelude::*;

use super::{
    damage::{self, Cells},
    layout::MAX_TILE_ROWS,
};
#[cfg(feature = "async")]
use crate::bus::PixelFormat;
use crate::{Bitmap, bitmap::Rgb565BigEndian};

/// The tiles of a band that have to be sent.
pub(crate) struct Changes {
    pub(super) tiles: [u32; MAX_TILE_ROWS],
    pub(super) cells: Cells,
    pub(super) tile_height: u32,
    pub(super) size: Size,
    pub(super) top: u32,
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
        // Sending an unchanged tile costs more than setting a new window, so join no gaps.
        let dirty = damage::first_rectangle(&self.tiles, 0, 0)?;
        dirty.clear(&mut self.tiles);
        let (x, width) = self.cells.pixels(dirty.span);
        let y = dirty.row as u32 * self.tile_height;
        let height = (dirty.rows as u32 * self.tile_height).min(self.size.height - y);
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

    /// Moves the part to the start of `buffer` as one piece in `format`. That overwrites the band.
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
