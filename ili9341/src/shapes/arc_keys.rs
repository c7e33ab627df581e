//! What decides an arc's pixels in one tile, so that bands can hash it without drawing it.
//!
//! An end of the arc counts only in the tiles that its straight side crosses. So when a gauge's
//! value changes, most of its tiles keep their keys.

use embedded_graphics::prelude::*;

use super::{area::Area, pie::Slice, sine::UNIT};

pub(super) struct ArcKeys {
    /// Twice the centre, since distances are in half pixels.
    center: Point,
    across: u32,
    hole: u32,
    /// The normals of its straight sides, unless it is a whole ring.
    sides: Option<[Point; 2]>,
    is_reflex: bool,
}

/// Where a tile lies, seen from a straight side.
#[derive(Clone, Copy, PartialEq)]
enum Lies {
    Inside,
    Outside,
    Across,
}

impl ArcKeys {
    pub(super) fn new(slice: &Slice) -> Self {
        let Area {
            left,
            top,
            right,
            bottom,
        } = slice.frame;
        Self {
            center: Point::new(left + right - 1, top + bottom - 1),
            across: (right - left) as u32,
            hole: slice.hole,
            sides: slice.sides(),
            is_reflex: slice.is_reflex(),
        }
    }

    /// The key for `part` of the arc's frame, or `None` if it surely has no pixel there.
    #[inline]
    pub(super) fn of(&self, part: Area) -> Option<(Point, u32, [i32; 2], bool)> {
        let first = Point::new(part.left, part.top) * 2 - self.center;
        let last = Point::new(part.right - 1, part.bottom - 1) * 2 - self.center;
        let square = |point: Point| (point.x * point.x + point.y * point.y) as u32;
        let nearest = first.component_max(-last).component_max(Point::zero());
        let farthest = last.component_max(-first);
        // The smallest circles are a little smaller than their diameters say.
        let hole = self.hole.saturating_sub(1);
        if square(nearest) >= self.across * self.across || square(farthest) < hole * hole {
            return None;
        }

        let mut ends = [0; 2];
        if let Some(normals) = self.sides {
            let places = normals.map(|normal| lies(first, last, normal));
            let decisive = if self.is_reflex {
                Lies::Inside
            } else {
                Lies::Outside
            };
            if !places.contains(&decisive) {
                for ((end, normal), place) in ends.iter_mut().zip(normals).zip(places) {
                    if place == Lies::Across {
                        *end = (normal.x << 16) + normal.y;
                    }
                }
            }
            let outside = places.iter().filter(|&&place| place == Lies::Outside);
            if outside.count() > usize::from(self.is_reflex) {
                return None;
            }
        }
        let is_joined = self.is_reflex && !ends.contains(&0);
        Some((self.center, self.across << 16 | self.hole, ends, is_joined))
    }
}

/// `first` and `last` are the tile's corners, from the centre.
fn lies(first: Point, last: Point, normal: Point) -> Lies {
    let (from, to) = (first.component_mul(normal), last.component_mul(normal));
    let (least, most) = (from.component_min(to), from.component_max(to));
    // Half a pixel covers the rasteriser's rounding.
    if least.x + least.y > UNIT {
        Lies::Inside
    } else if most.x + most.y < -UNIT {
        Lies::Outside
    } else {
        Lies::Across
    }
}
