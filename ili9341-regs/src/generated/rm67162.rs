// Generated from the spec rm67162. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    CabcMode, CurveNumber, CurveSelect, DisplayOff, DisplayOn, IdleOff, IdleOn,
    InversionOff, InversionOn, MemoryWrite, MemoryWriteContinue, Nop, NormalModeOn,
    PartialModeOn, PixelDepth, ReadPowerMode, ReadScanline, SleepIn, TearScanline,
    TearingOff, TearingOn,
};

/// Raydium's AMOLED controller, as it is set up for glass of 240 x 536.
///
/// Note: The module's maker burns the size of frame memory. The window's reset values are the
/// datasheet's, which are for 400 x 400.
///
/// Note: Its vendor pages are not described. The datasheet has five, and public drivers
/// select pages up to 0Ah.
///
/// Note: On SPI an 18-bit pixel takes 18 clocks and not three bytes (page 116), so the driver
/// sends only RGB565.
///
/// **Unverified:** The datasheet has neither QSPI nor 240 x 536. Both are as in
/// moononournation/Arduino_GFX and lovyan03/LovyanGFX. It names the 8-bit bus, but shows no
/// transfer on it.
///
/// Source: RM67162 datasheet, revision 0.5
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Rm67162;

::ili9341_regs::__private::show_fields!(Rm67162);

impl ::ili9341_regs::display::DisplayChip for Rm67162 {
    const WIDTH: u16 = 240;
    const HEIGHT: u16 = 536;
    const RESET_PULSE_US: u32 = 10;
    const AFTER_HARD_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const AFTER_SOFT_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        167000,
        167000,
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
    const WAKE_TO_DISPLAY_ON_US: u32 = 120000;
    const SCAN_LINES: (u16, u16) = (536, 65535);
    const EVEN_WINDOWS: bool = true;
    const MISSING: &'static [u8] = &[
        0x09, 0x26, 0x33, 0x36, 0x37, 0x3A, 0x53, 0x55, 0x56, 0x5E, 0x5F,
    ];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const SETTINGS: Option<&'static [::ili9341_regs::ability::data::Write]> = Some(
        &[
            ::ili9341_regs::ability::data::Write {
                opcode: 0x36,
                reset: &[0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::MirrorX,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x40),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::MirrorY,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x80),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Exchange,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x20),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::RefreshBottomUp,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x10),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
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
                        codes: &[1, 5, 6],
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
                reset: &[0xFF],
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
    const OWN_WRITES: &'static [u8] = &[0xB0, 0xC2, 0xC4, 0xFE];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Rm67162 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Rm67162 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Rm67162 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Rm67162 {}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Qspi> for Rm67162 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Qspi,
    ::ili9341_regs::display::format::Rgb565,
> for Rm67162 {}

/// How long the reset pin must stay low to end deep standby.
///
/// In microseconds.
///
/// Source: RM67162 datasheet, 4Fh
#[allow(dead_code)]
pub const DEEP_STANDBY_RESET_PULSE_US: u32 = 3000;

/// Shortest serial clock period for writes.
///
/// 64h.
///
/// Source: RM67162 datasheet 7.6.1
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 100;

/// Shortest serial clock period for reads.
///
/// 12Ch.
///
/// Source: RM67162 datasheet 7.6.1
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 300;

/// Bits that the bus carries for each pixel.
///
/// Source: RM67162 datasheet, 3Ah
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum RmDepth {
    /// 8 colours on SPI.
    Bits3 = 1,
    /// RGB332 on SPI.
    Bits8 = 2,
    /// 256 greys on SPI.
    Grey8 = 3,
    /// RGB565.
    Bits16 = 5,
    /// RGB666.
    Bits18 = 6,
    /// RGB888.
    Bits24 = 7,
}

#[allow(dead_code)]
impl RmDepth {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            1 => Ok(Self::Bits3),
            2 => Ok(Self::Bits8),
            3 => Ok(Self::Grey8),
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            7 => Ok(Self::Bits24),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(RmDepth, u8);
::ili9341_regs::__private::show_variants!(
    RmDepth, Bits3, Bits8, Grey8, Bits16, Bits18, Bits24
);

/// The legal codes of timing_mode_scan_clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum TimingModeScanClock {
    /// Code 0.
    Internal = 0,
    /// Code 2.
    Vsync = 2,
    /// Code 3.
    Video = 3,
}

#[allow(dead_code)]
impl TimingModeScanClock {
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
            2 => Ok(Self::Vsync),
            3 => Ok(Self::Video),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(TimingModeScanClock, u8);
::ili9341_regs::__private::show_variants!(TimingModeScanClock, Internal, Vsync, Video);

/// The legal codes of spi_mode_dual_format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum SpiModeDualFormat {
    /// Code 0.
    OneLine = 0,
    /// Code 2.
    PixelATransfer = 2,
    /// Code 3.
    TwoPixelsInThree = 3,
}

#[allow(dead_code)]
impl SpiModeDualFormat {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::OneLine),
            2 => Ok(Self::PixelATransfer),
            3 => Ok(Self::TwoPixelsInThree),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(SpiModeDualFormat, u8);
::ili9341_regs::__private::show_variants!(
    SpiModeDualFormat, OneLine, PixelATransfer, TwoPixelsInThree
);

/// Puts the chip to sleep with every setting at its reset value.
///
/// Command 01h (SWRESET) takes no parameters. Wait 167 ms before any command, if the chip was
/// awake.
///
/// Note: The wait is ten frames, taken at 60 Hz.
///
/// Source: RM67162 datasheet, 01h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SoftReset;

#[allow(dead_code)]
impl SoftReset {
    /// The command byte.
    pub const OPCODE: u8 = 0x01;

    /// Wait 167 ms before any command, if the chip was awake. In microseconds.
    pub const WAIT_IF_AWAKE_US: u32 = 167000;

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
/// any reset: 00 80 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | ID2[7:0]
///    2 | ID3[7:0]
/// ```
///
/// Source: RM67162 datasheet, 04h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDisplayId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDisplayId {
    /// The command byte.
    pub const OPCODE: u8 = 0x04;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x80, 0x00]);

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

/// Reads and clears the count of corrupt packets on the DSI link. It does nothing on other
/// buses.
///
/// Command 05h (RDNUMED) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | OVERFLOW COUNT[6:0]
/// ```
///
/// Source: RM67162 datasheet, 05h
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

    /// There were too many to count.
    ///
    /// OVERFLOW in the datasheet.
    #[inline]
    pub const fn overflow(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Their number.
    ///
    /// COUNT in the datasheet. Legal values: 0 to 127.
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

/// Reads back the address mode.
///
/// Command 0Bh (RDDMADCTL) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 0 RSMX RSMY
/// ```
///
/// Source: RM67162 datasheet, 0Bh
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

    /// The picture on the glass is mirrored from left to right.
    ///
    /// RSMX in the datasheet.
    #[inline]
    pub const fn flip_x(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// The picture on the glass is mirrored from top to bottom.
    ///
    /// RSMY in the datasheet.
    #[inline]
    pub const fn flip_y(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadAddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadAddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up
    as _T3, bgr as _T4, flip_x as _T5, flip_y as _T6
);

/// Reads back the pixel depths.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After any reset: 77.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 1 1 0 DBI[2:0]
/// ```
///
/// Source: RM67162 datasheet, 0Ch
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

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(self) -> Result<RmDepth, ::ili9341_regs::Reserved<u8>> {
        RmDepth::from_code(self.0[0] & 0x07)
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
///    0 | 0 0 D5 D4 D3 0 0 0
/// ```
///
/// Source: RM67162 datasheet, 0Dh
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

    /// The glass is forced to white.
    ///
    /// D4 in the datasheet.
    #[inline]
    pub const fn all_pixels_on(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The glass is forced to black.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn all_pixels_off(self) -> bool {
        (self.0[0] & 0x08) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadImageMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadImageMode, inversion_on as _T0, all_pixels_on as _T1, all_pixels_off as _T2
);

/// Reads the state of the TE pin and of the RGB interface's signals.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 D0
/// ```
///
/// Source: RM67162 datasheet, 0Eh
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

    /// The DSI link has seen an error.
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
    ReadSignalMode, tearing_on as _T0, include_horizontal as _T1, dsi_error as _T2
);

/// Reads the result of the check that runs on leaving sleep.
///
/// Command 0Fh (RDDSDR) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 D0
/// ```
///
/// Source: RM67162 datasheet, 0Fh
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

    /// The result of comparing the checksums.
    ///
    /// D0 in the datasheet.
    #[inline]
    pub const fn checksum_differs(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSelfDiagnostic, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadSelfDiagnostic, checksum_differs as _T0);

/// Starts the oscillator, the step-up circuits and the scan.
///
/// Command 11h (SLPOUT) takes no parameters. Wait 5 ms before any command. Wait 120 ms before
/// sleep_in. Wait 120 ms before soft_reset. Best wait 120 ms before display_on.
///
/// Note: A soft reset is forbidden while the chip is waking, which takes as long as the wait
/// before sleep_in.
///
/// Note: The power-on chart waits 120 ms before display_on. The command's own page asks for 5
/// ms.
///
/// Source: RM67162 datasheet, 11h and 8.4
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

    /// Best wait 120 ms before display_on. In microseconds.
    pub const WAIT_BEFORE_DISPLAY_ON_US: u32 = 120000;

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
/// Source: RM67162 datasheet, 22h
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
/// Source: RM67162 datasheet, 23h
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
/// Command 2Ah (CASET) takes 4 bytes. After any reset: 00 00 01 8F. It requires start \<=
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
/// Source: RM67162 datasheet, 2Ah
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0x8F]);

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
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 01 8F. It requires start \<=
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
/// Source: RM67162 datasheet, 2Bh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0x8F]);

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
/// **Unverified:** No figure shows this reply on any bus.
///
/// Source: RM67162 datasheet, 2Eh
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
/// Command 30h (PLTAR) takes 4 bytes. After any reset: 00 00 01 8F. It requires start \<
/// height. It requires end \< height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X SR[9:8]
///    1 | SR[7:0]
///    2 | X X X X X X ER[9:8]
///    3 | ER[7:0]
/// ```
///
/// Source: RM67162 datasheet, 30h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialArea([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0x8F]);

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
    /// SR in the datasheet. Legal values: 0 to 1023.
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
                matches!(VALUE, 0..=1023), "PartialArea::start must be 0 to 1023"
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
                ::ili9341_regs::OutOfRange::new("PartialArea::start", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }

    /// The last line shown.
    ///
    /// ER in the datasheet. Legal values: 0 to 1023.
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
                matches!(VALUE, 0..=1023), "PartialArea::end must be 0 to 1023"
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
                ::ili9341_regs::OutOfRange::new("PartialArea::end", value as i64),
            );
        }
        self.0[2] = (self.0[2] & 0xFC) | ((value >> 8) as u8);
        self.0[3] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PartialArea, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialArea, start as _T0, end as _T1);

/// Sets the columns that partial mode shows. An end before the start wraps around the edge.
///
/// Command 31h takes 4 bytes. After any reset: 00 00 01 8F. It requires start \< width. It
/// requires end \< width.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X X SC[9:8]
///    1 | SC[7:0]
///    2 | X X X X X X EC[9:8]
///    3 | EC[7:0]
/// ```
///
/// Note: The description draws nine bits for each, and gives the opcode as 30h. Its text and
/// the command list have ten bits.
///
/// Source: RM67162 datasheet, 31h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialColumns([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialColumns {
    /// The command byte.
    pub const OPCODE: u8 = 0x31;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x01, 0x8F]);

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
    PartialColumns, 4, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialColumns, start as _T0, end as _T1);

/// Sets how addresses map to frame memory, the order of refresh and the order of colours.
///
/// Command 36h (MADCTL) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MY MX MV ML BGR 0 RSMX RSMY
/// ```
///
/// Note: The table of bits has MV exchange the axes when it is 0. The description of 2Ch and
/// every public driver exchange them with 1.
///
/// Source: RM67162 datasheet, 36h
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

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xFB;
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

    /// The picture on the glass is mirrored from left to right.
    ///
    /// RSMX in the datasheet.
    #[inline]
    pub const fn flip_x(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::flip_x()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_x(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The picture on the glass is mirrored from top to bottom.
    ///
    /// RSMY in the datasheet.
    #[inline]
    pub const fn flip_y(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::flip_y()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_y(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    AddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up as
    _T3, bgr as _T4, flip_x as _T5, flip_y as _T6
);

/// Sets the depth of the pixels that the host sends. The chip ignores the field of an
/// interface that is not in use.
///
/// Command 3Ah (COLMOD) takes 1 byte. After any reset: 77.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 1 1 0 DBI[2:0]
/// ```
///
/// Note: The upper bits are ignored without an RGB interface, and drivers for QSPI send them
/// as 5.
///
/// Source: RM67162 datasheet, 3Ah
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
        bytes[0] = (bytes[0] & 0x07) | 0x70;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(self) -> Result<RmDepth, ::ili9341_regs::Reserved<u8>> {
        RmDepth::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::mcu_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_mcu_interface(mut self, value: RmDepth) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PixelFormat, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PixelFormat, mcu_interface as _T0);

/// Reads pixels from where the last read stopped. A new window or address mode needs
/// memory_read first.
///
/// Command 3Eh answers with pixels.
///
/// **Unverified:** No figure shows this reply on any bus.
///
/// Source: RM67162 datasheet, 3Eh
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
/// Source: RM67162 datasheet, 4Fh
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
/// Command 51h (WRDISBV) takes 1 byte. After any reset: FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV[7:0]
/// ```
///
/// Source: RM67162 datasheet, 51h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Brightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Brightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x51;

    /// The value after power-on.
    pub const RESET: Self = Self([0xFF]);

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

/// Reads back the brightness.
///
/// Command 52h (RDDISBV) answers with 1 byte. After any reset: FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: RM67162 datasheet, 52h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x52;

    /// The value after power-on.
    pub const RESET: Self = Self([0xFF]);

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
}

::ili9341_regs::__private::implement!(
    ReadBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadBrightness, level as _T0);

/// Switches the brightness setting and its fading.
///
/// Command 53h (WRCTRLD) takes 1 byte. After any reset: 28.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 BCTRL 0 DD 0 0 0
/// ```
///
/// Source: RM67162 datasheet, 53h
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
/// Source: RM67162 datasheet, 54h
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

/// Raises the contrast for reading in sunlight.
///
/// Command 58h (WRCE) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 SLR_EN SLR_LEVEL[1:0]
/// ```
///
/// Source: RM67162 datasheet, 58h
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
/// Command 59h (RDCE) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 SLR_EN SLR_LEVEL[1:0]
/// ```
///
/// Source: RM67162 datasheet, 59h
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

/// Gives the chip the low byte of the ambient light's level.
///
/// Command 5Ah takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | LEVEL[7:0]
/// ```
///
/// Source: RM67162 datasheet, 5Ah
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AmbientLightLow([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AmbientLightLow {
    /// The command byte.
    pub const OPCODE: u8 = 0x5A;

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

    /// Bits 7 to 0.
    ///
    /// LEVEL in the datasheet. Legal values: 0 to 255.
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
    AmbientLightLow, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AmbientLightLow, level as _T0);

/// Gives it the high byte.
///
/// Command 5Bh takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | LEVEL[7:0]
/// ```
///
/// Note: The command list has this as the read of the low byte.
///
/// Source: RM67162 datasheet, 5Bh
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AmbientLightHigh([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AmbientLightHigh {
    /// The command byte.
    pub const OPCODE: u8 = 0x5B;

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

    /// Bits 15 to 8.
    ///
    /// LEVEL in the datasheet. Legal values: 0 to 255.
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
    AmbientLightHigh, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AmbientLightHigh, level as _T0);

/// Reads the supplier's and the module's numbers.
///
/// Command A1h (RDDDBS) answers with 5 bytes. A serial reply follows one dummy clock. After
/// any reset: D0 01 80 90 FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SID[7:0]
///    1 | SID[15:8]
///    2 | MID[7:0]
///    3 | MID[15:8]
///    4 | 1 1 1 1 1 1 1 1
/// ```
///
/// Note: The table of defaults gives 01 D0 90 60 FF before the module's maker has burnt them.
///
/// Source: RM67162 datasheet, A1h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDescriptor([u8; 5]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDescriptor {
    /// The command byte.
    pub const OPCODE: u8 = 0xA1;

    /// The value after power-on.
    pub const RESET: Self = Self([0xD0, 0x01, 0x80, 0x90, 0xFF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The chip's maker.
    ///
    /// SID in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn supplier(self) -> u16 {
        (self.0[0] as u16) | ((self.0[1] as u16) << 8)
    }

    /// The module.
    ///
    /// MID in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn module(self) -> u16 {
        (self.0[2] as u16) | ((self.0[3] as u16) << 8)
    }
}

::ili9341_regs::__private::implement!(
    ReadDescriptor, 5, Default, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(ReadDescriptor, supplier as _T0, module as _T1);

/// Reads on from where the last such read stopped.
///
/// Command A8h (RDDDBC) answers with 5 bytes. After any reset: D0 01 80 90 FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SID[7:0]
///    1 | SID[15:8]
///    2 | MID[7:0]
///    3 | MID[15:8]
///    4 | 1 1 1 1 1 1 1 1
/// ```
///
/// Source: RM67162 datasheet, A8h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDescriptorContinue([u8; 5]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDescriptorContinue {
    /// The command byte.
    pub const OPCODE: u8 = 0xA8;

    /// The value after power-on.
    pub const RESET: Self = Self([0xD0, 0x01, 0x80, 0x90, 0xFF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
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

    /// The chip's maker.
    ///
    /// SID in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn supplier(self) -> u16 {
        (self.0[0] as u16) | ((self.0[1] as u16) << 8)
    }

    /// The module.
    ///
    /// MID in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn module(self) -> u16 {
        (self.0[2] as u16) | ((self.0[3] as u16) << 8)
    }
}

::ili9341_regs::__private::implement!(
    ReadDescriptorContinue, 5, Default, Bytes, Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadDescriptorContinue, supplier as _T0, module as _T1
);

/// Reads the first checksum of the settings and frame memory since they were written.
///
/// Command AAh (RDFCS) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CHECKSUM[7:0]
/// ```
///
/// Source: RM67162 datasheet, AAh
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

    /// It leaves out the vendor's pages.
    ///
    /// CHECKSUM in the datasheet. Legal values: 0 to 255.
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

/// Reads that checksum as the chip keeps working it out.
///
/// Command AFh (RDCCS) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CHECKSUM[7:0]
/// ```
///
/// Source: RM67162 datasheet, AFh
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

    /// It leaves out the vendor's pages.
    ///
    /// CHECKSUM in the datasheet. Legal values: 0 to 255.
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

/// Switches the mode for bright light.
///
/// Command B0h takes 1 byte. After any reset: 04.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 1 HBM_EN 0
/// ```
///
/// Note: The command list lacks it.
///
/// Source: RM67162 datasheet, B0h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HighBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl HighBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;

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
        bytes[0] = (bytes[0] & 0x02) | 0x04;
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

/// Selects what times the scan.
///
/// Command C2h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 DM[1:0]
/// ```
///
/// Source: RM67162 datasheet, C2h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TimingMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TimingMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xC2;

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

    /// The chip itself or the DSI link's syncs.
    ///
    /// DM in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn scan_clock(
        self,
    ) -> Result<TimingModeScanClock, ::ili9341_regs::Reserved<u8>> {
        TimingModeScanClock::from_code(self.0[0] & 0x03)
    }

    /// Sets [`Self::scan_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_scan_clock(mut self, value: TimingModeScanClock) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    TimingMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TimingMode, scan_clock as _T0);

/// Lets SPI write frame memory, and selects a second data line.
///
/// Command C4h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SPI_WRAM X DSPI_CFG[1:0] X X X DSPI_EN
/// ```
///
/// Note: The command list lacks SPI_WRAM, and the description's table gives the opcode as
/// C2h.
///
/// Source: RM67162 datasheet, C4h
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

    /// How pixels cross two lines.
    ///
    /// DSPI_CFG in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn dual_format(
        self,
    ) -> Result<SpiModeDualFormat, ::ili9341_regs::Reserved<u8>> {
        SpiModeDualFormat::from_code((self.0[0] >> 4) & 0x03)
    }

    /// Sets [`Self::dual_format()`].
    #[inline]
    #[must_use]
    pub const fn with_dual_format(mut self, value: SpiModeDualFormat) -> Self {
        self.0[0] = (self.0[0] & 0xCF) | ((value as u8) << 4);
        self
    }

    /// Pixels come on two lines.
    ///
    /// DSPI_EN in the datasheet.
    #[inline]
    pub const fn dual(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::dual()`].
    #[inline]
    #[must_use]
    pub const fn with_dual(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    SpiMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    SpiMode, writes_memory as _T0, dual_format as _T1, dual as _T2
);

/// Reads the module's first ID byte from non-volatile memory.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Source: RM67162 datasheet, DAh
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
///    0 | ID2[7:0]
/// ```
///
/// Source: RM67162 datasheet, DBh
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
/// Source: RM67162 datasheet, DCh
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

/// Selects the page of commands.
///
/// Command FEh takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 PAGE[3:0]
/// ```
///
/// Source: RM67162 datasheet, FEh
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
        bytes[0] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// 0 has this spec's commands, and the others the vendor's.
    ///
    /// PAGE in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn page(self) -> u8 {
        self.0[0] & 0x0F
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
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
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
        self.0[0] = (self.0[0] & 0xF0) | value;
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
///    0 | 0 0 0 0 PAGE[3:0]
/// ```
///
/// Source: RM67162 datasheet, FFh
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

    /// 0 has this spec's commands, and the others the vendor's.
    ///
    /// PAGE in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn page(self) -> u8 {
        self.0[0] & 0x0F
    }
}

::ili9341_regs::__private::implement!(
    ReadCommandPage, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadCommandPage, page as _T0);

impl ::ili9341_regs::map::Chip for Rm67162 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Rm67162> for Nop {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Rm67162> for SleepIn {}
impl ::ili9341_regs::CommandOf<Rm67162> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Rm67162> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Rm67162> for InversionOff {}
impl ::ili9341_regs::CommandOf<Rm67162> for InversionOn {}
impl ::ili9341_regs::CommandOf<Rm67162> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Rm67162> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Rm67162> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Rm67162> for TearingOff {}
impl ::ili9341_regs::CommandOf<Rm67162> for TearingOn {}
impl ::ili9341_regs::CommandOf<Rm67162> for IdleOff {}
impl ::ili9341_regs::CommandOf<Rm67162> for IdleOn {}
impl ::ili9341_regs::CommandOf<Rm67162> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Rm67162> for TearScanline {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadScanline {}

impl ::ili9341_regs::CommandOf<Rm67162> for SoftReset {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadDsiErrors {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Rm67162> for SleepOut {}
impl ::ili9341_regs::CommandOf<Rm67162> for AllPixelsOff {}
impl ::ili9341_regs::CommandOf<Rm67162> for AllPixelsOn {}
impl ::ili9341_regs::CommandOf<Rm67162> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Rm67162> for PageAddress {}
impl ::ili9341_regs::CommandOf<Rm67162> for MemoryRead {}
impl ::ili9341_regs::CommandOf<Rm67162> for PartialArea {}
impl ::ili9341_regs::CommandOf<Rm67162> for PartialColumns {}
impl ::ili9341_regs::CommandOf<Rm67162> for AddressMode {}
impl ::ili9341_regs::CommandOf<Rm67162> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Rm67162> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<Rm67162> for DeepStandby {}
impl ::ili9341_regs::CommandOf<Rm67162> for Brightness {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Rm67162> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Rm67162> for Sunlight {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadSunlight {}
impl ::ili9341_regs::CommandOf<Rm67162> for AmbientLightLow {}
impl ::ili9341_regs::CommandOf<Rm67162> for AmbientLightHigh {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadDescriptor {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadDescriptorContinue {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadFirstChecksum {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadRunningChecksum {}
impl ::ili9341_regs::CommandOf<Rm67162> for HighBrightness {}
impl ::ili9341_regs::CommandOf<Rm67162> for TimingMode {}
impl ::ili9341_regs::CommandOf<Rm67162> for SpiMode {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadId3 {}
impl ::ili9341_regs::CommandOf<Rm67162> for CommandPage {}
impl ::ili9341_regs::CommandOf<Rm67162> for ReadCommandPage {}
