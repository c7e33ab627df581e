//! The draw target that `render` passes to the application.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::{
    canvas::{self, Canvas, to_wire},
    hashes::Hashes,
};
use crate::plan::{screen::Clipped, source};

/// A draw target the size of the screen that stores only one band of rows, and discards what is
/// drawn outside it.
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

    /// Not inlined, to keep the loop over the pixels outside the band short.
    #[inline(never)]
    fn set(&mut self, x: u32, y: u32, color: Rgb565) {
        if let Some(hashes) = &mut self.hashes {
            hashes.add_pixel(x, y, color);
        }
        self.canvas.set(x, y, to_wire(color));
    }

    /// Whether `area` is all above or below the band, as most of a scene is.
    #[inline(always)]
    fn misses(&self, area: &Rectangle) -> bool {
        let (y, top) = (area.top_left.y, self.canvas.top);
        match y < top {
            true => top.abs_diff(y) >= area.size.height,
            false => y.abs_diff(top) >= self.canvas.size.height,
        }
    }

    #[inline(never)]
    fn fill(&mut self, area: &Rectangle, color: Rgb565) -> Option<()> {
        let area = self.canvas.clip(area)?;
        if let Some(hashes) = &mut self.hashes {
            hashes.add_fill(&area, color);
        }
        if !self.canvas.pixels.is_empty() {
            self.canvas.fill(&area, to_wire(color));
        }
        Some(())
    }

    /// Fills `area` from `colors`, skipping `gaps.0` colours at the start and `gaps.1` between
    /// rows. `copy` copies colours into a row, and returns how many it copied.
    #[inline(always)]
    pub(super) fn fill_from<I: Iterator<Item = Rgb565>>(
        &mut self,
        area: &Clipped,
        mut colors: I,
        gaps: (u32, u32),
        copy: impl Fn(&mut I, &mut [u16]) -> usize,
    ) -> Option<()> {
        source::skip(&mut colors, gaps.0)?;
        let (columns, rows) = ((area.x, area.x + area.width), area.y..area.y + area.height);
        if let Some(hashes) = &mut self.hashes
            && self.canvas.pixels.is_empty()
        {
            return rows.into_iter().try_for_each(|y| {
                hashes.add_row(columns, y, &mut colors)?;
                source::skip(&mut colors, gaps.1)
            });
        }
        rows.into_iter().try_for_each(|y| {
            let slots = self.canvas.row(area.x, y, area.width)?;
            let count = copy(&mut colors, slots);
            if let Some(hashes) = &mut self.hashes {
                hash_drawn(hashes, columns, y, slots.get(..count)?);
            }
            (count == slots.len()).then(|| source::skip(&mut colors, gaps.1))?
        })
    }
}

#[inline(never)]
fn hash_drawn(hashes: &mut Hashes<'_>, columns: (u32, u32), y: u32, pixels: &[u16]) {
    hashes.add_row(
        columns,
        y,
        &mut pixels.iter().map(|&pixel| canvas::color(pixel)),
    );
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
                self.set(x, y, color);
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
            let gaps = (
                visible.colors_before(area.size.width),
                area.size.width - visible.width,
            );
            self.fill_from(&visible, colors.into_iter(), gaps, canvas::copy_colors);
        }
        Ok(())
    }

    #[inline(always)]
    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        if !self.misses(area) {
            self.fill(area, color);
        }
        Ok(())
    }
}
