//! sigrok session files: a ZIP of `metadata` and numbered chunks of raw samples.

use std::io::{Read, Seek};

use zip::ZipArchive;

use super::channels::Wiring;
use super::spi::{Job, Spi};
use super::timebase::{Timebase, parse_rate};
use crate::input::Format;
use crate::input::text::{quote, read_at_most};
use crate::{Error, Result};

const MAX_METADATA_BYTES: u64 = 1 << 20;
const MAX_UNIT_SIZE: usize = 32;
/// Samples inflated at a time.
const BUFFER_SAMPLES: usize = 32 << 10;
/// Samples compared at once to skip an idle stretch.
const BLOCK_SAMPLES: usize = 128;

pub(crate) fn read(mut source: impl Read + Seek, job: Job<'_, '_>) -> Result {
    source
        .rewind()
        .map_err(|_| Error::new("a sigrok .sr file cannot come through a pipe; give its path"))?;
    let mut archive = ZipArchive::new(source)
        .map_err(|cause| Error::new(format!("the .sr file is cut short or damaged: {cause}")))?;
    let metadata = archive.by_name("metadata").map_err(|_| {
        Error::new(
            "a ZIP file without sigrok's `metadata`; from Saleae Logic, export the raw data as CSV",
        )
    })?;
    let metadata = Metadata::parse(&read_at_most(metadata, MAX_METADATA_BYTES + 1)?)?;
    let wiring = Wiring::find(&metadata.names, &job.options.channels).map_err(|error| {
        let each = |name: &String| format!("; {} lies outside a sample", quote(name));
        let lost: String = metadata.unrecorded.iter().take(8).map(each).collect();
        Error::new(format!("{error}{lost}"))
    })?;
    let chunks = chunk_names(&archive, &metadata.stem)?;
    let timebase = Timebase::per_second(job.options.sample_rate.or(metadata.rate));
    let mut spi = Spi::start(Format::Session, &wiring, timebase, job)?;

    let unit = metadata.unit_size;
    let tables = level_tables(&wiring);
    let (mut buffer, mut tick) = (Vec::with_capacity(BUFFER_SAMPLES * unit), 0);
    for name in &chunks {
        let damaged = |cause: &dyn std::fmt::Display| {
            let name = quote(name);
            Error::new(format!("the samples in {name} are damaged: {cause}"))
        };
        let mut chunk = archive.by_name(name).map_err(|cause| damaged(&cause))?;
        loop {
            let room = (BUFFER_SAMPLES * unit - buffer.len()) as u64;
            let read = chunk.by_ref().take(room).read_to_end(&mut buffer);
            if read.map_err(|cause| damaged(&cause))? == 0 {
                break;
            }
            let whole = buffer.len() / unit * unit;
            for block in buffer[..whole].chunks(BLOCK_SAMPLES * unit) {
                let idle = block[unit..] == block[..block.len() - unit];
                let samples = if idle { &block[..unit] } else { block };
                for (tick, sample) in (tick..).zip(samples.chunks_exact(unit)) {
                    let add = |levels, (index, table): &LevelTable| {
                        levels | table[usize::from(sample[*index])]
                    };
                    spi.sample(tick, tables.iter().fold(0, add))?;
                }
                tick += (block.len() / unit) as i64;
            }
            buffer.drain(..whole);
        }
    }
    if !buffer.is_empty() {
        return Err(Error::new("the .sr file is cut short within a sample"));
    }
    spi.finish(false)
}

/// A byte's position in a sample, and the signal levels that each of its values stands for.
type LevelTable = (usize, [u8; 256]);

fn level_tables(wiring: &Wiring) -> Vec<LevelTable> {
    let bytes = wiring.signals.chunks(8).enumerate();
    let used = bytes.filter(|(_, signals)| signals.iter().any(|bits| *bits != 0));
    let levels = |signals: &[u8], value: usize| {
        let high = (0..signals.len()).filter(|bit| value >> bit & 1 == 1);
        high.fold(0, |levels, bit| levels | signals[bit])
    };
    used.map(|(index, signals)| (index, std::array::from_fn(|value| levels(signals, value))))
        .collect()
}

/// `STEM-1`, `STEM-2` and so on, or the single `STEM` of old files.
fn chunk_names(archive: &ZipArchive<impl Read + Seek>, stem: &str) -> Result<Vec<String>> {
    let prefix = format!("{stem}-");
    let is_chunk = |name: &&[u8]| name.starts_with(prefix.as_bytes());
    let count = archive.file_names_raw().filter(is_chunk).count();
    let mut names: Vec<_> = (1..=count).map(|it| format!("{prefix}{it}")).collect();
    names.extend((count == 0).then(|| stem.to_owned()));
    let Some(lost) = names.iter().find(|it| archive.index_for_name(it).is_none()) else {
        return Ok(names);
    };
    let cause = format!("the .sr file lacks the samples {}", quote(lost));
    Err(Error::new(cause))
}

struct Metadata {
    stem: String,
    rate: Option<u64>,
    unit_size: usize,
    /// By bit; empty for a channel that was off.
    names: Vec<String>,
    /// Probes that lie outside a sample.
    unrecorded: Vec<String>,
}

impl Metadata {
    fn parse(bytes: &[u8]) -> Result<Self> {
        let fail = |cause: String| Error::new(format!("the .sr file's metadata {cause}"));
        if bytes.len() as u64 > MAX_METADATA_BYTES {
            let most = MAX_METADATA_BYTES >> 20;
            return Err(fail(format!("is larger than {most} MiB")));
        }
        let text = String::from_utf8_lossy(bytes);
        let device = (text.lines().map(str::trim))
            .skip_while(|line| !line.starts_with("[device"))
            .skip(1)
            .take_while(|line| !line.starts_with('['));
        let pairs: Vec<(&str, &str)> = device
            .filter_map(|line| line.split_once('='))
            .map(|(key, value)| (key.trim(), value.trim()))
            .collect();
        let get = |key| pairs.iter().find(|it| it.0 == key).map(|it| it.1);

        let stem = get("capturefile").ok_or_else(|| fail("names no logic data".into()))?;
        let unit_size = (get("unitsize").and_then(|size| size.parse().ok()))
            .filter(|size| (1..=MAX_UNIT_SIZE).contains(size))
            .ok_or_else(|| fail(format!("has no `unitsize` from 1 to {MAX_UNIT_SIZE}")))?;
        let mut names = vec![String::new(); unit_size * 8];
        let mut unrecorded = Vec::new();
        for (key, name) in &pairs {
            if let Some(Ok(number)) = key.strip_prefix("probe").map(str::parse::<usize>) {
                // An analyser lists all its probes, also when it recorded only the first eight.
                match number.checked_sub(1).and_then(|bit| names.get_mut(bit)) {
                    Some(slot) => *slot = (*name).to_owned(),
                    None => unrecorded.push((*name).to_owned()),
                }
            }
        }
        Ok(Self {
            stem: stem.to_owned(),
            rate: get("samplerate").and_then(parse_rate),
            unit_size,
            names,
            unrecorded,
        })
    }
}
