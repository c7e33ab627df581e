// Generated from the spec ili9486. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    AdaptiveBrightness, AddressMode, Brightness, BrightnessControl, CabcMode,
    CurveNumber, CurveSelect, DisplayOff, DisplayOn, IdleOff, IdleOn, InversionOff,
    InversionOn, MemoryRead, MemoryReadContinue, MemoryWrite, MemoryWriteContinue,
    MinimumBrightness, Nop, NormalModeOn, PartialModeOn, ReadAdaptiveBrightness,
    ReadAddressMode, ReadBrightness, ReadBrightnessControl, ReadDisplayId, ReadId1,
    ReadId2, ReadId3, ReadImageMode, ReadMinimumBrightness, ReadPowerMode, ReadScanline,
    ScrollStart, SleepIn, SleepOut, SoftReset, TearScanline, TearingOff, TearingOn,
};

/// Ilitek's 320 x 480 TFT controller with 18-bit frame memory. On a serial bus it takes
/// 18-bit pixels but not RGB565.
///
/// Note: The command list (8.1) has many misprints. Its Hex column and the descriptions (8.2)
/// are followed.
///
/// Note: BFh, which some summaries list, belongs to the ILI9481.
///
/// Note: The specification draws a 3-bit serial format but gives no pixel_format code for it,
/// so it is left out.
///
/// Note: ComponentTester is Ho-Ro's project on GitHub, and MCUFRIEND_kbv is prenticedavid's
/// driver there. The register dump named in notes is of a real chip, in its issue 207.
///
/// Source: ILI9486L specification V0.06
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Ili9486;

::ili9341_regs::__private::show_fields!(Ili9486);

impl ::ili9341_regs::display::DisplayChip for Ili9486 {
    const WIDTH: u16 = 320;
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
    const READ_INDEX: Option<::ili9341_regs::display::ReadIndex> = Some(
        ::ili9341_regs::display::ReadIndex::new(0xFB, 0x10),
    );
    const PARALLEL_READS_RGB565: bool = true;
    const SERIAL_READS_RGB565: bool = false;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (484, 990);
    const MISSING: &'static [u8] = &[0x26];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[
        (0xD0, &[]),
        (0xD1, &[0x55, 0xAA, 0x66]),
    ];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[];
    const IDENTITY: Option<::ili9341_regs::ability::data::Probe> = Some(::ili9341_regs::ability::data::Probe {
        opcode: 0xD3,
        serial: ::ili9341_regs::SerialRead::Indexed,
        index: Some(::ili9341_regs::display::ReadIndex::new(0xFB, 0x10)),
        unlock: ::ili9341_regs::panel::InitTable::new(&[]),
        reply: &[0x00, 0x94, 0x86],
        mask: &[0x00, 0xFF, 0xFF],
        module_ids: &[[0x54, 0x80, 0x66]],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xC0, 0xC1, 0xC2, 0xC3, 0xC4,
        0xC5, 0xC6, 0xC8, 0xC9, 0xCA, 0xCB, 0xCC, 0xCD, 0xCE, 0xCF, 0xD0, 0xD1, 0xE0,
        0xE1, 0xE2, 0xE3, 0xF1, 0xF2, 0xF4, 0xF8, 0xF9,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Ili9486 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9486 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Ili9486 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9486 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9486 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for Ili9486 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9486 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for Ili9486 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9486 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9486 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for Ili9486 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9486 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasFrameRate for Ili9486 {
    const FRAME_RATES: ::ili9341_regs::ability::data::FrameRates = ::ili9341_regs::ability::data::FrameRates {
        opcode: 0xB1,
        hertz: &[28, 30, 32, 34, 36, 39, 42, 46, 50, 56, 62, 70, 81, 96, 117],
        parameters: &[
            0x00, 0x11, 0x10, 0x11, 0x20, 0x11, 0x30, 0x11, 0x40, 0x11, 0x50, 0x11, 0x60,
            0x11, 0x70, 0x11, 0x80, 0x11, 0x90, 0x11, 0xA0, 0x11, 0xB0, 0x11, 0xC0, 0x11,
            0xD0, 0x11, 0xE0, 0x11,
        ],
    };
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasDeepStandby for Ili9486 {
    const DEEP_STANDBY: ::ili9341_regs::ability::data::Change = ::ili9341_regs::ability::data::Change {
        opcode: 0xB7,
        reset: &[0x06],
        values: &[
            (
                ::ili9341_regs::ability::data::Bits(0, 0x08),
                ::ili9341_regs::ability::data::Value::Code(1),
            ),
        ],
    };
    const WAKE_PULSES: u8 = 6;
    const WAKE_WAIT_US: u32 = 1000;
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasExternalScan for Ili9486 {
    const INTERNAL_SCAN: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB6,
            reset: &[0x02, 0x02, 0x3B],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x10),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x20),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x80),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x40),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasRgbInterface for Ili9486 {
    const RGB_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB5,
            reset: &[0x02, 0x02, 0x0A, 0x04],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0xFF),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::VerticalFrontPorch,
                        2,
                        255,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(1, 0xFF),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::VerticalBackPorch,
                        2,
                        255,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x1F),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::HorizontalFrontPorch,
                        2,
                        31,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(3, 0xFF),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::HorizontalBackPorch,
                        2,
                        255,
                    ),
                ),
            ],
        },
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB0,
            reset: &[0x00],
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
            ],
        },
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB6,
            reset: &[0x02, 0x02, 0x3B],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x10),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x20),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x80),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::ThroughMemory,
                        0,
                        1,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x40),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::DataEnable,
                        0,
                        1,
                    ),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasNvMemory for Ili9486 {
    const NV_MEMORY: ::ili9341_regs::ability::data::NvMemory = ::ili9341_regs::ability::data::NvMemory {
        target: ::ili9341_regs::ability::data::Bits(0, 0x1F),
        start: (0xD1, &[0x55, 0xAA, 0x66]),
        status: (0xD2, ::ili9341_regs::SerialRead::Indexed, 3),
        counters: &[
            (0, ::ili9341_regs::ability::data::Bits(0, 0x0F)),
            (1, ::ili9341_regs::ability::data::Bits(0, 0xF0)),
            (2, ::ili9341_regs::ability::data::Bits(1, 0x0F)),
            (3, ::ili9341_regs::ability::data::Bits(1, 0xF0)),
        ],
        busy: Some(::ili9341_regs::ability::data::Bits(2, 0x80)),
        write_limit: 4,
        wait_us: 10000,
    };
}

/// Low pulses on chip select that end deep standby.
///
/// 06h.
///
/// Source: ILI9486L specification 8.2, B7h
#[allow(dead_code)]
pub const DEEP_STANDBY_WAKE_PULSES: u8 = 6;

/// Least time between the second and the third of the pulses that end deep standby.
///
/// In microseconds.
///
/// Source: ILI9486L specification 8.2, B7h
#[allow(dead_code)]
pub const DEEP_STANDBY_WAKE_WAIT_US: u32 = 1000;

/// Time to allow for burning one byte of non-volatile memory.
///
/// In microseconds.
///
/// Source: ILI9486L specification 15
#[allow(dead_code)]
pub const NV_PROGRAM_WAIT_US: u32 = 10000;

/// How often each byte of non-volatile memory can be written.
///
/// 04h.
///
/// Source: ILI9486L specification 8.2, D2h
#[allow(dead_code)]
pub const NV_WRITE_LIMIT: u8 = 4;

/// The key that starts a write to non-volatile memory.
///
/// 55AA66h.
///
/// Source: ILI9486L specification 8.2, D1h
#[allow(dead_code)]
pub const NV_UNLOCK_KEY: u32 = 5614182;

/// Shortest serial clock period for writes.
///
/// 42h.
///
/// Source: ILI9486L specification, AC characteristics
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest serial clock period for reads.
///
/// 96h.
///
/// Source: ILI9486L specification, AC characteristics
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 150;

/// Shortest write cycle on the 8080 bus.
///
/// 32h.
///
/// Source: ILI9486L specification, AC characteristics
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 50;

/// Shortest cycle for reading a register on the 8080 bus.
///
/// A0h.
///
/// Source: ILI9486L specification, AC characteristics
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 160;

/// Shortest cycle for reading frame memory on the 8080 bus.
///
/// 1C2h.
///
/// Source: ILI9486L specification, AC characteristics
#[allow(dead_code)]
pub const PARALLEL_MEMORY_READ_CYCLE_NS: u32 = 450;

/// Bits that an interface carries for each pixel.
///
/// Note: Code 0 is listed as reserved, but is the RGB interface's value after reset.
///
/// Source: ILI9486L specification 8.2, 3Ah
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PixelDepth {
    /// No depth; only for an interface that is not in use.
    Unused = 0,
    /// RGB565; not on a serial bus.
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
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PixelDepth, u8);
::ili9341_regs::__private::show_variants!(PixelDepth, Unused, Bits16, Bits18);

/// Division of the oscillator.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Divider {
    /// Full speed.
    By1 = 0,
    /// Half speed.
    By2 = 1,
    /// A quarter of the speed.
    By4 = 2,
    /// An eighth of the speed.
    By8 = 3,
}

#[allow(dead_code)]
impl Divider {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::By1),
            1 => Ok(Self::By2),
            2 => Ok(Self::By4),
            3 => Ok(Self::By8),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Divider, u8);
::ili9341_regs::__private::show_variants!(Divider, By1, By2, By4, By8);

/// How the sign of the drive voltage alternates across the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PolarityPattern {
    /// From one column to the next.
    Column = 0,
    /// Also after every second line.
    TwoDot = 2,
    /// Also after every fourth line.
    FourDot = 3,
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
            2 => Ok(Self::TwoDot),
            3 => Ok(Self::FourDot),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PolarityPattern, u8);
::ili9341_regs::__private::show_variants!(PolarityPattern, Column, TwoDot, FourDot);

/// What tells the chip which clocks of the RGB interface carry pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum RgbTiming {
    /// The DE signal.
    DataEnable = 0,
    /// The sync signals and the porch settings.
    Sync = 1,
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
            0 => Ok(Self::DataEnable),
            1 => Ok(Self::Sync),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(RgbTiming, u8);
::ili9341_regs::__private::show_variants!(RgbTiming, DataEnable, Sync);

/// What times the scan.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum ScanClock {
    /// The chip's oscillator.
    Internal = 0,
    /// The RGB interface's signals.
    RgbInterface = 1,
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
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(ScanClock, u8);
::ili9341_regs::__private::show_variants!(ScanClock, Internal, RgbInterface);

/// How the gates of lines outside the partial area are scanned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum BlankScan {
    /// On every frame.
    Normal = 0,
    /// Once in each scan interval.
    Interval = 2,
}

#[allow(dead_code)]
impl BlankScan {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Normal),
            2 => Ok(Self::Interval),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(BlankScan, u8);
::ili9341_regs::__private::show_variants!(BlankScan, Normal, Interval);

/// What the sources put on lines outside the partial area.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum BlankDrive {
    /// Grey level 63.
    V63 = 0,
    /// Grey level 0.
    V0 = 1,
    /// Ground.
    Ground = 2,
    /// Nothing.
    Floating = 3,
}

#[allow(dead_code)]
impl BlankDrive {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::V63),
            1 => Ok(Self::V0),
            2 => Ok(Self::Ground),
            3 => Ok(Self::Floating),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(BlankDrive, u8);
::ili9341_regs::__private::show_variants!(BlankDrive, V63, V0, Ground, Floating);

/// Where the sixth bit of red and blue comes from when an RGB565 pixel is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum LowBitFill {
    /// It is 0.
    Zero = 0,
    /// It is 1.
    One = 1,
    /// The colour's own top bit.
    TopBit = 2,
    /// Green's low bit when red equals blue.
    Green = 3,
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
            3 => Ok(Self::Green),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(LowBitFill, u8);
::ili9341_regs::__private::show_variants!(LowBitFill, Zero, One, TopBit, Green);

/// The gate voltages as multiples of VCI1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum StepUp {
    /// VGH is 6 times VCI1 and VGL -5 times.
    Vgh6Vgl5 = 0,
    /// VGH is 6 times VCI1 and VGL -4 times.
    Vgh6Vgl4 = 1,
    /// VGH is 6 times VCI1 and VGL -3 times.
    Vgh6Vgl3 = 2,
    /// VGH is 5 times VCI1 and VGL -5 times.
    Vgh5Vgl5 = 3,
    /// VGH is 5 times VCI1 and VGL -4 times.
    Vgh5Vgl4 = 4,
    /// VGH is 5 times VCI1 and VGL -3 times.
    Vgh5Vgl3 = 5,
    /// VGH is 4 times VCI1 and VGL -4 times.
    Vgh4Vgl4 = 6,
    /// VGH is 4 times VCI1 and VGL -3 times.
    Vgh4Vgl3 = 7,
}

#[allow(dead_code)]
impl StepUp {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Vgh6Vgl5),
            1 => Ok(Self::Vgh6Vgl4),
            2 => Ok(Self::Vgh6Vgl3),
            3 => Ok(Self::Vgh5Vgl5),
            4 => Ok(Self::Vgh5Vgl4),
            5 => Ok(Self::Vgh5Vgl3),
            6 => Ok(Self::Vgh4Vgl4),
            7 => Ok(Self::Vgh4Vgl3),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(StepUp, u8);
::ili9341_regs::__private::show_variants!(
    StepUp, Vgh6Vgl5, Vgh6Vgl4, Vgh6Vgl3, Vgh5Vgl5, Vgh5Vgl4, Vgh5Vgl3, Vgh4Vgl4,
    Vgh4Vgl3
);

/// A byte of non-volatile memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum NvTarget {
    /// The module's manufacturer.
    Id1 = 0,
    /// The module's revision.
    Id2 = 1,
    /// The module's own ID.
    Id3 = 2,
    /// The VCOM setting.
    VcomOffset = 3,
}

#[allow(dead_code)]
impl NvTarget {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Id1),
            1 => Ok(Self::Id2),
            2 => Ok(Self::Id3),
            3 => Ok(Self::VcomOffset),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(NvTarget, u8);
::ili9341_regs::__private::show_variants!(NvTarget, Id1, Id2, Id3, VcomOffset);

/// Reads how many corrupt packets the DSI link has seen.
///
/// Command 05h answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | P7 P[6:0]
/// ```
///
/// Note: The reset value is that of 14.1. Its own page prints 08h.
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9486L specification 8.2, 05h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDsiErrors([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDsiErrors {
    /// The command byte.
    pub const OPCODE: u8 = 0x05;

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

    /// There were more errors than the count can hold.
    ///
    /// P7 in the datasheet.
    #[inline]
    pub const fn overflow(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// The number of errors.
    ///
    /// P in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn errors(self) -> u8 {
        self.0[0] & 0x7F
    }
}

::ili9341_regs::__private::implement!(
    ReadDsiErrors, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadDsiErrors, overflow as _T0, errors as _T1);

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
/// Note: The soft reset value is as printed, although the bits that report a setting which
/// survives a soft reset survive with it.
///
/// Source: ILI9486L specification 8.2, 09h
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
///    0 | DPI[3:0] 0 DBI[2:0]
/// ```
///
/// Note: Its own page has a soft reset change nothing, which is followed. The page of 3Ah
/// gives 06h after one, and 14.1 gives 07h.
///
/// Source: ILI9486L specification 8.2, 0Ch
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
        PixelDepth::from_code(self.0[0] >> 4)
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

/// Reads the state of the TE pin and of the RGB interface's signals.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 X D0
/// ```
///
/// Source: ILI9486L specification 8.2, 0Eh, 05h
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

    /// The DSI link has seen an error.
    ///
    /// D0 in the datasheet.
    ///
    /// Note: Reading read_dsi_errors clears it.
    #[inline]
    pub const fn dsi_error(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSignalMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSignalMode, tearing_on as _T0, include_horizontal as _T1, horizontal_sync_on as
    _T2, vertical_sync_on as _T3, pixel_clock_on as _T4, data_enable_on as _T5, dsi_error
    as _T6
);

/// Reads the results of the checks that run on leaving sleep.
///
/// Command 0Fh (RDDSDR) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 D0
/// ```
///
/// Note: The functional bit is valid only once the chip has finished waking, which takes as
/// long as the wait before sleep_in.
///
/// Source: ILI9486L specification 8.2, 0Fh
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

    /// The running checksum no longer equals the first one.
    ///
    /// D0 in the datasheet.
    #[inline]
    pub const fn checksums_differ(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSelfDiagnostic, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSelfDiagnostic, registers_loaded as _T0, functional as _T1, checksums_differ as
    _T2
);

/// Sets the columns of the window that pixels are written to and read from.
///
/// Command 2Ah (CASET) takes 4 bytes. After any reset: 00 00 01 3F. It requires start \<=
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
/// Note: The end is printed as 239 after power-on and as 319 after a soft reset. 319 is the
/// chip's last column.
///
/// Source: ILI9486L specification 8.2, 2Ah
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2A;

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
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 01 DF. It requires start \<=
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
/// Note: The end is printed as 319 after power-on and as 479 after a soft reset. 479 is the
/// chip's last page.
///
/// Source: ILI9486L specification 8.2, 2Bh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0xDF]);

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
/// Command 30h (PLTAR) takes 4 bytes. After any reset: 00 00 01 DF. It requires start \<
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
/// Source: ILI9486L specification 8.2, 30h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialArea([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0xDF]);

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
/// Command 33h (VSCRDEF) takes 6 bytes. After any reset: 00 00 01 E0 00 00. It requires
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
/// Source: ILI9486L specification 8.2, 33h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollArea([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0xE0, 0x00, 0x00]);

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
/// Command 3Ah (COLMOD) takes 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DPI[3:0] X DBI[2:0]
/// ```
///
/// Note: The command list gives DPI three bits and the description four.
///
/// Source: ILI9486L specification 8.2, 3Ah
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x3A;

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
        PixelDepth::from_code(self.0[0] >> 4)
    }

    /// Sets [`Self::rgb_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_interface(mut self, value: PixelDepth) -> Self {
        self.0[0] = (self.0[0] & 0x0F) | ((value as u8) << 4);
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

/// Reads the first checksum that the chip took of its registers and frame memory.
///
/// Command AAh answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FCS[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9486L specification 8.2, AAh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadFirstChecksum([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadFirstChecksum {
    /// The command byte.
    pub const OPCODE: u8 = 0xAA;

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

    /// The checksum.
    ///
    /// FCS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn checksum(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadFirstChecksum, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadFirstChecksum, checksum as _T0);

/// Reads the checksum that the chip keeps taking after the first one.
///
/// Command AFh answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CCS[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9486L specification 8.2, AFh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadRunningChecksum([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadRunningChecksum {
    /// The command byte.
    pub const OPCODE: u8 = 0xAF;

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

    /// The checksum.
    ///
    /// CCS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn checksum(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadRunningChecksum, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadRunningChecksum, checksum as _T0);

/// Chooses the serial data pins and the polarity of the RGB interface's signals.
///
/// Command B0h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SDA_EN 0 0 0 VSPL HSPL DPL EPL
/// ```
///
/// Note: SDA_EN does not choose between 3-wire and 4-wire SPI, as some summaries say; the IM
/// pins do.
///
/// Source: ILI9486L specification 8.2, B0h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterfaceMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterfaceMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;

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
        bytes[0] &= 0x8F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Serial replies come on the data input and not on a pin of their own.
    ///
    /// SDA_EN in the datasheet.
    #[inline]
    pub const fn shared_data_pin(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::shared_data_pin()`].
    #[inline]
    #[must_use]
    pub const fn with_shared_data_pin(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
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

    /// Pixels are taken as the pixel clock falls.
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
    InterfaceMode, shared_data_pin as _T0, vsync_active_high as _T1, hsync_active_high as
    _T2, sample_on_falling_edge as _T3, enable_active_low as _T4
);

/// Sets the frame rate in normal mode.
///
/// Command B1h takes 2 bytes. After any reset: B0 11.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FRS[3:0] 0 0 DIVA[1:0]
///    1 | 0 0 0 RTNA[4:0]
/// ```
///
/// Source: ILI9486L specification 8.2, B1h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateNormal([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateNormal {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

    /// The value after power-on.
    pub const RESET: Self = Self([0xB0, 0x11]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0xF3;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Tunes the oscillator. The rate is that with the other fields as after reset.
    ///
    /// FRS in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn frame_rate(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::frame_rate()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_frame_rate<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "FrameRateNormal::frame_rate must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::frame_rate()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_frame_rate(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateNormal::frame_rate",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The rate (Hz) goes by code: 28 for 0, 30 for 1, 32 for 2, 34 for 3, 36 for 4, 39 for 5, 42
    /// for 6, 46 for 7, 50 for 8, 56 for 9, 62 for 10, 70 for 11, 81 for 12, 96 for 13, 117 for
    /// 14, 117 for 15.
    ///
    /// `None` if [`Self::frame_rate()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        Some(self.rate_in_hz())
    }

    /// [`Self::rate_hz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn rate_in_hz(self) -> i32 {
        match self.0[0] >> 4 {
            0 => 28,
            1 => 30,
            2 => 32,
            3 => 34,
            4 => 36,
            5 => 39,
            6 => 42,
            7 => 46,
            8 => 50,
            9 => 56,
            10 => 62,
            11 => 70,
            12 => 81,
            13 => 96,
            14 => 117,
            _ => 117,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            28 => 0,
            30 => 1,
            32 => 2,
            34 => 3,
            36 => 4,
            39 => 5,
            42 => 6,
            46 => 7,
            50 => 8,
            56 => 9,
            62 => 10,
            70 => 11,
            81 => 12,
            96 => 13,
            117 => 14,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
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
            28 => 0,
            29..=30 => 1,
            31..=32 => 2,
            33..=34 => 3,
            35..=37 => 4,
            38..=40 => 5,
            41..=43 => 6,
            44..=47 => 7,
            48..=52 => 8,
            53..=58 => 9,
            59..=65 => 10,
            66..=75 => 11,
            76..=88 => 12,
            89..=106 => 13,
            107..=117 => 14,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Slows the clock that times the scan.
    ///
    /// DIVA in the datasheet.
    #[inline]
    pub const fn divider(self) -> Divider {
        match self.0[0] & 0x03 {
            0 => Divider::By1,
            1 => Divider::By2,
            2 => Divider::By4,
            _ => Divider::By8,
        }
    }

    /// Sets [`Self::divider()`].
    #[inline]
    #[must_use]
    pub const fn with_divider(mut self, value: Divider) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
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
                        "FrameRateNormal::ratio_times",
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
                        "FrameRateNormal::ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }

    /// Clocks in one line period.
    ///
    /// RTNA in the datasheet. Legal values: 16 to 31.
    #[inline]
    pub const fn clocks_per_line(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::clocks_per_line()`] to a constant, which must be 16 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_clocks_per_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 16..=31),
                "FrameRateNormal::clocks_per_line must be 16 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::clocks_per_line()`], or fails unless given 16 to 31.
    #[inline]
    pub const fn try_with_clocks_per_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 16..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateNormal::clocks_per_line",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRateNormal, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateNormal, frame_rate as _T0, divider as _T1, clocks_per_line as _T2
);

/// Sets the frame rate in idle mode.
///
/// Command B2h takes 2 bytes. After any reset: 00 11.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DIVB[1:0]
///    1 | 0 0 0 RTNB[4:0]
/// ```
///
/// Source: ILI9486L specification 8.2, B2h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateIdle([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateIdle {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x11]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x03;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Slows the clock that times the scan.
    ///
    /// DIVB in the datasheet.
    #[inline]
    pub const fn divider(self) -> Divider {
        match self.0[0] & 0x03 {
            0 => Divider::By1,
            1 => Divider::By2,
            2 => Divider::By4,
            _ => Divider::By8,
        }
    }

    /// Sets [`Self::divider()`].
    #[inline]
    #[must_use]
    pub const fn with_divider(mut self, value: Divider) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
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
                        "FrameRateIdle::ratio_times",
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
                        "FrameRateIdle::ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }

    /// Clocks in one line period.
    ///
    /// RTNB in the datasheet. Legal values: 16 to 31.
    #[inline]
    pub const fn clocks_per_line(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::clocks_per_line()`] to a constant, which must be 16 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_clocks_per_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 16..=31),
                "FrameRateIdle::clocks_per_line must be 16 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::clocks_per_line()`], or fails unless given 16 to 31.
    #[inline]
    pub const fn try_with_clocks_per_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 16..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateIdle::clocks_per_line",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRateIdle, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateIdle, divider as _T0, clocks_per_line as _T1
);

/// Sets the frame rate in partial mode with all colours.
///
/// Command B3h takes 2 bytes. After any reset: 00 11.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DIVC[1:0]
///    1 | 0 0 0 RTNC[4:0]
/// ```
///
/// Source: ILI9486L specification 8.2, B3h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRatePartial([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRatePartial {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x11]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x03;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Slows the clock that times the scan.
    ///
    /// DIVC in the datasheet.
    #[inline]
    pub const fn divider(self) -> Divider {
        match self.0[0] & 0x03 {
            0 => Divider::By1,
            1 => Divider::By2,
            2 => Divider::By4,
            _ => Divider::By8,
        }
    }

    /// Sets [`Self::divider()`].
    #[inline]
    #[must_use]
    pub const fn with_divider(mut self, value: Divider) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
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
                        "FrameRatePartial::ratio_times",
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
                        "FrameRatePartial::ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }

    /// Clocks in one line period.
    ///
    /// RTNC in the datasheet. Legal values: 16 to 31.
    #[inline]
    pub const fn clocks_per_line(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::clocks_per_line()`] to a constant, which must be 16 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_clocks_per_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 16..=31),
                "FrameRatePartial::clocks_per_line must be 16 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::clocks_per_line()`], or fails unless given 16 to 31.
    #[inline]
    pub const fn try_with_clocks_per_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 16..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRatePartial::clocks_per_line",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRatePartial, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRatePartial, divider as _T0, clocks_per_line as _T1
);

/// Sets how the drive voltage alternates. It does not invert colours.
///
/// Command B4h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 ZINV 0 0 DINV[1:0]
/// ```
///
/// Note: Summaries that list column, 1-dot and 2-dot give the ILI9488's codes.
///
/// Source: ILI9486L specification 8.2, B4h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InversionControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InversionControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xB4;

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
        bytes[0] &= 0x13;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// For glass whose source lines serve the left and right column by turns.
    ///
    /// ZINV in the datasheet.
    #[inline]
    pub const fn zigzag(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::zigzag()`].
    #[inline]
    #[must_use]
    pub const fn with_zigzag(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The pattern of signs.
    ///
    /// DINV in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn pattern(self) -> Result<PolarityPattern, ::ili9341_regs::Reserved<u8>> {
        PolarityPattern::from_code(self.0[0] & 0x03)
    }

    /// Sets [`Self::pattern()`].
    #[inline]
    #[must_use]
    pub const fn with_pattern(mut self, value: PolarityPattern) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InversionControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InversionControl, zigzag as _T0, pattern as _T1);

/// Sets the blank time around each frame and each line.
///
/// Command B5h takes 4 bytes. After any reset: 02 02 0A 04.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VFP[7:0]
///    1 | VBP[7:0]
///    2 | 0 0 0 HFP[4:0]
///    3 | HBP[7:0]
/// ```
///
/// Source: ILI9486L specification 8.2, B5h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0xB5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x02, 0x02, 0x0A, 0x04]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[2] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Blank lines after a frame.
    ///
    /// VFP in the datasheet. Legal values: 2 to 255.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::vertical_front()`] to a constant, which must be 2 to 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=255), "Porches::vertical_front must be 2 to 255"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::vertical_front()`], or fails unless given 2 to 255.
    #[inline]
    pub const fn try_with_vertical_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=255) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_front", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }

    /// The vertical_front (lines) is 0 + 1 x code, for codes 2 to 255.
    ///
    /// `None` if [`Self::vertical_front()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_front_lines(self) -> Option<i32> {
        match self.0[0] {
            code @ 2..=255 => Some(code as i32),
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
            2..=255 => value as u8,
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
            at @ 2..=255 => u8::wrapping_add(2, i32::abs_diff(at, 2) as u8),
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
    /// VBP in the datasheet. Legal values: 2 to 255.
    #[inline]
    pub const fn vertical_back(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::vertical_back()`] to a constant, which must be 2 to 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=255), "Porches::vertical_back must be 2 to 255"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::vertical_back()`], or fails unless given 2 to 255.
    #[inline]
    pub const fn try_with_vertical_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=255) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_back", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }

    /// The vertical_back (lines) is 0 + 1 x code, for codes 2 to 255.
    ///
    /// `None` if [`Self::vertical_back()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_back_lines(self) -> Option<i32> {
        match self.0[1] {
            code @ 2..=255 => Some(code as i32),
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
            2..=255 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = code;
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
            at @ 2..=255 => u8::wrapping_add(2, i32::abs_diff(at, 2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = code;
        Ok(self)
    }

    /// Pixel clocks after a line.
    ///
    /// HFP in the datasheet. Legal values: 2 to 31.
    #[inline]
    pub const fn horizontal_front(self) -> u8 {
        self.0[2] & 0x1F
    }

    /// Sets [`Self::horizontal_front()`] to a constant, which must be 2 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_horizontal_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=31), "Porches::horizontal_front must be 2 to 31"
            )
        };
        self.0[2] = (self.0[2] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::horizontal_front()`], or fails unless given 2 to 31.
    #[inline]
    pub const fn try_with_horizontal_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "Porches::horizontal_front",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xE0) | value;
        Ok(self)
    }

    /// Pixel clocks before a line.
    ///
    /// HBP in the datasheet. Legal values: 2 to 255.
    #[inline]
    pub const fn horizontal_back(self) -> u8 {
        self.0[3]
    }

    /// Sets [`Self::horizontal_back()`] to a constant, which must be 2 to 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_horizontal_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=255), "Porches::horizontal_back must be 2 to 255"
            )
        };
        self.0[3] = VALUE;
        self
    }

    /// Sets [`Self::horizontal_back()`], or fails unless given 2 to 255.
    #[inline]
    pub const fn try_with_horizontal_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=255) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::horizontal_back", value as i64),
            );
        }
        self.0[3] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Porches, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    Porches, vertical_front as _T0, vertical_back as _T1, horizontal_front as _T2,
    horizontal_back as _T3
);

/// Fits the scan to the glass, chooses its source, and sets what happens outside the partial
/// area.
///
/// Command B6h takes 3 bytes. After any reset: 02 02 3B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | BYPASS RCM RM DM PTG[1:0] PT[1:0]
///    1 | 0 GS SS SM ISC[3:0]
///    2 | 0 0 NL[5:0]
/// ```
///
/// Note: The ILI9486's command list draws RCM as a fixed 0; its description has the field.
///
/// Note: Its description implies 80h for the first byte after reset. The register dump and
/// MCUFRIEND_kbv both give 02h, which is followed.
///
/// Source: ILI9486L specification 8.2, B6h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayFunction([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DisplayFunction {
    /// The command byte.
    pub const OPCODE: u8 = 0xB6;

    /// The value after power-on.
    pub const RESET: Self = Self([0x02, 0x02, 0x3B]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[1] &= 0x7F;
        bytes[2] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Video goes straight to the glass and not through frame memory.
    ///
    /// BYPASS in the datasheet.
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

    /// What marks the valid pixels of the RGB interface.
    ///
    /// RCM in the datasheet.
    #[inline]
    pub const fn rgb_timing(self) -> RgbTiming {
        match (self.0[0] >> 6) & 0x01 {
            0 => RgbTiming::DataEnable,
            _ => RgbTiming::Sync,
        }
    }

    /// Sets [`Self::rgb_timing()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_timing(mut self, value: RgbTiming) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Frame memory is written by the RGB interface and not by commands.
    ///
    /// RM in the datasheet.
    #[inline]
    pub const fn memory_from_rgb(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::memory_from_rgb()`].
    #[inline]
    #[must_use]
    pub const fn with_memory_from_rgb(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// What times the scan.
    ///
    /// DM in the datasheet.
    #[inline]
    pub const fn scan_clock(self) -> ScanClock {
        match (self.0[0] >> 4) & 0x01 {
            0 => ScanClock::Internal,
            _ => ScanClock::RgbInterface,
        }
    }

    /// Sets [`Self::scan_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_scan_clock(mut self, value: ScanClock) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The scan outside the partial area.
    ///
    /// PTG in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn blank_scan(self) -> Result<BlankScan, ::ili9341_regs::Reserved<u8>> {
        BlankScan::from_code((self.0[0] >> 2) & 0x03)
    }

    /// Sets [`Self::blank_scan()`].
    #[inline]
    #[must_use]
    pub const fn with_blank_scan(mut self, value: BlankScan) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// The drive outside the partial area.
    ///
    /// PT in the datasheet.
    #[inline]
    pub const fn blank_drive(self) -> BlankDrive {
        match self.0[0] & 0x03 {
            0 => BlankDrive::V63,
            1 => BlankDrive::V0,
            2 => BlankDrive::Ground,
            _ => BlankDrive::Floating,
        }
    }

    /// Sets [`Self::blank_drive()`].
    #[inline]
    #[must_use]
    pub const fn with_blank_drive(mut self, value: BlankDrive) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }

    /// Gates run from G480 to G1. This turns the picture upside down.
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

    /// Sources run from S960 to S1. This mirrors the picture.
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

    /// All odd gates are scanned together and so are all even ones.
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

    /// Time between scans outside the partial area.
    ///
    /// ISC in the datasheet. Legal values: 1 to 15. Forbidden, though still accepted as a
    /// constant: 0.
    #[inline]
    pub const fn scan_interval(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::scan_interval()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_scan_interval<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15),
                "DisplayFunction::scan_interval must be 1 to 15"
            )
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::scan_interval()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_scan_interval(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "DisplayFunction::scan_interval",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }

    /// The scan_interval (frames) is 1 + 2 x code, for codes 1 to 15.
    ///
    /// `None` if [`Self::scan_interval()`] holds a code without an amount.
    #[inline]
    pub const fn scan_interval_frames(self) -> Option<i32> {
        match self.0[1] & 0x0F {
            code @ 1..=15 => Some(((code as i32) * 2) + 1),
            _ => None,
        }
    }

    /// Sets [`Self::scan_interval_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_scan_interval_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3..=31 if (value - 1) % 2 == 0 => ((value - 1) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DisplayFunction::scan_interval_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF0) | code;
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
            at @ 3..=31 => u8::wrapping_add(1, i32::abs_diff(at, 3).div_ceil(2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DisplayFunction::scan_interval_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF0) | code;
        Ok(self)
    }

    /// Groups of eight lines to drive, less one. They must cover the glass.
    ///
    /// NL in the datasheet. Legal values: 0 to 59.
    #[inline]
    pub const fn line_groups(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::line_groups()`] to a constant, which must be 0 to 59 to build.
    #[inline]
    #[must_use]
    pub const fn with_line_groups<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=59), "DisplayFunction::line_groups must be 0 to 59"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::line_groups()`], or fails unless given 0 to 59.
    #[inline]
    pub const fn try_with_line_groups(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=59) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "DisplayFunction::line_groups",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// The driven (lines) is 8 + 8 x code, for codes 0 to 59.
    ///
    /// `None` if [`Self::line_groups()`] holds a code without an amount.
    #[inline]
    pub const fn driven_lines(self) -> Option<i32> {
        match self.0[2] & 0x3F {
            code @ 0..=59 => Some(((code as i32) * 8) + 8),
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
            8..=480 if (value - 8) % 8 == 0 => ((value - 8) / 8) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DisplayFunction::driven_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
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
            at @ 8..=480 => ((i32::abs_diff(at, 8) + 4) / 8) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DisplayFunction::driven_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DisplayFunction, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DisplayFunction, bypass_memory as _T0, rgb_timing as _T1, memory_from_rgb as _T2,
    scan_clock as _T3, blank_scan as _T4, blank_drive as _T5, gate_reversed as _T6,
    source_reversed as _T7, gates_split as _T8, scan_interval as _T9, line_groups as _T10
);

/// Sets how RGB565 is stored, enters deep standby, parks the gates and switches the supply
/// monitor.
///
/// Command B7h takes 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | EPF[1:0] 0 0 DSTB GON DTE GAS
/// ```
///
/// Note: The codes of EPF are not the ILI9341's. ComponentTester's ILI9486.h lists others;
/// the specification and its ILI9488.h agree on these.
///
/// Source: ILI9486L specification 8.2, B7h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct EntryMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl EntryMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xB7;

    /// The value after power-on.
    pub const RESET: Self = Self([0x06]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xCF;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// How RGB565 is widened to 18 bits.
    ///
    /// EPF in the datasheet.
    #[inline]
    pub const fn low_bit_fill(self) -> LowBitFill {
        match self.0[0] >> 6 {
            0 => LowBitFill::Zero,
            1 => LowBitFill::One,
            2 => LowBitFill::TopBit,
            _ => LowBitFill::Green,
        }
    }

    /// Sets [`Self::low_bit_fill()`].
    #[inline]
    #[must_use]
    pub const fn with_low_bit_fill(mut self, value: LowBitFill) -> Self {
        self.0[0] = (self.0[0] & 0x3F) | ((value as u8) << 6);
        self
    }

    /// Powers down the logic and loses all settings and frame memory. A reset pulse or pulses on
    /// chip select end it.
    ///
    /// DSTB in the datasheet.
    #[inline]
    pub const fn deep_standby(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::deep_standby()`].
    #[inline]
    #[must_use]
    pub const fn with_deep_standby(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Without it every gate is held at VGH.
    ///
    /// GON in the datasheet.
    #[inline]
    pub const fn gates_released(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::gates_released()`].
    #[inline]
    #[must_use]
    pub const fn with_gates_released(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Without it the released gates are held at VGL.
    ///
    /// DTE in the datasheet.
    #[inline]
    pub const fn gates_scanning(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::gates_scanning()`].
    #[inline]
    #[must_use]
    pub const fn with_gates_scanning(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The chip does not watch for a failing supply.
    ///
    /// GAS in the datasheet.
    #[inline]
    pub const fn low_voltage_detection_off(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::low_voltage_detection_off()`].
    #[inline]
    #[must_use]
    pub const fn with_low_voltage_detection_off(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    EntryMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    EntryMode, low_bit_fill as _T0, deep_standby as _T1, gates_released as _T2,
    gates_scanning as _T3, low_voltage_detection_off as _T4
);

/// Sets the references for the grey levels.
///
/// Command C0h takes 2 bytes. After any reset: 0E 0E.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 VRH1[4:0]
///    1 | 0 0 0 VRH2[4:0]
/// ```
///
/// Note: Some summaries call both bytes positive; the second is the negative reference.
///
/// Source: ILI9486L specification 8.2, C0h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0E, 0x0E]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x1F;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The reference for positive drive. 0 switches it off.
    ///
    /// VRH1 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn vreg1(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::vreg1()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vreg1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PowerControl1::vreg1 must be 0 to 31"
            )
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vreg1()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_vreg1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::vreg1", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }

    /// The vreg1 (uV) is 3562500 + 62500 x code, for codes 1 to 31.
    ///
    /// `None` if [`Self::vreg1()`] holds a code without an amount.
    #[inline]
    pub const fn vreg1_uv(self) -> Option<i32> {
        match self.0[0] & 0x1F {
            code @ 1..=31 => Some(((code as i32) * 62500) + 3562500),
            _ => None,
        }
    }

    /// Sets [`Self::vreg1_uv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vreg1_uv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3625000..=5500000 if (value - 3562500) % 62500 == 0 => {
                ((value - 3562500) / 62500) as u8
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vreg1_uv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::vreg1_uv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vreg1_uv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 3625000..=5500000 => {
                u8::wrapping_add(1, ((i32::abs_diff(at, 3625000) + 31250) / 62500) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vreg1_uv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
        Ok(self)
    }

    /// The reference for negative drive. 0 switches it off.
    ///
    /// VRH2 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn vreg2(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::vreg2()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vreg2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PowerControl1::vreg2 must be 0 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vreg2()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_vreg2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::vreg2", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }

    /// The vreg2 (uV) is -3562500 - 62500 x code, for codes 1 to 31.
    ///
    /// `None` if [`Self::vreg2()`] holds a code without an amount.
    #[inline]
    pub const fn vreg2_uv(self) -> Option<i32> {
        match self.0[1] & 0x1F {
            code @ 1..=31 => Some(-3562500 - ((code as i32) * 62500)),
            _ => None,
        }
    }

    /// Sets [`Self::vreg2_uv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vreg2_uv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -5500000..=-3625000 if (-3562500 - value) % 62500 == 0 => {
                ((-3562500 - value) / 62500) as u8
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vreg2_uv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::vreg2_uv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vreg2_uv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -5500000..=-3625000 => {
                u8::wrapping_sub(
                    31,
                    ((i32::abs_diff(at, -5500000) + 31250) / 62500) as u8,
                )
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vreg2_uv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl1, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl1, vreg1 as _T0, vreg2 as _T1);

/// Sets the gate voltages and the supply that they are made from.
///
/// Command C1h takes 2 bytes. After any reset: 40 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 0 0 BT[2:0]
///    1 | 0 0 0 0 0 VC[2:0]
/// ```
///
/// Note: The command list draws bit 6 of the first byte as 0. The description has it 1, and
/// drivers send it so.
///
/// Note: The reset value is the specification's; MCUFRIEND_kbv gives 43h 00h.
///
/// Note: VGH must stay less than 8 V above DDVDH, which is twice VCI1, or the chip may be
/// damaged. A factor of 6 nominally gives 11.2 V at VCI = 2.8 V.
///
/// Source: ILI9486L specification 8.2, C1h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x40, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = (bytes[0] & 0x07) | 0x40;
        bytes[1] &= 0x07;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Smaller factors save power.
    ///
    /// BT in the datasheet.
    #[inline]
    pub const fn step_up(self) -> StepUp {
        match self.0[0] & 0x07 {
            0 => StepUp::Vgh6Vgl5,
            1 => StepUp::Vgh6Vgl4,
            2 => StepUp::Vgh6Vgl3,
            3 => StepUp::Vgh5Vgl5,
            4 => StepUp::Vgh5Vgl4,
            5 => StepUp::Vgh5Vgl3,
            6 => StepUp::Vgh4Vgl4,
            _ => StepUp::Vgh4Vgl3,
        }
    }

    /// Sets [`Self::step_up()`].
    #[inline]
    #[must_use]
    pub const fn with_step_up(mut self, value: StepUp) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }

    /// The input of the step-up circuits. 0 takes VCI as it is.
    ///
    /// VC in the datasheet. Legal values: 0 to 7.
    ///
    /// **Unverified:** The specification lists only code 0; its revision V0.04 changed this
    /// table. The voltages of the other codes are ComponentTester's.
    #[inline]
    pub const fn vci1(self) -> u8 {
        self.0[1] & 0x07
    }

    /// Sets [`Self::vci1()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vci1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl2::vci1 must be 0 to 7"
            )
        };
        self.0[1] = (self.0[1] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vci1()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vci1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl2::vci1", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF8) | value;
        Ok(self)
    }

    /// The vci1 (mV) is 3200 - 100 x code, for codes 1 to 7.
    ///
    /// `None` if [`Self::vci1()`] holds a code without an amount.
    #[inline]
    pub const fn vci1_mv(self) -> Option<i32> {
        match self.0[1] & 0x07 {
            code @ 1..=7 => Some(3200 - ((code as i32) * 100)),
            _ => None,
        }
    }

    /// Sets [`Self::vci1_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vci1_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2500..=3100 if (3200 - value) % 100 == 0 => ((3200 - value) / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vci1_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::vci1_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vci1_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2500..=3100 => {
                u8::wrapping_sub(7, ((i32::abs_diff(at, 2500) + 50) / 100) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vci1_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl2, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl2, step_up as _T0, vci1 as _T1);

/// Sets the clocks of the step-up circuits in normal mode.
///
/// Command C2h takes 1 byte. After any reset: 33.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DCA1[2:0] 0 DCA0[2:0]
/// ```
///
/// Source: ILI9486L specification 8.2, C2h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x33]);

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

    /// The cycle of circuits 2 and 3: codes 0 to 4 give 1/2, 1, 2, 4 and 8 lines.
    ///
    /// DCA1 in the datasheet. Legal values: 0 to 4. Forbidden, though still accepted as a
    /// constant: 5 to 7.
    #[inline]
    pub const fn pumps_2_3(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// Sets [`Self::pumps_2_3()`] to a constant, which must be 0 to 4 to build.
    #[inline]
    #[must_use]
    pub const fn with_pumps_2_3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl3::pumps_2_3 must be 0 to 4"
            )
        };
        self.0[0] = (self.0[0] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::pumps_2_3()`], or fails unless given 0 to 4.
    #[inline]
    pub const fn try_with_pumps_2_3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl3::pumps_2_3", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The cycle of circuits 1, 4 and 5: codes 0 to 4 give 1/8, 1/4, 1/2, 1 and 2 lines.
    ///
    /// DCA0 in the datasheet. Legal values: 0 to 4. Forbidden, though still accepted as a
    /// constant: 5 to 7.
    #[inline]
    pub const fn pumps_1_4_5(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::pumps_1_4_5()`] to a constant, which must be 0 to 4 to build.
    #[inline]
    #[must_use]
    pub const fn with_pumps_1_4_5<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl3::pumps_1_4_5 must be 0 to 4"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::pumps_1_4_5()`], or fails unless given 0 to 4.
    #[inline]
    pub const fn try_with_pumps_1_4_5(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControl3::pumps_1_4_5",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl3, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl3, pumps_2_3 as _T0, pumps_1_4_5 as _T1
);

/// Sets the clocks of the step-up circuits in idle mode.
///
/// Command C3h takes 1 byte. After any reset: 33.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DCB1[2:0] 0 DCB0[2:0]
/// ```
///
/// Source: ILI9486L specification 8.2, C3h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl4([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x33]);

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

    /// The cycle of circuits 2 and 3: codes 0 to 4 give 1/2, 1, 2, 4 and 8 lines.
    ///
    /// DCB1 in the datasheet. Legal values: 0 to 4. Forbidden, though still accepted as a
    /// constant: 5 to 7.
    #[inline]
    pub const fn pumps_2_3(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// Sets [`Self::pumps_2_3()`] to a constant, which must be 0 to 4 to build.
    #[inline]
    #[must_use]
    pub const fn with_pumps_2_3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl4::pumps_2_3 must be 0 to 4"
            )
        };
        self.0[0] = (self.0[0] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::pumps_2_3()`], or fails unless given 0 to 4.
    #[inline]
    pub const fn try_with_pumps_2_3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::pumps_2_3", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The cycle of circuits 1, 4 and 5: codes 0 to 4 give 1/8, 1/4, 1/2, 1 and 2 lines.
    ///
    /// DCB0 in the datasheet. Legal values: 0 to 4. Forbidden, though still accepted as a
    /// constant: 5 to 7.
    #[inline]
    pub const fn pumps_1_4_5(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::pumps_1_4_5()`] to a constant, which must be 0 to 4 to build.
    #[inline]
    #[must_use]
    pub const fn with_pumps_1_4_5<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl4::pumps_1_4_5 must be 0 to 4"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::pumps_1_4_5()`], or fails unless given 0 to 4.
    #[inline]
    pub const fn try_with_pumps_1_4_5(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControl4::pumps_1_4_5",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl4, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl4, pumps_2_3 as _T0, pumps_1_4_5 as _T1
);

/// Sets the clocks of the step-up circuits in partial mode.
///
/// Command C4h takes 1 byte. After any reset: 33.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DCC1[2:0] 0 DCC0[2:0]
/// ```
///
/// Source: ILI9486L specification 8.2, C4h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl5([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC4;

    /// The value after power-on.
    pub const RESET: Self = Self([0x33]);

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

    /// The cycle of circuits 2 and 3: codes 0 to 4 give 1/2, 1, 2, 4 and 8 lines.
    ///
    /// DCC1 in the datasheet. Legal values: 0 to 4. Forbidden, though still accepted as a
    /// constant: 5 to 7.
    #[inline]
    pub const fn pumps_2_3(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// Sets [`Self::pumps_2_3()`] to a constant, which must be 0 to 4 to build.
    #[inline]
    #[must_use]
    pub const fn with_pumps_2_3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl5::pumps_2_3 must be 0 to 4"
            )
        };
        self.0[0] = (self.0[0] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::pumps_2_3()`], or fails unless given 0 to 4.
    #[inline]
    pub const fn try_with_pumps_2_3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl5::pumps_2_3", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The cycle of circuits 1, 4 and 5: codes 0 to 4 give 1/8, 1/4, 1/2, 1 and 2 lines.
    ///
    /// DCC0 in the datasheet. Legal values: 0 to 4. Forbidden, though still accepted as a
    /// constant: 5 to 7.
    #[inline]
    pub const fn pumps_1_4_5(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::pumps_1_4_5()`] to a constant, which must be 0 to 4 to build.
    #[inline]
    #[must_use]
    pub const fn with_pumps_1_4_5<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl5::pumps_1_4_5 must be 0 to 4"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::pumps_1_4_5()`], or fails unless given 0 to 4.
    #[inline]
    pub const fn try_with_pumps_1_4_5(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControl5::pumps_1_4_5",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl5, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl5, pumps_2_3 as _T0, pumps_1_4_5 as _T1
);

/// Sets the voltage of the common electrode, which trims flicker.
///
/// Command C5h takes 4 bytes. After any reset: 00 40 00 40.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 nVM
///    1 | VCM_REG[7:0]
///    2 | VCM_REG_EN 0 0 0 0 0 0 0
///    3 | VCM_OUT[7:0]
/// ```
///
/// Note: The ILI9486's table of defaults gives 60h for VCM_REG and 0 for its enable, and
/// leaves nVM and VCM_OUT undefined. The 40h here is MCUFRIEND_kbv's and departs from it.
///
/// Note: Drivers often stop after the second or third byte.
///
/// Note: The overlays in goodtft/LCD-show for three boards, and waveshare35c in
/// swkim01/waveshare-dtoverlays, send 91h for VCM_REG.
///
/// Source: ILI9486L specification 8.2, C5h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomControl1([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x40, 0x00, 0x40]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] &= 0x01;
        bytes[2] &= 0x80;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Non-volatile memory holds a VCOM setting.
    ///
    /// nVM in the datasheet. It is read-only.
    #[inline]
    pub const fn programmed(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// The voltage. 255 halts the driver.
    ///
    /// VCM_REG in the datasheet. Legal values: 0 to 128, 255. Forbidden, though still accepted as
    /// a constant: 145.
    #[inline]
    pub const fn vcom(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::vcom()`] to a constant, which must be 0 to 128, 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcom<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=128 | 145 | 255),
                "VcomControl1::vcom must be 0 to 128, 255"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::vcom()`], or fails unless given 0 to 128, 255.
    #[inline]
    pub const fn try_with_vcom(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=128 | 255) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomControl1::vcom", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }

    /// The vcom (uV) is -2000000 + 15625 x code, for codes 0 to 128.
    ///
    /// `None` if [`Self::vcom()`] holds a code without an amount.
    #[inline]
    pub const fn vcom_uv(self) -> Option<i32> {
        match self.0[1] {
            code @ 0..=128 => Some(((code as i32) * 15625) - 2000000),
            _ => None,
        }
    }

    /// Sets [`Self::vcom_uv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcom_uv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -2000000..=0 if (value + 2000000) % 15625 == 0 => {
                ((value + 2000000) / 15625) as u8
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl1::vcom_uv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = code;
        Ok(self)
    }

    /// Sets [`Self::vcom_uv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vcom_uv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -2000000..=0 => ((i32::abs_diff(at, -2000000) + 7812) / 15625) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl1::vcom_uv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = code;
        Ok(self)
    }

    /// This voltage applies in place of the one in non-volatile memory.
    ///
    /// VCM_REG_EN in the datasheet.
    #[inline]
    pub const fn use_vcom(self) -> bool {
        (self.0[2] & 0x80) != 0
    }

    /// Sets [`Self::use_vcom()`].
    #[inline]
    #[must_use]
    pub const fn with_use_vcom(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// The setting in non-volatile memory.
    ///
    /// VCM_OUT in the datasheet. Legal values: 0 to 255. It is read-only.
    #[inline]
    pub const fn stored_vcom(self) -> u8 {
        self.0[3]
    }
}

::ili9341_regs::__private::implement!(
    VcomControl1, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    VcomControl1, programmed as _T0, vcom as _T1, use_vcom as _T2, stored_vcom as _T3
);

/// Tells adaptive brightness how many lines partial mode shows. The low byte comes first.
///
/// Command C6h takes 2 bytes. After any reset: E0 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SCD_VLINE[7:0]
///    1 | 0 0 0 0 0 SCD_VLINE[10:8]
/// ```
///
/// Source: ILI9486L specification 8.2, C6h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC6;

    /// The value after power-on.
    pub const RESET: Self = Self([0xE0, 0x01]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[1] &= 0x07;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The lines shown.
    ///
    /// SCD_VLINE in the datasheet. Legal values: 1 to 480.
    #[inline]
    pub const fn shown(self) -> u16 {
        (self.0[0] as u16) | (((self.0[1] & 0x07) as u16) << 8)
    }

    /// Sets [`Self::shown()`] to a constant, which must be 1 to 480 to build.
    #[inline]
    #[must_use]
    pub const fn with_shown<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=480), "CabcControl1::shown must be 1 to 480"
            )
        };
        self.0[0] = VALUE as u8;
        self.0[1] = (self.0[1] & 0xF8) | ((VALUE >> 8) as u8);
        self
    }

    /// Sets [`Self::shown()`], or fails unless given 1 to 480.
    #[inline]
    pub const fn try_with_shown(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=480) {
            return Err(
                ::ili9341_regs::OutOfRange::new("CabcControl1::shown", value as i64),
            );
        }
        self.0[0] = value as u8;
        self.0[1] = (self.0[1] & 0xF8) | ((value >> 8) as u8);
        Ok(self)
    }

    /// The shown (lines) is 0 + 1 x code, for codes 1 to 480.
    ///
    /// `None` if [`Self::shown()`] holds a code without an amount.
    #[inline]
    pub const fn shown_lines(self) -> Option<i32> {
        match (self.0[0] as u16) | (((self.0[1] & 0x07) as u16) << 8) {
            code @ 1..=480 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::shown_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_shown_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u16 = match value {
            1..=480 => value as u16,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl1::shown_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code as u8;
        self.0[1] = (self.0[1] & 0xF8) | ((code >> 8) as u8);
        Ok(self)
    }

    /// Sets [`Self::shown_lines()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_shown_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u16 = match value {
            at @ 1..=480 => u16::wrapping_add(1, i32::abs_diff(at, 1) as u16),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl1::shown_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code as u8;
        self.0[1] = (self.0[1] & 0xF8) | ((code >> 8) as u8);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    CabcControl1, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CabcControl1, shown as _T0);

/// Sets the levels of the two backlight pins.
///
/// Command C8h takes 1 byte. After power-on: 00. After a hardware reset: 00. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 LEDONR LEDONPOL PWMPOL
/// ```
///
/// Note: The command list adds a PWM_DIV byte, which belongs to CFh.
///
/// Source: ILI9486L specification 8.2, C8h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC8;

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
        bytes[0] &= 0x07;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The CABC_ON pin is active while the backlight is on.
    ///
    /// LEDONR in the datasheet.
    #[inline]
    pub const fn led_on(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::led_on()`].
    #[inline]
    #[must_use]
    pub const fn with_led_on(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// The CABC_ON pin is active low.
    ///
    /// LEDONPOL in the datasheet.
    #[inline]
    pub const fn led_on_inverted(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::led_on_inverted()`].
    #[inline]
    #[must_use]
    pub const fn with_led_on_inverted(mut self, value: bool) -> Self {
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
    CabcControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl2, led_on as _T0, led_on_inverted as _T1, pwm_inverted as _T2
);

/// Sets how much of a video or photograph adaptive brightness keeps below white.
///
/// Command C9h takes 1 byte. After any reset: BB.
///
/// ```text
/// byte | bits 7 to 0
///    0 | THRES_MOV[3:0] THRES_STILL[3:0]
/// ```
///
/// Source: ILI9486L specification 8.2, C9h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC9;

    /// The value after power-on.
    pub const RESET: Self = Self([0xBB]);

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

    /// The share of the histogram for video.
    ///
    /// THRES_MOV in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn moving_image(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::moving_image()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_moving_image<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CabcControl3::moving_image must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::moving_image()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_moving_image(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl3::moving_image",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The moving_image (percent) goes by code: 99 for 0, 98 for 1, 96 for 2, 94 for 3, 92 for 4,
    /// 90 for 5, 88 for 6, 86 for 7, 84 for 8, 82 for 9, 80 for 10, 78 for 11, 76 for 12, 74 for
    /// 13, 72 for 14, 70 for 15.
    ///
    /// `None` if [`Self::moving_image()`] holds a code without an amount.
    #[inline]
    pub const fn moving_image_percent(self) -> Option<i32> {
        Some(self.moving_image_in_percent())
    }

    /// [`Self::moving_image_percent()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn moving_image_in_percent(self) -> i32 {
        match self.0[0] >> 4 {
            0 => 99,
            1 => 98,
            2 => 96,
            3 => 94,
            4 => 92,
            5 => 90,
            6 => 88,
            7 => 86,
            8 => 84,
            9 => 82,
            10 => 80,
            11 => 78,
            12 => 76,
            13 => 74,
            14 => 72,
            _ => 70,
        }
    }

    /// Sets [`Self::moving_image_percent()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_moving_image_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            99 => 0,
            98 => 1,
            96 => 2,
            94 => 3,
            92 => 4,
            90 => 5,
            88 => 6,
            86 => 7,
            84 => 8,
            82 => 9,
            80 => 10,
            78 => 11,
            76 => 12,
            74 => 13,
            72 => 14,
            70 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl3::moving_image_percent",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::moving_image_percent()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_moving_image_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            70 => 15,
            71..=72 => 14,
            73..=74 => 13,
            75..=76 => 12,
            77..=78 => 11,
            79..=80 => 10,
            81..=82 => 9,
            83..=84 => 8,
            85..=86 => 7,
            87..=88 => 6,
            89..=90 => 5,
            91..=92 => 4,
            93..=94 => 3,
            95..=96 => 2,
            97..=98 => 1,
            99 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl3::moving_image_percent",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// The share of the histogram for photographs.
    ///
    /// THRES_STILL in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn still_picture(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::still_picture()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_still_picture<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CabcControl3::still_picture must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::still_picture()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_still_picture(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl3::still_picture",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The still_picture (percent) goes by code: 99 for 0, 98 for 1, 96 for 2, 94 for 3, 92 for
    /// 4, 90 for 5, 88 for 6, 86 for 7, 84 for 8, 82 for 9, 80 for 10, 78 for 11, 76 for 12, 74
    /// for 13, 72 for 14, 70 for 15.
    ///
    /// `None` if [`Self::still_picture()`] holds a code without an amount.
    #[inline]
    pub const fn still_picture_percent(self) -> Option<i32> {
        Some(self.still_picture_in_percent())
    }

    /// [`Self::still_picture_percent()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn still_picture_in_percent(self) -> i32 {
        match self.0[0] & 0x0F {
            0 => 99,
            1 => 98,
            2 => 96,
            3 => 94,
            4 => 92,
            5 => 90,
            6 => 88,
            7 => 86,
            8 => 84,
            9 => 82,
            10 => 80,
            11 => 78,
            12 => 76,
            13 => 74,
            14 => 72,
            _ => 70,
        }
    }

    /// Sets [`Self::still_picture_percent()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_still_picture_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            99 => 0,
            98 => 1,
            96 => 2,
            94 => 3,
            92 => 4,
            90 => 5,
            88 => 6,
            86 => 7,
            84 => 8,
            82 => 9,
            80 => 10,
            78 => 11,
            76 => 12,
            74 => 13,
            72 => 14,
            70 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl3::still_picture_percent",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::still_picture_percent()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_still_picture_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            70 => 15,
            71..=72 => 14,
            73..=74 => 13,
            75..=76 => 12,
            77..=78 => 11,
            79..=80 => 10,
            81..=82 => 9,
            83..=84 => 8,
            85..=86 => 7,
            87..=88 => 6,
            89..=90 => 5,
            91..=92 => 4,
            93..=94 => 3,
            95..=96 => 2,
            97..=98 => 1,
            99 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl3::still_picture_percent",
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
    CabcControl3, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl3, moving_image as _T0, still_picture as _T1
);

/// Sets how much of a user interface adaptive brightness keeps below white.
///
/// Command CAh takes 1 byte. After any reset: 0B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 THRES_UI[3:0]
/// ```
///
/// Source: ILI9486L specification 8.2, CAh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl4([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCA;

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
        bytes[0] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The share of the histogram that lies below the grey level shown as white.
    ///
    /// THRES_UI in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn user_interface(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::user_interface()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_user_interface<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CabcControl4::user_interface must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::user_interface()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_user_interface(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl4::user_interface",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The user_interface (percent) goes by code: 99 for 0, 98 for 1, 96 for 2, 94 for 3, 92 for
    /// 4, 90 for 5, 88 for 6, 86 for 7, 84 for 8, 82 for 9, 80 for 10, 78 for 11, 76 for 12, 74
    /// for 13, 72 for 14, 70 for 15.
    ///
    /// `None` if [`Self::user_interface()`] holds a code without an amount.
    #[inline]
    pub const fn user_interface_percent(self) -> Option<i32> {
        Some(self.user_interface_in_percent())
    }

    /// [`Self::user_interface_percent()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn user_interface_in_percent(self) -> i32 {
        match self.0[0] & 0x0F {
            0 => 99,
            1 => 98,
            2 => 96,
            3 => 94,
            4 => 92,
            5 => 90,
            6 => 88,
            7 => 86,
            8 => 84,
            9 => 82,
            10 => 80,
            11 => 78,
            12 => 76,
            13 => 74,
            14 => 72,
            _ => 70,
        }
    }

    /// Sets [`Self::user_interface_percent()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_user_interface_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            99 => 0,
            98 => 1,
            96 => 2,
            94 => 3,
            92 => 4,
            90 => 5,
            88 => 6,
            86 => 7,
            84 => 8,
            82 => 9,
            80 => 10,
            78 => 11,
            76 => 12,
            74 => 13,
            72 => 14,
            70 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl4::user_interface_percent",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::user_interface_percent()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_user_interface_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            70 => 15,
            71..=72 => 14,
            73..=74 => 13,
            75..=76 => 12,
            77..=78 => 11,
            79..=80 => 10,
            81..=82 => 9,
            83..=84 => 8,
            85..=86 => 7,
            87..=88 => 6,
            89..=90 => 5,
            91..=92 => 4,
            93..=94 => 3,
            95..=96 => 2,
            97..=98 => 1,
            99 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl4::user_interface_percent",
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
    CabcControl4, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CabcControl4, user_interface as _T0);

/// Limits how far adaptive brightness may lighten a video or photograph.
///
/// Command CBh takes 1 byte. After any reset: A8.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DTH_MOV[3:0] DTH_STILL[3:0]
/// ```
///
/// Source: ILI9486L specification 8.2, CBh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl5([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCB;

    /// The value after power-on.
    pub const RESET: Self = Self([0xA8]);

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

    /// The lowest grey level that may become white in video.
    ///
    /// DTH_MOV in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn moving_image(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::moving_image()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_moving_image<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CabcControl5::moving_image must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::moving_image()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_moving_image(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl5::moving_image",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The moving_image (level) is 224 - 4 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::moving_image()`] holds a code without an amount.
    #[inline]
    pub const fn moving_image_level(self) -> Option<i32> {
        Some(self.moving_image_in_level())
    }

    /// [`Self::moving_image_level()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn moving_image_in_level(self) -> i32 {
        224 - (((self.0[0] >> 4) as i32) * 4)
    }

    /// Sets [`Self::moving_image_level()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_moving_image_level(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            164..=224 if (224 - value) % 4 == 0 => ((224 - value) / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl5::moving_image_level",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::moving_image_level()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_moving_image_level(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 164..=224 => {
                u8::wrapping_sub(15, ((i32::abs_diff(at, 164) + 2) / 4) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl5::moving_image_level",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// The lowest grey level that may become white in photographs.
    ///
    /// DTH_STILL in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn still_picture(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::still_picture()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_still_picture<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CabcControl5::still_picture must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::still_picture()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_still_picture(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl5::still_picture",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The still_picture (level) is 224 - 4 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::still_picture()`] holds a code without an amount.
    #[inline]
    pub const fn still_picture_level(self) -> Option<i32> {
        Some(self.still_picture_in_level())
    }

    /// [`Self::still_picture_level()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn still_picture_in_level(self) -> i32 {
        224 - (((self.0[0] & 0x0F) as i32) * 4)
    }

    /// Sets [`Self::still_picture_level()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_still_picture_level(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            164..=224 if (224 - value) % 4 == 0 => ((224 - value) / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl5::still_picture_level",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::still_picture_level()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_still_picture_level(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 164..=224 => {
                u8::wrapping_sub(15, ((i32::abs_diff(at, 164) + 2) / 4) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl5::still_picture_level",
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
    CabcControl5, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl5, moving_image as _T0, still_picture as _T1
);

/// Limits how far adaptive brightness may lighten a user interface.
///
/// Command CCh takes 1 byte. After any reset: 04.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 DTH_UI[3:0]
/// ```
///
/// Source: ILI9486L specification 8.2, CCh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl6([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl6 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x04]);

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

    /// The lowest grey level that may become white.
    ///
    /// DTH_UI in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn user_interface(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::user_interface()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_user_interface<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CabcControl6::user_interface must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::user_interface()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_user_interface(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl6::user_interface",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The user_interface (level) is 252 - 4 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::user_interface()`] holds a code without an amount.
    #[inline]
    pub const fn user_interface_level(self) -> Option<i32> {
        Some(self.user_interface_in_level())
    }

    /// [`Self::user_interface_level()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn user_interface_in_level(self) -> i32 {
        252 - (((self.0[0] & 0x0F) as i32) * 4)
    }

    /// Sets [`Self::user_interface_level()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_user_interface_level(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            192..=252 if (252 - value) % 4 == 0 => ((252 - value) / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl6::user_interface_level",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::user_interface_level()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_user_interface_level(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 192..=252 => {
                u8::wrapping_sub(15, ((i32::abs_diff(at, 192) + 2) / 4) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl6::user_interface_level",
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
    CabcControl6, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CabcControl6, user_interface as _T0);

/// Sets how fast adaptive brightness follows a video or photograph.
///
/// Command CDh takes 1 byte. After any reset: 43.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DIM_MOV[2:0] 0 DIM_STILL[2:0]
/// ```
///
/// Source: ILI9486L specification 8.2, CDh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl7([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl7 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCD;

    /// The value after power-on.
    pub const RESET: Self = Self([0x43]);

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

    /// Time that a change of brightness takes in video.
    ///
    /// DIM_MOV in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn moving_image(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// Sets [`Self::moving_image()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_moving_image<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "CabcControl7::moving_image must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::moving_image()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_moving_image(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl7::moving_image",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The moving_image (frames) goes by code: 1 for 0, 1 for 1, 2 for 2, 4 for 3, 8 for 4, 16
    /// for 5, 32 for 6, 64 for 7.
    ///
    /// `None` if [`Self::moving_image()`] holds a code without an amount.
    #[inline]
    pub const fn moving_image_frames(self) -> Option<i32> {
        Some(self.moving_image_in_frames())
    }

    /// [`Self::moving_image_frames()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn moving_image_in_frames(self) -> i32 {
        match (self.0[0] >> 4) & 0x07 {
            0 => 1,
            1 => 1,
            2 => 2,
            3 => 4,
            4 => 8,
            5 => 16,
            6 => 32,
            _ => 64,
        }
    }

    /// Sets [`Self::moving_image_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_moving_image_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            4 => 3,
            8 => 4,
            16 => 5,
            32 => 6,
            64 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl7::moving_image_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::moving_image_frames()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_moving_image_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3..=5 => 3,
            6..=11 => 4,
            12..=23 => 5,
            24..=47 => 6,
            48..=64 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl7::moving_image_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// Time that a change of brightness takes in photographs.
    ///
    /// DIM_STILL in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn still_picture(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::still_picture()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_still_picture<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "CabcControl7::still_picture must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::still_picture()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_still_picture(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl7::still_picture",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The still_picture (frames) goes by code: 1 for 0, 1 for 1, 2 for 2, 4 for 3, 8 for 4, 16
    /// for 5, 32 for 6, 64 for 7.
    ///
    /// `None` if [`Self::still_picture()`] holds a code without an amount.
    #[inline]
    pub const fn still_picture_frames(self) -> Option<i32> {
        Some(self.still_picture_in_frames())
    }

    /// [`Self::still_picture_frames()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn still_picture_in_frames(self) -> i32 {
        match self.0[0] & 0x07 {
            0 => 1,
            1 => 1,
            2 => 2,
            3 => 4,
            4 => 8,
            5 => 16,
            6 => 32,
            _ => 64,
        }
    }

    /// Sets [`Self::still_picture_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_still_picture_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            4 => 3,
            8 => 4,
            16 => 5,
            32 => 6,
            64 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl7::still_picture_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::still_picture_frames()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_still_picture_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3..=5 => 3,
            6..=11 => 4,
            12..=23 => 5,
            24..=47 => 6,
            48..=64 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl7::still_picture_frames",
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
    CabcControl7, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl7, moving_image as _T0, still_picture as _T1
);

/// Sets the least change that adaptive brightness makes, and how fast it follows a user
/// interface.
///
/// Command CEh takes 1 byte. After any reset: 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DIM_MIN[3:0] 0 DIM_UI[2:0]
/// ```
///
/// Source: ILI9486L specification 8.2, CEh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl8([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl8 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCE;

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
        bytes[0] &= 0xF7;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Smaller changes of brightness are ignored.
    ///
    /// DIM_MIN in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn least_change(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::least_change()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_least_change<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CabcControl8::least_change must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::least_change()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_least_change(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl8::least_change",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Time that a change of brightness takes in a user interface.
    ///
    /// DIM_UI in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn user_interface(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::user_interface()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_user_interface<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "CabcControl8::user_interface must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::user_interface()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_user_interface(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "CabcControl8::user_interface",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The user_interface (frames) goes by code: 1 for 0, 1 for 1, 2 for 2, 4 for 3, 8 for 4, 16
    /// for 5, 32 for 6, 64 for 7.
    ///
    /// `None` if [`Self::user_interface()`] holds a code without an amount.
    #[inline]
    pub const fn user_interface_frames(self) -> Option<i32> {
        Some(self.user_interface_in_frames())
    }

    /// [`Self::user_interface_frames()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn user_interface_in_frames(self) -> i32 {
        match self.0[0] & 0x07 {
            0 => 1,
            1 => 1,
            2 => 2,
            3 => 4,
            4 => 8,
            5 => 16,
            6 => 32,
            _ => 64,
        }
    }

    /// Sets [`Self::user_interface_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_user_interface_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            4 => 3,
            8 => 4,
            16 => 5,
            32 => 6,
            64 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl8::user_interface_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::user_interface_frames()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_user_interface_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3..=5 => 3,
            6..=11 => 4,
            12..=23 => 5,
            24..=47 => 6,
            48..=64 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl8::user_interface_frames",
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
    CabcControl8, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl8, least_change as _T0, user_interface as _T1
);

/// Sets the frequency of the backlight's PWM pin.
///
/// Command CFh takes 1 byte. After any reset: 18.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PWM_DIV[7:0]
/// ```
///
/// Source: ILI9486L specification 8.2, CFh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl9([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl9 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCF;

    /// The value after power-on.
    pub const RESET: Self = Self([0x18]);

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

    /// The period in clocks of an 18 MHz source.
    ///
    /// PWM_DIV in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn pwm_divider(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::pwm_divider()`].
    #[inline]
    #[must_use]
    pub const fn with_pwm_divider(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The pwm_period (clocks) is 255 + 255 x code, for codes 0 to 255.
    ///
    /// `None` if [`Self::pwm_divider()`] holds a code without an amount.
    #[inline]
    pub const fn pwm_period_clocks(self) -> Option<i32> {
        Some(self.pwm_period_in_clocks())
    }

    /// [`Self::pwm_period_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn pwm_period_in_clocks(self) -> i32 {
        ((self.0[0] as i32) * 255) + 255
    }

    /// Sets [`Self::pwm_period_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_pwm_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            255..=65280 if (value - 255) % 255 == 0 => ((value - 255) / 255) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl9::pwm_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::pwm_period_clocks()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_pwm_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 255..=65280 => ((i32::abs_diff(at, 255) + 127) / 255) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "CabcControl9::pwm_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    CabcControl9, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CabcControl9, pwm_divider as _T0);

/// Chooses the byte of non-volatile memory that nv_key then burns, and its value.
///
/// Command D0h takes 2 bytes. It burns non-volatile memory and cannot be undone. After any
/// reset: 00 ??.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 PGM_ADR[4:0]
///    1 | PGM_DATA[7:0]
/// ```
///
/// Note: The chip must be awake, and have an external 7 V on VPP (the pin list calls it VPG).
///
/// Note: Some summaries give it one parameter; it has two.
///
/// Note: ComponentTester has other addresses (0 for ID2, 1 for ID3, 2 for VCOM); the
/// specification is followed.
///
/// Source: ILI9486L specification 8.2, D0h; 15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvWrite([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvWrite {
    /// The command byte.
    pub const OPCODE: u8 = 0xD0;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The byte to burn.
    ///
    /// PGM_ADR in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn target(self) -> Result<NvTarget, ::ili9341_regs::Reserved<u8>> {
        NvTarget::from_code(self.0[0] & 0x1F)
    }

    /// Sets [`Self::target()`].
    #[inline]
    #[must_use]
    pub const fn with_target(mut self, value: NvTarget) -> Self {
        self.0[0] = (self.0[0] & 0xE0) | (value as u8);
        self
    }

    /// Its new value.
    ///
    /// PGM_DATA in the datasheet. Legal values: 0 to 255.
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

::ili9341_regs::__private::implement!(NvWrite, 2, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvWrite, target as _T0, data as _T1);

/// Burns the byte that nv_write chose, if it is given the key.
///
/// Command D1h takes 3 bytes. It burns non-volatile memory and cannot be undone. After any
/// reset: 55 AA 66.
///
/// ```text
/// byte | bits 7 to 0
///    0 | KEY[23:16]
///    1 | KEY[15:8]
///    2 | KEY[7:0]
/// ```
///
/// Note: The programming flow sends it after nv_write and then waits, so it is taken to start
/// the burn. Its own page says only that it enables one.
///
/// Note: The reset value is the key itself.
///
/// Source: ILI9486L specification 8.2, D1h; 15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvKey([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvKey {
    /// The command byte.
    pub const OPCODE: u8 = 0xD1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x55, 0xAA, 0x66]);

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

    /// Any value but the unlock key makes writes fail.
    ///
    /// KEY in the datasheet. Legal values: 0 to 16777215.
    #[inline]
    pub const fn key(self) -> u32 {
        ((self.0[0] as u32) << 16) | ((self.0[1] as u32) << 8) | (self.0[2] as u32)
    }

    /// Sets [`Self::key()`] to a constant, which must be 0 to 16777215 to build.
    #[inline]
    #[must_use]
    pub const fn with_key<const VALUE: u32>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=16777215), "NvKey::key must be 0 to 16777215"
            )
        };
        self.0[0] = (VALUE >> 16) as u8;
        self.0[1] = (VALUE >> 8) as u8;
        self.0[2] = VALUE as u8;
        self
    }

    /// Sets [`Self::key()`], or fails unless given 0 to 16777215.
    #[inline]
    pub const fn try_with_key(
        mut self,
        value: u32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=16777215) {
            return Err(::ili9341_regs::OutOfRange::new("NvKey::key", value as i64));
        }
        self.0[0] = (value >> 16) as u8;
        self.0[1] = (value >> 8) as u8;
        self.0[2] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(NvKey, 3, Default, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvKey, key as _T0);

/// Reads how often each non-volatile byte has been written.
///
/// Command D2h answers with 3 bytes. A serial reply comes a byte at a time, through the index
/// command. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2_CNT[3:0] ID1_CNT[3:0]
///    1 | VMF_CNT[3:0] ID3_CNT[3:0]
///    2 | BUSY 0 0 0 0 0 0 0
/// ```
///
/// Note: The command list has a fourth byte, OTP_DATA, which the revision history says was
/// dropped.
///
/// Source: ILI9486L specification 8.2, D2h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadNvStatus([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadNvStatus {
    /// The command byte.
    pub const OPCODE: u8 = 0xD2;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00])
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

    /// One bit set for each write of ID2.
    ///
    /// ID2_CNT in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn id2_marks(self) -> u8 {
        self.0[0] >> 4
    }

    /// The id2 (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7, 4 for 15.
    ///
    /// `None` if [`Self::id2_marks()`] holds a code without an amount.
    #[inline]
    pub const fn id2_writes(self) -> Option<i32> {
        match self.0[0] >> 4 {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            15 => Some(4),
            _ => None,
        }
    }

    /// One bit set for each write of ID1.
    ///
    /// ID1_CNT in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn id1_marks(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// The id1 (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7, 4 for 15.
    ///
    /// `None` if [`Self::id1_marks()`] holds a code without an amount.
    #[inline]
    pub const fn id1_writes(self) -> Option<i32> {
        match self.0[0] & 0x0F {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            15 => Some(4),
            _ => None,
        }
    }

    /// One bit set for each write of the VCOM setting.
    ///
    /// VMF_CNT in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn vcom_marks(self) -> u8 {
        self.0[1] >> 4
    }

    /// The vcom (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7, 4 for 15.
    ///
    /// `None` if [`Self::vcom_marks()`] holds a code without an amount.
    #[inline]
    pub const fn vcom_writes(self) -> Option<i32> {
        match self.0[1] >> 4 {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            15 => Some(4),
            _ => None,
        }
    }

    /// One bit set for each write of ID3.
    ///
    /// ID3_CNT in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn id3_marks(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// The id3 (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7, 4 for 15.
    ///
    /// `None` if [`Self::id3_marks()`] holds a code without an amount.
    #[inline]
    pub const fn id3_writes(self) -> Option<i32> {
        match self.0[1] & 0x0F {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            15 => Some(4),
            _ => None,
        }
    }

    /// A write is under way.
    ///
    /// BUSY in the datasheet.
    #[inline]
    pub const fn busy(self) -> bool {
        (self.0[2] & 0x80) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadNvStatus, 3, Bytes, Command, ReadCommand(Indexed)
);
::ili9341_regs::__private::show_fields!(
    ReadNvStatus, id2_marks as _T0, id1_marks as _T1, vcom_marks as _T2, id3_marks as
    _T3, busy as _T4
);

/// Reads which chip this is.
///
/// Command D3h answers with 3 bytes. A serial reply comes a byte at a time, through the index
/// command. After any reset: 00 94 86.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
///    1 | MODEL[15:8]
///    2 | MODEL[7:0]
/// ```
///
/// Source: ILI9486L specification 8.2, D3h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId4([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x94, 0x86]);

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

    /// The chip's revision.
    ///
    /// VERSION in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }

    /// The part number as hexadecimal digits.
    ///
    /// MODEL in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn model(self) -> u16 {
        ((self.0[1] as u16) << 8) | (self.0[2] as u16)
    }
}

::ili9341_regs::__private::implement!(
    ReadId4, 3, Default, Bytes, Command, ReadCommand(Indexed)
);
::ili9341_regs::__private::show_fields!(ReadId4, version as _T0, model as _T1);

/// Shapes the grey scale for positive drive.
///
/// Command E0h (PGAMCTRL) takes 15 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 VP0[3:0]
///    1 | 0 0 VP1[5:0]
///    2 | 0 0 VP2[5:0]
///    3 | 0 0 0 0 VP4[3:0]
///    4 | 0 0 0 VP6[4:0]
///    5 | 0 0 0 0 VP13[3:0]
///    6 | 0 VP20[6:0]
///    7 | VP36[3:0] VP27[3:0]
///    8 | 0 VP43[6:0]
///    9 | 0 0 0 0 VP50[3:0]
///   10 | 0 0 0 VP57[4:0]
///   11 | 0 0 0 0 VP59[3:0]
///   12 | 0 0 VP61[5:0]
///   13 | 0 0 VP62[5:0]
///   14 | 0 0 0 0 VP63[3:0]
/// ```
///
/// Note: The ILI9486's command list gives the first and last field four bits, its description
/// five. Four are kept, since the circuit of E0h (section 16) has 16 taps at each end.
///
/// Source: ILI9486L specification 8.2, E0h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma([u8; 15]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PositiveGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE0;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00,
        ])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 15]) -> Self {
        bytes[0] &= 0x0F;
        bytes[1] &= 0x3F;
        bytes[2] &= 0x3F;
        bytes[3] &= 0x0F;
        bytes[4] &= 0x1F;
        bytes[5] &= 0x0F;
        bytes[6] &= 0x7F;
        bytes[8] &= 0x7F;
        bytes[9] &= 0x0F;
        bytes[10] &= 0x1F;
        bytes[11] &= 0x0F;
        bytes[12] &= 0x3F;
        bytes[13] &= 0x3F;
        bytes[14] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 15] {
        self.0
    }

    /// Trims the voltage of grey level 0.
    ///
    /// VP0 in the datasheet. Legal values: 0 to 15.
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
    /// VP1 in the datasheet. Legal values: 0 to 63.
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
    /// VP2 in the datasheet. Legal values: 0 to 63.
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
    /// VP4 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[3] & 0x0F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v4 must be 0 to 15"
            )
        };
        self.0[3] = (self.0[3] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v4()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v4", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// VP6 in the datasheet. Legal values: 0 to 31.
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

    /// Trims the voltage of grey level 13.
    ///
    /// VP13 in the datasheet. Legal values: 0 to 15.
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
    /// VP20 in the datasheet. Legal values: 0 to 127.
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
    /// VP36 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v36(self) -> u8 {
        self.0[7] >> 4
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v36 must be 0 to 15"
            )
        };
        self.0[7] = (self.0[7] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::v36()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v36(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v36", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 27.
    ///
    /// VP27 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[7] & 0x0F
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v27 must be 0 to 15"
            )
        };
        self.0[7] = (self.0[7] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v27()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v27(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v27", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 43.
    ///
    /// VP43 in the datasheet. Legal values: 0 to 127.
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

    /// Trims the voltage of grey level 50.
    ///
    /// VP50 in the datasheet. Legal values: 0 to 15.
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
    /// VP57 in the datasheet. Legal values: 0 to 31.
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
    /// VP59 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[11] & 0x0F
    }

    /// Sets [`Self::v59()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v59<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PositiveGamma::v59 must be 0 to 15"
            )
        };
        self.0[11] = (self.0[11] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v59()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v59(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v59", value as i64),
            );
        }
        self.0[11] = (self.0[11] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// VP61 in the datasheet. Legal values: 0 to 63.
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
    /// VP62 in the datasheet. Legal values: 0 to 63.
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

    /// Trims the voltage of grey level 63.
    ///
    /// VP63 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[14] & 0x0F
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
        self.0[14] = (self.0[14] & 0xF0) | VALUE;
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
        self.0[14] = (self.0[14] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PositiveGamma, 15, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma, v0 as _T0, v1 as _T1, v2 as _T2, v4 as _T3, v6 as _T4, v13 as _T5, v20
    as _T6, v36 as _T7, v27 as _T8, v43 as _T9, v50 as _T10, v57 as _T11, v59 as _T12,
    v61 as _T13, v62 as _T14, v63 as _T15
);

/// Shapes the grey scale for negative drive.
///
/// Command E1h (NGAMCTRL) takes 15 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 VN0[3:0]
///    1 | 0 0 VN1[5:0]
///    2 | 0 0 VN2[5:0]
///    3 | 0 0 0 0 VN4[3:0]
///    4 | 0 0 0 VN6[4:0]
///    5 | 0 0 0 0 VN13[3:0]
///    6 | 0 VN20[6:0]
///    7 | VN36[3:0] VN27[3:0]
///    8 | 0 VN43[6:0]
///    9 | 0 0 0 0 VN50[3:0]
///   10 | 0 0 0 VN57[4:0]
///   11 | 0 0 0 0 VN59[3:0]
///   12 | 0 0 VN61[5:0]
///   13 | 0 0 VN62[5:0]
///   14 | 0 0 0 0 VN63[3:0]
/// ```
///
/// Note: The ILI9486's command list gives the first and last field four bits, its description
/// five. Four are kept, since the circuit of E0h (section 16) has 16 taps at each end.
///
/// Source: ILI9486L specification 8.2, E1h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma([u8; 15]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NegativeGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE1;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00,
        ])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 15]) -> Self {
        bytes[0] &= 0x0F;
        bytes[1] &= 0x3F;
        bytes[2] &= 0x3F;
        bytes[3] &= 0x0F;
        bytes[4] &= 0x1F;
        bytes[5] &= 0x0F;
        bytes[6] &= 0x7F;
        bytes[8] &= 0x7F;
        bytes[9] &= 0x0F;
        bytes[10] &= 0x1F;
        bytes[11] &= 0x0F;
        bytes[12] &= 0x3F;
        bytes[13] &= 0x3F;
        bytes[14] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 15] {
        self.0
    }

    /// Trims the voltage of grey level 0.
    ///
    /// VN0 in the datasheet. Legal values: 0 to 15.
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
    /// VN1 in the datasheet. Legal values: 0 to 63.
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
    /// VN2 in the datasheet. Legal values: 0 to 63.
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
    /// VN4 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[3] & 0x0F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v4 must be 0 to 15"
            )
        };
        self.0[3] = (self.0[3] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v4()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v4", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// VN6 in the datasheet. Legal values: 0 to 31.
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

    /// Trims the voltage of grey level 13.
    ///
    /// VN13 in the datasheet. Legal values: 0 to 15.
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
    /// VN20 in the datasheet. Legal values: 0 to 127.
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
    /// VN36 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v36(self) -> u8 {
        self.0[7] >> 4
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v36 must be 0 to 15"
            )
        };
        self.0[7] = (self.0[7] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::v36()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v36(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v36", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 27.
    ///
    /// VN27 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[7] & 0x0F
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v27 must be 0 to 15"
            )
        };
        self.0[7] = (self.0[7] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v27()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v27(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v27", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 43.
    ///
    /// VN43 in the datasheet. Legal values: 0 to 127.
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

    /// Trims the voltage of grey level 50.
    ///
    /// VN50 in the datasheet. Legal values: 0 to 15.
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
    /// VN57 in the datasheet. Legal values: 0 to 31.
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
    /// VN59 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[11] & 0x0F
    }

    /// Sets [`Self::v59()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_v59<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "NegativeGamma::v59 must be 0 to 15"
            )
        };
        self.0[11] = (self.0[11] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::v59()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_v59(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v59", value as i64),
            );
        }
        self.0[11] = (self.0[11] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// VN61 in the datasheet. Legal values: 0 to 63.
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
    /// VN62 in the datasheet. Legal values: 0 to 63.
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

    /// Trims the voltage of grey level 63.
    ///
    /// VN63 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[14] & 0x0F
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
        self.0[14] = (self.0[14] & 0xF0) | VALUE;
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
        self.0[14] = (self.0[14] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NegativeGamma, 15, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma, v0 as _T0, v1 as _T1, v2 as _T2, v4 as _T3, v6 as _T4, v13 as _T5, v20
    as _T6, v36 as _T7, v27 as _T8, v43 as _T9, v50 as _T10, v57 as _T11, v59 as _T12,
    v61 as _T13, v62 as _T14, v63 as _T15
);

/// Bends the red and blue curves away from the green one in large steps.
///
/// Command E2h takes 16 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
/// 0-15 | RCA[3:0] BCA[3:0]
/// ```
///
/// Note: The ILI9486's command list counts to 63; its description has 16 bytes.
///
/// Source: ILI9486L specification 8.2, E2h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DigitalGammaCoarse([u8; 16]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DigitalGammaCoarse {
    /// The command byte.
    pub const OPCODE: u8 = 0xE2;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00,
        ])
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 16]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 16] {
        self.0
    }

    /// The adjustment at each point of the red curve.
    ///
    /// RCA in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn red(self) -> [u8; 16] {
        let mut values = [0; 16];
        let mut i = 0;
        while i < 16 {
            values[i] = self.0[i] >> 4;
            i += 1;
        }
        values
    }

    /// Sets [`Self::red()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_red(
        mut self,
        values: [u8; 16],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 16 {
            let value = values[i];
            if !matches!(value, 0..=15) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DigitalGammaCoarse::red",
                        value as i64,
                    ),
                );
            }
            self.0[i] = (self.0[i] & 0x0F) | (value << 4);
            i += 1;
        }
        Ok(self)
    }

    /// The adjustment at each point of the blue curve.
    ///
    /// BCA in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn blue(self) -> [u8; 16] {
        let mut values = [0; 16];
        let mut i = 0;
        while i < 16 {
            values[i] = self.0[i] & 0x0F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::blue()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_blue(
        mut self,
        values: [u8; 16],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 16 {
            let value = values[i];
            if !matches!(value, 0..=15) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DigitalGammaCoarse::blue",
                        value as i64,
                    ),
                );
            }
            self.0[i] = (self.0[i] & 0xF0) | value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DigitalGammaCoarse, 16, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DigitalGammaCoarse, red as _T0, blue as _T1);

/// Bends the red and blue curves away from the green one in small steps.
///
/// Command E3h takes 64 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
/// 0-63 | RFA[3:0] BFA[3:0]
/// ```
///
/// Note: The ILI9486's command list counts to 255; its description has 64 bytes.
///
/// Source: ILI9486L specification 8.2, E3h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DigitalGammaFine([u8; 64]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DigitalGammaFine {
    /// The command byte.
    pub const OPCODE: u8 = 0xE3;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        ])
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

    /// The adjustment at each point of the red curve.
    ///
    /// RFA in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn red(self) -> [u8; 64] {
        let mut values = [0; 64];
        let mut i = 0;
        while i < 64 {
            values[i] = self.0[i] >> 4;
            i += 1;
        }
        values
    }

    /// Sets [`Self::red()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_red(
        mut self,
        values: [u8; 64],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 64 {
            let value = values[i];
            if !matches!(value, 0..=15) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DigitalGammaFine::red",
                        value as i64,
                    ),
                );
            }
            self.0[i] = (self.0[i] & 0x0F) | (value << 4);
            i += 1;
        }
        Ok(self)
    }

    /// The adjustment at each point of the blue curve.
    ///
    /// BFA in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn blue(self) -> [u8; 64] {
        let mut values = [0; 64];
        let mut i = 0;
        while i < 64 {
            values[i] = self.0[i] & 0x0F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::blue()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_blue(
        mut self,
        values: [u8; 64],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 64 {
            let value = values[i];
            if !matches!(value, 0..=15) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DigitalGammaFine::blue",
                        value as i64,
                    ),
                );
            }
            self.0[i] = (self.0[i] & 0xF0) | value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DigitalGammaFine, 64, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DigitalGammaFine, red as _T0, blue as _T1);

/// A setting of unknown meaning. Drivers send two, six or eight bytes that start with 36h;
/// others do without it.
///
/// Command F1h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: swkim01/waveshare-dtoverlays waveshare35c.dts; ImpulseAdventure/Waveshare_ILI9486;
/// UTFT
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedF1;

#[allow(dead_code)]
impl UndocumentedF1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF1;
}

::ili9341_regs::__private::implement!(
    UndocumentedF1, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedF1);

/// A setting of unknown meaning, which many drivers do without.
///
/// Command F2h takes 9 bytes. Drivers send it, but no datasheet has it. After any reset: 18
/// A3 12 02 B2 12 FF 10 00.
///
/// ```text
/// byte | bits 7 to 0
///  0-8 | P[7:0]
/// ```
///
/// **Unverified:** The reset value is what the register dump reads and most drivers write.
///
/// Source: MCUFRIEND_kbv; the register dump
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedF2([u8; 9]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl UndocumentedF2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x18, 0xA3, 0x12, 0x02, 0xB2, 0x12, 0xFF, 0x10, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 9]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 9] {
        self.0
    }

    /// The bytes as they are sent.
    ///
    /// P in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn values(self) -> [u8; 9] {
        let mut values = [0; 9];
        let mut i = 0;
        while i < 9 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::values()`].
    #[inline]
    #[must_use]
    pub const fn with_values(mut self, values: [u8; 9]) -> Self {
        let mut i = 0;
        while i < 9 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    UndocumentedF2, 9, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(UndocumentedF2, values as _T0);

/// A setting of unknown meaning. One driver sends 40h 00h 08h 91h 04h.
///
/// Command F4h takes 5 bytes. Drivers send it, but no datasheet has it. After any reset:
/// unknown.
///
/// ```text
/// byte | bits 7 to 0
///  0-4 | P[7:0]
/// ```
///
/// Source: ImpulseAdventure/Waveshare_ILI9486 Waveshare_ILI9486.cpp
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedF4([u8; 5]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl UndocumentedF4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF4;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 5]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 5] {
        self.0
    }

    /// The bytes as they are sent.
    ///
    /// P in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn values(self) -> [u8; 5] {
        let mut values = [0; 5];
        let mut i = 0;
        while i < 5 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::values()`].
    #[inline]
    #[must_use]
    pub const fn with_values(mut self, values: [u8; 5]) -> Self {
        let mut i = 0;
        while i < 5 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    UndocumentedF4, 5, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(UndocumentedF4, values as _T0);

/// A setting of unknown meaning. Drivers send 21h 04h or do without it.
///
/// Command F8h takes 2 bytes. Drivers send it, but no datasheet has it. After any reset:
/// unknown.
///
/// ```text
/// byte | bits 7 to 0
///  0-1 | P[7:0]
/// ```
///
/// Source: MCUFRIEND_kbv; ImpulseAdventure/Waveshare_ILI9486; UTFT
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedF8([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl UndocumentedF8 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF8;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00])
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

    /// The bytes as they are sent.
    ///
    /// P in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn values(self) -> [u8; 2] {
        let mut values = [0; 2];
        let mut i = 0;
        while i < 2 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::values()`].
    #[inline]
    #[must_use]
    pub const fn with_values(mut self, values: [u8; 2]) -> Self {
        let mut i = 0;
        while i < 2 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    UndocumentedF8, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(UndocumentedF8, values as _T0);

/// A setting of unknown meaning. Drivers send 00h 08h or do without it.
///
/// Command F9h takes 2 bytes. Drivers send it, but no datasheet has it. After any reset:
/// unknown.
///
/// ```text
/// byte | bits 7 to 0
///  0-1 | P[7:0]
/// ```
///
/// Source: MCUFRIEND_kbv; UTFT
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedF9([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl UndocumentedF9 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF9;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00])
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

    /// The bytes as they are sent.
    ///
    /// P in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn values(self) -> [u8; 2] {
        let mut values = [0; 2];
        let mut i = 0;
        while i < 2 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::values()`].
    #[inline]
    #[must_use]
    pub const fn with_values(mut self, values: [u8; 2]) -> Self {
        let mut i = 0;
        while i < 2 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    UndocumentedF9, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(UndocumentedF9, values as _T0);

/// Chooses which byte of an extended command's reply the next serial read gives.
///
/// Command FBh takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 SPI_READ_EN SPI_CNT[3:0]
/// ```
///
/// **Unverified:** That index 0 is the dummy is inferred from the ILI9341 and ILI9488; no
/// public driver uses this command.
///
/// Source: ILI9486L specification 8.2, FBh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SerialReadIndex([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SerialReadIndex {
    /// The command byte.
    pub const OPCODE: u8 = 0xFB;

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
        bytes[0] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Serial reads use the index.
    ///
    /// SPI_READ_EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The byte to give. 0 is the dummy.
    ///
    /// SPI_CNT in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn index(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::index()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_index<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "SerialReadIndex::index must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::index()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_index(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("SerialReadIndex::index", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    SerialReadIndex, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SerialReadIndex, enabled as _T0, index as _T1);

impl ::ili9341_regs::map::Chip for Ili9486 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Ili9486> for Nop {}
impl ::ili9341_regs::CommandOf<Ili9486> for SoftReset {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Ili9486> for SleepIn {}
impl ::ili9341_regs::CommandOf<Ili9486> for SleepOut {}
impl ::ili9341_regs::CommandOf<Ili9486> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Ili9486> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Ili9486> for InversionOff {}
impl ::ili9341_regs::CommandOf<Ili9486> for InversionOn {}
impl ::ili9341_regs::CommandOf<Ili9486> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Ili9486> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Ili9486> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Ili9486> for MemoryRead {}
impl ::ili9341_regs::CommandOf<Ili9486> for TearingOff {}
impl ::ili9341_regs::CommandOf<Ili9486> for AddressMode {}
impl ::ili9341_regs::CommandOf<Ili9486> for ScrollStart {}
impl ::ili9341_regs::CommandOf<Ili9486> for IdleOff {}
impl ::ili9341_regs::CommandOf<Ili9486> for IdleOn {}
impl ::ili9341_regs::CommandOf<Ili9486> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Ili9486> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<Ili9486> for Brightness {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Ili9486> for MinimumBrightness {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadMinimumBrightness {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Ili9486> for TearingOn {}
impl ::ili9341_regs::CommandOf<Ili9486> for TearScanline {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Ili9486> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Ili9486> for AdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadAdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadId3 {}

impl ::ili9341_regs::CommandOf<Ili9486> for ReadDsiErrors {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadStatus {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Ili9486> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Ili9486> for PageAddress {}
impl ::ili9341_regs::CommandOf<Ili9486> for PartialArea {}
impl ::ili9341_regs::CommandOf<Ili9486> for ScrollArea {}
impl ::ili9341_regs::CommandOf<Ili9486> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadFirstChecksum {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadRunningChecksum {}
impl ::ili9341_regs::CommandOf<Ili9486> for InterfaceMode {}
impl ::ili9341_regs::CommandOf<Ili9486> for FrameRateNormal {}
impl ::ili9341_regs::CommandOf<Ili9486> for FrameRateIdle {}
impl ::ili9341_regs::CommandOf<Ili9486> for FrameRatePartial {}
impl ::ili9341_regs::CommandOf<Ili9486> for InversionControl {}
impl ::ili9341_regs::CommandOf<Ili9486> for Porches {}
impl ::ili9341_regs::CommandOf<Ili9486> for DisplayFunction {}
impl ::ili9341_regs::CommandOf<Ili9486> for EntryMode {}
impl ::ili9341_regs::CommandOf<Ili9486> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<Ili9486> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<Ili9486> for PowerControl3 {}
impl ::ili9341_regs::CommandOf<Ili9486> for PowerControl4 {}
impl ::ili9341_regs::CommandOf<Ili9486> for PowerControl5 {}
impl ::ili9341_regs::CommandOf<Ili9486> for VcomControl1 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl1 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl2 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl3 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl4 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl5 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl6 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl7 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl8 {}
impl ::ili9341_regs::CommandOf<Ili9486> for CabcControl9 {}
impl ::ili9341_regs::CommandOf<Ili9486> for NvWrite {}
impl ::ili9341_regs::CommandOf<Ili9486> for NvKey {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadNvStatus {}
impl ::ili9341_regs::CommandOf<Ili9486> for ReadId4 {}
impl ::ili9341_regs::CommandOf<Ili9486> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<Ili9486> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<Ili9486> for DigitalGammaCoarse {}
impl ::ili9341_regs::CommandOf<Ili9486> for DigitalGammaFine {}
impl ::ili9341_regs::CommandOf<Ili9486> for UndocumentedF1 {}
impl ::ili9341_regs::CommandOf<Ili9486> for UndocumentedF2 {}
impl ::ili9341_regs::CommandOf<Ili9486> for UndocumentedF4 {}
impl ::ili9341_regs::CommandOf<Ili9486> for UndocumentedF8 {}
impl ::ili9341_regs::CommandOf<Ili9486> for UndocumentedF9 {}
impl ::ili9341_regs::CommandOf<Ili9486> for SerialReadIndex {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::NvWriteOf<Ili9486> for NvWrite {}

impl ::ili9341_regs::ability::NvChip for Ili9486 {
    type NvWrite = NvWrite;
}

impl ReadStatus {
    /// Always `false`: this chip does not have the bit.
    #[allow(dead_code)]
    pub const fn all_pixels_on(self) -> bool {
        false
    }
}

impl ReadStatus {
    /// Always `false`: this chip does not have the bit.
    #[allow(dead_code)]
    pub const fn all_pixels_off(self) -> bool {
        false
    }
}

impl ::ili9341_regs::Reversible for NvKey {}
