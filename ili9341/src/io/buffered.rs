//! Sending framebuffers.

use embedded_graphics_core::pixelcolor::Rgb565;

use super::{Display, Interface, io};
use crate::{
    Bitmap, ColorOn, Error, Framebuffer, PaletteFramebuffer, PaletteIndex, Panel,
    bitmap::Layout,
    buffered::{
        Tracker,
        seen::{Receiver, Seen},
    },
};

/// # Framebuffers
#[io(AFIT)]
impl<P: Panel, I: Interface, R> Display<'_, P, I, R>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    /// Sends what has been drawn on `framebuffer` since it was last sent.
    ///
    /// After a failure, the next flush sends the rest. On a bus that sends in the background, it
    /// sends every pixel.
    ///
    /// It also sends every pixel if the last flush went to another display, or came before an init
    /// or a new orientation. A display keeps track of four framebuffers; if more take turns, every
    /// flush sends all pixels.
    ///
    #[doc = example! {
        "use ili9341::Framebuffer;"
        ""
        "let (mut pixels, mut damage) = ([0; 100 * 50], [0; 50]);"
        "let mut frame = Framebuffer::new(Size::new(100, 50), &mut pixels, &mut damage)?;"
        "let ball = Circle::new(Point::new(10, 10), 30);"
        "ball.into_styled(PrimitiveStyle::with_fill(Rgb565::RED)).draw(&mut frame)?;"
        "display.flush(&mut frame)".await?;
    }]
    ///
    /// # Errors
    ///
    /// [`Error::Unaligned`] if the chip only takes even windows, and an edge of the framebuffer is
    /// odd.
    pub async fn flush(
        &mut self,
        framebuffer: &mut Framebuffer<'_>,
    ) -> Result<(), Error<I::Error>> {
        let (pixels, tracker) = framebuffer.parts();
        self.send_dirty(pixels, tracker).await
    }

    /// Like [`flush`](Self::flush), for a framebuffer of palette indices.
    pub async fn flush_palette<C: PaletteIndex>(
        &mut self,
        framebuffer: &mut PaletteFramebuffer<'_, C>,
    ) -> Result<(), Error<I::Error>> {
        let (pixels, tracker) = framebuffer.parts();
        self.send_dirty(pixels, tracker).await
    }

    #[inline]
    async fn send_dirty<L: Layout>(
        &mut self,
        pixels: Bitmap<'_, L>,
        tracker: &mut Tracker<'_>,
    ) -> Result<(), Error<I::Error>> {
        tracker.begin(self.begin_update());
        let mut row = 0;
        while let Some(dirty) = tracker.next_dirty(row) {
            let (top_left, bitmap) = tracker.part(dirty, Self::WINDOW_STEP, pixels);
            self.blit_part(top_left, bitmap, tracker.orientation())
                .await?;
            tracker.mark_sent(dirty);
            row = dirty.row;
        }
        self.end_update().await
    }

    /// Starts a flush or a frame. A late error does not say which pixels were lost, so everything
    /// is sent if the update before did not reach [`end_update`](Self::end_update).
    #[inline]
    pub(super) fn begin_update(&mut self) -> Receiver<'_> {
        let can_fail = size_of::<Result<(), I::Error>>() > 0;
        let fails_late = can_fail && self.bus.interface.spare_buffer().is_some();
        let receiver = self.as_receiver();
        if receiver.seen.in_doubt {
            *receiver.seen = Seen::default();
        }
        receiver.seen.in_doubt = fails_late;
        receiver
    }

    /// On a bus whose errors come late, waits to learn that all has arrived.
    #[inline]
    pub(super) async fn end_update(&mut self) -> Result<(), Error<I::Error>> {
        if self.as_receiver().seen.in_doubt {
            self.finish().await?;
            self.as_receiver().seen.in_doubt = false;
        }
        Ok(())
    }
}
