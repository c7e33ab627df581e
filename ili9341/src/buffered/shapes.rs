//! Drawing the shapes of the feature `shapes` in memory.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::{
    band::Band,
    framebuffer::Framebuffer,
    palette_framebuffer::{PaletteFramebuffer, PaletteIndex},
};
use crate::{
    bus::PixelFormat,
    shapes::{blocking::Surface, rows::Rows},
};

/// Fills `slots` until `rows` runs out, and returns how many it filled.
#[inline(always)]
fn copy(rows: &mut impl Rows<Item = Rgb565>, slots: &mut [u16]) -> usize {
    rows.stage(PixelFormat::Rgb565, bytemuck::cast_slice_mut(slots)) / 2
}

impl Surface for Framebuffer<'_> {
    fn fill_rows(
        &mut self,
        area: &Rectangle,
        mut rows: impl Rows<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        if let Some(area) = self.mark(area) {
            self.canvas.each_row(&area, |row| {
                (copy(&mut rows, row) == row.len()).then_some(())
            });
        }
        Ok(())
    }
}

impl<C: PaletteIndex> Surface for PaletteFramebuffer<'_, C> {}

impl Surface for Band<'_> {
    #[inline]
    fn view(&self) -> Rectangle {
        self.area()
    }

    /// A tile's hash must not depend on the band in which it was taken, but the rectangles of a
    /// shape depend on where it is clipped.
    #[inline]
    fn view_of(&self, bounds: &Rectangle) -> Rectangle {
        match self.is_hashing() && self.clip(bounds).is_some() {
            true => self.bounding_box(),
            false => self.area(),
        }
    }

    fn fill_rows(
        &mut self,
        area: &Rectangle,
        rows: impl Rows<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        if let Some(area) = self.clip(area) {
            self.fill_from(&area, rows, (0, 0), copy);
        }
        Ok(())
    }
}
