//! What every built-in chip says about itself.

use ili9341_spec::model::{Docs, Layout};

use crate::compare::chip;

fn gaps(item: &str, docs: &Docs, layout: Option<&Layout>) -> Vec<String> {
    let own = [("doc", &docs.doc), ("source", &docs.source)].into_iter();
    let fields = layout.into_iter().flat_map(|layout| &layout.fields);
    own.chain(fields.map(|field| (field.name.as_str(), &field.docs.doc)))
        .filter(|(_, text)| text.is_none())
        .map(|(what, _)| format!("{item}.{what}"))
        .collect()
}

#[test]
fn every_item_has_a_source_and_every_field_a_description() {
    for chip in ili9341_spec::built_in_names().filter_map(ili9341_spec::built_in_chip) {
        let mut missing = Vec::new();
        for command in &chip.commands {
            missing.extend(gaps(&command.name, &command.docs, command.layout()));
        }
        for register in &chip.registers {
            missing.extend(gaps(&register.name, &register.docs, Some(&register.layout)));
        }
        for record in &chip.layouts {
            missing.extend(gaps(&record.name, &record.docs, Some(&record.layout)));
        }
        for constant in &chip.constants {
            missing.extend(gaps(&constant.name, &constant.docs, None));
        }
        assert!(missing.is_empty(), "{}: {missing:#?}", chip.name);
    }
}

#[test]
fn chips_without_a_datasheet_at_hand_are_marked_unverified() {
    for name in ["co5300", "hx8357d", "ili9342c", "ili9488", "sh8601"] {
        assert!(chip(name).docs.unverified.is_some(), "{name}");
    }
}

/// The ILI9341 datasheet's figures in 7.1.10 cover 04h, 09h, 0Ah to 0Fh and DAh to DCh.
#[test]
fn serial_replies_that_no_figure_shows_are_marked_unverified() {
    let chip = chip("ili9486");
    for opcode in [0x05, 0x3E, 0x45, 0x52, 0x54, 0x56, 0x5F, 0xAA, 0xAF] {
        let command = chip.command_at(opcode).unwrap();
        assert!(command.docs.unverified.is_some(), "{}", command.name);
    }
}
