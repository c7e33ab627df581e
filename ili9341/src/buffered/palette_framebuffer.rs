//! A whole picture as indices into a palette.

use core::convert::Infallible;

use embedded_graphics_core::{
    image::GetPixel,
    pixelcolor::{BinaryColor, Gray4, Gray8, Rgb565, raw::RawData},
    prelude::*,
    primitives::Rectangle,
};

use super::tracker::{MemoryTooSmall, Tracker};
use crate::{
    Bitmap, Orientation,
    bitmap::{Indexed, Layout},
    plan::{screen::Clipped, source},
};

/// A colour type whose value serves as an index: `BinaryColor` for 2 colours, `Gray4` for 16 or
/// `Gray8` for 256. Other crates cannot implement it.
pub trait PaletteIndex: sealed::Index {
    /// An array with an `Rgb565` for each value.
    type Palette: AsRef<[Rgb565]> + core::fmt::Debug;
}

mod sealed {
    use super::*;

    pub trait Index:
        PixelColor<Raw: RawData<Storage = u8>> + From<Self::Raw> + IntoStorage<Storage = u8>
    {
        type Layout: Layout<Unit = u8>;
    }
}

macro_rules! indices {
    ($($color:ident $bits:literal,)*) => {$(
        impl PaletteIndex for $color {
            type Palette = [Rgb565; 1 << $bits];
        }

        impl sealed::Index for $color {
            type Layout = Indexed<$bits>;
        }
    )*};
}

indices!(BinaryColor 1, Gray4 4, Gray8 8,);

/// A [`Framebuffer`](crate::Framebuffer) of 1, 4 or 8 bits per pixel, which
/// [`flush_palette`](crate::Display::flush_palette) converts to RGB as it sends.
///
/// Its colour type `C` is a [`PaletteIndex`]: `Gray4::new(3)` is the palette's fourth colour.
///
/// ```
/// use embedded_graphics::{pixelcolor::{Gray4, Rgb565}, prelude::*};
/// use ili9341::PaletteFramebuffer;
///
/// let (mut bytes, mut damage) = ([0; 240 * 320 / 2], [0; 320]);
/// let mut palette = [Rgb565::BLACK; 16];
/// palette[3] = Rgb565::RED;
/// let mut frame = PaletteFramebuffer::new(Size::new(240, 320), &mut bytes, &mut damage, palette).unwrap();
/// let Ok(()) = Pixel(Point::new(10, 20), Gray4::new(3)).draw(&mut frame);
/// ```
#[derive(Debug)]
pub struct PaletteFramebuffer<'a, C: PaletteIndex> {
    bytes: &'a mut [u8],
    size: Size,
    /// The bytes of a row.
    stride: usize,
    tracker: Tracker<'a>,
    palette: C::Palette,
}

impl<'a, C: PaletteIndex> PaletteFramebuffer<'a, C> {
    const BITS: u32 = C::Raw::BITS_PER_PIXEL as u32;
    const PIXELS_PER_BYTE: u32 = 8 / Self::BITS;
    /// The bits of a byte's last pixel.
    const MASK: u8 = u8::MAX >> (8 - Self::BITS);

    /// A framebuffer of `size`, which may be smaller than the screen. The first flush sends every
    /// pixel.
    ///
    /// `bytes` is not cleared. Each row starts on a byte's highest bits.
    ///
    /// # Errors
    ///
    /// [`MemoryTooSmall`] unless `bytes` holds every row and `damage` has an entry for each.
    pub fn new(
        size: Size,
        bytes: &'a mut [u8],
        damage: &'a mut [u32],
        palette: C::Palette,
    ) -> Result<Self, MemoryTooSmall> {
        let tracker = Tracker::new(size, damage)?;
        let stride = size.width.div_ceil(Self::PIXELS_PER_BYTE);
        let length = usize::try_from(stride * size.height).ok();
        let bytes = length.and_then(|length| bytes.get_mut(..length));
        Ok(Self {
            bytes: bytes.ok_or(MemoryTooSmall)?,
            size,
            stride: stride as usize,
            tracker,
            palette,
        })
    }

    /// As [`Framebuffer::with_window_cost`](crate::Framebuffer::with_window_cost).
    #[must_use]
    pub fn with_window_cost(mut self, pixels: u16) -> Self {
        self.tracker.window_cost = pixels;
        self
    }

    /// Replaces the palette, so the next flush sends every pixel.
    pub fn set_palette(&mut self, palette: C::Palette) {
        self.palette = palette;
        self.tracker.mark_all();
    }

    /// Moves the framebuffer on the screen, so the next flush sends every pixel. Drawing
    /// coordinates stay relative to the framebuffer.
    pub fn set_position(&mut self, top_left: Point) {
        self.tracker.set_position(top_left);
    }

    /// As [`Framebuffer::set_orientation`](crate::Framebuffer::set_orientation).
    pub fn set_orientation(&mut self, orientation: impl Into<Orientation>) {
        self.tracker.set_orientation(orientation.into());
    }

    /// Makes the next flush send every pixel. Call it after drawing directly on that part of the
    /// display.
    pub fn invalidate(&mut self) {
        self.tracker.mark_all();
    }

    /// Copies the indices of the part of `bitmap` that is in the framebuffer. The bitmap's own
    /// palette only says which of them are transparent.
    pub fn blit(&mut self, top_left: Point, bitmap: Bitmap<'_, C::Layout>) {
        let Some(visible) = self.mark(&Rectangle::new(top_left, bitmap.size())) else {
            return;
        };
        bitmap.each_opaque(visible, |place, part| {
            for y in 0..place.height {
                for x in 0..place.width {
                    let index = C::Raw::from_u32(part.index(x, y).unwrap_or(0).into());
                    self.set(place.x + x, place.y + y, index.into());
                }
            }
        });
    }

    /// The picture in its palette's colours, to blit as a sprite.
    pub fn as_bitmap(&self) -> Bitmap<'_, C::Layout> {
        Bitmap::with_size(self.bytes, self.size).with_palette(self.palette.as_ref())
    }

    pub(crate) fn parts(&mut self) -> (Bitmap<'_, C::Layout>, &mut Tracker<'a>) {
        let bitmap = Bitmap::with_size(self.bytes, self.size);
        (
            bitmap.with_palette(self.palette.as_ref()),
            &mut self.tracker,
        )
    }

    /// Clips `area` and marks it dirty.
    #[inline]
    fn mark(&mut self, area: &Rectangle) -> Option<Clipped> {
        Clipped::new(area, self.size).inspect(|area| self.tracker.mark(area))
    }

    /// The column and row of `point`, if it is in the picture.
    #[inline]
    fn locate(&self, point: Point) -> Option<(u32, u32)> {
        let (x, y) = (point.x as u32, point.y as u32);
        (x < self.size.width && y < self.size.height).then_some((x, y))
    }

    /// The index of a pixel's byte, and how far its bits are shifted up.
    #[inline]
    fn place(&self, x: u32, y: u32) -> (usize, u32) {
        let byte = y as usize * self.stride + (x / Self::PIXELS_PER_BYTE) as usize;
        (
            byte,
            8 - Self::BITS - x % Self::PIXELS_PER_BYTE * Self::BITS,
        )
    }

    #[inline]
    fn set(&mut self, x: u32, y: u32, color: C) {
        let (index, shift) = self.place(x, y);
        if let Some(byte) = self.bytes.get_mut(index) {
            *byte = *byte & !(Self::MASK << shift) | color.into_storage() << shift;
        }
    }
}

impl<C: PaletteIndex> OriginDimensions for PaletteFramebuffer<'_, C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PaletteIndex> GetPixel for PaletteFramebuffer<'_, C> {
    type Color = C;

    fn pixel(&self, point: Point) -> Option<C> {
        let (x, y) = self.locate(point)?;
        let (index, shift) = self.place(x, y);
        let value = self.bytes.get(index)? >> shift & Self::MASK;
        Some(C::Raw::from_u32(value.into()).into())
    }
}

impl<C: PaletteIndex> DrawTarget for PaletteFramebuffer<'_, C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(point, color) in pixels {
            if let Some((x, y)) = self.locate(point) {
                self.set(x, y, color);
                self.tracker.mark_pixel(x, y);
            }
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = C>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        if let Some(visible) = self.mark(area) {
            let mut colors = colors.into_iter();
            let (mut gap, width) = (visible.colors_before(area.size.width), area.size.width);
            (visible.y..visible.y + visible.height).try_for_each(|y| {
                source::skip(
                    &mut colors,
                    core::mem::replace(&mut gap, width - visible.width),
                )?;
                for x in visible.x..visible.x + visible.width {
                    self.set(x, y, colors.next()?);
                }
                Some(())
            });
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        let Some(area) = self.mark(area) else {
            return Ok(());
        };
        let whole = color.into_storage() * (u8::MAX / Self::MASK);
        let paint = |byte: &mut u8, bits: u8| *byte = *byte & !bits | whole & bits;
        for y in area.y..area.y + area.height {
            let (first, first_shift) = self.place(area.x, y);
            let (last, last_shift) = self.place(area.x + area.width - 1, y);
            let (from_first, to_last) = (
                u8::MAX >> (8 - Self::BITS - first_shift),
                u8::MAX << last_shift,
            );
            match self.bytes.get_mut(first..last + 1) {
                Some([only]) => paint(only, from_first & to_last),
                Some([first, middle @ .., last]) => {
                    paint(first, from_first);
                    middle.fill(whole);
                    paint(last, to_last);
                }
                _ => {}
            }
        }
        Ok(())
    }
}
