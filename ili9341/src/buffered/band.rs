//! The draw target that `render` passes to the application.

use core::{convert::Infallible, hash::Hash};

use embedded_graphics_core::{
    image::GetPixel, pixelcolor::Rgb565, prelude::*, primitives::Rectangle,
};

use super::{
    canvas::{self, Canvas, to_wire},
    hashes::Hashes,
};
use crate::{
    Bitmap,
    bitmap::Layout,
    plan::{screen::Clipped, source},
};

/// The most pixels of a picture that are hashed at a time.
const PIECE: u32 = 32;

/// A draw target the size of the screen that stores only one band of it, and discards what is drawn
/// outside.
///
/// `draw_shape` skips a shape that misses the band. To skip other drawing, wrap it in
/// [`draw_within`](Self::draw_within) or [`draw_keyed`](Self::draw_keyed).
#[derive(Debug)]
pub struct Band<'a> {
    /// It has no pixels in a pass that only hashes.
    pub(super) canvas: Canvas<'a>,
    pub(super) hashes: Option<Hashes<'a>>,
    /// Whether fills belong to a shape that has been hashed already.
    pub(super) is_keyed: bool,
    screen: Size,
}

impl<'a> Band<'a> {
    pub(super) fn new(screen: Size, canvas: Canvas<'a>, hashes: Option<Hashes<'a>>) -> Self {
        Self {
            canvas,
            hashes,
            is_keyed: false,
            screen,
        }
    }

    /// The rows that are kept, at the screen's full width. Skipping what lies outside them saves
    /// time.
    pub fn area(&self) -> Rectangle {
        let size = Size::new(self.screen.width, self.canvas.size.height);
        Rectangle::new(Point::new(0, self.canvas.top_left.y), size)
    }

    /// Calls `draw` only if the band touches `area`, and clips what it draws to `area`. Use it for
    /// drawing that cannot skip itself, such as the text of another crate.
    ///
    /// ```
    /// use embedded_graphics::{mono_font::*, pixelcolor::Rgb565, prelude::*, primitives::*, text::Text};
    ///
    /// fn title(band: &mut ili9341::Band) -> Result<(), core::convert::Infallible> {
    ///     let style = MonoTextStyle::new(&ascii::FONT_10X20, Rgb565::WHITE);
    ///     let area = Rectangle::new(Point::zero(), Size::new(240, 24));
    ///     band.draw_within(&area, |band| Text::new("Oven", Point::new(4, 18), style).draw(band))
    /// }
    /// ```
    #[inline]
    pub fn draw_within<T, E>(
        &mut self,
        area: &Rectangle,
        draw: impl FnOnce(&mut Band<'_>) -> Result<T, E>,
    ) -> Result<(), E> {
        if let Some(visible) = self.canvas.clip(area) {
            let hashes = self.hashes.as_mut().map(Hashes::reborrow);
            draw(&mut Band::new(
                self.screen,
                self.canvas.part(&visible),
                hashes,
            ))?;
        }
        Ok(())
    }

    /// Like [`draw_within`](Self::draw_within), for drawing that depends only on `key`. The search
    /// for changes then hashes `key` instead of calling `draw`, so drawing that stands still costs
    /// almost nothing. When `key` changes, all of `area` is sent.
    ///
    /// `key` must hold whatever can change the picture: a text and its colour, say. For drawing
    /// that never changes, any constant will do that no other drawing in the same area has.
    ///
    /// ```
    /// use embedded_graphics::{mono_font::*, pixelcolor::Rgb565, prelude::*, primitives::*, text::Text};
    ///
    /// fn status(band: &mut ili9341::Band, text: &str, color: Rgb565) -> Result<(), core::convert::Infallible> {
    ///     let area = Rectangle::new(Point::new(0, 296), Size::new(240, 24));
    ///     band.draw_keyed(&area, (text, color), |band| {
    ///         let style = MonoTextStyle::new(&ascii::FONT_10X20, color);
    ///         Text::new(text, Point::new(4, 314), style).draw(band)
    ///     })
    /// }
    /// ```
    #[inline]
    pub fn draw_keyed<T, E>(
        &mut self,
        area: &Rectangle,
        key: impl Hash,
        draw: impl FnOnce(&mut Band<'_>) -> Result<T, E>,
    ) -> Result<(), E> {
        let Some(visible) = self.canvas.clip(area) else {
            return Ok(());
        };
        let place = self.on_screen(&visible);
        if let Some(hashes) = &mut self.hashes {
            hashes.add_key(&place, &(area, key));
        }
        if !self.canvas.pixels.is_empty() {
            draw(&mut Band::new(
                self.screen,
                self.canvas.part(&visible),
                None,
            ))?;
        }
        Ok(())
    }

    /// Draws the part of `bitmap` that is in the band.
    ///
    /// The search for changes reads each of its pixels. For a large picture that stands still, wrap
    /// the call in [`draw_keyed`](Self::draw_keyed).
    pub fn blit<L: Layout>(&mut self, top_left: Point, bitmap: Bitmap<'_, L>) {
        if let Some(visible) = self.canvas.clip(&Rectangle::new(top_left, bitmap.size())) {
            bitmap.each_opaque(visible, |place, part| {
                self.fill_from(place, part.rows(), canvas::copy_staged, |_| Some(()));
            });
        }
    }

    /// Where a part of the canvas is on the screen.
    #[inline]
    fn on_screen(&self, area: &Clipped) -> Rectangle {
        let offset = Point::new(area.x as i32, area.y as i32);
        Rectangle::new(
            self.canvas.top_left + offset,
            Size::new(area.width, area.height),
        )
    }

    /// Not inlined, to keep the loop over the pixels outside the band short.
    #[inline(never)]
    fn set(&mut self, x: u32, y: u32, color: Rgb565) {
        if let Some(hashes) = &mut self.hashes {
            let corner = self.canvas.top_left;
            hashes.add_pixel(corner.x as u32 + x, corner.y as u32 + y, color);
        }
        self.canvas.set(x, y, to_wire(color));
    }

    /// Whether `area` is all above or below the band, as most of a scene is.
    #[inline]
    fn misses(&self, area: &Rectangle) -> bool {
        let (y, top) = (area.top_left.y, self.canvas.top_left.y);
        match y < top {
            true => top.abs_diff(y) >= area.size.height,
            false => y.abs_diff(top) >= self.canvas.size.height,
        }
    }

    #[inline(never)]
    fn fill(&mut self, area: &Rectangle, color: Rgb565) -> Option<()> {
        let area = self.canvas.clip(area)?;
        let place = self.on_screen(&area);
        if let Some(hashes) = &mut self.hashes
            && !self.is_keyed
        {
            hashes.add_fill(&place, color);
        }
        self.canvas.fill(&area, to_wire(color))
    }

    /// Fills `area` from `source`. `copy` fills some slots and returns how many, and `skip` is
    /// called after each row.
    #[inline]
    pub(super) fn fill_from<S>(
        &mut self,
        area: &Clipped,
        mut source: S,
        copy: impl Fn(&mut S, &mut [u16]) -> usize,
        skip: impl Fn(&mut S) -> Option<()>,
    ) -> Option<()> {
        let (left, top) = (self.canvas.top_left.x as u32, self.canvas.top_left.y as u32);
        let mut unkept = [0; PIECE as usize];
        for y in area.y..area.y + area.height {
            let (mut x, right) = (area.x, area.x + area.width);
            while x < right {
                let width = match &self.hashes {
                    Some(hashes) => {
                        (hashes.tile_end(left + x) - left).min(right).min(x + PIECE) - x
                    }
                    None => right - x,
                };
                let slots = match self.canvas.row(x, y, width) {
                    Some(slots) => slots,
                    None => unkept.get_mut(..width as usize)?,
                };
                let count = copy(&mut source, slots);
                if let Some(hashes) = &mut self.hashes
                    && count > 0
                {
                    hashes.add_row(left + x, top + y, slots.get(..count)?);
                }
                if count < slots.len() {
                    return None;
                }
                x += width;
            }
            skip(&mut source)?;
        }
        Some(())
    }
}

impl OriginDimensions for Band<'_> {
    fn size(&self) -> Size {
        self.screen
    }
}

/// Reads what has been drawn so far, to blend with it. It gives `None` outside the band, where
/// drawing has no effect either.
///
/// The search for changes keeps no pixels, so there it gives made-up colours. Blending with those
/// still shows a change of shape or colour. For drawing that uses what it reads in another way, or
/// to save time, use [`Band::draw_keyed`], within which every pixel is real.
impl GetPixel for Band<'_> {
    type Color = Rgb565;

    fn pixel(&self, point: Point) -> Option<Rgb565> {
        let (x, y) = self.canvas.locate(point)?;
        let made_up = || {
            let place = (point.y as u32) << 16 | point.x as u32;
            canvas::color((place.wrapping_mul(0x9E37_79B1) >> 16) as u16)
        };
        Some(self.canvas.get(x, y).unwrap_or_else(made_up))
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
        let mut colors = colors.into_iter();
        if let Some(visible) = self.canvas.clip(area)
            && source::skip(&mut colors, visible.colors_before(area.size.width)).is_some()
        {
            let gap = area.size.width - visible.width;
            self.fill_from(&visible, colors, canvas::copy_colors, |colors| {
                source::skip(colors, gap)
            });
        }
        Ok(())
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        if !self.misses(area) {
            self.fill(area, color);
        }
        Ok(())
    }
}
