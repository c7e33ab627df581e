// Generated from the spec waveshare_amoled_143_sh8601. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Waveshare's round 1.43-inch AMOLED boards with an SH8601. The glass shows the circle of
/// 466 pixels' diameter.
///
/// Note: The board's name does not tell its chip. If a stripe of six columns stays unwritten
/// at the right, it has the CO5300.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: Waveshare's demo for the ESP32-S3-Touch-AMOLED-1.43, lcd_bsp.c;
/// Xinyuan-LilyGO/T-Display-S3-AMOLED-1.43-1.75 examples/GFX
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct WaveshareAmoled143Sh8601;

::ili9341_regs::__private::show_fields!(WaveshareAmoled143Sh8601);

impl ::ili9341_regs::panel::Panel for WaveshareAmoled143Sh8601 {
    type Chip = ::ili9341_regs::sh8601::Sh8601;
    const SIZE: (u16, u16) = (466, 466);
    const OFFSET: (u16, u16) = (0, 0);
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
            Sensor::new(TouchChip::Ft6206, Orientation::new(Rotation::Deg0))
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // brightness_control
        0x53, 0x01, 0x20,
        // brightness
        0x51, 0x01, 0xD0,
        // display_on
        0x29, 0x00,
    ]);
}
