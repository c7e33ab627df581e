//! The GC9107 against the pages of its datasheet, V1.2.

use crate::{
    compare::{
        assert_code_tables, assert_commands, assert_constants, assert_masks, assert_meanings, chip,
    },
    panels::assert_sends,
};

/// Pages 60 to 64, and the tables of defaults on pages 85, 87, 92 and 95.
const COMMANDS: &str = "
    04 read_display_id       r 3 = 00 91 07
    09 read_status           r 4 = 00 61 00 00
    0A read_power_mode       r 1 = 08
    0B read_address_mode     r 1 = 00
    0C read_pixel_format     r 1 = 06
    0D read_image_mode       r 1 = 00
    0E read_signal_mode      r 1 = 00
    0F read_self_diagnostic  r 1 = F0
    10 sleep_in
    11 sleep_out
    12 partial_mode_on
    13 normal_mode_on
    20 inversion_off
    21 inversion_on
    28 display_off
    29 display_on
    2A column_address        w 4 = 00 00 00 7F
    2B page_address          w 4 = 00 00 00 9F
    2C memory_write          w pixels
    30 partial_area          w 4 = 00 00 00 9F
    33 scroll_area           w 6 = 00 00 00 A0 00 00
    34 tearing_off
    35 tearing_on            w 1 = 00
    36 address_mode          w 1 = 00
    37 scroll_start          w 2 = 00 00
    38 idle_off
    39 idle_on
    3A pixel_format          w 1 = 06
    44 tear_scanline         w 1 = 00
    45 read_tear_scanline    r 1 = 00
    D3 read_custom_id        r 3
    DA read_id1              r 1 = 00
    DB read_id2              r 1 = 91
    DC read_id3              r 1 = 07
    FE inter_register_enable_1
    EF inter_register_enable_2
    AC widening              w 1 = C0
    AD porches               w 2 = 12 0A
    CB polarity              w 1 = 02
    E3 avdd_vcl_clocks       w 1 = 22
    EA vgh_vgl_clocks        w 1 = 94
    A8 frame_rate            w 1 = 16
    E7 vreg                  w 1 = 50
    E8 vgh                   w 1 = 23
    E9 vgl                   w 1 = 43
    E2 avdd_vcl              w 3 = 6D 6E 45
    F0 negative_gamma        w 14 = 03 2E 2C 3F C8 14 18 60 00 08 0D 18 14 1F
    F1 positive_gamma        w 14 = 03 2B 24 41 C5 13 17 A0 01 0B 0C 19 16 1F
";

/// What section 6.3 mentions without a page of its own.
const ACCESS: &str = "
    B1 supply_access  w 1
    B2 gate_access    w 1
    B3 gamma_access   w 1
    B6 timing_access  w 1
";

#[test]
fn every_opcode_length_and_reset_is_the_datasheets() {
    let mut chip = (*chip("gc9107")).clone();
    chip.commands.retain(|command| !command.undocumented);
    assert_commands(&chip, &[COMMANDS, ACCESS]);
    let cycles = [
        ("serial_write_cycle_ns", 10),
        ("serial_read_cycle_ns", 150),
        ("parallel_write_cycle_ns", 34),
        ("parallel_read_cycle_ns", 160),
    ];
    assert_constants(&chip, &cycles);
}

#[test]
fn fields_are_as_printed() {
    let chip = chip("gc9107");
    let masks = [
        ("widening.sixth_bit", "C0"),
        ("porches.vertical_back", "00 7F"),
        ("avdd_vcl.avdd", "00 00 70"),
        ("avdd_vcl_clocks.vcl_period", "07"),
        ("vgh_vgl_clocks.vgh_divider", "F0"),
    ];
    assert_masks(&chip, &masks);
    let depths =
        "prohibited, rgb444, prohibited, prohibited, prohibited, bits16, bits18, prohibited";
    let tables = [
        ("pixel_format.mcu_interface", depths),
        ("widening.sixth_bit", "zero, one, top_bit, green_low_bit"),
    ];
    assert_code_tables(&chip, &tables);
    let meanings = [
        ("frame_rate.rate", 0x00, "123 Hz"),
        ("frame_rate.rate", 0x22, "60 Hz"),
        ("frame_rate.rate", 0x7F, "25 Hz"),
        ("vreg.level", 0, "2921 mV"),
        ("vreg.level", 42, "4013 mV"),
        ("vreg.level", 50, "4117 mV"),
        ("vreg.level", 121, "5036 mV"),
        ("vreg.level", 127, "5192 mV"),
        ("vgh.vgh", 5, "15000 mV"),
        ("vgh.vgh", 6, "prohibited"),
        ("vgl.vgl", 4, "-10500 mV"),
        ("avdd_vcl.vcl", 7, "-2200 mV"),
        ("avdd_vcl_clocks.avdd_period", 7, "450 ns"),
        ("vgh_vgl_clocks.vgl_divider", 12, "24 clocks"),
    ];
    assert_meanings(&chip, &meanings);
}

/// From LovyanGFX's `Panel_GC9107`.
#[test]
fn the_generic_panel_has_the_usual_settings() {
    let settings = "B0 C0, B2 2F, B3 03, B6 19, B7 01, AC CB, AB 0E, B4 04, A8 19, B8 08, E8 24, \
        E9 48, EA 22, C6 30, C7 18, \
        F0 01 2B 23 3C B7 12 17 60 00 06 0C 17 12 1F, \
        F1 05 2E 2D 44 D6 15 17 A0 02 0D 0D 1A 18 1F";
    assert_sends("generic-gc9107", &Vec::from_iter(settings.split(", ")));
}
