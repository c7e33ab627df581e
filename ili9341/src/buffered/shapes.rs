//! Drawing the shapes of the feature `shapes` in memory.

use core::{convert::Infallible, hash::Hash};

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::{
    band::Band,
    canvas::to_wire,
    framebuffer::Framebuffer,
    palette_framebuffer::{PaletteFramebuffer, PaletteIndex},
};
use crate::{
    bus::PixelFormat,
    shapes::{area::Area, blocking::Surface, rows::Rows},
};

/// Fills `slots` until `rows` runs out, and returns how many it filled.
#[inline]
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
    const MAY_OVERDRAW: bool = true;

    #[inline]
    fn view(&self) -> Rectangle {
        Rectangle::new(self.canvas.top_left, self.canvas.size)
    }

    /// A tile's hash must not depend on the band in which it was taken, but the rectangles of a
    /// shape depend on where it is clipped.
    #[inline]
    fn view_of(&self, bounds: &Rectangle) -> Rectangle {
        match self.hashes.is_some() && self.canvas.clip(bounds).is_some() {
            true => self.bounding_box(),
            false => self.view(),
        }
    }

    #[inline]
    fn wants_keys(&self) -> bool {
        self.hashes.is_some()
    }

    fn begin_keyed<K: Hash>(
        &mut self,
        visible: Area,
        color: Rgb565,
        key_of: impl Fn(Area) -> Option<K>,
    ) -> bool {
        if let Some(hashes) = &mut self.hashes {
            hashes.add_keys(&visible.rectangle(), |part| {
                Some((key_of(Area::of(part))?, color))
            });
        }
        self.is_keyed = !self.canvas.pixels.is_empty();
        self.is_keyed
    }

    #[inline]
    fn end_keyed(&mut self) {
        self.is_keyed = false;
    }

    fn fill_rows(
        &mut self,
        area: &Rectangle,
        rows: impl Rows<Item = Rgb565>,
    ) -> Result<(), Infallible> {
        if let Some(area) = self.canvas.clip(area) {
            self.fill_from(&area, rows, copy, |_| Some(()));
        }
        Ok(())
    }

    fn fill_stencil(
        &mut self,
        top_left: Point,
        rows: &mut [u32],
        color: Rgb565,
    ) -> Result<(), Infallible> {
        let Point { x, y } = top_left - self.canvas.top_left;
        for (below, row) in (0..).zip(rows) {
            let bits = core::mem::take(row);
            if bits == 0 {
                continue;
            }
            if let Some(hashes) = &mut self.hashes {
                hashes.add_bits(top_left.x as u32, top_left.y as u32 + below, bits, color);
            }
            self.canvas
                .set_bits(x as u32, y as u32 + below, bits, to_wire(color));
        }
        Ok(())
    }
}
