//! Arcs: the part of a ring between two rays, and a disc at each end.

use core::hash::{Hash, Hasher};

use embedded_graphics::prelude::*;

use super::{
    chord::half_chord,
    cover::{Cover, Strip},
    fixed::{self, Fixed, Position},
    round::Ring,
    samples::Samples,
};
use crate::shapes::{
    area::Area,
    ramp::divide,
    span::{self, NOTHING, Span},
};

const EVERYTHING: Span = (-(1 << 24), 1 << 24);

/// A stroke with round ends along a part of a circle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Arc {
    ring: Ring,
    /// `None` for a whole circle.
    wedge: Option<Wedge>,
}

/// In units.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Wedge {
    center: Point,
    /// The directions of the first and the last ray, clockwise.
    rays: [Point; 2],
    is_half_or_more: bool,
    ends: [Dot; 2],
}

/// How much of the ring the arc has in some area.
#[derive(Clone, Copy, PartialEq)]
enum Share {
    None,
    All,
    Some,
}

impl Arc {
    /// The stroke of `width` along the circle of `radius`, with half of it on each side.
    ///
    /// Angles are in degrees, clockwise from three o'clock. A negative `sweep` goes the other way,
    /// and one of 0 gives a dot.
    #[inline]
    pub fn new(
        center: impl Into<Position>,
        radius: impl Into<Fixed>,
        start: impl Into<Fixed>,
        sweep: impl Into<Fixed>,
        width: impl Into<Fixed>,
    ) -> Self {
        let radius = radius.into().max(Fixed::default());
        Self::of(
            center.into(),
            radius,
            (start.into(), sweep.into()),
            width.into(),
        )
    }

    fn of(center: Position, radius: Fixed, (start, sweep): (Fixed, Fixed), width: Fixed) -> Self {
        let size = sweep.max(-sweep);
        let wedge = (size < Fixed::from(360)).then(|| {
            let end = start + sweep;
            let rays = [start.min(end).direction(), start.max(end).direction()];
            let dot = |ray| Dot {
                center: center.moved(ray, radius).units(),
                radius: width.units() / 2,
            };
            Wedge {
                center: center.units(),
                rays,
                is_half_or_more: size >= Fixed::from(180),
                ends: [dot(rays[0]), dot(rays[1])],
            }
        });
        let ring = Ring::circle(center.units(), radius.units(), Some(width.units()));
        Self { ring, wedge }
    }

    #[inline(never)]
    fn share(&self, area: Area) -> Share {
        let (Some(wedge), area) = (&self.wedge, fixed::to_units(area)) else {
            return Share::All;
        };
        let [first, last] = wedge.cuts(area);
        let (started, not_ended) = (first.has(), last.has().map(|has_ended| !has_ended));
        let decides = Some(wedge.is_half_or_more);
        let inside = match started == decides || not_ended == decides {
            true => decides,
            false => started.and(not_ended),
        };
        match inside {
            Some(true) => Share::All,
            Some(false) if !wedge.ends.iter().any(|end| end.may_touch(area)) => Share::None,
            _ => Share::Some,
        }
    }
}

impl Wedge {
    /// Adds what the arc has of the ring in a line. An end's centre is rounded, so its disc is kept
    /// within the ring too; it then changes no cell that has all of the ring.
    #[inline(never)]
    fn add_its_part(
        &self,
        [first, last]: &[Cut; 2],
        samples: &mut Samples,
        line: usize,
    ) -> Option<()> {
        let (area, y) = (samples.grid.area, samples.grid.height_of(line));
        let ring = (*samples.sides[0].get(line)?, *samples.sides[1].get(line)?);
        let ring = span::common(ring, (area.left, area.right));
        if span::is_empty(ring) {
            return None;
        }
        let (started, not_ended) = (first.split(y).0, last.split(y).1);
        let [one, other] = match self.is_half_or_more {
            true => [started, not_ended],
            false => [span::common(started, not_ended), NOTHING],
        };
        for part in [one, other]
            .into_iter()
            .chain(self.ends.iter().map(|end| end.span(y)))
        {
            let part = span::common(ring, part);
            if !span::is_empty(part) {
                (samples.sides[0][line], samples.sides[1][line]) = part;
                samples.add(line..line + 1);
            }
            if part == ring {
                break;
            }
        }
        Some(())
    }

    #[inline]
    fn cuts(&self, area: Area) -> [Cut; 2] {
        [
            Cut::new(self.center, self.rays[0], area),
            Cut::new(self.center, self.rays[1], area),
        ]
    }
}

/// The half plane that is clockwise from a ray, within a small area.
struct Cut {
    area: Area,
    /// The depth in it of the area's top left corner, and how that changes for each unit.
    depth: i32,
    slope: Point,
}

impl Cut {
    #[inline(never)]
    fn new(center: Point, ray: Point, area: Area) -> Self {
        /// More than the depth changes within a cell.
        const DEEP: i64 = 1 << 29;
        let slope = Point::new(-ray.y, ray.x);
        let depth = i64::from(slope.x) * i64::from(area.left - center.x)
            + i64::from(slope.y) * i64::from(area.top - center.y);
        let depth = depth.clamp(-DEEP, DEEP) as i32;
        Self { area, depth, slope }
    }

    /// Whether it has the area, unless it has only a part.
    #[inline]
    fn has(&self) -> Option<bool> {
        let across = self.slope.x * (self.area.right - self.area.left);
        let down = self.slope.y * (self.area.bottom - self.area.top);
        let least = self.depth + across.min(0) + down.min(0);
        let most = self.depth + across.max(0) + down.max(0);
        ((least >= 0) == (most >= 0)).then_some(least >= 0)
    }

    /// The units at height `y` that it has, and the others.
    #[inline]
    fn split(&self, y: i32) -> (Span, Span) {
        let (
            Area {
                left, top, right, ..
            },
            slope,
        ) = (self.area, self.slope.x);
        let depth = self.depth + self.slope.y * (y - top);
        match (depth >= 0, depth + slope * (right - left) >= 0) {
            (true, true) => (EVERYTHING, NOTHING),
            (false, false) => (NOTHING, EVERYTHING),
            (true, false) => {
                let x = left + divide(depth, -slope).0 + 1;
                ((EVERYTHING.0, x), (x, EVERYTHING.1))
            }
            (false, true) => {
                let x = left - divide(depth, slope).0;
                ((x, EVERYTHING.1), (EVERYTHING.0, x))
            }
        }
    }
}

impl Cover for Arc {
    type Coverage = Samples;

    #[inline]
    fn bounds(&self) -> Area {
        self.ring.bounds()
    }

    #[inline]
    fn strip(&self, top: i32, bottom: i32) -> Strip {
        self.ring.strip(top, bottom, false)
    }

    #[inline]
    fn may_touch(&self, cell: Area) -> bool {
        self.share(cell) != Share::None
    }

    fn describe(&self, area: Area, hasher: &mut impl Hasher) {
        self.ring.hash(hasher);
        let (Some(wedge), Share::Some) = (&self.wedge, self.share(area)) else {
            return;
        };
        // One end of a gauge stands still while the other moves.
        let area = fixed::to_units(area);
        wedge.is_half_or_more.hash(hasher);
        for (cut, end) in wedge.cuts(area).iter().zip(&wedge.ends) {
            cut.has().ok_or(cut.slope).hash(hasher);
            end.may_touch(area).then_some(end).hash(hasher);
        }
    }

    fn cover(&self, cell: Area, samples: &mut Samples) {
        let (Some(wedge), Share::Some) = (&self.wedge, self.share(cell)) else {
            return self.ring.sample_whole(samples);
        };
        let cuts = wedge.cuts(samples.grid.area);
        self.ring.sample(samples, |samples, lines| {
            for line in lines {
                wedge.add_its_part(&cuts, samples, line);
            }
        });
    }
}

/// The disc at one end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Dot {
    center: Point,
    radius: i32,
}

impl Dot {
    #[inline]
    fn span(&self, y: i32) -> Span {
        let height = (y - self.center.y).abs();
        if height >= self.radius {
            return NOTHING;
        }
        let half = half_chord(self.radius, height);
        (self.center.x - half, self.center.x + half)
    }

    #[inline]
    fn may_touch(&self, area: Area) -> bool {
        let bounds = Area::around(self.center, &[]).grown(self.radius, self.radius);
        bounds.within(area).is_some()
    }
}
