// Generated from the spec cheap_yellow_display_ili9341. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// The ESP32-2432S028 with one USB port, which has an ILI9341 and an XPT2046. The display's
/// reset is the ESP32's, so give no reset pin.
///
/// Note: The supplies, gate timings and gamma curves are those on which Adafruit_ILI9341,
/// TFT_eSPI, LovyanGFX and Linux agree; the frame rate is the chip's own 70 Hz.
///
/// Note: Each code is legal, but VCOM swings 5.75 V against a limit of 5.5 V. vgh7_vgl4, also
/// the reset value, nominally spans 30.8 V at VCI = 2.8 V against a limit of 28 V.
///
/// Note: Like those drivers it sends power_level 0, which the datasheet does not explain, and
/// sets ddvdh_enhanced, which is meant for modules with eight external capacitors.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: esphome/esphome mipi_spi/models/cyd.py; rzeldent/platformio-espressif32-sunton
/// esp32-2432S028R.json
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct CheapYellowDisplayIli9341;

::ili9341_regs::__private::show_fields!(CheapYellowDisplayIli9341);

impl ::ili9341_regs::panel::Panel for CheapYellowDisplayIli9341 {
    type Chip = ::ili9341_regs::ili9341::Ili9341;
    const SIZE: (u16, u16) = (240, 320);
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
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // power_control_b
        0xCF, 0x03, 0x00, 0xC1, 0x30,
        // power_on_sequence
        0xED, 0x04, 0x64, 0x03, 0x12, 0x81,
        // driver_timing_a
        0xE8, 0x03, 0x85, 0x00, 0x78,
        // pump_ratio
        0xF7, 0x01, 0x20,
        // driver_timing_b
        0xEA, 0x02, 0x00, 0x00,
        // power_control_1
        0xC0, 0x01, 0x23,
        // power_control_2
        0xC1, 0x01, 0x10,
        // vcom_control_1
        0xC5, 0x02, 0x3E, 0x28,
        // vcom_control_2
        0xC7, 0x01, 0x86,
        // frame_rate_normal
        0xB1, 0x02, 0x00, 0x1B,
        // positive_gamma
        0xE0, 0x0F, 0x0F, 0x31, 0x2B, 0x0C, 0x0E, 0x08, 0x4E, 0xF1, 0x37, 0x07, 0x10, 0x03, 0x0E,
        0x09, 0x00,
        // negative_gamma
        0xE1, 0x0F, 0x00, 0x0E, 0x14, 0x03, 0x11, 0x07, 0x31, 0xC1, 0x48, 0x08, 0x0F, 0x0C, 0x31,
        0x36, 0x0F,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
