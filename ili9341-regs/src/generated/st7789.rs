// Generated from the spec st7789. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    Brightness, BrightnessControl, CabcMode, CurveNumber, CurveSelect, DisplayOff,
    DisplayOn, IdleOff, IdleOn, InversionOff, InversionOn, MemoryReadContinue,
    MemoryWrite, MemoryWriteContinue, MinimumBrightness, Nop, NormalModeOn,
    PartialModeOn, ReadAdaptiveBrightness, ReadAddressMode, ReadBrightness,
    ReadBrightnessControl, ReadImageMode, ReadMinimumBrightness, ReadPowerMode,
    ReadScanline, ReadSelfDiagnostic, TearScanline, TearingOff, TearingOn,
};

/// Sitronix's ST7789V, a 240 x 320 TFT controller with 18-bit frame memory.
///
/// Note: The commands of section 9.2 work if the module ties the EXTC pin high, or else after
/// extended_commands has enabled them. The simulator takes the pin to be high.
///
/// Note: Where a command list and a command's description disagree, the description is
/// followed.
///
/// Note: Commands that are the same as in mipi-dcs cite that spec's sources.
///
/// Source: ST7789V datasheet 1.4
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct St7789;

::ili9341_regs::__private::show_fields!(St7789);

impl ::ili9341_regs::display::DisplayChip for St7789 {
    const WIDTH: u16 = 240;
    const HEIGHT: u16 = 320;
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
    const READS_NEED_RGB666: bool = true;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (322, 574);
    const MISSING: &'static [u8] = &[];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[
        (0xEC, &[]),
        (0xFA, &[]),
        (0xFC, &[]),
        (0xFE, &[]),
    ];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[];
    const IDENTITY: Option<::ili9341_regs::ability::data::Probe> = Some(::ili9341_regs::ability::data::Probe {
        opcode: 0x04,
        serial: ::ili9341_regs::SerialRead::DummyClock,
        index: None,
        unlock: ::ili9341_regs::panel::InitTable::new(&[]),
        reply: &[0x85, 0x85, 0x52],
        mask: &[0xFF, 0xFF, 0xFF],
        module_ids: &[[0x85, 0x85, 0x52]],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB1, 0xB2, 0xB3, 0xB5, 0xB7, 0xB8, 0xBA, 0xBB, 0xC0, 0xC1, 0xC2, 0xC3,
        0xC4, 0xC5, 0xC6, 0xC7, 0xC8, 0xCA, 0xCC, 0xD0, 0xD2, 0xD6, 0xDF, 0xE0, 0xE1,
        0xE2, 0xE3, 0xE4, 0xE7, 0xE8, 0xE9, 0xEC, 0xFA, 0xFC, 0xFE,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for St7789 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb444,
> for St7789 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for St7789 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb444,
> for St7789 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for St7789 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb565,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for St7789 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for St7789 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb444,
> for St7789 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for St7789 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb565,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for St7789 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb444,
> for St7789 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasFrameRate for St7789 {
    const FRAME_RATES: ::ili9341_regs::ability::data::FrameRates = ::ili9341_regs::ability::data::FrameRates {
        opcode: 0xC6,
        hertz: &[
            119, 111, 105, 99, 94, 90, 86, 82, 78, 75, 72, 69, 67, 64, 62, 60, 58, 57,
            55, 53, 52, 50, 49, 48, 46, 45, 44, 43, 42, 41, 40, 39,
        ],
        parameters: &[
            0x00, 0x01, 0x02, 0x03, 0x04, 0x05, 0x06, 0x07, 0x08, 0x09, 0x0A, 0x0B, 0x0C,
            0x0D, 0x0E, 0x0F, 0x10, 0x11, 0x12, 0x13, 0x14, 0x15, 0x16, 0x17, 0x18, 0x19,
            0x1A, 0x1B, 0x1C, 0x1D, 0x1E, 0x1F,
        ],
    };
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasExternalScan for St7789 {
    const INTERNAL_SCAN: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB0,
            reset: &[0x00, 0xF0],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x03),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x10),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasRgbInterface for St7789 {
    const RGB_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB1,
            reset: &[0x40, 0x02, 0x14],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x80),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::ThroughMemory,
                        0,
                        1,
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
                        6,
                        31,
                    ),
                ),
            ],
        },
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB0,
            reset: &[0x00, 0xF0],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x03),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x10),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(1, 0x04),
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
impl ::ili9341_regs::ability::HasVsyncInterface for St7789 {
    const VSYNC_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB1,
            reset: &[0x40, 0x02, 0x14],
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
            opcode: 0xB0,
            reset: &[0x00, 0xF0],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x03),
                    ::ili9341_regs::ability::data::Value::Code(2),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x10),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

/// Shortest serial clock period for writes.
///
/// 42h.
///
/// Source: ST7789V datasheet 7.4.2, 7.4.3
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest serial clock period for reads.
///
/// 96h.
///
/// Source: ST7789V datasheet 7.4.2, 7.4.3
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 150;

/// Shortest write cycle on the 8080 bus.
///
/// 42h.
///
/// Source: ST7789V datasheet 7.4.1
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest cycle for reading a register on the 8080 bus.
///
/// A0h.
///
/// Source: ST7789V datasheet 7.4.1
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 160;

/// Shortest cycle for reading frame memory on the 8080 bus.
///
/// 1C2h.
///
/// Source: ST7789V datasheet 7.4.1
#[allow(dead_code)]
pub const PARALLEL_MEMORY_READ_CYCLE_NS: u32 = 450;

/// Bits that an interface carries for each pixel.
///
/// Note: Code 0 is not listed, but is what the RGB interface reports after reset. That
/// interface has only 16 and 18 bits.
///
/// **Unverified:** No figure shows 24-bit pixels on any bus.
///
/// Source: ST7789V datasheet 9.1.32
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
    /// RGB888 of which the low bits are dropped.
    Bits24 = 7,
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
            7 => Ok(Self::Bits24),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PixelDepth, u8);
::ili9341_regs::__private::show_variants!(
    PixelDepth, Unused, Bits12, Bits16, Bits18, Bits24
);

/// How strongly colours are enhanced.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Enhancement {
    /// The least.
    Low = 0,
    /// More.
    Medium = 1,
    /// The most.
    High = 3,
}

#[allow(dead_code)]
impl Enhancement {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Low),
            1 => Ok(Self::Medium),
            3 => Ok(Self::High),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Enhancement, u8);
::ili9341_regs::__private::show_variants!(Enhancement, Low, Medium, High);

/// Where the drive voltage changes sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PolarityPattern {
    /// From each pixel to its neighbours.
    Dot = 0,
    /// From one column to the next.
    Column = 7,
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
            0 => Ok(Self::Dot),
            7 => Ok(Self::Column),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PolarityPattern, u8);
::ili9341_regs::__private::show_variants!(PolarityPattern, Dot, Column);

/// What tells the chip which clocks of the RGB interface carry pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum RgbTiming {
    /// Nothing; pixels come over the serial or 8080 bus.
    ///
    /// Codes 0 to 1. A setter writes 0.
    None = 0,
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
            0..=1 => Ok(Self::None),
            2 => Ok(Self::DataEnable),
            3 => Ok(Self::Sync),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(RgbTiming, u8);
::ili9341_regs::__private::show_variants!(RgbTiming, None, DataEnable, Sync);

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

/// Where the sixth bit of red and blue comes from when an RGB565 pixel is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum LowBitFill {
    /// It is always 0.
    Zero = 0,
    /// It is always 1.
    One = 1,
    /// The colour's own top bit.
    TopBit = 2,
    /// Green's low bit.
    GreenLowBit = 3,
}

#[allow(dead_code)]
impl LowBitFill {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Zero),
            1 => Ok(Self::One),
            2 => Ok(Self::TopBit),
            3 => Ok(Self::GreenLowBit),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(LowBitFill, u8);
::ili9341_regs::__private::show_variants!(LowBitFill, Zero, One, TopBit, GreenLowBit);

/// Puts the chip to sleep with most settings at their reset values. Frame memory is kept.
///
/// Command 01h (SWRESET) takes no parameters. Wait 5 ms before any command. Wait 120 ms
/// before sleep_out.
///
/// Note: The datasheet asks for the 120 ms when the chip was asleep. A chip that was awake
/// takes that long to blank the glass (7.4.5), so the wait holds for both.
///
/// Source: ST7789V datasheet 9.1.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SoftReset;

#[allow(dead_code)]
impl SoftReset {
    /// The command byte.
    pub const OPCODE: u8 = 0x01;

    /// Wait 5 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 5000;

    /// Wait 120 ms before sleep_out. In microseconds.
    pub const WAIT_BEFORE_SLEEP_OUT_US: u32 = 120000;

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

/// Reads the three ID bytes, which tell this chip from others unless module_id or the
/// module's maker has changed them.
///
/// Command 04h (RDDIDIF) answers with 3 bytes. A serial reply follows one dummy clock. After
/// any reset: 85 85 52.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | ID2[7:0]
///    2 | ID3[7:0]
/// ```
///
/// Source: ST7789V datasheet 9.1.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDisplayId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDisplayId {
    /// The command byte.
    pub const OPCODE: u8 = 0x04;

    /// The value after power-on.
    pub const RESET: Self = Self([0x85, 0x85, 0x52]);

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
///    2 | D15 0 D13 0 0 D10 D9 GC[2]
///    3 | GC[1:0] D5 0 0 0 0 0
/// ```
///
/// Note: A soft reset keeps the bits that report the address mode and the pixel depth.
///
/// **Unverified:** The datasheet calls bit 15 unused, yet gives it a meaning.
///
/// Source: ST7789V datasheet 9.1.4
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
    scrolling_on as _T12, inversion_on as _T13, display_on as _T14, tearing_on as _T15,
    curve as _T16, include_horizontal as _T17
);

/// Reads back the pixel depths.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After power-on: 06. After a hardware reset:
/// 06\. After a software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: ST7789V datasheet 9.1.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadPixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadPixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x0C;

    /// The value after power-on.
    pub const RESET: Self = Self([0x06]);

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
    ReadPixelFormat, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadPixelFormat, rgb_interface as _T0, mcu_interface as _T1
);

/// Reads the state of the TE pin.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 0
/// ```
///
/// Source: ST7789V datasheet 9.1.9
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
}

::ili9341_regs::__private::implement!(
    ReadSignalMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSignalMode, tearing_on as _T0, include_horizontal as _T1
);

/// Stops the step-up circuits, the oscillator and the scan. The bus and frame memory keep
/// working.
///
/// Command 10h (SLPIN) takes no parameters. Wait 5 ms before any command. Best wait 120 ms
/// before sleep_out.
///
/// Note: The datasheet asks only for the 5 ms. Blanking the glass may take 120 ms (7.4.5).
///
/// Source: ST7789V datasheet 9.1.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SleepIn;

#[allow(dead_code)]
impl SleepIn {
    /// The command byte.
    pub const OPCODE: u8 = 0x10;

    /// Wait 5 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 5000;

    /// Best wait 120 ms before sleep_out. In microseconds.
    pub const WAIT_BEFORE_SLEEP_OUT_US: u32 = 120000;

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
    SleepIn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SleepIn);

/// Starts the oscillator, the step-up circuits and the scan.
///
/// Command 11h (SLPOUT) takes no parameters. Wait 5 ms before any command. Wait 120 ms before
/// sleep_in. Wait 120 ms before soft_reset.
///
/// Note: A soft reset is forbidden while the chip is waking, which takes as long as the wait
/// before sleep_in.
///
/// Source: ST7789V datasheet 9.1.2, 9.1.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SleepOut;

#[allow(dead_code)]
impl SleepOut {
    /// The command byte.
    pub const OPCODE: u8 = 0x11;

    /// Wait 5 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 5000;

    /// Wait 120 ms before sleep_in. In microseconds.
    pub const WAIT_BEFORE_SLEEP_IN_US: u32 = 120000;

    /// Wait 120 ms before soft_reset. In microseconds.
    pub const WAIT_BEFORE_SOFT_RESET_US: u32 = 120000;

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
    SleepOut, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SleepOut);

/// Chooses one of the built-in gamma curves.
///
/// Command 26h (GAMSET) takes 1 byte. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GC[7:0]
/// ```
///
/// Note: The four curves have a gamma of 2.2, 1.8, 2.5 and 1.0. The bits in the command list
/// spell 21h.
///
/// Source: ST7789V datasheet 9.1.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GammaCurve([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GammaCurve {
    /// The command byte.
    pub const OPCODE: u8 = 0x26;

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

    /// The curve to use. A reserved code is ignored.
    ///
    /// GC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn curve(self) -> Result<CurveSelect, ::ili9341_regs::Reserved<u8>> {
        CurveSelect::from_code(self.0[0])
    }

    /// Sets [`Self::curve()`].
    #[inline]
    #[must_use]
    pub const fn with_curve(mut self, value: CurveSelect) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    GammaCurve, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(GammaCurve, curve as _T0);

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
/// Note: A soft reset while columns and pages are exchanged sets the end to 319.
///
/// Source: ST7789V datasheet 9.1.20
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
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 01 3F. It requires start \<=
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
/// Note: A soft reset while columns and pages are exchanged sets the end to 239.
///
/// Note: The limits printed under Restriction are those of the columns; the reset values show
/// the right ones.
///
/// Source: ST7789V datasheet 9.1.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0x3F]);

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

/// Reads pixels from the window's first corner on, until the next command.
///
/// Command 2Eh (RAMRD) answers with pixels.
///
/// Note: The pixel format must be 18 bits during the read.
///
/// **Unverified:** No figure shows this reply on a serial bus. TFT_eSPI skips 8 clocks, which
/// is followed; LovyanGFX skips 16 unless told otherwise.
///
/// Source: ST7789V datasheet 9.1.23
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryRead;

#[allow(dead_code)]
impl MemoryRead {
    /// The command byte.
    pub const OPCODE: u8 = 0x2E;
}

::ili9341_regs::__private::implement!(MemoryRead, 0, Command);
::ili9341_regs::__private::show_fields!(MemoryRead);

/// Sets the lines that partial mode shows. An end before the start wraps around the edge.
///
/// Command 30h (PLTAR) takes 4 bytes. After any reset: 00 00 01 3F. It requires start \<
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
/// Source: ST7789V datasheet 9.1.24
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialArea([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0x3F]);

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
/// Command 33h (VSCRDEF) takes 6 bytes. After any reset: 00 00 01 40 00 00. It requires
/// top_fixed + scrolling + bottom_fixed == height.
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
/// Note: The datasheet advises against exchanging columns and pages while scrolling, but adds
/// that this affects only how memory is written.
///
/// Source: ST7789V datasheet 9.1.25
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollArea([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0x40, 0x00, 0x00]);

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

/// Sets how addresses map to frame memory, the order of refresh and the order of colours.
///
/// Command 36h (MADCTL) takes 1 byte. After power-on: 00. After a hardware reset: 00. After a
/// software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MY MX MV ML BGR MH X X
/// ```
///
/// Note: The command list draws MH as 0.
///
/// Source: ST7789V datasheet 9.1.28
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AddressMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AddressMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x36;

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
    /// MY in the datasheet.
    #[inline]
    pub const fn mirror_y(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::mirror_y()`].
    #[inline]
    #[must_use]
    pub const fn with_mirror_y(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Column addresses count from the right of frame memory.
    ///
    /// MX in the datasheet.
    #[inline]
    pub const fn mirror_x(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::mirror_x()`].
    #[inline]
    #[must_use]
    pub const fn with_mirror_x(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Columns and pages change places.
    ///
    /// MV in the datasheet.
    #[inline]
    pub const fn exchange(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::exchange()`].
    #[inline]
    #[must_use]
    pub const fn with_exchange(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// The glass is redrawn from its last line to its first.
    ///
    /// ML in the datasheet.
    #[inline]
    pub const fn refresh_bottom_up(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::refresh_bottom_up()`].
    #[inline]
    #[must_use]
    pub const fn with_refresh_bottom_up(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Red and blue change places on their way to the glass.
    ///
    /// BGR in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::bgr()`].
    #[inline]
    #[must_use]
    pub const fn with_bgr(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Each line is redrawn from its right end.
    ///
    /// MH in the datasheet.
    #[inline]
    pub const fn refresh_right_to_left(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::refresh_right_to_left()`].
    #[inline]
    #[must_use]
    pub const fn with_refresh_right_to_left(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    AddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up as
    _T3, bgr as _T4, refresh_right_to_left as _T5
);

/// Scrolls the band, from the next frame on. Some chips ignore it in partial mode.
///
/// Command 37h (VSCRSADD) takes 2 bytes. After any reset: 00 00. It requires line \< height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VSP[15:8]
///    1 | VSP[7:0]
/// ```
///
/// Note: The line must lie outside the fixed areas.
///
/// Source: ST7789V datasheet 9.1.29
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollStart([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollStart {
    /// The command byte.
    pub const OPCODE: u8 = 0x37;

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

    /// The line of frame memory shown first after the top fixed area.
    ///
    /// VSP in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn line(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::line()`].
    #[inline]
    #[must_use]
    pub const fn with_line(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    ScrollStart, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ScrollStart, line as _T0);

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
/// Note: The reset value is given only as 18 bits a pixel, which the same page writes as 66h.
///
/// Source: ST7789V datasheet 9.1.32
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

/// Lets the chip dim the backlight for dark content (CABC), and enhance colours.
///
/// Command 55h (WRCACE) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CECTRL 0 CE[1:0] 0 0 C[1:0]
/// ```
///
/// Source: ST7789V datasheet 9.1.41
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdaptiveBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdaptiveBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x55;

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
        bytes[0] &= 0xB3;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Colours are enhanced.
    ///
    /// CECTRL in the datasheet.
    #[inline]
    pub const fn enhance_colors(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::enhance_colors()`].
    #[inline]
    #[must_use]
    pub const fn with_enhance_colors(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// How strongly.
    ///
    /// CE in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn enhancement(self) -> Result<Enhancement, ::ili9341_regs::Reserved<u8>> {
        Enhancement::from_code((self.0[0] >> 4) & 0x03)
    }

    /// Sets [`Self::enhancement()`].
    #[inline]
    #[must_use]
    pub const fn with_enhancement(mut self, value: Enhancement) -> Self {
        self.0[0] = (self.0[0] & 0xCF) | ((value as u8) << 4);
        self
    }

    /// The kind of content to expect.
    ///
    /// C in the datasheet.
    #[inline]
    pub const fn mode(self) -> CabcMode {
        match self.0[0] & 0x03 {
            0 => CabcMode::Off,
            1 => CabcMode::UserInterface,
            2 => CabcMode::StillPicture,
            _ => CabcMode::MovingImage,
        }
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: CabcMode) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    AdaptiveBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AdaptiveBrightness, enhance_colors as _T0, enhancement as _T1, mode as _T2
);

/// Reads the results of the checks of automatic brightness that run on leaving sleep.
///
/// Command 68h (RDABCSDR) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 0
/// ```
///
/// Source: ST7789V datasheet 9.1.45
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightnessDiagnostic([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightnessDiagnostic {
    /// The command byte.
    pub const OPCODE: u8 = 0x68;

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

    /// The result of loading the factory values.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn registers_loaded(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// The result of the functional check.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn functional(self) -> bool {
        (self.0[0] & 0x40) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadBrightnessDiagnostic, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadBrightnessDiagnostic, registers_loaded as _T0, functional as _T1
);

/// Chooses which interface writes frame memory and times the scan, and how pixels are laid
/// out on the bus.
///
/// Command B0h (RAMCTRL) takes 2 bytes. After any reset: 00 F0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 RM 0 0 DM[1:0]
///    1 | 1 1 EPF[1:0] ENDIAN RIM MDT[1:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryControl([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MemoryControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0xF0]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x13;
        bytes[1] |= 0xC0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Pixels come from the RGB interface and not from memory_write.
    ///
    /// RM in the datasheet.
    #[inline]
    pub const fn memory_from_rgb(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::memory_from_rgb()`].
    #[inline]
    #[must_use]
    pub const fn with_memory_from_rgb(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// What times the scan.
    ///
    /// DM in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn scan_clock(self) -> Result<ScanClock, ::ili9341_regs::Reserved<u8>> {
        ScanClock::from_code(self.0[0] & 0x03)
    }

    /// Sets [`Self::scan_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_scan_clock(mut self, value: ScanClock) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }

    /// How narrower pixels are widened to 18 bits.
    ///
    /// EPF in the datasheet.
    #[inline]
    pub const fn low_bit_fill(self) -> LowBitFill {
        match (self.0[1] >> 4) & 0x03 {
            0 => LowBitFill::Zero,
            1 => LowBitFill::One,
            2 => LowBitFill::TopBit,
            _ => LowBitFill::GreenLowBit,
        }
    }

    /// Sets [`Self::low_bit_fill()`].
    #[inline]
    #[must_use]
    pub const fn with_low_bit_fill(mut self, value: LowBitFill) -> Self {
        self.0[1] = (self.0[1] & 0xCF) | ((value as u8) << 4);
        self
    }

    /// The low byte of an RGB565 pixel comes first.
    ///
    /// ENDIAN in the datasheet.
    ///
    /// Note: The datasheet promises this only for the 8-bit and 9-bit buses.
    #[inline]
    pub const fn little_endian(self) -> bool {
        (self.0[1] & 0x08) != 0
    }

    /// Sets [`Self::little_endian()`].
    #[inline]
    #[must_use]
    pub const fn with_little_endian(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The RGB interface has 6 lines and takes three clocks a pixel.
    ///
    /// RIM in the datasheet.
    #[inline]
    pub const fn rgb_narrow(self) -> bool {
        (self.0[1] & 0x04) != 0
    }

    /// Sets [`Self::rgb_narrow()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_narrow(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// How an 18-bit pixel is split over the words of a 9-bit or 16-bit bus (8.8).
    ///
    /// MDT in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn transfer_method(self) -> u8 {
        self.0[1] & 0x03
    }

    /// Sets [`Self::transfer_method()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_transfer_method<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "MemoryControl::transfer_method must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::transfer_method()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_transfer_method(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "MemoryControl::transfer_method",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xFC) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    MemoryControl, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    MemoryControl, memory_from_rgb as _T0, scan_clock as _T1, low_bit_fill as _T2,
    little_endian as _T3, rgb_narrow as _T4, transfer_method as _T5
);

/// Sets the signals, the data path and the back porches of the RGB interface.
///
/// Command B1h (RGBCTRL) takes 3 bytes. After any reset: 40 02 14.
///
/// ```text
/// byte | bits 7 to 0
///    0 | WO RCM[1:0] 0 VSPL HSPL DPL EPL
///    1 | 0 VBP[6:0]
///    2 | 0 0 0 HBP[4:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.2, 8.9.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RgbControl([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl RgbControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x40, 0x02, 0x14]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] &= 0xEF;
        bytes[1] &= 0x7F;
        bytes[2] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Video goes straight to the glass and not through frame memory.
    ///
    /// WO in the datasheet.
    #[inline]
    pub const fn bypass_memory(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::bypass_memory()`].
    #[inline]
    #[must_use]
    pub const fn with_bypass_memory(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// What marks the valid pixels.
    ///
    /// RCM in the datasheet.
    #[inline]
    pub const fn rgb_timing(self) -> RgbTiming {
        match (self.0[0] >> 5) & 0x03 {
            0..=1 => RgbTiming::None,
            2 => RgbTiming::DataEnable,
            _ => RgbTiming::Sync,
        }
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

    /// Blank lines before a frame.
    ///
    /// VBP in the datasheet. Legal values: 2 to 127.
    #[inline]
    pub const fn lines_before(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::lines_before()`] to a constant, which must be 2 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_lines_before<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=127), "RgbControl::lines_before must be 2 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::lines_before()`], or fails unless given 2 to 127.
    #[inline]
    pub const fn try_with_lines_before(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("RgbControl::lines_before", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The lines_before (lines) is 0 + 1 x code, for codes 2 to 127.
    ///
    /// `None` if [`Self::lines_before()`] holds a code without an amount.
    #[inline]
    pub const fn lines_before_lines(self) -> Option<i32> {
        match self.0[1] & 0x7F {
            code @ 2..=127 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::lines_before_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_lines_before_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2..=127 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "RgbControl::lines_before_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::lines_before_lines()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_lines_before_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2..=127 => u8::wrapping_add(2, i32::abs_diff(at, 2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "RgbControl::lines_before_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }

    /// Pixel clocks before a line, counting the sync pulse. At least 20 if memory is bypassed.
    ///
    /// HBP in the datasheet. Legal values: 6 to 31.
    #[inline]
    pub const fn clocks_before(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::clocks_before()`] to a constant, which must be 6 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_clocks_before<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 6..=31), "RgbControl::clocks_before must be 6 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::clocks_before()`], or fails unless given 6 to 31.
    #[inline]
    pub const fn try_with_clocks_before(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 6..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "RgbControl::clocks_before",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    RgbControl, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    RgbControl, bypass_memory as _T0, rgb_timing as _T1, vsync_active_high as _T2,
    hsync_active_high as _T3, sample_on_falling_edge as _T4, enable_active_low as _T5,
    lines_before as _T6, clocks_before as _T7
);

/// Sets the blank time around each frame.
///
/// Command B2h (PORCTRL) takes 5 bytes. After any reset: 0C 0C 00 33 33.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 BPA[6:0]
///    1 | 0 FPA[6:0]
///    2 | 0 0 0 0 0 0 0 PSEN
///    3 | BPB[3:0] FPB[3:0]
///    4 | BPC[3:0] FPC[3:0]
/// ```
///
/// Note: The step of four lines is from the formula in 9.2.4.
///
/// Source: ST7789V datasheet 9.2.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 5]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0C, 0x0C, 0x00, 0x33, 0x33]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 5]) -> Self {
        bytes[0] &= 0x7F;
        bytes[1] &= 0x7F;
        bytes[2] &= 0x01;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 5] {
        self.0
    }

    /// Blank lines before a frame in normal mode.
    ///
    /// BPA in the datasheet. Legal values: 1 to 127.
    #[inline]
    pub const fn vertical_back(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::vertical_back()`] to a constant, which must be 1 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=127), "Porches::vertical_back must be 1 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vertical_back()`], or fails unless given 1 to 127.
    #[inline]
    pub const fn try_with_vertical_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_back", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The vertical_back (lines) is 0 + 1 x code, for codes 1 to 127.
    ///
    /// `None` if [`Self::vertical_back()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_back_lines(self) -> Option<i32> {
        match self.0[0] & 0x7F {
            code @ 1..=127 => Some(code as i32),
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
            1..=127 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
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
            at @ 1..=127 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Blank lines after a frame in normal mode.
    ///
    /// FPA in the datasheet. Legal values: 1 to 127.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::vertical_front()`] to a constant, which must be 1 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=127), "Porches::vertical_front must be 1 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vertical_front()`], or fails unless given 1 to 127.
    #[inline]
    pub const fn try_with_vertical_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_front", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The vertical_front (lines) is 0 + 1 x code, for codes 1 to 127.
    ///
    /// `None` if [`Self::vertical_front()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_front_lines(self) -> Option<i32> {
        match self.0[1] & 0x7F {
            code @ 1..=127 => Some(code as i32),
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
            1..=127 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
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
            at @ 1..=127 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }

    /// Idle and partial mode use their own porches.
    ///
    /// PSEN in the datasheet.
    #[inline]
    pub const fn separate(self) -> bool {
        (self.0[2] & 0x01) != 0
    }

    /// Sets [`Self::separate()`].
    #[inline]
    #[must_use]
    pub const fn with_separate(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0xFE) | (value as u8);
        self
    }

    /// Blank time before a frame in idle mode.
    ///
    /// BPB in the datasheet. Legal values: 1 to 15.
    #[inline]
    pub const fn idle_back(self) -> u8 {
        self.0[3] >> 4
    }

    /// Sets [`Self::idle_back()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_idle_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=15), "Porches::idle_back must be 1 to 15"
            )
        };
        self.0[3] = (self.0[3] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::idle_back()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_idle_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::idle_back", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The idle_back (lines) is 0 + 4 x code, for codes 1 to 15.
    ///
    /// `None` if [`Self::idle_back()`] holds a code without an amount.
    #[inline]
    pub const fn idle_back_lines(self) -> Option<i32> {
        match self.0[3] >> 4 {
            code @ 1..=15 => Some((code as i32) * 4),
            _ => None,
        }
    }

    /// Sets [`Self::idle_back_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_idle_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            4..=60 if value % 4 == 0 => (value / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::idle_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::idle_back_lines()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_idle_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 4..=60 => u8::wrapping_add(1, ((i32::abs_diff(at, 4) + 2) / 4) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::idle_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Blank time after a frame in idle mode.
    ///
    /// FPB in the datasheet. Legal values: 1 to 15.
    #[inline]
    pub const fn idle_front(self) -> u8 {
        self.0[3] & 0x0F
    }

    /// Sets [`Self::idle_front()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_idle_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=15), "Porches::idle_front must be 1 to 15"
            )
        };
        self.0[3] = (self.0[3] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::idle_front()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_idle_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::idle_front", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xF0) | value;
        Ok(self)
    }

    /// The idle_front (lines) is 0 + 4 x code, for codes 1 to 15.
    ///
    /// `None` if [`Self::idle_front()`] holds a code without an amount.
    #[inline]
    pub const fn idle_front_lines(self) -> Option<i32> {
        match self.0[3] & 0x0F {
            code @ 1..=15 => Some((code as i32) * 4),
            _ => None,
        }
    }

    /// Sets [`Self::idle_front_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_idle_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            4..=60 if value % 4 == 0 => (value / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::idle_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::idle_front_lines()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_idle_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 4..=60 => u8::wrapping_add(1, ((i32::abs_diff(at, 4) + 2) / 4) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::idle_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF0) | code;
        Ok(self)
    }

    /// Blank time before a frame in partial mode.
    ///
    /// BPC in the datasheet. Legal values: 1 to 15.
    #[inline]
    pub const fn partial_back(self) -> u8 {
        self.0[4] >> 4
    }

    /// Sets [`Self::partial_back()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_partial_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=15), "Porches::partial_back must be 1 to 15"
            )
        };
        self.0[4] = (self.0[4] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::partial_back()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_partial_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::partial_back", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The partial_back (lines) is 0 + 4 x code, for codes 1 to 15.
    ///
    /// `None` if [`Self::partial_back()`] holds a code without an amount.
    #[inline]
    pub const fn partial_back_lines(self) -> Option<i32> {
        match self.0[4] >> 4 {
            code @ 1..=15 => Some((code as i32) * 4),
            _ => None,
        }
    }

    /// Sets [`Self::partial_back_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_partial_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            4..=60 if value % 4 == 0 => (value / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::partial_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::partial_back_lines()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_partial_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 4..=60 => u8::wrapping_add(1, ((i32::abs_diff(at, 4) + 2) / 4) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::partial_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Blank time after a frame in partial mode.
    ///
    /// FPC in the datasheet. Legal values: 1 to 15.
    #[inline]
    pub const fn partial_front(self) -> u8 {
        self.0[4] & 0x0F
    }

    /// Sets [`Self::partial_front()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_partial_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=15), "Porches::partial_front must be 1 to 15"
            )
        };
        self.0[4] = (self.0[4] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::partial_front()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_partial_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::partial_front", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xF0) | value;
        Ok(self)
    }

    /// The partial_front (lines) is 0 + 4 x code, for codes 1 to 15.
    ///
    /// `None` if [`Self::partial_front()`] holds a code without an amount.
    #[inline]
    pub const fn partial_front_lines(self) -> Option<i32> {
        match self.0[4] & 0x0F {
            code @ 1..=15 => Some((code as i32) * 4),
            _ => None,
        }
    }

    /// Sets [`Self::partial_front_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_partial_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            4..=60 if value % 4 == 0 => (value / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::partial_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::partial_front_lines()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_partial_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 4..=60 => u8::wrapping_add(1, ((i32::abs_diff(at, 4) + 2) / 4) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::partial_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xF0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Porches, 5, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    Porches, vertical_back as _T0, vertical_front as _T1, separate as _T2, idle_back as
    _T3, idle_front as _T4, partial_back as _T5, partial_front as _T6
);

/// Gives idle and partial mode frame rates of their own.
///
/// Command B3h (FRCTRL1) takes 3 bytes. After any reset: 00 0F 0F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 FRSEN 0 0 DIV[1:0]
///    1 | NLB[2:0] RTNB[4:0]
///    2 | NLC[2:0] RTNC[4:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateIdlePartial([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateIdlePartial {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x0F, 0x0F]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] &= 0x13;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// These rates apply in place of frame_rate_normal.
    ///
    /// FRSEN in the datasheet.
    #[inline]
    pub const fn separate(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::separate()`].
    #[inline]
    #[must_use]
    pub const fn with_separate(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Divides the frame rate.
    ///
    /// DIV in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::divider()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "FrameRateIdlePartial::divider must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::divider()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateIdlePartial::divider",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }

    /// The ratio (times) goes by code: 1 for 0, 2 for 1, 4 for 2, 8 for 3.
    ///
    /// `None` if [`Self::divider()`] holds a code without an amount.
    #[inline]
    pub const fn ratio_times(self) -> Option<i32> {
        Some(self.ratio_in_times())
    }

    /// [`Self::ratio_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio_in_times(self) -> i32 {
        match self.0[0] & 0x03 {
            0 => 1,
            1 => 2,
            2 => 4,
            _ => 8,
        }
    }

    /// Sets [`Self::ratio_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 1,
            4 => 2,
            8 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdlePartial::ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }

    /// Sets [`Self::ratio_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 1,
            3..=5 => 2,
            6..=8 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdlePartial::ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }

    /// The polarity pattern in idle mode.
    ///
    /// NLB in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn idle_pattern(
        self,
    ) -> Result<PolarityPattern, ::ili9341_regs::Reserved<u8>> {
        PolarityPattern::from_code(self.0[1] >> 5)
    }

    /// Sets [`Self::idle_pattern()`].
    #[inline]
    #[must_use]
    pub const fn with_idle_pattern(mut self, value: PolarityPattern) -> Self {
        self.0[1] = (self.0[1] & 0x1F) | ((value as u8) << 5);
        self
    }

    /// The length of a line in idle mode.
    ///
    /// RTNB in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn idle_line_period(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::idle_line_period()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_idle_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31),
                "FrameRateIdlePartial::idle_line_period must be 0 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::idle_line_period()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_idle_line_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateIdlePartial::idle_line_period",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }

    /// The idle_rate (Hz) goes by code: 119 for 0, 111 for 1, 105 for 2, 99 for 3, 94 for 4, 90
    /// for 5, 86 for 6, 82 for 7, 78 for 8, 75 for 9, 72 for 10, 69 for 11, 67 for 12, 64 for 13,
    /// 62 for 14, 60 for 15, 58 for 16, 57 for 17, 55 for 18, 53 for 19, 52 for 20, 50 for 21, 49
    /// for 22, 48 for 23, 46 for 24, 45 for 25, 44 for 26, 43 for 27, 42 for 28, 41 for 29, 40
    /// for 30, 39 for 31.
    ///
    /// `None` if [`Self::idle_line_period()`] holds a code without an amount.
    #[inline]
    pub const fn idle_rate_hz(self) -> Option<i32> {
        Some(self.idle_rate_in_hz())
    }

    /// [`Self::idle_rate_hz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn idle_rate_in_hz(self) -> i32 {
        match self.0[1] & 0x1F {
            0 => 119,
            1 => 111,
            2 => 105,
            3 => 99,
            4 => 94,
            5 => 90,
            6 => 86,
            7 => 82,
            8 => 78,
            9 => 75,
            10 => 72,
            11 => 69,
            12 => 67,
            13 => 64,
            14 => 62,
            15 => 60,
            16 => 58,
            17 => 57,
            18 => 55,
            19 => 53,
            20 => 52,
            21 => 50,
            22 => 49,
            23 => 48,
            24 => 46,
            25 => 45,
            26 => 44,
            27 => 43,
            28 => 42,
            29 => 41,
            30 => 40,
            _ => 39,
        }
    }

    /// Sets [`Self::idle_rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_idle_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            119 => 0,
            111 => 1,
            105 => 2,
            99 => 3,
            94 => 4,
            90 => 5,
            86 => 6,
            82 => 7,
            78 => 8,
            75 => 9,
            72 => 10,
            69 => 11,
            67 => 12,
            64 => 13,
            62 => 14,
            60 => 15,
            58 => 16,
            57 => 17,
            55 => 18,
            53 => 19,
            52 => 20,
            50 => 21,
            49 => 22,
            48 => 23,
            46 => 24,
            45 => 25,
            44 => 26,
            43 => 27,
            42 => 28,
            41 => 29,
            40 => 30,
            39 => 31,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdlePartial::idle_rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::idle_rate_hz()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_idle_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            39 => 31,
            40 => 30,
            41 => 29,
            42 => 28,
            43 => 27,
            44 => 26,
            45 => 25,
            46 => 24,
            47..=48 => 23,
            49 => 22,
            50 => 21,
            51..=52 => 20,
            53 => 19,
            54..=55 => 18,
            56..=57 => 17,
            58 => 16,
            59..=60 => 15,
            61..=62 => 14,
            63..=65 => 13,
            66..=67 => 12,
            68..=70 => 11,
            71..=73 => 10,
            74..=76 => 9,
            77..=79 => 8,
            80..=83 => 7,
            84..=87 => 6,
            88..=91 => 5,
            92..=96 => 4,
            97..=101 => 3,
            102..=107 => 2,
            108..=114 => 1,
            115..=119 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdlePartial::idle_rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }

    /// The polarity pattern in partial mode.
    ///
    /// NLC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn partial_pattern(
        self,
    ) -> Result<PolarityPattern, ::ili9341_regs::Reserved<u8>> {
        PolarityPattern::from_code(self.0[2] >> 5)
    }

    /// Sets [`Self::partial_pattern()`].
    #[inline]
    #[must_use]
    pub const fn with_partial_pattern(mut self, value: PolarityPattern) -> Self {
        self.0[2] = (self.0[2] & 0x1F) | ((value as u8) << 5);
        self
    }

    /// The length of a line in partial mode.
    ///
    /// RTNC in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn partial_line_period(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::partial_line_period()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_partial_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31),
                "FrameRateIdlePartial::partial_line_period must be 0 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::partial_line_period()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_partial_line_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateIdlePartial::partial_line_period",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }

    /// The partial_rate (Hz) goes by code: 119 for 0, 111 for 1, 105 for 2, 99 for 3, 94 for 4,
    /// 90 for 5, 86 for 6, 82 for 7, 78 for 8, 75 for 9, 72 for 10, 69 for 11, 67 for 12, 64 for
    /// 13, 62 for 14, 60 for 15, 58 for 16, 57 for 17, 55 for 18, 53 for 19, 52 for 20, 50 for
    /// 21, 49 for 22, 48 for 23, 46 for 24, 45 for 25, 44 for 26, 43 for 27, 42 for 28, 41 for
    /// 29, 40 for 30, 39 for 31.
    ///
    /// `None` if [`Self::partial_line_period()`] holds a code without an amount.
    #[inline]
    pub const fn partial_rate_hz(self) -> Option<i32> {
        Some(self.partial_rate_in_hz())
    }

    /// [`Self::partial_rate_hz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn partial_rate_in_hz(self) -> i32 {
        match self.0[2] & 0x1F {
            0 => 119,
            1 => 111,
            2 => 105,
            3 => 99,
            4 => 94,
            5 => 90,
            6 => 86,
            7 => 82,
            8 => 78,
            9 => 75,
            10 => 72,
            11 => 69,
            12 => 67,
            13 => 64,
            14 => 62,
            15 => 60,
            16 => 58,
            17 => 57,
            18 => 55,
            19 => 53,
            20 => 52,
            21 => 50,
            22 => 49,
            23 => 48,
            24 => 46,
            25 => 45,
            26 => 44,
            27 => 43,
            28 => 42,
            29 => 41,
            30 => 40,
            _ => 39,
        }
    }

    /// Sets [`Self::partial_rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_partial_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            119 => 0,
            111 => 1,
            105 => 2,
            99 => 3,
            94 => 4,
            90 => 5,
            86 => 6,
            82 => 7,
            78 => 8,
            75 => 9,
            72 => 10,
            69 => 11,
            67 => 12,
            64 => 13,
            62 => 14,
            60 => 15,
            58 => 16,
            57 => 17,
            55 => 18,
            53 => 19,
            52 => 20,
            50 => 21,
            49 => 22,
            48 => 23,
            46 => 24,
            45 => 25,
            44 => 26,
            43 => 27,
            42 => 28,
            41 => 29,
            40 => 30,
            39 => 31,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdlePartial::partial_rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::partial_rate_hz()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_partial_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            39 => 31,
            40 => 30,
            41 => 29,
            42 => 28,
            43 => 27,
            44 => 26,
            45 => 25,
            46 => 24,
            47..=48 => 23,
            49 => 22,
            50 => 21,
            51..=52 => 20,
            53 => 19,
            54..=55 => 18,
            56..=57 => 17,
            58 => 16,
            59..=60 => 15,
            61..=62 => 14,
            63..=65 => 13,
            66..=67 => 12,
            68..=70 => 11,
            71..=73 => 10,
            74..=76 => 9,
            77..=79 => 8,
            80..=83 => 7,
            84..=87 => 6,
            88..=91 => 5,
            92..=96 => 4,
            97..=101 => 3,
            102..=107 => 2,
            108..=114 => 1,
            115..=119 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdlePartial::partial_rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xE0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRateIdlePartial, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateIdlePartial, separate as _T0, divider as _T1, idle_pattern as _T2,
    idle_line_period as _T3, partial_pattern as _T4, partial_line_period as _T5
);

/// Sets what happens outside the partial area.
///
/// Command B5h (PARCTRL) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | NDL 0 0 PTGISC ISC[3:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xB5;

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
        bytes[0] &= 0x9F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The sources drive grey level 0 there and not 63.
    ///
    /// NDL in the datasheet.
    #[inline]
    pub const fn blank_at_v0(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::blank_at_v0()`].
    #[inline]
    #[must_use]
    pub const fn with_blank_at_v0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Those lines are scanned once in each scan interval and not on every frame.
    ///
    /// PTGISC in the datasheet.
    #[inline]
    pub const fn interval_scan(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::interval_scan()`].
    #[inline]
    #[must_use]
    pub const fn with_interval_scan(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Time between scans outside the partial area.
    ///
    /// ISC in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn scan_interval(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::scan_interval()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_scan_interval<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PartialControl::scan_interval must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::scan_interval()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_scan_interval(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PartialControl::scan_interval",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The scan_interval (frames) is 1 + 2 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::scan_interval()`] holds a code without an amount.
    #[inline]
    pub const fn scan_interval_frames(self) -> Option<i32> {
        Some(self.scan_interval_in_frames())
    }

    /// [`Self::scan_interval_frames()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn scan_interval_in_frames(self) -> i32 {
        (((self.0[0] & 0x0F) as i32) * 2) + 1
    }

    /// Sets [`Self::scan_interval_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_scan_interval_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1..=31 if (value - 1) % 2 == 0 => ((value - 1) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PartialControl::scan_interval_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::scan_interval_frames()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_scan_interval_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 1..=31 => i32::abs_diff(at, 1).div_ceil(2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PartialControl::scan_interval_frames",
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
    PartialControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PartialControl, blank_at_v0 as _T0, interval_scan as _T1, scan_interval as _T2
);

/// Sets the voltages that open and close the gates.
///
/// Command B7h (GCTRL) takes 1 byte. After any reset: 35.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 VGHS[2:0] 0 VGLS[2:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GateVoltages([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GateVoltages {
    /// The command byte.
    pub const OPCODE: u8 = 0xB7;

    /// The value after power-on.
    pub const RESET: Self = Self([0x35]);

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

    /// The voltage of an open gate.
    ///
    /// VGHS in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vgh(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// Sets [`Self::vgh()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgh<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "GateVoltages::vgh must be 0 to 7")
        };
        self.0[0] = (self.0[0] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::vgh()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vgh(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("GateVoltages::vgh", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The vgh (mV) goes by code: 12200 for 0, 12540 for 1, 12890 for 2, 13260 for 3, 13650 for
    /// 4, 14060 for 5, 14500 for 6, 14970 for 7.
    ///
    /// `None` if [`Self::vgh()`] holds a code without an amount.
    #[inline]
    pub const fn vgh_mv(self) -> Option<i32> {
        Some(self.vgh_in_mv())
    }

    /// [`Self::vgh_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vgh_in_mv(self) -> i32 {
        match (self.0[0] >> 4) & 0x07 {
            0 => 12200,
            1 => 12540,
            2 => 12890,
            3 => 13260,
            4 => 13650,
            5 => 14060,
            6 => 14500,
            _ => 14970,
        }
    }

    /// Sets [`Self::vgh_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vgh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            12200 => 0,
            12540 => 1,
            12890 => 2,
            13260 => 3,
            13650 => 4,
            14060 => 5,
            14500 => 6,
            14970 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("GateVoltages::vgh_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::vgh_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            12200..=12369 => 0,
            12370..=12714 => 1,
            12715..=13074 => 2,
            13075..=13454 => 3,
            13455..=13854 => 4,
            13855..=14279 => 5,
            14280..=14734 => 6,
            14735..=14970 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("GateVoltages::vgh_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// The voltage of a closed gate.
    ///
    /// VGLS in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vgl(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::vgl()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "GateVoltages::vgl must be 0 to 7")
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vgl()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vgl(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("GateVoltages::vgl", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The vgl (mV) goes by code: -7160 for 0, -7670 for 1, -8230 for 2, -8870 for 3, -9600 for
    /// 4, -10430 for 5, -11380 for 6, -12500 for 7.
    ///
    /// `None` if [`Self::vgl()`] holds a code without an amount.
    #[inline]
    pub const fn vgl_mv(self) -> Option<i32> {
        Some(self.vgl_in_mv())
    }

    /// [`Self::vgl_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vgl_in_mv(self) -> i32 {
        match self.0[0] & 0x07 {
            0 => -7160,
            1 => -7670,
            2 => -8230,
            3 => -8870,
            4 => -9600,
            5 => -10430,
            6 => -11380,
            _ => -12500,
        }
    }

    /// Sets [`Self::vgl_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vgl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -7160 => 0,
            -7670 => 1,
            -8230 => 2,
            -8870 => 3,
            -9600 => 4,
            -10430 => 5,
            -11380 => 6,
            -12500 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("GateVoltages::vgl_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::vgl_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -12500..=-11941 => 7,
            -11940..=-10906 => 6,
            -10905..=-10016 => 5,
            -10015..=-9236 => 4,
            -9235..=-8551 => 3,
            -8550..=-7951 => 2,
            -7950..=-7416 => 1,
            -7415..=-7160 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("GateVoltages::vgl_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    GateVoltages, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(GateVoltages, vgh as _T0, vgl as _T1);

/// Sets when a gate opens and closes within its line.
///
/// Command B8h (GTADJ) takes 4 bytes. After any reset: 2A 2B 22 75.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 1 0 1 0 1 0
///    1 | 0 0 1 0 1 0 1 1
///    2 | 0 0 GTA[5:0]
///    3 | GOFR[3:0] GOF[3:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GateTiming([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GateTiming {
    /// The command byte.
    pub const OPCODE: u8 = 0xB8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x2A, 0x2B, 0x22, 0x75]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] = 0x2A;
        bytes[1] = 0x2B;
        bytes[2] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Time from the start of the line. On the RGB interface it is 6 pixels and 4 more for each
    /// step.
    ///
    /// GTA in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn open_after(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::open_after()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_open_after<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "GateTiming::open_after must be 0 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::open_after()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_open_after(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("GateTiming::open_after", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// The open_after (ns) is 300 + 400 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::open_after()`] holds a code without an amount.
    #[inline]
    pub const fn open_after_ns(self) -> Option<i32> {
        Some(self.open_after_in_ns())
    }

    /// [`Self::open_after_ns()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn open_after_in_ns(self) -> i32 {
        (((self.0[2] & 0x3F) as i32) * 400) + 300
    }

    /// Sets [`Self::open_after_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_open_after_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            300..=25500 if (value - 300) % 400 == 0 => ((value - 300) / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateTiming::open_after_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::open_after_ns()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_open_after_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 300..=25500 => ((i32::abs_diff(at, 300) + 200) / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateTiming::open_after_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
        Ok(self)
    }

    /// When the gate closes on the RGB interface unless HSYNC comes first.
    ///
    /// GOFR in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn rgb_close_at(self) -> u8 {
        self.0[3] >> 4
    }

    /// Sets [`Self::rgb_close_at()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_rgb_close_at<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "GateTiming::rgb_close_at must be 0 to 15"
            )
        };
        self.0[3] = (self.0[3] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::rgb_close_at()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_rgb_close_at(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("GateTiming::rgb_close_at", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The rgb_close_at (pixels) is 512 - 16 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::rgb_close_at()`] holds a code without an amount.
    #[inline]
    pub const fn rgb_close_at_pixels(self) -> Option<i32> {
        Some(self.rgb_close_at_in_pixels())
    }

    /// [`Self::rgb_close_at_pixels()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn rgb_close_at_in_pixels(self) -> i32 {
        512 - (((self.0[3] >> 4) as i32) * 16)
    }

    /// Sets [`Self::rgb_close_at_pixels()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rgb_close_at_pixels(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            272..=512 if (512 - value) % 16 == 0 => ((512 - value) / 16) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateTiming::rgb_close_at_pixels",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::rgb_close_at_pixels()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_rgb_close_at_pixels(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 272..=512 => {
                u8::wrapping_sub(15, ((i32::abs_diff(at, 272) + 8) / 16) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateTiming::rgb_close_at_pixels",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Time before the end of the line.
    ///
    /// GOF in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn close_before(self) -> u8 {
        self.0[3] & 0x0F
    }

    /// Sets [`Self::close_before()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_close_before<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "GateTiming::close_before must be 0 to 15"
            )
        };
        self.0[3] = (self.0[3] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::close_before()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_close_before(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("GateTiming::close_before", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xF0) | value;
        Ok(self)
    }

    /// The close_before (ns) is 0 + 400 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::close_before()`] holds a code without an amount.
    #[inline]
    pub const fn close_before_ns(self) -> Option<i32> {
        Some(self.close_before_in_ns())
    }

    /// [`Self::close_before_ns()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn close_before_in_ns(self) -> i32 {
        ((self.0[3] & 0x0F) as i32) * 400
    }

    /// Sets [`Self::close_before_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_close_before_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=6000 if value % 400 == 0 => (value / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateTiming::close_before_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::close_before_ns()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_close_before_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=6000 => ((i32::abs_diff(at, 0) + 200) / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateTiming::close_before_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    GateTiming, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    GateTiming, open_after as _T0, rgb_close_at as _T1, close_before as _T2
);

/// Switches the look-up tables for red and blue.
///
/// Command BAh (DGMEN) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 DGMEN 0 0
/// ```
///
/// Source: ST7789V datasheet 9.2.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DigitalGamma([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DigitalGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xBA;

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
        bytes[0] &= 0x04;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The tables are used.
    ///
    /// DGMEN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    DigitalGamma, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DigitalGamma, enabled as _T0);

/// Sets the voltage that makes up for the charge that a closing gate draws from its pixel.
///
/// Command BBh (VCOMS) takes 1 byte. After any reset: 20.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 VCOMS[5:0]
/// ```
///
/// Note: VCOMS, its offset and VDV must add up to between 100 and 1675 mV.
///
/// Source: ST7789V datasheet 9.2.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Vcom([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Vcom {
    /// The command byte.
    pub const OPCODE: u8 = 0xBB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x20]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The voltage VCOMS.
    ///
    /// VCOMS in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn vcoms(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::vcoms()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcoms<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=63), "Vcom::vcoms must be 0 to 63")
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vcoms()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_vcoms(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(::ili9341_regs::OutOfRange::new("Vcom::vcoms", value as i64));
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The vcoms (mV) is 100 + 25 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::vcoms()`] holds a code without an amount.
    #[inline]
    pub const fn vcoms_mv(self) -> Option<i32> {
        Some(self.vcoms_in_mv())
    }

    /// [`Self::vcoms_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcoms_in_mv(self) -> i32 {
        (((self.0[0] & 0x3F) as i32) * 25) + 100
    }

    /// Sets [`Self::vcoms_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcoms_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            100..=1675 if (value - 100) % 25 == 0 => ((value - 100) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("Vcom::vcoms_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::vcoms_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vcoms_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 100..=1675 => ((i32::abs_diff(at, 100) + 12) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("Vcom::vcoms_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Vcom, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Vcom, vcoms as _T0);

/// Fits the chip to the glass by inverting the sense of other settings.
///
/// Command C0h (LCMCTRL) takes 1 byte. After any reset: 2C.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 XMY XBGR XINV XMX XMH XMV XGS
/// ```
///
/// Note: TFT_eSPI and LovyanGFX send 0Ch, so their BGR is the RGB of a driver that leaves
/// this command alone.
///
/// **Unverified:** The figures of address and colour order are taken to show the chip with
/// these bits as after reset.
///
/// Source: ST7789V datasheet 9.2.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModuleControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ModuleControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xC0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x2C]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x7F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Inverts mirror_y of the address mode.
    ///
    /// XMY in the datasheet.
    #[inline]
    pub const fn flip_mirror_y(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::flip_mirror_y()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_mirror_y(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Inverts bgr of the address mode.
    ///
    /// XBGR in the datasheet.
    #[inline]
    pub const fn flip_bgr(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::flip_bgr()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_bgr(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Swaps the effects of inversion_on and inversion_off.
    ///
    /// XINV in the datasheet.
    #[inline]
    pub const fn flip_inversion(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::flip_inversion()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_inversion(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Inverts mirror_x of the address mode.
    ///
    /// XMX in the datasheet.
    #[inline]
    pub const fn flip_mirror_x(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::flip_mirror_x()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_mirror_x(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Reverses the sources while the RGB interface bypasses frame memory.
    ///
    /// XMH in the datasheet.
    #[inline]
    pub const fn flip_bypassed_sources(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::flip_bypassed_sources()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_bypassed_sources(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Inverts exchange of the address mode.
    ///
    /// XMV in the datasheet.
    #[inline]
    pub const fn flip_exchange(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::flip_exchange()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_exchange(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Inverts gate_reversed of gate_control.
    ///
    /// XGS in the datasheet.
    #[inline]
    pub const fn flip_gate_order(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::flip_gate_order()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_gate_order(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    ModuleControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ModuleControl, flip_mirror_y as _T0, flip_bgr as _T1, flip_inversion as _T2,
    flip_mirror_x as _T3, flip_bypassed_sources as _T4, flip_exchange as _T5,
    flip_gate_order as _T6
);

/// Sets the three ID bytes until the next reset.
///
/// Command C1h (IDSET) takes 3 bytes. After any reset: 85 85 52.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | ID2[7:0]
///    2 | ID3[7:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModuleId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ModuleId {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x85, 0x85, 0x52]);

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

    /// Sets [`Self::manufacturer()`].
    #[inline]
    #[must_use]
    pub const fn with_manufacturer(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The module's revision.
    ///
    /// ID2 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::version()`].
    #[inline]
    #[must_use]
    pub const fn with_version(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }

    /// Which module it is.
    ///
    /// ID3 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn module(self) -> u8 {
        self.0[2]
    }

    /// Sets [`Self::module()`].
    #[inline]
    #[must_use]
    pub const fn with_module(mut self, value: u8) -> Self {
        self.0[2] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ModuleId, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ModuleId, manufacturer as _T0, version as _T1, module as _T2
);

/// Chooses where VRH and VDV come from.
///
/// Command C2h (VDVVRHEN) takes 2 bytes. After any reset: 01 FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 CMDEN
///    1 | 1 1 1 1 1 1 1 1
/// ```
///
/// Source: ST7789V datasheet 9.2.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VoltageSource([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VoltageSource {
    /// The command byte.
    pub const OPCODE: u8 = 0xC2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x01, 0xFF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x01;
        bytes[1] = 0xFF;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// They come from their commands and not from non-volatile memory.
    ///
    /// CMDEN in the datasheet.
    #[inline]
    pub const fn from_commands(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::from_commands()`].
    #[inline]
    #[must_use]
    pub const fn with_from_commands(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    VoltageSource, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VoltageSource, from_commands as _T0);

/// Sets the span of the grey-level voltages.
///
/// Command C3h (VRHS) takes 1 byte. After any reset: 0B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 VRHS[5:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Vrh([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Vrh {
    /// The command byte.
    pub const OPCODE: u8 = 0xC3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0B]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// How far GVDD lies above VCOMS and its offset, and GVCL below them, before VDV is added.
    ///
    /// VRHS in the datasheet. Legal values: 0 to 39.
    #[inline]
    pub const fn vrh(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::vrh()`] to a constant, which must be 0 to 39 to build.
    #[inline]
    #[must_use]
    pub const fn with_vrh<const VALUE: u8>(mut self) -> Self {
        const { ::core::assert!(matches!(VALUE, 0..=39), "Vrh::vrh must be 0 to 39") };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vrh()`], or fails unless given 0 to 39.
    #[inline]
    pub const fn try_with_vrh(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=39) {
            return Err(::ili9341_regs::OutOfRange::new("Vrh::vrh", value as i64));
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The vrh (mV) is 3550 + 50 x code, for codes 0 to 39.
    ///
    /// `None` if [`Self::vrh()`] holds a code without an amount.
    #[inline]
    pub const fn vrh_mv(self) -> Option<i32> {
        match self.0[0] & 0x3F {
            code @ 0..=39 => Some(((code as i32) * 50) + 3550),
            _ => None,
        }
    }

    /// Sets [`Self::vrh_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vrh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3550..=5500 if (value - 3550) % 50 == 0 => ((value - 3550) / 50) as u8,
            _ => return Err(::ili9341_regs::OutOfRange::new("Vrh::vrh_mv", value as i64)),
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::vrh_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vrh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 3550..=5500 => ((i32::abs_diff(at, 3550) + 25) / 50) as u8,
            _ => return Err(::ili9341_regs::OutOfRange::new("Vrh::vrh_mv", value as i64)),
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Vrh, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Vrh, vrh as _T0);

/// Moves the positive and the negative grey-level voltages apart or together.
///
/// Command C4h (VDVS) takes 1 byte. After any reset: 20.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 VDVS[5:0]
/// ```
///
/// Note: VCOMS, its offset and VDV must add up to between 100 and 1675 mV.
///
/// Source: ST7789V datasheet 9.2.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Vdv([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Vdv {
    /// The command byte.
    pub const OPCODE: u8 = 0xC4;

    /// The value after power-on.
    pub const RESET: Self = Self([0x20]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Added to GVDD and taken from GVCL.
    ///
    /// VDVS in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn vdv(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::vdv()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_vdv<const VALUE: u8>(mut self) -> Self {
        const { ::core::assert!(matches!(VALUE, 0..=63), "Vdv::vdv must be 0 to 63") };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vdv()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_vdv(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(::ili9341_regs::OutOfRange::new("Vdv::vdv", value as i64));
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The vdv (mV) is -800 + 25 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::vdv()`] holds a code without an amount.
    #[inline]
    pub const fn vdv_mv(self) -> Option<i32> {
        Some(self.vdv_in_mv())
    }

    /// [`Self::vdv_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vdv_in_mv(self) -> i32 {
        (((self.0[0] & 0x3F) as i32) * 25) - 800
    }

    /// Sets [`Self::vdv_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vdv_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -800..=775 if (value + 800) % 25 == 0 => ((value + 800) / 25) as u8,
            _ => return Err(::ili9341_regs::OutOfRange::new("Vdv::vdv_mv", value as i64)),
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::vdv_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vdv_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -800..=775 => ((i32::abs_diff(at, -800) + 12) / 25) as u8,
            _ => return Err(::ili9341_regs::OutOfRange::new("Vdv::vdv_mv", value as i64)),
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Vdv, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Vdv, vdv as _T0);

/// Shifts VCOMS, which trims flicker.
///
/// Command C5h (VCMOFSET) takes 1 byte. After any reset: 20.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 VCMOFS[5:0]
/// ```
///
/// Note: VCOMS, its offset and VDV must add up to between 100 and 1675 mV.
///
/// Source: ST7789V datasheet 9.2.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomOffset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomOffset {
    /// The command byte.
    pub const OPCODE: u8 = 0xC5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x20]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Added to VCOMS.
    ///
    /// VCMOFS in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn offset(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::offset()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_offset<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "VcomOffset::offset must be 0 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::offset()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_offset(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomOffset::offset", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The offset (mV) is -800 + 25 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::offset()`] holds a code without an amount.
    #[inline]
    pub const fn offset_mv(self) -> Option<i32> {
        Some(self.offset_in_mv())
    }

    /// [`Self::offset_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn offset_in_mv(self) -> i32 {
        (((self.0[0] & 0x3F) as i32) * 25) - 800
    }

    /// Sets [`Self::offset_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_offset_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -800..=775 if (value + 800) % 25 == 0 => ((value + 800) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomOffset::offset_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::offset_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_offset_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -800..=775 => ((i32::abs_diff(at, -800) + 12) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomOffset::offset_mv",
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
    VcomOffset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VcomOffset, offset as _T0);

/// Sets the frame rate and the polarity pattern in normal mode.
///
/// Command C6h (FRCTRL2) takes 1 byte. After any reset: 0F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | NLA[2:0] RTNA[4:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateNormal([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateNormal {
    /// The command byte.
    pub const OPCODE: u8 = 0xC6;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0F]);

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

    /// The polarity pattern. It does not invert colours.
    ///
    /// NLA in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn pattern(self) -> Result<PolarityPattern, ::ili9341_regs::Reserved<u8>> {
        PolarityPattern::from_code(self.0[0] >> 5)
    }

    /// Sets [`Self::pattern()`].
    #[inline]
    #[must_use]
    pub const fn with_pattern(mut self, value: PolarityPattern) -> Self {
        self.0[0] = (self.0[0] & 0x1F) | ((value as u8) << 5);
        self
    }

    /// A line takes 250 clocks of 10 MHz and 16 more for each step. The rate is that with the
    /// porches as after reset.
    ///
    /// RTNA in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn line_period(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::line_period()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "FrameRateNormal::line_period must be 0 to 31"
            )
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::line_period()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_line_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateNormal::line_period",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }

    /// The rate (Hz) goes by code: 119 for 0, 111 for 1, 105 for 2, 99 for 3, 94 for 4, 90 for 5,
    /// 86 for 6, 82 for 7, 78 for 8, 75 for 9, 72 for 10, 69 for 11, 67 for 12, 64 for 13, 62 for
    /// 14, 60 for 15, 58 for 16, 57 for 17, 55 for 18, 53 for 19, 52 for 20, 50 for 21, 49 for
    /// 22, 48 for 23, 46 for 24, 45 for 25, 44 for 26, 43 for 27, 42 for 28, 41 for 29, 40 for
    /// 30, 39 for 31.
    ///
    /// `None` if [`Self::line_period()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        Some(self.rate_in_hz())
    }

    /// [`Self::rate_hz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn rate_in_hz(self) -> i32 {
        match self.0[0] & 0x1F {
            0 => 119,
            1 => 111,
            2 => 105,
            3 => 99,
            4 => 94,
            5 => 90,
            6 => 86,
            7 => 82,
            8 => 78,
            9 => 75,
            10 => 72,
            11 => 69,
            12 => 67,
            13 => 64,
            14 => 62,
            15 => 60,
            16 => 58,
            17 => 57,
            18 => 55,
            19 => 53,
            20 => 52,
            21 => 50,
            22 => 49,
            23 => 48,
            24 => 46,
            25 => 45,
            26 => 44,
            27 => 43,
            28 => 42,
            29 => 41,
            30 => 40,
            _ => 39,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            119 => 0,
            111 => 1,
            105 => 2,
            99 => 3,
            94 => 4,
            90 => 5,
            86 => 6,
            82 => 7,
            78 => 8,
            75 => 9,
            72 => 10,
            69 => 11,
            67 => 12,
            64 => 13,
            62 => 14,
            60 => 15,
            58 => 16,
            57 => 17,
            55 => 18,
            53 => 19,
            52 => 20,
            50 => 21,
            49 => 22,
            48 => 23,
            46 => 24,
            45 => 25,
            44 => 26,
            43 => 27,
            42 => 28,
            41 => 29,
            40 => 30,
            39 => 31,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::rate_hz()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            39 => 31,
            40 => 30,
            41 => 29,
            42 => 28,
            43 => 27,
            44 => 26,
            45 => 25,
            46 => 24,
            47..=48 => 23,
            49 => 22,
            50 => 21,
            51..=52 => 20,
            53 => 19,
            54..=55 => 18,
            56..=57 => 17,
            58 => 16,
            59..=60 => 15,
            61..=62 => 14,
            63..=65 => 13,
            66..=67 => 12,
            68..=70 => 11,
            71..=73 => 10,
            74..=76 => 9,
            77..=79 => 8,
            80..=83 => 7,
            84..=87 => 6,
            88..=91 => 5,
            92..=96 => 4,
            97..=101 => 3,
            102..=107 => 2,
            108..=114 => 1,
            115..=119 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRateNormal, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateNormal, pattern as _T0, line_period as _T1
);

/// Sets the levels of the two backlight pins.
///
/// Command C7h (CABCCTRL) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 LEDONREV DPOFPWM PWMFIX PWMPOL
/// ```
///
/// Source: ST7789V datasheet 9.2.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightPins([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightPins {
    /// The command byte.
    pub const OPCODE: u8 = 0xC7;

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
        bytes[0] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The LED_ON pin is inverted.
    ///
    /// LEDONREV in the datasheet.
    #[inline]
    pub const fn led_on_inverted(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::led_on_inverted()`].
    #[inline]
    #[must_use]
    pub const fn with_led_on_inverted(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The PWM pin starts high.
    ///
    /// DPOFPWM in the datasheet.
    #[inline]
    pub const fn pwm_starts_high(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::pwm_starts_high()`].
    #[inline]
    #[must_use]
    pub const fn with_pwm_starts_high(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// The PWM pin stays active whatever adaptive brightness asks for.
    ///
    /// PWMFIX in the datasheet.
    #[inline]
    pub const fn pwm_always_on(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::pwm_always_on()`].
    #[inline]
    #[must_use]
    pub const fn with_pwm_always_on(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The PWM pin is active low.
    ///
    /// PWMPOL in the datasheet.
    #[inline]
    pub const fn pwm_inverted(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::pwm_inverted()`].
    #[inline]
    #[must_use]
    pub const fn with_pwm_inverted(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    BacklightPins, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BacklightPins, led_on_inverted as _T0, pwm_starts_high as _T1, pwm_always_on as _T2,
    pwm_inverted as _T3
);

/// Is reserved for the maker's tests.
///
/// Command C8h (REGSEL1) takes 1 byte. After any reset: 08.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 1 0 0 0
/// ```
///
/// Source: ST7789V datasheet 9.2.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FactoryTest1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FactoryTest1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x08]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = 0x08;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }
}

::ili9341_regs::__private::implement!(
    FactoryTest1, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(FactoryTest1);

/// Is reserved for the maker's tests.
///
/// Command CAh (REGSEL2) takes 1 byte. After any reset: 0F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 1 1 1 1
/// ```
///
/// Source: ST7789V datasheet 9.2.19
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FactoryTest2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FactoryTest2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0F]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }
}

::ili9341_regs::__private::implement!(
    FactoryTest2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(FactoryTest2);

/// Sets the frequency of the backlight's PWM pin.
///
/// Command CCh (PWMFRSEL) takes 1 byte. After any reset: 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 CS[2:0] CLK[2:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightFrequency([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightFrequency {
    /// The command byte.
    pub const OPCODE: u8 = 0xCC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x02]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The frequency before it is divided.
    ///
    /// CS in the datasheet. Legal values: 0 to 5.
    #[inline]
    pub const fn base(self) -> u8 {
        (self.0[0] >> 3) & 0x07
    }

    /// Sets [`Self::base()`] to a constant, which must be 0 to 5 to build.
    #[inline]
    #[must_use]
    pub const fn with_base<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=5), "BacklightFrequency::base must be 0 to 5"
            )
        };
        self.0[0] = (self.0[0] & 0xC7) | (VALUE << 3);
        self
    }

    /// Sets [`Self::base()`], or fails unless given 0 to 5.
    #[inline]
    pub const fn try_with_base(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=5) {
            return Err(
                ::ili9341_regs::OutOfRange::new("BacklightFrequency::base", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC7) | (value << 3);
        Ok(self)
    }

    /// The base (Hz) goes by code: 39200 for 0, 78700 for 1, 158700 for 2, 322600 for 3, 666700
    /// for 4, 1428600 for 5.
    ///
    /// `None` if [`Self::base()`] holds a code without an amount.
    #[inline]
    pub const fn base_hz(self) -> Option<i32> {
        match (self.0[0] >> 3) & 0x07 {
            0 => Some(39200),
            1 => Some(78700),
            2 => Some(158700),
            3 => Some(322600),
            4 => Some(666700),
            5 => Some(1428600),
            _ => None,
        }
    }

    /// Sets [`Self::base_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_base_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            39200 => 0,
            78700 => 1,
            158700 => 2,
            322600 => 3,
            666700 => 4,
            1428600 => 5,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "BacklightFrequency::base_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC7) | (code << 3);
        Ok(self)
    }

    /// Sets [`Self::base_hz()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_base_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            39200..=58949 => 0,
            58950..=118699 => 1,
            118700..=240649 => 2,
            240650..=494649 => 3,
            494650..=1047649 => 4,
            1047650..=1428600 => 5,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "BacklightFrequency::base_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC7) | (code << 3);
        Ok(self)
    }

    /// Divides the base frequency.
    ///
    /// CLK in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn divider(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::divider()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "BacklightFrequency::divider must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::divider()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "BacklightFrequency::divider",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The ratio (times) goes by code: 1 for 0, 2 for 1, 4 for 2, 8 for 3, 16 for 4, 32 for 5, 64
    /// for 6, 128 for 7.
    ///
    /// `None` if [`Self::divider()`] holds a code without an amount.
    #[inline]
    pub const fn ratio_times(self) -> Option<i32> {
        Some(self.ratio_in_times())
    }

    /// [`Self::ratio_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio_in_times(self) -> i32 {
        match self.0[0] & 0x07 {
            0 => 1,
            1 => 2,
            2 => 4,
            3 => 8,
            4 => 16,
            5 => 32,
            6 => 64,
            _ => 128,
        }
    }

    /// Sets [`Self::ratio_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 1,
            4 => 2,
            8 => 3,
            16 => 4,
            32 => 5,
            64 => 6,
            128 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "BacklightFrequency::ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::ratio_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 1,
            3..=5 => 2,
            6..=11 => 3,
            12..=23 => 4,
            24..=47 => 5,
            48..=95 => 6,
            96..=128 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "BacklightFrequency::ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    BacklightFrequency, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(BacklightFrequency, base as _T0, divider as _T1);

/// Sets the supplies of the source drivers.
///
/// Command D0h (PWCTRL1) takes 2 bytes. After any reset: A4 81.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 1 0 0 1 0 0
///    1 | AVDD[1:0] AVCL[1:0] 0 0 VDS[1:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD0;

    /// The value after power-on.
    pub const RESET: Self = Self([0xA4, 0x81]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = 0xA4;
        bytes[1] &= 0xF3;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The positive supply.
    ///
    /// AVDD in the datasheet. Legal values: 0 to 2.
    #[inline]
    pub const fn avdd(self) -> u8 {
        self.0[1] >> 6
    }

    /// Sets [`Self::avdd()`] to a constant, which must be 0 to 2 to build.
    #[inline]
    #[must_use]
    pub const fn with_avdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=2), "PowerControl1::avdd must be 0 to 2"
            )
        };
        self.0[1] = (self.0[1] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::avdd()`], or fails unless given 0 to 2.
    #[inline]
    pub const fn try_with_avdd(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=2) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::avdd", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The avdd (mV) is 6400 + 200 x code, for codes 0 to 2.
    ///
    /// `None` if [`Self::avdd()`] holds a code without an amount.
    #[inline]
    pub const fn avdd_mv(self) -> Option<i32> {
        match self.0[1] >> 6 {
            code @ 0..=2 => Some(((code as i32) * 200) + 6400),
            _ => None,
        }
    }

    /// Sets [`Self::avdd_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_avdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            6400..=6800 if (value - 6400) % 200 == 0 => ((value - 6400) / 200) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::avdd_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_avdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 6400..=6800 => ((i32::abs_diff(at, 6400) + 100) / 200) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// The negative supply.
    ///
    /// AVCL in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn avcl(self) -> u8 {
        (self.0[1] >> 4) & 0x03
    }

    /// Sets [`Self::avcl()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_avcl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl1::avcl must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::avcl()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_avcl(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::avcl", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The avcl (mV) is -4400 - 200 x code, for codes 0 to 3.
    ///
    /// `None` if [`Self::avcl()`] holds a code without an amount.
    #[inline]
    pub const fn avcl_mv(self) -> Option<i32> {
        Some(self.avcl_in_mv())
    }

    /// [`Self::avcl_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn avcl_in_mv(self) -> i32 {
        -4400 - ((((self.0[1] >> 4) & 0x03) as i32) * 200)
    }

    /// Sets [`Self::avcl_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_avcl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -5000..=-4400 if (-4400 - value) % 200 == 0 => ((-4400 - value) / 200) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avcl_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::avcl_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_avcl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -5000..=-4400 => {
                u8::wrapping_sub(3, ((i32::abs_diff(at, -5000) + 100) / 200) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avcl_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// The supply of the source amplifiers.
    ///
    /// VDS in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn vdds(self) -> u8 {
        self.0[1] & 0x03
    }

    /// Sets [`Self::vdds()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_vdds<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl1::vdds must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::vdds()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_vdds(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::vdds", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xFC) | value;
        Ok(self)
    }

    /// The vdds (mV) goes by code: 2190 for 0, 2300 for 1, 2400 for 2, 2510 for 3.
    ///
    /// `None` if [`Self::vdds()`] holds a code without an amount.
    #[inline]
    pub const fn vdds_mv(self) -> Option<i32> {
        Some(self.vdds_in_mv())
    }

    /// [`Self::vdds_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vdds_in_mv(self) -> i32 {
        match self.0[1] & 0x03 {
            0 => 2190,
            1 => 2300,
            2 => 2400,
            _ => 2510,
        }
    }

    /// Sets [`Self::vdds_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vdds_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2190 => 0,
            2300 => 1,
            2400 => 2,
            2510 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vdds_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xFC) | code;
        Ok(self)
    }

    /// Sets [`Self::vdds_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vdds_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2190..=2244 => 0,
            2245..=2349 => 1,
            2350..=2454 => 2,
            2455..=2510 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vdds_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xFC) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl1, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl1, avdd as _T0, avcl as _T1, vdds as _T2
);

/// Puts the grey-level references VAP and VAN on their pins.
///
/// Command D2h (VAPVANEN) takes 1 byte. After any reset: 00. That value breaks the layout's
/// own rules: The row is the value that turns the output on, and it is off after reset.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 0 1 1 0 0
/// ```
///
/// Source: ST7789V datasheet 9.2.22
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReferenceOutput([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReferenceOutput {
    /// The command byte.
    pub const OPCODE: u8 = 0xD2;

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
        bytes[0] &= 0x4C;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }
}

::ili9341_regs::__private::implement!(
    ReferenceOutput, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ReferenceOutput);

/// Is sent with A1h by the init of some modules.
///
/// Command D6h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// **Unverified:** Its meaning is not known.
///
/// Source: Bodmer/TFT_eSPI TFT_Drivers/ST7789_Init.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedD6;

#[allow(dead_code)]
impl UndocumentedD6 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD6;
}

::ili9341_regs::__private::implement!(
    UndocumentedD6, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedD6);

/// Reads the module's first ID byte from non-volatile memory.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: 85.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Source: ST7789V datasheet 9.1.46
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x85]);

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
/// Command DBh (RDID2) answers with 1 byte. After any reset: 85.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2[7:0]
/// ```
///
/// Source: ST7789V datasheet 9.1.47
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x85]);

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
/// Command DCh (RDID3) answers with 1 byte. After any reset: 52.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID3[7:0]
/// ```
///
/// Source: ST7789V datasheet 9.1.48
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x52]);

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

/// Lets the commands of section 9.2 work on a module that ties the EXTC pin low.
///
/// Command DFh (CMD2EN) takes 4 bytes. After any reset: 5A 69 02 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 1 1 0 1 0
///    1 | 0 1 1 0 1 0 0 1
///    2 | 0 0 0 0 0 0 1 0
///    3 | 0 0 0 0 0 0 0 EN
/// ```
///
/// Source: ST7789V datasheet 9.2.23
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ExtendedCommands([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ExtendedCommands {
    /// The command byte.
    pub const OPCODE: u8 = 0xDF;

    /// The value after power-on.
    pub const RESET: Self = Self([0x5A, 0x69, 0x02, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] = 0x5A;
        bytes[1] = 0x69;
        bytes[2] = 0x02;
        bytes[3] &= 0x01;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// They work whatever the pin's level.
    ///
    /// EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[3] & 0x01) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[3] = (self.0[3] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    ExtendedCommands, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ExtendedCommands, enabled as _T0);

/// Shapes the grey scale for positive drive.
///
/// Command E0h (PVGAMCTRL) takes 14 bytes. After any reset: D0 00 02 07 0B 1A 31 54 40 29 12
/// 12 12 17.
///
/// ```text
/// byte | bits 7 to 0
///    0 | V63P[3:0] V0P[3:0]
///    1 | 0 0 V1P[5:0]
///    2 | 0 0 V2P[5:0]
///    3 | 0 0 0 V4P[4:0]
///    4 | 0 0 0 V6P[4:0]
///    5 | 0 0 J0P[1:0] V13P[3:0]
///    6 | 0 V20P[6:0]
///    7 | 0 V36P[2:0] 0 V27P[2:0]
///    8 | 0 V43P[6:0]
///    9 | 0 0 J1P[1:0] V50P[3:0]
///   10 | 0 0 0 V57P[4:0]
///   11 | 0 0 0 V59P[4:0]
///   12 | 0 0 V61P[5:0]
///   13 | 0 0 V62P[5:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.24, 8.19
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma([u8; 14]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PositiveGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE0;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0xD0, 0x00, 0x02, 0x07, 0x0B, 0x1A, 0x31, 0x54, 0x40, 0x29, 0x12, 0x12, 0x12,
        0x17,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 14]) -> Self {
        bytes[1] &= 0x3F;
        bytes[2] &= 0x3F;
        bytes[3] &= 0x1F;
        bytes[4] &= 0x1F;
        bytes[5] &= 0x3F;
        bytes[6] &= 0x7F;
        bytes[7] &= 0x77;
        bytes[8] &= 0x7F;
        bytes[9] &= 0x3F;
        bytes[10] &= 0x1F;
        bytes[11] &= 0x1F;
        bytes[12] &= 0x3F;
        bytes[13] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 14] {
        self.0
    }

    /// Trims the voltage of grey level 63.
    ///
    /// V63P in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v63 must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v63", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 0.
    ///
    /// V0P in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::v0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v0 must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v0", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 1.
    ///
    /// V1P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::v1()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v1 must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v1", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 2.
    ///
    /// V2P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::v2()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v2 must be 0 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v2", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 4.
    ///
    /// V4P in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[3] & 0x1F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma::v4 must be 0 to 31"
            )
        };
        self.0[3] = (self.0[3] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v4", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// V6P in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v6(self) -> u8 {
        self.0[4] & 0x1F
    }

    /// Sets [`Self::v6()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v6<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma::v6 must be 0 to 31"
            )
        };
        self.0[4] = (self.0[4] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v6", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xE0) | value;
        Ok(self)
    }

    /// Chooses where the untrimmed levels from 3 to 12 lie.
    ///
    /// J0P in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j0(self) -> u8 {
        (self.0[5] >> 4) & 0x03
    }

    /// Sets [`Self::j0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "PositiveGamma::j0 must be 0 to 3")
        };
        self.0[5] = (self.0[5] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::j0()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_j0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::j0", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 13.
    ///
    /// V13P in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[5] & 0x0F
    }

    /// Sets [`Self::v13()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v13<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v13 must be 0 to 15"
            )
        };
        self.0[5] = (self.0[5] & 0xF0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v13", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 20.
    ///
    /// V20P in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[6] & 0x7F
    }

    /// Sets [`Self::v20()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v20<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PositiveGamma::v20 must be 0 to 127"
            )
        };
        self.0[6] = (self.0[6] & 0x80) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v20", value as i64),
            );
        }
        self.0[6] = (self.0[6] & 0x80) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 36.
    ///
    /// V36P in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v36(self) -> u8 {
        (self.0[7] >> 4) & 0x07
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "PositiveGamma::v36 must be 0 to 7")
        };
        self.0[7] = (self.0[7] & 0x8F) | (VALUE << 4);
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v36", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 27.
    ///
    /// V27P in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[7] & 0x07
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "PositiveGamma::v27 must be 0 to 7")
        };
        self.0[7] = (self.0[7] & 0xF8) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v27", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0xF8) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 43.
    ///
    /// V43P in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[8] & 0x7F
    }

    /// Sets [`Self::v43()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v43<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PositiveGamma::v43 must be 0 to 127"
            )
        };
        self.0[8] = (self.0[8] & 0x80) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v43", value as i64),
            );
        }
        self.0[8] = (self.0[8] & 0x80) | value;
        Ok(self)
    }

    /// Chooses where the untrimmed levels from 51 to 60 lie.
    ///
    /// J1P in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j1(self) -> u8 {
        (self.0[9] >> 4) & 0x03
    }

    /// Sets [`Self::j1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "PositiveGamma::j1 must be 0 to 3")
        };
        self.0[9] = (self.0[9] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::j1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_j1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::j1", value as i64),
            );
        }
        self.0[9] = (self.0[9] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 50.
    ///
    /// V50P in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[9] & 0x0F
    }

    /// Sets [`Self::v50()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v50<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v50 must be 0 to 15"
            )
        };
        self.0[9] = (self.0[9] & 0xF0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v50", value as i64),
            );
        }
        self.0[9] = (self.0[9] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 57.
    ///
    /// V57P in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[10] & 0x1F
    }

    /// Sets [`Self::v57()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v57<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma::v57 must be 0 to 31"
            )
        };
        self.0[10] = (self.0[10] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v57", value as i64),
            );
        }
        self.0[10] = (self.0[10] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 59.
    ///
    /// V59P in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[11] & 0x1F
    }

    /// Sets [`Self::v59()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v59<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma::v59 must be 0 to 31"
            )
        };
        self.0[11] = (self.0[11] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v59", value as i64),
            );
        }
        self.0[11] = (self.0[11] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// V61P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[12] & 0x3F
    }

    /// Sets [`Self::v61()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v61<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v61 must be 0 to 63"
            )
        };
        self.0[12] = (self.0[12] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v61", value as i64),
            );
        }
        self.0[12] = (self.0[12] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 62.
    ///
    /// V62P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[13] & 0x3F
    }

    /// Sets [`Self::v62()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v62<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v62 must be 0 to 63"
            )
        };
        self.0[13] = (self.0[13] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v62", value as i64),
            );
        }
        self.0[13] = (self.0[13] & 0xC0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PositiveGamma, 14, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma, v63 as _T0, v0 as _T1, v1 as _T2, v2 as _T3, v4 as _T4, v6 as _T5, j0
    as _T6, v13 as _T7, v20 as _T8, v36 as _T9, v27 as _T10, v43 as _T11, j1 as _T12, v50
    as _T13, v57 as _T14, v59 as _T15, v61 as _T16, v62 as _T17
);

/// Shapes the grey scale for negative drive.
///
/// Command E1h (NVGAMCTRL) takes 14 bytes. After any reset: D0 00 02 07 05 25 2D 44 44 1C 18
/// 16 1C 1D.
///
/// ```text
/// byte | bits 7 to 0
///    0 | V63N[3:0] V0N[3:0]
///    1 | 0 0 V1N[5:0]
///    2 | 0 0 V2N[5:0]
///    3 | 0 0 0 V4N[4:0]
///    4 | 0 0 0 V6N[4:0]
///    5 | 0 0 J0N[1:0] V13N[3:0]
///    6 | 0 V20N[6:0]
///    7 | 0 V36N[2:0] 0 V27N[2:0]
///    8 | 0 V43N[6:0]
///    9 | 0 0 J1N[1:0] V50N[3:0]
///   10 | 0 0 0 V57N[4:0]
///   11 | 0 0 0 V59N[4:0]
///   12 | 0 0 V61N[5:0]
///   13 | 0 0 V62N[5:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.25, 8.19
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma([u8; 14]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NegativeGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE1;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0xD0, 0x00, 0x02, 0x07, 0x05, 0x25, 0x2D, 0x44, 0x44, 0x1C, 0x18, 0x16, 0x1C,
        0x1D,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 14]) -> Self {
        bytes[1] &= 0x3F;
        bytes[2] &= 0x3F;
        bytes[3] &= 0x1F;
        bytes[4] &= 0x1F;
        bytes[5] &= 0x3F;
        bytes[6] &= 0x7F;
        bytes[7] &= 0x77;
        bytes[8] &= 0x7F;
        bytes[9] &= 0x3F;
        bytes[10] &= 0x1F;
        bytes[11] &= 0x1F;
        bytes[12] &= 0x3F;
        bytes[13] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 14] {
        self.0
    }

    /// Trims the voltage of grey level 63.
    ///
    /// V63N in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v63 must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v63", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 0.
    ///
    /// V0N in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::v0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v0 must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v0", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 1.
    ///
    /// V1N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::v1()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v1 must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v1", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 2.
    ///
    /// V2N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::v2()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v2 must be 0 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v2", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 4.
    ///
    /// V4N in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[3] & 0x1F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma::v4 must be 0 to 31"
            )
        };
        self.0[3] = (self.0[3] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v4", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// V6N in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v6(self) -> u8 {
        self.0[4] & 0x1F
    }

    /// Sets [`Self::v6()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v6<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma::v6 must be 0 to 31"
            )
        };
        self.0[4] = (self.0[4] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v6", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xE0) | value;
        Ok(self)
    }

    /// Chooses where the untrimmed levels from 3 to 12 lie.
    ///
    /// J0N in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j0(self) -> u8 {
        (self.0[5] >> 4) & 0x03
    }

    /// Sets [`Self::j0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "NegativeGamma::j0 must be 0 to 3")
        };
        self.0[5] = (self.0[5] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::j0()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_j0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::j0", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 13.
    ///
    /// V13N in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[5] & 0x0F
    }

    /// Sets [`Self::v13()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v13<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v13 must be 0 to 15"
            )
        };
        self.0[5] = (self.0[5] & 0xF0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v13", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 20.
    ///
    /// V20N in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[6] & 0x7F
    }

    /// Sets [`Self::v20()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v20<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "NegativeGamma::v20 must be 0 to 127"
            )
        };
        self.0[6] = (self.0[6] & 0x80) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v20", value as i64),
            );
        }
        self.0[6] = (self.0[6] & 0x80) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 36.
    ///
    /// V36N in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v36(self) -> u8 {
        (self.0[7] >> 4) & 0x07
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "NegativeGamma::v36 must be 0 to 7")
        };
        self.0[7] = (self.0[7] & 0x8F) | (VALUE << 4);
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v36", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 27.
    ///
    /// V27N in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[7] & 0x07
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "NegativeGamma::v27 must be 0 to 7")
        };
        self.0[7] = (self.0[7] & 0xF8) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v27", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0xF8) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 43.
    ///
    /// V43N in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[8] & 0x7F
    }

    /// Sets [`Self::v43()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_v43<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "NegativeGamma::v43 must be 0 to 127"
            )
        };
        self.0[8] = (self.0[8] & 0x80) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v43", value as i64),
            );
        }
        self.0[8] = (self.0[8] & 0x80) | value;
        Ok(self)
    }

    /// Chooses where the untrimmed levels from 51 to 60 lie.
    ///
    /// J1N in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j1(self) -> u8 {
        (self.0[9] >> 4) & 0x03
    }

    /// Sets [`Self::j1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "NegativeGamma::j1 must be 0 to 3")
        };
        self.0[9] = (self.0[9] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::j1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_j1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::j1", value as i64),
            );
        }
        self.0[9] = (self.0[9] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 50.
    ///
    /// V50N in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[9] & 0x0F
    }

    /// Sets [`Self::v50()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v50<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v50 must be 0 to 15"
            )
        };
        self.0[9] = (self.0[9] & 0xF0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v50", value as i64),
            );
        }
        self.0[9] = (self.0[9] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 57.
    ///
    /// V57N in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[10] & 0x1F
    }

    /// Sets [`Self::v57()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v57<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma::v57 must be 0 to 31"
            )
        };
        self.0[10] = (self.0[10] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v57", value as i64),
            );
        }
        self.0[10] = (self.0[10] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 59.
    ///
    /// V59N in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[11] & 0x1F
    }

    /// Sets [`Self::v59()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v59<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma::v59 must be 0 to 31"
            )
        };
        self.0[11] = (self.0[11] & 0xE0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v59", value as i64),
            );
        }
        self.0[11] = (self.0[11] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// V61N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[12] & 0x3F
    }

    /// Sets [`Self::v61()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v61<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v61 must be 0 to 63"
            )
        };
        self.0[12] = (self.0[12] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v61", value as i64),
            );
        }
        self.0[12] = (self.0[12] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 62.
    ///
    /// V62N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[13] & 0x3F
    }

    /// Sets [`Self::v62()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v62<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v62 must be 0 to 63"
            )
        };
        self.0[13] = (self.0[13] & 0xC0) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v62", value as i64),
            );
        }
        self.0[13] = (self.0[13] & 0xC0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NegativeGamma, 14, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma, v63 as _T0, v0 as _T1, v1 as _T2, v2 as _T3, v4 as _T4, v6 as _T5, j0
    as _T6, v13 as _T7, v20 as _T8, v36 as _T9, v27 as _T10, v43 as _T11, j1 as _T12, v50
    as _T13, v57 as _T14, v59 as _T15, v61 as _T16, v62 as _T17
);

/// Sets the look-up table that digital_gamma applies to red.
///
/// Command E2h (DGMLUTR) takes 64 bytes. After any reset: 00 04 08 0C 10 14 18 1C 20 24 28 2C
/// 30 34 38 3C 40 44 48 4C 50 54 58 5C 60 64 68 6C 70 74 78 7C 80 84 88 8C 90 94 98 9C A0 A4
/// A8 AC B0 B4 B8 BC C0 C4 C8 CC D0 D4 D8 DC E0 E4 E8 EC F0 F4 F8 FC.
///
/// ```text
/// byte | bits 7 to 0
/// 0-63 | DGM_LUT_R[7:0]
/// ```
///
/// **Unverified:** The datasheet prints entries 0, 1, 30, 31, 62 and 63 of the reset value.
/// The rest are taken to lie on the same line.
///
/// Source: ST7789V datasheet 9.2.26, 8.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RedTable([u8; 64]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl RedTable {
    /// The command byte.
    pub const OPCODE: u8 = 0xE2;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0x00, 0x04, 0x08, 0x0C, 0x10, 0x14, 0x18, 0x1C, 0x20, 0x24, 0x28, 0x2C, 0x30,
        0x34, 0x38, 0x3C, 0x40, 0x44, 0x48, 0x4C, 0x50, 0x54, 0x58, 0x5C, 0x60, 0x64,
        0x68, 0x6C, 0x70, 0x74, 0x78, 0x7C, 0x80, 0x84, 0x88, 0x8C, 0x90, 0x94, 0x98,
        0x9C, 0xA0, 0xA4, 0xA8, 0xAC, 0xB0, 0xB4, 0xB8, 0xBC, 0xC0, 0xC4, 0xC8, 0xCC,
        0xD0, 0xD4, 0xD8, 0xDC, 0xE0, 0xE4, 0xE8, 0xEC, 0xF0, 0xF4, 0xF8, 0xFC,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 64]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 64] {
        self.0
    }

    /// The 8-bit level shown for each 6-bit level.
    ///
    /// DGM_LUT_R in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> [u8; 64] {
        let mut values = [0; 64];
        let mut i = 0;
        while i < 64 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::level()`].
    #[inline]
    #[must_use]
    pub const fn with_level(mut self, values: [u8; 64]) -> Self {
        let mut i = 0;
        while i < 64 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    RedTable, 64, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(RedTable, level as _T0);

/// Sets the look-up table that digital_gamma applies to blue.
///
/// Command E3h (DGMLUTB) takes 64 bytes. After any reset: 00 04 08 0C 10 14 18 1C 20 24 28 2C
/// 30 34 38 3C 40 44 48 4C 50 54 58 5C 60 64 68 6C 70 74 78 7C 80 84 88 8C 90 94 98 9C A0 A4
/// A8 AC B0 B4 B8 BC C0 C4 C8 CC D0 D4 D8 DC E0 E4 E8 EC F0 F4 F8 FC.
///
/// ```text
/// byte | bits 7 to 0
/// 0-63 | DGM_LUT_B[7:0]
/// ```
///
/// **Unverified:** The datasheet prints entries 0, 1, 30, 31, 62 and 63 of the reset value.
/// The rest are taken to lie on the same line.
///
/// Source: ST7789V datasheet 9.2.27, 8.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BlueTable([u8; 64]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BlueTable {
    /// The command byte.
    pub const OPCODE: u8 = 0xE3;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0x00, 0x04, 0x08, 0x0C, 0x10, 0x14, 0x18, 0x1C, 0x20, 0x24, 0x28, 0x2C, 0x30,
        0x34, 0x38, 0x3C, 0x40, 0x44, 0x48, 0x4C, 0x50, 0x54, 0x58, 0x5C, 0x60, 0x64,
        0x68, 0x6C, 0x70, 0x74, 0x78, 0x7C, 0x80, 0x84, 0x88, 0x8C, 0x90, 0x94, 0x98,
        0x9C, 0xA0, 0xA4, 0xA8, 0xAC, 0xB0, 0xB4, 0xB8, 0xBC, 0xC0, 0xC4, 0xC8, 0xCC,
        0xD0, 0xD4, 0xD8, 0xDC, 0xE0, 0xE4, 0xE8, 0xEC, 0xF0, 0xF4, 0xF8, 0xFC,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 64]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 64] {
        self.0
    }

    /// The 8-bit level shown for each 6-bit level.
    ///
    /// DGM_LUT_B in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> [u8; 64] {
        let mut values = [0; 64];
        let mut i = 0;
        while i < 64 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::level()`].
    #[inline]
    #[must_use]
    pub const fn with_level(mut self, values: [u8; 64]) -> Self {
        let mut i = 0;
        while i < 64 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    BlueTable, 64, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(BlueTable, level as _T0);

/// Fits the scan to the glass.
///
/// Command E4h (GATECTRL) takes 3 bytes. After any reset: 27 00 10.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 NL[5:0]
///    1 | 0 0 SCN[5:0]
///    2 | 0 0 0 1 0 SM 0 GS
/// ```
///
/// Note: The command list draws the fixed 1 of the last byte in bit 5; the description and
/// the reset value have it in bit 4.
///
/// Source: ST7789V datasheet 9.2.28
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GateControl([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GateControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xE4;

    /// The value after power-on.
    pub const RESET: Self = Self([0x27, 0x00, 0x10]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] &= 0x3F;
        bytes[1] &= 0x3F;
        bytes[2] = (bytes[2] & 0x05) | 0x10;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Groups of eight lines to drive, less one.
    ///
    /// NL in the datasheet. Legal values: 0 to 39.
    #[inline]
    pub const fn line_groups(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::line_groups()`] to a constant, which must be 0 to 39 to build.
    #[inline]
    #[must_use]
    pub const fn with_line_groups<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=39), "GateControl::line_groups must be 0 to 39"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::line_groups()`], or fails unless given 0 to 39.
    #[inline]
    pub const fn try_with_line_groups(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=39) {
            return Err(
                ::ili9341_regs::OutOfRange::new("GateControl::line_groups", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The driven (lines) is 8 + 8 x code, for codes 0 to 39.
    ///
    /// `None` if [`Self::line_groups()`] holds a code without an amount.
    #[inline]
    pub const fn driven_lines(self) -> Option<i32> {
        match self.0[0] & 0x3F {
            code @ 0..=39 => Some(((code as i32) * 8) + 8),
            _ => None,
        }
    }

    /// Sets [`Self::driven_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_driven_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            8..=320 if (value - 8) % 8 == 0 => ((value - 8) / 8) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateControl::driven_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::driven_lines()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_driven_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 8..=320 => ((i32::abs_diff(at, 8) + 4) / 8) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GateControl::driven_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Where the scan starts.
    ///
    /// SCN in the datasheet. Legal values: 0 to 63.
    ///
    /// **Unverified:** The table gives gate 1 for code 1 and gate 319 for code 63, which no one
    /// step fits.
    #[inline]
    pub const fn first_gate(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::first_gate()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_first_gate<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "GateControl::first_gate must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::first_gate()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_first_gate(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("GateControl::first_gate", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// The gates are scanned without interlacing.
    ///
    /// SM in the datasheet.
    #[inline]
    pub const fn not_interlaced(self) -> bool {
        (self.0[2] & 0x04) != 0
    }

    /// Sets [`Self::not_interlaced()`].
    #[inline]
    #[must_use]
    pub const fn with_not_interlaced(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Gates run from the last to the first. This turns the picture upside down.
    ///
    /// GS in the datasheet.
    #[inline]
    pub const fn gate_reversed(self) -> bool {
        (self.0[2] & 0x01) != 0
    }

    /// Sets [`Self::gate_reversed()`].
    #[inline]
    #[must_use]
    pub const fn with_gate_reversed(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GateControl, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    GateControl, line_groups as _T0, first_gate as _T1, not_interlaced as _T2,
    gate_reversed as _T3
);

/// Switches two features of the serial bus.
///
/// Command E7h (SPI2EN) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 SPI2EN 0 0 0 SPIRD
/// ```
///
/// Source: ST7789V datasheet 9.2.29
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SerialControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SerialControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xE7;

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
        bytes[0] &= 0x11;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Pixels come over two data lines.
    ///
    /// SPI2EN in the datasheet.
    #[inline]
    pub const fn two_lanes(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::two_lanes()`].
    #[inline]
    #[must_use]
    pub const fn with_two_lanes(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The commands of section 9.2 can be read back after one dummy clock.
    ///
    /// SPIRD in the datasheet.
    #[inline]
    pub const fn extended_reads(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::extended_reads()`].
    #[inline]
    #[must_use]
    pub const fn with_extended_reads(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    SerialControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    SerialControl, two_lanes as _T0, extended_reads as _T1
);

/// Sets the clocks of the step-up circuits.
///
/// Command E8h (PWCTRL2) takes 1 byte. After any reset: 93.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 SBCLK[1:0] 0 0 STP14CK[1:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.30
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xE8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x93]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x33) | 0x80;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Divides the clock of the source booster.
    ///
    /// SBCLK in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn source_divider(self) -> u8 {
        (self.0[0] >> 4) & 0x03
    }

    /// Sets [`Self::source_divider()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_source_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl2::source_divider must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::source_divider()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_source_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControl2::source_divider",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The source_ratio (times) goes by code: 2 for 0, 3 for 1, 4 for 2, 6 for 3.
    ///
    /// `None` if [`Self::source_divider()`] holds a code without an amount.
    #[inline]
    pub const fn source_ratio_times(self) -> Option<i32> {
        Some(self.source_ratio_in_times())
    }

    /// [`Self::source_ratio_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn source_ratio_in_times(self) -> i32 {
        match (self.0[0] >> 4) & 0x03 {
            0 => 2,
            1 => 3,
            2 => 4,
            _ => 6,
        }
    }

    /// Sets [`Self::source_ratio_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_source_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            6 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::source_ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::source_ratio_times()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_source_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            5..=6 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::source_ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Divides the clock of the booster for AVDD and AVCL.
    ///
    /// STP14CK in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn supply_divider(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::supply_divider()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_supply_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl2::supply_divider must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::supply_divider()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_supply_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControl2::supply_divider",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }

    /// The supply_ratio (times) goes by code: 2 for 0, 3 for 1, 4 for 2, 6 for 3.
    ///
    /// `None` if [`Self::supply_divider()`] holds a code without an amount.
    #[inline]
    pub const fn supply_ratio_times(self) -> Option<i32> {
        Some(self.supply_ratio_in_times())
    }

    /// [`Self::supply_ratio_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn supply_ratio_in_times(self) -> i32 {
        match self.0[0] & 0x03 {
            0 => 2,
            1 => 3,
            2 => 4,
            _ => 6,
        }
    }

    /// Sets [`Self::supply_ratio_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_supply_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            6 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::supply_ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }

    /// Sets [`Self::supply_ratio_times()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_supply_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            5..=6 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::supply_ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl2, source_divider as _T0, supply_divider as _T1
);

/// Sets how long the outputs share charge and are driven ahead on each line. On the RGB
/// interface a step is 4 pixels.
///
/// Command E9h (EQCTRL) takes 3 bytes. After any reset: 11 11 08.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 SEQ[4:0]
///    1 | 0 0 0 SPRET[4:0]
///    2 | 0 0 0 0 GEQ[3:0]
/// ```
///
/// Source: ST7789V datasheet 9.2.31
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct EqualizeTime([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl EqualizeTime {
    /// The command byte.
    pub const OPCODE: u8 = 0xE9;

    /// The value after power-on.
    pub const RESET: Self = Self([0x11, 0x11, 0x08]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] &= 0x1F;
        bytes[1] &= 0x1F;
        bytes[2] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Time for which the sources share charge.
    ///
    /// SEQ in the datasheet. Legal values: 1 to 31.
    #[inline]
    pub const fn source_equalize(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::source_equalize()`] to a constant, which must be 1 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_source_equalize<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=31), "EqualizeTime::source_equalize must be 1 to 31"
            )
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::source_equalize()`], or fails unless given 1 to 31.
    #[inline]
    pub const fn try_with_source_equalize(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "EqualizeTime::source_equalize",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }

    /// The source_equalize (ns) is 0 + 400 x code, for codes 1 to 31.
    ///
    /// `None` if [`Self::source_equalize()`] holds a code without an amount.
    #[inline]
    pub const fn source_equalize_ns(self) -> Option<i32> {
        match self.0[0] & 0x1F {
            code @ 1..=31 => Some((code as i32) * 400),
            _ => None,
        }
    }

    /// Sets [`Self::source_equalize_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_source_equalize_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            400..=12400 if value % 400 == 0 => (value / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "EqualizeTime::source_equalize_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::source_equalize_ns()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_source_equalize_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 400..=12400 => {
                u8::wrapping_add(1, ((i32::abs_diff(at, 400) + 200) / 400) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "EqualizeTime::source_equalize_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
        Ok(self)
    }

    /// Time for which the sources are driven ahead.
    ///
    /// SPRET in the datasheet. Legal values: 1 to 31.
    #[inline]
    pub const fn source_predrive(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::source_predrive()`] to a constant, which must be 1 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_source_predrive<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=31), "EqualizeTime::source_predrive must be 1 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::source_predrive()`], or fails unless given 1 to 31.
    #[inline]
    pub const fn try_with_source_predrive(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "EqualizeTime::source_predrive",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }

    /// The source_predrive (ns) is 0 + 400 x code, for codes 1 to 31.
    ///
    /// `None` if [`Self::source_predrive()`] holds a code without an amount.
    #[inline]
    pub const fn source_predrive_ns(self) -> Option<i32> {
        match self.0[1] & 0x1F {
            code @ 1..=31 => Some((code as i32) * 400),
            _ => None,
        }
    }

    /// Sets [`Self::source_predrive_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_source_predrive_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            400..=12400 if value % 400 == 0 => (value / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "EqualizeTime::source_predrive_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::source_predrive_ns()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_source_predrive_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 400..=12400 => {
                u8::wrapping_add(1, ((i32::abs_diff(at, 400) + 200) / 400) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "EqualizeTime::source_predrive_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }

    /// Time for which the gates share charge.
    ///
    /// GEQ in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn gate_equalize(self) -> u8 {
        self.0[2] & 0x0F
    }

    /// Sets [`Self::gate_equalize()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_gate_equalize<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "EqualizeTime::gate_equalize must be 0 to 15"
            )
        };
        self.0[2] = (self.0[2] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::gate_equalize()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_gate_equalize(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "EqualizeTime::gate_equalize",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xF0) | value;
        Ok(self)
    }

    /// The gate_equalize (ns) is 0 + 400 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::gate_equalize()`] holds a code without an amount.
    #[inline]
    pub const fn gate_equalize_ns(self) -> Option<i32> {
        Some(self.gate_equalize_in_ns())
    }

    /// [`Self::gate_equalize_ns()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn gate_equalize_in_ns(self) -> i32 {
        ((self.0[2] & 0x0F) as i32) * 400
    }

    /// Sets [`Self::gate_equalize_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_gate_equalize_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=6000 if value % 400 == 0 => (value / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "EqualizeTime::gate_equalize_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::gate_equalize_ns()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_gate_equalize_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=6000 => ((i32::abs_diff(at, 0) + 200) / 400) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "EqualizeTime::gate_equalize_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xF0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    EqualizeTime, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    EqualizeTime, source_equalize as _T0, source_predrive as _T1, gate_equalize as _T2
);

/// Is one of the steps that burn non-volatile memory.
///
/// Command ECh (PROMCTRL) takes 1 byte. It burns non-volatile memory and cannot be undone.
/// After any reset: 00. That value breaks the layout's own rules: The rows are what must be
/// sent; the reset value is what the register holds before that.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 1
/// ```
///
/// **Unverified:** The datasheet gives no order, waits or addresses for burning, so all four
/// commands count as irreversible. Burning needs 7.5 V on VPP.
///
/// Source: ST7789V datasheet 9.2.32
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xEC;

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
        bytes[0] &= 0x01;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }
}

::ili9341_regs::__private::implement!(
    NvControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand
);
::ili9341_regs::__private::show_fields!(NvControl);

/// Enters or leaves the mode in which non-volatile memory can be burnt.
///
/// Command FAh (PROMEN) takes 4 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: ?? ?? ?? 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 1 1 0 1 0
///    1 | 0 1 1 0 1 0 0 1
///    2 | 1 1 1 0 1 1 1 0
///    3 | 0 0 0 0 0 PROMEN 0 0
/// ```
///
/// Note: The reset value is one byte, which is taken to be the last.
///
/// **Unverified:** The datasheet gives no order, waits or addresses for burning, so all four
/// commands count as irreversible. Burning needs 7.5 V on VPP.
///
/// Source: ST7789V datasheet 9.2.33
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvMode([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xFA;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x5A, 0x69, 0xEE, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] = 0x5A;
        bytes[1] = 0x69;
        bytes[2] = 0xEE;
        bytes[3] &= 0x04;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// The chip is in that mode.
    ///
    /// PROMEN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[3] & 0x04) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[3] = (self.0[3] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(NvMode, 4, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvMode, enabled as _T0);

/// Chooses a byte of non-volatile memory and its value.
///
/// Command FCh (NVMSET) takes 2 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ADD[7:0]
///    1 | D[7:0]
/// ```
///
/// **Unverified:** The datasheet gives no order, waits or addresses for burning, so all four
/// commands count as irreversible. Burning needs 7.5 V on VPP.
///
/// Source: ST7789V datasheet 9.2.34
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvWrite([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvWrite {
    /// The command byte.
    pub const OPCODE: u8 = 0xFC;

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

    /// The byte to burn.
    ///
    /// ADD in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn address(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::address()`].
    #[inline]
    #[must_use]
    pub const fn with_address(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// Its new value.
    ///
    /// D in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn data(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::data()`].
    #[inline]
    #[must_use]
    pub const fn with_data(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }
}

::ili9341_regs::__private::implement!(NvWrite, 2, Default, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvWrite, address as _T0, data as _T1);

/// Starts a burn of non-volatile memory.
///
/// Command FEh (PROMACT) takes 2 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: 00 00. That value breaks the layout's own rules: The rows are what must
/// be sent; the reset value is what the register holds before that.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 1 0 1 0 0 1
///    1 | 1 0 1 0 0 1 0 1
/// ```
///
/// Note: The bits in the command list spell 19h for the first byte; the description has 29h.
///
/// **Unverified:** The datasheet gives no order, waits or addresses for burning, so all four
/// commands count as irreversible. Burning needs 7.5 V on VPP.
///
/// Source: ST7789V datasheet 9.2.35
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvKey([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvKey {
    /// The command byte.
    pub const OPCODE: u8 = 0xFE;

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
        bytes[0] &= 0x29;
        bytes[1] &= 0xA5;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }
}

::ili9341_regs::__private::implement!(NvKey, 2, Default, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvKey);

impl ::ili9341_regs::map::Chip for St7789 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<St7789> for Nop {}
impl ::ili9341_regs::CommandOf<St7789> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<St7789> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<St7789> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<St7789> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<St7789> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<St7789> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<St7789> for InversionOff {}
impl ::ili9341_regs::CommandOf<St7789> for InversionOn {}
impl ::ili9341_regs::CommandOf<St7789> for DisplayOff {}
impl ::ili9341_regs::CommandOf<St7789> for DisplayOn {}
impl ::ili9341_regs::CommandOf<St7789> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<St7789> for TearingOff {}
impl ::ili9341_regs::CommandOf<St7789> for TearingOn {}
impl ::ili9341_regs::CommandOf<St7789> for IdleOff {}
impl ::ili9341_regs::CommandOf<St7789> for IdleOn {}
impl ::ili9341_regs::CommandOf<St7789> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<St7789> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<St7789> for TearScanline {}
impl ::ili9341_regs::CommandOf<St7789> for ReadScanline {}
impl ::ili9341_regs::CommandOf<St7789> for Brightness {}
impl ::ili9341_regs::CommandOf<St7789> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<St7789> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<St7789> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<St7789> for ReadAdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<St7789> for MinimumBrightness {}
impl ::ili9341_regs::CommandOf<St7789> for ReadMinimumBrightness {}

impl ::ili9341_regs::CommandOf<St7789> for SoftReset {}
impl ::ili9341_regs::CommandOf<St7789> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<St7789> for ReadStatus {}
impl ::ili9341_regs::CommandOf<St7789> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<St7789> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<St7789> for SleepIn {}
impl ::ili9341_regs::CommandOf<St7789> for SleepOut {}
impl ::ili9341_regs::CommandOf<St7789> for GammaCurve {}
impl ::ili9341_regs::CommandOf<St7789> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<St7789> for PageAddress {}
impl ::ili9341_regs::CommandOf<St7789> for MemoryRead {}
impl ::ili9341_regs::CommandOf<St7789> for PartialArea {}
impl ::ili9341_regs::CommandOf<St7789> for ScrollArea {}
impl ::ili9341_regs::CommandOf<St7789> for AddressMode {}
impl ::ili9341_regs::CommandOf<St7789> for ScrollStart {}
impl ::ili9341_regs::CommandOf<St7789> for PixelFormat {}
impl ::ili9341_regs::CommandOf<St7789> for AdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<St7789> for ReadBrightnessDiagnostic {}
impl ::ili9341_regs::CommandOf<St7789> for MemoryControl {}
impl ::ili9341_regs::CommandOf<St7789> for RgbControl {}
impl ::ili9341_regs::CommandOf<St7789> for Porches {}
impl ::ili9341_regs::CommandOf<St7789> for FrameRateIdlePartial {}
impl ::ili9341_regs::CommandOf<St7789> for PartialControl {}
impl ::ili9341_regs::CommandOf<St7789> for GateVoltages {}
impl ::ili9341_regs::CommandOf<St7789> for GateTiming {}
impl ::ili9341_regs::CommandOf<St7789> for DigitalGamma {}
impl ::ili9341_regs::CommandOf<St7789> for Vcom {}
impl ::ili9341_regs::CommandOf<St7789> for ModuleControl {}
impl ::ili9341_regs::CommandOf<St7789> for ModuleId {}
impl ::ili9341_regs::CommandOf<St7789> for VoltageSource {}
impl ::ili9341_regs::CommandOf<St7789> for Vrh {}
impl ::ili9341_regs::CommandOf<St7789> for Vdv {}
impl ::ili9341_regs::CommandOf<St7789> for VcomOffset {}
impl ::ili9341_regs::CommandOf<St7789> for FrameRateNormal {}
impl ::ili9341_regs::CommandOf<St7789> for BacklightPins {}
impl ::ili9341_regs::CommandOf<St7789> for FactoryTest1 {}
impl ::ili9341_regs::CommandOf<St7789> for FactoryTest2 {}
impl ::ili9341_regs::CommandOf<St7789> for BacklightFrequency {}
impl ::ili9341_regs::CommandOf<St7789> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<St7789> for ReferenceOutput {}
impl ::ili9341_regs::CommandOf<St7789> for UndocumentedD6 {}
impl ::ili9341_regs::CommandOf<St7789> for ReadId1 {}
impl ::ili9341_regs::CommandOf<St7789> for ReadId2 {}
impl ::ili9341_regs::CommandOf<St7789> for ReadId3 {}
impl ::ili9341_regs::CommandOf<St7789> for ExtendedCommands {}
impl ::ili9341_regs::CommandOf<St7789> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<St7789> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<St7789> for RedTable {}
impl ::ili9341_regs::CommandOf<St7789> for BlueTable {}
impl ::ili9341_regs::CommandOf<St7789> for GateControl {}
impl ::ili9341_regs::CommandOf<St7789> for SerialControl {}
impl ::ili9341_regs::CommandOf<St7789> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<St7789> for EqualizeTime {}
impl ::ili9341_regs::CommandOf<St7789> for NvControl {}
impl ::ili9341_regs::CommandOf<St7789> for NvMode {}
impl ::ili9341_regs::CommandOf<St7789> for NvWrite {}
impl ::ili9341_regs::CommandOf<St7789> for NvKey {}
