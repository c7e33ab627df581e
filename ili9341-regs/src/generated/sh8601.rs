// Generated from the spec sh8601. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    CabcMode, ColumnAddress, CurveNumber, CurveSelect, DisplayOff, DisplayOn, IdleOff,
    IdleOn, InversionOff, InversionOn, MemoryWrite, MemoryWriteContinue, Nop,
    NormalModeOn, PageAddress, PartialArea, PartialModeOn, PixelDepth, PixelFormat,
    ReadAddressMode, ReadDisplayId, ReadId1, ReadId2, ReadId3, ReadImageMode,
    ReadPixelFormat, ReadPowerMode, ReadScanline, ReadSelfDiagnostic, ReadSignalMode,
    SleepIn, SleepOut, SoftReset, TearScanline, TearingOff, TearingOn,
};

/// An AMOLED controller for glass of up to 480 x 480, mostly found on QSPI.
///
/// Note: It cannot exchange its axes. The sources disagree on the bits that mirror the
/// picture, so the driver uses none.
///
/// Note: Waveshare's demo tells it from a CO5300 by the reply 86h to read_id1.
///
/// **Unverified:** No datasheet was read. The commands are those that Arduino_GFX lists, and
/// the standard ones are taken to have the bits and waits of mipi-dcs. The wait after a reset
/// is Espressif's.
///
/// Source: espressif/esp-iot-solution esp_lcd_sh8601.c; moononournation/Arduino_GFX
/// Arduino_SH8601.h; lovyan03/LovyanGFX Panel_SH8601Z.cpp
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Sh8601;

::ili9341_regs::__private::show_fields!(Sh8601);

impl ::ili9341_regs::display::DisplayChip for Sh8601 {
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
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (480, 65535);
    const EVEN_WINDOWS: bool = true;
    const MISSING: &'static [u8] = &[
        0x09, 0x26, 0x2E, 0x33, 0x36, 0x37, 0x3E, 0x53, 0x55, 0x56, 0x5E, 0x5F,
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
                reset: &[0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Depth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x07),
                        from_bit: 0,
                        codes: &[1, 5, 6],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::RgbDepth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x70),
                        from_bit: 0,
                        codes: &[1, 5, 6],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x53,
                reset: &[0x00],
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
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[];
    const OWN_WRITES: &'static [u8] = &[0xC4];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Sh8601 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Sh8601 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Sh8601 {}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Qspi> for Sh8601 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Qspi,
    ::ili9341_regs::display::format::Rgb565,
> for Sh8601 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Qspi,
    ::ili9341_regs::display::format::Rgb666,
> for Sh8601 {}

/// Reads the count of corrupt packets on the DSI link.
///
/// Command 05h answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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

/// Shows black, whatever frame memory holds.
///
/// Command 22h takes no parameters.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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
/// Command 23h takes no parameters.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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

/// Sets the columns that partial mode shows.
///
/// Command 31h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialColumns;

#[allow(dead_code)]
impl PartialColumns {
    /// The command byte.
    pub const OPCODE: u8 = 0x31;
}

::ili9341_regs::__private::implement!(
    PartialColumns, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(PartialColumns);

/// Sets the order of colours, and mirrors the picture.
///
/// Command 36h (MADCTL) takes 1 byte. After power-on: 00. After a hardware reset: 00. After a
/// software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X MX X X BGR FLIPS[2:0]
/// ```
///
/// Source: espressif/esp-iot-solution esp_lcd_sh8601.c; moononournation/Arduino_GFX
/// Arduino_SH8601.h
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

    /// Espressif mirrors the columns with it, and says that the pages cannot be mirrored.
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

    /// Arduino_GFX mirrors the columns with 2, and the pages with 5.
    ///
    /// FLIPS in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn flips(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::flips()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_flips<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "AddressMode::flips must be 0 to 7")
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::flips()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_flips(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("AddressMode::flips", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AddressMode, reverse_columns as _T0, bgr as _T1, flips as _T2
);

/// Stops replies on SPI.
///
/// Command 46h takes no parameters.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SpiReadsOff;

#[allow(dead_code)]
impl SpiReadsOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x46;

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
    SpiReadsOff, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SpiReadsOff);

/// Allows replies on SPI.
///
/// Command 47h takes no parameters.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SpiReadsOn;

#[allow(dead_code)]
impl SpiReadsOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x47;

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
    SpiReadsOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SpiReadsOn);

/// Ends the dim mode for a display that is always on.
///
/// Command 48h takes no parameters.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AlwaysOnOff;

#[allow(dead_code)]
impl AlwaysOnOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x48;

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
    AlwaysOnOff, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AlwaysOnOff);

/// Starts that mode.
///
/// Command 49h takes no parameters.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AlwaysOnOn;

#[allow(dead_code)]
impl AlwaysOnOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x49;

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
    AlwaysOnOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AlwaysOnOn);

/// Sets the brightness of that mode.
///
/// Command 4Ah takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AlwaysOnBrightness;

#[allow(dead_code)]
impl AlwaysOnBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x4A;
}

::ili9341_regs::__private::implement!(
    AlwaysOnBrightness, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(AlwaysOnBrightness);

/// Reads back always_on_brightness.
///
/// Command 4Bh answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadAlwaysOnBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadAlwaysOnBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x4B;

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
    ReadAlwaysOnBrightness, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadAlwaysOnBrightness, first_byte as _T0);

/// Enters deep standby.
///
/// Command 4Fh takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DeepStandby;

#[allow(dead_code)]
impl DeepStandby {
    /// The command byte.
    pub const OPCODE: u8 = 0x4F;
}

::ili9341_regs::__private::implement!(DeepStandby, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(DeepStandby);

/// Sets the brightness, once brightness_control has enabled it.
///
/// Command 51h (WRDISBV) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV[7:0]
/// ```
///
/// Note: The crate sh8601-rs adds a second byte with two higher bits. The sources and
/// Waveshare's demos send this one alone.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h; lovyan03/LovyanGFX Panel_SH8601Z.cpp
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Brightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Brightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x51;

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
    Brightness, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Brightness, level as _T0);

/// Reads back the brightness.
///
/// Command 52h (RDDISBV) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x52;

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

    /// From 0 for the darkest to 255 for the brightest.
    ///
    /// DBV in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadBrightness, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadBrightness, level as _T0);

/// Switches the brightness setting and its fading.
///
/// Command 53h (WRCTRLD) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 BCTRL 0 DD 0 0 0
/// ```
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h; lovyan03/LovyanGFX Panel_SH8601Z.cpp
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BrightnessControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BrightnessControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x53;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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
    BrightnessControl, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BrightnessControl, enabled as _T0, dimming as _T1
);

/// Reads back those switches.
///
/// Command 54h (RDCTRLD) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 BCTRL 0 DD 0 0 0
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightnessControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightnessControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x54;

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
    ReadBrightnessControl, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadBrightnessControl, enabled as _T0, dimming as _T1
);

/// Further switches that no source sends.
///
/// Command 55h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BrightnessControl2;

#[allow(dead_code)]
impl BrightnessControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0x55;
}

::ili9341_regs::__private::implement!(
    BrightnessControl2, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(BrightnessControl2);

/// Reads back brightness_control_2.
///
/// Command 56h answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightnessControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightnessControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0x56;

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
    ReadBrightnessControl2, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadBrightnessControl2, first_byte as _T0);

/// Raises the contrast for reading in sunlight.
///
/// Command 58h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 ENABLED LEVEL[1:0]
/// ```
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Sunlight([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Sunlight {
    /// The command byte.
    pub const OPCODE: u8 = 0x58;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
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
    /// ENABLED in the datasheet.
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

    /// From 1 for low to 3 for high.
    ///
    /// LEVEL in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::level()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "Sunlight::level must be 0 to 3")
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::level()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(::ili9341_regs::OutOfRange::new("Sunlight::level", value as i64));
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Sunlight, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Sunlight, enabled as _T0, level as _T1);

/// Reads back that setting.
///
/// Command 59h answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 ENABLED LEVEL[1:0]
/// ```
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadSunlight([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadSunlight {
    /// The command byte.
    pub const OPCODE: u8 = 0x59;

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

    /// It is on.
    ///
    /// ENABLED in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// From 1 for low to 3 for high.
    ///
    /// LEVEL in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x03
    }
}

::ili9341_regs::__private::implement!(
    ReadSunlight, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadSunlight, enabled as _T0, level as _T1);

/// Sets the brightness of the mode for bright light.
///
/// Command 63h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HighBrightnessLevel;

#[allow(dead_code)]
impl HighBrightnessLevel {
    /// The command byte.
    pub const OPCODE: u8 = 0x63;
}

::ili9341_regs::__private::implement!(
    HighBrightnessLevel, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(HighBrightnessLevel);

/// Reads back high_brightness_level.
///
/// Command 64h answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadHighBrightnessLevel([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadHighBrightnessLevel {
    /// The command byte.
    pub const OPCODE: u8 = 0x64;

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
    ReadHighBrightnessLevel, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadHighBrightnessLevel, first_byte as _T0);

/// Switches that mode.
///
/// Command 66h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HighBrightness;

#[allow(dead_code)]
impl HighBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x66;
}

::ili9341_regs::__private::implement!(
    HighBrightness, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(HighBrightness);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 70h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet0;

#[allow(dead_code)]
impl ColorSet0 {
    /// The command byte.
    pub const OPCODE: u8 = 0x70;
}

::ili9341_regs::__private::implement!(ColorSet0, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet0);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 71h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet1;

#[allow(dead_code)]
impl ColorSet1 {
    /// The command byte.
    pub const OPCODE: u8 = 0x71;
}

::ili9341_regs::__private::implement!(ColorSet1, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet1);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 72h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet2;

#[allow(dead_code)]
impl ColorSet2 {
    /// The command byte.
    pub const OPCODE: u8 = 0x72;
}

::ili9341_regs::__private::implement!(ColorSet2, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet2);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 73h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet3;

#[allow(dead_code)]
impl ColorSet3 {
    /// The command byte.
    pub const OPCODE: u8 = 0x73;
}

::ili9341_regs::__private::implement!(ColorSet3, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet3);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 74h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet4;

#[allow(dead_code)]
impl ColorSet4 {
    /// The command byte.
    pub const OPCODE: u8 = 0x74;
}

::ili9341_regs::__private::implement!(ColorSet4, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet4);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 75h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet5;

#[allow(dead_code)]
impl ColorSet5 {
    /// The command byte.
    pub const OPCODE: u8 = 0x75;
}

::ili9341_regs::__private::implement!(ColorSet5, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet5);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 76h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet6;

#[allow(dead_code)]
impl ColorSet6 {
    /// The command byte.
    pub const OPCODE: u8 = 0x76;
}

::ili9341_regs::__private::implement!(ColorSet6, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet6);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 77h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet7;

#[allow(dead_code)]
impl ColorSet7 {
    /// The command byte.
    pub const OPCODE: u8 = 0x77;
}

::ili9341_regs::__private::implement!(ColorSet7, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet7);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 78h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet8;

#[allow(dead_code)]
impl ColorSet8 {
    /// The command byte.
    pub const OPCODE: u8 = 0x78;
}

::ili9341_regs::__private::implement!(ColorSet8, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet8);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 79h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet9;

#[allow(dead_code)]
impl ColorSet9 {
    /// The command byte.
    pub const OPCODE: u8 = 0x79;
}

::ili9341_regs::__private::implement!(ColorSet9, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet9);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 7Ah takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet10;

#[allow(dead_code)]
impl ColorSet10 {
    /// The command byte.
    pub const OPCODE: u8 = 0x7A;
}

::ili9341_regs::__private::implement!(ColorSet10, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet10);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 7Bh takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet11;

#[allow(dead_code)]
impl ColorSet11 {
    /// The command byte.
    pub const OPCODE: u8 = 0x7B;
}

::ili9341_regs::__private::implement!(ColorSet11, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet11);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 7Ch takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet12;

#[allow(dead_code)]
impl ColorSet12 {
    /// The command byte.
    pub const OPCODE: u8 = 0x7C;
}

::ili9341_regs::__private::implement!(ColorSet12, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet12);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 7Dh takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet13;

#[allow(dead_code)]
impl ColorSet13 {
    /// The command byte.
    pub const OPCODE: u8 = 0x7D;
}

::ili9341_regs::__private::implement!(ColorSet13, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet13);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 7Eh takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet14;

#[allow(dead_code)]
impl ColorSet14 {
    /// The command byte.
    pub const OPCODE: u8 = 0x7E;
}

::ili9341_regs::__private::implement!(ColorSet14, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet14);

/// One of 16 colour settings that no source sends or explains.
///
/// Command 7Fh takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColorSet15;

#[allow(dead_code)]
impl ColorSet15 {
    /// The command byte.
    pub const OPCODE: u8 = 0x7F;
}

::ili9341_regs::__private::implement!(ColorSet15, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(ColorSet15);

/// A colour setting that no source sends or explains.
///
/// Command 80h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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
/// Command A1h answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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
/// Command A8h answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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
/// Command AAh answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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
/// Command AFh answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[7:0]
/// ```
///
/// **Unverified:** The source gives only the opcode, so the reply may be longer.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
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

/// Sets up SPI. No source sends it to this chip.
///
/// Command C4h takes parameters of unknown number and meaning.
///
/// Source: moononournation/Arduino_GFX Arduino_SH8601.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SpiMode;

#[allow(dead_code)]
impl SpiMode {
    /// The command byte.
    pub const OPCODE: u8 = 0xC4;
}

::ili9341_regs::__private::implement!(SpiMode, 0, Command, Request(()), WriteStream);
::ili9341_regs::__private::show_fields!(SpiMode);

impl ::ili9341_regs::map::Chip for Sh8601 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Sh8601> for Nop {}
impl ::ili9341_regs::CommandOf<Sh8601> for SoftReset {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Sh8601> for SleepIn {}
impl ::ili9341_regs::CommandOf<Sh8601> for SleepOut {}
impl ::ili9341_regs::CommandOf<Sh8601> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for InversionOff {}
impl ::ili9341_regs::CommandOf<Sh8601> for InversionOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Sh8601> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Sh8601> for PageAddress {}
impl ::ili9341_regs::CommandOf<Sh8601> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Sh8601> for PartialArea {}
impl ::ili9341_regs::CommandOf<Sh8601> for TearingOff {}
impl ::ili9341_regs::CommandOf<Sh8601> for TearingOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for IdleOff {}
impl ::ili9341_regs::CommandOf<Sh8601> for IdleOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Sh8601> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Sh8601> for TearScanline {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadId3 {}

impl ::ili9341_regs::CommandOf<Sh8601> for ReadDsiErrors {}
impl ::ili9341_regs::CommandOf<Sh8601> for AllPixelsOff {}
impl ::ili9341_regs::CommandOf<Sh8601> for AllPixelsOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for PartialColumns {}
impl ::ili9341_regs::CommandOf<Sh8601> for AddressMode {}
impl ::ili9341_regs::CommandOf<Sh8601> for SpiReadsOff {}
impl ::ili9341_regs::CommandOf<Sh8601> for SpiReadsOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for AlwaysOnOff {}
impl ::ili9341_regs::CommandOf<Sh8601> for AlwaysOnOn {}
impl ::ili9341_regs::CommandOf<Sh8601> for AlwaysOnBrightness {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadAlwaysOnBrightness {}
impl ::ili9341_regs::CommandOf<Sh8601> for DeepStandby {}
impl ::ili9341_regs::CommandOf<Sh8601> for Brightness {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Sh8601> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Sh8601> for BrightnessControl2 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadBrightnessControl2 {}
impl ::ili9341_regs::CommandOf<Sh8601> for Sunlight {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadSunlight {}
impl ::ili9341_regs::CommandOf<Sh8601> for HighBrightnessLevel {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadHighBrightnessLevel {}
impl ::ili9341_regs::CommandOf<Sh8601> for HighBrightness {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet0 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet1 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet2 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet3 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet4 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet5 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet6 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet7 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet8 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet9 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet10 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet11 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet12 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet13 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet14 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorSet15 {}
impl ::ili9341_regs::CommandOf<Sh8601> for ColorOption {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadDescriptor {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadDescriptorContinue {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadFirstChecksum {}
impl ::ili9341_regs::CommandOf<Sh8601> for ReadRunningChecksum {}
impl ::ili9341_regs::CommandOf<Sh8601> for SpiMode {}
