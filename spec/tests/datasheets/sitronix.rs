//! The ST7789V, ST7796S and ST7735S against the pages of their datasheets.

use std::time::Duration;

use crate::{
    compare::{assert_code_tables, assert_commands, assert_masks, assert_meanings, chip, wait},
    mipi_dcs::standard_without,
};

/// Sections 9.1 and 9.2.
const ST7789: &str = "
    04 read_display_id             r 3 = 85 85 52
    0C read_pixel_format           r 1 = 06 kept
    26 gamma_curve                 w 1 = 01
    2A column_address              w 4 = 00 00 00 EF
    2B page_address                w 4 = 00 00 01 3F
    30 partial_area                w 4 = 00 00 01 3F
    33 scroll_area                 w 6 = 00 00 01 40 00 00
    3A pixel_format                w 1 = 66 kept
    44 tear_scanline               w 2 = 00 00
    45 read_scanline               r 2 = 00 00
    5E minimum_brightness          w 1 = 00
    5F read_minimum_brightness     r 1 = 00
    68 read_brightness_diagnostic  r 1 = 00
    DA read_id1                    r 1 = 85
    DB read_id2                    r 1 = 85
    DC read_id3                    r 1 = 52
    B0 memory_control              w 2 = 00 F0
    B1 rgb_control                 w 3 = 40 02 14
    B2 porches                     w 5 = 0C 0C 00 33 33
    B3 frame_rate_idle_partial     w 3 = 00 0F 0F
    B5 partial_control             w 1 = 00
    B7 gate_voltages               w 1 = 35
    B8 gate_timing                 w 4 = 2A 2B 22 75
    BA digital_gamma               w 1 = 00
    BB vcom                        w 1 = 20
    C0 module_control              w 1 = 2C
    C1 module_id                   w 3 = 85 85 52
    C2 voltage_source              w 2 = 01 FF
    C3 vrh                         w 1 = 0B
    C4 vdv                         w 1 = 20
    C5 vcom_offset                 w 1 = 20
    C6 frame_rate_normal           w 1 = 0F
    C7 backlight_pins              w 1 = 00
    C8 factory_test_1              w 1 = 08
    CA factory_test_2              w 1 = 0F
    CC backlight_frequency         w 1 = 02
    D0 power_control_1             w 2 = A4 81
    D2 reference_output            w 1 = 00
    D6 undocumented_d6             w bytes
    DF extended_commands           w 4 = 5A 69 02 00
    E0 positive_gamma              w 14 = D0 00 02 07 0B 1A 31 54 40 29 12 12 12 17
    E1 negative_gamma              w 14 = D0 00 02 07 05 25 2D 44 44 1C 18 16 1C 1D
    E4 gate_control                w 3 = 27 00 10
    E7 serial_control              w 1 = 00
    E8 power_control_2             w 1 = 93
    E9 equalize_time               w 3 = 11 11 08
    EC nv_control                  w 1 = 00
    FA nv_mode                     w 4 = ?? ?? ?? 00
    FC nv_write                    w 2 = 00 00
    FE nv_key                      w 2 = 00 00
";

/// Sections 9.2 and 9.3.
const ST7796: &str = "
    04 read_display_id          r 3 = 00 00 00
    05 read_dsi_errors          r 1 = 00
    0C read_pixel_format        r 1 = 06 kept
    2A column_address           w 4 = 00 00 01 3F
    2B page_address             w 4 = 00 00 01 DF
    30 partial_area             w 4 = 00 00 01 DF
    33 scroll_area              w 6 = 00 00 01 E0 00 00
    3A pixel_format             w 1 = 66 kept
    44 tear_scanline            w 2 = 00 00
    45 read_scanline            r 2 = 00 00
    5E minimum_brightness       w 1 = 00
    5F read_minimum_brightness  r 1 = 00
    AA read_first_checksum      r 1 = 00
    AF read_running_checksum    r 1 = 00 soft: Unknown
    DA read_id1                 r 1 = 00
    DB read_id2                 r 1 = 00
    DC read_id3                 r 1 = 00
    B0 interface_mode           w 1 = 00
    B1 frame_rate_normal        w 2 = A0 10
    B2 frame_rate_idle          w 2 = 00 10
    B3 frame_rate_partial       w 2 = 00 10
    B4 inversion_control        w 1 = 01
    B5 porches                  w 4 = 02 02 00 04
    B6 display_function         w 3 = 80 02 3B
    B7 entry_mode               w 1 = 06
    C0 power_control_1          w 2 = 80 25
    C1 power_control_2          w 1 = 13
    C2 power_control_3          w 1
    C5 vcom_control             w 1 = 1C
    C6 vcom_offset              w 1 = 00
    D0 nv_write                 w 2 = 00 ??
    D1 nv_key                   w 3
    D2 read_nv_status           r 4 = 00 00 ?? 00
    D3 read_id4                 r 3 = 00 77 96
    E0 positive_gamma           w 14
    E1 negative_gamma           w 14
    E2 digital_gamma_1          w 64
    E3 digital_gamma_2          w 64
    E8 output_timing            w 8 = 40 8A 00 00 25 0A 38 33
    F0 command_set              w 1 = 00
    FB serial_read_index        w 1 = 00
";

/// Sections 10.1 and 10.2, where the GM pins make no difference.
const ST7735: &str = "
    04 read_display_id    r 3 = 7C ?? ??
    0C read_pixel_format  r 1 = 06 kept
    26 gamma_curve        w 1 = 01
    2D color_table        w 128 kept
    3A pixel_format       w 1 = 06 kept
    DA read_id1           r 1 = 7C
    DB read_id2           r 1
    DC read_id3           r 1
    B4 inversion_control  w 1 = 07
    C0 power_control_1    w 3 = A8 08 84
    C1 power_control_2    w 1 = C0
    C2 power_control_3    w 2 = 0A 00
    C3 power_control_4    w 2 = 8A 26
    C4 power_control_5    w 2 = 8A EE
    C5 vcom_control       w 1 = 05
    C7 vcom_offset        w 1 = 10
    D1 module_version     w 1
    D2 module_code        w 1
    D9 nv_control         w 1 = 00
    DE nv_read            w 2
    DF nv_write           w 2
    E0 positive_gamma     w 16
    E1 negative_gamma     w 16
    F1 nv_enable          w 1
    FC gate_pump_clock    w 1 = 80
";

const ST7735_GM00: &str = "
    2A column_address      w 4 = 00 00 00 83
    2B page_address        w 4 = 00 00 00 A1
    30 partial_area        w 4 = 00 00 00 A1
    33 scroll_area         w 6 = 00 00 00 A2 00 00
    B1 frame_rate_normal   w 3 = 05 3A 3A
    B2 frame_rate_idle     w 3 = 05 3A 3A
    B3 frame_rate_partial  w 6 = 05 3A 3A 05 3A 3A
";

/// 9.15.2, and 10.2.1 to 10.2.3.
const ST7735_GM01: &str = "
    2A column_address      w 4 = 00 00 00 83
    2B page_address        w 4 = 00 00 00 83
    30 partial_area        w 4 = 00 00 00 83
    33 scroll_area         w 6 = 00 00 00 84 00 00
    B1 frame_rate_normal   w 3 = 08 3B 3B
    B2 frame_rate_idle     w 3 = 08 3B 3B
    B3 frame_rate_partial  w 6 = 08 3B 3B 08 3B 3B
";

const ST7735_GM11: &str = "
    2A column_address      w 4 = 00 00 00 7F
    2B page_address        w 4 = 00 00 00 9F
    30 partial_area        w 4 = 00 00 00 9F
    33 scroll_area         w 6 = 00 00 00 A0 00 00
    B1 frame_rate_normal   w 3 = 05 3C 3C
    B2 frame_rate_idle     w 3 = 05 3C 3C
    B3 frame_rate_partial  w 6 = 05 3C 3C 05 3C 3C
";

#[test]
fn every_opcode_length_and_reset_is_the_datasheets() {
    // The page prints 00h, 04h, ..., 78h, 7Ch, ..., F8h, FCh.
    let ramp: String = (0..=0xFC)
        .step_by(4)
        .map(|it| format!(" {it:02X}"))
        .collect();
    let ramps = format!("E2 red_table w 64 ={ramp}\nE3 blue_table w 64 ={ramp}");
    let standard = standard_without("04");
    let fewer = standard_without("04 3C 3E 51 52 53 54 55 56");
    assert_commands(&chip("st7789"), &[&standard, ST7789, &ramps]);
    assert_commands(&chip("st7796"), &[&standard, ST7796]);
    assert_commands(&chip("st7735"), &[&fewer, ST7735, ST7735_GM00]);
    assert_commands(&chip("st7735-gm01"), &[&fewer, ST7735, ST7735_GM01]);
    assert_commands(&chip("st7735-gm11"), &[&fewer, ST7735, ST7735_GM11]);
}

/// The formula of 10.2.1, with 132 lines and both porches at 3Bh.
#[test]
fn the_square_st7735_has_the_rates_of_the_formula() {
    let chip = chip("st7735-gm01");
    for code in 0..16 {
        let hertz = 850_000.0 / f64::from((code * 2 + 40) * (132 + 0x3B + 0x3B + 2));
        let rate = format!("{hertz:.0} Hz");
        assert_meanings(&chip, &[("frame_rate_normal.RTNA", code.into(), &rate)]);
    }
}

#[test]
fn st7789_fields_are_as_printed() {
    let chip = chip("st7789");
    let masks = [
        ("memory_control.memory_from_rgb", "10 00"),
        ("memory_control.little_endian", "00 08"),
        ("module_control.flip_bgr", "20"),
        ("module_control.flip_inversion", "10"),
        ("module_control.flip_mirror_x", "08"),
        ("porches.vertical_back", "7F 00 00 00 00"),
        ("gate_control.gate_reversed", "00 00 01"),
        ("adaptive_brightness.enhancement", "30"),
    ];
    assert_masks(&chip, &masks);
    let meanings = [
        ("vcom.vcoms", 0x3F, "1675 mV"),
        ("vrh.vrh", 0x27, "5500 mV"),
        ("vrh.vrh", 0x28, "prohibited"),
        ("vdv.vdv", 0x20, "0 mV"),
        ("vcom_offset.offset", 0x3F, "775 mV"),
        ("gate_voltages.vgh", 3, "13260 mV"),
        ("gate_voltages.vgl", 5, "-10430 mV"),
        ("frame_rate_normal.line_period", 0x0F, "60 Hz"),
        ("frame_rate_normal.line_period", 0x1F, "39 Hz"),
        ("partial_control.scan_interval", 0x0F, "31 frames"),
    ];
    assert_meanings(&chip, &meanings);
    let tables = [
        (
            "power_control_1.avdd",
            "6400 mV, 6600 mV, 6800 mV, prohibited",
        ),
        (
            "memory_control.low_bit_fill",
            "zero, one, top_bit, green_low_bit",
        ),
    ];
    assert_code_tables(&chip, &tables);
}

#[test]
fn st7796_fields_are_as_printed() {
    let chip = chip("st7796");
    let masks = [
        ("display_function.source_reversed", "00 20 00"),
        ("entry_mode.deep_standby", "08"),
        ("power_control_1.vgh", "00 70"),
        ("output_timing.gate_equalize", "00 00 00 00 00 00 80 00"),
        ("read_nv_status.id3_marks", "00 0F 00 00"),
    ];
    assert_masks(&chip, &masks);
    let meanings = [
        ("power_control_1.avdd", 3, "6800 mV"),
        ("power_control_1.vgl", 2, "-8235 mV"),
        ("power_control_2.vrh", 0x13, "4500 mV"),
        ("power_control_2.vrh", 0x28, "prohibited"),
        ("vcom_control.vcom", 0x1C, "1000 mV"),
        ("frame_rate_normal.frame_rate", 0xA, "60 Hz"),
        ("output_timing.source_equalize", 0xF, "31500 ns"),
        ("display_function.line_groups", 0x3B, "480 lines"),
        ("nv_write.target", 3, "vcom_offset"),
    ];
    assert_meanings(&chip, &meanings);
}

#[test]
fn st7735_fields_are_as_printed() {
    let chip = chip("st7735");
    let masks = [
        ("power_control_1.gvdd", "1F 00 01"),
        ("power_control_1.gvcl", "00 1F 02"),
        ("power_control_3.sap_current", "38 00"),
        ("gate_pump_clock.saving", "18"),
    ];
    assert_masks(&chip, &masks);
    let meanings = [
        ("power_control_1.avdd", 0b101, "5000 mV"),
        ("power_control_1.gvdd", 0b0_11111, "3150 mV"),
        ("power_control_1.gvdd", 0b1_00000, "5000 mV"),
        ("power_control_1.gvcl", 0b1_00101, "-4750 mV"),
        ("power_control_1.gvcl", 0b1_00110, "prohibited"),
        ("power_control_2.vgl", 3, "-13000 mV"),
        ("power_control_2.vgh", 3, "prohibited"),
        ("vcom_control.vcom", 63, "-2000 mV"),
        ("vcom_offset.offset", 0x1F, "-375 mV"),
        ("power_control_4.divider3", 0, "3 times"),
    ];
    assert_meanings(&chip, &meanings);
}

#[test]
fn waits_are_as_printed() {
    for (name, first, next, awake, millis) in [
        ("st7789", "soft_reset", "nop", false, 5),
        ("st7789", "soft_reset", "sleep_out", false, 120),
        ("st7789", "sleep_out", "display_on", false, 5),
        ("st7796", "soft_reset", "sleep_out", false, 120),
        ("st7796", "sleep_out", "sleep_in", false, 120),
        ("st7735", "soft_reset", "nop", false, 120),
        ("st7735", "sleep_out", "nop", false, 120),
        ("st7735", "sleep_in", "nop", true, 120),
        ("st7735", "sleep_in", "nop", false, 0),
    ] {
        let time = wait(&chip(name), first, next, awake);
        assert_eq!(time, Duration::from_millis(millis), "{name} {first} {next}");
    }
}

#[test]
fn only_the_commands_that_burn_are_irreversible() {
    for (name, opcodes) in [
        ("st7789", &[0xEC, 0xFA, 0xFC, 0xFE][..]),
        ("st7796", &[0xD0, 0xD1]),
        ("st7735", &[0xDF, 0xF1]),
    ] {
        let chip = chip(name);
        let burning = chip.commands.iter().filter(|it| it.irreversible);
        assert_eq!(burning.map(|it| it.opcode).collect::<Vec<_>>(), opcodes);
    }
}
