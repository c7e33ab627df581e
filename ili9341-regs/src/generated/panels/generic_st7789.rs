// Generated from the spec generic_st7789. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A 240 x 320 module with an ST7789V and TN glass. IPS glass, which shows a negative picture
/// with it, is st7789-glass-240x320.
///
/// Note: The voltages and gamma curves are those on which both sources agree.
///
/// Note: Both also clear flip_bgr of module_control, so their BGR is RGB here. It is
/// LovyanGFX's default, and TFT_eSPI's only for glass with an offset.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Init.h; lovyan03/LovyanGFX Panel_ST7789.hpp
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct GenericSt7789;

::ili9341_regs::__private::show_fields!(GenericSt7789);

impl ::ili9341_regs::panel::Panel for GenericSt7789 {
    type Chip = ::ili9341_regs::st7789::St7789;
    const SIZE: (u16, u16) = (240, 320);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Rgb;
    const MIRROR_X: bool = false;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = false;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 3;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // memory_control
        0xB0, 0x02, 0x00, 0xE0,
        // vcom
        0xBB, 0x01, 0x28,
        // vrh
        0xC3, 0x01, 0x10,
        // power_control_1
        0xD0, 0x02, 0xA4, 0xA1,
        // positive_gamma
        0xE0, 0x0E, 0xD0, 0x00, 0x02, 0x07, 0x0A, 0x28, 0x32, 0x44, 0x42, 0x06, 0x0E, 0x12, 0x14,
        0x17,
        // negative_gamma
        0xE1, 0x0E, 0xD0, 0x00, 0x02, 0x07, 0x0A, 0x28, 0x31, 0x54, 0x47, 0x0E, 0x1C, 0x17, 0x1B,
        0x1E,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
