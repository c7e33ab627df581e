//! Lines and polylines. Both are the points within half their width of a path.

use core::{
    hash::{Hash, Hasher},
    ops::Range,
};

use embedded_graphics::prelude::*;

use super::{
    chord::{self, root},
    cover::Cover,
    fixed::{self, Fixed, PIXEL, Position, scale},
    samples::{Grid, PITCH, Samples, Side},
};
use crate::shapes::{area::Area, ramp::Ramp};

/// The points within `radius` of a straight line, in units.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Capsule {
    high: Point,
    low: Point,
    radius: i32,
}

impl Capsule {
    #[inline]
    fn new(start: Point, end: Point, radius: i32) -> Self {
        let (high, low) = if end.y < start.y {
            (end, start)
        } else {
            (start, end)
        };
        Self { high, low, radius }
    }

    /// `false` if it has no point in `area`, which is in units.
    #[inline]
    fn may_touch(&self, area: &Area) -> bool {
        /// A narrower line's box is not much larger than the line.
        const WIDE: i32 = 24 * PIXEL;
        let Self { high, low, radius } = *self;
        // The margin is for rounding.
        let area = area.grown(radius + 2, radius + 2);
        if low.y < area.top || high.y > area.bottom {
            return false;
        }
        let (mut from, mut to, delta) = (high.x, low.x, low - high);
        if from.max(to) < area.left || from.min(to) > area.right {
            return false;
        } else if delta.x.abs() < WIDE {
            return true;
        }
        if high.y < area.top {
            from = high.x + scale(area.top - high.y, delta.x, delta.y);
        }
        if low.y > area.bottom {
            to = high.x + scale(area.bottom - high.y, delta.x, delta.y);
        }
        from.max(to) >= area.left && from.min(to) <= area.right
    }

    /// From the line to its right-hand side on the screen.
    #[inline]
    fn normal(&self) -> Point {
        // With 13 to 15 bits, the length is exact enough and its square fits.
        let mut delta = self.low - self.high;
        let mut bits = (delta.x.abs() | delta.y) as u32;
        if bits == 0 {
            return Point::new(self.radius, 0);
        }
        while bits < 1 << 13 {
            (delta, bits) = (delta * 4, bits * 4);
        }
        while bits >= 1 << 15 {
            (delta, bits) = (delta / 2, bits / 2);
        }
        let length = root((delta.x * delta.x + delta.y * delta.y) as u32) as i32;
        Point::new(
            scale(self.radius, delta.y, length),
            scale(self.radius, -delta.x, length),
        )
    }

    #[inline(never)]
    fn sample(&self, samples: &mut Samples) {
        let Samples {
            grid,
            sides: [left, right],
            ..
        } = samples;
        let lines =
            grid.line_from(self.high.y - self.radius)..grid.line_from(self.low.y + self.radius);
        if !lines.is_empty() {
            let normal = self.normal();
            self.trace(grid, &lines, left, -normal, -1);
            self.trace(grid, &lines, right, normal, 1);
            samples.add(lines);
        }
    }

    /// Writes the side at `offset` from the line: round, then straight, then round again. `sign` is
    /// -1 on the left.
    #[inline(never)]
    fn trace(&self, grid: &Grid, lines: &Range<usize>, side: &mut Side, offset: Point, sign: i32) {
        let Self { high, low, radius } = *self;
        let (start, delta) = (high + offset, low - high);
        let straight = grid.line_from(start.y)..grid.line_from(start.y + delta.y);
        for (lines, center) in [
            (lines.start..straight.start, high),
            (straight.end..lines.end, low),
        ] {
            if let Some(side @ [_, ..]) = side.get_mut(lines.clone()) {
                chord::trace(
                    side,
                    center.x,
                    sign,
                    radius,
                    grid.height_of(lines.start) - center.y,
                );
            }
        }
        let below = grid.height_of(straight.start) - start.y;
        if let Some(side @ [_, ..]) = side.get_mut(straight) {
            let numerator = (below & (PITCH - 1)) * delta.x + delta.y / 2;
            let skipped = below >> PITCH.ilog2();
            write(
                side,
                &Ramp::after(skipped, start.x, numerator, PITCH * delta.x, delta.y),
            );
        }
    }
}

/// On its own, the loop has registers enough.
#[inline(never)]
fn write(side: &mut [i32], ramp: &Ramp) {
    let mut ramp = *ramp;
    side.fill_with(|| ramp.advance());
}

/// Straight strokes through some points, with round ends and joins.
///
/// The points are `Point`s or [`Position`]s. A single one gives a dot.
///
/// ```
/// use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
/// use ili9341::smooth::{Polyline, SmoothTarget};
///
/// fn chart(target: &mut impl SmoothTarget, values: [i32; 40]) {
///     let points: [Point; 40] = core::array::from_fn(|n| Point::new(n as i32 * 6, 200 - values[n]));
///     let Ok(()) = target.draw_smooth(&Polyline::new(&points, 2), Rgb565::GREEN);
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Polyline<'a, P = Point> {
    points: &'a [P],
    radius: i32,
    bounds: Area,
    /// Whether no point is left of the one before, as in a chart.
    is_sorted: bool,
}

impl<'a, P: Copy + Into<Position>> Polyline<'a, P> {
    /// The stroke of `width` through `points`.
    #[inline]
    pub fn new(points: &'a [P], width: impl Into<Fixed>) -> Self {
        let radius = width.into().units() / 2;
        let (mut bounds, mut is_sorted) = (Area::default(), true);
        if let [first, others @ ..] = points {
            let (mut least, mut most) = (units(first), units(first));
            for point in others.iter().map(units) {
                is_sorted &= point.x >= most.x;
                (least, most) = (least.component_min(point), most.component_max(point));
            }
            bounds = fixed::to_pixels(Area::around(least, &[most]).grown(radius, radius));
        }
        Self {
            points,
            radius,
            bounds,
            is_sorted,
        }
    }

    /// Calls `visit` for each segment that may touch `area`, until it returns `None`.
    #[inline]
    fn each_near(&self, area: Area, mut visit: impl FnMut(&Capsule) -> Option<()>) -> Option<()> {
        let (area, mut points) = (fixed::to_units(area), self.points);
        if self.is_sorted {
            let passed = points.partition_point(|point| units(point).x + self.radius < area.left);
            points = points.get(passed.saturating_sub(1)..).unwrap_or_default();
        }
        let (mut start, ends) = match points {
            [] => return Some(()),
            [only] => (units(only), points),
            [first, others @ ..] => (units(first), others),
        };
        for end in ends.iter().map(units) {
            if self.is_sorted && start.x - self.radius > area.right {
                break;
            }
            let capsule = Capsule::new(start, end, self.radius);
            if capsule.may_touch(&area) {
                visit(&capsule)?;
            }
            start = end;
        }
        Some(())
    }
}

#[inline]
fn units<P: Copy + Into<Position>>(point: &P) -> Point {
    (*point).into().units()
}

impl<P: Copy + Into<Position>> Cover for Polyline<'_, P> {
    type Coverage = Samples;

    #[inline]
    fn bounds(&self) -> Area {
        self.bounds
    }

    fn may_touch(&self, cell: Area) -> bool {
        self.each_near(cell, |_| None).is_none()
    }

    fn describe(&self, area: Area, hasher: &mut impl Hasher) {
        self.each_near(area, |capsule| {
            capsule.hash(hasher);
            Some(())
        });
    }

    fn cover(&self, cell: Area, samples: &mut Samples) {
        self.each_near(cell, |capsule| {
            capsule.sample(samples);
            Some(())
        });
    }
}

/// A straight stroke with round ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Line(Capsule);

impl Line {
    /// The stroke of `width` from `start` to `end`.
    #[inline]
    pub fn new(
        start: impl Into<Position>,
        end: impl Into<Position>,
        width: impl Into<Fixed>,
    ) -> Self {
        let (start, end) = (start.into().units(), end.into().units());
        Self(Capsule::new(start, end, width.into().units() / 2))
    }
}

impl Cover for Line {
    type Coverage = Samples;

    #[inline]
    fn bounds(&self) -> Area {
        let Capsule { high, low, radius } = self.0;
        fixed::to_pixels(Area::around(high, &[low]).grown(radius, radius))
    }

    fn may_touch(&self, cell: Area) -> bool {
        self.0.may_touch(&fixed::to_units(cell))
    }

    fn describe(&self, _: Area, hasher: &mut impl Hasher) {
        self.0.hash(hasher);
    }

    #[inline]
    fn cover(&self, _: Area, samples: &mut Samples) {
        self.0.sample(samples);
    }
}
