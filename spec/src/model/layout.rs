use std::collections::HashMap;

use super::Field;

/// A fixed number of bytes, in wire order, and the fields in them.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Layout {
    /// The rows as the datasheet draws them.
    pub rows: Vec<Row>,
    /// The fields, in order of first appearance.
    pub fields: Vec<Field>,
    /// For each byte, which bits are fixed.
    pub fixed_mask: Vec<u8>,
    /// For each byte, which bits are fixed at 1.
    pub fixed_ones: Vec<u8>,
}

impl Layout {
    /// Its number of bytes.
    pub fn size(&self) -> usize {
        self.fixed_mask.len()
    }

    /// The field with this readable or datasheet name.
    pub fn field(&self, name: &str) -> Option<&Field> {
        let readable = self.fields.iter().find(|field| field.name == name);
        readable.or_else(|| {
            self.fields
                .iter()
                .find(|field| field.datasheet_name == name)
        })
    }

    /// Whether `bytes` have its fixed bits and legal values, as far as they go.
    pub fn allows(&self, bytes: &[u8]) -> bool {
        let mut fixed = bytes
            .iter()
            .zip(self.fixed_mask.iter().zip(&self.fixed_ones));
        let is_legal = |field: &Field| {
            let mut codes = (0..field.count()).filter_map(|at| field.get_element(bytes, at));
            codes.all(|code| field.allows(code))
        };
        fixed.all(|(byte, (mask, &ones))| byte & mask == ones) && self.fields.iter().all(is_legal)
    }

    /// For each byte, the bits of the chosen fields.
    pub fn mask(&self, is_chosen: impl Fn(&Field) -> bool) -> Vec<u8> {
        let mut bytes = vec![0; self.size()];
        for field in self.fields.iter().filter(|field| is_chosen(field)) {
            for index in 0..field.count() {
                field.set_element(&mut bytes, index, -1);
            }
        }
        bytes
    }

    /// What [`field`](Self::field) finds, for many look-ups.
    pub(crate) fn fields_by_name(&self) -> HashMap<&str, &Field> {
        let datasheet = self
            .fields
            .iter()
            .map(|field| (field.datasheet_name.as_str(), field));
        let readable = self.fields.iter().map(|field| (field.name.as_str(), field));
        datasheet.chain(readable).collect()
    }
}

/// One row of a layout, or several alike.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Row {
    /// How many times it repeats.
    pub count: usize,
    /// Its cells, from the highest bit down.
    pub cells: Vec<Cell>,
    /// Its number of bits: a multiple of 8, up to 64.
    pub bits: u8,
    /// The order of its bytes on the bus; `Big` if it has only one.
    pub byte_order: ByteOrder,
}

/// The order of a wide [`Row`]'s bytes on the bus.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum ByteOrder {
    /// The high byte first.
    #[default]
    Big,
    /// The low byte first.
    Little,
}

/// One cell of a [`Row`].
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Cell {
    /// A bit that is always 0 or always 1.
    Fixed(bool),
    /// A bit that the chip ignores.
    DontCare,
    /// Bits `high` down to `low` of a field.
    Bits {
        /// The field's datasheet name.
        field: String,
        /// The highest bit.
        high: u8,
        /// The lowest bit.
        low: u8,
    },
    /// Bits `high` down to `low` of each of several elements of a packed array.
    Elements {
        /// The field's datasheet name.
        field: String,
        /// The index of the element on the left.
        first: usize,
        /// The index of the element on the right.
        last: usize,
        /// The highest bit.
        high: u8,
        /// The lowest bit.
        low: u8,
    },
}

/// An item's bytes after each kind of reset.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Resets {
    /// After power-on; never [`Reset::Unchanged`].
    pub power_on: Reset,
    /// After a pulse on the reset pin.
    pub hardware: Reset,
    /// After the reset command.
    pub software: Reset,
    /// Why the datasheet's value breaks its own fixed bits or ranges.
    pub oddity: Option<String>,
}

/// What one kind of reset does to an item.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reset {
    /// No document says.
    #[default]
    Unknown,
    /// It keeps its value.
    Unchanged,
    /// It takes these bytes, of which some may be unknown.
    Bytes(Vec<Option<u8>>),
}

impl Reset {
    /// The byte at `index`, if it is known.
    pub(crate) fn byte(&self, index: usize) -> Option<u8> {
        match self {
            Self::Bytes(bytes) => *bytes.get(index)?,
            _ => None,
        }
    }

    /// The bytes, if every one is known.
    pub fn known(&self) -> Option<Vec<u8>> {
        match self {
            Self::Bytes(bytes) => bytes.iter().copied().collect(),
            _ => None,
        }
    }
}

/// Some values of a [`Layout`]'s bytes: those in which the bits of `mask` are as in `bits`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Pattern {
    /// For each byte, the bits that count. It is empty if every value matches.
    pub mask: Vec<u8>,
    /// For each byte, what those bits must be.
    pub bits: Vec<u8>,
}

impl Pattern {
    /// Whether `bytes` have the pattern.
    pub fn matches(&self, bytes: &[u8]) -> bool {
        let mut wanted = self.mask.iter().zip(&self.bits).enumerate();
        wanted.all(|(at, (&mask, &bits))| {
            mask == 0 || bytes.get(at).is_some_and(|byte| byte & mask == bits)
        })
    }
}
