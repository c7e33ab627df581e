// Generated from the spec esp32_3248s035. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// The ESP32-3248S035, a 3.5-inch relative of the cheap yellow display.
///
/// Note: No GPIO of the ESP32 drives the display's reset pin.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: rzeldent/platformio-espressif32-sunton esp32-3248S035R.json and
/// esp32-3248S035C.json; moononournation/Arduino_GFX
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Esp323248s035;

::ili9341_regs::__private::show_fields!(Esp323248s035);

impl ::ili9341_regs::panel::Panel for Esp323248s035 {
    type Chip = ::ili9341_regs::st7796::St7796;
    const SIZE: (u16, u16) = (320, 480);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = true;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = false;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            let mut sensor = Sensor::new(
                TouchChip::Xpt2046,
                Orientation::new(Rotation::Deg0).mirror(),
            );
            sensor.x_range = ::core::option::Option::Some((300, 3900));
            sensor.y_range = ::core::option::Option::Some((200, 3700));
            sensor
        },
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            Sensor::new(TouchChip::Gt911, Orientation::new(Rotation::Deg0))
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // command_set
        0xF0, 0x01, 0xC3,
        // command_set
        0xF0, 0x01, 0x96,
        // output_timing
        0xE8, 0x08, 0x40, 0x8A, 0x00, 0x00, 0x29, 0x19, 0xA5, 0x33,
        // power_control_2
        0xC1, 0x01, 0x06,
        // power_control_3
        0xC2, 0x01, 0xA7,
        // vcom_control
        0xC5, 0x01, 0x18,
        // positive_gamma
        0xE0, 0x0E, 0xF0, 0x09, 0x0B, 0x06, 0x04, 0x15, 0x2F, 0x54, 0x42, 0x3C, 0x17, 0x14, 0x18,
        0x1B,
        // negative_gamma
        0xE1, 0x0E, 0xE0, 0x09, 0x0B, 0x06, 0x04, 0x03, 0x2B, 0x43, 0x42, 0x3B, 0x16, 0x14, 0x17,
        0x1B,
        // entry_mode
        0xB7, 0x01, 0x86,
        // command_set
        0xF0, 0x01, 0x3C,
        // command_set
        0xF0, 0x01, 0x69,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
