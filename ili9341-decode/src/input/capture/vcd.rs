//! Value change dumps.

use std::io::{self, BufRead, BufReader, Read};

use vcd::{Command, IdCode, ParseError, Parser, Value};

use super::channels::{CLOCK, CS, RESET, Wiring};
use super::spi::{Job, Spi};
use super::timebase::Timebase;
use crate::{Error, Result, input::Format};

/// The `vcd` crate buffers a whole comment or name, so their size is limited here.
const MAX_ITEM_BYTES: usize = 1 << 20;
const MAX_VARIABLES: usize = 10_000;
const MAX_NAME_BYTES: usize = 256;

pub(crate) fn read(source: impl Read, job: Job<'_, '_>) -> Result {
    let mut dump = Dump::open(source).map_err(Error::unreadable)?;
    let (codes, names, timebase) = dump.header()?;
    let timebase = match timebase {
        Timebase::Unknown => Timebase::per_second(job.options.sample_rate),
        known => known,
    };
    let wiring = Wiring::find(&names, &job.options.channels)?;
    let used: Vec<(IdCode, u8)> = (codes.into_iter().zip(wiring.signals.iter().copied()))
        .filter(|(_, bits)| *bits != 0)
        .collect();
    let signals_of = |code| {
        let wired = used.iter().filter(|(used, _)| *used == code);
        wired.fold(0, |all, (_, bits)| all | bits)
    };
    let by_character = std::array::from_fn(|byte| {
        let code = char::from(byte as u8).to_string().parse();
        code.ok().map(signals_of)
    });
    let mut spi = Spi::start(Format::Vcd, &wiring, timebase, job)?;

    let (mut tick, mut levels, mut clock_known) = (0, CS | RESET, false);
    loop {
        let plain = dump.plain_item(tick, &by_character);
        let next = plain.map_or_else(|| dump.item(tick, signals_of), |item| Ok(Some(item)));
        let Some(item) = next? else { break };
        match item {
            Item::Time(time) => {
                if clock_known && time > tick {
                    spi.sample(tick, levels)?;
                }
                tick = time;
            }
            Item::Level { signals, high } => {
                levels = levels & !signals | if high { signals } else { 0 };
                clock_known |= signals & CLOCK != 0;
            }
        }
    }
    if clock_known {
        spi.sample(tick, levels)?;
    }
    spi.finish(dump.parser.reader().get_ref().ragged)
}

/// What matters in a dump's body.
enum Item {
    Time(i64),
    Level { signals: u8, high: bool },
}

struct Dump<R> {
    parser: Parser<BufReader<Guarded<R>>>,
    /// Lines that were read past the parser.
    skipped_lines: u64,
}

impl<R: Read> Dump<R> {
    fn open(source: R) -> io::Result<Self> {
        let guarded = Guarded {
            source,
            item_bytes: 0,
            last: b'\n',
            ragged: false,
        };
        let mut reader = BufReader::with_capacity(64 << 10, guarded);
        let mut skipped_lines = 0;
        while reader.fill_buf()?.starts_with(b"META ") {
            reader.skip_until(b'\n')?;
            skipped_lines += 1;
        }
        Ok(Self {
            parser: Parser::new(reader),
            skipped_lines,
        })
    }

    /// The codes and names of the one-bit variables, and the time scale.
    fn header(&mut self) -> Result<(Vec<IdCode>, Vec<String>, Timebase)> {
        let (mut codes, mut names, mut timebase) = (Vec::new(), Vec::new(), Timebase::Unknown);
        loop {
            let words = self.declaration()?;
            match &words.iter().map(String::as_str).collect::<Vec<_>>()[..] {
                ["$enddefinitions", ..] => return Ok((codes, names, timebase)),
                ["$timescale", ..] => {
                    let text = words.join(" ") + " $end ";
                    match Parser::new(text.as_bytes()).next() {
                        Some(Ok(Command::Timescale(0, _))) => {}
                        Some(Ok(Command::Timescale(count, unit))) => {
                            let (ticks, seconds) = (unit.divisor(), count.into());
                            timebase = Timebase::Known { ticks, seconds };
                        }
                        _ => return Err(self.fail("not valid VCD: write `$timescale 1 us $end`")),
                    }
                }
                ["$var", _, "1", code, name @ ..] if !name.is_empty() => {
                    let code = (code.parse().ok())
                        .ok_or_else(|| self.fail("not valid VCD: a `$var` has a bad code"))?;
                    // `bus [3]` is one bit of a vector.
                    let is_bit = matches!(name, [_, index] if index.starts_with('[')
                        && index.trim_matches(['[', ']']).parse::<i32>().is_ok());
                    let name = name.join(if is_bit { "" } else { " " });
                    if codes.len() == MAX_VARIABLES || name.len() > MAX_NAME_BYTES {
                        return Err(self.fail(&format!(
                            "too large: at most {MAX_VARIABLES} signals, with names of {MAX_NAME_BYTES} bytes"
                        )));
                    }
                    // A simulator lists a wire once for each scope that it passes through.
                    if !(codes.iter().zip(&names)).any(|known| known == (&code, &name)) {
                        codes.push(code);
                        names.push(name);
                    }
                }
                ["$var", _, size, _, _, ..] if size.parse::<u32>().is_ok() => {}
                ["$var", ..] => {
                    return Err(self.fail("not valid VCD: write `$var wire 1 CODE NAME $end`"));
                }
                _ => {}
            }
        }
    }

    /// The words of one header item, up to its `$end`. The `vcd` crate refuses names with spaces,
    /// which sigrok and PulseView write as the user typed them.
    fn declaration(&mut self) -> Result<Vec<String>> {
        self.parser.reader().get_mut().item_bytes = 0;
        let (mut words, mut word) = (Vec::new(), Vec::new());
        while let Some(byte) = self.parser.reader().bytes().next() {
            let byte = byte.map_err(|cause| self.fail(&cause.to_string()))?;
            if !byte.is_ascii_whitespace() {
                word.push(byte);
                continue;
            }
            if words.is_empty() && word.first().is_some_and(|first| *first != b'$') {
                break;
            }
            self.skipped_lines += u64::from(byte == b'\n');
            match &std::mem::take(&mut word)[..] {
                b"$end" => return Ok(words),
                b"" => {}
                word => words.push(String::from_utf8_lossy(word).into_owned()),
            }
        }
        Err(self.fail("the VCD header is cut short: it has no `$enddefinitions`"))
    }

    /// The next item, which may not lie before `now`.
    fn item(&mut self, now: i64, signals_of: impl Fn(IdCode) -> u8) -> Result<Option<Item>> {
        while let Some(command) = self.next()? {
            let (code, value) = match command {
                Command::ChangeScalar(code, value) => (code, value),
                Command::ChangeVector(code, vector) => {
                    (code, vector.iter().last().unwrap_or(Value::X))
                }
                Command::Timestamp(time) => {
                    return match i64::try_from(time) {
                        Ok(time) if time >= now => Ok(Some(Item::Time(time))),
                        Ok(_) => {
                            Err(self.fail("time runs backwards; the file is cut short or damaged"))
                        }
                        Err(_) => Err(self.fail("the time is too large")),
                    };
                }
                _ => continue,
            };
            // An undriven line keeps its level.
            if matches!(value, Value::V0 | Value::V1) {
                let (signals, high) = (signals_of(code), value == Value::V1);
                return Ok(Some(Item::Level { signals, high }));
            }
        }
        Ok(None)
    }

    /// Takes `#123` or `1!` straight from the buffer, as nearly all of a capture is those and the
    /// parser reads a byte at a time. Anything else, faults included, is left to [`Self::item`].
    #[inline]
    fn plain_item(&mut self, now: i64, signals: &[Option<u8>; 256]) -> Option<Item> {
        let is_blank = |byte: u8| matches!(byte, b' ' | b'\n' | b'\r' | b'\t');
        let buffer = self.parser.reader().buffer();
        let (mut rest, mut lines) = (buffer, 0);
        while let [blank, after @ ..] = rest
            && is_blank(*blank)
        {
            (rest, lines) = (after, lines + u64::from(*blank == b'\n'));
        }
        let (item, rest) = match rest {
            [level @ (b'0' | b'1'), code, rest @ ..] => {
                let (signals, high) = (signals[usize::from(*code)]?, *level == b'1');
                (Item::Level { signals, high }, rest)
            }
            [b'#', digits @ ..] => {
                let (mut time, mut rest) = (0_i64, digits);
                while let [digit @ b'0'..=b'9', after @ ..] = rest {
                    time = time.wrapping_mul(10).wrapping_add((digit - b'0').into());
                    rest = after;
                }
                let fits = (1..=i64::MAX.ilog10() as usize).contains(&(digits.len() - rest.len()));
                ((fits && time >= now).then_some(Item::Time(time))?, rest)
            }
            _ => return None,
        };
        if !is_blank(*rest.first()?) {
            return None;
        }
        let taken = buffer.len() - rest.len();
        self.parser.reader().consume(taken);
        self.skipped_lines += lines;
        Some(item)
    }

    fn next(&mut self) -> Result<Option<Command>> {
        self.parser.reader().get_mut().item_bytes = 0;
        self.parser.next().transpose().map_err(|cause| {
            match cause
                .get_ref()
                .and_then(|it| it.downcast_ref::<ParseError>())
            {
                _ if cause.kind() == io::ErrorKind::UnexpectedEof => {
                    self.fail("the VCD file is cut short")
                }
                Some(error) => self.fail(&format!("not valid VCD, or cut short: {}", error.kind())),
                None => self.fail(&cause.to_string()),
            }
        })
    }

    fn fail(&self, cause: &str) -> Error {
        Error::on_line(self.parser.line() + self.skipped_lines, cause)
    }
}

/// Limits the bytes of one item, and ends the last line if the file does not.
struct Guarded<R> {
    source: R,
    item_bytes: usize,
    last: u8,
    ragged: bool,
}

impl<R: Read> Read for Guarded<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.item_bytes > MAX_ITEM_BYTES {
            let limit = MAX_ITEM_BYTES >> 20;
            let cause = format!("too large: one item has more than {limit} MiB");
            return Err(io::Error::other(cause));
        }
        // Short reads would hide the start of a META line.
        let room = buffer.len() as u64;
        let mut count = io::copy(&mut self.source.by_ref().take(room), &mut &mut *buffer)? as usize;
        if count == 0 && !matches!(self.last, b'\n' | b'\r') && !buffer.is_empty() {
            (buffer[0], count, self.ragged) = (b'\n', 1, true);
        }
        self.last = buffer[..count].last().copied().unwrap_or(self.last);
        self.item_bytes += count;
        Ok(count)
    }
}
