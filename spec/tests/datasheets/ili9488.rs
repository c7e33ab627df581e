//! The ILI9488 against its command list, ComponentTester's `ILI9488.h` and a real chip's dump
//! (issue 40 of prenticedavid/MCUFRIEND_kbv).

use ili9341_spec::model::{Link, PixelFormat};

use crate::{
    compare::{
        assert_commands, assert_constants, assert_masks, assert_meanings, chip, command, hex,
        layout,
    },
    ili9486, mipi_dcs,
};

const OWN: &str = "
    05 read_dsi_errors             r 1
    0C read_pixel_format           r 1 = 06
    22 all_pixels_off
    23 all_pixels_on
    68 read_brightness_diagnostic  r 1
    B2 frame_rate_idle             w 2
    B3 frame_rate_partial          w 2
    B4 inversion_control           w 1 = 02
    B5 porches                     w 4
    B9 color_enhancement_1         w 12
    BA color_enhancement_2         w 12
    BE high_speed_lanes            w 2
    C1 power_control_2             w 1 = 43
    C2 power_control_3             w 1
    C3 power_control_4             w 1
    C4 power_control_5             w 1
    C6 cabc_control_1              w 2
    C8 cabc_control_2              w 1 = B0
    C9 cabc_control_3              w 1
    CA cabc_control_4              w 1
    CB cabc_control_5              w 1
    CC cabc_control_6              w 1 = 03
    CD cabc_control_7              w 1
    CE cabc_control_8              w 1
    CF cabc_control_9              w 1
    D0 nv_write                    w 2 = 00 00
    D1 nv_key                      w 3
    D2 read_nv_status              r 2
    D3 read_id4                    r 3 = 00 94 88
    D7 adjust_control_1            w 1
    D8 read_id_version             r 1 = 00
    DB read_id2                    r 1
    DC read_id3                    r 1
    E0 positive_gamma              w 15 = 00 07 0C 05 13 09 36 AA 46 09 10 0D 1A 1E 0F
    E9 image_function              w 1
    F2 adjust_control_2            w 11
    F7 adjust_control_3            w 4 = A9 51 2C 82
    F8 adjust_control_4            w 2
    F9 adjust_control_5            w 1
    FB serial_read_index           w 1
    FC adjust_control_6            w 2
    FF adjust_control_7            w 1
";

#[test]
fn every_opcode_length_and_reset_is_the_sources() {
    assert_commands(
        &chip("ili9488"),
        &[mipi_dcs::SHARED, mipi_dcs::SCANLINES, ili9486::SHARED, OWN],
    );
}

#[test]
fn fields_lie_where_the_sources_put_them() {
    let masks = [
        ("pixel_format.rgb_interface", "70"),
        ("porches.vertical_front", "1F 00 00 00"),
        ("porches.horizontal_front", "00 00 FF 00"),
        ("high_speed_lanes.DC_SWAP", "40 00"),
        ("high_speed_lanes.BT_FROM_OTP", "08 00"),
        ("adjust_control_1.CHOPPER_CLK", "18"),
        ("adjust_control_3.loose_packing", "00 00 00 80"),
        ("adjust_control_4.three_gamma", "00 02"),
        ("adjust_control_5.chopper_option", "08"),
        ("serial_read_index.enabled", "80"),
    ];
    assert_masks(&chip("ili9488"), &masks);
}

#[test]
fn bits_that_must_be_one_are_fixed() {
    let chip = chip("ili9488");
    let ones = |name| hex(&layout(&chip, name).fixed_ones);
    assert_eq!(ones("power_control_2"), "40");
    assert_eq!(ones("cabc_control_2"), "B0");
    assert_eq!(ones("adjust_control_1"), "03");
    assert_eq!(ones("adjust_control_2"), "58 00 12 02 02 42 FF 0A 90 10 08");
    assert_eq!(ones("adjust_control_3"), "A9 51 2C 02");
    assert_eq!(ones("adjust_control_4"), "21 04");
    assert_eq!(ones("adjust_control_7"), "42");
}

#[test]
fn codes_differ_from_the_ili9486s() {
    let meanings = [
        ("pixel_format.mcu_interface", 1, "bits3"),
        ("pixel_format.mcu_interface", 7, "bits24"),
        ("read_status.mcu_interface", 7, "bits24"),
        ("frame_rate_normal.FRS", 0xA, "61 Hz"),
        ("frame_rate_normal.FRS", 0xB, "68 Hz"),
        ("frame_rate_normal.FRS", 0xE, "prohibited"),
        ("inversion_control.DINV", 1, "one_dot"),
        ("inversion_control.DINV", 3, "prohibited"),
        ("porches.HBP", 0xC0, "allowed"),
        ("porches.HBP", 0xC1, "prohibited"),
        ("power_control_2.BT", 2, "prohibited"),
        ("cabc_control_7.DIM_MOV", 0, "2 frames"),
        ("nv_write.PGM_ADR", 3, "id1"),
        ("adjust_control_2.GSW_TIMING", 63, "292 clocks"),
    ];
    assert_meanings(&chip("ili9488"), &meanings);
}

#[test]
fn a_serial_bus_takes_3_and_18_bits_but_not_16() {
    let chip = chip("ili9488");
    let display = chip.display.as_ref().unwrap();
    let serial = |format| display.formats.contains(&(Link::Serial, format));
    assert!(serial(PixelFormat::Rgb111) && serial(PixelFormat::Rgb666));
    assert!(!serial(PixelFormat::Rgb565));
    assert_eq!((display.width, display.height), (320, 480));
    assert_eq!(display.read_index.as_ref().unwrap().base, 0x80);
    assert!(!display.parallel_reads_rgb565);
    let constants = [
        ("serial_write_cycle_ns", 50),
        ("serial_read_cycle_ns", 150),
        ("parallel_write_cycle_ns", 40),
    ];
    assert_constants(&chip, &constants);
}

#[test]
fn what_it_shares_is_inherited() {
    let chip = chip("ili9488");
    let owner = |name| command(&chip, name).owner.as_str();
    assert_eq!(owner("address_mode"), "mipi-dcs");
    assert_eq!(owner("column_address"), "ili9486");
    assert_eq!(owner("entry_mode"), "ili9486");
    assert_eq!(owner("power_control_2"), "ili9488");
}
