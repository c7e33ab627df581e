//! The pixels that the feature `smooth` blends with.

use core::{convert::Infallible, hash::Hash};

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::{band::Band, canvas::to_wire, framebuffer::Framebuffer};
use crate::{
    shapes::area::Area,
    smooth::{SmoothTarget, target::Memory},
};

impl SmoothTarget for Framebuffer<'_> {}

impl Memory for Framebuffer<'_> {
    #[inline]
    fn view(&self) -> Area {
        Area::of(self.bounding_box())
    }

    #[inline]
    fn has_pixels(&self) -> bool {
        true
    }

    #[inline]
    fn is_hashing(&self) -> bool {
        false
    }

    fn note(&mut self, _: Area, _: impl Hash) {}

    fn fill_unnoted(&mut self, area: Area, color: Rgb565) {
        let Ok(()) = self.fill_solid(&area.rectangle(), color);
    }

    fn row(&mut self, x: i32, y: i32, width: usize) -> &mut [u16] {
        self.mark(&Rectangle::new(
            Point::new(x, y),
            Size::new(width as u32, 1),
        ));
        let row = self.canvas.row(x as u32, y as u32, width as u32);
        row.unwrap_or_default()
    }
}

impl SmoothTarget for Band<'_> {}

impl Memory for Band<'_> {
    #[inline]
    fn view(&self) -> Area {
        Area::of(Rectangle::new(self.canvas.top_left, self.canvas.size))
    }

    #[inline]
    fn has_pixels(&self) -> bool {
        !self.canvas.pixels.is_empty()
    }

    #[inline]
    fn is_hashing(&self) -> bool {
        self.hashes.is_some()
    }

    fn note(&mut self, area: Area, key: impl Hash) {
        let Ok(()) = self.draw_keyed(&area.rectangle(), key, |_| Ok::<_, Infallible>(()));
    }

    fn fill_unnoted(&mut self, area: Area, color: Rgb565) {
        if let Some(area) = self.canvas.clip(&area.rectangle()) {
            self.canvas.fill(&area, to_wire(color));
        }
    }

    #[inline]
    fn row(&mut self, x: i32, y: i32, width: usize) -> &mut [u16] {
        let Point { x, y } = Point::new(x, y) - self.canvas.top_left;
        let row = self.canvas.row(x as u32, y as u32, width as u32);
        row.unwrap_or_default()
    }
}
