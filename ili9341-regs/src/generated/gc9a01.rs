// Generated from the spec gc9a01. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    AddressMode, Brightness, BrightnessControl, CabcMode, CurveNumber, CurveSelect,
    DisplayOff, DisplayOn, IdleOff, IdleOn, InversionOff, InversionOn, MemoryWrite,
    MemoryWriteContinue, NormalModeOn, PartialModeOn, ScrollStart, SleepIn, SleepOut,
    TearingOff, TearingOn,
};

/// GalaxyCore's 240 x 240 TFT controller, mostly found behind round glass.
///
/// Note: Where the command list (6.1) and a command's description disagree, the description
/// is followed.
///
/// Note: It has no command that reads frame memory. It has no NOP either, and
/// lovyan03/LovyanGFX reports that 00h upsets it.
///
/// Note: While columns and pages are exchanged, LovyanGFX also sends 2Bh with FFh four times
/// before each window. Other drivers do not.
///
/// Note: The descriptions of B5h, B6h and F6h ask for EXTC to be high, but the chip has no
/// such pin or command.
///
/// **Unverified:** The datasheet gives no wait after a reset, so the waits are those of the
/// standard commands.
///
/// Source: GC9A01A datasheet V1.0 preliminary (192 pages)
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Gc9a01;

::ili9341_regs::__private::show_fields!(Gc9a01);

impl ::ili9341_regs::display::DisplayChip for Gc9a01 {
    const WIDTH: u16 = 240;
    const HEIGHT: u16 = 240;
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
    const WHOLE_WINDOWS: bool = true;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (244, 494);
    const MISSING: &'static [u8] = &[
        0x00, 0x26, 0x2E, 0x3E, 0x52, 0x54, 0x55, 0x56, 0x5E, 0x5F,
    ];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[
        ::ili9341_regs::ability::data::CommandSet {
            opcodes: &[
                0xA7, 0xC1, 0xC3, 0xC4, 0xC9, 0xE8, 0xE9, 0xEC, 0xF0, 0xF1, 0xF2, 0xF3,
            ],
            unlock: ::ili9341_regs::panel::InitTable::new(&[0xFE, 0x00, 0xEF, 0x00]),
        },
    ];
    const IDENTITY: Option<::ili9341_regs::ability::data::Probe> = Some(::ili9341_regs::ability::data::Probe {
        opcode: 0x04,
        serial: ::ili9341_regs::SerialRead::DummyClock,
        index: None,
        unlock: ::ili9341_regs::panel::InitTable::new(&[]),
        reply: &[0x00, 0x9A, 0x01],
        mask: &[0x00, 0xFF, 0xFF],
        module_ids: &[[0x00, 0x9A, 0x01]],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB5, 0xB6, 0xBA, 0xBC, 0xBD, 0xBE, 0xC1, 0xC3, 0xC4, 0xC9, 0xCD, 0xDF,
        0xE1, 0xE8, 0xE9, 0xEB, 0xEC, 0xED, 0xF0, 0xF1, 0xF2, 0xF3, 0xF6, 0xFF,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Gc9a01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Gc9a01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Gc9a01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb444,
> for Gc9a01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Gc9a01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Gc9a01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for Gc9a01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for Gc9a01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for Gc9a01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for Gc9a01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for Gc9a01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for Gc9a01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for Gc9a01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb565,
> for Gc9a01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for Gc9a01 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasExternalScan for Gc9a01 {
    const INTERNAL_SCAN: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xF6,
            reset: &[0xC0],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x0C),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x02),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasRgbInterface for Gc9a01 {
    const RGB_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB5,
            reset: &[0x08, 0x08, 0x14],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0xFF),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::VerticalFrontPorch,
                        2,
                        127,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(1, 0x7F),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::VerticalBackPorch,
                        2,
                        127,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x1F),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::HorizontalBackPorch,
                        2,
                        31,
                    ),
                ),
            ],
        },
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB0,
            reset: &[0x01],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x08),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::VsyncActiveHigh,
                        1,
                        0,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x04),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::HsyncActiveHigh,
                        1,
                        0,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x02),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::SampleOnFallingEdge,
                        1,
                        0,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x01),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::EnableActiveLow,
                        1,
                        0,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x60),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::DataEnable,
                        2,
                        3,
                    ),
                ),
            ],
        },
        ::ili9341_regs::ability::data::Change {
            opcode: 0xF6,
            reset: &[0xC0],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x0C),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x02),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x01),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::SixLines,
                        1,
                        0,
                    ),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasVsyncInterface for Gc9a01 {
    const VSYNC_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB0,
            reset: &[0x01],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x08),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::VsyncActiveHigh,
                        1,
                        0,
                    ),
                ),
            ],
        },
        ::ili9341_regs::ability::data::Change {
            opcode: 0xF6,
            reset: &[0xC0],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x0C),
                    ::ili9341_regs::ability::data::Value::Code(2),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x02),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

/// Shortest serial clock period for writes.
///
/// Ah.
///
/// Source: GC9A01A datasheet 7.3.3, 7.3.4
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 10;

/// Shortest serial clock period for reads.
///
/// 96h.
///
/// Source: GC9A01A datasheet 7.3.3, 7.3.4
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 150;

/// Shortest write cycle on the 8080 bus.
///
/// 42h.
///
/// Source: GC9A01A datasheet 7.3.1
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest cycle for reading a register on the 8080 bus.
///
/// A0h.
///
/// Source: GC9A01A datasheet 7.3.1
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 160;

/// Bits that an interface carries for each pixel.
///
/// Note: The datasheet lists code 0 as reserved, but ignores the field of an unused
/// interface. The RGB interface has no 12-bit depth.
///
/// Source: GC9A01A datasheet 6.2.22
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PixelDepth {
    /// No depth; only for an interface that is not in use.
    Unused = 0,
    /// 4,096 colours.
    Bits12 = 3,
    /// RGB565.
    Bits16 = 5,
    /// RGB666.
    Bits18 = 6,
}

#[allow(dead_code)]
impl PixelDepth {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Unused),
            3 => Ok(Self::Bits12),
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PixelDepth, u8);
::ili9341_regs::__private::show_variants!(PixelDepth, Unused, Bits12, Bits16, Bits18);

/// What tells the chip which clocks of the RGB interface carry pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum RgbTiming {
    /// The value after reset. The datasheet gives it no meaning.
    Unset = 0,
    /// The DE signal.
    DataEnable = 2,
    /// The sync signals and the porch settings.
    Sync = 3,
}

#[allow(dead_code)]
impl RgbTiming {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Unset),
            2 => Ok(Self::DataEnable),
            3 => Ok(Self::Sync),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(RgbTiming, u8);
::ili9341_regs::__private::show_variants!(RgbTiming, Unset, DataEnable, Sync);

/// What times the scan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum ScanClock {
    /// The chip's oscillator.
    Internal = 0,
    /// The RGB interface's signals.
    RgbInterface = 1,
    /// The oscillator with each frame started by VSYNC.
    Vsync = 2,
}

#[allow(dead_code)]
impl ScanClock {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Internal),
            1 => Ok(Self::RgbInterface),
            2 => Ok(Self::Vsync),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(ScanClock, u8);
::ili9341_regs::__private::show_variants!(ScanClock, Internal, RgbInterface, Vsync);

/// How the sign of the drive voltage alternates across the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PolarityPattern {
    /// From column to column.
    Column = 0,
    /// On every dot.
    Dots1 = 1,
    /// Every two dots.
    Dots2 = 2,
    /// Every four dots.
    Dots4 = 3,
    /// Every eight dots.
    Dots8 = 4,
}

#[allow(dead_code)]
impl PolarityPattern {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Column),
            1 => Ok(Self::Dots1),
            2 => Ok(Self::Dots2),
            3 => Ok(Self::Dots4),
            4 => Ok(Self::Dots8),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PolarityPattern, u8);
::ili9341_regs::__private::show_variants!(
    PolarityPattern, Column, Dots1, Dots2, Dots4, Dots8
);

/// How pixels travel on two serial data lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum TwoLineFormat {
    /// One 16-bit pixel a transfer.
    Bits16 = 0,
    /// One 18-bit pixel a transfer.
    Bits18 = 1,
    /// Two 18-bit pixels in three transfers.
    Bits18Packed = 2,
    /// One 24-bit pixel a transfer.
    Bits24 = 4,
    /// Two 24-bit pixels in three transfers.
    Bits24Packed = 6,
}

#[allow(dead_code)]
impl TwoLineFormat {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Bits16),
            1 => Ok(Self::Bits18),
            2 => Ok(Self::Bits18Packed),
            4 => Ok(Self::Bits24),
            6 => Ok(Self::Bits24Packed),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(TwoLineFormat, u8);
::ili9341_regs::__private::show_variants!(
    TwoLineFormat, Bits16, Bits18, Bits18Packed, Bits24, Bits24Packed
);

/// Puts the chip to sleep with most settings at their reset values. Some chips keep frame
/// memory.
///
/// Command 01h (SWRESET) takes no parameters. Wait 5 ms before any command. Wait 120 ms
/// before sleep_out, if the chip was awake.
///
/// **Unverified:** The datasheet gives values after a software reset, but lists no command
/// for one. TFT_eSPI sends 01h when it has no reset pin.
///
/// Source: Bodmer/TFT_eSPI TFT_eSPI.cpp
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SoftReset;

#[allow(dead_code)]
impl SoftReset {
    /// The command byte.
    pub const OPCODE: u8 = 0x01;

    /// Wait 5 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 5000;

    /// Wait 120 ms before sleep_out, if the chip was awake. In microseconds.
    pub const WAIT_IF_AWAKE_BEFORE_SLEEP_OUT_US: u32 = 120000;

    /// The only value.
    pub const RESET: Self = Self;

    /// The only value.
    #[inline]
    pub const fn new() -> Self {
        Self
    }

    /// Decodes no bytes.
    #[inline]
    pub const fn from_bytes(_: [u8; 0]) -> Self {
        Self
    }

    /// No bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 0] {
        []
    }
}

::ili9341_regs::__private::implement!(
    SoftReset, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SoftReset);

/// Reads the three ID bytes that the module's maker may have programmed.
///
/// Command 04h (RDDIDIF) answers with 3 bytes. A serial reply follows one dummy clock. After
/// any reset: 00 9A 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | ID2[7:0]
///    2 | ID3[7:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.1, 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDisplayId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDisplayId {
    /// The command byte.
    pub const OPCODE: u8 = 0x04;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x9A, 0x01]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 3]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Who made the module.
    ///
    /// ID1 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn manufacturer(self) -> u8 {
        self.0[0]
    }

    /// The module's revision.
    ///
    /// ID2 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[1]
    }

    /// Which module it is.
    ///
    /// ID3 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn module(self) -> u8 {
        self.0[2]
    }
}

::ili9341_regs::__private::implement!(
    ReadDisplayId, 3, Default, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(
    ReadDisplayId, manufacturer as _T0, version as _T1, module as _T2
);

/// Reads every mode and the address and pixel settings at once.
///
/// Command 09h (RDDST) answers with 4 bytes. A serial reply follows one dummy clock. After
/// any reset: 00 61 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D31 D30 D29 D28 D27 D26 D25 0
///    1 | 0 DBI[2:0] D19 D18 D17 D16
///    2 | D15 0 D13 D12 D11 D10 D9 GC[2]
///    3 | GC[1:0] D5 0 0 0 0 0
/// ```
///
/// Note: The soft reset value is as printed, although the bits that report a setting which
/// survives a soft reset survive with it.
///
/// **Unverified:** The datasheet gives only 0 as the value of bits 15 and 13 to 11, and
/// leaves out bits 8 to 6, so the chip may never set them.
///
/// Source: GC9A01A datasheet 6.2.2, 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadStatus([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadStatus {
    /// The command byte.
    pub const OPCODE: u8 = 0x09;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x61, 0x00, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// The step-up circuits are running.
    ///
    /// D31 in the datasheet.
    #[inline]
    pub const fn booster_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Page addresses count from the bottom of frame memory.
    ///
    /// D30 in the datasheet.
    #[inline]
    pub const fn mirror_y(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Column addresses count from the right of frame memory.
    ///
    /// D29 in the datasheet.
    #[inline]
    pub const fn mirror_x(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Columns and pages change places.
    ///
    /// D28 in the datasheet.
    #[inline]
    pub const fn exchange(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The glass is redrawn from its last line to its first.
    ///
    /// D27 in the datasheet.
    #[inline]
    pub const fn refresh_bottom_up(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Red and blue change places on their way to the glass.
    ///
    /// D26 in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Each line is redrawn from its right end.
    ///
    /// D25 in the datasheet.
    #[inline]
    pub const fn refresh_right_to_left(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code((self.0[1] >> 4) & 0x07)
    }

    /// Only eight colours are shown.
    ///
    /// D19 in the datasheet.
    #[inline]
    pub const fn idle_on(self) -> bool {
        (self.0[1] & 0x08) != 0
    }

    /// Only the partial area is shown.
    ///
    /// D18 in the datasheet.
    #[inline]
    pub const fn partial_on(self) -> bool {
        (self.0[1] & 0x04) != 0
    }

    /// The chip is awake.
    ///
    /// D17 in the datasheet.
    #[inline]
    pub const fn sleep_out(self) -> bool {
        (self.0[1] & 0x02) != 0
    }

    /// The chip is in normal mode.
    ///
    /// D16 in the datasheet.
    #[inline]
    pub const fn normal_on(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Vertical scrolling is active.
    ///
    /// D15 in the datasheet.
    #[inline]
    pub const fn scrolling_on(self) -> bool {
        (self.0[2] & 0x80) != 0
    }

    /// Colours are shown inverted.
    ///
    /// D13 in the datasheet.
    #[inline]
    pub const fn inversion_on(self) -> bool {
        (self.0[2] & 0x20) != 0
    }

    /// The glass is forced to white.
    ///
    /// D12 in the datasheet.
    #[inline]
    pub const fn all_pixels_on(self) -> bool {
        (self.0[2] & 0x10) != 0
    }

    /// The glass is forced to black.
    ///
    /// D11 in the datasheet.
    #[inline]
    pub const fn all_pixels_off(self) -> bool {
        (self.0[2] & 0x08) != 0
    }

    /// The glass shows frame memory.
    ///
    /// D10 in the datasheet.
    #[inline]
    pub const fn display_on(self) -> bool {
        (self.0[2] & 0x04) != 0
    }

    /// The TE pin is active.
    ///
    /// D9 in the datasheet.
    #[inline]
    pub const fn tearing_on(self) -> bool {
        (self.0[2] & 0x02) != 0
    }

    /// The gamma curve in use.
    ///
    /// GC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn curve(self) -> Result<CurveNumber, ::ili9341_regs::Reserved<u8>> {
        CurveNumber::from_code(((self.0[2] & 0x01) << 2) | (self.0[3] >> 6))
    }

    /// The TE pin pulses between lines as well as between frames.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn include_horizontal(self) -> bool {
        (self.0[3] & 0x20) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadStatus, 4, Default, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(
    ReadStatus, booster_on as _T0, mirror_y as _T1, mirror_x as _T2, exchange as _T3,
    refresh_bottom_up as _T4, bgr as _T5, refresh_right_to_left as _T6, mcu_interface as
    _T7, idle_on as _T8, partial_on as _T9, sleep_out as _T10, normal_on as _T11,
    scrolling_on as _T12, inversion_on as _T13, all_pixels_on as _T14, all_pixels_off as
    _T15, display_on as _T16, tearing_on as _T17, curve as _T18, include_horizontal as
    _T19
);

/// Reads which power and display modes are active.
///
/// Command 0Ah (RDDPM) answers with 1 byte. After any reset: 08.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 0 0
/// ```
///
/// **Unverified:** Only the title of figure 17 names this command. The bits are the standard
/// ones.
///
/// Source: GC9A01A datasheet 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadPowerMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadPowerMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x08]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The step-up circuits are running.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn booster_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Only eight colours are shown.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn idle_on(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Only the partial area is shown.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn partial_on(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The chip is awake.
    ///
    /// D4 in the datasheet.
    #[inline]
    pub const fn sleep_out(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The chip is in normal mode.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn normal_on(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// The glass shows frame memory.
    ///
    /// D2 in the datasheet.
    #[inline]
    pub const fn display_on(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadPowerMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadPowerMode, booster_on as _T0, idle_on as _T1, partial_on as _T2, sleep_out as
    _T3, normal_on as _T4, display_on as _T5
);

/// Reads back the address mode.
///
/// Command 0Bh (RDDMADCTL) answers with 1 byte. After power-on: 00. After a hardware reset:
/// 00\. After a software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 0 0
/// ```
///
/// **Unverified:** Only the title of figure 17 names this command. The bits are the standard
/// ones.
///
/// Source: GC9A01A datasheet 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadAddressMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadAddressMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Page addresses count from the bottom of frame memory.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn mirror_y(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Column addresses count from the right of frame memory.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn mirror_x(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Columns and pages change places.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn exchange(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The glass is redrawn from its last line to its first.
    ///
    /// D4 in the datasheet.
    #[inline]
    pub const fn refresh_bottom_up(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Red and blue change places on their way to the glass.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Each line is redrawn from its right end.
    ///
    /// D2 in the datasheet.
    #[inline]
    pub const fn refresh_right_to_left(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadAddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadAddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up
    as _T3, bgr as _T4, refresh_right_to_left as _T5
);

/// Reads back the pixel depths.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DPI[2:0] 0 DBI[2:0]
/// ```
///
/// **Unverified:** Only the title of figure 17 names this command. The bits are the standard
/// ones.
///
/// Source: GC9A01A datasheet 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadPixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadPixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x0C;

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

    /// Pixel depth on the RGB video interface.
    ///
    /// DPI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code(self.0[0] & 0x07)
    }
}

::ili9341_regs::__private::implement!(
    ReadPixelFormat, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadPixelFormat, rgb_interface as _T0, mcu_interface as _T1
);

/// Reads how the picture is altered on its way to the glass.
///
/// Command 0Dh (RDDIM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 0 D5 0 0 GC[2:0]
/// ```
///
/// **Unverified:** Only the title of figure 17 names this command. The bits are the standard
/// ones.
///
/// Source: GC9A01A datasheet 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadImageMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadImageMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0D;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Vertical scrolling is active.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn scrolling_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Colours are shown inverted.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn inversion_on(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The gamma curve in use.
    ///
    /// GC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn curve(self) -> Result<CurveNumber, ::ili9341_regs::Reserved<u8>> {
        CurveNumber::from_code(self.0[0] & 0x07)
    }
}

::ili9341_regs::__private::implement!(
    ReadImageMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadImageMode, scrolling_on as _T0, inversion_on as _T1, curve as _T2
);

/// Reads the state of the TE pin and of the RGB interface's signals.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 0 0
/// ```
///
/// **Unverified:** Only the title of figure 17 names this command. The bits are the standard
/// ones.
///
/// Source: GC9A01A datasheet 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadSignalMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadSignalMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0E;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The TE pin is active.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn tearing_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// The TE pin pulses between lines as well as between frames.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn include_horizontal(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// The RGB interface's HSYNC is on.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn horizontal_sync_on(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The RGB interface's VSYNC is on.
    ///
    /// D4 in the datasheet.
    #[inline]
    pub const fn vertical_sync_on(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The RGB interface's DOTCLK is on.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn pixel_clock_on(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// The RGB interface's DE is on.
    ///
    /// D2 in the datasheet.
    #[inline]
    pub const fn data_enable_on(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSignalMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSignalMode, tearing_on as _T0, include_horizontal as _T1, horizontal_sync_on as
    _T2, vertical_sync_on as _T3, pixel_clock_on as _T4, data_enable_on as _T5
);

/// Reads the results of the checks that run on leaving sleep.
///
/// Command 0Fh (RDDSDR) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 0
/// ```
///
/// Note: The functional bit is valid only once the chip has finished waking, which takes as
/// long as the wait before sleep_in.
///
/// **Unverified:** Only the title of figure 17 names this command. The bits are the standard
/// ones.
///
/// Source: GC9A01A datasheet 4.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadSelfDiagnostic([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadSelfDiagnostic {
    /// The command byte.
    pub const OPCODE: u8 = 0x0F;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Toggles each time the factory values load correctly.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn registers_loaded(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Toggles each time the supplies and timing check out.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn functional(self) -> bool {
        (self.0[0] & 0x40) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSelfDiagnostic, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSelfDiagnostic, registers_loaded as _T0, functional as _T1
);

/// Sets the columns of the window that pixels are written to and read from.
///
/// Command 2Ah (CASET) takes 4 bytes. After any reset: 00 00 00 EF. It requires start \<=
/// end. It requires end \< columns.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SC[15:8]
///    1 | SC[7:0]
///    2 | EC[15:8]
///    3 | EC[7:0]
/// ```
///
/// Note: The end is printed as 013Fh after power-on and a soft reset, which is beyond the 240
/// columns. 00EFh is the value after a hardware reset.
///
/// Source: GC9A01A datasheet 6.2.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xEF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// The window's first column.
    ///
    /// SC in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn start(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`].
    #[inline]
    #[must_use]
    pub const fn with_start(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// The window's last column.
    ///
    /// EC in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn end(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`].
    #[inline]
    #[must_use]
    pub const fn with_end(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    ColumnAddress, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ColumnAddress, start as _T0, end as _T1);

/// Sets the pages (rows) of the window that pixels are written to and read from.
///
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 00 EF. It requires start \<=
/// end. It requires end \< pages.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SP[15:8]
///    1 | SP[7:0]
///    2 | EP[15:8]
///    3 | EP[7:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xEF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// The window's first page.
    ///
    /// SP in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn start(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`].
    #[inline]
    #[must_use]
    pub const fn with_start(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// The window's last page.
    ///
    /// EP in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn end(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`].
    #[inline]
    #[must_use]
    pub const fn with_end(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    PageAddress, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PageAddress, start as _T0, end as _T1);

/// Sets the lines that partial mode shows. An end before the start wraps around the edge.
///
/// Command 30h (PLTAR) takes 4 bytes. After any reset: 00 00 00 EF. It requires start \<
/// height. It requires end \< height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SR[15:8]
///    1 | SR[7:0]
///    2 | ER[15:8]
///    3 | ER[7:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialArea([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xEF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 4]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// The first line shown.
    ///
    /// SR in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn start(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`].
    #[inline]
    #[must_use]
    pub const fn with_start(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// The last line shown.
    ///
    /// ER in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn end(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`].
    #[inline]
    #[must_use]
    pub const fn with_end(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    PartialArea, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialArea, start as _T0, end as _T1);

/// Divides the lines into a scrolling band between two fixed ones. Top and bottom follow the
/// refresh order.
///
/// Command 33h (VSCRDEF) takes 6 bytes. After any reset: 00 00 00 F0 00 00. It requires
/// top_fixed + scrolling \<= height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TFA[15:8]
///    1 | TFA[7:0]
///    2 | VSA[15:8]
///    3 | VSA[7:0]
///    4 | BFA[15:8]
///    5 | BFA[7:0]
/// ```
///
/// **Unverified:** The datasheet has no bottom fixed area, only the first four bytes. mipidsi
/// sends all six, as to any chip.
///
/// Source: GC9A01A datasheet 6.2.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollArea([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xF0, 0x00, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 6] {
        self.0
    }

    /// Lines that stay in place above the band.
    ///
    /// TFA in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn top_fixed(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::top_fixed()`].
    #[inline]
    #[must_use]
    pub const fn with_top_fixed(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// Lines in the band.
    ///
    /// VSA in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn scrolling(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::scrolling()`].
    #[inline]
    #[must_use]
    pub const fn with_scrolling(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }

    /// Lines that stay in place below the band.
    ///
    /// BFA in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn bottom_fixed(self) -> u16 {
        ((self.0[4] as u16) << 8) | (self.0[5] as u16)
    }

    /// Sets [`Self::bottom_fixed()`].
    #[inline]
    #[must_use]
    pub const fn with_bottom_fixed(mut self, value: u16) -> Self {
        self.0[4] = (value >> 8) as u8;
        self.0[5] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    ScrollArea, 6, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ScrollArea, top_fixed as _T0, scrolling as _T1, bottom_fixed as _T2
);

/// Sets the depth of the pixels that the host sends. The chip ignores the field of an
/// interface that is not in use.
///
/// Command 3Ah (COLMOD) takes 1 byte. After power-on: 66. After a hardware reset: 66. After a
/// software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.22
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x3A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x66]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x77;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Pixel depth on the RGB video interface.
    ///
    /// DPI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Sets [`Self::rgb_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_interface(mut self, value: PixelDepth) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::mcu_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_mcu_interface(mut self, value: PixelDepth) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PixelFormat, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PixelFormat, rgb_interface as _T0, mcu_interface as _T1
);

/// Makes the TE pin pulse when the scan reaches a line.
///
/// Command 44h takes 2 bytes. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 STS[8]
///    1 | STS[7:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.24
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TearScanline([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TearScanline {
    /// The command byte.
    pub const OPCODE: u8 = 0x44;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x01;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The line at which the pulse comes. The first gate is line 8.
    ///
    /// STS in the datasheet. Legal values: 0 to 511.
    #[inline]
    pub const fn line(self) -> u16 {
        (((self.0[0] & 0x01) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 511 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=511), "TearScanline::line must be 0 to 511"
            )
        };
        self.0[0] = (self.0[0] & 0xFE) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 511.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=511) {
            return Err(
                ::ili9341_regs::OutOfRange::new("TearScanline::line", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xFE) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    TearScanline, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TearScanline, line as _T0);

/// Reads how far the scan has come. The answer means nothing during sleep.
///
/// Command 45h answers with 2 bytes. A serial reply follows one dummy clock. After any reset:
/// 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 GTS[8]
///    1 | GTS[7:0]
/// ```
///
/// **Unverified:** Its description has it return the setting of tear_scanline, not the scan's
/// position. No figure shows the reply on a serial bus.
///
/// Source: GC9A01A datasheet 6.2.25
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadScanline([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadScanline {
    /// The command byte.
    pub const OPCODE: u8 = 0x45;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 2]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The scanline.
    ///
    /// GTS in the datasheet. Legal values: 0 to 511.
    #[inline]
    pub const fn line(self) -> u16 {
        (((self.0[0] & 0x01) as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    ReadScanline, 2, Default, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(ReadScanline, line as _T0);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 62h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented62;

#[allow(dead_code)]
impl Undocumented62 {
    /// The command byte.
    pub const OPCODE: u8 = 0x62;
}

::ili9341_regs::__private::implement!(
    Undocumented62, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented62);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 63h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented63;

#[allow(dead_code)]
impl Undocumented63 {
    /// The command byte.
    pub const OPCODE: u8 = 0x63;
}

::ili9341_regs::__private::implement!(
    Undocumented63, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented63);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 64h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented64;

#[allow(dead_code)]
impl Undocumented64 {
    /// The command byte.
    pub const OPCODE: u8 = 0x64;
}

::ili9341_regs::__private::implement!(
    Undocumented64, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented64);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 66h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented66;

#[allow(dead_code)]
impl Undocumented66 {
    /// The command byte.
    pub const OPCODE: u8 = 0x66;
}

::ili9341_regs::__private::implement!(
    Undocumented66, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented66);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 67h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented67;

#[allow(dead_code)]
impl Undocumented67 {
    /// The command byte.
    pub const OPCODE: u8 = 0x67;
}

::ili9341_regs::__private::implement!(
    Undocumented67, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented67);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 70h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented70;

#[allow(dead_code)]
impl Undocumented70 {
    /// The command byte.
    pub const OPCODE: u8 = 0x70;
}

::ili9341_regs::__private::implement!(
    Undocumented70, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented70);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 74h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented74;

#[allow(dead_code)]
impl Undocumented74 {
    /// The command byte.
    pub const OPCODE: u8 = 0x74;
}

::ili9341_regs::__private::implement!(
    Undocumented74, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented74);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 84h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented84;

#[allow(dead_code)]
impl Undocumented84 {
    /// The command byte.
    pub const OPCODE: u8 = 0x84;
}

::ili9341_regs::__private::implement!(
    Undocumented84, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented84);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 85h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented85;

#[allow(dead_code)]
impl Undocumented85 {
    /// The command byte.
    pub const OPCODE: u8 = 0x85;
}

::ili9341_regs::__private::implement!(
    Undocumented85, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented85);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 86h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented86;

#[allow(dead_code)]
impl Undocumented86 {
    /// The command byte.
    pub const OPCODE: u8 = 0x86;
}

::ili9341_regs::__private::implement!(
    Undocumented86, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented86);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 87h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented87;

#[allow(dead_code)]
impl Undocumented87 {
    /// The command byte.
    pub const OPCODE: u8 = 0x87;
}

::ili9341_regs::__private::implement!(
    Undocumented87, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented87);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 88h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented88;

#[allow(dead_code)]
impl Undocumented88 {
    /// The command byte.
    pub const OPCODE: u8 = 0x88;
}

::ili9341_regs::__private::implement!(
    Undocumented88, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented88);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 89h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented89;

#[allow(dead_code)]
impl Undocumented89 {
    /// The command byte.
    pub const OPCODE: u8 = 0x89;
}

::ili9341_regs::__private::implement!(
    Undocumented89, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented89);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 8Ah takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented8a;

#[allow(dead_code)]
impl Undocumented8a {
    /// The command byte.
    pub const OPCODE: u8 = 0x8A;
}

::ili9341_regs::__private::implement!(
    Undocumented8a, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented8a);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 8Bh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented8b;

#[allow(dead_code)]
impl Undocumented8b {
    /// The command byte.
    pub const OPCODE: u8 = 0x8B;
}

::ili9341_regs::__private::implement!(
    Undocumented8b, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented8b);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 8Ch takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented8c;

#[allow(dead_code)]
impl Undocumented8c {
    /// The command byte.
    pub const OPCODE: u8 = 0x8C;
}

::ili9341_regs::__private::implement!(
    Undocumented8c, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented8c);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 8Dh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented8d;

#[allow(dead_code)]
impl Undocumented8d {
    /// The command byte.
    pub const OPCODE: u8 = 0x8D;
}

::ili9341_regs::__private::implement!(
    Undocumented8d, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented8d);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 8Eh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented8e;

#[allow(dead_code)]
impl Undocumented8e {
    /// The command byte.
    pub const OPCODE: u8 = 0x8E;
}

::ili9341_regs::__private::implement!(
    Undocumented8e, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented8e);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 8Fh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented8f;

#[allow(dead_code)]
impl Undocumented8f {
    /// The command byte.
    pub const OPCODE: u8 = 0x8F;
}

::ili9341_regs::__private::implement!(
    Undocumented8f, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented8f);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 90h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented90;

#[allow(dead_code)]
impl Undocumented90 {
    /// The command byte.
    pub const OPCODE: u8 = 0x90;
}

::ili9341_regs::__private::implement!(
    Undocumented90, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented90);

/// Part of the module makers' init code. No document says what it does.
///
/// Command 98h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Undocumented98;

#[allow(dead_code)]
impl Undocumented98 {
    /// The command byte.
    pub const OPCODE: u8 = 0x98;
}

::ili9341_regs::__private::implement!(
    Undocumented98, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(Undocumented98);

/// Sets the logic's supply.
///
/// Command A7h takes 1 byte. After any reset: 48.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 0 vdd_ad[3:0]
/// ```
///
/// Note: Code 5 is printed as 1.279 V between 1.714 V and 1.859 V, and is kept as printed.
///
/// Source: GC9A01A datasheet 6.4.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl7([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl7 {
    /// The command byte.
    pub const OPCODE: u8 = 0xA7;

    /// The value after power-on.
    pub const RESET: Self = Self([0x48]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x0F) | 0x40;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The voltage VCORE.
    ///
    /// vdd_ad in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn vcore(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::vcore()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcore<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PowerControl7::vcore must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::vcore()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_vcore(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl7::vcore", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The vcore (mV) goes by code: 1483 for 0, 1545 for 1, 1590 for 2, 1638 for 3, 1714 for 4,
    /// 1279 for 5, 1859 for 6, 1925 for 7, 1994 for 8, 2109 for 9, 2193 for 10, 2286 for 11, 2385
    /// for 12, 1713 for 13, 1713 for 14, 1713 for 15.
    ///
    /// `None` if [`Self::vcore()`] holds a code without an amount.
    #[inline]
    pub const fn vcore_mv(self) -> Option<i32> {
        Some(self.vcore_in_mv())
    }

    /// [`Self::vcore_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcore_in_mv(self) -> i32 {
        match self.0[0] & 0x0F {
            0 => 1483,
            1 => 1545,
            2 => 1590,
            3 => 1638,
            4 => 1714,
            5 => 1279,
            6 => 1859,
            7 => 1925,
            8 => 1994,
            9 => 2109,
            10 => 2193,
            11 => 2286,
            12 => 2385,
            13 => 1713,
            14 => 1713,
            _ => 1713,
        }
    }

    /// Sets [`Self::vcore_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcore_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1483 => 0,
            1545 => 1,
            1590 => 2,
            1638 => 3,
            1714 => 4,
            1279 => 5,
            1859 => 6,
            1925 => 7,
            1994 => 8,
            2109 => 9,
            2193 => 10,
            2286 => 11,
            2385 => 12,
            1713 => 13,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl7::vcore_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::vcore_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vcore_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1279..=1380 => 5,
            1381..=1513 => 0,
            1514..=1567 => 1,
            1568..=1613 => 2,
            1614..=1675 => 3,
            1676..=1713 => 13,
            1714..=1786 => 4,
            1787..=1891 => 6,
            1892..=1959 => 7,
            1960..=2051 => 8,
            2052..=2150 => 9,
            2151..=2239 => 10,
            2240..=2335 => 11,
            2336..=2385 => 12,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl7::vcore_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl7, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl7, vcore as _T0);

/// Part of the module makers' init code. No document says what it does.
///
/// Command AEh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedAe;

#[allow(dead_code)]
impl UndocumentedAe {
    /// The command byte.
    pub const OPCODE: u8 = 0xAE;
}

::ili9341_regs::__private::implement!(
    UndocumentedAe, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedAe);

/// Sets the signals of the RGB interface.
///
/// Command B0h takes 1 byte. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 RCM[1:0] 0 VSPL HSPL DPL EPL
/// ```
///
/// Source: GC9A01A datasheet 6.3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterfaceMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterfaceMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x01]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x6F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// What marks the valid pixels.
    ///
    /// RCM in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_timing(self) -> Result<RgbTiming, ::ili9341_regs::Reserved<u8>> {
        RgbTiming::from_code((self.0[0] >> 5) & 0x03)
    }

    /// Sets [`Self::rgb_timing()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_timing(mut self, value: RgbTiming) -> Self {
        self.0[0] = (self.0[0] & 0x9F) | ((value as u8) << 5);
        self
    }

    /// VSYNC pulses high.
    ///
    /// VSPL in the datasheet.
    #[inline]
    pub const fn vsync_active_high(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::vsync_active_high()`].
    #[inline]
    #[must_use]
    pub const fn with_vsync_active_high(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// HSYNC pulses high.
    ///
    /// HSPL in the datasheet.
    #[inline]
    pub const fn hsync_active_high(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::hsync_active_high()`].
    #[inline]
    #[must_use]
    pub const fn with_hsync_active_high(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Pixels are taken as DOTCLK falls.
    ///
    /// DPL in the datasheet.
    #[inline]
    pub const fn sample_on_falling_edge(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::sample_on_falling_edge()`].
    #[inline]
    #[must_use]
    pub const fn with_sample_on_falling_edge(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Pixels are valid while DE is low.
    ///
    /// EPL in the datasheet.
    #[inline]
    pub const fn enable_active_low(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::enable_active_low()`].
    #[inline]
    #[must_use]
    pub const fn with_enable_active_low(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterfaceMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    InterfaceMode, rgb_timing as _T0, vsync_active_high as _T1, hsync_active_high as _T2,
    sample_on_falling_edge as _T3, enable_active_low as _T4
);

/// Sets the blank time around each frame. The two porches may add up to 254 lines.
///
/// Command B5h takes 3 bytes. After any reset: 08 08 14.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VFP[7:0]
///    1 | 0 VBP[6:0]
///    2 | 0 0 0 HBP[4:0]
/// ```
///
/// Note: The command list has four bits of VFP and resets VBP to 02h. The description draws
/// eight bits of VFP, and its table has seven.
///
/// Source: GC9A01A datasheet 6.3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0xB5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x08, 0x08, 0x14]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[1] &= 0x7F;
        bytes[2] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Blank lines after a frame.
    ///
    /// VFP in the datasheet. Legal values: 2 to 127.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::vertical_front()`] to a constant, which must be 2 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=127), "Porches::vertical_front must be 2 to 127"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::vertical_front()`], or fails unless given 2 to 127.
    #[inline]
    pub const fn try_with_vertical_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_front", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }

    /// The vertical_front (lines) is 0 + 1 x code, for codes 2 to 127.
    ///
    /// `None` if [`Self::vertical_front()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_front_lines(self) -> Option<i32> {
        match self.0[0] {
            code @ 2..=127 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::vertical_front_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vertical_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2..=127 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::vertical_front_lines()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_vertical_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2..=127 => u8::wrapping_add(2, i32::abs_diff(at, 2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Blank lines before a frame.
    ///
    /// VBP in the datasheet. Legal values: 2 to 127.
    #[inline]
    pub const fn vertical_back(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::vertical_back()`] to a constant, which must be 2 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=127), "Porches::vertical_back must be 2 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vertical_back()`], or fails unless given 2 to 127.
    #[inline]
    pub const fn try_with_vertical_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_back", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The vertical_back (lines) is 0 + 1 x code, for codes 2 to 127.
    ///
    /// `None` if [`Self::vertical_back()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_back_lines(self) -> Option<i32> {
        match self.0[1] & 0x7F {
            code @ 2..=127 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::vertical_back_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vertical_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2..=127 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::vertical_back_lines()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_vertical_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2..=127 => u8::wrapping_add(2, i32::abs_diff(at, 2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }

    /// Pixel clocks before a line. It must be sent but has no effect.
    ///
    /// HBP in the datasheet. Legal values: 2 to 31.
    #[inline]
    pub const fn horizontal_back(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::horizontal_back()`] to a constant, which must be 2 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_horizontal_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=31), "Porches::horizontal_back must be 2 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::horizontal_back()`], or fails unless given 2 to 31.
    #[inline]
    pub const fn try_with_horizontal_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::horizontal_back", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Porches, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    Porches, vertical_front as _T0, vertical_back as _T1, horizontal_back as _T2
);

/// Fits the scan to the glass. The first byte must be sent but has no effect.
///
/// Command B6h takes 2 bytes. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X X X
///    1 | X GS SS SM X X X X
/// ```
///
/// Note: The place of SM is the command list's. That list has a third byte, NL, of 1Dh for
/// 240 lines; the description does not draw it, and drivers do not send it.
///
/// Source: GC9A01A datasheet 6.3.3, 6.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayFunction([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DisplayFunction {
    /// The command byte.
    pub const OPCODE: u8 = 0xB6;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 2]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Gates run from G32 to G1. This turns the picture upside down.
    ///
    /// GS in the datasheet.
    #[inline]
    pub const fn gate_reversed(self) -> bool {
        (self.0[1] & 0x40) != 0
    }

    /// Sets [`Self::gate_reversed()`].
    #[inline]
    #[must_use]
    pub const fn with_gate_reversed(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Sources run from S360 to S1. This mirrors the picture.
    ///
    /// SS in the datasheet.
    #[inline]
    pub const fn source_reversed(self) -> bool {
        (self.0[1] & 0x20) != 0
    }

    /// Sets [`Self::source_reversed()`].
    #[inline]
    #[must_use]
    pub const fn with_source_reversed(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Chooses the other arrangement of the gate pins.
    ///
    /// SM in the datasheet.
    #[inline]
    pub const fn gates_split(self) -> bool {
        (self.0[1] & 0x10) != 0
    }

    /// Sets [`Self::gates_split()`].
    #[inline]
    #[must_use]
    pub const fn with_gates_split(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xEF) | ((value as u8) << 4);
        self
    }
}

::ili9341_regs::__private::implement!(
    DisplayFunction, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DisplayFunction, gate_reversed as _T0, source_reversed as _T1, gates_split as _T2
);

/// Shapes the pulse on the TE pin.
///
/// Command BAh takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | te_pol te_width[6:0]
/// ```
///
/// Source: GC9A01A datasheet 6.3.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TearingControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TearingControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xBA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The pulse is low.
    ///
    /// te_pol in the datasheet.
    #[inline]
    pub const fn active_low(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::active_low()`].
    #[inline]
    #[must_use]
    pub const fn with_active_low(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// How long the pulse lasts.
    ///
    /// te_width in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn width(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::width()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_width<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "TearingControl::width must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::width()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_width(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("TearingControl::width", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The width (lines) is 1 + 1 x code, for codes 0 to 127.
    ///
    /// `None` if [`Self::width()`] holds a code without an amount.
    #[inline]
    pub const fn width_lines(self) -> Option<i32> {
        Some(self.width_in_lines())
    }

    /// [`Self::width_lines()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn width_in_lines(self) -> i32 {
        ((self.0[0] & 0x7F) as i32) + 1
    }

    /// Sets [`Self::width_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_width_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1..=128 => (value - 1) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TearingControl::width_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::width_lines()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_width_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 1..=128 => i32::abs_diff(at, 1) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TearingControl::width_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    TearingControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TearingControl, active_low as _T0, width as _T1);

/// Part of the module makers' init code. No document says what it does.
///
/// Command BCh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedBc;

#[allow(dead_code)]
impl UndocumentedBc {
    /// The command byte.
    pub const OPCODE: u8 = 0xBC;
}

::ili9341_regs::__private::implement!(
    UndocumentedBc, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedBc);

/// Part of the module makers' init code. No document says what it does.
///
/// Command BDh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedBd;

#[allow(dead_code)]
impl UndocumentedBd {
    /// The command byte.
    pub const OPCODE: u8 = 0xBD;
}

::ili9341_regs::__private::implement!(
    UndocumentedBd, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedBd);

/// Part of the module makers' init code. No document says what it does.
///
/// Command BEh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedBe;

#[allow(dead_code)]
impl UndocumentedBe {
    /// The command byte.
    pub const OPCODE: u8 = 0xBE;
}

::ili9341_regs::__private::implement!(
    UndocumentedBe, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedBe);

/// Chooses the voltage reference.
///
/// Command C1h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X 0 0 VCIRE 0
/// ```
///
/// Source: GC9A01A datasheet 6.4.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xF2;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// VCI is the reference in place of the internal 2.5 V.
    ///
    /// VCIRE in the datasheet.
    #[inline]
    pub const fn external_reference(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::external_reference()`].
    #[inline]
    #[must_use]
    pub const fn with_external_reference(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerControl1, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl1, external_reference as _T0);

/// Sets both ends of the positive grey scale.
///
/// Command C3h takes 1 byte. After any reset: 3C.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X vreg1_vbp_d[6:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x3C]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The lower end. The upper end, VREG1A, lies above it by 3.7 V and the span of
    /// power_control_4.
    ///
    /// vreg1_vbp_d in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn vreg1b(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::vreg1b()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_vreg1b<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PowerControl2::vreg1b must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vreg1b()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_vreg1b(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl2::vreg1b", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The vreg1b (mV) is 300 + 20 x code, for codes 0 to 127.
    ///
    /// `None` if [`Self::vreg1b()`] holds a code without an amount.
    #[inline]
    pub const fn vreg1b_mv(self) -> Option<i32> {
        Some(self.vreg1b_in_mv())
    }

    /// [`Self::vreg1b_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vreg1b_in_mv(self) -> i32 {
        (((self.0[0] & 0x7F) as i32) * 20) + 300
    }

    /// Sets [`Self::vreg1b_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vreg1b_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            300..=2840 if (value - 300) % 20 == 0 => ((value - 300) / 20) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vreg1b_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::vreg1b_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vreg1b_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 300..=2840 => ((i32::abs_diff(at, 300) + 10) / 20) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vreg1b_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl2, vreg1b as _T0);

/// Sets both ends of the negative grey scale.
///
/// Command C4h takes 1 byte. After any reset: 3C.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X vreg1_vbn_d[6:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC4;

    /// The value after power-on.
    pub const RESET: Self = Self([0x3C]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The upper end. The lower end, VREG2A, lies below it by 3.7 V and the span of
    /// power_control_4.
    ///
    /// vreg1_vbn_d in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn vreg2b(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::vreg2b()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_vreg2b<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PowerControl3::vreg2b must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vreg2b()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_vreg2b(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl3::vreg2b", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The vreg2b (mV) is 300 + 20 x code, for codes 0 to 127.
    ///
    /// `None` if [`Self::vreg2b()`] holds a code without an amount.
    #[inline]
    pub const fn vreg2b_mv(self) -> Option<i32> {
        Some(self.vreg2b_in_mv())
    }

    /// [`Self::vreg2b_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vreg2b_in_mv(self) -> i32 {
        (((self.0[0] & 0x7F) as i32) * 20) + 300
    }

    /// Sets [`Self::vreg2b_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vreg2b_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            300..=2840 if (value - 300) % 20 == 0 => ((value - 300) / 20) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::vreg2b_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::vreg2b_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vreg2b_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 300..=2840 => ((i32::abs_diff(at, 300) + 10) / 20) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::vreg2b_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl3, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl3, vreg2b as _T0);

/// Widens both grey scales.
///
/// Command C9h takes 1 byte. After any reset: 28.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X vrh[5:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl4([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC9;

    /// The value after power-on.
    pub const RESET: Self = Self([0x28]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// What is added to VREG1A and taken from VREG2A.
    ///
    /// vrh in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn span(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::span()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_span<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PowerControl4::span must be 0 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::span()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_span(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::span", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The span (mV) is 0 + 20 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::span()`] holds a code without an amount.
    #[inline]
    pub const fn span_mv(self) -> Option<i32> {
        Some(self.span_in_mv())
    }

    /// [`Self::span_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn span_in_mv(self) -> i32 {
        ((self.0[0] & 0x3F) as i32) * 20
    }

    /// Sets [`Self::span_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_span_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=1260 if value % 20 == 0 => (value / 20) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::span_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::span_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_span_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=1260 => ((i32::abs_diff(at, 0) + 10) / 20) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::span_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl4, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl4, span as _T0);

/// Part of the module makers' init code. No document says what it does.
///
/// Command CDh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedCd;

#[allow(dead_code)]
impl UndocumentedCd {
    /// The command byte.
    pub const OPCODE: u8 = 0xCD;
}

::ili9341_regs::__private::implement!(
    UndocumentedCd, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedCd);

/// Reads the module's first ID byte from non-volatile memory.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.28
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Who made the module.
    ///
    /// ID1 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn manufacturer(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadId1, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId1, manufacturer as _T0);

/// Reads the module's second ID byte from non-volatile memory.
///
/// Command DBh (RDID2) answers with 1 byte. After any reset: 9A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2[7:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.29
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x9A]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The module's revision.
    ///
    /// ID2 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadId2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId2, version as _T0);

/// Reads the module's third ID byte from non-volatile memory.
///
/// Command DCh (RDID3) answers with 1 byte. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID3[7:0]
/// ```
///
/// Source: GC9A01A datasheet 6.2.30
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x01]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Which module it is.
    ///
    /// ID3 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn module(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadId3, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId3, module as _T0);

/// Part of the module makers' init code. No document says what it does.
///
/// Command DFh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedDf;

#[allow(dead_code)]
impl UndocumentedDf {
    /// The command byte.
    pub const OPCODE: u8 = 0xDF;
}

::ili9341_regs::__private::implement!(
    UndocumentedDf, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedDf);

/// Part of the module makers' init code. No document says what it does.
///
/// Command E1h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedE1;

#[allow(dead_code)]
impl UndocumentedE1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xE1;
}

::ili9341_regs::__private::implement!(
    UndocumentedE1, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedE1);

/// Sets how the drive voltage alternates. It does not invert colours.
///
/// Command E8h takes 1 byte. After any reset: 14.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DINV[3:0] RTN1[3:0]
/// ```
///
/// Note: The command list has three bits of DINV, the reset value 11h, and a second byte RTN2
/// of 40h that drivers do not send.
///
/// Source: GC9A01A datasheet 6.4.1, 6.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRate([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRate {
    /// The command byte.
    pub const OPCODE: u8 = 0xE8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x14]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The pattern of signs.
    ///
    /// DINV in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn polarity_pattern(
        self,
    ) -> Result<PolarityPattern, ::ili9341_regs::Reserved<u8>> {
        PolarityPattern::from_code(self.0[0] >> 4)
    }

    /// Sets [`Self::polarity_pattern()`].
    #[inline]
    #[must_use]
    pub const fn with_polarity_pattern(mut self, value: PolarityPattern) -> Self {
        self.0[0] = (self.0[0] & 0x0F) | ((value as u8) << 4);
        self
    }

    /// Trims the frame rate.
    ///
    /// RTN1 in the datasheet. Legal values: 0 to 15.
    ///
    /// **Unverified:** Only the command list names it. The description draws these bits as
    /// unused.
    #[inline]
    pub const fn line_period(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::line_period()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "FrameRate::line_period must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::line_period()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_line_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("FrameRate::line_period", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRate, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRate, polarity_pattern as _T0, line_period as _T1
);

/// Lets the D/C pin carry half of each pixel's bits on a serial bus.
///
/// Command E9h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X DATA2_EN DATA2_MDT[2:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.2, 4.5.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TwoDataLines([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TwoDataLines {
    /// The command byte.
    pub const OPCODE: u8 = 0xE9;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Pixels come on two lines. Commands still come on one.
    ///
    /// DATA2_EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// How they are packed.
    ///
    /// DATA2_MDT in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn format(self) -> Result<TwoLineFormat, ::ili9341_regs::Reserved<u8>> {
        TwoLineFormat::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::format()`].
    #[inline]
    #[must_use]
    pub const fn with_format(mut self, value: TwoLineFormat) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    TwoDataLines, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TwoDataLines, enabled as _T0, format as _T1);

/// Part of the module makers' init code. No document says what it does.
///
/// Command EBh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedEb;

#[allow(dead_code)]
impl UndocumentedEb {
    /// The command byte.
    pub const OPCODE: u8 = 0xEB;
}

::ili9341_regs::__private::implement!(
    UndocumentedEb, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedEb);

/// Sets the clocks of the step-up circuits.
///
/// Command ECh takes 3 bytes. After any reset: 33 02 88.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X avdd_clk_ad[2:0] X avee_clk_ad[2:0]
///    1 | X X X X X vcl_clk_ad[2:0]
///    2 | vgh_clk_ad[3:0] vgl_clk_ad[3:0]
/// ```
///
/// **Unverified:** Only the command list has it; no page gives its codes.
///
/// Source: GC9A01A datasheet 6.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ChargePumpClocks([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ChargePumpClocks {
    /// The command byte.
    pub const OPCODE: u8 = 0xEC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x33, 0x02, 0x88]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 3]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// The clock for AVDD.
    ///
    /// avdd_clk_ad in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn avdd(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// Sets [`Self::avdd()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_avdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "ChargePumpClocks::avdd must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::avdd()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_avdd(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ChargePumpClocks::avdd", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The clock for AVEE.
    ///
    /// avee_clk_ad in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn avee(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::avee()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_avee<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "ChargePumpClocks::avee must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::avee()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_avee(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ChargePumpClocks::avee", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The clock for VCL.
    ///
    /// vcl_clk_ad in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vcl(self) -> u8 {
        self.0[1] & 0x07
    }

    /// Sets [`Self::vcl()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "ChargePumpClocks::vcl must be 0 to 7"
            )
        };
        self.0[1] = (self.0[1] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vcl()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vcl(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ChargePumpClocks::vcl", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF8) | value;
        Ok(self)
    }

    /// The clock for VGH.
    ///
    /// vgh_clk_ad in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn vgh(self) -> u8 {
        self.0[2] >> 4
    }

    /// Sets [`Self::vgh()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgh<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "ChargePumpClocks::vgh must be 0 to 15"
            )
        };
        self.0[2] = (self.0[2] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::vgh()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_vgh(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ChargePumpClocks::vgh", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The clock for VGL.
    ///
    /// vgl_clk_ad in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn vgl(self) -> u8 {
        self.0[2] & 0x0F
    }

    /// Sets [`Self::vgl()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "ChargePumpClocks::vgl must be 0 to 15"
            )
        };
        self.0[2] = (self.0[2] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::vgl()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_vgl(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ChargePumpClocks::vgl", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ChargePumpClocks, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ChargePumpClocks, avdd as _T0, avee as _T1, vcl as _T2, vgh as _T3, vgl as _T4
);

/// Part of the module makers' init code. No document says what it does.
///
/// Command EDh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedEd;

#[allow(dead_code)]
impl UndocumentedEd {
    /// The command byte.
    pub const OPCODE: u8 = 0xED;
}

::ili9341_regs::__private::implement!(
    UndocumentedEd, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedEd);

/// Unlocks the supply, frame rate and gamma commands until the next reset, if
/// inter_register_enable_1 came just before.
///
/// Command EFh takes no parameters.
///
/// Source: GC9A01A datasheet 6.4.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterRegisterEnable2;

#[allow(dead_code)]
impl InterRegisterEnable2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xEF;

    /// The only value.
    pub const RESET: Self = Self;

    /// The only value.
    #[inline]
    pub const fn new() -> Self {
        Self
    }

    /// Decodes no bytes.
    #[inline]
    pub const fn from_bytes(_: [u8; 0]) -> Self {
        Self
    }

    /// No bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 0] {
        []
    }
}

::ili9341_regs::__private::implement!(
    InterRegisterEnable2, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InterRegisterEnable2);

/// Shapes grey levels 0 to 20 for negative drive.
///
/// Command F0h (SET_GAMMA1) takes 6 bytes. After any reset: 80 03 08 06 05 2B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | J0[1:0] VR1[5:0]
///    1 | J1[1:0] VR2[5:0]
///    2 | X X X VR4[4:0]
///    3 | X X X VR6[4:0]
///    4 | VR0[3:0] VR13[3:0]
///    5 | X VR20[6:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma1([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NegativeGamma1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x80, 0x03, 0x08, 0x06, 0x05, 0x2B]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 6] {
        self.0
    }

    /// The first trim of the curve's slope.
    ///
    /// J0 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn gradient0(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::gradient0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_gradient0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "NegativeGamma1::gradient0 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::gradient0()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_gradient0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "NegativeGamma1::gradient0",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// Trims the voltage of grey level 1.
    ///
    /// VR1 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::v1()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma1::v1 must be 0 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v1()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma1::v1", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The second trim of the curve's slope.
    ///
    /// J1 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn gradient1(self) -> u8 {
        self.0[1] >> 6
    }

    /// Sets [`Self::gradient1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_gradient1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "NegativeGamma1::gradient1 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::gradient1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_gradient1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "NegativeGamma1::gradient1",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// Trims the voltage of grey level 2.
    ///
    /// VR2 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::v2()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma1::v2 must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v2()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma1::v2", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 4.
    ///
    /// VR4 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma1::v4 must be 0 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v4()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma1::v4", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// VR6 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v6(self) -> u8 {
        self.0[3] & 0x1F
    }

    /// Sets [`Self::v6()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v6<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma1::v6 must be 0 to 31"
            )
        };
        self.0[3] = (self.0[3] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v6()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v6(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma1::v6", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 0.
    ///
    /// VR0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[4] >> 4
    }

    /// Sets [`Self::v0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma1::v0 must be 0 to 15"
            )
        };
        self.0[4] = (self.0[4] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::v0()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma1::v0", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 13.
    ///
    /// VR13 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[4] & 0x0F
    }

    /// Sets [`Self::v13()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v13<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma1::v13 must be 0 to 15"
            )
        };
        self.0[4] = (self.0[4] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v13()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v13(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma1::v13", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 20.
    ///
    /// VR20 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[5] & 0x7F
    }

    /// Sets [`Self::v20()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v20<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "NegativeGamma1::v20 must be 0 to 127"
            )
        };
        self.0[5] = (self.0[5] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::v20()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_v20(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma1::v20", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NegativeGamma1, 6, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma1, gradient0 as _T0, v1 as _T1, gradient1 as _T2, v2 as _T3, v4 as _T4,
    v6 as _T5, v0 as _T6, v13 as _T7, v20 as _T8
);

/// Shapes grey levels 27 to 63 for negative drive.
///
/// Command F1h (SET_GAMMA2) takes 6 bytes. After any reset: 41 97 98 13 17 CD.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X VR43[6:0]
///    1 | VR27[2:0] VR57[4:0]
///    2 | VR36[2:0] VR59[4:0]
///    3 | X X VR61[5:0]
///    4 | X X VR62[5:0]
///    5 | VR50[3:0] VR63[3:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma2([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NegativeGamma2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x41, 0x97, 0x98, 0x13, 0x17, 0xCD]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 6] {
        self.0
    }

    /// Trims the voltage of grey level 43.
    ///
    /// VR43 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::v43()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v43<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "NegativeGamma2::v43 must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::v43()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_v43(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v43", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 27.
    ///
    /// VR27 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[1] >> 5
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "NegativeGamma2::v27 must be 0 to 7"
            )
        };
        self.0[1] = (self.0[1] & 0x1F) | (VALUE << 5);
        self
    }

    /// Sets [`Self::v27()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_v27(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v27", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x1F) | (value << 5);
        Ok(self)
    }

    /// Trims the voltage of grey level 57.
    ///
    /// VR57 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::v57()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v57<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma2::v57 must be 0 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v57()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v57(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v57", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 36.
    ///
    /// VR36 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v36(self) -> u8 {
        self.0[2] >> 5
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "NegativeGamma2::v36 must be 0 to 7"
            )
        };
        self.0[2] = (self.0[2] & 0x1F) | (VALUE << 5);
        self
    }

    /// Sets [`Self::v36()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_v36(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v36", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0x1F) | (value << 5);
        Ok(self)
    }

    /// Trims the voltage of grey level 59.
    ///
    /// VR59 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::v59()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v59<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma2::v59 must be 0 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v59()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v59(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v59", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// VR61 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[3] & 0x3F
    }

    /// Sets [`Self::v61()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v61<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma2::v61 must be 0 to 63"
            )
        };
        self.0[3] = (self.0[3] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v61()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v61(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v61", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 62.
    ///
    /// VR62 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[4] & 0x3F
    }

    /// Sets [`Self::v62()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v62<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma2::v62 must be 0 to 63"
            )
        };
        self.0[4] = (self.0[4] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v62()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v62(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v62", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 50.
    ///
    /// VR50 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[5] >> 4
    }

    /// Sets [`Self::v50()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v50<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma2::v50 must be 0 to 15"
            )
        };
        self.0[5] = (self.0[5] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::v50()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v50(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v50", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 63.
    ///
    /// VR63 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[5] & 0x0F
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma2::v63 must be 0 to 15"
            )
        };
        self.0[5] = (self.0[5] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v63()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v63(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma2::v63", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NegativeGamma2, 6, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma2, v43 as _T0, v27 as _T1, v57 as _T2, v36 as _T3, v59 as _T4, v61 as
    _T5, v62 as _T6, v50 as _T7, v63 as _T8
);

/// Shapes grey levels 0 to 20 for positive drive.
///
/// Command F2h (SET_GAMMA3) takes 6 bytes. After any reset: 40 03 08 0B 08 2E.
///
/// ```text
/// byte | bits 7 to 0
///    0 | J0[1:0] VR1[5:0]
///    1 | J1[1:0] VR2[5:0]
///    2 | X X X VR4[4:0]
///    3 | X X X VR6[4:0]
///    4 | VR0[3:0] VR13[3:0]
///    5 | X VR20[6:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma1([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PositiveGamma1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x40, 0x03, 0x08, 0x0B, 0x08, 0x2E]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 6] {
        self.0
    }

    /// The first trim of the curve's slope.
    ///
    /// J0 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn gradient0(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::gradient0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_gradient0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PositiveGamma1::gradient0 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::gradient0()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_gradient0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PositiveGamma1::gradient0",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// Trims the voltage of grey level 1.
    ///
    /// VR1 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::v1()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma1::v1 must be 0 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v1()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma1::v1", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The second trim of the curve's slope.
    ///
    /// J1 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn gradient1(self) -> u8 {
        self.0[1] >> 6
    }

    /// Sets [`Self::gradient1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_gradient1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PositiveGamma1::gradient1 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::gradient1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_gradient1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PositiveGamma1::gradient1",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// Trims the voltage of grey level 2.
    ///
    /// VR2 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::v2()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma1::v2 must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v2()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma1::v2", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 4.
    ///
    /// VR4 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma1::v4 must be 0 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v4()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma1::v4", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// VR6 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v6(self) -> u8 {
        self.0[3] & 0x1F
    }

    /// Sets [`Self::v6()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v6<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma1::v6 must be 0 to 31"
            )
        };
        self.0[3] = (self.0[3] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v6()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v6(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma1::v6", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 0.
    ///
    /// VR0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[4] >> 4
    }

    /// Sets [`Self::v0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma1::v0 must be 0 to 15"
            )
        };
        self.0[4] = (self.0[4] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::v0()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma1::v0", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 13.
    ///
    /// VR13 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[4] & 0x0F
    }

    /// Sets [`Self::v13()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v13<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma1::v13 must be 0 to 15"
            )
        };
        self.0[4] = (self.0[4] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v13()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v13(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma1::v13", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 20.
    ///
    /// VR20 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[5] & 0x7F
    }

    /// Sets [`Self::v20()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v20<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PositiveGamma1::v20 must be 0 to 127"
            )
        };
        self.0[5] = (self.0[5] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::v20()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_v20(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma1::v20", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PositiveGamma1, 6, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma1, gradient0 as _T0, v1 as _T1, gradient1 as _T2, v2 as _T3, v4 as _T4,
    v6 as _T5, v0 as _T6, v13 as _T7, v20 as _T8
);

/// Shapes grey levels 27 to 63 for positive drive.
///
/// Command F3h (SET_GAMMA4) takes 6 bytes. After any reset: 3F 98 B4 14 18 CD.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X VR43[6:0]
///    1 | VR27[2:0] VR57[4:0]
///    2 | VR36[2:0] VR59[4:0]
///    3 | X X VR61[5:0]
///    4 | X X VR62[5:0]
///    5 | VR50[3:0] VR63[3:0]
/// ```
///
/// Source: GC9A01A datasheet 6.4.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma2([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PositiveGamma2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x3F, 0x98, 0xB4, 0x14, 0x18, 0xCD]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 6]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 6] {
        self.0
    }

    /// Trims the voltage of grey level 43.
    ///
    /// VR43 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::v43()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v43<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PositiveGamma2::v43 must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::v43()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_v43(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v43", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 27.
    ///
    /// VR27 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[1] >> 5
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PositiveGamma2::v27 must be 0 to 7"
            )
        };
        self.0[1] = (self.0[1] & 0x1F) | (VALUE << 5);
        self
    }

    /// Sets [`Self::v27()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_v27(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v27", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x1F) | (value << 5);
        Ok(self)
    }

    /// Trims the voltage of grey level 57.
    ///
    /// VR57 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::v57()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v57<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma2::v57 must be 0 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v57()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v57(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v57", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 36.
    ///
    /// VR36 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v36(self) -> u8 {
        self.0[2] >> 5
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PositiveGamma2::v36 must be 0 to 7"
            )
        };
        self.0[2] = (self.0[2] & 0x1F) | (VALUE << 5);
        self
    }

    /// Sets [`Self::v36()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_v36(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v36", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0x1F) | (value << 5);
        Ok(self)
    }

    /// Trims the voltage of grey level 59.
    ///
    /// VR59 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::v59()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v59<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma2::v59 must be 0 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v59()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v59(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v59", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// VR61 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[3] & 0x3F
    }

    /// Sets [`Self::v61()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v61<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma2::v61 must be 0 to 63"
            )
        };
        self.0[3] = (self.0[3] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v61()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v61(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v61", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 62.
    ///
    /// VR62 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[4] & 0x3F
    }

    /// Sets [`Self::v62()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v62<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma2::v62 must be 0 to 63"
            )
        };
        self.0[4] = (self.0[4] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v62()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v62(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v62", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 50.
    ///
    /// VR50 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[5] >> 4
    }

    /// Sets [`Self::v50()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v50<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma2::v50 must be 0 to 15"
            )
        };
        self.0[5] = (self.0[5] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::v50()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v50(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v50", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 63.
    ///
    /// VR63 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[5] & 0x0F
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma2::v63 must be 0 to 15"
            )
        };
        self.0[5] = (self.0[5] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v63()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v63(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma2::v63", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PositiveGamma2, 6, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma2, v43 as _T0, v27 as _T1, v57 as _T2, v36 as _T3, v59 as _T4, v61 as
    _T5, v62 as _T6, v50 as _T7, v63 as _T8
);

/// Sets how pixels reach frame memory and what times the scan.
///
/// Command F6h takes 1 byte. After any reset: C0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 1 0 0 DM[1:0] RM RIM
/// ```
///
/// Source: GC9A01A datasheet 6.3.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterfaceControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterfaceControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xF6;

    /// The value after power-on.
    pub const RESET: Self = Self([0xC0]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x0F) | 0xC0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// What times the scan.
    ///
    /// DM in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn scan_clock(self) -> Result<ScanClock, ::ili9341_regs::Reserved<u8>> {
        ScanClock::from_code((self.0[0] >> 2) & 0x03)
    }

    /// Sets [`Self::scan_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_scan_clock(mut self, value: ScanClock) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// Frame memory is written by the RGB interface and not by commands.
    ///
    /// RM in the datasheet.
    #[inline]
    pub const fn memory_from_rgb(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::memory_from_rgb()`].
    #[inline]
    #[must_use]
    pub const fn with_memory_from_rgb(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The RGB interface has 6 lines and takes three clocks a pixel.
    ///
    /// RIM in the datasheet.
    #[inline]
    pub const fn rgb_narrow(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::rgb_narrow()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_narrow(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterfaceControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    InterfaceControl, scan_clock as _T0, memory_from_rgb as _T1, rgb_narrow as _T2
);

/// The first half of the unlock that inter_register_enable_2 completes.
///
/// Command FEh takes no parameters.
///
/// Source: GC9A01A datasheet 6.4.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterRegisterEnable1;

#[allow(dead_code)]
impl InterRegisterEnable1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xFE;

    /// The only value.
    pub const RESET: Self = Self;

    /// The only value.
    #[inline]
    pub const fn new() -> Self {
        Self
    }

    /// Decodes no bytes.
    #[inline]
    pub const fn from_bytes(_: [u8; 0]) -> Self {
        Self
    }

    /// No bytes.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 0] {
        []
    }
}

::ili9341_regs::__private::implement!(
    InterRegisterEnable1, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InterRegisterEnable1);

/// Part of the module makers' init code. No document says what it does.
///
/// Command FFh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: Bodmer/TFT_eSPI GC9A01_Init.h; moononournation/Arduino_GFX Arduino_GC9A01.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedFf;

#[allow(dead_code)]
impl UndocumentedFf {
    /// The command byte.
    pub const OPCODE: u8 = 0xFF;
}

::ili9341_regs::__private::implement!(
    UndocumentedFf, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedFf);

impl ::ili9341_regs::map::Chip for Gc9a01 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Gc9a01> for SleepIn {}
impl ::ili9341_regs::CommandOf<Gc9a01> for SleepOut {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Gc9a01> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Gc9a01> for InversionOff {}
impl ::ili9341_regs::CommandOf<Gc9a01> for InversionOn {}
impl ::ili9341_regs::CommandOf<Gc9a01> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Gc9a01> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Gc9a01> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Gc9a01> for TearingOff {}
impl ::ili9341_regs::CommandOf<Gc9a01> for TearingOn {}
impl ::ili9341_regs::CommandOf<Gc9a01> for AddressMode {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ScrollStart {}
impl ::ili9341_regs::CommandOf<Gc9a01> for IdleOff {}
impl ::ili9341_regs::CommandOf<Gc9a01> for IdleOn {}
impl ::ili9341_regs::CommandOf<Gc9a01> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Brightness {}
impl ::ili9341_regs::CommandOf<Gc9a01> for BrightnessControl {}

impl ::ili9341_regs::CommandOf<Gc9a01> for SoftReset {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadStatus {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PageAddress {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PartialArea {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ScrollArea {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Gc9a01> for TearScanline {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented62 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented63 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented64 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented66 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented67 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented70 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented74 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented84 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented85 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented86 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented87 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented88 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented89 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented8a {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented8b {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented8c {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented8d {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented8e {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented8f {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented90 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Undocumented98 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PowerControl7 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedAe {}
impl ::ili9341_regs::CommandOf<Gc9a01> for InterfaceMode {}
impl ::ili9341_regs::CommandOf<Gc9a01> for Porches {}
impl ::ili9341_regs::CommandOf<Gc9a01> for DisplayFunction {}
impl ::ili9341_regs::CommandOf<Gc9a01> for TearingControl {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedBc {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedBd {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedBe {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PowerControl3 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PowerControl4 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedCd {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ReadId3 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedDf {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedE1 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for FrameRate {}
impl ::ili9341_regs::CommandOf<Gc9a01> for TwoDataLines {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedEb {}
impl ::ili9341_regs::CommandOf<Gc9a01> for ChargePumpClocks {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedEd {}
impl ::ili9341_regs::CommandOf<Gc9a01> for InterRegisterEnable2 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for NegativeGamma1 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for NegativeGamma2 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PositiveGamma1 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for PositiveGamma2 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for InterfaceControl {}
impl ::ili9341_regs::CommandOf<Gc9a01> for InterRegisterEnable1 {}
impl ::ili9341_regs::CommandOf<Gc9a01> for UndocumentedFf {}
