//! Follows `#include`, `#if` and `#define`.
//!
//! An `#if` that hangs on a header which is not at hand is *open*. It counts as false, unless the
//! caller asks for the other branch to see whether that changes what is sent.

mod branches;

use std::collections::{HashMap, HashSet};
use std::rc::Rc;

use super::lexer::{self, Token};
use super::macros::Macros;
use crate::input::code::ir::{At, Name};
use crate::input::code::{files::Files, limits, words::is_one_of};
use crate::input::{options::Options, text::quote};
use crate::{Error, Result};

/// Stands for the text of a missing file within a function or a table.
pub(crate) const MISSING_TEXT: &str = "__missing_include";
/// Words of a macro that only selects a chip, such as `USE_ILI9341`.
const SELECTOR: &str = "use using driver drv lcd tft config display disp controller chip panel lv \
    has have enable enabled is type with model screen ic ili st gc hx ssd a b c r s v";
/// Headers that hold none of a project's macros.
const STANDARD: &str = "stdint.h stdbool.h stddef.h stdio.h stdlib.h stdarg.h string.h limits.h \
    math.h unistd.h inttypes.h assert.h cstdint cstddef cstring array Arduino.h SPI.h";

/// An `#if` or `#elif` that names macros which are not defined.
#[derive(Clone, Debug)]
pub(crate) struct Branch {
    pub(crate) at: At,
    pub(crate) names: Vec<Name>,
    pub(crate) is_open: bool,
    /// Whether the lines that it left out hold calls or numbers.
    pub(crate) hides_code: bool,
    /// The macros that its chain of branches defines.
    defines: Vec<Name>,
}

/// What the preprocessor has to say besides the tokens.
#[derive(Debug, Default)]
pub(crate) struct Log {
    pub(crate) branches: Vec<Branch>,
    pub(crate) missing: Vec<String>,
    /// Macros that were taken as defined, because they name the chip.
    pub(crate) chosen: Vec<(At, Name)>,
    /// `#error` lines, and `...` for lines that were left out of a paste.
    pub(crate) warnings: Vec<(At, String)>,
    pub(crate) tokens: usize,
}

struct Level {
    line: u32,
    is_active: bool,
    is_settled: bool,
    /// Where this chain's entries start in the log.
    first_branch: usize,
}

pub(crate) struct Preprocessor<'a, 'o> {
    files: &'a mut Files<'o>,
    chip: &'a str,
    flipped: &'a [At],
    macros: Macros<'o>,
    lexed: HashMap<u16, Rc<[Token]>>,
    once: HashSet<u16>,
    /// The names from `-D`.
    given: Vec<Name>,
    /// Every name that the input uses, or that leads to one.
    used: HashSet<Name>,
    scanned: usize,
    /// How many brackets of functions and tables are open.
    brackets: Vec<bool>,
    out: Vec<Token>,
    log: Log,
}

impl<'a, 'o> Preprocessor<'a, 'o> {
    /// `flipped` are the conditions that go the other way; `siblings` are read with the input.
    pub(crate) fn run(
        files: &'a mut Files<'o>,
        options: &'o Options,
        chip: &'a str,
        flipped: &'a [At],
        siblings: &[u16],
    ) -> Result<(Vec<Token>, Log)> {
        let mut this = Self {
            files,
            chip,
            flipped,
            macros: Macros::new(&options.calls),
            lexed: HashMap::new(),
            once: HashSet::new(),
            given: Vec::new(),
            used: HashSet::new(),
            scanned: 0,
            brackets: Vec::new(),
            out: Vec::new(),
            log: Log::default(),
        };
        for define in &options.defines {
            let (name, value) = define.split_once('=').unwrap_or((define, "1"));
            this.given.push(name.into());
            let tokens = lexer::tokens(&format!("{name} {value}"), 0);
            this.macros
                .define(&tokens.map_err(|error| Error::new(format!("in --define: {error}")))?);
        }
        let is_header = |file: &u16| this.files.name(*file).contains(".h");
        let (headers, sources): (Vec<u16>, Vec<u16>) =
            siblings.iter().copied().partition(is_header);
        for file in headers.iter().chain([&0]).chain(&sources) {
            this.file(*file, 0)?;
        }
        this.drop_idle_branches();
        this.log.tokens = this.scanned;
        Ok((this.out, this.log))
    }

    /// Keeps the branches of headers only where they may bear on the input.
    fn drop_idle_branches(&mut self) {
        let mut names: Vec<Name> = self.used.iter().cloned().collect();
        while let Some(name) = names.pop() {
            let definition = self.macros.defined.get(&name);
            for token in definition.iter().flat_map(|it| &it.body) {
                if self.used.insert(token.text.clone()) {
                    names.push(token.text.clone());
                }
            }
        }
        self.log.branches.retain(|it| {
            it.at.file == 0
                || it.is_open
                    && (it.hides_code || it.defines.iter().any(|it| self.used.contains(it)))
        });
    }

    fn file(&mut self, file: u16, depth: usize) -> Result {
        let tokens = match self.lexed.get(&file) {
            Some(tokens) => tokens.clone(),
            None => lexer::tokens(&self.files.text(file), file)?.into(),
        };
        self.lexed.insert(file, tokens.clone());
        // As a macro, the name of a variable or a function would spoil its declaration.
        for name in self.given.extract_if(.., |name| is_declared(&tokens, name)) {
            self.macros.defined.remove(&name);
        }
        self.scanned += tokens.len() + 100;
        if depth > limits::DEPTH || self.scanned > 4 * limits::EXPANDED_TOKENS {
            let what = "headers include each other without end";
            return Err(limits::exceeded(0, what));
        }
        let names = tokens.iter().filter(|token| file == 0 && token.is_name());
        self.used.extend(names.map(|token| token.text.clone()));
        let (mut levels, mut text) = (Vec::<Level>::new(), Vec::new());
        let mut lines = tokens.chunk_by(|_, next| !next.starts_line).peekable();
        while let Some(line) = lines.next() {
            let is_active = levels.last().is_none_or(|it| it.is_active);
            self.note_content(&levels, line);
            match line {
                [hash, rest @ ..] if hash.is("#") => {
                    self.flush(&std::mem::take(&mut text))?;
                    let next = lines.peek().copied().unwrap_or_default();
                    self.directive(rest, next, &mut levels, depth)?;
                }
                _ if !is_active => {}
                [dots] | [_, dots, _] if dots.is("...") && (line.len() == 1 || line[0].is("[")) => {
                    let message = "`...` marks lines that are not here";
                    self.log.warnings.push((dots.at, message.into()));
                }
                _ => text.extend_from_slice(line),
            }
        }
        let cause = "this `#if` has no `#endif`";
        match levels.last() {
            Some(level) if file == 0 => Err(Error::on_line(level.line.into(), cause)),
            _ => self.flush(&text),
        }
    }

    fn note_content(&mut self, levels: &[Level], line: &[Token]) {
        let is_logged = |level: &&Level| level.first_branch < self.log.branches.len();
        let Some(level) = levels.iter().rev().take(4).find(is_logged) else {
            return;
        };
        let branch = &mut self.log.branches[level.first_branch];
        match line {
            [hash, define, name, ..] if hash.is("#") && define.is("define") => {
                branch.defines.push(name.text.clone())
            }
            [hash, ..] if hash.is("#") => {}
            _ => {
                let is_code =
                    |it: &Token| it.text.starts_with("0x") || it.at.file == 0 && it.is("(");
                branch.hides_code |=
                    (!level.is_active || branch.is_open) && line.iter().any(is_code);
            }
        }
    }

    fn flush(&mut self, text: &[Token]) -> Result {
        for token in self.macros.expand(text)? {
            match &*token.text {
                "{" => {
                    let mut head = self.out.iter().rev().take(4);
                    self.brackets
                        .push(!head.any(|it| it.is("namespace") || it.is("\"C\"")));
                }
                "}" => _ = self.brackets.pop(),
                _ => {}
            }
            self.out.push(token);
        }
        if self.out.len() > limits::EXPANDED_TOKENS / 2 {
            return Err(limits::exceeded(0, "the code has over a million tokens"));
        }
        Ok(())
    }

    fn directive(
        &mut self,
        line: &[Token],
        next: &[Token],
        levels: &mut Vec<Level>,
        depth: usize,
    ) -> Result {
        let Some((word, rest)) = line.split_first() else {
            return Ok(());
        };
        let is_active = levels.last().is_none_or(|it| it.is_active);
        match &*word.text {
            "if" | "ifdef" | "ifndef" => {
                let first_branch = self.log.branches.len();
                // `#ifndef X` before `#define X` guards a header or gives a default.
                let is_default = matches!((rest, next), ([name], [_, define, same, ..])
                    if word.is("ifndef") && define.is("define") && name.text == same.text
                        && (next.len() == 3 || !self.lacks_configuration()));
                let holds = is_active
                    && match is_default {
                        true => !self.macros.defined.contains_key(&rest[0].text),
                        false => self.test(word, rest)?,
                    };
                let is_logged = self.log.branches.len() > first_branch;
                levels.push(Level {
                    line: word.at.line,
                    is_active: holds,
                    is_settled: holds || !is_active,
                    first_branch: if is_logged { first_branch } else { usize::MAX },
                });
            }
            "elif" | "elifdef" | "elifndef" | "else" | "endif" => {
                let Some(mut level) = levels.pop() else {
                    let message = format!("this `#{}` has no `#if`", word.text);
                    let error = Error::on_line(word.at.line.into(), message);
                    return (word.at.file > 0).then_some(()).ok_or(error);
                };
                if !word.is("endif") {
                    let count = self.log.branches.len();
                    level.is_active =
                        !level.is_settled && (word.is("else") || self.test(word, rest)?);
                    level.is_settled |= level.is_active;
                    if self.log.branches.len() > count {
                        level.first_branch = count;
                    }
                    levels.push(level);
                }
            }
            _ if !is_active => {}
            "define" => self.macros.define(rest),
            "undef" => rest
                .iter()
                .for_each(|it| drop(self.macros.defined.remove(&it.text))),
            "pragma" if rest.first().is_some_and(|it| it.is("once")) => {
                _ = self.once.insert(word.at.file)
            }
            "include" => self.include(word, rest, depth)?,
            "error" if depth <= 1 => {
                let text: Vec<_> = line.iter().map(|it| &*it.text).collect();
                let text = quote(&format!("#{}", text.join(" ")));
                let message = format!("the compiler would stop at {text}");
                self.log.warnings.push((word.at, message));
            }
            _ => {}
        }
        Ok(())
    }

    fn include(&mut self, word: &Token, rest: &[Token], depth: usize) -> Result {
        let tokens = match rest.first().is_some_and(Token::is_name) {
            true => self.macros.expand(rest)?,
            false => rest.to_vec(),
        };
        let name: String = tokens.iter().map(|it| &*it.text).collect();
        let name = name.trim_matches(['"', '<', '>']);
        if is_one_of(name, STANDARD) {
            return Ok(());
        }
        self.scanned += 2000;
        match self.files.find(word.at.file, name)? {
            Some(file)
                if file == 0 && !self.lexed.contains_key(&0) || self.once.contains(&file) => {}
            Some(file) => self.file(file, depth + 1)?,
            None => {
                let extension = name.rsplit_once('.').map_or("", |(_, extension)| extension);
                let is_text = is_one_of(extension, "inc inl def txt");
                if self.brackets.contains(&true) || is_text {
                    let call = [MISSING_TEXT, "(", ")", ";"];
                    self.out.extend(call.map(|text| word.with_text(text)));
                }
                if !self.log.missing.iter().any(|it| it == name) {
                    self.log.missing.push(name.to_owned());
                }
            }
        }
        Ok(())
    }
}

/// Whether the code uses `name` as only a variable or a function can be used.
fn is_declared(tokens: &[Token], name: &str) -> bool {
    let is_lower = name.contains(char::is_lowercase);
    let declares = |three: &[Token]| {
        let is_type = three[0].is_name() && !is_one_of(&three[0].text, "return case else do");
        let is_member = three[0].is(".") || three[0].is("->");
        let is_used = three[2].is("=") || is_lower && (three[2].is("(") || three[0].is("*"));
        three[1].is(name) && (is_type && !three[2].is_name() || is_member || is_used)
    };
    let mut lines = tokens.chunk_by(|_, next| !next.starts_line);
    lines.any(|line| !line[0].is("#") && line.windows(3).any(declares))
}
