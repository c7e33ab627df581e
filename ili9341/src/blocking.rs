//! The blocking driver: the `io` module with `async` stripped, and its `DrawTarget`.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};
use maybe_async::must_be_sync as io;

#[cfg(feature = "shapes")]
use crate::shapes::blocking as shapes;
use crate::{ColorOn, Error, Panel};

macro_rules! if_async {
    ($code:literal) => {
        ""
    };
}

mod hal {
    pub(super) use core::ops::FnMut as Callback;

    pub(super) use embedded_hal::{delay::DelayNs, digital::InputPin as TePin, spi::SpiDevice};

    use crate::{
        Error,
        tearing::{FRAME_TIMEOUT_US, POLL_US},
    };

    pub(super) const IS_ASYNC: bool = false;

    /// Calls `work` after a transfer, which therefore did not outlast it.
    pub(super) fn alongside<E>(transfer: Result<(), E>, work: impl FnOnce()) -> Result<bool, E> {
        work();
        transfer.map(|()| false)
    }

    pub(super) fn rising_edge<B, Pin: TePin>(
        te: &mut Pin,
        delay: &mut impl DelayNs,
    ) -> Result<(), Error<B, Pin::Error>> {
        let mut was_low = false;
        for _ in 0..FRAME_TIMEOUT_US / POLL_US {
            let high = te.is_high().map_err(Error::Pin)?;
            if high && was_low {
                return Ok(());
            }
            was_low = !high;
            delay.delay_us(POLL_US);
        }
        Err(Error::Timeout)
    }
}

#[path = "io/mod.rs"]
mod io;

pub use io::{
    Builder, Display, EitherDisplay, Interface, QspiDevice, ReadInterface, SpiDisplay, hard_reset,
};

impl<P: Panel, I: Interface, R, C: ColorOn<P::Chip, I::Link>> DrawTarget
    for Display<'_, P, I, R, C>
{
    type Color = C;
    type Error = Error<I::Error>;

    #[inline]
    fn draw_iter<T: IntoIterator<Item = Pixel<C>>>(
        &mut self,
        pixels: T,
    ) -> Result<(), Self::Error> {
        Display::draw_iter(self, pixels)
    }

    #[inline]
    fn fill_contiguous<T: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: T,
    ) -> Result<(), Self::Error> {
        Display::fill_contiguous(self, area, colors)
    }

    #[inline]
    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Self::Error> {
        Display::fill_solid(self, area, color)
    }
}

impl<A: Panel, B: Panel, I: Interface, R, C> DrawTarget for EitherDisplay<'_, A, B, I, R, C>
where
    C: ColorOn<A::Chip, I::Link> + ColorOn<B::Chip, I::Link>,
{
    type Color = C;
    type Error = Error<I::Error>;

    fn draw_iter<T: IntoIterator<Item = Pixel<C>>>(
        &mut self,
        pixels: T,
    ) -> Result<(), Self::Error> {
        EitherDisplay::draw_iter(self, pixels)
    }

    fn fill_contiguous<T: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: T,
    ) -> Result<(), Self::Error> {
        EitherDisplay::fill_contiguous(self, area, colors)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Self::Error> {
        EitherDisplay::fill_solid(self, area, color)
    }
}

#[cfg(feature = "shapes")]
impl<A: Panel, B: Panel, I: Interface, R, C> crate::shapes::ShapeTarget
    for EitherDisplay<'_, A, B, I, R, C>
where
    C: ColorOn<A::Chip, I::Link> + ColorOn<B::Chip, I::Link>,
{
    fn draw_shape<S: crate::shapes::Shape<Color = C>>(
        &mut self,
        shape: &S,
    ) -> Result<S::Output, Self::Error> {
        EitherDisplay::draw_shape(self, shape)
    }
}
