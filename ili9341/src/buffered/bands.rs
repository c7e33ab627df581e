use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

use super::{
    canvas::{Canvas, wire},
    frame::{Frame, Layout, Start},
    seen::{Id, Receiver},
};
use crate::bus::PixelFormat;

/// Flicker-free drawing in a few KiB, for MCUs with no room for a frame.
///
/// [`render`](crate::Display::render) has the application draw its whole scene once for each
/// band of rows that fits the memory. It keeps a 32-bit hash of each tile (16 x 14 pixels in 8 KiB)
/// and sends only the tiles whose hash changed.
///
/// A changed tile keeps its hash, and so stays stale, about once in 2³² changes. Where that is
/// too often, or after drawing on the display in another way, call
/// [`invalidate`](Self::invalidate). That is not needed after a new orientation, an init or a failed
/// render, nor on changing to another display or other `Bands`.
///
/// ```
/// # let sim = ili9341_sim::Simulator::new("mi0283qt")?;
/// # let mut buffer = [0; 512];
/// # let bus = ili9341::bus::Spi::new(sim.spi(), sim.dc(), &mut buffer);
/// # let mut display = ili9341::Builder::new(ili9341::panels::Mi0283qt, bus).init(&mut sim.delay())?;
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
///
/// let mut memory = [0; 2048]; // 8 KiB
/// let mut bands = ili9341::Bands::new(&mut memory);
/// for x in 0..3 {
///     let ball = Circle::new(Point::new(x, 50), 30).into_styled(PrimitiveStyle::with_fill(Rgb565::RED));
///     display.render(&mut bands, |band| ball.draw(band))?;
/// }
/// # assert_eq!(sim.glass().pixel(17, 65), [255, 0, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Bands<'a> {
    memory: &'a mut [u32],
    background: Rgb565,
    /// What the hashes describe, if they match the screen.
    shown: Option<Layout>,
    sent_to: Id,
}

impl<'a> Bands<'a> {
    /// Bands and their hashes in `memory`. It needs room for a row of pixels and a word for each
    /// row; 8 KiB is a good size. More memory means fewer bands, and so less drawing.
    pub fn new(memory: &'a mut [u32]) -> Self {
        Self {
            memory,
            background: Rgb565::BLACK,
            shown: None,
            sent_to: Id::default(),
        }
    }

    /// Sets the colour that each band starts with; black unless set.
    #[must_use]
    pub fn with_background(self, background: Rgb565) -> Self {
        Self { background, ..self }
    }

    /// Makes the next render send every tile.
    pub fn invalidate(&mut self) {
        self.shown = None;
    }

    /// Starts a frame on `display`. With `overlapped`, it has two buffers, each with room for a
    /// band in that format.
    pub(crate) fn begin(
        &mut self,
        screen: Size,
        display: Receiver<'_>,
        overlapped: Option<PixelFormat>,
    ) -> Option<Start<'_>> {
        let layout = Layout::fit(screen, self.memory.len(), overlapped)?;
        if !display.follows_bands(Id::of(self.memory), &mut self.sent_to) {
            self.invalidate();
        }
        Frame::start(self.memory, layout, &mut self.shown, wire(self.background))
    }
}

/// The whole screen as a draw target, of which only some rows are kept.
#[derive(Debug)]
pub struct Band<'a> {
    pub(super) canvas: Canvas<'a>,
    pub(super) screen: Size,
}

impl Band<'_> {
    /// The rows that are kept. Skipping what lies outside them saves time.
    pub fn area(&self) -> Rectangle {
        Rectangle::new(Point::new(0, self.canvas.top), self.canvas.size)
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
        for pixel in pixels {
            self.canvas.set(pixel);
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        if let Some(visible) = self.canvas.clip(area) {
            self.canvas
                .fill_from(visible, area.size.width, colors.into_iter());
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        if let Some(visible) = self.canvas.clip(area) {
            self.canvas.fill(visible, color);
        }
        Ok(())
    }
}
