//! What a generated type must do, worked out one bit at a time: no masks, no slices.

use std::ops::RangeInclusive;

use ili9341_spec::{
    model::{self as spec, ByteOrder, Cell, Layout, Reset, Scale},
    names,
};

pub(crate) type Ranges = Vec<RangeInclusive<i64>>;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Bit {
    Fixed(bool),
    /// A fixed bit that the chip's own reset value contradicts: only a setter restores it.
    Contradicted(bool),
    Ignored,
    Of {
        field: usize,
        bit: u8,
    },
    /// As `Of`, where the row's copy does not tell the element.
    OfElement {
        field: usize,
        bit: u8,
        element: usize,
    },
}

pub(crate) struct Row {
    pub(crate) copies: usize,
    /// Bit 7 first.
    pub(crate) bits: Vec<Bit>,
}

pub(crate) struct Field {
    pub(crate) name: String,
    pub(crate) width: u8,
    /// The number of elements, if it is an array.
    pub(crate) array: Option<usize>,
    pub(crate) signed: bool,
    pub(crate) is_bcd: bool,
    pub(crate) legal: Ranges,
    pub(crate) is_enum: bool,
    /// Runs of codes that share a name, each with the name's lowest code.
    pub(crate) synonyms: Vec<(RangeInclusive<i64>, i64)>,
    pub(crate) is_read_only: bool,
    pub(crate) quantity: Option<Quantity>,
}

pub(crate) struct Quantity {
    /// With its unit.
    pub(crate) name: String,
    pub(crate) codes: Ranges,
    pub(crate) scale: Scale,
    pub(crate) divisor: u32,
}

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Kind {
    Write,
    Reply,
    /// A register that is written, and perhaps read.
    Setting,
    /// A register that is only read.
    Status,
    /// The type that writes a register with write-1 bits.
    Action,
    Layout,
}

pub(crate) struct Item {
    pub(crate) path: String,
    pub(crate) kind: Kind,
    pub(crate) rows: Vec<Row>,
    pub(crate) fields: Vec<Field>,
    pub(crate) reset: Option<Vec<i64>>,
}

pub(crate) fn contains(ranges: &Ranges, value: i64) -> bool {
    ranges.iter().any(|range| range.contains(&value))
}

impl Field {
    /// The code that stands for `code` in Rust.
    pub(crate) fn lowest(&self, code: i64) -> i64 {
        let run = self.synonyms.iter().find(|run| run.0.contains(&code));
        run.map_or(code, |run| run.1)
    }
}

impl Quantity {
    pub(crate) fn amount(&self, code: i64) -> Option<i64> {
        match &self.scale {
            _ if !contains(&self.codes, code) => None,
            Scale::Linear { zero, step } => Some(zero + step * code),
            Scale::Table(rows) => Some(rows.iter().find(|row| row.0 == code)?.1),
            Scale::Pieces(pieces) => {
                let piece = pieces.iter().find(|piece| piece.codes.contains(&code))?;
                Some(piece.zero + piece.step * code)
            }
            other => panic!("{other:?} has no model"),
        }
    }

    /// The lowest code that means `amount`.
    pub(crate) fn code(&self, amount: i64) -> Option<i64> {
        let code = match &self.scale {
            Scale::Linear { zero, step } => (amount - zero) / step,
            Scale::Table(rows) => rows.iter().find(|row| row.1 == amount)?.0,
            _ => self
                .each_code()
                .find(|&code| self.amount(code) == Some(amount))?,
        };
        (self.amount(code) == Some(amount)).then_some(code)
    }

    pub(crate) fn each_code(&self) -> impl Iterator<Item = i64> {
        self.codes.iter().cloned().flatten()
    }

    /// The amount on the scale that is nearest to `numerator / denominator` units, found by trying
    /// every code. Of two, it is the greater.
    pub(crate) fn nearest(&self, numerator: i64, denominator: i64) -> Option<i64> {
        let wanted = i128::from(numerator) * i128::from(self.divisor);
        let above = |amount: i64| i128::from(amount) * i128::from(denominator) - wanted;
        let amounts: Vec<_> = self
            .each_code()
            .filter_map(|code| self.amount(code))
            .collect();
        let is_inside = above(*amounts.iter().min()?) <= 0 && above(*amounts.iter().max()?) >= 0;
        let nearest = amounts
            .into_iter()
            .min_by_key(|&amount| (above(amount).abs(), -amount));
        nearest.filter(|_| is_inside)
    }
}

impl Item {
    /// The model of a loaded item, from its rows as they are drawn.
    pub(crate) fn drawn(path: String, kind: Kind, layout: &Layout, reset: &Reset) -> Self {
        let mut rows = Vec::new();
        for mut bits in layout.rows.iter().flat_map(|row| bytes_of(row, layout)) {
            if let Reset::Bytes(bytes) = reset
                && let Some(value) = bytes[rows.len()]
            {
                for (bit, position) in bits.iter_mut().zip((0..8).rev()) {
                    if *bit == Bit::Fixed(value >> position & 1 == 0) {
                        *bit = Bit::Contradicted(value >> position & 1 == 0);
                    }
                }
            }
            rows.push(Row { copies: 1, bits });
        }
        let known = reset.known().filter(|_| kind != Kind::Action);
        Self {
            path,
            kind,
            rows,
            fields: layout.fields.iter().map(Field::from).collect(),
            reset: known.map(|bytes| bytes.into_iter().map(i64::from).collect()),
        }
    }

    pub(crate) fn size(&self) -> usize {
        self.rows.iter().map(|row| row.copies).sum()
    }

    pub(crate) fn is_written(&self) -> bool {
        !matches!(self.kind, Kind::Reply | Kind::Status)
    }

    /// Every bit, with its byte, its position in that, and its element.
    fn bits(&self) -> impl Iterator<Item = (Bit, usize, usize, usize)> {
        let copies = (self.rows.iter()).flat_map(|row| (0..row.copies).map(move |it| (row, it)));
        copies.enumerate().flat_map(|(byte, (row, element))| {
            let bits = row.bits.iter().zip((0..8).rev());
            bits.map(move |(bit, position)| match *bit {
                Bit::OfElement {
                    field,
                    bit,
                    element,
                } => (Bit::Of { field, bit }, byte, position, element),
                bit => (bit, byte, position, element),
            })
        })
    }

    /// `bytes` with each bit that `choose` has a value for replaced.
    fn replace(&self, bytes: &[i64], choose: impl Fn(Bit, usize) -> Option<i64>) -> Vec<i64> {
        let mut bytes = bytes.to_vec();
        for (bit, byte, position, element) in self.bits() {
            if let Some(value) = choose(bit, element) {
                bytes[byte] = bytes[byte] & !(1 << position) | value << position;
            }
        }
        bytes
    }

    pub(crate) fn with_fixed_bits(&self, bytes: &[i64]) -> Vec<i64> {
        self.replace(bytes, |bit, _| match bit {
            Bit::Fixed(one) => Some(one.into()),
            _ => None,
        })
    }

    /// What a value made from `bytes` holds.
    pub(crate) fn decoded(&self, bytes: &[i64]) -> Vec<i64> {
        if self.is_written() {
            self.with_fixed_bits(bytes)
        } else {
            bytes.to_vec()
        }
    }

    pub(crate) fn get(&self, index: usize, bytes: &[i64]) -> Vec<i64> {
        let it = &self.fields[index];
        let mut values = vec![0; it.array.unwrap_or(1)];
        for (bit, byte, position, element) in self.bits() {
            if let Bit::Of { field, bit } = bit
                && field == index
            {
                let is_sign = it.signed && bit == it.width - 1;
                let weight = if is_sign { -1 << bit } else { 1 << bit };
                values[element] += weight * (bytes[byte] >> position & 1);
            }
        }
        for value in values.iter_mut().filter(|_| it.is_bcd) {
            let not_decimal = if it.width > 8 { 0xFFFF } else { 0xFF };
            *value = format!("{value:x}").parse().unwrap_or(not_decimal);
        }
        values
    }

    pub(crate) fn set(&self, index: usize, bytes: &[i64], values: &[i64]) -> Vec<i64> {
        let mut values = values.to_vec();
        for value in values.iter_mut().filter(|_| self.fields[index].is_bcd) {
            *value = i64::from_str_radix(&value.to_string(), 16).unwrap();
        }
        self.replace(bytes, |bit, element| match bit {
            Bit::Of { field, bit } if field == index => Some(values[element] >> bit & 1),
            Bit::Contradicted(one) => Some(one.into()),
            _ => None,
        })
    }
}

/// The bits of each byte of every copy of a row, in wire order.
fn bytes_of(row: &spec::Row, layout: &Layout) -> Vec<Vec<Bit>> {
    let mut bytes = Vec::new();
    for copy in 0..row.count {
        let mut bits = Vec::new();
        for cell in &row.cells {
            let (name, indices, high, low) = match *cell {
                Cell::Bits {
                    ref field,
                    high,
                    low,
                } => (field, vec![0], high, low),
                Cell::Elements {
                    ref field,
                    first,
                    last,
                    high,
                    low,
                } if first < last => (field, (first..=last).collect(), high, low),
                Cell::Elements {
                    ref field,
                    first,
                    last,
                    high,
                    low,
                } => (field, (last..=first).rev().collect(), high, low),
                Cell::Fixed(one) => {
                    bits.push(Bit::Fixed(one));
                    continue;
                }
                _ => {
                    bits.push(Bit::Ignored);
                    continue;
                }
            };
            let mut fields = layout.fields.iter();
            let field = fields.position(|it| it.datasheet_name == *name).unwrap();
            for index in indices {
                let element = copy * layout.fields[field].count() / row.count + index;
                bits.extend((low..=high).rev().map(|bit| Bit::OfElement {
                    field,
                    bit,
                    element,
                }));
            }
        }
        let mut cut: Vec<_> = bits.chunks(8).map(<[_]>::to_vec).collect();
        if row.byte_order == ByteOrder::Little {
            cut.reverse();
        }
        bytes.extend(cut);
    }
    bytes
}

impl From<&spec::Field> for Field {
    fn from(field: &spec::Field) -> Self {
        Self {
            name: field.name.clone(),
            width: field.width,
            array: field.repeat.map(|repeat| repeat.count),
            signed: field.signed,
            is_bcd: field.encoding == spec::Encoding::Bcd,
            legal: field.legal.clone(),
            is_enum: field.enumeration.is_some(),
            synonyms: (field.enumeration.iter().flat_map(|it| &it.variants))
                .flat_map(|it| {
                    it.codes
                        .iter()
                        .map(|run| ((*run.start()).into()..=(*run.end()).into(), it.code.into()))
                })
                .collect(),
            is_read_only: !field.access.is_writable(),
            quantity: field.quantity.as_ref().map(|quantity| Quantity {
                name: names::quantity_name(quantity),
                codes: quantity.codes.clone(),
                scale: quantity.scale.clone(),
                divisor: quantity.divisor,
            }),
        }
    }
}
