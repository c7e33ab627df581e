//! Turns the trace of the chosen run into events, with one finding for each cause.

use super::{
    files::Files,
    ir::At,
    trace::{Action, Remark, Step, Topic},
};
use crate::{
    Error, Finding, Place, Severity,
    input::{
        event::{Event, Sink},
        text::quote,
    },
};

/// Names that one message lists.
const MAX_NAMES: usize = 8;

/// What a program sends. Unlike a trace, it can leave the thread that made it.
pub(in crate::input) struct Listing(Vec<Entry>);

enum Entry {
    Sent(Place, Sent),
    Gap(Place),
    Finding(Finding),
}

enum Sent {
    Command(u8),
    Byte(Option<u8>),
    Delay(std::time::Duration),
    Reset(bool),
}

pub(super) fn list_of(names: &[impl AsRef<str>], spell: fn(&str) -> String) -> String {
    let mut shown: Vec<_> = names
        .iter()
        .take(MAX_NAMES)
        .map(|it| spell(it.as_ref()))
        .collect();
    shown.extend((names.len() > MAX_NAMES).then(|| format!("{} more", names.len() - MAX_NAMES)));
    match shown.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} and {last}", rest.join(", ")),
        _ => shown.concat(),
    }
}

/// Remarks with one cause.
struct Group<'a> {
    first: &'a Remark,
    subjects: Vec<&'a str>,
    lines: Vec<u32>,
    /// Its index among the entries.
    entry: usize,
}

impl Listing {
    /// `findings` come first. `missing` are the headers that were not found.
    pub(super) fn new(
        steps: &[Step],

        findings: Vec<Finding>,
        files: &Files<'_>,
        missing: &[String],
    ) -> Self {
        let mut entries: Vec<_> = findings.into_iter().map(Entry::Finding).collect();
        let mut groups = Vec::<Group<'_>>::new();
        let mut follows_command = false;
        for step in steps {
            let place = Place::Line(step.line.into());
            let sent = match &step.action {
                Action::Command(opcode) => Sent::Command(*opcode),
                // After a gap, bytes may be for a command that is not listed.
                Action::Byte(_) | Action::MaybeCount(..) | Action::UnknownByte
                    if !follows_command && !groups.iter().all(|it| !it.first.topic.is_gap()) =>
                {
                    continue;
                }
                Action::Byte(byte) | Action::MaybeCount(byte, ..) => Sent::Byte(Some(*byte)),
                Action::UnknownByte => Sent::Byte(None),

                Action::Delay(pause) => Sent::Delay(*pause),
                Action::Reset(low) => Sent::Reset(*low),
                Action::Remark(remark) => {
                    let is_value = matches!(entries.last(), Some(Entry::Sent(_, Sent::Byte(None))))
                        && remark.topic == Topic::Undefined
                        || remark.topic == Topic::RunTimeValue;
                    add_to_group(&mut groups, &mut entries, remark, step.line);
                    if remark.topic.is_gap() && !is_value {
                        follows_command = false;
                        entries.push(Entry::Gap(place));
                    }
                    continue;
                }
            };
            follows_command |= matches!(sent, Sent::Command(_));
            entries.push(Entry::Sent(place, sent));
        }
        for group in groups {
            entries[group.entry] = Entry::Finding(group.finding(files, missing));
        }
        Self(entries)
    }

    pub(in crate::input) fn send(&self, sink: &mut Sink<'_>) -> Result<(), Error> {
        self.0.iter().try_for_each(|entry| match entry {
            Entry::Sent(place, Sent::Command(opcode)) => sink(Event::Command(*place, *opcode)),
            Entry::Sent(place, Sent::Byte(Some(byte))) => sink(Event::Data(*place, &[*byte])),
            Entry::Sent(_, Sent::Byte(None)) => sink(Event::UnknownByte),
            Entry::Sent(place, Sent::Delay(pause)) => sink(Event::Delay(*place, *pause)),
            Entry::Sent(place, Sent::Reset(low)) => sink(Event::Reset(*place, *low)),
            Entry::Gap(place) => sink(Event::Gap(*place)),
            Entry::Finding(finding) if finding.severity == Severity::Error => {
                sink(Event::Incomplete(finding.clone()))
            }
            Entry::Finding(finding) => sink(Event::Remark(finding.clone())),
        })
    }
}

fn add_to_group<'a>(
    groups: &mut Vec<Group<'a>>,
    entries: &mut Vec<Entry>,
    remark: &'a Remark,
    line: u32,
) {
    const MAX_GROUPS: usize = 100;
    let is_one_cause = matches!(
        remark.topic,
        Topic::Undefined | Topic::Mnemonic | Topic::Ignored | Topic::Drawing
    );
    let is_full = groups.len() >= MAX_GROUPS;
    let is_same = |it: &&mut Group<'_>| {
        it.first.topic == remark.topic
            && (is_one_cause || is_full || it.first.subject == remark.subject)
    };
    let Some(group) = groups.iter_mut().find(is_same) else {
        groups.push(Group {
            first: remark,
            subjects: vec![&remark.subject],
            lines: vec![line],
            entry: entries.len(),
        });
        return entries.push(Entry::Gap(Place::Line(line.into())));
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
        use Severity::{Error, Note, Warning};
        let (subject, names) = (&self.first.subject, list_of(&self.subjects, quote));
        let on = if subject.is_empty() {
            "a value".into()
        } else {
            quote(subject)
        };
        let is_or_are = if self.subjects.len() == 1 {
            "is"
        } else {
            "are"
        };
        let lost = match missing {
            [] => String::new(),
            _ => format!(" Not found: {}.", list_of(missing, quote)),
        };
        let define = format!(
            "-D {}=VALUE",
            if subject.is_empty() { "NAME" } else { subject }
        );
        let flags =
            "say what it does with --command-call, --data-call, --delay-call or --ignore-call";
        let (severity, rule, message, fix) = match self.first.topic {
            Topic::UnknownCall => (
                Error,
                "not-understood",
                format!("{names} may send bytes, but is not defined here"),
                format!("Paste its definition, or {flags}."),
            ),
            Topic::Hardware => (
                Error,
                "not-understood",
                subject.clone(),
                format!("Name the function that does this, and {flags}."),
            ),
            Topic::WrongLevel => (
                Error,
                "not-understood",
                subject.clone(),
                "Hold chip select low for each write, with D/C low for a command and high \
                 for data."
                    .into(),
            ),
            Topic::Unreadable => (
                Error,
                "not-understood",
                subject.clone(),
                "Paste the code that is missing, or write this part as calls with plain \
                 numbers."
                    .into(),
            ),
            Topic::Undefined => (
                Error,
                "not-understood",
                format!("{names} {is_or_are} not defined"),
                format!(
                    "Put the header beside the file, name its folder with -I, or give -D NAME=VALUE.{lost}"
                ),
            ),
            Topic::RunTimeValue => (
                Error,
                "unknown-value",
                format!(
                    "a parameter, shown as ??, depends on {on}, which only the running program knows"
                ),
                format!(
                    "Give the value that your program has with {define}, or write it into a copy of the code."
                ),
            ),
            Topic::RunTimePause => (
                Error,
                "unknown-value",
                format!(
                    "{} waits for a time that depends on the processor",
                    if subject.is_empty() { "a loop" } else { &on }
                ),
                "Name a function that takes milliseconds with --delay-call, or write \
                 delay(MS) into a copy of the code."
                    .into(),
            ),
            Topic::RunTimeBranch => (
                Error,
                "not-understood",
                format!("what is sent here depends on {on}, which only the running program knows"),
                format!(
                    "Give the value that your program has with {define}, or keep only that branch in a copy of the code."
                ),
            ),
            Topic::PastEnd => (
                Error,
                "not-understood",
                "the code reads past the end of an array, so what it sends here is not known"
                    .into(),
                "Check the counts in the table, and the loop's limit.".into(),
            ),
            Topic::Mnemonic => (
                Note,
                "mnemonic",
                format!(
                    "these names are not defined, so the chip's mnemonics stand in: {}",
                    list_of(&self.subjects, str::to_owned)
                ),
                "If your header gives other numbers, put it beside the file.".into(),
            ),
            Topic::Ignored => (
                Note,
                "code-skipped",
                format!("{names} {is_or_are} taken to send nothing to the chip"),
                "If one does, paste its definition, or name it with --command-call or \
                 --data-call."
                    .into(),
            ),
            Topic::Drawing => (
                Note,
                "code-skipped",
                format!("what {names} draws is left out"),
                "Nothing; drawing is no part of the init sequence.".into(),
            ),
            Topic::Pixels => (
                Note,
                "code-skipped",
                "pixel data that is not constant, or is slow to follow, is left out".into(),
                "Nothing; drawing is no part of the init sequence.".into(),
            ),
            Topic::Created => (
                Warning,
                "code-skipped",
                format!("{names} is not defined here, and may send commands of its own first"),
                "Decode the file that defines it as well.".into(),
            ),
            Topic::Table => (
                Note,
                "init-table",
                subject.clone(),
                "If it is laid out otherwise, paste the loop that sends it as well.".into(),
            ),
            Topic::Assumed => (
                Note,
                "assumed",
                subject.clone(),
                "If that is not so, change it in a copy of the code.".into(),
            ),
        };
        let mut finding = Finding::new(
            severity,
            rule,
            message + &elsewhere(self.first.at, files),
            fix,
        );
        if severity == Error && self.lines.len() > 1 {
            let lines: Vec<_> = self.lines[1..].iter().map(u32::to_string).collect();
            finding.message += &format!(" (also on line {})", list_of(&lines, str::to_owned));
        }
        finding.at(Place::Line(self.lines[0].into()))
    }
}

/// The end of a message about a line of another file.
pub(super) fn elsewhere(at: At, files: &Files<'_>) -> String {
    match at.file {
        0 => String::new(),
        file => format!(" (line {} of {})", at.line, quote(&files.name(file))),
    }
}
