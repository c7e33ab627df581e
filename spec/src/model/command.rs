use std::time::Duration;

use super::{Docs, Layout, Pattern, Resets};

/// One opcode and what follows it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Command {
    /// Its name, such as `frame_rate_normal`.
    pub name: String,
    /// The name of the chip that last defined or overrode it.
    pub owner: String,
    /// The command byte; the lowest, if it [has several](Self::has_opcode). Of a wider opcode, the
    /// byte that is sent first.
    pub opcode: u8,
    /// Which bits of that byte are fixed: all, unless it is drawn with fields or `X`.
    pub opcode_mask: u8,
    /// The whole opcode; the lowest, if it [has several](Self::opcodes).
    pub full_opcode: u32,
    /// Which bits of the whole opcode are fixed.
    pub full_opcode_mask: u32,
    /// Bits in the opcode: 8, 16, 24 or 32. It is sent high byte first.
    pub opcode_bits: u8,
    /// Whether its data has the checksum of the bus, if that has one.
    pub has_checksum: bool,
    /// The time between it and its reply, if the spec gives it one of its own.
    pub reply_wait: Option<Duration>,
    /// Its page, or `None` if it is on every page.
    pub page: Option<u16>,
    /// The name of the command with the same opcode, of which it is another reading.
    pub form_of: Option<String>,
    /// The values of its request that reset the chip.
    pub resets_chip: Option<Pattern>,
    /// The datasheet's short name.
    pub mnemonic: Option<String>,
    /// Its description.
    pub docs: Docs,
    /// What follows the opcode.
    pub payload: Payload,
    /// How the chip sends a reply on a serial bus.
    pub serial_read: SerialRead,
    /// Its bytes after each kind of reset.
    pub resets: Resets,
    /// The delays that the chip needs after it.
    pub waits: Vec<Wait>,
    /// Conditions across its fields.
    pub rules: Vec<Rule>,
    /// Whether it burns non-volatile memory.
    pub irreversible: bool,
    /// Whether it is known from drivers only.
    pub undocumented: bool,
}

impl Command {
    /// The bits of its request or else of a plain reply: those that `resets` and `rules` describe.
    pub fn layout(&self) -> Option<&Layout> {
        match &self.payload {
            Payload::Read(layout) => Some(layout),
            _ => self.request(),
        }
    }

    /// The bits that are sent, if their number is fixed and not zero. They start with the opcode
    /// if that [has fields](Self::has_opcode_fields), and otherwise with the first parameter.
    pub fn request(&self) -> Option<&Layout> {
        match &self.payload {
            Payload::Write(layout) => Some(layout),
            Payload::Transfer(transfer) => transfer.request.as_ref(),
            _ => None,
        }
    }

    /// The bits of its reply, if their number is fixed and not zero.
    pub fn reply(&self) -> Option<&Layout> {
        match &self.payload {
            Payload::Read(layout) => Some(layout),
            Payload::Transfer(transfer) => transfer.reply.as_ref(),
            _ => None,
        }
    }

    /// The direction of a stream of any length after its request and reply. Pixels do not count.
    pub fn stream(&self) -> Option<Direction> {
        match &self.payload {
            Payload::WriteBytes => Some(Direction::Write),
            Payload::Transfer(transfer) => transfer.stream,
            _ => None,
        }
    }

    /// Whether its opcode holds fields, and so starts its [`request`](Self::request).
    pub fn has_opcode_fields(&self) -> bool {
        matches!(&self.payload, Payload::Transfer(transfer) if transfer.starts_with_opcode)
    }

    /// The number of bytes in its opcode.
    pub fn opcode_len(&self) -> usize {
        usize::from(self.opcode_bits / 8)
    }

    /// The number of bytes between its opcode and any reply or stream.
    pub fn parameter_len(&self) -> usize {
        let opcode = if self.has_opcode_fields() {
            self.opcode_len()
        } else {
            0
        };
        self.request().map_or(0, Layout::size) - opcode
    }

    /// Whether the chip knows it while `page` is selected.
    pub fn is_on(&self, page: Option<u16>) -> bool {
        self.page.is_none() || self.page == page
    }

    /// Whether `byte` is one of its opcodes: it has the fixed bits, and legal codes in the fields.
    pub fn has_opcode(&self, byte: u8) -> bool {
        self.starts(&[byte])
    }

    /// Whether `bytes` start with one of its opcodes.
    pub fn starts(&self, bytes: &[u8]) -> bool {
        let Some(bytes) = bytes.get(..self.opcode_len()) else {
            return false;
        };
        let opcode = (bytes.iter()).fold(0, |opcode, &byte| opcode << 8 | u32::from(byte));
        if (opcode ^ self.full_opcode) & self.full_opcode_mask != 0 {
            return false;
        }
        let request = self.request().filter(|_| self.has_opcode_fields());
        request.iter().flat_map(|it| &it.fields).all(|field| {
            let mut codes = (0..field.count()).filter_map(|at| field.get_element(bytes, at));
            codes.all(|code| field.allows(code))
        })
    }

    /// Each of its opcodes, rising.
    pub fn opcodes(&self) -> impl Iterator<Item = u32> {
        let free = !self.full_opcode_mask & u32::MAX >> (32 - self.opcode_bits);
        // Counts in the free bits alone.
        let next = move |&bits: &u32| (bits != free).then(|| bits.wrapping_sub(free) & free);
        std::iter::successors(Some(0), next)
            .map(|bits| self.full_opcode & self.full_opcode_mask | bits)
            .filter(|opcode| self.starts(&opcode.to_be_bytes()[4 - self.opcode_len()..]))
    }

    /// Whether the chip answers it, with rows or a stream.
    pub fn is_answered(&self) -> bool {
        self.reply().is_some() || self.stream() == Some(Direction::Read)
    }

    /// The time after it in which the chip takes no command at all.
    pub fn busy_time(&self) -> Duration {
        let waits = self.waits.iter().filter(|wait| wait.before.is_none());
        waits.map(|wait| wait.duration).max().unwrap_or_default()
    }
}

/// What follows an opcode.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Payload {
    /// Nothing.
    None,
    /// Parameters.
    Write(Layout),
    /// A reply, without its dummy.
    Read(Layout),
    /// Parameters of unknown number and meaning.
    WriteBytes,
    /// Pixels into frame memory.
    WritePixels,
    /// Pixels out of frame memory.
    ReadPixels,
    /// Any other mix: fields in the opcode, both parameters and a reply, or a stream.
    Transfer(Box<Transfer>),
}

/// The parts of a command in the order in which they cross the bus.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Transfer {
    /// Whether `request` starts with the opcode, as that holds fields.
    pub starts_with_opcode: bool,
    /// What is sent.
    pub request: Option<Layout>,
    /// What the chip then answers.
    pub reply: Option<Layout>,
    /// The direction of a stream of any length, if one follows.
    pub stream: Option<Direction>,
}

/// Whether a stream of bytes is read or written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    /// From the chip.
    Read,
    /// To the chip.
    Write,
}

/// How the chip sends a reply on a serial bus.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum SerialRead {
    /// Straight after the opcode.
    #[default]
    Direct,
    /// After one dummy clock.
    DummyClock,
    /// A byte at a time, chosen by the chip's index command.
    Indexed,
}

/// A pause that must pass before a later command.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Wait {
    /// The name of the command that must wait, or `None` for every command.
    pub before: Option<String>,
    /// The least time.
    pub duration: Duration,
    /// Whether it holds only if the chip was out of sleep.
    pub only_if_awake: bool,
    /// Whether a shorter pause is only worth a warning.
    pub advised: bool,
}

/// A condition across fields: one sum compared with another.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Rule {
    /// The name that findings carry, such as `window-reversed`.
    pub name: String,
    /// The condition as written.
    pub text: String,
    /// The terms of the left sum.
    pub left: Vec<Term>,
    /// How the sums must compare.
    pub comparison: Comparison,
    /// The terms of the right sum.
    pub right: Vec<Term>,
}

impl Rule {
    /// Whether `bytes` keep the rule on a frame memory of `size` (columns, pages), with rows and
    /// columns `exchanged` or not. `None` if `bytes` stop before a field that it names.
    pub fn holds(
        &self,
        layout: &Layout,
        bytes: &[u8],
        size: (u16, u16),
        exchanged: bool,
    ) -> Option<bool> {
        let (columns, pages) = if exchanged { (size.1, size.0) } else { size };
        let value = |term: &Term| match term {
            Term::Field(name) => layout.field(name)?.get(bytes),
            Term::Number(number) => Some(*number),
            Term::Width => Some(size.0.into()),
            Term::Height => Some(size.1.into()),
            Term::Columns => Some(columns.into()),
            Term::Pages => Some(pages.into()),
        };
        let sum = |terms: &[Term]| -> Option<i128> {
            terms.iter().map(|term| value(term).map(i128::from)).sum()
        };
        let (left, right) = (sum(&self.left)?, sum(&self.right)?);
        Some(match self.comparison {
            Comparison::Less => left < right,
            Comparison::AtMost => left <= right,
            Comparison::Equal => left == right,
        })
    }
}

/// One term of a sum in a [`Rule`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Term {
    /// A field, by its readable name.
    Field(String),
    /// A number.
    Number(i64),
    /// The frame memory's width.
    Width,
    /// The frame memory's height.
    Height,
    /// The width, or the height while rows and columns are exchanged.
    Columns,
    /// The height, or the width while rows and columns are exchanged.
    Pages,
}

/// How the sums of a [`Rule`] must compare.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Comparison {
    /// `<`
    Less,
    /// `<=`
    AtMost,
    /// `==`
    Equal,
}
