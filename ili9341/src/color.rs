//! Colour types, and which wire format each takes on which chip and bus.

use embedded_graphics_core::pixelcolor::{
    IntoStorage, PixelColor, Rgb565, Rgb666, Rgb888, RgbColor, raw::RawU4,
};
use embedded_graphics_core::prelude::RawData;
use ili9341_regs::display::{Accepts, Connects, format};

use crate::bus::PixelFormat;

/// A colour type that `Chip` can take over `Link`: `Rgb565`, `Rgb666` or [`Rgb111`].
///
/// `Rgb565` works everywhere; where the link cannot carry it, it is widened to 18 bits.
pub trait ColorOn<Chip, Link>: sealed::Color {
    /// The format in which its pixels are sent.
    const FORMAT: PixelFormat;
}

impl<Chip: Connects<Link>, Link> ColorOn<Chip, Link> for Rgb565
where
    Chip::Rgb565Format: sealed::Format,
{
    const FORMAT: PixelFormat = <Chip::Rgb565Format as sealed::Format>::FORMAT;
}

impl<Chip: Accepts<Link, format::Rgb666>, Link> ColorOn<Chip, Link> for Rgb666 {
    const FORMAT: PixelFormat = PixelFormat::Rgb666;
}

impl<Chip: Accepts<Link, format::Rgb111>, Link> ColorOn<Chip, Link> for Rgb111 {
    const FORMAT: PixelFormat = PixelFormat::Rgb111;
}

pub(crate) mod sealed {
    use super::*;

    pub trait Format {
        const FORMAT: PixelFormat;
    }

    impl Format for format::Rgb565 {
        const FORMAT: PixelFormat = PixelFormat::Rgb565;
    }

    impl Format for format::Rgb666 {
        const FORMAT: PixelFormat = PixelFormat::Rgb666;
    }

    pub trait Color: RgbColor {
        /// Writes the pixel into a `slot` of the format's staged size.
        fn stage(self, format: PixelFormat, slot: &mut [u8]);
    }

    impl Color for Rgb565 {
        #[inline]
        fn stage(self, format: PixelFormat, slot: &mut [u8]) {
            format.stage_rgb565(self.into_storage(), slot);
        }
    }

    impl Color for Rgb666 {
        #[inline]
        fn stage(self, format: PixelFormat, slot: &mut [u8]) {
            format.stage_rgb888([self.r() << 2, self.g() << 2, self.b() << 2], slot);
        }
    }

    impl Color for Rgb111 {
        #[inline]
        fn stage(self, format: PixelFormat, slot: &mut [u8]) {
            format.stage_rgb888([self.r() << 7, self.g() << 7, self.b() << 7], slot);
        }
    }
}

/// One of eight colours, for the ILI9488's 3-bit mode: a sixth of the bytes of 18-bit colour.
///
/// The colours are the constants of [`RgbColor`]. A channel of a wider colour is on from half
/// brightness up.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Rgb111(u8);

impl Rgb111 {
    /// The colour with these channels on.
    pub const fn new(red: bool, green: bool, blue: bool) -> Self {
        Self((red as u8) << 2 | (green as u8) << 1 | blue as u8)
    }

    fn nearest<C: RgbColor>(color: C) -> Self {
        Self::new(
            color.r() > C::MAX_R / 2,
            color.g() > C::MAX_G / 2,
            color.b() > C::MAX_B / 2,
        )
    }
}

impl PixelColor for Rgb111 {
    type Raw = RawU4;
}

impl RgbColor for Rgb111 {
    const MAX_R: u8 = 1;
    const MAX_G: u8 = 1;
    const MAX_B: u8 = 1;
    const BLACK: Self = Self::new(false, false, false);
    const RED: Self = Self::new(true, false, false);
    const GREEN: Self = Self::new(false, true, false);
    const BLUE: Self = Self::new(false, false, true);
    const YELLOW: Self = Self::new(true, true, false);
    const MAGENTA: Self = Self::new(true, false, true);
    const CYAN: Self = Self::new(false, true, true);
    const WHITE: Self = Self::new(true, true, true);

    fn r(&self) -> u8 {
        self.0 >> 2
    }

    fn g(&self) -> u8 {
        self.0 >> 1 & 1
    }

    fn b(&self) -> u8 {
        self.0 & 1
    }
}

impl From<RawU4> for Rgb111 {
    fn from(raw: RawU4) -> Self {
        Self(raw.into_inner() & Self::WHITE.0)
    }
}

impl From<Rgb111> for RawU4 {
    fn from(color: Rgb111) -> Self {
        Self::new(color.0)
    }
}

impl From<Rgb565> for Rgb111 {
    fn from(color: Rgb565) -> Self {
        Self::nearest(color)
    }
}

impl From<Rgb888> for Rgb111 {
    fn from(color: Rgb888) -> Self {
        Self::nearest(color)
    }
}

impl From<Rgb111> for Rgb888 {
    fn from(color: Rgb111) -> Self {
        Self::new(color.r() * 255, color.g() * 255, color.b() * 255)
    }
}
