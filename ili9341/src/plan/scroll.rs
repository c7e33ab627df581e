//! Scrolling and partial mode, from screen lines to the chip's pages.
//!
//! The chip counts both in pages of frame memory, from the end at which the refresh starts.

use core::ops::Range;

use ili9341_regs::{
    display::DisplayChip,
    mipi_dcs::{PartialArea, ScrollArea, ScrollStart},
};

use super::screen::Geometry;

/// The screen axis that scrolling and partial mode work along: the panel's own vertical one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum ScrollAxis {
    /// Upright or upside down: lines are rows, and the picture moves up.
    Vertical,
    /// After a quarter turn: lines are columns, and the picture moves left.
    Horizontal,
}

/// The lines that scroll, and how far they have moved.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scroll {
    first: u16,
    length: u16,
    offset: u16,
}

impl Scroll {
    pub(crate) fn new(fixed_before: u16, fixed_after: u16, lines: u16) -> Option<Self> {
        let length = lines.checked_sub(fixed_before)?.checked_sub(fixed_after)?;
        (length > 0).then_some(Self {
            first: fixed_before,
            length,
            offset: 0,
        })
    }

    pub(crate) fn moved_to(self, offset: u16) -> Self {
        Self {
            offset: offset.checked_rem(self.length).unwrap_or(0),
            ..self
        }
    }

    /// The line to draw on so that the drawing appears at screen line `line`.
    pub(crate) fn drawn_at(self, line: u16) -> u16 {
        match line.checked_sub(self.first) {
            Some(within) if within < self.length => {
                let to_wrap = self.length - self.offset;
                self.first + within.checked_sub(to_wrap).unwrap_or(within + self.offset)
            }
            _ => line,
        }
    }

    fn first_page<Chip: DisplayChip>(self, geometry: &Geometry) -> u16 {
        first_page::<Chip>(self.first..self.first + self.length, geometry)
    }

    /// Pages that a small panel does not show count as fixed.
    pub(crate) fn area<Chip: DisplayChip>(self, geometry: &Geometry) -> ScrollArea {
        let first = self.first_page::<Chip>(geometry);
        ScrollArea::new()
            .with_top_fixed(first)
            .with_scrolling(self.length)
            .with_bottom_fixed(Chip::HEIGHT - first - self.length)
    }

    pub(crate) fn start<Chip: DisplayChip>(self, geometry: &Geometry) -> ScrollStart {
        let backwards = runs_against_refresh::<Chip>(geometry) && self.offset > 0;
        let offset = if backwards {
            self.length - self.offset
        } else {
            self.offset
        };
        ScrollStart::new().with_line(self.first_page::<Chip>(geometry) + offset)
    }
}

/// The partial area for the non-empty screen `lines`.
pub(crate) fn partial_area<Chip: DisplayChip>(
    lines: Range<u16>,
    geometry: &Geometry,
) -> PartialArea {
    let last = lines.end - lines.start - 1;
    let first = first_page::<Chip>(lines, geometry);
    PartialArea::new().with_start(first).with_end(first + last)
}

fn runs_against_refresh<Chip: DisplayChip>(geometry: &Geometry) -> bool {
    geometry.reverses_pages() != geometry.refreshes_bottom_up::<Chip>()
}

/// How many of the memory's pages the refresh passes before it reaches `lines`.
fn first_page<Chip: DisplayChip>(lines: Range<u16>, geometry: &Geometry) -> u16 {
    let (height, offset) = (geometry.size.1, geometry.offset.1);
    if geometry.refreshes_bottom_up::<Chip>() {
        Chip::HEIGHT - height - offset + lines.start
    } else if runs_against_refresh::<Chip>(geometry) {
        offset + height - lines.end
    } else {
        offset + lines.start
    }
}
