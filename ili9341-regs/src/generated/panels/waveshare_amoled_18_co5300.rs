// Generated from the spec waveshare_amoled_18_co5300. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Waveshare's 1.8-inch AMOLED boards with a CO5300. A TCA9554 on I2C drives the reset pins,
/// so set that up first.
///
/// Note: The second source also writes two registers of a vendor page. Waveshare's examples
/// do not.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: waveshareteam/ESP32-S3-Touch-AMOLED-1.8 examples/arduino-v2; 78/xiaozhi-esp32
/// esp32-s3-touch-amoled-1.8-v2
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct WaveshareAmoled18Co5300;

::ili9341_regs::__private::show_fields!(WaveshareAmoled18Co5300);

impl ::ili9341_regs::panel::Panel for WaveshareAmoled18Co5300 {
    type Chip = ::ili9341_regs::co5300::Co5300;
    const SIZE: (u16, u16) = (368, 448);
    const OFFSET: (u16, u16) = (16, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Rgb;
    const MIRROR_X: bool = false;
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
            Sensor::new(TouchChip::Cst816s, Orientation::new(Rotation::Deg0))
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // command_page
        0xFE, 0x01, 0x00,
        // spi_mode
        0xC4, 0x01, 0x80,
        // brightness_control
        0x53, 0x01, 0x20,
        // high_brightness_level
        0x63, 0x01, 0xFF,
        // brightness
        0x51, 0x01, 0xD0,
        // display_on
        0x29, 0x00,
    ]);
}
