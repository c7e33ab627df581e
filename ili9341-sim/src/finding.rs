//! Findings: the datasheet rules that the host's traffic broke.

use std::{fmt, time::Duration};

/// How often one rule is reported for one opcode before further cases are only counted.
const SEPARATE_REPORTS: u8 = 8;

/// How bad a [`Finding`] is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Severity {
    /// Outside the datasheet or worth a look, yet something that working drivers do.
    Warning,
    /// Likely to give a wrong picture or none.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// A rule that the traffic broke.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Finding {
    /// The rule's stable name, such as `wait-too-short`.
    pub rule: String,
    /// How bad it is.
    pub severity: Severity,
    /// The command that broke the rule, if one did.
    pub opcode: Option<u8>,
    /// How many commands came before that one.
    pub command_index: Option<u64>,
    /// When it happened, if times are known.
    pub time: Option<Duration>,
    /// What is wrong.
    pub message: String,
    /// The datasheet section to read.
    pub source: Option<String>,
    /// What to change.
    pub fix: String,
    /// How many times it happened. The eighth finding of one rule and opcode counts all later ones.
    pub count: u64,
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}[{}]", self.severity, self.rule)?;
        if let Some(time) = self.time {
            write!(f, " at {time:?}")?;
        }
        write!(f, ": {}", self.message)?;
        if self.count > 1 {
            write!(f, " (and {} more)", self.count - 1)?;
        }
        if let Some(source) = &self.source {
            write!(f, " ({source})")?;
        }
        write!(f, ". {}", self.fix)
    }
}

/// Where in the traffic something happened.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Place {
    pub(crate) opcode: Option<u8>,
    pub(crate) index: Option<u64>,
    pub(crate) time: Option<Duration>,
}

/// The text of a finding, built only if it will be kept.
pub(crate) struct Text {
    pub(crate) message: String,
    pub(crate) source: Option<String>,
    pub(crate) fix: String,
}

/// A list of findings that stays small however long the traffic runs.
#[derive(Clone, Debug)]
pub(crate) struct Findings {
    list: Vec<Finding>,
    /// By opcode, with a last entry for findings that have none.
    tallies: Vec<Vec<Tally>>,
}

#[derive(Clone, Debug)]
struct Tally {
    latest: usize,
    reports: u8,
}

impl Findings {
    pub(crate) fn new() -> Self {
        Self {
            list: Vec::new(),
            tallies: vec![Vec::new(); 257],
        }
    }

    pub(crate) fn list(&self) -> &[Finding] {
        &self.list
    }

    pub(crate) fn warn(&mut self, rule: &str, place: Place, text: impl FnOnce() -> Text) {
        self.add(rule, Severity::Warning, place, text);
    }

    pub(crate) fn error(&mut self, rule: &str, place: Place, text: impl FnOnce() -> Text) {
        self.add(rule, Severity::Error, place, text);
    }

    pub(crate) fn add(
        &mut self,
        rule: &str,
        severity: Severity,
        place: Place,
        text: impl FnOnce() -> Text,
    ) {
        let tallies = &mut self.tallies[place.opcode.map_or(256, usize::from)];
        let latest = self.list.len();
        let same = |tally: &&mut Tally| {
            let finding = &self.list[tally.latest];
            finding.severity == severity && finding.rule == rule
        };
        match tallies.iter_mut().find(same) {
            Some(tally) if tally.reports == SEPARATE_REPORTS => {
                self.list[tally.latest].count += 1;
                return;
            }
            Some(tally) => {
                tally.latest = latest;
                tally.reports += 1;
            }
            None => tallies.push(Tally { latest, reports: 1 }),
        }
        let text = text();
        self.list.push(Finding {
            rule: rule.to_owned(),
            severity,
            opcode: place.opcode,
            command_index: place.index,
            time: place.time,
            message: text.message,
            source: text.source,
            fix: text.fix,
            count: 1,
        });
    }
}
