//! What a sequence leaves in the chip, in a form that can be compared.

use std::collections::BTreeMap;

use ili9341_spec::model::{Access, Layout};

use crate::reading::{Hex, Reading};

/// An opcode or address, a page or form, and the order within that. Modes have no opcode.
type Key = (Option<u32>, usize, usize);
/// Codes, and how they read.
type Value = (Vec<i64>, String);

#[derive(Debug, Default)]
pub(crate) struct State(pub(crate) BTreeMap<Key, Setting>);

#[derive(Debug)]
pub(crate) struct Setting {
    /// The command or register, if the spec has it.
    pub(crate) item: Option<String>,
    pub(crate) field: String,
    /// `None` if neither the input nor the datasheet tells.
    pub(crate) value: Option<Value>,
}

impl State {
    fn add(&mut self, key: Key, item: Option<&str>, field: &str, value: Option<Value>) {
        let (item, field) = (item.map(Into::into), field.into());
        self.0.insert(key, Setting { item, field, value });
    }

    pub(super) fn add_mode(&mut self, name: &str, on: bool) {
        let value = (vec![on.into()], on.to_string());
        self.add((None, 0, self.0.len()), None, name, Some(value));
    }

    /// Adds each field of a register, and the bits between them.
    pub(super) fn add_fields(
        &mut self,
        (opcode, page): (u32, usize),
        name: &str,
        layout: &Layout,
        bytes: &[Option<u8>],
    ) {
        let filled =
            |unknown: u8| -> Vec<u8> { bytes.iter().map(|it| it.unwrap_or(unknown)).collect() };
        let (zeros, ones) = (filled(0), filled(u8::MAX));
        let mut add =
            |at, field, value| self.add((Some(opcode), page, at), Some(name), field, value);
        let fields = layout.fields.iter().enumerate();
        for (order, field) in fields.filter(|(_, field)| field.access != Access::ReadOnly) {
            // A field is known if the unknown bytes make no difference to it; of an array, the
            // leading elements may be.
            let readings = Reading::new(field, &zeros).zip(Reading::new(field, &ones));
            let value = readings.and_then(|(mut reading, other)| {
                let pairs = reading.codes.iter().zip(&other.codes);
                let known = pairs.take_while(|(one, other)| one == other).count();
                reading.codes.truncate(known);
                (known > 0).then(|| (reading.codes.clone(), reading.to_string()))
            });
            add(order, &field.name, value);
        }
        let fixed = (bytes.iter().zip(&layout.fixed_mask).zip(&layout.fixed_ones))
            .map(|((byte, mask), ones)| byte.unwrap_or(*ones) & mask);
        let fixed: Vec<_> = fixed.collect();
        add(layout.fields.len(), "fixed bits", Some(raw(&fixed)));
    }

    /// Adds parameters whose meaning the spec does not give.
    pub(super) fn add_bytes(&mut self, opcode: u8, name: Option<&str>, bytes: &[u8]) {
        let key = (Some(opcode.into()), 0, 0);
        self.add(key, name, "parameters", Some(raw(bytes)));
    }
}

fn raw(bytes: &[u8]) -> Value {
    let codes = bytes.iter().map(|&byte| byte.into()).collect();
    (codes, format!("[{}]", Hex(bytes)))
}
