//! Compares the windows and the scroll band with the part of frame memory that the glass shows.

use ili9341_sim::Controller;
use ili9341_spec::model::{Command, Panel};

use crate::{Finding, Place};

/// The first and the last position.
pub(crate) type Span = [u16; 2];

pub(super) const WINDOW: [&str; 2] = ["column_address", "page_address"];

/// How addresses lie in frame memory at one moment.
#[derive(Default)]
pub(super) struct Axes {
    exchanged: bool,
    /// For the memory's columns and for its rows.
    mirrored: [bool; 2],
    lengths: [u16; 2],
    bottom_up: bool,
}

impl Axes {
    /// `None` if the address mode is not known.
    pub(super) fn of(controller: &Controller) -> Option<Self> {
        let mode = controller.register("address_mode")?;
        let display = controller.chip().display.as_ref()?;
        let bit = |field| mode.field(field) == Some(1);
        mode.is_known().then(|| Self {
            exchanged: bit("exchange"),
            mirrored: [bit("mirror_x"), bit("mirror_y")],
            lengths: [display.width, display.height],
            bottom_up: bit("refresh_bottom_up"),
        })
    }

    /// The memory's axis that the column address (0) or the page address (1) selects.
    pub(super) fn axis(&self, address: usize) -> usize {
        address ^ usize::from(self.exchanged)
    }

    /// The addresses that the glass shows.
    pub(super) fn glass(&self, panel: &Panel, axis: usize) -> Span {
        self.flip(axis, visible(panel, axis), self.mirrored[axis])
    }

    fn flip(&self, axis: usize, [first, last]: Span, flips: bool) -> Span {
        let flipped = [last, first].map(|at| self.lengths[axis].saturating_sub(at).max(1) - 1);
        if flips { flipped } else { [first, last] }
    }
}

/// The windows that the input selects.
#[derive(Default)]
pub(super) struct Windows<'a> {
    /// The panel to compare them with.
    pub(super) panel: Option<&'a Panel>,
    /// The columns and the pages that were last selected.
    pub(super) latest: [Option<Span>; 2],
    /// Where and by which opcode, until they have been judged.
    due: [Option<(Place, u8)>; 2],
    /// The columns and rows of frame memory that they span in all.
    pub(super) drawn: [Option<Span>; 2],
    pub(super) findings: Vec<Finding>,
}

impl Windows<'_> {
    /// Takes a command's first two words. For the scroll areas, the second is a length.
    pub(super) fn take(&mut self, chip: &Controller, command: &Command, at: Place, words: Span) {
        let [first, second] = words;
        if let Some(address) = WINDOW.iter().position(|name| *name == command.name) {
            self.latest[address] = (first <= second).then_some(words);
            self.due[address] = Some((at, command.opcode));
        } else if command.name == "scroll_area"
            && let Some((panel, axes)) = self.panel.zip(Axes::of(chip))
            && (1..axes.lengths[1]).contains(&second)
        {
            let band = [first, first.saturating_add(second - 1)];
            let glass = axes.flip(1, visible(panel, 1), axes.bottom_up);
            let finding = off_glass("scroll-off-glass", "the scrolling lines", band, glass);
            self.add(finding, (at, command.opcode));
        }
    }

    /// A window means something only together with the address mode with which it is used.
    pub(super) fn judge(&mut self, controller: &Controller) {
        for (address, what) in [(0, "the window's columns"), (1, "the window's pages")] {
            if let Some((origin, window)) = self.due[address].take().zip(self.latest[address])
                && let Some(axes) = Axes::of(controller)
            {
                let axis = axes.axis(address);
                let [first, last] = axes.flip(axis, window, axes.mirrored[axis]);
                let drawn = self.drawn[axis].get_or_insert([first, last]);
                *drawn = [drawn[0].min(first), drawn[1].max(last)];
                // Many inits select the whole memory, which is no fault.
                if let Some(glass @ [start, end]) = self.panel.map(|it| axes.glass(it, axis))
                    && end - start + 1 < axes.lengths[axis]
                    && (start < window[0] || window[1] < end)
                {
                    self.add(off_glass("window-off-glass", what, window, glass), origin);
                }
            }
        }
    }

    /// Keeps the first finding on each command.
    fn add(&mut self, finding: Option<Finding>, (place, opcode): (Place, u8)) {
        let is_new = self.findings.iter().all(|old| old.opcode != Some(opcode));
        if let Some(mut finding) = finding.filter(|_| is_new) {
            (finding.opcode, finding.is_suspect) = (Some(opcode), true);
            self.findings.push(finding.at(place));
        }
    }
}

fn visible(panel: &Panel, axis: usize) -> Span {
    let (offset, size) = (<[_; 2]>::from(panel.offset), <[_; 2]>::from(panel.size));
    [offset[axis], offset[axis] + size[axis] - 1]
}

fn off_glass(rule: &str, what: &str, [first, last]: Span, [start, end]: Span) -> Option<Finding> {
    let message = format!("{what} are {first} to {last}, but the glass shows {start} to {end}");
    let size = end - start + 1;
    let fix = match last - first < size {
        _ if start <= first && last <= end => return None,
        true if last < size => format!("Add an offset of {start}."),
        true if first < start => format!("Add {} more, for an offset of {start}.", start - first),
        _ => format!("Use an offset of {start}, and a size of at most {size}."),
    };
    Some(Finding::warning(rule, message, fix))
}
