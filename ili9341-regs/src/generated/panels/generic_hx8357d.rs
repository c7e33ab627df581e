// Generated from the spec generic_hx8357d. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A 320 x 480 module with an HX8357D, such as Adafruit's 3.5-inch breakout and FeatherWing.
///
/// Note: Both sources pause after the unlock, Adafruit's for longer.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; Bodmer/TFT_eSPI
/// TFT_Drivers/HX8357D_Init.h
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct GenericHx8357d;

::ili9341_regs::__private::show_fields!(GenericHx8357d);

impl ::ili9341_regs::panel::Panel for GenericHx8357d {
    type Chip = ::ili9341_regs::hx8357d::Hx8357d;
    const SIZE: (u16, u16) = (320, 480);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Rgb;
    const MIRROR_X: bool = true;
    const MIRROR_Y: bool = true;
    const INVERTED: bool = false;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // set_extension
        0xB9, 0x03, 0xFF, 0x83, 0x57,
        // wait 300 ms
        0x00, 0x01, 0xFF, 0x00, 0x01, 0x2D,
        // set_rgb_interface
        0xB3, 0x04, 0x80, 0x00, 0x06, 0x06,
        // set_vcom
        0xB6, 0x01, 0x25,
        // set_oscillator
        0xB0, 0x01, 0x68,
        // set_panel
        0xCC, 0x01, 0x05,
        // set_power
        0xB1, 0x06, 0x00, 0x15, 0x1C, 0x1C, 0x83, 0xAA,
        // set_source
        0xC0, 0x06, 0x50, 0x50, 0x01, 0x3C, 0x1E, 0x08,
        // set_cycle
        0xB4, 0x07, 0x02, 0x40, 0x00, 0x2A, 0x2A, 0x0D, 0x78,
        // set_gamma
        0xE0, 0x22, 0x02, 0x0A, 0x11, 0x1D, 0x23, 0x35, 0x41, 0x4B, 0x4B, 0x42, 0x3A, 0x27, 0x1B,
        0x08, 0x09, 0x03, 0x02, 0x0A, 0x11, 0x1D, 0x23, 0x35, 0x41, 0x4B, 0x4B, 0x42, 0x3A, 0x27,
        0x1B, 0x08, 0x09, 0x03, 0x00, 0x01,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
