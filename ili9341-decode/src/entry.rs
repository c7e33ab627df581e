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
#[derive(Debug, Default)]
pub struct Sent<'a> {
    pub(crate) index: u64,
    pub(crate) place: Place,
    /// Nanoseconds on a capture's clock, or the sum of a listing's pauses so far.
    pub(crate) time: Option<i64>,
    /// The first byte on the wire.
    pub(crate) opcode: u8,
    /// The whole opcode or the register's address, and its number of hex digits.
    pub(crate) address: u32,
    pub(crate) digits: usize,
    pub(crate) is_register_read: bool,
    /// Which of several copies the register is.
    pub(crate) copy: Option<usize>,
    /// Whether the wire has more than a byte of opcode or address, and `data`.
    pub(crate) is_framed: bool,
    pub(crate) name: Option<&'a str>,
    pub(crate) data: Bytes,
    /// The positions in `data` of bytes that only the running program knows.
    pub(crate) unknown: Vec<usize>,
    pub(crate) reply: Bytes,
    pub(crate) reply_time: Option<i64>,
    pub(crate) pixels: Option<Pixels>,
    pub(crate) readings: Vec<Reading<'a>>,
    /// Whether it is for a register of a vendor page, which no spec lists.
    pub(crate) is_on_vendor_page: bool,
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
    pub(crate) fn is_whole(&self) -> bool {
        self.length == self.kept.len() as u64
    }

    /// Puts their content in place of the bytes that are kept. If there is none, nothing follows.
    pub(crate) fn replace(&mut self, content: Vec<u8>) {
        let lost = (self.length - self.kept.len() as u64) * u64::from(!content.is_empty());
        (self.length, self.kept) = (content.len() as u64 + lost, content);
    }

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
            address: opcode.into(),
            digits: 2,
            ..Self::default()
        }
    }

    /// The opcode and the data that is kept.
    pub(crate) fn bytes(&self) -> Vec<u8> {
        [&[self.opcode], &self.data.kept[..]].concat()
    }

    /// The opcode or address in hex.
    pub(crate) fn code(&self) -> String {
        format!("{:01$X}", self.address, self.digits)
    }

    /// As a finding names it.
    pub(crate) fn label(&self) -> String {
        match self.name {
            Some(name) => format!("{name} ({}h)", self.code()),
            None => self.code() + "h",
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

    pub(crate) fn add_reply(&mut self, bytes: &[u8], time: Option<i64>) {
        self.reply_time = self.reply_time.or(time);
        self.reply.extend(bytes, KEPT_BYTES);
    }
}
