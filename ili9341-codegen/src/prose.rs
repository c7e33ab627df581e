//! Puts plain text into Markdown so that it stays plain text.

use std::fmt::Write;

use ili9341_spec::model::Docs;

/// Columns of a paragraph, which leaves room for an indented `///`.
const WIDTH: usize = 90;

/// `text` on one line, with everything that Markdown could take for markup escaped.
pub(crate) fn inline(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len() + 8);
    for word in text.split_whitespace() {
        if !escaped.is_empty() {
            escaped.push(' ');
        }
        push_word(&mut escaped, word);
    }
    escaped
}

fn push_word(out: &mut String, word: &str) {
    for (at, character) in word.char_indices() {
        let after = &word[at + character.len_utf8()..];
        let is_markup = match character {
            '\\' | '`' | '*' | '[' | ']' | '<' | '>' | '&' | '|' | '~' | '#' | '$' => true,
            '_' => {
                !(word[..at].ends_with(char::is_alphanumeric)
                    && after.starts_with(char::is_alphanumeric))
            }
            // Rustdoc warns of a bare URL.
            ':' => after.starts_with("//"),
            _ => false,
        };
        if is_markup {
            out.push('\\');
        }
        if is_invisible(character) {
            let _ = write!(out, "&#x{:X};", u32::from(character));
        } else {
            out.push(character);
        }
    }
}

/// Whether compilers refuse `character` in a comment: control and text-direction codes.
pub(crate) fn is_invisible(character: char) -> bool {
    character.is_control() || matches!(character, '\u{202A}'..='\u{202E}' | '\u{2066}'..='\u{2069}')
}

/// Breaks `text` into lines at spaces.
pub(crate) fn lines(text: &str) -> Vec<String> {
    let mut lines: Vec<String> = Vec::new();
    for word in text.split_whitespace() {
        match lines.last_mut() {
            Some(line) if line.len() + word.len() < WIDTH => {
                line.push(' ');
                line.push_str(word);
            }
            _ => lines.push(word.to_owned()),
        }
    }
    lines
}

/// Breaks a line of Markdown into a paragraph in which no line starts a list or heading.
pub(crate) fn paragraph(markdown: &str) -> String {
    let mut lines = lines(markdown);
    for line in &mut lines {
        let digits = line.bytes().take_while(u8::is_ascii_digit).count();
        let opens_block = match line.as_bytes()[digits..] {
            [b'-' | b'+' | b'=' | b':', ..] => digits == 0,
            [b'.' | b')'] | [b'.' | b')', b' ', ..] => digits > 0,
            _ => false,
        };
        if opens_block {
            line.insert(digits, '\\');
        }
    }
    lines.join("\n")
}

/// The paragraphs of a plain text, which blank lines separate, as Markdown.
pub(crate) fn paragraphs(text: &str) -> Vec<String> {
    let lines: Vec<&str> = text.lines().collect();
    lines
        .split(|line| line.trim().is_empty())
        .filter(|lines| !lines.is_empty())
        .map(|lines| paragraph(&inline(&lines.join(" "))))
        .collect()
}

/// An item's `note`, `unverified` and `source` texts, each as one line of Markdown.
pub(crate) fn remarks(docs: &Docs) -> Vec<String> {
    let notes = docs.notes.iter().map(|note| ("Note:", note));
    let doubts = docs.unverified.iter().map(|text| ("**Unverified:**", text));
    let source = docs.source.iter().map(|source| ("Source:", source));
    (notes.chain(doubts).chain(source))
        .map(|(label, text)| format!("{label} {}", inline(text)))
        .collect()
}
