//! A register file that behaves as its spec says.

use std::{sync::Arc, time::Duration};

use ili9341_spec::model::{Access, Chip, ConstantValue, Field, Layout, Register, Reset};

/// Names are those of a built-in spec, so a wrong one is a bug here and panics.
#[derive(Debug)]
pub(super) struct RegisterFile {
    spec: Arc<Chip>,
    bytes: Vec<u8>,
    /// For each address, the bits that a write stores.
    stored: Vec<u8>,
    /// For each address, the bits that a 1 clears.
    cleared: Vec<u8>,
}

impl RegisterFile {
    pub(super) fn new(chip: &str) -> Self {
        let spec = ili9341_spec::built_in_chip(chip).expect("a built-in chip");
        let bytes = vec![0; 1 << spec.address_bits];
        let (mut stored, mut cleared) = (bytes.clone(), bytes.clone());
        for register in &spec.registers {
            for start in starts(register) {
                for field in &register.layout.fields {
                    match field.access {
                        Access::ReadWrite | Access::WriteOnly => {
                            field.set(&mut stored[start..], -1)
                        }
                        Access::WriteOneToClear => field.set(&mut cleared[start..], -1),
                        _ => {}
                    }
                }
            }
        }
        let mut file = Self {
            spec,
            bytes,
            stored,
            cleared,
        };
        file.reset();
        file
    }

    /// Every byte takes its reset value, or 0 where that is unknown.
    pub(super) fn reset(&mut self) {
        self.bytes.fill(0);
        for register in &self.spec.registers {
            if let Reset::Bytes(reset) = &register.resets.power_on {
                for start in starts(register) {
                    let pairs = self.bytes[start..].iter_mut().zip(reset);
                    pairs.for_each(|(byte, reset)| *byte = reset.unwrap_or(0));
                }
            }
        }
    }

    pub(super) fn read(&self, address: impl Into<usize>) -> u8 {
        self.bytes[address.into()]
    }

    /// A write from the bus. Reserved bits take what is written if the byte has any stored bit.
    pub(super) fn write(&mut self, address: impl Into<usize>, value: u8) {
        let index = address.into();
        let (stored, cleared) = (self.stored[index], self.cleared[index]);
        let reserved = register_at(&self.spec, index).filter(|_| stored != 0);
        let reserved = reserved.map_or(0, |(register, offset)| register.layout.fixed_mask[offset]);
        let kept = !(stored | reserved) & !(cleared & value);
        self.bytes[index] = self.bytes[index] & kept | value & (stored | reserved);
    }

    pub(super) fn spec(&self) -> Arc<Chip> {
        Arc::clone(&self.spec)
    }

    pub(super) fn address(&self, name: &str) -> usize {
        self.register(name).full_address as usize
    }

    pub(super) fn register(&self, name: &str) -> &Register {
        register(&self.spec, name)
    }

    /// The byte of a one-byte register.
    pub(super) fn byte(&self, name: &str) -> u8 {
        self.bytes[self.address(name)]
    }

    pub(super) fn byte_mut(&mut self, name: &str) -> &mut u8 {
        let address = self.address(name);
        &mut self.bytes[address]
    }

    /// The bits of a field in a one-byte register, if it has that field.
    pub(super) fn mask(&self, name: &str, field: &str) -> Option<u8> {
        Some(self.register(name).layout.field(field)?.slices[0].mask())
    }

    pub(super) fn get(&self, name: &str, field_name: &str) -> i64 {
        let register = self.register(name);
        let bytes = &self.bytes[self.address(name)..];
        field(&register.layout, field_name)
            .get(bytes)
            .expect("within the file")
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
        let register = register(&self.spec, name);
        let start = starts(register)
            .nth(copy)
            .expect("a copy that the spec has");
        field(&register.layout, field_name).set(&mut self.bytes[start..], value.into());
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

fn register<'a>(spec: &'a Chip, name: &str) -> &'a Register {
    spec.register(name)
        .unwrap_or_else(|| panic!("{} has no register {name}", spec.name))
}

fn field<'a>(layout: &'a Layout, name: &str) -> &'a Field {
    layout
        .field(name)
        .unwrap_or_else(|| panic!("no field {name}"))
}

fn starts(register: &Register) -> impl Iterator<Item = usize> {
    register.addresses().map(|address| address as usize)
}
