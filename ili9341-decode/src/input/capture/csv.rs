//! The rows of sigrok's and Saleae's CSV exports.

use std::io::Read;

use super::channels::{CLOCK, CS, RESET, Wiring};
use super::csv_header::{Header, cells, is_damaged_row};
use super::spi::{Job, Spi};
use super::{lines::Lines, timebase::Timebase};
use crate::input::{Format, text};
use crate::{Error, Result};

pub(crate) fn read(source: impl Read, job: Job<'_, '_>) -> Result {
    let mut lines = Lines::new(source);
    let header = Header::read(&mut lines)?;
    let time_index = header.time.map(|time| time.index);
    let mut channels = header.names.clone();
    time_index.map(|index| channels.remove(index));
    let wiring = Wiring::find(&channels, &job.options.channels)?;
    let mut rows = Rows {
        separator: header.separator,
        signals: wiring.signals.clone(),
        time_index,
        levels: CS | RESET,
        clock_known: false,
    };
    time_index.inspect(|index| rows.signals.insert(*index, 0));

    let first = rows.parse(lines.current());
    let first = first.map_err(|cause| Error::on_line(lines.number, cause))?;
    let scale = Scale::new(&header, job.options.sample_rate, first.unwrap_or_default());
    let mut spi = Spi::start(Format::Csv, &wiring, scale.timebase, job)?;
    let (mut count, mut latest) = (0, f64::NEG_INFINITY);
    loop {
        let fail = |cause| Error::on_line(lines.number, cause);
        if let Some(time) = rows.parse(lines.current()).map_err(fail)? {
            if time < latest {
                let cause = "time runs backwards; the rows are out of order or damaged";
                return Err(fail(cause.into()));
            }
            latest = time;
            let tick = time_index.map_or(count, |_| scale.tick(time));
            if rows.clock_known {
                spi.sample(tick, rows.levels)?;
            }
            count += 1 + lines.skip_repeats() as i64;
        }
        if !lines.advance()? {
            return spi.finish(lines.ragged);
        }
    }
}

/// How the numbers in the time column become ticks.
struct Scale {
    factor: f64,
    offset: i64,
    timebase: Timebase,
}

impl Scale {
    fn new(header: &Header, given_rate: Option<u64>, first_time: f64) -> Self {
        let scale = |factor, offset, rate| Self {
            factor,
            offset,
            timebase: Timebase::per_second(rate),
        };
        let Some(time) = header.time else {
            return scale(1.0, 0, given_rate.or(header.rate));
        };
        match (time.unit_nanos, header.rate) {
            (Some(nanos), _) => scale(nanos, 0, Some(1_000_000_000)),
            (None, None) => scale(1.0, 0, given_rate),
            (None, Some(rate)) => {
                // sigrok counts in the first of s, ms, us... that is no longer than a sample.
                let mut units = std::iter::successors(Some(1_u64), |units| units.checked_mul(1000));
                let per_second = units.find(|units| *units >= rate).unwrap_or(rate);
                let period = (per_second / rate) as f64;
                // libsigrok 0.5 adds up a period that is rounded down, and starts at one period.
                if first_time == period {
                    scale(1.0 / period, -1, Some(rate))
                } else {
                    scale(1.0, 0, Some(per_second))
                }
            }
        }
    }

    fn tick(&self, time: f64) -> i64 {
        ((time * self.factor).round() as i64).saturating_add(self.offset)
    }
}

struct Rows {
    separator: u8,
    /// By column, the signals that it carries.
    signals: Vec<u8>,
    time_index: Option<usize>,
    levels: u8,
    clock_known: bool,
}

impl Rows {
    /// Takes a row's levels and gives its time, or 0 if it has none. `None` for a line that is no row.
    fn parse(&mut self, line: &[u8]) -> Result<Option<f64>, String> {
        let blank = || line.iter().all(|byte| b",;\t \"\x1A".contains(byte));
        let marked = matches!(line, [b'#', ..] | [b';', b' ', ..]);
        if marked && !is_damaged_row(&text::decode(line)) || blank() {
            return Ok(None);
        }
        let quote = |bytes: &[u8]| text::quote(&text::decode(bytes));
        let mut cells = cells(line, self.separator);
        let mut time = 0.0;
        for (index, bits) in self.signals.iter().enumerate() {
            let column = index + 1;
            let Some(cell) = cells.next().filter(|cell| !cell.is_empty()) else {
                let row = quote(line);
                return Err(format!(
                    "the row {row} is cut short: column {column} has no value"
                ));
            };
            match cell {
                _ if self.time_index == Some(index) => {
                    let fault = || format!("{} is not a time", quote(cell));
                    time = self.number(cell).ok_or_else(fault)?;
                }
                b"0" => self.levels &= !bits,
                b"1" => self.levels |= bits,
                // A line that was not sampled keeps its level.
                b"X" | b"x" => continue,
                _ => {
                    return Err(format!(
                        "{} in column {column} is not 0, 1 or X",
                        quote(cell)
                    ));
                }
            }
            self.clock_known |= bits & CLOCK != 0;
        }
        if cells.any(|cell| !cell.is_empty()) {
            let (row, count) = (quote(line), self.signals.len());
            return Err(format!("the row {row} has more than {count} values"));
        }
        Ok(Some(time))
    }

    fn number(&self, cell: &[u8]) -> Option<f64> {
        let text = str::from_utf8(cell).ok()?;
        // Where a comma does not part the columns, it is the decimal mark.
        let time: f64 = match text.parse() {
            Err(_) if self.separator != b',' => text.replace(',', ".").parse().ok()?,
            time => time.ok()?,
        };
        time.is_finite().then_some(time)
    }
}
