//! Compares the windows and the scroll band with the part of frame memory that the glass shows.

use ili9341_sim::Controller;
use ili9341_spec::model::{Chip, Command, Control, Field, Panel};

use crate::controls::{self, WINDOW};
use crate::{Finding, Place};

/// The first and the last position.
pub(crate) type Span = [u16; 2];

/// How addresses lie in frame memory at one moment.
#[derive(Clone, Copy, Default)]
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
        let display = controller.chip().display.as_ref()?;
        let bit = |control| controls::is(controller, control, true);
        let is_known = |control| controls::code(controller, control).is_none_or(|(_, known)| known);
        let controls = [Control::Exchange, Control::MirrorX, Control::MirrorY];
        controls.into_iter().all(is_known).then(|| Self {
            exchanged: bit(Control::Exchange),
            mirrored: [bit(Control::MirrorX), bit(Control::MirrorY)],
            lengths: [display.width, display.height],
            bottom_up: bit(Control::RefreshBottomUp),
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

/// The opcode and the field that hold one end of the window, and its latest value.
type End<'a> = (u8, &'a Field, Option<u16>);

/// The windows that the input selects.
#[derive(Default)]
pub(super) struct Windows<'a> {
    /// The panel to compare them with.
    pub(super) panel: Option<&'a Panel>,
    /// `None` while the address mode is not known.
    pub(super) axes: Option<Axes>,
    /// The first and the last column and page.
    ends: [[Option<End<'a>>; 2]; 2],
    /// Where and by which opcode, until they have been judged.
    due: [Option<(Place, u8)>; 2],
    /// The columns and rows of frame memory that they span in all.
    pub(super) drawn: [Option<Span>; 2],
    pub(super) findings: Vec<Finding>,
}

impl<'a> Windows<'a> {
    pub(super) fn new(chip: &'a Chip) -> Self {
        let end =
            |control| controls::field(chip, control).map(|(it, field)| (it.opcode, field, None));
        Self {
            ends: WINDOW.map(|[first, last, _]| [end(first), end(last)]),
            ..Self::default()
        }
    }

    /// The columns (0) or the pages (1) that were last selected.
    pub(super) fn latest(&self, address: usize) -> Option<Span> {
        let [first, last] = self.ends[address].map(|end| end?.2);
        Some([first?, last?]).filter(|[first, last]| first <= last)
    }

    /// Takes a command's parameters, and tells whether it selects a window.
    pub(super) fn take(&mut self, command: &Command, at: Place, bytes: &[u8]) -> bool {
        let mut selects = false;
        for (ends, due) in self.ends.iter_mut().zip(&mut self.due) {
            let ends = ends.iter_mut().flatten();
            for (_, field, value) in ends.filter(|end| end.0 == command.opcode) {
                *value = field.get(bytes).map(|code| code as u16).or(*value);
                (*due, selects) = (Some((at, command.opcode)), true);
            }
        }
        let lines = |name| Some(command.layout()?.field(name)?.get(bytes)? as u16);
        if command.name == "scroll_area"
            && let Some((first, second)) = lines("top_fixed").zip(lines("scrolling"))
            && let Some((panel, axes)) = self.panel.zip(self.axes)
            && (1..axes.lengths[1]).contains(&second)
        {
            let band = [first, first.saturating_add(second - 1)];
            let glass = axes.flip(1, visible(panel, 1), axes.bottom_up);
            let finding = off_glass("scroll-off-glass", "the scrolling lines", band, glass);
            self.add(finding, (at, command.opcode));
        }
        selects
    }

    /// A window means something only together with the address mode with which it is used.
    pub(super) fn judge(&mut self) {
        for (address, what) in [(0, "the window's columns"), (1, "the window's pages")] {
            if let Some((origin, window)) = self.due[address].take().zip(self.latest(address))
                && let Some(axes) = self.axes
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
        let opcode = Some(opcode.into());
        let is_new = self.findings.iter().all(|old| old.opcode != opcode);
        if let Some(mut finding) = finding.filter(|_| is_new) {
            (finding.opcode, finding.is_suspect) = (opcode, true);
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
