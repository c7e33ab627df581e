// Generated from the spec adafruit_shield_28. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Adafruit's 2.8-inch TFT touch shield for Arduino, with resistive or capacitive touch.
///
/// Note: The shield has no reset pin. An APX803 supervisor holds the chip in reset for 140 to
/// 280 ms after power-on.
///
/// Note: It sends the supply values of mi0283qt. At the shield's 3.3 V, vgh7_vgl3 nominally
/// spans 33 V against a limit of 28 V.
///
/// Source: The shield's schematic; MI0283QT-11 module specification 1.2, INIT()
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct AdafruitShield28;

::ili9341_regs::__private::show_fields!(AdafruitShield28);

impl ::ili9341_regs::panel::Panel for AdafruitShield28 {
    type Chip = ::ili9341_regs::ili9341::Ili9341;
    const SIZE: (u16, u16) = (240, 320);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = true;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = false;
    const SHORT_WINDOW_WRITES: bool = true;
    const POWER_UP_WAIT_US: u32 = 400000;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            let mut sensor = Sensor::new(
                TouchChip::Tsc2007,
                Orientation::new(Rotation::Deg0),
            );
            sensor.x_range = ::core::option::Option::Some((150, 3800));
            sensor.y_range = ::core::option::Option::Some((130, 4000));
            sensor
        },
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            let mut sensor = Sensor::new(
                TouchChip::Stmpe610,
                Orientation::new(Rotation::Deg0),
            );
            sensor.x_range = ::core::option::Option::Some((150, 3800));
            sensor.y_range = ::core::option::Option::Some((130, 4000));
            sensor
        },
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            let mut sensor = Sensor::new(
                TouchChip::Ft6206,
                Orientation::new(Rotation::Deg180),
            );
            sensor.threshold = ::core::option::Option::Some(128);
            sensor
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // soft_reset
        0x01, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_off
        0x28, 0x00,
        // power_control_b
        0xCF, 0x03, 0x00, 0x83, 0x30,
        // power_on_sequence
        0xED, 0x04, 0x64, 0x03, 0x12, 0x81,
        // driver_timing_a
        0xE8, 0x03, 0x85, 0x01, 0x79,
        // power_control_a
        0xCB, 0x05, 0x39, 0x2C, 0x00, 0x34, 0x02,
        // pump_ratio
        0xF7, 0x01, 0x20,
        // driver_timing_b
        0xEA, 0x02, 0x00, 0x00,
        // power_control_1
        0xC0, 0x01, 0x26,
        // power_control_2
        0xC1, 0x01, 0x11,
        // vcom_control_1
        0xC5, 0x02, 0x35, 0x3E,
        // vcom_control_2
        0xC7, 0x01, 0xBE,
        // address_mode
        0x36, 0x01, 0x48,
        // pixel_format
        0x3A, 0x01, 0x55,
        // frame_rate_normal
        0xB1, 0x02, 0x00, 0x1B,
        // three_gamma
        0xF2, 0x01, 0x08,
        // gamma_curve
        0x26, 0x01, 0x01,
        // positive_gamma
        0xE0, 0x0F, 0x1F, 0x1A, 0x18, 0x0A, 0x0F, 0x06, 0x45, 0x87, 0x32, 0x0A, 0x07, 0x02, 0x07,
        0x05, 0x00,
        // negative_gamma
        0xE1, 0x0F, 0x00, 0x25, 0x27, 0x05, 0x10, 0x09, 0x3A, 0x78, 0x4D, 0x05, 0x18, 0x0D, 0x38,
        0x3A, 0x1F,
        // column_address
        0x2A, 0x04, 0x00, 0x00, 0x00, 0xEF,
        // page_address
        0x2B, 0x04, 0x00, 0x00, 0x01, 0x3F,
        // entry_mode
        0xB7, 0x01, 0x07,
        // display_function
        0xB6, 0x04, 0x0A, 0x82, 0x27, 0x00,
        // sleep_out
        0x11, 0x00,
        // wait 100 ms
        0x00, 0x01, 0x64,
        // display_on
        0x29, 0x00,
        // wait 100 ms
        0x00, 0x01, 0x64,
        // memory_write
        0x2C, 0x00,
    ]);
}
