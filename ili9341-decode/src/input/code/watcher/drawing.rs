//! Drawing and the timing of the bus, which are no part of an init sequence.

use std::time::Duration;

use super::{Mark, Role, Watcher};
use crate::input::code::ir::At;
use crate::input::code::trace::{Action, Step, Topic};

/// A call that draws more than so many bytes is left out.
const MOST_LISTED: usize = 4096;
/// Shorter pauses within a write only keep the timing of the bus.
const BUS_TIMING: Duration = Duration::from_micros(100);

impl Watcher {
    pub(crate) fn is_in_pixels(&self) -> bool {
        self.pins.opcode.map(|opcode| self.role(opcode)) == Some(Role::Pixels)
    }

    /// With D/C stuck low, black pixels arrive as opcode 0.
    pub(crate) fn draws(&self, opcode: u8) -> bool {
        opcode == 0 || matches!(self.role(opcode), Role::Window | Role::Pixels)
    }

    /// Whether a call sent nothing but a picture that is large or not wholly known.
    pub(crate) fn has_only_drawn(&self, before: &Mark) -> bool {
        let steps = self.since(before.step);
        let is_write = |step: &Step| step.opcode().map(|it| self.role(it)) == Some(Role::Pixels);
        if self.counts.settings > before.counts.settings {
            return false;
        }
        let pixels = steps.splitn(2, is_write).nth(1).unwrap_or_default();
        let is_lost = |step: &Step| step.is_gap() || step.topic() == Some(Topic::Pixels);
        let has_looped = self.counts.hidden.loops > before.counts.hidden.loops;
        let has_pixels = pixels.iter().any(|step| step.is_byte() || is_lost(step));
        (self.has_role(steps, Role::Window) || has_looped)
            && has_pixels
            && (pixels.len() > MOST_LISTED || steps.iter().any(is_lost))
    }

    /// Drops what a call sent, but for a remark on it and on its first window.
    pub(crate) fn leave_out(&mut self, before: &Mark, at: At, name: &str) {
        let mut bytes = self.steps.split_off(before.step);
        bytes.retain(Step::is_byte);
        for command in bytes.chunk_by(|_, next| next.opcode().is_none()).take(8) {
            let (mut known, mut count) = ([0; 9], 0);
            for (slot, byte) in known.iter_mut().zip(command.iter().map_while(Step::byte)) {
                (*slot, count) = (byte, count + 1);
            }
            self.remark(at, Topic::Window(known, count), "");
            if self.role(known[0]) == Role::Pixels {
                break;
            }
        }
        self.pins.opcode = before.pins.opcode;
        self.remark(at, Topic::Drawing, name);
    }

    /// Makes one pause of a call that only waits, and drops the short pauses of one that writes.
    pub(crate) fn tidy_pauses(&mut self, before: &Mark, at: At, has_arguments: bool) {
        let waits = |step: &Step| step.pause().is_some();
        if !self.since(before.step).iter().any(waits) {
            return;
        }
        let mut steps = self.steps.split_off(before.step);
        if steps.iter().all(|it| waits(it) || it.remark().is_some()) {
            let total = steps.iter().filter_map(Step::pause).sum();
            steps.retain(|step| step.remark().is_some());
            steps.push(Step {
                line: self.line_of(at),
                action: Action::Delay(total),
            });
        } else if has_arguments
            && steps.iter().any(Step::is_byte)
            && steps.iter().filter_map(Step::opcode).count() <= 1
        {
            steps.retain(|step| step.pause().is_none_or(|pause| pause >= BUS_TIMING));
        }
        self.steps.append(&mut steps);
    }
}
