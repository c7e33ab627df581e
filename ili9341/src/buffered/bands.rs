//! The band renderer's memory, and the state that it keeps between frames.

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use super::{
    frame::Frame,
    layout::Layout,
    pace::Pace,
    seen::{Id, Receiver},
};
use crate::{Orientation, bitmap::turned, bus::PixelFormat};

/// Flicker-free drawing in a few KiB, for MCUs with no room for a frame.
///
/// [`render`](crate::Display::render) divides the screen into tiles (32 x 15 pixels with 8 KiB of
/// memory). It calls your drawing code once to find the tiles that changed, by a 32-bit hash of the
/// draw calls that touch each. Then it calls the code again for each *band*, a rectangle of
/// changed tiles that fits the memory, and sends those tiles.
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
    state: State,
    sent_to: Id,
}

/// What a frame passes on to the next.
#[derive(Debug)]
pub(super) struct State {
    pub(super) background: Rgb565,
    pub(super) orientation: Orientation,
    /// The layout of the stored hashes; `None` if they do not match the screen.
    pub(super) shown: Option<Layout>,
    pub(super) pace: Pace,
}

impl<'a> Bands<'a> {
    /// Keeps the bands and their hashes in `memory`, which needs room for a row of pixels (two
    /// on a chip that only takes even windows) and a word for each row; 8 KiB is a good size. More
    /// memory means fewer bands, and so less drawing.
    pub fn new(memory: &'a mut [u32]) -> Self {
        Self {
            memory,
            state: State {
                background: Rgb565::BLACK,
                orientation: Orientation::default(),
                shown: None,
                pace: Pace::NEW,
            },
            sent_to: Id::default(),
        }
    }

    /// Sets the colour that each band starts with; black unless set.
    #[must_use]
    pub fn with_background(mut self, background: Rgb565) -> Self {
        self.state.background = background;
        self
    }

    /// Turns each band as it is sent, as
    /// [`Framebuffer::set_orientation`](crate::Framebuffer::set_orientation) does, so the next
    /// render sends every tile. No band is then drawn while another is sent.
    pub fn set_orientation(&mut self, orientation: impl Into<Orientation>) {
        self.state.orientation = orientation.into();
        self.invalidate();
    }

    /// Makes the next render send every tile.
    pub fn invalidate(&mut self) {
        self.state.shown = None;
    }

    /// Starts a frame on `display`, and returns it with the memory for its pixels. Bands start and
    /// end on multiples of `step`. `overlapped` is the format in which one is sent while the next
    /// is drawn.
    pub(crate) fn begin(
        &mut self,
        screen: Size,
        step: u32,
        display: Receiver<'_>,
        overlapped: Option<PixelFormat>,
    ) -> Option<(Frame<'_>, &mut [u32])> {
        let orientation = self.state.orientation;
        let overlapped = overlapped.filter(|_| orientation == Orientation::default());
        let screen = turned::size_in(orientation, screen);
        let slices = overlapped.map_or(1, |format| format.staged_size() as u32);
        let layout = Layout::fit(screen, self.memory.len(), slices, step)?;
        if !display.follows_bands(Id::of(self.memory), &mut self.sent_to) {
            self.invalidate();
        }
        let (hashes, buffer) = self.memory.split_at_mut_checked(layout.hash_words)?;
        let frame = Frame::new(layout, hashes, buffer.len(), &mut self.state, overlapped);
        Some((frame, buffer))
    }
}
