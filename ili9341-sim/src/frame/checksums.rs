//! Where a frame's checksums lie, and whether they are right.

use std::fmt;

use ili9341_spec::model::{Checksum, Coverage, Direction};

use super::{Frame, Start, Wire, hex};

/// The checksums of one run of data.
#[derive(Clone, Debug)]
pub struct Checks {
    checksum: Checksum,
    /// What the first one covers before the data; `None` if that holds an unknown I2C address.
    before: Option<Vec<u8>>,
}

/// What is wrong with the checksums of some data.
#[derive(Clone, Debug)]
pub enum Mistake {
    /// The data ends where a checksum should come.
    Missing,
    /// A checksum is not that of its data.
    Wrong {
        /// The checksum that was sent.
        sent: Vec<u8>,
        /// The one that the data has.
        right: Vec<u8>,
    },
}

impl fmt::Display for Mistake {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Missing => f.write_str("lacks its checksum"),
            Self::Wrong { sent, right } => {
                write!(f, "has the checksum {}, not {}", hex(sent), hex(right))
            }
        }
    }
}

impl Frame<'_> {
    /// The checksums, if any, of the data that follows `start` in `direction`.
    pub(super) fn checksum(&self, start: Option<Start>, direction: Direction) -> Option<Checks> {
        let command = start.and_then(|start| self.command_of(start));
        let checksum = self.framing.checksum?;
        let applies =
            checksum.goes_with(direction) && command.is_none_or(|command| command.has_checksum);
        let before = Some(Vec::new());
        applies.then_some(Checks { checksum, before })
    }

    /// The data in `sent`, which begins with `start`, and the first mistake in its checksums.
    /// `runs_on` tells whether the answer follows without a stop.
    pub fn open_request(
        &self,
        start: Start,
        sent: &[u8],
        runs_on: bool,
    ) -> (Vec<u8>, Option<Mistake>) {
        let (head, body) = sent.split_at(start.head_len());
        let asks = self
            .command_of(start)
            .is_none_or(|command| command.is_answered());
        let checks = self
            .checksum(Some(start), Direction::Write)
            .filter(|checks| match checks.covers_request() {
                true => !(asks && (runs_on || body.is_empty())),
                false => !body.is_empty(),
            });
        let Some(mut checks) = checks else {
            return (body.to_vec(), None);
        };
        let command = self
            .command_of(start)
            .filter(|command| command.stream().is_none());
        if command.is_some_and(|command| body.len() == command.parameter_len()) {
            return (body.to_vec(), Some(Mistake::Missing));
        }
        checks.add_request(self.wire, head);
        checks.open(body)
    }

    /// The checksums of an answer to `start`. `request` is what the host sent before it in the same
    /// transaction.
    pub fn answer_checks(&self, start: Option<Start>, request: &[u8]) -> Option<Checks> {
        let mut checks = self.checksum(start, Direction::Read)?;
        if !request.is_empty() {
            checks.add_request(self.wire, request);
        }
        checks.add_address(self.wire, Direction::Read);
        Some(checks)
    }
}

impl Checks {
    pub(super) fn covers_request(&self) -> bool {
        self.checksum.covers >= Coverage::Message
    }

    fn add_request(&mut self, wire: Wire, bytes: &[u8]) {
        self.add_address(wire, Direction::Write);
        if self.covers_request() {
            self.before
                .iter_mut()
                .for_each(|before| before.extend(bytes));
        }
    }

    fn add_address(&mut self, wire: Wire, direction: Direction) {
        if let (Wire::I2c(address), Coverage::Transaction) = (wire, self.checksum.covers) {
            let byte = address.map(|address| address << 1 | u8::from(direction == Direction::Read));
            let known = self.before.take().zip(byte);
            self.before = known.map(|(before, byte)| [before, vec![byte]].concat());
        }
    }

    /// The bytes of data that one checksum follows at most.
    fn word_len(&self) -> usize {
        self.checksum.every.map_or(usize::MAX / 2, usize::from)
    }

    /// The length of `len` bytes of data with their checksums.
    pub fn sealed_len(&self, len: usize) -> usize {
        len + len.div_ceil(self.word_len()) * self.checksum.size()
    }

    /// The bytes of data among `len` that end with a checksum.
    pub fn data_len(&self, len: usize) -> usize {
        let words = len.div_ceil(self.word_len() + self.checksum.size());
        len.saturating_sub(words * self.checksum.size())
    }

    /// The checksum of word number `index`, if it can be known.
    fn of(&self, index: usize, word: &[u8]) -> Option<Vec<u8>> {
        let before = if index == 0 {
            self.before.as_deref()?
        } else {
            &[]
        };
        Some(self.checksum.of(&[before, word].concat()))
    }

    /// `data` with its checksums.
    pub fn seal(&self, data: &[u8]) -> Vec<u8> {
        let mut sealed = Vec::new();
        for (index, word) in data.chunks(self.word_len()).enumerate() {
            sealed.extend(word);
            sealed.extend(self.of(index, word).unwrap_or_default());
        }
        sealed
    }

    /// The data without its checksums, and the first mistake in those.
    pub fn open(&self, sealed: &[u8]) -> (Vec<u8>, Option<Mistake>) {
        let size = self.checksum.size();
        let (mut data, mut mistake) = (Vec::new(), sealed.is_empty().then_some(Mistake::Missing));
        for (index, chunk) in sealed.chunks(self.word_len() + size).enumerate() {
            // Only a checksum that covers the request can stand alone.
            let least = size + usize::from(index > 0 || !self.covers_request());
            if chunk.len() < least {
                data.extend(chunk);
                return (data, mistake.or(Some(Mistake::Missing)));
            }
            let (word, sent) = chunk.split_at(chunk.len() - size);
            data.extend(word);
            let right = self.of(index, word).filter(|right| right != sent);
            let sent = sent.to_vec();
            mistake = mistake.or(right.map(|right| Mistake::Wrong { sent, right }));
        }
        (data, mistake)
    }
}
