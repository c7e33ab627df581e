//! The band renderer's memory, and the state that it keeps between frames.

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use super::{
    frame::{Frame, Start},
    layout::Layout,
    seen::{Id, Receiver},
};
use crate::bus::PixelFormat;

/// Flicker-free drawing in a few KiB, for MCUs with no room for a frame.
///
/// [`render`](crate::Display::render) divides the screen into tiles (32 x 15 pixels with 8 KiB of
/// memory). It calls your drawing code once to find the tiles that changed, by a 32-bit hash of the
/// draw calls that touch each. Then it calls the code again for each band of rows that has a
/// changed tile, and sends those tiles.
///
/// A changed tile keeps its hash, and so stays stale, about once in 2³² changes. Where that is
/// too often, or after drawing on the display in another way, call
/// [`invalidate`](Self::invalidate). That is not needed after a new orientation, an init or a failed
/// render, nor on changing to another display or other `Bands`.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
/// use ili9341::{Bands, Display, Error, bus::*, panels::GenericIli9341};
///
/// fn roll<I: Interface<Link = link::Serial>>(
///     display: &mut Display<GenericIli9341, I>,
/// ) -> Result<(), Error<I::Error>> {
///     let mut memory = [0; 2048]; // 8 KiB
///     let mut bands = Bands::new(&mut memory);
///     for x in 0..100 {
///         let ball = Circle::new(Point::new(x, 50), 30).into_styled(PrimitiveStyle::with_fill(Rgb565::RED));
///         display.render(&mut bands, |band| ball.draw(band))?;
///     }
///     Ok(())
/// }
/// ```
#[derive(Debug)]
pub struct Bands<'a> {
    memory: &'a mut [u32],
    background: Rgb565,
    /// The layout of the stored hashes; `None` if they do not match the screen.
    shown: Option<Layout>,
    sent_to: Id,
}

impl<'a> Bands<'a> {
    /// Keeps the bands and their hashes in `memory`, which needs room for a row of pixels and a
    /// word for each row; 8 KiB is a good size. More memory means fewer bands, and so less drawing.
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

    /// Starts a frame on `display`. With `overlapped`, the frame has two buffers, each with room
    /// for a band in that format.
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
        Frame::start(self.memory, layout, &mut self.shown, self.background)
    }
}
