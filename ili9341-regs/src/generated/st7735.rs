// Generated from the spec st7735. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    AddressMode, CabcMode, CurveNumber, CurveSelect, DisplayOff, DisplayOn, IdleOff,
    IdleOn, InversionOff, InversionOn, MemoryWrite, Nop, NormalModeOn, PartialModeOn,
    ReadAddressMode, ReadId3, ReadPowerMode, TearingOff, TearingOn,
};

/// Sitronix's ST7735S, a 132 x 162 TFT controller with 18-bit frame memory.
///
/// Note: The GM pins choose the size of frame memory. This spec is for GM = 00; st7735-gm01
/// is for 132 x 132, and st7735-gm11 for 128 x 160.
///
/// Note: The pins SMX, SMY, SRGB and LCM also mirror, recolour and invert the picture, so
/// modules that look alike need different panels.
///
/// Note: The commands of section 10.2 work only if the module ties the EXTC pin high.
///
/// Note: The older ST7735 and ST7735B have other power commands, and B6h. Their init code
/// gives warnings here.
///
/// Note: Commands that are the same as in mipi-dcs cite that spec's sources.
///
/// Source: ST7735S datasheet 1.1
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct St7735;

::ili9341_regs::__private::show_fields!(St7735);

impl ::ili9341_regs::display::DisplayChip for St7735 {
    const WIDTH: u16 = 132;
    const HEIGHT: u16 = 162;
    const RESET_PULSE_US: u32 = 10;
    const AFTER_HARD_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const AFTER_SOFT_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        120000,
        120000,
    );
    const AFTER_SLEEP_IN: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        120000,
        120000,
    );
    const AFTER_SLEEP_OUT: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        120000,
        120000,
    );
    const READ_INDEX: Option<::ili9341_regs::display::ReadIndex> = None;
    const PARALLEL_READS_RGB565: bool = false;
    const SERIAL_READS_RGB565: bool = false;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = true;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (164, 288);
    const MISSING: &'static [u8] = &[
        0x3C, 0x3E, 0x44, 0x45, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x5E, 0x5F,
    ];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[
        (0x2E, ::ili9341_regs::SerialRead::DummyClock),
    ];
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[(0xDF, &[]), (0xF1, &[])];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[];
    const IDENTITY: Option<::ili9341_regs::ability::data::Probe> = Some(::ili9341_regs::ability::data::Probe {
        opcode: 0x04,
        serial: ::ili9341_regs::SerialRead::DummyClock,
        index: None,
        unlock: ::ili9341_regs::panel::InitTable::new(&[]),
        reply: &[0x7C, 0x00, 0x00],
        mask: &[0xFF, 0x00, 0x00],
        module_ids: &[],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB1, 0xB2, 0xB3, 0xB4, 0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5, 0xC7, 0xD1, 0xD2,
        0xD9, 0xDE, 0xDF, 0xE0, 0xE1, 0xF1, 0xFC,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for St7735 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb444,
> for St7735 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for St7735 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb444,
> for St7735 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for St7735 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for St7735 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for St7735 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb444,
> for St7735 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for St7735 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb565,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for St7735 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb444,
> for St7735 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasFrameRate for St7735 {
    const FRAME_RATES: ::ili9341_regs::ability::data::FrameRates = ::ili9341_regs::ability::data::FrameRates {
        opcode: 0xB1,
        hertz: &[76, 72, 69, 66, 63, 61, 58, 56, 54, 52, 51, 49, 47, 46, 45, 43],
        parameters: &[
            0x00, 0x3A, 0x3A, 0x01, 0x3A, 0x3A, 0x02, 0x3A, 0x3A, 0x03, 0x3A, 0x3A, 0x04,
            0x3A, 0x3A, 0x05, 0x3A, 0x3A, 0x06, 0x3A, 0x3A, 0x07, 0x3A, 0x3A, 0x08, 0x3A,
            0x3A, 0x09, 0x3A, 0x3A, 0x0A, 0x3A, 0x3A, 0x0B, 0x3A, 0x3A, 0x0C, 0x3A, 0x3A,
            0x0D, 0x3A, 0x3A, 0x0E, 0x3A, 0x3A, 0x0F, 0x3A, 0x3A,
        ],
    };
}

/// Shortest serial clock period for writes.
///
/// 42h.
///
/// Source: ST7735S datasheet 8.3, 8.4
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest serial clock period for reads.
///
/// 96h.
///
/// Source: ST7735S datasheet 8.3, 8.4
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 150;

/// Shortest write cycle on the 8080 bus.
///
/// 42h.
///
/// Source: ST7735S datasheet 8.1
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 66;

/// Shortest cycle for reading a register on the 8080 bus.
///
/// A0h.
///
/// Source: ST7735S datasheet 8.1
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 160;

/// Shortest cycle for reading frame memory on the 8080 bus.
///
/// 1C2h.
///
/// Source: ST7735S datasheet 8.1
#[allow(dead_code)]
pub const PARALLEL_MEMORY_READ_CYCLE_NS: u32 = 450;

/// Bits that an interface carries for each pixel.
///
/// Source: ST7735S datasheet 10.1.33
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PixelDepth {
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
            3 => Ok(Self::Bits12),
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PixelDepth, u8);
::ili9341_regs::__private::show_variants!(PixelDepth, Bits12, Bits16, Bits18);

/// Where the drive voltage changes sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PolarityPattern {
    /// From each pixel to its neighbours.
    Dot = 0,
    /// From one column to the next.
    Column = 1,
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
            1 => Ok(Self::Column),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PolarityPattern, u8);
::ili9341_regs::__private::show_variants!(PolarityPattern, Dot, Column);

/// How the source supply is stepped up. The other codes are for the maker's tests.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum BoosterMode {
    /// Always by two.
    Times2 = 0,
    /// By a factor that the chip chooses.
    Auto = 2,
}

#[allow(dead_code)]
impl BoosterMode {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Times2),
            2 => Ok(Self::Auto),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(BoosterMode, u8);
::ili9341_regs::__private::show_variants!(BoosterMode, Times2, Auto);

/// The voltage of an open gate, before 500 mV are taken off.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum GateHigh {
    /// Twice AVDD plus V25.
    Avdd2V25 = 0,
    /// Three times AVDD.
    Avdd3 = 1,
    /// Three times AVDD plus V25.
    Avdd3V25 = 2,
}

#[allow(dead_code)]
impl GateHigh {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Avdd2V25),
            1 => Ok(Self::Avdd3),
            2 => Ok(Self::Avdd3V25),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(GateHigh, u8);
::ili9341_regs::__private::show_variants!(GateHigh, Avdd2V25, Avdd3, Avdd3V25);

/// The current of a set of amplifiers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum DriveCurrent {
    /// They stop.
    Off = 0,
    /// The least current.
    Small = 1,
    /// Less than medium.
    MediumLow = 2,
    /// The middle setting.
    Medium = 3,
    /// More than medium.
    MediumHigh = 4,
    /// The most current.
    Large = 5,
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
            1 => Ok(Self::Small),
            2 => Ok(Self::MediumLow),
            3 => Ok(Self::Medium),
            4 => Ok(Self::MediumHigh),
            5 => Ok(Self::Large),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(DriveCurrent, u8);
::ili9341_regs::__private::show_variants!(
    DriveCurrent, Off, Small, MediumLow, Medium, MediumHigh, Large
);

/// What is done to non-volatile memory.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum NvAction {
    /// Burns the VCOM offset, ID2 and ID3 from their registers.
    Program = 58,
    /// Erases them.
    Erase = 197,
}

#[allow(dead_code)]
impl NvAction {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            58 => Ok(Self::Program),
            197 => Ok(Self::Erase),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(NvAction, u8);
::ili9341_regs::__private::show_variants!(NvAction, Program, Erase);

/// Whether the chip varies the gate pump's clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PumpClock {
    /// It does not.
    Fixed = 0,
    /// It does so to save power.
    Variable = 3,
}

#[allow(dead_code)]
impl PumpClock {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Fixed),
            3 => Ok(Self::Variable),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PumpClock, u8);
::ili9341_regs::__private::show_variants!(PumpClock, Fixed, Variable);

/// How much power is saved.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PowerSaving {
    /// The least.
    Small = 0,
    /// More.
    Medium = 1,
    /// Still more.
    High = 2,
    /// The most.
    Large = 3,
}

#[allow(dead_code)]
impl PowerSaving {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Small),
            1 => Ok(Self::Medium),
            2 => Ok(Self::High),
            3 => Ok(Self::Large),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PowerSaving, u8);
::ili9341_regs::__private::show_variants!(PowerSaving, Small, Medium, High, Large);

/// Puts the chip to sleep with most settings at their reset values. Frame memory is kept.
///
/// Command 01h (SWRESET) takes no parameters. Wait 120 ms before any command.
///
/// Source: ST7735S datasheet 10.1.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SoftReset;

#[allow(dead_code)]
impl SoftReset {
    /// The command byte.
    pub const OPCODE: u8 = 0x01;

    /// Wait 120 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 120000;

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

/// Reads the three ID bytes. The first is Sitronix's, and the module's maker may program the
/// others.
///
/// Command 04h (RDDIDIF) answers with 3 bytes. A serial reply follows one dummy clock. After
/// any reset: 7C ?? ??.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | 1 ID2[6:0]
///    2 | ID3[7:0]
/// ```
///
/// Note: MCUFRIEND_kbv knows the chip by 7C 89 F0, and LovyanGFX by the first byte alone.
///
/// Source: ST7735S datasheet 10.1.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDisplayId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDisplayId {
    /// The command byte.
    pub const OPCODE: u8 = 0x04;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x7C, 0x80, 0x00])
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
    /// ID2 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[1] & 0x7F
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
    ReadDisplayId, 3, Bytes, Command, ReadCommand(DummyClock)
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
/// Source: ST7735S datasheet 10.1.4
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

/// Reads back the pixel depth.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After power-on: 06. After a hardware reset:
/// 06\. After a software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 X IFPF[2:0]
/// ```
///
/// Source: ST7735S datasheet 10.1.7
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

    /// Pixel depth on the serial or parallel bus.
    ///
    /// IFPF in the datasheet. A reserved code comes back in the error.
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
::ili9341_regs::__private::show_fields!(ReadPixelFormat, mcu_interface as _T0);

/// Reads how the picture is altered on its way to the glass.
///
/// Command 0Dh (RDDIM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 D5 0 0 GC[2:0]
/// ```
///
/// Note: Bit 7 is drawn as the scrolling flag, but described as reserved and 0.
///
/// Source: ST7735S datasheet 10.1.8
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
    ReadImageMode, inversion_on as _T0, curve as _T1
);

/// Reads the state of the TE pin.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 X X X X X X
/// ```
///
/// Source: ST7735S datasheet 10.1.9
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

/// Reads the results of the checks that run on leaving sleep.
///
/// Command 0Fh (RDDSDR) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 ATTD BRD 0 0 0 0
/// ```
///
/// Note: The functional bit is valid only once the chip has finished waking, which takes as
/// long as the wait before sleep_in.
///
/// Source: ST7735S datasheet 10.1.10, 9.19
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

    /// Toggles each time the chip finds itself bonded to the glass.
    ///
    /// ATTD in the datasheet.
    #[inline]
    pub const fn attached(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Toggles each time the glass is found unbroken.
    ///
    /// BRD in the datasheet.
    #[inline]
    pub const fn glass_whole(self) -> bool {
        (self.0[0] & 0x10) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSelfDiagnostic, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSelfDiagnostic, registers_loaded as _T0, functional as _T1, attached as _T2,
    glass_whole as _T3
);

/// Stops the step-up circuits, the oscillator and the scan. The bus and frame memory keep
/// working.
///
/// Command 10h (SLPIN) takes no parameters. Wait 120 ms before any command, if the chip was
/// awake.
///
/// Source: ST7735S datasheet 10.1.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SleepIn;

#[allow(dead_code)]
impl SleepIn {
    /// The command byte.
    pub const OPCODE: u8 = 0x10;

    /// Wait 120 ms before any command, if the chip was awake. In microseconds.
    pub const WAIT_IF_AWAKE_US: u32 = 120000;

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
/// Command 11h (SLPOUT) takes no parameters. Wait 120 ms before any command.
///
/// Source: ST7735S datasheet 10.1.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SleepOut;

#[allow(dead_code)]
impl SleepOut {
    /// The command byte.
    pub const OPCODE: u8 = 0x11;

    /// Wait 120 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 120000;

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
///    0 | X X X X GC[3:0]
/// ```
///
/// Note: With the GS pin high the four curves have a gamma of 2.2, 1.8, 2.5 and 1.0; with it
/// low, 1.0, 2.5, 2.2 and 1.8.
///
/// Source: ST7735S datasheet 10.1.17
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
        CurveSelect::from_code(self.0[0] & 0x0F)
    }

    /// Sets [`Self::curve()`].
    #[inline]
    #[must_use]
    pub const fn with_curve(mut self, value: CurveSelect) -> Self {
        self.0[0] = (self.0[0] & 0xF0) | (value as u8);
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
/// Command 2Ah (CASET) takes 4 bytes. After any reset: 00 00 00 83. It requires start \<=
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
/// Note: A soft reset while columns and pages are exchanged sets the end to the last page.
///
/// Source: ST7735S datasheet 10.1.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0x83]);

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
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 00 A1. It requires start \<=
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
/// Note: A soft reset while columns and pages are exchanged sets the end to the last column.
///
/// Source: ST7735S datasheet 10.1.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xA1]);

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

/// Sets the table that widens 12-bit and 16-bit pixels to 18 bits as they are written. All
/// 128 bytes must be sent.
///
/// Command 2Dh (RGBSET) takes 128 bytes. After power-on: unknown. After a hardware reset:
/// unknown. After a software reset: unchanged.
///
/// ```text
/// byte   | bits 7 to 0
///   0-31 | X X R[5:0]
///  32-95 | X X G[5:0]
/// 96-127 | X X B[5:0]
/// ```
///
/// Note: The datasheet says that the table is random after reset, yet drivers use 16-bit
/// pixels without writing it.
///
/// Source: ST7735S datasheet 10.1.23, 9.18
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

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 128]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 128] {
        self.0
    }

    /// The level stored for each red.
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

    /// The level stored for each green.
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

    /// The level stored for each blue.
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

/// Reads pixels from the window's first corner on, until the next command.
///
/// Command 2Eh (RAMRD) answers with pixels. A serial reply follows one dummy clock.
///
/// Note: The pixel format must be 18 bits during the read.
///
/// **Unverified:** No figure shows this reply on a serial bus. TFT_eSPI and LovyanGFX both
/// skip nine clocks.
///
/// Source: ST7735S datasheet 10.1.24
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
/// Command 30h (PLTAR) takes 4 bytes. After any reset: 00 00 00 A1. It requires start \<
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
/// Note: For GM = 00, the table in 9.15.3 resets the end to A2h, which is past the last line.
///
/// Source: ST7735S datasheet 10.1.25
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialArea([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xA1]);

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
/// Command 33h (SCRLAR) takes 6 bytes. After any reset: 00 00 00 A2 00 00. It requires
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
/// Note: For GM = 00, the table in 9.15.3 resets the band to 84h lines.
///
/// Note: The datasheet advises against exchanging columns and pages while scrolling, but adds
/// that this affects only how memory is written.
///
/// Source: ST7735S datasheet 10.1.26
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollArea([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xA2, 0x00, 0x00]);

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
/// Command 37h (VSCSAD) takes 2 bytes. After any reset: 00 00. It requires line \< height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 0
///    1 | SSA[7:0]
/// ```
///
/// Note: The line must lie outside the fixed areas.
///
/// Source: ST7735S datasheet 10.1.30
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

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = 0x00;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The line of frame memory shown first after the top fixed area.
    ///
    /// SSA in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`].
    #[inline]
    #[must_use]
    pub const fn with_line(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ScrollStart, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ScrollStart, line as _T0);

/// Sets the depth of the pixels that the host sends.
///
/// Command 3Ah (COLMOD) takes 1 byte. After power-on: 06. After a hardware reset: 06. After a
/// software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X IFPF[2:0]
/// ```
///
/// Note: The page also gives 6 as the reset value of an upper field, which its row does not
/// have.
///
/// Source: ST7735S datasheet 10.1.33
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

    /// Pixel depth on the serial or parallel bus.
    ///
    /// IFPF in the datasheet. A reserved code comes back in the error.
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
::ili9341_regs::__private::show_fields!(PixelFormat, mcu_interface as _T0);

/// Sets the frame rate in normal mode.
///
/// Command B1h (FRMCTR1) takes 3 bytes. After any reset: 05 3A 3A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X RTNA[3:0]
///    1 | X X FPA[5:0]
///    2 | X X BPA[5:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateNormal([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateNormal {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05, 0x3A, 0x3A]);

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

    /// A line takes 40 clocks of 850 kHz and 2 more for each step. The rate is that with the
    /// porches as after reset.
    ///
    /// RTNA in the datasheet. Legal values: 0 to 15.
    ///
    /// Note: The datasheet has no table; these rates are from its formula.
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
                matches!(VALUE, 0..=15), "FrameRateNormal::line_period must be 0 to 15"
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
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateNormal::line_period",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The rate (Hz) goes by code: 76 for 0, 72 for 1, 69 for 2, 66 for 3, 63 for 4, 61 for 5, 58
    /// for 6, 56 for 7, 54 for 8, 52 for 9, 51 for 10, 49 for 11, 47 for 12, 46 for 13, 45 for
    /// 14, 43 for 15.
    ///
    /// `None` if [`Self::line_period()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        Some(self.rate_in_hz())
    }

    /// [`Self::rate_hz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn rate_in_hz(self) -> i32 {
        match self.0[0] & 0x0F {
            0 => 76,
            1 => 72,
            2 => 69,
            3 => 66,
            4 => 63,
            5 => 61,
            6 => 58,
            7 => 56,
            8 => 54,
            9 => 52,
            10 => 51,
            11 => 49,
            12 => 47,
            13 => 46,
            14 => 45,
            _ => 43,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            76 => 0,
            72 => 1,
            69 => 2,
            66 => 3,
            63 => 4,
            61 => 5,
            58 => 6,
            56 => 7,
            54 => 8,
            52 => 9,
            51 => 10,
            49 => 11,
            47 => 12,
            46 => 13,
            45 => 14,
            43 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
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
            43 => 15,
            44..=45 => 14,
            46 => 13,
            47 => 12,
            48..=49 => 11,
            50..=51 => 10,
            52 => 9,
            53..=54 => 8,
            55..=56 => 7,
            57..=59 => 6,
            60..=61 => 5,
            62..=64 => 4,
            65..=67 => 3,
            68..=70 => 2,
            71..=73 => 1,
            74..=76 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::rate_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Blank lines after a frame.
    ///
    /// FPA in the datasheet. Legal values: 1 to 63.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::vertical_front()`] to a constant, which must be 1 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=63),
                "FrameRateNormal::vertical_front must be 1 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_front()`], or fails unless given 1 to 63.
    #[inline]
    pub const fn try_with_vertical_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateNormal::vertical_front",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// The vertical_front (lines) is 0 + 1 x code, for codes 1 to 63.
    ///
    /// `None` if [`Self::vertical_front()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_front_lines(self) -> Option<i32> {
        match self.0[1] & 0x3F {
            code @ 1..=63 => Some(code as i32),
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
            1..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xC0) | code;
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
            at @ 1..=63 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xC0) | code;
        Ok(self)
    }

    /// Blank lines before a frame.
    ///
    /// BPA in the datasheet. Legal values: 1 to 63.
    #[inline]
    pub const fn vertical_back(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::vertical_back()`] to a constant, which must be 1 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=63),
                "FrameRateNormal::vertical_back must be 1 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_back()`], or fails unless given 1 to 63.
    #[inline]
    pub const fn try_with_vertical_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateNormal::vertical_back",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// The vertical_back (lines) is 0 + 1 x code, for codes 1 to 63.
    ///
    /// `None` if [`Self::vertical_back()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_back_lines(self) -> Option<i32> {
        match self.0[2] & 0x3F {
            code @ 1..=63 => Some(code as i32),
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
            1..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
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
            at @ 1..=63 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateNormal::vertical_back_lines",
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
    FrameRateNormal, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateNormal, line_period as _T0, vertical_front as _T1, vertical_back as _T2
);

/// Sets the frame rate in idle mode.
///
/// Command B2h (FRMCTR2) takes 3 bytes. After any reset: 05 3A 3A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X RTNB[3:0]
///    1 | X X FPB[5:0]
///    2 | X X BPB[5:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRateIdle([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRateIdle {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05, 0x3A, 0x3A]);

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

    /// The length of a line.
    ///
    /// RTNB in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15), "FrameRateIdle::line_period must be 0 to 15"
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
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateIdle::line_period",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The line_period (clocks) is 40 + 2 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::line_period()`] holds a code without an amount.
    #[inline]
    pub const fn line_period_clocks(self) -> Option<i32> {
        Some(self.line_period_in_clocks())
    }

    /// [`Self::line_period_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn line_period_in_clocks(self) -> i32 {
        (((self.0[0] & 0x0F) as i32) * 2) + 40
    }

    /// Sets [`Self::line_period_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_line_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            40..=70 if (value - 40) % 2 == 0 => ((value - 40) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::line_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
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
            at @ 40..=70 => i32::abs_diff(at, 40).div_ceil(2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::line_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Blank lines after a frame.
    ///
    /// FPB in the datasheet. Legal values: 1 to 63.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::vertical_front()`] to a constant, which must be 1 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=63), "FrameRateIdle::vertical_front must be 1 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_front()`], or fails unless given 1 to 63.
    #[inline]
    pub const fn try_with_vertical_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateIdle::vertical_front",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// The vertical_front (lines) is 0 + 1 x code, for codes 1 to 63.
    ///
    /// `None` if [`Self::vertical_front()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_front_lines(self) -> Option<i32> {
        match self.0[1] & 0x3F {
            code @ 1..=63 => Some(code as i32),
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
            1..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xC0) | code;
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
            at @ 1..=63 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::vertical_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xC0) | code;
        Ok(self)
    }

    /// Blank lines before a frame.
    ///
    /// BPB in the datasheet. Legal values: 1 to 63.
    #[inline]
    pub const fn vertical_back(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::vertical_back()`] to a constant, which must be 1 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=63), "FrameRateIdle::vertical_back must be 1 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_back()`], or fails unless given 1 to 63.
    #[inline]
    pub const fn try_with_vertical_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRateIdle::vertical_back",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// The vertical_back (lines) is 0 + 1 x code, for codes 1 to 63.
    ///
    /// `None` if [`Self::vertical_back()`] holds a code without an amount.
    #[inline]
    pub const fn vertical_back_lines(self) -> Option<i32> {
        match self.0[2] & 0x3F {
            code @ 1..=63 => Some(code as i32),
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
            1..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::vertical_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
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
            at @ 1..=63 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRateIdle::vertical_back_lines",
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
    FrameRateIdle, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRateIdle, line_period as _T0, vertical_front as _T1, vertical_back as _T2
);

/// Sets the frame rate in partial mode with all colours, for each of the two polarity
/// patterns.
///
/// Command B3h (FRMCTR3) takes 6 bytes. After any reset: 05 3A 3A 05 3A 3A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X RTNC[3:0]
///    1 | X X FPC[5:0]
///    2 | X X BPC[5:0]
///    3 | X X X X RTND[3:0]
///    4 | X X FPD[5:0]
///    5 | X X BPD[5:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRatePartial([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRatePartial {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05, 0x3A, 0x3A, 0x05, 0x3A, 0x3A]);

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

    /// The length of a line with the dot pattern.
    ///
    /// RTNC in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn dot_line_period(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::dot_line_period()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_dot_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15),
                "FrameRatePartial::dot_line_period must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::dot_line_period()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_dot_line_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRatePartial::dot_line_period",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The dot_line_period (clocks) is 40 + 2 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::dot_line_period()`] holds a code without an amount.
    #[inline]
    pub const fn dot_line_period_clocks(self) -> Option<i32> {
        Some(self.dot_line_period_in_clocks())
    }

    /// [`Self::dot_line_period_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn dot_line_period_in_clocks(self) -> i32 {
        (((self.0[0] & 0x0F) as i32) * 2) + 40
    }

    /// Sets [`Self::dot_line_period_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_dot_line_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            40..=70 if (value - 40) % 2 == 0 => ((value - 40) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::dot_line_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::dot_line_period_clocks()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_dot_line_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 40..=70 => i32::abs_diff(at, 40).div_ceil(2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::dot_line_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Blank lines after a frame with the dot pattern.
    ///
    /// FPC in the datasheet. Legal values: 1 to 63.
    #[inline]
    pub const fn dot_front(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::dot_front()`] to a constant, which must be 1 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_dot_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=63), "FrameRatePartial::dot_front must be 1 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::dot_front()`], or fails unless given 1 to 63.
    #[inline]
    pub const fn try_with_dot_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRatePartial::dot_front",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// The dot_front (lines) is 0 + 1 x code, for codes 1 to 63.
    ///
    /// `None` if [`Self::dot_front()`] holds a code without an amount.
    #[inline]
    pub const fn dot_front_lines(self) -> Option<i32> {
        match self.0[1] & 0x3F {
            code @ 1..=63 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::dot_front_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_dot_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::dot_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::dot_front_lines()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_dot_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 1..=63 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::dot_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xC0) | code;
        Ok(self)
    }

    /// Blank lines before a frame with the dot pattern.
    ///
    /// BPC in the datasheet. Legal values: 1 to 63.
    #[inline]
    pub const fn dot_back(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::dot_back()`] to a constant, which must be 1 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_dot_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=63), "FrameRatePartial::dot_back must be 1 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::dot_back()`], or fails unless given 1 to 63.
    #[inline]
    pub const fn try_with_dot_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRatePartial::dot_back",
                    value as i64,
                ),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// The dot_back (lines) is 0 + 1 x code, for codes 1 to 63.
    ///
    /// `None` if [`Self::dot_back()`] holds a code without an amount.
    #[inline]
    pub const fn dot_back_lines(self) -> Option<i32> {
        match self.0[2] & 0x3F {
            code @ 1..=63 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::dot_back_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_dot_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::dot_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::dot_back_lines()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_dot_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 1..=63 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::dot_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xC0) | code;
        Ok(self)
    }

    /// The length of a line with the column pattern.
    ///
    /// RTND in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn column_line_period(self) -> u8 {
        self.0[3] & 0x0F
    }

    /// Sets [`Self::column_line_period()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_column_line_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15),
                "FrameRatePartial::column_line_period must be 0 to 15"
            )
        };
        self.0[3] = (self.0[3] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::column_line_period()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_column_line_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRatePartial::column_line_period",
                    value as i64,
                ),
            );
        }
        self.0[3] = (self.0[3] & 0xF0) | value;
        Ok(self)
    }

    /// The column_line_period (clocks) is 40 + 2 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::column_line_period()`] holds a code without an amount.
    #[inline]
    pub const fn column_line_period_clocks(self) -> Option<i32> {
        Some(self.column_line_period_in_clocks())
    }

    /// [`Self::column_line_period_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn column_line_period_in_clocks(self) -> i32 {
        (((self.0[3] & 0x0F) as i32) * 2) + 40
    }

    /// Sets [`Self::column_line_period_clocks()`], or fails unless a code means exactly that
    /// amount.
    #[inline]
    pub const fn try_with_column_line_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            40..=70 if (value - 40) % 2 == 0 => ((value - 40) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::column_line_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::column_line_period_clocks()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_column_line_period_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 40..=70 => i32::abs_diff(at, 40).div_ceil(2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::column_line_period_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[3] = (self.0[3] & 0xF0) | code;
        Ok(self)
    }

    /// Blank lines after a frame with the column pattern.
    ///
    /// FPD in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn column_front(self) -> u8 {
        self.0[4] & 0x3F
    }

    /// Sets [`Self::column_front()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_column_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63),
                "FrameRatePartial::column_front must be 0 to 63"
            )
        };
        self.0[4] = (self.0[4] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::column_front()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_column_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRatePartial::column_front",
                    value as i64,
                ),
            );
        }
        self.0[4] = (self.0[4] & 0xC0) | value;
        Ok(self)
    }

    /// The column_front (lines) is 0 + 1 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::column_front()`] holds a code without an amount.
    #[inline]
    pub const fn column_front_lines(self) -> Option<i32> {
        Some(self.column_front_in_lines())
    }

    /// [`Self::column_front_lines()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn column_front_in_lines(self) -> i32 {
        (self.0[4] & 0x3F) as i32
    }

    /// Sets [`Self::column_front_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_column_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::column_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::column_front_lines()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_column_front_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=63 => i32::abs_diff(at, 0) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::column_front_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[4] = (self.0[4] & 0xC0) | code;
        Ok(self)
    }

    /// Blank lines before a frame with the column pattern.
    ///
    /// BPD in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn column_back(self) -> u8 {
        self.0[5] & 0x3F
    }

    /// Sets [`Self::column_back()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_column_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "FrameRatePartial::column_back must be 0 to 63"
            )
        };
        self.0[5] = (self.0[5] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::column_back()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_column_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "FrameRatePartial::column_back",
                    value as i64,
                ),
            );
        }
        self.0[5] = (self.0[5] & 0xC0) | value;
        Ok(self)
    }

    /// The column_back (lines) is 0 + 1 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::column_back()`] holds a code without an amount.
    #[inline]
    pub const fn column_back_lines(self) -> Option<i32> {
        Some(self.column_back_in_lines())
    }

    /// [`Self::column_back_lines()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn column_back_in_lines(self) -> i32 {
        (self.0[5] & 0x3F) as i32
    }

    /// Sets [`Self::column_back_lines()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_column_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=63 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::column_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[5] = (self.0[5] & 0xC0) | code;
        Ok(self)
    }

    /// Sets [`Self::column_back_lines()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_column_back_lines(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=63 => i32::abs_diff(at, 0) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameRatePartial::column_back_lines",
                        value as i64,
                    ),
                );
            }
        };
        self.0[5] = (self.0[5] & 0xC0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRatePartial, 6, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameRatePartial, dot_line_period as _T0, dot_front as _T1, dot_back as _T2,
    column_line_period as _T3, column_front as _T4, column_back as _T5
);

/// Sets how the drive voltage alternates in each mode. It does not invert colours.
///
/// Command B4h (INVCTR) takes 1 byte. After any reset: 07.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 NLA NLB NLC
/// ```
///
/// Source: ST7735S datasheet 10.2.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InversionControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InversionControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xB4;

    /// The value after power-on.
    pub const RESET: Self = Self([0x07]);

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
    pub const fn normal(self) -> PolarityPattern {
        match (self.0[0] >> 2) & 0x01 {
            0 => PolarityPattern::Dot,
            _ => PolarityPattern::Column,
        }
    }

    /// Sets [`Self::normal()`].
    #[inline]
    #[must_use]
    pub const fn with_normal(mut self, value: PolarityPattern) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// In idle mode.
    ///
    /// NLB in the datasheet.
    #[inline]
    pub const fn idle(self) -> PolarityPattern {
        match (self.0[0] >> 1) & 0x01 {
            0 => PolarityPattern::Dot,
            _ => PolarityPattern::Column,
        }
    }

    /// Sets [`Self::idle()`].
    #[inline]
    #[must_use]
    pub const fn with_idle(mut self, value: PolarityPattern) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// In partial mode with all colours.
    ///
    /// NLC in the datasheet.
    #[inline]
    pub const fn partial(self) -> PolarityPattern {
        match self.0[0] & 0x01 {
            0 => PolarityPattern::Dot,
            _ => PolarityPattern::Column,
        }
    }

    /// Sets [`Self::partial()`].
    #[inline]
    #[must_use]
    pub const fn with_partial(mut self, value: PolarityPattern) -> Self {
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

/// Sets the source supply and the references for the grey levels.
///
/// Command C0h (PWCTR1) takes 3 bytes. After any reset: A8 08 84.
///
/// ```text
/// byte | bits 7 to 0
///    0 | AVDD[2:0] VRHP[4:0]
///    1 | 0 0 0 VRHN[4:0]
///    2 | MODE[1:0] 0 0 0 1 VRHN[5] VRHP[5]
/// ```
///
/// Note: The command list draws the top bits of VRHP and VRHN as 0.
///
/// Source: ST7735S datasheet 10.2.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl1([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC0;

    /// The value after power-on.
    pub const RESET: Self = Self([0xA8, 0x08, 0x84]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[1] &= 0x1F;
        bytes[2] = (bytes[2] & 0xC3) | 0x04;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// The source drivers' supply.
    ///
    /// AVDD in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn avdd(self) -> u8 {
        self.0[0] >> 5
    }

    /// Sets [`Self::avdd()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_avdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "PowerControl1::avdd must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0x1F) | (VALUE << 5);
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
                ::ili9341_regs::OutOfRange::new("PowerControl1::avdd", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x1F) | (value << 5);
        Ok(self)
    }

    /// The avdd (mV) is 4500 + 100 x code, for codes 0 to 7.
    ///
    /// `None` if [`Self::avdd()`] holds a code without an amount.
    #[inline]
    pub const fn avdd_mv(self) -> Option<i32> {
        Some(self.avdd_in_mv())
    }

    /// [`Self::avdd_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn avdd_in_mv(self) -> i32 {
        (((self.0[0] >> 5) as i32) * 100) + 4500
    }

    /// Sets [`Self::avdd_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_avdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            4500..=5200 if (value - 4500) % 100 == 0 => ((value - 4500) / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x1F) | (code << 5);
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
            at @ 4500..=5200 => ((i32::abs_diff(at, 4500) + 50) / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::avdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x1F) | (code << 5);
        Ok(self)
    }

    /// The positive reference GVDD.
    ///
    /// VRHP in the datasheet. Legal values: 0 to 37.
    #[inline]
    pub const fn gvdd(self) -> u8 {
        (self.0[0] & 0x1F) | ((self.0[2] & 0x01) << 5)
    }

    /// Sets [`Self::gvdd()`] to a constant, which must be 0 to 37 to build.
    #[inline]
    #[must_use]
    pub const fn with_gvdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=37), "PowerControl1::gvdd must be 0 to 37"
            )
        };
        self.0[0] = (self.0[0] & 0xE0) | (VALUE & 0x1F);
        self.0[2] = (self.0[2] & 0xFE) | (VALUE >> 5);
        self
    }

    /// Sets [`Self::gvdd()`], or fails unless given 0 to 37.
    #[inline]
    pub const fn try_with_gvdd(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=37) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::gvdd", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xE0) | (value & 0x1F);
        self.0[2] = (self.0[2] & 0xFE) | (value >> 5);
        Ok(self)
    }

    /// The gvdd (mV) goes by code: 4700 for 0, 4650 for 1, 4600 for 2, 4550 for 3, 4500 for 4,
    /// 4450 for 5, 4400 for 6, 4350 for 7, 4300 for 8, 4250 for 9, 4200 for 10, 4150 for 11, 4100
    /// for 12, 4050 for 13, 4000 for 14, 3950 for 15, 3900 for 16, 3850 for 17, 3800 for 18, 3750
    /// for 19, 3700 for 20, 3650 for 21, 3600 for 22, 3550 for 23, 3500 for 24, 3450 for 25, 3400
    /// for 26, 3350 for 27, 3300 for 28, 3250 for 29, 3200 for 30, 3150 for 31, 5000 for 32, 4950
    /// for 33, 4900 for 34, 4850 for 35, 4800 for 36, 4750 for 37.
    ///
    /// `None` if [`Self::gvdd()`] holds a code without an amount.
    #[inline]
    pub const fn gvdd_mv(self) -> Option<i32> {
        match (self.0[0] & 0x1F) | ((self.0[2] & 0x01) << 5) {
            0 => Some(4700),
            1 => Some(4650),
            2 => Some(4600),
            3 => Some(4550),
            4 => Some(4500),
            5 => Some(4450),
            6 => Some(4400),
            7 => Some(4350),
            8 => Some(4300),
            9 => Some(4250),
            10 => Some(4200),
            11 => Some(4150),
            12 => Some(4100),
            13 => Some(4050),
            14 => Some(4000),
            15 => Some(3950),
            16 => Some(3900),
            17 => Some(3850),
            18 => Some(3800),
            19 => Some(3750),
            20 => Some(3700),
            21 => Some(3650),
            22 => Some(3600),
            23 => Some(3550),
            24 => Some(3500),
            25 => Some(3450),
            26 => Some(3400),
            27 => Some(3350),
            28 => Some(3300),
            29 => Some(3250),
            30 => Some(3200),
            31 => Some(3150),
            32 => Some(5000),
            33 => Some(4950),
            34 => Some(4900),
            35 => Some(4850),
            36 => Some(4800),
            37 => Some(4750),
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
            4700 => 0,
            4650 => 1,
            4600 => 2,
            4550 => 3,
            4500 => 4,
            4450 => 5,
            4400 => 6,
            4350 => 7,
            4300 => 8,
            4250 => 9,
            4200 => 10,
            4150 => 11,
            4100 => 12,
            4050 => 13,
            4000 => 14,
            3950 => 15,
            3900 => 16,
            3850 => 17,
            3800 => 18,
            3750 => 19,
            3700 => 20,
            3650 => 21,
            3600 => 22,
            3550 => 23,
            3500 => 24,
            3450 => 25,
            3400 => 26,
            3350 => 27,
            3300 => 28,
            3250 => 29,
            3200 => 30,
            3150 => 31,
            5000 => 32,
            4950 => 33,
            4900 => 34,
            4850 => 35,
            4800 => 36,
            4750 => 37,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::gvdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | (code & 0x1F);
        self.0[2] = (self.0[2] & 0xFE) | (code >> 5);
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
            3150..=3174 => 31,
            3175..=3224 => 30,
            3225..=3274 => 29,
            3275..=3324 => 28,
            3325..=3374 => 27,
            3375..=3424 => 26,
            3425..=3474 => 25,
            3475..=3524 => 24,
            3525..=3574 => 23,
            3575..=3624 => 22,
            3625..=3674 => 21,
            3675..=3724 => 20,
            3725..=3774 => 19,
            3775..=3824 => 18,
            3825..=3874 => 17,
            3875..=3924 => 16,
            3925..=3974 => 15,
            3975..=4024 => 14,
            4025..=4074 => 13,
            4075..=4124 => 12,
            4125..=4174 => 11,
            4175..=4224 => 10,
            4225..=4274 => 9,
            4275..=4324 => 8,
            4325..=4374 => 7,
            4375..=4424 => 6,
            4425..=4474 => 5,
            4475..=4524 => 4,
            4525..=4574 => 3,
            4575..=4624 => 2,
            4625..=4674 => 1,
            4675..=4724 => 0,
            4725..=4774 => 37,
            4775..=4824 => 36,
            4825..=4874 => 35,
            4875..=4924 => 34,
            4925..=4974 => 33,
            4975..=5000 => 32,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::gvdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | (code & 0x1F);
        self.0[2] = (self.0[2] & 0xFE) | (code >> 5);
        Ok(self)
    }

    /// The negative reference GVCL.
    ///
    /// VRHN in the datasheet. Legal values: 0 to 37.
    #[inline]
    pub const fn gvcl(self) -> u8 {
        (self.0[1] & 0x1F) | (((self.0[2] >> 1) & 0x01) << 5)
    }

    /// Sets [`Self::gvcl()`] to a constant, which must be 0 to 37 to build.
    #[inline]
    #[must_use]
    pub const fn with_gvcl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=37), "PowerControl1::gvcl must be 0 to 37"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | (VALUE & 0x1F);
        self.0[2] = (self.0[2] & 0xFD) | ((VALUE >> 5) << 1);
        self
    }

    /// Sets [`Self::gvcl()`], or fails unless given 0 to 37.
    #[inline]
    pub const fn try_with_gvcl(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=37) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl1::gvcl", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | (value & 0x1F);
        self.0[2] = (self.0[2] & 0xFD) | ((value >> 5) << 1);
        Ok(self)
    }

    /// The gvcl (mV) goes by code: -4700 for 0, -4650 for 1, -4600 for 2, -4550 for 3, -4500 for
    /// 4, -4450 for 5, -4400 for 6, -4350 for 7, -4300 for 8, -4250 for 9, -4200 for 10, -4150
    /// for 11, -4100 for 12, -4050 for 13, -4000 for 14, -3950 for 15, -3900 for 16, -3850 for
    /// 17, -3800 for 18, -3750 for 19, -3700 for 20, -3650 for 21, -3600 for 22, -3550 for 23,
    /// \-3500 for 24, -3450 for 25, -3400 for 26, -3350 for 27, -3300 for 28, -3250 for 29, -3200
    /// for 30, -3150 for 31, -5000 for 32, -4950 for 33, -4900 for 34, -4850 for 35, -4800 for
    /// 36, -4750 for 37.
    ///
    /// `None` if [`Self::gvcl()`] holds a code without an amount.
    #[inline]
    pub const fn gvcl_mv(self) -> Option<i32> {
        match (self.0[1] & 0x1F) | (((self.0[2] >> 1) & 0x01) << 5) {
            0 => Some(-4700),
            1 => Some(-4650),
            2 => Some(-4600),
            3 => Some(-4550),
            4 => Some(-4500),
            5 => Some(-4450),
            6 => Some(-4400),
            7 => Some(-4350),
            8 => Some(-4300),
            9 => Some(-4250),
            10 => Some(-4200),
            11 => Some(-4150),
            12 => Some(-4100),
            13 => Some(-4050),
            14 => Some(-4000),
            15 => Some(-3950),
            16 => Some(-3900),
            17 => Some(-3850),
            18 => Some(-3800),
            19 => Some(-3750),
            20 => Some(-3700),
            21 => Some(-3650),
            22 => Some(-3600),
            23 => Some(-3550),
            24 => Some(-3500),
            25 => Some(-3450),
            26 => Some(-3400),
            27 => Some(-3350),
            28 => Some(-3300),
            29 => Some(-3250),
            30 => Some(-3200),
            31 => Some(-3150),
            32 => Some(-5000),
            33 => Some(-4950),
            34 => Some(-4900),
            35 => Some(-4850),
            36 => Some(-4800),
            37 => Some(-4750),
            _ => None,
        }
    }

    /// Sets [`Self::gvcl_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_gvcl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -4700 => 0,
            -4650 => 1,
            -4600 => 2,
            -4550 => 3,
            -4500 => 4,
            -4450 => 5,
            -4400 => 6,
            -4350 => 7,
            -4300 => 8,
            -4250 => 9,
            -4200 => 10,
            -4150 => 11,
            -4100 => 12,
            -4050 => 13,
            -4000 => 14,
            -3950 => 15,
            -3900 => 16,
            -3850 => 17,
            -3800 => 18,
            -3750 => 19,
            -3700 => 20,
            -3650 => 21,
            -3600 => 22,
            -3550 => 23,
            -3500 => 24,
            -3450 => 25,
            -3400 => 26,
            -3350 => 27,
            -3300 => 28,
            -3250 => 29,
            -3200 => 30,
            -3150 => 31,
            -5000 => 32,
            -4950 => 33,
            -4900 => 34,
            -4850 => 35,
            -4800 => 36,
            -4750 => 37,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::gvcl_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | (code & 0x1F);
        self.0[2] = (self.0[2] & 0xFD) | ((code >> 5) << 1);
        Ok(self)
    }

    /// Sets [`Self::gvcl_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_gvcl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -5000..=-4976 => 32,
            -4975..=-4926 => 33,
            -4925..=-4876 => 34,
            -4875..=-4826 => 35,
            -4825..=-4776 => 36,
            -4775..=-4726 => 37,
            -4725..=-4676 => 0,
            -4675..=-4626 => 1,
            -4625..=-4576 => 2,
            -4575..=-4526 => 3,
            -4525..=-4476 => 4,
            -4475..=-4426 => 5,
            -4425..=-4376 => 6,
            -4375..=-4326 => 7,
            -4325..=-4276 => 8,
            -4275..=-4226 => 9,
            -4225..=-4176 => 10,
            -4175..=-4126 => 11,
            -4125..=-4076 => 12,
            -4075..=-4026 => 13,
            -4025..=-3976 => 14,
            -3975..=-3926 => 15,
            -3925..=-3876 => 16,
            -3875..=-3826 => 17,
            -3825..=-3776 => 18,
            -3775..=-3726 => 19,
            -3725..=-3676 => 20,
            -3675..=-3626 => 21,
            -3625..=-3576 => 22,
            -3575..=-3526 => 23,
            -3525..=-3476 => 24,
            -3475..=-3426 => 25,
            -3425..=-3376 => 26,
            -3375..=-3326 => 27,
            -3325..=-3276 => 28,
            -3275..=-3226 => 29,
            -3225..=-3176 => 30,
            -3175..=-3150 => 31,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl1::gvcl_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xE0) | (code & 0x1F);
        self.0[2] = (self.0[2] & 0xFD) | ((code >> 5) << 1);
        Ok(self)
    }

    /// How AVDD is made.
    ///
    /// MODE in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn booster(self) -> Result<BoosterMode, ::ili9341_regs::Reserved<u8>> {
        BoosterMode::from_code(self.0[2] >> 6)
    }

    /// Sets [`Self::booster()`].
    #[inline]
    #[must_use]
    pub const fn with_booster(mut self, value: BoosterMode) -> Self {
        self.0[2] = (self.0[2] & 0x3F) | ((value as u8) << 6);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerControl1, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl1, avdd as _T0, gvdd as _T1, gvcl as _T2, booster as _T3
);

/// Sets the gate voltages. They may be at most 32 V apart.
///
/// Command C1h (PWCTR2) takes 1 byte. After any reset: C0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VGH25[1:0] X X VGLSEL[1:0] VGHBT[1:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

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

    /// A voltage that two of the settings of VGH add.
    ///
    /// VGH25 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn v25(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::v25()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_v25<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "PowerControl2::v25 must be 0 to 3")
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::v25()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_v25(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl2::v25", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The v25 (mV) is 2100 + 100 x code, for codes 0 to 3.
    ///
    /// `None` if [`Self::v25()`] holds a code without an amount.
    #[inline]
    pub const fn v25_mv(self) -> Option<i32> {
        Some(self.v25_in_mv())
    }

    /// [`Self::v25_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn v25_in_mv(self) -> i32 {
        (((self.0[0] >> 6) as i32) * 100) + 2100
    }

    /// Sets [`Self::v25_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_v25_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2100..=2400 if (value - 2100) % 100 == 0 => ((value - 2100) / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::v25_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::v25_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_v25_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2100..=2400 => ((i32::abs_diff(at, 2100) + 50) / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::v25_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// The voltage of a closed gate.
    ///
    /// VGLSEL in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn vgl(self) -> u8 {
        (self.0[0] >> 2) & 0x03
    }

    /// Sets [`Self::vgl()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "PowerControl2::vgl must be 0 to 3")
        };
        self.0[0] = (self.0[0] & 0xF3) | (VALUE << 2);
        self
    }

    /// Sets [`Self::vgl()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_vgl(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl2::vgl", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF3) | (value << 2);
        Ok(self)
    }

    /// The vgl (mV) goes by code: -7500 for 0, -10000 for 1, -12500 for 2, -13000 for 3.
    ///
    /// `None` if [`Self::vgl()`] holds a code without an amount.
    #[inline]
    pub const fn vgl_mv(self) -> Option<i32> {
        Some(self.vgl_in_mv())
    }

    /// [`Self::vgl_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vgl_in_mv(self) -> i32 {
        match (self.0[0] >> 2) & 0x03 {
            0 => -7500,
            1 => -10000,
            2 => -12500,
            _ => -13000,
        }
    }

    /// Sets [`Self::vgl_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vgl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -7500 => 0,
            -10000 => 1,
            -12500 => 2,
            -13000 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vgl_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// Sets [`Self::vgl_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -13000..=-12751 => 3,
            -12750..=-11251 => 2,
            -11250..=-8751 => 1,
            -8750..=-7500 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vgl_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// The voltage of an open gate.
    ///
    /// VGHBT in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn vgh(self) -> Result<GateHigh, ::ili9341_regs::Reserved<u8>> {
        GateHigh::from_code(self.0[0] & 0x03)
    }

    /// Sets [`Self::vgh()`].
    #[inline]
    #[must_use]
    pub const fn with_vgh(mut self, value: GateHigh) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl2, v25 as _T0, vgl as _T1, vgh as _T2
);

/// Sets the amplifiers' currents and the step-up clocks in normal mode.
///
/// Command C2h (PWCTR3) takes 2 bytes. After any reset: 0A 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DCA_98[1:0] SAPA[2:0] APA[2:0]
///    1 | DCA_76[1:0] DCA_54[1:0] DCA_32[1:0] DCA_10[1:0]
/// ```
///
/// Note: The datasheet draws one 10-bit field, but tabulates it as five dividers. It does not
/// say which circuit each belongs to.
///
/// Source: ST7735S datasheet 10.2.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl3([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0A, 0x00]);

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

    /// Divides the clock of one step-up circuit.
    ///
    /// DCA_98 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider4(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::divider4()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl3::divider4 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::divider4()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl3::divider4", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The ratio4 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider4()`] holds a code without an amount.
    #[inline]
    pub const fn ratio4_times(self) -> Option<i32> {
        Some(self.ratio4_in_times())
    }

    /// [`Self::ratio4_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio4_in_times(self) -> i32 {
        match self.0[0] >> 6 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio4_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio4_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio4_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::ratio4_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio4_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio4_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// The current of the source amplifiers that the datasheet calls SAP.
    ///
    /// SAPA in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn sap_current(
        self,
    ) -> Result<DriveCurrent, ::ili9341_regs::Reserved<u8>> {
        DriveCurrent::from_code((self.0[0] >> 3) & 0x07)
    }

    /// Sets [`Self::sap_current()`].
    #[inline]
    #[must_use]
    pub const fn with_sap_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xC7) | ((value as u8) << 3);
        self
    }

    /// The current of the source amplifiers that the datasheet calls AP.
    ///
    /// APA in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn ap_current(self) -> Result<DriveCurrent, ::ili9341_regs::Reserved<u8>> {
        DriveCurrent::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::ap_current()`].
    #[inline]
    #[must_use]
    pub const fn with_ap_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCA_76 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider3(self) -> u8 {
        self.0[1] >> 6
    }

    /// Sets [`Self::divider3()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl3::divider3 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::divider3()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl3::divider3", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The ratio3 (times) goes by code: 3 for 0, 1 for 1, 4 for 2, 2 for 3.
    ///
    /// `None` if [`Self::divider3()`] holds a code without an amount.
    #[inline]
    pub const fn ratio3_times(self) -> Option<i32> {
        Some(self.ratio3_in_times())
    }

    /// [`Self::ratio3_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio3_in_times(self) -> i32 {
        match self.0[1] >> 6 {
            0 => 3,
            1 => 1,
            2 => 4,
            _ => 2,
        }
    }

    /// Sets [`Self::ratio3_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio3_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3 => 0,
            1 => 1,
            4 => 2,
            2 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio3_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::ratio3_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio3_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 1,
            2 => 3,
            3 => 0,
            4 => 2,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio3_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCA_54 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider2(self) -> u8 {
        (self.0[1] >> 4) & 0x03
    }

    /// Sets [`Self::divider2()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl3::divider2 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::divider2()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl3::divider2", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The ratio2 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider2()`] holds a code without an amount.
    #[inline]
    pub const fn ratio2_times(self) -> Option<i32> {
        Some(self.ratio2_in_times())
    }

    /// [`Self::ratio2_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio2_in_times(self) -> i32 {
        match (self.0[1] >> 4) & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio2_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio2_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio2_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::ratio2_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio2_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio2_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCA_32 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider1(self) -> u8 {
        (self.0[1] >> 2) & 0x03
    }

    /// Sets [`Self::divider1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl3::divider1 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xF3) | (VALUE << 2);
        self
    }

    /// Sets [`Self::divider1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl3::divider1", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF3) | (value << 2);
        Ok(self)
    }

    /// The ratio1 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider1()`] holds a code without an amount.
    #[inline]
    pub const fn ratio1_times(self) -> Option<i32> {
        Some(self.ratio1_in_times())
    }

    /// [`Self::ratio1_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio1_in_times(self) -> i32 {
        match (self.0[1] >> 2) & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio1_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio1_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio1_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// Sets [`Self::ratio1_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio1_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio1_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCA_10 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider0(self) -> u8 {
        self.0[1] & 0x03
    }

    /// Sets [`Self::divider0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl3::divider0 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::divider0()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl3::divider0", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xFC) | value;
        Ok(self)
    }

    /// The ratio0 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider0()`] holds a code without an amount.
    #[inline]
    pub const fn ratio0_times(self) -> Option<i32> {
        Some(self.ratio0_in_times())
    }

    /// [`Self::ratio0_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio0_in_times(self) -> i32 {
        match self.0[1] & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio0_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio0_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio0_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xFC) | code;
        Ok(self)
    }

    /// Sets [`Self::ratio0_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio0_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl3::ratio0_times",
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
    PowerControl3, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl3, divider4 as _T0, sap_current as _T1, ap_current as _T2, divider3 as
    _T3, divider2 as _T4, divider1 as _T5, divider0 as _T6
);

/// Sets the amplifiers' currents and the step-up clocks in idle mode.
///
/// Command C3h (PWCTR4) takes 2 bytes. After any reset: 8A 26.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DCB_98[1:0] SAPB[2:0] APB[2:0]
///    1 | DCB_76[1:0] DCB_54[1:0] DCB_32[1:0] DCB_10[1:0]
/// ```
///
/// Note: The datasheet draws one 10-bit field, but tabulates it as five dividers. It does not
/// say which circuit each belongs to.
///
/// Source: ST7735S datasheet 10.2.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl4([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x8A, 0x26]);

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

    /// Divides the clock of one step-up circuit.
    ///
    /// DCB_98 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider4(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::divider4()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl4::divider4 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::divider4()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::divider4", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The ratio4 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider4()`] holds a code without an amount.
    #[inline]
    pub const fn ratio4_times(self) -> Option<i32> {
        Some(self.ratio4_in_times())
    }

    /// [`Self::ratio4_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio4_in_times(self) -> i32 {
        match self.0[0] >> 6 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio4_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio4_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio4_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::ratio4_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio4_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio4_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// The current of the source amplifiers that the datasheet calls SAP.
    ///
    /// SAPB in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn sap_current(
        self,
    ) -> Result<DriveCurrent, ::ili9341_regs::Reserved<u8>> {
        DriveCurrent::from_code((self.0[0] >> 3) & 0x07)
    }

    /// Sets [`Self::sap_current()`].
    #[inline]
    #[must_use]
    pub const fn with_sap_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xC7) | ((value as u8) << 3);
        self
    }

    /// The current of the source amplifiers that the datasheet calls AP.
    ///
    /// APB in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn ap_current(self) -> Result<DriveCurrent, ::ili9341_regs::Reserved<u8>> {
        DriveCurrent::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::ap_current()`].
    #[inline]
    #[must_use]
    pub const fn with_ap_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCB_76 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider3(self) -> u8 {
        self.0[1] >> 6
    }

    /// Sets [`Self::divider3()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl4::divider3 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::divider3()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::divider3", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The ratio3 (times) goes by code: 3 for 0, 1 for 1, 4 for 2, 2 for 3.
    ///
    /// `None` if [`Self::divider3()`] holds a code without an amount.
    #[inline]
    pub const fn ratio3_times(self) -> Option<i32> {
        Some(self.ratio3_in_times())
    }

    /// [`Self::ratio3_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio3_in_times(self) -> i32 {
        match self.0[1] >> 6 {
            0 => 3,
            1 => 1,
            2 => 4,
            _ => 2,
        }
    }

    /// Sets [`Self::ratio3_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio3_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3 => 0,
            1 => 1,
            4 => 2,
            2 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio3_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::ratio3_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio3_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 1,
            2 => 3,
            3 => 0,
            4 => 2,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio3_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCB_54 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider2(self) -> u8 {
        (self.0[1] >> 4) & 0x03
    }

    /// Sets [`Self::divider2()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl4::divider2 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::divider2()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::divider2", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The ratio2 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider2()`] holds a code without an amount.
    #[inline]
    pub const fn ratio2_times(self) -> Option<i32> {
        Some(self.ratio2_in_times())
    }

    /// [`Self::ratio2_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio2_in_times(self) -> i32 {
        match (self.0[1] >> 4) & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio2_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio2_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio2_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::ratio2_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio2_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio2_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCB_32 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider1(self) -> u8 {
        (self.0[1] >> 2) & 0x03
    }

    /// Sets [`Self::divider1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl4::divider1 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xF3) | (VALUE << 2);
        self
    }

    /// Sets [`Self::divider1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::divider1", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF3) | (value << 2);
        Ok(self)
    }

    /// The ratio1 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider1()`] holds a code without an amount.
    #[inline]
    pub const fn ratio1_times(self) -> Option<i32> {
        Some(self.ratio1_in_times())
    }

    /// [`Self::ratio1_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio1_in_times(self) -> i32 {
        match (self.0[1] >> 2) & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio1_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio1_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio1_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// Sets [`Self::ratio1_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio1_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio1_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCB_10 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider0(self) -> u8 {
        self.0[1] & 0x03
    }

    /// Sets [`Self::divider0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl4::divider0 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::divider0()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::divider0", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xFC) | value;
        Ok(self)
    }

    /// The ratio0 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider0()`] holds a code without an amount.
    #[inline]
    pub const fn ratio0_times(self) -> Option<i32> {
        Some(self.ratio0_in_times())
    }

    /// [`Self::ratio0_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio0_in_times(self) -> i32 {
        match self.0[1] & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio0_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio0_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio0_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xFC) | code;
        Ok(self)
    }

    /// Sets [`Self::ratio0_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio0_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::ratio0_times",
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
    PowerControl4, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl4, divider4 as _T0, sap_current as _T1, ap_current as _T2, divider3 as
    _T3, divider2 as _T4, divider1 as _T5, divider0 as _T6
);

/// Sets the amplifiers' currents and the step-up clocks in partial mode with all colours.
///
/// Command C4h (PWCTR5) takes 2 bytes. After any reset: 8A EE.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DCC_98[1:0] SAPC[2:0] APC[2:0]
///    1 | DCC_76[1:0] DCC_54[1:0] DCC_32[1:0] DCC_10[1:0]
/// ```
///
/// Note: The datasheet draws one 10-bit field, but tabulates it as five dividers. It does not
/// say which circuit each belongs to.
///
/// Source: ST7735S datasheet 10.2.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl5([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC4;

    /// The value after power-on.
    pub const RESET: Self = Self([0x8A, 0xEE]);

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

    /// Divides the clock of one step-up circuit.
    ///
    /// DCC_98 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider4(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::divider4()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl5::divider4 must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::divider4()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl5::divider4", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The ratio4 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider4()`] holds a code without an amount.
    #[inline]
    pub const fn ratio4_times(self) -> Option<i32> {
        Some(self.ratio4_in_times())
    }

    /// [`Self::ratio4_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio4_in_times(self) -> i32 {
        match self.0[0] >> 6 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio4_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio4_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio4_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::ratio4_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio4_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio4_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// The current of the source amplifiers that the datasheet calls SAP.
    ///
    /// SAPC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn sap_current(
        self,
    ) -> Result<DriveCurrent, ::ili9341_regs::Reserved<u8>> {
        DriveCurrent::from_code((self.0[0] >> 3) & 0x07)
    }

    /// Sets [`Self::sap_current()`].
    #[inline]
    #[must_use]
    pub const fn with_sap_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xC7) | ((value as u8) << 3);
        self
    }

    /// The current of the source amplifiers that the datasheet calls AP.
    ///
    /// APC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn ap_current(self) -> Result<DriveCurrent, ::ili9341_regs::Reserved<u8>> {
        DriveCurrent::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::ap_current()`].
    #[inline]
    #[must_use]
    pub const fn with_ap_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCC_76 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider3(self) -> u8 {
        self.0[1] >> 6
    }

    /// Sets [`Self::divider3()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl5::divider3 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::divider3()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl5::divider3", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The ratio3 (times) goes by code: 3 for 0, 1 for 1, 4 for 2, 2 for 3.
    ///
    /// `None` if [`Self::divider3()`] holds a code without an amount.
    #[inline]
    pub const fn ratio3_times(self) -> Option<i32> {
        Some(self.ratio3_in_times())
    }

    /// [`Self::ratio3_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio3_in_times(self) -> i32 {
        match self.0[1] >> 6 {
            0 => 3,
            1 => 1,
            2 => 4,
            _ => 2,
        }
    }

    /// Sets [`Self::ratio3_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio3_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3 => 0,
            1 => 1,
            4 => 2,
            2 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio3_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::ratio3_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio3_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 1,
            2 => 3,
            3 => 0,
            4 => 2,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio3_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCC_54 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider2(self) -> u8 {
        (self.0[1] >> 4) & 0x03
    }

    /// Sets [`Self::divider2()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl5::divider2 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::divider2()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl5::divider2", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The ratio2 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider2()`] holds a code without an amount.
    #[inline]
    pub const fn ratio2_times(self) -> Option<i32> {
        Some(self.ratio2_in_times())
    }

    /// [`Self::ratio2_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio2_in_times(self) -> i32 {
        match (self.0[1] >> 4) & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio2_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio2_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio2_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::ratio2_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio2_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio2_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xCF) | (code << 4);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCC_32 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider1(self) -> u8 {
        (self.0[1] >> 2) & 0x03
    }

    /// Sets [`Self::divider1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl5::divider1 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xF3) | (VALUE << 2);
        self
    }

    /// Sets [`Self::divider1()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl5::divider1", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF3) | (value << 2);
        Ok(self)
    }

    /// The ratio1 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider1()`] holds a code without an amount.
    #[inline]
    pub const fn ratio1_times(self) -> Option<i32> {
        Some(self.ratio1_in_times())
    }

    /// [`Self::ratio1_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio1_in_times(self) -> i32 {
        match (self.0[1] >> 2) & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio1_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio1_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio1_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// Sets [`Self::ratio1_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio1_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio1_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF3) | (code << 2);
        Ok(self)
    }

    /// Divides the clock of one step-up circuit.
    ///
    /// DCC_10 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn divider0(self) -> u8 {
        self.0[1] & 0x03
    }

    /// Sets [`Self::divider0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "PowerControl5::divider0 must be 0 to 3"
            )
        };
        self.0[1] = (self.0[1] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::divider0()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_divider0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl5::divider0", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xFC) | value;
        Ok(self)
    }

    /// The ratio0 (times) goes by code: 1 for 0, 3 for 1, 2 for 2, 4 for 3.
    ///
    /// `None` if [`Self::divider0()`] holds a code without an amount.
    #[inline]
    pub const fn ratio0_times(self) -> Option<i32> {
        Some(self.ratio0_in_times())
    }

    /// [`Self::ratio0_times()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn ratio0_in_times(self) -> i32 {
        match self.0[1] & 0x03 {
            0 => 1,
            1 => 3,
            2 => 2,
            _ => 4,
        }
    }

    /// Sets [`Self::ratio0_times()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_ratio0_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            3 => 1,
            2 => 2,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio0_times",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xFC) | code;
        Ok(self)
    }

    /// Sets [`Self::ratio0_times()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_ratio0_times(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1 => 0,
            2 => 2,
            3 => 1,
            4 => 3,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::ratio0_times",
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
    PowerControl5, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl5, divider4 as _T0, sap_current as _T1, ap_current as _T2, divider3 as
    _T3, divider2 as _T4, divider1 as _T5, divider0 as _T6
);

/// Sets the voltage of the common electrode.
///
/// Command C5h (VMCTR1) takes 1 byte. After any reset: 05.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X VCOMS[5:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xC5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05]);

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

    /// The voltage VCOM.
    ///
    /// VCOMS in the datasheet. Legal values: 0 to 63.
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

    /// The vcom (mV) is -425 - 25 x code, for codes 0 to 63.
    ///
    /// `None` if [`Self::vcom()`] holds a code without an amount.
    #[inline]
    pub const fn vcom_mv(self) -> Option<i32> {
        Some(self.vcom_in_mv())
    }

    /// [`Self::vcom_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcom_in_mv(self) -> i32 {
        -425 - (((self.0[0] & 0x3F) as i32) * 25)
    }

    /// Sets [`Self::vcom_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcom_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -2000..=-425 if (-425 - value) % 25 == 0 => ((-425 - value) / 25) as u8,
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
            at @ -2000..=-425 => {
                u8::wrapping_sub(63, ((i32::abs_diff(at, -2000) + 12) / 25) as u8)
            }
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

/// Shifts VCOM, which trims flicker. It works only once nv_control has enabled it.
///
/// Command C7h (VMOFCTR) takes 1 byte. After any reset: 10.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X VMF[4:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VcomOffset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VcomOffset {
    /// The command byte.
    pub const OPCODE: u8 = 0xC7;

    /// The value after power-on.
    pub const RESET: Self = Self([0x10]);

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

    /// Added to VCOM.
    ///
    /// VMF in the datasheet. Legal values: 0 to 31.
    ///
    /// **Unverified:** The table adds steps of 25 mV to VCOMS. If it means the code and not the
    /// voltage, the sign is the opposite.
    #[inline]
    pub const fn offset(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::offset()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_offset<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "VcomOffset::offset must be 0 to 31"
            )
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::offset()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_offset(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VcomOffset::offset", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }

    /// The offset (mV) is 400 - 25 x code, for codes 0 to 31.
    ///
    /// `None` if [`Self::offset()`] holds a code without an amount.
    #[inline]
    pub const fn offset_mv(self) -> Option<i32> {
        Some(self.offset_in_mv())
    }

    /// [`Self::offset_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn offset_in_mv(self) -> i32 {
        400 - (((self.0[0] & 0x1F) as i32) * 25)
    }

    /// Sets [`Self::offset_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_offset_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -375..=400 if (400 - value) % 25 == 0 => ((400 - value) / 25) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomOffset::offset_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xE0) | code;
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
            at @ -375..=400 => {
                u8::wrapping_sub(31, ((i32::abs_diff(at, -375) + 12) / 25) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VcomOffset::offset_mv",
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
    VcomOffset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VcomOffset, offset as _T0);

/// Sets the second ID byte, for nv_write to burn. It works only once nv_control has enabled
/// it.
///
/// Command D1h (WRID2) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X ID2[6:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModuleVersion([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ModuleVersion {
    /// The command byte.
    pub const OPCODE: u8 = 0xD1;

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

    /// The module's revision.
    ///
    /// ID2 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::version()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_version<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "ModuleVersion::version must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::version()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_version(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ModuleVersion::version", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ModuleVersion, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(ModuleVersion, version as _T0);

/// Sets the third ID byte, for nv_write to burn.
///
/// Command D2h (WRID3) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID3[7:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModuleCode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ModuleCode {
    /// The command byte.
    pub const OPCODE: u8 = 0xD2;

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

    /// Which module it is.
    ///
    /// ID3 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn module(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::module()`].
    #[inline]
    #[must_use]
    pub const fn with_module(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ModuleCode, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(ModuleCode, module as _T0);

/// Lets commands take the place of values in non-volatile memory.
///
/// Command D9h (NVFCTR1) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 VMF_EN ID2_EN 0 0 0 0 EXT_R
/// ```
///
/// Note: The description draws a read strobe and command bits that spell C9h; the command
/// list has a write to D9h.
///
/// Source: ST7735S datasheet 10.2.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvControl {
    /// The command byte.
    pub const OPCODE: u8 = 0xD9;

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
        bytes[0] &= 0x61;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The vcom_offset command works.
    ///
    /// VMF_EN in the datasheet.
    #[inline]
    pub const fn vcom_offset_enabled(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::vcom_offset_enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_vcom_offset_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// The module_version command works.
    ///
    /// ID2_EN in the datasheet.
    #[inline]
    pub const fn module_version_enabled(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::module_version_enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_module_version_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// The commands of section 10.2 work.
    ///
    /// EXT_R in the datasheet. It is read-only.
    #[inline]
    pub const fn extended_enabled(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    NvControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NvControl, vcom_offset_enabled as _T0, module_version_enabled as _T1,
    extended_enabled as _T2
);

/// Reads the first ID byte, which is Sitronix's.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: 7C.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Source: ST7735S datasheet 10.1.34
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x7C]);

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
/// Command DBh (RDID2) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 ID2[6:0]
/// ```
///
/// Source: ST7735S datasheet 10.1.35
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDB;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x80])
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
    ReadId2, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId2, version as _T0);

/// Makes the chip read its non-volatile memory.
///
/// Command DEh (NVFCTR2) takes 2 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 1 1 1 0 1 0 1
///    1 | 1 0 1 0 0 1 0 1
/// ```
///
/// Source: ST7735S datasheet 10.2.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvRead([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvRead {
    /// The command byte.
    pub const OPCODE: u8 = 0xDE;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0xF5, 0xA5])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = 0xF5;
        bytes[1] = 0xA5;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }
}

::ili9341_regs::__private::implement!(
    NvRead, 2, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(NvRead);

/// Erases or burns non-volatile memory. It needs nv_enable first, and 7.5 V on VPP.
///
/// Command DFh (NVFCTR3) takes 2 bytes. It burns non-volatile memory and cannot be undone.
/// After any reset: unknown. Wait 20 ms before any command.
///
/// ```text
/// byte | bits 7 to 0
///    0 | NVM_CMD[7:0]
///    1 | 1 0 1 0 0 1 0 1
/// ```
///
/// Source: ST7735S datasheet 10.2.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvWrite([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvWrite {
    /// The command byte.
    pub const OPCODE: u8 = 0xDF;

    /// Wait 20 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 20000;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x3A, 0xA5])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[1] = 0xA5;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// What to do.
    ///
    /// NVM_CMD in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn action(self) -> Result<NvAction, ::ili9341_regs::Reserved<u8>> {
        NvAction::from_code(self.0[0])
    }

    /// Sets [`Self::action()`].
    #[inline]
    #[must_use]
    pub const fn with_action(mut self, value: NvAction) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(NvWrite, 2, Bytes, Command, WriteCommand);
::ili9341_regs::__private::show_fields!(NvWrite, action as _T0);

/// Shapes the grey scale for positive drive.
///
/// Command E0h (GMCTRP1) takes 16 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X VRF0P[5:0]
///    1 | X X VOS0P[5:0]
///    2 | X X PK0P[5:0]
///    3 | X X PK1P[5:0]
///    4 | X X PK2P[5:0]
///    5 | X X PK3P[5:0]
///    6 | X X PK4P[5:0]
///    7 | X X PK5P[5:0]
///    8 | X X PK6P[5:0]
///    9 | X X PK7P[5:0]
///   10 | X X PK8P[5:0]
///   11 | X X PK9P[5:0]
///   12 | X X SELV0P[5:0]
///   13 | X X SELV1P[5:0]
///   14 | X X SELV62P[5:0]
///   15 | X X SELV63P[5:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma([u8; 16]);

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

    /// Trims the resistor at the high end of the ladder.
    ///
    /// VRF0P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn high_end(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::high_end()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_high_end<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::high_end must be 0 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::high_end()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_high_end(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::high_end", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the resistor at the low end of the ladder.
    ///
    /// VOS0P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn low_end(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::low_end()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_low_end<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::low_end must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::low_end()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_low_end(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::low_end", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 3.
    ///
    /// PK0P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v3(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::v3()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v3 must be 0 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v3()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v3", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 4.
    ///
    /// PK1P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[3] & 0x3F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v4 must be 0 to 63"
            )
        };
        self.0[3] = (self.0[3] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v4()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v4", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 12.
    ///
    /// PK2P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v12(self) -> u8 {
        self.0[4] & 0x3F
    }

    /// Sets [`Self::v12()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v12<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v12 must be 0 to 63"
            )
        };
        self.0[4] = (self.0[4] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v12()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v12(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v12", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 20.
    ///
    /// PK3P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[5] & 0x3F
    }

    /// Sets [`Self::v20()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v20<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v20 must be 0 to 63"
            )
        };
        self.0[5] = (self.0[5] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v20()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v20(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v20", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 28.
    ///
    /// PK4P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v28(self) -> u8 {
        self.0[6] & 0x3F
    }

    /// Sets [`Self::v28()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v28<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v28 must be 0 to 63"
            )
        };
        self.0[6] = (self.0[6] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v28()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v28(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v28", value as i64),
            );
        }
        self.0[6] = (self.0[6] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 36.
    ///
    /// PK5P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v36(self) -> u8 {
        self.0[7] & 0x3F
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v36 must be 0 to 63"
            )
        };
        self.0[7] = (self.0[7] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v36()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v36(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v36", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 44.
    ///
    /// PK6P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v44(self) -> u8 {
        self.0[8] & 0x3F
    }

    /// Sets [`Self::v44()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v44<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v44 must be 0 to 63"
            )
        };
        self.0[8] = (self.0[8] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v44()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v44(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v44", value as i64),
            );
        }
        self.0[8] = (self.0[8] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 52.
    ///
    /// PK7P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v52(self) -> u8 {
        self.0[9] & 0x3F
    }

    /// Sets [`Self::v52()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v52<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v52 must be 0 to 63"
            )
        };
        self.0[9] = (self.0[9] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v52()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v52(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v52", value as i64),
            );
        }
        self.0[9] = (self.0[9] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 56.
    ///
    /// PK8P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v56(self) -> u8 {
        self.0[10] & 0x3F
    }

    /// Sets [`Self::v56()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v56<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v56 must be 0 to 63"
            )
        };
        self.0[10] = (self.0[10] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v56()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v56(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v56", value as i64),
            );
        }
        self.0[10] = (self.0[10] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 60.
    ///
    /// PK9P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v60(self) -> u8 {
        self.0[11] & 0x3F
    }

    /// Sets [`Self::v60()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v60<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v60 must be 0 to 63"
            )
        };
        self.0[11] = (self.0[11] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v60()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v60(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v60", value as i64),
            );
        }
        self.0[11] = (self.0[11] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 0.
    ///
    /// SELV0P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[12] & 0x3F
    }

    /// Sets [`Self::v0()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v0 must be 0 to 63"
            )
        };
        self.0[12] = (self.0[12] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v0()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v0", value as i64),
            );
        }
        self.0[12] = (self.0[12] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 1.
    ///
    /// SELV1P in the datasheet. Legal values: 0 to 63.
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

    /// Selects the voltage of grey level 62.
    ///
    /// SELV62P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[14] & 0x3F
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
        self.0[14] = (self.0[14] & 0xC0) | VALUE;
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
        self.0[14] = (self.0[14] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 63.
    ///
    /// SELV63P in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[15] & 0x3F
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "PositiveGamma::v63 must be 0 to 63"
            )
        };
        self.0[15] = (self.0[15] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v63()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v63(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v63", value as i64),
            );
        }
        self.0[15] = (self.0[15] & 0xC0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PositiveGamma, 16, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma, high_end as _T0, low_end as _T1, v3 as _T2, v4 as _T3, v12 as _T4, v20
    as _T5, v28 as _T6, v36 as _T7, v44 as _T8, v52 as _T9, v56 as _T10, v60 as _T11, v0
    as _T12, v1 as _T13, v62 as _T14, v63 as _T15
);

/// Shapes the grey scale for negative drive.
///
/// Command E1h (GMCTRN1) takes 16 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X VRF0N[5:0]
///    1 | X X VOS0N[5:0]
///    2 | X X PK0N[5:0]
///    3 | X X PK1N[5:0]
///    4 | X X PK2N[5:0]
///    5 | X X PK3N[5:0]
///    6 | X X PK4N[5:0]
///    7 | X X PK5N[5:0]
///    8 | X X PK6N[5:0]
///    9 | X X PK7N[5:0]
///   10 | X X PK8N[5:0]
///   11 | X X PK9N[5:0]
///   12 | X X SELV0N[5:0]
///   13 | X X SELV1N[5:0]
///   14 | X X SELV62N[5:0]
///   15 | X X SELV63N[5:0]
/// ```
///
/// Source: ST7735S datasheet 10.2.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma([u8; 16]);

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

    /// Trims the resistor at the high end of the ladder.
    ///
    /// VRF0N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn high_end(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::high_end()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_high_end<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::high_end must be 0 to 63"
            )
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::high_end()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_high_end(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::high_end", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// Trims the resistor at the low end of the ladder.
    ///
    /// VOS0N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn low_end(self) -> u8 {
        self.0[1] & 0x3F
    }

    /// Sets [`Self::low_end()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_low_end<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::low_end must be 0 to 63"
            )
        };
        self.0[1] = (self.0[1] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::low_end()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_low_end(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::low_end", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 3.
    ///
    /// PK0N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v3(self) -> u8 {
        self.0[2] & 0x3F
    }

    /// Sets [`Self::v3()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v3 must be 0 to 63"
            )
        };
        self.0[2] = (self.0[2] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v3()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v3", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 4.
    ///
    /// PK1N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[3] & 0x3F
    }

    /// Sets [`Self::v4()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v4 must be 0 to 63"
            )
        };
        self.0[3] = (self.0[3] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v4()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v4", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 12.
    ///
    /// PK2N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v12(self) -> u8 {
        self.0[4] & 0x3F
    }

    /// Sets [`Self::v12()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v12<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v12 must be 0 to 63"
            )
        };
        self.0[4] = (self.0[4] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v12()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v12(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v12", value as i64),
            );
        }
        self.0[4] = (self.0[4] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 20.
    ///
    /// PK3N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[5] & 0x3F
    }

    /// Sets [`Self::v20()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v20<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v20 must be 0 to 63"
            )
        };
        self.0[5] = (self.0[5] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v20()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v20(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v20", value as i64),
            );
        }
        self.0[5] = (self.0[5] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 28.
    ///
    /// PK4N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v28(self) -> u8 {
        self.0[6] & 0x3F
    }

    /// Sets [`Self::v28()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v28<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v28 must be 0 to 63"
            )
        };
        self.0[6] = (self.0[6] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v28()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v28(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v28", value as i64),
            );
        }
        self.0[6] = (self.0[6] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 36.
    ///
    /// PK5N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v36(self) -> u8 {
        self.0[7] & 0x3F
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v36 must be 0 to 63"
            )
        };
        self.0[7] = (self.0[7] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v36()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v36(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v36", value as i64),
            );
        }
        self.0[7] = (self.0[7] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 44.
    ///
    /// PK6N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v44(self) -> u8 {
        self.0[8] & 0x3F
    }

    /// Sets [`Self::v44()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v44<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v44 must be 0 to 63"
            )
        };
        self.0[8] = (self.0[8] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v44()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v44(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v44", value as i64),
            );
        }
        self.0[8] = (self.0[8] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 52.
    ///
    /// PK7N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v52(self) -> u8 {
        self.0[9] & 0x3F
    }

    /// Sets [`Self::v52()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v52<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v52 must be 0 to 63"
            )
        };
        self.0[9] = (self.0[9] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v52()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v52(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v52", value as i64),
            );
        }
        self.0[9] = (self.0[9] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 56.
    ///
    /// PK8N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v56(self) -> u8 {
        self.0[10] & 0x3F
    }

    /// Sets [`Self::v56()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v56<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v56 must be 0 to 63"
            )
        };
        self.0[10] = (self.0[10] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v56()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v56(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v56", value as i64),
            );
        }
        self.0[10] = (self.0[10] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 60.
    ///
    /// PK9N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v60(self) -> u8 {
        self.0[11] & 0x3F
    }

    /// Sets [`Self::v60()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v60<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v60 must be 0 to 63"
            )
        };
        self.0[11] = (self.0[11] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v60()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v60(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v60", value as i64),
            );
        }
        self.0[11] = (self.0[11] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 0.
    ///
    /// SELV0N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[12] & 0x3F
    }

    /// Sets [`Self::v0()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v0 must be 0 to 63"
            )
        };
        self.0[12] = (self.0[12] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v0()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v0", value as i64),
            );
        }
        self.0[12] = (self.0[12] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 1.
    ///
    /// SELV1N in the datasheet. Legal values: 0 to 63.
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

    /// Selects the voltage of grey level 62.
    ///
    /// SELV62N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[14] & 0x3F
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
        self.0[14] = (self.0[14] & 0xC0) | VALUE;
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
        self.0[14] = (self.0[14] & 0xC0) | value;
        Ok(self)
    }

    /// Selects the voltage of grey level 63.
    ///
    /// SELV63N in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[15] & 0x3F
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=63), "NegativeGamma::v63 must be 0 to 63"
            )
        };
        self.0[15] = (self.0[15] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::v63()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_v63(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v63", value as i64),
            );
        }
        self.0[15] = (self.0[15] & 0xC0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NegativeGamma, 16, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma, high_end as _T0, low_end as _T1, v3 as _T2, v4 as _T3, v12 as _T4, v20
    as _T5, v28 as _T6, v36 as _T7, v44 as _T8, v52 as _T9, v56 as _T10, v60 as _T11, v0
    as _T12, v1 as _T13, v62 as _T14, v63 as _T15
);

/// Opens non-volatile memory for nv_write, and closes it again.
///
/// Command F1h takes 1 byte. It burns non-volatile memory and cannot be undone. After any
/// reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 EN 0 0 0 1 0 0
/// ```
///
/// **Unverified:** It appears only in the flow chart, with 44h to open and 04h to close. The
/// row is inferred from those two values.
///
/// Source: ST7735S datasheet 10.2.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvEnable([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvEnable {
    /// The command byte.
    pub const OPCODE: u8 = 0xF1;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x04])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x40) | 0x04;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The memory can be erased and burnt.
    ///
    /// EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }
}

::ili9341_regs::__private::implement!(
    NvEnable, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand
);
::ili9341_regs::__private::show_fields!(NvEnable, enabled as _T0);

/// Lets the chip save power by varying the clock of the gate pump.
///
/// Command FCh (GCV) takes 1 byte. After any reset: 80. That value breaks the layout's own
/// rules: The datasheet resets the first field to a code that it also calls reserved.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GCV_Enable[1:0] 0 Clk_Variable[1:0] X 0 0
/// ```
///
/// Note: The description draws a read strobe and leaves bit 2 blank. The command bits spell
/// D9h there and D8h in the command list.
///
/// Source: ST7735S datasheet 10.2.19
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GatePumpClock([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GatePumpClock {
    /// The command byte.
    pub const OPCODE: u8 = 0xFC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x80]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xDC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Whether the clock varies.
    ///
    /// GCV_Enable in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn clock(self) -> Result<PumpClock, ::ili9341_regs::Reserved<u8>> {
        PumpClock::from_code(self.0[0] >> 6)
    }

    /// Sets [`Self::clock()`].
    #[inline]
    #[must_use]
    pub const fn with_clock(mut self, value: PumpClock) -> Self {
        self.0[0] = (self.0[0] & 0x3F) | ((value as u8) << 6);
        self
    }

    /// How far it varies.
    ///
    /// Clk_Variable in the datasheet.
    #[inline]
    pub const fn saving(self) -> PowerSaving {
        match (self.0[0] >> 3) & 0x03 {
            0 => PowerSaving::Small,
            1 => PowerSaving::Medium,
            2 => PowerSaving::High,
            _ => PowerSaving::Large,
        }
    }

    /// Sets [`Self::saving()`].
    #[inline]
    #[must_use]
    pub const fn with_saving(mut self, value: PowerSaving) -> Self {
        self.0[0] = (self.0[0] & 0xE7) | ((value as u8) << 3);
        self
    }
}

::ili9341_regs::__private::implement!(
    GatePumpClock, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(GatePumpClock, clock as _T0, saving as _T1);

impl ::ili9341_regs::map::Chip for St7735 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<St7735> for Nop {}
impl ::ili9341_regs::CommandOf<St7735> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<St7735> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<St7735> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<St7735> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<St7735> for InversionOff {}
impl ::ili9341_regs::CommandOf<St7735> for InversionOn {}
impl ::ili9341_regs::CommandOf<St7735> for DisplayOff {}
impl ::ili9341_regs::CommandOf<St7735> for DisplayOn {}
impl ::ili9341_regs::CommandOf<St7735> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<St7735> for TearingOff {}
impl ::ili9341_regs::CommandOf<St7735> for TearingOn {}
impl ::ili9341_regs::CommandOf<St7735> for AddressMode {}
impl ::ili9341_regs::CommandOf<St7735> for IdleOff {}
impl ::ili9341_regs::CommandOf<St7735> for IdleOn {}
impl ::ili9341_regs::CommandOf<St7735> for ReadId3 {}

impl ::ili9341_regs::CommandOf<St7735> for SoftReset {}
impl ::ili9341_regs::CommandOf<St7735> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<St7735> for ReadStatus {}
impl ::ili9341_regs::CommandOf<St7735> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<St7735> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<St7735> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<St7735> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<St7735> for SleepIn {}
impl ::ili9341_regs::CommandOf<St7735> for SleepOut {}
impl ::ili9341_regs::CommandOf<St7735> for GammaCurve {}
impl ::ili9341_regs::CommandOf<St7735> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<St7735> for PageAddress {}
impl ::ili9341_regs::CommandOf<St7735> for ColorTable {}
impl ::ili9341_regs::CommandOf<St7735> for MemoryRead {}
impl ::ili9341_regs::CommandOf<St7735> for PartialArea {}
impl ::ili9341_regs::CommandOf<St7735> for ScrollArea {}
impl ::ili9341_regs::CommandOf<St7735> for ScrollStart {}
impl ::ili9341_regs::CommandOf<St7735> for PixelFormat {}
impl ::ili9341_regs::CommandOf<St7735> for FrameRateNormal {}
impl ::ili9341_regs::CommandOf<St7735> for FrameRateIdle {}
impl ::ili9341_regs::CommandOf<St7735> for FrameRatePartial {}
impl ::ili9341_regs::CommandOf<St7735> for InversionControl {}
impl ::ili9341_regs::CommandOf<St7735> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<St7735> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<St7735> for PowerControl3 {}
impl ::ili9341_regs::CommandOf<St7735> for PowerControl4 {}
impl ::ili9341_regs::CommandOf<St7735> for PowerControl5 {}
impl ::ili9341_regs::CommandOf<St7735> for VcomControl {}
impl ::ili9341_regs::CommandOf<St7735> for VcomOffset {}
impl ::ili9341_regs::CommandOf<St7735> for ModuleVersion {}
impl ::ili9341_regs::CommandOf<St7735> for ModuleCode {}
impl ::ili9341_regs::CommandOf<St7735> for NvControl {}
impl ::ili9341_regs::CommandOf<St7735> for ReadId1 {}
impl ::ili9341_regs::CommandOf<St7735> for ReadId2 {}
impl ::ili9341_regs::CommandOf<St7735> for NvRead {}
impl ::ili9341_regs::CommandOf<St7735> for NvWrite {}
impl ::ili9341_regs::CommandOf<St7735> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<St7735> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<St7735> for NvEnable {}
impl ::ili9341_regs::CommandOf<St7735> for GatePumpClock {}
