use core::{convert::Infallible, fmt};

use embedded_graphics_core::{
    image::GetPixel,
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};

use super::{
    canvas::Canvas,
    damage::{self, Cells, Due},
    seen::{Id, Receiver},
};
use crate::{Bitmap, bitmap::Rgb565BigEndian, plan::screen::Clipped};

/// A new window in pixels' worth of time: six transactions of 2 µs, their bytes and their
/// instructions, against half a microsecond a pixel.
const WINDOW_COST: u16 = 40;

/// A picture in the caller's memory that remembers what was drawn on since the last
/// [`flush`](crate::Display::flush).
///
/// ```
/// # let sim = ili9341_sim::Simulator::new("mi0283qt")?;
/// # let mut buffer = [0; 512];
/// # let bus = ili9341::bus::Spi::new(sim.spi(), sim.dc(), &mut buffer);
/// # let mut display = ili9341::Builder::new(ili9341::panels::Mi0283qt, bus).init(&mut sim.delay())?;
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
///
/// let (mut pixels, mut damage) = ([0; 240 * 320], [0; 320]);
/// let mut frame = ili9341::Framebuffer::new(display.size(), &mut pixels, &mut damage)?;
/// Pixel(Point::new(10, 20), Rgb565::RED).draw(&mut frame)?;
/// display.flush(&mut frame)?;
/// # assert_eq!(sim.glass().pixel(10, 20), [255, 0, 0]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Framebuffer<'a> {
    canvas: Canvas<'a>,
    damage: &'a mut [u32],
    cells: Cells,
    window_cost: u16,
    position: Point,
    sent_to: Id,
}

/// The memory given to [`Framebuffer::new`] is too small for its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct MemoryTooSmall;

impl fmt::Display for MemoryTooSmall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a framebuffer needs a `u16` for each pixel and a `u32` for each row, of under 65,536 each way")
    }
}

impl core::error::Error for MemoryTooSmall {}

impl<'a> Framebuffer<'a> {
    /// A framebuffer of `size`, which may be less than the screen's, all of it due to be sent.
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
        let count = (size.width.max(size.height) <= u16::MAX.into())
            .then(|| usize::try_from(size.width * size.height).ok())
            .flatten();
        let pixels = count
            .and_then(|count| pixels.get_mut(..count))
            .ok_or(MemoryTooSmall)?;
        let damage = damage
            .get_mut(..size.height as usize)
            .ok_or(MemoryTooSmall)?;
        damage.fill(0);
        let mut framebuffer = Self {
            canvas: Canvas {
                pixels,
                size,
                top: 0,
            },
            damage,
            cells: Cells::new(size.width, 0),
            window_cost: WINDOW_COST,
            position: Point::zero(),
            sent_to: Id::default(),
        };
        framebuffer.invalidate();
        Ok(framebuffer)
    }

    /// Sets how many pixels take as long to send as a new window; 40 unless set. A flush sends
    /// gaps of up to that many unchanged pixels. Raise it where transactions are slow, as on Linux.
    #[must_use]
    pub fn with_window_cost(self, pixels: u16) -> Self {
        Self {
            window_cost: pixels,
            ..self
        }
    }

    /// Moves it on the screen, which makes all of it due. It keeps its own coordinates.
    pub fn set_position(&mut self, top_left: Point) {
        self.position = top_left;
        self.invalidate();
    }

    /// Makes all of it due, as after drawing over it on the display.
    pub fn invalidate(&mut self) {
        self.touch(&self.bounding_box());
    }

    /// Starts a flush. All of it is due unless `display` got the last one.
    pub(crate) fn begin(&mut self, display: Receiver<'_>) {
        if !display.follows_framebuffer(Id::of(self.canvas.pixels), &mut self.sent_to) {
            self.invalidate();
        }
    }

    /// Clips `area` and marks it as due.
    #[inline]
    fn touch(&mut self, area: &Rectangle) -> Option<Clipped> {
        let area = self.canvas.clip(area)?;
        let mask = self.cells.covering(area.x, area.width).mask();
        let rows = self
            .damage
            .get_mut(area.y as usize..(area.y + area.height) as usize)?;
        rows.iter_mut().for_each(|row| *row |= mask);
        Some(area)
    }

    /// The next rectangle to send, at or below row `from`.
    pub(crate) fn next_due(&self, from: usize) -> Option<Due> {
        damage::first_rectangle(
            self.damage,
            from,
            u32::from(self.window_cost) >> self.cells.shift,
        )
    }

    /// The pixels of `due` and their place on the screen.
    pub(crate) fn part(&self, due: Due) -> (Point, Bitmap<'_, Rgb565BigEndian>) {
        let (x, width) = self.cells.pixels(due.span);
        let whole = Bitmap::with_size(bytemuck::cast_slice(self.canvas.pixels), self.canvas.size);
        let top_left = Point::new(
            self.position.x.saturating_add(x as i32),
            self.position.y.saturating_add(due.row as i32),
        );
        (
            top_left,
            whole.part(x, due.row as u32, Size::new(width, due.rows as u32)),
        )
    }

    pub(crate) fn mark_sent(&mut self, due: Due) {
        due.clear(self.damage);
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
        let at = self.canvas.clip(&Rectangle::new(point, Size::new(1, 1)))?;
        let pixel = self
            .canvas
            .pixels
            .get((at.y * self.canvas.size.width + at.x) as usize)?;
        Some(RawU16::new(u16::from_be(*pixel)).into())
    }
}

impl DrawTarget for Framebuffer<'_> {
    type Color = Rgb565;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb565>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        for pixel in pixels {
            if let Some((x, y)) = self.canvas.set(pixel)
                && let Some(row) = self.damage.get_mut(y as usize)
            {
                *row |= 1 << (x >> self.cells.shift);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Rgb565>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        if let Some(visible) = self.touch(area) {
            self.canvas
                .fill_from(visible, area.size.width, colors.into_iter());
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: Rgb565) -> Result<(), Infallible> {
        if let Some(visible) = self.touch(area) {
            self.canvas.fill(visible, color);
        }
        Ok(())
    }
}
