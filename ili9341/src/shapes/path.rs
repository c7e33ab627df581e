//! Thick polylines.
//!
//! They are drawn a strip of rows at a time, and within it segment by segment. A segment's span
//! waits in its row while the next ones lengthen it, so no joint is drawn twice.

use core::ops::Range;

use embedded_graphics::{prelude::*, primitives::StrokeAlignment};

use super::{
    area::Area,
    joint::{self, Joint, Segment},
    span::{self, NOTHING, Span},
    stroke::Stroke,
};

/// The rows of a strip. Each costs 16 bytes of stack, and each strip works out its joints anew.
const STRIP: usize = 64;

/// The vertices of a polyline that [is in range](super::stroke::is_in_range), and its width.
#[derive(Clone, Copy)]
pub(super) struct Path<'a> {
    pub(super) vertices: &'a [Point],
    pub(super) width: u32,
}

impl Path<'_> {
    /// An area that has all its pixels, given the one `around` its vertices.
    #[inline(never)]
    pub(super) fn bounds(self, around: Area) -> Area {
        let mut longest = Point::zero();
        for (start, end) in self.vertices.iter().zip(self.vertices.iter().skip(1)) {
            longest = longest.component_max((*end - *start).abs());
        }
        let reach = |extent| joint::reach(extent, self.width);
        around.grown(reach(longest.x), reach(longest.y))
    }

    /// The stroke from vertex `index` to the next.
    #[inline]
    fn stroke(self, index: usize) -> Option<Stroke> {
        let [start, end] = self.vertices.get(index..)?.first_chunk()?;
        Some(Stroke::new(start, end, self.width, StrokeAlignment::Center))
    }

    /// Whether the segment from vertex `index` may have pixels in `rows`. `None` after the last.
    #[inline]
    fn may_reach(self, index: usize, rows: &Range<i32>) -> Option<bool> {
        let [start, end] = self.vertices.get(index..)?.first_chunk()?;
        let gap = (rows.start - start.y.max(end.y)).max(start.y.min(end.y) - rows.end + 1);
        let before = self.vertices.get(index.wrapping_sub(1)).unwrap_or(start);
        let after = self.vertices.get(index + 2).unwrap_or(end);
        let rise = |a: &Point, b: &Point| (a.y - b.y).abs();
        let extent = rise(before, start).max(rise(start, end));
        Some(gap <= joint::reach(extent.max(rise(end, after)), self.width))
    }

    /// The rows of embedded-graphics' bounding box.
    #[cold]
    fn boxed_rows(self) -> Span {
        let (mut walk, mut rows) = (Walk::new(self), NOTHING);
        while let Some(segment) = walk.next(&(-(1 << 30)..1 << 30)) {
            rows = span::hull(rows, segment.boxed_rows());
        }
        rows
    }
}

/// Goes along a path, and works out each joint that it needs once.
struct Walk<'a> {
    path: Path<'a>,
    /// The vertex at which the next segment starts, and its stroke if the last one was not skipped.
    index: usize,
    stroke: Option<Stroke>,
    /// Those at an even and at an odd vertex.
    joints: [Joint; 2],
}

impl<'a> Walk<'a> {
    #[inline]
    fn new(path: Path<'a>) -> Self {
        Self {
            path,
            index: 0,
            stroke: None,
            joints: [Joint::open(Point::zero(), Point::zero()); 2],
        }
    }

    /// The next segment that may have pixels in `rows`.
    #[inline(never)]
    fn next(&mut self, rows: &Range<i32>) -> Option<Segment<'_>> {
        let path = self.path;
        while !path.may_reach(self.index, rows)? {
            self.index += 1;
            self.stroke = None;
        }
        let index = self.index;
        let [start, end] = path.vertices.get(index..)?.first_chunk()?;
        let stroke = match self.stroke {
            Some(stroke) => stroke,
            None => {
                let stroke = path.stroke(index)?;
                self.joints[index % 2] = match path.stroke(index.wrapping_sub(1)) {
                    Some(before) => Joint::new(&before, start, &stroke, path.width),
                    None => Joint::open(stroke.left.start, stroke.right.start),
                };
                stroke
            }
        };
        self.index += 1;
        self.stroke = path.stroke(self.index);
        self.joints[self.index % 2] = match &self.stroke {
            Some(after) => Joint::new(&stroke, end, after, path.width),
            None => Joint::open(stroke.left.end, stroke.right.end),
        };
        Some(Segment {
            start: &self.joints[index % 2],
            end: &self.joints[self.index % 2],
        })
    }
}

/// The spans of a thick polyline.
pub(super) struct PathSpans<'a> {
    walk: Walk<'a>,
    /// Rows that are known to be in embedded-graphics' bounding box, and whether that is all of them.
    boxed: (Span, bool),
    strip: Range<i32>,
    bottom: i32,
    waiting: [Span; STRIP],
    /// The spans that wait no longer.
    ready: [Span; STRIP],
}

impl<'a> PathSpans<'a> {
    /// Those in the rows of `visible`. `around` is the area around the vertices.
    #[inline]
    pub(super) fn new(path: Path<'a>, around: Area, visible: Area) -> Self {
        let sure = around.grown(0, -joint::near_reach(path.width));
        Self {
            walk: Walk::new(path),
            boxed: ((sure.top, sure.bottom), false),
            strip: visible.top..visible.bottom.min(visible.top + STRIP as i32),
            bottom: visible.bottom,
            waiting: [NOTHING; STRIP],
            ready: [NOTHING; STRIP],
        }
    }

    /// The spans that the next segment displaces, or after a strip's last segment all that wait,
    /// and the row of the first.
    #[inline(never)]
    pub(super) fn next(&mut self) -> Option<(&[Span], i32)> {
        let (path, strip) = (self.walk.path, self.strip.clone());
        if strip.is_empty() {
            return None;
        }
        let Some(segment) = self.walk.next(&strip) else {
            let rows = self.ready.iter_mut().zip(&mut self.waiting);
            for (ready, waiting) in rows.take(strip.len()) {
                *ready = core::mem::replace(waiting, NOTHING);
            }
            self.strip = strip.end..self.bottom.min(strip.end + STRIP as i32);
            (self.walk.index, self.walk.stroke) = (0, None);
            return Some((self.ready.get(..strip.len())?, strip.start));
        };
        let rows = segment.rows();
        let mut rows = rows.start.max(strip.start)..rows.end.min(strip.end);
        if rows.is_empty() {
            return Some((&[], 0));
        }
        if segment.start.is_pinched() || segment.end.is_pinched() {
            let ((top, bottom), is_whole) = self.boxed;
            if !is_whole && (rows.start < top || rows.end > bottom) {
                self.boxed = (path.boxed_rows(), true);
            }
            let (top, bottom) = self.boxed.0;
            rows = rows.start.max(top)..rows.end.min(bottom);
        }
        let spans = self.ready.get_mut(..rows.len())?;
        segment.trace(spans, rows.start);
        let waiting = self.waiting.iter_mut();
        for (waiting, span) in waiting
            .skip((rows.start - strip.start) as usize)
            .zip(&mut *spans)
        {
            (*waiting, *span) = match span::touches(*waiting, *span) {
                true => (span::hull(*waiting, *span), NOTHING),
                false => (*span, *waiting),
            };
        }
        Some((spans, rows.start))
    }
}
