use crate::support::{chip, command, field};

/// A chip with the registers `entries`.
fn map(entries: &str) -> String {
    chip(&format!(
        "registers:\n  {}",
        entries.replace("BYTE", "bits: ['V[7:0]']")
    ))
}

/// A register without rows, with these `fields`.
fn placed(fields: &str) -> String {
    map(&format!(
        "config:\n    address: 0\n    fields: {{ {fields} }}"
    ))
}

/// A block with `keys`, and with one register that has `member`.
fn block(keys: &str, member: &str) -> String {
    chip(&format!(
        "blocks:\n  tx:\n    {keys}\n    registers:\n      data: {{ {member}, bits: ['V[7:0]'] }}"
    ))
}

fn shared(keys: &str) -> String {
    map(&format!(
        "filter: {{ address: 0, {keys} }}\nlayouts:\n  identifier: {{ BYTE }}"
    ))
}

fn form(keys: &str) -> String {
    map(&format!(
        "hours: {{ address: 2, BYTE }}\n  hours_12: {{ {keys}, BYTE }}"
    ))
}

fn pieces(list: &str) -> String {
    field(&format!("{{ quantity: {{ unit: mV, pieces: {list} }} }}"))
}

fn child(keys: &str, parent: &str) -> String {
    format!("format: 1\nchip: child\nextends: base.yaml\n{keys}\n=== base.yaml\n{parent}")
}

/// A chip with the command `bank` and `keys`, and with the commands `entries`.
fn commands(keys: &str, entries: &str) -> String {
    chip(&format!(
        "{keys}\ncommands:\n  bank: {{ opcode: 0xFF, write: ['X X X X X X N[1:0]'] }}\n  {entries}"
    ))
}

fn paged(entries: &str) -> String {
    commands("page_select: bank", entries)
}

cases! {
    command_form_with_another_opcode: commands("", "other: { opcode: 0xFE, form_of: bank }");
    command_form_of_a_register: commands("registers: { id: { address: 0, bits: ['V[7:0]'] } }", "a: { form_of: id }");
    command_page_without_select: commands("", "a: { opcode: 1, page: 1 }");
    command_page_out_of_reach: paged("a: { opcode: 1, page: 4 }");
    command_page_opcode_repeated: paged("a: { opcode: 1, page: 1 }\n  b: { opcode: 1 }");
    command_pages_for_a_register: paged("nop: { opcode: 0 }\nregisters: { id: { address: 0, page: 1, bits: ['V[7:0]'] } }");
    page_command_with_a_reply: commands("page_select: ask", "ask: { opcode: 1, read: ['N[7:0]'] }");
    resets_chip_without_fields: commands("", "a: { opcode: 1, resets_chip: { key: 1 } }");
    standard_command_on_a_page: commands("extends: parent.yaml\npage_select: bank\noverride: { display_on: { page: 0 } }", "");
    display_reset_by_another_name: commands("extends: parent.yaml", "a: { opcode: 0x02, resets_chip: true }");
    at_beyond_the_row: placed("mode: { at: '11:9' }");
    at_reversed: placed("mode: { at: '4:6' }");
    at_not_bits: placed("mode: { at: 4..=6 }");
    at_overlaps: placed("mode: { at: '6:4' }, on: { at: 4 }");
    at_missing: placed("mode: { at: '6:4' }, on: { doc: Runs. }");
    at_beside_rows: map("id: { address: 0, BYTE, fields: { V: { at: '7:0' } } }");
    at_in_a_command: field("{ at: '3:0' }");
    row_starts_with_a_dash: map("id:\n    address: 0\n    bits:\n      - - - V[5:0]");
    reset_number_too_wide: map("id: { address: 0, BYTE, reset: 0x100 }");
    reset_number_for_two_rows: map("id: { address: 0, bits: ['A[7:0]', 'B[7:0]'], reset: 0x4127 }");
    reset_number_without_rows: command("write: bytes\nreset: 0x41");
    addresses_and_count: map("a: { repeat: { addresses: [0, 4], count: 2 }, BYTE }");
    addresses_empty: map("a: { repeat: { addresses: [] }, BYTE }");
    addresses_repeated: map("a: { repeat: { addresses: [0, 4, 0] }, BYTE }");
    addresses_start_elsewhere: map("a: { address: 1, repeat: { addresses: [0, 4] }, BYTE }");
    resets_too_few: map("a: { repeat: { addresses: [0, 4], resets: [1] }, BYTE }");
    resets_and_reset: map("a: { reset: 0, repeat: { addresses: [0, 4], resets: [1, 2] }, BYTE }");
    block_without_stride: block("address: 0x30\n    repeat: { count: 3 }", "address: 0");
    block_with_resets: block("repeat: { addresses: [0, 8], resets: [1, 2] }", "address: 0");
    block_copies_overlap: block("repeat: { addresses: [0, 2] }", "address: 0, repeat: { count: 3 }");
    block_past_the_end: block("address: 0xF0", "address: 0x10");
    block_on_another_page: block("address: 0\n    page: 1", "address: 0, page: 2");
    block_moved_onto_a_register: child(
        "override: { tx: { address: 0x40 } }",
        &(block("address: 0x30", "address: 1") + "registers:\n  id: { address: 0x41, bits: ['V[7:0]'] }"),
    );
    layout_unknown: shared("layout: identifer");
    layout_beside_rows: shared("layout: identifier, BYTE");
    layout_removed_in_use: child("remove: identifier", &shared("layout: identifier"));
    form_of_nothing: form("form_of: huors");
    form_of_itself: form("form_of: hours_12");
    form_of_a_form: form("form_of: hours") + "  again: { form_of: hours_12, bits: ['V[7:0]'] }";
    form_elsewhere: form("form_of: hours, address: 3");
    resets_chip_unknown_field: map("cmd: { address: 0, BYTE, resets_chip: { W: 0xB6 } }");
    resets_chip_when_read_only: map("cmd: { address: 0, BYTE, access: RO, resets_chip: true }");
    register_wait_for_a_name: map("cmd: { address: 0, BYTE, wait: { status: 2ms } }");
    bcd_range_too_wide: field("{ encoding: bcd, range: 0..=10 }");
    bcd_signed: field("{ encoding: bcd, signed: true }");
    bcd_reset_not_decimal: field("{ encoding: bcd }") + "    reset: 0x8A";
    names_beside_an_enum: field("{ names: { off: 0 }, enum: { on: 1 } }");
    names_share_a_code: field("{ names: { off: 0, never: 0 } }");
    names_merge: field("{ names: { for_ever: 0, for-ever: 1 } }");
    named_code_too_wide: field("{ names: { forever: 255 } }");
    pieces_share_a_code: pieces("[{ range: 0..=7, step: 1 }, { range: 7..=9, step: 2 }]");
    pieces_empty: pieces("[]");
    piece_without_step: pieces("[{ range: 0..=7 }]");
    pieces_and_step: field("{ quantity: { unit: mV, step: 1, pieces: [{ range: 0, step: 1 }] } }");
}
