//! The async driver: the same names as the blocking one, over embedded-hal-async.
//!
//! embedded-graphics draws synchronously, so this [`Display`] is not a `DrawTarget`. Draw into a
//! [`Framebuffer`](crate::Framebuffer) or [`Bands`] and await the transfer, or await the display's
//! own `draw_shape`, `fill_solid`, `draw_iter` and `blit`.
//!
//! Any future may be dropped, and the next draw still works. The area that was being drawn is
//! undefined until it is drawn again.
//!
//! ```
//! use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
//! use embedded_hal::digital::OutputPin;
//! use embedded_hal_async::{delay::DelayNs, spi::SpiDevice};
//! use ili9341::{SpiDisplayError, asynch::Builder, bus::Spi, panels::GenericIli9341};
//!
//! async fn show_blue<S: SpiDevice, D: OutputPin>(
//!     spi: S,
//!     dc: D,
//!     delay: &mut impl DelayNs,
//! ) -> Result<(), SpiDisplayError<S, D>> {
//!     let mut buffer = [0; 512];
//!     let bus = Spi::new(spi, dc, &mut buffer);
//!     let mut display = Builder::new(GenericIli9341, bus).init(delay).await?;
//!     display.clear(Rgb565::BLUE).await?;
//!     Ok(())
//! }
//!
//! // On a board, the SPI device, the pin and the delay come from your HAL.
//! let sim = ili9341_sim::Simulator::new("generic-ili9341").unwrap();
//! sim.block_on(show_blue(sim.spi(), sim.dc(), &mut sim.delay())).unwrap();
//! assert_eq!(sim.glass().pixel(0, 0), [0, 0, 255]);
//! ```

use core::convert::Infallible;

use embedded_graphics_core::pixelcolor::Rgb565;
#[cfg(feature = "shapes")]
use embedded_graphics_core::primitives::Rectangle;
use maybe_async::must_be_async as io;

#[cfg(feature = "shapes")]
use crate::shapes::asynch as shapes;
use crate::{Band, Bands, ColorOn, Error, Panel, RenderError};

mod draw_hint;

macro_rules! if_async {
    ($code:literal) => {
        $code
    };
}

mod hal {
    pub(super) use core::ops::AsyncFnMut as Callback;
    use core::{future::poll_fn, pin::pin, task::Poll};

    use embassy_futures::select::{Either, select};
    pub(super) use embedded_hal_async::{delay::DelayNs, digital::Wait as TePin, spi::SpiDevice};

    use crate::{Error, tearing::FRAME_TIMEOUT_US};

    pub(super) const IS_ASYNC: bool = true;

    /// Starts `transfer`, calls `work`, and returns whether the transfer outlasted it.
    pub(super) async fn alongside<E>(
        transfer: impl Future<Output = Result<(), E>>,
        work: impl FnOnce(),
    ) -> Result<bool, E> {
        let mut transfer = pin!(transfer);
        let early = poll_fn(|context| Poll::Ready(transfer.as_mut().poll(context))).await;
        work();
        if let Poll::Ready(result) = early {
            return result.map(|()| false);
        }
        match poll_fn(|context| Poll::Ready(transfer.as_mut().poll(context))).await {
            Poll::Ready(result) => result.map(|()| false),
            Poll::Pending => transfer.await.map(|()| true),
        }
    }

    pub(super) async fn rising_edge<B, Pin: TePin>(
        te: &mut Pin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B, Pin::Error>> {
        match select(te.wait_for_rising_edge(), delay.delay_us(FRAME_TIMEOUT_US)).await {
            Either::First(edge) => edge.map_err(Error::Pin),
            Either::Second(()) => Err(Error::Timeout),
        }
    }
}

#[allow(clippy::duplicate_mod)]
#[path = "io/mod.rs"]
mod io;

pub use io::{
    Builder, Display, EitherDisplay, Interface, QspiDevice, ReadInterface, SpiDisplay, hard_reset,
};

/// # Bands, drawn while they are sent
impl<P: Panel, I: Interface, R> Display<'_, P, I, R>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    /// Like [`render`](Self::render), but draws one band while the one before it is on the bus.
    ///
    /// Two small bands share the memory. Large ones are halved only while that saves time, which it
    /// does if a call of `draw` costs less than sending half a band.
    ///
    /// The overlap needs a HAL whose write starts a DMA transfer when it is first polled. Only one
    /// transfer of each band is overlapped, so keep the transfer limit above a band's size in
    /// bytes.
    ///
    /// # Errors
    ///
    /// [`Error::SizeMismatch`] if the memory of `bands` cannot hold a row and the hashes.
    pub async fn render_overlapped(
        &mut self,
        bands: &mut Bands<'_>,
        draw: impl FnMut(&mut Band<'_>) -> Result<(), Infallible>,
    ) -> Result<(), Error<I::Error>> {
        let rendered = self.render_frame(bands, true, draw).await;
        rendered.map_err(RenderError::into_display)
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
