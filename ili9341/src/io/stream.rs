//! Setting the address window and writing pixels into it.

use ili9341_regs::{
    display::DisplayChip,
    mipi_dcs::{ColumnAddress, MemoryWrite, PageAddress},
};

use super::{Display, Interface, io};
use crate::{
    ColorOn, Panel,
    bus::{PixelFormat, sealed::Link},
    plan::{
        screen::{Address, Block},
        source::Source,
        state::Known,
        window::{self, Columns},
    },
};

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    pub(in super::super) const PIXEL_SIZE: usize = C::FORMAT.staged_size();

    /// Whether it takes two pixels to fill whole words.
    pub(in super::super) const PAIRED: bool = matches!(
        (C::FORMAT, I::Link::LINES),
        (PixelFormat::Rgb111, _) | (PixelFormat::Rgb666, 16)
    );

    /// The bytes of buffer for the fewest pixels that can be sent: one, or a pair.
    pub(super) const GROUP_SIZE: usize = Self::PIXEL_SIZE * if Self::PAIRED { 2 } else { 1 };

    /// Starts a memory write to `block`, and marks the window cache invalid. Call
    /// [`end_write`](Self::end_write) once its pixels are sent.
    #[inline(always)]
    pub(in super::super) async fn begin_write(&mut self, block: Block) -> Result<(), I::Error> {
        match self.prepare_write(block).await? {
            Some(opcode) => self.bus.interface.command(opcode).await,
            None => Ok(()),
        }
    }

    /// Sets the window for `block`, and returns the command that starts the write, if it needs one.
    /// The caller sends it, so that returning overlaps with the window's last parameters.
    #[inline(always)]
    pub(super) async fn prepare_write(&mut self, block: Block) -> Result<Option<u8>, I::Error> {
        let restarts = self.set_window(block.at, block.width, block.height).await?;
        Ok(restarts.then_some(MemoryWrite::OPCODE))
    }

    /// Returns `false` if the previous memory write can continue, with no new command. It takes the
    /// block's fields one by one, so that they are passed in registers.
    #[inline(never)]
    async fn set_window(&mut self, at: Address, width: u32, height: u32) -> Result<bool, I::Error> {
        // In 3-bit colour the padding byte after a dropped write is two whole pixels, which an
        // exact window keeps in the block.
        if P::Chip::WHOLE_WINDOWS || C::FORMAT == PixelFormat::Rgb111 {
            self.set_exact_window(Block { at, width, height }).await?;
            return Ok(true);
        }
        if self.known != Known::Window {
            self.restore_addressing().await?;
        }
        self.known = Known::Mode;
        let interface = &mut self.bus.interface;
        match self
            .window
            .update_columns(Block { at, width, height }, &self.screen)
        {
            Columns::Continue => return Ok(false),
            Columns::Unchanged => {}
            Columns::Changed => {
                let columns = self.window.take_columns();
                interface
                    .command_with(ColumnAddress::OPCODE, columns)
                    .await?;
            }
        }
        if self.window.update_pages(at) {
            let pages = self.window.take_pages();
            interface.command_with(PageAddress::OPCODE, pages).await?;
        }
        Ok(true)
    }

    /// Marks the window cache valid again.
    #[inline(always)]
    pub(in super::super) fn end_write(&mut self) {
        self.known = Known::Window;
    }

    /// Sends wire bytes from the caller's memory into an open block.
    #[inline(always)]
    pub(in super::super) async fn send_pixels(&mut self, bytes: &[u8]) -> Result<(), I::Error> {
        for piece in bytes.chunks(self.bus.payload.max(1)) {
            self.bus.interface.pixels(C::FORMAT, piece).await?;
        }
        Ok(())
    }

    /// Sends native RGB565 pixels from the caller's memory into an open block.
    #[inline(always)]
    pub(super) async fn send_words(&mut self, pixels: &[u16]) -> Result<(), I::Error> {
        for piece in pixels.chunks((self.bus.payload / 2).max(1)) {
            self.bus.interface.pixel_words(piece).await?;
        }
        Ok(())
    }

    /// Sets a window of exactly `block`, and empties the window cache.
    pub(super) async fn set_exact_window(&mut self, block: Block) -> Result<(), I::Error> {
        self.restore_addressing().await?;
        let (columns, pages) = window::exactly(block);
        self.known.forget_window();
        // Not through the buffer, which may hold the block's pixels.
        let interface = &mut self.bus.interface;
        interface.command(ColumnAddress::OPCODE).await?;
        interface.parameters(&columns.to_bytes()).await?;
        interface.command(PageAddress::OPCODE).await?;
        interface.parameters(&pages.to_bytes()).await
    }

    /// Sends the first `length` bytes of the buffer, which come after `before` bytes of `block`.
    /// Only a block's last call may hold an odd number of pixels.
    #[inline(always)]
    pub(super) async fn write_pixels(
        &mut self,
        block: Block,
        before: u32,
        length: usize,
    ) -> Result<(), I::Error> {
        let whole = if Self::PAIRED {
            length - length % Self::GROUP_SIZE
        } else {
            length
        };
        if let Some(staged @ [_, ..]) = self.bus.buffer.get_mut(..whole) {
            self.bus
                .interface
                .pixels(C::FORMAT, C::FORMAT.pack(staged))
                .await?;
        }
        if whole < length {
            self.write_pixel(
                block.address_after((before + whole as u32) / Self::PIXEL_SIZE as u32),
                whole,
            )
            .await?;
        }
        Ok(())
    }

    /// Sends the pixel at `offset` in the buffer twice, to a window of one pixel. Some formats can
    /// only send pairs. The chip wraps or drops the second copy, so no neighbour changes.
    pub(super) async fn write_pixel(&mut self, at: Address, offset: usize) -> Result<(), I::Error> {
        let mut pair = [0; 6];
        let pixel = self.bus.buffer.iter().skip(offset).take(Self::PIXEL_SIZE);
        pair.iter_mut()
            .zip(pixel.cycle())
            .for_each(|(slot, byte)| *slot = *byte);
        self.set_exact_window(Block {
            at,
            width: 1,
            height: 1,
        })
        .await?;
        self.bus.interface.command(MemoryWrite::OPCODE).await?;
        self.bus
            .interface
            .pixels(C::FORMAT, C::FORMAT.pack(&mut pair[..Self::GROUP_SIZE]))
            .await
    }

    /// The whole pixels of the back end's spare buffer that fit a transfer, if there are any.
    #[inline(always)]
    fn spare(interface: &mut I, payload: usize) -> Option<&mut [u8]> {
        let spare = interface.spare_buffer().filter(|_| !Self::PAIRED)?;
        let length = payload.min(spare.len() - spare.len() % Self::PIXEL_SIZE);
        spare.get_mut(..length).filter(|spare| !spare.is_empty())
    }

    /// Fills `block` from `source`, until either ends.
    #[inline(always)]
    pub(super) async fn stream(
        &mut self,
        block: Block,
        mut source: impl Source,
    ) -> Result<(), I::Error> {
        // A spare buffer is filled before the window is opened, while earlier pixels are still
        // being sent.
        let mut is_open = Self::spare(&mut self.bus.interface, self.bus.payload).is_none();
        if is_open {
            self.begin_write(block).await?;
        }
        let mut sent = 0;
        loop {
            let spare = Self::spare(&mut self.bus.interface, self.bus.payload);
            let is_spare = spare.is_some();
            let buffer = spare.unwrap_or(self.bus.buffer);
            let (room, length) = (buffer.len(), source.stage(C::FORMAT, buffer));
            if !core::mem::replace(&mut is_open, true) {
                self.begin_write(block).await?;
            }
            if !is_spare {
                self.write_pixels(block, sent, length).await?;
            } else if length > 0 {
                self.bus
                    .interface
                    .send_spare_buffer(C::FORMAT, length)
                    .await?;
            }
            sent += length as u32;
            if length < room {
                break;
            }
        }
        if sent < block.width * block.height * Self::PIXEL_SIZE as u32 {
            self.window.lose_cursor();
        }
        self.end_write();
        Ok(())
    }
}
