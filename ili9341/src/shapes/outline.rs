//! Triangles with a stroke.
//!
//! Each side is a segment between two joints. In a row, the sides' spans make one or two runs of
//! stroke, and what lies between two runs is the fill.

use core::ops::Range;

use embedded_graphics::{
    prelude::*,
    primitives::{Line, StrokeAlignment},
};

use super::{
    area::Area,
    hull::{self, Corners},
    joint::{self, Joint, Segment, side_of},
    span::{self, NOTHING, Paint, Row, Scan, Span},
    stroke::Stroke,
};

/// The rows that are traced at a time.
const STRIP: usize = 16;

/// An area that has all the pixels of an outlined triangle, given the one `around` its vertices.
#[inline]
pub(super) fn bounds([a, b, c]: [Point; 3], around: Area, width: u32, is_inside: bool) -> Area {
    let (across, down) = (around.right - around.left, around.bottom - around.top);
    let (first, second) = (b - a, c - a);
    // Such a triangle's corners are too distinct for the strands' rounding to move them far.
    let is_plump = across | down < 1 << 15
        && (first.x * second.y - first.y * second.x).abs() >= 4 * (across + down);
    let reach = |extent| match width {
        1 => 0,
        _ if is_plump => joint::near_reach(width),
        _ => joint::reach(extent, width),
    };
    around.grown(reach(across), if is_inside { 0 } else { reach(down) })
}

pub(super) struct Outline {
    /// Clockwise.
    joints: [Joint; 3],
    corners: Corners,
    has_fill: bool,
    /// The spans of each side, in the rows `traced`.
    sides: [[Span; STRIP]; 3],
    traced: Range<i32>,
    /// The rows that embedded-graphics draws. The caller may narrow them.
    pub(super) rows: Range<i32>,
}

impl Outline {
    /// `None` if an inner stroke leaves no hole, and is drawn as the filled triangle instead.
    #[inline(never)]
    pub(super) fn new(
        vertices: [Point; 3],
        width: u32,
        alignment: StrokeAlignment,
        has_fill: bool,
    ) -> Option<Self> {
        let [a, b, c] = vertices;
        let turn = side_of(&Line::new(a, b), &c);
        let [a, b, c] = &match turn {
            1.. => [a, b, c],
            0 => hull::from_the_top(vertices),
            _ => [b, a, c],
        };
        let stroke = |start, end| Stroke::new(start, end, width, alignment);
        let (ab, bc, ca) = (stroke(a, b), stroke(b, c), stroke(c, a));
        let joints = [
            Joint::new(&ab, b, &bc, width),
            Joint::new(&bc, c, &ca, width),
            Joint::new(&ca, a, &ab, width),
        ];
        let is_inside = alignment == StrokeAlignment::Inside;
        let closes_the_hole = |(joint, opposite): (&Joint, &Stroke)| {
            joint.is_folded || side_of(&opposite.right, &joint.before.right) <= 0
        };
        if is_inside && joints.iter().zip([&ca, &ab, &bc]).any(closes_the_hole) {
            return None;
        }
        let Area { top, bottom, .. } = Area::around(*a, &[*b, *c]);
        let mut rows = top..bottom;
        if width > 1 && !is_inside {
            let boxed = sides(&joints).map(Segment::boxed_rows);
            (rows.start, rows.end) = boxed.into_iter().fold(NOTHING, span::hull);
        }
        if width > 1 && joints.iter().any(Joint::is_pinched) {
            let fill = if has_fill { top..bottom } else { 0..0 };
            rows.end = rows.end.min(first_gap(&joints, fill, rows.start + 1));
        }
        Some(Self {
            joints,
            corners: Corners::new(vertices, turn == 0),
            has_fill,
            sides: [[(0, 0); STRIP]; 3],
            traced: i32::MIN..i32::MIN,
            rows,
        })
    }

    #[inline(never)]
    fn trace_from(&mut self, top: i32) {
        let count = STRIP.min((self.rows.end - top) as usize);
        for (side, rows) in sides(&self.joints).into_iter().zip(&mut self.sides) {
            side.trace(&mut rows[..count], top);
        }
        self.traced = top..top + count as i32;
    }
}

#[inline]
fn sides([first, second, third]: &[Joint; 3]) -> [Segment<'_>; 3] {
    let segment = |start, end| Segment { start, end };
    [
        segment(first, second),
        segment(second, third),
        segment(third, first),
    ]
}

/// The first row from `row` on that has no pixel. embedded-graphics stops there.
#[cold]
fn first_gap(joints: &[Joint; 3], fill: Range<i32>, mut row: i32) -> i32 {
    let [first, second, third] = sides(joints).map(Segment::rows);
    let parts = [first, second, third, fill];
    while let Some(part) = parts.iter().find(|part| part.contains(&row)) {
        row = part.end;
    }
    row
}

impl Scan for Outline {
    #[inline]
    fn scan(&mut self, y: i32, row: &mut Row) {
        if y >= self.traced.end {
            self.trace_from(y);
        }
        let index = (y - self.traced.start) as usize % STRIP;
        let (mut first, mut second) = (self.sides[0][index], NOTHING);
        // A third span that touches neither of the others is not drawn.
        for span in [self.sides[1][index], self.sides[2][index]] {
            if span::is_empty(span) {
                continue;
            } else if span::is_empty(first) || span::touches(first, span) {
                first = span::hull(first, span);
            } else if span::is_empty(second) || span::touches(second, span) {
                second = span::hull(second, span);
            }
        }
        if span::is_empty(first) {
            let mut fill = [NOTHING];
            self.corners.trace(&mut fill, y);
            if self.has_fill && !span::is_empty(fill[0]) {
                row.push(fill[0], Paint::Fill);
            }
        } else if span::is_empty(second) || span::touches(first, second) {
            row.push(span::hull(first, second), Paint::Stroke);
        } else {
            let (left, right) = (first.min(second), first.max(second));
            row.push(left, Paint::Stroke);
            if self.has_fill {
                row.push((left.1, right.0), Paint::Fill);
            }
            row.push(right, Paint::Stroke);
        }
    }
}
