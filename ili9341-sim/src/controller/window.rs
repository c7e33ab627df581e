//! The memory commands, and the address window that they use (ILI9341 datasheet 9.3).

use ili9341_spec::model::Payload;

use super::{Controller, about, names::Role};
use crate::{Image, finding::Place};

impl Controller {
    /// Frame memory as it is stored, whatever the modes and the glass make of it.
    pub fn memory(&self) -> Image {
        let (width, height) = self.memory.size();
        Image::from_fn(width, height, |x, y| {
            Image::rgb666(self.memory.row(y)[usize::from(x)])
        })
    }

    pub(super) fn prepare_memory(&mut self, index: usize, role: Role, place: Place) {
        let payload = &self.chip.commands[index].payload;
        if !matches!(payload, Payload::WritePixels | Payload::ReadPixels) {
            return;
        }
        let writes = *payload == Payload::WritePixels;
        self.check_deferred();
        let restart = match self.fields.columns.cursor.field() {
            Some(_) => std::mem::take(&mut self.cursor_was_set),
            None => !matches!(role, Role::WriteContinue | Role::ReadContinue),
        };
        self.load_counters(restart);
        if restart
            && writes
            && self
                .chip
                .display
                .as_ref()
                .is_some_and(|display| display.even_windows)
        {
            self.check_even_window(index, place);
        }
        self.prepare_unpacker();
    }

    /// Sets the counters' directions, and with `restart` loads the window into them.
    pub(super) fn load_counters(&mut self, restart: bool) {
        let (registers, fields) = (&self.registers, &self.fields);
        let (width, height) = self.memory.size();
        let x = (width, 1, registers.address_bit(&fields.mirror_x));
        let y = (
            height,
            width as isize,
            registers.address_bit(&fields.mirror_y),
        );
        let (columns, pages) = match registers.address_bit(&fields.exchange) {
            true => ((&fields.columns, y), (&fields.pages, x)),
            false => ((&fields.columns, x), (&fields.pages, y)),
        };
        let (fast, slow) = match registers.state(&fields.vertical) {
            Some(true) => (pages, columns),
            _ => (columns, pages),
        };

        let cursor = &mut self.memory.cursor;
        cursor.origin = 0;
        cursor.wraps = registers.get(&fields.wrap) != Some(0);
        cursor.full &= !restart;
        for (counter, (axis, (length, stride, mirrored))) in
            [(&mut cursor.column, fast), (&mut cursor.page, slow)]
        {
            // A counter that falls is one that rises through the mirror image of the window.
            let falls = registers.state(&axis.rises) == Some(false);
            let last = u32::from(length) - 1;
            (counter.limit, counter.stride) = (length.into(), stride);
            if mirrored != falls {
                cursor.origin += last as isize * stride;
                counter.stride = -stride;
            }
            if restart {
                let mut ends = [&axis.start, &axis.end].map(|field| registers.number(field));
                let mut at = registers.get(&axis.cursor).map(|at| at as u32);
                if falls {
                    ends = [ends[1], ends[0]].map(|end| last.saturating_sub(end));
                    at = at.map(|at| last.saturating_sub(at));
                }
                [counter.start, counter.end] = ends;
                counter.at = at.unwrap_or(counter.start);
            }
        }
    }

    /// Notes that a command has been written, which may be one that moves the cursor.
    pub(super) fn note_cursor(&mut self, index: usize) {
        let axes = [&self.fields.columns, &self.fields.pages];
        self.cursor_was_set |= axes.iter().any(|axis| axis.cursor.is_in(index));
    }

    /// Reports a window with an odd start or size. No document says what the chip does with one, so
    /// its pixels go where they were meant to.
    fn check_even_window(&mut self, index: usize, place: Place) {
        let cursor = &self.memory.cursor;
        let counters = [cursor.column, cursor.page];
        let was_odd = counters
            .iter()
            .any(|counter| counter.start % 2 == 1 || counter.end % 2 == 0);
        if was_odd {
            self.findings.error("odd-window", place, || {
                let fix = "Round the window outwards to an even start and size, on both axes.";
                about(
                    &self.chip.commands[index],
                    "uses a window with an odd start or size",
                    fix,
                )
            });
        }
    }
}
