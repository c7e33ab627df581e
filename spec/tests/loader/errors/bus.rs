use crate::support::chip;

/// A chip with registers at 01h and 41h, and this `bus`.
fn bus(section: &str) -> String {
    chip(&format!(
        "bus: {section}\nregisters:\n  low: {{ address: 0x01, bits: ['V[7:0]'] }}\n  \
         high: {{ address: 0x41, bits: ['V[7:0]'] }}"
    ))
}

cases! {
    bus_unknown: bus("{ ic2: { dummy_bytes: 1 } }");
    bus_key_of_the_other_bus: bus("{ spi: { read_flag: 0x80, repeated_start: false } }");
    bus_flag_too_wide: bus("{ spi: { read_flag: 0x8000 } }");
    bus_flags_share_a_bit: bus("{ spi: { read_flag: 0x80, increment_flag: 0x80 } }");
    bus_flag_hides_an_address: bus("{ spi: { read_flag: 0x80, increment_flag: 0x40 } }");
    bus_flag_without_increment: bus("{ i2c: { increment_flag: 0x80, auto_increment: false } }");
    bus_increment_is_a_number: bus("{ i2c: { auto_increment: 0x80 } }");
    bus_read_looks_like_a_write: bus("{ spi: { dummy_bytes: 1 } }");
    bus_shift_loses_a_bit: bus("{ i2c: { address_shift: 2 } }");
    bus_too_many_dummy_bytes: bus("{ i2c: { dummy_bytes: 9 } }");
    bus_direction_hides_an_address: bus("{ spi: { read_flag: 0x40 } }");
    bus_of_a_child_breaks_an_inherited_flag: chip("extends: stmpe610\nbus: { i2c: { read_flag: 0x80 } }");
}

#[test]
fn a_child_may_add_a_register_under_an_inherited_flag() {
    let text = chip("extends: stmpe610\nregisters:\n  a: { address: 0xD7, bits: ['V[7:0]'] }");
    ili9341_spec::load_str("child.yaml", &text).unwrap();
}
