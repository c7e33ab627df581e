//! The async driver: the same names as the blocking one, over embedded-hal-async.
//!
//! embedded-graphics draws synchronously, so this [`Display`] is no `DrawTarget`. Draw into a
//! [`Framebuffer`](crate::Framebuffer) or [`Bands`] and await the transfer, or await the
//! display's own `fill_solid`, `fill_contiguous`, `draw_iter` and `blit`.
//!
//! Any future may be dropped, and the next draw is right. The area that was being drawn is
//! undefined until it is drawn again.
//!
//! ```
//! # let sim = ili9341_sim::Simulator::new("mi0283qt")?;
//! # let (spi, dc, mut delay) = (sim.spi(), sim.dc(), sim.delay());
//! # sim.block_on(async {
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use ili9341::{asynch::Builder, bus::Spi, panels::Mi0283qt};
//!
//! let mut buffer = [0; 512];
//! let mut display = Builder::new(Mi0283qt, Spi::new(spi, dc, &mut buffer)).init(&mut delay).await?;
//! display.clear(Rgb565::BLUE).await
//! # })?;
//! # assert_eq!(sim.glass().pixel(0, 0), [0, 0, 255]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use core::convert::Infallible;

use embassy_futures::{
    join::join,
    select::{Either, select},
};
use embedded_graphics_core::{pixelcolor::Rgb565, primitives::Rectangle};
use embedded_hal_async::{delay::DelayNs, digital::Wait};
use maybe_async::must_be_async as io;

#[cfg(feature = "shapes")]
use crate::shapes::asynch as shapes;
use crate::{Band, Bands, ColorOn, Error, Panel, plan::screen::Clipped, tearing::FRAME_TIMEOUT_US};

mod hal {
    pub(super) use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};

    pub(super) const IS_ASYNC: bool = true;
}

#[allow(clippy::duplicate_mod)]
#[path = "io/mod.rs"]
mod io;

pub use io::{Builder, Display, Interface, ReadInterface, SpiDisplay, hard_reset};

impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> Display<'_, P, I, R, C> {
    /// Waits for the next rise of the TE pin, switching the signal on first if need be.
    ///
    /// What is drawn straight afterwards does not tear, as long as it stays on one side of the
    /// refresh; `docs/drawing.md` has the limits.
    ///
    /// # Errors
    ///
    /// [`Error::Pin`], or [`Error::Timeout`] after half a second.
    pub async fn wait_for_tearing_signal<Pin: Wait>(
        &mut self,
        te: &mut Pin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<I::Error, Pin::Error>> {
        self.need_tearing().await?;
        match select(te.wait_for_rising_edge(), delay.delay_us(FRAME_TIMEOUT_US)).await {
            Either::First(edge) => edge.map_err(Error::Pin),
            Either::Second(()) => Err(Error::Timeout),
        }
    }
}

impl<P: Panel, I: Interface, R> Display<'_, P, I, R>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    /// Like [`render`](Self::render), but with the memory of `bands` split in two: one band is
    /// drawn while the one before it is on the bus.
    ///
    /// The overlap needs a HAL whose write starts a DMA transfer when it is first polled. It
    /// covers one transfer a band, so a transfer limit below a band's bytes shortens it.
    ///
    /// # Errors
    ///
    /// [`Error::SizeMismatch`] if the memory cannot hold two rows and the hashes.
    pub async fn render_overlapped(
        &mut self,
        bands: &mut Bands<'_>,
        mut draw: impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Result<(), Error<I::Error>> {
        let format = <Rgb565 as ColorOn<P::Chip, I::Link>>::FORMAT;
        let start = bands.begin(self.screen.size, self.as_receiver(), Some(format));
        let (mut frame, [mut ready, mut next]) = start.ok_or(Error::SizeMismatch)?;
        let mut drawn = frame.draw_next(ready, &mut draw);
        while let Some(changes) = drawn {
            // The next band is drawn during the last part, which is packed into one transfer.
            let mut changes = changes.peekable();
            let mut last = None;
            while let Some(part) = changes.next() {
                if changes.peek().is_some() || Self::PAIRED {
                    self.blit_cheaply(part.top_left, part.bitmap(ready)).await?;
                } else {
                    last =
                        Clipped::new(&Rectangle::new(part.top_left, part.size), self.screen.size)
                            .map(|area| (self.screen.block(area), part));
                }
            }
            if let Some((block, part)) = last {
                self.open(block).await.map_err(Error::Bus)?;
                let send = self.send_pixels(part.pack(ready, format));
                let sent;
                (sent, drawn) = join(send, async { frame.draw_next(next, &mut draw) }).await;
                sent.map_err(Error::Bus)?;
                self.close();
            } else {
                drawn = frame.draw_next(next, &mut draw);
            }
            core::mem::swap(&mut ready, &mut next);
        }
        frame.finish();
        Ok(())
    }
}

#[cfg(feature = "shapes")]
impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> shapes::Target
    for Display<'_, P, I, R, C>
{
    type Color = C;
    type Error = Error<I::Error>;

    fn draw_iter(
        &mut self,
        pixels: impl IntoIterator<Item = embedded_graphics_core::Pixel<C>>,
    ) -> impl Future<Output = Result<(), Self::Error>> {
        Display::draw_iter(self, pixels)
    }

    fn fill_contiguous(
        &mut self,
        area: &Rectangle,
        colors: impl IntoIterator<Item = C>,
    ) -> impl Future<Output = Result<(), Self::Error>> {
        Display::fill_contiguous(self, area, colors)
    }

    fn fill_solid(
        &mut self,
        area: &Rectangle,
        color: C,
    ) -> impl Future<Output = Result<(), Self::Error>> {
        Display::fill_solid(self, area, color)
    }
}
