//! The opaque parts of a bitmap that has a transparent colour.

use embedded_graphics_core::prelude::*;

use super::{Bitmap, Layout};

/// A rectangle of opaque pixels, counted from the bitmap's corner.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) x: u32,
    pub(crate) y: u32,
    pub(crate) size: Size,
}

/// The runs of opaque pixels, row by row. Successive runs with the same ends are joined.
pub(crate) struct Runs<'a, L: Layout> {
    bitmap: Bitmap<'a, L>,
    transparent: L::Color,
    /// The next pixel to look at.
    x: u32,
    y: u32,
    /// A run that did not join the one before it.
    ahead: Option<Run>,
}

impl<'a, L: Layout> Runs<'a, L> {
    #[inline]
    pub(super) fn new(bitmap: Bitmap<'a, L>, transparent: L::Color) -> Self {
        Self {
            bitmap,
            transparent,
            x: 0,
            y: 0,
            ahead: None,
        }
    }

    /// The next run within one row.
    #[inline(never)]
    fn scan(&mut self) -> Option<Run> {
        let (bitmap, transparent) = (&self.bitmap, self.transparent);
        let is_opaque = |pixel| L::color(bitmap.units, pixel, bitmap.palette) != Some(transparent);
        while self.y < bitmap.size.height {
            let row = bitmap.skipped + self.y * bitmap.stride;
            let (mut pixel, end) = (row + self.x, row + bitmap.size.width);
            while pixel < end && !is_opaque(pixel) {
                pixel += 1;
            }
            let first = pixel;
            while pixel < end && is_opaque(pixel) {
                pixel += 1;
            }
            if first < pixel {
                self.x = pixel - row;
                return Some(Run {
                    x: first - row,
                    y: self.y,
                    size: Size::new(pixel - first, 1),
                });
            }
            (self.x, self.y) = (0, self.y + 1);
        }
        None
    }
}

impl<L: Layout> Iterator for Runs<'_, L> {
    type Item = Run;

    #[inline]
    fn next(&mut self) -> Option<Run> {
        let mut run = self.ahead.take().or_else(|| self.scan())?;
        loop {
            self.ahead = self.scan();
            let below = (run.x, run.y + run.size.height, run.size.width);
            match self.ahead {
                Some(next) if (next.x, next.y, next.size.width) == below => run.size.height += 1,
                _ => return Some(run),
            }
        }
    }
}
