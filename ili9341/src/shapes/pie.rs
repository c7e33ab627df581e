//! Arcs and sectors.
//!
//! Two circles divide each row into a ring and a hole, and up to five straight cuts divide it
//! further. A table gives the paint for each combination of the cuts' sides.

use core::f32::consts::{FRAC_PI_2, PI, TAU};

use embedded_graphics::{
    prelude::*,
    primitives::{PrimitiveStyle, Sector, StrokeAlignment},
};

use super::{
    area::{self, Area},
    curve::Curve,
    ramp::{HalfPlane, Ramp},
    sine::{self, UNIT},
    span::{Paint, Row, Scan, Span},
};

const MOST_CUTS: usize = 5;

/// A part of the plane that cuts bound. Bit `n` says whether it has the pixels that lie to the right
/// of just those cuts whose bits are set in `n`.
type Region = u32;

const EVERYWHERE: Region = Region::MAX;
const RIGHT_OF: [Region; MOST_CUTS] = [
    0xAAAA_AAAA,
    0xCCCC_CCCC,
    0xF0F0_F0F0,
    0xFF00_FF00,
    0xFFFF_0000,
];

/// The circles and angles of an arc or sector.
pub(super) struct Slice {
    /// Around the stroke's outer circle.
    pub(super) frame: Area,
    /// The stroke's widths outside and inside the shape's edge.
    outside: i32,
    inside: i32,
    pub(super) hole: u32,
    start: Angle,
    sweep: Angle,
}

impl Slice {
    /// `None` if it is too large.
    #[inline]
    pub(super) fn new(sector: Sector, style: &PrimitiveStyle<impl PixelColor>) -> Option<Self> {
        let (top_left, diameter, width) = (sector.top_left, sector.diameter, style.stroke_width);
        let outside = match style.stroke_alignment {
            StrokeAlignment::Inside => 0,
            StrokeAlignment::Center => width / 2,
            StrokeAlignment::Outside => width,
        };
        let inside = (width - outside).min(area::LONGEST);
        let across = diameter.saturating_add(outside.saturating_mul(2));
        if !(area::is_near(top_left) && across <= area::LONGEST) {
            return None;
        }
        // A circle of no size has its centre in its first pixel, as if it had two.
        let corner = top_left - Point::new_equal(outside as i32 - i32::from(diameter == 0));
        Some(Self {
            frame: Area {
                left: corner.x,
                top: corner.y,
                right: corner.x + across as i32,
                bottom: corner.y + across as i32,
            },
            outside: outside as i32,
            inside: inside as i32,
            hole: diameter.saturating_sub(2 * inside),
            start: sector.angle_start,
            sweep: sector.angle_sweep,
        })
    }

    /// Whether it has what lies on the inner side of either straight side, and not only of both.
    pub(super) fn is_reflex(&self) -> bool {
        self.sweep.abs() >= PI.rad()
    }

    /// The normals that point into the slice from its two straight sides, unless it is whole.
    pub(super) fn sides(&self) -> Option<[Point; 2]> {
        if self.sweep.abs() >= TAU.rad() {
            return None;
        }
        let (first, last) = match self.sweep < Angle::zero() {
            true => (self.start + self.sweep, self.start),
            false => (self.start, self.start + self.sweep),
        };
        Some([sine::normal(first), -sine::normal(last)])
    }
}

/// Where a straight cut crosses each row.
#[derive(Clone, Copy, Default)]
struct Cut {
    /// A level cut crosses no row. Its ramp is negative in the rows that count as left of it.
    is_level: bool,
    ramp: Ramp,
    column: i32,
}

#[derive(Clone, Copy, Default)]
struct Paints {
    stroke: Region,
    fill: Region,
}

/// The rows of an arc or sector.
pub(super) struct Pie {
    frame: Area,
    outer: Curve,
    inner: Curve,
    cuts: [Cut; MOST_CUTS],
    cut_count: usize,
    ring: Paints,
    hole: Paints,
}

impl Pie {
    /// Starts at `row`, which is one of the frame's.
    #[inline(never)]
    pub(super) fn arc(slice: &Slice, row: i32) -> Self {
        let mut pie = Self::unpainted(slice, row);
        pie.ring.stroke = pie.wedge(slice, slice.sides(), 0, row);
        pie
    }

    /// Starts at `row`, which is one of the frame's.
    #[inline(never)]
    pub(super) fn sector(slice: &Slice, row: i32) -> Self {
        let (mut pie, sides) = (Self::unpainted(slice, row), slice.sides());
        let mut whole = pie.wedge(slice, sides, 2 * slice.outside + 1, row);
        let mut fill = whole;
        if slice.outside + slice.inside > 0 {
            fill &= pie.wedge(slice, sides, 1 - 2 * slice.inside, row);
            // The stroke's corner at the centre is cut off if it is sharp.
            let sweep = slice.sweep.abs();
            let mut beyond = |turn: f32| {
                let middle = slice.start + (slice.sweep.to_radians() / 2.0).rad();
                pie.cut(-sine::normal(middle + turn.rad()), -4 * slice.outside, row)
            };
            if sweep < 55.0.deg() {
                whole &= fill | !beyond(-FRAC_PI_2);
            } else if sweep > 305.0.deg() && sweep < 360.0.deg() {
                fill |= whole & beyond(FRAC_PI_2);
            }
        }
        (pie.ring.stroke, pie.hole.stroke, pie.hole.fill) = (whole, whole & !fill, fill);
        pie
    }

    #[inline]
    fn unpainted(slice: &Slice, row: i32) -> Self {
        let (frame, size) = (slice.frame, slice.frame.rectangle().size);
        let curve = |diameter| {
            let mut curve = Curve::new(Size::new_equal(diameter), size);
            curve.seek((row - frame.top).min(frame.bottom - 1 - row));
            curve
        };
        Self {
            frame,
            outer: curve(size.width),
            inner: curve(slice.hole),
            cuts: Default::default(),
            cut_count: 0,
            ring: Paints::default(),
            hole: Paints::default(),
        }
    }

    /// What lies between `sides`, when each is moved outward by `slack` half pixels.
    fn wedge(&mut self, slice: &Slice, sides: Option<[Point; 2]>, slack: i32, row: i32) -> Region {
        let Some([first, last]) = sides else {
            return EVERYWHERE;
        };
        let (first, last) = (self.cut(first, slack, row), self.cut(last, slack, row));
        match slice.is_reflex() {
            true => first | last,
            false => first & last,
        }
    }

    /// Adds a cut that passes `slack` half pixels behind the centre, and returns the side to which
    /// `normal` points.
    #[inline(never)]
    fn cut(&mut self, normal: Point, slack: i32, row: i32) -> Region {
        let origin = Point::new(self.frame.left, self.frame.top);
        let to_center = (self.frame.right - 1 - origin.x) * (normal.x + normal.y);
        let slack = (slack * UNIT - to_center) >> 1;
        let plane = HalfPlane {
            normal,
            origin,
            slack,
        };
        let index = self.cut_count.min(MOST_CUTS - 1);
        self.cut_count += 1;
        self.cuts[index].is_level = normal.x == 0;
        self.cuts[index].ramp = match normal.x {
            0 => Ramp::new(slack + normal.y * (row - origin.y), normal.y, 1),
            _ => plane.border(row),
        };
        match normal.x < 0 {
            true => !RIGHT_OF[index],
            false => RIGHT_OF[index],
        }
    }
}

/// Adds the parts of a span that have paint.
#[inline(never)]
fn paint((mut x, right): Span, paints: &Paints, cuts: &[Cut], row: &mut Row) {
    while x < right {
        let (mut end, mut sides) = (right, 0);
        for cut in cuts.iter().rev() {
            sides <<= 1;
            match x >= cut.column {
                true => sides += 1,
                false => end = end.min(cut.column),
            }
        }
        if paints.stroke >> sides & 1 != 0 {
            row.push((x, end), Paint::Stroke);
        } else if paints.fill >> sides & 1 != 0 {
            row.push((x, end), Paint::Fill);
        }
        x = end;
    }
}

impl Scan for Pie {
    #[inline]
    fn scan(&mut self, y: i32, row: &mut Row) {
        let cuts = &mut self.cuts[..self.cut_count.min(MOST_CUTS)];
        for cut in cuts.iter_mut() {
            cut.column = match cut.ramp.advance() {
                column if !cut.is_level => column,
                ..0 => i32::MAX,
                0.. => i32::MIN,
            };
        }
        let Area {
            left,
            top,
            right,
            bottom,
        } = self.frame;
        let (below_top, above_bottom) = (y - top, bottom - 1 - y);
        let (outer, inner) = match below_top <= above_bottom {
            true => (self.outer.widen(below_top), self.inner.widen(below_top)),
            false => (
                self.outer.narrow(above_bottom),
                self.inner.narrow(above_bottom),
            ),
        };
        if self.inner.is_empty() {
            return paint((left + outer, right - outer), &self.ring, cuts, row);
        }
        if outer < inner {
            paint((left + outer, left + inner), &self.ring, cuts, row);
        }
        if self.hole.stroke | self.hole.fill != 0 {
            paint((left + inner, right - inner), &self.hole, cuts, row);
        }
        if outer < inner {
            paint((right - inner, right - outer), &self.ring, cuts, row);
        }
    }
}
