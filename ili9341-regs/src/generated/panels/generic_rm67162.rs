// Generated from the spec generic_rm67162. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// AMOLED glass of 240 x 536 on an RM67162.
///
/// Note: The brightness is mipidsi's.
///
/// Note: For LilyGO's board with 4-wire SPI, both sources first write vendor pages that no
/// document explains. These are left out. To add them, extend this panel and put raw steps
/// before \`inherited\`, with the bytes FE 04, 6A 00, FE 05, FE 07, 07 4F, FE 01, 2A 02, 2B
/// 73, FE 0A, 29 10 and FE 00.
///
/// **Unverified:** This sequence has run on the simulator only.
///
/// Source: moononournation/Arduino_GFX Arduino_RM67162.h; almindor/mipidsi rm67162.rs
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct GenericRm67162;

::ili9341_regs::__private::show_fields!(GenericRm67162);

impl ::ili9341_regs::panel::Panel for GenericRm67162 {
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
    const TOUCH: &'static [::ili9341_regs::panel::Sensor] = &[];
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
