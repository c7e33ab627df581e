//! The SSD1351 against the pages of its datasheet, revision 1.5.

use ili9341_spec::model::Control;

use crate::{
    compare::{assert_commands, assert_constants, assert_controls, assert_meanings, chip},
    panels::assert_sends,
};

/// Tables 9-1 and 9-2. Of the two codes for 65k colours, A0h has the one that drivers send.
const COMMANDS: &str = "
    15 column_address       w 2 = 00 7F
    75 row_address          w 2 = 00 7F
    5C write_ram            w pixels
    5D read_ram             r pixels
    A0 remap                w 1 = 60
    A1 start_line           w 1 = 00
    A2 display_offset       w 1 = 60
    A4 all_pixels_off
    A5 all_pixels_on
    A6 normal_display
    A7 inverse_display
    AB function_selection   w 1 = 01
    AD nop_ad
    AE display_off
    AF display_on
    B0 nop_b0
    B1 phase_length         w 1 = 82
    B2 enhancement          w 3 = 00 00 00
    B3 clock                w 1 = D1
    B4 segment_low_voltage  w 3 = A0 B5 55
    B5 gpio                 w 1 = 0A
    B6 second_precharge     w 1 = 08
    B8 gray_scale_table     w 63
    B9 linear_gray_scale
    BB precharge_voltage    w 1 = 17
    BE vcomh                w 1 = 05
    C1 contrast             w 3 = 8A 51 8A
    C7 master_contrast      w 1 = 0F
    CA multiplex_ratio      w 1 = 7F
    D1 nop_d1
    E3 nop
    FD command_lock         w 1 = 12
    96 horizontal_scroll    w 5 = ?? ?? ?? 00 ??
    9E stop_moving
    9F start_moving
";

#[test]
fn every_opcode_length_and_reset_is_the_datasheets() {
    let chip = chip("ssd1351");
    assert_commands(&chip, &[COMMANDS]);
    let constants = [
        ("serial_write_cycle_ns", 220),
        ("parallel_write_cycle_ns", 300),
        ("power_up_wait", 300_000),
        ("display_on_time", 200_000),
    ];
    assert_constants(&chip, &constants);
    let display = chip.display.as_ref().unwrap();
    assert_eq!(display.reset_pulse.as_micros(), 2);
    let locked = &display.command_sets[0].opcodes;
    assert_eq!(locked, &[0xA2, 0xB1, 0xB3, 0xBB, 0xBE, 0xC1]);
}

#[test]
fn controls_and_codes_are_as_printed() {
    let chip = chip("ssd1351");
    let places = [
        (Control::ColumnStart, "15 7F 00"),
        (Control::PageEnd, "75 00 7F"),
        (Control::WriteVertically, "A0 01"),
        (Control::MirrorX, "A0 02"),
        (Control::Bgr, "A0 04"),
        (Control::MirrorY, "A0 10"),
        (Control::Depth, "A0 C0"),
        (Control::Exchange, ""),
        (Control::Awake, "AF/AE"),
        (Control::Inverted, "A7/A6"),
        (Control::Brightness, "C7 0F"),
    ];
    assert_controls(&chip, &places);
    let meanings = [
        ("phase_length.discharge", 1, "prohibited"),
        ("phase_length.discharge", 2, "5 clocks"),
        ("phase_length.discharge", 15, "31 clocks"),
        ("phase_length.precharge", 2, "prohibited"),
        ("clock.divider", 0b1011, "prohibited"),
        ("function_selection.bus", 3, "bits18"),
        ("vcomh.level", 5, "82 percent"),
        ("master_contrast.level", 0b1110, "15 sixteenths"),
        ("multiplex_ratio.last_row", 14, "prohibited"),
        ("command_lock.key", 0x16, "lock"),
    ];
    assert_meanings(&chip, &meanings);
}

/// From Adafruit's SSD1351 library.
#[test]
fn the_generic_panel_has_the_usual_clock_and_currents() {
    let settings = "FD 12, FD B1, B3 F1, CA 7F, A2 00, AB 01, B1 32, C1 C8 80 C8, B6 01";
    assert_sends("generic-ssd1351", &Vec::from_iter(settings.split(", ")));
}
