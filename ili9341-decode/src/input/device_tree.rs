//! The `init` property of Linux's fbtft drivers, in device tree source.

use std::time::Duration;

use super::event::{Event, Sink};
use super::text::{self, quote};
use crate::{Error, Finding, Place, Result};

/// A cell with one of these bits is an opcode or a pause in milliseconds; any other is a parameter.
const COMMAND: u64 = 1 << 24;
const PAUSE: u64 = 1 << 25;

pub(super) fn read(source: &str, chip: &str, sink: &mut Sink<'_>) -> Result {
    // `#address-cells` and `#define` are no comments here.
    let (code, unclosed) = text::without_comments(&source.replace('#', "\0"));
    if let Some(line) = unclosed {
        return Err(Error::on_line(line, "this `/*` comment is never closed"));
    }
    let line_at = |offset: usize| code[..offset].matches('\n').count() as u64 + 1;
    let is_property = |(start, name): &(usize, &str)| {
        !code[..*start].ends_with(|c: char| c.is_alphanumeric() || "-_,".contains(c))
            && code[start + name.len()..].trim_start().starts_with('=')
    };
    let properties = code.match_indices("init").filter(is_property);
    let starts: Vec<_> = properties.map(|(start, _)| start).take(64).collect();
    let node = |start: usize| code[..start].rsplit('{').next().unwrap_or_default();
    let names_chip = |start: &&usize| node(**start).contains(chip);
    let Some(&start) = starts.iter().find(names_chip).or(starts.first()) else {
        let cause =
            "the device tree has no `init` property, so the kernel's driver has the sequence";
        return Err(Error::new(cause));
    };
    let (mut line, conditions) = (line_at(start), |word| code[..start].matches(word).count());
    if conditions("\0if") > conditions("\0endif") {
        let cause = "`init` is under an `#if`; keep only the branch that is built";
        return Err(Error::on_line(line, cause));
    }
    if starts.len() > 1 {
        let others = starts.iter().filter(|other| **other != start);
        let lines = Vec::from_iter(others.map(|it| line_at(*it).to_string())).join(", ");
        let message = format!("this `init` property is read, and not that on line {lines}");
        let fix = "To read another, paste it alone.";
        let note = Finding::note("code-skipped", message, fix);
        sink(Event::Remark(note.at(Place::Line(line))))?;
    }
    let cut_short = || Error::on_line(line, "the file is cut short: `init` has no `;`");
    let (mut rest, _) = code[start + "init".len()..]
        .split_once(';')
        .ok_or_else(cut_short)?;
    let mut has_command = false;
    while let Some(first) = rest.chars().next() {
        let is_separator = |c: char| c.is_whitespace() || "=<>,".contains(c);
        let length = match first {
            _ if is_separator(first) => first.len_utf8(),
            '(' => rest.find(')').map_or(rest.len(), |it| it + 1),
            _ => rest.find(is_separator).unwrap_or(rest.len()),
        };
        let (cell, place) = (&rest[..length], Place::Line(line));
        (rest, line) = (&rest[length..], line + cell.matches('\n').count() as u64);
        if is_separator(first) {
            continue;
        }
        match value(cell, &code, 0) {
            Some(value) if value & !0xFF == COMMAND => sink(Event::Command(place, value as u8))?,
            Some(value) if value & !0xFFFF == PAUSE => {
                sink(Event::Delay(place, Duration::from_millis(value & 0xFFFF)))?
            }
            Some(value @ ..=0xFF) if has_command => sink(Event::Data(place, &[value as u8]))?,
            _ => {
                let cell = quote(&cell.replace('\0', "#"));
                let cause = format!(
                    "{cell} is no opcode (0x10000NN), pause (0x200NNNN) or parameter of an opcode"
                );
                return Err(Error::at(place, cause));
            }
        }
        has_command |= value(cell, &code, 0).is_some_and(|it| it & PAUSE == 0);
    }
    Ok(())
}

/// A number, a macro of this file, or `(A | B)`.
fn value(cell: &str, code: &str, depth: usize) -> Option<u64> {
    let terms = cell.trim().trim_matches(['(', ')']).split('|');
    let term = |term: &str| match term.trim().to_ascii_lowercase() {
        hex if hex.starts_with("0x") => u64::from_str_radix(&hex[2..], 16).ok(),
        octal if octal.starts_with('0') => u64::from_str_radix(&octal, 8).ok(),
        decimal if decimal.starts_with(|c: char| c.is_ascii_digit()) => decimal.parse().ok(),
        _ => {
            let lines = code.lines().take(200).map(str::trim);
            let definitions = lines.filter_map(|line| line.strip_prefix("\0define"));
            let definitions = definitions.filter_map(|it| it.trim().split_once([' ', '\t']));
            let mut bodies = definitions.filter(|(name, _)| *name == term.trim());
            let (_, body) = bodies
                .next()
                .filter(|_| depth == 0 && bodies.next().is_none())?;
            value(body, code, 1)
        }
    };
    terms.map(term).try_fold(0, |all, it| Some(all | it?))
}
