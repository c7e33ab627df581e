//! The outlines of ellipses and rounded rectangles, a row at a time.

use embedded_graphics::{prelude::*, primitives::RoundedRectangle};

use super::area::Area;

/// The top left quarter of an ellipse. A pixel is inside if its centre is.
///
/// Distances from the ellipse's centre are in half pixels, which makes them whole numbers.
#[derive(Clone, Copy)]
pub(super) struct Curve {
    x_weight: u32,
    y_weight: u32,
    limit: u32,
    /// The size of an ellipse whose weighted squares would overflow.
    large: Option<[u16; 2]>,
    /// The distance of the frame's first column and first row.
    reach: Size,
    /// The columns of the frame's left half, with a middle one.
    pub(super) half_width: i32,
    /// The last result, from which the next search starts.
    inset: i32,
}

impl Curve {
    /// An ellipse of `size` in the middle of `frame`, which is no smaller.
    #[inline]
    pub(super) fn new(size: Size, frame: Size) -> Self {
        /// Twice its square fits a `u32`.
        const LARGEST_AREA: u32 = 46_340;
        let Size { width, height } = size;
        let is_large = width != height && frame.width * frame.height > LARGEST_AREA;
        let (x_weight, y_weight, limit) = if width == height {
            // embedded-graphics shrinks the smallest circles, which would be squares otherwise.
            (1, 1, width * width - if width <= 4 { width / 2 } else { 0 })
        } else if is_large {
            (1, 0, 0)
        } else {
            (height * height, width * width, (width * height).pow(2))
        };
        let half_width = frame.width.div_ceil(2) as i32;
        Self {
            x_weight,
            y_weight,
            limit,
            large: is_large.then_some([width as u16, height as u16]),
            reach: frame.saturating_sub(Size::new(1, 1)),
            half_width,
            inset: half_width,
        }
    }

    /// What the weighted square of a pixel's horizontal distance has to stay below in `row`.
    #[inline(always)]
    fn room(&self, row: i32) -> u32 {
        let dy = self.reach.height - 2 * row as u32;
        match self.large {
            None => self.limit.saturating_sub(self.y_weight * dy * dy),
            Some([width, height]) => unweighted_room(width.into(), height.into(), dy),
        }
    }

    #[inline(always)]
    fn is_inside(&self, column: i32, room: u32) -> bool {
        let dx = self.reach.width - 2 * column as u32;
        self.x_weight * dx * dx < room
    }

    /// The columns that are outside at the left of `row`, or [`half_width`](Self::half_width) if
    /// it has no pixel inside. The row is in the frame's upper half, and not above the last one.
    #[inline(always)]
    pub(super) fn widen(&mut self, row: i32) -> i32 {
        let room = self.room(row);
        while self.inset > 0 && self.is_inside(self.inset - 1, room) {
            self.inset -= 1;
        }
        self.inset
    }

    /// Prepares for a first `row` that is far from the top, by bisection.
    #[inline(never)]
    pub(super) fn seek(&mut self, row: i32) {
        let (room, mut outside) = (self.room(row), 0);
        while outside < self.inset {
            let middle = (outside + self.inset) >> 1;
            match self.is_inside(middle, room) {
                true => self.inset = middle,
                false => outside = middle + 1,
            }
        }
    }

    /// As [`widen`](Self::widen), for any row of the upper half.
    #[inline(never)]
    pub(super) fn inset(&mut self, row: i32) -> i32 {
        let room = self.room(row);
        while self.inset < self.half_width && !self.is_inside(self.inset, room) {
            self.inset += 1;
        }
        self.widen(row)
    }
}

/// `width² - (width * dy / height)²`, rounded up, without leaving 32 bits.
#[cold]
#[inline(never)]
fn unweighted_room(width: u32, height: u32, dy: u32) -> u32 {
    if dy >= height {
        return 0;
    }
    let (whole, part) = (width * dy / height, width * dy % height);
    width * width - whole * whole - (2 * whole * part + part * part / height) / height
}

#[derive(Clone, Copy)]
struct Corner {
    curve: Curve,
    height: i32,
}

impl Corner {
    fn new(radius: Size) -> Option<Self> {
        // A corner without a width cuts nothing off.
        let radius = if radius.width == 0 {
            Size::zero()
        } else {
            radius
        };
        let size = radius * 2;
        Some(Self {
            curve: super::area::is_small(size).then(|| Curve::new(size, size))?,
            height: radius.height as i32,
        })
    }
}

/// The outline of a rounded rectangle.
pub(super) struct Rounded {
    pub(super) area: Area,
    /// The top and bottom corner of the left side, then of the right.
    sides: [[Corner; 2]; 2],
}

impl Rounded {
    /// `None` if a corner is too large for [`Curve`], or overlaps another.
    #[inline(never)]
    pub(super) fn new(shape: &RoundedRectangle) -> Option<Self> {
        let (size, radii) = (shape.rectangle.size, shape.confine_radii().corners);
        let beside = |a: Size, b: Size| a.width + b.width <= size.width;
        let above = |a: Size, b: Size| a.height + b.height <= size.height;
        let apart = |a, b| beside(a, b) || above(a, b);
        let fits = beside(radii.top_left, radii.top_right)
            && beside(radii.bottom_left, radii.bottom_right)
            && above(radii.top_left, radii.bottom_left)
            && above(radii.top_right, radii.bottom_right)
            && apart(radii.top_left, radii.bottom_right)
            && apart(radii.top_right, radii.bottom_left);
        let side = |top, bottom| Some([Corner::new(top)?, Corner::new(bottom)?]);
        fits.then_some(Self {
            area: Area::of(shape.rectangle),
            sides: [
                side(radii.top_left, radii.bottom_left)?,
                side(radii.top_right, radii.bottom_right)?,
            ],
        })
    }

    /// Whether a corner is so narrow that its outermost row has no pixel.
    pub(super) fn has_empty_rows(&mut self) -> bool {
        let mut corners = self.sides.as_flattened_mut().iter_mut();
        corners.any(|Corner { curve, height }| *height > 0 && curve.inset(0) == curve.half_width)
    }

    /// The first column of row `y` and the one after its last, unless the row is outside; and the
    /// next row that may differ.
    #[inline(never)]
    pub(super) fn row(&mut self, y: i32) -> (Option<(i32, i32)>, i32) {
        let area = self.area;
        if y < area.top {
            return (None, area.top);
        } else if y >= area.bottom {
            return (None, i32::MAX);
        }
        let inset = |[top, bottom]: &mut [Corner; 2]| {
            if y < area.top + top.height {
                (top.curve.inset(y - area.top), y + 1)
            } else if y >= area.bottom - bottom.height {
                (bottom.curve.inset(area.bottom - 1 - y), y + 1)
            } else {
                (0, area.bottom - bottom.height)
            }
        };
        let [left, right] = &mut self.sides;
        let ((left, left_until), (right, right_until)) = (inset(left), inset(right));
        let span = (area.left + left, area.right - right);
        (Some(span), left_until.min(right_until))
    }
}
