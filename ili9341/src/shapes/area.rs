//! Rectangles by their four sides, and the limits within which our own rasterisers work.

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// The longest side, radius or stroke width. Twice its square fits an `i32`.
pub(super) const LONGEST: u32 = 32_767;

/// Whether `point` is near enough to the origin that nothing around it overflows.
#[inline(always)]
pub(super) fn is_near(point: Point) -> bool {
    const FARTHEST: u32 = 1 << 28;
    point.x.unsigned_abs() | point.y.unsigned_abs() < FARTHEST
}

#[inline(always)]
pub(super) fn is_small(size: Size) -> bool {
    size.width | size.height <= LONGEST
}

/// The pixels from `left` and `top` up to, but not including, `right` and `bottom`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Area {
    pub(super) left: i32,
    pub(super) top: i32,
    pub(super) right: i32,
    pub(super) bottom: i32,
}

impl Area {
    /// The caller has checked that `rectangle` does not overflow.
    #[inline(always)]
    pub(super) fn of(Rectangle { top_left, size }: Rectangle) -> Self {
        Self {
            left: top_left.x,
            top: top_left.y,
            right: top_left.x + size.width as i32,
            bottom: top_left.y + size.height as i32,
        }
    }

    #[inline(always)]
    pub(super) fn rectangle(self) -> Rectangle {
        let (width, height) = (self.right - self.left, self.bottom - self.top);
        Rectangle::new(
            Point::new(self.left, self.top),
            Size::new(width as u32, height as u32),
        )
    }

    /// The pixels that both have, if there are any.
    #[inline(always)]
    pub(super) fn within(self, other: Self) -> Option<Self> {
        let both = Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        };
        (both.left < both.right && both.top < both.bottom).then_some(both)
    }
}

/// Joins the spans of successive rows into one rectangle while they have the same ends.
#[derive(Clone, Copy, Default)]
pub(super) struct Stack {
    left: i32,
    right: i32,
    top: i32,
}

impl Stack {
    /// Adds the span of `row`, and returns the rectangle that ends above it. An empty span ends the
    /// last rectangle.
    #[inline(always)]
    pub(super) fn push(&mut self, row: i32, (left, right): (i32, i32)) -> Option<Area> {
        if (left, right) == (self.left, self.right) {
            return None;
        }
        let ended = Area {
            left: self.left,
            top: self.top,
            right: self.right,
            bottom: row,
        };
        *self = Self {
            left,
            right,
            top: row,
        };
        (ended.left < ended.right).then_some(ended)
    }
}
