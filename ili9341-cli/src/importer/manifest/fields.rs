//! Lays out a manifest's fields in rows.

use super::{Reader, node::Read, tree::Node};
use crate::draft::{Access, Cell, Field, Row};

const KEYS: &str = "cfg description access base conversion try_conversion start end";

/// The widest field, and the widest row, of a spec.
const MOST_BITS: u32 = 64;

/// How an object numbers its bits.
#[derive(Clone, Copy)]
pub(super) struct Order {
    pub(super) is_little_endian: bool,
    /// Whether bit 0 is the highest of its byte.
    pub(super) is_msb0: bool,
}

/// Fields that do not overlap.
#[derive(Clone)]
pub(super) struct FieldSet {
    pub(super) fields: Vec<Field>,
    /// From the lowest bit of the lowest byte.
    cells: Vec<Cell>,
}

/// The first bit of a field, and the one after its last.
pub(super) fn extent(field: &Node) -> Read<(u32, u32)> {
    let start = u32::from(field.require("start")?.number::<u16>()?);
    let end = field.get("end").map_or(Ok(start + 1), Node::number)?;
    // A truth may be given as `3..3`.
    let is_truth = field.require("base")?.text()? == "bool";
    Ok((
        start,
        if is_truth && end == start {
            end + 1
        } else {
            end
        },
    ))
}

impl Reader<'_> {
    /// The fields of `size` bits. One that overlaps an earlier one goes into a further set.
    pub(super) fn field_sets(
        &mut self,
        fields: Option<&Node>,
        size: u32,
        order: Order,
    ) -> Read<Vec<FieldSet>> {
        let empty = FieldSet {
            fields: Vec::new(),
            cells: vec![Cell::Unused; size.next_multiple_of(8) as usize],
        };
        let mut sets = vec![empty.clone()];
        for node in fields.map_or(Ok(&[][..]), Node::entries)? {
            node.check_keys(KEYS)?;
            let (start, end) = extent(node)?;
            if start >= end || end > size {
                return Err(
                    node.problem(&format!("has the bits {start}..{end}, outside 0..{size}"))
                );
            }
            self.spend(size as usize / 8 + sets.len() * (end - start) as usize)?;
            let field = self.field(node, end - start)?;
            let is_free = |set: &FieldSet| {
                (start..end).all(|bit| set.cells[order.place(bit)] == Cell::Unused)
            };
            let free = sets.iter().position(is_free).unwrap_or(sets.len());
            if free == sets.len() {
                self.spend(size as usize)?;
                sets.push(empty.clone());
            }
            sets[free].add(field, start, end, order);
        }
        Ok(sets)
    }

    fn field(&mut self, node: &Node, width: u32) -> Read<Field> {
        let access = node.get("access").or(self.default("field_access"));
        let mut field = Field {
            name: node.key.clone(),
            doc: node.description()?,
            notes: Vec::from_iter(node.cfg_note()?),
            access: access
                .map(Node::access)
                .transpose()?
                .filter(|&access| access != Access::ReadWrite),
            is_signed: node.require("base")?.choice(&[
                ("bool", false),
                ("uint", false),
                ("int", true),
            ])?,
            ..Field::default()
        };
        self.spend(field.doc.len() / 8 + 16)?;
        self.enums.convert(node, width, &mut field)?;
        Ok(field)
    }
}

impl Order {
    fn place(self, bit: u32) -> usize {
        (if self.is_msb0 { bit ^ 7 } else { bit }) as usize
    }
}

impl FieldSet {
    fn add(&mut self, field: Field, start: u32, end: u32, order: Order) {
        for bit in start..end {
            // With MSB0, a field's bits run the other way within each byte.
            let (first, last) = (start.max(bit & !7), (end - 1).min(bit | 7));
            let value_bit = if order.is_msb0 {
                first + last - bit
            } else {
                bit
            } - start;
            let (part, value_bit) = (value_bit / MOST_BITS, value_bit % MOST_BITS);
            self.cells[order.place(bit)] =
                Cell::bits(self.fields.len() + part as usize, value_bit, value_bit);
        }
        let parts = (end - start).div_ceil(MOST_BITS);
        for part in 0..parts {
            let mut field = field.clone();
            if parts > 1 {
                let (low, high) = (
                    part * MOST_BITS,
                    (end - start).min((part + 1) * MOST_BITS) - 1,
                );
                field
                    .notes
                    .push(format!("Bits {high} to {low} of {}.", field.name));
                field.name = format!("{}_{part}", field.name);
                field.is_signed &= part + 1 == parts;
                field.enumeration = None;
            }
            self.fields.push(field);
        }
    }

    /// For an object without fields, makes one of its `size` bits.
    pub(super) fn fill(&mut self, size: u32, order: Order) {
        if self.fields.is_empty() && size <= MOST_BITS {
            self.add(Field::named("value"), 0, size, order);
        }
    }

    /// One row if `is_whole`, or else a row for each byte, in the order sent.
    pub(super) fn rows(&mut self, is_whole: bool, order: Order) -> Vec<Row> {
        if self.fields.is_empty() && self.cells.len() > MOST_BITS as usize {
            self.fields.push(Field::named("bytes"));
            return vec![Row {
                count: self.cells.len() as u32 / 8,
                cells: vec![Cell::bits(0, 7, 0)],
            }];
        }
        let width = if is_whole { self.cells.len().max(1) } else { 8 };
        let row = |cells: &[Cell]| Row::new(cells.iter().rev().copied());
        let mut rows: Vec<_> = self.cells.chunks(width).map(row).collect();
        if !order.is_little_endian {
            rows.reverse();
        }
        rows
    }

    pub(super) fn fits_a_row(&self) -> bool {
        self.cells.len() <= MOST_BITS as usize
    }
}
