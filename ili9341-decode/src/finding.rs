use std::fmt;

/// A position in the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Place {
    /// A line of a text file, from 1.
    Line(u64),
    /// A byte of a binary file, from 0.
    Offset(u64),
    /// Nanoseconds on a capture's clock, which may start before zero.
    Time(i64),
    /// A sample or time stamp of a capture that does not say how long one is.
    Tick(i64),
    /// A step of a panel's init sequence, from 1.
    Step(u64),
}

impl Default for Place {
    fn default() -> Self {
        Self::Step(0)
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Line(line) => write!(f, "line {line}"),
            Self::Offset(offset) => write!(f, "byte {offset}"),
            Self::Tick(tick) => write!(f, "tick {tick}"),
            Self::Step(step) => write!(f, "step {step}"),
            Self::Time(nanos) => {
                let sign = if nanos < 0 { "-" } else { "" };
                let micros = (nanos.unsigned_abs() + 500) / 1000;
                let (seconds, micros) = (micros / 1_000_000, micros % 1_000_000);
                write!(f, "{sign}{seconds}.{micros:06} s")
            }
        }
    }
}

/// How much a finding matters.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// How the input was read; nothing is wrong.
    #[default]
    Note,
    /// Against the datasheet, but panels are known to work with it; or not certain.
    Warning,
    /// The panel will not show what was meant, or may be damaged.
    Error,
}

impl fmt::Display for Severity {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Note => "note",
            Self::Warning => "warning",
            Self::Error => "error",
        })
    }
}

/// Something that the reader of a report should know.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Finding {
    /// How much it matters.
    pub severity: Severity,
    /// The rule's name, such as `window-reversed`.
    pub rule: String,
    /// The offending command or register.
    pub opcode: Option<u32>,
    /// How many commands came before that one.
    pub command_index: Option<u64>,
    /// Where it is.
    pub place: Option<Place>,
    /// What is wrong.
    pub message: String,
    /// The document and section that say so.
    pub source: Option<String>,
    /// What to do about it.
    pub fix: String,
    /// The cases that it stands for: itself, and later ones that are not listed.
    pub count: u64,
    /// Whether it is likely to spoil the picture, though it is only a warning.
    pub is_suspect: bool,
}

impl Finding {
    pub(crate) fn new(
        severity: Severity,
        rule: &str,
        message: impl Into<String>,
        fix: impl Into<String>,
    ) -> Self {
        Self {
            severity,
            rule: rule.to_owned(),
            message: message.into(),
            fix: fix.into(),
            count: 1,
            ..Self::default()
        }
    }

    pub(crate) fn note(rule: &str, message: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::new(Severity::Note, rule, message, fix)
    }

    pub(crate) fn warning(rule: &str, message: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::new(Severity::Warning, rule, message, fix)
    }

    pub(crate) fn error(rule: &str, message: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::new(Severity::Error, rule, message, fix)
    }

    pub(crate) fn at(mut self, place: Place) -> Self {
        self.place = Some(place);
        self
    }
}

/// A name on which the listing of a program rests.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
pub struct Guess {
    pub(crate) name: String,
    /// The name with that of its object.
    #[serde(skip)]
    pub(crate) call: String,
    pub(crate) meaning: &'static str,
    pub(crate) rule: &'static str,
    pub(crate) line: u32,
}

impl Guess {
    pub(crate) fn new(name: &str, meaning: &'static str, rule: &'static str) -> Self {
        Self {
            name: name.into(),
            call: String::new(),
            meaning,
            rule,
            line: 0,
        }
    }

    pub(crate) fn on_line(self, line: u32) -> Self {
        Self { line, ..self }
    }
}
