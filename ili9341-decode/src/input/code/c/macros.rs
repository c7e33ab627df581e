//! Defines and expands macros.

use std::{collections::HashMap, rc::Rc};

use super::lexer::{self, Token};
use crate::Result;
use crate::input::code::ir::{MACRO, Name};
use crate::input::code::meaning::{self, Meaning, Verdict};
use crate::input::code::{limits, words::is_one_of};
use crate::input::options::Calls;

pub(crate) struct Macro {
    /// `None` if it takes no parentheses.
    parameters: Option<Vec<Name>>,
    is_variadic: bool,
    pub(crate) body: Vec<Token>,
}

impl Macro {
    /// Whether its body calls or assigns, as one statement or several.
    fn acts(&self) -> bool {
        let (body, mut depth) = (&self.body, 0);
        let assigns = body.iter().any(|it| is_one_of(&it.text, "= |= &="));
        let calls = body
            .windows(2)
            .any(|pair| pair[0].is_name() && pair[1].is("("));
        let is_list = body.iter().any(|token| {
            depth += i32::from(token.is("(")) - i32::from(token.is(")"));
            depth == 0 && token.is(",")
        });
        let declares =
            matches!(&body[..], [one, two, ..] if one.is_name() && two.is_name() && !one.is("do"));
        (assigns || calls) && !declares && (!is_list || body.iter().any(|token| token.is(";")))
    }

    /// Whether it brings its own `;`.
    fn ends_statement(&self) -> bool {
        self.body.iter().any(|it| it.is(";"))
            && self.body.last().is_some_and(|it| it.is(";") || it.is("}"))
    }
}

pub(crate) struct Macros<'o> {
    pub(crate) defined: HashMap<Name, Rc<Macro>>,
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

impl Pending {
    fn token(&self) -> Option<&Token> {
        match self {
            Self::Token(token) => Some(token),
            Self::EndOfMacro => None,
        }
    }
}

/// `__macro(NAME(arguments), ({ body; }))`
fn with_name(
    name: &Token,
    arguments: &[Vec<Token>],
    body: Vec<Token>,
    has_end: bool,
) -> Vec<Token> {
    let spell = |text: &str| Vec::from_iter(text.split(' ').map(|it| name.with_text(it)));
    let mut head = spell(&format!("{MACRO} ( {} (", name.text));
    head[2].is_final = true;
    let arguments = arguments.join(&name.with_text(","));
    let end = if has_end { "; } ) )" } else { "; } ) ) ;" };
    [head, arguments, spell(") , ( {"), body, spell(end)].concat()
}

impl<'o> Macros<'o> {
    pub(crate) fn new(calls: &'o Calls) -> Self {
        Self {
            defined: HashMap::new(),
            calls,
            active: Vec::new(),
            depth: 0,
            produced: 0,
        }
    }

    /// Takes what follows `#define`.
    pub(crate) fn define(&mut self, tokens: &[Token]) {
        let Some((name, mut body)) = tokens.split_first() else {
            return;
        };
        let (mut parameters, mut is_variadic) = (None, false);
        if body.first().is_some_and(|it| it.is("(") && !it.after_space) {
            let Some(end) = lexer::closing(body) else {
                return;
            };
            let list = &body[1..end];
            let names = list.iter().filter(|token| token.is_name());
            let mut names: Vec<_> = names.map(|token| token.text.clone()).collect();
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

    pub(crate) fn expand(&mut self, tokens: &[Token]) -> Result<Vec<Token>> {
        let mut pending: Vec<_> = tokens.iter().rev().cloned().map(Pending::Token).collect();
        let mut out = Vec::new();
        while let Some(next) = pending.pop() {
            let Pending::Token(mut token) = next else {
                self.active.pop();
                continue;
            };
            let definition = self.defined.get(&token.text).cloned();
            let Some(definition) = definition.filter(|_| !token.is_final) else {
                out.push(token);
                continue;
            };
            let is_object = definition.parameters.is_none();
            let ends_here = |pending: &[Pending]| {
                let next = pending.iter().rev().find_map(Pending::token);
                next.is_some_and(|next| next.is(";"))
            };
            let is_given = Verdict::given(&token.text, self.calls).is_some();
            // In `LCD_DC = 0`, the name says more than `PBout(1)`.
            let is_pin = is_object && definition.acts() && meaning::is_pin(&token.text);
            let is_operand = !ends_here(&pending) && !definition.ends_statement();
            token.is_final = self.active.contains(&token.text) || is_given || is_pin && is_operand;
            let arguments = match &definition.parameters {
                _ if token.is_final => None,
                Some(names) => self.arguments(&mut pending, names.len(), definition.is_variadic),
                None => Some(Vec::new()),
            };
            let Some(arguments) = arguments else {
                let end = token.with_text(";");
                out.push(token);
                out.extend((is_given && is_object && definition.ends_statement()).then_some(end));
                continue;
            };
            let has_end = ends_here(&pending);
            let is_statement = definition.acts() && (has_end || definition.ends_statement());
            self.depth += 1;
            self.charge(&token, arguments.iter().map(Vec::len).sum())?;
            let origin = (is_object && !is_statement).then(|| token.text.clone());
            let mut body = self.substitute(&token, origin, &definition, &arguments)?;
            let meaning = Meaning::of(&token.text);
            let may_stand_in = meaning.sends() || matches!(meaning, Meaning::Pin | Meaning::Delay);
            if is_statement && may_stand_in && !definition.is_variadic {
                body = with_name(&token, &arguments, body, has_end);
            }
            self.depth -= 1;
            self.active.push(token.text);
            pending.push(Pending::EndOfMacro);
            pending.extend(body.into_iter().rev().map(Pending::Token));
        }
        Ok(out)
    }

    fn charge(&mut self, call: &Token, tokens: usize) -> Result {
        self.produced += tokens + 1;
        if self.produced > limits::EXPANDED_TOKENS || self.depth + self.active.len() > limits::DEPTH
        {
            let line = if call.at.file == 0 { call.at.line } else { 0 };
            let what = "macros nest too deeply or expand too far";
            return Err(limits::exceeded(line, what));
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
        let ahead = pending.iter().enumerate().rev();
        let mut ahead = ahead.filter_map(|(index, next)| Some((index, next.token()?)));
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
        let ended = pending.drain(end..).filter(|it| it.token().is_none());
        let active = self.active.len().saturating_sub(ended.count());
        self.active.truncate(active);
        arguments.resize(count, Vec::new());
        Some(arguments)
    }

    fn substitute(
        &mut self,
        call: &Token,
        own_name: Option<Name>,
        definition: &Macro,
        arguments: &[Vec<Token>],
    ) -> Result<Vec<Token>> {
        let names = definition.parameters.as_deref().unwrap_or_default();
        let argument =
            |token: &Token| Some(&arguments[names.iter().position(|it| *it == token.text)?]);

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
