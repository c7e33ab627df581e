//! Circles and rounded rectangles, filled or in outline.

use core::{
    hash::{Hash, Hasher},
    ops::Range,
};

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{
    chord::{self, half_chord},
    cover::{Cover, Strip},
    fixed::{self, Fixed, PIXEL, Position},
    samples::{Grid, Samples, Side},
};
use crate::shapes::{
    area::Area,
    span::{self, NOTHING, Span},
};

/// The points within `radius` of a rectangle, in units. A circle's rectangle has no size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Round {
    core: Area,
    radius: i32,
}

impl Round {
    /// What is left of it when `width` is taken off all round.
    fn shrunk(self, width: i32) -> Option<Self> {
        let beyond = (width - self.radius).max(0);
        let (core, radius) = (
            self.core.grown(-beyond, -beyond),
            (self.radius - width).max(0),
        );
        let bounds = core.grown(radius, radius);
        bounds.within(bounds).map(|_| Self { core, radius })
    }

    /// How far `y` is above or below the core.
    #[inline]
    fn height(&self, y: i32) -> i32 {
        (self.core.top - y).max(y - self.core.bottom).max(0)
    }

    /// The columns in which it has a point between the heights `top` and `bottom`.
    fn widest(&self, top: i32, bottom: i32) -> Span {
        let height = (self.core.top - bottom).max(top - self.core.bottom);
        if height >= self.radius {
            return NOTHING;
        }
        let half = half_chord(self.radius, height.max(0)) + 2;
        let half = half.min(self.radius);
        (
            fixed::floor(self.core.left - half),
            fixed::ceiling(self.core.right + half),
        )
    }

    /// Those in which it has every point.
    fn narrowest(&self, top: i32, bottom: i32) -> Span {
        let height = self.height(top).max(self.height(bottom));
        if height > self.radius {
            return NOTHING;
        }
        let half = half_chord(self.radius, height);
        (
            fixed::ceiling(self.core.left - half),
            fixed::floor(self.core.right + half),
        )
    }

    /// The lines that cross it.
    #[inline]
    fn lines(&self, grid: &Grid) -> Range<usize> {
        grid.line_from(self.core.top - self.radius)..grid.line_from(self.core.bottom + self.radius)
    }

    /// Writes its left side, or with a `sign` of 1 its right.
    #[inline(never)]
    fn trace(&self, grid: &Grid, side: &mut Side, sign: i32) {
        let (Self { core, radius }, lines) = (*self, self.lines(grid));
        let x = if sign < 0 { core.left } else { core.right };
        let straight = grid.line_from(core.top)..grid.line_from(core.bottom);
        for (lines, center) in [
            (lines.start..straight.start, core.top),
            (straight.end..lines.end, core.bottom),
        ] {
            let height = grid.height_of(lines.start) - center;
            chord::trace(
                side.get_mut(lines).unwrap_or_default(),
                x,
                sign,
                radius,
                height,
            );
        }
        side.get_mut(straight)
            .unwrap_or_default()
            .fill(x + sign * radius);
    }
}

/// A [`Round`] with perhaps a hole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Ring {
    outer: Round,
    hole: Option<Round>,
}

impl Ring {
    /// A band of `width` along a circle.
    #[inline]
    pub(super) fn circle(center: Point, radius: i32, width: Option<i32>) -> Self {
        let core = Area {
            left: center.x,
            top: center.y,
            right: center.x,
            bottom: center.y,
        };
        let radius = radius + width.unwrap_or(0) / 2;
        Self::new(Round { core, radius }, width)
    }

    #[inline]
    fn new(outer: Round, width: Option<i32>) -> Self {
        let hole = width.and_then(|width| outer.shrunk(width));
        Self { outer, hole }
    }

    #[inline]
    pub(super) fn bounds(&self) -> Area {
        let Round { core, radius } = self.outer;
        fixed::to_pixels(core.grown(radius, radius))
    }

    /// Without `has_solids`, only the hole is set apart.
    #[inline(never)]
    pub(super) fn strip(&self, top: i32, bottom: i32, has_solids: bool) -> Strip {
        /// A narrower part does not make up for the cell that it cuts in two.
        const LEAST: i32 = 12;
        let worthwhile = |span: Span| match span.0 < span.1.saturating_sub(LEAST) {
            true => span,
            false => NOTHING,
        };
        let (top, bottom) = (top * PIXEL, bottom * PIXEL);
        let mut strip = Strip::across(self.outer.widest(top, bottom));
        if let Some(hole) = &self.hole {
            strip.plain[1] = worthwhile(hole.narrowest(top, bottom));
        }
        if has_solids {
            let (left, right) = self.outer.narrowest(top, bottom);
            let hole = self.hole.map_or(NOTHING, |hole| hole.widest(top, bottom));
            strip.plain[0] = worthwhile((left, right.min(hole.0)));
            if !span::is_empty(hole) {
                strip.plain[2] = worthwhile((left.max(hole.1), right));
            }
        }
        strip
    }

    /// Sets the sides to its left half and calls `add` with their lines, then to its right half.
    #[inline]
    pub(super) fn sample(&self, samples: &mut Samples, add: impl Fn(&mut Samples, Range<usize>)) {
        for sign in [-1, 1] {
            if let Some(lines) = self.trace_half(samples, sign) {
                add(samples, lines);
            }
        }
    }

    /// `None` if the cell lies in the other half.
    #[inline(never)]
    fn trace_half(&self, samples: &mut Samples, sign: i32) -> Option<Range<usize>> {
        let Samples {
            grid,
            sides: [left, right],
            ..
        } = samples;
        let middle = (self.outer.core.left + self.outer.core.right) >> 1;
        let (outside, inside) = match sign < 0 {
            true if grid.area.left < middle => (left, right),
            false if grid.area.right > middle => (right, left),
            _ => return None,
        };
        let lines = self.outer.lines(grid);
        self.outer.trace(grid, outside, sign);
        if self.hole.is_none_or(|hole| hole.lines(grid) != lines) {
            inside.get_mut(lines.clone())?.fill(middle);
        }
        if let Some(hole) = &self.hole {
            hole.trace(grid, inside, sign);
        }
        Some(lines)
    }

    #[inline(never)]
    pub(super) fn sample_whole(&self, samples: &mut Samples) {
        self.sample(samples, Samples::add);
    }
}

/// A disc, or with [`outline`](Self::outline) a ring.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Circle {
    center: Position,
    radius: Fixed,
    ring: Ring,
}

impl Circle {
    /// The disc within `radius` of `center`.
    #[inline]
    pub fn new(center: impl Into<Position>, radius: impl Into<Fixed>) -> Self {
        let (center, radius) = (center.into(), radius.into());
        let ring = Ring::circle(center.units(), radius.units(), None);
        Self {
            center,
            radius,
            ring,
        }
    }

    /// Only its edge, as a stroke that has half its `width` on each side.
    #[inline]
    #[must_use]
    pub fn outline(self, width: impl Into<Fixed>) -> Self {
        let width = Some(width.into().units());
        let ring = Ring::circle(self.center.units(), self.radius.units(), width);
        Self { ring, ..self }
    }
}

/// A rectangle whose corners are quarters of a circle.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RoundedRectangle {
    ring: Ring,
}

impl RoundedRectangle {
    /// The pixels of `rectangle`, less its corners. `radius` is limited to half the shorter side.
    #[inline]
    pub fn new(rectangle: Rectangle, radius: impl Into<Fixed>) -> Self {
        let near = Area::around(Point::zero(), &[]).grown(1 << 15, 1 << 15);
        let area = Area::near(&rectangle).within(near).unwrap_or_default();
        let area = fixed::to_units(area);
        let shorter = (area.right - area.left).min(area.bottom - area.top);
        let radius = radius.into().units().min(shorter / 2);
        let core = area.grown(-radius, -radius);
        let ring = Ring::new(Round { core, radius }, None);
        Self { ring }
    }

    /// Only its edge, as a stroke of `width` on the inside.
    #[inline]
    #[must_use]
    pub fn outline(self, width: impl Into<Fixed>) -> Self {
        let ring = Ring::new(self.ring.outer, Some(width.into().units()));
        Self { ring }
    }
}

macro_rules! cover_by_ring {
    ($($shape:ident)*) => {$(
        impl Cover for $shape {
            type Coverage = Samples;

            #[inline]
            fn bounds(&self) -> Area {
                self.ring.bounds()
            }

            #[inline]
            fn strip(&self, top: i32, bottom: i32) -> Strip {
                self.ring.strip(top, bottom, true)
            }

            fn describe(&self, _: Area, hasher: &mut impl Hasher) {
                self.ring.hash(hasher);
            }

            #[inline]
            fn cover(&self, _: Area, samples: &mut Samples) {
                self.ring.sample_whole(samples);
            }
        }
    )*};
}

cover_by_ring!(Circle RoundedRectangle);
