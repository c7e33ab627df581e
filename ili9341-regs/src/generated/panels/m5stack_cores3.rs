// Generated from the spec m5stack_cores3. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// The M5Stack CoreS3. An AXP2101 switches its backlight, and an AW9523 its reset pins, so
/// set those up first. GPIO 35 is both the display's D/C and the SD card's MISO.
///
/// Note: The two agree, but for vcom_control_1, interface_control and the end of
/// display_function, which are LovyanGFX's.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: m5stack/M5GFX M5GFX.cpp; 78/xiaozhi-esp32 m5stack_core_s3.cc
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct M5stackCores3;

::ili9341_regs::__private::show_fields!(M5stackCores3);

impl ::ili9341_regs::panel::Panel for M5stackCores3 {
    type Chip = ::ili9341_regs::ili9342c::Ili9342c;
    const SIZE: (u16, u16) = (320, 240);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = false;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = true;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            Sensor::new(TouchChip::Ft6206, Orientation::new(Rotation::Deg0))
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // set_extc
        0xC8, 0x03, 0xFF, 0x93, 0x42,
        // power_control_1
        0xC0, 0x02, 0x12, 0x12,
        // power_control_2
        0xC1, 0x01, 0x03,
        // vcom_control_1
        0xC5, 0x01, 0xF2,
        // interface_mode
        0xB0, 0x01, 0xE0,
        // interface_control
        0xF6, 0x03, 0x01, 0x00, 0x00,
        // positive_gamma
        0xE0, 0x0F, 0x00, 0x0C, 0x11, 0x04, 0x11, 0x08, 0x37, 0x89, 0x4C, 0x06, 0x0C, 0x0A, 0x2E,
        0x34, 0x0F,
        // negative_gamma
        0xE1, 0x0F, 0x00, 0x0B, 0x11, 0x05, 0x13, 0x09, 0x33, 0x67, 0x48, 0x07, 0x0E, 0x0B, 0x2E,
        0x33, 0x0F,
        // display_function
        0xB6, 0x04, 0x08, 0x82, 0x1D, 0x04,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
