//! Mixing two colours.

use embedded_graphics::{
    pixelcolor::{Rgb565, Rgb666},
    prelude::*,
};

use super::cover::OPAQUE;

/// The colours in which a display can draw smoothly: `Rgb565` and `Rgb666`.
///
/// Other crates cannot implement it.
pub trait Blend: Mix {}

impl<C: Mix> Blend for C {}

/// The workings of [`Blend`].
pub trait Mix: RgbColor {
    fn from_channels(red: u8, green: u8, blue: u8) -> Self;

    /// This colour over `background`, in a pixel of that `level`.
    #[inline]
    fn over(self, background: Self, level: u8) -> Self {
        let mix = |channel: fn(&Self) -> u8| {
            let part = |color, level| u16::from(channel(color)) * u16::from(level);
            let sum = part(&self, level) + part(&background, OPAQUE - level);
            ((sum + u16::from(OPAQUE / 2)) / u16::from(OPAQUE)) as u8
        };
        Self::from_channels(mix(Self::r), mix(Self::g), mix(Self::b))
    }
}

impl Mix for Rgb565 {
    #[inline]
    fn from_channels(red: u8, green: u8, blue: u8) -> Self {
        Self::new(red, green, blue)
    }
}

impl Mix for Rgb666 {
    #[inline]
    fn from_channels(red: u8, green: u8, blue: u8) -> Self {
        Self::new(red, green, blue)
    }
}

/// [`Mix::over`] for a row of big-endian pixels.
#[inline(never)]
pub(crate) fn blend_row(pixels: &mut [u16], levels: &[u8], color: Rgb565) {
    // Red and blue are far enough apart to share a multiplication.
    const OUTER: u32 = 0xF81F;
    const GREEN: u32 = 0x07E0;
    let color = color.into_storage();
    for (pixel, &level) in pixels.iter_mut().zip(levels) {
        if level == 0 {
            continue;
        } else if level == OPAQUE {
            *pixel = color.to_be();
            continue;
        }
        let (level, old) = (u32::from(level), u32::from(u16::from_be(*pixel)));
        let mix = |mask: u32, half: u32| {
            let sum =
                (u32::from(color) & mask) * level + (old & mask) * (u32::from(OPAQUE) - level);
            (sum + half) >> OPAQUE.ilog2() & mask
        };
        *pixel = ((mix(OUTER, 32 << 11 | 32) | mix(GREEN, 32 << 5)) as u16).to_be();
    }
}
