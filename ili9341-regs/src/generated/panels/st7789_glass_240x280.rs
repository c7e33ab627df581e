// Generated from the spec st7789_glass_240x280. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// IPS glass of 240 x 280 with round corners on an ST7789V, as in the 1.69-inch modules.
///
/// Note: A module without a chip-select pin needs SPI mode 3.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Rotation.h; 78/xiaozhi-esp32
/// esp32-c5-touch-lcd-1.69
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct St7789Glass240x280;

::ili9341_regs::__private::show_fields!(St7789Glass240x280);

impl ::ili9341_regs::panel::Panel for St7789Glass240x280 {
    type Chip = ::ili9341_regs::st7789::St7789;
    const SIZE: (u16, u16) = (240, 280);
    const OFFSET: (u16, u16) = (0, 20);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Rgb;
    const MIRROR_X: bool = false;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = true;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 3;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            Sensor::new(TouchChip::Cst816s, Orientation::new(Rotation::Deg0))
        },
    ];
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
        // inversion_on
        0x21, 0x00,
    ]);
}
