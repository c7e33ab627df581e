// Generated from the spec ili9341. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    AdaptiveBrightness, AddressMode, Brightness, BrightnessControl, CabcMode,
    CurveNumber, CurveSelect, DisplayOff, DisplayOn, GammaCurve, IdleOff, IdleOn,
    InversionOff, InversionOn, MemoryRead, MemoryReadContinue, MemoryWrite,
    MemoryWriteContinue, Nop, NormalModeOn, PartialModeOn, ReadAdaptiveBrightness,
    ReadAddressMode, ReadBrightness, ReadBrightnessControl, ReadDisplayId, ReadPowerMode,
    ReadSelfDiagnostic, ReadSignalMode, ScrollStart, SleepIn, SleepOut, SoftReset,
    TearingOff, TearingOn,
};

/// Ilitek's 240 x 320 TFT controller with 18-bit frame memory.
///
/// Note: Commands B0h to D9h and DEh to FFh work only if the module ties the EXTC pin high.
///
/// Note: Where the command list (8.1) and a command's description disagree, the description
/// is followed.
///
/// Note: The register dump named in notes is of a real chip, in issue 119 of
/// prenticedavid/MCUFRIEND_kbv on GitHub.
///
/// Source: ILI9341 datasheet (233 pages); section 8.4 is from its later revision V1.11 (245
/// pages)
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Ili9341;

::ili9341_regs::__private::show_fields!(Ili9341);

impl ::ili9341_regs::display::DisplayChip for Ili9341 {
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
    const READ_INDEX: Option<::ili9341_regs::display::ReadIndex> = Some(
        ::ili9341_regs::display::ReadIndex::new(0xD9, 0x10),
    );
    const PARALLEL_READS_RGB565: bool = false;
    const SERIAL_READS_RGB565: bool = false;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 94000;
    const SCAN_LINES: (u16, u16) = (324, 574);
    const MISSING: &'static [u8] = &[];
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
        index: Some(::ili9341_regs::display::ReadIndex::new(0xD9, 0x10)),
        unlock: ::ili9341_regs::panel::InitTable::new(&[]),
        reply: &[0x00, 0x93, 0x41],
        mask: &[0x00, 0xFF, 0xFF],
        module_ids: &[],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB, 0xBC,
        0xBE, 0xBF, 0xC0, 0xC1, 0xC5, 0xC7, 0xCB, 0xCF, 0xD0, 0xD1, 0xE0, 0xE1, 0xE2,
        0xE3, 0xE8, 0xE9, 0xEA, 0xED, 0xEF, 0xF2, 0xF6, 0xF7,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Ili9341 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9341 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9341 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Ili9341 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9341 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9341 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for Ili9341 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9341 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9341 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for Ili9341 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9341 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9341 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for Ili9341 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9341 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9341 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasFrameRate for Ili9341 {
    const FRAME_RATES: ::ili9341_regs::ability::data::FrameRates = ::ili9341_regs::ability::data::FrameRates {
        opcode: 0xB1,
        hertz: &[
            119, 112, 106, 100, 95, 90, 86, 83, 79, 76, 73, 70, 68, 65, 63, 61, 60, 56,
            53, 50, 48, 45, 43, 42, 40, 38, 37, 35, 34, 33, 32, 31, 30, 28, 27, 25, 24,
            23, 22, 21, 20, 19, 18, 17, 16, 15, 14, 13, 12, 11, 10, 9, 8,
        ],
        parameters: &[
            0x00, 0x10, 0x00, 0x11, 0x00, 0x12, 0x00, 0x13, 0x00, 0x14, 0x00, 0x15, 0x00,
            0x16, 0x00, 0x17, 0x00, 0x18, 0x00, 0x19, 0x00, 0x1A, 0x00, 0x1B, 0x00, 0x1C,
            0x00, 0x1D, 0x00, 0x1E, 0x00, 0x1F, 0x01, 0x10, 0x01, 0x11, 0x01, 0x12, 0x01,
            0x13, 0x01, 0x14, 0x01, 0x15, 0x01, 0x16, 0x01, 0x17, 0x01, 0x18, 0x01, 0x19,
            0x01, 0x1A, 0x01, 0x1B, 0x01, 0x1C, 0x01, 0x1D, 0x01, 0x1E, 0x01, 0x1F, 0x02,
            0x10, 0x02, 0x11, 0x02, 0x12, 0x02, 0x13, 0x02, 0x14, 0x02, 0x15, 0x02, 0x16,
            0x02, 0x17, 0x02, 0x18, 0x02, 0x19, 0x02, 0x1A, 0x02, 0x1C, 0x02, 0x1D, 0x02,
            0x1F, 0x03, 0x11, 0x03, 0x12, 0x03, 0x14, 0x03, 0x15, 0x03, 0x17, 0x03, 0x1A,
            0x03, 0x1D,
        ],
    };
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasDeepStandby for Ili9341 {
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
impl ::ili9341_regs::ability::HasExternalScan for Ili9341 {
    const INTERNAL_SCAN: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xF6,
            reset: &[0x01, 0x00, 0x00],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x0C),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x02),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasRgbInterface for Ili9341 {
    const RGB_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB5,
            reset: &[0x02, 0x02, 0x0A, 0x14],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x7F),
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
                        ::ili9341_regs::ability::data::ScanOption::HorizontalFrontPorch,
                        2,
                        31,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(3, 0x1F),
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
            reset: &[0x40],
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
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x80),
                    ::ili9341_regs::ability::data::Value::Choice(
                        ::ili9341_regs::ability::data::ScanOption::ThroughMemory,
                        1,
                        0,
                    ),
                ),
            ],
        },
        ::ili9341_regs::ability::data::Change {
            opcode: 0xF6,
            reset: &[0x01, 0x00, 0x00],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x0C),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x02),
                    ::ili9341_regs::ability::data::Value::Code(1),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x01),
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
impl ::ili9341_regs::ability::HasVsyncInterface for Ili9341 {
    const VSYNC_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB0,
            reset: &[0x40],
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
            reset: &[0x01, 0x00, 0x00],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x0C),
                    ::ili9341_regs::ability::data::Value::Code(2),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(2, 0x02),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasNvMemory for Ili9341 {
    const NV_MEMORY: ::ili9341_regs::ability::data::NvMemory = ::ili9341_regs::ability::data::NvMemory {
        target: ::ili9341_regs::ability::data::Bits(0, 0x07),
        start: (0xD1, &[0x55, 0xAA, 0x66]),
        status: (0xD2, ::ili9341_regs::SerialRead::Indexed, 2),
        counters: &[
            (0, ::ili9341_regs::ability::data::Bits(0, 0x07)),
            (1, ::ili9341_regs::ability::data::Bits(0, 0x70)),
            (2, ::ili9341_regs::ability::data::Bits(1, 0x07)),
            (4, ::ili9341_regs::ability::data::Bits(1, 0x70)),
        ],
        busy: Some(::ili9341_regs::ability::data::Bits(1, 0x80)),
        write_limit: 3,
        wait_us: 10000,
    };
}

/// Nominal frequency of the clock that times the scan.
///
/// 96258h.
///
/// Source: ILI9341 datasheet 7.2.1
#[allow(dead_code)]
pub const OSCILLATOR_HZ: u32 = 615000;

/// Low pulses on chip select that end deep standby.
///
/// 06h.
///
/// Source: ILI9341 datasheet 18
#[allow(dead_code)]
pub const DEEP_STANDBY_WAKE_PULSES: u8 = 6;

/// Least time between the second and the third of the pulses that end deep standby.
///
/// In microseconds.
///
/// Source: ILI9341 datasheet 18
#[allow(dead_code)]
pub const DEEP_STANDBY_WAKE_WAIT_US: u32 = 1000;

/// Time to allow for burning one byte of non-volatile memory.
///
/// In microseconds.
///
/// Source: ILI9341 datasheet 17
#[allow(dead_code)]
pub const NV_PROGRAM_WAIT_US: u32 = 10000;

/// How often each byte of non-volatile memory can be written.
///
/// 03h.
///
/// Source: ILI9341 datasheet 8.3.22
#[allow(dead_code)]
pub const NV_WRITE_LIMIT: u8 = 3;

/// The key that starts a write to non-volatile memory.
///
/// 55AA66h.
///
/// Source: ILI9341 datasheet 8.3.21
#[allow(dead_code)]
pub const NV_UNLOCK_KEY: u32 = 5614182;

/// Shortest serial clock period for writes.
///
/// 64h.
///
/// Source: ILI9341 datasheet 19.3.3, 19.3.4
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 100;

/// Shortest serial clock period for reads.
///
/// 96h.
///
/// Source: ILI9341 datasheet 19.3.3, 19.3.4
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 150;

/// Shortest write cycle on the 8080 bus.
///
/// 42h.
///
/// Source: ILI9341 datasheet 19.3.1
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest cycle for reading a register on the 8080 bus.
///
/// A0h.
///
/// Source: ILI9341 datasheet 19.3.1
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 160;

/// Shortest cycle for reading frame memory on the 8080 bus.
///
/// 1C2h.
///
/// Source: ILI9341 datasheet 19.3.1
#[allow(dead_code)]
pub const PARALLEL_MEMORY_READ_CYCLE_NS: u32 = 450;

/// Bits that an interface carries for each pixel.
///
/// Note: The datasheet lists code 0 as reserved, but reports it after reset and ignores the
/// field of an unused interface.
///
/// Source: ILI9341 datasheet 8.2.33
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PixelDepth {
    /// No depth; only for an interface that is not in use.
    Unused = 0,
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

/// How often the drive voltage changes sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PolarityPeriod {
    /// On every line.
    Line = 0,
    /// On every frame.
    Frame = 1,
}

#[allow(dead_code)]
impl PolarityPeriod {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Line),
            1 => Ok(Self::Frame),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PolarityPeriod, u8);
::ili9341_regs::__private::show_variants!(PolarityPeriod, Line, Frame);

/// What tells the chip which clocks of the RGB interface carry pixels.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum RgbTiming {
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
            2 => Ok(Self::DataEnable),
            3 => Ok(Self::Sync),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(RgbTiming, u8);
::ili9341_regs::__private::show_variants!(RgbTiming, DataEnable, Sync);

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
    /// Grey level 63 in positive polarity and 0 in negative.
    V63 = 0,
    /// Grey level 0 in positive polarity and 63 in negative.
    V0 = 1,
    /// Ground on the sources and on VCOM.
    Ground = 2,
    /// Nothing on the sources and ground on VCOM.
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

/// The gate voltages as multiples of VCI. AVDD is always twice VCI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum StepUp {
    /// VGH is 7 times VCI and VGL -4 times.
    Vgh7Vgl4 = 0,
    /// VGH is 7 times VCI and VGL -3 times.
    Vgh7Vgl3 = 1,
    /// VGH is 6 times VCI and VGL -4 times.
    Vgh6Vgl4 = 2,
    /// VGH is 6 times VCI and VGL -3 times.
    Vgh6Vgl3 = 3,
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
            0 => Ok(Self::Vgh7Vgl4),
            1 => Ok(Self::Vgh7Vgl3),
            2 => Ok(Self::Vgh6Vgl4),
            3 => Ok(Self::Vgh6Vgl3),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(StepUp, u8);
::ili9341_regs::__private::show_variants!(
    StepUp, Vgh7Vgl4, Vgh7Vgl3, Vgh6Vgl4, Vgh6Vgl3
);

/// The source supply DDVDH as a multiple of VCI.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PumpFactor {
    /// Twice VCI.
    Times2 = 2,
    /// Three times VCI.
    Times3 = 3,
}

#[allow(dead_code)]
impl PumpFactor {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            2 => Ok(Self::Times2),
            3 => Ok(Self::Times3),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PumpFactor, u8);
::ili9341_regs::__private::show_variants!(PumpFactor, Times2, Times3);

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
    /// The VCOM offset.
    VcomOffset = 4,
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
            4 => Ok(Self::VcomOffset),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(NvTarget, u8);
::ili9341_regs::__private::show_variants!(NvTarget, Id1, Id2, Id3, VcomOffset);

/// Where the sixth bit of red and blue comes from when an RGB565 pixel is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum LowBitFill {
    /// The colour's own top bit.
    TopBit = 0,
    /// 0 unless the colour is at full scale.
    Zero = 1,
    /// 1 unless the colour is zero.
    One = 2,
    /// Green's low bit for a colour that equals green's upper bits.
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
            0 => Ok(Self::TopBit),
            1 => Ok(Self::Zero),
            2 => Ok(Self::One),
            3 => Ok(Self::Green),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(LowBitFill, u8);
::ili9341_regs::__private::show_variants!(LowBitFill, TopBit, Zero, One, Green);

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
/// **Unverified:** The datasheet names bits 15 and 13 to 11 but gives only 0 as their value,
/// so the chip may never set them.
///
/// Source: ILI9341 datasheet 8.2.4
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

/// Reads back the pixel depths.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After power-on: 06. After a hardware reset:
/// 06\. After a software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | RIM DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Note: It reads 06h after reset although pixel_format resets to 66h; both are as printed.
/// Section 15.1 has a soft reset give 06h, but the description has it change nothing.
///
/// Source: ILI9341 datasheet 8.2.7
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

    /// The RGB interface has 6 lines and takes three clocks a pixel.
    ///
    /// RIM in the datasheet.
    #[inline]
    pub const fn rgb_narrow(self) -> bool {
        (self.0[0] & 0x80) != 0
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
    ReadPixelFormat, rgb_narrow as _T0, rgb_interface as _T1, mcu_interface as _T2
);

/// Reads which gamma curve is in use.
///
/// Command 0Dh (RDDIM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 GC[2:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.8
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
::ili9341_regs::__private::show_fields!(ReadImageMode, curve as _T0);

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
/// Source: ILI9341 datasheet 8.2.20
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
/// Source: ILI9341 datasheet 8.2.21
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

/// Sets the table that widens 16-bit pixels to 18 bits as they are written. All 128 bytes
/// must be sent.
///
/// Command 2Dh (RGBSET) takes 128 bytes. After power-on: unknown. After a hardware reset:
/// unknown. After a software reset: unchanged.
///
/// ```text
/// byte   | bits 7 to 0
///   0-31 | 0 0 R[5:0]
///  32-95 | 0 0 G[5:0]
/// 96-127 | 0 0 B[5:0]
/// ```
///
/// Note: The datasheet calls the last green entry G64 and in places draws read strobes; there
/// are 64 green entries, all written.
///
/// Note: It says that the table is random after reset, yet the MI0283QT-11's init sequence
/// uses 16-bit pixels without writing it.
///
/// Source: ILI9341 datasheet 8.2.23, 7.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorTable([u8; 128]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColorTable {
    /// The command byte.
    pub const OPCODE: u8 = 0x2D;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        ])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 128]) -> Self {
        let mut i = 0;
        while i < 128 {
            bytes[i] &= 0x3F;
            i += 1;
        }
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 128] {
        self.0
    }

    /// The level stored for each 5-bit red.
    ///
    /// R in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn red(self) -> [u8; 32] {
        let mut values = [0; 32];
        let mut i = 0;
        while i < 32 {
            values[i] = self.0[i] & 0x3F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::red()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_red(
        mut self,
        values: [u8; 32],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 32 {
            let value = values[i];
            if !matches!(value, 0..=63) {
                return Err(
                    ::ili9341_regs::OutOfRange::new("ColorTable::red", value as i64),
                );
            }
            self.0[i] = (self.0[i] & 0xC0) | value;
            i += 1;
        }
        Ok(self)
    }

    /// The level stored for each 6-bit green.
    ///
    /// G in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn green(self) -> [u8; 64] {
        let mut values = [0; 64];
        let mut i = 0;
        while i < 64 {
            values[i] = self.0[32 + i] & 0x3F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::green()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_green(
        mut self,
        values: [u8; 64],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 64 {
            let value = values[i];
            if !matches!(value, 0..=63) {
                return Err(
                    ::ili9341_regs::OutOfRange::new("ColorTable::green", value as i64),
                );
            }
            self.0[32 + i] = (self.0[32 + i] & 0xC0) | value;
            i += 1;
        }
        Ok(self)
    }

    /// The level stored for each 5-bit blue.
    ///
    /// B in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn blue(self) -> [u8; 32] {
        let mut values = [0; 32];
        let mut i = 0;
        while i < 32 {
            values[i] = self.0[96 + i] & 0x3F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::blue()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_blue(
        mut self,
        values: [u8; 32],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 32 {
            let value = values[i];
            if !matches!(value, 0..=63) {
                return Err(
                    ::ili9341_regs::OutOfRange::new("ColorTable::blue", value as i64),
                );
            }
            self.0[96 + i] = (self.0[96 + i] & 0xC0) | value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ColorTable, 128, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ColorTable, red as _T0, green as _T1, blue as _T2
);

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
/// Note: The ILI9341 datasheet forbids line 0, yet resets the start to it. It is allowed
/// here.
///
/// Source: ILI9341 datasheet 8.2.25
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
/// Note: The ILI9341 datasheet draws read strobes for the parameters; they are writes.
///
/// Source: ILI9341 datasheet 8.2.26, 9.2.4, 9.2.5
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
/// Source: ILI9341 datasheet 8.2.33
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
/// Source: ILI9341 datasheet 8.2.36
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

    /// The line at which the pulse comes. 0 gives the usual pulse between frames.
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
///    0 | 0 0 0 0 0 0 GTS[9:8]
///    1 | GTS[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus. vindar/ILI9341_T4 and
/// lovyan03/LovyanGFX both skip one clock.
///
/// Source: ILI9341 datasheet 8.2.37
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

    /// The line being scanned. It counts from the vertical sync and includes the porches.
    ///
    /// GTS in the datasheet. Legal values: 0 to 1023.
    #[inline]
    pub const fn line(self) -> u16 {
        (((self.0[0] & 0x03) as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    ReadScanline, 2, Default, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(ReadScanline, line as _T0);

/// Sets how far adaptive brightness may dim. It does not limit the brightness command.
///
/// Command 5Eh takes 1 byte. After power-on: 00. After a hardware reset: 00. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CMB[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.44
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MinimumBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MinimumBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x5E;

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

    /// From 0 for the darkest to 255 for the brightest.
    ///
    /// CMB in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::level()`].
    #[inline]
    #[must_use]
    pub const fn with_level(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    MinimumBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(MinimumBrightness, level as _T0);

/// Reads back the floor of adaptive brightness.
///
/// Command 5Fh answers with 1 byte. After power-on: 00. After a hardware reset: 00. After a
/// software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CMB[7:0]
/// ```
///
/// Note: The bits in the ILI9341's command list spell 57h; its Hex column and the description
/// say 5Fh.
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9341 datasheet 8.2.45
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadMinimumBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadMinimumBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x5F;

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

    /// From 0 for the darkest to 255 for the brightest.
    ///
    /// CMB in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadMinimumBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadMinimumBrightness, level as _T0);

/// Sets the signals and the data path of the RGB interface.
///
/// Command B0h (IFMODE) takes 1 byte. After any reset: 40.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ByPass_MODE RCM[1:0] 0 VSPL HSPL DPL EPL
/// ```
///
/// Note: The table of defaults has EPL set, against 40h in both Hex columns. The register
/// dump reads 00h.
///
/// Source: ILI9341 datasheet 8.3.1, 7.2.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterfaceMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterfaceMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x40]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xEF;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Video goes through frame memory and not straight to the glass.
    ///
    /// ByPass_MODE in the datasheet.
    #[inline]
    pub const fn through_memory(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::through_memory()`].
    #[inline]
    #[must_use]
    pub const fn with_through_memory(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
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
    InterfaceMode, through_memory as _T0, rgb_timing as _T1, vsync_active_high as _T2,
    hsync_active_high as _T3, sample_on_falling_edge as _T4, enable_active_low as _T5
);

/// Sets the frame rate in normal mode.
///
/// Command B1h (FRMCTR1) takes 2 bytes. After any reset: 00 1B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DIVA[1:0]
///    1 | 0 0 0 RTNA[4:0]
/// ```
///
/// Note: The datasheet's table repeats code 29 for 63 Hz; by its formula that rate is code
/// 30\.
///
/// Source: ILI9341 datasheet 8.3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateNormal([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateNormal {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x1B]);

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

    /// Clocks in one line period. The rate is that of an undivided clock, with the porches as
    /// after reset.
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

    /// The rate (Hz) goes by code: 119 for 16, 112 for 17, 106 for 18, 100 for 19, 95 for 20, 90
    /// for 21, 86 for 22, 83 for 23, 79 for 24, 76 for 25, 73 for 26, 70 for 27, 68 for 28, 65
    /// for 29, 63 for 30, 61 for 31.
    ///
    /// `None` if [`Self::clocks_per_line()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        match self.0[1] & 0x1F {
            16 => Some(119),
            17 => Some(112),
            18 => Some(106),
            19 => Some(100),
            20 => Some(95),
            21 => Some(90),
            22 => Some(86),
            23 => Some(83),
            24 => Some(79),
            25 => Some(76),
            26 => Some(73),
            27 => Some(70),
            28 => Some(68),
            29 => Some(65),
            30 => Some(63),
            31 => Some(61),
            _ => None,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            119 => 16,
            112 => 17,
            106 => 18,
            100 => 19,
            95 => 20,
            90 => 21,
            86 => 22,
            83 => 23,
            79 => 24,
            76 => 25,
            73 => 26,
            70 => 27,
            68 => 28,
            65 => 29,
            63 => 30,
            61 => 31,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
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
            61 => 31,
            62..=63 => 30,
            64..=66 => 29,
            67..=68 => 28,
            69..=71 => 27,
            72..=74 => 26,
            75..=77 => 25,
            78..=80 => 24,
            81..=84 => 23,
            85..=87 => 22,
            88..=92 => 21,
            93..=97 => 20,
            98..=102 => 19,
            103..=108 => 18,
            109..=115 => 17,
            116..=119 => 16,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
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
    FrameRateNormal, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateNormal, divider as _T0, clocks_per_line as _T1
);

/// Sets the frame rate in idle mode.
///
/// Command B2h (FRMCTR2) takes 2 bytes. After any reset: 00 1B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DIVB[1:0]
///    1 | 0 0 0 RTNB[4:0]
/// ```
///
/// Note: The datasheet's table repeats code 29 for 63 Hz; by its formula that rate is code
/// 30\.
///
/// Source: ILI9341 datasheet 8.3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateIdle([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateIdle {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x1B]);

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

    /// Clocks in one line period. The rate is that of an undivided clock, with the porches as
    /// after reset.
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

    /// The rate (Hz) goes by code: 119 for 16, 112 for 17, 106 for 18, 100 for 19, 95 for 20, 90
    /// for 21, 86 for 22, 83 for 23, 79 for 24, 76 for 25, 73 for 26, 70 for 27, 68 for 28, 65
    /// for 29, 63 for 30, 61 for 31.
    ///
    /// `None` if [`Self::clocks_per_line()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        match self.0[1] & 0x1F {
            16 => Some(119),
            17 => Some(112),
            18 => Some(106),
            19 => Some(100),
            20 => Some(95),
            21 => Some(90),
            22 => Some(86),
            23 => Some(83),
            24 => Some(79),
            25 => Some(76),
            26 => Some(73),
            27 => Some(70),
            28 => Some(68),
            29 => Some(65),
            30 => Some(63),
            31 => Some(61),
            _ => None,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            119 => 16,
            112 => 17,
            106 => 18,
            100 => 19,
            95 => 20,
            90 => 21,
            86 => 22,
            83 => 23,
            79 => 24,
            76 => 25,
            73 => 26,
            70 => 27,
            68 => 28,
            65 => 29,
            63 => 30,
            61 => 31,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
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
            61 => 31,
            62..=63 => 30,
            64..=66 => 29,
            67..=68 => 28,
            69..=71 => 27,
            72..=74 => 26,
            75..=77 => 25,
            78..=80 => 24,
            81..=84 => 23,
            85..=87 => 22,
            88..=92 => 21,
            93..=97 => 20,
            98..=102 => 19,
            103..=108 => 18,
            109..=115 => 17,
            116..=119 => 16,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::rate_hz",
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
    FrameRateIdle, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateIdle, divider as _T0, clocks_per_line as _T1
);

/// Sets the frame rate in partial mode with all colours.
///
/// Command B3h (FRMCTR3) takes 2 bytes. After any reset: 00 1B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DIVC[1:0]
///    1 | 0 0 0 RTNC[4:0]
/// ```
///
/// Note: The datasheet's table repeats code 29 for 63 Hz; by its formula that rate is code
/// 30\.
///
/// Source: ILI9341 datasheet 8.3.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRatePartial([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRatePartial {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x1B]);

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

    /// Clocks in one line period. The rate is that of an undivided clock, with the porches as
    /// after reset.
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

    /// The rate (Hz) goes by code: 119 for 16, 112 for 17, 106 for 18, 100 for 19, 95 for 20, 90
    /// for 21, 86 for 22, 83 for 23, 79 for 24, 76 for 25, 73 for 26, 70 for 27, 68 for 28, 65
    /// for 29, 63 for 30, 61 for 31.
    ///
    /// `None` if [`Self::clocks_per_line()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        match self.0[1] & 0x1F {
            16 => Some(119),
            17 => Some(112),
            18 => Some(106),
            19 => Some(100),
            20 => Some(95),
            21 => Some(90),
            22 => Some(86),
            23 => Some(83),
            24 => Some(79),
            25 => Some(76),
            26 => Some(73),
            27 => Some(70),
            28 => Some(68),
            29 => Some(65),
            30 => Some(63),
            31 => Some(61),
            _ => None,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            119 => 16,
            112 => 17,
            106 => 18,
            100 => 19,
            95 => 20,
            90 => 21,
            86 => 22,
            83 => 23,
            79 => 24,
            76 => 25,
            73 => 26,
            70 => 27,
            68 => 28,
            65 => 29,
            63 => 30,
            61 => 31,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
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
            61 => 31,
            62..=63 => 30,
            64..=66 => 29,
            67..=68 => 28,
            69..=71 => 27,
            72..=74 => 26,
            75..=77 => 25,
            78..=80 => 24,
            81..=84 => 23,
            85..=87 => 22,
            88..=92 => 21,
            93..=97 => 20,
            98..=102 => 19,
            103..=108 => 18,
            109..=115 => 17,
            116..=119 => 16,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::rate_hz",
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
    FrameRatePartial, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRatePartial, divider as _T0, clocks_per_line as _T1
);

/// Sets how the drive voltage alternates in each mode. It does not invert colours.
///
/// Command B4h (INVTR) takes 1 byte. After any reset: 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 NLA NLB NLC
/// ```
///
/// Source: ILI9341 datasheet 8.3.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InversionControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InversionControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xB4;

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
        bytes[0] &= 0x07;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// In normal mode.
    ///
    /// NLA in the datasheet.
    #[inline]
    pub const fn normal(self) -> PolarityPeriod {
        match (self.0[0] >> 2) & 0x01 {
            0 => PolarityPeriod::Line,
            _ => PolarityPeriod::Frame,
        }
    }

    /// Sets [`Self::normal()`].
    #[inline]
    #[must_use]
    pub const fn with_normal(mut self, value: PolarityPeriod) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// In idle mode.
    ///
    /// NLB in the datasheet.
    #[inline]
    pub const fn idle(self) -> PolarityPeriod {
        match (self.0[0] >> 1) & 0x01 {
            0 => PolarityPeriod::Line,
            _ => PolarityPeriod::Frame,
        }
    }

    /// Sets [`Self::idle()`].
    #[inline]
    #[must_use]
    pub const fn with_idle(mut self, value: PolarityPeriod) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// In partial mode with all colours.
    ///
    /// NLC in the datasheet.
    #[inline]
    pub const fn partial(self) -> PolarityPeriod {
        match self.0[0] & 0x01 {
            0 => PolarityPeriod::Line,
            _ => PolarityPeriod::Frame,
        }
    }

    /// Sets [`Self::partial()`].
    #[inline]
    #[must_use]
    pub const fn with_partial(mut self, value: PolarityPeriod) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InversionControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    InversionControl, normal as _T0, idle as _T1, partial as _T2
);

/// Sets the blank time around each frame and each line.
///
/// Command B5h (PRCTR) takes 4 bytes. After any reset: 02 02 0A 14.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 VFP[6:0]
///    1 | 0 VBP[6:0]
///    2 | 0 0 0 HFP[4:0]
///    3 | 0 0 0 HBP[4:0]
/// ```
///
/// Source: ILI9341 datasheet 8.3.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0xB5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x02, 0x02, 0x0A, 0x14]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] &= 0x7F;
        bytes[1] &= 0x7F;
        bytes[2] &= 0x1F;
        bytes[3] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Blank lines after a frame.
    ///
    /// VFP in the datasheet. Legal values: 2 to 127.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[0] & 0x7F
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
        self.0[0] = (self.0[0] & 0x80) | VALUE;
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
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The vertical_front (lines) is 0 + 1 x code, for codes 2 to 127.
    ///
    /// `None` if [`Self::vertical_front()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_front_lines(self) -> Option<i32> {
        match self.0[0] & 0x7F {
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
        self.0[0] = (self.0[0] & 0x80) | code;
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
        self.0[0] = (self.0[0] & 0x80) | code;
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
    /// HBP in the datasheet. Legal values: 2 to 31.
    #[inline]
    pub const fn horizontal_back(self) -> u8 {
        self.0[3] & 0x1F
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
        self.0[3] = (self.0[3] & 0xE0) | VALUE;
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
        self.0[3] = (self.0[3] & 0xE0) | value;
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

/// Fits the scan to the glass, and sets what happens outside the partial area.
///
/// Command B6h (DISCTRL) takes 4 bytes. After any reset: 0A 82 27 04.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 PTG[1:0] PT[1:0]
///    1 | REV GS SS SM ISC[3:0]
///    2 | 0 0 NL[5:0]
///    3 | 0 0 PCDIV[5:0]
/// ```
///
/// Note: The datasheet prints no reset value for the last byte; 04h is from the register
/// dump. Many drivers leave that byte out.
///
/// Source: ILI9341 datasheet 8.3.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayFunction([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DisplayFunction {
    /// The command byte.
    pub const OPCODE: u8 = 0xB6;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0A, 0x82, 0x27, 0x04]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] &= 0x0F;
        bytes[2] &= 0x3F;
        bytes[3] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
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

    /// The liquid crystal is white when it is not driven.
    ///
    /// REV in the datasheet.
    #[inline]
    pub const fn normally_white(self) -> bool {
        (self.0[1] & 0x80) != 0
    }

    /// Sets [`Self::normally_white()`].
    #[inline]
    #[must_use]
    pub const fn with_normally_white(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Gates run from G320 to G1. This turns the picture upside down.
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

    /// Sources run from S720 to S1. This mirrors the picture.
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
    /// ISC in the datasheet. Legal values: 0 to 15.
    ///
    /// Note: The text says 0 to 29 frames; the table, which is followed, has 1 to 31.
    #[inline]
    pub const fn scan_interval(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::scan_interval()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_scan_interval<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15),
                "DisplayFunction::scan_interval must be 0 to 15"
            )
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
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
                    "DisplayFunction::scan_interval",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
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
        (((self.0[1] & 0x0F) as i32) * 2) + 1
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
            at @ 1..=31 => i32::abs_diff(at, 1).div_ceil(2) as u8,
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
    /// NL in the datasheet. Legal values: 1 to 39.
    #[inline]
    pub const fn line_groups(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::line_groups()`] to a constant, which must be 1 to 39 to build.
    #[inline]
    #[must_use]
    pub const fn with_line_groups<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=39), "DisplayFunction::line_groups must be 1 to 39"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::line_groups()`], or fails unless given 1 to 39.
    #[inline]
    pub const fn try_with_line_groups(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=39) {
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

    /// The driven (lines) is 8 + 8 x code, for codes 1 to 39.
    ///
    /// `None` if [`Self::line_groups()`] holds a code without an amount.
    #[inline]
    pub const fn driven_lines(self) -> Option<i32> {
        match self.0[2] & 0x3F {
            code @ 1..=39 => Some(((code as i32) * 8) + 8),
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
            16..=320 if (value - 8) % 8 == 0 => ((value - 8) / 8) as u8,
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
            at @ 16..=320 => u8::wrapping_add(1, ((i32::abs_diff(at, 16) + 4) / 8) as u8),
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

    /// Divides DOTCLK to stand in for the oscillator on the RGB interface.
    ///
    /// PCDIV in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn pixel_clock_divider(self) -> u8 {
        self.0[3] & 0x3F
    }

    /// Sets [`Self::pixel_clock_divider()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_pixel_clock_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63),
                "DisplayFunction::pixel_clock_divider must be 0 to 63"
            )
        };
        self.0[3] = (self.0[3] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::pixel_clock_divider()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_pixel_clock_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "DisplayFunction::pixel_clock_divider",
                    value as i64,
                ),
            );
        }
        self.0[3] = (self.0[3] & 0xC0) | value;
        Ok(self)
    }

    /// The pixel_clock_ratio (times) is 2 + 2 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::pixel_clock_divider()`] holds a code without an amount.
    #[inline]
    pub const fn pixel_clock_ratio_times(self) -> Option<i32> {
        Some(self.pixel_clock_ratio_in_times())
    }

    /// [`Self::pixel_clock_ratio_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn pixel_clock_ratio_in_times(self) -> i32 {
        (((self.0[3] & 0x3F) as i32) * 2) + 2
    }

    /// Sets [`Self::pixel_clock_ratio_times()`], or fails unless a code means exactly that
    /// amount.
    #[inline]
    pub const fn try_with_pixel_clock_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2..=128 if (value - 2) % 2 == 0 => ((value - 2) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DisplayFunction::pixel_clock_ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::pixel_clock_ratio_times()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_pixel_clock_ratio_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2..=128 => i32::abs_diff(at, 2).div_ceil(2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "DisplayFunction::pixel_clock_ratio_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DisplayFunction, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DisplayFunction, blank_scan as _T0, blank_drive as _T1, normally_white as _T2,
    gate_reversed as _T3, source_reversed as _T4, gates_split as _T5, scan_interval as
    _T6, line_groups as _T7, pixel_clock_divider as _T8
);

/// Enters deep standby, parks the gates and switches the supply monitor.
///
/// Command B7h (ETMOD) takes 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 DSTB GON DTE GAS
/// ```
///
/// Note: The command list gives 07h after reset; the description and the register dump give
/// 06h.
///
/// Note: Revision V1.11 no longer has deep standby and draws its bit as 0.
///
/// Source: ILI9341 datasheet 8.3.8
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
        bytes[0] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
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
    EntryMode, deep_standby as _T0, gates_released as _T1, gates_scanning as _T2,
    low_voltage_detection_off as _T3
);

/// Sets how much of a user interface adaptive brightness keeps below white.
///
/// Command B8h takes 1 byte. After power-on: 0C. After a hardware reset: 0C. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 TH_UI[3:0]
/// ```
///
/// Note: The command list draws two parameters and other reset values for B8h to BCh; the
/// descriptions have one parameter each.
///
/// Note: The description resets to 0Ch in its Hex column and to 06h in its table of defaults.
/// 0Ch matches the two like fields of B9h.
///
/// Source: ILI9341 datasheet 8.3.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightControl1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0C]);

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
    /// TH_UI in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15),
                "BacklightControl1::user_interface must be 0 to 15"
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
                    "BacklightControl1::user_interface",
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
                        "BacklightControl1::user_interface_percent",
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
                        "BacklightControl1::user_interface_percent",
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
    BacklightControl1, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(BacklightControl1, user_interface as _T0);

/// Sets how much of a video or photograph adaptive brightness keeps below white.
///
/// Command B9h takes 1 byte. After power-on: CC. After a hardware reset: CC. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TH_MV[3:0] TH_ST[3:0]
/// ```
///
/// Note: The command list draws two parameters and other reset values for B8h to BCh; the
/// descriptions have one parameter each.
///
/// Source: ILI9341 datasheet 8.3.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB9;

    /// The value after power-on.
    pub const RESET: Self = Self([0xCC]);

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
    /// TH_MV in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15),
                "BacklightControl2::moving_image must be 0 to 15"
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
                    "BacklightControl2::moving_image",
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
                        "BacklightControl2::moving_image_percent",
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
                        "BacklightControl2::moving_image_percent",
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
    /// TH_ST in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15),
                "BacklightControl2::still_picture must be 0 to 15"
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
                    "BacklightControl2::still_picture",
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
                        "BacklightControl2::still_picture_percent",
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
                        "BacklightControl2::still_picture_percent",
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
    BacklightControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BacklightControl2, moving_image as _T0, still_picture as _T1
);

/// Limits how far adaptive brightness may lighten a user interface.
///
/// Command BAh takes 1 byte. After power-on: 04. After a hardware reset: 04. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 DTH_UI[3:0]
/// ```
///
/// Note: The command list draws two parameters and other reset values for B8h to BCh; the
/// descriptions have one parameter each.
///
/// Source: ILI9341 datasheet 8.3.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightControl3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xBA;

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
                matches!(VALUE, 0..=15),
                "BacklightControl3::user_interface must be 0 to 15"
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
                    "BacklightControl3::user_interface",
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
                        "BacklightControl3::user_interface_level",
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
                        "BacklightControl3::user_interface_level",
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
    BacklightControl3, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(BacklightControl3, user_interface as _T0);

/// Limits how far adaptive brightness may lighten a video or photograph.
///
/// Command BBh takes 1 byte. After power-on: 65. After a hardware reset: 65. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DTH_MV[3:0] DTH_ST[3:0]
/// ```
///
/// Note: The command list draws two parameters and other reset values for B8h to BCh; the
/// descriptions have one parameter each.
///
/// Source: ILI9341 datasheet 8.3.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightControl4([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xBB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x65]);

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
    /// DTH_MV in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15),
                "BacklightControl4::moving_image must be 0 to 15"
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
                    "BacklightControl4::moving_image",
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
                        "BacklightControl4::moving_image_level",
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
                        "BacklightControl4::moving_image_level",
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
    /// DTH_ST in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15),
                "BacklightControl4::still_picture must be 0 to 15"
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
                    "BacklightControl4::still_picture",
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
                        "BacklightControl4::still_picture_level",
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
                        "BacklightControl4::still_picture_level",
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
    BacklightControl4, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BacklightControl4, moving_image as _T0, still_picture as _T1
);

/// Smooths the changes that adaptive brightness makes.
///
/// Command BCh takes 1 byte. After power-on: 44. After a hardware reset: 44. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DIM2[3:0] 0 DIM1[2:0]
/// ```
///
/// Note: The command list draws two parameters and other reset values for B8h to BCh; the
/// descriptions have one parameter each.
///
/// Source: ILI9341 datasheet 8.3.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightControl5([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0xBC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x44]);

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
    /// DIM2 in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15),
                "BacklightControl5::least_change must be 0 to 15"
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
                    "BacklightControl5::least_change",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Time that a change of brightness takes.
    ///
    /// DIM1 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn transition(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::transition()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_transition<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "BacklightControl5::transition must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::transition()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_transition(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "BacklightControl5::transition",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The transition (frames) goes by code: 1 for 0, 1 for 1, 2 for 2, 4 for 3, 8 for 4, 16 for
    /// 5, 32 for 6, 64 for 7.
    ///
    /// `None` if [`Self::transition()`] holds a code without an amount.
    #[inline]
    pub const fn transition_frames(self) -> Option<i32> {
        Some(self.transition_in_frames())
    }

    /// [`Self::transition_frames()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn transition_in_frames(self) -> i32 {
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

    /// Sets [`Self::transition_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_transition_frames(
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
                        "BacklightControl5::transition_frames",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::transition_frames()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_transition_frames(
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
                        "BacklightControl5::transition_frames",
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
    BacklightControl5, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BacklightControl5, least_change as _T0, transition as _T1
);

/// Sets the frequency of the backlight's PWM pin.
///
/// Command BEh takes 1 byte. After power-on: 0F. After a hardware reset: 0F. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PWM_DIV[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.3.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightControl7([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightControl7 {
    /// The command byte.
    pub const OPCODE: u8 = 0xBE;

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

    /// The period in clocks of a 16 MHz source that is accurate to a tenth.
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
                        "BacklightControl7::pwm_period_clocks",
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
                        "BacklightControl7::pwm_period_clocks",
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
    BacklightControl7, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(BacklightControl7, pwm_divider as _T0);

/// Sets the levels of the two backlight pins.
///
/// Command BFh takes 1 byte. After power-on: 00. After a hardware reset: 00. After a software
/// reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 LEDONR LEDONPOL LEDPWMPOL
/// ```
///
/// Source: ILI9341 datasheet 8.3.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BacklightControl8([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BacklightControl8 {
    /// The command byte.
    pub const OPCODE: u8 = 0xBF;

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

    /// The LEDON pin is active while the backlight is on.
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

    /// The LEDON pin is active low.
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
    /// LEDPWMPOL in the datasheet.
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
    BacklightControl8, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BacklightControl8, led_on as _T0, led_on_inverted as _T1, pwm_inverted as _T2
);

/// Sets the reference for the grey levels and for VCOM.
///
/// Command C0h (PWCTRL1) takes 1 byte. After any reset: 21.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 VRH[5:0]
/// ```
///
/// Note: The command list gives 26h after reset; the description and the register dump give
/// 21h.
///
/// Note: The limits are those of V1.11, pages 178 and 236. The older revision asks for 500
/// mV.
///
/// Source: ILI9341 datasheet 8.3.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x21]);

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

    /// The reference voltage GVDD. It must stay 200 mV below AVDD, and is rated to 5.0 V.
    ///
    /// VRH in the datasheet. Legal values: 3 to 63.
    #[inline]
    pub const fn gvdd(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::gvdd()`] to a constant, which must be 3 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_gvdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 3..=63), "PowerControl1::gvdd must be 3 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::gvdd()`], or fails unless given 3 to 63.
    #[inline]
    pub const fn try_with_gvdd(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 3..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::gvdd", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The gvdd (mV) is 2850 + 50 x code, for codes 3 to 63.
    ///
    /// `None` if [`Self::gvdd()`] holds a code without an amount.
    #[inline]
    pub const fn gvdd_mv(self) -> Option<i32> {
        match self.0[0] & 0x3F {
            code @ 3..=63 => Some(((code as i32) * 50) + 2850),
            _ => None,
        }
    }

    /// Sets [`Self::gvdd_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_gvdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3000..=6000 if (value - 2850) % 50 == 0 => ((value - 2850) / 50) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::gvdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::gvdd_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_gvdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 3000..=6000 => {
                u8::wrapping_add(3, ((i32::abs_diff(at, 3000) + 25) / 50) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::gvdd_mv",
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
    PowerControl1, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl1, gvdd as _T0);

/// Sets the gate voltages.
///
/// Command C1h (PWCTRL2) takes 1 byte. After any reset: 10.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 1 0 BT[2:0]
/// ```
///
/// Note: The command list gives 00h after reset and revision V1.11 draws bit 4 as 0. The
/// description has it 1, and most drivers send it so.
///
/// Note: The limits are those of V1.11, pages 179 and 235. The older revision has 5.5 V and
/// 32 V.
///
/// Source: ILI9341 datasheet 8.3.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x10]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x07) | 0x10;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Smaller factors save power. AVDD may be at most 5.8 V, and VGH and VGL at most 28 V apart,
    /// which is also the absolute maximum.
    ///
    /// BT in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn step_up(self) -> Result<StepUp, ::ili9341_regs::Reserved<u8>> {
        StepUp::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::step_up()`].
    #[inline]
    #[must_use]
    pub const fn with_step_up(mut self, value: StepUp) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl2, step_up as _T0);

/// Sets the two levels between which the common electrode swings.
///
/// Command C5h (VMCTRL1) takes 2 bytes. After any reset: 31 3C.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 VMH[6:0]
///    1 | 0 VML[6:0]
/// ```
///
/// Note: V1.11, page 236, rates VCOMH to 5.0 V and the swing from 4.0 to 5.5 V.
///
/// Source: ILI9341 datasheet 8.3.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomControl1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x31, 0x3C]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x7F;
        bytes[1] &= 0x7F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The high level.
    ///
    /// VMH in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn vcomh(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::vcomh()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcomh<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "VcomControl1::vcomh must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vcomh()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_vcomh(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomControl1::vcomh", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The vcomh (mV) is 2700 + 25 x code, for codes 0 to 127.
    ///
    /// `None` if [`Self::vcomh()`] holds a code without an amount.
    #[inline]
    pub const fn vcomh_mv(self) -> Option<i32> {
        Some(self.vcomh_in_mv())
    }

    /// [`Self::vcomh_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcomh_in_mv(self) -> i32 {
        (((self.0[0] & 0x7F) as i32) * 25) + 2700
    }

    /// Sets [`Self::vcomh_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcomh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2700..=5875 if (value - 2700) % 25 == 0 => ((value - 2700) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl1::vcomh_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::vcomh_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vcomh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2700..=5875 => ((i32::abs_diff(at, 2700) + 12) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl1::vcomh_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// The low level.
    ///
    /// VML in the datasheet. Legal values: 0 to 100.
    #[inline]
    pub const fn vcoml(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::vcoml()`] to a constant, which must be 0 to 100 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcoml<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=100), "VcomControl1::vcoml must be 0 to 100"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vcoml()`], or fails unless given 0 to 100.
    #[inline]
    pub const fn try_with_vcoml(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=100) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomControl1::vcoml", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The vcoml (mV) is -2500 + 25 x code, for codes 0 to 100.
    ///
    /// `None` if [`Self::vcoml()`] holds a code without an amount.
    #[inline]
    pub const fn vcoml_mv(self) -> Option<i32> {
        match self.0[1] & 0x7F {
            code @ 0..=100 => Some(((code as i32) * 25) - 2500),
            _ => None,
        }
    }

    /// Sets [`Self::vcoml_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcoml_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -2500..=0 if (value + 2500) % 25 == 0 => ((value + 2500) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl1::vcoml_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::vcoml_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vcoml_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -2500..=0 => ((i32::abs_diff(at, -2500) + 12) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl1::vcoml_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    VcomControl1, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VcomControl1, vcomh as _T0, vcoml as _T1);

/// Shifts both VCOM levels, which trims flicker.
///
/// Command C7h (VMCTRL2) takes 1 byte. After any reset: C0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | nVM VMF[6:0]
/// ```
///
/// Note: The text has nVM clear after power-on; the Hex column and the table of defaults have
/// it set.
///
/// Note: The table prints -58 for code 5 as well as for code 6; code 5 is -59.
///
/// Source: ILI9341 datasheet 8.3.19
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC7;

    /// The value after power-on.
    pub const RESET: Self = Self([0xC0]);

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

    /// This offset applies in place of the one in non-volatile memory.
    ///
    /// nVM in the datasheet.
    #[inline]
    pub const fn use_offset(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::use_offset()`].
    #[inline]
    #[must_use]
    pub const fn with_use_offset(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Steps of the VCOM levels to add. Codes 0 and 64 both add none.
    ///
    /// VMF in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn offset(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::offset()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_offset<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "VcomControl2::offset must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::offset()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_offset(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomControl2::offset", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The offset (steps) is -64 + 1 x code, for codes 1 to 127.
    ///
    /// `None` if [`Self::offset()`] holds a code without an amount.
    #[inline]
    pub const fn offset_steps(self) -> Option<i32> {
        match self.0[0] & 0x7F {
            code @ 1..=127 => Some((code as i32) - 64),
            _ => None,
        }
    }

    /// Sets [`Self::offset_steps()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_offset_steps(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -63..=63 => (value + 64) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl2::offset_steps",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::offset_steps()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_offset_steps(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -63..=63 => u8::wrapping_add(1, i32::abs_diff(at, -63) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomControl2::offset_steps",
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
    VcomControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VcomControl2, use_offset as _T0, offset as _T1);

/// Sets the supplies of the logic and of the source drivers.
///
/// Command CBh takes 5 bytes. After any reset: 39 2C 00 34 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 1 1 1 0 0 1
///    1 | 0 0 1 0 1 1 0 0
///    2 | 0 0 0 0 0 0 0 0
///    3 | 0 0 1 1 0 REG_VD[2:0]
///    4 | 0 0 0 0 0 VBC[2:0]
/// ```
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControlA([u8; 5]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControlA {
    /// The command byte.
    pub const OPCODE: u8 = 0xCB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x39, 0x2C, 0x00, 0x34, 0x02]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 5]) -> Self {
        bytes[0] = 0x39;
        bytes[1] = 0x2C;
        bytes[2] = 0x00;
        bytes[3] = (bytes[3] & 0x07) | 0x30;
        bytes[4] &= 0x07;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 5] {
        self.0
    }

    /// The logic's supply.
    ///
    /// REG_VD in the datasheet. Legal values: 0 to 5.
    #[inline]
    pub const fn vcore(self) -> u8 {
        self.0[3] & 0x07
    }

    /// Sets [`Self::vcore()`] to a constant, which must be 0 to 5 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcore<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=5), "PowerControlA::vcore must be 0 to 5"
            )
        };
        self.0[3] = (self.0[3] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vcore()`], or fails unless given 0 to 5.
    #[inline]
    pub const fn try_with_vcore(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=5) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControlA::vcore", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xF8) | value;
        Ok(self)
    }

    /// The vcore (mV) goes by code: 1550 for 0, 1400 for 1, 1500 for 2, 1650 for 3, 1600 for 4,
    /// 1700 for 5.
    ///
    /// `None` if [`Self::vcore()`] holds a code without an amount.
    #[inline]
    pub const fn vcore_mv(self) -> Option<i32> {
        match self.0[3] & 0x07 {
            0 => Some(1550),
            1 => Some(1400),
            2 => Some(1500),
            3 => Some(1650),
            4 => Some(1600),
            5 => Some(1700),
            _ => None,
        }
    }

    /// Sets [`Self::vcore_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcore_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1550 => 0,
            1400 => 1,
            1500 => 2,
            1650 => 3,
            1600 => 4,
            1700 => 5,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControlA::vcore_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF8) | code;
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
            1400..=1449 => 1,
            1450..=1524 => 2,
            1525..=1574 => 0,
            1575..=1624 => 4,
            1625..=1674 => 3,
            1675..=1700 => 5,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControlA::vcore_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF8) | code;
        Ok(self)
    }

    /// The source drivers' supply.
    ///
    /// VBC in the datasheet. Legal values: 0 to 6.
    #[inline]
    pub const fn ddvdh(self) -> u8 {
        self.0[4] & 0x07
    }

    /// Sets [`Self::ddvdh()`] to a constant, which must be 0 to 6 to build.
    #[inline]
    #[must_use]
    pub const fn with_ddvdh<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=6), "PowerControlA::ddvdh must be 0 to 6"
            )
        };
        self.0[4] = (self.0[4] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::ddvdh()`], or fails unless given 0 to 6.
    #[inline]
    pub const fn try_with_ddvdh(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=6) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControlA::ddvdh", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xF8) | value;
        Ok(self)
    }

    /// The ddvdh (mV) is 5800 - 100 x code, for codes 0 to 6.
    ///
    /// `None` if [`Self::ddvdh()`] holds a code without an amount.
    #[inline]
    pub const fn ddvdh_mv(self) -> Option<i32> {
        match self.0[4] & 0x07 {
            code @ 0..=6 => Some(5800 - ((code as i32) * 100)),
            _ => None,
        }
    }

    /// Sets [`Self::ddvdh_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ddvdh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            5200..=5800 if (5800 - value) % 100 == 0 => ((5800 - value) / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControlA::ddvdh_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::ddvdh_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ddvdh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 5200..=5800 => {
                u8::wrapping_sub(6, ((i32::abs_diff(at, 5200) + 50) / 100) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControlA::ddvdh_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControlA, 5, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControlA, vcore as _T0, ddvdh as _T1);

/// Sets power saving and the drive of VCOM.
///
/// Command CFh takes 3 bytes. After any reset: 00 81 30.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 0
///    1 | 1 PCEQ DRV_ena POWER[1:0] 0 0 1
///    2 | DRV_vml[2:1] 1 DC_ena DRV_vml[0] DRV_vmh[2:0]
/// ```
///
/// Note: The table of defaults says 00h A2h F0h, which breaks the fixed bits; the Hex column
/// is followed.
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControlB([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControlB {
    /// The command byte.
    pub const OPCODE: u8 = 0xCF;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x81, 0x30]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] = 0x00;
        bytes[1] = (bytes[1] & 0x78) | 0x81;
        bytes[2] |= 0x20;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Precharging and equalizing are used to save power.
    ///
    /// PCEQ in the datasheet.
    #[inline]
    pub const fn precharge_equalize(self) -> bool {
        (self.0[1] & 0x40) != 0
    }

    /// Sets [`Self::precharge_equalize()`].
    #[inline]
    #[must_use]
    pub const fn with_precharge_equalize(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// The VCOM driver is made stronger.
    ///
    /// DRV_ena in the datasheet.
    #[inline]
    pub const fn vcom_boost(self) -> bool {
        (self.0[1] & 0x20) != 0
    }

    /// Sets [`Self::vcom_boost()`].
    #[inline]
    #[must_use]
    pub const fn with_vcom_boost(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// The factors of power_control_2 hold only with code 3. The other codes are not explained.
    ///
    /// POWER in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn power_level(self) -> u8 {
        (self.0[1] >> 3) & 0x03
    }

    /// Sets [`Self::power_level()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_power_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControlB::power_level must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xE7) | (VALUE << 3);
        self
    }

    /// Sets [`Self::power_level()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_power_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControlB::power_level",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE7) | (value << 3);
        Ok(self)
    }

    /// How long the swing towards VCOML is overdriven.
    ///
    /// DRV_vml in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vcoml_overdrive(self) -> u8 {
        ((self.0[2] >> 6) << 1) | ((self.0[2] >> 3) & 0x01)
    }

    /// Sets [`Self::vcoml_overdrive()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcoml_overdrive<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControlB::vcoml_overdrive must be 0 to 7"
            )
        };
        self.0[2] = (self.0[2] & 0x3F) | ((VALUE >> 1) << 6);
        self.0[2] = (self.0[2] & 0xF7) | ((VALUE & 0x01) << 3);
        self
    }

    /// Sets [`Self::vcoml_overdrive()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vcoml_overdrive(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControlB::vcoml_overdrive",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0x3F) | ((value >> 1) << 6);
        self.0[2] = (self.0[2] & 0xF7) | ((value & 0x01) << 3);
        Ok(self)
    }

    /// Opens a discharge path against static.
    ///
    /// DC_ena in the datasheet.
    #[inline]
    pub const fn discharge(self) -> bool {
        (self.0[2] & 0x10) != 0
    }

    /// Sets [`Self::discharge()`].
    #[inline]
    #[must_use]
    pub const fn with_discharge(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// How long the swing towards VCOMH is overdriven.
    ///
    /// DRV_vmh in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vcomh_overdrive(self) -> u8 {
        self.0[2] & 0x07
    }

    /// Sets [`Self::vcomh_overdrive()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcomh_overdrive<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControlB::vcomh_overdrive must be 0 to 7"
            )
        };
        self.0[2] = (self.0[2] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vcomh_overdrive()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vcomh_overdrive(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControlB::vcomh_overdrive",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xF8) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControlB, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControlB, precharge_equalize as _T0, vcom_boost as _T1, power_level as _T2,
    vcoml_overdrive as _T3, discharge as _T4, vcomh_overdrive as _T5
);

/// Chooses the byte of non-volatile memory that nv_key then burns, and its value.
///
/// Command D0h (NVMWR) takes 2 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: 00 ??.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 PGM_ADR[2:0]
///    1 | PGM_DATA[7:0]
/// ```
///
/// Note: The older revision asks for an external 7 V supply. V1.11, page 234, wakes the chip,
/// waits 100 ms and uses none, so a board without 7 V may still burn.
///
/// Source: ILI9341 datasheet 8.3.20, 17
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
        bytes[0] &= 0x07;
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
        NvTarget::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::target()`].
    #[inline]
    #[must_use]
    pub const fn with_target(mut self, value: NvTarget) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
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
/// Command D1h (NVMPKEY) takes 3 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: 55 AA 66.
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
/// Source: ILI9341 datasheet 8.3.21, 17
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
/// Command D2h (RDNVM) answers with 2 bytes. A serial reply comes a byte at a time, through
/// the index command. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 ID2_CNT[2:0] 0 ID1_CNT[2:0]
///    1 | BUSY VMF_CNT[2:0] 0 ID3_CNT[2:0]
/// ```
///
/// Source: ILI9341 datasheet 8.3.22
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadNvStatus([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadNvStatus {
    /// The command byte.
    pub const OPCODE: u8 = 0xD2;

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

    /// One bit set for each write of ID2.
    ///
    /// ID2_CNT in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn id2_marks(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// The id2 (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7.
    ///
    /// `None` if [`Self::id2_marks()`] holds a code without an amount.
    #[inline]
    pub const fn id2_writes(self) -> Option<i32> {
        match (self.0[0] >> 4) & 0x07 {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            _ => None,
        }
    }

    /// One bit set for each write of ID1.
    ///
    /// ID1_CNT in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn id1_marks(self) -> u8 {
        self.0[0] & 0x07
    }

    /// The id1 (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7.
    ///
    /// `None` if [`Self::id1_marks()`] holds a code without an amount.
    #[inline]
    pub const fn id1_writes(self) -> Option<i32> {
        match self.0[0] & 0x07 {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            _ => None,
        }
    }

    /// A write is under way.
    ///
    /// BUSY in the datasheet.
    #[inline]
    pub const fn busy(self) -> bool {
        (self.0[1] & 0x80) != 0
    }

    /// One bit set for each write of the VCOM offset.
    ///
    /// VMF_CNT in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vcom_marks(self) -> u8 {
        (self.0[1] >> 4) & 0x07
    }

    /// The vcom (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7.
    ///
    /// `None` if [`Self::vcom_marks()`] holds a code without an amount.
    #[inline]
    pub const fn vcom_writes(self) -> Option<i32> {
        match (self.0[1] >> 4) & 0x07 {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            _ => None,
        }
    }

    /// One bit set for each write of ID3.
    ///
    /// ID3_CNT in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn id3_marks(self) -> u8 {
        self.0[1] & 0x07
    }

    /// The id3 (writes) goes by code: 0 for 0, 1 for 1, 2 for 3, 3 for 7.
    ///
    /// `None` if [`Self::id3_marks()`] holds a code without an amount.
    #[inline]
    pub const fn id3_writes(self) -> Option<i32> {
        match self.0[1] & 0x07 {
            0 => Some(0),
            1 => Some(1),
            3 => Some(2),
            7 => Some(3),
            _ => None,
        }
    }
}

::ili9341_regs::__private::implement!(
    ReadNvStatus, 2, Bytes, Command, ReadCommand(Indexed)
);
::ili9341_regs::__private::show_fields!(
    ReadNvStatus, id2_marks as _T0, id1_marks as _T1, busy as _T2, vcom_marks as _T3,
    id3_marks as _T4
);

/// Reads which chip this is.
///
/// Command D3h (RDID4) answers with 3 bytes. A serial reply comes a byte at a time, through
/// the index command. After any reset: 00 93 41.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
///    1 | MODEL[15:8]
///    2 | MODEL[7:0]
/// ```
///
/// Note: The datasheet draws the reply as fixed bits. They are fields here, so that another
/// chip's answer can be read too.
///
/// Source: ILI9341 datasheet 8.3.23
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId4([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x93, 0x41]);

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

/// Chooses which byte of an extended command's reply the next serial read gives.
///
/// Command D9h takes 1 byte. Drivers send it, but no datasheet has it. After any reset:
/// unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 SPI_READ_EN SPI_CNT[3:0]
/// ```
///
/// **Unverified:** Drivers send 10h plus the index. The split into two fields follows the
/// ILI9486's documented FBh.
///
/// Source: adafruit/Adafruit_ILI9341 Adafruit_ILI9341.cpp; Bodmer/TFT_eSPI TFT_eSPI.cpp
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SerialReadIndex([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SerialReadIndex {
    /// The command byte.
    pub const OPCODE: u8 = 0xD9;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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
    SerialReadIndex, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SerialReadIndex, enabled as _T0, index as _T1);

/// Reads the module's first ID byte from non-volatile memory.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Note: The reset value is that of a chip whose non-volatile memory has not been written.
///
/// Source: ILI9341 datasheet 8.2.46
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
/// Command DBh (RDID2) answers with 1 byte. After any reset: 80.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 ID2[6:0]
/// ```
///
/// Note: The reset value is that of a chip whose non-volatile memory has not been written.
///
/// Source: ILI9341 datasheet 8.2.47
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x80]);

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
    /// ID2 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0] & 0x7F
    }
}

::ili9341_regs::__private::implement!(
    ReadId2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId2, version as _T0);

/// Reads the module's third ID byte from non-volatile memory.
///
/// Command DCh (RDID3) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID3[7:0]
/// ```
///
/// Note: The reset value is that of a chip whose non-volatile memory has not been written.
///
/// Source: ILI9341 datasheet 8.2.48
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDC;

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

/// Shapes the grey scale for positive drive.
///
/// Command E0h (PGAMCTRL) takes 15 bytes. After any reset: 08 0E 12 05 03 09 47 86 2B 0B 04
/// 00 00 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 VP63[3:0]
///    1 | 0 0 VP62[5:0]
///    2 | 0 0 VP61[5:0]
///    3 | 0 0 0 0 VP59[3:0]
///    4 | 0 0 0 VP57[4:0]
///    5 | 0 0 0 0 VP50[3:0]
///    6 | 0 VP43[6:0]
///    7 | VP27[3:0] VP36[3:0]
///    8 | 0 VP20[6:0]
///    9 | 0 0 0 0 VP13[3:0]
///   10 | 0 0 0 VP6[4:0]
///   11 | 0 0 0 0 VP4[3:0]
///   12 | 0 0 VP2[5:0]
///   13 | 0 0 VP1[5:0]
///   14 | 0 0 0 0 VP0[3:0]
/// ```
///
/// Note: The command list names the grey levels in the opposite order; the widths are
/// symmetric, so the bytes are the same.
///
/// Note: The reset value is the command list's, of which the description repeats six bytes.
/// The register dump reads 0F 16 14 0A 0D 06 43 75 33 06 0E 00 0C 09 08.
///
/// Source: ILI9341 datasheet 8.3.24, 8.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma([u8; 15]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PositiveGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE0;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0x08, 0x0E, 0x12, 0x05, 0x03, 0x09, 0x47, 0x86, 0x2B, 0x0B, 0x04, 0x00, 0x00,
        0x00, 0x00,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Trims the voltage of grey level 63.
    ///
    /// VP63 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[0] & 0x0F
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
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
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
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 62.
    ///
    /// VP62 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[1] & 0x3F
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
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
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
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// VP61 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[2] & 0x3F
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
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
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
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 59.
    ///
    /// VP59 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[3] & 0x0F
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
        self.0[3] = (self.0[3] & 0xF0) | VALUE;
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
        self.0[3] = (self.0[3] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 57.
    ///
    /// VP57 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[4] & 0x1F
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
        self.0[4] = (self.0[4] & 0xE0) | VALUE;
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
        self.0[4] = (self.0[4] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 50.
    ///
    /// VP50 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[5] & 0x0F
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
        self.0[5] = (self.0[5] & 0xF0) | VALUE;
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
        self.0[5] = (self.0[5] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 43.
    ///
    /// VP43 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[6] & 0x7F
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
        self.0[6] = (self.0[6] & 0x80) | VALUE;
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
        self.0[6] = (self.0[6] & 0x80) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 27.
    ///
    /// VP27 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[7] >> 4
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
        self.0[7] = (self.0[7] & 0x0F) | (VALUE << 4);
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
        self.0[7] = (self.0[7] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Trims the voltage of grey level 36.
    ///
    /// VP36 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v36(self) -> u8 {
        self.0[7] & 0x0F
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
        self.0[7] = (self.0[7] & 0xF0) | VALUE;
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
        self.0[7] = (self.0[7] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 20.
    ///
    /// VP20 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[8] & 0x7F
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
        self.0[8] = (self.0[8] & 0x80) | VALUE;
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
        self.0[8] = (self.0[8] & 0x80) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 13.
    ///
    /// VP13 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[9] & 0x0F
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
        self.0[9] = (self.0[9] & 0xF0) | VALUE;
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
        self.0[9] = (self.0[9] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// VP6 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v6(self) -> u8 {
        self.0[10] & 0x1F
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
        self.0[10] = (self.0[10] & 0xE0) | VALUE;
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
        self.0[10] = (self.0[10] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 4.
    ///
    /// VP4 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[11] & 0x0F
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
        self.0[11] = (self.0[11] & 0xF0) | VALUE;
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
        self.0[11] = (self.0[11] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 2.
    ///
    /// VP2 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[12] & 0x3F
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
        self.0[12] = (self.0[12] & 0xC0) | VALUE;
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
        self.0[12] = (self.0[12] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 1.
    ///
    /// VP1 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[13] & 0x3F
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
        self.0[13] = (self.0[13] & 0xC0) | VALUE;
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
        self.0[13] = (self.0[13] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 0.
    ///
    /// VP0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[14] & 0x0F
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
        self.0[14] = (self.0[14] & 0xF0) | VALUE;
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
        self.0[14] = (self.0[14] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PositiveGamma, 15, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma, v63 as _T0, v62 as _T1, v61 as _T2, v59 as _T3, v57 as _T4, v50 as
    _T5, v43 as _T6, v27 as _T7, v36 as _T8, v20 as _T9, v13 as _T10, v6 as _T11, v4 as
    _T12, v2 as _T13, v1 as _T14, v0 as _T15
);

/// Shapes the grey scale for negative drive.
///
/// Command E1h (NGAMCTRL) takes 15 bytes. After any reset: 08 1A 20 07 0E 05 3A 8A 40 04 18
/// 0F 3F 3F 0F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 VN63[3:0]
///    1 | 0 0 VN62[5:0]
///    2 | 0 0 VN61[5:0]
///    3 | 0 0 0 0 VN59[3:0]
///    4 | 0 0 0 VN57[4:0]
///    5 | 0 0 0 0 VN50[3:0]
///    6 | 0 VN43[6:0]
///    7 | VN36[3:0] VN27[3:0]
///    8 | 0 VN20[6:0]
///    9 | 0 0 0 0 VN13[3:0]
///   10 | 0 0 0 VN6[4:0]
///   11 | 0 0 0 0 VN4[3:0]
///   12 | 0 0 VN2[5:0]
///   13 | 0 0 VN1[5:0]
///   14 | 0 0 0 0 VN0[3:0]
/// ```
///
/// Note: The command list names the grey levels in the opposite order; the widths are
/// symmetric, so the bytes are the same.
///
/// Note: The two halves of the eighth byte are the other way round from E0h, as printed.
///
/// Note: The reset value is the command list's, of which the description repeats six bytes.
/// The register dump reads 08 2B 2D 04 10 04 3E 24 4E 04 0F 0E 35 38 0F.
///
/// Source: ILI9341 datasheet 8.3.25, 8.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma([u8; 15]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NegativeGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE1;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0x08, 0x1A, 0x20, 0x07, 0x0E, 0x05, 0x3A, 0x8A, 0x40, 0x04, 0x18, 0x0F, 0x3F,
        0x3F, 0x0F,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// Trims the voltage of grey level 63.
    ///
    /// VN63 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[0] & 0x0F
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
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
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
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 62.
    ///
    /// VN62 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[1] & 0x3F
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
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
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
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 61.
    ///
    /// VN61 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[2] & 0x3F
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
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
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
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 59.
    ///
    /// VN59 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[3] & 0x0F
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
        self.0[3] = (self.0[3] & 0xF0) | VALUE;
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
        self.0[3] = (self.0[3] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 57.
    ///
    /// VN57 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[4] & 0x1F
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
        self.0[4] = (self.0[4] & 0xE0) | VALUE;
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
        self.0[4] = (self.0[4] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 50.
    ///
    /// VN50 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[5] & 0x0F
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
        self.0[5] = (self.0[5] & 0xF0) | VALUE;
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
        self.0[5] = (self.0[5] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 43.
    ///
    /// VN43 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[6] & 0x7F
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
        self.0[6] = (self.0[6] & 0x80) | VALUE;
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

    /// Trims the voltage of grey level 20.
    ///
    /// VN20 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[8] & 0x7F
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
        self.0[8] = (self.0[8] & 0x80) | VALUE;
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
        self.0[8] = (self.0[8] & 0x80) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 13.
    ///
    /// VN13 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[9] & 0x0F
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
        self.0[9] = (self.0[9] & 0xF0) | VALUE;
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
        self.0[9] = (self.0[9] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 6.
    ///
    /// VN6 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v6(self) -> u8 {
        self.0[10] & 0x1F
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
        self.0[10] = (self.0[10] & 0xE0) | VALUE;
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
        self.0[10] = (self.0[10] & 0xE0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 4.
    ///
    /// VN4 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[11] & 0x0F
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
        self.0[11] = (self.0[11] & 0xF0) | VALUE;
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
        self.0[11] = (self.0[11] & 0xF0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 2.
    ///
    /// VN2 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[12] & 0x3F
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
        self.0[12] = (self.0[12] & 0xC0) | VALUE;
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
        self.0[12] = (self.0[12] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 1.
    ///
    /// VN1 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[13] & 0x3F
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
        self.0[13] = (self.0[13] & 0xC0) | VALUE;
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
        self.0[13] = (self.0[13] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the voltage of grey level 0.
    ///
    /// VN0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[14] & 0x0F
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
        self.0[14] = (self.0[14] & 0xF0) | VALUE;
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
        self.0[14] = (self.0[14] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NegativeGamma, 15, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma, v63 as _T0, v62 as _T1, v61 as _T2, v59 as _T3, v57 as _T4, v50 as
    _T5, v43 as _T6, v36 as _T7, v27 as _T8, v20 as _T9, v13 as _T10, v6 as _T11, v4 as
    _T12, v2 as _T13, v1 as _T14, v0 as _T15
);

/// Bends the red and blue curves away from the green one in large steps.
///
/// Command E2h (DGAMCTRL1) takes 16 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
/// 0-15 | RCA[3:0] BCA[3:0]
/// ```
///
/// Source: ILI9341 datasheet 8.3.26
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
/// Command E3h (DGAMCTRL2) takes 64 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
/// 0-63 | RFA[3:0] BFA[3:0]
/// ```
///
/// Source: ILI9341 datasheet 8.3.27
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

/// Times the phases of each line while the oscillator clocks the scan.
///
/// Command E8h takes 3 bytes. After any reset: 84 11 7A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 0 0 0 1 0 NOW
///    1 | 0 0 0 EQ 0 0 0 CR
///    2 | 0 1 1 1 1 0 PC[1:0]
/// ```
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DriverTimingA([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DriverTimingA {
    /// The command byte.
    pub const OPCODE: u8 = 0xE8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x84, 0x11, 0x7A]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] = (bytes[0] & 0x01) | 0x84;
        bytes[1] &= 0x11;
        bytes[2] = (bytes[2] & 0x03) | 0x78;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// The gap between one gate and the next is a unit longer.
    ///
    /// NOW in the datasheet.
    #[inline]
    pub const fn longer_gate_gap(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::longer_gate_gap()`].
    #[inline]
    #[must_use]
    pub const fn with_longer_gate_gap(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// Without it equalizing is a unit shorter.
    ///
    /// EQ in the datasheet.
    #[inline]
    pub const fn full_equalize_time(self) -> bool {
        (self.0[1] & 0x10) != 0
    }

    /// Sets [`Self::full_equalize_time()`].
    #[inline]
    #[must_use]
    pub const fn with_full_equalize_time(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Without it the CR phase is a unit shorter.
    ///
    /// CR in the datasheet.
    #[inline]
    pub const fn full_cr_time(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Sets [`Self::full_cr_time()`].
    #[inline]
    #[must_use]
    pub const fn with_full_cr_time(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFE) | (value as u8);
        self
    }

    /// Length of the precharge. Each code below 2 takes off a unit.
    ///
    /// PC in the datasheet. Legal values: 0 to 2. Forbidden, though still accepted as a constant:
    /// 3\.
    #[inline]
    pub const fn precharge_time(self) -> u8 {
        self.0[2] & 0x03
    }

    /// Sets [`Self::precharge_time()`] to a constant, which must be 0 to 2 to build.
    #[inline]
    #[must_use]
    pub const fn with_precharge_time<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "DriverTimingA::precharge_time must be 0 to 2"
            )
        };
        self.0[2] = (self.0[2] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::precharge_time()`], or fails unless given 0 to 2.
    #[inline]
    pub const fn try_with_precharge_time(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=2) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "DriverTimingA::precharge_time",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xFC) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DriverTimingA, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DriverTimingA, longer_gate_gap as _T0, full_equalize_time as _T1, full_cr_time as
    _T2, precharge_time as _T3
);

/// Times the phases of each line while the RGB interface clocks the scan.
///
/// Command E9h takes 3 bytes. After any reset: 84 11 7A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 0 0 0 1 0 NOW
///    1 | 0 0 0 EQ 0 0 0 CR
///    2 | 0 1 1 1 1 0 PC[1:0]
/// ```
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DriverTimingAExternal([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DriverTimingAExternal {
    /// The command byte.
    pub const OPCODE: u8 = 0xE9;

    /// The value after power-on.
    pub const RESET: Self = Self([0x84, 0x11, 0x7A]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] = (bytes[0] & 0x01) | 0x84;
        bytes[1] &= 0x11;
        bytes[2] = (bytes[2] & 0x03) | 0x78;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// The gap between one gate and the next is a unit longer.
    ///
    /// NOW in the datasheet.
    #[inline]
    pub const fn longer_gate_gap(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::longer_gate_gap()`].
    #[inline]
    #[must_use]
    pub const fn with_longer_gate_gap(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// Without it equalizing is a unit shorter.
    ///
    /// EQ in the datasheet.
    #[inline]
    pub const fn full_equalize_time(self) -> bool {
        (self.0[1] & 0x10) != 0
    }

    /// Sets [`Self::full_equalize_time()`].
    #[inline]
    #[must_use]
    pub const fn with_full_equalize_time(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Without it the CR phase is a unit shorter.
    ///
    /// CR in the datasheet.
    #[inline]
    pub const fn full_cr_time(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Sets [`Self::full_cr_time()`].
    #[inline]
    #[must_use]
    pub const fn with_full_cr_time(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFE) | (value as u8);
        self
    }

    /// Length of the precharge. Each code below 2 takes off a unit.
    ///
    /// PC in the datasheet. Legal values: 0 to 2. Forbidden, though still accepted as a constant:
    /// 3\.
    #[inline]
    pub const fn precharge_time(self) -> u8 {
        self.0[2] & 0x03
    }

    /// Sets [`Self::precharge_time()`] to a constant, which must be 0 to 2 to build.
    #[inline]
    #[must_use]
    pub const fn with_precharge_time<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3),
                "DriverTimingAExternal::precharge_time must be 0 to 2"
            )
        };
        self.0[2] = (self.0[2] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::precharge_time()`], or fails unless given 0 to 2.
    #[inline]
    pub const fn try_with_precharge_time(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=2) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "DriverTimingAExternal::precharge_time",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xFC) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DriverTimingAExternal, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DriverTimingAExternal, longer_gate_gap as _T0, full_equalize_time as _T1,
    full_cr_time as _T2, precharge_time as _T3
);

/// Times the four steps in which a gate changes level.
///
/// Command EAh takes 2 bytes. After any reset: 66 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | T4[1:0] T3[1:0] T2[1:0] T1[1:0]
///    1 | X X X X X X 0 0
/// ```
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DriverTimingB([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DriverTimingB {
    /// The command byte.
    pub const OPCODE: u8 = 0xEA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x66, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[1] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Units of time for the fourth step.
    ///
    /// T4 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn step4(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::step4()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_step4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "DriverTimingB::step4 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::step4()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_step4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("DriverTimingB::step4", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// Units of time for the third step.
    ///
    /// T3 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn step3(self) -> u8 {
        (self.0[0] >> 4) & 0x03
    }

    /// Sets [`Self::step3()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_step3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "DriverTimingB::step3 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::step3()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_step3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("DriverTimingB::step3", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// Units of time for the second step.
    ///
    /// T2 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn step2(self) -> u8 {
        (self.0[0] >> 2) & 0x03
    }

    /// Sets [`Self::step2()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_step2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "DriverTimingB::step2 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xF3) | (VALUE << 2);
        self
    }

    /// Sets [`Self::step2()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_step2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("DriverTimingB::step2", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF3) | (value << 2);
        Ok(self)
    }

    /// Units of time for the first step.
    ///
    /// T1 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn step1(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::step1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_step1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "DriverTimingB::step1 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::step1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_step1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("DriverTimingB::step1", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DriverTimingB, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DriverTimingB, step4 as _T0, step3 as _T1, step2 as _T2, step1 as _T3
);

/// Sets how gently and in which order the supplies start.
///
/// Command EDh takes 4 bytes. After any reset: 55 01 23 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X 1 CP1[1:0] X 1 CP23[1:0]
///    1 | X 0 VCL[1:0] X 0 DDVDH[1:0]
///    2 | X 0 VGH[1:0] X 0 VGL[1:0]
///    3 | DDVDH_ENH 0 0 0 0 0 0 1
/// ```
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerOnSequence([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerOnSequence {
    /// The command byte.
    pub const OPCODE: u8 = 0xED;

    /// The value after power-on.
    pub const RESET: Self = Self([0x55, 0x01, 0x23, 0x01]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] |= 0x44;
        bytes[1] &= 0xBB;
        bytes[2] &= 0xBB;
        bytes[3] = (bytes[3] & 0x80) | 0x01;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Soft start of the first charge pump. Codes 0 to 2 take three frames to one; code 3
    /// switches it off.
    ///
    /// CP1 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn pump1_soft_start(self) -> u8 {
        (self.0[0] >> 4) & 0x03
    }

    /// Sets [`Self::pump1_soft_start()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_pump1_soft_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3),
                "PowerOnSequence::pump1_soft_start must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::pump1_soft_start()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_pump1_soft_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerOnSequence::pump1_soft_start",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// Soft start of the second and third charge pumps. Codes 0 to 2 take three frames to one;
    /// code 3 switches it off.
    ///
    /// CP23 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn pump23_soft_start(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::pump23_soft_start()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_pump23_soft_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3),
                "PowerOnSequence::pump23_soft_start must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::pump23_soft_start()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_pump23_soft_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerOnSequence::pump23_soft_start",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }

    /// The frame in which VCL starts. The first is 0.
    ///
    /// VCL in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn vcl_start(self) -> u8 {
        (self.0[1] >> 4) & 0x03
    }

    /// Sets [`Self::vcl_start()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcl_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerOnSequence::vcl_start must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::vcl_start()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_vcl_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerOnSequence::vcl_start",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The frame in which DDVDH starts. The first is 0.
    ///
    /// DDVDH in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn ddvdh_start(self) -> u8 {
        self.0[1] & 0x03
    }

    /// Sets [`Self::ddvdh_start()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_ddvdh_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerOnSequence::ddvdh_start must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::ddvdh_start()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_ddvdh_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerOnSequence::ddvdh_start",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xFC) | value;
        Ok(self)
    }

    /// The frame in which VGH starts. The first is 0.
    ///
    /// VGH in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn vgh_start(self) -> u8 {
        (self.0[2] >> 4) & 0x03
    }

    /// Sets [`Self::vgh_start()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgh_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerOnSequence::vgh_start must be 0 to 3"
            )
        };
        self.0[2] = (self.0[2] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::vgh_start()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_vgh_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerOnSequence::vgh_start",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The frame in which VGL starts. The first is 0.
    ///
    /// VGL in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn vgl_start(self) -> u8 {
        self.0[2] & 0x03
    }

    /// Sets [`Self::vgl_start()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgl_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerOnSequence::vgl_start must be 0 to 3"
            )
        };
        self.0[2] = (self.0[2] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::vgl_start()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_vgl_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerOnSequence::vgl_start",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xFC) | value;
        Ok(self)
    }

    /// The enhanced mode of the DDVDH pump. It is only for modules with eight external
    /// capacitors.
    ///
    /// DDVDH_ENH in the datasheet.
    #[inline]
    pub const fn ddvdh_enhanced(self) -> bool {
        (self.0[3] & 0x80) != 0
    }

    /// Sets [`Self::ddvdh_enhanced()`].
    #[inline]
    #[must_use]
    pub const fn with_ddvdh_enhanced(mut self, value: bool) -> Self {
        self.0[3] = (self.0[3] & 0x7F) | ((value as u8) << 7);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerOnSequence, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerOnSequence, pump1_soft_start as _T0, pump23_soft_start as _T1, vcl_start as _T2,
    ddvdh_start as _T3, vgh_start as _T4, vgl_start as _T5, ddvdh_enhanced as _T6
);

/// A setting of unknown meaning. Drivers write the value that it already has.
///
/// Command EFh takes 3 bytes. Drivers send it, but no datasheet has it. After any reset: 03
/// 80 02.
///
/// ```text
/// byte | bits 7 to 0
///  0-2 | P[7:0]
/// ```
///
/// Source: adafruit/Adafruit_ILI9341 Adafruit_ILI9341.cpp; the register dump
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedEf([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl UndocumentedEf {
    /// The command byte.
    pub const OPCODE: u8 = 0xEF;

    /// The value after power-on.
    pub const RESET: Self = Self([0x03, 0x80, 0x02]);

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

    /// The bytes as they are sent.
    ///
    /// P in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn values(self) -> [u8; 3] {
        let mut values = [0; 3];
        let mut i = 0;
        while i < 3 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::values()`].
    #[inline]
    #[must_use]
    pub const fn with_values(mut self, values: [u8; 3]) -> Self {
        let mut i = 0;
        while i < 3 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    UndocumentedEf, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(UndocumentedEf, values as _T0);

/// Switches the digital gamma tables on.
///
/// Command F2h takes 1 byte. After any reset: 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 1 3G_enb
/// ```
///
/// Note: Most drivers send 00h, which clears the fixed bit.
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ThreeGamma([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ThreeGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xF2;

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
        bytes[0] = (bytes[0] & 0x01) | 0x02;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Red and blue get curves of their own.
    ///
    /// 3G_enb in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    ThreeGamma, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ThreeGamma, enabled as _T0);

/// Sets how pixels reach frame memory and what times the scan.
///
/// Command F6h (IFCTL) takes 3 bytes. After any reset: 01 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MY_EOR MX_EOR MV_EOR 0 BGR_EOR 0 0 WEMODE
///    1 | 0 0 EPF[1:0] 0 0 MDT[1:0]
///    2 | 0 0 ENDIAN 0 DM[1:0] RM RIM
/// ```
///
/// Note: Section 8.2.34 looks for WEMODE in B3h; it is here.
///
/// Note: The codes of EPF follow the datasheet's table; the labels of its figure are unclear.
///
/// Source: ILI9341 datasheet 8.3.28
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterfaceControl([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterfaceControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xF6;

    /// The value after power-on.
    pub const RESET: Self = Self([0x01, 0x00, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] &= 0xE9;
        bytes[1] &= 0x33;
        bytes[2] &= 0x2F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Reverses the meaning of the address mode's mirror_y.
    ///
    /// MY_EOR in the datasheet.
    #[inline]
    pub const fn flip_mirror_y(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::flip_mirror_y()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_mirror_y(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Reverses the meaning of the address mode's mirror_x.
    ///
    /// MX_EOR in the datasheet.
    #[inline]
    pub const fn flip_mirror_x(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::flip_mirror_x()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_mirror_x(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Reverses the meaning of the address mode's exchange.
    ///
    /// MV_EOR in the datasheet.
    #[inline]
    pub const fn flip_exchange(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::flip_exchange()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_exchange(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Reverses the meaning of the address mode's bgr.
    ///
    /// BGR_EOR in the datasheet.
    #[inline]
    pub const fn flip_bgr(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::flip_bgr()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_bgr(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Pixels past the window's end start it again; otherwise they are dropped.
    ///
    /// WEMODE in the datasheet.
    #[inline]
    pub const fn wrap_writes(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::wrap_writes()`].
    #[inline]
    #[must_use]
    pub const fn with_wrap_writes(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// How RGB565 is widened to 18 bits.
    ///
    /// EPF in the datasheet.
    #[inline]
    pub const fn low_bit_fill(self) -> LowBitFill {
        match (self.0[1] >> 4) & 0x03 {
            0 => LowBitFill::TopBit,
            1 => LowBitFill::Zero,
            2 => LowBitFill::One,
            _ => LowBitFill::Green,
        }
    }

    /// Sets [`Self::low_bit_fill()`].
    #[inline]
    #[must_use]
    pub const fn with_low_bit_fill(mut self, value: LowBitFill) -> Self {
        self.0[1] = (self.0[1] & 0xCF) | ((value as u8) << 4);
        self
    }

    /// Which of the packings of section 7.6 carries 18-bit pixels on a 9-bit or 16-bit bus.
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
                matches!(VALUE, 0..=3),
                "InterfaceControl::transfer_method must be 0 to 3"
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
                    "InterfaceControl::transfer_method",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xFC) | value;
        Ok(self)
    }

    /// RGB565 comes low byte first. Only the 8-bit and 9-bit buses heed it.
    ///
    /// ENDIAN in the datasheet.
    #[inline]
    pub const fn little_endian(self) -> bool {
        (self.0[2] & 0x20) != 0
    }

    /// Sets [`Self::little_endian()`].
    #[inline]
    #[must_use]
    pub const fn with_little_endian(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// What times the scan. A change between the two external modes must pass through the
    /// internal one.
    ///
    /// DM in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn scan_clock(self) -> Result<ScanClock, ::ili9341_regs::Reserved<u8>> {
        ScanClock::from_code((self.0[2] >> 2) & 0x03)
    }

    /// Sets [`Self::scan_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_scan_clock(mut self, value: ScanClock) -> Self {
        self.0[2] = (self.0[2] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// Frame memory is written by the RGB interface and not by commands.
    ///
    /// RM in the datasheet.
    #[inline]
    pub const fn memory_from_rgb(self) -> bool {
        (self.0[2] & 0x02) != 0
    }

    /// Sets [`Self::memory_from_rgb()`].
    #[inline]
    #[must_use]
    pub const fn with_memory_from_rgb(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The RGB interface has 6 lines and takes three clocks a pixel.
    ///
    /// RIM in the datasheet.
    #[inline]
    pub const fn rgb_narrow(self) -> bool {
        (self.0[2] & 0x01) != 0
    }

    /// Sets [`Self::rgb_narrow()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_narrow(mut self, value: bool) -> Self {
        self.0[2] = (self.0[2] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterfaceControl, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    InterfaceControl, flip_mirror_y as _T0, flip_mirror_x as _T1, flip_exchange as _T2,
    flip_bgr as _T3, wrap_writes as _T4, low_bit_fill as _T5, transfer_method as _T6,
    little_endian as _T7, scan_clock as _T8, memory_from_rgb as _T9, rgb_narrow as _T10
);

/// Sets the factor of the charge pump that supplies the source drivers.
///
/// Command F7h takes 1 byte. After any reset: 10. That value breaks the layout's own rules:
/// The datasheet resets the factor to a code that it lists as reserved.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X RATIO[1:0] 0 0 0 0
/// ```
///
/// Source: ILI9341 datasheet V1.11 8.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PumpRatio([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PumpRatio {
    /// The command byte.
    pub const OPCODE: u8 = 0xF7;

    /// The value after power-on.
    pub const RESET: Self = Self([0x10]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xF0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// DDVDH as a multiple of VCI.
    ///
    /// RATIO in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn factor(self) -> Result<PumpFactor, ::ili9341_regs::Reserved<u8>> {
        PumpFactor::from_code((self.0[0] >> 4) & 0x03)
    }

    /// Sets [`Self::factor()`].
    #[inline]
    #[must_use]
    pub const fn with_factor(mut self, value: PumpFactor) -> Self {
        self.0[0] = (self.0[0] & 0xCF) | ((value as u8) << 4);
        self
    }
}

::ili9341_regs::__private::implement!(
    PumpRatio, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PumpRatio, factor as _T0);

impl ::ili9341_regs::map::Chip for Ili9341 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Ili9341> for Nop {}
impl ::ili9341_regs::CommandOf<Ili9341> for SoftReset {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Ili9341> for SleepIn {}
impl ::ili9341_regs::CommandOf<Ili9341> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Ili9341> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Ili9341> for InversionOff {}
impl ::ili9341_regs::CommandOf<Ili9341> for InversionOn {}
impl ::ili9341_regs::CommandOf<Ili9341> for GammaCurve {}
impl ::ili9341_regs::CommandOf<Ili9341> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Ili9341> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Ili9341> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Ili9341> for MemoryRead {}
impl ::ili9341_regs::CommandOf<Ili9341> for TearingOff {}
impl ::ili9341_regs::CommandOf<Ili9341> for TearingOn {}
impl ::ili9341_regs::CommandOf<Ili9341> for AddressMode {}
impl ::ili9341_regs::CommandOf<Ili9341> for ScrollStart {}
impl ::ili9341_regs::CommandOf<Ili9341> for IdleOff {}
impl ::ili9341_regs::CommandOf<Ili9341> for IdleOn {}
impl ::ili9341_regs::CommandOf<Ili9341> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Ili9341> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<Ili9341> for Brightness {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Ili9341> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Ili9341> for AdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadAdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Ili9341> for SleepOut {}

impl ::ili9341_regs::CommandOf<Ili9341> for ReadStatus {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Ili9341> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Ili9341> for PageAddress {}
impl ::ili9341_regs::CommandOf<Ili9341> for ColorTable {}
impl ::ili9341_regs::CommandOf<Ili9341> for PartialArea {}
impl ::ili9341_regs::CommandOf<Ili9341> for ScrollArea {}
impl ::ili9341_regs::CommandOf<Ili9341> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Ili9341> for TearScanline {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Ili9341> for MinimumBrightness {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadMinimumBrightness {}
impl ::ili9341_regs::CommandOf<Ili9341> for InterfaceMode {}
impl ::ili9341_regs::CommandOf<Ili9341> for FrameRateNormal {}
impl ::ili9341_regs::CommandOf<Ili9341> for FrameRateIdle {}
impl ::ili9341_regs::CommandOf<Ili9341> for FrameRatePartial {}
impl ::ili9341_regs::CommandOf<Ili9341> for InversionControl {}
impl ::ili9341_regs::CommandOf<Ili9341> for Porches {}
impl ::ili9341_regs::CommandOf<Ili9341> for DisplayFunction {}
impl ::ili9341_regs::CommandOf<Ili9341> for EntryMode {}
impl ::ili9341_regs::CommandOf<Ili9341> for BacklightControl1 {}
impl ::ili9341_regs::CommandOf<Ili9341> for BacklightControl2 {}
impl ::ili9341_regs::CommandOf<Ili9341> for BacklightControl3 {}
impl ::ili9341_regs::CommandOf<Ili9341> for BacklightControl4 {}
impl ::ili9341_regs::CommandOf<Ili9341> for BacklightControl5 {}
impl ::ili9341_regs::CommandOf<Ili9341> for BacklightControl7 {}
impl ::ili9341_regs::CommandOf<Ili9341> for BacklightControl8 {}
impl ::ili9341_regs::CommandOf<Ili9341> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<Ili9341> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<Ili9341> for VcomControl1 {}
impl ::ili9341_regs::CommandOf<Ili9341> for VcomControl2 {}
impl ::ili9341_regs::CommandOf<Ili9341> for PowerControlA {}
impl ::ili9341_regs::CommandOf<Ili9341> for PowerControlB {}
impl ::ili9341_regs::CommandOf<Ili9341> for NvWrite {}
impl ::ili9341_regs::CommandOf<Ili9341> for NvKey {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadNvStatus {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadId4 {}
impl ::ili9341_regs::CommandOf<Ili9341> for SerialReadIndex {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Ili9341> for ReadId3 {}
impl ::ili9341_regs::CommandOf<Ili9341> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<Ili9341> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<Ili9341> for DigitalGammaCoarse {}
impl ::ili9341_regs::CommandOf<Ili9341> for DigitalGammaFine {}
impl ::ili9341_regs::CommandOf<Ili9341> for DriverTimingA {}
impl ::ili9341_regs::CommandOf<Ili9341> for DriverTimingAExternal {}
impl ::ili9341_regs::CommandOf<Ili9341> for DriverTimingB {}
impl ::ili9341_regs::CommandOf<Ili9341> for PowerOnSequence {}
impl ::ili9341_regs::CommandOf<Ili9341> for UndocumentedEf {}
impl ::ili9341_regs::CommandOf<Ili9341> for ThreeGamma {}
impl ::ili9341_regs::CommandOf<Ili9341> for InterfaceControl {}
impl ::ili9341_regs::CommandOf<Ili9341> for PumpRatio {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::NvWriteOf<Ili9341> for NvWrite {}

impl ::ili9341_regs::ability::NvChip for Ili9341 {
    type NvWrite = NvWrite;
}

impl ::ili9341_regs::Reversible for NvKey {}
