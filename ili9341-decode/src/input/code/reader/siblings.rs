//! Finds the files beside the input that define the names which it lacks.

use super::{Attempt, Reader};
use crate::input::code::{
    ir::Name,
    program::Language,
    trace::{self, Step, Topic},
};
use crate::{Error, Finding, Severity, input::text::quote};

impl Reader<'_> {
    /// Adds the files from beside the input that define names which it lacks.
    pub(super) fn with_siblings(&mut self, mut attempt: Attempt) -> Result<Attempt, Error> {
        let extensions: &[&str] = match self.language {
            Language::C => &["h", "hpp"],
            Language::Rust => &["rs"],
            Language::Go => &["go"],
            Language::Python => return Ok(attempt),
        };
        let is_guess = |it: &Step| it.remark().is_some_and(|it| it.topic == Topic::Mnemonic);
        let doubts = |it: &Attempt| it.gaps() + it.steps().iter().filter(|it| is_guess(it)).count();
        for _ in 0..3 {
            if doubts(&attempt) == 0 {
                break;
            }
            // Only the names that the findings are about, or those of a table that was not read.
            let subjects: Vec<_> = attempt
                .steps()
                .iter()
                .filter(|it| it.is_gap() || is_guess(it))
                .filter_map(Step::remark)
                .collect();
            let names: Vec<_> = self
                .chooser
                .undefined
                .iter()
                .filter(|name| {
                    subjects
                        .iter()
                        .take(200)
                        .any(|it| it.subject.contains(&***name))
                })
                .cloned()
                .collect();
            let mut holders = Vec::new();
            for (closeness, path) in self.files.siblings(extensions) {
                let is_related = closeness > 0 || self.language != Language::C;
                if (is_related || attempt.gaps() > 0)
                    && holders.first().is_none_or(|(best, _)| *best == closeness)
                {
                    let file = self
                        .files
                        .open(&path)?
                        .filter(|it| !self.siblings.contains(it) && *it != 0);
                    holders.extend(
                        file.filter(|it| defines_any(&self.files.text(*it), &names))
                            .map(|it| (closeness, it)),
                    );
                }
            }
            let mut better = Vec::new();
            for (_, file) in holders.into_iter().take(4) {
                self.siblings.push(file);
                let other = self
                    .attempt(attempt.flipped.clone(), None)
                    .ok()
                    .filter(|it| {
                        doubts(it) < doubts(&attempt) || it.steps().len() > attempt.steps().len()
                    });
                better.extend(other.map(|it| (file, it)));
                self.siblings.pop();
            }
            let Some((file, best)) = better.pop() else {
                break;
            };
            let rival = better.iter().find(|it| {
                doubts(&it.1) == doubts(&best)
                    && !trace::actions(it.1.steps()).eq(trace::actions(best.steps()))
            });
            if let Some((rival, _)) = rival {
                let [one, two] = [*rival, file].map(|it| quote(&self.files.name(it)));
                return Err(Error::new(format!(
                    "{one} and {two} both define names that the code lacks; include the one that is meant"
                )));
            }
            let message = format!(
                "{} beside the input defines names that it lacks, and is read with it",
                quote(&self.files.name(file))
            );
            self.findings.push(Finding::new(
                Severity::Note,
                "assumed",
                message,
                "If another file is meant, include that one.",
            ));
            self.siblings.push(file);
            attempt = best;
        }
        Ok(attempt)
    }
}

/// Whether a line of `text` seems to define one of `names`.
fn defines_any(text: &str, names: &[Name]) -> bool {
    let defines = |name: &str| {
        text.match_indices(name).take(64).any(|(index, _)| {
            let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
            let (before, after) = (&text[..index], &text[index + name.len()..]);
            let rest_of_line = after.lines().next().unwrap_or_default();
            let is_keyword = ["define", "fn", "func", ")"]
                .iter()
                .any(|it| before.trim_end().ends_with(it));
            let assigns = rest_of_line
                .split(['(', ')'])
                .next()
                .is_some_and(|it| it.contains('=') || it.starts_with(','));
            !before.ends_with(is_word) && !after.starts_with(is_word) && (is_keyword || assigns)
        })
    };
    names.iter().take(64).any(|it| defines(it))
}
