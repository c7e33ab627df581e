//! The ILI9225 against the pages of its datasheet, V0.22.

use ili9341_spec::model::Control;

use crate::{
    compare::{assert_commands, assert_controls, assert_meanings, chip},
    panels::assert_sends,
};

/// Pages 48 to 50; 00h is from page 51, and 60h to 65h from pages 75 and 76.
const COMMANDS: &str = "
    00 read_driver_code     r 2 = 92 25
    01 driver_output        w 2 = 00 00
    02 ac_driving           w 2 = 01 00
    03 entry_mode           w 2 = 00 20
    07 display_control      w 2 = 00 00
    08 porches              w 2 = 00 08
    0B frame_cycle          w 2 = 11 00
    0C interface_control    w 2 = 00 00
    0F oscillator           w 2 = 05 01
    10 power_control_1      w 2 = 02 00
    11 power_control_2      w 2 = 00 00
    12 power_control_3      w 2 = 00 00
    13 power_control_4      w 2 = 00 00
    14 power_control_5      w 2 = 80 00
    15 vci_recycling        w 2 = 00 00
    20 cursor_column        w 2 = 00 00
    21 cursor_line          w 2 = 00 00
    22 write_gram           w pixels
    28 soft_reset           w 2
    30 gate_scan            w 2 = 00 00
    31 scroll_last_line     w 2 = 00 DB
    32 scroll_first_line    w 2 = 00 00
    33 scroll_step          w 2 = 00 00
    34 partial_last_line    w 2 = 00 DB
    35 partial_first_line   w 2 = 00 00
    36 window_last_column   w 2 = 00 AF
    37 window_first_column  w 2 = 00 00
    38 window_last_line     w 2 = 00 DB
    39 window_first_line    w 2 = 00 00
    50 gamma_1              w 2 = 00 00
    51 gamma_2              w 2 = 00 00
    52 gamma_3              w 2 = 00 00
    53 gamma_4              w 2 = 00 00
    54 gamma_5              w 2 = 00 00
    55 gamma_6              w 2 = 00 00
    56 gamma_7              w 2 = 00 00
    57 gamma_8              w 2 = 00 00
    58 gamma_9              w 2 = 00 00
    59 gamma_10             w 2 = 00 00
    60 nv_data              w 2
    61 nv_control           w 2
    62 read_nv_status       r 2
    63 nv_key               w 2
    65 read_id_code         r 2
";

#[test]
fn every_index_length_and_reset_is_the_datasheets() {
    let chip = chip("ili9225");
    assert_commands(&chip, &[COMMANDS]);
    assert_eq!(chip.display.as_ref().unwrap().reset_pulse.as_millis(), 1);
    let burning = chip.commands.iter().filter(|command| command.irreversible);
    assert!(burning.map(|command| command.opcode).eq([0x61]));
}

#[test]
fn controls_and_codes_are_as_printed() {
    let chip = chip("ili9225");
    let places = [
        (Control::ColumnStart, "37 00 FF"),
        (Control::ColumnEnd, "36 00 FF"),
        (Control::PageStart, "39 00 FF"),
        (Control::PageEnd, "38 00 FF"),
        (Control::ColumnCursor, "20 00 FF"),
        (Control::PageCursor, "21 00 FF"),
        (Control::MirrorX, "01 01 00"),
        (Control::MirrorY, "01 02 00"),
        (Control::Bgr, "03 10 00"),
        (Control::PagesRise, "03 00 20"),
        (Control::ColumnsRise, "03 00 10"),
        (Control::WriteVertically, "03 00 08"),
        (Control::Inverted, "07 00 04"),
        (Control::DisplayOn, "07 00 03"),
        (Control::Awake, "10 00 01"),
    ];
    assert_controls(&chip, &places);
    let meanings = [
        ("driver_output.NL", 0b11101, "prohibited"),
        ("porches.FP", 15, "prohibited"),
        ("frame_cycle.RTN", 15, "31 clocks"),
        ("oscillator.FOSC", 7, "266600 Hz"),
        ("power_control_2.VC", 2, "2070 mV"),
        ("power_control_3.BT", 4, "vgh5_vgl5"),
        ("power_control_4.GVD", 0, "5050 mV"),
        ("power_control_4.GVD", 9, "5500 mV"),
        ("power_control_4.GVD", 10, "2660 mV"),
        ("power_control_4.GVD", 127, "5000 mV"),
        ("power_control_5.VCM", 0x7F, "1100 permille"),
        ("power_control_5.VML", 0x10, "534 permille"),
        ("nv_control.target", 3, "prohibited"),
    ];
    assert_meanings(&chip, &meanings);
}

/// From TFT_eSPI's `ILI9225_Init.h`, after the reset of 8.2.21.
#[test]
fn the_generic_panel_has_the_usual_voltages_and_gamma() {
    let settings = "28 00 CE, 11 00 18, 12 61 21, 13 00 6F, 14 49 5F, 10 08 00, 11 10 3B, \
        08 08 08, 0F 0D 01, 15 00 20, 50 00 00, 51 08 08, 52 08 0A, 53 00 0A, 54 0A 08, 55 08 08, \
        56 00 00, 57 0A 00, 58 07 10, 59 07 10";
    assert_sends("generic-ili9225", &Vec::from_iter(settings.split(", ")));
}
