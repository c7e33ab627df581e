//! Hex listings: a line holds an opcode and its parameters, or a delay. A reply follows `<`.

use std::time::Duration;

use ili9341_spec::model::{Chip, Link};

use super::event::{Event, MAX_DELAY, Sink, send};
use super::{qspi, text};
use crate::{Error, Place, Result, controls};

pub(super) fn read(text: &str, chip: &Chip, sink: &mut Sink<'_>) -> Result {
    let (mut all_padded, mut has_command) = (true, false);
    let last_line = text.split('\n').count() as u64;
    for_each_line(text, |number, line| {
        let line = without_semicolon(line).map_err(|cause| Error::on_line(number, cause))?;
        let (request, reply) = line.split_once('<').unwrap_or((line, ""));
        let sent = words(request).count();
        let words: Vec<_> = words(request).chain(words(reply)).collect();
        if sent > 0 && words[0].to_ascii_lowercase().starts_with("delay") {
            return delay(number, &line.trim_start_matches(is_separator)[5..], sink);
        }
        let bytes = bytes(&words).map_err(|cause| Error::on_line(number, cause))?;
        for (index, word) in words.iter().enumerate() {
            let padded = digits(word).len() == 2;
            let ends_file = number == last_line && index + 1 == words.len() && text.ends_with(word);
            if !padded && all_padded && ends_file && number > 1 {
                let cause = format!("the file is cut short in the byte {}", text::quote(word));
                return Err(Error::on_line(number, cause));
            }
            all_padded &= padded;
        }
        let (request, reply) = bytes.split_at(sent);
        has_command |= sent > 0;
        let is_qspi =
            |_: &u8| controls::has_link(chip, Link::Qspi) && chip.command_at(request[0]).is_none();
        let opcode = qspi::opcode(request).filter(is_qspi);
        let command = opcode.map(|opcode| [&[opcode], &request[4..]].concat());
        send(
            sink,
            Place::Line(number),
            command.as_deref().unwrap_or(request),
        )?;
        match reply {
            [] => Ok(()),
            _ if has_command => sink(Event::Reply(reply)),
            _ => Err(Error::on_line(number, "a reply comes before any command")),
        }
    })
}

/// Calls `each` for every line without its comments. A final backslash joins the next line.
pub(super) fn for_each_line(text: &str, mut each: impl FnMut(u64, &str) -> Result) -> Result {
    let (code, unclosed) = text::without_comments(text);
    if let Some(line) = unclosed {
        return Err(Error::on_line(line, "this `/*` comment is never closed"));
    }
    let (mut joined, mut start) = (String::new(), None);
    for (number, line) in (1..).zip(code.lines().map(str::trim)) {
        let first = *start.get_or_insert(number);
        joined.push_str(line.strip_suffix('\\').unwrap_or(line));
        if line.ends_with('\\') {
            joined.push(' ');
        } else {
            each(first, &joined)?;
            joined.clear();
            start = None;
        }
    }
    start.map_or(Ok(()), |line| {
        Err(Error::on_line(line, "the file is cut short after a `\\`"))
    })
}

/// Sends the pause that `amount` spells: decimal or `0x` milliseconds, or a number with its unit.
pub(super) fn delay(line: u64, amount: &str, sink: &mut Sink<'_>) -> Result {
    let bare = amount.trim_matches(|c: char| is_separator(c) || "()".contains(c));
    let Some(duration) = duration(&bare.to_lowercase()).filter(|time| *time <= MAX_DELAY) else {
        let (text, most) = (text::quote(&format!("delay{amount}")), MAX_DELAY.as_secs());
        let fix = "write it like `delay 120` (ms) or `delay 10us`";
        let cause = format!("{text} is not a delay of up to {most} s; {fix}");
        return Err(Error::on_line(line, cause));
    };
    sink(Event::Delay(Place::Line(line), duration))
}

fn duration(text: &str) -> Option<Duration> {
    if let Some(hex) = text.strip_prefix("0x") {
        return u64::from_str_radix(hex, 16).ok().map(Duration::from_millis);
    }
    let unit_start = text.find(|c: char| !c.is_ascii_digit() && c != '.');
    let (number, unit) = text.split_at(unit_start.unwrap_or(text.len()));
    let nanos = match unit.trim() {
        "" | "ms" => 1e6,
        "us" | "\u{B5}s" | "\u{3BC}s" => 1e3,
        "s" => 1e9,
        _ => return None,
    };
    let nanos = number.parse::<f64>().ok()? * nanos;
    Some(Duration::from_nanos(nanos.round() as u64))
}

pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    line.split(is_separator).filter(|word| !word.is_empty())
}

fn is_separator(character: char) -> bool {
    character.is_whitespace() || ",:{}".contains(character)
}

/// A semicolon starts a comment, unless it may as well be parting bytes.
fn without_semicolon(line: &str) -> Result<&str, String> {
    let Some((code, comment)) = line.split_once(';') else {
        return Ok(line);
    };
    let mut words = comment.split(';').flat_map(words);
    let reads_as_code = match words.next() {
        Some(first) if first.eq_ignore_ascii_case("delay") => {
            words.next().is_some_and(|word| duration(word).is_some()) && words.next().is_none()
        }
        Some(first) => byte(first).is_some() && words.all(|word| byte(word).is_some()),
        None => false,
    };
    if reads_as_code && !code.is_empty() {
        return Err(format!(
            "{} after `;` may be a comment, parameters or another command; use `#`, spaces or a new line",
            text::quote(comment)
        ));
    }
    Ok(code)
}

pub(super) fn bytes(words: &[&str]) -> Result<Vec<u8>, String> {
    let is_marked = |word: &str| digits(word).len() != word.len();
    let has_prefix = |word: &&str| word.starts_with("0x") || word.starts_with("0X");
    let c_style = words.iter().any(has_prefix);
    let each = words.iter().map(|word| match byte(word) {
        // In `0xE0, 15, 0x0F` the bare number is a decimal count, not a parameter.
        Some(_) if c_style && !is_marked(word) => Err(format!(
            "{} has no `0x` but its neighbours do, so it may be decimal or a count; \
             give every byte a `0x`, or paste a C table with its declaration",
            text::quote(word)
        )),
        Some(byte) => Ok(byte),
        None => Err(format!(
            "{} is not a hex byte; a line of a listing is like `C5 3E 28`, `delay 120` or `# comment`",
            text::quote(word)
        )),
    });
    each.collect()
}

/// The value of `2A`, `0x2A` or `2Ah`.
pub(super) fn byte(word: &str) -> Option<u8> {
    let digits = digits(word);
    let valid = digits.len() <= 2 && digits.bytes().all(|digit| digit.is_ascii_hexdigit());
    u8::from_str_radix(digits, 16).ok().filter(|_| valid)
}

fn digits(word: &str) -> &str {
    (word.strip_prefix("0x"))
        .or_else(|| word.strip_prefix("0X"))
        .or_else(|| word.strip_suffix(['h', 'H']))
        .unwrap_or(word)
}
