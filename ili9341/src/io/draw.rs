//! The drawing calls of embedded-graphics' `DrawTarget`.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::{Display, Interface, io};
use crate::{
    ColorOn, Error, Panel,
    bus::PixelFormat,
    plan::{
        run::Run,
        screen::{Address, Block, Clipped},
        solid,
        source::{self, Visible},
    },
};

#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Draws single pixels, and drops those off the screen. Neighbours that follow each other in a
    /// line, in any direction, are sent in one write.
    pub async fn draw_iter(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
    ) -> Result<(), Error<I::Error>> {
        let mut run = Run::EMPTY;
        for Pixel(point, color) in pixels {
            let Some(at) = self.screen.locate(point) else {
                continue;
            };
            if run.leads_to(at, Self::PIXEL_SIZE)
                && let Some(free) = self.bus.buffer.get_mut(run.length..)
                && free.len() >= Self::PIXEL_SIZE
            {
                color.stage(C::FORMAT, free);
                run.length += Self::PIXEL_SIZE;
            } else {
                self.draw_run(run.last, run.step, run.length)
                    .await
                    .map_err(Error::Bus)?;
                color.stage(C::FORMAT, self.bus.buffer);
                run.length = Self::PIXEL_SIZE;
            }
            run.last = at;
        }
        self.draw_run(run.last, run.step, run.length)
            .await
            .map_err(Error::Bus)
    }

    /// Takes the run's fields one by one, so that they are passed in registers.
    #[inline(never)]
    async fn draw_run(&mut self, last: Address, step: u32, length: usize) -> Result<(), I::Error> {
        let Some(staged @ [_, ..]) = self.bus.buffer.get_mut(..length) else {
            return Ok(());
        };
        let block = Run::block(self.screen.origin + last, step, staged, Self::PIXEL_SIZE);
        self.begin_write(block).await?;
        self.write_pixels(block, 0, length).await?;
        self.end_write();
        Ok(())
    }

    /// Fills `area` row by row from `colors`, until either ends. The colours of the part that is
    /// off the screen are skipped.
    pub async fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = C>,
    ) -> Result<(), Error<I::Error>> {
        let Some(visible) = Clipped::new(area, self.screen.size) else {
            return Ok(());
        };
        let Some(colors) = Visible::new(colors.into_iter(), area.size.width, visible) else {
            return Ok(());
        };
        self.stream(self.screen.block(visible), colors)
            .await
            .map_err(Error::Bus)
    }

    /// Fills the part of `area` that is on the screen.
    pub async fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Error<I::Error>> {
        match Clipped::new(area, self.screen.size) {
            Some(visible) => self
                .fill_block(self.screen.block(visible), color)
                .await
                .map_err(Error::Bus),
            None => Ok(()),
        }
    }

    /// Fills the screen.
    pub async fn clear(&mut self, color: C) -> Result<(), Error<I::Error>> {
        self.fill_solid(&self.bounding_box(), color).await
    }

    /// Waits until all that was drawn has been sent. Only a back end that sends in the background,
    /// such as the RP2040's, has anything to wait for.
    pub async fn finish(&mut self) -> Result<(), Error<I::Error>> {
        self.bus.interface.finish().await.map_err(Error::Bus)
    }

    #[inline(always)]
    async fn fill_block(&mut self, block: Block, color: C) -> Result<(), I::Error> {
        let opcode = self.prepare_write(block).await?;
        let count = block.width * block.height;
        if !Self::PAIRED {
            let mut pixel = [0; 3];
            color.stage(C::FORMAT, &mut pixel);
            let (interface, pixel) = (&mut self.bus.interface, &pixel[..Self::PIXEL_SIZE]);
            if interface
                .repeat_pixel(opcode, C::FORMAT, pixel, count)
                .await?
            {
                self.end_write();
                return Ok(());
            }
        }
        if let Some(opcode) = opcode {
            self.bus.interface.command(opcode).await?;
        }
        let lone = Self::PAIRED && count % 2 == 1;
        let whole = count - u32::from(lone);
        // In the buffer a 3-bit pixel is a byte that holds its colour twice.
        let bytes = if C::FORMAT == PixelFormat::Rgb111 {
            whole / 2
        } else {
            whole * Self::PIXEL_SIZE as u32
        };
        let staged = solid::stage(
            C::FORMAT,
            color,
            self.bus.buffer,
            source::at_most(bytes, usize::MAX),
        );
        // Counting down through zero spares the loop a comparison.
        let length = staged.len() as i32;
        let mut beyond = bytes as i32 - length - 1;
        while beyond >= 0 {
            self.bus.interface.pixels(C::FORMAT, staged).await?;
            beyond -= length;
        }
        if let Some(rest @ [_, ..]) = staged.get(..(beyond + length + 1) as usize) {
            self.bus.interface.pixels(C::FORMAT, rest).await?;
        }
        if lone {
            color.stage(C::FORMAT, self.bus.buffer);
            self.write_pixel(block.address_after(whole), 0).await?;
        }
        self.end_write();
        Ok(())
    }
}
