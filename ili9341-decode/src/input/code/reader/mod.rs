//! Reads a program as often as it takes: again with files from beside it if names are missing,
//! and again for each `#if` that cannot be decided, to see whether it matters.

mod siblings;

use std::{
    collections::{BTreeSet, VecDeque},
    path::Path,
};

use ili9341_spec::model::Chip;

use super::{
    c::{self, Branch, Log},
    entry::{Choice, Chooser},
    files::Files,
    go,
    ir::{At, Type},
    limits,
    listing::{Listing, elsewhere, list_of},
    program::{Language, Program},
    python, rust, syntax,
    trace::{self, Step},
};
use crate::{
    Error, Finding, Place, Severity,
    input::{options::Options, text::quote},
};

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

    fn gaps(&self) -> usize {
        self.steps().iter().filter(|it| it.is_gap()).count()
    }
}

pub(super) fn read(
    text: &str,
    language: Language,
    path: Option<&Path>,
    options: &Options,
    chip: &Chip,
) -> Result<Listing, Error> {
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
    attempt = reader.with_siblings(attempt)?;
    if let Some(refusal) = attempt.choice.as_mut().and_then(|it| it.run.refusal.take()) {
        return Err(refusal);
    }
    reader.try_open_branches(&attempt);
    reader.describe(&attempt);

    Ok(Listing::new(
        attempt.steps(),
        reader.findings,
        &reader.files,
        &attempt.log.missing,
    ))
}

impl Reader<'_> {
    fn attempt(&mut self, flipped: Vec<At>, again: Option<&Choice>) -> Result<Attempt, Error> {
        let Chooser { options, chip, .. } = self.chooser;
        let (mut program, log) = match self.language {
            Language::C => c::read(
                &mut self.files,
                options,
                &chip.name,
                &flipped,
                &self.siblings,
            )?,
            _ => (self.parse()?, Log::default()),
        };
        // `-D` also gives a value to what only the running program would know.
        for (name, value) in options
            .defines
            .iter()
            .map(|it| it.split_once('=').unwrap_or((it, "1")))
        {
            let value = match value {
                "true" | "True" => Some(1),
                "false" | "False" => Some(0),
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
    fn parse(&mut self) -> Result<Program, Error> {
        let mut program = Program::new(self.language);
        let (mut files, mut next) = ([&[0], &self.siblings[..]].concat(), 0);
        while let Some(&file) = files.get(next).filter(|_| next < MAX_MODULES) {
            next += 1;
            let text = self.files.text(file);
            if text.len() > limits::PARSED_BYTES {
                match file {
                    0 => {
                        return Err(limits::exceeded(
                            0,
                            &format!("the code has over {} MiB", limits::PARSED_BYTES >> 20),
                        ));
                    }
                    _ => continue,
                }
            }
            let module = self.files.name(file);
            program.aliases.extend(
                module
                    .rsplit_once('.')
                    .filter(|_| file > 0)
                    .map(|it| (it.0.into(), Type::Any)),
            );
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
                    for module in python::lower(tree.root_node(), &text, file, &mut program)
                        .iter()
                        .take(MAX_MODULES)
                    {
                        let found = self.files.find(file, &format!("{module}.py"))?;
                        files.extend(found.filter(|it| !files.contains(it)));
                    }
                }
            }
        }
        Ok(program)
    }

    /// A driver may lie wholly within an `#if` that its build turns on.
    fn under_another_branch(&mut self, plain: Attempt) -> Result<Attempt, Error> {
        let mut found = Vec::<(Attempt, &Branch)>::new();
        let tries = MAX_TRIES.min(MAX_TRIED_TOKENS / plain.log.tokens.max(1));
        for branch in plain
            .log
            .branches
            .iter()
            .filter(|it| it.at.file == 0 && it.hides_code)
            .take(tries)
        {
            let attempt = self.attempt(vec![branch.at], None).ok().filter(|it| {
                trace::has_commands(it.steps())
                    && (it.is_named() || !trace::has_commands(plain.steps()))
            });
            found.extend(attempt.map(|it| (it, branch)));
        }
        match &found[..] {
            [] => Ok(plain),
            [(_, branch)] => {
                let message = format!(
                    "there is no init code unless this condition on {} goes the other way, so it is taken to",
                    list_of(&branch.names, quote)
                );
                self.add(
                    Severity::Note,
                    "assumed",
                    branch.at,
                    message,
                    "Give the macro with -D.",
                );
                Ok(found.swap_remove(0).0)
            }
            several => {
                let names: BTreeSet<_> = several.iter().flat_map(|it| &it.1.names).collect();
                let names: Vec<_> = names.into_iter().collect();
                let message = format!(
                    "the init code is under conditions on {}; choose one with -D",
                    list_of(&names, quote)
                );
                Err(Error::on_line(several[0].1.at.line.into(), message))
            }
        }
    }

    /// Makes an error of each `#if` that cannot be decided, and whose other branch sends otherwise.
    fn try_open_branches(&mut self, base: &Attempt) {
        let open = |it: &Attempt| {
            it.log
                .branches
                .iter()
                .filter(|branch| branch.is_open && !it.flipped.contains(&branch.at))
                .cloned()
                .collect::<Vec<_>>()
        };
        let mut queue: VecDeque<_> = open(base)
            .into_iter()
            .map(|it| (base.flipped.clone(), it))
            .collect();
        let mut seen: Vec<_> = queue.iter().map(|it| it.1.at).collect();
        let mut tries = MAX_TRIES
            .min(MAX_TRIED_TOKENS / base.log.tokens.max(1))
            .max(2);
        while let Some((mut flipped, branch)) = queue.pop_front() {
            flipped.push(branch.at);
            tries -= 1;
            // The last try takes all that are left at once.
            if tries == 0 {
                flipped.extend(queue.drain(..).map(|it| it.1.at));
            }
            let other = self
                .attempt(flipped, base.choice.as_ref().filter(|it| it.is_whole))
                .ok();
            let is_same = other.as_ref().is_some_and(|it| {
                let is_off = !trace::has_commands(it.steps()) && it.gaps() == 0;
                is_off
                    || it.gaps() <= base.gaps()
                        && trace::actions(it.steps()).eq(trace::actions(base.steps()))
            });
            if !is_same {
                let message = format!(
                    "what is sent depends on this condition, which cannot be decided without {}",
                    list_of(&branch.names, quote)
                );
                let lost = match &base.log.missing[..] {
                    [] => String::new(),
                    names => format!(" Not found: {}.", list_of(names, quote)),
                };
                self.add(
                    Severity::Error,
                    "not-understood",
                    branch.at,
                    message,
                    &format!("Give -D NAME=VALUE, or name the header's folder with -I.{lost}"),
                );
            }
            for inner in other
                .iter()
                .filter(|_| is_same && tries > 0)
                .flat_map(|it| {
                    open(it)
                        .into_iter()
                        .map(|branch| (it.flipped.clone(), branch))
                })
            {
                if !seen.contains(&inner.1.at) {
                    seen.push(inner.1.at);
                    queue.push_back(inner);
                }
            }
        }
    }

    /// Says what was chosen and what was passed over.
    fn describe(&mut self, attempt: &Attempt) {
        for at in attempt.unparsed.iter().take(8) {
            let fix = "Mend it, or paste the init function without it.";
            self.add(
                Severity::Error,
                "not-understood",
                *at,
                "code that may send bytes has a syntax error here".into(),
                fix,
            );
        }
        for (at, message) in attempt.log.warnings.iter().take(8) {
            self.add(
                Severity::Warning,
                "not-understood",
                *at,
                message.clone(),
                "Check that the code is complete, and that its macros are given with -D.",
            );
        }
        for (at, name) in &attempt.log.chosen {
            self.add(
                Severity::Note,
                "assumed",
                *at,
                format!("{} is taken as defined, as it names the chip", quote(name)),
                "Choose another with -D.",
            );
        }
        let skipped: Vec<_> = attempt
            .log
            .branches
            .iter()
            .filter(|it| it.hides_code && !it.is_open && !attempt.flipped.contains(&it.at))
            .collect();
        if let Some(first) = skipped.first() {
            let mut names: Vec<_> = skipped.iter().flat_map(|it| &it.names).collect();
            names.sort_unstable();
            names.dedup();
            let message = format!(
                "a branch is left out, as this is not defined: {}",
                list_of(&names, quote)
            );
            self.add(
                Severity::Note,
                "code-skipped",
                first.at,
                message,
                "Give the macros that your build defines with -D.",
            );
        }
        if let Some(choice) = attempt.choice.as_ref().filter(|it| !it.others.is_empty()) {
            let message = format!(
                "this is the listing of {}; not in it: {}",
                quote(&choice.title),
                list_of(&choice.others, quote)
            );
            self.add(
                Severity::Note,
                "code-skipped",
                choice.at,
                message,
                "Choose another function, table or class with --function.",
            );
        }
    }

    fn add(&mut self, severity: Severity, rule: &str, at: At, message: String, fix: &str) {
        let place = (at.file == 0).then_some(Place::Line(at.line.into()));
        self.findings.push(Finding {
            place,
            ..Finding::new(severity, rule, message + &elsewhere(at, &self.files), fix)
        });
    }
}
