//! Wide rows, addresses and richer commands in the model, with `extends` and in a panel's steps.

use ili9341_spec::model::{Access, Step};
use proptest::{prelude::*, test_runner::RngSeed};

use crate::support::{chip, command, field, load, load_chip, load_panel, messages};

/// A chip with `keys` that extends one of the fixtures.
fn child_of(fixture: &str, keys: &str) -> String {
    let folder = env!("CARGO_MANIFEST_DIR");
    chip(&format!(
        "extends: '{folder}/tests/fixtures/kinds/{fixture}.yaml'\n{keys}"
    ))
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 64, rng_seed: RngSeed::Fixed(12), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn a_field_in_a_wide_row_is_those_bits_of_the_number(size in 1..=8_usize, cuts: [usize; 2], little: bool, number: u64) {
        let low = cuts[0] % (size * 8);
        let width = 1 + cuts[1] % (size * 8 - low);
        let (above, below) = ("1 ".repeat(size * 8 - low - width), " X".repeat(low));
        let (bits, order) = (size * 8, if little { "little" } else { "big" });
        let row = format!("{above}V[{}:0]{below}", width - 1);
        let chip = load_chip(&command(&format!("row_bits: {bits}\nbyte_order: {order}\nwrite: ['{row}']")));
        let layout = chip.commands[0].request().unwrap();
        let on_wire = |number: u64| match little {
            true => number.to_le_bytes()[..size].to_vec(),
            false => number.to_be_bytes()[8 - size..].to_vec(),
        };
        let value = number >> low & u64::MAX >> (64 - width);
        prop_assert_eq!(layout.fields[0].get(&on_wire(number)), Some(value as i64));
        let mut bytes = layout.fixed_ones.clone();
        layout.fields[0].set(&mut bytes, value as i64);
        prop_assert_eq!(bytes, on_wire((u128::MAX << (low + width)) as u64 | value << low));
    }
}

#[test]
fn a_child_inherits_the_chips_keys() {
    let keys = "registers:\n  extra: { address: 0x9000, row_bits: 16, bits: ['N[15:0]'] }";
    let wide = load_chip(&child_of("wide", keys));
    assert_eq!(
        wide.register("extra").unwrap().layout.fields[0].get(&[0x34, 0x12]),
        Some(0x1234)
    );
    assert_eq!(
        wide.register("count"),
        wide.parent.as_ref().unwrap().register("count")
    );

    let paged = load_chip(&child_of("paged", "override:\n  divider: { page: 3 }"));
    assert_eq!(paged.page_register().unwrap().name, "bank");
    assert_eq!(paged.register("divider").unwrap().page, Some(3));
}

#[test]
fn a_childs_byte_order_and_addresses_hold_for_what_it_inherits() {
    for order in ["big", "null"] {
        let chip = load_chip(&child_of(
            "wide",
            &format!("byte_order: {order}\naddress_bits: 24"),
        ));
        let count = chip.register("count").unwrap();
        assert_eq!(
            (
                count.layout.fields[0].get(&[0x12, 0x34]),
                count.address_bits
            ),
            (Some(0x1234), 24)
        );
    }
    assert_eq!(
        messages(&child_of("indexed", "addressing: byte"))[0],
        "`temperature` and `config` both use the address 0x01"
    );
}

#[test]
fn a_childs_row_bits_hold_only_for_the_rows_that_it_draws() {
    let keys = "row_bits: 8\noverride:\n  config: { doc: Still wide. }\n  temperature: { bits: ['T[7:0]'] }";
    let chip = load_chip(&child_of("indexed", keys));
    assert_eq!(
        ["config", "temperature"].map(|name| chip.register(name).unwrap().layout.size()),
        [2, 1]
    );
}

#[test]
fn an_override_reaches_the_fields_of_an_opcode_and_a_reply() {
    let keys =
        "override:\n  convert: { fields: { CHANNEL: { name: input }, VALUE: { signed: true } } }";
    let chip = load_chip(&child_of("commands", keys));
    let convert = chip.command("convert").unwrap();
    assert!(
        convert
            .request()
            .unwrap()
            .field("input")
            .unwrap()
            .enumeration
            .is_some()
    );
    let value = &convert.reply().unwrap().fields[0];
    assert_eq!(
        (value.get(&[0x7F, 0xF8]), value.access),
        (Some(-1), Access::ReadOnly)
    );
}

#[test]
fn only_legal_codes_make_an_opcode() {
    let chip = load_chip(&child_of("commands", ""));
    let names =
        [0x23, 0x7F, 0x80, 0xD3, 0xF1].map(|byte| chip.command_at(byte).map(|it| &*it.name));
    assert_eq!(
        names,
        [
            Some("home"),
            Some("set_start_line"),
            None,
            Some("convert"),
            Some("set_up")
        ]
    );
    assert_eq!(chip.command("convert").unwrap().opcode, 0x90);
}

#[test]
fn a_fraction_is_exact_however_it_is_spelt() {
    for step in [
        "0.0078125",
        "0.007_812_500",
        "1/128",
        "'.0078125'",
        "2 / 0x100",
    ] {
        let chip = load_chip(&field(&format!(
            "{{ quantity: {{ unit: C, zero: -0.5, step: {step} }} }}"
        )));
        let quantity = chip.commands[0].request().unwrap().fields[0]
            .quantity
            .clone()
            .unwrap();
        assert_eq!(
            quantity.fraction(3).unwrap().to_string(),
            "-0.4765625",
            "{step}"
        );
        assert_eq!((quantity.amount(3), quantity.divisor), (None, 128));
    }
}

#[test]
fn a_panels_steps_take_the_new_kinds() {
    let panel = "format: 1\npanel: glass\nchip: oled.yaml\ninit:
  - line: { start: 5 }
  - pump: { level: 187.5mV, mode: [1, 2] }
=== oled.yaml
format: 1
chip: oled
extends: ili9341
commands:
  line: { opcode: '1 0 0 0 0 START[2:0]' }
  pump:
    opcode: 0x88
    row_bits: 16
    byte_order: little
    write: ['MODE[1:0][1:0] LEVEL[11:0]']
    fields: { LEVEL: { quantity: { unit: mV, step: 62.5 } } }";
    let send = |opcode, parameters: &[u8]| Step::Send {
        opcode,
        parameters: parameters.to_vec(),
    };
    assert_eq!(
        load_panel(panel).init,
        [send(0x85, &[]), send(0x88, &[0x03, 0x90])]
    );
    let errors = load(&panel.replace("187.5", "190")).unwrap_err();
    assert_eq!(
        errors.iter().next().unwrap().help(),
        Some("the nearest is `187.5mV`")
    );
}

#[test]
fn no_suggestion_means_the_opposite() {
    let suggestion = |written: &str, names: &str| {
        let commands = names
            .split(' ')
            .zip(1..)
            .map(|(name, at)| format!("'{name}': {{ opcode: {at} }}, "));
        let text = format!(
            "commands: {{ {}z: {{ opcode: 0, wait: {{ '{written}': 1ms }} }} }}",
            commands.collect::<String>()
        );
        let errors = load(&chip(&text)).unwrap_err();
        let help = errors.iter().next().unwrap().help().unwrap();
        Some(
            help.strip_prefix("did you mean `")?
                .strip_suffix("`?")?
                .to_owned(),
        )
    };
    for (written, opposite) in [
        ("display_on", "display_off"),
        ("display_of", "display_on"),
        ("DISPOFF", "DISPON"),
        ("enter_sleep_in", "enter_sleep_out"),
        ("clock_enable", "clock_disable"),
        ("command_unlock", "command_lock"),
        ("active", "inactive"),
        ("vcom_max", "vcom_min"),
        ("write-0-to-clear", "write-1-to-clear"),
        ("-1.5V", "1.5V"),
    ] {
        assert_eq!(suggestion(written, opposite), None, "{written}");
    }
    for (written, meant) in [
        ("display_of", "display_off"),
        ("dispaly_on", "display_on"),
        ("sleep_otu", "sleep_out"),
    ] {
        let names = "display_on display_off sleep_in sleep_out";
        assert_eq!(suggestion(written, names).as_deref(), Some(meant));
    }
}
