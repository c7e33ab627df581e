//! The ILI9486 against the ILI9486L specification V0.06.

use ili9341_spec::model::{Access, Link::*, PixelFormat::*};

use crate::{
    compare::{
        assert_commands, assert_constants, assert_masks, assert_meanings, broken_rules, chip, field,
    },
    mipi_dcs,
};

/// The commands whose length and reset values the ILI9488 shares.
pub(crate) const SHARED: &str = "
    2A column_address           w 4 = 00 00 01 3F
    2B page_address             w 4 = 00 00 01 DF
    30 partial_area             w 4 = 00 00 01 DF
    33 scroll_area              w 6 = 00 00 01 E0 00 00
    3A pixel_format             w 1 = 06
    5E minimum_brightness       w 1 = 00
    5F read_minimum_brightness  r 1 = 00
    DA read_id1                 r 1
    B0 interface_mode           w 1 = 00
    B1 frame_rate_normal        w 2 = B0 11
    B6 display_function         w 3 = 02 02 3B
    B7 entry_mode               w 1 = 06
    C0 power_control_1          w 2 = 0E 0E
    C5 vcom_control_1           w 4 = 00 40 00 40
    E1 negative_gamma           w 15
    E2 digital_gamma_coarse     w 16
    E3 digital_gamma_fine       w 64
";

const OWN: &str = "
    05 read_dsi_errors        r 1 = 00
    0C read_pixel_format      r 1 = 06 kept
    44 tear_scanline          w 2 = 00 00 kept
    45 read_scanline          r 2 = 00 00 kept
    AA read_first_checksum    r 1 = 00
    AF read_running_checksum  r 1 = 00
    B2 frame_rate_idle        w 2 = 00 11
    B3 frame_rate_partial     w 2 = 00 11
    B4 inversion_control      w 1 = 00
    B5 porches                w 4 = 02 02 0A 04
    C1 power_control_2        w 2 = 40 00
    C2 power_control_3        w 1 = 33
    C3 power_control_4        w 1 = 33
    C4 power_control_5        w 1 = 33
    C6 cabc_control_1         w 2 = E0 01
    C8 cabc_control_2         w 1 = 00 kept
    C9 cabc_control_3         w 1 = BB
    CA cabc_control_4         w 1 = 0B
    CB cabc_control_5         w 1 = A8
    CC cabc_control_6         w 1 = 04
    CD cabc_control_7         w 1 = 43
    CE cabc_control_8         w 1 = 02
    CF cabc_control_9         w 1 = 18
    D0 nv_write               w 2 = 00 ??
    D1 nv_key                 w 3 = 55 AA 66
    D2 read_nv_status         r 3
    D3 read_id4               r 3 = 00 94 86
    DB read_id2               r 1 = 80
    DC read_id3               r 1 = 00
    E0 positive_gamma         w 15
    FB serial_read_index      w 1 = 00
";

/// From MCUFRIEND_kbv, Waveshare_ILI9486 and UTFT.
const UNDOCUMENTED: &str = "
    F1 undocumented_f1  w bytes
    F2 undocumented_f2  w 9 = 18 A3 12 02 B2 12 FF 10 00
    F4 undocumented_f4  w 5
    F8 undocumented_f8  w 2
    F9 undocumented_f9  w 2
";

#[test]
fn every_opcode_length_and_reset_is_the_specifications() {
    let tables = [mipi_dcs::SHARED, SHARED, OWN, UNDOCUMENTED];
    assert_commands(&chip("ili9486"), &tables);
}

#[test]
fn fields_lie_where_the_specification_draws_them() {
    let masks = [
        ("read_dsi_errors.overflow", "80"),
        ("read_self_diagnostic.checksums_differ", "01"),
        ("pixel_format.rgb_interface", "F0"),
        ("tear_scanline.line", "FF FF"),
        ("interface_mode.SDA_EN", "80"),
        ("frame_rate_normal.FRS", "F0 00"),
        ("inversion_control.ZINV", "10"),
        ("porches.HFP", "00 00 1F 00"),
        ("display_function.RCM", "40 00 00"),
        ("display_function.gate_reversed", "00 40 00"),
        ("display_function.source_reversed", "00 20 00"),
        ("entry_mode.low_bit_fill", "C0"),
        ("entry_mode.deep_standby", "08"),
        ("vcom_control_1.VCM_REG_EN", "00 00 80 00"),
        ("cabc_control_1.SCD_VLINE", "FF 07"),
        ("cabc_control_7.DIM_MOV", "70"),
        ("read_nv_status.busy", "00 00 80"),
        ("serial_read_index.enabled", "10"),
    ];
    assert_masks(&chip("ili9486"), &masks);
}

#[test]
fn gamma_fields_have_the_same_widths_in_both_curves() {
    let levels = [0, 1, 2, 4, 6, 13, 20, 36, 27, 43, 50, 57, 59, 61, 62, 63];
    let chip = chip("ili9486");
    for curve in ["positive_gamma", "negative_gamma"] {
        let widths = levels.map(|level| field(&chip, &format!("{curve}.v{level}")).width);
        assert_eq!(widths, [4, 6, 6, 4, 5, 4, 7, 4, 4, 7, 4, 5, 4, 6, 6, 4]);
    }
}

#[test]
fn the_line_count_of_c6h_comes_low_byte_first() {
    let chip = chip("ili9486");
    let lines = field(&chip, "cabc_control_1.shown");
    assert_eq!(lines.get(&[0xE0, 0x01]), Some(480));
}

#[test]
fn the_stored_vcom_state_cannot_be_written() {
    let chip = chip("ili9486");
    for path in ["vcom_control_1.nVM", "vcom_control_1.VCM_OUT"] {
        assert_eq!(field(&chip, path).access, Access::ReadOnly);
    }
}

#[test]
fn codes_mean_what_the_specifications_tables_say() {
    let meanings = [
        ("pixel_format.mcu_interface", 1, "prohibited"),
        ("pixel_format.mcu_interface", 6, "bits18"),
        ("frame_rate_normal.FRS", 0, "28 Hz"),
        ("frame_rate_normal.FRS", 11, "70 Hz"),
        ("frame_rate_normal.FRS", 15, "117 Hz"),
        ("frame_rate_normal.RTNA", 15, "prohibited"),
        ("inversion_control.DINV", 1, "prohibited"),
        ("inversion_control.DINV", 3, "four_dot"),
        ("display_function.NL", 0x3B, "480 lines"),
        ("display_function.NL", 0x3C, "prohibited"),
        ("entry_mode.EPF", 0, "zero"),
        ("entry_mode.EPF", 2, "top_bit"),
        ("power_control_1.VRH1", 0, "allowed"),
        ("power_control_1.VRH1", 0x0E, "4437500 uV"),
        ("power_control_1.VRH2", 0x1F, "-5500000 uV"),
        ("power_control_2.BT", 2, "vgh6_vgl3"),
        ("power_control_2.VC", 7, "2500 mV"),
        ("vcom_control_1.VCM_REG", 0x40, "-1000000 uV"),
        ("vcom_control_1.VCM_REG", 0x80, "0 uV"),
        ("vcom_control_1.VCM_REG", 0x81, "prohibited"),
        ("vcom_control_1.VCM_REG", 0xFF, "allowed"),
        ("nv_write.PGM_ADR", 3, "vcom_offset"),
        ("read_nv_status.ID1_CNT", 0b1111, "4 writes"),
    ];
    assert_meanings(&chip("ili9486"), &meanings);
}

#[test]
fn scroll_areas_count_480_lines() {
    let chip = chip("ili9486");
    let broken = |bytes| broken_rules(&chip, "scroll_area", bytes, false);
    assert!(broken(&[0, 0, 0x01, 0xE0, 0, 0]).is_empty());
    assert_eq!(broken(&[0, 0, 0x01, 0x40, 0, 0]), ["scroll-sum"]);
}

#[test]
fn rgb565_needs_an_8_or_16_bit_parallel_bus() {
    let chip = chip("ili9486");
    let display = chip.display.as_ref().unwrap();
    let mut formats = display.formats.clone();
    formats.sort();
    let expected = [
        (Serial, Rgb666),
        (Parallel8, Rgb565),
        (Parallel8, Rgb666),
        (Parallel9, Rgb666),
        (Parallel16, Rgb565),
        (Parallel16, Rgb666),
        (Parallel18, Rgb666),
    ];
    assert_eq!(formats, expected);
    assert!(display.parallel_reads_rgb565);
}

#[test]
fn timings_and_limits_are_the_specifications() {
    let constants = [
        ("deep_standby_wake_pulses", 6),
        ("nv_write_limit", 4),
        ("serial_write_cycle_ns", 66),
        ("serial_read_cycle_ns", 150),
        ("parallel_write_cycle_ns", 50),
        ("parallel_read_cycle_ns", 160),
        ("parallel_memory_read_cycle_ns", 450),
    ];
    assert_constants(&chip("ili9486"), &constants);
}
