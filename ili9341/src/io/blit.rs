//! Sending pictures from the caller's memory.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::{Display, Interface, io};
use crate::{
    Bitmap, ColorOn, Error, Panel,
    bitmap::Layout,
    bus::PixelFormat,
    plan::screen::{Block, Clipped},
};

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Draws the part of `bitmap` that is on the screen.
    ///
    /// A bitmap that is already in the wire format is sent straight from the caller's memory, a row
    /// at a time or all at once. So are native `u16` pixels on a bus with 16-bit frames. Other
    /// formats are converted in the bus's buffer.
    pub async fn blit<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
    ) -> Result<(), Error<I::Error>> {
        let as_words =
            L::IS_WORDS && C::FORMAT == PixelFormat::Rgb565 && self.bus.interface.takes_words();
        if !as_words && (L::WIRE != Some(C::FORMAT) || Self::PAIRED) {
            return self.blit_copied(top_left, bitmap).await;
        }
        let Some((block, visible)) = self.place(top_left, bitmap) else {
            return Ok(());
        };
        self.begin_write(block).await.map_err(Error::Bus)?;
        let mut rows = visible.rows();
        while let Some(row) = rows.next(usize::MAX) {
            match bytemuck::try_cast_slice(row) {
                Ok(words) if as_words => self.send_words(words).await,
                _ => self.send_pixels(bytemuck::cast_slice(row)).await,
            }
            .map_err(Error::Bus)?;
        }
        self.end_write();
        Ok(())
    }

    /// Like [`blit`](Self::blit), but always through the buffer: for pictures in flash that the
    /// MCU's DMA cannot read, and for narrow ones, whose rows then share a transfer.
    pub async fn blit_copied<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
    ) -> Result<(), Error<I::Error>> {
        match self.place(top_left, bitmap) {
            Some((block, visible)) => self.stream(block, visible.rows()).await.map_err(Error::Bus),
            None => Ok(()),
        }
    }

    #[inline]
    fn place<'b, L: Layout>(
        &self,
        top_left: Point,
        bitmap: Bitmap<'b, L>,
    ) -> Option<(Block, Bitmap<'b, L>)> {
        let visible = Clipped::new(&Rectangle::new(top_left, bitmap.size()), self.screen.size)?;
        let size = Size::new(visible.width, visible.height);
        Some((
            self.screen.block(visible),
            bitmap.part(visible.cut_left, visible.cut_top, size),
        ))
    }
}
