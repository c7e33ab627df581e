// Generated from the spec generic_ili9225. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A 176 x 220 module of 2 or 2.2 inches with an ILI9225 and a D/C pin.
///
/// Note: The voltages and gamma curves are TFT_eSPI's. Both sources reverse the sources, swap
/// red and blue, and reverse the grey levels.
///
/// Note: mipidsi 0.10 has the same five values for the supplies, but sends 0018h to 10h
/// rather than 11h, and each of the others one register off too.
///
/// Note: The sequence leaves the glass blank, and the driver then switches it on.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: Bodmer/TFT_eSPI TFT_Drivers/ILI9225_Init.h; moononournation/Arduino_GFX
/// Arduino_ILI9225.cpp
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct GenericIli9225;

::ili9341_regs::__private::show_fields!(GenericIli9225);

impl ::ili9341_regs::panel::Panel for GenericIli9225 {
    type Chip = ::ili9341_regs::ili9225::Ili9225;
    const SIZE: (u16, u16) = (176, 220);
    const OFFSET: (u16, u16) = (0, 0);
    const COLOR_ORDER: ::ili9341_regs::panel::ColorOrder = ::ili9341_regs::panel::ColorOrder::Bgr;
    const MIRROR_X: bool = true;
    const MIRROR_Y: bool = false;
    const INVERTED: bool = true;
    const SHORT_WINDOW_WRITES: bool = false;
    const POWER_UP_WAIT_US: u32 = 0;
    const SPI_MODE: u8 = 0;
    const SHIFT_REGISTERS: bool = false;
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[];
    const INIT: ::ili9341_regs::panel::InitTable = ::ili9341_regs::panel::InitTable::new(&[
        // soft_reset
        0x28, 0x02, 0x00, 0xCE,
        // wait 10 ms
        0x00, 0x01, 0x0A,
        // power_control_2
        0x11, 0x02, 0x00, 0x18,
        // power_control_3
        0x12, 0x02, 0x61, 0x21,
        // power_control_4
        0x13, 0x02, 0x00, 0x6F,
        // power_control_5
        0x14, 0x02, 0x49, 0x5F,
        // power_control_1
        0x10, 0x02, 0x08, 0x00,
        // wait 10 ms
        0x00, 0x01, 0x0A,
        // power_control_2
        0x11, 0x02, 0x10, 0x3B,
        // wait 50 ms
        0x00, 0x01, 0x32,
        // driver_output
        0x01, 0x02, 0x00, 0x1C,
        // porches
        0x08, 0x02, 0x08, 0x08,
        // oscillator
        0x0F, 0x02, 0x0D, 0x01,
        // wait 10 ms
        0x00, 0x01, 0x0A,
        // vci_recycling
        0x15, 0x02, 0x00, 0x20,
        // gamma_1
        0x50, 0x02, 0x00, 0x00,
        // gamma_2
        0x51, 0x02, 0x08, 0x08,
        // gamma_3
        0x52, 0x02, 0x08, 0x0A,
        // gamma_4
        0x53, 0x02, 0x00, 0x0A,
        // gamma_5
        0x54, 0x02, 0x0A, 0x08,
        // gamma_6
        0x55, 0x02, 0x08, 0x08,
        // gamma_7
        0x56, 0x02, 0x00, 0x00,
        // gamma_8
        0x57, 0x02, 0x0A, 0x00,
        // gamma_9
        0x58, 0x02, 0x07, 0x10,
        // gamma_10
        0x59, 0x02, 0x07, 0x10,
        // display_control
        0x07, 0x02, 0x00, 0x16,
        // wait 50 ms
        0x00, 0x01, 0x32,
    ]);
}
