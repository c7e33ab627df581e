//! A whole picture in RGB565.

use core::convert::Infallible;

use embedded_graphics_core::{
    image::GetPixel, pixelcolor::Rgb565, prelude::*, primitives::Rectangle,
};

use super::{
    canvas::{self, Canvas, to_wire},
    tracker::{MemoryTooSmall, Tracker},
};
use crate::{
    Bitmap, Orientation,
    bitmap::{Layout, Rgb565BigEndian},
    plan::{screen::Clipped, source},
};

/// A picture in the caller's memory that remembers what was drawn on since the last
/// [`flush`](crate::Display::flush).
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
///
/// let (mut pixels, mut damage) = ([0; 240 * 320], [0; 320]);
/// let mut frame = ili9341::Framebuffer::new(Size::new(240, 320), &mut pixels, &mut damage).unwrap();
/// let Ok(()) = Pixel(Point::new(10, 20), Rgb565::RED).draw(&mut frame);
/// ```
#[derive(Debug)]
pub struct Framebuffer<'a> {
    pub(super) canvas: Canvas<'a>,
    tracker: Tracker<'a>,
}

impl<'a> Framebuffer<'a> {
    /// A framebuffer of `size`, which may be smaller than the screen. The first flush sends every
    /// pixel.
    ///
    /// `pixels` holds RGB565 with the high byte first in memory, and is not cleared.
    ///
    /// # Errors
    ///
    /// [`MemoryTooSmall`] unless `pixels` has an entry for each pixel and `damage` for each row.
    pub fn new(
        size: Size,
        pixels: &'a mut [u16],
        damage: &'a mut [u32],
    ) -> Result<Self, MemoryTooSmall> {
        let tracker = Tracker::new(size, damage)?;
        let count = usize::try_from(size.width * size.height).ok();
        let pixels = count.and_then(|count| pixels.get_mut(..count));
        let canvas = Canvas::new(pixels.ok_or(MemoryTooSmall)?, Point::zero(), size);
        Ok(Self { canvas, tracker })
    }

    /// Sets the cost of a new address window, as the number of pixels that take as long to send.
    /// The default is 40. A flush sends gaps of up to that many unchanged pixels. Raise it where
    /// transactions are slow, as on Linux.
    #[must_use]
    pub fn with_window_cost(mut self, pixels: u16) -> Self {
        self.tracker.window_cost = pixels;
        self
    }

    /// Moves the framebuffer on the screen, so the next flush sends every pixel. Drawing
    /// coordinates stay relative to the framebuffer.
    pub fn set_position(&mut self, top_left: Point) {
        self.tracker.set_position(top_left);
    }

    /// Turns the picture as it is sent, so the next flush sends every pixel. The position is then
    /// one on the turned screen.
    ///
    /// This gives a landscape picture on a chip that cannot exchange its axes. On any chip, it
    /// gives one that is written in the direction of the refresh, and so need not tear. Leave the
    /// display itself unturned, and give the touch driver this orientation. Each pixel is copied
    /// to the bus's buffer, which takes time.
    ///
    /// ```
    /// use embedded_graphics::prelude::*;
    /// use ili9341::{Framebuffer, Rotation};
    ///
    /// // For a display of 240 x 320 in portrait.
    /// let (mut pixels, mut damage) = ([0; 320 * 240], [0; 240]);
    /// let mut frame = Framebuffer::new(Size::new(320, 240), &mut pixels, &mut damage).unwrap();
    /// frame.set_orientation(Rotation::Deg90);
    /// ```
    pub fn set_orientation(&mut self, orientation: impl Into<Orientation>) {
        self.tracker.set_orientation(orientation.into());
    }

    /// Makes the next flush send every pixel. Call it after drawing directly on that part of the
    /// display.
    pub fn invalidate(&mut self) {
        self.tracker.mark_all();
    }

    /// Draws the part of `bitmap` that is in the framebuffer.
    pub fn blit<L: Layout>(&mut self, top_left: Point, bitmap: Bitmap<'_, L>) {
        if let Some(visible) = self.mark(&Rectangle::new(top_left, bitmap.size())) {
            bitmap.each_opaque(visible, |place, part| {
                let mut rows = part.rows();
                self.canvas.each_row(place, |row| {
                    canvas::copy_staged(&mut rows, row);
                    Some(())
                });
            });
        }
    }

    /// The picture, to blit as a sprite on a display, a band or another framebuffer.
    ///
    /// ```
    /// use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
    /// use ili9341::Framebuffer;
    ///
    /// let (mut pixels, mut damage) = ([0; 8 * 8], [0; 8]);
    /// let mut sprite = Framebuffer::new(Size::new(8, 8), &mut pixels, &mut damage).unwrap();
    /// let Ok(()) = Pixel(Point::new(1, 1), Rgb565::RED).draw(&mut sprite);
    ///
    /// let (mut pixels, mut damage) = ([0xFFFF; 64 * 64], [0; 64]);
    /// let mut frame = Framebuffer::new(Size::new(64, 64), &mut pixels, &mut damage).unwrap();
    /// frame.blit(Point::new(20, 30), sprite.as_bitmap().with_transparent(Rgb565::BLACK));
    /// assert_eq!(frame.pixel(Point::new(20, 30)), Some(Rgb565::WHITE));
    /// assert_eq!(frame.pixel(Point::new(21, 31)), Some(Rgb565::RED));
    /// ```
    pub fn as_bitmap(&self) -> Bitmap<'_, Rgb565BigEndian> {
        Bitmap::with_size(bytemuck::cast_slice(self.canvas.pixels), self.canvas.size)
    }

    /// Clips `area` and marks it dirty.
    #[inline]
    pub(super) fn mark(&mut self, area: &Rectangle) -> Option<Clipped> {
        Clipped::new(area, self.canvas.size).inspect(|area| self.tracker.mark(area))
    }

    pub(crate) fn parts(&mut self) -> (Bitmap<'_, Rgb565BigEndian>, &mut Tracker<'a>) {
        let bytes = bytemuck::cast_slice(self.canvas.pixels);
        (
            Bitmap::with_size(bytes, self.canvas.size),
            &mut self.tracker,
        )
    }
}

impl OriginDimensions for Framebuffer<'_> {
    fn size(&self) -> Size {
        self.canvas.size
    }
}

impl GetPixel for Framebuffer<'_> {
    type Color = Rgb565;

    fn pixel(&self, point: Point) -> Option<Rgb565> {
        let (x, y) = self.canvas.locate(point)?;
        self.canvas.get(x, y)
    }
}

impl DrawTarget for Framebuffer<'_> {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = self.canvas.locate(point) {
                self.canvas.set(x, y, to_wire(color));
                self.tracker.mark_pixel(x, y);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        if let Some(visible) = self.mark(area) {
            let mut colors = colors.into_iter();
            let (mut gap, width) = (visible.colors_before(area.size.width), area.size.width);
            self.canvas.each_row(&visible, |row| {
                source::skip(
                    &mut colors,
                    core::mem::replace(&mut gap, width - visible.width),
                )?;
                (canvas::copy_colors(&mut colors, row) == row.len()).then_some(())
            });
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        if let Some(visible) = self.mark(area) {
            self.canvas.fill(&visible, to_wire(color));
        }
        Ok(())
    }
}
