//! Pictures in the caller's memory.

mod layout;
pub(crate) mod rows;
mod runs;
pub(crate) mod turned;

use embedded_graphics_core::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};

pub use layout::{Indexed, Layout, Rgb565BigEndian, Rgb565Native, Rgb888Bytes};
use rows::{Rows, Walk};
use runs::Runs;

use crate::plan::screen::Clipped;

/// A rectangle of pixels in a slice, row by row, for [`blit`](crate::Display::blit).
///
/// Its height is the number of whole rows in the slice.
#[derive(Debug)]
pub struct Bitmap<'a, L: Layout> {
    units: &'a [L::Unit],
    /// Pixels at the start of the first unit that lie outside the bitmap.
    skipped: u32,
    /// Pixels from one row to the next.
    stride: u32,
    size: Size,
    /// Empty unless the layout is [`Indexed`].
    palette: &'a [Rgb565],
    transparent: Option<L::Color>,
}

impl<L: Layout> Clone for Bitmap<'_, L> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<L: Layout> Copy for Bitmap<'_, L> {}

impl<'a> Bitmap<'a, Rgb565BigEndian> {
    /// Rows of `width` RGB565 pixels, each high byte first.
    pub fn rgb565_be(bytes: &'a [u8], width: u16) -> Self {
        Self::new(bytes, width, &[])
    }
}

impl<'a> Bitmap<'a, Rgb565Native> {
    /// Rows of `width` RGB565 pixels.
    pub fn rgb565(pixels: &'a [u16], width: u16) -> Self {
        Self::new(pixels, width, &[])
    }
}

impl<'a> Bitmap<'a, Rgb888Bytes> {
    /// Rows of `width` pixels, each a red, a green and a blue byte.
    pub fn rgb888(bytes: &'a [u8], width: u16) -> Self {
        Self::new(bytes, width, &[])
    }
}

impl<'a> Bitmap<'a, Indexed<1>> {
    /// Rows of `width` pixels, each a bit that picks one of `colors`. A row starts on a byte's
    /// highest bit.
    pub fn indexed1(bytes: &'a [u8], width: u16, colors: &'a [Rgb565; 2]) -> Self {
        Self::new(bytes, width, colors)
    }
}

impl<'a> Bitmap<'a, Indexed<4>> {
    /// Rows of `width` pixels, each a four-bit index into `palette`. A row starts on a byte's high
    /// half.
    pub fn indexed4(bytes: &'a [u8], width: u16, palette: &'a [Rgb565; 16]) -> Self {
        Self::new(bytes, width, palette)
    }
}

impl<'a> Bitmap<'a, Indexed<8>> {
    /// Rows of `width` pixels, each a byte that is an index into `palette`.
    pub fn indexed8(bytes: &'a [u8], width: u16, palette: &'a [Rgb565; 256]) -> Self {
        Self::new(bytes, width, palette)
    }
}

impl<'a, L: Layout> Bitmap<'a, L> {
    #[inline]
    fn new(units: &'a [L::Unit], width: u16, palette: &'a [Rgb565]) -> Self {
        let row = L::units_of(u32::from(width).next_multiple_of(L::PIXELS_PER_UNIT));
        let height = units.len().checked_div(row).unwrap_or(0);
        let height = i32::try_from(height).unwrap_or(i32::MAX).cast_unsigned();
        Self::with_size(units, Size::new(width.into(), height)).with_palette(palette)
    }

    /// Rows of `size`, which `units` is known to hold.
    #[inline]
    pub(crate) fn with_size(units: &'a [L::Unit], size: Size) -> Self {
        Self {
            units,
            skipped: 0,
            stride: size.width.next_multiple_of(L::PIXELS_PER_UNIT),
            size,
            palette: &[],
            transparent: None,
        }
    }

    #[inline]
    pub(crate) fn with_palette(self, palette: &'a [Rgb565]) -> Self {
        Self { palette, ..self }
    }

    /// Makes the pixels of `color` transparent: a blit leaves what is under them. `color` is an
    /// `Rgb888` for [`rgb888`](Self::rgb888), and otherwise an `Rgb565`.
    ///
    /// The other pixels are sent in runs, and each run needs a window of its own.
    ///
    /// ```
    /// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
    /// use ili9341::Bitmap;
    ///
    /// let arrow = [0b0001_1000, 0b0111_1110, 0b0001_1000];
    /// let colors = [Rgb565::BLACK, Rgb565::RED];
    /// let sprite = Bitmap::indexed1(&arrow, 8, &colors).with_transparent(Rgb565::BLACK);
    /// ```
    #[must_use]
    #[inline]
    pub fn with_transparent(self, color: L::Color) -> Self {
        Self {
            transparent: Some(color),
            ..self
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
        let x = self.skipped + x;
        let start = y as usize * L::units_of(self.stride) + L::units_of(x);
        Self {
            units: self.units.get(start..).unwrap_or_default(),
            skipped: x % L::PIXELS_PER_UNIT,
            size,
            ..self
        }
    }

    /// The part that `visible` keeps of the bitmap's own rectangle.
    #[inline]
    pub(crate) fn cut(self, visible: &Clipped) -> Self {
        let size = Size::new(visible.width, visible.height);
        self.part(visible.cut_left, visible.cut_top, size)
    }

    /// Whether its rows follow each other without a gap.
    #[inline]
    pub(crate) fn is_contiguous(&self) -> bool {
        self.stride == self.size.width || self.size.height == 1
    }

    /// The rectangles that are not transparent, if it has a transparent colour. The bitmap must not
    /// be larger than the screen.
    #[inline]
    pub(crate) fn runs(self) -> Option<Runs<'a, L>> {
        Some(Runs::new(self, self.transparent?))
    }

    /// Visits each rectangle that is not transparent, with its place within `visible`'s bounds.
    #[inline]
    pub(crate) fn each_opaque(self, visible: Clipped, mut visit: impl FnMut(&Clipped, Self)) {
        let bitmap = self.cut(&visible);
        let Some(runs) = bitmap.runs() else {
            return visit(&visible, bitmap);
        };
        for run in runs {
            let place = Clipped {
                x: visible.x + run.x,
                y: visible.y + run.y,
                width: run.size.width,
                height: run.size.height,
                ..visible
            };
            visit(&place, bitmap.part(run.x, run.y, run.size));
        }
    }

    /// The bitmap must not be empty or larger than the screen.
    #[inline]
    pub(crate) fn rows(self) -> Rows<'a, L> {
        let walk = Walk::new(self.skipped, self.stride, self.size);
        Rows::new(self.units, walk, self.palette)
    }
}

impl<L: Layout<Unit = u8>> Bitmap<'_, L> {
    /// The palette index of a pixel, in a layout that has one.
    #[inline]
    pub(crate) fn index(&self, x: u32, y: u32) -> Option<u8> {
        let (pixel, bits) = (self.skipped + y * self.stride + x, 8 / L::PIXELS_PER_UNIT);
        let byte = self.units.get((pixel / L::PIXELS_PER_UNIT) as usize)?;
        Some(byte << (pixel % L::PIXELS_PER_UNIT * bits) >> (8 - bits))
    }
}

impl<L: Layout> OriginDimensions for Bitmap<'_, L> {
    fn size(&self) -> Size {
        self.size
    }
}
