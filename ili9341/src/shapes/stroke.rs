//! Thick straight strokes.
//!
//! A thick line is the thin one and some *strands*: copies of it, moved by whole pixels along its
//! short axis. They are cut square at both ends, to the nearest pixel. So its pixels are those
//! within four half planes, and only the number of strands on each side takes a search.
//!
//! Left and right are as seen on the screen, looking from the start to the end.

use embedded_graphics::{
    prelude::*,
    primitives::{Line, StrokeAlignment},
};

use super::{
    area::{self, Area},
    ramp::{HalfPlane, Ramp},
    span::Span,
};

/// Whether strokes of `width` between points within `area` are small enough for our arithmetic.
#[inline]
pub(super) fn is_in_range(area: Area, width: u32) -> bool {
    const LARGEST: u64 = 1 << 24;
    let corners = [(area.left, area.top), (area.right, area.bottom)];
    let extent = (area.right.abs_diff(area.left)).max(area.bottom.abs_diff(area.top));
    corners.into_iter().map(Point::from).all(area::is_near)
        && (extent | width < 4096
            || width <= area::LONGEST && u64::from(extent) * u64::from(width.max(1)) <= LARGEST)
}

/// A line's direction, by the axis along which it goes farther and the other one.
#[derive(Clone, Copy)]
struct Course {
    long: i32,
    short: i32,
    is_steep: bool,
    /// 1 or -1 for each of x and y.
    signs: Point,
    /// Whether the short axis points to the line's left.
    leans_left: bool,
}

impl Course {
    /// A line of no length counts as pointing to the right.
    #[inline]
    fn new(delta: Point) -> Self {
        let (x, y) = (delta.x.abs(), delta.y.abs());
        let is_steep = y >= x && y > 0;
        let signs = Point::new(delta.x >> 31 | 1, delta.y >> 31 | 1);
        Self {
            long: x.max(y).max(1),
            short: x.min(y),
            is_steep,
            signs,
            leans_left: (signs.x == signs.y) == is_steep,
        }
    }

    /// Half a pixel in the units of a dot or cross product with the line, at the start and on the
    /// left, then at the end and on the right. They differ in which side of a tie is inside.
    #[inline]
    fn halves(&self) -> (i32, i32) {
        let tie = i32::from(self.leans_left);
        ((self.long - tie) >> 1, (self.long - 1 + tie) >> 1)
    }
}

/// The first pixel of the outermost strand on one side.
#[derive(Clone, Copy)]
struct Flank {
    strands: i32,
    /// From the line's start, along the long and the short axis.
    along: i32,
    across: i32,
    /// Where the pixel lies between the strand's two borders, from 0 up to `2 * long`.
    phase: i32,
    /// How far it lies behind the cut at the start, where `long` is a step along the long axis.
    depth: i32,
}

impl Flank {
    /// Adds a strand on the side to which the short axis points. It may start a pixel earlier.
    #[inline]
    fn add_ahead(&mut self, &Course { long, short, .. }: &Course) {
        self.strands += 1;
        self.across += 1;
        self.depth += short;
        let is_diagonal = self.phase + 2 * short >= 2 * long;
        let step = if is_diagonal { long + short } else { long };
        if self.depth >= step {
            self.along -= 1;
            self.depth -= step;
            self.phase += 2 * short;
            if is_diagonal {
                self.across -= 1;
                self.phase -= 2 * long;
            }
        }
    }

    /// Adds a strand on the other side. It may start a pixel later.
    #[inline]
    fn add_behind(&mut self, &Course { long, short, .. }: &Course) {
        self.strands += 1;
        self.across -= 1;
        self.depth -= short;
        if self.depth < 0 {
            self.along += 1;
            self.depth += long;
            self.phase -= 2 * short;
            if self.phase < 0 {
                self.across += 1;
                self.depth += short;
                self.phase += 2 * long;
            }
        }
    }

    /// Whether the strand starts so deep that it has one pixel less than the line.
    #[inline]
    fn is_short(&self, course: &Course) -> bool {
        self.depth >= course.long
    }

    #[inline]
    fn strand(&self, line: &Line, course: &Course) -> Line {
        let offset = match course.is_steep {
            true => Point::new(self.across, self.along),
            false => Point::new(self.along, self.across),
        };
        let Line { start, end } = line.translate(offset.component_mul(course.signs));
        match self.is_short(course) {
            true => Line::new(start, end - course.signs),
            false => Line::new(start, end),
        }
    }
}

/// Twice the stroke's width times its length, which is what the strands may add up to.
struct Allowance {
    most: u32,
    /// Spares the square root where it fits.
    most_squared: u32,
}

impl Allowance {
    #[inline]
    fn new(&Course { long, short, .. }: &Course, width: u32) -> Self {
        #[cold]
        fn root(x: u32, y: u32) -> u32 {
            (u64::from(x).pow(2) + u64::from(y).pow(2)).isqrt() as u32
        }
        let (x, y) = (2 * width * long as u32, 2 * width * short as u32);
        let (most, most_squared) = match x + y <= 0xFFFF {
            true => (0xFFFF, x * x + y * y),
            false => (root(x, y), u32::MAX),
        };
        Self { most, most_squared }
    }

    #[inline]
    fn covers(&self, sum: u32) -> bool {
        sum <= self.most && sum.wrapping_mul(sum) <= self.most_squared
    }
}

/// The outermost strands of a thick line.
#[derive(Clone, Copy)]
pub(super) struct Stroke {
    pub(super) left: Line,
    pub(super) right: Line,
    /// How many strands each side has.
    strands: (i32, i32),
}

impl Stroke {
    /// The inside of a clockwise outline is on the right. The line [is in range](is_in_range).
    #[inline(never)]
    pub(super) fn new(start: &Point, end: &Point, width: u32, alignment: StrokeAlignment) -> Self {
        let line = Line::new(*start, *end);
        let course = Course::new(line.delta());
        let mut ahead = Flank {
            strands: 0,
            along: 0,
            across: 0,
            phase: course.long,
            depth: course.halves().0,
        };
        let mut behind = ahead;
        // The sides take turns, left first. The thin line and half a diagonal step are counted.
        let mut is_ahead = (alignment != StrokeAlignment::Inside) == course.leans_left;
        let mut sum = 3 * course.long + course.short;
        let allowance = Allowance::new(&course, width);
        while allowance.covers(sum as u32) {
            let is_short = if is_ahead {
                ahead.add_ahead(&course);
                ahead.is_short(&course)
            } else {
                behind.add_behind(&course);
                behind.is_short(&course)
            };
            sum += 2 * if is_short { course.short } else { course.long };
            is_ahead ^= alignment == StrokeAlignment::Center;
        }
        let (left, right) = match course.leans_left {
            true => (&ahead, &behind),
            false => (&behind, &ahead),
        };
        Self {
            left: left.strand(&line, &course),
            right: right.strand(&line, &course),
            strands: (left.strands, right.strands),
        }
    }

    #[inline]
    pub(super) fn bounds(&self) -> Area {
        let Self { left, right, .. } = self;
        Area::around(left.start, &[left.end, right.start, right.end])
    }
}

/// The rows of a thick line that is neither level nor upright.
pub(super) struct Slant {
    left: Ramp,
    right: Ramp,
    /// The cuts at the two ends. They matter only above and from these rows.
    top: (Ramp, i32),
    bottom: (Ramp, i32),
    /// Whether the upper end is on the left.
    falls: bool,
}

impl Slant {
    /// Starts at `row`, which is one of the stroke's.
    #[inline(never)]
    pub(super) fn new(line: &Line, stroke: &Stroke, row: i32) -> Self {
        let delta = line.delta();
        let course = Course::new(delta);
        let (first_half, second_half) = course.halves();
        let plane = |normal, origin, slack| HalfPlane {
            normal,
            origin,
            slack,
        };
        let (to_left, long) = (Point::new(delta.y, -delta.x), course.long);
        let mut sides = [
            plane(to_left, line.start, long * stroke.strands.1 + second_half),
            plane(-to_left, line.start, long * stroke.strands.0 + first_half),
        ];
        let Stroke { left, right, .. } = stroke;
        let mut ends = [
            (
                plane(delta, line.start, first_half),
                left.start,
                right.start,
            ),
            (plane(-delta, line.end, second_half), left.end, right.end),
        ];
        if delta.y < 0 {
            sides.reverse();
            ends.reverse();
        }
        let [top, bottom] = ends;
        let below_top = top.1.y.max(top.2.y) + 1;
        let bottom_from = bottom.1.y.min(bottom.2.y).max(row);
        Self {
            left: sides[0].border(row),
            right: sides[1].border(row),
            top: (top.0.border(row.min(below_top)), below_top),
            bottom: (bottom.0.border(bottom_from), bottom_from),
            falls: top.0.normal.x > 0,
        }
    }

    /// The span of row `y`, which follows the last one asked for.
    #[inline]
    pub(super) fn row(&mut self, y: i32) -> Span {
        let (mut left, mut right) = (self.left.advance(), self.right.advance());
        let mut cut = |border: &mut Ramp, is_on_the_left| match is_on_the_left {
            true => left = left.max(border.advance()),
            false => right = right.min(border.advance()),
        };
        if y < self.top.1 {
            cut(&mut self.top.0, self.falls);
        }
        if y >= self.bottom.1 {
            cut(&mut self.bottom.0, !self.falls);
        }
        (left, right)
    }
}
