//! A file's bytes as text, and its text in messages.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::Problem;

/// The text, with `\n` for every line end. An assumption about its encoding goes into `notes`.
pub(crate) fn decode(bytes: &[u8], notes: &mut Vec<Problem>) -> Result<String, Problem> {
    let encoding = match (Encoding::for_bom(bytes), bytes) {
        (Some((encoding, _)), _) => encoding,
        (None, [1..=0x7F, 0, ..]) => UTF_16LE,
        (None, [0, 1..=0x7F, ..]) => UTF_16BE,
        (None, _) if str::from_utf8(bytes).is_ok() => UTF_8,
        (None, _) => WINDOWS_1252,
    };
    let (text, is_broken) = encoding.decode_with_bom_removal(bytes);
    if is_broken || text.contains('\0') || text.starts_with("%PDF") {
        let message = "this is not a text file; save the table as CSV, TSV or Markdown";
        return Err(Problem::of_file(message));
    }
    if encoding == WINDOWS_1252 {
        notes.push(Problem::of_file(
            "it is not Unicode, so it was read as Windows-1252",
        ));
    }
    Ok(text.replace("\r\n", "\n").replace('\r', "\n"))
}

/// Finds the line of a byte.
pub(crate) struct Lines(Vec<usize>);

impl Lines {
    pub(crate) fn of(text: &str) -> Self {
        Self(text.match_indices('\n').map(|(at, _)| at).collect())
    }

    pub(crate) fn at(&self, offset: usize) -> usize {
        self.0.partition_point(|&end| end < offset) + 1
    }
}

/// Whether YAML or a terminal would take it for something other than a character.
pub(crate) fn is_special(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
        || matches!(character, '\u{FEFF}' | '\u{FFFE}' | '\u{FFFF}')
}

/// `text` on one line, as a comment or a terminal can show it.
pub(crate) fn one_line(text: &str) -> String {
    let words = text.split(|character: char| character.is_whitespace() || is_special(character));
    let words: Vec<_> = words.filter(|word| !word.is_empty()).collect();
    words.join(" ")
}

/// The start of `text`, in backticks.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 70;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("`{}...`", &text[..end]),
        None => format!("`{text}`"),
    }
}
