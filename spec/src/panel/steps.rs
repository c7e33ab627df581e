//! A panel's `init`: from named steps to bytes and pauses.

use std::{collections::HashMap, time::Duration};

use super::state::State;
use crate::{
    chip::{Item, Kind, ResolvedChip, step::parameters},
    diagnostics::Report,
    limits,
    model::{Command, Direction, Payload, Reach, Route, Step},
    syntax::{Entry, Node, Span},
};

#[derive(Default)]
pub(super) struct Sequence {
    pub(super) steps: Vec<Step>,
    /// Whether the steps leave inversion on, if they set it, and the one that does.
    pub(super) inversion: Option<(bool, Span)>,
}

/// Without a chip, only the form of the steps is checked.
pub(super) fn read(
    node: Option<&Node>,
    chip: Option<&ResolvedChip>,
    report: &mut Report,
) -> Sequence {
    let Some(nodes) = node.and_then(|node| node.list("a list of steps", report)) else {
        return Sequence::default();
    };
    if let Some(extra) = nodes.get(limits::STEPS) {
        report.error(
            &extra.span,
            format!("`init` has at most {} steps", limits::STEPS),
        );
        return Sequence::default();
    }
    let items = chip
        .iter()
        .flat_map(|chip| &chip.items)
        .filter(|item| item.kind == Kind::Command);
    let mut reader = Reader {
        chip,
        commands: items.map(|item| (item.name.as_str(), item)).collect(),
        state: State::new(chip.and_then(|chip| Some(&chip.model.display.as_ref()?.controls))),
        steps: Vec::new(),
        reach: chip.map(|chip| Reach::new(&chip.model)).unwrap_or_default(),
        page_opened: None,
    };
    for node in nodes {
        if reader.step(node, report).is_none() {
            reader.state.lose_track();
        }
    }
    if let Some(span) = &reader.page_opened {
        let error = report.error(span, "`init` ends with this vendor page still open");
        error.help("return to the standard page, or the driver's commands go to this one");
    }
    Sequence {
        inversion: reader.state.finish(report),
        steps: reader.steps,
    }
}

struct Reader<'a> {
    chip: Option<&'a ResolvedChip>,
    commands: HashMap<&'a str, &'a Item>,
    state: State<'a>,
    steps: Vec<Step>,
    reach: Reach,
    /// The step that opened the vendor page which is still open.
    page_opened: Option<Span>,
}

impl<'a> Reader<'a> {
    /// `None` if it is not clear what the step sends or how long it takes.
    fn step(&mut self, node: &Node, report: &mut Report) -> Option<()> {
        let (name, span, value) = split(node, report)?;
        // A command may be called `wait` too; with a map of fields, it is the one meant.
        let fields = value.is_some_and(|value| value.as_map().is_some());
        match (name, value) {
            _ if fields && self.commands.contains_key(name) => {
                self.command(name, span, value, report)
            }
            ("wait", None) => {
                let duration = self.state.longest_wait(span, report)?;
                self.pause(duration, span, report)
            }
            ("wait", Some(value)) => {
                let error = report.error(&value.span, "`wait` takes no value");
                error
                    .help("for a pause of your own choosing, write `delay: 100ms`")
                    .fail()
            }
            ("delay", Some(value)) => self.pause(value.duration(report)?, &value.span, report),
            ("raw", Some(value)) => self.raw(value, report),
            ("delay" | "raw", None) => report.error(span, format!("`{name}` needs a value")).fail(),
            _ => self.command(name, span, value, report),
        }
    }

    fn pause(&mut self, duration: Duration, span: &Span, report: &mut Report) -> Option<()> {
        if duration > limits::DELAY {
            report.error(
                span,
                format!(
                    "a pause lasts at most {:?}, not {duration:?}",
                    limits::DELAY
                ),
            );
        }
        self.state.pause(duration);
        if !duration.is_zero() {
            self.steps.push(Step::Delay(duration));
        }
        Some(())
    }

    fn raw(&mut self, node: &Node, report: &mut Report) -> Option<()> {
        let bytes = parameters::raw(node, report)?;
        let Some((&opcode, parameters)) = bytes.split_first() else {
            return node.expected("an opcode and its parameters", report);
        };
        let command = self.chip?.model.command_at(opcode);
        let command = command.filter(|_| self.reach.route(opcode) != Route::VendorPage);
        self.send(opcode, command, parameters.into(), &node.span, report);
        Some(())
    }

    fn command(
        &mut self,
        name: &str,
        span: &Span,
        value: Option<&Node>,
        report: &mut Report,
    ) -> Option<()> {
        let chip = self.chip?;
        let Some(&item) = self.commands.get(name) else {
            if chip.complete {
                let error = report.error(
                    span,
                    format!("`{}` has no command `{name}`", chip.model.name),
                );
                error.suggest_any(
                    name,
                    self.commands
                        .keys()
                        .copied()
                        .chain(["delay", "raw", "wait"]),
                );
            }
            return None;
        };
        let command = item.command().filter(|_| item.valid)?;
        let is_read = command.reply().is_some() || command.stream() == Some(Direction::Read);
        if is_read || command.payload == Payload::ReadPixels {
            return report
                .error(
                    span,
                    format!("`{name}` is a read, and `init` can only write"),
                )
                .fail();
        }
        if let Some(opened) = &self.page_opened
            && self.reach.route(command.opcode) == Route::VendorPage
        {
            let error = report.error(span, format!("`{name}` cannot be sent on a vendor page"));
            error.also(opened, "the page is opened here");
            error.help("return to the standard page first, or write the page's own as `raw`");
            return None;
        }
        let mut bytes = Vec::new();
        if chip.model.burning_bytes(command) != Some(&[]) {
            let size = chip
                .model
                .display
                .as_ref()
                .map(|display| (display.width, display.height));
            let frame = size.map(|size| (size, self.state.exchanged));
            bytes = parameters::encode(command, span, value, frame, report).unwrap_or_default();
        }
        let has_opcode = command.has_opcode_fields() && !bytes.is_empty();
        let opcode = if has_opcode {
            bytes.remove(0)
        } else {
            command.opcode
        };
        self.send(opcode, Some(command), bytes, span, report);
        Some(())
    }

    fn send(
        &mut self,
        opcode: u8,
        command: Option<&'a Command>,
        parameters: Vec<u8>,
        span: &Span,
        report: &mut Report,
    ) {
        let burns = command.and_then(|command| self.chip?.model.burns(command, &parameters));
        // A release accepted these commands as steps, so a file that has one must still open.
        let was_released = |name: &String| {
            let mut lineage = self.chip.iter().flat_map(|chip| chip.model.lineage());
            lineage.any(|chip| chip.released.reversible_types.contains(name))
        };
        let burn_message =
            |name| format!("`{name}` burns non-volatile memory, and `init` runs at every start");
        match command.map(|command| &command.name).zip(burns) {
            Some((name, true)) if was_released(name) => {
                let warning = report.warning(span, burn_message(name));
                warning.help("the step is not sent; delete it");
                return;
            }
            Some((name, true)) => {
                report.error(span, burn_message(name));
            }
            Some((name, false)) => {
                let message = format!("`{name}` would burn non-volatile memory if it had the key");
                report.warning(span, message).help("leave this step out");
                check_fits_table(opcode, &parameters, span, report);
            }
            None => check_fits_table(opcode, &parameters, span, report),
        }
        self.state.send(opcode, command, &parameters, span, report);
        self.follow_reach(opcode, command, &parameters, span, report);
        self.steps.push(Step::Send { opcode, parameters });
    }

    fn follow_reach(
        &mut self,
        opcode: u8,
        command: Option<&Command>,
        parameters: &[u8],
        span: &Span,
        report: &mut Report,
    ) {
        if let (Route::Locked(set), Some(Command { name, .. })) =
            (self.reach.route(opcode), command)
        {
            let message = format!(
                "the chip ignores `{name}` while its `{}` commands are locked",
                set.name
            );
            let unlock: Vec<_> = set.unlock.iter().map(ToString::to_string).collect();
            report
                .warning(span, message)
                .help(format!("first send {}", unlock.join(", then ")));
        }
        self.reach.follow(opcode, parameters);
        if command.is_some_and(|command| command.name == "soft_reset") {
            self.reach.reset();
        }
        let opened = self.page_opened.take().unwrap_or_else(|| span.clone());
        self.page_opened = self.reach.is_on_vendor_page().then_some(opened);
    }
}

/// Reports a command that an init table cannot store.
fn check_fits_table(opcode: u8, parameters: &[u8], span: &Span, report: &mut Report) {
    let (most, count) = (limits::STEP_BYTES, parameters.len());
    if count > most {
        let message = format!("a step sends at most {most} parameter bytes, not {count}");
        report.error(span, message);
    } else if opcode == 0 && count == 1 {
        let error = report.error(span, "the opcode 0x00 cannot be sent with one parameter");
        error.help("an init table stores a pause that way; for a pause, write `delay`");
    }
}

/// A step's name, the name's place, and its value.
fn split<'a>(node: &'a Node, report: &mut Report) -> Option<(&'a str, &'a Span, Option<&'a Node>)> {
    if let Some(name) = node.as_str().filter(|name| !name.is_empty()) {
        return Some((name, &node.span, None));
    }
    let entries = node.as_map().unwrap_or_default();
    let is_note = |entry: &&Entry| &*entry.key == "note" && entries.len() > 1;
    if let Some(note) = entries.iter().find(is_note) {
        parameters::note(&note.value, report);
    }
    let mut entries = entries.iter().filter(|entry| !is_note(entry));
    let entry = entries.next().or_else(|| node.expected("a step", report))?;
    if let Some(extra) = entries.next() {
        let error = report.error(
            &extra.span,
            format!("`{}` stands beside `{}` in one step", extra.key, entry.key),
        );
        return error
            .help("indent a field further than its command, and start a new step with `- `")
            .fail();
    }
    Some((
        &entry.key,
        &entry.span,
        Some(&entry.value).filter(|value| !value.is_null()),
    ))
}
