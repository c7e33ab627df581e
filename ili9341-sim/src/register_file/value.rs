//! The bytes of one register, request or reply, and what a read or a write does to them.

use std::sync::Arc;

use ili9341_spec::model::{Access, Layout, Reset};

/// Bytes in wire order, with their layout.
#[derive(Clone, Debug)]
pub struct Value {
    /// A byte that is not known holds only its fixed ones.
    pub bytes: Vec<u8>,
    is_known: Vec<bool>,
    /// The latest write to each byte, with the bits that are not stored.
    pub(super) written: Vec<u8>,
    rules: Arc<Rules>,
}

/// For each byte, the bits that each rule of access covers.
#[derive(Debug)]
struct Rules {
    layout: Layout,
    stored: Vec<u8>,
    cleared_by_one: Vec<u8>,
    cleared_by_zero: Vec<u8>,
    cleared_by_read: Vec<u8>,
    hidden: Vec<u8>,
}

impl Value {
    /// A value that is not known.
    pub(crate) fn new(layout: &Layout) -> Self {
        let mask = |kinds: &[Access]| layout.mask(|field| kinds.contains(&field.access));
        let in_fields = layout.mask(|_| true);
        let mut stored = mask(&[Access::ReadWrite, Access::WriteOnly]);
        for (offset, stored) in stored.iter_mut().enumerate() {
            // Unused bits take what is written, unless the byte holds only flags and reports.
            if *stored != 0 || in_fields[offset] | layout.fixed_mask[offset] == 0 {
                *stored |= !in_fields[offset];
            }
        }
        Self {
            bytes: layout.fixed_ones.clone(),
            is_known: vec![false; layout.size()],
            written: vec![0; layout.size()],
            rules: Arc::new(Rules {
                layout: layout.clone(),
                stored,
                cleared_by_one: mask(&[Access::WriteOneToClear]),
                cleared_by_zero: mask(&[Access::WriteZeroToClear]),
                cleared_by_read: mask(&[Access::ReadToClear]),
                hidden: mask(&[Access::WriteOnly]),
            }),
        }
    }

    /// Its fields.
    pub fn layout(&self) -> &Layout {
        &self.rules.layout
    }

    /// Each byte, if a reset or a write has given it a value.
    pub fn known(&self) -> Vec<Option<u8>> {
        let pairs = self.bytes.iter().zip(&self.is_known);
        pairs.map(|(&byte, known)| known.then_some(byte)).collect()
    }

    pub(crate) fn reset(&mut self, reset: &Reset) {
        for (offset, &ones) in self.rules.layout.fixed_ones.iter().enumerate() {
            let byte = match reset {
                Reset::Unchanged => return,
                Reset::Bytes(bytes) => bytes.get(offset).copied().flatten(),
                _ => None,
            };
            self.bytes[offset] = byte.unwrap_or(ones);
            self.is_known[offset] = byte.is_some();
        }
    }

    /// A read from the bus. Write-only bits read as 0.
    pub(crate) fn read(&mut self, offset: usize) -> u8 {
        let byte = self.bytes[offset] & !self.rules.hidden[offset];
        self.bytes[offset] &= !self.rules.cleared_by_read[offset];
        byte
    }

    /// One byte, and whether it is known.
    pub(super) fn byte(&self, offset: usize) -> (u8, bool) {
        (self.bytes[offset], self.is_known[offset])
    }

    pub(super) fn set_byte(&mut self, offset: usize, byte: (u8, bool)) {
        (self.bytes[offset], self.is_known[offset]) = byte;
    }

    /// A write from the bus.
    pub(crate) fn write(&mut self, offset: usize, byte: u8) {
        let rules = &self.rules;
        let stored = rules.stored[offset];
        let cleared = rules.cleared_by_one[offset] & byte | rules.cleared_by_zero[offset] & !byte;
        self.bytes[offset] = self.bytes[offset] & !(stored | cleared) | byte & stored;
        self.is_known[offset] = true;
        self.written[offset] = byte;
    }
}
