//! Reads a program as often as it takes: again with files from beside it if names are missing,
//! and again for each `#if` that cannot be decided, to see whether it matters.

mod siblings;

use std::collections::{BTreeSet, HashSet, VecDeque};
use std::path::Path;

use ili9341_spec::model::Chip;

use super::c::{self, Branch, Log};
use super::entry::{Choice, Chooser};
use super::ir::{At, Type};
use super::listing::{ASSUMED, Listing, NOT_UNDERSTOOD, SKIPPED, elsewhere, list_of, not_found};
use super::program::{Language, Program};
use super::trace::{self, Step};
use super::{files::Files, go, limits, python, rust, syntax};
use crate::input::{options::Options, text::quote};
use crate::{Error, Finding, Place, Result, Severity, causes::NEVER_CALLED};

/// How often the input is read with an `#if` going the other way, and the tokens of all those times.
const MAX_TRIES: usize = 32;
const MAX_TRIED_TOKENS: usize = 1_500_000;
const MAX_MODULES: usize = 32;

struct Reader<'o> {
    language: Language,
    files: Files<'o>,
    chooser: Chooser<'o>,
    /// Files from beside the input that are read with it.
    siblings: Vec<u16>,
    findings: Vec<Finding>,
}

/// One reading of the input.
struct Attempt {
    flipped: Vec<At>,
    choice: Option<Choice>,
    log: Log,
    unparsed: Vec<At>,
}

impl Attempt {
    fn steps(&self) -> &[Step] {
        self.choice.as_ref().map_or(&[], |it| &it.run.steps)
    }

    fn is_named(&self) -> bool {
        self.choice.as_ref().is_some_and(|it| it.is_named)
    }

    fn sends_as(&self, other: &Self) -> bool {
        trace::actions(self.steps()).eq(trace::actions(other.steps()))
    }

    fn gaps(&self) -> usize {
        self.steps().iter().filter(|it| it.is_gap()).count()
    }
}

pub(crate) fn read(
    text: &str,
    language: Language,
    path: Option<&Path>,
    options: &Options,
    chip: &Chip,
) -> Result<Listing> {
    let mut reader = Reader {
        language,
        files: Files::new(path, text, options),
        chooser: Chooser {
            options,
            chip,
            budget: limits::STEPS,
            undefined: Default::default(),
        },
        siblings: Vec::new(),
        findings: Vec::new(),
    };
    let mut attempt = reader.attempt(Vec::new(), None)?;
    if !trace::has_commands(attempt.steps()) || !attempt.is_named() && options.function.is_none() {
        attempt = reader.under_another_branch(attempt)?;
    }
    attempt = reader.with_definitions(attempt)?;
    attempt = reader.with_bodies(attempt)?;
    if let Some(refusal) = attempt.choice.as_mut().and_then(|it| it.run.refusal.take()) {
        return Err(refusal);
    }
    reader.try_open_branches(&attempt);
    reader.describe(&attempt);

    let run = attempt.choice.map(|choice| choice.run);
    let missing = &attempt.log.missing;
    Ok(Listing::new(run, reader.findings, &reader.files, missing))
}

impl Reader<'_> {
    fn attempt(&mut self, flipped: Vec<At>, again: Option<&Choice>) -> Result<Attempt> {
        let Chooser { options, chip, .. } = self.chooser;
        let (files, siblings) = (&mut self.files, &self.siblings);
        let (mut program, log) = match self.language {
            Language::C => c::read(files, options, &chip.name, &flipped, siblings)?,
            _ => (self.parse()?, Log::default()),
        };
        // `-D` also gives a value to what only the running program would know.
        for define in &options.defines {
            let (name, value) = define.split_once('=').unwrap_or((define, "1"));
            let value = match value {
                "true" | "True" => Some(1),
                "false" | "False" => Some(0),
                _ if value.starts_with('-') => value.parse().ok(),
                _ => syntax::integer(value, false).map(|it| it.0),
            };
            program.given.extend(value.map(|it| (name.into(), it)));
        }
        self.chooser.undefined.clear();
        let choice = self.chooser.choose(&program, again)?;
        Ok(Attempt {
            flipped,
            choice,
            log,
            unparsed: program.unparsed,
        })
    }

    /// Parses Python, Rust or Go, with the Python modules that it imports.
    fn parse(&mut self) -> Result<Program> {
        let mut program = Program::new(self.language);
        let (mut files, mut next) = ([&[0], &self.siblings[..]].concat(), 0);
        while let Some(&file) = files.get(next).filter(|_| next < MAX_MODULES) {
            next += 1;
            let text = self.files.text(file);
            if text.len() > limits::PARSED_BYTES && file > 0 {
                continue;
            } else if text.len() > limits::PARSED_BYTES {
                let what = format!("the code has over {} MiB", limits::PARSED_BYTES >> 20);
                return Err(limits::exceeded(0, &what));
            }
            if let (Some((module, _)), 1..) = (self.files.name(file).rsplit_once('.'), file) {
                program.aliases.insert(module.into(), Type::Any);
            }
            let grammar = match self.language {
                Language::Rust => tree_sitter_rust::LANGUAGE,
                Language::Go => tree_sitter_go::LANGUAGE,
                _ => tree_sitter_python::LANGUAGE,
            };
            // Web pages indent with no-break spaces.
            let text = text.trim_end().replace('\u{A0}', " ") + "\n";
            let tree = syntax::parse(&grammar.into(), &text)?;
            // A syntax error in Python may move the lines after it out of their function.
            if file == 0 && self.language == Language::Python {
                let root = tree.root_node();
                let error = syntax::first_error(root).or_else(|| python::misplaced(root, &text));
                program
                    .unparsed
                    .extend(error.map(|it| syntax::position(0, it)));
            }
            match self.language {
                Language::Rust => rust::lower(tree.root_node(), &text, file, &mut program),
                Language::Go => go::lower(tree.root_node(), &text, file, &mut program),
                _ => {
                    let imports = python::lower(tree.root_node(), &text, file, &mut program);
                    for module in imports.iter().take(MAX_MODULES) {
                        let found = self.files.find(file, &format!("{module}.py"))?;
                        files.extend(found.filter(|it| !files.contains(it)));
                    }
                }
            }
        }
        Ok(program)
    }

    /// A driver may lie wholly within an `#if` that its build turns on.
    fn under_another_branch(&mut self, plain: Attempt) -> Result<Attempt> {
        let mut found = Vec::<(Attempt, &Branch)>::new();
        let tries = MAX_TRIES.min(MAX_TRIED_TOKENS / plain.log.tokens.max(1));
        let hides_code = |branch: &&Branch| branch.at.file == 0 && branch.hides_code;
        for branch in plain.log.branches.iter().filter(hides_code).take(tries) {
            let attempt = self.attempt(vec![branch.at], None).ok().filter(|it| {
                trace::has_commands(it.steps())
                    && (it.is_named() || !trace::has_commands(plain.steps()))
            });
            found.extend(attempt.map(|it| (it, branch)));
        }
        match &found[..] {
            [] => Ok(plain),
            [(_, branch)] => {
                let names = list_of(&branch.names, quote);
                let message = format!(
                    "there is no init code unless this condition on {names} goes the other way, so it is taken to"
                );
                self.add(ASSUMED, branch.at, message, "Give the macro with -D.");
                Ok(found.swap_remove(0).0)
            }
            several => {
                let names: BTreeSet<_> = several.iter().flat_map(|it| &it.1.names).collect();
                let names = list_of(&Vec::from_iter(names), quote);
                let message =
                    format!("the init code is under conditions on {names}; choose one with -D");
                Err(Error::on_line(several[0].1.at.line.into(), message))
            }
        }
    }

    /// Makes an error of each `#if` that cannot be decided, and whose other branch sends otherwise.
    fn try_open_branches(&mut self, base: &Attempt) {
        // Each with the conditions that go the other way to get there.
        let open = |attempt: &Attempt| {
            let is_new = |branch: &&Branch| branch.is_open && !attempt.flipped.contains(&branch.at);
            let branches = attempt.log.branches.iter().filter(is_new);
            VecDeque::from_iter(branches.map(|branch| (attempt.flipped.clone(), branch.clone())))
        };
        let mut queue = open(base);
        let mut seen: HashSet<_> = queue.iter().map(|(_, branch)| branch.at).collect();
        let mut tries = (MAX_TRIED_TOKENS / base.log.tokens.max(1)).clamp(2, MAX_TRIES);
        while let Some((mut flipped, branch)) = queue.pop_front() {
            flipped.push(branch.at);
            tries -= 1;
            // The last try takes all that are left at once.
            if tries == 0 {
                flipped.extend(queue.drain(..).map(|(_, branch)| branch.at));
            }
            let again = base.choice.as_ref().filter(|choice| choice.is_whole);
            let is_same = |other: &Attempt| {
                let is_off = !trace::has_commands(other.steps()) && other.gaps() == 0;
                is_off || other.gaps() <= base.gaps() && other.sends_as(base)
            };
            match self.attempt(flipped, again).ok().filter(is_same) {
                Some(other) if tries > 0 => {
                    let inner = open(&other).into_iter();
                    queue.extend(inner.filter(|(_, branch)| seen.insert(branch.at)));
                }
                Some(_) => {}
                None => {
                    let (names, lost) =
                        (list_of(&branch.names, quote), not_found(&base.log.missing));
                    let message = format!(
                        "what is sent depends on this condition, which cannot be decided without {names}"
                    );
                    let fix =
                        format!("Give -D NAME=VALUE, or name the header's folder with -I.{lost}");
                    self.add(NOT_UNDERSTOOD, branch.at, message, &fix);
                }
            }
        }
    }

    /// Says what was chosen and what was passed over.
    fn describe(&mut self, attempt: &Attempt) {
        for at in attempt.unparsed.iter().take(8) {
            let message = "code that may send bytes has a syntax error here";
            let fix = "Mend it, or paste the init function without it.";
            self.add(NOT_UNDERSTOOD, *at, message.into(), fix);
        }
        for (at, message) in attempt.log.warnings.iter().take(8) {
            let fix = "Check that the code is complete, and that its macros are given with -D.";
            let kind = (Severity::Warning, "not-understood");
            self.add(kind, *at, message.clone(), fix);
        }
        for (at, name) in &attempt.log.chosen {
            let message = format!("{} is taken as defined, as it names the chip", quote(name));
            self.add(ASSUMED, *at, message, "Choose another with -D.");
        }
        let mut skipped: Vec<_> = attempt.log.branches.iter().collect();
        skipped.retain(|it| it.hides_code && !it.is_open && !attempt.flipped.contains(&it.at));
        if let Some(first) = skipped.first() {
            let names: BTreeSet<_> = skipped.iter().flat_map(|branch| &branch.names).collect();
            let names = list_of(&Vec::from_iter(names), quote);
            let message = format!("a branch is left out, as this is not defined: {names}");
            let fix = "Give the macros that your build defines with -D.";
            self.add(SKIPPED, first.at, message, fix);
        }
        let Some(choice) = &attempt.choice else {
            return;
        };
        let (at, title) = (choice.at, quote(&choice.title));
        if !choice.others.is_empty() {
            let others = list_of(&choice.others, quote);
            let message = format!("this is the listing of {title}; not in it: {others}");
            let fix = "Choose another function, table or class with --function.";
            self.add(SKIPPED, at, message, fix);
        }
        if !choice.left_out.is_empty() {
            let calls = list_of(&choice.left_out, quote);
            let message = format!(
                "only the table {title} is listed; the code around it may send more by {calls}"
            );
            let fix = "Decode the file that defines these as well.";
            self.add((Severity::Warning, "code-skipped"), at, message, fix);
        }
        if let Some(entry) = &choice.missed_by {
            let entry = quote(entry);
            let message = format!("{entry} never reaches {title}, so none of this is sent");
            let fix = "Call it, unless another file does.";
            self.add((Severity::Warning, NEVER_CALLED), at, message, fix);
        }
    }

    fn add(&mut self, (severity, rule): (Severity, &str), at: At, message: String, fix: &str) {
        let mut finding = Finding::new(severity, rule, message + &elsewhere(at, &self.files), fix);
        finding.place = at.is_in_input().then_some(Place::Line(at.line.into()));
        self.findings.push(finding);
    }
}
