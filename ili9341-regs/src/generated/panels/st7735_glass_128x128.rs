// Generated from the spec st7735_glass_128x128. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Glass of 128 x 128 on an ST7735S with 132 x 132 of memory, as in the 1.44-inch modules.
///
/// Note: Some modules of this size have 128 x 160 of memory, and start at column 0 and page
/// 0\.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp, INITR_144GREENTAB;
/// Bodmer/TFT_eSPI TFT_Drivers/ST7735_Rotation.h, ST7735_GREENTAB3
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct St7735Glass128x128;

::ili9341_regs::__private::show_fields!(St7735Glass128x128);

impl ::ili9341_regs::panel::Panel for St7735Glass128x128 {
    type Chip = ::ili9341_regs::st7735_gm01::St7735Gm01;
    const SIZE: (u16, u16) = (128, 128);
    const OFFSET: (u16, u16) = (2, 1);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = true;
    const MIRROR_Y: bool = true;
    const INVERTED: bool = false;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // frame_rate_normal
        0xB1, 0x03, 0x01, 0x2C, 0x2D,
        // frame_rate_idle
        0xB2, 0x03, 0x01, 0x2C, 0x2D,
        // frame_rate_partial
        0xB3, 0x06, 0x01, 0x2C, 0x2D, 0x01, 0x2C, 0x2D,
        // power_control_1
        0xC0, 0x03, 0xA2, 0x02, 0x84,
        // power_control_2
        0xC1, 0x01, 0xC5,
        // power_control_4
        0xC3, 0x02, 0x8A, 0x2A,
        // vcom_control
        0xC5, 0x01, 0x0E,
        // positive_gamma
        0xE0, 0x10, 0x02, 0x1C, 0x07, 0x12, 0x37, 0x32, 0x29, 0x2D, 0x29, 0x25, 0x2B, 0x39, 0x00,
        0x01, 0x03, 0x10,
        // negative_gamma
        0xE1, 0x10, 0x03, 0x1D, 0x07, 0x06, 0x2E, 0x2C, 0x29, 0x2D, 0x2E, 0x2E, 0x37, 0x3F, 0x00,
        0x00, 0x02, 0x10,
        // display_on
        0x29, 0x00,
    ]);
}
