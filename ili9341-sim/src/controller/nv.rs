//! Non-volatile memory, as the spec's `nv_memory` describes it.

use std::sync::Arc;

use ili9341_spec::model::{self, Field};

use super::{
    Controller, about,
    names::Handle,
    state::{NvMemory, NvWrite},
};
use crate::finding::Place;

/// The cells that the standard ID reads report.
const ID_CELLS: [&str; 3] = ["id1", "id2", "id3"];

impl NvMemory {
    pub(super) fn load(&mut self) {
        (self.loaded, self.chosen) = (self.writes.len(), false);
    }

    fn count(&self, target: &str) -> u32 {
        let writes = self.writes.iter();
        writes.filter(|write| write.target == target).count() as u32
    }

    /// Puts programmed IDs into the reply of `command`.
    pub(super) fn fill_ids(&self, command: &str, reply: &mut [u8]) {
        let cells = match command {
            "read_display_id" => &ID_CELLS[..],
            "read_id1" => &ID_CELLS[..1],
            "read_id2" => &ID_CELLS[1..2],
            "read_id3" => &ID_CELLS[2..3],
            _ => return,
        };
        for write in &self.writes[..self.loaded] {
            let position = cells.iter().position(|cell| *cell == write.target);
            if let Some(byte) = position.and_then(|at| reply.get_mut(at)) {
                *byte = write.value;
            }
        }
    }
}

impl Controller {
    /// Every byte that has been burnt, oldest first.
    pub fn nv_writes(&self) -> &[NvWrite] {
        &self.nv.writes
    }

    fn nv_spec(&self) -> Option<&model::NvMemory> {
        self.chip.display.as_ref()?.nv_memory.as_ref()
    }

    pub(super) fn is_nv_status(&self, command: &str) -> bool {
        self.nv_spec().is_some_and(|spec| spec.status == command)
    }

    pub(super) fn nv_status(&self, field: &Field) -> Option<i64> {
        let spec = self.nv_spec()?;
        if spec.busy.as_ref() == Some(&field.name) {
            let times = self.time.zip(self.nv.busy_until);
            return Some(times.is_some_and(|(now, end)| now < end).into());
        }
        let (target, _) = spec.counters.iter().find(|cell| cell.1 == field.name)?;
        // Each write sets one more bit.
        Some((1 << self.nv.count(target).min(32)) - 1)
    }

    /// Carries out the irreversible command at `index`, whose last byte has come.
    pub(super) fn program_nv(&mut self, index: usize, place: Place) {
        let chip = Arc::clone(&self.chip);
        let Some(spec) = chip.display.as_ref().and_then(|it| it.nv_memory.as_ref()) else {
            return;
        };
        let command = &chip.commands[index];
        self.nv.chosen |= command.name == spec.write;
        if command.name != spec.start.command {
            return;
        }
        let field = |name| Handle::new(&chip, &spec.write, name);
        let target = field("target");
        let cell = self.registers.variant(&target).filter(|_| self.nv.chosen);
        let (reason, fix) = match cell {
            _ if self.parameters != spec.start.parameters => {
                ("that is not the key", format!("Send {}.", spec.start))
            }
            None => (
                "no byte has been chosen",
                format!("Send {} first.", spec.write),
            ),
            Some(cell) if self.nv.count(cell) >= spec.write_limit.into() => (
                "that byte has no writes left",
                "Check the counters first.".into(),
            ),
            Some(cell) => {
                self.nv.writes.push(NvWrite {
                    target: cell.to_owned(),
                    value: self.registers.number(&field("data")) as u8,
                });
                self.nv.chosen = false;
                self.nv.busy_until = self.time.map(|now| now.saturating_add(spec.wait));
                return;
            }
        };
        self.findings.warn("nv-write-refused", place, || {
            about(command, format!("has no effect, as {reason}"), fix)
        });
    }
}
