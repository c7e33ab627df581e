//! Recognises a format by content, and a programming language by the file's extension if it has one.

use std::{io::Read, path::Path};

use super::{capture, dbi, esphome, listing, options::Format, text, yaml::Yaml};
use crate::Error;

/// Bytes looked at to tell a capture from a listing.
pub(super) const HEAD_BYTES: u64 = 64 << 10;

/// Whether a `.yaml` file is for the spec loader. `given` is the format that the user named.
pub fn is_spec(file: impl Read, given: Option<Format>) -> bool {
    let head = text::read_at_most(file, esphome::MAX_BYTES as u64).unwrap_or_default();
    let text = text::decode(&head);
    let yaml = Yaml::parse(&text);
    let has = |key| yaml.get(0, key).is_some();
    if has("panel") || has("chip") {
        return true;
    }
    let lists_displays = yaml
        .get(0, "display")
        .and_then(|node| yaml.list(node))
        .is_some();
    given.is_none() && !has("esphome") && !lists_displays && !esphome::has_sequence(&text)
}

/// The format, if the first bytes show a binary file or a capture.
pub(super) fn from_head(head: &[u8], path: Option<&Path>) -> Result<Option<Format>, Error> {
    if head.starts_with(b"PK") && head.get(2).is_none_or(|byte| *byte < b'\t') {
        return Ok(Some(Format::Session));
    }
    if head.starts_with(&dbi::MAGIC[..8]) && head.get(8).is_none_or(|byte| *byte == 0) {
        return Ok(Some(Format::DbiBinary));
    }
    let text = text::decode(head);
    if text.contains('\0') {
        return Err(Error::new(
            "a binary file of an unknown kind; the binary formats are sigrok .sr and panel-mipi-dbi",
        ));
    }
    // sigrok-cli writes a META line before some of its exports.
    let mut lines = text.lines().map(str::trim);
    Ok(
        match lines.find(|line| !line.is_empty() && !line.starts_with("META ")) {
            None if (head.len() as u64) < HEAD_BYTES => {
                return Err(Error::new("the file is empty"));
            }
            _ if by_extension(path).is_some() => None,
            Some(first) if first.starts_with('$') => Some(Format::Vcd),
            _ => capture::looks_like_csv(&text).then_some(Format::Csv),
        },
    )
}

/// The format of a text that is no capture.
pub(super) fn from_text(text: &str, path: Option<&Path>) -> Format {
    let (code, _) = text::without_comments(text);
    match by_extension(path) {
        Some(Format::C) => {}
        Some(format) => return format,
        None if esphome::has_sequence(text) && !code.contains("def ") => return Format::Esphome,
        None if text
            .split_whitespace()
            .collect::<String>()
            .contains("init=<") =>
        {
            return Format::DeviceTree;
        }
        None => {}
    }
    let mut format = Format::Listing;
    for line in code.lines().map(str::trim) {
        let first = line
            .split([' ', '\t', ',', ':', ';'])
            .next()
            .unwrap_or_default();
        let fits_listing = first.is_empty()
            || listing::byte(first).is_some()
            || first.to_ascii_lowercase().starts_with("delay") && !line.contains("); ");
        if first.eq_ignore_ascii_case("command") {
            format = Format::DbiText;
        } else if !fits_listing
            && ["(", "] =", "]=", "= {", "={", "= b", "= [", "= &"]
                .iter()
                .any(|mark| line.contains(mark))
        {
            return by_extension(path).unwrap_or_else(|| language(&code));
        }
    }
    format
}

fn by_extension(path: Option<&Path>) -> Option<Format> {
    Some(match &*path?.extension()?.to_str()?.to_ascii_lowercase() {
        "c" | "h" | "cc" | "cpp" | "cxx" | "hh" | "hpp" | "ino" | "inl" | "pde" => Format::C,
        "py" => Format::Python,
        "rs" => Format::Rust,
        "go" => Format::Go,
        "yaml" | "yml" => Format::Esphome,
        "dts" | "dtsi" | "dtso" => Format::DeviceTree,
        _ => return None,
    })
}

/// The language of `code`, which has no comments.
fn language(code: &str) -> Format {
    let lines = || code.lines().map(str::trim);
    let starts = |words: &[&str]| lines().any(|line| words.iter().any(|it| line.starts_with(it)));
    let has = |marks: &[&str]| marks.iter().any(|it| code.contains(it));
    let ends_statements = lines().any(|line| line.ends_with(';'));
    match () {
        () if starts(&["def ", "from "]) && !has(&["{\n", ");\n"]) => Format::Python,
        () if starts(&["package ", "func "]) || has(&["[]byte", "[]uint8", " := "]) => Format::Go,
        () if starts(&["fn ", "pub ", "impl", "let ", "async fn "])
            || has(&["&[", ")?;", ": [u8", ".await"]) =>
        {
            Format::Rust
        }
        () if starts(&["def ", "import "])
            || !ends_statements && (!code.contains('{') || has(&["b'", "b\""])) =>
        {
            Format::Python
        }
        () => Format::C,
    }
}
