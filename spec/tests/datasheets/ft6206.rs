//! The FT6206 against FocalTech's Application Note for FT6x06 CTPM, section 3.

use crate::compare::{
    assert_code_tables, assert_constants, assert_masks, assert_meanings, assert_registers, chip,
    field,
};

const REGISTERS: &str = "
    00 device_mode          rw 1 = 00
    01 gesture              r 1 = 00
    02 status               r 1 = 00
    03 09 touch             r 6 = FF FF FF FF FF FF
    80 threshold            rw 1
    85 filter               rw 1
    86 control              rw 1 = 01
    87 monitor_delay        rw 1 = 0A
    88 active_rate          rw 1
    89 monitor_rate         rw 1 = 28
    91 rotation_angle       rw 1 = 0A
    92 horizontal_offset    rw 1 = 19
    93 vertical_offset      rw 1 = 19
    94 horizontal_distance  rw 1 = 19
    95 vertical_distance    rw 1 = 19
    96 zoom_distance        rw 1 = 32
    A1 library_version      r 2
    A3 chip_id              r 1 = 06
    A4 interrupt_mode       rw 1 = 01
    A5 power_mode           rw 1 = 00
    A6 firmware_version     r 1
    A8 vendor_id            r 1 = 11
    AF release_code         r 1 = 01
    BC state                rw 1 = 01
";

#[test]
fn every_address_length_and_reset_is_the_sources() {
    let chip = chip("ft6206");
    assert_registers(&chip, REGISTERS);
    assert_constants(&chip, &[("i2c_address", 0x38), ("default_threshold", 128)]);
    assert_constants(&chip, &[("invalid_touch_id", 0x0F)]);
    let panel_id = chip.register("vendor_id").unwrap();
    assert_eq!(panel_id.mnemonic.as_deref(), Some("FOCALTECH_ID"));
}

#[test]
fn only_the_chip_ids_are_unverified_codes() {
    let chip = chip("ft6206");
    let marked = chip.enums.iter().filter(|it| it.docs.unverified.is_some());
    let names = Vec::from_iter(marked.map(|it| &it.name));
    assert_eq!(names, ["model", "relative", "other_relative"]);
}

#[test]
fn fields_lie_where_the_sources_put_them() {
    let chip = chip("ft6206");
    assert_masks(&chip, &[("device_mode.mode", "70"), ("status.count", "0F")]);
    let finger = [0xB1, 0x23, 0x45, 0x67, 0x89, 0xAB];
    let value = |name| field(&chip, &format!("touch.{name}")).get(&finger).unwrap();
    let values = ["event", "x", "id", "y", "weight", "area"].map(value);
    assert_eq!(values, [2, 0x123, 0x4, 0x567, 0x89, 0xA]);
}

#[test]
fn codes_mean_what_the_sources_say() {
    let chip = chip("ft6206");
    assert_code_tables(&chip, &[("touch.event", "down, up, contact, none")]);
    let meanings = [
        ("device_mode.mode", 0, "working"),
        ("device_mode.mode", 4, "factory"),
        ("gesture.kind", 0x00, "none"),
        ("gesture.kind", 0x10, "move_up"),
        ("gesture.kind", 0x14, "move_right"),
        ("gesture.kind", 0x18, "move_down"),
        ("gesture.kind", 0x1C, "move_left"),
        ("gesture.kind", 0x48, "zoom_in"),
        ("gesture.kind", 0x49, "zoom_out"),
        ("status.count", 2, "allowed"),
        ("status.count", 3, "prohibited"),
        ("control.untouched", 0, "active"),
        ("control.untouched", 1, "monitor"),
        ("chip_id.model", 0x06, "ft6206"),
        ("chip_id.model", 0x36, "ft6236"),
        ("chip_id.model", 0x64, "ft6236u"),
        ("interrupt_mode.signal", 0, "polling"),
        ("interrupt_mode.signal", 1, "trigger"),
    ];
    assert_meanings(&chip, &meanings);
}
