//! RGB565 pixels in wire order that cover a part of the screen.

use embedded_graphics_core::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};

use crate::plan::screen::Clipped;

#[derive(Debug)]
pub(super) struct Canvas<'a> {
    pub(super) pixels: &'a mut [u16],
    pub(super) size: Size,
    /// The screen row of its first row.
    pub(super) top: i32,
}

#[inline(always)]
pub(super) fn to_wire(color: Rgb565) -> u16 {
    color.into_storage().to_be()
}

#[inline(always)]
pub(super) fn color(pixel: u16) -> Rgb565 {
    RawU16::new(u16::from_be(pixel)).into()
}

impl Canvas<'_> {
    /// The column and row of `point`, if it is on the canvas.
    #[inline(always)]
    pub(super) fn locate(&self, point: Point) -> Option<(u32, u32)> {
        let (x, y) = (point.x as u32, point.y.wrapping_sub(self.top) as u32);
        (y < self.size.height && x < self.size.width).then_some((x, y))
    }

    #[inline(always)]
    pub(super) fn set(&mut self, x: u32, y: u32, pixel: u16) {
        if let Some(slot) = self.pixels.get_mut((y * self.size.width + x) as usize) {
            *slot = pixel;
        }
    }

    #[inline(always)]
    pub(super) fn clip(&self, area: &Rectangle) -> Option<Clipped> {
        let top_left = Point::new(area.top_left.x, area.top_left.y.saturating_sub(self.top));
        Clipped::new(&Rectangle::new(top_left, area.size), self.size)
    }

    #[inline(always)]
    pub(super) fn row(&mut self, x: u32, y: u32, width: u32) -> Option<&mut [u16]> {
        let start = (y * self.size.width + x) as usize;
        self.pixels.get_mut(start..start + width as usize)
    }

    /// Visits the rows of `area` until `visit` returns `None`.
    #[inline(always)]
    pub(super) fn each_row(
        &mut self,
        area: &Clipped,
        mut visit: impl FnMut(&mut [u16]) -> Option<()>,
    ) -> Option<()> {
        let mut start = (area.y * self.size.width + area.x) as usize;
        for _ in 0..area.height {
            visit(self.pixels.get_mut(start..start + area.width as usize)?)?;
            start += self.size.width as usize;
        }
        Some(())
    }

    #[inline]
    pub(super) fn fill(&mut self, area: &Clipped, pixel: u16) {
        self.each_row(area, |row| {
            match row {
                [only] => *only = pixel,
                [first, second] => (*first, *second) = (pixel, pixel),
                _ => fill_row(row, pixel),
            }
            Some(())
        });
    }
}

#[inline(never)]
pub(super) fn fill_row(row: &mut [u16], pixel: u16) {
    let (head, words, tail) = bytemuck::pod_align_to_mut::<u16, u32>(row);
    words.fill(u32::from(pixel) * 0x1_0001);
    for end in [head, tail] {
        match end {
            [] => {}
            [only] => *only = pixel,
            _ => end.fill(pixel),
        }
    }
}

/// Fills `slots` until `colors` runs out, and returns how many it filled.
#[inline(always)]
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
