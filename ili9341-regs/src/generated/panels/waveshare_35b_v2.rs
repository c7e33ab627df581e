// Generated from the spec waveshare_35b_v2. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Waveshare's 3.5-inch Raspberry Pi LCD (B), revision 2. Like revision 1 it has IPS glass,
/// needs the shift-register bus and cannot be read.
///
/// Note: These boards ignore a window of which only the start is sent.
///
/// Note: The overlay cuts C5h and B1h short. Here their last bytes go out too, at their reset
/// values.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: swkim01/waveshare-dtoverlays waveshare35b-v2.dts
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Waveshare35bV2;

::ili9341_regs::__private::show_fields!(Waveshare35bV2);

impl ::ili9341_regs::panel::Panel for Waveshare35bV2 {
    type Chip = ::ili9341_regs::ili9486::Ili9486;
    const SIZE: (u16, u16) = (320, 480);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = true;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = true;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = true;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[
        {
            use ::ili9341_regs::orientation::{Orientation, Rotation};
            use ::ili9341_regs::panel::{Sensor, TouchChip};
            let mut sensor = Sensor::new(
                TouchChip::Xpt2046,
                Orientation::new(Rotation::Deg180),
            );
            sensor.x_range = ::core::option::Option::Some((300, 3800));
            sensor.y_range = ::core::option::Option::Some((300, 3930));
            sensor
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // power_control_3
        0xC2, 0x01, 0x33,
        // vcom_control_1
        0xC5, 0x04, 0x00, 0x1E, 0x80, 0x40,
        // frame_rate_normal
        0xB1, 0x02, 0xB0, 0x11,
        // positive_gamma
        0xE0, 0x0F, 0x00, 0x13, 0x18, 0x04, 0x0F, 0x06, 0x3A, 0x56, 0x4D, 0x03, 0x0A, 0x06, 0x30,
        0x3E, 0x0F,
        // negative_gamma
        0xE1, 0x0F, 0x00, 0x13, 0x18, 0x01, 0x11, 0x06, 0x38, 0x34, 0x4D, 0x06, 0x0D, 0x0B, 0x31,
        0x37, 0x0F,
        // entry_mode
        0xB7, 0x01, 0x86,
        // display_on
        0x29, 0x00,
    ]);
}
