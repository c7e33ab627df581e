//! The one path by which pixels reach the chip: set the window, send them, and record where the
//! write stopped.

use ili9341_regs::{
    display::DisplayChip,
    mipi_dcs::{ColumnAddress, MemoryWrite, PageAddress},
};

use super::{
    Display, Interface, io,
    pixels::{Pixels, Wire},
};
use crate::{
    ColorOn, Error, Panel,
    bus::{PixelFormat, sealed::Link},
    plan::{
        chip,
        screen::{Address, Block},
        state::Known,
        window::{self, Columns},
    },
};

impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Wire for Display<'_, P, I, R, C> {
    const FORMAT: PixelFormat = C::FORMAT;
    const PAIRED: bool = matches!(
        (C::FORMAT, I::Link::LINES),
        (PixelFormat::Rgb111, _) | (PixelFormat::Rgb666, 16)
    );
}

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    const COLUMN_ADDRESS: u8 = chip::own::<P::Chip>(ColumnAddress::OPCODE);
    const PAGE_ADDRESS: u8 = chip::own::<P::Chip>(PageAddress::OPCODE);
    pub(super) const MEMORY_WRITE: u8 = chip::own::<P::Chip>(MemoryWrite::OPCODE);

    /// What a window's position and size must be multiples of.
    pub(super) const WINDOW_STEP: u32 = if P::Chip::EVEN_WINDOWS { 2 } else { 1 };

    /// The bytes of buffer for the fewest pixels that can be sent: one, or a pair.
    pub(super) const GROUP_SIZE: usize = Self::PIXEL_SIZE * if Self::PAIRED { 2 } else { 1 };

    /// Fills `block` from `pixels`, until either ends, if the chip can address it.
    #[inline]
    pub(super) async fn write(
        &mut self,
        block: Block,
        pixels: impl Pixels,
    ) -> Result<(), Error<I::Error>> {
        if P::Chip::EVEN_WINDOWS && !block.is_even() {
            return Err(Error::Unaligned);
        }
        self.write_any(block, pixels).await.map_err(Error::Bus)
    }

    /// The window cache is invalid meanwhile, so a failure or a dropped future needs no clean-up.
    #[inline]
    pub(super) async fn write_any(
        &mut self,
        block: Block,
        mut pixels: impl Pixels,
    ) -> Result<(), I::Error> {
        let count = block.width * block.height;
        let mut is_open = false;
        let end = loop {
            // Before the window is set, since earlier pixels may still be on the wire.
            pixels.stage::<Self, I>(&mut self.bus);
            let restarts = !is_open && self.set_window(block.at, block.width, block.height).await?;
            is_open = true;
            let opcode = restarts.then_some(Self::MEMORY_WRITE);
            if let Some(end) = pixels.send::<Self, I>(&mut self.bus, opcode, count).await? {
                break end;
            }
        };
        if Self::PAIRED
            && let Some(offset) = end.unpaired
        {
            let sent = count - end.missing / Self::PIXEL_SIZE as u32;
            self.write_pixel(block.address_after(sent), offset).await?;
        } else if end.missing > 0 {
            self.window.lose_cursor();
        }
        self.known = Known::Window;
        Ok(())
    }

    /// Returns `false` if the previous memory write can continue, with no new command. It takes the
    /// block's fields one by one, so that they are passed in registers.
    #[inline(never)]
    async fn set_window(&mut self, at: Address, width: u32, height: u32) -> Result<bool, I::Error> {
        // In 3-bit colour the padding byte after a dropped write is two whole pixels, which an
        // exact window keeps in the block.
        if const { chip::needs_exact_windows::<P::Chip>() } || C::FORMAT == PixelFormat::Rgb111 {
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
                    .command_with(Self::COLUMN_ADDRESS, columns)
                    .await?;
            }
        }
        if self.window.update_pages(at) {
            let pages = self.window.take_pages();
            interface.command_with(Self::PAGE_ADDRESS, pages).await?;
        }
        Ok(true)
    }

    /// Sets a window of exactly `block`, and empties the window cache.
    pub(super) async fn set_exact_window(&mut self, block: Block) -> Result<(), I::Error> {
        self.restore_addressing().await?;
        if let Some(writes) = P::Chip::WINDOW {
            return self.send_own_window(writes, block).await;
        }
        let (columns, pages) = window::exactly(block);
        self.known.forget_window();
        // Not through the buffer, which may hold the block's pixels.
        let interface = &mut self.bus.interface;
        let (columns, pages) = (columns.to_bytes(), pages.to_bytes());
        interface
            .command_with(Self::COLUMN_ADDRESS, &columns)
            .await?;
        interface.command_with(Self::PAGE_ADDRESS, &pages).await
    }

    /// Sends the pixel at `offset` in the buffer twice, to a window of one pixel. Some formats can
    /// only send pairs. The chip wraps or drops the second copy, so no neighbour changes.
    async fn write_pixel(&mut self, at: Address, offset: usize) -> Result<(), I::Error> {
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
        self.bus.interface.command(Self::MEMORY_WRITE).await?;
        self.bus
            .interface
            .pixels(C::FORMAT, C::FORMAT.pack(&mut pair[..Self::GROUP_SIZE]))
            .await
    }
}
