//! Spans, which are runs of pixels in a row, and how they are joined into rectangles.

use super::area::Area;

/// The first column, and the one after the last.
pub(crate) type Span = (i32, i32);

/// The empty span that changes no [`hull`] and [`touches`] nothing.
pub(crate) const NOTHING: Span = (i32::MAX, i32::MIN);

#[inline]
pub(crate) fn is_empty((left, right): Span) -> bool {
    left >= right
}

#[inline]
pub(super) fn hull(a: Span, b: Span) -> Span {
    (a.0.min(b.0), a.1.max(b.1))
}

/// The columns that both have.
#[inline]
pub(crate) fn common(a: Span, b: Span) -> Span {
    (a.0.max(b.0), a.1.min(b.1))
}

/// Whether there is no gap between them.
#[inline]
pub(super) fn touches(a: Span, b: Span) -> bool {
    a.0 <= b.1 && b.0 <= a.1
}

/// Joins the spans of successive rows into one rectangle while they have the same ends.
#[derive(Clone, Copy, Default)]
pub(super) struct Stack {
    left: i32,
    right: i32,
    top: i32,
}

impl Stack {
    /// Adds the span of `row`, and returns the rectangle that ends above it. An empty span ends the
    /// last rectangle.
    #[inline]
    pub(super) fn push(&mut self, row: i32, span: Span) -> Option<Area> {
        match self.has(span) {
            true => None,
            false => self.restart(row, span),
        }
    }

    #[inline]
    fn has(&self, span: Span) -> bool {
        span == (self.left, self.right)
    }

    #[inline]
    fn restart(&mut self, row: i32, (left, right): Span) -> Option<Area> {
        let ended = Area {
            left: self.left,
            top: self.top,
            right: self.right,
            bottom: row,
        };
        *self = Self {
            left,
            right,
            top: row,
        };
        (ended.left < ended.right).then_some(ended)
    }
}

/// Which of a style's two colours a pixel gets.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Paint {
    Stroke,
    Fill,
}

/// A sector's row has the most spans.
const MOST_SPANS: usize = 8;

/// The spans of one row, from left to right.
pub(super) struct Row {
    spans: [(Span, Paint); MOST_SPANS],
    count: usize,
}

impl Row {
    pub(super) const EMPTY: Self = Self {
        spans: [((0, 0), Paint::Stroke); MOST_SPANS],
        count: 0,
    };

    /// Adds a span that is not empty, or lengthens the last one by it.
    #[inline]
    pub(super) fn push(&mut self, span: Span, paint: Paint) {
        if let Some(last) = self.spans.get_mut(self.count.wrapping_sub(1))
            && (last.0.1, last.1) == (span.0, paint)
        {
            last.0.1 = span.1;
        } else if let Some(free) = self.spans.get_mut(self.count) {
            *free = (span, paint);
            self.count += 1;
        }
    }
}

/// A shape in two colours that is worked out row by row.
pub(super) trait Scan {
    /// Adds the spans of row `y`, which follows the last one asked for.
    fn scan(&mut self, y: i32, row: &mut Row);
}

/// The rectangles of a [`Scan`]. It has a [`Stack`] for each row's first span, one for its second,
/// and so on.
pub(super) struct Rectangles {
    row: Row,
    stacks: [(Stack, Paint); MOST_SPANS],
    y: i32,
    bottom: i32,
    /// The stacks that the current row and the one before use, and how many of them are done.
    used: usize,
    done: usize,
}

impl Rectangles {
    #[inline]
    pub(super) fn new(visible: Area) -> Self {
        Self {
            row: Row::EMPTY,
            stacks: [(Stack::default(), Paint::Stroke); MOST_SPANS],
            y: visible.top - 1,
            bottom: visible.bottom,
            used: 0,
            done: 0,
        }
    }

    #[inline(never)]
    pub(super) fn next(&mut self, shape: &mut impl Scan) -> Option<(Area, Paint)> {
        loop {
            while self.done < self.used {
                let index = self.done % MOST_SPANS;
                self.done += 1;
                let (stack, paint) = &mut self.stacks[index];
                let (span, new_paint) = self.row.spans[index];
                let span = if index < self.row.count { span } else { (0, 0) };
                let old_paint = core::mem::replace(paint, new_paint);
                if new_paint == old_paint && stack.has(span) {
                    continue;
                }
                if let Some(area) = stack.restart(self.y, span) {
                    return Some((area, old_paint));
                }
            }
            if self.y == self.bottom {
                return None;
            }
            self.y += 1;
            let before = core::mem::take(&mut self.row.count);
            if self.y < self.bottom {
                shape.scan(self.y, &mut self.row);
            }
            (self.used, self.done) = (before.max(self.row.count), 0);
        }
    }
}
