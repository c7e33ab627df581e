// Generated from the spec st7796. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    AddressMode, Brightness, BrightnessControl, CabcMode, CurveNumber, CurveSelect,
    DisplayOff, DisplayOn, IdleOff, IdleOn, InversionOff, InversionOn,
    MemoryReadContinue, MemoryWrite, MemoryWriteContinue, MinimumBrightness, Nop,
    NormalModeOn, PartialModeOn, ReadAdaptiveBrightness, ReadAddressMode, ReadBrightness,
    ReadBrightnessControl, ReadImageMode, ReadMinimumBrightness, ReadPowerMode,
    ReadScanline, TearScanline, TearingOff, TearingOn,
};

/// Sitronix's ST7796S, a 320 x 480 TFT controller with 18-bit frame memory.
///
/// Note: The commands of section 9.3 are ignored until command_set has unlocked them.
///
/// Note: Their tables of defaults say N/A. The reset values here are from the Hex column
/// beside each command's bits.
///
/// Note: Where the command list (9.1) and a command's description disagree, the description
/// is followed.
///
/// Note: Commands that are the same as in mipi-dcs cite that spec's sources.
///
/// **Unverified:** The datasheet has no reset timing, so it is the ST7789V's. It does not say
/// which commands each of the two keys unlocks, so both are taken to be needed for all of
/// section 9.3 but read_id4, which MCUFRIEND_kbv reads without them. It draws RGB565 replies
/// for the 8080 bus only; TFT_eSPI and LovyanGFX read them on a serial bus too.
///
/// Source: ST7796S datasheet 1.0
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct St7796;

::ili9341_regs::__private::show_fields!(St7796);

impl ::ili9341_regs::display::DisplayChip for St7796 {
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
    const SERIAL_READS_RGB565: bool = true;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (484, 990);
    const MISSING: &'static [u8] = &[0x26];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[
        (0xD0, &[]),
        (0xD1, &[0xC3, 0xAA, 0x3C]),
    ];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[
        ::ili9341_regs::ability::data::CommandSet {
            opcodes: &[
                0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB8, 0xB9, 0xBA, 0xBB,
                0xBC, 0xBD, 0xBE, 0xBF, 0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xC7,
                0xC8, 0xC9, 0xCA, 0xCB, 0xCC, 0xCD, 0xCE, 0xCF, 0xD0, 0xD1, 0xD2, 0xE0,
                0xE1, 0xE2, 0xE3, 0xE4, 0xE5, 0xE6, 0xE7, 0xE8, 0xFB,
            ],
            unlock: ::ili9341_regs::panel::InitTable::new(
                &[0xF0, 0x01, 0xC3, 0xF0, 0x01, 0x96],
            ),
        },
    ];
    const IDENTITY: Option<::ili9341_regs::ability::data::Probe> = Some(::ili9341_regs::ability::data::Probe {
        opcode: 0xD3,
        serial: ::ili9341_regs::SerialRead::Indexed,
        index: Some(::ili9341_regs::display::ReadIndex::new(0xFB, 0x10)),
        unlock: ::ili9341_regs::panel::InitTable::new(
            &[0xF0, 0x01, 0xC3, 0xF0, 0x01, 0x96],
        ),
        reply: &[0x00, 0x77, 0x96],
        mask: &[0x00, 0xFF, 0xFF],
        module_ids: &[[0x00, 0x00, 0x00]],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xC0, 0xC1, 0xC2, 0xC5, 0xC6,
        0xD0, 0xD1, 0xE0, 0xE1, 0xE2, 0xE3, 0xE8,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for St7796 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for St7796 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for St7796 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for St7796 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for St7796 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for St7796 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for St7796 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for St7796 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for St7796 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for St7796 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for St7796 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for St7796 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for St7796 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasFrameRate for St7796 {
    const FRAME_RATES: ::ili9341_regs::ability::data::FrameRates = ::ili9341_regs::ability::data::FrameRates {
        opcode: 0xB1,
        hertz: &[
            31, 33, 34, 36, 39, 41, 44, 47, 51, 55, 60, 66, 74, 83, 96, 112, 16, 17, 18,
            20, 21, 22, 24, 26, 28, 30, 37, 42, 48, 56, 8, 9, 10, 11, 12, 13, 14, 15, 19,
            4, 5, 6, 7,
        ],
        parameters: &[
            0x00, 0x10, 0x10, 0x10, 0x20, 0x10, 0x30, 0x10, 0x40, 0x10, 0x50, 0x10, 0x60,
            0x10, 0x70, 0x10, 0x80, 0x10, 0x90, 0x10, 0xA0, 0x10, 0xB0, 0x10, 0xC0, 0x10,
            0xD0, 0x10, 0xE0, 0x10, 0xF0, 0x10, 0x01, 0x10, 0x11, 0x10, 0x31, 0x10, 0x41,
            0x10, 0x51, 0x10, 0x61, 0x10, 0x71, 0x10, 0x81, 0x10, 0x91, 0x10, 0xA1, 0x10,
            0xC1, 0x10, 0xD1, 0x10, 0xE1, 0x10, 0xF1, 0x10, 0x02, 0x10, 0x22, 0x10, 0x42,
            0x10, 0x62, 0x10, 0x72, 0x10, 0x82, 0x10, 0x92, 0x10, 0xA2, 0x10, 0xC2, 0x10,
            0x03, 0x10, 0x33, 0x10, 0x63, 0x10, 0x93, 0x10,
        ],
    };
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasDeepStandby for St7796 {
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
impl ::ili9341_regs::ability::HasExternalScan for St7796 {
    const INTERNAL_SCAN: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB6,
            reset: &[0x80, 0x02, 0x3B],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x20),
                    ::ili9341_regs::ability::data::Value::Code(0),
                ),
            ],
        },
    ];
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasRgbInterface for St7796 {
    const RGB_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB5,
            reset: &[0x02, 0x02, 0x00, 0x04],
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
            reset: &[0x80, 0x02, 0x3B],
            values: &[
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

/// Low pulses on chip select that end deep standby.
///
/// 06h.
///
/// Source: ST7796S datasheet 9.3.8
#[allow(dead_code)]
pub const DEEP_STANDBY_WAKE_PULSES: u8 = 6;

/// Least time between the second and the third of the pulses that end deep standby.
///
/// In microseconds.
///
/// **Unverified:** The ST7796S datasheet gives no figure. This is the ILI9341's.
///
/// Source: ILI9341 datasheet 18
#[allow(dead_code)]
pub const DEEP_STANDBY_WAKE_WAIT_US: u32 = 1000;

/// Time to allow for burning one byte of non-volatile memory.
///
/// In microseconds.
///
/// **Unverified:** The ST7796S datasheet gives no figure. This is the ILI9341's.
///
/// Source: ILI9341 datasheet 17
#[allow(dead_code)]
pub const NV_PROGRAM_WAIT_US: u32 = 10000;

/// How often each byte of non-volatile memory can be written.
///
/// 04h.
///
/// Source: ST7796S datasheet 9.3.16
#[allow(dead_code)]
pub const NV_WRITE_LIMIT: u8 = 4;

/// The key that starts a write to non-volatile memory.
///
/// C3AA3Ch.
///
/// Source: ST7796S datasheet 9.3.15
#[allow(dead_code)]
pub const NV_UNLOCK_KEY: u32 = 12823100;

/// Shortest serial clock period for writes.
///
/// 42h.
///
/// Source: ST7796S datasheet 7.4.2, 7.4.3
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest serial clock period for reads.
///
/// 96h.
///
/// Source: ST7796S datasheet 7.4.2, 7.4.3
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 150;

/// Shortest write cycle on the 8080 bus.
///
/// 42h.
///
/// Source: ST7796S datasheet 7.4.1
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest cycle for reading a register on the 8080 bus.
///
/// A0h.
///
/// Source: ST7796S datasheet 7.4.1
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 160;

/// Shortest cycle for reading frame memory on the 8080 bus.
///
/// 1C2h.
///
/// Source: ST7796S datasheet 7.4.1
#[allow(dead_code)]
pub const PARALLEL_MEMORY_READ_CYCLE_NS: u32 = 450;

/// Bits that an interface carries for each pixel.
///
/// Note: Code 0 is not listed, but is what the RGB interface reports after reset. That
/// interface has only 16 and 18 bits.
///
/// Source: ST7796S datasheet 9.2.32, 8.2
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
    /// RGB888; not on a serial bus.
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
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            7 => Ok(Self::Bits24),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PixelDepth, u8);
::ili9341_regs::__private::show_variants!(PixelDepth, Unused, Bits16, Bits18, Bits24);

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

/// Where the drive voltage changes sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PolarityPattern {
    /// From one column to the next.
    Column = 0,
    /// Also from one line to the next.
    OneDot = 1,
    /// Also after every second line.
    TwoDot = 2,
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
            1 => Ok(Self::OneDot),
            2 => Ok(Self::TwoDot),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PolarityPattern, u8);
::ili9341_regs::__private::show_variants!(PolarityPattern, Column, OneDot, TwoDot);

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
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(BlankDrive, u8);
::ili9341_regs::__private::show_variants!(BlankDrive, V63, V0);

/// The current of a set of amplifiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum DriveCurrent {
    /// They do not work.
    Off = 0,
    /// The least current.
    Low = 1,
    /// More current.
    Medium = 2,
    /// The most current.
    High = 3,
}

#[allow(dead_code)]
impl DriveCurrent {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Off),
            1 => Ok(Self::Low),
            2 => Ok(Self::Medium),
            3 => Ok(Self::High),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(DriveCurrent, u8);
::ili9341_regs::__private::show_variants!(DriveCurrent, Off, Low, Medium, High);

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

/// A key that unlocks or locks one part of the extended commands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CommandKey {
    /// No key has been sent.
    None = 0,
    /// Locks the first part.
    Lock1 = 60,
    /// Locks the second part.
    Lock2 = 105,
    /// Unlocks the second part.
    Unlock2 = 150,
    /// Unlocks the first part.
    Unlock1 = 195,
}

#[allow(dead_code)]
impl CommandKey {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::None),
            60 => Ok(Self::Lock1),
            105 => Ok(Self::Lock2),
            150 => Ok(Self::Unlock2),
            195 => Ok(Self::Unlock1),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CommandKey, u8);
::ili9341_regs::__private::show_variants!(
    CommandKey, None, Lock1, Lock2, Unlock2, Unlock1
);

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
/// has more to do, so the wait holds for both.
///
/// Source: ST7796S datasheet 9.2.2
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

/// Reads the three ID bytes that the module's maker may have programmed.
///
/// Command 04h (RDDIDIF) answers with 3 bytes. A serial reply follows one dummy clock. After
/// any reset: 00 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | ID2[7:0]
///    2 | ID3[7:0]
/// ```
///
/// Note: These do not identify the chip. The reset value is that of the three single reads.
///
/// Source: ST7796S datasheet 9.2.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDisplayId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDisplayId {
    /// The command byte.
    pub const OPCODE: u8 = 0x04;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00]);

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

/// Reads and clears the count of errors on the MIPI DSI link. On other buses it is 0.
///
/// Command 05h (RDNUMED) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | P7 P[6:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ST7796S datasheet 9.2.4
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

    /// There were more errors than the count holds.
    ///
    /// P7 in the datasheet.
    #[inline]
    pub const fn overflow(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Errors since the last read.
    ///
    /// P in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn count(self) -> u8 {
        self.0[0] & 0x7F
    }
}

::ili9341_regs::__private::implement!(
    ReadDsiErrors, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadDsiErrors, overflow as _T0, count as _T1);

/// Reads every mode and the address and pixel settings at once.
///
/// Command 09h (RDDST) answers with 4 bytes. A serial reply follows one dummy clock. After
/// any reset: 00 61 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D31 D30 D29 D28 D27 D26 0 0
///    1 | 0 DBI[2:0] D19 D18 D17 D16
///    2 | D15 0 D13 0 0 D10 D9 GC[2]
///    3 | GC[1:0] D5 0 0 0 0 0
/// ```
///
/// Note: A soft reset keeps the bits that report the address mode. The table has it reset the
/// pixel depth here, although 9.2.8 and 9.2.32 keep it.
///
/// Source: ST7796S datasheet 9.2.5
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
    refresh_bottom_up as _T4, bgr as _T5, mcu_interface as _T6, idle_on as _T7,
    partial_on as _T8, sleep_out as _T9, normal_on as _T10, scrolling_on as _T11,
    inversion_on as _T12, display_on as _T13, tearing_on as _T14, curve as _T15,
    include_horizontal as _T16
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
/// Source: ST7796S datasheet 9.2.8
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

/// Reads the state of the TE pin and of the RGB interface's signals.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 0 D0
/// ```
///
/// Source: ST7796S datasheet 9.2.10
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

    /// The MIPI DSI link has had an error.
    ///
    /// D0 in the datasheet.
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
/// Source: ST7796S datasheet 9.2.11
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

    /// The first and the running checksum are not the same.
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

/// Stops the step-up circuits, the oscillator and the scan. The bus and frame memory keep
/// working.
///
/// Command 10h (SLPIN) takes no parameters. Wait 5 ms before any command. Best wait 120 ms
/// before sleep_out.
///
/// Note: The datasheet asks only for the 5 ms. The 120 ms are what other makers' chips need
/// to drain the glass.
///
/// Source: ST7796S datasheet 9.2.12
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
/// Source: ST7796S datasheet 9.2.2, 9.2.13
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
/// Note: A soft reset while columns and pages are exchanged sets the end to 479.
///
/// Source: ST7796S datasheet 9.2.20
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
/// Note: A soft reset while columns and pages are exchanged sets the end to 319.
///
/// Source: ST7796S datasheet 9.2.21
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

/// Reads pixels from the window's first corner on, until the next command.
///
/// Command 2Eh (RAMRD) answers with pixels.
///
/// Note: In the 16-bit format a pixel reads back as two bytes. For memory_read_continue,
/// 9.2.34 says that it always has 18 bits; the simulator gives both commands the same reply.
///
/// Source: ST7796S datasheet 9.2.23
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
/// Source: ST7796S datasheet 9.2.24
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
/// Note: The datasheet advises against exchanging columns and pages while scrolling, but adds
/// that this affects only how memory is written.
///
/// Source: ST7796S datasheet 9.2.25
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
/// Source: ST7796S datasheet 9.2.29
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
/// Note: The reset value is given only as 18 bits a pixel, which is taken for both
/// interfaces.
///
/// Source: ST7796S datasheet 9.2.32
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
/// Command 55h (WRCABC) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CECTRL 0 CE[1:0] 0 0 C[1:0]
/// ```
///
/// Source: ST7796S datasheet 9.2.41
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

/// Reads the checksum of the standard registers and frame memory as it was just after the
/// last write.
///
/// Command AAh (RDFCS) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FCS[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ST7796S datasheet 9.2.45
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

/// Reads the same checksum as the chip keeps working it out. A change shows that something
/// was corrupted.
///
/// Command AFh (RDCFCS) answers with 1 byte. After power-on: 00. After a hardware reset: 00.
/// After a software reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CCS[7:0]
/// ```
///
/// Note: The bits in the command list spell AAh. No value is printed for a soft reset.
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ST7796S datasheet 9.2.46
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

/// Sets the signals of the RGB interface, and the pin on which a serial bus replies.
///
/// Command B0h (IFMODE) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SPI_EN 0 0 0 VSCP HSCP PKP DEP
/// ```
///
/// Source: ST7796S datasheet 9.3.1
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

    /// Replies come on SDA and the data output pin is not used.
    ///
    /// SPI_EN in the datasheet.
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
    /// VSCP in the datasheet.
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
    /// HSCP in the datasheet.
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
    /// PKP in the datasheet.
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
    /// DEP in the datasheet.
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

/// Sets the frame rate in normal mode. A line takes 168 + RTNA + 32 x (15 - FRS) clocks of 10
/// MHz.
///
/// Command B1h (FRMCTR1) takes 2 bytes. After any reset: A0 10.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FRS[3:0] 0 0 DIVA[1:0]
///    1 | 0 0 0 RTNA[4:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateNormal([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateNormal {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

    /// The value after power-on.
    pub const RESET: Self = Self([0xA0, 0x10]);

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

    /// The coarse setting. The rate is that with the other fields and the porches as after reset.
    ///
    /// FRS in the datasheet. Legal values: 0 to 15.
    ///
    /// Note: The datasheet has no table; these rates are from its formula.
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

    /// The rate (Hz) goes by code: 31 for 0, 33 for 1, 34 for 2, 36 for 3, 39 for 4, 41 for 5, 44
    /// for 6, 47 for 7, 51 for 8, 55 for 9, 60 for 10, 66 for 11, 74 for 12, 83 for 13, 96 for
    /// 14, 112 for 15.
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
            0 => 31,
            1 => 33,
            2 => 34,
            3 => 36,
            4 => 39,
            5 => 41,
            6 => 44,
            7 => 47,
            8 => 51,
            9 => 55,
            10 => 60,
            11 => 66,
            12 => 74,
            13 => 83,
            14 => 96,
            _ => 112,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            31 => 0,
            33 => 1,
            34 => 2,
            36 => 3,
            39 => 4,
            41 => 5,
            44 => 6,
            47 => 7,
            51 => 8,
            55 => 9,
            60 => 10,
            66 => 11,
            74 => 12,
            83 => 13,
            96 => 14,
            112 => 15,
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
            31 => 0,
            32..=33 => 1,
            34 => 2,
            35..=37 => 3,
            38..=39 => 4,
            40..=42 => 5,
            43..=45 => 6,
            46..=48 => 7,
            49..=52 => 8,
            53..=57 => 9,
            58..=62 => 10,
            63..=69 => 11,
            70..=78 => 12,
            79..=89 => 13,
            90..=103 => 14,
            104..=112 => 15,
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

    /// The fine setting. The length of the line is that with the coarse one as after reset.
    ///
    /// RTNA in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn line_period(self) -> u8 {
        self.0[1] & 0x1F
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
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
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
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }

    /// The line_period (clocks) is 328 + 1 x code, for codes 0 to 31.
    ///
    /// `None` if [`Self::line_period()`] holds a code without an amount.
    #[inline]
    pub const fn line_period_clocks(self) -> Option<i32> {
        Some(self.line_period_in_clocks())
    }

    /// [`Self::line_period_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn line_period_in_clocks(self) -> i32 {
        ((self.0[1] & 0x1F) as i32) + 328
    }

    /// Sets [`Self::line_period_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_line_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            328..=359 => (value - 328) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::line_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }

    /// Sets [`Self::line_period_clocks()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_line_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 328..=359 => i32::abs_diff(at, 328) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::line_period_clocks",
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
    FrameRateNormal, frame_rate as _T0, divider as _T1, line_period as _T2
);

/// Sets the frame rate in idle mode.
///
/// Command B2h (FRMCTR2) takes 2 bytes. After any reset: 00 10.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 0
///    1 | 0 0 0 RTNB[4:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateIdle([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateIdle {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x10]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = 0x00;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Lengthens each line.
    ///
    /// RTNB in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn line_period(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::line_period()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "FrameRateIdle::line_period must be 0 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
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
                    "FrameRateIdle::line_period",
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
::ili9341_regs::__private::show_fields!(FrameRateIdle, line_period as _T0);

/// Sets the frame rate in partial mode with all colours.
///
/// Command B3h (FRMCTR3) takes 2 bytes. After any reset: 00 10.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 0
///    1 | 0 0 0 RTNC[4:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRatePartial([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRatePartial {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x10]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = 0x00;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Lengthens each line.
    ///
    /// RTNC in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn line_period(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::line_period()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "FrameRatePartial::line_period must be 0 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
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
                    "FrameRatePartial::line_period",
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
::ili9341_regs::__private::show_fields!(FrameRatePartial, line_period as _T0);

/// Sets how the drive voltage alternates. It does not invert colours.
///
/// Command B4h (DIC) takes 1 byte. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X DINV[1:0]
/// ```
///
/// Note: The bits in the command list spell 09h.
///
/// Source: ST7796S datasheet 9.3.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InversionControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InversionControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xB4;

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

    /// The polarity pattern.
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
::ili9341_regs::__private::show_fields!(InversionControl, pattern as _T0);

/// Sets the blank time around each frame and before each line.
///
/// Command B5h (BPC) takes 4 bytes. After any reset: 02 02 00 04.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VFP[7:0]
///    1 | VBP[7:0]
///    2 | 0 0 0 0 0 0 0 0
///    3 | HBP[7:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0xB5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x02, 0x02, 0x00, 0x04]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[2] = 0x00;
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

    /// Pixel clocks before a line. At least 3 if memory is bypassed.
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
    Porches, vertical_front as _T0, vertical_back as _T1, horizontal_back as _T2
);

/// Chooses the path of the RGB interface, fits the scan to the glass, and sets what happens
/// outside the partial area.
///
/// Command B6h (DFC) takes 3 bytes. After any reset: 80 02 3B.
///
/// ```text
/// byte | bits 7 to 0
///    0 | BYPASS RCM RM 0 PTG[1:0] PT[1:0]
///    1 | 0 GS SS SM ISC[3:0]
///    2 | 0 0 NL[5:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayFunction([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DisplayFunction {
    /// The command byte.
    pub const OPCODE: u8 = 0xB6;

    /// The value after power-on.
    pub const RESET: Self = Self([0x80, 0x02, 0x3B]);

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
        bytes[2] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Video on the RGB interface goes straight to the glass.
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

    /// What marks the valid pixels.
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

    /// Pixels come from the RGB interface and not from memory_write.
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
    /// PT in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn blank_drive(self) -> Result<BlankDrive, ::ili9341_regs::Reserved<u8>> {
        BlankDrive::from_code(self.0[0] & 0x03)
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
    /// ISC in the datasheet. Legal values: 0 to 15.
    ///
    /// **Unverified:** The datasheet says only that it is an odd number of frames from 3 to 31.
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
    blank_scan as _T3, blank_drive as _T4, gate_reversed as _T5, source_reversed as _T6,
    gates_split as _T7, scan_interval as _T8, line_groups as _T9
);

/// Enters deep standby, parks the gates, and sets how RGB565 pixels are stored.
///
/// Command B7h (EM) takes 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | EPF[1:0] 0 0 DSTB GON DTE 0
/// ```
///
/// Source: ST7796S datasheet 9.3.8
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
        bytes[0] &= 0xCE;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// How RGB565 pixels are widened to 18 bits.
    ///
    /// EPF in the datasheet.
    #[inline]
    pub const fn low_bit_fill(self) -> LowBitFill {
        match self.0[0] >> 6 {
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
}

::ili9341_regs::__private::implement!(
    EntryMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    EntryMode, low_bit_fill as _T0, deep_standby as _T1, gates_released as _T2,
    gates_scanning as _T3
);

/// Sets the supplies of the source drivers and the gate voltages.
///
/// Command C0h (PWR1) takes 2 bytes. After any reset: 80 25.
///
/// ```text
/// byte | bits 7 to 0
///    0 | AVDDS[1:0] AVCLS[1:0] 0 0 0 0
///    1 | 0 VGHS[2:0] 0 VGLS[2:0]
/// ```
///
/// Note: The command list draws both gate fields one bit higher.
///
/// Source: ST7796S datasheet 9.3.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x80, 0x25]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0xF0;
        bytes[1] &= 0x77;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The positive supply.
    ///
    /// AVDDS in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn avdd(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::avdd()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_avdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl1::avdd must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::avdd()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_avdd(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::avdd", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The avdd (mV) is 6200 + 200 x code, for codes 0 to 3.
    ///
    /// `None` if [`Self::avdd()`] holds a code without an amount.
    #[inline]
    pub const fn avdd_mv(self) -> Option<i32> {
        Some(self.avdd_in_mv())
    }

    /// [`Self::avdd_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn avdd_in_mv(self) -> i32 {
        (((self.0[0] >> 6) as i32) * 200) + 6200
    }

    /// Sets [`Self::avdd_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_avdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            6200..=6800 if (value - 6200) % 200 == 0 => ((value - 6200) / 200) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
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
            at @ 6200..=6800 => ((i32::abs_diff(at, 6200) + 100) / 200) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// The negative supply.
    ///
    /// AVCLS in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn avcl(self) -> u8 {
        (self.0[0] >> 4) & 0x03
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
        self.0[0] = (self.0[0] & 0xCF) | (VALUE << 4);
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
        self.0[0] = (self.0[0] & 0xCF) | (value << 4);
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
        -4400 - ((((self.0[0] >> 4) & 0x03) as i32) * 200)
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
        self.0[0] = (self.0[0] & 0xCF) | (code << 4);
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
        self.0[0] = (self.0[0] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// The voltage of an open gate.
    ///
    /// VGHS in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vgh(self) -> u8 {
        (self.0[1] >> 4) & 0x07
    }

    /// Sets [`Self::vgh()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgh<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "PowerControl1::vgh must be 0 to 7")
        };
        self.0[1] = (self.0[1] & 0x8F) | (VALUE << 4);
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
                ::ili9341_regs::OutOfRange::new("PowerControl1::vgh", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The vgh (mV) goes by code: 12541 for 0, 12889 for 1, 13257 for 2, 13647 for 3, 14061 for
    /// 4, 14500 for 5, 14968 for 6, 15467 for 7.
    ///
    /// `None` if [`Self::vgh()`] holds a code without an amount.
    #[inline]
    pub const fn vgh_mv(self) -> Option<i32> {
        Some(self.vgh_in_mv())
    }

    /// [`Self::vgh_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vgh_in_mv(self) -> i32 {
        match (self.0[1] >> 4) & 0x07 {
            0 => 12541,
            1 => 12889,
            2 => 13257,
            3 => 13647,
            4 => 14061,
            5 => 14500,
            6 => 14968,
            _ => 15467,
        }
    }

    /// Sets [`Self::vgh_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vgh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            12541 => 0,
            12889 => 1,
            13257 => 2,
            13647 => 3,
            14061 => 4,
            14500 => 5,
            14968 => 6,
            15467 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vgh_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::vgh_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            12541..=12714 => 0,
            12715..=13072 => 1,
            13073..=13451 => 2,
            13452..=13853 => 3,
            13854..=14280 => 4,
            14281..=14733 => 5,
            14734..=15217 => 6,
            15218..=15467 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vgh_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// The voltage of a closed gate.
    ///
    /// VGLS in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vgl(self) -> u8 {
        self.0[1] & 0x07
    }

    /// Sets [`Self::vgl()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "PowerControl1::vgl must be 0 to 7")
        };
        self.0[1] = (self.0[1] & 0xF8) | VALUE;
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
                ::ili9341_regs::OutOfRange::new("PowerControl1::vgl", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF8) | value;
        Ok(self)
    }

    /// The vgl (mV) goes by code: -7158 for 0, -7667 for 1, -8235 for 2, -8875 for 3, -9600 for
    /// 4, -10429 for 5, -11385 for 6, -12500 for 7.
    ///
    /// `None` if [`Self::vgl()`] holds a code without an amount.
    #[inline]
    pub const fn vgl_mv(self) -> Option<i32> {
        Some(self.vgl_in_mv())
    }

    /// [`Self::vgl_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vgl_in_mv(self) -> i32 {
        match self.0[1] & 0x07 {
            0 => -7158,
            1 => -7667,
            2 => -8235,
            3 => -8875,
            4 => -9600,
            5 => -10429,
            6 => -11385,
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
            -7158 => 0,
            -7667 => 1,
            -8235 => 2,
            -8875 => 3,
            -9600 => 4,
            -10429 => 5,
            -11385 => 6,
            -12500 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vgl_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::vgl_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -12500..=-11943 => 7,
            -11942..=-10908 => 6,
            -10907..=-10015 => 5,
            -10014..=-9238 => 4,
            -9237..=-8556 => 3,
            -8555..=-7952 => 2,
            -7951..=-7413 => 1,
            -7412..=-7158 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::vgl_mv",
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
    PowerControl1, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl1, avdd as _T0, avcl as _T1, vgh as _T2, vgl as _T3
);

/// Sets the span of the grey-level voltages.
///
/// Command C1h (PWR2) takes 1 byte. After any reset: 13.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 VRH[6:0]
/// ```
///
/// Note: The table reserves codes 28h to 3Fh and leaves out the higher ones.
///
/// Source: ST7796S datasheet 9.3.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x13]);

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

    /// How far GVDD lies above VCOM and its offset, and GVCL below them.
    ///
    /// VRH in the datasheet. Legal values: 0 to 39.
    #[inline]
    pub const fn vrh(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::vrh()`] to a constant, which must be 0 to 39 to build.
    #[inline]
    #[must_use]
    pub const fn with_vrh<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=39), "PowerControl2::vrh must be 0 to 39"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::vrh()`], or fails unless given 0 to 39.
    #[inline]
    pub const fn try_with_vrh(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=39) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl2::vrh", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The vrh (mV) is 3550 + 50 x code, for codes 0 to 39.
    ///
    /// `None` if [`Self::vrh()`] holds a code without an amount.
    #[inline]
    pub const fn vrh_mv(self) -> Option<i32> {
        match self.0[0] & 0x7F {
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
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vrh_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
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
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vrh_mv",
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
::ili9341_regs::__private::show_fields!(PowerControl2, vrh as _T0);

/// Sets the current of the source and gamma amplifiers.
///
/// Command C2h (PWR3) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 1 0 SOP[1:0] GOP[1:0]
/// ```
///
/// Note: The fixed bits are from the command list. The description leaves them blank, and its
/// command bits spell D0h.
///
/// Source: ST7796S datasheet 9.3.11, 9.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC2;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0xA0])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x0F) | 0xA0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The source amplifiers' current.
    ///
    /// SOP in the datasheet.
    #[inline]
    pub const fn source_current(self) -> DriveCurrent {
        match (self.0[0] >> 2) & 0x03 {
            0 => DriveCurrent::Off,
            1 => DriveCurrent::Low,
            2 => DriveCurrent::Medium,
            _ => DriveCurrent::High,
        }
    }

    /// Sets [`Self::source_current()`].
    #[inline]
    #[must_use]
    pub const fn with_source_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// The gamma amplifiers' current.
    ///
    /// GOP in the datasheet.
    #[inline]
    pub const fn gamma_current(self) -> DriveCurrent {
        match self.0[0] & 0x03 {
            0 => DriveCurrent::Off,
            1 => DriveCurrent::Low,
            2 => DriveCurrent::Medium,
            _ => DriveCurrent::High,
        }
    }

    /// Sets [`Self::gamma_current()`].
    #[inline]
    #[must_use]
    pub const fn with_gamma_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerControl3, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl3, source_current as _T0, gamma_current as _T1
);

/// Sets VCOM.
///
/// Command C5h (VCMPCTL) takes 1 byte. After any reset: 1C.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X VCMP[5:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xC5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x1C]);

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

    /// The voltage. With its offset it must stay below 1875 mV.
    ///
    /// VCMP in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn vcom(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::vcom()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcom<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "VcomControl::vcom must be 0 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vcom()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_vcom(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomControl::vcom", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The vcom (mV) is 300 + 25 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::vcom()`] holds a code without an amount.
    #[inline]
    pub const fn vcom_mv(self) -> Option<i32> {
        Some(self.vcom_in_mv())
    }

    /// [`Self::vcom_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcom_in_mv(self) -> i32 {
        (((self.0[0] & 0x3F) as i32) * 25) + 300
    }

    /// Sets [`Self::vcom_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcom_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            300..=1875 if (value - 300) % 25 == 0 => ((value - 300) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("VcomControl::vcom_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::vcom_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vcom_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 300..=1875 => ((i32::abs_diff(at, 300) + 12) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("VcomControl::vcom_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    VcomControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VcomControl, vcom as _T0);

/// Shifts VCOM, which trims flicker.
///
/// Command C6h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VMFSEL X VMF_REG[5:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomOffset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomOffset {
    /// The command byte.
    pub const OPCODE: u8 = 0xC6;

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

    /// This offset applies in place of the one in non-volatile memory.
    ///
    /// VMFSEL in the datasheet.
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

    /// Steps of VCOM to add.
    ///
    /// VMF_REG in the datasheet. Legal values: -32 to 31.
    #[inline]
    pub const fn offset(self) -> i8 {
        (((self.0[0] & 0x3F) << 2) as i8) >> 2
    }

    /// Sets [`Self::offset()`] to a constant, which must be -32 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_offset<const VALUE: i8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, - 32..=31), "VcomOffset::offset must be -32 to 31"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | ((VALUE as u8) & 0x3F);
        self
    }

    /// Sets [`Self::offset()`], or fails unless given -32 to 31.
    #[inline]
    pub const fn try_with_offset(
        mut self,
        value: i8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, - 32..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomOffset::offset", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | ((value as u8) & 0x3F);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    VcomOffset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VcomOffset, use_offset as _T0, offset as _T1);

/// Chooses the byte of non-volatile memory that nv_key then burns, and its value.
///
/// Command D0h (NVMADW) takes 2 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: 00 ??.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X PROG_ADDR[4:0]
///    1 | PROG_DATA[7:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.14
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
    /// PROG_ADDR in the datasheet. A reserved code comes back in the error.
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
    /// PROG_DATA in the datasheet. Legal values: 0 to 255.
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
/// Command D1h (NVMBPROG) takes 3 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PROGCODE[23:16]
///    1 | PROGCODE[15:8]
///    2 | PROGCODE[7:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvKey([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvKey {
    /// The command byte.
    pub const OPCODE: u8 = 0xD1;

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

    /// Only the unlock key starts a burn.
    ///
    /// PROGCODE in the datasheet. Legal values: 0 to 16777215.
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

::ili9341_regs::__private::implement!(NvKey, 3, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvKey, key as _T0);

/// Reads how often each non-volatile byte has been written, and the stored VCOM offset.
///
/// Command D2h (NVMSTRD) answers with 4 bytes. A serial reply comes a byte at a time, through
/// the index command. After any reset: 00 00 ?? 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2CNT[3:0] ID1CNT[3:0]
///    1 | VMFCNT[3:0] ID3CNT[3:0]
///    2 | BUSY X X X X X X X
///    3 | X X VMF[5:0]
/// ```
///
/// Note: The description's command bits spell D1h.
///
/// Source: ST7796S datasheet 9.3.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadNvStatus([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadNvStatus {
    /// The command byte.
    pub const OPCODE: u8 = 0xD2;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00])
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

    /// One bit set for each write of ID2.
    ///
    /// ID2CNT in the datasheet. Legal values: 0 to 15.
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
    /// ID1CNT in the datasheet. Legal values: 0 to 15.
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

    /// One bit set for each write of the VCOM offset.
    ///
    /// VMFCNT in the datasheet. Legal values: 0 to 15.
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
    /// ID3CNT in the datasheet. Legal values: 0 to 15.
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

    /// The VCOM offset in non-volatile memory.
    ///
    /// VMF in the datasheet. Legal values: -32 to 31.
    #[inline]
    pub const fn stored_offset(self) -> i8 {
        (((self.0[3] & 0x3F) << 2) as i8) >> 2
    }
}

::ili9341_regs::__private::implement!(
    ReadNvStatus, 4, Bytes, Command, ReadCommand(Indexed)
);
::ili9341_regs::__private::show_fields!(
    ReadNvStatus, id2_marks as _T0, id1_marks as _T1, vcom_marks as _T2, id3_marks as
    _T3, busy as _T4, stored_offset as _T5
);

/// Reads which chip this is.
///
/// Command D3h (RDID4) answers with 3 bytes. A serial reply comes a byte at a time, through
/// the index command. After any reset: 00 77 96.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
///    1 | ID4[15:8]
///    2 | ID4[7:0]
/// ```
///
/// Note: The description's command bits spell B7h. It draws the first byte as zeros, which
/// the command list gives as a field.
///
/// Source: ST7796S datasheet 9.3.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId4([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x77, 0x96]);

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

    /// Always 0 on this chip.
    ///
    /// VERSION in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }

    /// The part number as hexadecimal digits.
    ///
    /// ID4 in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn model(self) -> u16 {
        ((self.0[1] as u16) << 8) | (self.0[2] as u16)
    }
}

::ili9341_regs::__private::implement!(
    ReadId4, 3, Default, Bytes, Command, ReadCommand(Indexed)
);
::ili9341_regs::__private::show_fields!(ReadId4, version as _T0, model as _T1);

/// Reads the module's first ID byte from non-volatile memory.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Source: ST7796S datasheet 9.2.47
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
/// Command DBh (RDID2) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2[7:0]
/// ```
///
/// Source: ST7796S datasheet 9.2.48
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDB;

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
/// Command DCh (RDID3) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID3[7:0]
/// ```
///
/// Source: ST7796S datasheet 9.2.49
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
/// Command E0h (PGC) takes 14 bytes. After any reset: unknown.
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
/// Source: ST7796S datasheet 9.3.18, 10.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma([u8; 14]);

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
            0x00,
        ])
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
    PositiveGamma, 14, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma, v63 as _T0, v0 as _T1, v1 as _T2, v2 as _T3, v4 as _T4, v6 as _T5, j0
    as _T6, v13 as _T7, v20 as _T8, v36 as _T9, v27 as _T10, v43 as _T11, j1 as _T12, v50
    as _T13, v57 as _T14, v59 as _T15, v61 as _T16, v62 as _T17
);

/// Shapes the grey scale for negative drive.
///
/// Command E1h (NGC) takes 14 bytes. After any reset: unknown.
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
/// Note: The command list gives V43 only six bits.
///
/// Source: ST7796S datasheet 9.3.19, 10.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma([u8; 14]);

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
            0x00,
        ])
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
    NegativeGamma, 14, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma, v63 as _T0, v0 as _T1, v1 as _T2, v2 as _T3, v4 as _T4, v6 as _T5, j0
    as _T6, v13 as _T7, v20 as _T8, v36 as _T9, v27 as _T10, v43 as _T11, j1 as _T12, v50
    as _T13, v57 as _T14, v59 as _T15, v61 as _T16, v62 as _T17
);

/// Sets the first of two tables that trim each level of red and blue.
///
/// Command E2h (DGC1) takes 64 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
/// 0-63 | RCA[3:0] BCA[3:0]
/// ```
///
/// Note: The description numbers the last parameter 63, but the entries run from 0 to 63.
///
/// Source: ST7796S datasheet 9.3.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DigitalGamma1([u8; 64]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DigitalGamma1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xE2;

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

    /// The trim for each level of red.
    ///
    /// RCA in the datasheet. Legal values: 0 to 15.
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
                    ::ili9341_regs::OutOfRange::new("DigitalGamma1::red", value as i64),
                );
            }
            self.0[i] = (self.0[i] & 0x0F) | (value << 4);
            i += 1;
        }
        Ok(self)
    }

    /// The trim for each level of blue.
    ///
    /// BCA in the datasheet. Legal values: 0 to 15.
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
                    ::ili9341_regs::OutOfRange::new("DigitalGamma1::blue", value as i64),
                );
            }
            self.0[i] = (self.0[i] & 0xF0) | value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DigitalGamma1, 64, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DigitalGamma1, red as _T0, blue as _T1);

/// Sets the second of two tables that trim each level of red and blue.
///
/// Command E3h (DGC2) takes 64 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
/// 0-63 | RFA[3:0] BFA[3:0]
/// ```
///
/// Note: The description numbers the last parameter 63, but the entries run from 0 to 63.
///
/// Source: ST7796S datasheet 9.3.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DigitalGamma2([u8; 64]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DigitalGamma2 {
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

    /// The trim for each level of red.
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
                    ::ili9341_regs::OutOfRange::new("DigitalGamma2::red", value as i64),
                );
            }
            self.0[i] = (self.0[i] & 0x0F) | (value << 4);
            i += 1;
        }
        Ok(self)
    }

    /// The trim for each level of blue.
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
                    ::ili9341_regs::OutOfRange::new("DigitalGamma2::blue", value as i64),
                );
            }
            self.0[i] = (self.0[i] & 0xF0) | value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DigitalGamma2, 64, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DigitalGamma2, red as _T0, blue as _T1);

/// Sets when the sources and gates switch within a line.
///
/// Command E8h (DOCA) takes 8 bytes. After any reset: 40 8A 00 00 25 0A 38 33.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 0 0 0 0 0
///    1 | 1 0 0 0 1 0 1 0
///    2 | 0 0 0 0 0 0 0 0
///    3 | 0 0 0 0 0 0 0 0
///    4 | 0 0 1 0 S_END[3:0]
///    5 | 0 0 G_START[5:0]
///    6 | G_EQ 0 G_END[5:0]
///    7 | 0 0 1 1 0 0 1 1
/// ```
///
/// Source: ST7796S datasheet 9.3.22
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct OutputTiming([u8; 8]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl OutputTiming {
    /// The command byte.
    pub const OPCODE: u8 = 0xE8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x40, 0x8A, 0x00, 0x00, 0x25, 0x0A, 0x38, 0x33]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 8]) -> Self {
        bytes[0] = 0x40;
        bytes[1] = 0x8A;
        bytes[2] = 0x00;
        bytes[3] = 0x00;
        bytes[4] = (bytes[4] & 0x0F) | 0x20;
        bytes[5] &= 0x3F;
        bytes[6] &= 0xBF;
        bytes[7] = 0x33;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 8] {
        self.0
    }

    /// Time for which the sources share charge.
    ///
    /// S_END in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn source_equalize(self) -> u8 {
        self.0[4] & 0x0F
    }

    /// Sets [`Self::source_equalize()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_source_equalize<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "OutputTiming::source_equalize must be 0 to 15"
            )
        };
        self.0[4] = (self.0[4] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::source_equalize()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_source_equalize(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "OutputTiming::source_equalize",
                    value as i64,
                ),
            );
        }
        self.0[4] = (self.0[4] & 0xF0) | value;
        Ok(self)
    }

    /// The source_equalize (ns) is 9000 + 1500 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::source_equalize()`] holds a code without an amount.
    #[inline]
    pub const fn source_equalize_ns(self) -> Option<i32> {
        Some(self.source_equalize_in_ns())
    }

    /// [`Self::source_equalize_ns()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn source_equalize_in_ns(self) -> i32 {
        (((self.0[4] & 0x0F) as i32) * 1500) + 9000
    }

    /// Sets [`Self::source_equalize_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_source_equalize_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            9000..=31500 if (value - 9000) % 1500 == 0 => ((value - 9000) / 1500) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "OutputTiming::source_equalize_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xF0) | code;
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
            at @ 9000..=31500 => ((i32::abs_diff(at, 9000) + 750) / 1500) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "OutputTiming::source_equalize_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xF0) | code;
        Ok(self)
    }

    /// When a gate opens, in steps of four oscillator clocks.
    ///
    /// G_START in the datasheet. Legal values: 0 to 63.
    ///
    /// Note: The table starts with 1 step for code 0 but ends with 63 for code 63.
    #[inline]
    pub const fn gate_start(self) -> u8 {
        self.0[5] & 0x3F
    }

    /// Sets [`Self::gate_start()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_gate_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "OutputTiming::gate_start must be 0 to 63"
            )
        };
        self.0[5] = (self.0[5] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::gate_start()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_gate_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("OutputTiming::gate_start", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xC0) | value;
        Ok(self)
    }

    /// The gates share charge.
    ///
    /// G_EQ in the datasheet.
    #[inline]
    pub const fn gate_equalize(self) -> bool {
        (self.0[6] & 0x80) != 0
    }

    /// Sets [`Self::gate_equalize()`].
    #[inline]
    #[must_use]
    pub const fn with_gate_equalize(mut self, value: bool) -> Self {
        self.0[6] = (self.0[6] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// When a gate closes, in the same steps.
    ///
    /// G_END in the datasheet. Legal values: 0 to 63.
    ///
    /// Note: The table starts with 1 step for code 0 but ends with 63 for code 63.
    #[inline]
    pub const fn gate_end(self) -> u8 {
        self.0[6] & 0x3F
    }

    /// Sets [`Self::gate_end()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_gate_end<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "OutputTiming::gate_end must be 0 to 63"
            )
        };
        self.0[6] = (self.0[6] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::gate_end()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_gate_end(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("OutputTiming::gate_end", value as i64),
            );
        }
        self.0[6] = (self.0[6] & 0xC0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    OutputTiming, 8, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    OutputTiming, source_equalize as _T0, gate_start as _T1, gate_equalize as _T2,
    gate_end as _T3
);

/// Unlocks or locks the extended commands. Each takes two keys, sent as two commands.
///
/// Command F0h (CSCON) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D[7:0]
/// ```
///
/// Source: ST7796S datasheet 9.3.23
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CommandSet([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CommandSet {
    /// The command byte.
    pub const OPCODE: u8 = 0xF0;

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

    /// The key.
    ///
    /// D in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn key(self) -> Result<CommandKey, ::ili9341_regs::Reserved<u8>> {
        CommandKey::from_code(self.0[0])
    }

    /// Sets [`Self::key()`].
    #[inline]
    #[must_use]
    pub const fn with_key(mut self, value: CommandKey) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    CommandSet, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CommandSet, key as _T0);

/// Chooses which byte of an extended command's reply the next serial read gives.
///
/// Command FBh (SPIRC) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 SPI_REN SPI_CNT[3:0]
/// ```
///
/// **Unverified:** The datasheet does not say how the bytes are counted. It is taken to be as
/// on the ILI9486, whose FBh has the same bits.
///
/// Source: ST7796S datasheet 9.3.24, 9.1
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
    /// SPI_REN in the datasheet.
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

impl ::ili9341_regs::map::Chip for St7796 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<St7796> for Nop {}
impl ::ili9341_regs::CommandOf<St7796> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<St7796> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<St7796> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<St7796> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<St7796> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<St7796> for InversionOff {}
impl ::ili9341_regs::CommandOf<St7796> for InversionOn {}
impl ::ili9341_regs::CommandOf<St7796> for DisplayOff {}
impl ::ili9341_regs::CommandOf<St7796> for DisplayOn {}
impl ::ili9341_regs::CommandOf<St7796> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<St7796> for TearingOff {}
impl ::ili9341_regs::CommandOf<St7796> for TearingOn {}
impl ::ili9341_regs::CommandOf<St7796> for AddressMode {}
impl ::ili9341_regs::CommandOf<St7796> for IdleOff {}
impl ::ili9341_regs::CommandOf<St7796> for IdleOn {}
impl ::ili9341_regs::CommandOf<St7796> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<St7796> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<St7796> for TearScanline {}
impl ::ili9341_regs::CommandOf<St7796> for ReadScanline {}
impl ::ili9341_regs::CommandOf<St7796> for Brightness {}
impl ::ili9341_regs::CommandOf<St7796> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<St7796> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<St7796> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<St7796> for ReadAdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<St7796> for MinimumBrightness {}
impl ::ili9341_regs::CommandOf<St7796> for ReadMinimumBrightness {}

impl ::ili9341_regs::CommandOf<St7796> for SoftReset {}
impl ::ili9341_regs::CommandOf<St7796> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<St7796> for ReadDsiErrors {}
impl ::ili9341_regs::CommandOf<St7796> for ReadStatus {}
impl ::ili9341_regs::CommandOf<St7796> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<St7796> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<St7796> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<St7796> for SleepIn {}
impl ::ili9341_regs::CommandOf<St7796> for SleepOut {}
impl ::ili9341_regs::CommandOf<St7796> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<St7796> for PageAddress {}
impl ::ili9341_regs::CommandOf<St7796> for MemoryRead {}
impl ::ili9341_regs::CommandOf<St7796> for PartialArea {}
impl ::ili9341_regs::CommandOf<St7796> for ScrollArea {}
impl ::ili9341_regs::CommandOf<St7796> for ScrollStart {}
impl ::ili9341_regs::CommandOf<St7796> for PixelFormat {}
impl ::ili9341_regs::CommandOf<St7796> for AdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<St7796> for ReadFirstChecksum {}
impl ::ili9341_regs::CommandOf<St7796> for ReadRunningChecksum {}
impl ::ili9341_regs::CommandOf<St7796> for InterfaceMode {}
impl ::ili9341_regs::CommandOf<St7796> for FrameRateNormal {}
impl ::ili9341_regs::CommandOf<St7796> for FrameRateIdle {}
impl ::ili9341_regs::CommandOf<St7796> for FrameRatePartial {}
impl ::ili9341_regs::CommandOf<St7796> for InversionControl {}
impl ::ili9341_regs::CommandOf<St7796> for Porches {}
impl ::ili9341_regs::CommandOf<St7796> for DisplayFunction {}
impl ::ili9341_regs::CommandOf<St7796> for EntryMode {}
impl ::ili9341_regs::CommandOf<St7796> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<St7796> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<St7796> for PowerControl3 {}
impl ::ili9341_regs::CommandOf<St7796> for VcomControl {}
impl ::ili9341_regs::CommandOf<St7796> for VcomOffset {}
impl ::ili9341_regs::CommandOf<St7796> for NvWrite {}
impl ::ili9341_regs::CommandOf<St7796> for NvKey {}
impl ::ili9341_regs::CommandOf<St7796> for ReadNvStatus {}
impl ::ili9341_regs::CommandOf<St7796> for ReadId4 {}
impl ::ili9341_regs::CommandOf<St7796> for ReadId1 {}
impl ::ili9341_regs::CommandOf<St7796> for ReadId2 {}
impl ::ili9341_regs::CommandOf<St7796> for ReadId3 {}
impl ::ili9341_regs::CommandOf<St7796> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<St7796> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<St7796> for DigitalGamma1 {}
impl ::ili9341_regs::CommandOf<St7796> for DigitalGamma2 {}
impl ::ili9341_regs::CommandOf<St7796> for OutputTiming {}
impl ::ili9341_regs::CommandOf<St7796> for CommandSet {}
impl ::ili9341_regs::CommandOf<St7796> for SerialReadIndex {}
