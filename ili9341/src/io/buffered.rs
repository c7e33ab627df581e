//! Sending what was drawn in memory.

use core::convert::Infallible;

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*};

use super::{Display, Interface, io};
use crate::{
    Band, Bands, Bitmap, ColorOn, Error, Framebuffer, PaletteFramebuffer, PaletteIndex, Panel,
    bitmap::Layout, buffered::Tracker,
};

/// Rows narrower than this are copied to the buffer, which is quicker than a transaction for each.
const NARROW: u32 = 24;

#[io(AFIT)]
impl<P: Panel, I: Interface, R> Display<'_, P, I, R>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    /// Sends what has been drawn on `framebuffer` since it was last sent. After a failure, the
    /// next flush sends the rest.
    ///
    /// It sends every pixel if the last flush went to another display, or came before an init or a
    /// new orientation. A display keeps track of four framebuffers; if more take turns, every flush
    /// sends all pixels.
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
        tracker.begin(self.as_receiver());
        let mut row = 0;
        while let Some(dirty) = tracker.next_dirty(row) {
            let (top_left, bitmap) = tracker.part(dirty, pixels);
            self.blit_or_copy(top_left, bitmap).await?;
            tracker.mark_sent(dirty);
            row = dirty.row;
        }
        Ok(())
    }

    /// Calls `draw` to find the tiles that changed, then once for each band that has one, and sends
    /// those tiles. `draw` must draw the same whole scene each time.
    ///
    /// # Errors
    ///
    /// [`Error::SizeMismatch`] if the memory of `bands` cannot hold a row and the hashes.
    pub async fn render(
        &mut self,
        bands: &mut Bands<'_>,
        mut draw: impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Result<(), Error<I::Error>> {
        let (mut frame, [buffer, _]) = bands
            .begin(self.screen.size, self.as_receiver(), None)
            .ok_or(Error::SizeMismatch)?;
        while let Some(changes) = frame.draw_next(buffer, &mut draw) {
            for part in changes {
                self.blit_or_copy(part.top_left, part.bitmap(buffer))
                    .await?;
            }
        }
        frame.finish();
        Ok(())
    }

    /// Blits `bitmap`, through the buffer if its rows are narrow.
    pub(in super::super) async fn blit_or_copy<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
    ) -> Result<(), Error<I::Error>> {
        let Size { width, height } = bitmap.size();
        if width < NARROW && height > 1 {
            self.blit_copied(top_left, bitmap).await
        } else {
            self.blit(top_left, bitmap).await
        }
    }
}
