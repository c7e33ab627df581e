//! Prepares preprocessed tokens for a grammar that knows neither the program's types nor its
//! compiler's extensions.

use std::collections::HashSet;

use super::lexer::{self, Token};
use crate::{
    Error,
    input::code::{
        ir::{Name, Width},
        limits,
        meaning::Meaning,
        program::Language,
        words::is_one_of,
    },
};

const TYPE_WORDS: &str = "void char short int long unsigned signed float double bool const static";
/// Each is followed by parentheses, which go too.
const ATTRIBUTES: &str = "__attribute__ __declspec _Pragma __aligned alignas _Alignas __section";
const QUALIFIERS: &str = "PROGMEM FLASHMEM DMAMEM __flash __code __xdata __init __initconst \
    __initdata __exit __maybe_unused __always_unused __unused __weak __packed __inline __IO __I __O \
    __restrict restrict register __STATIC_INLINE __extension__";

pub(super) fn tidy(tokens: &[Token]) -> Result<Vec<Token>, Error> {
    check_brackets(tokens)?;
    let types = type_names(tokens);
    let is_type = |it: &Token| {
        it.is_name()
            && (is_one_of(&it.text, TYPE_WORDS)
                || it.text.ends_with("_t")
                || types.contains(&it.text)
                || Width::named(&it.text).is_some()
                    && it.text.contains(|c: char| c.is_ascii_digit()))
    };
    let (mut out, mut rest, mut depth) = (Vec::<Token>::new(), tokens, 0);
    while let Some((token, after)) = rest.split_first() {
        rest = after;
        depth += i32::from(token.is("{")) - i32::from(token.is("}"));
        let group = || {
            lexer::closing(after)
                .filter(|_| after[0].is("("))
                .map(|end| after.split_at(end + 1))
        };
        let ends_value = out.last().is_some_and(|it| {
            it.is_name() && !it.is("return") && !it.is("case")
                || it.is("]")
                || it.is(">") && !it.after_space
        });
        match after {
            _ if is_one_of(&token.text, ATTRIBUTES) => rest = group().map_or(rest, |it| it.1),
            _ if is_qualifier(token, out.last(), after, &is_type) => {}
            // A macro that is meant to do nothing.
            [void, close, end, ..]
                if token.is("(")
                    && void.is("void")
                    && close.is(")")
                    && end.is(";")
                    && !ends_value
                    && !out.last().is_some_and(|it| it.is(")")) =>
            {
                rest = &after[2..]
            }
            // The grammar does not know `new bool *[count]`.
            [next, ..]
                if token.is("*")
                    && next.is("[")
                    && out.iter().rev().take(4).any(|it| it.is("new")) => {}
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
                let parts = time_literal(&token.text)
                    .into_iter()
                    .flat_map(|(amount, unit)| [unit, "(", amount, ")"]);
                out.extend(parts.map(|it| token.with_text(it)));
            }
            // Nor a default argument of `{}`, which for a container is an empty list.
            [open, close, end, ..]
                if token.is("=")
                    && open.is("{")
                    && close.is("}")
                    && end.is(")")
                    && out.iter().nth_back(1).is_some_and(|it| it.is(">")) =>
            {
                out.extend(["=", "(", "int", "[", "]", ")"].map(|it| token.with_text(it)));
            }
            // `"%" PRIu32`
            _ if token.text.starts_with("PRI")
                && out.last().is_some_and(|it| it.text.starts_with('"')) => {}
            // The grammar takes no type as an argument: `va_arg(list, int)`.
            [_, list, comma, ..] if token.is("va_arg") && comma.is(",") => {
                out.extend([token, &after[0], list].map(Token::clone));
                out.push(token.with_text(")"));
                rest = group().map_or(rest, |it| it.1);
            }
            _ if token.text.trim_matches('_').replace('_', "") == "containerof" => {
                out.extend([token.clone(), token.with_text("("), token.with_text(")")]);
                rest = group().map_or(rest, |it| it.1);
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
        return Err(limits::exceeded(
            0,
            &format!("the code has over {} tokens", limits::TOKENS),
        ));
    }
    Ok(out)
}

/// The amount in C++'s `120ms`, and the name of its unit in `std::chrono`.
fn time_literal(text: &str) -> Option<(&str, &'static str)> {
    let units = [
        ("ms", "milliseconds"),
        ("us", "microseconds"),
        ("s", "seconds"),
    ];
    units.into_iter().find_map(|(suffix, unit)| {
        let amount = text
            .strip_suffix(suffix)
            .filter(|it| it.parse::<u32>().is_ok())?;
        Some((amount, unit))
    })
}

fn is_capitals(token: &Token) -> bool {
    token.is_name()
        && token.text.len() > 2
        && !token.text.contains(|c: char| c.is_ascii_lowercase())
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
    let start = body
        .iter()
        .rposition(|it| matches!(&*it.text, ";" | "{" | "}"))
        .map_or(0, |it| it + 1);
    let statement = &body[start..];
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
        && !Meaning::of(&statement[open - 1].text, "", Language::C).sends()
        && !statement[open - 1].text.ends_with("Init")
        && !statement[open - 1].is("begin")
    {
        out.truncate(start);
    }
}

/// A paste that ends early must not pass for a whole sequence.
fn check_brackets(tokens: &[Token]) -> Result<(), Error> {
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
        let message = format!(
            "the code is cut short: this `{}` is never closed",
            token.text
        );
        Err(Error::on_line(token.at.line.into(), message))
    })
}
