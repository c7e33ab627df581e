//! The RM67162 against the pages of its datasheet, and the CO5300 and SH8601 against drivers.

use ili9341_spec::model::{Control, Link, PixelFormat, SerialRead};

use crate::{
    compare::{
        assert_commands, assert_constants, assert_controls, assert_masks, assert_meanings, chip,
        command, hex, wait,
    },
    panels::assert_sends,
};

/// Pages 41 and 42; B0h is from page 112, and 5Bh from page 105.
const RM67162: &str = "
    00 nop
    01 soft_reset
    04 read_display_id           r 3 = 00 80 00
    05 read_dsi_errors           r 1 = 00
    0A read_power_mode           r 1 = 08
    0B read_address_mode         r 1 = 00
    0C read_pixel_format         r 1 = 77
    0D read_image_mode           r 1 = 00
    0E read_signal_mode          r 1 = 00
    0F read_self_diagnostic      r 1 = 00
    10 sleep_in
    11 sleep_out
    12 partial_mode_on
    13 normal_mode_on
    20 inversion_off
    21 inversion_on
    22 all_pixels_off
    23 all_pixels_on
    28 display_off
    29 display_on
    2A column_address            w 4 = 00 00 01 8F
    2B page_address              w 4 = 00 00 01 8F
    2C memory_write              w pixels
    2E memory_read               r pixels
    30 partial_area              w 4 = 00 00 01 8F
    31 partial_columns           w 4 = 00 00 01 8F
    34 tearing_off
    35 tearing_on                w 1 = 00
    36 address_mode              w 1 = 00
    38 idle_off
    39 idle_on
    3A pixel_format              w 1 = 77
    3C memory_write_continue     w pixels
    3E memory_read_continue      r pixels
    44 tear_scanline             w 2 = 00 00
    45 read_scanline             r 2 = 00 00
    4F deep_standby              w 1 = 00
    51 brightness                w 1 = FF
    52 read_brightness           r 1 = FF
    53 brightness_control        w 1 = 28
    54 read_brightness_control   r 1 = 28
    58 sunlight                  w 1 = 00
    59 read_sunlight             r 1 = 00
    5A ambient_light_low         w 1 = 00
    5B ambient_light_high        w 1 = 00
    A1 read_descriptor           r 5 = D0 01 80 90 FF
    A8 read_descriptor_continue  r 5 = D0 01 80 90 FF
    AA read_first_checksum       r 1 = 00
    AF read_running_checksum     r 1 = 00
    B0 high_brightness           w 1 = 04
    C2 timing_mode               w 1 = 00
    C4 spi_mode                  w 1 = 00
    DA read_id1                  r 1 = 00
    DB read_id2                  r 1 = 80
    DC read_id3                  r 1 = 00
    FE command_page              w 1 = 00
    FF read_command_page         r 1 = 00
";

#[test]
fn every_opcode_length_and_reset_of_the_rm67162_is_the_datasheets() {
    let chip = chip("rm67162");
    assert_commands(&chip, &[RM67162]);
    let constants = [
        ("serial_write_cycle_ns", 100),
        ("serial_read_cycle_ns", 300),
        ("deep_standby_reset_pulse", 3_000),
    ];
    assert_constants(&chip, &constants);
    // Pages 107 and 135.
    let descriptor = command(&chip, "read_descriptor");
    assert_eq!(descriptor.serial_read, SerialRead::DummyClock);
    let pause = wait(&chip, "sleep_out", "display_on", false);
    assert_eq!(pause.as_millis(), 120);
}

#[test]
fn rm67162_fields_are_as_printed() {
    let chip = chip("rm67162");
    let masks = [
        ("column_address.end", "00 00 03 FF"),
        ("address_mode.flip_x", "02"),
        ("address_mode.flip_y", "01"),
        ("read_image_mode.all_pixels_on", "10"),
        ("read_descriptor.module", "00 00 FF FF 00"),
        ("high_brightness.enabled", "02"),
        ("spi_mode.writes_memory", "80"),
        ("spi_mode.dual_format", "30"),
        ("command_page.page", "0F"),
    ];
    assert_masks(&chip, &masks);
    let meanings = [
        ("pixel_format.mcu_interface", 3, "grey8"),
        ("sunlight.level", 3, "prohibited"),
        ("timing_mode.scan_clock", 1, "prohibited"),
    ];
    assert_meanings(&chip, &meanings);
}

/// Page 116 has no gaps between the channels of such a pixel, where the driver sends three bytes.
#[test]
fn the_rm67162_takes_no_rgb666_on_spi() {
    let chip = chip("rm67162");
    let formats = &chip.display.as_ref().unwrap().formats;
    assert!(formats.contains(&(Link::Serial, PixelFormat::Rgb565)));
    assert!(!formats.contains(&(Link::Serial, PixelFormat::Rgb666)));
}

/// The defaults and bits that sunsided/co5300 takes from section 7.5 of the datasheet.
#[test]
fn the_co5300_has_the_published_defaults_and_bits() {
    let chip = chip("co5300");
    let defaults = "0A 08, 2A 00 00 01 C5, 2B 00 00 01 C5, 35 00, 36 00, 3A 77, 4F 00, 51 00, \
        53 28, 55 00, 58 00, 63 00, 66 00, C4 00, FE 00";
    for default in defaults.split(", ") {
        let (opcode, bytes) = default.split_once(' ').unwrap();
        let command = chip.command_at(u8::from_str_radix(opcode, 16).unwrap());
        let reset = command.unwrap().resets.power_on.known().unwrap();
        assert_eq!(hex(&reset), bytes, "{opcode}");
    }
    let masks = [
        ("address_mode.reverse_pages", "80"),
        ("address_mode.reverse_columns", "40"),
        ("pixel_format.spi_takes_upper", "80"),
        ("current_limit.mode", "03"),
        ("high_brightness.enabled", "02"),
        ("command_page.page", "F0"),
    ];
    assert_masks(&chip, &masks);
}

/// Section 7-1 of the DO0143FMST10 module's datasheet, and Espressif's `panel_sh8601_reset`.
#[test]
fn the_co5300_and_sh8601_take_150_ms_to_reset_and_are_not_turned() {
    for name in ["co5300", "sh8601"] {
        let chip = chip(name);
        let display = chip.display.as_ref().unwrap();
        let longest = display.after_reset.iter().map(|wait| wait.duration).max();
        assert_eq!(longest.unwrap().as_millis(), 150, "{name}");
        assert!(display.even_windows, "{name}");
        let places = [
            (Control::MirrorX, ""),
            (Control::MirrorY, ""),
            (Control::Exchange, ""),
            (Control::Bgr, "36 08"),
            (Control::Brightness, "51 FF"),
            (Control::BrightnessOn, "53 20"),
        ];
        assert_controls(&chip, &places);
    }
}

/// From Waveshare's demos and mipidsi; the brightness of the first two is Arduino_GFX's.
#[test]
fn the_generic_panels_switch_the_brightness_on() {
    assert_sends("generic-sh8601", &["53 20", "51 D0"]);
    assert_sends("generic-co5300", &["C4 80", "53 20", "63 FF", "51 D0"]);
    assert_sends("generic-rm67162", &["C4 80", "53 20", "51 AF"]);
}
