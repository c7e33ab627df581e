//! Recognises a format by content, and a programming language by the file's extension if it has one.

use std::{io::Read, path::Path};

use super::{capture, dbi, esphome, listing, log, options::Format, text, yaml::Yaml};
use crate::{Error, Result};

/// Bytes looked at to tell a capture from a listing.
pub(super) const HEAD_BYTES: u64 = 64 << 10;

const CODE_MARKS: [&str; 8] = ["(", "] =", "]=", "= {", "={", "= b", "= [", "= &"];

/// Whether a `.yaml` file is for the spec loader. `given` is the format that the user named.
pub fn is_spec(file: impl Read, given: Option<Format>) -> bool {
    let head = text::read_at_most(file, esphome::MAX_BYTES as u64).unwrap_or_default();
    let text = text::decode(&head);
    let yaml = Yaml::parse(&text);
    let has = |key| yaml.get(0, key).is_some();
    if has("panel") || has("chip") {
        return true;
    }
    let display = yaml.get(0, "display");
    let lists_displays = display.is_some_and(|node| yaml.list(node).is_some());
    given.is_none() && !has("esphome") && !lists_displays && !esphome::has_sequence(&text)
}

/// The format, if the first bytes show a binary file or a capture.
pub(super) fn from_head(head: &[u8], path: Option<&Path>) -> Result<Option<Format>> {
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
    let first = lines.find(|line| !line.is_empty() && !line.starts_with("META "));
    Ok(match first {
        None if (head.len() as u64) < HEAD_BYTES => return Err(Error::new("the file is empty")),
        _ if by_extension(path).is_some() => None,
        _ if log::is_fbtft(&text) || log::is_tagged(&text) => None,
        Some(first) if first.starts_with('$') => Some(Format::Vcd),
        _ => capture::looks_like_csv(&text).then_some(Format::Csv),
    })
}

/// The format of a text that is no capture.
pub(super) fn from_text(text: &str, path: Option<&Path>) -> Format {
    let (code, _) = text::without_comments(text);
    match by_extension(path) {
        Some(Format::C) => {}
        Some(format) => return format,
        None if esphome::has_sequence(text) && !code.contains("def ") => return Format::Esphome,
        None if String::from_iter(text.split_whitespace()).contains("init=<") => {
            return Format::DeviceTree;
        }
        None if log::is_fbtft(text) => return Format::Fbtft,
        None if log::is_tagged(text) => return Format::Log,
        None => {}
    }
    let mut format = Format::Listing;
    for line in code.lines().map(str::trim) {
        let first = line.split([' ', '\t', ',', ':', ';']).next();
        let first = first.unwrap_or_default();
        let fits_listing = first.is_empty()
            || listing::byte(first).is_some()
            || first.to_ascii_lowercase().starts_with("delay") && !line.contains("); ");
        if first.eq_ignore_ascii_case("command") {
            format = Format::DbiText;
        } else if !fits_listing && CODE_MARKS.iter().any(|mark| line.contains(mark)) {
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
    let is_python = starts(&["def ", "from "]) && !has(&["{\n", ");\n"]);
    let is_go = starts(&["package ", "func "]) || has(&["[]byte", "[]uint8", " := "]);
    let is_rust = starts(&["fn ", "pub ", "impl", "let ", "async fn "])
        || has(&["&[", ")?;", ": [u8", ".await"]);
    let is_script = !ends_statements && (!code.contains('{') || has(&["b'", "b\""]));
    let signs = [
        (Format::Python, is_python),
        (Format::Go, is_go),
        (Format::Rust, is_rust),
        (Format::Python, starts(&["def ", "import "]) || is_script),
    ];
    let first = signs.into_iter().find(|(_, fits)| *fits);
    first.map_or(Format::C, |(format, _)| format)
}
