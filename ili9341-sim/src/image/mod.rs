//! A picture of the glass or of frame memory.

mod difference;
mod file;

use std::fmt;

pub use difference::Difference;

use crate::axes::{Axes, center};

/// Pixels of red, green and blue bytes, with the origin at the top left.
///
/// The chip's six bits per channel are widened by repeating the top two, so full intensity is 255.
#[derive(Clone, PartialEq, Eq)]
pub struct Image {
    width: u16,
    height: u16,
    pixels: Vec<[u8; 3]>,
}

impl Image {
    /// An image of one colour.
    pub fn new(width: u16, height: u16, color: [u8; 3]) -> Self {
        Self {
            width,
            height,
            pixels: [color].repeat(usize::from(width) * usize::from(height)),
        }
    }

    /// An image whose pixels are `color(x, y)`.
    pub fn from_fn(width: u16, height: u16, mut color: impl FnMut(u16, u16) -> [u8; 3]) -> Self {
        let mut pixels = Vec::with_capacity(usize::from(width) * usize::from(height));
        for y in 0..height {
            pixels.extend((0..width).map(|x| color(x, y)));
        }
        Self {
            width,
            height,
            pixels,
        }
    }

    /// How an RGB565 colour looks when the top bit of red and blue fills their sixth.
    pub const fn rgb565(color: u16) -> [u8; 3] {
        let (red, green, blue) = ((color >> 11) as u8, (color >> 5) as u8, color as u8 & 0x1F);
        Self::rgb666([red << 1 | red >> 4, green, blue << 1 | blue >> 4])
    }

    /// How a colour of three six-bit channels looks.
    pub const fn rgb666([red, green, blue]: [u8; 3]) -> [u8; 3] {
        const fn widen(level: u8) -> u8 {
            level << 2 | (level & 0x3F) >> 4
        }
        [widen(red), widen(green), widen(blue)]
    }

    /// Its width and height.
    pub fn size(&self) -> (u16, u16) {
        (self.width, self.height)
    }

    /// All pixels, row by row.
    pub fn pixels(&self) -> &[[u8; 3]] {
        &self.pixels
    }

    pub(crate) fn rows_mut(&mut self) -> impl Iterator<Item = &mut [[u8; 3]]> {
        self.pixels.chunks_exact_mut(self.width.max(1).into())
    }

    /// The colour at `x`, `y`.
    ///
    /// # Panics
    ///
    /// If the point is outside the image.
    #[track_caller]
    pub fn pixel(&self, x: u16, y: u16) -> [u8; 3] {
        self.pixels[self.index(x, y)]
    }

    /// Changes the colour at `x`, `y`.
    ///
    /// # Panics
    ///
    /// If the point is outside the image.
    #[track_caller]
    pub fn set_pixel(&mut self, x: u16, y: u16, color: [u8; 3]) {
        let index = self.index(x, y);
        self.pixels[index] = color;
    }

    #[track_caller]
    #[inline]
    fn index(&self, x: u16, y: u16) -> usize {
        let (width, height) = (self.width, self.height);
        assert!(
            x < width && y < height,
            "({x}, {y}) is outside the {width} x {height} image"
        );
        usize::from(y) * usize::from(width) + usize::from(x)
    }

    /// The image turned clockwise.
    #[must_use]
    pub fn rotated(&self, quarter_turns: u8) -> Self {
        let (width, height) = self.size();
        match quarter_turns % 4 {
            0 => self.clone(),
            1 => Self::from_fn(height, width, |x, y| self.pixel(y, height - 1 - x)),
            2 => Self::from_fn(width, height, |x, y| {
                self.pixel(width - 1 - x, height - 1 - y)
            }),
            _ => Self::from_fn(height, width, |x, y| self.pixel(width - 1 - y, x)),
        }
    }

    /// This picture of the upright glass, with its pixels along `axes`.
    pub(crate) fn along(&self, axes: Axes) -> Self {
        let (width, height) = axes.size();
        Self::from_fn(width, height, |x, y| {
            let (x, y) = axes.on_glass(center((x, y)));
            self.pixel(x as u16, y as u16)
        })
    }

    /// The image with left and right swapped.
    #[must_use]
    pub fn mirrored(&self) -> Self {
        let (width, height) = self.size();
        Self::from_fn(width, height, |x, y| self.pixel(width - 1 - x, y))
    }

    /// The image with each colour cut to RGB565 and shown as by [`rgb565`](Self::rgb565).
    ///
    /// Chips differ in how they fill the sixth bit of red and blue; this hides the difference.
    #[must_use]
    pub fn to_rgb565(&self) -> Self {
        let mut image = self.clone();
        for pixel in &mut image.pixels {
            let [red, green, blue] = *pixel;
            *pixel = Self::rgb565(
                u16::from(red >> 3) << 11 | u16::from(green >> 2) << 5 | u16::from(blue >> 3),
            );
        }
        image
    }
}

/// A coarse character picture, so that a failed `assert_eq!` stays readable.
impl fmt::Debug for Image {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "Image of {} x {}", self.width, self.height)?;
        let step = usize::from(self.width.div_ceil(40).max(1));
        for y in (0..self.height).step_by(2 * step) {
            let row = (0..self.width).step_by(step);
            let row: String = row.map(|x| letter(self.pixel(x, y))).collect();
            writeln!(f, "{row}")?;
        }
        Ok(())
    }
}

/// The initial of the nearest of the eight pure colours, or a dot for black.
fn letter([red, green, blue]: [u8; 3]) -> char {
    let index = red >> 7 << 2 | green >> 7 << 1 | blue >> 7;
    b".BGCRMYW"[usize::from(index)].into()
}
