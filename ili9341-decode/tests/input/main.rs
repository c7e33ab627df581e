//! Every input format, from bytes to events.

mod against_cc;
mod captures;
mod csv;
mod fail_closed;
mod habits;
mod limits;
mod listings;
mod pasted;
mod pins;
mod real_boards;
mod renaming;
mod spellings;
mod wires;

use std::{io::Cursor, path::Path};

use ili9341_decode::input::{self, Event, Format, Options, Shape};

/// What a parser made of an input.
#[derive(Debug, Default)]
struct Parsed {
    format: Option<Format>,
    /// Such as `C5 3E 28, 5ms, reset low, 0A -> 9C`.
    steps: String,
    /// The place of each command.
    places: Vec<String>,
    /// Such as `warning not-understood line 3`.
    remarks: Vec<String>,
    messages: String,
    guesses: usize,
}

impl Parsed {
    fn errors(&self) -> Vec<&str> {
        self.remarks
            .iter()
            .filter_map(|it| it.strip_prefix("error "))
            .collect()
    }
}

fn try_parse(bytes: impl AsRef<[u8]>, options: &Options) -> Result<Parsed, String> {
    try_parse_at(bytes, None, options)
}

fn parse_file(path: &Path, options: &Options) -> Result<Parsed, String> {
    try_parse_at(std::fs::read(path).unwrap(), Some(path), options)
}

fn try_parse_at(
    bytes: impl AsRef<[u8]>,
    path: Option<&Path>,
    options: &Options,
) -> Result<Parsed, String> {
    let mut shapes = [Shape::Parameters; 256];
    shapes[0x09] = Shape::Reply {
        dummy_clocks: 1,
        size: 4,
    };
    shapes[0x0A] = Shape::Reply {
        dummy_clocks: 0,
        size: 1,
    };
    shapes[0x2C] = Shape::Pixels;
    let hex = |bytes: &[u8]| {
        bytes
            .iter()
            .map(|byte| format!(" {byte:02X}"))
            .collect::<String>()
    };
    let mut parsed = Parsed::default();
    input::read(
        Cursor::new(bytes.as_ref()),
        path,
        options,
        &ili9341_spec::built_in_chip("ili9341").unwrap(),
        &shapes,
        &mut |event| {
            match event {
                Event::Start(format, _) => parsed.format = Some(format),
                Event::Command(place, opcode) => {
                    parsed.steps += &format!(", {opcode:02X}");
                    parsed.places.push(place.to_string());
                }
                Event::Data(_, bytes) => parsed.steps += &hex(bytes),
                Event::Reply(bytes) => parsed.steps += &format!(" ->{}", hex(bytes)),
                Event::Delay(_, pause) => parsed.steps += &format!(", {pause:?}"),
                Event::Reset(_, low) => {
                    parsed.steps += if low { ", reset low" } else { ", reset high" }
                }
                Event::Byte(_, Some(byte)) => parsed.steps += &hex(&[byte]),
                Event::Byte(_, None) => parsed.steps += " ??",
                Event::Guess(_) => parsed.guesses += 1,
                Event::EmptyFrame(_)
                | Event::Gap
                | Event::Untimed
                | Event::Pulse(..)
                | Event::Window(..) => {}
                Event::Remark(finding) | Event::Incomplete(finding) => {
                    parsed.messages += &format!("{}\n", finding.message);
                    let place = finding
                        .place
                        .map(|place| format!(" {place}"))
                        .unwrap_or_default();
                    parsed
                        .remarks
                        .push(format!("{} {}{place}", finding.severity, finding.rule));
                }
            }
            Ok(())
        },
    )
    .map_err(|error| error.to_string())?;
    parsed.steps = parsed.steps.trim_start_matches(", ").to_owned();
    Ok(parsed)
}

#[track_caller]
fn parse(bytes: impl AsRef<[u8]>) -> Parsed {
    try_parse(bytes, &Options::default()).unwrap()
}

#[track_caller]
fn assert_refused(bytes: impl AsRef<[u8]>, expected: &str) {
    let message = try_parse(bytes, &Options::default()).unwrap_err();
    assert!(message.contains(expected), "{message:?} lacks {expected:?}");
}

/// What most of the pieces of code in these tests send.
const STEPS: &str = "C5 3E 28, 11, 120ms, 29";

#[track_caller]
fn assert_all_send(expected: &str, sources: &[&str]) {
    let wrong = sources
        .iter()
        .filter_map(|code| match try_parse(code, &Options::default()) {
            Ok(parsed) if parsed.steps == expected && parsed.errors().is_empty() => None,
            other => Some(format!("{code}\n  gives {other:?}\n")),
        });
    let wrong: String = wrong.collect();
    assert!(wrong.is_empty(), "{wrong}");
}

fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}
