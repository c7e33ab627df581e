//! The corners at which thick strokes meet, and the segments between them.
//!
//! On the inside of a turn, both strokes end where their outermost strands cross. On the outside
//! they do too, unless that is more than two widths away; then the corner is cut off. If the second
//! stroke never gets clear of the first, both keep their square ends.

use core::ops::{Add, Mul, Neg, Range, Sub};

use embedded_graphics::{prelude::*, primitives::Line};

use super::{
    hull::trace,
    ramp::{divide, divide_wide},
    span::{self, Span},
    stroke::Stroke,
};

/// The two sizes of integer in which crossings are worked out. A Cortex-M0 is slow at the larger.
trait Whole:
    Copy
    + Ord
    + From<i32>
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    /// Its square fits, and is above every dot product for which this type is used.
    const ROOT: i32;

    fn divide(self, divisor: Self) -> (i32, Self);

    #[inline]
    fn cross(a: Point, b: Point) -> Self {
        Self::from(a.x) * b.y.into() - Self::from(a.y) * b.x.into()
    }
}

impl Whole for i32 {
    const ROOT: i32 = 1 << 15;

    #[inline]
    fn divide(self, divisor: i32) -> (i32, i32) {
        divide(self, divisor)
    }
}

impl Whole for i64 {
    const ROOT: i32 = 1 << 30;

    fn divide(self, divisor: i64) -> (i32, i64) {
        divide_wide(self, divisor)
    }
}

/// At least as large as both coordinates' magnitudes, and less than twice that.
#[inline]
fn magnitude(point: Point) -> u32 {
    point.x.unsigned_abs() | point.y.unsigned_abs()
}

/// Positive if `point` lies to the right of `line`, negative if to its left, and else 0.
#[inline(never)]
pub(super) fn side_of(line: &Line, point: &Point) -> i32 {
    let (a, b) = (line.delta(), *point - line.start);
    match magnitude(a) | magnitude(b) < 1 << 15 {
        true => i32::cross(a, b),
        false => i64::cross(a, b).signum() as i32,
    }
}

/// The pixel at which two strands cross, and whether the second turns to the right. `None` if they
/// are parallel.
#[inline(never)]
fn crossing(first: &Line, second: &Line) -> Option<(Point, bool)> {
    let (a, b, gap) = (first.delta(), second.delta(), second.start - first.end);
    match magnitude(a) | magnitude(b) | magnitude(gap) < 1 << 9 {
        true => crossing_in::<i32>(first.end, a, b, gap),
        false => crossing_in::<i64>(first.end, a, b, gap),
    }
}

/// One strand goes by `a` to `end`. The other starts `gap` from there, and goes by `b`.
#[inline]
fn crossing_in<N: Whole>(end: Point, a: Point, b: Point, gap: Point) -> Option<(Point, bool)> {
    let (turn, share, zero) = (N::cross(a, b), N::cross(gap, b), N::from(0));
    if turn == zero {
        return None;
    }
    let turns_right = turn > zero;
    let (turn, share) = match turns_right {
        true => (turn, share),
        false => (-turn, -share),
    };
    // Strands that are nearly parallel would cross far away.
    let dot = N::cross(a, Point::new(-b.y, b.x));
    if share == zero || turn < N::ROOT.into() && turn * turn < dot.max(-dot) {
        return Some((end, turns_right));
    }
    // A half is rounded away from the screen's origin.
    let nearest = |from: i32, step: i32| {
        let (whole, remainder) = (share * step.into()).divide(turn);
        let below = from + whole;
        below + i32::from(remainder + remainder + i32::from(below >= 0).into() > turn)
    };
    let point = Point::new(nearest(end.x, a.x), nearest(end.y, a.y));
    Some((point, turns_right))
}

/// One end of a segment.
#[derive(Clone, Copy)]
pub(super) struct End {
    pub(super) left: Point,
    pub(super) right: Point,
    /// The middle of a cut-off corner, through which the end is bent.
    bend: Option<Point>,
}

impl End {
    #[inline]
    fn square(left: Point, right: Point) -> Self {
        let bend = None;
        Self { left, right, bend }
    }

    #[inline]
    fn trace(&self, rows: &mut [Span], top: i32) {
        let mut from = &self.left;
        if let Some(bend) = &self.bend {
            trace(rows, top, from, bend);
            from = bend;
        }
        trace(rows, top, from, &self.right);
    }
}

/// The end of one segment and the start of the next.
#[derive(Clone, Copy)]
pub(super) struct Joint {
    pub(super) before: End,
    after: End,
    /// Whether the second stroke ends before it gets clear of the first.
    pub(super) is_folded: bool,
}

impl Joint {
    /// A free end of a stroke, with these corners.
    #[inline]
    pub(super) fn open(left: Point, right: Point) -> Self {
        Self {
            before: End::square(left, right),
            after: End::square(left, right),
            is_folded: false,
        }
    }

    #[inline(never)]
    pub(super) fn new(first: &Stroke, vertex: &Point, second: &Stroke, width: u32) -> Self {
        let mut joint = Self {
            before: End::square(first.left.end, first.right.end),
            after: End::square(second.left.start, second.right.start),
            is_folded: false,
        };
        let Some((left, turns_right)) = crossing(&first.left, &second.left) else {
            return joint;
        };
        let Some((right, _)) = crossing(&first.right, &second.right) else {
            return joint;
        };
        let Self { before, after, .. } = &mut joint;
        let (tip, is_folded) = match turns_right {
            true => (left, side_of(&first.right, &second.right.end) <= 0),
            false => (right, side_of(&first.left, &second.left.end) >= 0),
        };
        if !is_folded && is_within(tip - *vertex, 2 * width) {
            return Self::open(left, right);
        }
        let (cut, inside) = match turns_right {
            true => (
                Line::new(before.left, after.left),
                (right, [&mut before.right, &mut after.right]),
            ),
            false => (
                Line::new(before.right, after.right),
                (left, [&mut before.left, &mut after.left]),
            ),
        };
        if !is_folded {
            let (point, [first, second]) = inside;
            (*first, *second) = (point, point);
        }
        let bend = Some(cut.midpoint());
        (before.bend, after.bend, joint.is_folded) = (bend, bend, is_folded);
        joint
    }

    /// Whether the stroke arrives with no width, as a thin one always does. The next segment is
    /// then only its right side.
    #[inline]
    pub(super) fn is_pinched(&self) -> bool {
        self.before.left == self.before.right
    }
}

#[inline]
fn is_within(offset: Point, distance: u32) -> bool {
    let (x, y) = (offset.x.unsigned_abs(), offset.y.unsigned_abs());
    x.max(y) <= distance && x * x <= distance * distance - y * y
}

/// How far from its vertex a joint's points can be, along an axis on which neither of its lines
/// goes farther than `extent`.
///
/// The inner crossing of a sharp turn lies anywhere along the second line. At a slight turn, the
/// strands' rounding moves it about as far; the rest is a margin.
#[inline]
pub(super) fn reach(extent: i32, width: u32) -> i32 {
    extent + (extent >> 1) + near_reach(width) + width as i32
}

/// The same for a joint's outer points.
#[inline]
pub(super) fn near_reach(width: u32) -> i32 {
    2 * width as i32 + 1
}

/// The part of a thick outline between two joints.
#[derive(Clone, Copy)]
pub(super) struct Segment<'a> {
    pub(super) start: &'a Joint,
    pub(super) end: &'a Joint,
}

impl Segment<'_> {
    /// Sets `rows`, whose first is row `top`.
    #[inline(never)]
    pub(super) fn trace(self, rows: &mut [Span], top: i32) {
        let (start, end) = (&self.start.after, &self.end.before);
        rows.fill(span::NOTHING);
        trace(rows, top, &start.right, &end.right);
        if !self.start.is_pinched() {
            trace(rows, top, &end.left, &start.left);
            start.trace(rows, top);
            end.trace(rows, top);
        }
    }

    /// The rows in which it has pixels.
    #[inline(never)]
    pub(super) fn rows(self) -> Range<i32> {
        let (start, end) = (&self.start.after, &self.end.before);
        let mut rows = between(start.right, end.right);
        if !self.start.is_pinched() {
            rows = span::hull(rows, between(start.left, end.left));
            for bend in [start.bend, end.bend].into_iter().flatten() {
                rows = span::hull(rows, between(bend, bend));
            }
        }
        rows.0..rows.1
    }

    /// Its share of embedded-graphics' bounding box, which draws no row outside that. This differs
    /// from [`rows`](Self::rows) by a bend, and by the side that counts after a pinched joint.
    #[inline(never)]
    pub(super) fn boxed_rows(self) -> Span {
        let (start, end) = (&self.start.after, &self.end.before);
        let left = between(start.left, end.left);
        match self.start.is_pinched() {
            true => left,
            false => span::hull(left, between(start.right, end.right)),
        }
    }
}

#[inline]
fn between(a: Point, b: Point) -> Span {
    (a.y.min(b.y), a.y.max(b.y) + 1)
}
