// Generated from the spec co5300. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::sh8601::{
    AddressMode, AllPixelsOff, AllPixelsOn, AlwaysOnBrightness, AlwaysOnOff, AlwaysOnOn,
    Brightness, BrightnessControl, BrightnessControl2, CabcMode, ColumnAddress,
    CurveNumber, CurveSelect, DeepStandby, DisplayOff, DisplayOn, HighBrightness,
    HighBrightnessLevel, IdleOff, IdleOn, InversionOff, InversionOn, MemoryWrite,
    MemoryWriteContinue, Nop, NormalModeOn, PageAddress, PartialArea, PartialColumns,
    PartialModeOn, PixelDepth, PixelFormat, ReadAddressMode, ReadBrightness,
    ReadBrightnessControl, ReadDisplayId, ReadId1, ReadId2, ReadId3, ReadImageMode,
    ReadPixelFormat, ReadPowerMode, ReadScanline, ReadSelfDiagnostic, ReadSignalMode,
    SleepIn, SleepOut, SoftReset, SpiMode, SpiReadsOff, SpiReadsOn, Sunlight,
    TearScanline, TearingOff, TearingOn,
};

/// Chipone's AMOLED controller, which boards use in place of the SH8601.
///
/// Note: The sources disagree on whether it can exchange its axes, and on the bits that
/// mirror the picture, so the driver uses none.
///
/// Note: Two sources give it 480 x 480 pixels. LovyanGFX drives glass of 410 x 502 from
/// column 22, which needs a child with a larger size.
///
/// **Unverified:** No datasheet was read. Arduino_GFX lists the same commands for it as for
/// the SH8601.
///
/// Source: moononournation/Arduino_GFX Arduino_CO5300.h; lovyan03/LovyanGFX Panel_CO5300.hpp;
/// 78/xiaozhi-esp32 esp32-s3-touch-amoled-1.8-v2
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Co5300;

::ili9341_regs::__private::show_fields!(Co5300);

impl ::ili9341_regs::display::DisplayChip for Co5300 {
    const WIDTH: u16 = 480;
    const HEIGHT: u16 = 480;
    const RESET_PULSE_US: u32 = 10;
    const AFTER_HARD_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const AFTER_SOFT_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const AFTER_SLEEP_IN: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const AFTER_SLEEP_OUT: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const READ_INDEX: Option<::ili9341_regs::display::ReadIndex> = None;
    const PARALLEL_READS_RGB565: bool = false;
    const SERIAL_READS_RGB565: bool = false;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (480, 65535);
    const EVEN_WINDOWS: bool = true;
    const MISSING: &'static [u8] = &[
        0x09, 0x26, 0x2E, 0x33, 0x36, 0x37, 0x3E, 0x53, 0x55, 0x56, 0x5E, 0x5F,
    ];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const SETTINGS: Option<&'static [::ili9341_regs::ability::data::Write]> = Some(
        &[
            ::ili9341_regs::ability::data::Write {
                opcode: 0x36,
                reset: &[0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Bgr,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x08),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x3A,
                reset: &[0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Depth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x07),
                        from_bit: 0,
                        codes: &[1, 5, 6],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::RgbDepth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x70),
                        from_bit: 0,
                        codes: &[1, 5, 6],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x53,
                reset: &[0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::BrightnessOn,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x20),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x51,
                reset: &[0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Brightness,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0xFF),
                        from_bit: 8,
                        codes: &[],
                    },
                ],
            },
        ],
    );
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = Some((0xFE, &[0x00]));
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[];
    const OWN_WRITES: &'static [u8] = &[0xC4, 0xFE];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Co5300 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Co5300 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Co5300 {}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Qspi> for Co5300 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Qspi,
    ::ili9341_regs::display::format::Rgb565,
> for Co5300 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Qspi,
    ::ili9341_regs::display::format::Rgb666,
> for Co5300 {}

/// Selects the page of commands.
///
/// Command FEh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PAGE[7:0]
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CommandPage([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CommandPage {
    /// The command byte.
    pub const OPCODE: u8 = 0xFE;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 1]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// 0 has this spec's commands, and the others the vendor's.
    ///
    /// PAGE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn page(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::page()`].
    #[inline]
    #[must_use]
    pub const fn with_page(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    CommandPage, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(CommandPage, page as _T0);

impl ::ili9341_regs::map::Chip for Co5300 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Co5300> for Nop {}
impl ::ili9341_regs::CommandOf<Co5300> for SoftReset {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Co5300> for SleepIn {}
impl ::ili9341_regs::CommandOf<Co5300> for SleepOut {}
impl ::ili9341_regs::CommandOf<Co5300> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Co5300> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Co5300> for InversionOff {}
impl ::ili9341_regs::CommandOf<Co5300> for InversionOn {}
impl ::ili9341_regs::CommandOf<Co5300> for AllPixelsOff {}
impl ::ili9341_regs::CommandOf<Co5300> for AllPixelsOn {}
impl ::ili9341_regs::CommandOf<Co5300> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Co5300> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Co5300> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Co5300> for PageAddress {}
impl ::ili9341_regs::CommandOf<Co5300> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Co5300> for PartialArea {}
impl ::ili9341_regs::CommandOf<Co5300> for PartialColumns {}
impl ::ili9341_regs::CommandOf<Co5300> for TearingOff {}
impl ::ili9341_regs::CommandOf<Co5300> for TearingOn {}
impl ::ili9341_regs::CommandOf<Co5300> for AddressMode {}
impl ::ili9341_regs::CommandOf<Co5300> for IdleOff {}
impl ::ili9341_regs::CommandOf<Co5300> for IdleOn {}
impl ::ili9341_regs::CommandOf<Co5300> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Co5300> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Co5300> for TearScanline {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Co5300> for SpiReadsOff {}
impl ::ili9341_regs::CommandOf<Co5300> for SpiReadsOn {}
impl ::ili9341_regs::CommandOf<Co5300> for AlwaysOnOff {}
impl ::ili9341_regs::CommandOf<Co5300> for AlwaysOnOn {}
impl ::ili9341_regs::CommandOf<Co5300> for AlwaysOnBrightness {}
impl ::ili9341_regs::CommandOf<Co5300> for DeepStandby {}
impl ::ili9341_regs::CommandOf<Co5300> for Brightness {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Co5300> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Co5300> for BrightnessControl2 {}
impl ::ili9341_regs::CommandOf<Co5300> for Sunlight {}
impl ::ili9341_regs::CommandOf<Co5300> for HighBrightnessLevel {}
impl ::ili9341_regs::CommandOf<Co5300> for HighBrightness {}
impl ::ili9341_regs::CommandOf<Co5300> for SpiMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadId3 {}

impl ::ili9341_regs::CommandOf<Co5300> for CommandPage {}
