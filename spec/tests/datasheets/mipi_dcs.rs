//! What all three display controllers share. Sections are those of the ILI9341 datasheet.

use std::time::Duration;

use ili9341_spec::model::SerialRead;

use crate::compare::{assert_commands, assert_masks, assert_meanings, chip, command, wait};

/// The standard commands whose length and reset values are the same on every chip (8.2).
pub(crate) const SHARED: &str = "
    00 nop
    01 soft_reset
    04 read_display_id           r 3
    09 read_status               r 4 = 00 61 00 00
    0A read_power_mode           r 1 = 08
    0B read_address_mode         r 1 = 00 kept
    0D read_image_mode           r 1 = 00
    0E read_signal_mode          r 1 = 00
    0F read_self_diagnostic      r 1 = 00
    10 sleep_in
    11 sleep_out
    12 partial_mode_on
    13 normal_mode_on
    20 inversion_off
    21 inversion_on
    28 display_off
    29 display_on
    2C memory_write              w pixels
    2E memory_read               r pixels
    34 tearing_off
    35 tearing_on                w 1 = 00
    36 address_mode              w 1 = 00 kept
    37 scroll_start              w 2 = 00 00
    38 idle_off
    39 idle_on
    3C memory_write_continue     w pixels
    3E memory_read_continue      r pixels
    51 brightness                w 1 = 00
    52 read_brightness           r 1 = 00
    53 brightness_control        w 1 = 00
    54 read_brightness_control   r 1 = 00
    55 adaptive_brightness       w 1 = 00
    56 read_adaptive_brightness  r 1 = 00
";

const CONTROLLERS: [&str; 3] = ["ili9341", "ili9486", "ili9488"];

/// What a soft reset clears on every chip but the ILI9486.
pub(crate) const SCANLINES: &str = "
    44 tear_scanline  w 2 = 00 00
    45 read_scanline  r 2 = 00 00
";

/// The shared table of standard commands, less these opcodes.
pub(crate) fn standard_without(opcodes: &str) -> String {
    let is_kept = |line: &&str| !opcodes.split(' ').any(|it| line.trim().starts_with(it));
    let lines: Vec<_> = SHARED.lines().filter(is_kept).collect();
    lines.join("\n")
}

#[test]
fn the_standard_set_has_no_size_and_no_makers_values() {
    let own = "
        0C read_pixel_format        r 1
        26 gamma_curve              w 1 = 01
        2A column_address           w 4
        2B page_address             w 4
        30 partial_area             w 4
        33 scroll_area              w 6
        3A pixel_format             w 1
        5E minimum_brightness       w 1 = 00
        5F read_minimum_brightness  r 1 = 00
        DA read_id1                 r 1
        DB read_id2                 r 1
        DC read_id3                 r 1
    ";
    let chip = chip("mipi-dcs");
    assert_commands(&chip, &[SHARED, SCANLINES, own]);
    assert!(chip.display.is_none());
}

#[test]
fn status_and_mode_bits_lie_where_section_8_2_draws_them() {
    let masks = [
        ("read_status.booster_on", "80 00 00 00"),
        ("read_status.mirror_y", "40 00 00 00"),
        ("read_status.mirror_x", "20 00 00 00"),
        ("read_status.exchange", "10 00 00 00"),
        ("read_status.refresh_bottom_up", "08 00 00 00"),
        ("read_status.bgr", "04 00 00 00"),
        ("read_status.refresh_right_to_left", "02 00 00 00"),
        ("read_status.mcu_interface", "00 70 00 00"),
        ("read_status.idle_on", "00 08 00 00"),
        ("read_status.partial_on", "00 04 00 00"),
        ("read_status.sleep_out", "00 02 00 00"),
        ("read_status.normal_on", "00 01 00 00"),
        ("read_status.scrolling_on", "00 00 80 00"),
        ("read_status.inversion_on", "00 00 20 00"),
        ("read_status.display_on", "00 00 04 00"),
        ("read_status.tearing_on", "00 00 02 00"),
        ("read_status.curve", "00 00 01 C0"),
        ("read_status.include_horizontal", "00 00 00 20"),
        ("read_power_mode.booster_on", "80"),
        ("read_power_mode.idle_on", "40"),
        ("read_power_mode.partial_on", "20"),
        ("read_power_mode.sleep_out", "10"),
        ("read_power_mode.normal_on", "08"),
        ("read_power_mode.display_on", "04"),
        ("read_signal_mode.tearing_on", "80"),
        ("read_signal_mode.include_horizontal", "40"),
        ("read_self_diagnostic.registers_loaded", "80"),
        ("read_self_diagnostic.functional", "40"),
        ("column_address.start", "FF FF 00 00"),
        ("page_address.end", "00 00 FF FF"),
        ("scroll_area.scrolling", "00 00 FF FF 00 00"),
        ("pixel_format.mcu_interface", "07"),
        ("brightness_control.enabled", "20"),
        ("brightness_control.dimming", "08"),
        ("brightness_control.backlight", "04"),
    ];
    for name in CONTROLLERS {
        assert_masks(&chip(name), &masks);
    }
}

#[test]
fn the_address_mode_reads_back_in_the_bits_it_was_written_in() {
    let bits = [
        ("mirror_y", "80"),
        ("mirror_x", "40"),
        ("exchange", "20"),
        ("refresh_bottom_up", "10"),
        ("bgr", "08"),
        ("refresh_right_to_left", "04"),
    ];
    for (field, mask) in bits {
        let written = format!("address_mode.{field}");
        let read = format!("read_address_mode.{field}");
        assert_masks(&chip("mipi-dcs"), &[(&written, mask), (&read, mask)]);
    }
}

#[test]
fn a_gamma_curve_is_chosen_by_a_bit_but_reported_by_a_number() {
    let meanings = [
        ("gamma_curve.curve", 0, "prohibited"),
        ("gamma_curve.curve", 1, "curve1"),
        ("gamma_curve.curve", 8, "curve4"),
        ("read_image_mode.curve", 0, "curve1"),
        ("read_image_mode.curve", 3, "curve4"),
    ];
    assert_meanings(&chip("mipi-dcs"), &meanings);
}

/// 8.2.2, 8.2.11, 8.2.12 and 15.4.
#[test]
fn resets_and_sleep_ask_for_5_ms_and_120_ms() {
    for name in CONTROLLERS {
        let chip = chip(name);
        let ms = |first, next, awake| wait(&chip, first, next, awake).as_millis();
        assert_eq!(ms("soft_reset", "nop", true), 5);
        assert_eq!(ms("soft_reset", "sleep_out", false), 5);
        assert_eq!(ms("soft_reset", "sleep_out", true), 120);
        assert_eq!(ms("sleep_in", "nop", true), 5);
        assert_eq!(ms("sleep_in", "sleep_out", true), 120);
        assert_eq!(ms("sleep_out", "nop", false), 5);
        assert_eq!(ms("sleep_out", "sleep_in", false), 120);

        let display = chip.display.as_ref().unwrap();
        assert_eq!(display.reset_pulse, Duration::from_micros(10));
        let after_reset: Vec<_> = (display.after_reset.iter())
            .map(|wait| (wait.before.as_deref(), wait.duration.as_millis()))
            .collect();
        assert_eq!(after_reset, [(None, 5), (Some("sleep_out"), 120)]);
    }
}

/// 7.1.10 for the standard replies; the extended ones as public drivers read them.
#[test]
fn serial_replies_come_in_three_ways() {
    for name in CONTROLLERS {
        let chip = chip(name);
        let way = |name| command(&chip, name).serial_read;
        assert_eq!(way("read_power_mode"), SerialRead::Direct);
        assert_eq!(way("read_id1"), SerialRead::Direct);
        assert_eq!(way("read_display_id"), SerialRead::DummyClock);
        assert_eq!(way("read_status"), SerialRead::DummyClock);
        assert_eq!(way("read_id4"), SerialRead::Indexed);
        assert_eq!(way("read_nv_status"), SerialRead::Indexed);
    }
}

#[test]
fn only_the_non_volatile_write_and_its_key_are_irreversible() {
    for name in CONTROLLERS {
        let chip = chip(name);
        let burning = chip.commands.iter().filter(|command| command.irreversible);
        let opcodes: Vec<_> = burning.map(|command| command.opcode).collect();
        assert_eq!(opcodes, [0xD0, 0xD1], "{name}");
    }
}
