//! Which pixels have to be sent, and the cheapest rectangles to send them in.
//!
//! A row is cut into at most 32 cells of equal width, and has a bit for each.

/// Cells `first..first + count` of a row.
#[derive(Clone, Copy, Debug)]
pub(super) struct Span {
    pub(super) first: u32,
    pub(super) count: u32,
}

impl Span {
    /// The leftmost marked cells, joined across gaps of at most `gap` cells.
    pub(super) fn first_in(cells: u32, gap: u32) -> Option<Self> {
        if cells == 0 {
            return None;
        }
        let first = cells.trailing_zeros();
        let (mut rest, mut count, mut clean) = (cells >> first, 0, 0);
        while rest != 0 && clean <= gap {
            if rest & 1 == 1 {
                count += clean + 1;
                clean = 0;
            } else {
                clean += 1;
            }
            rest >>= 1;
        }
        Some(Self { first, count })
    }

    /// From the first marked cell to the last. There must be one.
    pub(super) fn around(cells: u32) -> Self {
        let first = cells.trailing_zeros();
        Self {
            first,
            count: u32::BITS - cells.leading_zeros() - first,
        }
    }

    #[inline]
    pub(super) fn mask(self) -> u32 {
        u32::MAX >> (32 - self.count) << self.first
    }
}

/// The size of a row's cells.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Cells {
    /// A cell is `1 << shift` pixels wide.
    pub(super) shift: u32,
    width: u32,
}

impl Cells {
    /// The narrowest cells, of `1 << least_shift` pixels or more, that cover a row of `width`.
    pub(super) fn new(width: u32, least_shift: u32) -> Self {
        let shift = width.div_ceil(32).next_power_of_two().trailing_zeros();
        Self {
            shift: shift.max(least_shift),
            width,
        }
    }

    pub(super) fn count(self) -> u32 {
        (self.width + (1 << self.shift) - 1) >> self.shift
    }

    /// A bit for each cell.
    pub(super) fn all_mask(self) -> u32 {
        u32::MAX.checked_shr(32 - self.count()).unwrap_or(0)
    }

    /// The cells that `width` pixels from `x` touch.
    #[inline]
    pub(super) fn covering(self, x: u32, width: u32) -> Span {
        let first = x >> self.shift;
        Span {
            first,
            count: ((x + width - 1) >> self.shift) - first + 1,
        }
    }

    /// The first pixel and the number of pixels of `span`.
    pub(super) fn pixels(self, span: Span) -> (u32, u32) {
        let x = span.first << self.shift;
        (x, (span.count << self.shift).min(self.width - x))
    }
}

/// A rectangle to send: the same span of cells in consecutive rows.
#[derive(Clone, Copy)]
pub(crate) struct Dirty {
    pub(crate) row: usize,
    pub(super) rows: usize,
    pub(super) span: Span,
}

impl Dirty {
    pub(super) fn clear(self, rows: &mut [u32]) {
        rows.iter_mut()
            .skip(self.row)
            .take(self.rows)
            .for_each(|row| *row &= !self.span.mask());
    }
}

/// The first rectangle to send at or below row `from`, if a new window costs `window` cells.
pub(super) fn first_rectangle(rows: &[u32], from: usize, window: u32) -> Option<Dirty> {
    let mut rows = rows.iter().enumerate().skip(from);
    let (row, span) = rows.find_map(|(row, &cells)| Some((row, Span::first_in(cells, window)?)))?;
    let mask = span.mask();
    let neighbours = (mask << 1 | mask >> 1) & !mask;
    // A row joins if that wastes less than its own window would cost, and does not cut a span.
    let below = rows.take_while(|&(_, &cells)| {
        cells & mask != 0 && cells & neighbours == 0 && (mask & !cells).count_ones() <= window
    });
    Some(Dirty {
        row,
        rows: 1 + below.count(),
        span,
    })
}
