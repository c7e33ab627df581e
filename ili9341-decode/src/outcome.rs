//! What is known once the input has ended.

use ili9341_sim::Image;

use crate::{
    Error, Finding, Severity,
    causes::{self, Usage},
    device::State,
    input::{Bus, Format},
    reading::counted,
};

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
    /// The findings, in the order of the input.
    pub findings: Vec<Finding>,
    /// Those of them that say how a program was read.
    pub remarks: Vec<Finding>,
    /// What the glass shows, if the chip is a display controller.
    pub glass: Option<Image>,
}

impl Outcome {
    /// The number of cases with this severity.
    pub fn count(&self, severity: Severity) -> u64 {
        let findings = self.findings.iter().filter(|it| it.severity == severity);
        findings.map(|finding| finding.count).sum()
    }

    /// Fails if the listing is incomplete. `product` is what would be made from it.
    pub fn require_complete(&self, product: &str) -> Result<(), Error> {
        self.gaps.first().map_or(Ok(()), |gap| {
            let message = format!(
                "the sequence is incomplete, so {product} would lack bytes: {}. {}",
                gap.message, gap.fix
            );
            Err(Error::Input {
                place: gap.place,
                message,
            })
        })
    }

    /// The built-in chips that have the most of these commands.
    pub fn chips_that_fit(&self) -> Vec<String> {
        causes::chips_that_fit(&self.usage)
    }

    /// One sentence on the whole input, and the finding to look at first.
    pub(crate) fn verdict(&self) -> (String, Option<&Finding>) {
        let first = |wanted: &dyn Fn(&Finding) -> bool| self.findings.iter().find(|it| wanted(it));
        let (errors, warnings) = (self.count(Severity::Error), self.count(Severity::Warning));
        let error = first(&|it| it.severity == Severity::Error);
        if let Some(cause) = first(&|it| it.rule == causes::WRONG_CHIP) {
            return (
                "This seems to be code for another chip.".into(),
                Some(cause),
            );
        }
        if let Some(gap) = self.gaps.first() {
            return (
                "Incomplete: not all that this code sends is known.".into(),
                Some(gap),
            );
        }
        match (first(&causes::leaves_dark), error) {
            (Some(dark), _) => {
                let cause = error
                    .filter(|it| it.rule.contains("reset"))
                    .or(first(&|it| it.rule == causes::IGNORED))
                    .unwrap_or(dark);
                (
                    "After this sequence alone, the screen shows no picture.".into(),
                    Some(cause),
                )
            }
            (None, Some(_)) => (
                format!("{} may spoil the picture.", counted(errors, "error")),
                error,
            ),
            (None, None) if warnings == 0 => ("No fault found in the commands.".into(), None),
            (None, None) => (
                format!(
                    "No error found, but {}; working drivers often have some.",
                    counted(warnings, "warning")
                ),
                None,
            ),
        }
    }
}
