// Generated from the spec waveshare_35b. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Waveshare's 3.5-inch Raspberry Pi LCD (B), revision 1, whose IPS glass needs inversion on.
/// Shift registers turn SPI into the chip's 16-bit parallel bus, so it needs the
/// shift-register bus and cannot be read.
///
/// Note: Revision 2 of the board is the panel waveshare-35b-v2.
///
/// Note: These boards ignore a window of which only the start is sent.
///
/// Note: VGH must stay less than 8 V above DDVDH. The factor of 6 sent here, also the reset
/// value, nominally gives 11.2 V at VCI = 2.8 V.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: swkim01/waveshare-dtoverlays waveshare35b.dts; juj/fbcp-ili9341 ili9486.cpp
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Waveshare35b;

::ili9341_regs::__private::show_fields!(Waveshare35b);

impl ::ili9341_regs::panel::Panel for Waveshare35b {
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
        // power_control_1
        0xC0, 0x02, 0x09, 0x09,
        // power_control_2
        0xC1, 0x02, 0x41, 0x00,
        // vcom_control_1
        0xC5, 0x04, 0x00, 0x36, 0x00, 0x40,
        // positive_gamma
        0xE0, 0x0F, 0x00, 0x2C, 0x2C, 0x0B, 0x0C, 0x04, 0x4C, 0x64, 0x36, 0x03, 0x0E, 0x01, 0x10,
        0x01, 0x00,
        // negative_gamma
        0xE1, 0x0F, 0x0F, 0x37, 0x37, 0x0C, 0x0F, 0x05, 0x50, 0x32, 0x36, 0x04, 0x0B, 0x00, 0x19,
        0x14, 0x0F,
        // entry_mode
        0xB7, 0x01, 0x86,
        // display_on
        0x29, 0x00,
    ]);
}
