//! Pictures of coverage.

use core::{hash::Hasher, ops::Range};

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::cover::{Cover, Coverage, Levels, level};
use crate::shapes::area::{self, Area};

/// A picture that says how much of each pixel to cover, such as a glyph or an icon.
///
/// Its rows follow each other from the top, and each starts at a whole byte. Bytes after the last
/// whole row are left out.
///
/// ```
/// use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*};
/// use ili9341::{Framebuffer, smooth::{Mask, SmoothTarget}};
///
/// let (mut pixels, mut damage) = ([0; 4], [0; 1]);
/// let mut frame = Framebuffer::new(Size::new(4, 1), &mut pixels, &mut damage).unwrap();
/// let Ok(()) = frame.draw_smooth(&Mask::bits4(Point::zero(), &[0x05, 0xAF], 4), Rgb565::RED);
/// assert_eq!(frame.pixel(Point::new(1, 0)), Some(Rgb565::new(10, 0, 0)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Mask<'a> {
    bytes: &'a [u8],
    area: Area,
    /// The bytes of a row.
    stride: usize,
    has_nibbles: bool,
}

impl<'a> Mask<'a> {
    /// Two pixels in a byte, the left one in the high bits. 15 covers a pixel wholly.
    #[inline]
    pub fn bits4(top_left: Point, bytes: &'a [u8], width: u32) -> Self {
        Self::new(top_left, bytes, width, true)
    }

    /// A byte for each pixel. 255 covers it wholly.
    #[inline]
    pub fn bits8(top_left: Point, bytes: &'a [u8], width: u32) -> Self {
        Self::new(top_left, bytes, width, false)
    }

    #[inline]
    fn new(top_left: Point, bytes: &'a [u8], width: u32, has_nibbles: bool) -> Self {
        let stride = if has_nibbles {
            width.div_ceil(2)
        } else {
            width
        };
        let stride = usize::try_from(stride).unwrap_or(usize::MAX);
        let height = u32::try_from(bytes.len().checked_div(stride).unwrap_or(0));
        let area = match area::is_near(top_left) {
            true => Area::near(&Rectangle::new(
                top_left,
                Size::new(width, height.unwrap_or(u32::MAX)),
            )),
            false => Area::default(),
        };
        Self {
            bytes,
            area,
            stride,
            has_nibbles,
        }
    }

    /// The bytes that hold the pixels of row `y` from column `left` up to `right`.
    #[inline]
    fn row(&self, y: i32, left: i32, right: i32) -> &'a [u8] {
        let start = (y - self.area.top) as usize * self.stride;
        let (from, to) = (
            (left - self.area.left) as usize,
            (right - self.area.left) as usize,
        );
        let (from, to) = match self.has_nibbles {
            true => (from / 2, to.div_ceil(2)),
            false => (from, to),
        };
        self.bytes.get(start + from..start + to).unwrap_or_default()
    }
}

impl<'a> Cover for Mask<'a> {
    type Coverage = Part<'a>;

    const HAS_BACKGROUND: bool = true;

    #[inline]
    fn bounds(&self) -> Area {
        self.area
    }

    fn describe(&self, area: Area, hasher: &mut impl Hasher) {
        // Which half of a byte comes first depends on the left edge.
        hasher.write_i32(self.area.left << 1 | i32::from(self.has_nibbles));
        for y in area.top..area.bottom {
            let (words, rest) = self.row(y, area.left, area.right).as_chunks();
            for word in words {
                hasher.write_u32(u32::from_ne_bytes(*word));
            }
            hasher.write(rest);
        }
    }

    #[inline]
    fn cover(&self, _: Area, part: &mut Part<'a>) {
        part.mask = *self;
    }
}

/// A cell of a mask.
#[derive(Debug, Default)]
pub struct Part<'a> {
    mask: Mask<'a>,
    cell: Area,
}

impl Coverage for Part<'_> {
    #[inline]
    fn place(&mut self, cell: Area) {
        self.cell = cell;
    }

    fn take_row(&mut self, row: usize, levels: &mut Levels) -> Range<usize> {
        let (
            mask,
            Area {
                left, top, right, ..
            },
        ) = (&self.mask, self.cell);
        let (bytes, width) = (
            mask.row(top + row as i32, left, right),
            (right - left) as usize,
        );
        if mask.has_nibbles {
            let skipped = (left - mask.area.left) as usize % 2;
            for (slot, index) in levels.iter_mut().zip(skipped..skipped + width) {
                let byte = bytes.get(index / 2).copied().unwrap_or(0);
                *slot = level(17 * if index % 2 == 0 { byte >> 4 } else { byte & 15 });
            }
        } else {
            for (slot, &byte) in levels.iter_mut().zip(bytes) {
                *slot = level(byte);
            }
        }
        0..width
    }
}
