//! Sending pictures from the caller's memory.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::{
    Display, Interface,
    hal::IS_ASYNC,
    io,
    pixels::{self, Borrowed, Streamed, Wire},
};
use crate::{
    Bitmap, ColorOn, Error, Orientation, Panel,
    bitmap::{Layout, turned::Turned},
    bus::PixelFormat,
    plan::screen::{Block, Clipped, DOWN},
};

/// Rows narrower than this are quicker to copy to the buffer than to give a transaction each. An
/// awaited transaction takes several times as long as a blocking one.
const NARROW: u32 = if IS_ASYNC { 128 } else { 24 };

/// # Pictures
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Draws the part of `bitmap` that is on the screen.
    ///
    /// A bitmap that is already in the wire format is sent straight from the caller's memory, a row
    /// at a time or all at once. So are native `u16` pixels on a bus with 16-bit frames. Other
    /// formats are converted in the bus's buffer, as are bitmaps with a transparent colour.
    ///
    /// On a bus that sends in the background, a bitmap that fits the bus's two buffers is copied
    /// there, and the call returns while it is still being sent.
    ///
    #[doc = example! {
        "use ili9341::Bitmap;"
        ""
        "let pixels = [0xF800_u16; 16 * 16];"
        "display.blit(Point::new(10, 10), Bitmap::rgb565(&pixels, 16))".await?;
    }]
    #[inline]
    pub async fn blit<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
    ) -> Result<(), Error<I::Error>> {
        match bitmap.runs() {
            Some(_) => self.blit_runs(top_left, bitmap).await,
            None => self.blit_opaque(top_left, bitmap, 0).await,
        }
    }

    /// Like [`blit`](Self::blit), but always copies the pixels to the bus's buffer first.
    ///
    /// Use it for a picture in flash, if the MCU's DMA cannot read flash. It is also faster for a
    /// narrow crop, whose rows then share a transfer.
    #[inline]
    pub async fn blit_copied<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
    ) -> Result<(), Error<I::Error>> {
        if bitmap.runs().is_some() {
            return self.blit_runs(top_left, bitmap).await;
        }
        match self.place(top_left, bitmap) {
            Some((block, visible)) => self.copy(block, visible).await,
            None => Ok(()),
        }
    }

    /// Blits a part of a framebuffer or band that was drawn for the screen in `orientation`.
    #[inline]
    pub(super) async fn blit_part<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
        orientation: Orientation,
    ) -> Result<(), Error<I::Error>> {
        if orientation == Orientation::default() {
            return self.blit_opaque(top_left, bitmap, NARROW).await;
        }
        match Turned::new(top_left, bitmap, orientation, self.screen.size) {
            Some((area, pixels)) => {
                self.write(self.screen.block(area), Streamed::new(pixels))
                    .await
            }
            None => Ok(()),
        }
    }

    /// Separate rows of under `narrow` pixels are copied.
    async fn blit_opaque<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
        narrow: u32,
    ) -> Result<(), Error<I::Error>> {
        let Some((block, visible)) = self.place(top_left, bitmap) else {
            return Ok(());
        };
        let interface = &mut self.bus.interface;
        let as_words = L::IS_WORDS && C::FORMAT == PixelFormat::Rgb565 && interface.takes_words();
        let as_bytes = L::WIRE == Some(C::FORMAT) && !Self::PAIRED;
        let bytes = block.width * block.height * Self::PIXEL_SIZE as u32;
        let is_short = pixels::spare::<Self, I>(interface, self.bus.payload)
            .is_some_and(|spare| bytes / 2 <= spare.len() as u32);
        let is_narrow = block.width < narrow && !visible.is_contiguous();
        if (as_words || as_bytes) && !is_short && !is_narrow {
            let rows = Borrowed(visible.rows());
            self.write(block, rows).await
        } else {
            self.copy(block, visible).await
        }
    }

    async fn blit_runs<L: Layout>(
        &mut self,
        top_left: Point,
        bitmap: Bitmap<'_, L>,
    ) -> Result<(), Error<I::Error>> {
        if let Some((whole, visible)) = self.place(top_left, bitmap)
            && let Some(runs) = visible.runs()
        {
            for run in runs {
                let block = Block {
                    at: whole.at + run.y * DOWN + run.x,
                    width: run.size.width,
                    height: run.size.height,
                };
                self.copy(block, visible.part(run.x, run.y, run.size))
                    .await?;
            }
        }
        Ok(())
    }

    async fn copy<L: Layout>(
        &mut self,
        block: Block,
        bitmap: Bitmap<'_, L>,
    ) -> Result<(), Error<I::Error>> {
        let rows = Streamed::new(bitmap.rows());
        self.write(block, rows).await
    }

    #[inline]
    fn place<'b, L: Layout>(
        &self,
        top_left: Point,
        bitmap: Bitmap<'b, L>,
    ) -> Option<(Block, Bitmap<'b, L>)> {
        let visible = Clipped::new(&Rectangle::new(top_left, bitmap.size()), self.screen.size)?;
        Some((self.screen.block(visible), bitmap.cut(&visible)))
    }
}
