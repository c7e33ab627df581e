//! Linux panel-mipi-dbi files, as text and as firmware.

use std::time::Duration;

use super::event::{Event, Sink, send};
use super::{listing, text::quote};
use crate::{Error, Place, Result};

/// The first bytes of a firmware file.
pub(crate) const MAGIC: &[u8; 15] = b"MIPI DBI\0\0\0\0\0\0\0";
/// The byte after [`MAGIC`].
pub(crate) const VERSION: u8 = 1;
/// With one parameter, this opcode stands for a pause in milliseconds.
pub(crate) const PAUSE: u8 = 0;

pub(super) fn read_text(text: &str, sink: &mut Sink<'_>) -> Result {
    listing::for_each_line(text, |number, line| {
        let fail = |cause: String| Error::on_line(number, cause);
        let is_separator = |c: char| c.is_whitespace() || c == ',';
        let mut words = line.split(is_separator).filter(|word| !word.is_empty());
        match words.next() {
            None => Ok(()),
            Some(word) if word.eq_ignore_ascii_case("delay") => {
                let line = line.trim_start_matches(is_separator);
                listing::delay(number, &line[word.len()..], sink)
            }
            Some(word) if word.eq_ignore_ascii_case("command") => {
                let bytes: Result<Vec<_>, _> = words.map(byte).collect();
                match bytes.map_err(fail)?.split_first() {
                    Some((opcode, rest)) => record(Place::Line(number), *opcode, rest, sink),
                    None => Err(fail("`command` has no opcode".into())),
                }
            }
            Some(word) => Err(fail(format!(
                "{} is neither `command` nor `delay`, in a file of panel-mipi-dbi text",
                quote(word)
            ))),
        }
    })
}

fn byte(word: &str) -> Result<u8, String> {
    let lower = word.to_ascii_lowercase();
    let value = match (lower.strip_prefix("0x"), lower.strip_prefix("0b")) {
        (Some(hex), _) => u8::from_str_radix(hex, 16).ok(),
        (_, Some(binary)) => u8::from_str_radix(binary, 2).ok(),
        // `08` is the same in decimal and hex; `010` may be octal.
        _ if word.len() > 2 && word.starts_with('0') => None,
        _ => word.parse().ok(),
    };
    let fix = "write `0x2A`, or 0 to 255 in decimal without leading zeros";
    value.ok_or_else(|| format!("{} is not a byte; {fix}", quote(word)))
}

pub(super) fn read_binary(bytes: &[u8], sink: &mut Sink<'_>) -> Result {
    let place = |rest: &[u8]| Place::Offset((bytes.len() - rest.len()) as u64);
    let records = match bytes.strip_prefix(MAGIC) {
        Some([VERSION, records @ ..]) => Ok(records),
        Some([version, ..]) => Err(format!(
            "panel-mipi-dbi version {version} is unknown; only version {VERSION} exists"
        )),
        _ if MAGIC.starts_with(bytes) => {
            Err("the file is cut short in its 16-byte panel-mipi-dbi header".into())
        }
        _ => Err("the file does not start with `MIPI DBI` and seven zero bytes".into()),
    };
    let mut rest = records.map_err(Error::new)?;
    while let [opcode, after @ ..] = rest {
        let split = after.split_first();
        let parts = split.and_then(|(count, after)| after.split_at_checked(usize::from(*count)));
        let Some((parameters, next)) = parts else {
            let cause = format!("the file is cut short in the record of command {opcode:02X}h");
            return Err(Error::at(place(rest), cause));
        };
        record(place(rest), *opcode, parameters, sink)?;
        rest = next;
    }
    Ok(())
}

/// Sends one record, which may stand for a pause.
fn record(place: Place, opcode: u8, parameters: &[u8], sink: &mut Sink<'_>) -> Result {
    match (opcode, parameters) {
        (PAUSE, [millis]) => sink(Event::Delay(place, Duration::from_millis((*millis).into()))),
        _ => send(sink, place, &[&[opcode], parameters].concat()),
    }
}
