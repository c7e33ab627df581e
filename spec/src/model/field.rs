use std::{ops::RangeInclusive, sync::Arc};

use super::{Docs, Quantity};

/// A value of 1 to 64 bits within a [`Layout`](super::Layout).
///
/// Values are `i64`. An unsigned field of 64 bits uses the same bits, so convert with `as u64`.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Field {
    /// Its readable name; the datasheet's name in snake case if the spec gives none.
    pub name: String,
    /// Its name in the rows.
    pub datasheet_name: String,
    /// Its description.
    pub docs: Docs,
    /// Its number of bits.
    pub width: u8,
    /// Where those bits lie; for an array, those of element 0.
    pub slices: Vec<Slice>,
    /// Present if it is an array.
    pub repeat: Option<Repeat>,
    /// For a packed array, where the bits of each element lie; otherwise empty.
    pub packed: Vec<Vec<Slice>>,
    /// Whether it is two's complement.
    pub signed: bool,
    /// How its bits hold a number. Every value and code in the model is that number.
    pub encoding: Encoding,
    /// The legal values, rising and disjoint: an enum's codes, the spec's range, or all that fit.
    pub legal: Vec<RangeInclusive<i64>>,
    /// Values outside `legal` that `with_x` still takes, so that a spec can narrow a range without
    /// breaking a build. Rising and disjoint.
    pub prohibited: Vec<RangeInclusive<i64>>,
    /// The names of its codes.
    pub enumeration: Option<Arc<Enum>>,
    /// Names for a few codes of a field without an enum, in file order.
    pub names: Vec<NamedCode>,
    /// Its physical meaning.
    pub quantity: Option<Quantity>,
    /// How it may be used; its item's kind unless the spec says otherwise.
    pub access: Access,
}

impl Field {
    /// Its value in `bytes`, or `None` if they stop too early.
    pub fn get(&self, bytes: &[u8]) -> Option<i64> {
        self.get_element(bytes, 0)
    }

    /// The value of one element of an array, or `None` if there is no such element or `bytes`
    /// stop too early.
    pub fn get_element(&self, bytes: &[u8], index: usize) -> Option<i64> {
        if index >= self.count() {
            return None;
        }
        let mut code = 0_i64;
        for slice in self.slices_of(index) {
            let byte = bytes.get(slice.byte)?;
            code |= i64::from((byte & slice.mask()) >> slice.shift) << slice.field_shift;
        }
        if self.encoding == Encoding::Bcd {
            let digits = format!("{code:X}").parse();
            let type_bits = self.width.next_power_of_two().max(8);
            return Some(digits.unwrap_or((u64::MAX >> (64 - type_bits)) as i64));
        }
        let spare = if self.signed { 64 - self.width } else { 0 };
        Some(code << spare >> spare)
    }

    /// Stores the low bits of `value`, legal or not, in those of its bytes that `bytes` has.
    pub fn set(&self, bytes: &mut [u8], value: i64) {
        self.set_element(bytes, 0, value);
    }

    /// Like [`set`](Self::set), for one element of an array. An index past its end stores nothing.
    pub fn set_element(&self, bytes: &mut [u8], index: usize, value: i64) {
        if index >= self.count() {
            return;
        }
        let value = match self.encoding {
            // A negative value has no digits, so -1 sets every bit in any encoding.
            Encoding::Bcd if value > 0 => {
                u128::from_str_radix(&value.to_string(), 16).unwrap_or(0) as i64
            }
            _ => value,
        };
        for slice in self.slices_of(index) {
            if let Some(byte) = bytes.get_mut(slice.byte) {
                let bits = ((value >> slice.field_shift) as u8) << slice.shift;
                *byte = *byte & !slice.mask() | bits & slice.mask();
            }
        }
    }

    /// Whether `value` is legal.
    pub fn allows(&self, value: i64) -> bool {
        self.legal.iter().any(|range| range.contains(&value))
    }

    /// The name of `code` in its enum or its `names`.
    pub fn name_of(&self, code: i64) -> Option<&str> {
        match &self.enumeration {
            Some(enumeration) => Some(&enumeration.variant_at(code)?.name),
            None => Some(&self.names.iter().find(|named| named.code == code)?.name),
        }
    }

    /// Its number of elements: 1 unless it is an array.
    pub fn count(&self) -> usize {
        self.repeat.map_or(1, |repeat| repeat.count)
    }

    /// Where the bits of one element lie. `index` is below [`count`](Self::count).
    pub fn slices_of(&self, index: usize) -> impl Iterator<Item = Slice> {
        let offset = index * self.repeat.map_or(0, |repeat| repeat.stride);
        let slices = self.packed.get(index).unwrap_or(&self.slices);
        slices.iter().map(move |&slice| Slice {
            byte: slice.byte + offset,
            ..slice
        })
    }

    /// The index of the byte that holds each slice of one element.
    pub(crate) fn bytes_of(&self, index: usize) -> impl Iterator<Item = usize> {
        self.slices_of(index).map(|slice| slice.byte)
    }
}

/// How the bits of a [`Field`] hold a number.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Encoding {
    /// In base 2.
    #[default]
    Binary,
    /// A decimal digit in each four bits. With a digit above 9, the field reads as the greatest
    /// value of its Rust type, which is never legal.
    Bcd,
}

/// A name for one code of a number, such as `off` for 0.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NamedCode {
    /// Its name as written.
    pub name: String,
    /// Its code.
    pub code: i64,
    /// Its description.
    pub docs: Docs,
}

/// Adjacent bits of a field within one byte.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Slice {
    /// The byte's index.
    pub byte: usize,
    /// The lowest bit's position in the byte.
    pub shift: u8,
    /// The number of bits.
    pub width: u8,
    /// The lowest bit's position in the field.
    pub field_shift: u8,
}

impl Slice {
    /// The slice's bits within its byte.
    pub fn mask(&self) -> u8 {
        (u8::MAX >> (8 - self.width)) << self.shift
    }
}

/// The copies of a field or register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Repeat {
    /// The number of copies.
    pub count: usize,
    /// From one to the next: bytes for a field, addresses for a register. 0 for a packed array,
    /// and for copies that are not evenly spaced.
    pub stride: usize,
}

/// How a register or field may be used.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Access {
    /// A read returns what was written.
    #[default]
    ReadWrite,
    /// Writes have no effect.
    ReadOnly,
    /// A read returns no useful value.
    WriteOnly,
    /// Writing 1 clears the bit and writing 0 leaves it.
    WriteOneToClear,
    /// Writing 1 starts an action and writing 0 does nothing.
    WriteOneToTrigger,
    /// Writing 0 clears the bit and writing 1 leaves it.
    WriteZeroToClear,
    /// A read clears it, and writes have no effect.
    ReadToClear,
}

impl Access {
    /// Whether writing back what was read could clear a flag or start an action.
    pub fn acts(self) -> bool {
        !matches!(self, Self::ReadWrite | Self::WriteOnly) && self.is_writable()
    }

    /// Whether a write has any effect.
    pub fn is_writable(self) -> bool {
        !matches!(self, Self::ReadOnly | Self::ReadToClear)
    }
}

/// Names for a field's codes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Enum {
    /// Its key in `enums`, or `ITEM_FIELD` if it is written inside a field.
    pub name: String,
    /// The name of the chip that last defined or overrode it.
    pub owner: String,
    /// Its description.
    pub docs: Docs,
    /// Its named codes, in file order.
    pub variants: Vec<Variant>,
}

impl Enum {
    /// The variant with this code.
    pub fn variant_at(&self, code: i64) -> Option<&Variant> {
        let code = u32::try_from(code).ok()?;
        let mut variants = self.variants.iter();
        variants.find(|variant| variant.codes.iter().any(|range| range.contains(&code)))
    }

    /// The variant with this name.
    pub fn variant(&self, name: &str) -> Option<&Variant> {
        self.variants.iter().find(|variant| variant.name == name)
    }
}

/// One name, for one code or several.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Variant {
    /// Its name as written.
    pub name: String,
    /// Its lowest code, which a setter writes.
    pub code: u32,
    /// All its codes, rising and disjoint.
    pub codes: Vec<RangeInclusive<u32>>,
    /// Its description.
    pub docs: Docs,
}
