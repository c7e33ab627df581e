// Generated from the spec round_gc9a01. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// The round 1.28-inch IPS modules. The glass shows the circle of 240 pixels' diameter; the
/// corners of frame memory are hidden.
///
/// Note: The values are those on which both drivers agree. Most are of commands that the
/// datasheet lacks.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h and GC9A01_Rotation.h; moononournation/Arduino_GFX
/// Arduino_GC9A01.h
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct RoundGc9a01;

::ili9341_regs::__private::show_fields!(RoundGc9a01);

impl ::ili9341_regs::panel::Panel for RoundGc9a01 {
    type Chip = ::ili9341_regs::gc9a01::Gc9a01;
    const SIZE: (u16, u16) = (240, 240);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = false;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = true;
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
        // inter_register_enable_1
        0xFE, 0x00,
        // inter_register_enable_2
        0xEF, 0x00,
        // undocumented_eb
        0xEB, 0x01, 0x14,
        // undocumented_84
        0x84, 0x01, 0x40,
        // undocumented_85
        0x85, 0x01, 0xFF,
        // undocumented_86
        0x86, 0x01, 0xFF,
        // undocumented_87
        0x87, 0x01, 0xFF,
        // undocumented_88
        0x88, 0x01, 0x0A,
        // undocumented_89
        0x89, 0x01, 0x21,
        // undocumented_8a
        0x8A, 0x01, 0x00,
        // undocumented_8b
        0x8B, 0x01, 0x80,
        // undocumented_8c
        0x8C, 0x01, 0x01,
        // undocumented_8d
        0x8D, 0x01, 0x01,
        // undocumented_8e
        0x8E, 0x01, 0xFF,
        // undocumented_8f
        0x8F, 0x01, 0xFF,
        // display_function
        0xB6, 0x02, 0x00, 0x20,
        // undocumented_90
        0x90, 0x04, 0x08, 0x08, 0x08, 0x08,
        // undocumented_bd
        0xBD, 0x01, 0x06,
        // undocumented_bc
        0xBC, 0x01, 0x00,
        // undocumented_ff
        0xFF, 0x03, 0x60, 0x01, 0x04,
        // power_control_2
        0xC3, 0x01, 0x13,
        // power_control_3
        0xC4, 0x01, 0x13,
        // power_control_4
        0xC9, 0x01, 0x22,
        // undocumented_be
        0xBE, 0x01, 0x11,
        // undocumented_e1
        0xE1, 0x02, 0x10, 0x0E,
        // undocumented_df
        0xDF, 0x03, 0x21, 0x0C, 0x02,
        // negative_gamma_1
        0xF0, 0x06, 0x45, 0x09, 0x08, 0x08, 0x26, 0x2A,
        // negative_gamma_2
        0xF1, 0x06, 0x43, 0x70, 0x72, 0x36, 0x37, 0x6F,
        // positive_gamma_1
        0xF2, 0x06, 0x45, 0x09, 0x08, 0x08, 0x26, 0x2A,
        // positive_gamma_2
        0xF3, 0x06, 0x43, 0x70, 0x72, 0x36, 0x37, 0x6F,
        // undocumented_ed
        0xED, 0x02, 0x1B, 0x0B,
        // undocumented_ae
        0xAE, 0x01, 0x77,
        // undocumented_cd
        0xCD, 0x01, 0x63,
        // undocumented_70
        0x70, 0x09, 0x07, 0x07, 0x04, 0x0E, 0x0F, 0x09, 0x07, 0x08, 0x03,
        // frame_rate
        0xE8, 0x01, 0x34,
        // undocumented_62
        0x62, 0x0C, 0x18, 0x0D, 0x71, 0xED, 0x70, 0x70, 0x18, 0x0F, 0x71, 0xEF, 0x70, 0x70,
        // undocumented_63
        0x63, 0x0C, 0x18, 0x11, 0x71, 0xF1, 0x70, 0x70, 0x18, 0x13, 0x71, 0xF3, 0x70, 0x70,
        // undocumented_64
        0x64, 0x07, 0x28, 0x29, 0xF1, 0x01, 0xF1, 0x00, 0x07,
        // undocumented_66
        0x66, 0x0A, 0x3C, 0x00, 0xCD, 0x67, 0x45, 0x45, 0x10, 0x00, 0x00, 0x00,
        // undocumented_67
        0x67, 0x0A, 0x00, 0x3C, 0x00, 0x00, 0x00, 0x01, 0x54, 0x10, 0x32, 0x98,
        // undocumented_74
        0x74, 0x07, 0x10, 0x85, 0x80, 0x00, 0x00, 0x4E, 0x00,
        // undocumented_98
        0x98, 0x02, 0x3E, 0x07,
        // sleep_out
        0x11, 0x00,
        // wait 120 ms
        0x00, 0x01, 0x78,
        // display_on
        0x29, 0x00,
    ]);
}
