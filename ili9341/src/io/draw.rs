//! The drawing calls of embedded-graphics' `DrawTarget`.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};
use ili9341_regs::display::DisplayChip;

use super::{
    Display, Interface, io,
    pixels::{Solid, Staged, Streamed, Wire},
};
use crate::{
    ColorOn, Error, Panel,
    plan::{
        run::Run,
        screen::{Address, Clipped},
        source::Visible,
    },
};

/// # Fills and pixels
///
/// Some chips take only areas whose position and size are even. On those, drawing any other area
/// fails with [`Error::Unaligned`], here and in the next three sections.
#[io(AFIT)]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Fills the screen.
    ///
    #[doc = example! {
        "display.clear(Rgb565::BLUE)".await?;
    }]
    pub async fn clear(&mut self, color: C) -> Result<(), Error<I::Error>> {
        self.fill_solid(&self.bounding_box(), color).await
    }

    /// Fills the part of `area` that is on the screen.
    ///
    #[doc = example! {
        "let button = Rectangle::new(Point::new(20, 40), Size::new(100, 30));"
        "display.fill_solid(&button, Rgb565::RED)".await?;
    }]
    pub async fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Error<I::Error>> {
        match Clipped::new(area, self.screen.size) {
            Some(visible) => self.write(self.screen.block(visible), Solid(color)).await,
            None => Ok(()),
        }
    }

    /// Fills `area` row by row from `colors`, until either ends. The colours of the part that is
    /// off the screen are skipped.
    ///
    #[doc = example! {
        "let area = Rectangle::new(Point::zero(), Size::new(32, 10));"
        "let gradient = area.points().map(|point| Rgb565::new(point.x as u8, 0, 0));"
        "display.fill_contiguous(&area, gradient)".await?;
    }]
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
        self.write(self.screen.block(visible), Streamed::new(colors))
            .await
    }

    /// Draws single pixels, and drops those off the screen. Neighbours that follow each other in a
    /// line, in any direction, are sent in one write.
    ///
    #[doc = example! {
        "let dots = (0..20).map(|i| Pixel(Point::new(4 * i, 50), Rgb565::WHITE));"
        "display.draw_iter(dots)".await?;
    }]
    pub async fn draw_iter(
        &mut self,
        pixels: impl IntoIterator<Item = Pixel<C>>,
    ) -> Result<(), Error<I::Error>> {
        let mut run = Run::EMPTY;
        for Pixel(point, color) in pixels {
            let Some(at) = self.screen.locate(point) else {
                continue;
            };
            if P::Chip::EVEN_WINDOWS {
                return Err(Error::Unaligned);
            }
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
        self.write_any(block, Staged(length)).await
    }

    /// Waits until all that was drawn has been sent.
    ///
    /// On most buses, that is so when a drawing call returns. The write-behind bus and the RP2040's
    /// go on sending in the background.
    pub async fn finish(&mut self) -> Result<(), Error<I::Error>> {
        // A background bus reports here that an earlier write failed.
        let known = self.known;
        self.known.forget_window();
        self.bus.interface.finish().await.map_err(Error::Bus)?;
        self.known = known;
        Ok(())
    }
}
