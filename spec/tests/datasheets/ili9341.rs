//! The ILI9341 against its datasheet.

use ili9341_spec::model::{Link, PixelFormat};

use crate::{
    compare::{
        assert_commands, assert_constants, assert_masks, assert_meanings, broken_rules, chip, hex,
        layout,
    },
    mipi_dcs,
};

/// The rest of section 8.2.
const LEVEL_1: &str = "
    0C read_pixel_format        r 1 = 06 kept
    26 gamma_curve              w 1 = 01
    2A column_address           w 4 = 00 00 00 EF
    2B page_address             w 4 = 00 00 01 3F
    2D color_table              w 128 kept
    30 partial_area             w 4 = 00 00 01 3F
    33 scroll_area              w 6 = 00 00 01 40 00 00
    3A pixel_format             w 1 = 66 kept
    5E minimum_brightness       w 1 = 00 kept
    5F read_minimum_brightness  r 1 = 00 kept
    DA read_id1                 r 1 = 00
    DB read_id2                 r 1 = 80
    DC read_id3                 r 1 = 00
";

/// Section 8.3. The gamma values are from 8.1 and the last byte of B6h from a real chip's dump.
const LEVEL_2: &str = "
    B0 interface_mode        w 1 = 40
    B1 frame_rate_normal     w 2 = 00 1B
    B2 frame_rate_idle       w 2 = 00 1B
    B3 frame_rate_partial    w 2 = 00 1B
    B4 inversion_control     w 1 = 02
    B5 porches               w 4 = 02 02 0A 14
    B6 display_function      w 4 = 0A 82 27 04
    B7 entry_mode            w 1 = 06
    B8 backlight_control_1   w 1 = 0C kept
    B9 backlight_control_2   w 1 = CC kept
    BA backlight_control_3   w 1 = 04 kept
    BB backlight_control_4   w 1 = 65 kept
    BC backlight_control_5   w 1 = 44 kept
    BE backlight_control_7   w 1 = 0F kept
    BF backlight_control_8   w 1 = 00 kept
    C0 power_control_1       w 1 = 21
    C1 power_control_2       w 1 = 10
    C5 vcom_control_1        w 2 = 31 3C
    C7 vcom_control_2        w 1 = C0
    D0 nv_write              w 2 = 00 ??
    D1 nv_key                w 3 = 55 AA 66
    D2 read_nv_status        r 2
    D3 read_id4              r 3 = 00 93 41
    E0 positive_gamma        w 15 = 08 0E 12 05 03 09 47 86 2B 0B 04 00 00 00 00
    E1 negative_gamma        w 15 = 08 1A 20 07 0E 05 3A 8A 40 04 18 0F 3F 3F 0F
    E2 digital_gamma_coarse  w 16
    E3 digital_gamma_fine    w 64
    F6 interface_control     w 3 = 01 00 00
";

/// Section 8.4 of revision V1.11, and the two commands that only drivers know.
const LATER: &str = "
    CB power_control_a           w 5 = 39 2C 00 34 02
    CF power_control_b           w 3 = 00 81 30
    E8 driver_timing_a           w 3 = 84 11 7A
    E9 driver_timing_a_external  w 3 = 84 11 7A
    EA driver_timing_b           w 2 = 66 00
    ED power_on_sequence         w 4 = 55 01 23 01
    F2 three_gamma               w 1 = 02
    F7 pump_ratio                w 1 = 10
    EF undocumented_ef           w 3 = 03 80 02
    D9 serial_read_index         w 1
";

#[test]
fn every_opcode_length_and_reset_is_the_datasheets() {
    let tables = [
        mipi_dcs::SHARED,
        mipi_dcs::SCANLINES,
        LEVEL_1,
        LEVEL_2,
        LATER,
    ];
    assert_commands(&chip("ili9341"), &tables);
}

#[test]
fn fields_lie_where_the_datasheet_draws_them() {
    let masks = [
        ("read_pixel_format.RIM", "80"),
        ("pixel_format.rgb_interface", "70"),
        ("tear_scanline.line", "01 FF"),
        ("read_scanline.line", "03 FF"),
        ("interface_mode.RCM", "60"),
        ("inversion_control.normal", "04"),
        ("porches.horizontal_back", "00 00 00 1F"),
        ("display_function.normally_white", "00 80 00 00"),
        ("display_function.gate_reversed", "00 40 00 00"),
        ("display_function.source_reversed", "00 20 00 00"),
        ("entry_mode.deep_standby", "08"),
        ("backlight_control_5.DIM1", "07"),
        ("power_control_b.DRV_vml", "00 00 C8"),
        ("read_nv_status.busy", "00 80"),
        ("read_nv_status.id2_marks", "70 00"),
        ("read_id4.model", "00 FF FF"),
        ("interface_control.flip_bgr", "08 00 00"),
        ("interface_control.wrap_writes", "01 00 00"),
        ("interface_control.low_bit_fill", "00 30 00"),
        ("interface_control.little_endian", "00 00 20"),
    ];
    assert_masks(&chip("ili9341"), &masks);
}

#[test]
fn bits_that_must_be_one_are_fixed() {
    let chip = chip("ili9341");
    let ones = |name| hex(&layout(&chip, name).fixed_ones);
    assert_eq!(ones("power_control_2"), "10");
    assert_eq!(ones("power_control_a"), "39 2C 00 30 00");
    assert_eq!(ones("power_control_b"), "00 81 20");
    assert_eq!(ones("driver_timing_a"), "84 00 78");
    assert_eq!(ones("power_on_sequence"), "44 00 00 01");
    assert_eq!(ones("three_gamma"), "02");
}

#[test]
fn codes_mean_what_the_datasheets_tables_say() {
    let meanings = [
        ("pixel_format.mcu_interface", 0b001, "prohibited"),
        ("pixel_format.mcu_interface", 0b101, "bits16"),
        ("pixel_format.mcu_interface", 0b110, "bits18"),
        ("pixel_format.mcu_interface", 0b111, "prohibited"),
        ("frame_rate_normal.RTNA", 0b01111, "prohibited"),
        ("frame_rate_normal.RTNA", 0b10000, "119 Hz"),
        ("frame_rate_normal.RTNA", 0b11011, "70 Hz"),
        ("frame_rate_idle.RTNB", 0b11110, "63 Hz"),
        ("frame_rate_partial.RTNC", 0b11111, "61 Hz"),
        ("frame_rate_normal.DIVA", 0b11, "8 times"),
        ("porches.VFP", 1, "prohibited"),
        ("porches.VBP", 0b111_1111, "127 lines"),
        ("display_function.PTG", 0b01, "prohibited"),
        ("display_function.ISC", 0b1111, "31 frames"),
        ("display_function.NL", 0, "prohibited"),
        ("display_function.NL", 0b00_0001, "16 lines"),
        ("display_function.NL", 0b10_0111, "320 lines"),
        ("display_function.NL", 0b10_1000, "prohibited"),
        ("display_function.PCDIV", 4, "10 times"),
        ("backlight_control_1.TH_UI", 0xC, "76 percent"),
        ("backlight_control_3.DTH_UI", 0xF, "192 level"),
        ("backlight_control_4.DTH_MV", 0xF, "164 level"),
        ("backlight_control_5.DIM1", 7, "64 frames"),
        ("power_control_1.gvdd", 0b00_0010, "prohibited"),
        ("power_control_1.gvdd", 0b00_0011, "3000 mV"),
        ("power_control_1.gvdd", 0b10_0001, "4500 mV"),
        ("power_control_1.gvdd", 0b11_1111, "6000 mV"),
        ("power_control_2.BT", 0b011, "vgh6_vgl3"),
        ("power_control_2.BT", 0b100, "prohibited"),
        ("vcom_control_1.vcomh", 0, "2700 mV"),
        ("vcom_control_1.vcomh", 0b011_0001, "3925 mV"),
        ("vcom_control_1.vcomh", 0b111_1111, "5875 mV"),
        ("vcom_control_1.vcoml", 0, "-2500 mV"),
        ("vcom_control_1.vcoml", 0b011_1100, "-1000 mV"),
        ("vcom_control_1.vcoml", 0b110_0100, "0 mV"),
        ("vcom_control_1.vcoml", 0b110_0101, "prohibited"),
        ("vcom_control_2.VMF", 0, "allowed"),
        ("vcom_control_2.VMF", 0b000_0001, "-63 steps"),
        ("vcom_control_2.VMF", 0b111_1111, "63 steps"),
        ("power_control_a.REG_VD", 4, "1600 mV"),
        ("power_control_a.VBC", 6, "5200 mV"),
        ("nv_write.PGM_ADR", 0b011, "prohibited"),
        ("nv_write.PGM_ADR", 0b100, "vcom_offset"),
        ("read_nv_status.VMF_CNT", 0b011, "2 writes"),
        ("interface_control.EPF", 0b00, "top_bit"),
        ("interface_control.EPF", 0b10, "one"),
        ("interface_control.DM", 0b11, "prohibited"),
    ];
    assert_meanings(&chip("ili9341"), &meanings);
}

/// 8.2.20 and 8.2.21.
#[test]
fn a_window_runs_forwards_and_its_limits_swap_with_the_axes() {
    let chip = chip("ili9341");
    let columns = |bytes, exchanged| broken_rules(&chip, "column_address", bytes, exchanged);
    let pages = |bytes, exchanged| broken_rules(&chip, "page_address", bytes, exchanged);
    assert!(columns(&[0x00, 0xEF, 0x00, 0xEF], false).is_empty());
    assert_eq!(columns(&[0, 2, 0, 1], false), ["window-reversed"]);
    assert_eq!(columns(&[0, 0, 0x00, 0xF0], false), ["window-off-edge"]);
    assert!(columns(&[0, 0, 0x01, 0x3F], true).is_empty());
    assert!(pages(&[0, 0, 0x01, 0x3F], false).is_empty());
    assert_eq!(pages(&[0, 2, 0, 1], false), ["window-reversed"]);
    assert_eq!(pages(&[0, 0, 0x01, 0x40], false), ["window-off-edge"]);
    assert_eq!(pages(&[0, 0, 0x00, 0xF0], true), ["window-off-edge"]);
}

/// 8.2.25, 8.2.30 and 9.2.4.
#[test]
fn partial_and_scroll_areas_count_320_lines_however_the_axes_lie() {
    let chip = chip("ili9341");
    let broken = |name, bytes| broken_rules(&chip, name, bytes, true);
    assert!(broken("partial_area", &[0x01, 0x3F, 0, 0]).is_empty());
    assert_eq!(
        broken("partial_area", &[0x01, 0x40, 0x01, 0x40]),
        ["partial-start-off-edge", "partial-end-off-edge"]
    );
    assert!(broken("scroll_area", &[0, 30, 0, 250, 0, 40]).is_empty());
    assert_eq!(broken("scroll_area", &[0, 0, 0, 240, 0, 0]), ["scroll-sum"]);
    assert!(broken("scroll_start", &[0x01, 0x3F]).is_empty());
    assert_eq!(
        broken("scroll_start", &[0x01, 0x40]),
        ["scroll-start-off-edge"]
    );
}

/// 7.6, 17, 18 and 19.3.
#[test]
fn buses_and_timings_are_the_datasheets() {
    let chip = chip("ili9341");
    let display = chip.display.as_ref().unwrap();
    assert_eq!((display.width, display.height), (240, 320));
    assert!((display.formats).contains(&(Link::Serial, PixelFormat::Rgb565)));
    assert_eq!(display.formats.len(), 10);
    assert_eq!(display.read_index.as_ref().unwrap().base, 0x10);
    assert!(!display.parallel_reads_rgb565);
    let constants = [
        ("oscillator_hz", 615_000),
        ("deep_standby_wake_pulses", 6),
        ("deep_standby_wake_wait", 1_000),
        ("nv_program_wait", 10_000),
        ("nv_write_limit", 3),
        ("nv_unlock_key", 0x55_AA66),
        ("serial_write_cycle_ns", 100),
        ("serial_read_cycle_ns", 150),
        ("parallel_write_cycle_ns", 66),
        ("parallel_read_cycle_ns", 160),
        ("parallel_memory_read_cycle_ns", 450),
    ];
    assert_constants(&chip, &constants);
}
