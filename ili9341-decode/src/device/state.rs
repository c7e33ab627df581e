//! What a sequence leaves in the chip, in a form that can be compared.

use std::collections::BTreeMap;

use ili9341_spec::model::Layout;

use crate::reading::{Hex, Reading};

/// Settings by opcode or address, and their order within it. Modes have neither.
#[derive(Debug, Default)]
pub(crate) struct State(pub(crate) BTreeMap<(Option<u8>, usize), Setting>);

#[derive(Debug)]
pub(crate) struct Setting {
    /// The command or register, if the spec has it.
    pub(crate) item: Option<String>,
    pub(crate) field: String,
    /// The codes and how they read; `None` if neither the input nor the datasheet tells.
    pub(crate) value: Option<(Vec<i64>, String)>,
}

impl State {
    pub(super) fn add_mode(&mut self, name: &str, on: bool) {
        let setting = Setting {
            item: None,
            field: name.into(),
            value: Some((vec![on.into()], on.to_string())),
        };
        self.0.insert((None, self.0.len()), setting);
    }

    /// Adds each field of a register, and the bits between them.
    pub(super) fn add_fields(
        &mut self,
        opcode: u8,
        name: &str,
        layout: &Layout,
        bytes: &[Option<u8>],
    ) {
        let filled =
            |unknown: u8| -> Vec<u8> { bytes.iter().map(|it| it.unwrap_or(unknown)).collect() };
        let (zeros, ones) = (filled(0), filled(u8::MAX));
        let mut add = |order, field: &str, value| {
            let (item, field) = (Some(name.into()), field.into());
            self.0
                .insert((Some(opcode), order), Setting { item, field, value });
        };
        for (order, field) in layout.fields.iter().enumerate() {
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
        let setting = Setting {
            item: name.map(Into::into),
            field: "parameters".into(),
            value: Some(raw(bytes)),
        };
        self.0.insert((Some(opcode), 0), setting);
    }

    /// The code that a field is left with, if that is known.
    pub(crate) fn code(&self, item: &str, field: &str) -> Option<i64> {
        let mut settings = self.0.values();
        let setting = settings.find(|it| it.item.as_deref() == Some(item) && it.field == field)?;
        setting.value.as_ref()?.0.first().copied()
    }
}

fn raw(bytes: &[u8]) -> (Vec<i64>, String) {
    let codes = bytes.iter().map(|&byte| byte.into()).collect();
    (codes, format!("[{}]", Hex(bytes)))
}
