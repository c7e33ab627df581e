// Generated from the spec ili9488. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::ili9486::{
    AdaptiveBrightness, AddressMode, BlankDrive, BlankScan, Brightness,
    BrightnessControl, CabcMode, ColumnAddress, CurveNumber, CurveSelect,
    DEEP_STANDBY_WAKE_PULSES, DigitalGammaCoarse, DigitalGammaFine, DisplayFunction,
    DisplayOff, DisplayOn, Divider, EntryMode, IdleOff, IdleOn, InterfaceMode,
    InversionOff, InversionOn, LowBitFill, MemoryRead, MemoryReadContinue, MemoryWrite,
    MemoryWriteContinue, MinimumBrightness, NV_UNLOCK_KEY, NV_WRITE_LIMIT, NegativeGamma,
    Nop, NormalModeOn, PARALLEL_MEMORY_READ_CYCLE_NS, PARALLEL_READ_CYCLE_NS,
    PageAddress, PartialArea, PartialModeOn, PowerControl1, ReadAdaptiveBrightness,
    ReadAddressMode, ReadBrightness, ReadBrightnessControl, ReadDisplayId, ReadDsiErrors,
    ReadId1, ReadId2, ReadId3, ReadImageMode, ReadMinimumBrightness, ReadPowerMode,
    ReadScanline, ReadSelfDiagnostic, ReadSignalMode, RgbTiming, SERIAL_READ_CYCLE_NS,
    ScanClock, ScrollArea, ScrollStart, SleepIn, SleepOut, SoftReset, TearScanline,
    TearingOff, TearingOn, VcomControl1,
};

/// Ilitek's 320 x 480 TFT controller that follows the ILI9486. On a serial bus it takes 3-bit
/// and 18-bit pixels but not RGB565.
///
/// Note: The datasheet is said to name RGB565 for 4-wire SPI, but ComponentTester, TFT_eSPI
/// and LovyanGFX all treat it as not working, so it is left out.
///
/// Note: Its data output is reported to stay driven while chip select is high, which upsets
/// other devices on the bus.
///
/// Note: ComponentTester has colour enhancement codes in the top bits of 55h. The command
/// list draws those bits as 0 and is followed.
///
/// Note: Where that source gives a field no short name, the one in the rows is ours.
///
/// Note: MCUFRIEND_kbv is prenticedavid's driver on GitHub. The register dump named in notes
/// is of a real chip, in its issue 40.
///
/// **Unverified:** Only the list of standard commands is first-hand. Their reset values,
/// apart from 09h, 0Ah and 0Ch, are taken to be the ILI9486's, and so are 18-bit pixels on
/// the 9-bit and 18-bit buses, the widths of the gamma fields, the place of RCM in B6h,
/// one-byte serial replies without a dummy, the way out of deep standby and the wait for a
/// non-volatile write.
///
/// Source: ILI9488 command list (5.1.1) for the standard commands; ILI9488.h in
/// Ho-Ro/ComponentTester on GitHub for the extended ones
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Ili9488;

::ili9341_regs::__private::show_fields!(Ili9488);

impl ::ili9341_regs::display::DisplayChip for Ili9488 {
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
        ::ili9341_regs::display::ReadIndex::new(0xFB, 0x80),
    );
    const PARALLEL_READS_RGB565: bool = false;
    const SERIAL_READS_RGB565: bool = false;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (484, 542);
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
        index: Some(::ili9341_regs::display::ReadIndex::new(0xFB, 0x80)),
        unlock: ::ili9341_regs::panel::InitTable::new(&[]),
        reply: &[0x00, 0x94, 0x88],
        mask: &[0x00, 0xFF, 0xFF],
        module_ids: &[[0x54, 0x80, 0x66]],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB7, 0xB9, 0xBA, 0xBE, 0xC0, 0xC1,
        0xC2, 0xC3, 0xC4, 0xC5, 0xC6, 0xC8, 0xC9, 0xCA, 0xCB, 0xCC, 0xCD, 0xCE, 0xCF,
        0xD0, 0xD1, 0xD7, 0xE0, 0xE1, 0xE2, 0xE3, 0xE9, 0xF2, 0xF7, 0xF8, 0xF9, 0xFC,
        0xFF,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Ili9488 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb111,
> for Ili9488 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9488 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Ili9488 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9488 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9488 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for Ili9488 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9488 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for Ili9488 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9488 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9488 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for Ili9488 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for Ili9488 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasFrameRate for Ili9488 {
    const FRAME_RATES: ::ili9341_regs::ability::data::FrameRates = ::ili9341_regs::ability::data::FrameRates {
        opcode: 0xB1,
        hertz: &[29, 30, 32, 34, 36, 39, 42, 46, 50, 55, 61, 68, 78, 91],
        parameters: &[
            0x00, 0x11, 0x10, 0x11, 0x20, 0x11, 0x30, 0x11, 0x40, 0x11, 0x50, 0x11, 0x60,
            0x11, 0x70, 0x11, 0x80, 0x11, 0x90, 0x11, 0xA0, 0x11, 0xB0, 0x11, 0xC0, 0x11,
            0xD0, 0x11,
        ],
    };
}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasDeepStandby for Ili9488 {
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
impl ::ili9341_regs::ability::HasExternalScan for Ili9488 {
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
impl ::ili9341_regs::ability::HasRgbInterface for Ili9488 {
    const RGB_INTERFACE: &'static [::ili9341_regs::ability::data::Change] = &[
        ::ili9341_regs::ability::data::Change {
            opcode: 0xB5,
            reset: &[0x00, 0x00, 0x00, 0x00],
            values: &[
                (
                    ::ili9341_regs::ability::data::Bits(0, 0x1F),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::VerticalFrontPorch,
                        2,
                        31,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(1, 0x1F),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::VerticalBackPorch,
                        2,
                        31,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(2, 0xFF),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::HorizontalFrontPorch,
                        2,
                        255,
                    ),
                ),
                (
                    ::ili9341_regs::ability::data::Bits(3, 0xFF),
                    ::ili9341_regs::ability::data::Value::Number(
                        ::ili9341_regs::ability::data::ScanOption::HorizontalBackPorch,
                        2,
                        192,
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

/// Least time between the second and the third of the pulses that end deep standby.
///
/// In microseconds.
///
/// **Unverified:** This is the ILI9486's figure.
///
/// Source: ILI9486L specification 8.2, B7h
#[allow(dead_code)]
pub const DEEP_STANDBY_WAKE_WAIT_US: u32 = 1000;

/// Time to allow for burning one byte of non-volatile memory.
///
/// In microseconds.
///
/// **Unverified:** This is the ILI9486's figure.
///
/// Source: ILI9486L specification 15
#[allow(dead_code)]
pub const NV_PROGRAM_WAIT_US: u32 = 10000;

/// Shortest serial clock period for writes.
///
/// 32h.
///
/// Source: ComponentTester ILI9488.c
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 50;

/// Shortest write cycle on the 8080 bus.
///
/// 28h.
///
/// Source: ComponentTester ILI9488.c
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 40;

/// Bits that an interface carries for each pixel.
///
/// Note: Code 0 is not listed, but is the RGB interface's value after reset.
///
/// **Unverified:** No source says which buses carry 24-bit pixels. Drivers pack two 3-bit
/// pixels into bits 5 to 0, as the ILI9486L specification draws them.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PixelDepth {
    /// No depth; only for an interface that is not in use.
    Unused = 0,
    /// 8 colours with two pixels in a byte; only on a serial bus.
    Bits3 = 1,
    /// RGB565; not on a serial bus.
    Bits16 = 5,
    /// RGB666.
    Bits18 = 6,
    /// RGB888.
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
            1 => Ok(Self::Bits3),
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            7 => Ok(Self::Bits24),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PixelDepth, u8);
::ili9341_regs::__private::show_variants!(
    PixelDepth, Unused, Bits3, Bits16, Bits18, Bits24
);

/// How the sign of the drive voltage alternates across the glass.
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

/// The gate voltages as multiples of VCI1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum StepUp {
    /// VGH is 6 times VCI1 and VGL -5 times.
    Vgh6Vgl5 = 0,
    /// VGH is 6 times VCI1 and VGL -4 times.
    Vgh6Vgl4 = 1,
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
    StepUp, Vgh6Vgl5, Vgh6Vgl4, Vgh5Vgl5, Vgh5Vgl4, Vgh5Vgl3, Vgh4Vgl4, Vgh4Vgl3
);

/// A byte of non-volatile memory.
///
/// **Unverified:** One second-hand source gives these addresses. Check them against the
/// datasheet before burning anything.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum NvTarget {
    /// The chip's ID.
    Id4 = 0,
    /// The module's manufacturer.
    Id1 = 3,
    /// The module's revision.
    Id2 = 7,
    /// The module's own ID.
    Id3 = 11,
    /// The VCOM setting.
    VcomOffset = 15,
    /// The reference for positive drive.
    Vreg1 = 22,
    /// The reference for negative drive.
    Vreg2 = 23,
    /// Four bits of the address mode.
    AddressMode = 25,
    /// The gate voltages.
    StepUp = 26,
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
            0 => Ok(Self::Id4),
            3 => Ok(Self::Id1),
            7 => Ok(Self::Id2),
            11 => Ok(Self::Id3),
            15 => Ok(Self::VcomOffset),
            22 => Ok(Self::Vreg1),
            23 => Ok(Self::Vreg2),
            25 => Ok(Self::AddressMode),
            26 => Ok(Self::StepUp),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(NvTarget, u8);
::ili9341_regs::__private::show_variants!(
    NvTarget, Id4, Id1, Id2, Id3, VcomOffset, Vreg1, Vreg2, AddressMode, StepUp
);

/// The legal codes of adjust_control_2_gate_slope.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum AdjustControl2GateSlope {
    /// Steep.
    Sharp = 0,
    /// In between.
    Normal = 1,
    /// Shallow.
    Gentle = 2,
    /// No slope.
    Off = 3,
}

#[allow(dead_code)]
impl AdjustControl2GateSlope {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Sharp),
            1 => Ok(Self::Normal),
            2 => Ok(Self::Gentle),
            3 => Ok(Self::Off),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(AdjustControl2GateSlope, u8);
::ili9341_regs::__private::show_variants!(
    AdjustControl2GateSlope, Sharp, Normal, Gentle, Off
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
/// Source: ILI9488 command list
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
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: ILI9488 command list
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

/// Turns the whole glass black, whatever frame memory holds.
///
/// Command 22h takes no parameters.
///
/// Source: ILI9488 command list
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AllPixelsOff;

#[allow(dead_code)]
impl AllPixelsOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x22;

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
    AllPixelsOff, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AllPixelsOff);

/// Turns the whole glass white, whatever frame memory holds.
///
/// Command 23h takes no parameters.
///
/// Source: ILI9488 command list
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AllPixelsOn;

#[allow(dead_code)]
impl AllPixelsOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x23;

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
    AllPixelsOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AllPixelsOn);

/// Sets the depth of the pixels that the host sends. The chip ignores the field of an
/// interface that is not in use.
///
/// Command 3Ah (COLMOD) takes 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: ILI9488 command list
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

/// Reads the results of the checks on automatic brightness control.
///
/// Command 68h answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 0
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9488 command list; ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightnessDiagnostic([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightnessDiagnostic {
    /// The command byte.
    pub const OPCODE: u8 = 0x68;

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

    /// Reports that the factory values were loaded.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn registers_loaded(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Reports that the circuit works.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn functional(self) -> bool {
        (self.0[0] & 0x40) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadBrightnessDiagnostic, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadBrightnessDiagnostic, registers_loaded as _T0, functional as _T1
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
/// Note: The rates are rounded to whole hertz, and are about 4% lower while the TE pin is on.
///
/// Note: The reset value is from MCUFRIEND_kbv and Zephyr.
///
/// Source: ComponentTester ILI9488.h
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
    /// FRS in the datasheet. Legal values: 0 to 13.
    #[inline]
    pub const fn frame_rate(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::frame_rate()`] to a constant, which must be 0 to 13 to build.
    #[inline]
    #[must_use]
    pub const fn with_frame_rate<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=13), "FrameRateNormal::frame_rate must be 0 to 13"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::frame_rate()`], or fails unless given 0 to 13.
    #[inline]
    pub const fn try_with_frame_rate(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=13) {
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

    /// The rate (Hz) goes by code: 29 for 0, 30 for 1, 32 for 2, 34 for 3, 36 for 4, 39 for 5, 42
    /// for 6, 46 for 7, 50 for 8, 55 for 9, 61 for 10, 68 for 11, 78 for 12, 91 for 13.
    ///
    /// `None` if [`Self::frame_rate()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        match self.0[0] >> 4 {
            0 => Some(29),
            1 => Some(30),
            2 => Some(32),
            3 => Some(34),
            4 => Some(36),
            5 => Some(39),
            6 => Some(42),
            7 => Some(46),
            8 => Some(50),
            9 => Some(55),
            10 => Some(61),
            11 => Some(68),
            12 => Some(78),
            13 => Some(91),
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
            29 => 0,
            30 => 1,
            32 => 2,
            34 => 3,
            36 => 4,
            39 => 5,
            42 => 6,
            46 => 7,
            50 => 8,
            55 => 9,
            61 => 10,
            68 => 11,
            78 => 12,
            91 => 13,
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
            29 => 0,
            30 => 1,
            31..=32 => 2,
            33..=34 => 3,
            35..=37 => 4,
            38..=40 => 5,
            41..=43 => 6,
            44..=47 => 7,
            48..=52 => 8,
            53..=57 => 9,
            58..=64 => 10,
            65..=72 => 11,
            73..=84 => 12,
            85..=91 => 13,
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
/// Command B2h takes 2 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DIVB[1:0]
///    1 | 0 0 0 RTNB[4:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateIdle([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateIdle {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x10])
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
    FrameRateIdle, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateIdle, divider as _T0, clocks_per_line as _T1
);

/// Sets the frame rate in partial mode with all colours.
///
/// Command B3h takes 2 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DIVC[1:0]
///    1 | 0 0 0 RTNC[4:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRatePartial([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRatePartial {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x10])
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
    FrameRatePartial, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRatePartial, divider as _T0, clocks_per_line as _T1
);

/// Sets how the drive voltage alternates. It does not invert colours.
///
/// Command B4h takes 1 byte. After any reset: 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DINV[1:0]
/// ```
///
/// Note: The reset value is from the register dump.
///
/// Source: ComponentTester ILI9488.h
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
        bytes[0] &= 0x03;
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

/// Sets the blank time around each frame and each line.
///
/// Command B5h takes 4 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 VFP[4:0]
///    1 | 0 0 0 VBP[4:0]
///    2 | HFP[7:0]
///    3 | HBP[7:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0xB5;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x02, 0x02, 0x02, 0x02])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] &= 0x1F;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Blank lines after a frame.
    ///
    /// VFP in the datasheet. Legal values: 2 to 31.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::vertical_front()`] to a constant, which must be 2 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=31), "Porches::vertical_front must be 2 to 31"
            )
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_front()`], or fails unless given 2 to 31.
    #[inline]
    pub const fn try_with_vertical_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_front", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }

    /// The vertical_front (lines) is 0 + 1 x code, for codes 2 to 31.
    ///
    /// `None` if [`Self::vertical_front()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_front_lines(self) -> Option<i32> {
        match self.0[0] & 0x1F {
            code @ 2..=31 => Some(code as i32),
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
            2..=31 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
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
            at @ 2..=31 => u8::wrapping_add(2, i32::abs_diff(at, 2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
        Ok(self)
    }

    /// Blank lines before a frame.
    ///
    /// VBP in the datasheet. Legal values: 2 to 31.
    #[inline]
    pub const fn vertical_back(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::vertical_back()`] to a constant, which must be 2 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=31), "Porches::vertical_back must be 2 to 31"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_back()`], or fails unless given 2 to 31.
    #[inline]
    pub const fn try_with_vertical_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_back", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }

    /// The vertical_back (lines) is 0 + 1 x code, for codes 2 to 31.
    ///
    /// `None` if [`Self::vertical_back()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_back_lines(self) -> Option<i32> {
        match self.0[1] & 0x1F {
            code @ 2..=31 => Some(code as i32),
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
            2..=31 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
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
            at @ 2..=31 => u8::wrapping_add(2, i32::abs_diff(at, 2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Porches::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | code;
        Ok(self)
    }

    /// Pixel clocks after a line.
    ///
    /// HFP in the datasheet. Legal values: 2 to 255.
    #[inline]
    pub const fn horizontal_front(self) -> u8 {
        self.0[2]
    }

    /// Sets [`Self::horizontal_front()`] to a constant, which must be 2 to 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_horizontal_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=255), "Porches::horizontal_front must be 2 to 255"
            )
        };
        self.0[2] = VALUE;
        self
    }

    /// Sets [`Self::horizontal_front()`], or fails unless given 2 to 255.
    #[inline]
    pub const fn try_with_horizontal_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=255) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "Porches::horizontal_front",
                    value as i64,
                ),
            );
        }
        self.0[2] = value;
        Ok(self)
    }

    /// Pixel clocks before a line.
    ///
    /// HBP in the datasheet. Legal values: 2 to 192.
    #[inline]
    pub const fn horizontal_back(self) -> u8 {
        self.0[3]
    }

    /// Sets [`Self::horizontal_back()`] to a constant, which must be 2 to 192 to build.
    #[inline]
    #[must_use]
    pub const fn with_horizontal_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=192), "Porches::horizontal_back must be 2 to 192"
            )
        };
        self.0[3] = VALUE;
        self
    }

    /// Sets [`Self::horizontal_back()`], or fails unless given 2 to 192.
    #[inline]
    pub const fn try_with_horizontal_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=192) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::horizontal_back", value as i64),
            );
        }
        self.0[3] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Porches, 4, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    Porches, vertical_front as _T0, vertical_back as _T1, horizontal_front as _T2,
    horizontal_back as _T3
);

/// Sets the first three of the six axes of colour enhancement.
///
/// Command B9h takes 12 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///  0-3 | 0 0 0 FIRST[4:0]
///  4-7 | 0 0 0 SECOND[4:0]
/// 8-11 | 0 0 0 THIRD[4:0]
/// ```
///
/// Note: NuttX calls this command a backlight control.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorEnhancement1([u8; 12]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColorEnhancement1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB9;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 12]) -> Self {
        let mut i = 0;
        while i < 12 {
            bytes[i] &= 0x1F;
            i += 1;
        }
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 12] {
        self.0
    }

    /// The four values of the first axis.
    ///
    /// FIRST in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn first_axis(self) -> [u8; 4] {
        let mut values = [0; 4];
        let mut i = 0;
        while i < 4 {
            values[i] = self.0[i] & 0x1F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::first_axis()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_first_axis(
        mut self,
        values: [u8; 4],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 4 {
            let value = values[i];
            if !matches!(value, 0..=31) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ColorEnhancement1::first_axis",
                        value as i64,
                    ),
                );
            }
            self.0[i] = (self.0[i] & 0xE0) | value;
            i += 1;
        }
        Ok(self)
    }

    /// The four values of the second axis.
    ///
    /// SECOND in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn second_axis(self) -> [u8; 4] {
        let mut values = [0; 4];
        let mut i = 0;
        while i < 4 {
            values[i] = self.0[4 + i] & 0x1F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::second_axis()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_second_axis(
        mut self,
        values: [u8; 4],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 4 {
            let value = values[i];
            if !matches!(value, 0..=31) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ColorEnhancement1::second_axis",
                        value as i64,
                    ),
                );
            }
            self.0[4 + i] = (self.0[4 + i] & 0xE0) | value;
            i += 1;
        }
        Ok(self)
    }

    /// The four values of the third axis.
    ///
    /// THIRD in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn third_axis(self) -> [u8; 4] {
        let mut values = [0; 4];
        let mut i = 0;
        while i < 4 {
            values[i] = self.0[8 + i] & 0x1F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::third_axis()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_third_axis(
        mut self,
        values: [u8; 4],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 4 {
            let value = values[i];
            if !matches!(value, 0..=31) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ColorEnhancement1::third_axis",
                        value as i64,
                    ),
                );
            }
            self.0[8 + i] = (self.0[8 + i] & 0xE0) | value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ColorEnhancement1, 12, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ColorEnhancement1, first_axis as _T0, second_axis as _T1, third_axis as _T2
);

/// Sets the last three of the six axes of colour enhancement.
///
/// Command BAh takes 12 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///  0-3 | 0 0 0 FOURTH[4:0]
///  4-7 | 0 0 0 FIFTH[4:0]
/// 8-11 | 0 0 0 SIXTH[4:0]
/// ```
///
/// Note: NuttX calls this command a backlight control.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorEnhancement2([u8; 12]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColorEnhancement2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xBA;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 12]) -> Self {
        let mut i = 0;
        while i < 12 {
            bytes[i] &= 0x1F;
            i += 1;
        }
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 12] {
        self.0
    }

    /// The four values of the fourth axis.
    ///
    /// FOURTH in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn fourth_axis(self) -> [u8; 4] {
        let mut values = [0; 4];
        let mut i = 0;
        while i < 4 {
            values[i] = self.0[i] & 0x1F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::fourth_axis()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_fourth_axis(
        mut self,
        values: [u8; 4],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 4 {
            let value = values[i];
            if !matches!(value, 0..=31) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ColorEnhancement2::fourth_axis",
                        value as i64,
                    ),
                );
            }
            self.0[i] = (self.0[i] & 0xE0) | value;
            i += 1;
        }
        Ok(self)
    }

    /// The four values of the fifth axis.
    ///
    /// FIFTH in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn fifth_axis(self) -> [u8; 4] {
        let mut values = [0; 4];
        let mut i = 0;
        while i < 4 {
            values[i] = self.0[4 + i] & 0x1F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::fifth_axis()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_fifth_axis(
        mut self,
        values: [u8; 4],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 4 {
            let value = values[i];
            if !matches!(value, 0..=31) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ColorEnhancement2::fifth_axis",
                        value as i64,
                    ),
                );
            }
            self.0[4 + i] = (self.0[4 + i] & 0xE0) | value;
            i += 1;
        }
        Ok(self)
    }

    /// The four values of the sixth axis.
    ///
    /// SIXTH in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn sixth_axis(self) -> [u8; 4] {
        let mut values = [0; 4];
        let mut i = 0;
        while i < 4 {
            values[i] = self.0[8 + i] & 0x1F;
            i += 1;
        }
        values
    }

    /// Sets [`Self::sixth_axis()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_sixth_axis(
        mut self,
        values: [u8; 4],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 4 {
            let value = values[i];
            if !matches!(value, 0..=31) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ColorEnhancement2::sixth_axis",
                        value as i64,
                    ),
                );
            }
            self.0[8 + i] = (self.0[8 + i] & 0xE0) | value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ColorEnhancement2, 12, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ColorEnhancement2, fourth_axis as _T0, fifth_axis as _T1, sixth_axis as _T2
);

/// Fits the DSI lanes to the board's wiring, and chooses where the gate voltages come from.
///
/// Command BEh takes 2 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DC_SWAP PN_INV 0 BT_FROM_OTP BT_OTP[2:0]
///    1 | ESD[7:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HighSpeedLanes([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl HighSpeedLanes {
    /// The command byte.
    pub const OPCODE: u8 = 0xBE;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x6F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The data and clock lanes change places.
    ///
    /// DC_SWAP in the datasheet.
    #[inline]
    pub const fn swap_data_and_clock(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::swap_data_and_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_swap_data_and_clock(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// The two wires of each lane change places.
    ///
    /// PN_INV in the datasheet.
    #[inline]
    pub const fn swap_polarity(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::swap_polarity()`].
    #[inline]
    #[must_use]
    pub const fn with_swap_polarity(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// The gate voltages come from non-volatile memory.
    ///
    /// BT_FROM_OTP in the datasheet.
    #[inline]
    pub const fn use_stored_step_up(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::use_stored_step_up()`].
    #[inline]
    #[must_use]
    pub const fn with_use_stored_step_up(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The gate voltages for that case.
    ///
    /// BT_OTP in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn stored_step_up(self) -> Result<StepUp, ::ili9341_regs::Reserved<u8>> {
        StepUp::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::stored_step_up()`].
    #[inline]
    #[must_use]
    pub const fn with_stored_step_up(mut self, value: StepUp) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }

    /// A byte with one bit that switches the protection against static.
    ///
    /// ESD in the datasheet. Legal values: 0 to 255.
    ///
    /// **Unverified:** The source calls it bit 3 but masks bit 2, so the whole byte is offered.
    #[inline]
    pub const fn esd_protection(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::esd_protection()`].
    #[inline]
    #[must_use]
    pub const fn with_esd_protection(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    HighSpeedLanes, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    HighSpeedLanes, swap_data_and_clock as _T0, swap_polarity as _T1, use_stored_step_up
    as _T2, stored_step_up as _T3, esd_protection as _T4
);

/// Sets the gate voltages.
///
/// Command C1h takes 1 byte. After any reset: 43.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 0 0 BT[2:0]
/// ```
///
/// Note: The reset value is from MCUFRIEND_kbv and Zephyr.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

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
        bytes[0] = (bytes[0] & 0x07) | 0x40;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Smaller factors save power.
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

/// Sets the clocks of the step-up circuits in normal mode.
///
/// Command C2h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DCA1[2:0] 0 DCA0[2:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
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
        Self([0x00])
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

    /// The clock of these step-up circuits. Neighbouring codes differ by a factor of two.
    ///
    /// DCA1 in the datasheet. Legal values: 0 to 4.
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
                matches!(VALUE, 0..=4), "PowerControl3::pumps_2_3 must be 0 to 4"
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

    /// The clock of these step-up circuits. Neighbouring codes differ by a factor of two.
    ///
    /// DCA0 in the datasheet. Legal values: 0 to 4.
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
                matches!(VALUE, 0..=4), "PowerControl3::pumps_1_4_5 must be 0 to 4"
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
    PowerControl3, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl3, pumps_2_3 as _T0, pumps_1_4_5 as _T1
);

/// Sets the clocks of the step-up circuits in idle mode.
///
/// Command C3h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DCB1[2:0] 0 DCB0[2:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl4([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC3;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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

    /// The clock of these step-up circuits. Neighbouring codes differ by a factor of two.
    ///
    /// DCB1 in the datasheet. Legal values: 0 to 4.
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
                matches!(VALUE, 0..=4), "PowerControl4::pumps_2_3 must be 0 to 4"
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

    /// The clock of these step-up circuits. Neighbouring codes differ by a factor of two.
    ///
    /// DCB0 in the datasheet. Legal values: 0 to 4.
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
                matches!(VALUE, 0..=4), "PowerControl4::pumps_1_4_5 must be 0 to 4"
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
    PowerControl4, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl4, pumps_2_3 as _T0, pumps_1_4_5 as _T1
);

/// Sets the clocks of the step-up circuits in partial mode.
///
/// Command C4h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DCC1[2:0] 0 DCC0[2:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl5([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC4;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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

    /// The clock of these step-up circuits. Neighbouring codes differ by a factor of two.
    ///
    /// DCC1 in the datasheet. Legal values: 0 to 4.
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
                matches!(VALUE, 0..=4), "PowerControl5::pumps_2_3 must be 0 to 4"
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

    /// The clock of these step-up circuits. Neighbouring codes differ by a factor of two.
    ///
    /// DCC0 in the datasheet. Legal values: 0 to 4.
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
                matches!(VALUE, 0..=4), "PowerControl5::pumps_1_4_5 must be 0 to 4"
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
    PowerControl5, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl5, pumps_2_3 as _T0, pumps_1_4_5 as _T1
);

/// Tells adaptive brightness how many lines partial mode shows. The low byte comes first.
///
/// Command C6h takes 2 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SCD_VLINE[7:0]
///    1 | 0 0 0 0 0 SCD_VLINE[10:8]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC6;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x01, 0x00])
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
    CabcControl1, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CabcControl1, shown as _T0);

/// Sets the level of the backlight's PWM pin.
///
/// Command C8h takes 1 byte. After any reset: B0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 1 1 0 0 0 PWMPOL
/// ```
///
/// Note: The reset value is from the register dump.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC8;

    /// The value after power-on.
    pub const RESET: Self = Self([0xB0]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x01) | 0xB0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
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
::ili9341_regs::__private::show_fields!(CabcControl2, pwm_inverted as _T0);

/// Sets how much of a video or photograph adaptive brightness keeps below white.
///
/// Command C9h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | THRES_MOV[3:0] THRES_STILL[3:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC9;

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
    CabcControl3, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl3, moving_image as _T0, still_picture as _T1
);

/// Sets how much of a user interface adaptive brightness keeps below white.
///
/// Command CAh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 THRES_UI[3:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl4([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCA;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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
    CabcControl4, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(CabcControl4, user_interface as _T0);

/// Limits how far adaptive brightness may lighten a video or photograph.
///
/// Command CBh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DTH_MOV[3:0] DTH_STILL[3:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl5([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCB;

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
    CabcControl5, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl5, moving_image as _T0, still_picture as _T1
);

/// Limits how far adaptive brightness may lighten a user interface.
///
/// Command CCh takes 1 byte. After any reset: 03.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 DTH_UI[3:0]
/// ```
///
/// Note: The reset value is from the register dump.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl6([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl6 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x03]);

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
/// Command CDh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DIM_MOV[2:0] 0 DIM_STILL[2:0]
/// ```
///
/// Note: Each time is the shortest; from code 2 on a change may take half as long again.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl7([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl7 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCD;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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

    /// The moving_image (frames) goes by code: 2 for 0, 3 for 1, 4 for 2, 8 for 3, 16 for 4, 32
    /// for 5, 64 for 6, 128 for 7.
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
            0 => 2,
            1 => 3,
            2 => 4,
            3 => 8,
            4 => 16,
            5 => 32,
            6 => 64,
            _ => 128,
        }
    }

    /// Sets [`Self::moving_image_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_moving_image_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            8 => 3,
            16 => 4,
            32 => 5,
            64 => 6,
            128 => 7,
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
            2 => 0,
            3 => 1,
            4..=5 => 2,
            6..=11 => 3,
            12..=23 => 4,
            24..=47 => 5,
            48..=95 => 6,
            96..=128 => 7,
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

    /// The still_picture (frames) goes by code: 2 for 0, 3 for 1, 4 for 2, 8 for 3, 16 for 4, 32
    /// for 5, 64 for 6, 128 for 7.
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
            0 => 2,
            1 => 3,
            2 => 4,
            3 => 8,
            4 => 16,
            5 => 32,
            6 => 64,
            _ => 128,
        }
    }

    /// Sets [`Self::still_picture_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_still_picture_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            8 => 3,
            16 => 4,
            32 => 5,
            64 => 6,
            128 => 7,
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
            2 => 0,
            3 => 1,
            4..=5 => 2,
            6..=11 => 3,
            12..=23 => 4,
            24..=47 => 5,
            48..=95 => 6,
            96..=128 => 7,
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
    CabcControl7, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl7, moving_image as _T0, still_picture as _T1
);

/// Sets the least change that adaptive brightness makes, and how fast it follows a user
/// interface.
///
/// Command CEh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DIM_MIN[3:0] 0 DIM_UI[2:0]
/// ```
///
/// Note: Each time is the shortest; from code 2 on a change may take half as long again.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl8([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl8 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCE;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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

    /// The user_interface (frames) goes by code: 2 for 0, 3 for 1, 4 for 2, 8 for 3, 16 for 4, 32
    /// for 5, 64 for 6, 128 for 7.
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
            0 => 2,
            1 => 3,
            2 => 4,
            3 => 8,
            4 => 16,
            5 => 32,
            6 => 64,
            _ => 128,
        }
    }

    /// Sets [`Self::user_interface_frames()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_user_interface_frames(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            8 => 3,
            16 => 4,
            32 => 5,
            64 => 6,
            128 => 7,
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
            2 => 0,
            3 => 1,
            4..=5 => 2,
            6..=11 => 3,
            12..=23 => 4,
            24..=47 => 5,
            48..=95 => 6,
            96..=128 => 7,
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
    CabcControl8, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    CabcControl8, least_change as _T0, user_interface as _T1
);

/// Sets the frequency of the backlight's PWM pin.
///
/// Command CFh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PWM_DIV[7:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CabcControl9([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CabcControl9 {
    /// The command byte.
    pub const OPCODE: u8 = 0xCF;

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
    CabcControl9, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(CabcControl9, pwm_divider as _T0);

/// Gives a byte of non-volatile memory its new value. It needs the key.
///
/// Command D0h takes 2 bytes. It burns non-volatile memory and cannot be undone. After any
/// reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 PGM_ADR[4:0]
///    1 | PGM_DATA[7:0]
/// ```
///
/// Note: The reset value is from the register dump.
///
/// **Unverified:** One second-hand source gives these addresses. Check them against the
/// datasheet before burning anything.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvWrite([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvWrite {
    /// The command byte.
    pub const OPCODE: u8 = 0xD0;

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

::ili9341_regs::__private::implement!(NvWrite, 2, Default, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvWrite, target as _T0, data as _T1);

/// Takes the key that a write to non-volatile memory needs.
///
/// Command D1h takes 3 bytes. It burns non-volatile memory and cannot be undone. After any
/// reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | KEY[23:16]
///    1 | KEY[15:8]
///    2 | KEY[7:0]
/// ```
///
/// **Unverified:** No source says whether this command or nv_write starts the burn, so both
/// count as irreversible.
///
/// Source: ComponentTester ILI9488.h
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

::ili9341_regs::__private::implement!(NvKey, 3, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvKey, key as _T0);

/// Reads how often each non-volatile byte has been written.
///
/// Command D2h answers with 2 bytes. A serial reply comes a byte at a time, through the index
/// command. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2_CNT[3:0] ID1_CNT[3:0]
///    1 | VMF_CNT[3:0] ID3_CNT[3:0]
/// ```
///
/// **Unverified:** The register dump reads 00 00 00 0D, so the length is doubtful.
///
/// Source: ComponentTester ILI9488.h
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
}

::ili9341_regs::__private::implement!(
    ReadNvStatus, 2, Bytes, Command, ReadCommand(Indexed)
);
::ili9341_regs::__private::show_fields!(
    ReadNvStatus, id2_marks as _T0, id1_marks as _T1, vcom_marks as _T2, id3_marks as _T3
);

/// Reads which chip this is.
///
/// Command D3h answers with 3 bytes. A serial reply comes a byte at a time, through the index
/// command. After any reset: 00 94 88.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
///    1 | MODEL[15:8]
///    2 | MODEL[7:0]
/// ```
///
/// Source: ComponentTester ILI9488.h; the register dump
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId4([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x94, 0x88]);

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

/// Sets the clock that chops the source amplifiers.
///
/// Command D7h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 CLK_SELECT CHOPPER_CLK[1:0] 0 1 1
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdjustControl1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdjustControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD7;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x03])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x38) | 0x03;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// This command sets the clock and not adjust_control_2.
    ///
    /// CLK_SELECT in the datasheet.
    #[inline]
    pub const fn use_chopper_clock(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::use_chopper_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_use_chopper_clock(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Divides the amplifiers' clock.
    ///
    /// CHOPPER_CLK in the datasheet. Legal values: 0 to 3.
    ///
    /// **Unverified:** The source gives 1, 4, 2 and 8 for codes 0 to 3, which may be a slip.
    #[inline]
    pub const fn chopper_clock(self) -> u8 {
        (self.0[0] >> 3) & 0x03
    }

    /// Sets [`Self::chopper_clock()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_chopper_clock<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "AdjustControl1::chopper_clock must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xE7) | (VALUE << 3);
        self
    }

    /// Sets [`Self::chopper_clock()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_chopper_clock(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "AdjustControl1::chopper_clock",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xE7) | (value << 3);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AdjustControl1, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AdjustControl1, use_chopper_clock as _T0, chopper_clock as _T1
);

/// Reads the chip's revision.
///
/// Command D8h answers with 1 byte. A serial reply comes a byte at a time, through the index
/// command. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadIdVersion([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadIdVersion {
    /// The command byte.
    pub const OPCODE: u8 = 0xD8;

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

    /// The revision.
    ///
    /// VERSION in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadIdVersion, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Indexed)
);
::ili9341_regs::__private::show_fields!(ReadIdVersion, version as _T0);

/// Shapes the grey scale for positive drive.
///
/// Command E0h (PGAMCTRL) takes 15 bytes. After any reset: 00 07 0C 05 13 09 36 AA 46 09 10
/// 0D 1A 1E 0F.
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
/// Note: The reset value is from the register dump.
///
/// **Unverified:** The fields are taken to be the ILI9486's; every public init sequence fits
/// them.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma([u8; 15]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PositiveGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE0;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0x00, 0x07, 0x0C, 0x05, 0x13, 0x09, 0x36, 0xAA, 0x46, 0x09, 0x10, 0x0D, 0x1A,
        0x1E, 0x0F,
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
    PositiveGamma, 15, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma, v0 as _T0, v1 as _T1, v2 as _T2, v4 as _T3, v6 as _T4, v13 as _T5, v20
    as _T6, v36 as _T7, v27 as _T8, v43 as _T9, v50 as _T10, v57 as _T11, v59 as _T12,
    v61 as _T13, v62 as _T14, v63 as _T15
);

/// Switches the widest data bus on.
///
/// Command E9h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X X DB_EN
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ImageFunction([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ImageFunction {
    /// The command byte.
    pub const OPCODE: u8 = 0xE9;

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

    /// All 24 data lines are used.
    ///
    /// DB_EN in the datasheet.
    #[inline]
    pub const fn bus_24_bit(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::bus_24_bit()`].
    #[inline]
    #[must_use]
    pub const fn with_bus_24_bit(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    ImageFunction, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(ImageFunction, bus_24_bit as _T0);

/// Trims the timing of the gates and of the source amplifiers.
///
/// Command F2h takes 11 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 1 1 0 0 CHOPPER_DELAY
///    1 | 0 GSW_TIMING[5:0] 0
///    2 | 0 0 0 1 0 0 1 0
///    3 | 0 0 0 0 0 0 1 0
///    4 | 0 EQ_TIME[2:0] 0 0 1 0
///    5 | 0 1 0 0 0 0 1 0
///    6 | 1 1 1 1 1 1 1 1
///    7 | 0 0 0 0 1 0 1 0
///    8 | 1 0 0 1 0 0 0 0
///    9 | 0 0 0 1 GSW_MODE[1:0] 0 0
///   10 | CHOPPER_SEL[1:0] 0 0 1 0 0 0
/// ```
///
/// **Unverified:** The reset value may be 58 04 12 02 22 42 FF 0A 90 14 88, but no source
/// confirms it.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdjustControl2([u8; 11]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdjustControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF2;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x58, 0x00, 0x12, 0x02, 0x02, 0x42, 0xFF, 0x0A, 0x90, 0x10, 0x08])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 11]) -> Self {
        bytes[0] = (bytes[0] & 0x01) | 0x58;
        bytes[1] &= 0x7E;
        bytes[2] = 0x12;
        bytes[3] = 0x02;
        bytes[4] = (bytes[4] & 0x70) | 0x02;
        bytes[5] = 0x42;
        bytes[6] = 0xFF;
        bytes[7] = 0x0A;
        bytes[8] = 0x90;
        bytes[9] = (bytes[9] & 0x0C) | 0x10;
        bytes[10] = (bytes[10] & 0xC0) | 0x08;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 11] {
        self.0
    }

    /// Chopping comes one line later.
    ///
    /// CHOPPER_DELAY in the datasheet.
    #[inline]
    pub const fn delay_chopper(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::delay_chopper()`].
    #[inline]
    #[must_use]
    pub const fn with_delay_chopper(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// Timing of the slope on each gate pulse.
    ///
    /// GSW_TIMING in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn gate_modulation(self) -> u8 {
        (self.0[1] >> 1) & 0x3F
    }

    /// Sets [`Self::gate_modulation()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_gate_modulation<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63),
                "AdjustControl2::gate_modulation must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0x81) | (VALUE << 1);
        self
    }

    /// Sets [`Self::gate_modulation()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_gate_modulation(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "AdjustControl2::gate_modulation",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0x81) | (value << 1);
        Ok(self)
    }

    /// The gate_modulation (clocks) is 40 + 4 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::gate_modulation()`] holds a code without an amount.
    #[inline]
    pub const fn gate_modulation_clocks(self) -> Option<i32> {
        Some(self.gate_modulation_in_clocks())
    }

    /// [`Self::gate_modulation_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn gate_modulation_in_clocks(self) -> i32 {
        ((((self.0[1] >> 1) & 0x3F) as i32) * 4) + 40
    }

    /// Sets [`Self::gate_modulation_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_gate_modulation_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            40..=292 if (value - 40) % 4 == 0 => ((value - 40) / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdjustControl2::gate_modulation_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x81) | (code << 1);
        Ok(self)
    }

    /// Sets [`Self::gate_modulation_clocks()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_gate_modulation_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 40..=292 => ((i32::abs_diff(at, 40) + 2) / 4) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdjustControl2::gate_modulation_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x81) | (code << 1);
        Ok(self)
    }

    /// Length of the equalizing phase.
    ///
    /// EQ_TIME in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn equalize_time(self) -> u8 {
        (self.0[4] >> 4) & 0x07
    }

    /// Sets [`Self::equalize_time()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_equalize_time<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "AdjustControl2::equalize_time must be 0 to 7"
            )
        };
        self.0[4] = (self.0[4] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::equalize_time()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_equalize_time(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "AdjustControl2::equalize_time",
                    value as i64,
                ),
            );
        }
        self.0[4] = (self.0[4] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The equalize_time (clocks) is 1 + 1 x code, for codes 0 to 7.
    ///
    /// `None` if [`Self::equalize_time()`] holds a code without an amount.
    #[inline]
    pub const fn equalize_time_clocks(self) -> Option<i32> {
        Some(self.equalize_time_in_clocks())
    }

    /// [`Self::equalize_time_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn equalize_time_in_clocks(self) -> i32 {
        (((self.0[4] >> 4) & 0x07) as i32) + 1
    }

    /// Sets [`Self::equalize_time_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_equalize_time_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1..=8 => (value - 1) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdjustControl2::equalize_time_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::equalize_time_clocks()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_equalize_time_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 1..=8 => i32::abs_diff(at, 1) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdjustControl2::equalize_time_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// The shape of the slope on each gate pulse.
    ///
    /// GSW_MODE in the datasheet.
    #[inline]
    pub const fn gate_slope(self) -> AdjustControl2GateSlope {
        match (self.0[9] >> 2) & 0x03 {
            0 => AdjustControl2GateSlope::Sharp,
            1 => AdjustControl2GateSlope::Normal,
            2 => AdjustControl2GateSlope::Gentle,
            _ => AdjustControl2GateSlope::Off,
        }
    }

    /// Sets [`Self::gate_slope()`].
    #[inline]
    #[must_use]
    pub const fn with_gate_slope(mut self, value: AdjustControl2GateSlope) -> Self {
        self.0[9] = (self.0[9] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// Frames in each period of chopping. 0 switches it off.
    ///
    /// CHOPPER_SEL in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn chopper_period(self) -> u8 {
        self.0[10] >> 6
    }

    /// Sets [`Self::chopper_period()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_chopper_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "AdjustControl2::chopper_period must be 0 to 3"
            )
        };
        self.0[10] = (self.0[10] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::chopper_period()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_chopper_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "AdjustControl2::chopper_period",
                    value as i64,
                ),
            );
        }
        self.0[10] = (self.0[10] & 0x3F) | (value << 6);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AdjustControl2, 11, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AdjustControl2, delay_chopper as _T0, gate_modulation as _T1, equalize_time as _T2,
    gate_slope as _T3, chopper_period as _T4
);

/// Chooses how the DSI link packs 18-bit pixels. It does not matter on other buses.
///
/// Command F7h takes 4 bytes. After any reset: A9 51 2C 82.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 1 0 1 0 0 1
///    1 | 0 1 0 1 0 0 0 1
///    2 | 0 0 1 0 1 1 0 0
///    3 | DSI_18_option 0 0 0 0 0 1 0
/// ```
///
/// Note: The reset value is from MCUFRIEND_kbv.
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdjustControl3([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdjustControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF7;

    /// The value after power-on.
    pub const RESET: Self = Self([0xA9, 0x51, 0x2C, 0x82]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 4]) -> Self {
        bytes[0] = 0xA9;
        bytes[1] = 0x51;
        bytes[2] = 0x2C;
        bytes[3] = (bytes[3] & 0x80) | 0x02;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 4] {
        self.0
    }

    /// Each colour has a byte of its own.
    ///
    /// DSI_18_option in the datasheet.
    #[inline]
    pub const fn loose_packing(self) -> bool {
        (self.0[3] & 0x80) != 0
    }

    /// Sets [`Self::loose_packing()`].
    #[inline]
    #[must_use]
    pub const fn with_loose_packing(mut self, value: bool) -> Self {
        self.0[3] = (self.0[3] & 0x7F) | ((value as u8) << 7);
        self
    }
}

::ili9341_regs::__private::implement!(
    AdjustControl3, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AdjustControl3, loose_packing as _T0);

/// Switches the digital gamma tables and dithering on.
///
/// Command F8h takes 2 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 1 0 0 0 0 1
///    1 | 0 0 0 0 0 1 GAMMA3_EN DITHER_EN
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdjustControl4([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdjustControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF8;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x21, 0x04])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = 0x21;
        bytes[1] = (bytes[1] & 0x03) | 0x04;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Red and blue get curves of their own.
    ///
    /// GAMMA3_EN in the datasheet.
    #[inline]
    pub const fn three_gamma(self) -> bool {
        (self.0[1] & 0x02) != 0
    }

    /// Sets [`Self::three_gamma()`].
    #[inline]
    #[must_use]
    pub const fn with_three_gamma(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Levels between two greys are dithered.
    ///
    /// DITHER_EN in the datasheet.
    #[inline]
    pub const fn dither(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Sets [`Self::dither()`].
    #[inline]
    #[must_use]
    pub const fn with_dither(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    AdjustControl4, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AdjustControl4, three_gamma as _T0, dither as _T1
);

/// Sets an option of the source amplifiers' chopping.
///
/// Command F9h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X CHOPPER_OPT X X X
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdjustControl5([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdjustControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0xF9;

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

    /// An option whose effect no source explains.
    ///
    /// CHOPPER_OPT in the datasheet.
    #[inline]
    pub const fn chopper_option(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::chopper_option()`].
    #[inline]
    #[must_use]
    pub const fn with_chopper_option(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }
}

::ili9341_regs::__private::implement!(
    AdjustControl5, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AdjustControl5, chopper_option as _T0);

/// Chooses which byte of an extended command's reply the next serial read gives.
///
/// Command FBh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SPI_READ_EN 0 0 0 SPI_CNT[3:0]
/// ```
///
/// Note: Some drivers send the ILI9341's D9h instead; no source shows that it works.
///
/// Source: ComponentTester ILI9488.h; prenticedavid/ILI9488_kbv ILI9488_kbv.cpp
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SerialReadIndex([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SerialReadIndex {
    /// The command byte.
    pub const OPCODE: u8 = 0xFB;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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

    /// Serial reads use the index.
    ///
    /// SPI_READ_EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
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

/// Sets the gap between one gate and the next.
///
/// Command FCh takes 2 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 0
///    1 | 0 0 0 NOWI[4:0]
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdjustControl6([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdjustControl6 {
    /// The command byte.
    pub const OPCODE: u8 = 0xFC;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x01])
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

    /// The gap in clocks.
    ///
    /// NOWI in the datasheet. Legal values: 1 to 16.
    #[inline]
    pub const fn gate_gap(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::gate_gap()`] to a constant, which must be 1 to 16 to build.
    #[inline]
    #[must_use]
    pub const fn with_gate_gap<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=16), "AdjustControl6::gate_gap must be 1 to 16"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::gate_gap()`], or fails unless given 1 to 16.
    #[inline]
    pub const fn try_with_gate_gap(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=16) {
            return Err(
                ::ili9341_regs::OutOfRange::new("AdjustControl6::gate_gap", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AdjustControl6, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AdjustControl6, gate_gap as _T0);

/// Switches colour enhancement on.
///
/// Command FFh takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | AXIS_EN 1 0 0 0 0 1 0
/// ```
///
/// Source: ComponentTester ILI9488.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdjustControl7([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdjustControl7 {
    /// The command byte.
    pub const OPCODE: u8 = 0xFF;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x42])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x80) | 0x42;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The 24 values of the two colour enhancement commands apply.
    ///
    /// AXIS_EN in the datasheet.
    #[inline]
    pub const fn color_enhancement(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::color_enhancement()`].
    #[inline]
    #[must_use]
    pub const fn with_color_enhancement(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }
}

::ili9341_regs::__private::implement!(
    AdjustControl7, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AdjustControl7, color_enhancement as _T0);

impl ::ili9341_regs::map::Chip for Ili9488 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Ili9488> for Nop {}
impl ::ili9341_regs::CommandOf<Ili9488> for SoftReset {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Ili9488> for SleepIn {}
impl ::ili9341_regs::CommandOf<Ili9488> for SleepOut {}
impl ::ili9341_regs::CommandOf<Ili9488> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Ili9488> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Ili9488> for InversionOff {}
impl ::ili9341_regs::CommandOf<Ili9488> for InversionOn {}
impl ::ili9341_regs::CommandOf<Ili9488> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Ili9488> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Ili9488> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Ili9488> for PageAddress {}
impl ::ili9341_regs::CommandOf<Ili9488> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Ili9488> for MemoryRead {}
impl ::ili9341_regs::CommandOf<Ili9488> for PartialArea {}
impl ::ili9341_regs::CommandOf<Ili9488> for ScrollArea {}
impl ::ili9341_regs::CommandOf<Ili9488> for TearingOff {}
impl ::ili9341_regs::CommandOf<Ili9488> for AddressMode {}
impl ::ili9341_regs::CommandOf<Ili9488> for ScrollStart {}
impl ::ili9341_regs::CommandOf<Ili9488> for IdleOff {}
impl ::ili9341_regs::CommandOf<Ili9488> for IdleOn {}
impl ::ili9341_regs::CommandOf<Ili9488> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Ili9488> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<Ili9488> for Brightness {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Ili9488> for MinimumBrightness {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadMinimumBrightness {}
impl ::ili9341_regs::CommandOf<Ili9488> for InterfaceMode {}
impl ::ili9341_regs::CommandOf<Ili9488> for EntryMode {}
impl ::ili9341_regs::CommandOf<Ili9488> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Ili9488> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<Ili9488> for DigitalGammaCoarse {}
impl ::ili9341_regs::CommandOf<Ili9488> for DigitalGammaFine {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadDsiErrors {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Ili9488> for TearingOn {}
impl ::ili9341_regs::CommandOf<Ili9488> for TearScanline {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Ili9488> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadAdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Ili9488> for DisplayFunction {}
impl ::ili9341_regs::CommandOf<Ili9488> for VcomControl1 {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadId3 {}

impl ::ili9341_regs::CommandOf<Ili9488> for ReadStatus {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Ili9488> for AllPixelsOff {}
impl ::ili9341_regs::CommandOf<Ili9488> for AllPixelsOn {}
impl ::ili9341_regs::CommandOf<Ili9488> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadBrightnessDiagnostic {}
impl ::ili9341_regs::CommandOf<Ili9488> for FrameRateNormal {}
impl ::ili9341_regs::CommandOf<Ili9488> for FrameRateIdle {}
impl ::ili9341_regs::CommandOf<Ili9488> for FrameRatePartial {}
impl ::ili9341_regs::CommandOf<Ili9488> for InversionControl {}
impl ::ili9341_regs::CommandOf<Ili9488> for Porches {}
impl ::ili9341_regs::CommandOf<Ili9488> for ColorEnhancement1 {}
impl ::ili9341_regs::CommandOf<Ili9488> for ColorEnhancement2 {}
impl ::ili9341_regs::CommandOf<Ili9488> for HighSpeedLanes {}
impl ::ili9341_regs::CommandOf<Ili9488> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<Ili9488> for PowerControl3 {}
impl ::ili9341_regs::CommandOf<Ili9488> for PowerControl4 {}
impl ::ili9341_regs::CommandOf<Ili9488> for PowerControl5 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl1 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl2 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl3 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl4 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl5 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl6 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl7 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl8 {}
impl ::ili9341_regs::CommandOf<Ili9488> for CabcControl9 {}
impl ::ili9341_regs::CommandOf<Ili9488> for NvWrite {}
impl ::ili9341_regs::CommandOf<Ili9488> for NvKey {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadNvStatus {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadId4 {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdjustControl1 {}
impl ::ili9341_regs::CommandOf<Ili9488> for ReadIdVersion {}
impl ::ili9341_regs::CommandOf<Ili9488> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<Ili9488> for ImageFunction {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdjustControl2 {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdjustControl3 {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdjustControl4 {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdjustControl5 {}
impl ::ili9341_regs::CommandOf<Ili9488> for SerialReadIndex {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdjustControl6 {}
impl ::ili9341_regs::CommandOf<Ili9488> for AdjustControl7 {}

impl ::ili9341_regs::Reversible for NvKey {}
