//! Reading a bitmap in the order of a screen that is turned or mirrored against it.

use embedded_graphics_core::{prelude::*, primitives::Rectangle};

use super::{Bitmap, layout::Layout};
use crate::{
    Orientation,
    bus::PixelFormat,
    plan::{palette::Palette, screen::Clipped, source::Source},
};

/// The size of the picture that fills `screen` when it is sent in `orientation`.
pub(crate) fn size_in(orientation: Orientation, screen: Size) -> Size {
    match orientation.swaps_axes() {
        true => Size::new(screen.height, screen.width),
        false => screen,
    }
}

/// A bitmap's pixels, row by row of the screen.
pub(crate) struct Turned<'a, L: Layout> {
    units: &'a [L::Unit],
    palette: Option<Palette<'a>>,
    /// The indices of the next pixel, and of the first in its row of the screen.
    next: u32,
    row: u32,
    /// What a step right and a step down the screen add to an index, wrapping.
    right: u32,
    down: u32,
    width: u32,
    left_in_row: u32,
    rows_below: u32,
}

impl<'a, L: Layout> Turned<'a, L> {
    /// The part of `screen` that `bitmap` covers from `top_left` in `orientation`, and its pixels.
    #[inline(never)]
    pub(crate) fn new(
        top_left: Point,
        bitmap: Bitmap<'a, L>,
        orientation: Orientation,
        screen: Size,
    ) -> Option<(Clipped, Self)> {
        let whole = Rectangle::new(top_left, bitmap.size);
        let visible = Clipped::new(&whole, size_in(orientation, screen))?;
        let bitmap = bitmap.cut(&visible);
        let mut axes = [
            (visible.x, visible.width, 1),
            (visible.y, visible.height, bitmap.stride),
        ];
        if orientation.swaps_axes() {
            axes.reverse();
        }
        let mut first = bitmap.skipped;
        let mut along = |(start, length, step): (u32, u32, u32), limit: u32, is_reversed: bool| {
            if !is_reversed {
                return (start, length, step);
            }
            first += (length - 1) * step;
            (limit - start - length, length, step.wrapping_neg())
        };
        let (x, width, right) = along(axes[0], screen.width, orientation.reverses_panel_x());
        let (y, height, down) = along(axes[1], screen.height, orientation.reverses_panel_y());
        let area = Clipped {
            x,
            y,
            width,
            height,
            ..visible
        };
        let pixels = Self {
            units: bitmap.units,
            palette: L::IS_INDEXED.then(|| Palette::new(bitmap.palette)),
            next: first,
            row: first,
            right,
            down,
            width,
            left_in_row: width,
            rows_below: height - 1,
        };
        Some((area, pixels))
    }
}

impl<L: Layout> Source for Turned<'_, L> {
    #[inline]
    fn stage(&mut self, format: PixelFormat, buffer: &mut [u8]) -> usize {
        let mut used = 0;
        for slot in buffer.chunks_exact_mut(format.staged_size()) {
            if self.left_in_row == 0 {
                let Some(rows_below) = self.rows_below.checked_sub(1) else {
                    break;
                };
                self.row = self.row.wrapping_add(self.down);
                (self.next, self.left_in_row, self.rows_below) = (self.row, self.width, rows_below);
            }
            used += slot.len();
            L::convert(
                self.units,
                self.next,
                1,
                self.palette.as_ref(),
                format,
                slot,
            );
            self.next = self.next.wrapping_add(self.right);
            self.left_in_row -= 1;
        }
        used
    }
}
