//! RGB565 pixels in wire order that cover a part of the screen.

use embedded_graphics_core::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};

use crate::{
    bus::PixelFormat,
    plan::{screen::Clipped, source::Source},
};

#[derive(Debug)]
pub(super) struct Canvas<'a> {
    /// Empty in a pass that keeps no pixels.
    pub(super) pixels: &'a mut [u16],
    /// Pixels from one row to the next.
    stride: u32,
    /// Its place on the screen, which is not negative. The methods count from there.
    pub(super) top_left: Point,
    pub(super) size: Size,
}

#[inline]
pub(super) fn to_wire(color: Rgb565) -> u16 {
    color.into_storage().to_be()
}

#[inline]
pub(super) fn color(pixel: u16) -> Rgb565 {
    RawU16::new(u16::from_be(pixel)).into()
}

impl<'a> Canvas<'a> {
    pub(super) fn new(pixels: &'a mut [u16], top_left: Point, size: Size) -> Self {
        Self {
            pixels,
            stride: size.width,
            top_left,
            size,
        }
    }

    /// The same pixels, within `area` only.
    pub(super) fn part(&mut self, area: &Clipped) -> Canvas<'_> {
        let start = self.index(area.x, area.y);
        Canvas {
            pixels: self.pixels.get_mut(start..).unwrap_or_default(),
            stride: self.stride,
            top_left: self.top_left + Point::new(area.x as i32, area.y as i32),
            size: Size::new(area.width, area.height),
        }
    }

    #[inline]
    fn index(&self, x: u32, y: u32) -> usize {
        (y * self.stride + x) as usize
    }

    /// The column and row of a point of the screen, if it is on the canvas.
    #[inline]
    pub(super) fn locate(&self, point: Point) -> Option<(u32, u32)> {
        let y = point.y.wrapping_sub(self.top_left.y) as u32;
        let x = point.x.wrapping_sub(self.top_left.x) as u32;
        (y < self.size.height && x < self.size.width).then_some((x, y))
    }

    /// The part of an area of the screen that is on the canvas.
    #[inline]
    pub(super) fn clip(&self, area: &Rectangle) -> Option<Clipped> {
        #[inline]
        fn axis(start: i32, length: u32, origin: i32, limit: u32) -> Option<(u32, u32, u32)> {
            let (first, cut) = match start < origin {
                true => (0, origin.wrapping_sub(start) as u32),
                false => (start.wrapping_sub(origin) as u32, 0),
            };
            (first < limit && cut < length).then(|| (first, (length - cut).min(limit - first), cut))
        }
        let (Rectangle { top_left, size }, origin) = (area, self.top_left);
        let (y, height, cut_top) = axis(top_left.y, size.height, origin.y, self.size.height)?;
        let (x, width, cut_left) = axis(top_left.x, size.width, origin.x, self.size.width)?;
        Some(Clipped {
            x,
            y,
            width,
            height,
            cut_left,
            cut_top,
        })
    }

    #[inline]
    pub(super) fn get(&self, x: u32, y: u32) -> Option<Rgb565> {
        Some(color(*self.pixels.get(self.index(x, y))?))
    }

    #[inline]
    pub(super) fn set(&mut self, x: u32, y: u32, pixel: u16) {
        if let Some(slot) = self.pixels.get_mut(self.index(x, y)) {
            *slot = pixel;
        }
    }

    /// Sets the pixels of `bits`, from column `x` on in bit 31 down.
    #[cfg(feature = "shapes")]
    #[inline]
    pub(super) fn set_bits(&mut self, x: u32, y: u32, mut bits: u32, pixel: u16) {
        let start = self.index(x, y);
        for slot in self.pixels.get_mut(start..).unwrap_or_default() {
            if bits >> 31 == 1 {
                *slot = pixel;
            }
            bits <<= 1;
            if bits == 0 {
                return;
            }
        }
    }

    #[inline]
    pub(super) fn row(&mut self, x: u32, y: u32, width: u32) -> Option<&mut [u16]> {
        let start = self.index(x, y);
        self.pixels.get_mut(start..start + width as usize)
    }

    /// Visits the rows of `area` until `visit` returns `None`.
    #[inline]
    pub(super) fn each_row(
        &mut self,
        area: &Clipped,
        mut visit: impl FnMut(&mut [u16]) -> Option<()>,
    ) -> Option<()> {
        let mut start = self.index(area.x, area.y);
        for _ in 0..area.height {
            visit(self.pixels.get_mut(start..start + area.width as usize)?)?;
            start += self.stride as usize;
        }
        Some(())
    }

    #[inline]
    pub(super) fn fill(&mut self, area: &Clipped, pixel: u16) -> Option<()> {
        let start = self.index(area.x, area.y);
        let end = start + ((area.height - 1) * self.stride + area.width) as usize;
        match self.pixels.get_mut(start..end)? {
            [only] => *only = pixel,
            rows => fill_rows(rows, area.width as usize, self.stride as usize, pixel),
        }
        Some(())
    }
}

/// Fills the first `width` of every `stride` pixels.
#[inline(never)]
fn fill_rows(mut rows: &mut [u16], mut width: usize, stride: usize, pixel: u16) {
    /// Below this, setting up words costs more than it saves.
    const FEW: usize = 20;
    if width == stride {
        width = rows.len();
    }
    while let Some(row) = rows.get_mut(..width) {
        match row {
            [only] => *only = pixel,
            _ if width < FEW => row.fill(pixel),
            _ => fill_row(row, pixel),
        }
        let Some(below) = rows.get_mut(stride.max(width).max(1)..) else {
            return;
        };
        rows = below;
    }
}

#[inline(never)]
pub(super) fn fill_row(row: &mut [u16], pixel: u16) {
    let (head, words, tail) = bytemuck::pod_align_to_mut::<u16, u32>(row);
    let word = u32::from(pixel) * 0x1_0001;
    let (blocks, rest) = words.as_chunks_mut();
    blocks.fill([word; 8]);
    rest.fill(word);
    for end in [head, tail] {
        match end {
            [] => {}
            [only] => *only = pixel,
            _ => end.fill(pixel),
        }
    }
}

/// Fills `slots` until `source` runs out, and returns how many it filled.
#[inline]
pub(super) fn copy_staged(source: &mut impl Source, slots: &mut [u16]) -> usize {
    source.stage(PixelFormat::Rgb565, bytemuck::cast_slice_mut(slots)) / 2
}

/// Fills `slots` until `colors` runs out, and returns how many it filled.
#[inline]
pub(super) fn copy_colors(colors: &mut impl Iterator<Item = Rgb565>, slots: &mut [u16]) -> usize {
    let (room, mut slots) = (slots.len(), slots.iter_mut());
    while let Some(slot) = slots.next() {
        match colors.next() {
            Some(color) => *slot = to_wire(color),
            None => return room - slots.len() - 1,
        }
    }
    room
}
