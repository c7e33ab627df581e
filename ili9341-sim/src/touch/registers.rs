//! The register file as the touch chips use it: by address from the bus, and by name from within.
//!
//! Names are those of a built-in spec, so a wrong one is a bug here and panics.

use std::time::Duration;

use ili9341_spec::model::{Chip, ConstantValue, Direction, Field, Layout, Register};

pub(super) use crate::register_file::RegisterFile;

impl RegisterFile {
    pub(super) fn new(chip: &str) -> Self {
        Self::from_chip(ili9341_spec::built_in_chip(chip).expect("a built-in chip"))
    }

    /// The byte at `address`, with no side effect.
    pub(super) fn peek(&self, address: impl Into<u32>) -> u8 {
        let found = self.find(address.into(), Direction::Read);
        found.map_or(0, |at| self.slots()[at.slot].value.bytes[at.offset])
    }

    /// A read from the bus. It gives 0 where no register is.
    pub(super) fn read(&mut self, address: impl Into<u32>) -> u8 {
        let found = self.find(address.into(), Direction::Read);
        found.map_or(0, |at| self.load(at))
    }

    /// A write from the bus.
    pub(super) fn write(&mut self, address: impl Into<u32>, value: u8) {
        if let Some(at) = self.find(address.into(), Direction::Write) {
            self.store(at, value);
        }
    }

    pub(super) fn address(&self, name: &str) -> usize {
        self.register(name).full_address as usize
    }

    pub(super) fn register(&self, name: &str) -> &Register {
        self.register_of(self.slot(name))
    }

    fn slot(&self, name: &str) -> usize {
        self.slot_named(name)
            .unwrap_or_else(|| panic!("{} has no register {name}", self.spec.name))
    }

    /// The byte of a one-byte register.
    pub(super) fn byte(&self, name: &str) -> u8 {
        self.slots()[self.slot(name)].value.bytes[0]
    }

    pub(super) fn byte_mut(&mut self, name: &str) -> &mut u8 {
        &mut self.value_mut(self.slot(name)).bytes[0]
    }

    /// The bits of a field in a one-byte register, if it has that field.
    pub(super) fn mask(&self, name: &str, field: &str) -> Option<u8> {
        Some(self.register(name).layout.field(field)?.slices[0].mask())
    }

    pub(super) fn get(&self, name: &str, field_name: &str) -> i64 {
        let value = &self.slots()[self.slot(name)].value;
        let code = field(value.layout(), field_name).get(&value.bytes);
        code.expect("within the register")
    }

    pub(super) fn is_set(&self, name: &str, field_name: &str) -> bool {
        self.get(name, field_name) != 0
    }

    /// The name of the code that a field holds, unless that is reserved.
    pub(super) fn variant(&self, name: &str, field_name: &str) -> Option<&str> {
        let names = field(&self.register(name).layout, field_name)
            .enumeration
            .as_ref()?;
        Some(&names.variant_at(self.get(name, field_name))?.name)
    }

    /// The amount that a field stands for, unless its code is reserved.
    pub(super) fn amount(&self, name: &str, field_name: &str) -> Option<i64> {
        let quantity = field(&self.register(name).layout, field_name)
            .quantity
            .as_ref()?;
        quantity.amount(self.get(name, field_name))
    }

    /// A change by the chip itself, whatever the field's access.
    pub(super) fn set(&mut self, name: &str, field_name: &str, value: impl Into<i64>) {
        self.set_copy(name, 0, field_name, value);
    }

    pub(super) fn set_copy(
        &mut self,
        name: &str,
        copy: usize,
        field_name: &str,
        value: impl Into<i64>,
    ) {
        let (spec, slot) = (self.spec(), self.slot(name) + copy);
        let own = &self.slots()[slot];
        assert!(own.copy == copy, "{name} has no copy {copy}");
        let field = field(&spec.registers[own.register].layout, field_name);
        field.set(&mut self.value_mut(slot).bytes, value.into());
    }

    /// The name of the code in a field of `opcode`, if its command has that field.
    pub(super) fn opcode_variant(&self, opcode: u8, field_name: &str) -> Option<&str> {
        let field = self.spec.command_at(opcode)?.request()?.field(field_name)?;
        let names = field.enumeration.as_ref()?;
        Some(&names.variant_at(field.get(&[opcode])?)?.name)
    }

    /// The code of one variant of a named enum.
    pub(super) fn code(&self, name: &str, variant: &str) -> u32 {
        let names = self.spec.enums.iter().find(|names| names.name == name);
        let variant = names.and_then(|names| names.variant(variant));
        variant.expect("a variant that the spec has").code
    }

    pub(super) fn number<T: TryFrom<u32>>(&self, name: &str) -> T {
        let number = match self.spec.constant(name) {
            Some(ConstantValue::U8(number)) => number.into(),
            Some(ConstantValue::U16(number)) => number.into(),
            Some(ConstantValue::U32(number)) => number,
            other => panic!("constant {name} is {other:?}"),
        };
        T::try_from(number).unwrap_or_else(|_| panic!("constant {name} is too large"))
    }

    pub(super) fn duration(&self, name: &str) -> Duration {
        match self.spec.constant(name) {
            Some(ConstantValue::Duration(duration)) => duration,
            other => panic!("constant {name} is {other:?}"),
        }
    }
}

/// The register whose first copy holds `address`, and the byte's place in it.
pub(super) fn register_at(spec: &Chip, address: impl Into<usize>) -> Option<(&Register, usize)> {
    let address = address.into();
    spec.registers.iter().find_map(|register| {
        let offset = address.checked_sub(register.full_address as usize)?;
        (offset < register.layout.size()).then_some((register, offset))
    })
}

fn field<'a>(layout: &'a Layout, name: &str) -> &'a Field {
    layout
        .field(name)
        .unwrap_or_else(|| panic!("no field {name}"))
}
