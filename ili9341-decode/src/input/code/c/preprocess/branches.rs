//! Decides an `#if` line, and notes what it lacks to be sure.

use super::{Branch, Preprocessor, SELECTOR};
use crate::input::code::c::{condition, lexer::Token};
use crate::{Result, input::code::words::Words};

impl Preprocessor<'_, '_> {
    pub(crate) fn lacks_configuration(&self) -> bool {
        let configures = |name: &String| {
            !name.contains('/')
                && Words::of(name).has("config conf cfg setup settings options sdkconfig")
        };
        self.log.missing.iter().take(32).any(configures)
    }

    pub(crate) fn test(&mut self, word: &Token, rest: &[Token]) -> Result<bool> {
        let wrapped;
        let mut rest = match word.text.strip_suffix("def") {
            Some(start) => {
                let not = start.ends_with('n').then(|| word.with_text("!"));
                let test = [word.with_text("defined")]
                    .into_iter()
                    .chain(rest.first().cloned());
                wrapped = not.into_iter().chain(test).collect::<Vec<_>>();
                &wrapped[..]
            }
            None => rest,
        };
        // The line as a compiler would read it, and with doubt where a missing header may decide.
        let (mut plain, mut wary, mut names) = (Vec::new(), Vec::new(), Vec::new());
        while let Some((token, after)) = rest.split_first() {
            rest = after;
            let name;
            (name, rest) = match after {
                [open, name, _, after @ ..] if token.is("defined") && open.is("(") => (name, after),
                [name, after @ ..] if token.is("defined") => (name, after),
                _ => {
                    self.choose_chip(token);
                    plain.push(token.clone());
                    wary.push(token.clone());
                    continue;
                }
            };
            self.choose_chip(name);
            let is_defined = self.macros.defined.contains_key(&name.text);
            let is_compilers = name.text.starts_with('_');
            let is_open = !is_defined && !is_compilers && self.lacks_configuration();
            names.extend((!is_defined && !name.is("__cplusplus")).then(|| name.text.clone()));
            let truth = if is_defined { "1" } else { "0" };
            plain.push(token.with_text(truth));
            wary.push(token.with_text(if is_open { "?open" } else { truth }));
        }
        let (plain, wary) = (self.macros.expand(&plain)?, self.macros.expand(&wary)?);
        let is_undefined = |it: &&Token| it.is_name() && !it.is("true") && !it.is("false");
        names.extend(plain.iter().filter(is_undefined).map(|it| it.text.clone()));
        let holds = condition::value(&plain, Some(0)).is_some_and(|it| it != 0);
        let is_open = condition::value(&wary, self.log.missing.is_empty().then_some(0)).is_none();
        if is_open || !names.is_empty() {
            self.log.branches.push(Branch {
                at: word.at,
                names,
                is_open,
                hides_code: false,
                defines: Vec::new(),
            });
        }
        Ok(holds != self.flipped.contains(&word.at))
    }

    /// Defines a macro such as `USE_ILI9341` for `--chip ili9341`, unless a chip has been chosen.
    fn choose_chip(&mut self, token: &Token) {
        let selects = |name: &str| {
            let words = Words::of(name);
            words.names_chip(self.chip).filter(|_| words.only(SELECTOR))
        };
        let has_digits = |name: &str| name.contains(|c: char| c.is_ascii_digit());
        if !token.is_name() || !has_digits(&token.text) || selects(&token.text) != Some(true) {
            return;
        }
        self.scanned += self.macros.defined.len();
        let all = self.macros.defined.iter();
        let mut defined = all.filter(|(name, _)| has_digits(name));
        if self.macros.defined.contains_key(&token.text)
            || defined
                .any(|(name, it)| it.body.iter().all(|it| it.is("1")) && selects(name).is_some())
        {
            return;
        }
        self.macros.define(&[token.clone(), token.with_text("1")]);
        self.log.chosen.push((token.at, token.text.clone()));
    }
}
