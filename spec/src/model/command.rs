use std::time::Duration;

use super::{Docs, Layout, Resets};

/// One opcode and what follows it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Command {
    /// Its name, such as `frame_rate_normal`.
    pub name: String,
    /// The name of the chip that last defined or overrode it.
    pub owner: String,
    /// The command byte; the lowest, if it [has several](Self::has_opcode).
    pub opcode: u8,
    /// Which bits of the opcode are fixed: all, unless it is drawn with fields or `X`.
    pub opcode_mask: u8,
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

    /// The bits that are sent, if their number is fixed and not zero. Byte 0 is the opcode if that
    /// [has fields](Self::has_opcode_fields), and otherwise the first parameter.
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

    /// Whether its opcode holds fields, and so is byte 0 of its [`request`](Self::request).
    pub fn has_opcode_fields(&self) -> bool {
        matches!(&self.payload, Payload::Transfer(transfer) if transfer.starts_with_opcode)
    }

    /// Whether `byte` is one of its opcodes: it has the fixed bits, and legal codes in the fields.
    pub fn has_opcode(&self, byte: u8) -> bool {
        if (byte ^ self.opcode) & self.opcode_mask != 0 {
            return false;
        }
        let request = self.request().filter(|_| self.has_opcode_fields());
        request.iter().flat_map(|it| &it.fields).all(|field| {
            let mut codes = (0..field.count()).filter_map(|at| field.get_element(&[byte], at));
            codes.all(|code| field.allows(code))
        })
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
    /// Whether byte 0 of `request` is the opcode, as that holds fields.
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
