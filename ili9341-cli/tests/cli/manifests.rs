//! `import` on manifests of device-driver.

use crate::tables::{chip, import};

const YAML: &str = include_str!("imports/manifest.yaml");

#[test]
fn every_kind_of_object() {
    let run = import("", YAML).succeeded();
    let expected = "\
format: 1
chip: lamp
addressing: byte # The next address lies right after the 2 bytes of setup.
byte_order: little

enums:
  speed: { values: { slow: 0, other: [1..=3, 5..=7], fast: { code: 4, doc: Quick } } }

layouts:
  setup_value:
    row_bits: 16
    fields:
      offset: { at: '15:6', signed: true }
      ready: { at: 5, access: read-only }
      speed: { at: '2:0', enum: speed }

commands:
  measure:
    opcode: 0x40
    write:
      - X X X X count[3:0]
    read:
      - sum[7:0]
      - sum[15:8]

registers:
  setup:
    address: 0x00
    doc: |-
      Sets it up.

      # Not a comment: just text
    reset: 0x1234
    layout: setup_value
  spare:
    address: 0x02
    doc: |-
      Sets it up.

      # Not a comment: just text
    reset: 0x0004
    layout: setup_value

  # Channel
  gain:
    repeat: { addresses: [0x11, 0x12, 0x19, 0x1A] }
    fields:
      speed: { at: '2:0', enum: speed }
      delay: { at: '4:3', names: { off: 0 } }

  mirrored:
    address: 0x20
    row_bits: 16
    byte_order: big
    fields:
      first: { at: '7:5' }
  fifo: { address: 0x30, access: read-only, stream: true, bits: ['DATA[7:0]'] }
";
    assert_eq!(run.out, expected);
}

#[test]
fn json_and_toml_give_one_spec() {
    let toml = import("", include_str!("imports/manifest.toml")).succeeded();
    let json = import("", include_str!("imports/manifest.json")).succeeded();
    assert_eq!(toml.out, json.out);
    assert!(
        toml.out
            .contains("mode: { values: { one_shot: 1, continuous: 2 } }"),
        "{}",
        toml.out
    );
    assert!(toml.out.find("zone:") < toml.out.find("area:"));
}

#[test]
fn overlapping_fields_and_addresses_become_forms() {
    let manifest = "\
Id: { type: register, address: 1, size_bits: 8, allow_bit_overlap: true, fields: {
  all: { base: uint, start: 0, end: 8 }, low: { base: uint, start: 0, end: 4 } } }
Other: { type: register, address: 1, size_bits: 8, allow_address_overlap: true }
";
    let chip = chip(&import("", manifest).succeeded());
    let forms = chip
        .registers
        .iter()
        .map(|item| (&*item.name, item.form_of.as_deref()));
    let mut forms: Vec<_> = forms.collect();
    forms.sort_unstable();
    assert_eq!(
        forms,
        [
            ("id", None),
            ("id_as_low", Some("id")),
            ("other", Some("id"))
        ]
    );
}

#[test]
fn opcodes_are_as_wide_as_their_type_unless_that_is_u32() {
    for (kind, opcode, bits) in [
        ("u16", 0x01, 16),
        ("u32", 0x44_0100, 24),
        ("u32", 0x0100_0000, 32),
    ] {
        let manifest = format!(
            "config: {{ command_address_type: {kind} }}\nGo: {{ type: command, address: {opcode} }}"
        );
        let chip = chip(&import("", manifest).succeeded());
        assert_eq!(
            (chip.commands[0].full_opcode, chip.commands[0].opcode_bits),
            (opcode, bits)
        );
    }
}

#[test]
fn a_long_register_keeps_its_bytes_in_order() {
    let manifest = "R: { type: register, address: 0, size_bits: 80, byte_order: BE, reset_value: 0x0102, \
                    fields: { top: { base: uint, start: 68, end: 80 } } }";
    let run = import("--addressing index", manifest).succeeded();
    let top = chip(&run).registers[0].layout.fields[0].get(&[0xAB, 0xCD, 0, 0, 0, 0, 0, 0, 0, 0]);
    assert_eq!(top, Some(0xABC));
    assert!(run.out.contains("0x00, 0x01, 0x02]"), "{}", run.out);
}

#[test]
fn a_wrong_object_is_left_out_with_its_line() {
    for (from, to, message) in [
        (
            "target: Setup",
            "target: Nothing",
            "line 25: `Spare`: `target` names no object",
        ),
        (
            "size_bits: 5",
            "size_bits: 4",
            "line 39: `Gain`: `delay` has the bits 3..5, outside 0..4",
        ),
        (
            "bit_order: MSB0",
            "bit_ordre: MSB0",
            "line 45: `Mirrored`: `bit_ordre` is no key",
        ),
        (
            "address: 0x30",
            "address: -1",
            "line 57: `Fifo`: `address` must come to 0 or more",
        ),
        (
            "count: 2, stride: 8",
            "count: 999, stride: 8",
            "line 30: `Channel`: `repeat` must come to",
        ),
    ] {
        let run = import("--addressing byte", YAML.replacen(from, to, 1));
        assert!(run.code == 1 && run.err.contains(message), "{run:?}");
        assert!(run.out.contains(message) && chip(&run).register("setup").is_some());
    }
}

#[test]
fn other_syntaxes_and_endless_files_are_refused() {
    let endless = "B: { type: block, objects: { \
                   L: { type: ref, target: B, override: { type: block } }, \
                   M: { type: ref, target: B, override: { type: block } }, \
                   N: { type: ref, target: B, override: { type: block } } } }";
    for (file, cause) in [
        ("<?xml version=\"1.0\"?>\n<device></device>", "SVD"),
        ("register Foo {\n    const ADDRESS = 0;\n}", "DSL"),
        ("device Lamp {\n    register-address-type u8\n}", "KDL"),
        ("format: 1\nchip: lamp\n", "a spec already"),
        ("A:\n  type: register\n address: 0", "line 3: invalid YAML"),
        (
            "[a]\ntype = \"register\"\naddress = \n",
            "line 3: invalid TOML",
        ),
        (
            "{ \"a\": { \"type\": \"register\" },\n \"a\": 1 }",
            "line 2: invalid JSON",
        ),
        (endless, "too large"),
    ] {
        import("", file).assert_unusable(cause);
    }
}
