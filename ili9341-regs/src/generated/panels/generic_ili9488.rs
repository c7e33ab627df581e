// Generated from the spec generic_ili9488. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// The common 320 x 480 modules of 3.5 and 4 inches with an ILI9488, such as the red SPI
/// boards.
///
/// Note: The voltages, frame rate and gamma curves are those on which TFT_eSPI and
/// esp_lcd_ili9488 agree.
///
/// Note: Modules with IPS glass need inversion on.
///
/// **Unverified:** This sequence has run on the simulator only.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct GenericIli9488;

::ili9341_regs::__private::show_fields!(GenericIli9488);

impl ::ili9341_regs::panel::Panel for GenericIli9488 {
    type Chip = ::ili9341_regs::ili9488::Ili9488;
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
                Orientation::new(Rotation::Deg180).mirror(),
            );
            sensor.x_range = ::core::option::Option::Some((225, 3750));
            sensor.y_range = ::core::option::Option::Some((270, 3900));
            sensor
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // power_control_1
        0xC0, 0x02, 0x17, 0x15,
        // power_control_2
        0xC1, 0x01, 0x41,
        // vcom_control_1
        0xC5, 0x04, 0x00, 0x12, 0x80, 0x40,
        // frame_rate_normal
        0xB1, 0x02, 0xA0, 0x11,
        // inversion_control
        0xB4, 0x01, 0x02,
        // positive_gamma
        0xE0, 0x0F, 0x00, 0x03, 0x09, 0x08, 0x16, 0x0A, 0x3F, 0x78, 0x4C, 0x09, 0x0A, 0x08, 0x16,
        0x1A, 0x0F,
        // negative_gamma
        0xE1, 0x0F, 0x00, 0x16, 0x19, 0x03, 0x0F, 0x05, 0x32, 0x45, 0x46, 0x04, 0x0E, 0x0D, 0x35,
        0x37, 0x0F,
        // entry_mode
        0xB7, 0x01, 0x86,
        // adjust_control_3
        0xF7, 0x04, 0xA9, 0x51, 0x2C, 0x82,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
