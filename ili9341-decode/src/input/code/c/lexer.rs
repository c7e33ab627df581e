//! C's preprocessing tokens.

use crate::input::code::ir::{At, Name};
use crate::input::code::limits;
use crate::{Error, Result};

const PUNCTUATION: [&str; 24] = [
    "<<=", ">>=", "...", "##", "::", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&",
    "||", "+=", "-=", "*=", "/=", "%=", "&=", "|=", "^=",
];

#[derive(Clone, Debug)]
pub(crate) struct Token {
    pub(crate) text: Name,
    pub(crate) at: At,
    /// The macro without parameters that it came from: the outermost, or the one that names a pin.
    pub(crate) origin: Option<Name>,
    pub(crate) starts_line: bool,
    pub(crate) after_space: bool,
    /// It names the macro that it came from, so it is never expanded again.
    pub(crate) is_final: bool,
}

impl Token {
    pub(crate) fn is(&self, text: &str) -> bool {
        &*self.text == text
    }

    pub(crate) fn is_name(&self) -> bool {
        self.text
            .starts_with(|c: char| c.is_ascii_alphabetic() || c == '_')
    }

    pub(crate) fn with_text(&self, text: &str) -> Self {
        let mut token = self.clone();
        token.text = text.into();
        token
    }
}

pub(crate) fn tokens(text: &str, file: u16) -> Result<Vec<Token>> {
    let (mut found, mut rest) = (Vec::new(), text);
    let (mut line, mut starts_line, mut after_space) = (1, true, false);
    while let Some(first) = rest.chars().next() {
        let mut is_token = false;
        let length = match first {
            '\\' if rest[1..].trim_start_matches([' ', '\t']).starts_with('\n') => {
                line_end(rest) + 1
            }
            _ if first.is_whitespace() => {
                starts_line |= first == '\n';
                first.len_utf8()
            }
            '/' if rest.starts_with("//") => comment_end(rest),
            '/' if rest.starts_with("/*") => match rest[2..].find("*/") {
                Some(end) => end + 4,
                None if file > 0 => rest.len(),
                None => {
                    let cause = "this `/*` comment is never closed";
                    return Err(Error::on_line(line.into(), cause));
                }
            },
            _ => {
                is_token = true;
                token_length(rest, first)
            }
        };
        let (text, after) = rest.split_at(length);
        if is_token {
            if found.len() > limits::EXPANDED_TOKENS / 2 {
                return Err(limits::exceeded(0, "a file has over a million tokens"));
            }
            let column = found.len() as u16;
            found.push(Token {
                text: text.into(),
                at: At { file, column, line },
                origin: None,
                starts_line: std::mem::take(&mut starts_line),
                after_space,
                is_final: false,
            });
        }
        after_space = !is_token;
        line += text.bytes().filter(|byte| *byte == b'\n').count() as u32;
        rest = after;
    }
    Ok(found)
}

fn line_end(text: &str) -> usize {
    text.find('\n').unwrap_or(text.len())
}

/// A backslash at its end carries a `//` comment on to the next line.
fn comment_end(text: &str) -> usize {
    let mut end = line_end(text);
    while end < text.len() && text[..end].ends_with('\\') {
        end += 1 + line_end(&text[end + 1..]);
    }
    end
}

fn token_length(text: &str, first: char) -> usize {
    let bytes = text.as_bytes();
    let is_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
    let until = |goes_on: &dyn Fn(usize) -> bool| (1..bytes.len()).find(|it| !goes_on(*it));
    let length = match first {
        '"' | '\'' => {
            let mut index = 1;
            while index < bytes.len() && ![bytes[0], b'\n'].contains(&bytes[index]) {
                index += if bytes[index] == b'\\' { 2 } else { 1 };
            }
            // An apostrophe in the prose of an `#error` has no partner.
            let is_closed = bytes.get(index) == bytes.first();
            Some(if is_closed { index + 1 } else { 1 })
        }
        '0'..='9' | '.' if first != '.' || bytes.get(1).is_some_and(u8::is_ascii_digit) => {
            until(&|it| {
                let is_exponent = b"+-".contains(&bytes[it])
                    && bytes[it - 1].eq_ignore_ascii_case(&b'e')
                    && !bytes[1].eq_ignore_ascii_case(&b'x');
                is_word(bytes[it]) || b".'".contains(&bytes[it]) || is_exponent
            })
        }
        _ if is_word(bytes[0]) => until(&|it| is_word(bytes[it])),
        _ => {
            let long = PUNCTUATION.iter().find(|it| text.starts_with(**it));
            Some(long.map_or(first.len_utf8(), |it| it.len()))
        }
    };
    length.unwrap_or(bytes.len())
}

/// The index of the bracket that closes the one at the start of `tokens`.
pub(crate) fn closing(tokens: &[Token]) -> Option<usize> {
    let mut depth = 0;
    tokens.iter().position(|token| {
        match &*token.text {
            "(" | "[" | "{" => depth += 1,
            ")" | "]" | "}" => depth -= 1,
            _ => {}
        }
        depth <= 0
    })
}
