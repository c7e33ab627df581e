// Generated from the spec lilygo_t_display_s3_amoled. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// LilyGO's T-Display-S3 AMOLED of 1.91 inches. On the version with touch, GPIO 38 must be
/// high to power the display.
///
/// Note: The "Plus" has the same glass on 4-wire SPI. Use generic-rm67162 for it.
///
/// Note: LilyGO's library also sets the glass's negative supply to -4 V, on vendor pages.
/// Arduino_GFX leaves it alone, as here.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: Xinyuan-LilyGO/LilyGo-AMOLED-Series LilyGo_AMOLED.cpp; moononournation/Arduino_GFX
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct LilygoTDisplayS3Amoled;

::ili9341_regs::__private::show_fields!(LilygoTDisplayS3Amoled);

impl ::ili9341_regs::panel::Panel for LilygoTDisplayS3Amoled {
    type Chip = ::ili9341_regs::rm67162::Rm67162;
    const SIZE: (u16, u16) = (240, 536);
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
            let mut sensor = Sensor::new(
                TouchChip::Cst816s,
                Orientation::new(Rotation::Deg90),
            );
            sensor.size = ::core::option::Option::Some((601, 240));
            sensor
        },
    ];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // spi_mode
        0xC4, 0x01, 0x80,
        // brightness_control
        0x53, 0x01, 0x20,
        // brightness
        0x51, 0x01, 0xAF,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
