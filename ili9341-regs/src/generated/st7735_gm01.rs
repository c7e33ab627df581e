// Generated from the spec st7735_gm01. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::st7735::{
    AddressMode, BoosterMode, CabcMode, ColorTable, ColumnAddress, CurveNumber,
    CurveSelect, DisplayOff, DisplayOn, DriveCurrent, GammaCurve, GateHigh,
    GatePumpClock, IdleOff, IdleOn, InversionControl, InversionOff, InversionOn,
    MemoryRead, MemoryWrite, ModuleCode, ModuleVersion, NegativeGamma, Nop, NormalModeOn,
    NvAction, NvControl, NvEnable, NvRead, NvWrite, PARALLEL_MEMORY_READ_CYCLE_NS,
    PARALLEL_READ_CYCLE_NS, PARALLEL_WRITE_CYCLE_NS, PartialModeOn, PixelDepth,
    PixelFormat, PolarityPattern, PositiveGamma, PowerControl1, PowerControl2,
    PowerControl3, PowerControl4, PowerControl5, PowerSaving, PumpClock, ReadAddressMode,
    ReadDisplayId, ReadId1, ReadId2, ReadId3, ReadImageMode, ReadPixelFormat,
    ReadPowerMode, ReadSelfDiagnostic, ReadSignalMode, ReadStatus, SERIAL_READ_CYCLE_NS,
    SERIAL_WRITE_CYCLE_NS, ScrollStart, SleepIn, SleepOut, SoftReset, TearingOff,
    TearingOn, VcomControl, VcomOffset,
};

/// An ST7735S with GM1 low and GM0 high, which makes its frame memory 132 x 132.
///
/// Note: It answers as any ST7735S does, so identify cannot tell them apart.
///
/// Source: ST7735S datasheet 9.15.2 and 10.2.1 to 10.2.3
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct St7735Gm01;

::ili9341_regs::__private::show_fields!(St7735Gm01);

impl ::ili9341_regs::display::DisplayChip for St7735Gm01 {
    const WIDTH: u16 = 132;
    const HEIGHT: u16 = 132;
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
    const SCAN_LINES: (u16, u16) = (134, 258);
    const MISSING: &'static [u8] = &[
        0x3C, 0x3E, 0x44, 0x45, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x5E, 0x5F,
    ];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[
        (0x2E, ::ili9341_regs::SerialRead::DummyClock),
    ];
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[(0xDF, &[]), (0xF1, &[])];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[];
    const OWN_WRITES: &'static [u8] = &[
        0xB1, 0xB2, 0xB3, 0xB4, 0xC0, 0xC1, 0xC2, 0xC3, 0xC4, 0xC5, 0xC7, 0xD1, 0xD2,
        0xD9, 0xDE, 0xDF, 0xE0, 0xE1, 0xF1, 0xFC,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for St7735Gm01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb444,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for St7735Gm01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb444,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel9>
for St7735Gm01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb666;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel9,
    ::ili9341_regs::display::format::Rgb666,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for St7735Gm01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb666,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb444,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel18>
for St7735Gm01 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb565,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb666,
> for St7735Gm01 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel18,
    ::ili9341_regs::display::format::Rgb444,
> for St7735Gm01 {}

#[diagnostic::do_not_recommend]
impl ::ili9341_regs::ability::HasFrameRate for St7735Gm01 {
    const FRAME_RATES: ::ili9341_regs::ability::data::FrameRates = ::ili9341_regs::ability::data::FrameRates {
        opcode: 0xB1,
        hertz: &[84, 80, 77, 73, 70, 67, 65, 62, 60, 58, 56, 54, 53, 51, 50, 48],
        parameters: &[
            0x00, 0x3B, 0x3B, 0x01, 0x3B, 0x3B, 0x02, 0x3B, 0x3B, 0x03, 0x3B, 0x3B, 0x04,
            0x3B, 0x3B, 0x05, 0x3B, 0x3B, 0x06, 0x3B, 0x3B, 0x07, 0x3B, 0x3B, 0x08, 0x3B,
            0x3B, 0x09, 0x3B, 0x3B, 0x0A, 0x3B, 0x3B, 0x0B, 0x3B, 0x3B, 0x0C, 0x3B, 0x3B,
            0x0D, 0x3B, 0x3B, 0x0E, 0x3B, 0x3B, 0x0F, 0x3B, 0x3B,
        ],
    };
}

/// Sets the pages (rows) of the window that pixels are written to and read from.
///
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 00 83. It requires start \<=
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
/// Command 30h (PLTAR) takes 4 bytes. After any reset: 00 00 00 83. It requires start \<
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
/// Command 33h (SCRLAR) takes 6 bytes. After any reset: 00 00 00 84 00 00. It requires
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
/// **Unverified:** The datasheet asks for areas that add up to 162 lines whatever the pins,
/// but its reset value for these adds up to 132.
///
/// Source: ST7735S datasheet 10.1.26
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollArea([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0x84, 0x00, 0x00]);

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

/// Sets the frame rate in normal mode.
///
/// Command B1h (FRMCTR1) takes 3 bytes. After any reset: 08 3B 3B.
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
    pub const RESET: Self = Self([0x08, 0x3B, 0x3B]);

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

    /// The rate (Hz) goes by code: 84 for 0, 80 for 1, 77 for 2, 73 for 3, 70 for 4, 67 for 5, 65
    /// for 6, 62 for 7, 60 for 8, 58 for 9, 56 for 10, 54 for 11, 53 for 12, 51 for 13, 50 for
    /// 14, 48 for 15.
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
            0 => 84,
            1 => 80,
            2 => 77,
            3 => 73,
            4 => 70,
            5 => 67,
            6 => 65,
            7 => 62,
            8 => 60,
            9 => 58,
            10 => 56,
            11 => 54,
            12 => 53,
            13 => 51,
            14 => 50,
            _ => 48,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            84 => 0,
            80 => 1,
            77 => 2,
            73 => 3,
            70 => 4,
            67 => 5,
            65 => 6,
            62 => 7,
            60 => 8,
            58 => 9,
            56 => 10,
            54 => 11,
            53 => 12,
            51 => 13,
            50 => 14,
            48 => 15,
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
            48 => 15,
            49..=50 => 14,
            51 => 13,
            52..=53 => 12,
            54 => 11,
            55..=56 => 10,
            57..=58 => 9,
            59..=60 => 8,
            61..=63 => 7,
            64..=65 => 6,
            66..=68 => 5,
            69..=71 => 4,
            72..=74 => 3,
            75..=78 => 2,
            79..=81 => 1,
            82..=84 => 0,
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
/// Command B2h (FRMCTR2) takes 3 bytes. After any reset: 08 3B 3B.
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
    pub const RESET: Self = Self([0x08, 0x3B, 0x3B]);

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
/// Command B3h (FRMCTR3) takes 6 bytes. After any reset: 08 3B 3B 08 3B 3B.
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
    pub const RESET: Self = Self([0x08, 0x3B, 0x3B, 0x08, 0x3B, 0x3B]);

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

impl ::ili9341_regs::map::Chip for St7735Gm01 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<St7735Gm01> for Nop {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for SoftReset {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadStatus {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for SleepIn {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for SleepOut {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for InversionOff {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for InversionOn {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for GammaCurve {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for DisplayOff {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for DisplayOn {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ColorTable {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for MemoryRead {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for TearingOff {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for TearingOn {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for AddressMode {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ScrollStart {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for IdleOff {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for IdleOn {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PixelFormat {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for InversionControl {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PowerControl3 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PowerControl4 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PowerControl5 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for VcomControl {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for VcomOffset {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ModuleVersion {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ModuleCode {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for NvControl {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadId1 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadId2 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ReadId3 {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for NvRead {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for NvWrite {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for NvEnable {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for GatePumpClock {}

impl ::ili9341_regs::CommandOf<St7735Gm01> for PageAddress {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for PartialArea {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for ScrollArea {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for FrameRateNormal {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for FrameRateIdle {}
impl ::ili9341_regs::CommandOf<St7735Gm01> for FrameRatePartial {}
