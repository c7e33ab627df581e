//! The value of an `#if` line whose macros have been expanded.

use super::lexer::{self, Token};
use crate::input::code::{limits, syntax};

/// From the loosest to the tightest.
const LEVELS: [&str; 10] = [
    "||",
    "&&",
    "|",
    "^",
    "&",
    "== !=",
    "< <= > >=",
    "<< >>",
    "+ -",
    "* / %",
];

/// `None` if it cannot be told. `name` gives the value of a name that is no macro.
pub(crate) fn value(tokens: &[Token], name: Option<i64>) -> Option<i64> {
    let mut reader = Reader {
        rest: tokens,
        name,
        depth: 0,
    };
    let value = reader.choice();
    value.filter(|_| reader.rest.is_empty())
}

struct Reader<'a> {
    rest: &'a [Token],
    name: Option<i64>,
    depth: usize,
}

impl<'a> Reader<'a> {
    fn take(&mut self, wanted: &str) -> Option<&'a str> {
        let (first, rest) = self.rest.split_first()?;
        wanted.split(' ').any(|it| first.is(it)).then(|| {
            self.rest = rest;
            &*first.text
        })
    }

    fn choice(&mut self) -> Option<i64> {
        let test = self.binary(0);
        if self.take("?").is_none() {
            return test;
        }
        let yes = self.nested(Self::choice);
        self.take(":")?;
        let no = self.nested(Self::choice);
        if test? != 0 { yes } else { no }
    }

    fn nested(&mut self, read: fn(&mut Self) -> Option<i64>) -> Option<i64> {
        self.depth += 1;
        let value = (self.depth < limits::DEPTH).then(|| read(self)).flatten();
        self.depth -= 1;
        value
    }

    fn binary(&mut self, level: usize) -> Option<i64> {
        let Some(operators) = LEVELS.get(level) else {
            return self.nested(Self::operand);
        };
        let mut left = self.binary(level + 1);
        while let Some(operator) = self.take(operators) {
            left = apply(operator, left, self.binary(level + 1));
        }
        left
    }

    fn operand(&mut self) -> Option<i64> {
        let (first, rest) = self.rest.split_first()?;
        self.rest = rest;
        match &*first.text {
            "!" => Some((self.nested(Self::operand)? == 0).into()),
            "~" => Some(!self.nested(Self::operand)?),
            "-" => self.nested(Self::operand)?.checked_neg(),
            "+" => self.nested(Self::operand),
            "(" => {
                let value = self.choice();
                self.take(")").and(value)
            }
            "true" => Some(1),
            "false" => Some(0),
            // A macro with parameters, whose header is not at hand.
            _ if first.is_name() && rest.first().is_some_and(|it| it.is("(")) => {
                self.rest = &rest[lexer::closing(rest)? + 1..];
                None
            }
            _ if first.is_name() => self.name,
            text => Some(syntax::integer(text, true)?.0),
        }
    }
}

fn apply(operator: &str, left: Option<i64>, right: Option<i64>) -> Option<i64> {
    let truths = [left, right].map(|it| it.map(|it| it != 0));
    match operator {
        "||" if truths.contains(&Some(true)) => return Some(1),
        "&&" if truths.contains(&Some(false)) => return Some(0),
        _ => {}
    }
    let (left, right) = (left?, right?);
    Some(match operator {
        "||" => 0,
        "&&" => 1,
        "|" => left | right,
        "^" => left ^ right,
        "&" => left & right,
        "==" => (left == right).into(),
        "!=" => (left != right).into(),
        "<" => (left < right).into(),
        "<=" => (left <= right).into(),
        ">" => (left > right).into(),
        ">=" => (left >= right).into(),
        "<<" => left.checked_shl(right.try_into().ok()?)?,
        ">>" => left.checked_shr(right.try_into().ok()?)?,
        "+" => left.checked_add(right)?,
        "-" => left.checked_sub(right)?,
        "*" => left.checked_mul(right)?,
        "/" => left.checked_div(right)?,
        _ => left.checked_rem(right)?,
    })
}
