//! Straight lines as runs of pixels.
//!
//! A line goes `long` pixels along one axis and `short` along the other. At step `i` along the
//! first, it has gone `i * short / long` along the second, rounded to the nearest with a half
//! rounded down. Both lengths are at most [`LONGEST`](super::area::LONGEST).

use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::Rectangle};

use super::area::Area;

/// The quotients of a numerator that grows in equal steps, without a division for each.
#[derive(Clone, Copy)]
struct Ramp {
    quotient: u32,
    remainder: u32,
    whole_step: u32,
    remainder_step: u32,
    divisor: u32,
}

impl Ramp {
    #[inline(never)]
    fn new(numerator: u32, step: u32, divisor: u32) -> Self {
        let divisor = divisor.max(1);
        // A Cortex-M0 divides in software, and the quotient is often 0.
        let divide = |value: u32| match value < divisor {
            true => (0, value),
            false => (value / divisor, value % divisor),
        };
        let ((quotient, remainder), (whole_step, remainder_step)) =
            (divide(numerator), divide(step));
        Self {
            quotient,
            remainder,
            whole_step,
            remainder_step,
            divisor,
        }
    }

    /// How far the line has gone along its short axis, from step `first` on.
    #[inline(always)]
    fn offsets(long: u32, short: u32, first: u32) -> Self {
        let numerator = (2 * short * first + long).saturating_sub(1);
        Self::new(numerator, 2 * short, 2 * long)
    }

    #[inline(always)]
    fn advance(&mut self) -> u32 {
        let quotient = self.quotient;
        self.quotient += self.whole_step;
        self.remainder += self.remainder_step;
        if self.remainder >= self.divisor {
            self.remainder -= self.divisor;
            self.quotient += 1;
        }
        quotient
    }
}

/// For each offset along the short axis, the steps along the long axis that have it.
#[derive(Clone, Copy)]
struct Runs {
    ends: Ramp,
    start: u32,
    limit: u32,
}

impl Runs {
    #[inline(always)]
    fn new(long: u32, short: u32, first: u32) -> Self {
        // Run `k` starts at the first step beyond `(k - 1/2) * long / short`.
        let numerator = (2 * first.max(1) - 1) * long + 2 * short;
        let mut ends = match short {
            0 => Ramp::new(long + 1, 0, 1),
            _ => Ramp::new(numerator, 2 * long, 2 * short),
        };
        let start = if first == 0 { 0 } else { ends.advance() };
        Self {
            ends,
            start,
            limit: long + 1,
        }
    }

    #[inline(always)]
    fn advance(&mut self) -> Range<u32> {
        let end = self.ends.advance().min(self.limit);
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
    #[inline(always)]
    fn new(start: i32, end: i32) -> Self {
        Self {
            start,
            backwards: end < start,
            length: start.abs_diff(end),
        }
    }

    /// The first and the last offset whose coordinate is in `low..high`.
    #[inline(always)]
    fn offsets_within(self, low: i32, high: i32) -> Option<(u32, u32)> {
        let (first, last) = match self.backwards {
            true => (self.start - (high - 1), self.start - low),
            false => (low - self.start, high - 1 - self.start),
        };
        let (first, last) = (first.max(0), last.min(self.length as i32));
        (first <= last).then_some((first as u32, last as u32))
    }

    /// The lowest coordinate of `offsets`.
    #[inline(always)]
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
        let offset_at = |step| Ramp::offsets(long.length, short.length, step).quotient;
        if steps.0 > 0 {
            first = first.max(offset_at(steps.0));
        }
        if steps.1 < long.length {
            last = last.min(offset_at(steps.1));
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
}

impl Iterator for LineRuns {
    type Item = Rectangle;

    #[inline(always)]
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

/// A line from the top down, a row at a time.
pub(super) struct Edge {
    x: Axis,
    course: Course,
}

enum Course {
    Steep(Ramp),
    Shallow(Runs),
}

impl Edge {
    /// Starts at `row`, which is one of the line's.
    pub(super) fn new(top: Point, bottom: Point, row: i32) -> Self {
        let x = Axis::new(top.x, bottom.x);
        let (height, first) = (top.y.abs_diff(bottom.y), top.y.abs_diff(row));
        let course = match height >= x.length {
            true => Course::Steep(Ramp::offsets(height, x.length, first)),
            false => Course::Shallow(Runs::new(x.length, height, first)),
        };
        Self { x, course }
    }

    /// The first column in the next row, and the one after the last.
    #[inline(always)]
    pub(super) fn next_row(&mut self) -> (i32, i32) {
        let offsets = match &mut self.course {
            Course::Steep(offsets) => {
                let offset = offsets.advance();
                offset..offset + 1
            }
            Course::Shallow(runs) => runs.advance(),
        };
        let left = self.x.lowest(&offsets);
        (left, left + (offsets.end - offsets.start) as i32)
    }
}
