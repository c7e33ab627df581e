//! The pauses that commands and resets ask for.

use std::time::Duration;

use ili9341_spec::model::Wait;

use super::{
    Controller, label, names,
    names::Role,
    state::{Open, Running, Waits},
};
use crate::finding::{Severity, Text};

impl Waits {
    pub(super) fn clear(&mut self) {
        self.0.clear();
    }
}

impl Running {
    fn severity(&self, waiting: Option<Role>) -> Severity {
        match (self.after.map(|after| after.1), self.before, waiting) {
            _ if self.advised => Severity::Warning,
            // mipidsi goes straight on after sleep out.
            (Some(Role::SleepIn | Role::SleepOut), None, _) => Severity::Warning,
            // esp_lcd and LovyanGFX wake the chip 10 to 64 ms after a reset.
            (None | Some(Role::SoftReset), Some(_), Some(Role::SleepOut)) => Severity::Warning,
            _ => Severity::Error,
        }
    }
}

impl Controller {
    /// Starts a command's pauses, or starts them again at a later byte. Call before it acts.
    pub(super) fn start_waits(&mut self, index: usize, role: Role) {
        let Some(since) = self.time else { return };
        let awake = self.sleep_known.then_some(self.modes.awake);
        // The long pauses cover a change of state (ILI9341 datasheet 8.2.11 and 8.2.12).
        let changes_state = match role {
            Role::SleepIn => awake == Some(true),
            Role::SleepOut => awake == Some(false),
            _ => true,
        };
        for wait in &self.chip.commands[index].waits {
            let applies = !wait.only_if_awake || awake == Some(true);
            if applies && (changes_state || wait.before.is_none()) {
                let running = self.running(Some((index, role)), wait, since);
                let repeats = |old: &Running| {
                    (old.after, old.before, old.duration)
                        == (running.after, running.before, running.duration)
                };
                self.waits.0.retain(|old| !repeats(old));
                self.waits.0.push(running);
            }
        }
    }

    /// Starts the pauses that follow any register write, in place of those of the last one.
    pub(super) fn start_write_waits(&mut self, index: usize) {
        let (Some(since), Some(display)) = (self.time, &self.chip.display) else {
            return;
        };
        for wait in &display.after_write {
            let running = self.running(Some((index, Role::Other)), wait, since);
            let key = |it: &Running| (it.before, it.duration);
            self.waits.0.retain(|old| key(old) != key(&running));
            self.waits.0.push(running);
        }
    }

    pub(super) fn start_reset_waits(&mut self, was_awake: bool) {
        let (Some(since), Some(display)) = (self.time, &self.chip.display) else {
            return;
        };
        for wait in &display.after_reset {
            if was_awake || !wait.only_if_awake {
                self.waits.0.push(self.running(None, wait, since));
            }
        }
    }

    fn running(&self, after: Option<(usize, Role)>, wait: &Wait, since: Duration) -> Running {
        let index = |name: &String| names::index_of(&self.chip, name).unwrap_or(usize::MAX);
        Running {
            after,
            before: wait.before.as_ref().map(index),
            since,
            duration: wait.duration,
            advised: wait.advised,
        }
    }

    pub(super) fn check_waits(&mut self, open: &Open) {
        let Some(now) = self.time else { return };
        let index = open.command.map(|command| command.0);
        let role = open.command.map(|command| command.1);
        let applies = |wait: &Running| wait.before.is_none() || wait.before == index;
        let waits = &mut self.waits.0;
        waits.retain(|wait| now.saturating_sub(wait.since) < wait.duration);

        // One delay would fix them all, so report the wait that ends last. A required wait comes
        // before an advised one.
        let broken = || waits.iter().copied().filter(applies);
        let end = |wait: &Running| (!wait.advised, wait.since.saturating_add(wait.duration));
        let severity = broken().map(|wait| wait.severity(role)).max();
        let (Some(wait), Some(severity)) = (broken().max_by_key(end), severity) else {
            return;
        };
        waits.retain(|wait| !applies(wait));

        let chip = &self.chip;
        self.findings
            .add("wait-too-short", severity, open.place, || {
                let command = match index {
                    Some(index) => label(&chip.commands[index]),
                    None => format!("{:02X}h", open.place.opcode.unwrap_or_default()),
                };
                let cause = wait.after.map(|after| &chip.commands[after.0]);
                let after = cause.map_or("the hardware reset".into(), label);
                let (waited, needed) = (now.saturating_sub(wait.since), wait.duration);
                Text {
                    message: format!(
                        "{command} came {waited:?} after {after}, which needs {needed:?}"
                    ),
                    source: match cause {
                        Some(cause) => cause.docs.source.clone(),
                        None => Some(super::power::reset_source(chip)),
                    },
                    fix: format!("Wait {needed:?} between the two."),
                }
            });
    }
}
