//! Positions, blocks, forms and shared layouts, also through `extends`.

use std::sync::Arc;

use ili9341_spec::model::{Access, Chip, Step};

use crate::support::{chip, load, load_chip, load_panel};

const BASE: &str = include_str!("../fixtures/kinds/structured.yaml");

fn child(keys: &str) -> Arc<Chip> {
    load_chip(&format!(
        "format: 1\nchip: child\nextends: base.yaml\n{keys}\n=== base.yaml\n{BASE}"
    ))
}

fn addresses(chip: &Chip, name: &str) -> Vec<u32> {
    chip.register(name).unwrap().addresses().collect()
}

#[test]
fn positions_mean_what_the_drawn_row_means() {
    let layout = |keys: &str| {
        let chip = load_chip(&chip(&format!(
            "layouts: {{ a: {{ row_bits: 16, {keys} }} }}"
        )));
        chip.layouts[0].layout.clone()
    };
    assert_eq!(
        layout("fields: { on: { at: 0 }, gain: { at: [15, '9:8'] }, mode: { at: '6:4' } }"),
        layout("bits: ['gain[2] - \u{2014} X X X gain[1:0] X mode[2:0] X X X on']"),
    );
}

#[test]
fn a_reset_number_takes_the_byte_order() {
    for (keys, bytes) in [
        ("row_bits: 16, reset: 0x4127", &[0x41, 0x27][..]),
        (
            "row_bits: 24, byte_order: little, reset: 0x4127",
            &[0x27, 0x41, 0],
        ),
        ("row_bits: 64, reset: 0xFFFF_FFFF_FFFF_FFFF", &[0xFF; 8]),
    ] {
        let text =
            format!("registers: {{ a: {{ address: 0, {keys}, fields: {{ on: {{ at: 0 }} }} }} }}");
        let reset = load_chip(&chip(&text)).registers[0].resets.power_on.known();
        assert_eq!(reset.unwrap(), bytes);
    }
}

#[test]
fn access_has_the_spellings_of_datasheets() {
    for (word, access) in [
        ("RW", Access::ReadWrite),
        ("R/W", Access::ReadWrite),
        ("RO", Access::ReadOnly),
        ("WO", Access::WriteOnly),
        ("W1C", Access::WriteOneToClear),
        ("RC", Access::ReadToClear),
    ] {
        let text =
            format!("registers: {{ a: {{ address: 0, access: {word}, bits: ['V[7:0]'] }} }}");
        assert_eq!(load_chip(&chip(&text)).registers[0].access, access);
    }
}

#[test]
fn a_filler_stays_a_field_and_gets_a_warning() {
    for (keys, warns) in [
        ("bits: ['Reserved[6:0] ON']", true),
        ("fields: { reserved: { at: '7:1' } }", true),
        ("bits: ['X[6:0] ON']", true),
        ("bits: ['X[3:0] Y[3:0]']", false),
        ("bits: ['X[7:0]'], fields: { X: { signed: true } }", false),
    ] {
        let text = chip(&format!("layouts: {{ a: {{ {keys} }} }}"));
        assert_eq!(
            load(&text).unwrap().warnings.len(),
            usize::from(warns),
            "{keys}"
        );
        assert!(load_chip(&text).layouts[0].layout.fields[0].width > 1);
    }
}

#[test]
fn a_child_moves_extends_and_removes_a_block() {
    let moved = child(
        "override:\n  channel:\n    address: 0x40\n    registers: { more: { address: 9, bits: ['V[7:0]'] } }\n\
         remove: channel_fifo",
    );
    assert_eq!(
        addresses(&moved, "channel_tap"),
        [0x42, 0x43, 0x44, 0x52, 0x53, 0x54]
    );
    assert_eq!(addresses(&moved, "channel_more"), [0x49, 0x59]);
    assert!(moved.register("channel_fifo").is_none());

    let member = child("override: { channel_limits: { address: 6 } }");
    assert_eq!(addresses(&member, "channel_limits"), [0x26, 0x36]);
    assert_eq!(member.register("channel_tap").unwrap().owner, "structured");

    let without = child("remove: channel");
    assert!(without.blocks.is_empty() && without.register("channel_tap").is_none());
}

#[test]
fn a_change_reaches_the_items_that_name_it() {
    let chip = child(
        "override: { pair: { fields: { LOW: { range: 0..=5 } } }, config: { address: 0x50 } }",
    );
    for name in ["filter", "channel_limits"] {
        let low = chip.register(name).unwrap().layout.field("low").unwrap();
        assert_eq!(low.legal, [0..=5]);
    }
    assert_eq!(addresses(&chip, "config_low"), [0x50]);
}

#[test]
fn a_child_moves_a_field_or_draws_rows_instead() {
    let mask = |chip: &Chip| {
        chip.register("latch")
            .unwrap()
            .layout
            .mask(|field| field.name == "level")
    };
    assert_eq!(
        mask(&child(
            "override: { latch: { fields: { level: { at: '5:4' } } } }"
        )),
        [0x30]
    );
    assert_eq!(
        mask(&child("override: { latch: { bits: ['X level[6:0]'] } }")),
        [0x7F]
    );
}

#[test]
fn a_step_takes_names_decimal_digits_and_pieces() {
    let panel = load_panel(
        "{ format: 1, panel: glass, chip: own.yaml, init: [set: { T: never, M: 59, V: 1220mV }] }
=== own.yaml
format: 1
chip: own
extends: ili9341
commands:
  set:
    opcode: 0x70
    write: ['T[7:0]', 'M[7:0]', 'V[7:0]']
    fields:
      T: { range: 1..=9, names: { never: 255 } }
      M: { encoding: bcd }
      V:
        quantity:
          unit: mV
          pieces: [{ range: 0..=70, zero: 500, step: 10 }, { range: 71..=87, zero: -200, step: 20 }]
",
    );
    let parameters = vec![0xFF, 0x59, 0x47];
    assert_eq!(
        panel.init,
        [Step::Send {
            opcode: 0x70,
            parameters
        }]
    );
}
