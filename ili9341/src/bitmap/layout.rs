//! The ways in which a bitmap can store its pixels.

use embedded_graphics_core::pixelcolor::{Rgb565, Rgb888, raw::RawU16};

use crate::{
    bus::PixelFormat,
    plan::{
        convert,
        palette::{self, Palette},
    },
};

/// How a [`Bitmap`](super::Bitmap) stores a pixel.
pub trait Layout: sealed::Layout {}

/// RGB565 as two bytes, high byte first: red is `[0xF8, 0x00]`. This is the wire format for 16-bit
/// colour.
#[derive(Debug)]
pub enum Rgb565BigEndian {}

/// RGB565 as a `u16`: red is `0xF800`. What Slint and LVGL render.
#[derive(Debug)]
pub enum Rgb565Native {}

/// Red, green and blue bytes. This is the wire format for 18-bit colour, in which the chip ignores
/// the low two bits of each byte.
#[derive(Debug)]
pub enum Rgb888Bytes {}

/// An index of 1, 4 or 8 bits into a palette, packed as in embedded-graphics' `ImageRaw`.
#[derive(Debug)]
pub enum Indexed<const BITS: usize> {}

impl Layout for Rgb565BigEndian {}
impl Layout for Rgb565Native {}
impl Layout for Rgb888Bytes {}
impl Layout for Indexed<1> {}
impl Layout for Indexed<4> {}
impl Layout for Indexed<8> {}

mod sealed {
    use super::*;

    pub trait Layout {
        /// An element of the slice.
        type Unit: bytemuck::Pod + core::fmt::Debug;
        /// `Rgb888` for [`Rgb888Bytes`], and otherwise `Rgb565`.
        type Color: Copy + PartialEq + core::fmt::Debug;
        const UNITS_PER_PIXEL: usize = 1;
        const PIXELS_PER_UNIT: u32 = 1;
        const IS_INDEXED: bool = false;
        /// Whether its units are RGB565 pixels as `u16`.
        const IS_WORDS: bool = false;
        /// The pixel format in which the slice can be sent without conversion.
        const WIRE: Option<PixelFormat> = None;

        /// How many whole units `pixels` pixels take.
        #[inline]
        fn units_of(pixels: u32) -> usize {
            let units = usize::try_from(pixels / Self::PIXELS_PER_UNIT).unwrap_or(usize::MAX);
            units.saturating_mul(Self::UNITS_PER_PIXEL)
        }

        /// The units of `count` pixels from `first`. Only for layouts in which pixels do not share
        /// a unit.
        #[inline]
        fn slice(units: &[Self::Unit], first: u32, count: usize) -> Option<&[Self::Unit]> {
            let rest = units.get(first as usize * Self::UNITS_PER_PIXEL..)?;
            rest.get(..count * Self::UNITS_PER_PIXEL)
        }

        /// The colour of the pixel with this index.
        fn color(units: &[Self::Unit], pixel: u32, palette: &[Rgb565]) -> Option<Self::Color>;

        /// Converts `count` pixels from `first` to `format`. They fill `slots` exactly.
        fn convert(
            units: &[Self::Unit],
            first: u32,
            count: usize,
            palette: Option<&Palette<'_>>,
            format: PixelFormat,
            slots: &mut [u8],
        ) -> Option<()>;
    }

    impl Layout for Rgb565BigEndian {
        type Unit = u8;
        type Color = Rgb565;
        const UNITS_PER_PIXEL: usize = 2;
        const WIRE: Option<PixelFormat> = Some(PixelFormat::Rgb565);

        #[inline]
        fn color(units: &[u8], pixel: u32, _: &[Rgb565]) -> Option<Rgb565> {
            let bytes = units.as_chunks().0.get(pixel as usize)?;
            Some(RawU16::new(u16::from_be_bytes(*bytes)).into())
        }

        #[inline]
        fn convert(
            units: &[u8],
            first: u32,
            count: usize,
            _: Option<&Palette<'_>>,
            format: PixelFormat,
            slots: &mut [u8],
        ) -> Option<()> {
            convert::from_big_endian(Self::slice(units, first, count)?, format, slots);
            Some(())
        }
    }

    impl Layout for Rgb565Native {
        type Unit = u16;
        type Color = Rgb565;
        const IS_WORDS: bool = true;

        #[inline]
        fn color(units: &[u16], pixel: u32, _: &[Rgb565]) -> Option<Rgb565> {
            Some(RawU16::new(*units.get(pixel as usize)?).into())
        }

        #[inline]
        fn convert(
            units: &[u16],
            first: u32,
            count: usize,
            _: Option<&Palette<'_>>,
            format: PixelFormat,
            slots: &mut [u8],
        ) -> Option<()> {
            let pixels = Self::slice(units, first, count)?;
            match format {
                PixelFormat::Rgb565 => convert::to_big_endian(pixels, slots),
                PixelFormat::Rgb666 => convert::widen(pixels, slots),
                _ => convert::each(pixels, format, slots, |pixel, slot| {
                    format.stage_rgb565(pixel, slot)
                }),
            }
            Some(())
        }
    }

    impl Layout for Rgb888Bytes {
        type Unit = u8;
        type Color = Rgb888;
        const UNITS_PER_PIXEL: usize = 3;
        const WIRE: Option<PixelFormat> = Some(PixelFormat::Rgb666);

        #[inline]
        fn color(units: &[u8], pixel: u32, _: &[Rgb565]) -> Option<Rgb888> {
            let &[red, green, blue] = Self::slice(units, pixel, 1)?.first_chunk()?;
            Some(Rgb888::new(red, green, blue))
        }

        #[inline]
        fn convert(
            units: &[u8],
            first: u32,
            count: usize,
            _: Option<&Palette<'_>>,
            format: PixelFormat,
            slots: &mut [u8],
        ) -> Option<()> {
            let bytes = Self::slice(units, first, count)?;
            match format {
                PixelFormat::Rgb666 => convert::copy(bytes, slots),
                _ => convert::each(bytes.as_chunks().0, format, slots, |pixel, slot| {
                    format.stage_rgb888(pixel, slot)
                }),
            }
            Some(())
        }
    }

    impl<const BITS: usize> Layout for Indexed<BITS> {
        type Unit = u8;
        type Color = Rgb565;
        const PIXELS_PER_UNIT: u32 = 8 / BITS as u32;
        const IS_INDEXED: bool = true;

        #[inline]
        fn color(bytes: &[u8], pixel: u32, colors: &[Rgb565]) -> Option<Rgb565> {
            let index = palette::index::<BITS>(bytes, pixel as usize)?;
            colors.get(usize::from(index)).copied()
        }

        #[inline]
        fn convert(
            bytes: &[u8],
            first: u32,
            _: usize,
            palette: Option<&Palette<'_>>,
            format: PixelFormat,
            slots: &mut [u8],
        ) -> Option<()> {
            let bytes = bytes.get((first / Self::PIXELS_PER_UNIT) as usize..)?;
            palette?.expand::<BITS>(
                bytes,
                (first % Self::PIXELS_PER_UNIT) as usize,
                format,
                slots,
            )
        }
    }
}
