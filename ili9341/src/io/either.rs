//! One type for the displays of two panels.

use core::{convert::Infallible, fmt, ops::Range};

use embedded_graphics_core::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
    primitives::Rectangle,
};
use embedded_hal::digital::OutputPin;
use ili9341_regs::mipi_dcs::CabcMode;

use super::{
    Display, Interface, ReadInterface,
    hal::{Callback, DelayNs},
    io,
};
use crate::{
    Band, Bands, Bitmap, ColorOn, Error, Framebuffer, Health, NoPin, Orientation,
    PaletteFramebuffer, PaletteIndex, Panel, RenderError, ScrollAxis, Tearing, bitmap::Layout,
    bus::Bus,
};

/// The [`Display`] of panel `A` or of panel `B`, for a board that ships with either.
///
/// It draws as a `Display` does, and has the methods that all chips share. For the others, match on
/// it. The firmware holds each panel's drawing code, and a call costs one branch more.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use ili9341::panels::{CheapYellowDisplayIli9341, CheapYellowDisplaySt7789};
/// use ili9341::{Builder, EitherDisplay, Identity, bus::Spi};
///
/// # let sim = ili9341_sim::Simulator::new("cheap-yellow-display-st7789")?;
/// # let (mut buffer, mut delay) = ([0; 512], sim.delay());
/// # let bus = Spi::new(sim.spi().at_hz(4_000_000), sim.dc(), &mut buffer);
/// let mut unknown = Builder::new(CheapYellowDisplayIli9341, bus).build()?;
/// let (chip, (bus, _)) = (unknown.identify()?, unknown.release());
/// let mut display = match chip {
///     Identity::St7789 => EitherDisplay::B(Builder::new(CheapYellowDisplaySt7789, bus).build()?),
///     _ => EitherDisplay::A(Builder::new(CheapYellowDisplayIli9341, bus).build()?),
/// };
/// display.init(&mut delay)?;
/// display.clear(Rgb565::BLUE)?;
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub enum EitherDisplay<'a, A: Panel, B: Panel, I, R = NoPin, C = Rgb565> {
    /// The board has the first panel.
    A(Display<'a, A, I, R, C>),
    /// The board has the second.
    B(Display<'a, B, I, R, C>),
}

/// Evaluates `$body` with whichever display there is.
macro_rules! with_either {
    ($either:expr, $display:ident => $body:expr) => {
        match $either {
            EitherDisplay::A($display) => $body,
            EitherDisplay::B($display) => $body,
        }
    };
}

impl<'a, A: Panel, B: Panel, I, R, C> EitherDisplay<'a, A, B, I, R, C> {
    /// As [`Display::orientation`].
    pub fn orientation(&self) -> Orientation {
        with_either!(self, display => display.orientation())
    }

    /// As [`Display::panel_size`].
    pub fn panel_size(&self) -> (u16, u16) {
        with_either!(self, display => display.panel_size())
    }

    /// As [`Display::scroll_axis`].
    pub fn scroll_axis(&self) -> ScrollAxis {
        with_either!(self, display => display.scroll_axis())
    }

    /// As [`Display::scrolled_line`].
    pub fn scrolled_line(&self, line: u16) -> u16 {
        with_either!(self, display => display.scrolled_line(line))
    }

    /// As [`Display::interface_mut`].
    pub fn interface_mut(&mut self) -> &mut I {
        with_either!(self, display => display.interface_mut())
    }

    /// As [`Display::release`].
    pub fn release(self) -> (Bus<'a, I>, Option<R>) {
        with_either!(self, display => display.release())
    }
}

impl<A: Panel, B: Panel, I, R, C> OriginDimensions for EitherDisplay<'_, A, B, I, R, C> {
    fn size(&self) -> Size {
        with_either!(self, display => display.size())
    }
}

impl<'a, A: Panel, B: Panel, I, R, C> fmt::Debug for EitherDisplay<'a, A, B, I, R, C>
where
    Display<'a, A, I, R, C>: fmt::Debug,
    Display<'a, B, I, R, C>: fmt::Debug,
{
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        with_either!(self, display => display.fmt(formatter))
    }
}

/// Gives it methods of `Display` that do I/O. Generic parameters are in square brackets.
macro_rules! forward {
    (
        for [$($parameter:tt)*] $color:ident where [$($bound:tt)*]
        $(fn $name:ident $([$($generic:tt)*])? ($($argument:ident: $type:ty),*) -> $result:ty;)*
    ) => {
        #[io(AFIT)]
        impl<A: Panel, B: Panel, I: Interface, $($parameter)*> EitherDisplay<'_, A, B, I, R, $color>
        where
            $color: ColorOn<A::Chip, I::Link> + ColorOn<B::Chip, I::Link>,
            $($bound)*
        {
            $(
                #[doc = concat!("As [`Display::", stringify!($name), "`].")]
                #[inline]
                pub async fn $name<$($($generic)*)?>(&mut self, $($argument: $type),*) -> $result {
                    match self {
                        Self::A(display) => display.$name($($argument),*).await,
                        Self::B(display) => display.$name($($argument),*).await,
                    }
                }
            )*
        }
    };
}

type Sent<I, T = ()> = Result<T, Error<<I as Interface>::Error>>;

forward! {
    for [R: OutputPin, C] C where []
    fn init(delay: &mut impl DelayNs) -> Result<(), Error<I::Error, R::Error>>;
}

forward! {
    for [R, C] C where []
    fn clear(color: C) -> Sent<I>;
    fn fill_solid(area: &Rectangle, color: C) -> Sent<I>;
    fn fill_contiguous(area: &Rectangle, colors: impl IntoIterator<Item = C>) -> Sent<I>;
    fn draw_iter(pixels: impl IntoIterator<Item = Pixel<C>>) -> Sent<I>;
    fn blit[L: Layout](top_left: Point, bitmap: Bitmap<'_, L>) -> Sent<I>;
    fn blit_copied[L: Layout](top_left: Point, bitmap: Bitmap<'_, L>) -> Sent<I>;
    fn finish() -> Sent<I>;
    fn set_orientation(orientation: impl Into<Orientation>) -> Sent<I>;
    fn set_display_on(on: bool) -> Sent<I>;
    fn set_negative(negative: bool) -> Sent<I>;
    fn set_idle(idle: bool) -> Sent<I>;
    fn set_scroll_area(fixed_before: u16, fixed_after: u16) -> Sent<I>;
    fn scroll_to(offset: u16) -> Sent<I>;
    fn set_partial_mode(lines: Range<u16>) -> Sent<I>;
    fn set_normal_mode() -> Sent<I>;
    fn set_brightness(level: u8) -> Sent<I>;
    fn set_adaptive_brightness(mode: CabcMode) -> Sent<I>;
    fn set_tearing(tearing: Tearing) -> Sent<I>;
    fn sleep(delay: &mut impl DelayNs) -> Sent<I>;
    fn wake(delay: &mut impl DelayNs) -> Sent<I>;
}

#[cfg(feature = "shapes")]
forward! {
    for [R, C] C where []
    fn draw_shape[S: crate::shapes::Shape<Color = C>](shape: &S) -> Sent<I, S::Output>;
}

#[cfg(feature = "smooth")]
forward! {
    for [R, C] C where [C: crate::smooth::Blend]
    fn draw_smooth(shape: &impl crate::smooth::Shape, color: C, background: C) -> Sent<I>;
}

forward! {
    for [R] Rgb565 where []
    fn flush(framebuffer: &mut Framebuffer<'_>) -> Sent<I>;
    fn flush_palette[C: PaletteIndex](framebuffer: &mut PaletteFramebuffer<'_, C>) -> Sent<I>;
    fn render(
        bands: &mut Bands<'_>,
        draw: impl FnMut(&mut Band<'_>) -> Result<(), Infallible>
    ) -> Sent<I>;
    fn try_render[E](
        bands: &mut Bands<'_>,
        draw: impl FnMut(&mut Band<'_>) -> Result<(), E>
    ) -> Result<(), RenderError<I::Error, E>>;
}

forward! {
    for [R, C] C where [I: ReadInterface]
    fn health() -> Sent<I, Health>;
    fn read_pixels(area: &Rectangle, colors: &mut [Rgb666]) -> Sent<I>;
    fn wait_for_scanline(line: u16, delay: &mut impl DelayNs) -> Sent<I>;
}

#[io(AFIT)]
impl<A: Panel, B: Panel, I: Interface, R> EitherDisplay<'_, A, B, I, R>
where
    Rgb565: ColorOn<A::Chip, I::Link> + ColorOn<B::Chip, I::Link>,
{
    /// As [`Display::render_polling`].
    pub async fn render_polling<E>(
        &mut self,
        bands: &mut Bands<'_>,
        mut draw: impl FnMut(&mut Band<'_>) -> Result<(), E>,
        mut poll: impl Callback(&mut Self) -> Result<(), E>,
    ) -> Result<(), RenderError<I::Error, E>> {
        let (mut frame, buffer) = with_either!(self, display => {
            let overlaps = display.can_overlap();
            display.begin_frame(bands, overlaps)?
        });
        while match self {
            Self::A(display) => display.render_step(&mut frame, buffer, &mut draw).await?,
            Self::B(display) => display.render_step(&mut frame, buffer, &mut draw).await?,
        } {
            self.finish().await?;
            poll(self).await.map_err(RenderError::Closure)?;
        }
        match self {
            Self::A(display) => display.end_update().await?,
            Self::B(display) => display.end_update().await?,
        }
        frame.finish();
        Ok(())
    }
}
