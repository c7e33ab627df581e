//! Finds the files beside the input that define the names which it lacks.

use std::path::PathBuf;

use super::{ASSUMED, Attempt, Reader};
use crate::input::code::ir::{At, Name};
use crate::input::code::program::Language;
use crate::input::code::trace::{self, Step, Topic};
use crate::input::text::quote;
use crate::{Error, Result};

const MAX_SOURCES: usize = 6;

impl Reader<'_> {
    /// Adds the files from beside the input that define names which it lacks.
    pub(crate) fn with_definitions(&mut self, mut attempt: Attempt) -> Result<Attempt> {
        let is_doubt = |step: &&Step| step.is_gap() || step.topic() == Some(Topic::Mnemonic);
        let doubts = |attempt: &Attempt| attempt.steps().iter().filter(is_doubt).count();
        for _ in 0..3 {
            if doubts(&attempt) == 0 {
                break;
            }
            // Only the names that the findings are about, or those of a table that was not read.
            let steps = attempt.steps().iter();
            let remarks = steps.filter(is_doubt).filter_map(Step::remark);
            let subjects: Vec<_> = remarks.take(200).map(|remark| &remark.subject).collect();
            let mut names: Vec<_> = self.chooser.undefined.iter().cloned().collect();
            names.retain(|name| subjects.iter().any(|subject| subject.contains(&**name)));
            let mut holders = Vec::new();
            for (closeness, path) in self.files.siblings(self.extensions("h hpp")) {
                let is_wanted = closeness > 0 || self.language != Language::C || attempt.gaps() > 0;
                if is_wanted
                    && holders.first().is_none_or(|(best, _)| *best == closeness)
                    && let Some(file @ 1..) = self.files.open(&path)?
                    && !self.siblings.contains(&file)
                    && defines_any(&self.files.text(file), &names)
                {
                    holders.push((closeness, file));
                }
            }
            let mut better = Vec::new();
            for (_, file) in holders.into_iter().take(4) {
                let is_better = |other: &Attempt| {
                    doubts(other) < doubts(&attempt) || other.steps().len() > attempt.steps().len()
                };
                let other = self.try_with(file, &attempt).filter(is_better);
                better.extend(other.map(|other| (file, other)));
            }
            let Some((file, best)) = better.pop() else {
                break;
            };
            let is_rival =
                |other: &Attempt| doubts(other) == doubts(&best) && !other.sends_as(&best);
            if let Some((rival, _)) = better.iter().find(|(_, other)| is_rival(other)) {
                let [one, two] = [*rival, file].map(|file| quote(&self.files.name(file)));
                let message = format!(
                    "{one} and {two} both define names that the code lacks; include the one that is meant"
                );
                return Err(Error::new(message));
            }
            self.adopt(file);
            attempt = best;
        }
        Ok(attempt)
    }

    /// Adds the source files from beside the input that hold the only body of a call that was guessed.
    pub(crate) fn with_bodies(&mut self, mut attempt: Attempt) -> Result<Attempt> {
        let paths = self.files.siblings(self.extensions("c cc cpp ino"));
        let with_text = |(_, path): (_, PathBuf)| Some((self.files.peek(&path)?, path));
        let mut sources: Vec<_> = paths.into_iter().filter_map(with_text).collect();
        // Two files that each have an entry are two programs.
        let has_entry = |text: &str| has_body(text, "main") || has_body(text, "setup");
        if has_entry(&self.files.text(0)) {
            sources.retain(|(text, _)| !has_entry(text));
        }
        for _ in 0..MAX_SOURCES {
            let guesses = attempt.choice.iter().flat_map(|choice| &choice.run.guesses);
            let mut missing = guesses.filter(|guess| self.chooser.undefined.contains(&*guess.name));
            let holder = missing.find_map(|guess| {
                let mut holders =
                    (0..sources.len()).filter(|index| has_body(&sources[*index].0, &guess.name));
                let only = holders.next().filter(|_| holders.next().is_none());
                Some((only?, guess.name.clone()))
            });
            let Some((index, name)) = holder else { break };
            let file = self.files.open(&sources.remove(index).1)?;
            if let Some(file) = file.filter(|file| !self.siblings.contains(file))
                && let Some(other) = self.try_with(file, &attempt)
                && !self.chooser.undefined.contains(&*name)
                && trace::has_commands(other.steps())
                && (other.gaps() <= attempt.gaps() || !other.sends_as(&attempt))
            {
                self.adopt(file);
                attempt = other;
            }
        }
        Ok(attempt)
    }

    /// A Python file says itself what it imports.
    fn extensions(&self, of_c: &'static str) -> &'static str {
        match self.language {
            Language::C => of_c,
            Language::Rust => "rs",
            Language::Go => "go",
            Language::Python => "",
        }
    }

    fn try_with(&mut self, file: u16, base: &Attempt) -> Option<Attempt> {
        self.siblings.push(file);
        let attempt = self.attempt(base.flipped.clone(), None);
        self.siblings.pop();
        (attempt.ok()).filter(|it| it.choice.iter().all(|choice| choice.run.refusal.is_none()))
    }

    fn adopt(&mut self, file: u16) {
        let name = quote(&self.files.name(file));
        let message =
            format!("{name} beside the input defines names that it lacks, and is read with it");
        let fix = "If another file is meant, include that one.";
        self.add(ASSUMED, At::default(), message, fix);
        self.siblings.push(file);
    }
}

/// Whether `text` seems to define the function `name`, in a way that other files can call.
fn has_body(text: &str, name: &str) -> bool {
    uses(text, name).any(|(before, after)| {
        let head = before.rsplit('\n').next().unwrap_or_default();
        let rest = (after.split_once('{')).filter(|_| after.trim_start().starts_with('('));
        !head.contains(['=', '.', '!'])
            && !head.contains("static")
            && rest.is_some_and(|(list, _)| {
                !list.contains(';') && list.matches('(').count() == list.matches(')').count()
            })
    })
}

/// What comes before and after each use of the word `name`.
fn uses<'t>(text: &'t str, name: &'t str) -> impl Iterator<Item = (&'t str, &'t str)> {
    let is_word = |c: char| c.is_ascii_alphanumeric() || c == '_';
    let starts = text.match_indices(name).map(|(index, _)| index);
    let around = starts.map(|index| (&text[..index], &text[index + name.len()..]));
    around
        .filter(move |(before, after)| !before.ends_with(is_word) && !after.starts_with(is_word))
        .take(64)
}

/// Whether a line of `text` seems to define one of `names`.
fn defines_any(text: &str, names: &[Name]) -> bool {
    let defines = |(before, after): (&str, &str)| {
        let is_keyword = |word: &&str| before.trim_end().ends_with(word);
        let rest = after.split(['\n', '(', ')']).next().unwrap_or_default();
        ["define", "fn", "func", ")"].iter().any(is_keyword)
            || rest.contains('=')
            || rest.starts_with(',')
    };
    let mut names = names.iter().take(64);
    names.any(|name| uses(text, name).any(defines))
}
