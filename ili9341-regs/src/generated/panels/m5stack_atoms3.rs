// Generated from the spec m5stack_atoms3. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// The M5Stack AtomS3 and AtomS3R.
///
/// Note: The AtomS3R switches its backlight through an LP5562 on I2C.
///
/// Note: Some AtomS3 units have an ST7735. For those, use st7735-glass-128x128 with inversion
/// on.
///
/// Note: Both sources leave inversion off. Arduino_GFX switches it on, with an init of its
/// own.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: m5stack/M5GFX M5GFX.cpp; 78/xiaozhi-esp32 atoms3_echo_base.cc
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct M5stackAtoms3;

::ili9341_regs::__private::show_fields!(M5stackAtoms3);

impl ::ili9341_regs::panel::Panel for M5stackAtoms3 {
    type Chip = ::ili9341_regs::gc9107::Gc9107;
    const SIZE: (u16, u16) = (128, 128);
    const OFFSET: (u16, u16) = (0, 32);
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
        // inter_register_enable_1
        0xFE, 0x00,
        // inter_register_enable_2
        0xEF, 0x00,
        // wait 5 ms
        0x00, 0x01, 0x05,
        // undocumented_b0
        0xB0, 0x01, 0xC0,
        // gate_access
        0xB2, 0x01, 0x2F,
        // gamma_access
        0xB3, 0x01, 0x03,
        // timing_access
        0xB6, 0x01, 0x19,
        // undocumented_b7
        0xB7, 0x01, 0x01,
        // widening
        0xAC, 0x01, 0xCB,
        // undocumented_ab
        0xAB, 0x01, 0x0E,
        // undocumented_b4
        0xB4, 0x01, 0x04,
        // frame_rate
        0xA8, 0x01, 0x19,
        // undocumented_b8
        0xB8, 0x01, 0x08,
        // vgh
        0xE8, 0x01, 0x24,
        // vgl
        0xE9, 0x01, 0x48,
        // vgh_vgl_clocks
        0xEA, 0x01, 0x22,
        // undocumented_c6
        0xC6, 0x01, 0x30,
        // undocumented_c7
        0xC7, 0x01, 0x18,
        // negative_gamma
        0xF0, 0x0E, 0x01, 0x2B, 0x23, 0x3C, 0xB7, 0x12, 0x17, 0x60, 0x00, 0x06, 0x0C, 0x17, 0x12,
        0x1F,
        // positive_gamma
        0xF1, 0x0E, 0x05, 0x2E, 0x2D, 0x44, 0xD6, 0x15, 0x17, 0xA0, 0x02, 0x0D, 0x0D, 0x1A, 0x18,
        0x1F,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
