//! The waits that a chip needs, and whether the host kept them.

use std::time::Duration;

use ili9341_spec::model::{Chip, Command, Register};

use crate::frame::Frame;

#[derive(Debug)]
pub(super) struct Timing {
    pub(super) now: Duration,
    /// Whether the waits of commands count. For a simple frame they do once the test has a clock.
    pub(super) is_strict: bool,
    waits: Vec<Wait>,
    /// What the next answer waits for.
    reply: Option<Wait>,
}

#[derive(Debug)]
struct Wait {
    /// What set it off.
    cause: String,
    /// The command that must wait, or `None` for everything.
    before: Option<String>,
    start: Duration,
    duration: Duration,
}

impl Timing {
    pub(super) fn new(chip: &Chip) -> Self {
        Self {
            now: Duration::ZERO,
            is_strict: !chip.has_simple_frame(),
            waits: Vec::new(),
            reply: None,
        }
    }

    pub(super) fn forget(&mut self) {
        (self.waits, self.reply) = (Vec::new(), None);
    }

    /// Starts the waits of `command`, or of an address if that is `None`.
    pub(super) fn take_request(
        &mut self,
        frame: &Frame<'_>,
        command: Option<&Command>,
        name: String,
    ) {
        let now = self.now;
        self.waits.retain(|wait| now < wait.start + wait.duration);
        if !self.is_strict {
            return;
        }
        // The fake does not know whether the chip is awake.
        let waits = command.iter().flat_map(|command| &command.waits);
        for wait in waits.filter(|wait| !wait.advised && !wait.only_if_awake) {
            let before = wait.before.clone();
            self.waits.push(Wait {
                before,
                ..self.wait(name.clone(), wait.duration)
            });
        }
        let duration = match command {
            Some(command) => frame.framing.wait_for_reply(command, frame.is_i2c()),
            None => frame.framing.reply_wait,
        };
        self.reply = Some(self.wait(name, duration));
    }

    pub(super) fn take_write(&mut self, register: &Register) {
        if let Some(duration) = register.wait {
            self.waits
                .push(self.wait(format!("`{}`", register.name), duration));
        }
    }

    /// Why `command`, or else an address, may not come yet.
    pub(super) fn too_early(&self, command: Option<&Command>) -> Option<String> {
        let name = command.map(|command| &command.name);
        let waits = self
            .waits
            .iter()
            .filter(|wait| wait.before.is_none() || wait.before.as_ref() == name);
        waits.rev().find_map(|wait| self.judge(wait))
    }

    /// Why an answer is not ready yet.
    pub(super) fn reply_too_early(&self) -> Option<String> {
        self.judge(self.reply.as_ref()?)
    }

    fn judge(&self, wait: &Wait) -> Option<String> {
        let Wait {
            cause,
            start,
            duration,
            ..
        } = wait;
        // The traffic itself takes a few nanoseconds.
        let passed = Duration::from_micros((self.now - *start).as_micros() as u64);
        (passed < *duration)
            .then(|| format!("came {passed:?} after {cause}, which needs {duration:?}"))
    }

    fn wait(&self, cause: String, duration: Duration) -> Wait {
        Wait {
            cause,
            before: None,
            start: self.now,
            duration,
        }
    }
}
