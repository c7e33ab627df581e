//! Logs of what a driver sent: tagged bytes such as `C 3A`, and those of Linux's fbtft.

use std::time::Duration;

use ili9341_spec::model::Chip;

use super::event::{Event, MAX_DELAY, Sink};
use super::{listing, text::quote};
use crate::{Error, Finding, Place, Result, controls};

#[derive(Clone, Copy, PartialEq)]
enum Tag {
    Command,
    Data,
    Pause,
    Reset,
}

/// The tag of a line and what follows it. A serial monitor or a logger may put its own words first.
fn tagged(line: &str) -> Option<(Tag, &str)> {
    let line = line.split('#').next()?;
    let ends = ["->", "]", ": "].map(|mark| line.match_indices(mark).map(|(at, it)| at + it.len()));
    let mut starts = std::iter::once(0).chain(ends.into_iter().flatten());
    starts.find_map(|start| split_tag(line[start..].trim()))
}

fn split_tag(line: &str) -> Option<(Tag, &str)> {
    let (word, rest) = line.split_once([' ', '\t', ':', '=', ','])?;
    let tag = match &*word.to_ascii_lowercase() {
        "c" | "cmd" | "command" => Tag::Command,
        "d" | "dat" | "data" => Tag::Data,
        "w" | "p" | "wait" | "pause" | "delay" | "sleep" => Tag::Pause,
        "r" | "rst" | "reset" => Tag::Reset,
        _ => return None,
    };
    // Other messages start like `Data sent`, or ESP-IDF's `W (120)`.
    let rest = rest.trim_start_matches([' ', ':', '=']);
    let value = listing::words(rest).next()?;
    let is_number = value.starts_with(char::is_numeric) || u16::from_str_radix(value, 16).is_ok();
    (is_number || tag == Tag::Reset).then_some((tag, rest))
}

/// `C 3A` may also be a listing's opcode 0Ch, and `command 0x11` is panel-mipi-dbi's.
pub(super) fn is_tagged(text: &str) -> bool {
    let has_bytes = |rest| listing::words(rest).all(|word| listing::byte(word).is_some());
    let has =
        |line, wanted| tagged(line).is_some_and(|(tag, rest)| tag == wanted && has_bytes(rest));
    let is_listing =
        |line| listing::words(line).all(|word| word.len() > 1) && has_bytes(line) && line.len() > 1;
    let is_dbi = text.contains("command") && !text.lines().any(|line| has(line, Tag::Data));
    text.lines().any(|line| has(line, Tag::Command))
        && !is_dbi
        && !text.lines().map(str::trim).any(is_listing)
}

pub(super) fn read_tagged(text: &str, sink: &mut Sink<'_>) -> Result {
    let mut tags = text.lines().filter_map(tagged);
    let is_timed = tags.any(|(tag, _)| tag == Tag::Pause);
    let mut others = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let Some((tag, rest)) = tagged(line) else {
            let ending = line
                .trim_end()
                .rsplit_once(' ')
                .filter(|_| !line.is_ascii());
            if ending.is_some_and(|(it, byte)| it.ends_with(['C', 'D']) && byte.len() <= 2) {
                let cause = "noise runs into what may be a tag; delete the noise or the line";
                return Err(Error::on_line(number, cause));
            }
            others.extend((!line.trim().is_empty() && !line.starts_with('#')).then_some(number));
            continue;
        };
        let (place, mut words) = (Place::Line(number), Vec::from_iter(listing::words(rest)));
        if tag == Tag::Command && words.get(1).is_some_and(|it| ["D", "DATA"].contains(it)) {
            words.remove(1);
        }
        if words.iter().skip(1).any(|word| ["C", "D"].contains(word)) {
            let cause = "`C` or `D` may be a tag or a byte; give each byte two digits";
            return Err(Error::at(place, cause));
        }
        let bytes = || listing::bytes(&words).map_err(|cause| Error::at(place, cause));
        match (tag, &*rest.trim().to_ascii_lowercase()) {
            (Tag::Command, _) => command(sink, place, &bytes()?, is_timed)?,
            (Tag::Data, _) => sink(Event::Data(place, &bytes()?))?,
            (Tag::Pause, _) => listing::delay(number, &format!(" {rest}"), sink)?,
            (Tag::Reset, level @ ("0" | "low" | "1" | "high")) => {
                sink(Event::Reset(place, matches!(level, "0" | "low")))?
            }
            (Tag::Reset, _) => others.push(number),
        }
    }
    if let Some(first) = others.first() {
        let count = others.len();
        let message = format!("lines without a tag are left out, {count} in all");
        let fix = "Nothing, if they are other messages.";
        let note = Finding::note("code-skipped", message, fix);
        sink(Event::Remark(note.at(Place::Line(*first))))?;
    }
    note_untimed(is_timed, sink)
}

fn command(sink: &mut Sink<'_>, place: Place, bytes: &[u8], is_timed: bool) -> Result {
    if !is_timed {
        sink(Event::Untimed)?;
    }
    super::event::send(sink, place, bytes)
}

fn note_untimed(is_timed: bool, sink: &mut Sink<'_>) -> Result {
    let message = "the log has no pauses, so waits are not checked";
    let note = Finding::note("no-time", message, "Log the pauses too.");
    if is_timed {
        return Ok(());
    }
    sink(Event::Remark(note))
}

pub(super) fn is_fbtft(text: &str) -> bool {
    let is_logged = |line: &str| line.contains(": init: write") || registers(line).is_some();
    let mut lines = text.lines().filter(|line| !line.contains(['"', ';']));
    parameter(text).is_some() || lines.any(is_logged)
}

/// The offset of the numbers in `init=-1,0x11,-2,120,-3`.
fn parameter(text: &str) -> Option<usize> {
    let mut starts = text.match_indices("init=").map(|(at, key)| at + key.len());
    let numbers = |at: usize| text[at..].trim_start_matches(['"', '\'', '\\', '\n', ' ']);
    starts.find(|start| numbers(*start).starts_with("-1,"))
}

/// The values in `fbtft_write_reg8_bus8: 2a 00 00 01 3f`.
fn registers(line: &str) -> Option<&str> {
    let (_, values) = line.split_once("fbtft_write_reg")?.1.split_once(": ")?;
    let is_hex = values.chars().all(|c| c.is_ascii_hexdigit() || c == ' ');
    is_hex.then_some(values)
}

pub(super) fn read_fbtft(text: &str, chip: &Chip, sink: &mut Sink<'_>) -> Result {
    let has_registers = text.lines().any(|line| registers(line).is_some());
    if let Some(start) = parameter(text).filter(|_| !has_registers && !text.contains("init: write"))
    {
        let line = text[..start].matches('\n').count() as u64 + 1;
        return read_parameter(&text[start..], line, sink);
    }
    let stamp = |line: &str| {
        Duration::try_from_secs_f64(line.split(['[', ']']).nth(1)?.trim().parse().ok()?).ok()
    };
    // The log of a table has its pauses. Any other has only the kernel's clock.
    let is_table = text.contains("init: write");
    let is_timed = is_table || text.lines().any(|line| stamp(line).is_some());
    let mut last = None;
    for (number, line) in (1..).zip(text.lines()) {
        let (place, after) = (Place::Line(number), |mark| Some(line.split_once(mark)?.1));
        let values = match has_registers {
            true => registers(line),
            false => after("init: write(").or(after("buf[0] =")),
        };
        if let Some(amount) = after("init: mdelay").or(after("init: msleep")) {
            listing::delay(number, amount, sink)?;
        } else if let Some(values) = values {
            let times = stamp(line).zip(std::mem::replace(&mut last, stamp(line)));
            let gap = times.map(|(now, then)| now.saturating_sub(then).min(MAX_DELAY));
            if let Some(gap) = gap.filter(|gap| gap.as_millis() > 0 && !is_table) {
                sink(Event::Delay(place, gap))?;
            }
            command(sink, place, &logged_bytes(place, values, chip)?, is_timed)?;
        } else if let Some(value) =
            after("] =").filter(|_| !has_registers && line.contains(": buf["))
        {
            sink(Event::Data(place, &logged_bytes(place, value, chip)?))?;
        }
    }
    note_untimed(is_timed, sink)
}

/// A driver with 16-bit registers logs words. The opcode is a byte on any chip.
fn logged_bytes(place: Place, values: &str, chip: &Chip) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for word in values.split([' ', ')']).filter(|word| !word.is_empty()) {
        let digits = word.trim_start_matches("0x");
        let is_word = digits.len() == 4 && !bytes.is_empty() && controls::takes_words(chip);
        match u16::from_str_radix(digits, 16).map(u16::to_be_bytes) {
            Ok(pair) if is_word => bytes.extend(pair),
            Ok([0, byte]) => bytes.push(byte),
            _ => return Err(Error::at(place, format!("{} is no byte", quote(word)))),
        }
    }
    Ok(bytes)
}

/// -1 comes before a command, -2 before a pause, and -3 at the end.
fn read_parameter(text: &str, first_line: u64, sink: &mut Sink<'_>) -> Result {
    let mut mark = "";
    for (number, line) in (first_line..).zip(text.lines()) {
        let place = Place::Line(number);
        let words = line.split([',', ' ', '\t', '\\', '"', '\'']);
        for word in words.filter(|word| !word.is_empty()) {
            let hex = word.strip_prefix("0x").or(word.strip_prefix("0X"));
            let byte = hex.map_or(word.parse(), |hex| u8::from_str_radix(hex, 16));
            match (std::mem::take(&mut mark), word, byte) {
                ("", "-3", _) => return Ok(()),
                ("", "-1" | "-2", _) => mark = word,
                ("-2", ..) => listing::delay(number, &format!(" {word}"), sink)?,
                ("-1", _, Ok(opcode)) => sink(Event::Command(place, opcode))?,
                (.., Ok(byte)) => sink(Event::Data(place, &[byte]))?,
                _ => return Err(Error::at(place, format!("{} is no byte", quote(word)))),
            }
        }
    }
    let cause = "`init=` is cut short: it must end with -3";
    Err(Error::on_line(first_line, cause))
}
