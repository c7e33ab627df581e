// Generated from the spec lilygo_t_display_s3. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// LilyGO's T-Display-S3. On a battery, GPIO 15 must be high to power the display.
///
/// Note: The voltages and gamma curves are the generic ones. LilyGO's factory program has a
/// table of its own.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: Xinyuan-LilyGO/T-Display-S3 examples/factory; moononournation/Arduino_GFX
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct LilygoTDisplayS3;

::ili9341_regs::__private::show_fields!(LilygoTDisplayS3);

impl ::ili9341_regs::panel::Panel for LilygoTDisplayS3 {
    type Chip = ::ili9341_regs::st7789::St7789;
    const SIZE: (u16, u16) = (170, 320);
    const OFFSET: (u16, u16) = (35, 0);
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
            let mut sensor = Sensor::new(
                TouchChip::Cst816s,
                Orientation::new(Rotation::Deg0),
            );
            sensor.size = ::core::option::Option::Some((170, 361));
            sensor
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
