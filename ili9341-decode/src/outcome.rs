//! What is known once the input has ended.

use ili9341_sim::{Controller, Image};

use crate::causes::{self, Usage};
use crate::device::{Span, State};
use crate::input::{Bus, Format};
use crate::{Error, Finding, Guess, Result, Severity, reading::counted};

/// What is known once the input has ended.
#[derive(Debug)]
pub struct Outcome {
    pub(crate) format: Format,
    pub(crate) bus: Option<Bus>,
    pub(crate) commands: u64,
    /// The time of the last event, on the clock of `Sent::time`.
    pub(crate) end_time: Option<i64>,
    pub(crate) state: State,
    pub(crate) usage: Usage,
    /// The findings that say why the listing is incomplete.
    pub(crate) gaps: Vec<Finding>,
    /// The display as it is left, and the columns and rows of its memory that the windows span.
    pub(crate) display: Option<(Controller, [Option<Span>; 2])>,
    /// Whether any command has a frame around it.
    pub(crate) is_framed: bool,
    /// The names on which the listing rests.
    pub guesses: Vec<Guess>,
    /// The findings, in the order of the input.
    pub findings: Vec<Finding>,
    /// Those of them that say how a program was read.
    pub remarks: Vec<Finding>,
    /// What the glass shows, if that was asked for and the chip is a display controller.
    pub glass: Option<Image>,
}

impl Outcome {
    /// The number of cases with this severity.
    pub fn count(&self, severity: Severity) -> u64 {
        let findings = self.findings.iter().filter(|it| it.severity == severity);
        findings.map(|finding| finding.count).sum()
    }

    /// Fails if the listing is incomplete. `product` is what would be made from it.
    pub fn require_complete(&self, product: &str) -> Result {
        self.gaps.first().map_or(Ok(()), |gap| {
            let message = format!(
                "the sequence is incomplete, so {product} would lack bytes: {}. {}",
                gap.message, gap.fix
            );
            Err(Error::Input(gap.place, message))
        })
    }

    /// The built-in chips that have the most of these commands.
    pub fn chips_that_fit(&self) -> Vec<String> {
        causes::chips_that_fit(&self.usage)
    }

    /// How likely a finding is to spoil the picture. The likeliest has the lowest rank.
    fn rank(&self, finding: &Finding, is_dark: bool) -> Rank {
        let is_error = finding.severity == Severity::Error;
        match &*finding.rule {
            causes::WRONG_CHIP => Rank::WrongChip,
            causes::NEVER_CALLED => Rank::Darkens,
            _ if self.gaps.contains(finding) => Rank::Gap,
            rule if is_dark && (rule == causes::IGNORED || is_error && rule.contains("reset")) => {
                Rank::Darkens
            }
            "too-many-parameters" if is_dark && finding.is_suspect => Rank::Darkens,
            _ if causes::leaves_dark(finding) && self.gaps.is_empty() => Rank::Dark,
            _ if is_error => Rank::Error,
            _ if finding.is_suspect => Rank::Suspect,
            _ if finding.severity == Severity::Warning => Rank::Warning,
            _ => Rank::Note,
        }
    }

    /// The findings, the likeliest cause of a wrong picture first.
    pub(crate) fn ranked(&self) -> Vec<(Rank, &Finding)> {
        let is_dark = self.findings.iter().any(causes::leaves_dark);
        let rank = |finding| (self.rank(finding, is_dark), finding);
        let mut ranked: Vec<_> = self.findings.iter().map(rank).collect();
        ranked.sort_by_key(|(rank, _)| *rank);
        ranked
    }

    /// One sentence on the whole input, and the finding to look at first.
    pub(crate) fn verdict(&self) -> (String, Option<&Finding>) {
        let (rank, cause) = self.ranked().first().copied().unzip();
        let gaps = self.gaps.len() as u64;
        let errors = counted(self.count(Severity::Error).saturating_sub(gaps), "error");
        let warnings = counted(self.count(Severity::Warning), "warning");
        let mut verdict = match rank.unwrap_or(Rank::Note) {
            Rank::WrongChip => "This seems to be code for another chip.".into(),
            Rank::Darkens | Rank::Dark => {
                "After this sequence alone, the screen shows no picture.".into()
            }
            Rank::Error => format!("{errors} may spoil the picture."),
            Rank::Gap => String::new(),
            Rank::Suspect => "No error found, but a warning may well spoil the picture.".into(),
            Rank::Warning => {
                format!("No error found, but {warnings}; working drivers often have some.")
            }
            Rank::Note => "No fault found in the commands.".into(),
        };
        if !self.gaps.is_empty() {
            verdict += " Incomplete: not all that this code sends is known.";
        }
        let cause = cause.filter(|_| rank < Some(Rank::Warning));
        (verdict.trim_start().into(), cause)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Rank {
    WrongChip,
    /// It is why the screen stays dark.
    Darkens,
    Dark,
    Error,
    Gap,
    Suspect,
    Warning,
    Note,
}
