//! What stands above the rows of a CSV capture: names, separator and the meaning of time.

use std::io::Read;

use super::{lines::Lines, timebase::parse_rate};
use crate::input::{listing, text};
use crate::{Error, Result};

const SEPARATORS: [u8; 4] = [b',', b';', b'\t', b'|'];
const MAX_HEADER_LINES: u64 = 200;

pub(super) struct Header {
    pub(super) separator: u8,
    /// One for each column; empty for the time column.
    pub(super) names: Vec<String>,
    pub(super) time: Option<TimeColumn>,
    pub(super) rate: Option<u64>,
}

#[derive(Clone, Copy)]
pub(super) struct TimeColumn {
    pub(super) index: usize,
    /// Nanoseconds in its unit, if the title names one.
    pub(super) unit_nanos: Option<f64>,
}

/// Whether the start of a text is a CSV capture, usable or not.
pub(in crate::input) fn looks_like_csv(head: &str) -> bool {
    let mut above: Option<&str> = None;
    let lines = head.lines().filter(|line| !is_blank(line));
    for line in lines.take(MAX_HEADER_LINES as usize) {
        let lower = comment(line).unwrap_or_default().to_ascii_lowercase();
        if lower.starts_with("csv generated")
            || lower.starts_with("channels (")
            || is_analyser_export(line)
            || matches!(&split(line).1[..], [first, _, _, ..] if time_unit(first).is_some())
        {
            return true;
        }
        if let Some((_, cells)) = row(line) {
            // Rows of a listing such as `C5, 0, 1` have neither a title row nor only levels.
            let Some(title) = above else {
                return is_level(&cells[0]);
            };
            let titles = split(title).1;
            let is_code = titles.first().is_some_and(|it| listing::byte(it).is_some());
            let fits = titles.len() >= cells.len() && !title.contains(['{', '/', '#']);
            return (fits || has_time(&titles)) && !is_code;
        }
        above = Some(line);
    }
    false
}

impl Header {
    /// Reads up to the first row of levels, which is then the current line.
    pub(super) fn read(lines: &mut Lines<impl Read>) -> Result<Self> {
        let (mut titles, mut listed, mut rate) = (Vec::new(), Vec::new(), None);
        while lines.number < MAX_HEADER_LINES && lines.advance()? {
            let line = text::decode(lines.current());
            if is_analyser_export(&line) {
                return Err(Error::new(
                    "this export of Saleae's SPI analyser has no D/C line, so commands cannot be told \
                     from data; use File > Export Raw Data, as CSV",
                ));
            }
            if is_blank(&line) {
                continue;
            }
            if let Some((separator, cells)) = row(&line) {
                return Self::new(separator, cells.len(), titles, listed, rate)
                    .map_err(|cause| Error::on_line(lines.number, cause));
            }
            if is_damaged_row(&line) {
                return Err(not_a_row(lines.number, &line));
            } else if let Some(comment) = comment(&line) {
                let (key, value) = comment.split_once(':').unwrap_or_default();
                if key.to_ascii_lowercase().starts_with("channels") {
                    listed = split(value).1;
                } else if key.to_ascii_lowercase().ends_with("samplerate") {
                    rate = parse_rate(value);
                }
            } else if has_time(&titles) && line.starts_with(|c: char| c.is_ascii_digit()) {
                return Err(not_a_row(lines.number, &line));
            } else if let (_, cells) = split(&line)
                && cells.len() > 1
            {
                titles = cells;
            }
        }
        Err(Error::new(
            "the CSV file has no rows of levels 0 and 1; it is cut short, or not a logic capture",
        ))
    }

    fn new(
        separator: u8,
        columns: usize,
        mut names: Vec<String>,
        listed: Vec<String>,
        rate: Option<u64>,
    ) -> Result<Self, String> {
        let mut time = names.iter().enumerate().find_map(|(index, title)| {
            time_unit(title).map(|unit_nanos| TimeColumn { index, unit_nanos })
        });
        // sigrok titles every channel `logic` by default, or writes no titles.
        if !listed.is_empty()
            && (names.is_empty() || names.iter().any(|name| name.eq_ignore_ascii_case("logic")))
        {
            names = listed;
            if names.len() + 1 == columns {
                let column = time.get_or_insert(TimeColumn {
                    index: 0,
                    unit_nanos: None,
                });
                names.insert(column.index.min(names.len()), String::new());
            }
        }
        if names.is_empty() {
            names = (0..columns).map(|index| index.to_string()).collect();
        }
        if names.len() != columns {
            let count = names.len();
            return Err(format!(
                "the row has {columns} values for {count} column names"
            ));
        }
        if let Some(time) = time {
            let name = names.get_mut(time.index);
            name.ok_or("the time column has no values")?.clear();
        }
        Ok(Self {
            separator,
            names,
            time,
            rate,
        })
    }
}

/// `Some` for the title of a time column, with the nanoseconds in its unit if it has one.
fn time_unit(title: &str) -> Option<Option<f64>> {
    let title = title.to_lowercase();
    let unit = title
        .strip_prefix("time")
        .map(|unit| unit.trim_matches(|c: char| !c.is_alphabetic()));
    match (unit, title.as_str()) {
        (Some("s" | "sec"), _) | (_, "seconds") => Some(Some(1e9)),
        (Some("ms"), _) => Some(Some(1e6)),
        (Some("us" | "\u{B5}s"), _) => Some(Some(1e3)),
        (Some("ns"), _) => Some(Some(1.0)),
        // sigrok's own titles; its rate says more than they do.
        (Some("" | "stamp"), _)
        | (_, "samples" | "milliseconds" | "microseconds" | "nanoseconds" | "picoseconds") => {
            Some(None)
        }
        _ => None,
    }
}

fn has_time(titles: &[String]) -> bool {
    titles.iter().any(|title| time_unit(title).is_some())
}

fn is_analyser_export(line: &str) -> bool {
    let titles = split(&line.to_ascii_lowercase()).1;
    let is_theirs = |title: &String| title == "start_time" || title == "packet id";
    titles.len() > 2 && titles.iter().any(is_theirs)
}

fn is_blank(line: &str) -> bool {
    line.chars()
        .all(|c| c.is_whitespace() || ",;\"".contains(c))
}

/// The text of a comment line, also after a spreadsheet has quoted and padded its cells.
fn comment(line: &str) -> Option<String> {
    let line = line.replace('"', "");
    let line = line.trim_start();
    let text = line.strip_prefix([';', '#']);
    let text = text.or(line.strip_prefix("META "))?;
    let is_padding = |c: char| c.is_whitespace() || SEPARATORS.map(char::from).contains(&c);
    Some(text.trim_matches(is_padding).to_owned())
}

/// Whether it would be a row of levels but for one cell, such as a spreadsheet's `#VALUE!`.
pub(super) fn is_damaged_row(line: &str) -> bool {
    let cells = split(line).1;
    let levels = cells.iter().filter(|cell| is_level(cell)).count();
    // A row that is commented out starts with `# ` or `; `.
    levels > 2 && levels + 1 == cells.len() && !line.starts_with("# ") && !line.starts_with("; ")
}

fn not_a_row(number: u64, line: &str) -> Error {
    let cause = format!(
        "{} is not a time and levels 0, 1 or X; export digital channels only, with relative times",
        text::quote(line)
    );
    Error::on_line(number, cause)
}

fn is_level(cell: &str) -> bool {
    matches!(cell, "0" | "1" | "X" | "x")
}

/// The separator and cells of a row of at least two levels and at most one other number.
fn row(line: &str) -> Option<(u8, Vec<String>)> {
    let (separator, cells) = split(line);
    let mut others = cells.iter().filter(|cell| !is_level(cell));
    let other = others.next();
    let is_number = other.is_none_or(|cell| cell.replace(',', ".").parse::<f64>().is_ok());
    (cells.len() > 2 && is_number && others.next().is_none()).then_some((separator, cells))
}

/// The cells under the separator that gives the most, without quotes or empty cells at the end.
fn split(line: &str) -> (u8, Vec<String>) {
    let with = |separator: u8| {
        let mut cells: Vec<String> = cells(line.as_bytes(), separator)
            .map(|cell| String::from_utf8_lossy(cell).trim().to_owned())
            .collect();
        while cells.pop_if(|cell| cell.is_empty()).is_some() {}
        (separator, cells)
    };
    let all = SEPARATORS.into_iter().map(with);
    all.max_by_key(|(_, cells)| cells.len()).unwrap_or_default()
}

/// The cells of a line, trimmed and without their quotes.
pub(super) fn cells(line: &[u8], separator: u8) -> impl Iterator<Item = &[u8]> {
    let mut quoted = false;
    let parts = line.split(move |byte| {
        quoted ^= *byte == b'"';
        *byte == separator && !quoted
    });
    parts.map(|cell| match cell.trim_ascii() {
        [b'"', inner @ .., b'"'] => inner.trim_ascii(),
        bare => bare,
    })
}
