//! Rectangles by their four sides, and the limits within which our own rasterisers work.

use embedded_graphics::{prelude::*, primitives::Rectangle};

/// The longest side, radius or stroke width. Twice its square fits an `i32`.
pub(crate) const LONGEST: u32 = 32_767;

const FARTHEST: i32 = 1 << 28;

/// Whether `point` is near enough to the origin that nothing around it overflows.
#[inline]
pub(crate) fn is_near(point: Point) -> bool {
    point.x.unsigned_abs() | point.y.unsigned_abs() < FARTHEST as u32
}

#[inline]
pub(crate) fn is_small(size: Size) -> bool {
    size.width | size.height <= LONGEST
}

/// The pixels from `left` and `top` up to, but not including, `right` and `bottom`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Area {
    pub(crate) left: i32,
    pub(crate) top: i32,
    pub(crate) right: i32,
    pub(crate) bottom: i32,
}

impl Area {
    /// The caller has checked that `rectangle` does not overflow.
    #[inline]
    pub(crate) fn of(Rectangle { top_left, size }: Rectangle) -> Self {
        Self {
            left: top_left.x,
            top: top_left.y,
            right: top_left.x + size.width as i32,
            bottom: top_left.y + size.height as i32,
        }
    }

    /// The part of any `rectangle` that is near the origin.
    #[inline]
    pub(crate) fn near(Rectangle { top_left, size }: &Rectangle) -> Self {
        let near = |at: i32| at.clamp(-FARTHEST, FARTHEST);
        Self {
            left: near(top_left.x),
            top: near(top_left.y),
            right: near(top_left.x.saturating_add_unsigned(size.width)),
            bottom: near(top_left.y.saturating_add_unsigned(size.height)),
        }
    }

    /// The smallest area that has `first` and all the `others`.
    #[inline]
    pub(crate) fn around(first: Point, others: &[Point]) -> Self {
        let (mut least, mut most) = (first, first);
        for &point in others {
            (least, most) = (least.component_min(point), most.component_max(point));
        }
        Self {
            left: least.x,
            top: least.y,
            right: most.x.saturating_add(1),
            bottom: most.y.saturating_add(1),
        }
    }

    #[inline]
    pub(crate) fn grown(self, across: i32, down: i32) -> Self {
        Self {
            left: self.left - across,
            top: self.top - down,
            right: self.right + across,
            bottom: self.bottom + down,
        }
    }

    #[inline]
    pub(crate) fn moved(self, by: Point) -> Self {
        Self {
            left: self.left + by.x,
            top: self.top + by.y,
            right: self.right + by.x,
            bottom: self.bottom + by.y,
        }
    }

    #[inline]
    pub(crate) fn rectangle(self) -> Rectangle {
        let (width, height) = (self.right - self.left, self.bottom - self.top);
        Rectangle::new(
            Point::new(self.left, self.top),
            Size::new(width as u32, height as u32),
        )
    }

    /// The pixels that both have, if there are any.
    #[inline]
    pub(crate) fn within(self, other: Self) -> Option<Self> {
        let both = Self {
            left: self.left.max(other.left),
            top: self.top.max(other.top),
            right: self.right.min(other.right),
            bottom: self.bottom.min(other.bottom),
        };
        (both.left < both.right && both.top < both.bottom).then_some(both)
    }
}
