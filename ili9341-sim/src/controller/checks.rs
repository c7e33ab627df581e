//! Checks opcodes and parameters against the spec.

use std::sync::Arc;

use ili9341_spec::model::{Access, Command, Comparison, Field, Layout, Payload, Rule, Term};

use super::{Controller, about, names::Role, state::Open};
use crate::finding::{Findings, Place, Severity, Text};

impl Controller {
    pub(super) fn check_opcode(&mut self, open: &Open) {
        let Some((index, _)) = open.command else {
            let opcode = open.place.opcode.unwrap_or_default();
            return self.findings.warn("unknown-opcode", open.place, || Text {
                message: format!("{opcode:02X}h is not a command of {}", self.chip.name),
                source: None,
                fix: "Check that the sequence is meant for this chip, or leave the command out."
                    .into(),
            });
        };
        let command = &self.chip.commands[index];
        if command.undocumented {
            self.findings.warn("undocumented-command", open.place, || {
                let fix = "Keep it only if the module's vendor asks for it.";
                about(command, "is in no datasheet, though drivers send it", fix)
            });
        }
        if command.irreversible {
            self.findings.warn("irreversible-write", open.place, || {
                about(
                    command,
                    "burns non-volatile memory, which takes only a few writes",
                    "Remove it unless you mean to program the chip for good.",
                )
            });
        }
    }

    /// Reports a scroll start within a fixed area, on a chip that forbids it.
    pub(super) fn check_scroll_start(&mut self, index: usize, place: Place) {
        let forbidden = self
            .chip
            .display
            .as_ref()
            .is_some_and(|it| it.scroll_start_in_band);
        let fields = &self.fields;
        let known = [&fields.top_fixed, &fields.scrolling, &fields.scroll_start]
            .map(|it| self.registers.known(it));
        let [Some(top), Some(length), Some(line)] = known else {
            return;
        };
        // A line beyond the memory breaks one of the command's own rules.
        if forbidden && !(top..top + length).contains(&line) && line < self.memory.size().1.into() {
            self.findings.warn("scroll-start-in-fixed-area", place, || {
                let fix = format!("Use a line from {top} to {}.", top + length - 1);
                about(
                    &self.chip.commands[index],
                    format!("starts at line {line}, in a fixed area"),
                    fix,
                )
            });
        }
    }

    pub(super) fn check_length(&mut self, open: &Open) {
        let Some((index, role)) = open.command.filter(|_| !open.was_read) else {
            return;
        };
        let size = match &self.chip.commands[index].payload {
            Payload::None => 0,
            Payload::Write(layout) => layout.size() as u64,
            _ => return,
        };
        let (sent, place) = (open.length, open.place);
        if sent == size {
            return;
        }
        let chip = Arc::clone(&self.chip);
        let command = &chip.commands[index];
        let counts = || format!("takes {} but got {sent}", parameters(size));
        if sent > size {
            return self.findings.warn("too-many-parameters", place, || {
                let fix = "Drop the extra bytes, or check that the sequence is for this chip.";
                about(command, counts(), fix)
            });
        }

        if role == Role::Window && !self.short_window_writes {
            return self.findings.warn("short-window-ignored", place, || {
                let predicate = format!("{}, and this panel ignores a partial window", counts());
                about(command, predicate, "Send both the start and the end.")
            });
        }
        // Sending a window's start alone is a known saving (ILI9341 datasheet 7.1.11).
        if role != Role::Window || sent * 2 != size || self.fields.columns.cursor.field().is_some()
        {
            self.findings.warn("too-few-parameters", place, || {
                let predicate = format!("{}; what was not sent keeps its value", counts());
                about(command, predicate, format!("Send {}.", parameters(size)))
            });
        }
        if sent > 0 {
            self.check_parameters(command, index, role, place);
        }
    }

    /// Checks the bytes received, which may be fewer than the command takes.
    pub(super) fn check_parameters(
        &mut self,
        command: &Command,
        index: usize,
        role: Role,
        place: Place,
    ) {
        let Some(layout) = command.layout() else {
            return;
        };
        check_fixed_bits(command, layout, &self.parameters, place, &mut self.findings);
        for field in &layout.fields {
            check_field(command, field, &self.parameters, place, &mut self.findings);
        }

        // A window or format only matters when pixels move, and may be put right before that.
        self.deferred.retain(|deferred| deferred.0 != index);
        let start_only = role == Role::Window && self.parameters.len() < layout.size();
        let reported = !start_only && self.check_rules(command, index, place, None);
        if role == Role::PixelFormat || role == Role::Window && !reported {
            self.deferred.push((index, place));
        }
    }

    pub(super) fn check_deferred(&mut self) {
        while !self.deferred.is_empty() {
            let (index, place) = self.deferred.remove(0);
            let chip = Arc::clone(&self.chip);
            let command = &chip.commands[index];
            if Role::of(&chip, command) == Role::PixelFormat {
                self.check_pixel_format(place);
            } else {
                let known = self.registers.known(&self.fields.exchange.bit.handle);
                let exchanged = known.map(|_| self.registers.address_bit(&self.fields.exchange));
                self.check_rules(command, index, place, exchanged);
            }
        }
    }

    /// Reports the rules that a register breaks, and returns whether there were any.
    ///
    /// Without `exchanged`, a rule counts as broken only if it is so either way.
    fn check_rules(
        &mut self,
        command: &Command,
        index: usize,
        place: Place,
        exchanged: Option<bool>,
    ) -> bool {
        let Some(layout) = command.layout() else {
            return false;
        };
        let slot = &self.registers.0[index];
        let bytes = &slot.bytes[..slot.known.iter().take_while(|&&known| known).count()];
        let size = self.memory.size();
        let mut any = false;
        for rule in &command.rules {
            let fails = |exchanged| rule.holds(layout, bytes, size, exchanged) == Some(false);
            let broken = exchanged.map_or_else(|| fails(false) && fails(true), fails);
            if !broken || depends_on_size(rule) && !self.size_known {
                continue;
            }
            any = true;
            // The chip drops what lies past an edge, and drivers rely on that.
            let past_edge = depends_on_size(rule) && rule.comparison != Comparison::Equal;
            let severity = if past_edge {
                Severity::Warning
            } else {
                Severity::Error
            };
            self.findings.add(&rule.name, severity, place, || {
                let exchanged =
                    exchanged.unwrap_or_else(|| self.registers.address_bit(&self.fields.exchange));
                let values = rule_values(rule, layout, bytes, size, exchanged);
                about(
                    command,
                    format!("breaks `{}` with {values}", rule.text),
                    format!("Choose values for which `{}` holds.", rule.text),
                )
            });
        }
        any
    }
}

fn parameters(count: u64) -> String {
    match count {
        0 => "no parameters".into(),
        1 => "1 parameter".into(),
        _ => format!("{count} parameters"),
    }
}

fn check_fixed_bits(
    command: &Command,
    layout: &Layout,
    bytes: &[u8],
    place: Place,
    findings: &mut Findings,
) {
    let corrected = |at: usize| bytes[at] & !layout.fixed_mask[at] | layout.fixed_ones[at];
    // A reset value that breaks the chip's own table is not reported, as the host only repeats it.
    let is_reset_value = |at: usize| {
        let reset = command.resets.power_on.known();
        reset.is_some_and(|reset| reset.get(at) == Some(&bytes[at]))
    };
    let wrong = (0..bytes.len()).filter(|&at| corrected(at) != bytes[at] && !is_reset_value(at));
    let wrong: Vec<_> = wrong.collect();
    if wrong.is_empty() {
        return;
    }
    findings.warn("fixed-bits", place, || {
        let list = |value: &dyn Fn(usize) -> u8| {
            let entry = |&at: &usize| format!("parameter {} = {:02X}h", at + 1, value(at));
            wrong.iter().map(entry).collect::<Vec<_>>().join(", ")
        };
        about(
            command,
            format!("changes fixed bits with {}", list(&|at| bytes[at])),
            format!(
                "Send {}, unless the module's vendor says otherwise.",
                list(&corrected)
            ),
        )
    });
}

fn check_field(
    command: &Command,
    field: &Field,
    bytes: &[u8],
    place: Place,
    findings: &mut Findings,
) {
    if field.access == Access::ReadOnly {
        return;
    }
    let mut values = (0..field.count()).filter_map(|element| field.get_element(bytes, element));
    let Some(value) = values.find(|&value| !field.allows(value)) else {
        return;
    };
    let reset = command.resets.power_on.known();
    let is_reset_value = reset.is_some_and(|reset| field.get(&reset) == Some(value));
    // Drivers leave reserved codes in fields that they do not use, such as the RGB pixel format.
    let (severity, verdict) = match field.enumeration {
        Some(_) => (Severity::Warning, "a reserved code"),
        None if is_reset_value => (Severity::Warning, "its reset value, yet prohibited"),
        None if field.prohibited.iter().any(|it| it.contains(&value)) => {
            (Severity::Warning, "which is prohibited")
        }
        None => (Severity::Error, "which is prohibited"),
    };
    findings.add("prohibited-value", severity, place, || {
        let (name, short_name) = (&field.name, &field.datasheet_name);
        about(
            command,
            format!("sets {name} ({short_name}) to {value}, {verdict}"),
            format!("Use {}.", legal_values(field)),
        )
    });
}

fn legal_values(field: &Field) -> String {
    let choices: Vec<_> = match &field.enumeration {
        Some(enumeration) => (enumeration.variants.iter())
            .filter(|variant| field.allows(variant.code.into()))
            .map(|variant| format!("{} ({})", variant.code, variant.name))
            .collect(),
        None => (field.legal.iter())
            .map(|range| match (range.start(), range.end()) {
                (start, end) if start == end => start.to_string(),
                (start, end) => format!("{start} to {end}"),
            })
            .collect(),
    };
    choices.join(" or ")
}

fn depends_on_size(rule: &Rule) -> bool {
    let mut terms = rule.left.iter().chain(&rule.right);
    terms.any(|term| !matches!(term, Term::Field(_) | Term::Number(_)))
}

fn rule_values(
    rule: &Rule,
    layout: &Layout,
    bytes: &[u8],
    (width, height): (u16, u16),
    exchanged: bool,
) -> String {
    let (columns, pages) = if exchanged {
        (height, width)
    } else {
        (width, height)
    };
    let describe = |term: &Term| match term {
        Term::Field(name) => Some(format!("{name} = {}", layout.field(name)?.get(bytes)?)),
        Term::Width => Some(format!("width = {width}")),
        Term::Height => Some(format!("height = {height}")),
        Term::Columns => Some(format!("columns = {columns}")),
        Term::Pages => Some(format!("pages = {pages}")),
        _ => None,
    };
    let terms = rule.left.iter().chain(&rule.right);
    terms.filter_map(describe).collect::<Vec<_>>().join(", ")
}
