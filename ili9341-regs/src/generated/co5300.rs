// Generated from the spec co5300. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    CabcMode, CurveNumber, CurveSelect, DisplayOff, DisplayOn, IdleOff, IdleOn,
    InversionOff, InversionOn, MemoryWrite, MemoryWriteContinue, Nop, NormalModeOn,
    PartialArea, PartialModeOn, PixelDepth, ReadBrightness, ReadDisplayId, ReadId1,
    ReadId2, ReadId3, ReadImageMode, ReadPowerMode, ReadScanline, ReadSelfDiagnostic,
    ReadSignalMode, SleepIn, SoftReset, TearScanline, TearingOff, TearingOn,
};

/// Chipone's AMOLED controller, which boards use in place of the SH8601.
///
/// Note: Arduino_GFX gives it 480 x 480 pixels. LovyanGFX drives glass of 410 x 502 from
/// column 22, which needs a child with a larger size.
///
/// Note: Arduino_GFX lists the SH8601's commands for it. Those that sunsided/co5300 does not
/// have from the datasheet are left out.
///
/// **Unverified:** The chip's own datasheet was not read. Bits and waits that the sources do
/// not give are those of mipi-dcs.
///
/// Source: sunsided/co5300, which follows the CO5300 datasheet V0.01;
/// espressif/esp-iot-solution esp_lcd_co5300_spi.c; the datasheet of the DO0143FMST10 module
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
        150000,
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
    const WAKE_TO_DISPLAY_ON_US: u32 = 50000;
    const SCAN_LINES: (u16, u16) = (480, 65535);
    const EVEN_WINDOWS: bool = true;
    const MISSING: &'static [u8] = &[
        0x09, 0x26, 0x33, 0x37, 0x53, 0x55, 0x56, 0x5E, 0x5F,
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
                reset: &[0x77],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Depth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x07),
                        from_bit: 0,
                        codes: &[7, 5, 6],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::RgbDepth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x70),
                        from_bit: 0,
                        codes: &[7, 5, 6],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x53,
                reset: &[0x28],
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
    const OWN_WRITES: &'static [u8] = &[0xC2, 0xC4, 0xFE];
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

/// How long the reset pin must stay low to end deep standby.
///
/// In microseconds.
///
/// Source: sunsided/co5300 registers.rs
#[allow(dead_code)]
pub const DEEP_STANDBY_RESET_PULSE_US: u32 = 3000;

/// Shortest serial clock period for writes.
///
/// 14h.
///
/// Source: DO0143FMST10 datasheet 7-2
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 20;

/// Shortest serial clock period for reads.
///
/// 12Ch.
///
/// Source: DO0143FMST10 datasheet 7-2
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 300;

/// Bits that the bus carries for each pixel.
///
/// Source: sunsided/co5300 types.rs
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CoDepth {
    /// 256 greys on SPI.
    Grey8 = 1,
    /// RGB332 on SPI.
    Bits8 = 2,
    /// 8 colours on SPI.
    Rgb111 = 3,
    /// RGB565.
    Bits16 = 5,
    /// RGB666.
    Bits18 = 6,
    /// RGB888.
    Bits24 = 7,
}

#[allow(dead_code)]
impl CoDepth {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            1 => Ok(Self::Grey8),
            2 => Ok(Self::Bits8),
            3 => Ok(Self::Rgb111),
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            7 => Ok(Self::Bits24),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CoDepth, u8);
::ili9341_regs::__private::show_variants!(
    CoDepth, Grey8, Bits8, Rgb111, Bits16, Bits18, Bits24
);

/// The legal codes of current_limit_mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CurrentLimitMode {
    /// Code 0.
    Off = 0,
    /// Code 3.
    On = 3,
}

#[allow(dead_code)]
impl CurrentLimitMode {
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
            3 => Ok(Self::On),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CurrentLimitMode, u8);
::ili9341_regs::__private::show_variants!(CurrentLimitMode, Off, On);

/// The legal codes of read_current_limit_mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum ReadCurrentLimitMode {
    /// Code 0.
    Off = 0,
    /// Code 3.
    On = 3,
}

#[allow(dead_code)]
impl ReadCurrentLimitMode {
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
            3 => Ok(Self::On),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(ReadCurrentLimitMode, u8);
::ili9341_regs::__private::show_variants!(ReadCurrentLimitMode, Off, On);

/// Reads the count of corrupt packets on the DSI link.
///
/// Command 05h (RDNUMED) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDsiErrors([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDsiErrors {
    /// The command byte.
    pub const OPCODE: u8 = 0x05;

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

    /// The start of the reply.
    ///
    /// FIRST in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn first_byte(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadDsiErrors, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadDsiErrors, first_byte as _T0);

/// Reads back the address mode.
///
/// Command 0Bh (RDDMADCTL) answers with 1 byte. After power-on: 00. After a hardware reset:
/// 00\. After a software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 X X D3 X X X
/// ```
///
/// Source: sunsided/co5300 registers.rs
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

    /// Red and blue change places on their way to the glass.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x08) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadAddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadAddressMode, mirror_y as _T0, mirror_x as _T1, bgr as _T2
);

/// Reads back the pixel depths.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After any reset: 77.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SEL DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadPixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadPixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x0C;

    /// The value after power-on.
    pub const RESET: Self = Self([0x77]);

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

    /// SPI follows the upper of the two depths.
    ///
    /// SEL in the datasheet.
    #[inline]
    pub const fn spi_takes_upper(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// The upper depth.
    ///
    /// DPI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_interface(self) -> Result<CoDepth, ::ili9341_regs::Reserved<u8>> {
        CoDepth::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(self) -> Result<CoDepth, ::ili9341_regs::Reserved<u8>> {
        CoDepth::from_code(self.0[0] & 0x07)
    }
}

::ili9341_regs::__private::implement!(
    ReadPixelFormat, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadPixelFormat, spi_takes_upper as _T0, rgb_interface as _T1, mcu_interface as _T2
);

/// Starts the oscillator, the step-up circuits and the scan.
///
/// Command 11h (SLPOUT) takes no parameters. Wait 5 ms before any command. Wait 120 ms before
/// sleep_in. Wait 120 ms before soft_reset. Best wait 50 ms before display_on.
///
/// Note: The power-on chart of the DO0143FMST10 module waits 50 ms before display_on.
///
/// Source: sunsided/co5300 commands.rs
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

    /// Best wait 50 ms before display_on. In microseconds.
    pub const WAIT_BEFORE_DISPLAY_ON_US: u32 = 50000;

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

/// Shows black, whatever frame memory holds.
///
/// Command 22h (ALLPOFF) takes no parameters.
///
/// Source: sunsided/co5300 commands.rs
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

/// Shows white, whatever frame memory holds.
///
/// Command 23h (ALLPON) takes no parameters.
///
/// Source: sunsided/co5300 commands.rs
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

/// Sets the columns of the window that pixels are written to and read from.
///
/// Command 2Ah (CASET) takes 4 bytes. After any reset: 00 00 01 C5. It requires start \<=
/// end. It requires end \< columns.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X SC[9:8]
///    1 | SC[7:0]
///    2 | X X X X X X EC[9:8]
///    3 | EC[7:0]
/// ```
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0xC5]);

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
    /// SC in the datasheet. Legal values: 0 to 1023.
    #[inline]
    pub const fn start(self) -> u16 {
        (((self.0[0] & 0x03) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`] to a constant, which must be 0 to 1023 to build.
    #[inline]
    #[must_use]
    pub const fn with_start<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=1023), "ColumnAddress::start must be 0 to 1023"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::start()`], or fails unless given 0 to 1023.
    #[inline]
    pub const fn try_with_start(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=1023) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ColumnAddress::start", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }

    /// The window's last column.
    ///
    /// EC in the datasheet. Legal values: 0 to 1023.
    #[inline]
    pub const fn end(self) -> u16 {
        (((self.0[2] & 0x03) as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`] to a constant, which must be 0 to 1023 to build.
    #[inline]
    #[must_use]
    pub const fn with_end<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=1023), "ColumnAddress::end must be 0 to 1023"
            )
        };
        self.0[2] = (self.0[2] & 0xFC) | ((VALUE >> 8) as u8);
        self.0[3] = VALUE as u8;
        self
    }

    /// Sets [`Self::end()`], or fails unless given 0 to 1023.
    #[inline]
    pub const fn try_with_end(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=1023) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ColumnAddress::end", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xFC) | ((value >> 8) as u8);
        self.0[3] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ColumnAddress, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ColumnAddress, start as _T0, end as _T1);

/// Sets the pages (rows) of the window that pixels are written to and read from.
///
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 01 C5. It requires start \<=
/// end. It requires end \< pages.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X SP[9:8]
///    1 | SP[7:0]
///    2 | X X X X X X EP[9:8]
///    3 | EP[7:0]
/// ```
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0xC5]);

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
    /// SP in the datasheet. Legal values: 0 to 1023.
    #[inline]
    pub const fn start(self) -> u16 {
        (((self.0[0] & 0x03) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`] to a constant, which must be 0 to 1023 to build.
    #[inline]
    #[must_use]
    pub const fn with_start<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=1023), "PageAddress::start must be 0 to 1023"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::start()`], or fails unless given 0 to 1023.
    #[inline]
    pub const fn try_with_start(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=1023) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PageAddress::start", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }

    /// The window's last page.
    ///
    /// EP in the datasheet. Legal values: 0 to 1023.
    #[inline]
    pub const fn end(self) -> u16 {
        (((self.0[2] & 0x03) as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`] to a constant, which must be 0 to 1023 to build.
    #[inline]
    #[must_use]
    pub const fn with_end<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=1023), "PageAddress::end must be 0 to 1023"
            )
        };
        self.0[2] = (self.0[2] & 0xFC) | ((VALUE >> 8) as u8);
        self.0[3] = VALUE as u8;
        self
    }

    /// Sets [`Self::end()`], or fails unless given 0 to 1023.
    #[inline]
    pub const fn try_with_end(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=1023) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PageAddress::end", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xFC) | ((value >> 8) as u8);
        self.0[3] = value as u8;
        Ok(self)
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
/// **Unverified:** No source shows this reply.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryRead;

#[allow(dead_code)]
impl MemoryRead {
    /// The command byte.
    pub const OPCODE: u8 = 0x2E;
}

::ili9341_regs::__private::implement!(MemoryRead, 0, Command);
::ili9341_regs::__private::show_fields!(MemoryRead);

/// Sets the columns that partial mode shows.
///
/// Command 31h takes 4 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X SC[9:8]
///    1 | SC[7:0]
///    2 | X X X X X X EC[9:8]
///    3 | EC[7:0]
/// ```
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialColumns([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialColumns {
    /// The command byte.
    pub const OPCODE: u8 = 0x31;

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

    /// The first column shown.
    ///
    /// SC in the datasheet. Legal values: 0 to 1023.
    #[inline]
    pub const fn start(self) -> u16 {
        (((self.0[0] & 0x03) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`] to a constant, which must be 0 to 1023 to build.
    #[inline]
    #[must_use]
    pub const fn with_start<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=1023), "PartialColumns::start must be 0 to 1023"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::start()`], or fails unless given 0 to 1023.
    #[inline]
    pub const fn try_with_start(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=1023) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PartialColumns::start", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }

    /// The last column shown.
    ///
    /// EC in the datasheet. Legal values: 0 to 1023.
    #[inline]
    pub const fn end(self) -> u16 {
        (((self.0[2] & 0x03) as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`] to a constant, which must be 0 to 1023 to build.
    #[inline]
    #[must_use]
    pub const fn with_end<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=1023), "PartialColumns::end must be 0 to 1023"
            )
        };
        self.0[2] = (self.0[2] & 0xFC) | ((VALUE >> 8) as u8);
        self.0[3] = VALUE as u8;
        self
    }

    /// Sets [`Self::end()`], or fails unless given 0 to 1023.
    #[inline]
    pub const fn try_with_end(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=1023) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PartialColumns::end", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xFC) | ((value >> 8) as u8);
        self.0[3] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PartialColumns, 4, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialColumns, start as _T0, end as _T1);

/// Sets the order of colours, and mirrors the picture.
///
/// Command 36h (MADCTL) takes 1 byte. After power-on: 00. After a hardware reset: 00. After a
/// software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MY MX X X BGR X X X
/// ```
///
/// Note: The driver does not mirror, because no source says how far that moves the window.
/// With both bits set, 78/xiaozhi-esp32 draws 466 x 466 from column 8 and page 0, where a
/// memory of 480 pages would need page 14.
///
/// Note: Espressif also exchanges the axes with bit 5, and Arduino_GFX mirrors with bits 2 to
/// 0\.
///
/// Source: sunsided/co5300 registers.rs; espressif/esp-iot-solution esp_lcd_co5300_spi.c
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
    pub const fn reverse_pages(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::reverse_pages()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_pages(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Column addresses count from the right of frame memory.
    ///
    /// MX in the datasheet.
    #[inline]
    pub const fn reverse_columns(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::reverse_columns()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_columns(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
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
}

::ili9341_regs::__private::implement!(
    AddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AddressMode, reverse_pages as _T0, reverse_columns as _T1, bgr as _T2
);

/// Sets the depth of the pixels that the host sends.
///
/// Command 3Ah (COLMOD) takes 1 byte. After any reset: 77.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SEL DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x3A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x77]);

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

    /// SPI follows the upper of the two depths.
    ///
    /// SEL in the datasheet.
    #[inline]
    pub const fn spi_takes_upper(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::spi_takes_upper()`].
    #[inline]
    #[must_use]
    pub const fn with_spi_takes_upper(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// The upper depth.
    ///
    /// DPI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_interface(self) -> Result<CoDepth, ::ili9341_regs::Reserved<u8>> {
        CoDepth::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Sets [`Self::rgb_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_interface(mut self, value: CoDepth) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(self) -> Result<CoDepth, ::ili9341_regs::Reserved<u8>> {
        CoDepth::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::mcu_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_mcu_interface(mut self, value: CoDepth) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PixelFormat, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PixelFormat, spi_takes_upper as _T0, rgb_interface as _T1, mcu_interface as _T2
);

/// Reads pixels from where the last read stopped. A new window or address mode needs
/// memory_read first.
///
/// Command 3Eh answers with pixels.
///
/// **Unverified:** No source shows this reply.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryReadContinue;

#[allow(dead_code)]
impl MemoryReadContinue {
    /// The command byte.
    pub const OPCODE: u8 = 0x3E;
}

::ili9341_regs::__private::implement!(MemoryReadContinue, 0, Command);
::ili9341_regs::__private::show_fields!(MemoryReadContinue);

/// Enters deep standby, which only a long pulse on the reset pin ends.
///
/// Command 4Fh (DSTBON) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 DSTB
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DeepStandby([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DeepStandby {
    /// The command byte.
    pub const OPCODE: u8 = 0x4F;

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

    /// Set it to enter.
    ///
    /// DSTB in the datasheet.
    #[inline]
    pub const fn enter(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::enter()`].
    #[inline]
    #[must_use]
    pub const fn with_enter(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    DeepStandby, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DeepStandby, enter as _T0);

/// Sets the brightness, once brightness_control has enabled it.
///
/// Command 51h (WRDISBV) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV[7:0]
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Brightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Brightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x51;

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
    /// DBV in the datasheet. Legal values: 0 to 255.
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
    Brightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Brightness, level as _T0);

/// Switches the brightness setting and its fading.
///
/// Command 53h (WRCTRLD) takes 1 byte. After any reset: 28.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 BCTRL 0 DD 0 0 0
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BrightnessControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BrightnessControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x53;

    /// The value after power-on.
    pub const RESET: Self = Self([0x28]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x28;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The brightness setting takes effect; otherwise it counts as 0.
    ///
    /// BCTRL in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Changes of brightness fade in.
    ///
    /// DD in the datasheet.
    #[inline]
    pub const fn dimming(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::dimming()`].
    #[inline]
    #[must_use]
    pub const fn with_dimming(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }
}

::ili9341_regs::__private::implement!(
    BrightnessControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BrightnessControl, enabled as _T0, dimming as _T1
);

/// Reads back those switches.
///
/// Command 54h (RDCTRLD) answers with 1 byte. After any reset: 28.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 BCTRL 0 DD 0 0 0
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightnessControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightnessControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x54;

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

    /// The brightness setting takes effect; otherwise it counts as 0.
    ///
    /// BCTRL in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Changes of brightness fade in.
    ///
    /// DD in the datasheet.
    #[inline]
    pub const fn dimming(self) -> bool {
        (self.0[0] & 0x08) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadBrightnessControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadBrightnessControl, enabled as _T0, dimming as _T1
);

/// Lets the chip limit the current of the glass by itself.
///
/// Command 55h (WRACL) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 ACL[1:0]
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CurrentLimit([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CurrentLimit {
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
        bytes[0] &= 0x03;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Whether it does.
    ///
    /// ACL in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mode(self) -> Result<CurrentLimitMode, ::ili9341_regs::Reserved<u8>> {
        CurrentLimitMode::from_code(self.0[0] & 0x03)
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: CurrentLimitMode) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    CurrentLimit, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CurrentLimit, mode as _T0);

/// Reads back that setting.
///
/// Command 56h (RDACL) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 ACL[1:0]
/// ```
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadCurrentLimit([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadCurrentLimit {
    /// The command byte.
    pub const OPCODE: u8 = 0x56;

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

    /// Whether it does.
    ///
    /// ACL in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mode(
        self,
    ) -> Result<ReadCurrentLimitMode, ::ili9341_regs::Reserved<u8>> {
        ReadCurrentLimitMode::from_code(self.0[0] & 0x03)
    }
}

::ili9341_regs::__private::implement!(
    ReadCurrentLimit, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadCurrentLimit, mode as _T0);

/// Raises the contrast for reading in sunlight.
///
/// Command 58h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 SLR_EN SLR_LEVEL[1:0]
/// ```
///
/// Note: Arduino_GFX counts the levels from 1 to 3.
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Sunlight([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Sunlight {
    /// The command byte.
    pub const OPCODE: u8 = 0x58;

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

    /// It is on.
    ///
    /// SLR_EN in the datasheet.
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

    /// From low to high.
    ///
    /// SLR_LEVEL in the datasheet. Legal values: 0 to 2.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::level()`] to a constant, which must be 0 to 2 to build.
    #[inline]
    #[must_use]
    pub const fn with_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=2), "Sunlight::level must be 0 to 2")
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::level()`], or fails unless given 0 to 2.
    #[inline]
    pub const fn try_with_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=2) {
            return Err(::ili9341_regs::OutOfRange::new("Sunlight::level", value as i64));
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Sunlight, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Sunlight, enabled as _T0, level as _T1);

/// Reads back that setting.
///
/// Command 59h answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 SLR_EN SLR_LEVEL[1:0]
/// ```
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadSunlight([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadSunlight {
    /// The command byte.
    pub const OPCODE: u8 = 0x59;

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

    /// It is on.
    ///
    /// SLR_EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// From low to high.
    ///
    /// SLR_LEVEL in the datasheet. Legal values: 0 to 2.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x03
    }
}

::ili9341_regs::__private::implement!(
    ReadSunlight, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadSunlight, enabled as _T0, level as _T1);

/// Sets the brightness of the mode for bright light.
///
/// Command 63h (WRHBMDISBV) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV_HBM[7:0]
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HighBrightnessLevel([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl HighBrightnessLevel {
    /// The command byte.
    pub const OPCODE: u8 = 0x63;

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
    /// DBV_HBM in the datasheet. Legal values: 0 to 255.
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
    HighBrightnessLevel, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(HighBrightnessLevel, level as _T0);

/// Reads back that brightness.
///
/// Command 65h (RDHBMDISBV) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV_HBM[7:0]
/// ```
///
/// **Unverified:** Arduino_GFX gives the opcode as 64h.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadHighBrightnessLevel([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadHighBrightnessLevel {
    /// The command byte.
    pub const OPCODE: u8 = 0x65;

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
    /// DBV_HBM in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadHighBrightnessLevel, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadHighBrightnessLevel, level as _T0);

/// Switches the mode for bright light.
///
/// Command 66h (HBMCTL) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 HBM_EN 0
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HighBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl HighBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x66;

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
        bytes[0] &= 0x02;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// It is on.
    ///
    /// HBM_EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }
}

::ili9341_regs::__private::implement!(
    HighBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(HighBrightness, enabled as _T0);

/// Sets options of the pixel format.
///
/// Command 80h (COLOPT) takes parameters of unknown number and meaning.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorOption;

#[allow(dead_code)]
impl ColorOption {
    /// The command byte.
    pub const OPCODE: u8 = 0x80;
}

::ili9341_regs::__private::implement!(ColorOption, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorOption);

/// Reads the block that describes the module.
///
/// Command A1h (RDDDBS) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDescriptor([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDescriptor {
    /// The command byte.
    pub const OPCODE: u8 = 0xA1;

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

    /// The start of the reply.
    ///
    /// FIRST in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn first_byte(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadDescriptor, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadDescriptor, first_byte as _T0);

/// Reads on from where the last such read stopped.
///
/// Command A8h (RDDDBC) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDescriptorContinue([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDescriptorContinue {
    /// The command byte.
    pub const OPCODE: u8 = 0xA8;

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

    /// The start of the reply.
    ///
    /// FIRST in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn first_byte(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadDescriptorContinue, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadDescriptorContinue, first_byte as _T0);

/// Reads the chip's first checksum.
///
/// Command AAh (RDFCS) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadFirstChecksum([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadFirstChecksum {
    /// The command byte.
    pub const OPCODE: u8 = 0xAA;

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

    /// The start of the reply.
    ///
    /// FIRST in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn first_byte(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadFirstChecksum, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadFirstChecksum, first_byte as _T0);

/// Reads the checksum that the chip keeps working out.
///
/// Command AFh (RDCCS) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadRunningChecksum([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadRunningChecksum {
    /// The command byte.
    pub const OPCODE: u8 = 0xAF;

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

    /// The start of the reply.
    ///
    /// FIRST in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn first_byte(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadRunningChecksum, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadRunningChecksum, first_byte as _T0);

/// Selects the path through frame memory and what times the scan.
///
/// Command C2h takes parameters of unknown number and meaning.
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TimingMode;

#[allow(dead_code)]
impl TimingMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xC2;
}

::ili9341_regs::__private::implement!(TimingMode, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(TimingMode);

/// Lets SPI write frame memory.
///
/// Command C4h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SPI_WRAM X X X X X X X
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SpiMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SpiMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xC4;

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

    /// Set it before pixels come by SPI.
    ///
    /// SPI_WRAM in the datasheet.
    #[inline]
    pub const fn writes_memory(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::writes_memory()`].
    #[inline]
    #[must_use]
    pub const fn with_writes_memory(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }
}

::ili9341_regs::__private::implement!(
    SpiMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SpiMode, writes_memory as _T0);

/// Selects the page of commands.
///
/// Command FEh takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PAGE[3:0] 0 0 0 0
/// ```
///
/// Source: sunsided/co5300 registers.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CommandPage([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CommandPage {
    /// The command byte.
    pub const OPCODE: u8 = 0xFE;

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
        bytes[0] &= 0xF0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// 0 has this spec's commands, and 1 to 8 the vendor's.
    ///
    /// PAGE in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn page(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::page()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_page<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "CommandPage::page must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::page()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_page(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("CommandPage::page", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    CommandPage, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CommandPage, page as _T0);

/// Reads back the page.
///
/// Command FFh answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PAGE[3:0] 0 0 0 0
/// ```
///
/// Source: sunsided/co5300 commands.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadCommandPage([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadCommandPage {
    /// The command byte.
    pub const OPCODE: u8 = 0xFF;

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

    /// 0 has this spec's commands, and 1 to 8 the vendor's.
    ///
    /// PAGE in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn page(self) -> u8 {
        self.0[0] >> 4
    }
}

::ili9341_regs::__private::implement!(
    ReadCommandPage, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadCommandPage, page as _T0);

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
impl ::ili9341_regs::CommandOf<Co5300> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Co5300> for SleepIn {}
impl ::ili9341_regs::CommandOf<Co5300> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Co5300> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Co5300> for InversionOff {}
impl ::ili9341_regs::CommandOf<Co5300> for InversionOn {}
impl ::ili9341_regs::CommandOf<Co5300> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Co5300> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Co5300> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Co5300> for PartialArea {}
impl ::ili9341_regs::CommandOf<Co5300> for TearingOff {}
impl ::ili9341_regs::CommandOf<Co5300> for TearingOn {}
impl ::ili9341_regs::CommandOf<Co5300> for IdleOff {}
impl ::ili9341_regs::CommandOf<Co5300> for IdleOn {}
impl ::ili9341_regs::CommandOf<Co5300> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Co5300> for TearScanline {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadId3 {}

impl ::ili9341_regs::CommandOf<Co5300> for ReadDsiErrors {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Co5300> for SleepOut {}
impl ::ili9341_regs::CommandOf<Co5300> for AllPixelsOff {}
impl ::ili9341_regs::CommandOf<Co5300> for AllPixelsOn {}
impl ::ili9341_regs::CommandOf<Co5300> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Co5300> for PageAddress {}
impl ::ili9341_regs::CommandOf<Co5300> for MemoryRead {}
impl ::ili9341_regs::CommandOf<Co5300> for PartialColumns {}
impl ::ili9341_regs::CommandOf<Co5300> for AddressMode {}
impl ::ili9341_regs::CommandOf<Co5300> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Co5300> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<Co5300> for DeepStandby {}
impl ::ili9341_regs::CommandOf<Co5300> for Brightness {}
impl ::ili9341_regs::CommandOf<Co5300> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Co5300> for CurrentLimit {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadCurrentLimit {}
impl ::ili9341_regs::CommandOf<Co5300> for Sunlight {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadSunlight {}
impl ::ili9341_regs::CommandOf<Co5300> for HighBrightnessLevel {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadHighBrightnessLevel {}
impl ::ili9341_regs::CommandOf<Co5300> for HighBrightness {}
impl ::ili9341_regs::CommandOf<Co5300> for ColorOption {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadDescriptor {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadDescriptorContinue {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadFirstChecksum {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadRunningChecksum {}
impl ::ili9341_regs::CommandOf<Co5300> for TimingMode {}
impl ::ili9341_regs::CommandOf<Co5300> for SpiMode {}
impl ::ili9341_regs::CommandOf<Co5300> for CommandPage {}
impl ::ili9341_regs::CommandOf<Co5300> for ReadCommandPage {}
