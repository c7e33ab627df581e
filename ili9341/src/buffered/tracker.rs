//! What both kinds of framebuffer keep besides their pixels: which pixels are *dirty*, that is,
//! drawn on and not yet sent.

use core::fmt;

use embedded_graphics_core::prelude::*;

use super::{
    damage::{self, Cells, Dirty},
    seen::{Id, Receiver},
};
use crate::{Bitmap, Orientation, bitmap::Layout, plan::screen::Clipped};

/// The time to set a new window, in pixels: six transactions of 2 µs plus their bytes and
/// instructions, at 0.5 µs per pixel.
const WINDOW_COST: u16 = 40;

/// The memory given to a framebuffer is too small for its size.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct MemoryTooSmall;

impl fmt::Display for MemoryTooSmall {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("a framebuffer needs room for each pixel and a `u32` for each row, of under 65,536 each way")
    }
}

impl core::error::Error for MemoryTooSmall {}

/// A framebuffer's place on the screen, and its state between flushes.
#[derive(Debug)]
pub(crate) struct Tracker<'a> {
    /// For each row, a bit for each dirty cell.
    rows: &'a mut [u32],
    cells: Cells,
    pub(super) window_cost: u16,
    position: Point,
    orientation: Orientation,
    sent_to: Id,
}

impl<'a> Tracker<'a> {
    /// Starts with every pixel dirty.
    pub(super) fn new(size: Size, rows: &'a mut [u32]) -> Result<Self, MemoryTooSmall> {
        if size.width.max(size.height) > u32::from(u16::MAX) {
            return Err(MemoryTooSmall);
        }
        let mut tracker = Self {
            rows: rows.get_mut(..size.height as usize).ok_or(MemoryTooSmall)?,
            cells: Cells::new(size.width, 0),
            window_cost: WINDOW_COST,
            position: Point::zero(),
            orientation: Orientation::default(),
            sent_to: Id::default(),
        };
        tracker.mark_all();
        Ok(tracker)
    }

    pub(super) fn set_position(&mut self, top_left: Point) {
        self.position = top_left;
        self.mark_all();
    }

    pub(super) fn set_orientation(&mut self, orientation: Orientation) {
        self.orientation = orientation;
        self.mark_all();
    }

    pub(crate) fn orientation(&self) -> Orientation {
        self.orientation
    }

    pub(super) fn mark_all(&mut self) {
        self.rows.fill(self.cells.all_mask());
    }

    #[inline]
    pub(super) fn mark_pixel(&mut self, x: u32, y: u32) {
        if let Some(row) = self.rows.get_mut(y as usize) {
            *row |= 1 << (x >> self.cells.shift);
        }
    }

    #[inline]
    pub(super) fn mark(&mut self, area: &Clipped) {
        let mask = self.cells.covering(area.x, area.width).mask();
        if let Some(rows) = self
            .rows
            .get_mut(area.y as usize..(area.y + area.height) as usize)
        {
            rows.iter_mut().for_each(|row| *row |= mask);
        }
    }

    /// Starts a flush. Marks every pixel dirty unless the last flush also went to `display`.
    pub(crate) fn begin(&mut self, display: Receiver<'_>) {
        if !display.follows_framebuffer(Id::of(self.rows), &mut self.sent_to) {
            self.mark_all();
        }
    }

    /// The next rectangle to send, at or below row `from`.
    pub(crate) fn next_dirty(&self, from: usize) -> Option<Dirty> {
        let window = u32::from(self.window_cost) >> self.cells.shift;
        damage::first_rectangle(self.rows, from, window)
    }

    /// The screen position and the pixels of `dirty`, rounded outwards to multiples of `step`.
    #[inline]
    pub(crate) fn part<'b, L: Layout>(
        &self,
        dirty: Dirty,
        step: u32,
        whole: Bitmap<'b, L>,
    ) -> (Point, Bitmap<'b, L>) {
        let round = |(start, length): (u32, u32), limit: u32| {
            let (first, end) = (
                start - start % step,
                (start + length).next_multiple_of(step),
            );
            (first, end.min(limit) - first)
        };
        let (x, width) = round(self.cells.pixels(dirty.span), whole.size().width);
        let (y, height) = round((dirty.row as u32, dirty.rows as u32), whole.size().height);
        let top_left = Point::new(
            self.position.x.saturating_add(x as i32),
            self.position.y.saturating_add(y as i32),
        );
        (top_left, whole.part(x, y, Size::new(width, height)))
    }

    pub(crate) fn mark_sent(&mut self, dirty: Dirty) {
        dirty.clear(self.rows);
    }
}
