//! The traffic, a whole command at a time.

use std::time::Duration;

use crate::{Place, reading::Reading};

/// Parameter or reply bytes that are kept: the most that a spec can describe.
const KEPT_BYTES: usize = 4096;
/// Bytes of a pixel stream that are kept.
const KEPT_PIXEL_BYTES: usize = 256;

/// One line of a report.
#[derive(Clone, Copy, Debug)]
pub enum Entry<'a> {
    /// A command, or a write to registers.
    Command(&'a Sent<'a>),
    /// A pause that a listing spells out.
    Delay(Place, Duration),
    /// The reset pin went low (`true`) or high.
    Reset(Place, bool),
}

/// A command with all that followed it.
#[derive(Debug)]
pub struct Sent<'a> {
    pub(crate) index: u64,
    pub(crate) place: Place,
    /// Nanoseconds on a capture's clock, or the sum of a listing's pauses so far.
    pub(crate) time: Option<i64>,
    pub(crate) opcode: u8,
    pub(crate) name: Option<&'a str>,
    pub(crate) data: Bytes,
    /// The positions in `data` of bytes that only the running program knows.
    pub(crate) unknown: Vec<usize>,
    pub(crate) reply: Bytes,
    pub(crate) pixels: Option<Pixels>,
    pub(crate) readings: Vec<Reading<'a>>,
    /// Whether the panel was awake and on when it came.
    pub(crate) lit: bool,
}

/// The start of a stream, and its length.
#[derive(Debug, Default)]
pub(crate) struct Bytes {
    pub(crate) kept: Vec<u8>,
    pub(crate) length: u64,
}

/// What a stream into frame memory holds.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pixels {
    /// The depth, if the selected format has one.
    pub(crate) bits: Option<u8>,
    /// Whether all are the same.
    pub(crate) uniform: bool,
}

impl Bytes {
    fn extend(&mut self, bytes: &[u8], most: usize) {
        let room = most - self.kept.len();
        self.kept.extend_from_slice(&bytes[..bytes.len().min(room)]);
        self.length += bytes.len() as u64;
    }
}

impl Pixels {
    /// The fewest bytes that hold whole pixels, and how many pixels that is.
    pub(crate) fn group(self) -> Option<(usize, u64)> {
        match self.bits? {
            3 => Some((1, 2)),
            12 => Some((3, 2)),
            bits => Some((bits.div_ceil(8).into(), 1)),
        }
    }

    pub(crate) fn count(self, bytes: u64) -> Option<u64> {
        let (size, pixels) = self.group()?;
        Some(bytes * pixels / size as u64)
    }
}

impl Sent<'_> {
    pub(crate) fn new(index: u64, place: Place, time: Option<i64>, opcode: u8) -> Self {
        Self {
            index,
            place,
            time,
            opcode,
            name: None,
            data: Bytes::default(),
            unknown: Vec::new(),
            reply: Bytes::default(),
            pixels: None,
            readings: Vec::new(),
            lit: false,
        }
    }

    pub(crate) fn add_data(&mut self, bytes: &[u8]) {
        let Some(pixels) = &mut self.pixels else {
            return self.data.extend(bytes, KEPT_BYTES);
        };
        let before = self.data.length;
        self.data.extend(bytes, KEPT_PIXEL_BYTES);
        pixels.uniform = pixels.uniform
            && pixels.group().is_some_and(|(size, _)| {
                let first = self.data.kept.iter().take(size).cycle();
                let expected = first.skip((before % size as u64) as usize);
                bytes.iter().zip(expected).all(|(byte, same)| byte == same)
            });
    }

    pub(crate) fn add_unknown(&mut self) {
        let position = self.data.kept.len();
        self.add_data(&[0]);
        self.unknown
            .extend((self.data.kept.len() > position).then_some(position));
    }

    /// The bytes that are kept; `None` for one that is not known.
    pub(crate) fn parameters(&self) -> impl Iterator<Item = Option<u8>> {
        let each = self.data.kept.iter().enumerate();
        each.map(|(index, byte)| self.unknown.binary_search(&index).is_err().then_some(*byte))
    }

    pub(crate) fn add_reply(&mut self, bytes: &[u8]) {
        self.reply.extend(bytes, KEPT_BYTES);
    }
}
