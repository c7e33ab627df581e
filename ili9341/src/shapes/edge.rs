//! Straight lines as runs of pixels.
//!
//! A line goes `long` pixels along one axis and `short` along the other. At step `i` along the
//! first, it has gone `i * short / long` along the second, rounded to the nearest with a half
//! rounded down. Both lengths are at most [`LONGEST`](super::area::LONGEST).

use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::{
    area::Area,
    ramp::{Ramp, divide},
};

/// How far a line has gone along its short axis at `step`. `long` is not 0.
#[inline]
fn offset_at(step: u32, long: u32, short: u32) -> u32 {
    divide((short * step + (long - 1) / 2) as i32, long as i32).0 as u32
}

/// For each offset along the short axis, the steps along the long axis that have it.
#[derive(Clone, Copy)]
struct Runs {
    ends: Ramp,
    start: u32,
    limit: u32,
}

impl Runs {
    #[inline]
    fn new(long: u32, short: u32, first: u32) -> Self {
        // Run `k` starts at the first step beyond `(k - 1/2) * long / short`.
        let numerator = (2 * first.max(1) - 1) * long / 2 + short;
        let mut ends = match short {
            0 => Ramp::new(long as i32 + 1, 0, 1),
            _ => Ramp::new(numerator as i32, long as i32, short as i32),
        };
        let start = if first == 0 { 0 } else { ends.advance() };
        Self {
            ends,
            start: start as u32,
            limit: long + 1,
        }
    }

    #[inline]
    fn advance(&mut self) -> Range<u32> {
        let end = (self.ends.advance() as u32).min(self.limit);
        core::mem::replace(&mut self.start, end)..end
    }
}

/// A line's start, direction and length along x or y.
#[derive(Clone, Copy)]
struct Axis {
    start: i32,
    backwards: bool,
    length: u32,
}

impl Axis {
    #[inline]
    fn new(start: i32, end: i32) -> Self {
        Self {
            start,
            backwards: end < start,
            length: start.abs_diff(end),
        }
    }

    /// The first and the last offset whose coordinate is in `low..high`.
    #[inline]
    fn offsets_within(self, low: i32, high: i32) -> Option<(u32, u32)> {
        let (first, last) = match self.backwards {
            true => (self.start - (high - 1), self.start - low),
            false => (low - self.start, high - 1 - self.start),
        };
        let (first, last) = (first.max(0), last.min(self.length as i32));
        (first <= last).then_some((first as u32, last as u32))
    }

    /// The lowest coordinate of `offsets`.
    #[inline]
    fn lowest(self, offsets: &Range<u32>) -> i32 {
        match self.backwards {
            true => self.start + 1 - offsets.end as i32,
            false => self.start + offsets.start as i32,
        }
    }
}

/// The runs of a line that reach into some area, as rectangles one pixel thick.
pub(super) struct LineRuns {
    runs: Runs,
    long: Axis,
    steep: bool,
    /// The next run's coordinate on the short axis, and the step to the one after.
    across: i32,
    step: i32,
    count: u32,
}

impl LineRuns {
    #[inline]
    pub(super) fn new(start: Point, end: Point, view: Area) -> Option<Self> {
        let (x, y) = (Axis::new(start.x, end.x), Axis::new(start.y, end.y));
        let x = (x, x.offsets_within(view.left, view.right)?);
        let y = (y, y.offsets_within(view.top, view.bottom)?);
        let steep = y.0.length >= x.0.length;
        let ((long, steps), (short, (mut first, mut last))) = if steep { (y, x) } else { (x, y) };
        if steps.0 > 0 {
            first = first.max(offset_at(steps.0, long.length, short.length));
        }
        if steps.1 < long.length {
            last = last.min(offset_at(steps.1, long.length, short.length));
        }
        Some(Self {
            count: last.checked_sub(first)? + 1,
            runs: Runs::new(long.length, short.length, first),
            long,
            steep,
            across: short.lowest(&(first..first + 1)),
            step: if short.backwards { -1 } else { 1 },
        })
    }

    /// Leaves out the line's first pixel.
    #[inline]
    pub(super) fn skip_start(&mut self) {
        if self.runs.start == 0 && self.runs.ends.quotient == 1 {
            self.next();
        }
        self.runs.start = self.runs.start.max(1);
    }
}

impl Iterator for LineRuns {
    type Item = Rectangle;

    #[inline]
    fn next(&mut self) -> Option<Rectangle> {
        self.count = self.count.checked_sub(1)?;
        let run = self.runs.advance();
        let (along, across, length) = (self.long.lowest(&run), self.across, run.end - run.start);
        self.across += self.step;
        Some(match self.steep {
            true => Rectangle::new(Point::new(across, along), Size::new(1, length)),
            false => Rectangle::new(Point::new(along, across), Size::new(length, 1)),
        })
    }
}
