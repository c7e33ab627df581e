//! Turns any supported file into one stream of commands, data and pauses.

mod capture;
mod code;
pub(crate) mod dbi;
mod detect;
mod device_tree;
mod esphome;
mod event;
mod listing;
mod log;
mod options;
mod qspi;
mod text;
mod yaml;

use std::io::{Cursor, Read, Seek};
use std::path::Path;

use ili9341_spec::model::{Chip, Panel, Step};

pub(crate) use self::text::quote;
pub use self::{
    capture::parse_rate,
    detect::is_spec,
    event::{Event, Pulse, Shape, Shapes, Sink},
    options::{Bus, Calls, Channels, Format, Options},
};

use self::{capture::Job, detect::HEAD_BYTES, event::send, text::read_at_most};
use crate::{Error, Finding, Place, Result};

/// The size of the largest listing or source file. Captures have no limit.
const MAX_LISTING_BYTES: u64 = 8 << 20;
/// What to do about code that cannot be followed.
pub(crate) const SURE_ROUTE: &str = "The sure route is to let the driver print what it sends (`C 3A`, \
    `D 55`, `W 120`), and to decode that log; see Logs in docs/tool.md.";

/// Recognises `source` and streams it to `sink`. Only sigrok session files need to seek.
///
/// A listing is checked whole before its first event; a capture may fail part way. Source code
/// finds its headers beside `path`, and its mnemonics in `chip`.
pub fn read(
    mut source: impl Read + Seek,
    path: Option<&Path>,
    options: &Options,
    chip: &Chip,
    shapes: &Shapes,
    sink: &mut Sink<'_>,
) -> Result {
    let head = read_at_most(&mut source, HEAD_BYTES)?;
    let known = match options.format {
        Some(format) => Some(format),
        None => detect::from_head(&head, path)?,
    };
    let job = Job {
        options,
        chip,
        shapes,
        sink,
    };
    if known == Some(Format::Session) {
        return capture::read_session(source, job);
    }
    let encoding = text::Encoding::of(&head);
    let source = Cursor::new(head).chain(source);
    match known {
        Some(Format::Vcd) => return capture::read_vcd(encoding.reader(source), job),
        Some(Format::Csv) => return capture::read_csv(encoding.reader(source), job),
        _ => {}
    }

    let bytes = read_at_most(source, MAX_LISTING_BYTES + 1)?;
    if bytes.len() as u64 > MAX_LISTING_BYTES {
        return Err(Error::new(format!(
            "too large: a listing or source file may have {} MiB; only captures (.sr, VCD, CSV) have no limit",
            MAX_LISTING_BYTES >> 20
        )));
    }
    let text = text::decode(&bytes);
    let format = known.unwrap_or_else(|| detect::from_text(&text, path));
    let program = format
        .is_code()
        .then(|| code::read(&text, format, path, options, chip));
    let program = program.transpose()?;
    let parse = |sink: &mut Sink<'_>| match (&program, format) {
        (Some(program), _) => program.events.iter().cloned().try_for_each(sink),
        (_, Format::DbiBinary) => dbi::read_binary(&bytes, sink),
        (_, Format::DbiText) => dbi::read_text(&text, sink),
        (_, Format::DeviceTree) => device_tree::read(&text, &chip.name, sink),
        (_, Format::Esphome) => esphome::read(&text, sink),
        (_, Format::Log) => log::read_tagged(&text, sink),
        (_, Format::Fbtft) => log::read_fbtft(&text, chip, sink),
        _ => listing::read(&text, chip, sink),
    };
    require_commands(format, parse)?;
    let bus = options
        .bus
        .or(program.as_ref().and_then(|program| program.bus));
    sink(Event::Start(format, bus))?;
    parse(sink)
}

/// Streams a panel's init sequence to `sink`.
pub(crate) fn read_panel(panel: &Panel, bus: Option<Bus>, sink: &mut Sink<'_>) -> Result {
    let format = Format::Panel;
    sink(Event::Start(format, bus))?;
    for (place, step) in (1..).map(Place::Step).zip(&panel.init) {
        match step {
            Step::Send { opcode, parameters } => {
                send(sink, place, &[&[*opcode], &parameters[..]].concat())?;
            }
            Step::Delay(pause) => sink(Event::Delay(place, *pause))?,
        }
    }
    Ok(())
}

/// The opcode and parameters in one line of a hex listing.
pub fn parse_command(line: &str) -> Result<Vec<u8>, String> {
    let words: Vec<_> = listing::words(line).collect();
    match listing::bytes(&words)? {
        bytes if bytes.is_empty() => Err("there is no opcode".into()),
        bytes => Ok(bytes),
    }
}

/// A dry run, so that a broken or empty listing gives an error and no report.
fn require_commands(format: Format, parse: impl Fn(&mut Sink<'_>) -> Result) -> Result {
    let (mut found, mut gap) = (false, None::<Finding>);
    parse(&mut |event| {
        match event {
            Event::Command(..) => found = true,
            Event::Incomplete(finding) if gap.is_none() => gap = Some(finding),
            _ => {}
        }
        Ok(())
    })?;
    match gap {
        _ if found => Ok(()),
        Some(Finding {
            place,
            message,
            fix,
            ..
        }) => {
            let cause = format!("no command was understood: {message}. {fix} {SURE_ROUTE}");
            Err(Error::Input(place, cause))
        }
        None => Err(Error::new(format!("holds no commands (read as {format})"))),
    }
}
