//! What a reader found, on its way to becoming a spec.

use std::ops::RangeInclusive;

use crate::Problem;

#[derive(Default)]
pub(crate) struct Draft {
    pub(crate) items: Vec<Item>,
    pub(crate) enums: Vec<Enum>,
    /// The widths of an address and an opcode, where the file states them.
    pub(crate) address_bits: Option<u32>,
    pub(crate) opcode_bits: Option<u32>,
    pub(crate) is_indexed: bool,
    /// Why it has that addressing, if no flag gave it.
    pub(crate) addressing_reason: Option<String>,
    pub(crate) assumes_byte_order: bool,
    /// Layouts that several registers share, each as a copy of the first of them.
    pub(crate) layouts: Vec<Item>,
    /// Doubts about the whole chip.
    pub(crate) doubts: Vec<Problem>,
    pub(crate) left_out: Vec<Problem>,
}

impl Draft {
    pub(crate) fn leave_out(&mut self, line: usize, message: impl Into<String>) {
        self.left_out.push(Problem::new(line, message));
    }
}

/// A register or a command.
#[derive(Clone)]
pub(crate) struct Item {
    pub(crate) line: usize,
    /// As the file has it, until `names::assign`.
    pub(crate) name: String,
    pub(crate) mnemonic: String,
    pub(crate) doc: String,
    pub(crate) notes: Vec<String>,
    pub(crate) doubts: Vec<Problem>,
    /// The title of the group that it belongs to.
    pub(crate) group: String,
    /// Or the opcode.
    pub(crate) address: u32,
    /// Whether the file says that it shares its address on purpose.
    pub(crate) may_overlap: bool,
    pub(crate) form_of: Option<String>,
    pub(crate) is_little_endian: bool,
    pub(crate) fields: Vec<Field>,
    pub(crate) body: Body,
}

impl Item {
    pub(crate) fn new(line: usize, name: &str, address: u32, body: Body) -> Self {
        Self {
            line,
            name: name.to_owned(),
            mnemonic: String::new(),
            doc: String::new(),
            notes: Vec::new(),
            doubts: Vec::new(),
            group: String::new(),
            address,
            may_overlap: false,
            form_of: None,
            is_little_endian: false,
            fields: Vec::new(),
            body,
        }
    }

    pub(crate) fn doubt(&mut self, line: usize, message: impl Into<String>) {
        self.doubts.push(Problem::new(line, message));
    }

    pub(crate) fn register(&self) -> Option<&Register> {
        match &self.body {
            Body::Register(register) => Some(register),
            Body::Command { .. } => None,
        }
    }

    /// The width of its rows, if it has any.
    pub(crate) fn row_bits(&self) -> Option<u32> {
        let row = match &self.body {
            Body::Register(register) => register.rows.first(),
            Body::Command { write, read } => write.rows().first().or(read.rows().first()),
        };
        row.map(Row::bits)
    }
}

#[derive(Clone)]
pub(crate) enum Body {
    Register(Register),
    Command { write: Payload, read: Payload },
}

#[derive(Clone, Default)]
pub(crate) struct Register {
    pub(crate) rows: Vec<Row>,
    /// Whether the file gives each field's position, and draws no rows.
    pub(crate) by_position: bool,
    pub(crate) access: Access,
    /// Row by row, each from its high byte. Empty if the file gives none.
    pub(crate) reset: Vec<Option<u8>>,
    pub(crate) odd_reset: String,
    /// The address of every copy, if it repeats.
    pub(crate) copies: Vec<u32>,
    pub(crate) is_stream: bool,
    /// An index into the draft's layouts.
    pub(crate) layout: Option<usize>,
}

impl Register {
    pub(crate) fn bytes(&self) -> u32 {
        self.rows.iter().map(|row| row.count * row.bits() / 8).sum()
    }
}

#[derive(Clone)]
pub(crate) enum Payload {
    Rows(Vec<Row>),
    Pixels,
}

impl Payload {
    pub(crate) const NONE: Self = Self::Rows(Vec::new());

    pub(crate) fn rows(&self) -> &[Row] {
        match self {
            Self::Rows(rows) => rows,
            Self::Pixels => &[],
        }
    }
}

#[derive(Clone)]
pub(crate) struct Row {
    pub(crate) count: u32,
    /// Highest bit first.
    pub(crate) cells: Vec<Cell>,
}

impl Row {
    /// Joins neighbouring cells that continue one field.
    pub(crate) fn new(parts: impl IntoIterator<Item = Cell>) -> Self {
        let mut cells = Vec::new();
        for part in parts {
            match (cells.last_mut(), part) {
                (Some(Cell::Bits(last)), Cell::Bits(next))
                    if last.field == next.field && last.low == next.high + 1 =>
                {
                    last.low = next.low;
                }
                _ => cells.push(part),
            }
        }
        Self { count: 1, cells }
    }

    pub(crate) fn bits(&self) -> u32 {
        self.cells.iter().map(Cell::width).sum()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Cell {
    Fixed(bool),
    Unused,
    Bits(Bits),
}

/// Some bits of the item's field with that index.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Bits {
    pub(crate) field: usize,
    pub(crate) high: u32,
    pub(crate) low: u32,
}

impl Cell {
    pub(crate) fn bits(field: usize, high: u32, low: u32) -> Self {
        Self::Bits(Bits { field, high, low })
    }

    pub(crate) fn width(&self) -> u32 {
        match self {
            Self::Bits(bits) => bits.high - bits.low + 1,
            Self::Fixed(_) | Self::Unused => 1,
        }
    }
}

#[derive(Clone, Default, PartialEq)]
pub(crate) struct Field {
    /// As the file has it, until `names::assign`.
    pub(crate) name: String,
    /// Its getter, if a row cannot have that as its name.
    pub(crate) readable_name: String,
    pub(crate) doc: String,
    pub(crate) notes: Vec<String>,
    /// Where it differs from the register's.
    pub(crate) access: Option<Access>,
    pub(crate) is_signed: bool,
    /// An index into the draft's enums.
    pub(crate) enumeration: Option<usize>,
}

impl Field {
    pub(crate) fn named(name: &str) -> Self {
        Self {
            name: name.to_owned(),
            ..Self::default()
        }
    }
}

#[derive(Clone, Copy, Default, PartialEq)]
pub(crate) enum Access {
    #[default]
    ReadWrite,
    ReadOnly,
    WriteOnly,
    WriteOneToClear,
    WriteZeroToClear,
    ReadToClear,
}

pub(crate) struct Enum {
    pub(crate) name: String,
    pub(crate) doc: String,
    pub(crate) variants: Vec<Variant>,
    /// Whether the codes without a name are legal too.
    pub(crate) is_open: bool,
}

pub(crate) struct Variant {
    pub(crate) name: String,
    pub(crate) doc: String,
    pub(crate) codes: Vec<RangeInclusive<u32>>,
}

/// Adds `more` to a text, after a space.
pub(crate) fn append(text: &mut String, more: &str) {
    if !text.is_empty() && !more.is_empty() {
        text.push(' ');
    }
    text.push_str(more);
}
