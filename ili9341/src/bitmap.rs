//! Pictures in the caller's memory.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use crate::{
    bus::PixelFormat,
    plan::{screen::Clipped, source::Source},
};

/// A rectangle of pixels in a slice, row by row, for [`blit`](crate::Display::blit).
///
/// Its height is the number of whole rows in the slice.
#[derive(Debug)]
pub struct Bitmap<'a, L: Layout> {
    units: &'a [L::Unit],
    /// Units from one row to the next.
    stride: usize,
    size: Size,
}

impl<L: Layout> Clone for Bitmap<'_, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L: Layout> Copy for Bitmap<'_, L> {}

/// How a [`Bitmap`] stores a pixel.
pub trait Layout: sealed::Layout {}

/// RGB565 as two bytes, high byte first: red is `[0xF8, 0x00]`. The order of a 16-bit wire.
#[derive(Debug)]
pub enum Rgb565BigEndian {}

/// RGB565 as a `u16`: red is `0xF800`. What Slint and LVGL render.
#[derive(Debug)]
pub enum Rgb565Native {}

/// Red, green and blue bytes. The order of an 18-bit wire, which ignores each low two bits.
#[derive(Debug)]
pub enum Rgb888Bytes {}

impl Layout for Rgb565BigEndian {}
impl Layout for Rgb565Native {}
impl Layout for Rgb888Bytes {}

impl<'a> Bitmap<'a, Rgb565BigEndian> {
    /// Rows of `width` RGB565 pixels, each high byte first.
    pub fn rgb565_be(bytes: &'a [u8], width: u16) -> Self {
        Self::new(bytes, width)
    }
}

impl<'a> Bitmap<'a, Rgb565Native> {
    /// Rows of `width` RGB565 pixels.
    pub fn rgb565(pixels: &'a [u16], width: u16) -> Self {
        Self::new(pixels, width)
    }
}

impl<'a> Bitmap<'a, Rgb888Bytes> {
    /// Rows of `width` pixels, each a red, a green and a blue byte.
    pub fn rgb888(bytes: &'a [u8], width: u16) -> Self {
        Self::new(bytes, width)
    }
}

impl<'a, L: Layout> Bitmap<'a, L> {
    #[inline]
    fn new(units: &'a [L::Unit], width: u16) -> Self {
        let stride = usize::from(width).saturating_mul(L::UNITS);
        let height = units.len().checked_div(stride).unwrap_or(0);
        Self {
            units,
            stride,
            size: Size::new(
                width.into(),
                i32::try_from(height).unwrap_or(i32::MAX).cast_unsigned(),
            ),
        }
    }

    /// Rows of `size`, which `units` is known to hold.
    #[inline]
    pub(crate) fn with_size(units: &'a [L::Unit], size: Size) -> Self {
        Self {
            units,
            stride: size.width as usize * L::UNITS,
            size,
        }
    }

    /// The part that lies within `area`. Nothing is copied.
    #[must_use]
    pub fn crop(self, area: &Rectangle) -> Self {
        match Clipped::new(area, self.size) {
            Some(part) => self.part(part.x, part.y, Size::new(part.width, part.height)),
            None => Self {
                size: Size::zero(),
                ..self
            },
        }
    }

    #[inline]
    pub(crate) fn part(self, x: u32, y: u32, size: Size) -> Self {
        let start = y as usize * self.stride + x as usize * L::UNITS;
        Self {
            units: self.units.get(start..).unwrap_or_default(),
            size,
            ..self
        }
    }

    #[inline]
    pub(crate) fn rows(self) -> Rows<'a, L> {
        let (length, count) = (
            self.size.width as usize * L::UNITS,
            self.size.height as usize,
        );
        let (length, count) = if length == self.stride {
            (length * count, 1)
        } else {
            (length, count)
        };
        Rows {
            row: &[],
            rest: self.units,
            stride: self.stride,
            length,
            count,
        }
    }
}

impl<L: Layout> OriginDimensions for Bitmap<'_, L> {
    fn size(&self) -> Size {
        self.size
    }
}

/// A bitmap's pixels in pieces; rows without a gap between them count as one.
pub(crate) struct Rows<'a, L: Layout> {
    row: &'a [L::Unit],
    rest: &'a [L::Unit],
    stride: usize,
    length: usize,
    count: usize,
}

impl<'a, L: Layout> Rows<'a, L> {
    /// The next piece, of at most `units`.
    #[inline]
    pub(crate) fn next(&mut self, units: usize) -> Option<&'a [L::Unit]> {
        if self.row.is_empty() {
            self.count = self.count.checked_sub(1)?;
            self.row = self.rest.get(..self.length)?;
            self.rest = self.rest.get(self.stride..).unwrap_or_default();
        }
        let piece;
        (piece, self.row) = self.row.split_at(units.min(self.row.len()));
        Some(piece)
    }
}

impl<L: Layout> Source for Rows<'_, L> {
    #[inline(always)]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        let size = format.staged_size();
        let mut used = 0;
        while let Some(free @ [_, ..]) = buffer.get_mut(used..)
            && let Some(piece) = self.next((free.len() / size).saturating_mul(L::UNITS))
            && let Some(slots) = free.get_mut(..piece.len() / L::UNITS * size)
        {
            used += slots.len();
            L::convert(piece, format, slots);
        }
        used
    }
}

pub(crate) mod sealed {
    use super::*;
    use crate::plan::convert;

    pub trait Layout {
        type Unit: bytemuck::Pod + core::fmt::Debug;
        /// Units in a pixel.
        const UNITS: usize;
        /// The wire format that it is already in.
        const WIRE: Option<PixelFormat>;
        /// Whether its units are RGB565 pixels as `u16`.
        const IS_WORDS: bool = false;
        /// Stages all `units` in `slots`, which is just large enough.
        fn convert(units: &[Self::Unit], format: PixelFormat, slots: &mut [u8]);
    }

    impl Layout for Rgb565BigEndian {
        type Unit = u8;
        const UNITS: usize = 2;
        const WIRE: Option<PixelFormat> = Some(PixelFormat::Rgb565);

        #[inline(always)]
        fn convert(bytes: &[u8], format: PixelFormat, slots: &mut [u8]) {
            match format {
                PixelFormat::Rgb565 => convert::copy(bytes, slots),
                PixelFormat::Rgb666 => convert::widen_be(bytes.as_chunks().0, slots),
                _ => convert::each(bytes.as_chunks().0, format, slots, |pixel, slot| {
                    format.stage_rgb565(u16::from_be_bytes(pixel), slot);
                }),
            }
        }
    }

    impl Layout for Rgb565Native {
        type Unit = u16;
        const IS_WORDS: bool = true;
        const UNITS: usize = 1;
        const WIRE: Option<PixelFormat> = None;

        #[inline(always)]
        fn convert(pixels: &[u16], format: PixelFormat, slots: &mut [u8]) {
            match format {
                PixelFormat::Rgb565 => convert::to_big_endian(pixels, slots),
                PixelFormat::Rgb666 => convert::widen(pixels, slots),
                _ => convert::each(pixels, format, slots, |pixel, slot| {
                    format.stage_rgb565(pixel, slot)
                }),
            }
        }
    }

    impl Layout for Rgb888Bytes {
        type Unit = u8;
        const UNITS: usize = 3;
        const WIRE: Option<PixelFormat> = Some(PixelFormat::Rgb666);

        #[inline(always)]
        fn convert(bytes: &[u8], format: PixelFormat, slots: &mut [u8]) {
            match format {
                PixelFormat::Rgb666 => convert::copy(bytes, slots),
                _ => convert::each(bytes.as_chunks().0, format, slots, |pixel, slot| {
                    format.stage_rgb888(pixel, slot)
                }),
            }
        }
    }
}
