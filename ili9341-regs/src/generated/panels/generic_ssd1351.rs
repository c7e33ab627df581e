// Generated from the spec generic_ssd1351. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A 128 x 128 OLED module of 1.5 inches with an SSD1351.
///
/// Note: Both sources reverse the scan for an upright picture, and set the offset to 0. The
/// clock, phases and currents are Adafruit's.
///
/// Note: The chip has no reset command, so wire its reset pin.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: adafruit/Adafruit-SSD1351-library; moononournation/Arduino_GFX Arduino_SSD1351.cpp
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct GenericSsd1351;

::ili9341_regs::__private::show_fields!(GenericSsd1351);

impl ::ili9341_regs::panel::Panel for GenericSsd1351 {
    type Chip = ::ili9341_regs::ssd1351::Ssd1351;
    const SIZE: (u16, u16) = (128, 128);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Rgb;
    const MIRROR_X: bool = false;
    const MIRROR_Y: bool = true;
    const INVERTED: bool = false;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 300000;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // command_lock
        0xFD, 0x01, 0x12,
        // command_lock
        0xFD, 0x01, 0xB1,
        // display_off
        0xAE, 0x00,
        // clock
        0xB3, 0x01, 0xF1,
        // multiplex_ratio
        0xCA, 0x01, 0x7F,
        // start_line
        0xA1, 0x01, 0x00,
        // display_offset
        0xA2, 0x01, 0x00,
        // function_selection
        0xAB, 0x01, 0x01,
        // phase_length
        0xB1, 0x01, 0x32,
        // contrast
        0xC1, 0x03, 0xC8, 0x80, 0xC8,
        // second_precharge
        0xB6, 0x01, 0x01,
    ]);
}
