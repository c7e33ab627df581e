//! Polygons whose rows reach from the first to the last pixel that their sides have in them.
//!
//! A side has the pixels of a thin line, which [`edge`](super::edge) describes. They depend on the
//! end at which it starts.

use embedded_graphics::prelude::*;

use super::{
    ramp::Ramp,
    span::{self, Span},
};

/// Widens `rows`, whose first is row `top`, to take in the line.
#[inline(never)]
pub(super) fn trace(rows: &mut [Span], top: i32, start: &Point, end: &Point) {
    let upward = end.y < start.y;
    let (high, low) = if upward { (end, start) } else { (start, end) };
    let (first, after) = (high.y.max(top), (low.y + 1).min(top + rows.len() as i32));
    let Some(rows @ [_, ..]) = rows.get_mut((first - top) as usize..(after - top).max(0) as usize)
    else {
        return;
    };
    let (run, rise, skipped) = (low.x - high.x, low.y - high.y, first - high.y);
    // 1 if the line starts at its left end, toward which a tie is rounded.
    let tie = i32::from((run > 0) != upward);
    let columns = (high.x.min(low.x), high.x.max(low.x) + 1);
    if run == 0 || rise == 0 {
        for row in rows {
            *row = span::hull(*row, columns);
        }
    } else if rise >= run.abs() {
        let mut ramp = Ramp::after(skipped, high.x, (rise - tie) >> 1, run, rise);
        for row in rows {
            let x = ramp.advance();
            *row = span::hull(*row, (x, x + 1));
        }
    } else {
        // The columns at which the line passes from one row to the next.
        let numerator = rise + ((tie - 1 - run) >> 1);
        let mut ramp = Ramp::after(skipped, high.x, numerator, run, rise);
        let mut from = ramp.advance().max(columns.0).min(columns.1);
        for row in rows {
            let to = ramp.advance();
            let span = match run > 0 {
                true => (from, to.min(columns.1)),
                false => (to.max(columns.0), from),
            };
            (*row, from) = (span::hull(*row, span), to);
        }
    }
}

/// The corners of a filled triangle, in the order in which its sides are traced.
#[derive(Clone, Copy)]
pub(super) struct Corners {
    top: Point,
    middle: Point,
    bottom: Point,
}

impl Corners {
    /// `is_flat` says that they lie on one line, which is then all that is drawn.
    #[inline]
    pub(super) fn new(vertices: [Point; 3], is_flat: bool) -> Self {
        let [top, middle, bottom] = from_the_top(vertices);
        Self {
            top,
            middle: if is_flat { bottom } else { middle },
            bottom,
        }
    }

    /// Sets `rows`, whose first is row `top`.
    #[inline]
    pub(super) fn trace(&self, rows: &mut [Span], top: i32) {
        rows.fill(span::NOTHING);
        trace(rows, top, &self.top, &self.bottom);
        trace(rows, top, &self.top, &self.middle);
        trace(rows, top, &self.middle, &self.bottom);
    }
}

/// Sorted by row, and then by column.
#[inline(never)]
pub(super) fn from_the_top([a, b, c]: [Point; 3]) -> [Point; 3] {
    let ordered = |a: Point, b: Point| match (a.y, a.x) < (b.y, b.x) {
        true => (a, b),
        false => (b, a),
    };
    let (a, b) = ordered(a, b);
    let (top, c) = ordered(a, c);
    let (middle, bottom) = ordered(b, c);
    [top, middle, bottom]
}
