use crate::support::{chip, command, field};

fn registers(entries: &str) -> String {
    chip(&format!(
        "registers:\n  {}",
        entries.replace("BYTE", "'V[7:0]'")
    ))
}

fn rule(text: &str) -> String {
    command(&format!(
        "write:\n  - START[7:0]\n  - 2 * TABLE[7:0]\nrules:\n  sane: {text}"
    ))
}

fn display(keys: &str) -> String {
    chip(&format!(
        "display: {{ {keys} }}\ncommands:\n  index: {{ opcode: 0xD9 }}"
    ))
}

cases! {
    opcode_missing: chip("commands:\n  glow:");
    opcode_too_large: chip("commands:\n  glow: { opcode: 256 }");
    opcode_repeated: chip("commands:\n  glow: { opcode: 0x2A }\n  dim: { opcode: 42 }");
    number_could_be_octal: chip("commands:\n  glow: { opcode: 010 }");
    number_bare_hex: chip("commands:\n  glow: { opcode: B1 }");
    number_too_large: chip("commands:\n  glow: { opcode: 0xFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFFF }");
    number_as_list: chip("commands:\n  glow: { opcode: [1] }");
    commands_as_list: chip("commands:\n  - glow: { opcode: 1 }");
    doc_as_map: command("doc: { en: Dims. }");
    flag_not_boolean: command("irreversible: yes");
    write_and_read: command("write: pixels\nread: pixels");
    serial_read_on_write: command("serial_read: dummy_clock");
    serial_read_misspelt: command("read: pixels\nserial_read: dummy-clock");
    indexed_without_index: command("read: ['ID[7:0]']\nserial_read: indexed");
    reset_too_long: field("{}") + "    reset: [0x80, 0x00]";
    reset_without_rows: command("reset: [0x00]");
    reset_not_a_list: field("{}") + "    reset: high";
    reset_unchanged_at_power_on: field("{}") + "    reset: unchanged";
    reset_clears_fixed_one: field("{}") + "    soft_reset: [0x00]";
    reset_sets_fixed_zero: field("{}") + "    hard_reset: [0x90]";
    reset_outside_range: field("{ range: [2..=5, 9] }") + "    reset: [0x86]";
    reset_reserved_code: field("{ enum: { low: 0, high: 3 } }") + "    reset: [0x81]";
    reset_outside_range_in_array: command(
        "write:\n  - 3 * V[7:0]\nreset: [unknown, 1, 9]\nfields: { V: { range: 1..=8 } }"
    );
    oddity_excuses_no_length: field("{}") + "    reset: []\n    odd_reset: So printed.";
    wait_without_unit: command("wait: { any: 120 }");
    wait_too_long: command("wait: { any: 5000s }");
    wait_not_a_map: command("wait: 5ms");
    wait_for_unknown_command: command("wait: { golw: 5ms }");
    rule_without_comparison: rule("start >= 4");
    rule_with_missing_term: rule("start + <= 4");
    rule_with_unknown_field: rule("strat < width");
    rule_with_array: rule("table == 4");
    rule_without_rows: command("write: bytes\nrules: { sane: start < 4 }");
    broken_row_is_not_blamed_on_its_rule: command("write: 5\nrules: { sane: start < 4 }");
    address_missing: registers("id: { bits: [BYTE] }");
    bits_missing: registers("id: { address: 0 }");
    access_misspelt: registers("id: { address: 0, bits: [BYTE], access: readonly }");
    address_repeated: registers("id: { address: 4, bits: [BYTE] }\n  mode: { address: 4, bits: [BYTE] }");
    address_inside_register: registers("id: { address: 4, bits: ['2 * V[7:0]'] }\n  mode: { address: 5, bits: [BYTE] }");
    address_inside_copy: registers(
        "mode: { address: 16, bits: [BYTE] }\n  point: { address: 4, bits: [BYTE], repeat: { count: 3, stride: 6 } }"
    );
    address_past_the_end: registers("id: { address: 0xFF, bits: ['2 * V[7:0]'] }");
    copies_overlap: registers("id: { address: 0, bits: ['2 * V[7:0]'], repeat: { count: 2, stride: 1 } }");
    copies_too_many: registers("id: { address: 0, bits: [BYTE], repeat: { count: 1000000 } }");
    constant_too_large: chip("constants:\n  depth: { value: 256, type: u8 }");
    constant_type_unknown: chip("constants:\n  depth: { value: 1, type: float }");
    constant_duration_narrow: chip("constants:\n  pause: { value: 5ms, type: u16 }");
    display_size_zero: display("size: [0, 320]");
    display_size_not_a_pair: display("size: 240x320");
    display_link_unknown: display("formats: { spi: [rgb565] }");
    display_format_unknown: display("formats: { serial: [rgb888] }");
    display_format_repeated: display("formats: { serial: [rgb565, rgb565] }");
    display_formats_empty: display("formats: { serial: [] }");
    display_without_reset_pulse: display("size: [1, 1], formats: { serial: rgb565 }");
    display_index_unknown: display("read_index: { command: indx, base: 0 }");
    display_index_without_parameter: display("read_index: { command: index, base: 0 }");
}
