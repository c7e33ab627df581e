use crate::support::{chip, command, field, rows};

/// A chip with `keys` and with the registers `entries`.
fn map(keys: &str, entries: &str) -> String {
    chip(&format!(
        "{keys}\nregisters:\n  {}",
        entries.replace("BYTE", "'V[7:0]'")
    ))
}

fn paged(entries: &str) -> String {
    map(
        "page_select: bank",
        &format!("bank: {{ address: 9, bits: ['X X X X X X N[1:0]'] }}\n  {entries}"),
    )
}

/// A child, with `keys`, of the chip `parent`.
fn child(keys: &str, parent: &str) -> String {
    format!("format: 1\nchip: child\nextends: base.yaml\n{keys}\n=== base.yaml\n{parent}")
}

fn opcode(row: &str, keys: &str) -> String {
    chip(&format!(
        "commands:\n  scroll: {{ opcode: '{row}', {keys} }}"
    ))
}

cases! {
    address_too_wide: map("", "id: { address: 0x8140, bits: [BYTE] }");
    address_bits_odd: map("address_bits: 12", "id: { address: 0x140, bits: [BYTE] }");
    address_bits_narrowed: child("address_bits: 8", &map("address_bits: 16", "id: { address: 0x140, bits: [BYTE] }"));
    address_past_the_wide_end: map("address_bits: 32", "id: { address: 0xFFFFFF00, bits: [BYTE], repeat: { count: 3, stride: 0xFFFFFFFF } }");
    addressing_misspelt: map("addressing: indexed", "a: { address: 0, bits: ['2 * V[7:0]'] }\n  b: { address: 1, bits: [BYTE] }");
    address_shared_with_a_setting: map("", "a: { address: 0, access: read-only, bits: [BYTE] }\n  b: { address: 0, bits: [BYTE] }");
    row_wide_without_row_bits: rows("LEVEL[15:0]");
    row_narrower_than_row_bits: map("row_bits: 16", "id: { address: 0, bits: ['V[14:0]'] }");
    row_bits_odd: map("row_bits: 12", "id: { address: 0, bits: ['V[11:0]'] }");
    row_bits_too_many: command("row_bits: 72\nwrite: ['V[63:0]']");
    byte_order_unknown: chip("byte_order: le");
    byte_order_across_rows: command("byte_order: little\nwrite: ['N[15:8]', 'N[7:0]']");
    page_without_select: map("", "id: { address: 0, page: 1, bits: [BYTE] }");
    page_out_of_reach: paged("id: { address: 0, page: 4, bits: [BYTE] }");
    page_address_repeated: paged("a: { address: 0, page: 1, bits: [BYTE] }\n  b: { address: 0, page: 1, bits: [BYTE] }");
    page_over_common_register: paged("id: { address: 9, page: 1, bits: [BYTE] }");
    page_select_unknown: map("page_select: bnak", "bank: { address: 0, bits: [BYTE] }");
    page_select_with_two_fields: map("page_select: bank", "bank: { address: 0, bits: ['A[3:0] B[3:0]'] }");
    page_select_read_only: map("page_select: bank", "bank: { address: 0, access: read-only, bits: [BYTE] }");
    page_select_on_a_page: map("page_select: bank", "bank: { address: 0, page: 0, bits: [BYTE] }");
    page_select_removed: child("remove: bank", &paged(""));
    page_select_narrowed: child("override:\n  bank: { fields: { N: { range: 0..=1 } } }", &paged("id: { address: 0, page: 2, bits: [BYTE] }"));
    enum_runs_overlap: field("{ enum: { low: 0..=7, high: [15, 6..=9] } }");
    enum_run_too_wide: field("{ enum: { off: 0, on: 1..=16 } }");
    opcode_row_short: opcode("0 1 LINE[4:0]", "");
    opcode_row_wide: opcode("0 1 LINE[13:0]", "row_bits: 16");
    opcode_row_repeated: opcode("2 * LINE[7:0]", "");
    opcodes_overlap: opcode("0 1 LINE[5:0]", "") + "  reset: { opcode: 0x45 }";
    opcode_fields_and_pixels: opcode("0 1 LINE[5:0]", "write: pixels");
    reply_type_taken: command("write: ['A[7:0]']\nread: ['B[7:0]']") + "  glow_reply: { opcode: 1 }";
    reply_with_serial_read: command("write: ['A[7:0]']\nread: ['B[7:0]']\nserial_read: dummy_clock");
    stream_without_direction: command("stream: true");
    stream_written_after_reply: command("read: ['B[7:0]']\nstream: write");
    stream_of_flags: map("", "fifo: { address: 0, stream: true, access: write-0-to-clear, bits: [BYTE] }");
    packed_without_element_0: rows("MODE[4:1][1:0]");
    packed_element_twice: rows("MODE[1:0][1:0] MODE[1:0][1:0]");
    packed_elements_differ: rows("X X X MODE[1][2:0] MODE[0][1:0]");
    packed_and_single: rows("MODE[1:0][1:0] MODE[3:0]");
    packed_accessor_taken: rows("MODE[1:0][1:0] MODE_AT[3:0]");
    quantity_step_exponent: field("{ quantity: { unit: V, step: 5e-2 } }");
    quantity_step_endless: field("{ quantity: { unit: V, step: 0.3333333333333 } }");
    quantity_of_64_bits: command("row_bits: 64\nwrite: ['T[63:0]']\nfields: { T: { quantity: { unit: ns, step: 1 } } }");
}
