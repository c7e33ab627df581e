//! The outlines of ellipses and rounded rectangles, a row at a time.

use embedded_graphics::{prelude::*, primitives::RoundedRectangle};

use super::{
    area::{self, Area},
    span::Span,
};

/// The top left quarter of an ellipse. A pixel is inside if its centre is.
///
/// Distances from the ellipse's centre are in half pixels, which makes them whole numbers.
#[derive(Clone, Copy)]
pub(super) struct Curve {
    x_weight: u32,
    y_weight: u32,
    /// 0 for an ellipse whose weighted squares would overflow.
    limit: u32,
    size: [u16; 2],
    /// The distance of the frame's first column and first row.
    reach: Point,
    /// That of the last row's outermost pixel, from which the next search starts. It is negative if
    /// the row had none.
    outermost: i32,
}

impl Curve {
    /// An ellipse of `size` in the middle of `frame`, which is no smaller.
    #[inline]
    pub(super) fn new(size: Size, frame: Size) -> Self {
        /// Twice its square fits a `u32`.
        const LARGEST_AREA: u32 = 46_340;
        let Size { width, height } = size;
        let (x_weight, y_weight, limit) = if width == height {
            // embedded-graphics shrinks the smallest circles, which would be squares otherwise.
            (1, 1, width * width - if width <= 4 { width / 2 } else { 0 })
        } else if frame.width * frame.height <= LARGEST_AREA {
            (height * height, width * width, (width * height).pow(2))
        } else {
            (1, 0, 0)
        };
        Self {
            x_weight,
            y_weight,
            limit,
            size: [width as u16, height as u16],
            reach: Point::new(frame.width as i32 - 1, frame.height as i32 - 1),
            outermost: -1 - (frame.width % 2) as i32,
        }
    }

    /// What the weighted square of a pixel's horizontal distance has to stay below in `row`.
    #[inline]
    fn room(&self, row: i32) -> u32 {
        let dy = (self.reach.y - 2 * row) as u32;
        match self.y_weight * dy * dy {
            taken if taken < self.limit => self.limit - taken,
            _ if self.limit > 0 => 0,
            _ => unweighted_room(self.size, dy),
        }
    }

    #[inline]
    fn is_inside(&self, dx: i32, room: u32) -> bool {
        self.x_weight * ((dx * dx) as u32) < room
    }

    /// Whether the row last asked for has no pixel inside.
    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.outermost < 0
    }

    /// The columns that are outside at the left of `row`, which are half the frame's or more if it
    /// has no pixel inside. The row is in the frame's upper half, and not above the last one.
    #[inline]
    pub(super) fn widen(&mut self, row: i32) -> i32 {
        let (room, mut dx) = (self.room(row), self.outermost);
        while dx < self.reach.x && self.is_inside(dx + 2, room) {
            dx += 2;
        }
        self.outermost = dx;
        (self.reach.x - dx) >> 1
    }

    /// The same for a row that is not below the last one.
    #[inline]
    pub(super) fn narrow(&mut self, row: i32) -> i32 {
        let (room, mut dx) = (self.room(row), self.outermost);
        while dx >= 0 && !self.is_inside(dx, room) {
            dx -= 2;
        }
        self.outermost = dx;
        (self.reach.x - dx) >> 1
    }

    /// Goes from the top to `row` by bisection.
    #[inline]
    pub(super) fn seek(&mut self, row: i32) {
        let (room, mut outside) = (self.room(row), self.reach.x + 2);
        while outside - self.outermost > 2 {
            let middle = self.outermost + ((outside - self.outermost) >> 2 << 1);
            match self.is_inside(middle, room) {
                true => self.outermost = middle,
                false => outside = middle,
            }
        }
    }
}

/// `width² - (width * dy / height)²`, rounded up, without leaving 32 bits.
#[cold]
#[inline(never)]
fn unweighted_room([width, height]: [u16; 2], dy: u32) -> u32 {
    let (width, height) = (u32::from(width), u32::from(height));
    if dy >= height {
        return 0;
    }
    let (whole, part) = (width * dy / height, width * dy % height);
    width * width - whole * whole - (2 * whole * part + part * part / height) / height
}

/// The outline of a rounded rectangle.
pub(super) struct Rounded {
    pub(super) area: Area,
    /// The radii at the top and bottom of the left side, then of the right.
    sides: [[Size; 2]; 2],
    /// The radius, row and inset of the last corner that was worked out, since most are alike.
    radius: Size,
    row: i32,
    inset: i32,
    curve: Curve,
}

impl Rounded {
    /// `None` if a corner overlaps another, or is too large for [`Curve`].
    #[inline]
    pub(super) fn new(shape: &RoundedRectangle) -> Option<Self> {
        Some(Self {
            area: Area::of(shape.rectangle),
            sides: sides(shape)?,
            radius: Size::zero(),
            row: 0,
            inset: 0,
            curve: Curve::new(Size::zero(), Size::zero()),
        })
    }

    /// Whether a corner is so narrow that its outermost row has no pixel.
    pub(super) fn has_empty_rows(&self) -> bool {
        self.sides.as_flattened().iter().any(|radius| {
            let (square, height) = (radius.width * radius.width, radius.height);
            square < height && square * (4 * height - 1) <= height * height
        })
    }

    /// The columns that a corner cuts off the row that is so far from the top or bottom.
    #[inline(never)]
    fn inset(&mut self, radius: Size, row: i32) -> i32 {
        if radius != self.radius {
            (self.radius, self.curve) = (radius, Curve::new(radius * 2, radius * 2));
            self.curve.seek(row);
            self.inset = self.curve.widen(row);
        } else if row > self.row {
            self.inset = self.curve.widen(row);
        } else if row < self.row {
            self.inset = self.curve.narrow(row);
        }
        self.row = row;
        self.inset
    }

    /// The span of row `y`, unless the row is outside; and the next row that may differ.
    #[inline(never)]
    pub(super) fn row(&mut self, y: i32) -> (Option<Span>, i32) {
        let area = self.area;
        if y < area.top {
            return (None, area.top);
        } else if y >= area.bottom {
            return (None, i32::MAX);
        }
        let mut inset = |side: usize| {
            let [top, bottom] = self.sides[side];
            if y < area.top + top.height as i32 {
                (self.inset(top, y - area.top), y + 1)
            } else if y >= area.bottom - bottom.height as i32 {
                (self.inset(bottom, area.bottom - 1 - y), y + 1)
            } else {
                (0, area.bottom - bottom.height as i32)
            }
        };
        let ((left, left_until), (right, right_until)) = (inset(0), inset(1));
        let span = (area.left + left, area.right - right);
        (Some(span), left_until.min(right_until))
    }
}

/// [`Rounded::sides`], unless a corner overlaps another or is too large.
#[inline(never)]
fn sides(shape: &RoundedRectangle) -> Option<[[Size; 2]; 2]> {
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
    // A corner without a width cuts nothing off.
    let cutting = |radius: Size| match radius.width {
        0 => Size::zero(),
        _ => radius,
    };
    let all = [
        radii.top_left,
        radii.top_right,
        radii.bottom_left,
        radii.bottom_right,
    ];
    (fits && all.into_iter().all(|radius| area::is_small(radius * 2))).then(|| {
        [
            [cutting(radii.top_left), cutting(radii.bottom_left)],
            [cutting(radii.top_right), cutting(radii.bottom_right)],
        ]
    })
}
