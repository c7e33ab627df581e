//! Defines and expands macros.

use std::{collections::HashMap, rc::Rc};

use super::lexer::{self, Token};
use crate::{
    Error,
    input::{
        code::{
            ir::Name,
            limits,
            meaning::{self, Meaning, Signal},
            program::Language,
        },
        options::Calls,
    },
};

pub(super) struct Macro {
    /// `None` if it takes no parentheses.
    parameters: Option<Vec<Name>>,
    is_variadic: bool,
    pub(super) body: Vec<Token>,
}

pub(super) struct Macros<'o> {
    pub(super) defined: HashMap<Name, Rc<Macro>>,
    calls: &'o Calls,
    /// The macros that are being expanded.
    active: Vec<Name>,
    depth: usize,
    produced: usize,
}

/// What is still to be scanned, last first.
enum Pending {
    Token(Token),
    EndOfMacro,
}

impl<'o> Macros<'o> {
    pub(super) fn new(calls: &'o Calls) -> Self {
        Self {
            defined: HashMap::new(),
            calls,
            active: Vec::new(),
            depth: 0,
            produced: 0,
        }
    }

    /// Takes what follows `#define`.
    pub(super) fn define(&mut self, tokens: &[Token]) {
        let Some((name, mut body)) = tokens.split_first() else {
            return;
        };
        let (mut parameters, mut is_variadic) = (None, false);
        if body.first().is_some_and(|it| it.is("(") && !it.after_space) {
            let Some(end) = lexer::closing(body) else {
                return;
            };
            let list = &body[1..end];
            let mut names: Vec<_> = list
                .iter()
                .filter(|it| it.is_name())
                .map(|it| it.text.clone())
                .collect();
            is_variadic = list.last().is_some_and(|it| it.is("..."));
            if is_variadic && !matches!(list, [.., named, _] if named.is_name()) {
                names.push("__VA_ARGS__".into());
            }
            (parameters, body) = (Some(names), &body[end + 1..]);
        }
        let body = body.to_vec();
        let definition = Macro {
            parameters,
            is_variadic,
            body,
        };
        self.defined.insert(name.text.clone(), definition.into());
    }

    /// Whether the name says more than the body, as with `LCD_DC_LOW` for a write to a port.
    /// Such a macro stays a call.
    fn stays(&self, name: &str, definition: &Macro) -> bool {
        let body = &definition.body;
        let assigns = body.iter().any(|it| matches!(&*it.text, "=" | "|=" | "&="));
        let calls = || {
            body.windows(2)
                .filter(|it| it[0].is_name() && it[1].is("("))
        };
        if Meaning::given(name, self.calls).is_some() {
            return true;
        }
        if !assigns && calls().next().is_none() || definition.is_variadic {
            return false;
        }
        let meaning = |name: &str| Meaning::of(name, "", Language::C);
        let is_low_level = |call: &[Token]| {
            matches!(&*call[0].text, "while" | "if") || meaning(&call[0].text) == Meaning::Pin
        };
        let is_high_level = |call: &[Token]| {
            let meaning = meaning(&call[0].text);
            meaning.sends() || matches!(meaning, Meaning::Delay(_))
        };
        match meaning(name) {
            // `digitalWrite(TFT_DC, LOW)` is clearer than any name, but `PORTB &= 0xFB` is not.
            Meaning::Pin => {
                let names_pin =
                    |it: &Token| it.is_name() && Signal::of(&it.text) == Signal::of(name);
                !calls().any(is_high_level) && (assigns || !body.iter().any(names_pin))
            }
            meaning if meaning.sends() => {
                assigns
                    && calls().all(is_low_level)
                    && !body.iter().any(|it| it.is("[") || it.is(">>"))
            }
            _ => false,
        }
    }

    pub(super) fn expand(&mut self, tokens: &[Token]) -> Result<Vec<Token>, Error> {
        let mut pending: Vec<_> = tokens.iter().rev().cloned().map(Pending::Token).collect();
        let mut out = Vec::new();
        while let Some(next) = pending.pop() {
            let Pending::Token(mut token) = next else {
                self.active.pop();
                continue;
            };
            let definition = self
                .defined
                .get(&token.text)
                .filter(|_| !token.is_final)
                .cloned();
            let Some(definition) = definition else {
                out.push(token);
                continue;
            };
            token.is_final =
                self.active.contains(&token.text) || self.stays(&token.text, &definition);
            let arguments = match &definition.parameters {
                _ if token.is_final => None,
                Some(names) => self.arguments(&mut pending, names.len(), definition.is_variadic),
                None => Some(Vec::new()),
            };
            let Some(arguments) = arguments else {
                // A macro that stays may bring its own `;`.
                let is_statement = definition.parameters.is_none()
                    && !self.active.contains(&token.text)
                    && definition
                        .body
                        .last()
                        .is_some_and(|it| it.is(";") || it.is("}"));
                let has_end = matches!(pending.last(), Some(Pending::Token(next)) if next.is(";"));
                let end = (is_statement && !has_end).then(|| token.with_text(";"));
                out.extend([token].into_iter().chain(end));
                continue;
            };
            self.depth += 1;
            self.charge(&token, arguments.iter().map(Vec::len).sum())?;
            let body = self.substitute(&token, &definition, &arguments)?;
            self.depth -= 1;
            self.active.push(token.text);
            pending.push(Pending::EndOfMacro);
            pending.extend(body.into_iter().rev().map(Pending::Token));
        }
        Ok(out)
    }

    fn charge(&mut self, call: &Token, tokens: usize) -> Result<(), Error> {
        self.produced += tokens + 1;
        if self.produced > limits::EXPANDED_TOKENS || self.depth + self.active.len() > limits::DEPTH
        {
            let line = if call.at.file == 0 { call.at.line } else { 0 };
            return Err(limits::exceeded(
                line,
                "macros nest too deeply or expand too far",
            ));
        }
        Ok(())
    }

    /// Takes `(a, b)` off `pending`, if that comes next.
    fn arguments(
        &mut self,
        pending: &mut Vec<Pending>,
        count: usize,
        is_variadic: bool,
    ) -> Option<Vec<Vec<Token>>> {
        let mut ahead = pending
            .iter()
            .enumerate()
            .rev()
            .filter_map(|(index, it)| match it {
                Pending::Token(token) => Some((index, token)),
                Pending::EndOfMacro => None,
            });
        ahead.next().filter(|(_, it)| it.is("("))?;
        let (mut arguments, mut depth) = (vec![Vec::new()], 0);
        let end = loop {
            let (index, token) = ahead.next()?;
            self.produced += 1;
            match &*token.text {
                _ if self.produced > limits::EXPANDED_TOKENS => return None,
                ")" if depth == 0 => break index,
                "," if depth == 0 && !(is_variadic && arguments.len() == count) => {
                    arguments.push(Vec::new());
                    continue;
                }
                "(" => depth += 1,
                ")" => depth -= 1,
                _ => {}
            }
            arguments.last_mut()?.push(token.clone());
        };
        if arguments.len() > count.max(1) || arguments.len() + usize::from(is_variadic) < count {
            return None;
        }
        let ended = pending
            .drain(end..)
            .filter(|it| matches!(it, Pending::EndOfMacro))
            .count();
        self.active
            .truncate(self.active.len().saturating_sub(ended));
        arguments.resize(count, Vec::new());
        Some(arguments)
    }

    fn substitute(
        &mut self,
        call: &Token,
        definition: &Macro,
        arguments: &[Vec<Token>],
    ) -> Result<Vec<Token>, Error> {
        let names = definition.parameters.as_deref().unwrap_or_default();
        let argument =
            |token: &Token| Some(&arguments[names.iter().position(|it| *it == token.text)?]);
        let own_name = definition.parameters.is_none().then(|| call.text.clone());
        // The name of a pin says more than that of a macro around it.
        let is_pin = |name: &Option<Name>| name.as_deref().is_some_and(meaning::is_pin);
        let origin = match is_pin(&own_name) && !is_pin(&call.origin) {
            true => own_name,
            false => call.origin.clone().or(own_name),
        };
        let has_rest = definition.is_variadic && arguments.last().is_some_and(|it| !it.is_empty());
        let (body, mut out) = (&definition.body, Vec::<Token>::new());
        let (mut index, mut skipped, mut left_was_empty) = (0, None, false);
        while let Some(token) = body.get(index) {
            let before = index.checked_sub(1).map_or("", |it| &*body[it].text);
            index += 1;
            if token.is("__VA_OPT__") {
                let end = index + lexer::closing(&body[index..]).unwrap_or(0);
                (index, skipped) = (if has_rest { index + 1 } else { end + 1 }, Some(end));
                continue;
            }
            if token.is("##") || token.is("#") || skipped == Some(index - 1) {
                continue;
            }
            let is_pasted = before == "##" || body.get(index).is_some_and(|it| it.is("##"));
            let mut part = match argument(token) {
                Some(_) if before == "#" => vec![call.with_text("\"\"")],
                Some(tokens) if is_pasted => tokens.clone(),
                Some(tokens) => self.expand(tokens)?,
                None => vec![Token {
                    at: call.at,
                    origin: origin.clone(),
                    ..token.clone()
                }],
            };
            self.charge(call, part.len())?;
            let is_empty = part.is_empty();
            match out.last_mut().filter(|_| before == "##" && !left_was_empty) {
                // `, ##__VA_ARGS__` drops the comma if nothing follows.
                Some(left) if left.is(",") && is_empty => drop(out.pop()),
                Some(left) if !left.is(",") && !is_empty => {
                    let text = format!("{}{}", left.text, part.remove(0).text);
                    (left.text, left.is_final) = (text.into(), false);
                    self.charge(call, left.text.len() / 8)?;
                }
                _ => {}
            }
            left_was_empty = is_empty && (left_was_empty || before != "##");
            out.append(&mut part);
        }
        Ok(out)
    }
}
