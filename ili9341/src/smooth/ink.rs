//! Blending what other crates draw.

use core::convert::Infallible;

use embedded_graphics::{
    pixelcolor::{Gray8, Rgb565},
    prelude::*,
    primitives::Rectangle,
};

use super::{
    cover::{CELL_WIDTH, level},
    mix::blend_row,
    target::SmoothTarget,
};
use crate::{plan::source, shapes::area::Area};

/// A draw target that takes shades of grey as coverage, and blends one colour by them.
///
/// Black leaves a pixel as it is, and white covers it. So a smooth font that can draw white on
/// black can draw in any colour on any picture. For `Gray4`, add `.color_converted()`.
///
/// ```
/// use embedded_graphics::{image::*, pixelcolor::{Gray8, Rgb565}, prelude::*};
/// use ili9341::{Band, smooth::Ink};
///
/// fn icon(band: &mut Band, shades: &ImageRaw<Gray8>) {
///     let Ok(()) = Image::new(shades, Point::new(8, 8)).draw(&mut Ink::new(band, Rgb565::YELLOW));
/// }
/// ```
#[derive(Debug)]
pub struct Ink<'a, T> {
    target: &'a mut T,
    color: Rgb565,
}

impl<'a, T: SmoothTarget> Ink<'a, T> {
    /// Blends `color` into `target`.
    #[inline]
    pub fn new(target: &'a mut T, color: Rgb565) -> Self {
        Self { target, color }
    }

    /// Blends a level into each pixel of row `y` from column `x` on, where they are in the view.
    fn blend(&mut self, x: i32, y: i32, levels: &[u8]) {
        let area = Area::of(Rectangle::new(
            Point::new(x, y),
            Size::new(levels.len() as u32, 1),
        ));
        let Some(Area { left, right, .. }) = area.within(self.target.view()) else {
            return;
        };
        if self.target.is_hashing() {
            self.target.note(area, (self.color, levels));
        }
        let levels = levels.get((left - x) as usize..).unwrap_or_default();
        blend_row(
            self.target.row(left, y, (right - left) as usize),
            levels,
            self.color,
        );
    }

    /// The part of `area` that is on the screen, in the rows of the view. A band's hashes must not
    /// depend on its columns.
    fn rows_in_view(&self, area: &Rectangle) -> Option<Area> {
        let (area, view) = (Area::near(area), self.target.view());
        let Area { top, bottom, .. } = area.within(view)?;
        area.within(Area {
            top,
            bottom,
            ..Area::of(self.bounding_box())
        })
    }

    /// Takes `gap` more shades after each row.
    #[inline]
    fn blend_area(
        &mut self,
        area: Area,
        mut shades: impl Iterator<Item = Gray8>,
        gap: u32,
    ) -> Option<()> {
        let mut levels = [0; CELL_WIDTH];
        for y in area.top..area.bottom {
            for x in (area.left..area.right).step_by(CELL_WIDTH) {
                let levels = &mut levels[..CELL_WIDTH.min((area.right - x) as usize)];
                let mut count = 0;
                for (slot, shade) in levels.iter_mut().zip(&mut shades) {
                    *slot = level(shade.luma());
                    count += 1;
                }
                self.blend(x, y, levels.get(..count)?);
                if count < levels.len() {
                    return None;
                }
            }
            source::skip(&mut shades, gap)?;
        }
        Some(())
    }
}

impl<T: SmoothTarget> Dimensions for Ink<'_, T> {
    fn bounding_box(&self) -> Rectangle {
        self.target.bounding_box()
    }
}

impl<T: SmoothTarget> DrawTarget for Ink<'_, T> {
    type Color = Gray8;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Gray8>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(at, shade) in pixels {
            if shade != Gray8::BLACK && at.x.max(at.y) < i32::MAX {
                self.blend(at.x, at.y, &[level(shade.luma())]);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Gray8>>(
        &mut self,
        area: &Rectangle,
        shades: I,
    ) -> Result<(), Infallible> {
        if let Some(part) = self.rows_in_view(area) {
            let (Rectangle { top_left, size }, mut shades) = (area, shades.into_iter());
            let above = part.top.abs_diff(top_left.y).saturating_mul(size.width);
            let before = above.saturating_add(part.left.abs_diff(top_left.x));
            if source::skip(&mut shades, before).is_some() {
                self.blend_area(part, shades, size.width - (part.right - part.left) as u32);
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, shade: Gray8) -> Result<(), Infallible> {
        if shade == Gray8::WHITE {
            self.target.fill_solid(area, self.color)?;
        } else if shade != Gray8::BLACK
            && let Some(part) = self.rows_in_view(area)
        {
            self.blend_area(part, core::iter::repeat(shade), 0);
        }
        Ok(())
    }
}
