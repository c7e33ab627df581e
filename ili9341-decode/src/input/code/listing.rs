//! Turns the trace of the chosen run into events, with one finding for each cause.

use super::trace::{Action, Remark, Topic};
use super::{eval::Run, files::Files, ir::At};
use crate::input::{Bus, Event, text::quote};
use crate::{Finding, Place, Severity};

pub(crate) const NOT_UNDERSTOOD: (Severity, &str) = (Severity::Error, "not-understood");
pub(crate) const ASSUMED: (Severity, &str) = (Severity::Note, "assumed");
pub(crate) const SKIPPED: (Severity, &str) = (Severity::Note, "code-skipped");
/// Names that one message lists.
const MAX_NAMES: usize = 8;
const MAX_GROUPS: usize = 100;

/// What a program sends. Unlike a trace, it can leave the thread that made it.
pub(crate) struct Listing {
    pub(crate) events: Vec<Event<'static>>,
    pub(crate) bus: Option<Bus>,
}

/// Remarks with one cause.
struct Group<'a> {
    first: &'a Remark,
    subjects: Vec<&'a str>,
    lines: Vec<u32>,
    /// The index of its event.
    event: usize,
}

impl Listing {
    /// `findings` come first. `missing` are the headers that were not found.
    pub(crate) fn new(
        run: Option<Run>,
        findings: Vec<Finding>,
        files: &Files<'_>,
        missing: &[String],
    ) -> Self {
        let mut events: Vec<_> = findings.into_iter().map(event_of).collect();
        let Some(run) = run else {
            return Self { events, bus: None };
        };
        let mut groups = Vec::<Group<'_>>::new();
        // After a gap, bytes may be for a command that is not listed.
        let mut is_lost = false;
        for step in &run.steps {
            let place = Place::Line(step.line.into());
            let event = match &step.action {
                Action::Command(opcode) => Event::Command(place, *opcode),
                _ if is_lost && step.is_byte() => continue,
                Action::Byte(_) | Action::MaybeCount(..) | Action::UnknownByte => {
                    Event::Byte(place, step.byte())
                }
                Action::Delay(pause) => Event::Delay(place, *pause),
                Action::Reset(low) => Event::Reset(place, *low),
                Action::Remark(remark) => match remark.topic {
                    Topic::Untimed => continue,
                    Topic::Window(bytes, count) => Event::Window(place, bytes[..count].into()),
                    Topic::Pulse(pulse) => Event::Pulse(place, pulse),
                    topic => {
                        let is_byte = matches!(events.last(), Some(Event::Byte(_, None)));
                        let is_value =
                            topic == Topic::RunTimeValue || topic == Topic::Undefined && is_byte;
                        add_to_group(&mut groups, &mut events, remark, step.line);
                        if !topic.is_gap() || is_value {
                            continue;
                        }
                        Event::Gap
                    }
                },
            };
            is_lost = matches!(event, Event::Gap) || is_lost && step.opcode().is_none();
            events.push(event);
        }
        for group in &groups {
            events[group.event] = event_of(group.finding(files, missing));
        }
        groups.retain(|group| group.first.topic == Topic::UnknownCall);
        let is_gap = |name: &str| groups.iter().any(|group| group.subjects.contains(&name));
        let guesses = run.guesses.iter().filter(|guess| !is_gap(&guess.name));
        events.extend(guesses.cloned().map(Event::Guess));
        let bus = run.bus;
        Self { events, bus }
    }
}

fn event_of(finding: Finding) -> Event<'static> {
    match finding.severity {
        Severity::Error => Event::Incomplete(finding),
        _ => Event::Remark(finding),
    }
}

fn add_to_group<'a>(
    groups: &mut Vec<Group<'a>>,
    events: &mut Vec<Event<'_>>,
    remark: &'a Remark,
    line: u32,
) {
    use Topic::*;
    let is_one_cause = matches!(
        remark.topic,
        Undefined | Mnemonic | Ignored | Drawing | Block
    );
    let takes_any = is_one_cause || groups.len() >= MAX_GROUPS;
    let is_same = |first: &Remark| {
        first.topic == remark.topic && (takes_any || first.subject == remark.subject)
    };
    let Some(group) = groups.iter_mut().find(|group| is_same(group.first)) else {
        let (subjects, lines) = (vec![&*remark.subject], vec![line]);
        groups.push(Group {
            first: remark,
            subjects,
            lines,
            event: events.len(),
        });
        // It keeps the place for the finding.
        return events.push(Event::Gap);
    };
    if group.subjects.len() < MAX_GROUPS && !group.subjects.contains(&&*remark.subject) {
        group.subjects.push(&remark.subject);
    }
    if group.lines.len() < MAX_GROUPS && !group.lines.contains(&line) {
        group.lines.push(line);
    }
}

impl Group<'_> {
    fn finding(&self, files: &Files<'_>, missing: &[String]) -> Finding {
        let (severity, rule) = match self.first.topic {
            Topic::RunTimeValue | Topic::RunTimePause => (Severity::Error, "unknown-value"),
            topic if topic.is_gap() => NOT_UNDERSTOOD,
            Topic::Mnemonic => (Severity::Note, "mnemonic"),
            Topic::Created => (Severity::Warning, "code-skipped"),
            Topic::Table => (Severity::Note, "init-table"),
            Topic::Assumed => ASSUMED,
            _ => SKIPPED,
        };
        let mut message = self.message() + &elsewhere(self.first.at, files);
        if severity == Severity::Error && self.lines.len() > 1 {
            let lines: Vec<_> = self.lines[1..].iter().map(u32::to_string).collect();
            message += &format!(" (also on line {})", list_of(&lines, str::to_owned));
        }
        let place = Place::Line(self.lines[0].into());
        Finding::new(severity, rule, message, self.fix(missing)).at(place)
    }

    fn message(&self) -> String {
        use Topic::*;
        let [names, plain] = [quote, str::to_owned].map(|spell| list_of(&self.subjects, spell));
        let is_one = self.subjects.len() == 1;
        let is = if is_one { "is" } else { "are" };
        let has_name = !self.first.subject.is_empty();
        let value = if has_name { &names } else { "a value" };
        let unknown = format!("{value}, which only the running program knows");
        match self.first.topic {
            UnknownCall => format!("{names} may send bytes, but is not defined here"),
            Undefined => format!("{names} {is} not defined"),
            RunTimeValue => format!("a parameter, shown as ??, depends on {unknown}"),
            RunTimeBranch => format!("what is sent here depends on {unknown}"),
            RunTimePause if has_name => {
                format!("{names} waits for a time that depends on the processor")
            }
            RunTimePause => "a loop waits for a time that depends on the processor".into(),
            PastEnd => {
                "the code reads past the end of an array, so what it sends is not known".into()
            }
            Mnemonic => {
                format!("these names are not defined, so the chip's mnemonics stand in: {plain}")
            }
            Ignored => format!("{names} {is} taken to send nothing to the chip"),
            Drawing => format!("what {names} draws is left out"),
            Pixels => "pixel data that is not constant, or is slow to follow, is left out".into(),
            Created => {
                format!("{names} is not defined here, and may send commands of its own first")
            }
            Block => format!("the blocks after the init sequence are left out: line {plain}"),
            _ => self.first.subject.clone(),
        }
    }

    fn fix(&self, missing: &[String]) -> String {
        use Topic::*;
        let (name, lost) = (&*self.first.subject, not_found(missing));
        let flags =
            "say what it does with --command-call, --data-call, --delay-call or --ignore-call";
        let fix = match self.first.topic {
            UnknownCall => &format!("Paste its definition, or {flags}."),
            Hardware => &format!("Name the function that does this, and {flags}."),
            WrongLevel => "Hold chip select low for each write, with D/C low only for commands.",
            BitOrder => "Use MSBFIRST.",
            Unreadable => {
                "Paste the code that is missing, or write this as calls with plain numbers."
            }
            Undefined => &format!(
                "Put the header beside the file, name its folder with -I, or give -D {name}=VALUE.{lost}"
            ),
            RunTimeValue | RunTimeBranch if name.is_empty() => {
                "Write the value into a copy of the code."
            }
            RunTimeValue | RunTimeBranch => {
                &format!("Give the value that your program has with -D {name}=VALUE.")
            }
            RunTimePause if name.is_empty() => "Write delay(MS) into a copy of the code.",
            RunTimePause => &format!("If it takes milliseconds, give --delay-call {name}."),
            PastEnd => "Check the counts in the table, and the loop's limit.",
            Mnemonic => "If your header gives other numbers, put it beside the file.",
            Ignored => "If one does, paste it, or name it with --command-call or --data-call.",
            Drawing | Pixels => "Nothing; drawing is no part of the init sequence.",
            Created => "Decode the file that defines it as well.",
            Table => "If it is laid out otherwise, paste the loop that sends it as well.",
            Block => "To read one, paste it alone.",
            _ => "If that is not so, change it in a copy of the code.",
        };
        fix.into()
    }
}

pub(crate) fn list_of(names: &[impl AsRef<str>], spell: fn(&str) -> String) -> String {
    let shown = names.iter().take(MAX_NAMES);
    let mut shown: Vec<_> = shown.map(|name| spell(name.as_ref())).collect();
    shown.extend((names.len() > MAX_NAMES).then(|| format!("{} more", names.len() - MAX_NAMES)));
    match shown.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        _ => shown.concat(),
    }
}

/// A sentence on the headers that are `missing`, if any are.
pub(crate) fn not_found(missing: &[String]) -> String {
    match missing {
        [] => String::new(),
        _ => format!(" Not found: {}.", list_of(missing, quote)),
    }
}

/// The end of a message about a line of another file.
pub(crate) fn elsewhere(at: At, files: &Files<'_>) -> String {
    match at.file {
        0 => String::new(),
        file => format!(" (line {} of {})", at.line, quote(&files.name(file))),
    }
}
