//! Collects errors. A reader that returns `None` has added one here, or met the result of one.

use std::{collections::HashSet, mem, path::PathBuf, sync::Arc};

use super::{Diagnostic, Diagnostics, closest, diagnostic::Place};
use crate::{limits, order::sort_by_number, source::Span};

/// Suggestions compare a name with many others, so only the first errors get one.
const SUGGESTIONS: usize = 200;
/// The most names that are listed as alternatives.
const CHOICES: usize = 36;

#[derive(Default)]
pub(crate) struct Report {
    drafts: Vec<Draft>,
    warnings: Vec<Draft>,
}

#[derive(Clone)]
pub(crate) struct Draft {
    span: Span,
    message: String,
    related: Vec<(Span, String)>,
    help: Option<String>,
    wants_suggestion: bool,
}

impl Report {
    pub(crate) fn error(&mut self, span: &Span, message: impl AsRef<str>) -> &mut Draft {
        let index = self.drafts.len();
        self.drafts.push(Draft {
            span: span.clone(),
            message: one_line(message.as_ref()),
            related: Vec::new(),
            help: None,
            wants_suggestion: index < SUGGESTIONS,
        });
        &mut self.drafts[index]
    }

    /// Adds what the user should know of, but which does not stop the file from opening.
    pub(crate) fn warning(&mut self, span: &Span, message: impl AsRef<str>) -> &mut Draft {
        self.error(span, message);
        let index = self.warnings.len();
        self.warnings.extend(self.drafts.pop());
        &mut self.warnings[index]
    }

    /// The warnings in the order found, each once.
    pub(crate) fn warnings(&self) -> Vec<Diagnostic> {
        let mut seen = HashSet::new();
        let distinct = self.warnings.iter().filter(|draft| {
            let span = &draft.span;
            seen.insert((&span.source.path, span.range.start, &draft.message))
        });
        let warning = |draft: &Draft| Diagnostic {
            is_warning: true,
            ..draft.finish()
        };
        distinct.take(limits::LISTED_ERRORS).map(warning).collect()
    }

    /// The number of errors.
    pub(crate) fn count(&self) -> usize {
        self.drafts.len()
    }

    pub(crate) fn append(&mut self, other: &Self) {
        self.drafts.extend_from_slice(&other.drafts);
        self.warnings.extend_from_slice(&other.warnings);
    }

    /// Gives the errors after the first `since` this help, in place of their own.
    pub(crate) fn help_since(&mut self, since: usize, help: &str) {
        for draft in &mut self.drafts[since..] {
            draft.help(help);
        }
    }

    /// Makes each error a warning with this help.
    pub(crate) fn turn_errors_into_warnings(&mut self, help: &str) {
        self.help_since(0, help);
        self.warnings.append(&mut self.drafts);
    }

    /// Forgets those errors after the first `since` that lie in another file than `own`.
    pub(crate) fn forget_inherited(&mut self, since: usize, own: &Span) {
        let later = self.drafts.split_off(since).into_iter();
        self.drafts
            .extend(later.filter(|draft| draft.span.same_file(own)));
    }

    /// Moves errors after the first `since` from inherited text, which was right in its own
    /// file, to the change that made it wrong.
    pub(crate) fn attribute_to(&mut self, since: usize, change: &Span) {
        for draft in &mut self.drafts[since..] {
            if !draft.span.same_file(change) {
                let inherited = mem::replace(&mut draft.span, change.clone());
                draft
                    .related
                    .insert(0, (inherited, "inherited from here".into()));
            }
        }
    }

    pub(crate) fn finish(mut self, read: Vec<PathBuf>) -> Diagnostics {
        let mut files = Vec::new();
        for draft in &self.drafts {
            let file = Arc::as_ptr(&draft.span.source);
            if !files.contains(&file) {
                files.push(file);
            }
        }
        sort_by_number(&mut self.drafts, |draft| {
            let file = Arc::as_ptr(&draft.span.source);
            let earlier = files.iter().take_while(|&&seen| seen != file).count();
            (earlier as i64) << 32 | draft.span.range.start as i64
        });
        // An alias repeats a mistake along with its text.
        let mut seen = HashSet::new();
        let mut distinct = self.drafts.iter().filter(|draft| {
            seen.insert((
                &draft.span.source.path,
                draft.span.range.start,
                &draft.message,
            ))
        });
        let errors = distinct
            .by_ref()
            .take(limits::LISTED_ERRORS)
            .map(Draft::finish)
            .collect();
        let unlisted = distinct.count();
        Diagnostics {
            errors,
            unlisted,
            files: read,
        }
    }
}

impl Draft {
    pub(crate) fn help(&mut self, help: impl AsRef<str>) -> &mut Self {
        self.help = Some(one_line(help.as_ref()));
        self
    }

    /// Shows a second place.
    pub(crate) fn also(&mut self, span: &Span, label: impl AsRef<str>) -> &mut Self {
        self.related.push((span.clone(), one_line(label.as_ref())));
        self
    }

    /// Offers the candidate closest to `name`, or else all of them.
    pub(crate) fn suggest<'a>(
        &mut self,
        name: &str,
        candidates: impl Iterator<Item = &'a str> + Clone,
    ) -> &mut Self {
        if !self.wants_suggestion {
            return self;
        }
        match closest(name, candidates.clone()) {
            Some(meant) => self.help(format!("did you mean `{meant}`?")),
            None => self.choices(candidates),
        }
    }

    /// Like [`suggest`](Self::suggest), for candidates that come in no fixed order.
    pub(crate) fn suggest_any<'a>(
        &mut self,
        name: &str,
        candidates: impl Iterator<Item = &'a str>,
    ) -> &mut Self {
        if !self.wants_suggestion {
            return self;
        }
        let mut candidates: Vec<_> = candidates.collect();
        candidates.sort_unstable();
        self.suggest(name, candidates.into_iter())
    }

    /// Lists the alternatives, if they are few.
    pub(crate) fn choices<'a>(&mut self, choices: impl Iterator<Item = &'a str>) -> &mut Self {
        let choices: Vec<_> = choices.take(CHOICES + 1).collect();
        match choices.len() {
            1 => self.help(format!("the only choice is `{}`", choices[0])),
            2..=CHOICES => self.help(format!("the choices are `{}`", choices.join("`, `"))),
            _ => self,
        }
    }

    /// Ends a reader that has nothing to return.
    pub(crate) fn fail<T>(&mut self) -> Option<T> {
        None
    }

    fn finish(&self) -> Diagnostic {
        let related = self.related.iter();
        Diagnostic {
            is_warning: false,
            message: self.message.clone(),
            place: Place::new(&self.span),
            related: related
                .map(|(span, label)| (Place::new(span), label.clone()))
                .collect(),
            help: self.help.clone(),
        }
    }
}

/// All the values, or `None` if one is missing. Unlike `collect`, it goes on to find every error.
pub(crate) fn every<T>(values: impl IntoIterator<Item = Option<T>>) -> Option<Vec<T>> {
    let values: Vec<_> = values.into_iter().collect();
    values.into_iter().collect()
}

/// Messages quote the file, whose texts may be long or hold control characters.
fn one_line(text: &str) -> String {
    const LONGEST: usize = 500;
    let mut line = String::new();
    for (index, character) in text.chars().enumerate() {
        if index == LONGEST {
            return line + "...";
        } else if character.is_control() {
            line.extend(character.escape_debug());
        } else {
            line.push(character);
        }
    }
    line
}
