//! What a smooth shape tells the code that draws it.
//!
//! A shape is drawn in *strips* of rows. A strip's solid parts are filled and its holes skipped.
//! The rest is cut into *cells*, for whose pixels the shape gives a coverage.

use core::{hash::Hasher, ops::Range};

use crate::shapes::{
    area::Area,
    span::{self, NOTHING, Span},
};

pub(crate) const CELL_WIDTH: usize = 32;
pub(crate) const CELL_HEIGHT: usize = 8;

/// The coverage of a pixel that is wholly inside.
pub(crate) const OPAQUE: u8 = 64;

/// The coverage of each pixel in a row of a cell.
pub(crate) type Levels = [u8; CELL_WIDTH];

/// The level of a coverage from 0 to 255.
#[inline]
pub(super) fn level(coverage: u8) -> u8 {
    ((u32::from(coverage) * 257 + 512) >> 10) as u8
}

/// What `draw_smooth` takes: the shapes of this module, and [`Mask`](super::Mask).
///
/// Other crates cannot implement it.
pub trait Shape: Cover {}

impl<S: Cover> Shape for S {}

/// The rasteriser of a [`Shape`].
pub trait Cover {
    type Coverage: Coverage;

    /// Whether a display gets the background in all of the bounds.
    const HAS_BACKGROUND: bool = false;

    fn bounds(&self) -> Area;

    /// The strip from row `top` up to `bottom`, which are within the bounds.
    #[inline]
    fn strip(&self, _top: i32, _bottom: i32) -> Strip {
        let bounds = self.bounds();
        Strip::across((bounds.left, bounds.right))
    }

    /// `false` if no pixel of `cell` is covered.
    #[inline]
    fn may_touch(&self, _cell: Area) -> bool {
        true
    }

    /// Hashes all that the pixels of `area` depend on, and as little else as it can.
    fn describe(&self, area: Area, hasher: &mut impl Hasher);

    /// Works out the coverage of `cell`.
    fn cover(&self, cell: Area, coverage: &mut Self::Coverage);
}

/// The coverage of one cell after another.
pub trait Coverage: Default {
    /// Gets ready for the next cell.
    fn place(&mut self, cell: Area);

    /// Writes some `levels` of a row and returns which; the others are 0. They may reach past the
    /// cell. Each of its rows is taken once.
    fn take_row(&mut self, row: usize, levels: &mut Levels) -> Range<usize>;
}

/// The columns of a strip.
#[derive(Clone, Copy, Debug)]
pub struct Strip {
    /// Those that may have coverage.
    pub(super) extent: Span,
    /// Solid ones, empty ones and solid ones again, from left to right.
    pub(super) plain: [Span; 3],
}

impl Strip {
    #[inline]
    pub(super) fn across(extent: Span) -> Self {
        let plain = [NOTHING; 3];
        Self { extent, plain }
    }
}

/// A part of a shape.
pub(crate) enum Patch {
    Solid(Area),
    Cell(Area),
}

/// The patches of a shape that lie in a view.
pub(crate) struct Patches<'a, S> {
    shape: &'a S,
    /// What is left of the view, from the current strip down.
    rest: Area,
    strip_height: i32,
    strip: Strip,
    strip_bottom: i32,
}

impl<'a, S: Cover> Patches<'a, S> {
    /// Cells are as high as `strip_height`, and only those up to [`CELL_HEIGHT`] can be drawn.
    #[inline]
    pub(crate) fn new(shape: &'a S, view: Area, strip_height: usize) -> Option<Self> {
        let rest = shape.bounds().within(view)?;
        Some(Self {
            shape,
            rest,
            strip_height: strip_height as i32,
            strip: Strip::across(NOTHING),
            strip_bottom: rest.top,
        })
    }
}

impl<S: Cover> Iterator for Patches<'_, S> {
    type Item = Patch;

    #[inline(never)]
    fn next(&mut self) -> Option<Patch> {
        loop {
            let (left, end) = self.strip.extent;
            if left >= end {
                let top = self.strip_bottom;
                if top >= self.rest.bottom {
                    return None;
                }
                self.rest.top = top;
                self.strip_bottom = self.rest.bottom.min(top + self.strip_height);
                self.strip = self.shape.strip(top, self.strip_bottom);
                self.strip.extent =
                    span::common(self.strip.extent, (self.rest.left, self.rest.right));
                continue;
            }
            let mut plain = self.strip.plain.iter().enumerate();
            let (index, (from, to)) = match plain.find(|(_, plain)| plain.1 > left) {
                Some((index, plain)) => (index, *plain),
                None => (0, (end, end)),
            };
            let right = match from <= left {
                true => to.min(end),
                false => from.min(end).min(left + CELL_WIDTH as i32),
            };
            self.strip.extent.0 = right;
            let (top, bottom) = (self.rest.top, self.strip_bottom);
            let area = Area {
                left,
                top,
                right,
                bottom,
            };
            if from > left && self.shape.may_touch(area) {
                return Some(Patch::Cell(area));
            } else if from <= left && index != 1 {
                return Some(Patch::Solid(area));
            }
        }
    }
}

/// Gives the rows of a shape's cells.
pub(crate) struct Cells<S: Cover> {
    /// It is large, and many shapes have no cell in a band.
    coverage: Option<S::Coverage>,
    levels: Levels,
}

impl<S: Cover> Cells<S> {
    #[inline]
    pub(crate) fn new() -> Self {
        Self {
            coverage: None,
            levels: [0; CELL_WIDTH],
        }
    }

    #[inline]
    pub(crate) fn begin(&mut self, shape: &S, cell: Area) {
        let coverage = self.coverage.get_or_insert_default();
        coverage.place(cell);
        shape.cover(cell, coverage);
    }

    /// The levels of row `y` that may not be 0, and the column of the first.
    #[inline]
    pub(crate) fn take_row(&mut self, cell: Area, y: i32) -> (i32, &[u8]) {
        let Range { start, end } = match &mut self.coverage {
            Some(coverage) => coverage.take_row((y - cell.top) as usize, &mut self.levels),
            None => 0..0,
        };
        let levels = self
            .levels
            .get(start..end.min((cell.right - cell.left) as usize));
        (cell.left + start as i32, levels.unwrap_or_default())
    }
}
