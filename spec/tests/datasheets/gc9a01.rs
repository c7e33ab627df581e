//! The GC9A01 against the pages of its datasheet.

use crate::{
    compare::{assert_commands, assert_masks, assert_meanings, chip},
    mipi_dcs::standard_without,
    panels::assert_sends,
};

/// Sections 6.1 to 6.4.
const COMMANDS: &str = "
    04 read_display_id          r 3 = 00 9A 01
    0C read_pixel_format        r 1
    2A column_address           w 4 = 00 00 00 EF
    2B page_address             w 4 = 00 00 00 EF
    30 partial_area             w 4 = 00 00 00 EF
    33 scroll_area              w 6 = 00 00 00 F0 00 00
    3A pixel_format             w 1 = 66 kept
    44 tear_scanline            w 2 = 00 00
    45 read_scanline            r 2 = 00 00
    DA read_id1                 r 1 = 00
    DB read_id2                 r 1 = 9A
    DC read_id3                 r 1 = 01
    A7 power_control_7          w 1 = 48
    B0 interface_mode           w 1 = 01
    B5 porches                  w 3 = 08 08 14
    B6 display_function         w 2 = 00 00
    BA tearing_control          w 1 = 00
    C1 power_control_1          w 1 = 00
    C3 power_control_2          w 1 = 3C
    C4 power_control_3          w 1 = 3C
    C9 power_control_4          w 1 = 28
    E8 frame_rate               w 1 = 14
    E9 two_data_lines           w 1 = 00
    EC charge_pump_clocks       w 3 = 33 02 88
    EF inter_register_enable_2
    F0 negative_gamma_1         w 6 = 80 03 08 06 05 2B
    F1 negative_gamma_2         w 6 = 41 97 98 13 17 CD
    F2 positive_gamma_1         w 6 = 40 03 08 0B 08 2E
    F3 positive_gamma_2         w 6 = 3F 98 B4 14 18 CD
    F6 interface_control        w 1 = C0
    FE inter_register_enable_1
";

#[test]
fn every_opcode_length_and_reset_is_the_datasheets() {
    let mut chip = (*chip("gc9a01")).clone();
    chip.commands.retain(|command| !command.undocumented);
    let standard = standard_without("00 04 2E 3E 44 45 52 54 55 56");
    assert_commands(&chip, &[&standard, COMMANDS]);
}

#[test]
fn fields_are_as_printed() {
    let chip = chip("gc9a01");
    let masks = [
        ("display_function.source_reversed", "00 20"),
        ("two_data_lines.enabled", "08"),
        ("power_control_1.external_reference", "02"),
        ("negative_gamma_2.v36", "00 00 E0 00 00 00"),
    ];
    assert_masks(&chip, &masks);
    let meanings = [
        ("power_control_2.vreg1b", 0x3C, "1500 mV"),
        ("power_control_3.vreg2b", 0x7F, "2840 mV"),
        ("power_control_7.vcore", 8, "1994 mV"),
        ("tearing_control.width", 0x7F, "128 lines"),
    ];
    assert_meanings(&chip, &meanings);
}

/// From TFT_eSPI's `GC9A01_Init.h`.
#[test]
fn the_generic_panel_has_the_usual_voltages_and_gamma() {
    let commands = [
        "B6 00 20",
        "C3 13",
        "C4 13",
        "C9 22",
        "E8 34",
        "F0 45 09 08 08 26 2A",
        "F3 43 70 72 36 37 6F",
    ];
    assert_sends("generic-gc9a01", &commands);
}
