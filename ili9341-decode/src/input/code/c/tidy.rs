//! Prepares preprocessed tokens for a grammar that knows neither the program's types nor its
//! compiler's extensions.

use std::collections::HashSet;

use super::lexer::{self, Token};
use crate::input::code::ir::{Name, Width};
use crate::input::code::meaning::{self, Meaning};
use crate::input::code::{limits, words::is_one_of};
use crate::{Error, Result};

const TYPE_WORDS: &str = "void char short int long unsigned signed float double bool const static";
/// Each is followed by parentheses, which go too.
const ATTRIBUTES: &str = "__attribute__ __declspec _Pragma __aligned alignas _Alignas __section";
const QUALIFIERS: &str = "PROGMEM FLASHMEM DMAMEM __flash __code __xdata __init __initconst \
    __initdata __exit __maybe_unused __always_unused __unused __weak __packed __inline __IO __I __O \
    __restrict restrict register __STATIC_INLINE __extension__";

pub(crate) fn tidy(tokens: &[Token]) -> Result<Vec<Token>> {
    check_brackets(tokens)?;
    let types = type_names(tokens);
    let is_type = |token: &Token| {
        let is_sized = token.text.contains(char::is_numeric) && Width::named(&token.text).is_some();
        let is_usual = is_one_of(&token.text, TYPE_WORDS) || token.text.ends_with("_t");
        token.is_name() && (is_usual || is_sized || types.contains(&token.text))
    };
    let (mut out, mut rest, mut depth) = (Vec::<Token>::new(), tokens, 0);
    while let Some((token, after)) = rest.split_first() {
        rest = after;
        depth += i32::from(token.is("{")) - i32::from(token.is("}"));
        let is_call = after.first().is_some_and(|next| next.is("("));
        let past_group = || {
            let end = is_call.then(|| lexer::closing(after)).flatten();
            end.map_or(after, |end| &after[end + 1..])
        };
        let before = |count: usize, text| out.iter().nth_back(count).is_some_and(|it| it.is(text));
        let ends_value = out.last().is_some_and(|it| {
            it.is_name() && !it.is("return") && !it.is("case")
                || it.is("]")
                || it.is(">") && !it.after_space
        });
        let starts = |texts: &str| {
            let mut ahead = std::iter::once(token).chain(after);
            texts
                .split(' ')
                .all(|text| ahead.next().is_some_and(|it| it.is(text)))
        };
        let spell =
            |texts: &str| Vec::from_iter(texts.split(' ').map(|text| token.with_text(text)));
        match after {
            _ if is_one_of(&token.text, ATTRIBUTES) => rest = past_group(),
            _ if is_qualifier(token, out.last(), after, &is_type) => {}
            // A macro that is meant to do nothing.
            _ if starts("( void ) ;") && !ends_value && !before(0, ")") => rest = &after[2..],
            // The grammar does not know `new bool *[count]`.
            _ if starts("* [") && (0..4).any(|count| before(count, "new")) => {}
            // Nor a default argument of `{}`, which for a container is an empty list.
            _ if starts("= { } )") && before(1, ">") => out.extend(spell("= ( int [ ] )")),
            // An undefined macro on a line of its own, which brings its own semicolon.
            [next, ..]
                if stands_alone(token, out.last(), next)
                    && depth > 0
                    && !is_type(token)
                    && (next.is("}")
                        || is_capitals(next)
                        || after.get(1).is_some_and(|it| it.is("("))) =>
            {
                out.extend([token.clone(), token.with_text(";")]);
            }
            _ if time_literal(&token.text).is_some() => {
                out.extend(spell(&time_literal(&token.text).unwrap_or_default()))
            }
            // `"%" PRIu32`
            _ if token.text.starts_with("PRI")
                && out.last().is_some_and(|it| it.text.starts_with('"')) => {}
            // The grammar takes no type as an argument: `va_arg(list, int)`.
            [_, list, comma, ..] if token.is("va_arg") && comma.is(",") => {
                out.extend([token, &after[0], list].map(Token::clone));
                out.push(token.with_text(")"));
                rest = past_group();
            }
            _ if token.text.trim_matches('_').replace('_', "") == "containerof" => {
                out.extend(spell("container_of ( )"));
                rest = past_group();
            }
            // `(x) & 1` would be read as a cast of `&1`.
            [name, close, next, ..]
                if token.is("(")
                    && name.is_name()
                    && close.is(")")
                    && !ends_value
                    && !is_type(name)
                    && is_one_of(&next.text, "- + & * && ++ --") =>
            {
                out.push(name.clone());
                rest = &after[2..];
            }
            _ => out.push(token.clone()),
        }
        if token.at.file > 0 && token.is(";") {
            drop_prototype(&mut out);
        }
    }
    if out.len() > limits::TOKENS {
        let what = format!("the code has over {} tokens", limits::TOKENS);
        return Err(limits::exceeded(0, &what));
    }
    Ok(out)
}

/// C++'s `120ms` as a call to `std::chrono`.
fn time_literal(text: &str) -> Option<String> {
    let (amount, unit) = text.split_at(text.find(char::is_alphabetic)?);
    let (_, prefix) = [("ms", "milli"), ("us", "micro"), ("s", "")]
        .into_iter()
        .find(|it| it.0 == unit)?;
    let amount: u32 = amount.parse().ok()?;
    Some(format!("{prefix}seconds ( {amount} )"))
}

fn is_capitals(token: &Token) -> bool {
    token.is_name() && token.text.len() > 2 && meaning::is_capitals(&token.text)
}

/// Whether a name in capitals follows a whole statement and ends its line.
fn stands_alone(token: &Token, before: Option<&Token>, next: &Token) -> bool {
    is_capitals(token) && before.is_some_and(|it| it.is(";")) && next.at.line != token.at.line
}

/// Whether it only says where a thing is kept, as `PROGMEM`, `DRAM_ATTR` and the 8051's `code` do.
fn is_qualifier(
    token: &Token,
    before: Option<&Token>,
    after: &[Token],
    is_type: &dyn Fn(&Token) -> bool,
) -> bool {
    if !token.is_name() || is_type(token) {
        return false;
    }

    let (next, second) = (after.first(), after.get(1));
    let before_type = next.is_some_and(|it| is_type(it) && it.at.line == token.at.line);
    let before_name = before.is_some_and(|it| is_type(it) && !it.is("const") && !it.is("static"))
        && next.is_some_and(Token::is_name)
        && second.is_some_and(|it| is_one_of(&it.text, "[ ( ="));
    let after_array = before.is_some_and(|it| it.is("]")) && next.is_some_and(|it| it.is("="));
    is_one_of(&token.text, QUALIFIERS)
        || token.text.ends_with("_ATTR") && next.is_some_and(Token::is_name)
        || (is_capitals(token) || is_one_of(&token.text, "code xdata idata"))
            && (before_type || before_name || after_array)
}

/// The names that `typedef` and `using` declare.
fn type_names(tokens: &[Token]) -> HashSet<Name> {
    let (mut names, mut typedefs, mut depth) = (HashSet::new(), Vec::new(), 0);
    for pair in tokens.windows(2) {
        match &*pair[0].text {
            "typedef" => typedefs.push(depth),
            "using" => drop(names.insert(pair[1].text.clone())),
            "{" => depth += 1,
            "}" => depth -= 1,
            _ => {}
        }
        if pair[1].is(";") && typedefs.last() == Some(&depth) {
            typedefs.pop();
            names.insert(pair[0].text.clone());
        }
    }
    names
}

/// Most of a library's headers are prototypes that say nothing of use, and parsing them takes long.
fn drop_prototype(out: &mut Vec<Token>) {
    let body = &out[..out.len().saturating_sub(1)];
    let mut statements = body.rsplit(|it| matches!(&*it.text, ";" | "{" | "}"));
    let statement = statements.next().unwrap_or_default();
    let start = body.len() - statement.len();
    let Some(open @ 2..) = statement.iter().position(|it| it.is("(")) else {
        return;
    };
    let is_head = |it: &Token| {
        it.is("*") || it.is_name() && !is_one_of(&it.text, "typedef return else do virtual new")
    };
    if statement[..open].iter().all(is_head)
        && statement.last().is_some_and(|it| it.is(")"))
        && statement[open..]
            .windows(2)
            .any(|it| it[0].is_name() && it[1].is_name() || it[0].is("*") || it[0].is("void"))
        && !statement.iter().any(|it| it.is("="))
        && !Meaning::of(&statement[open - 1].text).sends()
        && !statement[open - 1].text.ends_with("Init")
        && !statement[open - 1].is("begin")
    {
        out.truncate(start);
    }
}

/// A paste that ends early must not pass for a whole sequence.
fn check_brackets(tokens: &[Token]) -> Result {
    let mut open = Vec::new();
    for token in tokens.iter().filter(|it| it.at.file == 0) {
        match &*token.text {
            "(" | "[" | "{" => open.push(token),
            ")" | "]" | "}" => drop(open.pop()),
            _ => {}
        }
        if open.len() > limits::DEPTH {
            return Err(limits::exceeded(token.at.line, "brackets nest too deeply"));
        }
    }
    open.first().map_or(Ok(()), |token| {
        let bracket = &token.text;
        let message = format!("the code is cut short: this `{bracket}` is never closed");
        Err(Error::on_line(token.at.line.into(), message))
    })
}
