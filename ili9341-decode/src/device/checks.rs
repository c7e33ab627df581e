//! Checks what is written to a register or a command of a chip that is no display.

use ili9341_spec::model::{Access, Command, Direction, Docs, Layout, Register, Resets};

use crate::reading::{Reading, counted};
use crate::{Finding, Severity};

/// How findings name a register or command, what its spec says, and where the findings go.
pub(super) struct Subject<'a>(
    pub String,
    pub &'a Docs,
    pub &'a Resets,
    pub &'a mut Vec<Finding>,
);

type Read<'a> = &'a [Reading<'a>];

impl Subject<'_> {
    fn warn(&mut self, rule: &str, predicate: &str, fix: &str) -> &mut Finding {
        let Self(label, docs, _, found) = self;
        let (index, message) = (found.len(), format!("{label} {predicate}"));
        found.push(Finding::warning(rule, message, fix));
        found[index].source.clone_from(&docs.source);
        &mut found[index]
    }

    pub(super) fn error(&mut self, rule: &str, predicate: &str, fix: &str) {
        self.warn(rule, predicate, fix).severity = Severity::Error;
    }

    /// Judges `bytes`, which are written `at` so many bytes into `register`.
    pub(super) fn check_write(&mut self, register: &Register, at: usize, bytes: &[u8], read: Read) {
        if bytes.is_empty() {
            let fix = "Give the value after the address, or the chip's answer after `<`.";
            self.warn("too-few-parameters", "gets no value", fix);
        } else if register.access == Access::ReadOnly {
            let predicate = "is read-only, so the write has no effect";
            self.warn("read-only", predicate, "Check the address.");
        } else {
            self.check_values(&register.layout, at, bytes, read);
        }
    }

    /// Judges a command that got `got` bytes after its opcode.
    pub(super) fn check_command(
        &mut self,
        command: &Command,
        got: usize,
        bytes: &[u8],
        read: Read,
    ) {
        let size = counted(command.parameter_len() as u64, "parameter");
        let (predicate, fix) = (
            format!("takes {size} but got {got}"),
            format!("Send {size}."),
        );
        if got < command.parameter_len() {
            self.warn("too-few-parameters", &predicate, &fix);
        } else if got > command.parameter_len() && command.stream() != Some(Direction::Write) {
            self.warn("too-many-parameters", &predicate, &fix);
        }
        let fix = "Leave it out unless you mean it.";
        if command.undocumented {
            self.warn("undocumented-command", "is in no datasheet", fix);
        }
        if command.irreversible {
            self.warn("irreversible-write", "cannot be undone", fix);
        }
        if let Some(layout) = command.request() {
            self.check_values(layout, 0, &bytes[..bytes.len().min(layout.size())], read);
            let rules = command.rules.iter();
            for rule in rules.filter(|it| it.holds(layout, bytes, (0, 0), false) == Some(false)) {
                let predicate = format!("breaks `{}`", rule.text);
                self.error(&rule.name, &predicate, "Choose other values.");
            }
        }
    }

    fn check_values(&mut self, layout: &Layout, offset: usize, bytes: &[u8], read: Read) {
        let reset = self.2.power_on.known();
        for (at, &byte) in (offset..).zip(bytes) {
            let corrected = byte & !layout.fixed_mask[at] | layout.fixed_ones[at];
            if corrected != byte && reset.as_ref().is_none_or(|reset| reset[at] != byte) {
                let predicate = format!("changes fixed bits with {byte:02X}h");
                self.warn(
                    "fixed-bits",
                    &predicate,
                    &format!("Write {corrected:02X}h."),
                );
            }
        }
        for reading in read.iter().filter(|reading| !reading.is_legal()) {
            let field = reading.field;
            let ranges = field.legal.iter();
            let legal = ranges.map(|range| format!("{} to {}", range.start(), range.end()));
            let fix = format!("Use {}.", legal.collect::<Vec<_>>().join(" or "));
            let (name, short) = (&field.name, &field.datasheet_name);
            let predicate = format!("sets {name} ({short}) to {reading}");
            let finding = self.warn("prohibited-value", &predicate, &fix);
            let is_reset_value = reset.as_ref().and_then(|it| field.get(it)) == reading.code();
            if field.enumeration.is_none() && !is_reset_value {
                finding.severity = Severity::Error;
            }
        }
    }
}
