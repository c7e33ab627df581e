// Generated from the spec generic_st7735_gm01. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// All 132 x 132 pixels of an ST7735S that is wired for them. Real glass is smaller, so most
/// modules want st7735-glass-128x128.
///
/// Note: The frame rates, voltages and gamma curves are those on which the sources agree. The
/// order of colours is LovyanGFX's default.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: adafruit/Adafruit-ST7735-Library Adafruit_ST7735.cpp; Bodmer/TFT_eSPI
/// TFT_Drivers/ST7735_Init.h; lovyan03/LovyanGFX Panel_ST7735.hpp
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct GenericSt7735Gm01;

::ili9341_regs::__private::show_fields!(GenericSt7735Gm01);

impl ::ili9341_regs::panel::Panel for GenericSt7735Gm01 {
    type Chip = ::ili9341_regs::st7735_gm01::St7735Gm01;
    const SIZE: (u16, u16) = (132, 132);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = false;
    const MIRROR_Y: bool = false;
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
