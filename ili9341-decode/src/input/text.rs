//! Encodings, line ends and quoting: the one place where bytes become text.

use std::io::Read;

use encoding_rs::{UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use encoding_rs_io::DecodeReaderBytesBuilder;

use crate::{Error, Result};

/// The encoding that a file's first bytes show, if any.
#[derive(Clone, Copy)]
pub(super) struct Encoding(Option<&'static encoding_rs::Encoding>);

impl Encoding {
    pub(super) fn of(head: &[u8]) -> Self {
        let marked = encoding_rs::Encoding::for_bom(head).map(|(encoding, _)| encoding);
        Self(marked.or(match head {
            [1..=127, 0, 1..=255, 0, ..] => Some(UTF_16LE),
            [0, 1..=127, 0, 1..=255, ..] => Some(UTF_16BE),
            _ => None,
        }))
    }

    /// Streams `source` without its byte-order mark, and with UTF-16 turned into UTF-8.
    pub(super) fn reader(self, source: impl Read) -> impl Read {
        DecodeReaderBytesBuilder::new()
            .encoding(self.0.filter(|encoding| *encoding != UTF_8))
            .utf8_passthru(true)
            .strip_bom(true)
            .build(source)
    }
}

/// The text of a whole file, with `\n` line ends and without invisible marks.
///
/// Only comments can hold more than ASCII, so which legacy code page it is changes no result.
pub(super) fn decode(bytes: &[u8]) -> String {
    let unmarked = || match str::from_utf8(bytes) {
        Err(error) if error.error_len().is_some() => WINDOWS_1252,
        _ => UTF_8,
    };
    let (text, ..) = Encoding::of(bytes).0.unwrap_or_else(unmarked).decode(bytes);
    text.replace("\r\r\n", "\n")
        .replace("\r\n", "\n")
        .replace('\r', "\n")
        .replace(['\u{FEFF}', '\u{200B}', '\u{1A}'], "")
}

/// `text` with all its lines, but without `#`, `//` and `/* */` comments.
///
/// The second result is the line of a `/*` that is never closed.
pub(super) fn without_comments(text: &str) -> (String, Option<u64>) {
    let mut kept = String::with_capacity(text.len());
    let mut rest = text;
    while let Some(start) = rest.find(['#', '/']) {
        kept.push_str(&rest[..start]);
        rest = &rest[start..];
        if rest.starts_with('#') || rest.starts_with("//") {
            rest = &rest[rest.find('\n').unwrap_or(rest.len())..];
        } else if let Some(comment) = rest.strip_prefix("/*") {
            let Some((comment, after)) = comment.split_once("*/") else {
                let line = kept.matches('\n').count() as u64 + 1;
                return (kept, Some(line));
            };
            kept.push(' ');
            kept.extend(comment.matches('\n'));
            rest = after;
        } else {
            kept.push('/');
            rest = &rest[1..];
        }
    }
    kept.push_str(rest);
    (kept, None)
}

/// Input text for a message: short, in backticks, and unable to steer a terminal.
pub(crate) fn quote(text: &str) -> String {
    const LONGEST: usize = 60;
    let mut quoted = String::from('`');
    for (index, character) in text.trim().chars().enumerate() {
        match character {
            _ if index == LONGEST => {
                quoted.push_str("...");
                break;
            }
            '\t' | '\n' => quoted.push(' '),
            '\'' | '"' | '\\' => quoted.push(character),
            _ => quoted.extend(character.escape_debug()),
        }
    }
    quoted + "`"
}

pub(super) fn read_at_most(source: impl Read, limit: u64) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    let outcome = source.take(limit).read_to_end(&mut bytes);
    outcome.map(|_| bytes).map_err(Error::unreadable)
}
