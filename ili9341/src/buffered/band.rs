//! What a scene is drawn on during a render.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::{
    canvas::{self, Canvas, wire},
    hashes::Hashes,
};
use crate::plan::{screen::Clipped, source};

/// Pixels that are only hashed wait on the stack, this many at a time.
const PIECE: u32 = 64;

/// The whole screen as a draw target, of which only some rows are kept.
#[derive(Debug)]
pub struct Band<'a> {
    /// It has no pixels in a pass that only hashes.
    canvas: Canvas<'a>,
    hashes: Option<Hashes<'a>>,
    screen: Size,
}

impl<'a> Band<'a> {
    pub(super) fn new(screen: Size, canvas: Canvas<'a>, hashes: Option<Hashes<'a>>) -> Self {
        Self {
            canvas,
            hashes,
            screen,
        }
    }

    /// The rows that are kept. Skipping what lies outside them saves time.
    pub fn area(&self) -> Rectangle {
        Rectangle::new(Point::new(0, self.canvas.top), self.canvas.size)
    }

    #[inline(always)]
    pub(super) fn clip(&self, area: &Rectangle) -> Option<Clipped> {
        self.canvas.clip(area)
    }

    #[cfg(feature = "shapes")]
    pub(super) fn is_hashing(&self) -> bool {
        self.hashes.is_some()
    }

    /// Out of line, to keep the loop over the pixels outside the band short.
    #[inline(never)]
    fn set(&mut self, x: u32, y: u32, pixel: u16) {
        self.canvas.set(x, y, pixel);
        if let Some(hashes) = &mut self.hashes {
            hashes.add_pixel(x, y, pixel);
        }
    }

    #[inline(never)]
    fn fill(&mut self, area: &Clipped, pixel: u16) {
        self.canvas.fill(area, pixel);
        if let Some(hashes) = &mut self.hashes {
            hashes.add_fill(area, pixel);
        }
    }

    /// Fills `area` in pieces of a row. `write` is told whether its piece starts a row, and returns
    /// how many of the slots it filled; if not all, that is the end.
    #[inline(always)]
    pub(super) fn fill_by(
        &mut self,
        area: Clipped,
        mut write: impl FnMut(bool, &mut [u16]) -> usize,
    ) -> Option<()> {
        let mut scratch = None;
        let right = area.x + area.width;
        for y in area.y..area.y + area.height {
            let mut x = area.x;
            while x < right {
                let end = match self.hashes {
                    Some(_) => right.min((x / PIECE + 1) * PIECE),
                    None => right,
                };
                let slots = match self.canvas.row(x, y, end - x) {
                    Some(slots) => slots,
                    None => scratch
                        .get_or_insert([0; PIECE as usize])
                        .get_mut(..(end - x) as usize)?,
                };
                let count = write(x == area.x, slots);
                if let Some(hashes) = &mut self.hashes {
                    hashes.add_pixels(x, y, slots.get(..count)?);
                }
                if count < slots.len() {
                    return None;
                }
                x = end;
            }
        }
        Some(())
    }
}

impl OriginDimensions for Band<'_> {
    fn size(&self) -> Size {
        self.screen
    }
}

impl DrawTarget for Band<'_> {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = self.canvas.locate(point) {
                self.set(x, y, wire(color));
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        if let Some(visible) = self.clip(area) {
            let mut colors = colors.into_iter();
            let (mut gap, width) = (visible.colors_before(area.size.width), area.size.width);
            self.fill_by(visible, |starts_row, slots| {
                let gap = if starts_row {
                    core::mem::replace(&mut gap, width - visible.width)
                } else {
                    0
                };
                source::skip(&mut colors, gap)
                    .map_or(0, |()| canvas::copy_colors(&mut colors, slots))
            });
        }
        Ok(())
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        if let Some(visible) = self.clip(area) {
            self.fill(&visible, wire(color));
        }
        Ok(())
    }
}
