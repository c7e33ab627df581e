use crate::support::chip;

/// A chip with a one-byte register at 41h, a stream, and this `bus`.
fn bus(section: &str) -> String {
    chip(&format!(
        "bus: {section}\nregisters:\n  gain: {{ address: 0x41, bits: ['V[7:0]'] }}\n  \
         fifo: {{ address: 0x01, stream: true, bits: ['V[7:0]'] }}\n\
         layouts:\n  wide: {{ bits: ['A[7:0]', 'B[7:0]'] }}"
    ))
}

fn checksum(keys: &str) -> String {
    bus(&format!("{{ i2c: {{ checksum: {{ {keys} }} }} }}"))
}

fn spi(keys: &str) -> String {
    bus(&format!("{{ spi: {{ read_flag: 0x80, {keys} }} }}"))
}

cases! {
    wide_opcode_too_large: chip("opcode_bits: 16\ncommands:\n  a: { opcode: 0x123456 }");
    wide_opcode_of_odd_bits: chip("opcode_bits: 12\ncommands:\n  a: { opcode: 0x123 }");
    wide_opcode_repeated: chip("opcode_bits: 16\ncommands:\n  a: { opcode: 0x21B1 }\n  b: { opcode: '0 0 1 0 0 0 0 1 V[7:0]' }");
    wide_opcode_mostly_fields: chip("opcode_bits: 16\ncommands:\n  a: { opcode: '1 V[14:0]' }");
    wide_opcode_on_a_display: chip("extends: ili9341\ncommands:\n  a: { opcode: 0xFE01, opcode_bits: 16 }");
    reply_wait_without_reply: chip("commands:\n  a: { opcode: 1, reply_wait: 9ms }");
    reply_wait_too_long_for_spi: spi("reply_wait: 5s");
    checksum_without_initial: checksum("polynomial: 0x31");
    checksum_with_its_highest_term: checksum("polynomial: 0x131, initial: 0xFF");
    checksum_reversed: checksum("polynomial: 0x8C, initial: 0");
    checksum_of_12_bits: checksum("polynomial: 0x31, initial: 0, bits: 12");
    checksum_of_half_a_word: checksum("polynomial: 0x31, initial: 0xFF, every: 2");
    checksum_on_a_display: chip("extends: ili9341\nbus: { spi: { checksum: { polynomial: 7, initial: 0 } } }");
    late_reply_of_a_stream: spi("reply: next_transfer");
    status_unknown: spi("status: gian");
    status_too_long: spi("status: wide");
    stream_flag_is_the_read_flag: spi("stream_flag: 0x80");
    stream_flag_hides_an_address: spi("stream_flag: 0x40");
    header_of_odd_bits: spi("header: '0 0 ADDRESS[7:0]'");
    header_with_another_field: spi("header: 'READ ADDRESS[6:0]'");
    header_too_narrow: spi("header: '0 ADDRESS[5:0] 0'");
    header_and_shift: spi("header: '0 ADDRESS[6:0]', address_shift: 1");
    header_counts_in_parts: spi("header: 'ADDRESS[7:0] 0 LAST[3:2] 0 0 0 LAST[1:0]'");
    header_with_data_and_byte_addresses: spi("header: 'ADDRESS[7:0] 0 DATA[6:0]'");
    header_over_a_field: chip("addressing: index\nbus: { spi: { header: 'ADDRESS[6:0] DATA[8:0]' } }\nregisters:\n  a: { address: 1, access: write-only, row_bits: 16, bits: ['V[15:0]'] }");
    dc_pin_is_a_flag: spi("dc_pin: true");
    dc_pin_and_status: spi("dc_pin: parameters, status: gain");
}
