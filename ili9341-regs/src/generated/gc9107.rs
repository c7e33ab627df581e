// Generated from the spec gc9107. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    CabcMode, CurveNumber, CurveSelect, DisplayOff, DisplayOn, IdleOff, IdleOn,
    InversionOff, InversionOn, MemoryWrite, NormalModeOn, PartialModeOn, PixelDepth,
    ReadPowerMode, SleepIn, TearingOff, TearingOn,
};

/// GalaxyCore's 128 x 160 TFT controller, mostly found behind glass of 0.85 inches.
///
/// Note: The GM pins choose the size of frame memory. This spec is for 128 x 160.
///
/// Note: It has no command that reads frame memory, and no NOP.
///
/// Note: Section 6.3.1 speaks of a software reset, but no such command is listed, so wire the
/// reset pin.
///
/// Note: The driver offers no frame rate, because frame_rate also needs a bit of
/// timing_access, whose other bits only the panel knows.
///
/// **Unverified:** The datasheet gives no timing for a reset, so it is that of the standard
/// commands.
///
/// Source: GC9107 datasheet V1.2
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Gc9107;

::ili9341_regs::__private::show_fields!(Gc9107);

impl ::ili9341_regs::display::DisplayChip for Gc9107 {
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 160;
    const RESET_PULSE_US: u32 = 10;
    const AFTER_HARD_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const AFTER_SOFT_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        0,
        0,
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
    const WHOLE_WINDOWS: bool = true;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (164, 414);
    const MISSING: &'static [u8] = &[
        0x00, 0x01, 0x0F, 0x26, 0x2E, 0x36, 0x3C, 0x3E, 0x44, 0x45, 0x51, 0x52, 0x53,
        0x54, 0x55, 0x56, 0x5E, 0x5F,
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
                reset: &[0x06],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Depth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x07),
                        from_bit: 0,
                        codes: &[6, 5, 6],
                    },
                ],
            },
        ],
    );
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[
        ::ili9341_regs::ability::data::CommandSet {
            opcodes: &[0xA8, 0xCB, 0xE2, 0xE3, 0xE7, 0xE8, 0xE9, 0xEA, 0xF0, 0xF1],
            unlock: ::ili9341_regs::panel::InitTable::new(&[0xFE, 0x00, 0xEF, 0x00]),
        },
    ];
    const IDENTITY: Option<::ili9341_regs::ability::data::Probe> = Some(::ili9341_regs::ability::data::Probe {
        opcode: 0x04,
        serial: ::ili9341_regs::SerialRead::DummyClock,
        index: None,
        unlock: ::ili9341_regs::panel::InitTable::new(&[]),
        reply: &[0x00, 0x91, 0x07],
        mask: &[0x00, 0xFF, 0xFF],
        module_ids: &[[0x00, 0x91, 0x07]],
    });
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB6, 0xB7, 0xB8, 0xC6, 0xC7, 0xCB, 0xE2, 0xE3,
        0xE7, 0xE8, 0xE9, 0xEA, 0xF0, 0xF1,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Gc9107 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Gc9107 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Gc9107 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Gc9107 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Gc9107 {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for Gc9107 {}

/// Shortest serial clock period for writes.
///
/// Ah.
///
/// Source: GC9107 datasheet 8.4
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 10;

/// Shortest serial clock period for reads.
///
/// 96h.
///
/// Source: GC9107 datasheet 8.4
#[allow(dead_code)]
pub const SERIAL_READ_CYCLE_NS: u32 = 150;

/// Shortest write cycle on the 8080 bus.
///
/// 22h.
///
/// Source: GC9107 datasheet 8.4
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 34;

/// Shortest cycle for reading a register on the 8080 bus.
///
/// A0h.
///
/// Source: GC9107 datasheet 8.4
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 160;

/// Bits that the bus carries for each pixel.
///
/// Source: GC9107 datasheet 6.2.28
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum GcDepth {
    /// 4,096 colours.
    Rgb444 = 1,
    /// RGB565.
    Bits16 = 5,
    /// RGB666.
    Bits18 = 6,
}

#[allow(dead_code)]
impl GcDepth {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            1 => Ok(Self::Rgb444),
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(GcDepth, u8);
::ili9341_regs::__private::show_variants!(GcDepth, Rgb444, Bits16, Bits18);

/// The legal codes of widening_sixth_bit.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum WideningSixthBit {
    /// It is 0, except at full scale.
    Zero = 0,
    /// It is 1, except at zero.
    One = 1,
    /// The colour's own top bit.
    TopBit = 2,
    /// Green's low bit.
    GreenLowBit = 3,
}

#[allow(dead_code)]
impl WideningSixthBit {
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

::ili9341_regs::__private::convert_codes!(WideningSixthBit, u8);
::ili9341_regs::__private::show_variants!(
    WideningSixthBit, Zero, One, TopBit, GreenLowBit
);

/// Reads the chip's number, unless the module's maker has burnt another.
///
/// Command 04h (RDDIDIF) answers with 3 bytes. A serial reply follows one dummy clock. After
/// any reset: 00 91 07.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | ID2[7:0]
///    2 | ID3[7:0]
/// ```
///
/// Source: GC9107 datasheet 6.2.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDisplayId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDisplayId {
    /// The command byte.
    pub const OPCODE: u8 = 0x04;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x91, 0x07]);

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
///    0 | D31 D30 D29 D28 D27 D26 0 0
///    1 | 0 DBI[2:0] D19 D18 D17 D16
///    2 | 0 0 D13 0 0 D10 D9 0
///    3 | 0 0 D5 0 0 0 0 0
/// ```
///
/// Source: GC9107 datasheet 6.2.2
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
    partial_on as _T8, sleep_out as _T9, normal_on as _T10, inversion_on as _T11,
    display_on as _T12, tearing_on as _T13, include_horizontal as _T14
);

/// Reads back the address mode.
///
/// Command 0Bh (RDDMADCTL) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 0 0 0
/// ```
///
/// Source: GC9107 datasheet 6.2.4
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
}

::ili9341_regs::__private::implement!(
    ReadAddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadAddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up
    as _T3, bgr as _T4
);

/// Reads back the pixel depths.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 DBI[2:0]
/// ```
///
/// Source: GC9107 datasheet 6.2.5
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

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(self) -> Result<GcDepth, ::ili9341_regs::Reserved<u8>> {
        GcDepth::from_code(self.0[0] & 0x07)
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
///    0 | D7 0 D5 0 0 0 0 0
/// ```
///
/// Source: GC9107 datasheet 6.2.6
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

    /// Vertical scrolling is active.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn scrolling_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Colours are shown inverted.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn inversion_on(self) -> bool {
        (self.0[0] & 0x20) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadImageMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadImageMode, scrolling_on as _T0, inversion_on as _T1
);

/// Reads the state of the TE pin and of the RGB interface's signals.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 0
/// ```
///
/// Source: GC9107 datasheet 6.2.7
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

/// Reads a pattern that changes while the chip runs.
///
/// Command 0Fh (RDDSDR) answers with 1 byte. After any reset: F0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PATTERN[7:0]
/// ```
///
/// Source: GC9107 datasheet 6.2.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadSelfDiagnostic([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadSelfDiagnostic {
    /// The command byte.
    pub const OPCODE: u8 = 0x0F;

    /// The value after power-on.
    pub const RESET: Self = Self([0xF0]);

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

    /// F0h during sleep. Out of sleep it alternates with 0Fh.
    ///
    /// PATTERN in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn pattern(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadSelfDiagnostic, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadSelfDiagnostic, pattern as _T0);

/// Starts the oscillator, the step-up circuits and the scan.
///
/// Command 11h (SLPOUT) takes no parameters. Wait 5 ms before any command. Wait 120 ms before
/// sleep_in.
///
/// Note: A soft reset is forbidden while the chip is waking, which takes as long as the wait
/// before sleep_in.
///
/// Source: ILI9341 datasheet 8.2.2, 8.2.11, 8.2.12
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
/// Command 2Ah (CASET) takes 4 bytes. After any reset: 00 00 00 7F. It requires start \<=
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
/// Source: GC9107 datasheet 6.2.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2A;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0x7F]);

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
/// Command 2Bh (PASET) takes 4 bytes. After any reset: 00 00 00 9F. It requires start \<=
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
/// Source: GC9107 datasheet 6.2.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0x9F]);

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
/// Command 30h (PLTAR) takes 4 bytes. After any reset: 00 00 00 9F. It requires start \<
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
/// Note: The command list and the description's rows reset the end to A1h, which is past the
/// last line. The table of defaults is followed.
///
/// Source: GC9107 datasheet 6.2.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialArea([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0x9F]);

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
/// Command 33h (VSCRDEF) takes 6 bytes. After any reset: 00 00 00 A0 00 00. It requires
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
/// Note: The command list resets the band to A2h lines.
///
/// Source: GC9107 datasheet 6.2.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollArea([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0xA0, 0x00, 0x00]);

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
/// Command 36h (MADCTL) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MY MX MV ML BGR 0 0 0
/// ```
///
/// Source: GC9107 datasheet 6.2.24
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
        bytes[0] &= 0xF8;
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
}

::ili9341_regs::__private::implement!(
    AddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up as
    _T3, bgr as _T4
);

/// Scrolls the band, from the next frame on. Some chips ignore it in partial mode.
///
/// Command 37h (VSCRSADD) takes 2 bytes. After any reset: 00 00. It requires line \< height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 0
///    1 | VSP[7:0]
/// ```
///
/// Source: GC9107 datasheet 6.2.25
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
    /// VSP in the datasheet. Legal values: 0 to 255.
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

/// Sets the depth of the pixels that the host sends. The chip ignores the field of an
/// interface that is not in use.
///
/// Command 3Ah (COLMOD) takes 1 byte. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X DBI[2:0]
/// ```
///
/// Note: The code for 12 bits is 1 here, but 3 in read_status.
///
/// Source: GC9107 datasheet 6.2.28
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

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(self) -> Result<GcDepth, ::ili9341_regs::Reserved<u8>> {
        GcDepth::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::mcu_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_mcu_interface(mut self, value: GcDepth) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PixelFormat, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PixelFormat, mcu_interface as _T0);

/// Makes the TE pin pulse when the scan reaches a line.
///
/// Command 44h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | N[7:0]
/// ```
///
/// Source: GC9107 datasheet 6.2.29
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TearScanline([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TearScanline {
    /// The command byte.
    pub const OPCODE: u8 = 0x44;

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

    /// The line at which the pulse comes. 0 gives the usual pulse between frames.
    ///
    /// N in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::line()`].
    #[inline]
    #[must_use]
    pub const fn with_line(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    TearScanline, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TearScanline, line as _T0);

/// Reads back tear_scanline. It does not tell how far the scan has come, as this opcode does
/// on other chips.
///
/// Command 45h answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SCNL[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: GC9107 datasheet 6.2.30
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadTearScanline([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadTearScanline {
    /// The command byte.
    pub const OPCODE: u8 = 0x45;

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

    /// The line at which the TE pin pulses.
    ///
    /// SCNL in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadTearScanline, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadTearScanline, line as _T0);

/// Sets the frame rate. It needs bit 0 of timing_access.
///
/// Command A8h (FRS) takes 1 byte. After any reset: 16.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 RTN[6:0]
/// ```
///
/// Source: GC9107 datasheet 6.3.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameRate([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameRate {
    /// The command byte.
    pub const OPCODE: u8 = 0xA8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x16]);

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

    /// The rate with the porches as after reset.
    ///
    /// RTN in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn rate(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::rate()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_rate<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "FrameRate::rate must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::rate()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_rate(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(::ili9341_regs::OutOfRange::new("FrameRate::rate", value as i64));
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The rate (Hz) goes by code: 123 for 0, 120 for 1, 116 for 2, 113 for 3, 110 for 4, 107 for
    /// 5, 104 for 6, 101 for 7, 99 for 8, 96 for 9, 94 for 10, 92 for 11, 90 for 12, 88 for 13,
    /// 86 for 14, 84 for 15, 82 for 16, 81 for 17, 79 for 18, 77 for 19, 76 for 20, 74 for 21, 73
    /// for 22, 72 for 23, 70 for 24, 69 for 25, 68 for 26, 67 for 27, 66 for 28, 65 for 29, 64
    /// for 30, 63 for 31, 62 for 32, 61 for 33, 60 for 34, 59 for 35, 58 for 36, 57 for 37, 56
    /// for 38, 56 for 39, 55 for 40, 54 for 41, 53 for 42, 53 for 43, 52 for 44, 51 for 45, 51
    /// for 46, 50 for 47, 49 for 48, 49 for 49, 48 for 50, 48 for 51, 47 for 52, 46 for 53, 46
    /// for 54, 45 for 55, 45 for 56, 44 for 57, 44 for 58, 43 for 59, 43 for 60, 42 for 61, 42
    /// for 62, 42 for 63, 41 for 64, 41 for 65, 40 for 66, 40 for 67, 39 for 68, 39 for 69, 39
    /// for 70, 38 for 71, 38 for 72, 38 for 73, 37 for 74, 37 for 75, 37 for 76, 36 for 77, 36
    /// for 78, 36 for 79, 35 for 80, 35 for 81, 35 for 82, 34 for 83, 34 for 84, 34 for 85, 33
    /// for 86, 33 for 87, 33 for 88, 33 for 89, 32 for 90, 32 for 91, 32 for 92, 32 for 93, 31
    /// for 94, 31 for 95, 31 for 96, 31 for 97, 30 for 98, 30 for 99, 30 for 100, 30 for 101, 29
    /// for 102, 29 for 103, 29 for 104, 29 for 105, 29 for 106, 28 for 107, 28 for 108, 28 for
    /// 109, 28 for 110, 28 for 111, 27 for 112, 27 for 113, 27 for 114, 27 for 115, 27 for 116,
    /// 26 for 117, 26 for 118, 26 for 119, 26 for 120, 26 for 121, 26 for 122, 25 for 123, 25 for
    /// 124, 25 for 125, 25 for 126, 25 for 127.
    ///
    /// `None` if [`Self::rate()`] holds a code without an amount.
    #[inline]
    pub const fn rate_hz(self) -> Option<i32> {
        Some(self.rate_in_hz())
    }

    /// [`Self::rate_hz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn rate_in_hz(self) -> i32 {
        match self.0[0] & 0x7F {
            0 => 123,
            1 => 120,
            2 => 116,
            3 => 113,
            4 => 110,
            5 => 107,
            6 => 104,
            7 => 101,
            8 => 99,
            9 => 96,
            10 => 94,
            11 => 92,
            12 => 90,
            13 => 88,
            14 => 86,
            15 => 84,
            16 => 82,
            17 => 81,
            18 => 79,
            19 => 77,
            20 => 76,
            21 => 74,
            22 => 73,
            23 => 72,
            24 => 70,
            25 => 69,
            26 => 68,
            27 => 67,
            28 => 66,
            29 => 65,
            30 => 64,
            31 => 63,
            32 => 62,
            33 => 61,
            34 => 60,
            35 => 59,
            36 => 58,
            37 => 57,
            38 => 56,
            39 => 56,
            40 => 55,
            41 => 54,
            42 => 53,
            43 => 53,
            44 => 52,
            45 => 51,
            46 => 51,
            47 => 50,
            48 => 49,
            49 => 49,
            50 => 48,
            51 => 48,
            52 => 47,
            53 => 46,
            54 => 46,
            55 => 45,
            56 => 45,
            57 => 44,
            58 => 44,
            59 => 43,
            60 => 43,
            61 => 42,
            62 => 42,
            63 => 42,
            64 => 41,
            65 => 41,
            66 => 40,
            67 => 40,
            68 => 39,
            69 => 39,
            70 => 39,
            71 => 38,
            72 => 38,
            73 => 38,
            74 => 37,
            75 => 37,
            76 => 37,
            77 => 36,
            78 => 36,
            79 => 36,
            80 => 35,
            81 => 35,
            82 => 35,
            83 => 34,
            84 => 34,
            85 => 34,
            86 => 33,
            87 => 33,
            88 => 33,
            89 => 33,
            90 => 32,
            91 => 32,
            92 => 32,
            93 => 32,
            94 => 31,
            95 => 31,
            96 => 31,
            97 => 31,
            98 => 30,
            99 => 30,
            100 => 30,
            101 => 30,
            102 => 29,
            103 => 29,
            104 => 29,
            105 => 29,
            106 => 29,
            107 => 28,
            108 => 28,
            109 => 28,
            110 => 28,
            111 => 28,
            112 => 27,
            113 => 27,
            114 => 27,
            115 => 27,
            116 => 27,
            117 => 26,
            118 => 26,
            119 => 26,
            120 => 26,
            121 => 26,
            122 => 26,
            123 => 25,
            124 => 25,
            125 => 25,
            126 => 25,
            _ => 25,
        }
    }

    /// Sets [`Self::rate_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_rate_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            123 => 0,
            120 => 1,
            116 => 2,
            113 => 3,
            110 => 4,
            107 => 5,
            104 => 6,
            101 => 7,
            99 => 8,
            96 => 9,
            94 => 10,
            92 => 11,
            90 => 12,
            88 => 13,
            86 => 14,
            84 => 15,
            82 => 16,
            81 => 17,
            79 => 18,
            77 => 19,
            76 => 20,
            74 => 21,
            73 => 22,
            72 => 23,
            70 => 24,
            69 => 25,
            68 => 26,
            67 => 27,
            66 => 28,
            65 => 29,
            64 => 30,
            63 => 31,
            62 => 32,
            61 => 33,
            60 => 34,
            59 => 35,
            58 => 36,
            57 => 37,
            56 => 38,
            55 => 40,
            54 => 41,
            53 => 42,
            52 => 44,
            51 => 45,
            50 => 47,
            49 => 48,
            48 => 50,
            47 => 52,
            46 => 53,
            45 => 55,
            44 => 57,
            43 => 59,
            42 => 61,
            41 => 64,
            40 => 66,
            39 => 68,
            38 => 71,
            37 => 74,
            36 => 77,
            35 => 80,
            34 => 83,
            33 => 86,
            32 => 90,
            31 => 94,
            30 => 98,
            29 => 102,
            28 => 107,
            27 => 112,
            26 => 117,
            25 => 123,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("FrameRate::rate_hz", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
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
            25 => 123,
            26 => 117,
            27 => 112,
            28 => 107,
            29 => 102,
            30 => 98,
            31 => 94,
            32 => 90,
            33 => 86,
            34 => 83,
            35 => 80,
            36 => 77,
            37 => 74,
            38 => 71,
            39 => 68,
            40 => 66,
            41 => 64,
            42 => 61,
            43 => 59,
            44 => 57,
            45 => 55,
            46 => 53,
            47 => 52,
            48 => 50,
            49 => 48,
            50 => 47,
            51 => 45,
            52 => 44,
            53 => 42,
            54 => 41,
            55 => 40,
            56 => 38,
            57 => 37,
            58 => 36,
            59 => 35,
            60 => 34,
            61 => 33,
            62 => 32,
            63 => 31,
            64 => 30,
            65 => 29,
            66 => 28,
            67 => 27,
            68 => 26,
            69 => 25,
            70 => 24,
            71..=72 => 23,
            73 => 22,
            74 => 21,
            75..=76 => 20,
            77 => 19,
            78..=79 => 18,
            80..=81 => 17,
            82 => 16,
            83..=84 => 15,
            85..=86 => 14,
            87..=88 => 13,
            89..=90 => 12,
            91..=92 => 11,
            93..=94 => 10,
            95..=97 => 9,
            98..=99 => 8,
            100..=102 => 7,
            103..=105 => 6,
            106..=108 => 5,
            109..=111 => 4,
            112..=114 => 3,
            115..=117 => 2,
            118..=121 => 1,
            122..=123 => 0,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("FrameRate::rate_hz", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameRate, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(FrameRate, rate as _T0);

/// Part of the module makers' init code. No document says what it does.
///
/// Command ABh takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedAb;

#[allow(dead_code)]
impl UndocumentedAb {
    /// The command byte.
    pub const OPCODE: u8 = 0xAB;
}

::ili9341_regs::__private::implement!(
    UndocumentedAb, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedAb);

/// Sets how an RGB565 pixel is stored in 18 bits. It needs bit 4 of timing_access.
///
/// Command ACh takes 1 byte. After any reset: C0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | EPF[1:0] 0 0 0 0 0 0
/// ```
///
/// Note: Public drivers also set bits 3, 1 and 0.
///
/// Source: GC9107 datasheet 6.3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Widening([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Widening {
    /// The command byte.
    pub const OPCODE: u8 = 0xAC;

    /// The value after power-on.
    pub const RESET: Self = Self([0xC0]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xC0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Where the low bit of red and blue comes from.
    ///
    /// EPF in the datasheet.
    #[inline]
    pub const fn sixth_bit(self) -> WideningSixthBit {
        match self.0[0] >> 6 {
            0 => WideningSixthBit::Zero,
            1 => WideningSixthBit::One,
            2 => WideningSixthBit::TopBit,
            _ => WideningSixthBit::GreenLowBit,
        }
    }

    /// Sets [`Self::sixth_bit()`].
    #[inline]
    #[must_use]
    pub const fn with_sixth_bit(mut self, value: WideningSixthBit) -> Self {
        self.0[0] = (self.0[0] & 0x3F) | ((value as u8) << 6);
        self
    }
}

::ili9341_regs::__private::implement!(
    Widening, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Widening, sixth_bit as _T0);

/// Sets the blank lines around a frame. It needs bit 5 of timing_access.
///
/// Command ADh takes 2 bytes. After any reset: 12 0A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 FP[6:0]
///    1 | 0 BP[6:0]
/// ```
///
/// Source: GC9107 datasheet 6.3.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0xAD;

    /// The value after power-on.
    pub const RESET: Self = Self([0x12, 0x0A]);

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

    /// Lines after a frame.
    ///
    /// FP in the datasheet. Legal values: 2 to 127.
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

    /// Lines before a frame.
    ///
    /// BP in the datasheet. Legal values: 2 to 127.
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
}

::ili9341_regs::__private::implement!(
    Porches, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    Porches, vertical_front as _T0, vertical_back as _T1
);

/// Part of the module makers' init code. No document says what it does.
///
/// Command B0h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedB0;

#[allow(dead_code)]
impl UndocumentedB0 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;
}

::ili9341_regs::__private::implement!(
    UndocumentedB0, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedB0);

/// Allows avdd_vcl with bit 2, avdd_vcl_clocks with bit 3, and vreg with bit 7.
///
/// Command B1h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ACCESS[7:0]
/// ```
///
/// **Unverified:** The datasheet only mentions these bits, in the descriptions of those
/// commands.
///
/// Source: GC9107 datasheet 6.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SupplyAccess([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SupplyAccess {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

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

    /// A bit for each command that is allowed.
    ///
    /// ACCESS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn access(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::access()`].
    #[inline]
    #[must_use]
    pub const fn with_access(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SupplyAccess, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(SupplyAccess, access as _T0);

/// Allows vgh with bit 0, vgl with bit 1, and vgh_vgl_clocks with bit 2.
///
/// Command B2h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ACCESS[7:0]
/// ```
///
/// **Unverified:** The datasheet only mentions these bits, in the descriptions of those
/// commands.
///
/// Source: GC9107 datasheet 6.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GateAccess([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GateAccess {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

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

    /// A bit for each command that is allowed.
    ///
    /// ACCESS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn access(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::access()`].
    #[inline]
    #[must_use]
    pub const fn with_access(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    GateAccess, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(GateAccess, access as _T0);

/// Allows negative_gamma with bit 0, and positive_gamma with bit 1.
///
/// Command B3h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ACCESS[7:0]
/// ```
///
/// **Unverified:** The datasheet only mentions these bits, in the descriptions of those
/// commands.
///
/// Source: GC9107 datasheet 6.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GammaAccess([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GammaAccess {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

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

    /// A bit for each command that is allowed.
    ///
    /// ACCESS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn access(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::access()`].
    #[inline]
    #[must_use]
    pub const fn with_access(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    GammaAccess, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(GammaAccess, access as _T0);

/// Part of the module makers' init code. No document says what it does.
///
/// Command B4h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedB4;

#[allow(dead_code)]
impl UndocumentedB4 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB4;
}

::ili9341_regs::__private::implement!(
    UndocumentedB4, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedB4);

/// Allows frame_rate with bit 0, widening with bit 4, and porches with bit 5.
///
/// Command B6h takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ACCESS[7:0]
/// ```
///
/// **Unverified:** The datasheet only mentions these bits, in the descriptions of those
/// commands.
///
/// Source: GC9107 datasheet 6.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TimingAccess([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TimingAccess {
    /// The command byte.
    pub const OPCODE: u8 = 0xB6;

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

    /// A bit for each command that is allowed.
    ///
    /// ACCESS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn access(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::access()`].
    #[inline]
    #[must_use]
    pub const fn with_access(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    TimingAccess, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(TimingAccess, access as _T0);

/// Part of the module makers' init code. No document says what it does.
///
/// Command B7h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedB7;

#[allow(dead_code)]
impl UndocumentedB7 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB7;
}

::ili9341_regs::__private::implement!(
    UndocumentedB7, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedB7);

/// Part of the module makers' init code. No document says what it does.
///
/// Command B8h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedB8;

#[allow(dead_code)]
impl UndocumentedB8 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB8;
}

::ili9341_regs::__private::implement!(
    UndocumentedB8, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedB8);

/// Part of the module makers' init code. No document says what it does.
///
/// Command C6h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedC6;

#[allow(dead_code)]
impl UndocumentedC6 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC6;
}

::ili9341_regs::__private::implement!(
    UndocumentedC6, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedC6);

/// Part of the module makers' init code. No document says what it does.
///
/// Command C7h takes parameters of unknown number and meaning. Drivers send it, but no
/// datasheet has it.
///
/// Source: lovyan03/LovyanGFX Panel_GC9A01.hpp; almindor/mipidsi gc9107.rs
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct UndocumentedC7;

#[allow(dead_code)]
impl UndocumentedC7 {
    /// The command byte.
    pub const OPCODE: u8 = 0xC7;
}

::ili9341_regs::__private::implement!(
    UndocumentedC7, 0, Command, Request(()), WriteStream
);
::ili9341_regs::__private::show_fields!(UndocumentedC7);

/// Sets how the sign of the drive voltage alternates.
///
/// Command CBh takes 1 byte. After any reset: 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 INV[2:0]
/// ```
///
/// Note: The bits in the command list, and the description's heading, say B4h.
///
/// Source: GC9107 datasheet 6.3.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Polarity([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Polarity {
    /// The command byte.
    pub const OPCODE: u8 = 0xCB;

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

    /// A value of [`Self::pattern()`].
    pub const PATTERN_ROW: u8 = 0;

    /// A value of [`Self::pattern()`].
    pub const PATTERN_FRAME: u8 = 1;

    /// The other codes, such as that after reset, are not explained.
    ///
    /// INV in the datasheet. Legal values: 0 to 7. 0 is row. 1 is frame.
    #[inline]
    pub const fn pattern(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::pattern()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_pattern<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "Polarity::pattern must be 0 to 7")
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::pattern()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_pattern(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Polarity::pattern", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Polarity, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Polarity, pattern as _T0);

/// Reads three bytes that the module's maker may have burnt.
///
/// Command D3h answers with 3 bytes. A serial reply follows one dummy clock. After any reset:
/// unknown.
///
/// ```text
/// byte | bits 7 to 0
///  0-2 | ID[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: GC9107 datasheet 6.2.31
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadCustomId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadCustomId {
    /// The command byte.
    pub const OPCODE: u8 = 0xD3;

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

    /// The maker's bytes.
    ///
    /// ID in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn id(self) -> [u8; 3] {
        let mut values = [0; 3];
        let mut i = 0;
        while i < 3 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }
}

::ili9341_regs::__private::implement!(
    ReadCustomId, 3, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(ReadCustomId, id as _T0);

/// Reads the module's first ID byte from non-volatile memory.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Source: GC9107 datasheet 6.2.32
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
/// Command DBh (RDID2) answers with 1 byte. After any reset: 91.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2[7:0]
/// ```
///
/// Source: GC9107 datasheet 6.2.33
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x91]);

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
/// Command DCh (RDID3) answers with 1 byte. After any reset: 07.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID3[7:0]
/// ```
///
/// Note: The table of defaults gives 04h for a chip that has not been programmed. The rows,
/// the command list and 6.2.1 give 07h.
///
/// Source: GC9107 datasheet 6.2.34
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDC;

    /// The value after power-on.
    pub const RESET: Self = Self([0x07]);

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

/// Sets AVDD and VCL. It needs bit 2 of supply_access.
///
/// Command E2h takes 3 bytes. After any reset: 6D 6E 45.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 1 0 1 1 0 1
///    1 | 0 1 1 0 1 1 1 0
///    2 | 0 AVDD[2:0] 0 VCL[2:0]
/// ```
///
/// Source: GC9107 datasheet 6.3.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AvddVcl([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AvddVcl {
    /// The command byte.
    pub const OPCODE: u8 = 0xE2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x6D, 0x6E, 0x45]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] = 0x6D;
        bytes[1] = 0x6E;
        bytes[2] &= 0x77;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// The sources' supply.
    ///
    /// AVDD in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn avdd(self) -> u8 {
        (self.0[2] >> 4) & 0x07
    }

    /// Sets [`Self::avdd()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_avdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "AvddVcl::avdd must be 0 to 7")
        };
        self.0[2] = (self.0[2] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::avdd()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_avdd(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(::ili9341_regs::OutOfRange::new("AvddVcl::avdd", value as i64));
        }
        self.0[2] = (self.0[2] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The avdd (mV) goes by code: 4300 for 0, 4500 for 1, 4700 for 2, 4900 for 3, 5000 for 4,
    /// 5100 for 5, 5200 for 6, 5300 for 7.
    ///
    /// `None` if [`Self::avdd()`] holds a code without an amount.
    #[inline]
    pub const fn avdd_mv(self) -> Option<i32> {
        Some(self.avdd_in_mv())
    }

    /// [`Self::avdd_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn avdd_in_mv(self) -> i32 {
        match (self.0[2] >> 4) & 0x07 {
            0 => 4300,
            1 => 4500,
            2 => 4700,
            3 => 4900,
            4 => 5000,
            5 => 5100,
            6 => 5200,
            _ => 5300,
        }
    }

    /// Sets [`Self::avdd_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_avdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            4300 => 0,
            4500 => 1,
            4700 => 2,
            4900 => 3,
            5000 => 4,
            5100 => 5,
            5200 => 6,
            5300 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("AvddVcl::avdd_mv", value as i64),
                );
            }
        };
        self.0[2] = (self.0[2] & 0x8F) | (code << 4);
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
            4300..=4399 => 0,
            4400..=4599 => 1,
            4600..=4799 => 2,
            4800..=4949 => 3,
            4950..=5049 => 4,
            5050..=5149 => 5,
            5150..=5249 => 6,
            5250..=5300 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("AvddVcl::avdd_mv", value as i64),
                );
            }
        };
        self.0[2] = (self.0[2] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// The negative supply.
    ///
    /// VCL in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vcl(self) -> u8 {
        self.0[2] & 0x07
    }

    /// Sets [`Self::vcl()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcl<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "AvddVcl::vcl must be 0 to 7")
        };
        self.0[2] = (self.0[2] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vcl()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vcl(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(::ili9341_regs::OutOfRange::new("AvddVcl::vcl", value as i64));
        }
        self.0[2] = (self.0[2] & 0xF8) | value;
        Ok(self)
    }

    /// The vcl (mV) is -1500 - 100 x code, for codes 0 to 7.
    ///
    /// `None` if [`Self::vcl()`] holds a code without an amount.
    #[inline]
    pub const fn vcl_mv(self) -> Option<i32> {
        Some(self.vcl_in_mv())
    }

    /// [`Self::vcl_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcl_in_mv(self) -> i32 {
        -1500 - (((self.0[2] & 0x07) as i32) * 100)
    }

    /// Sets [`Self::vcl_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            -2200..=-1500 if (-1500 - value) % 100 == 0 => ((-1500 - value) / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("AvddVcl::vcl_mv", value as i64),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::vcl_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vcl_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ -2200..=-1500 => {
                u8::wrapping_sub(7, ((i32::abs_diff(at, -2200) + 50) / 100) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("AvddVcl::vcl_mv", value as i64),
                );
            }
        };
        self.0[2] = (self.0[2] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AvddVcl, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AvddVcl, avdd as _T0, vcl as _T1);

/// Sets the clocks of the pumps for AVDD and VCL. It needs bit 3 of supply_access.
///
/// Command E3h takes 1 byte. After any reset: 22.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 AVDD[2:0] 0 VCL[2:0]
/// ```
///
/// Source: GC9107 datasheet 6.3.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AvddVclClocks([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AvddVclClocks {
    /// The command byte.
    pub const OPCODE: u8 = 0xE3;

    /// The value after power-on.
    pub const RESET: Self = Self([0x22]);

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

    /// One cycle.
    ///
    /// AVDD in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn avdd_period(self) -> u8 {
        (self.0[0] >> 4) & 0x07
    }

    /// Sets [`Self::avdd_period()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_avdd_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "AvddVclClocks::avdd_period must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::avdd_period()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_avdd_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "AvddVclClocks::avdd_period",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x8F) | (value << 4);
        Ok(self)
    }

    /// The avdd_period (ns) is 100 + 50 x code, for codes 0 to 7.
    ///
    /// `None` if [`Self::avdd_period()`] holds a code without an amount.
    #[inline]
    pub const fn avdd_period_ns(self) -> Option<i32> {
        Some(self.avdd_period_in_ns())
    }

    /// [`Self::avdd_period_ns()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn avdd_period_in_ns(self) -> i32 {
        ((((self.0[0] >> 4) & 0x07) as i32) * 50) + 100
    }

    /// Sets [`Self::avdd_period_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_avdd_period_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            100..=450 if (value - 100) % 50 == 0 => ((value - 100) / 50) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AvddVclClocks::avdd_period_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::avdd_period_ns()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_avdd_period_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 100..=450 => ((i32::abs_diff(at, 100) + 25) / 50) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AvddVclClocks::avdd_period_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// One cycle.
    ///
    /// VCL in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vcl_period(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::vcl_period()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vcl_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "AvddVclClocks::vcl_period must be 0 to 7"
            )
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vcl_period()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_vcl_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "AvddVclClocks::vcl_period",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The vcl_period (ns) is 100 + 50 x code, for codes 0 to 7.
    ///
    /// `None` if [`Self::vcl_period()`] holds a code without an amount.
    #[inline]
    pub const fn vcl_period_ns(self) -> Option<i32> {
        Some(self.vcl_period_in_ns())
    }

    /// [`Self::vcl_period_ns()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcl_period_in_ns(self) -> i32 {
        (((self.0[0] & 0x07) as i32) * 50) + 100
    }

    /// Sets [`Self::vcl_period_ns()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcl_period_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            100..=450 if (value - 100) % 50 == 0 => ((value - 100) / 50) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AvddVclClocks::vcl_period_ns",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::vcl_period_ns()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vcl_period_ns(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 100..=450 => ((i32::abs_diff(at, 100) + 25) / 50) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AvddVclClocks::vcl_period_ns",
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
    AvddVclClocks, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AvddVclClocks, avdd_period as _T0, vcl_period as _T1
);

/// Sets the top of the grey levels. It needs bit 7 of supply_access.
///
/// Command E7h takes 1 byte. After any reset: 50.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 VREG[6:0]
/// ```
///
/// Source: GC9107 datasheet 6.3.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Vreg([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Vreg {
    /// The command byte.
    pub const OPCODE: u8 = 0xE7;

    /// The value after power-on.
    pub const RESET: Self = Self([0x50]);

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

    /// The voltage.
    ///
    /// VREG in the datasheet. Legal values: 0 to 127.
    ///
    /// Note: The steps of 13 mV would reach 5,040 mV at code 121, for which the table prints
    /// 5,036.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::level()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=127), "Vreg::level must be 0 to 127")
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::level()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(::ili9341_regs::OutOfRange::new("Vreg::level", value as i64));
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The level (mV) is 2921 + 26 x code, for codes 0 to 42; 3467 + 13 x code, for codes 43 to
    /// 120; 1890 + 26 x code, for codes 121 to 127.
    ///
    /// `None` if [`Self::level()`] holds a code without an amount.
    #[inline]
    pub const fn level_mv(self) -> Option<i32> {
        Some(self.level_in_mv())
    }

    /// [`Self::level_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn level_in_mv(self) -> i32 {
        match self.0[0] & 0x7F {
            code @ 0..=42 => ((code as i32) * 26) + 2921,
            code @ 43..=120 => ((code as i32) * 13) + 3467,
            code => ((code as i32) * 26) + 1890,
        }
    }

    /// Sets [`Self::level_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_level_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        #[allow(
            unreachable_patterns,
            overlapping_range_endpoints,
            clippy::match_overlapping_arm
        )]
        let code: u8 = match value {
            2921..=4013 if (value - 2921) % 26 == 0 => ((value - 2921) / 26) as u8,
            4026..=5027 if (value - 3467) % 13 == 0 => ((value - 3467) / 13) as u8,
            5036..=5192 if (value - 1890) % 26 == 0 => ((value - 1890) / 26) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("Vreg::level_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::level_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_level_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 2921..=4013 => ((i32::abs_diff(at, 2921) + 13) / 26) as u8,
            4014..=4019 => 42,
            4020..=4025 => 43,
            at @ 4026..=5027 => {
                u8::wrapping_add(43, ((i32::abs_diff(at, 4026) + 6) / 13) as u8)
            }
            5028..=5031 => 120,
            5032..=5035 => 121,
            at @ 5036..=5192 => {
                u8::wrapping_add(121, ((i32::abs_diff(at, 5036) + 13) / 26) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("Vreg::level_mv", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Vreg, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Vreg, level as _T0);

/// Sets the gates' high voltage. It needs bit 0 of gate_access.
///
/// Command E8h takes 1 byte. After any reset: 23.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 1 0 0 VGH[2:0]
/// ```
///
/// Note: The description draws the fixed bits as 01000, against its own reset value and the
/// command list.
///
/// Source: GC9107 datasheet 6.3.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Vgh([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Vgh {
    /// The command byte.
    pub const OPCODE: u8 = 0xE8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x23]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x07) | 0x20;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The voltage.
    ///
    /// VGH in the datasheet. Legal values: 0 to 5.
    #[inline]
    pub const fn vgh(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::vgh()`] to a constant, which must be 0 to 5 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgh<const VALUE: u8>(mut self) -> Self {
        const { ::core::assert!(matches!(VALUE, 0..=5), "Vgh::vgh must be 0 to 5") };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::vgh()`], or fails unless given 0 to 5.
    #[inline]
    pub const fn try_with_vgh(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=5) {
            return Err(::ili9341_regs::OutOfRange::new("Vgh::vgh", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The vgh (mV) is 10000 + 1000 x code, for codes 0 to 5.
    ///
    /// `None` if [`Self::vgh()`] holds a code without an amount.
    #[inline]
    pub const fn vgh_mv(self) -> Option<i32> {
        match self.0[0] & 0x07 {
            code @ 0..=5 => Some(((code as i32) * 1000) + 10000),
            _ => None,
        }
    }

    /// Sets [`Self::vgh_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vgh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            10000..=15000 if (value - 10000) % 1000 == 0 => {
                ((value - 10000) / 1000) as u8
            }
            _ => return Err(::ili9341_regs::OutOfRange::new("Vgh::vgh_mv", value as i64)),
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::vgh_mv()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgh_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 10000..=15000 => ((i32::abs_diff(at, 10000) + 500) / 1000) as u8,
            _ => return Err(::ili9341_regs::OutOfRange::new("Vgh::vgh_mv", value as i64)),
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Vgh, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Vgh, vgh as _T0);

/// Sets the gates' low voltage. It needs bit 1 of gate_access.
///
/// Command E9h takes 1 byte. After any reset: 43.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 1 0 0 0 VGL[2:0]
/// ```
///
/// Note: The command list draws the fixed bits as 00100, against its own reset value and the
/// description. Public drivers also set bit 3.
///
/// Source: GC9107 datasheet 6.3.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Vgl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Vgl {
    /// The command byte.
    pub const OPCODE: u8 = 0xE9;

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

    /// The voltage.
    ///
    /// VGL in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn vgl(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::vgl()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgl<const VALUE: u8>(mut self) -> Self {
        const { ::core::assert!(matches!(VALUE, 0..=7), "Vgl::vgl must be 0 to 7") };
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
            return Err(::ili9341_regs::OutOfRange::new("Vgl::vgl", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The vgl (mV) goes by code: -7500 for 0, -8500 for 1, -9500 for 2, -10000 for 3, -10500 for
    /// 4, -11000 for 5, -12000 for 6, -13000 for 7.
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
            0 => -7500,
            1 => -8500,
            2 => -9500,
            3 => -10000,
            4 => -10500,
            5 => -11000,
            6 => -12000,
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
            -8500 => 1,
            -9500 => 2,
            -10000 => 3,
            -10500 => 4,
            -11000 => 5,
            -12000 => 6,
            -13000 => 7,
            _ => return Err(::ili9341_regs::OutOfRange::new("Vgl::vgl_mv", value as i64)),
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
            -13000..=-12501 => 7,
            -12500..=-11501 => 6,
            -11500..=-10751 => 5,
            -10750..=-10251 => 4,
            -10250..=-9751 => 3,
            -9750..=-9001 => 2,
            -9000..=-8001 => 1,
            -8000..=-7500 => 0,
            _ => return Err(::ili9341_regs::OutOfRange::new("Vgl::vgl_mv", value as i64)),
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Vgl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Vgl, vgl as _T0);

/// Sets the clocks of the pumps for the gates. It needs bit 2 of gate_access.
///
/// Command EAh takes 1 byte. After any reset: 94.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VGH[3:0] VGL[3:0]
/// ```
///
/// Source: GC9107 datasheet 6.3.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VghVglClocks([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VghVglClocks {
    /// The command byte.
    pub const OPCODE: u8 = 0xEA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x94]);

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

    /// What divides the 12 MHz clock.
    ///
    /// VGH in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn vgh_divider(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::vgh_divider()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgh_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "VghVglClocks::vgh_divider must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::vgh_divider()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_vgh_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "VghVglClocks::vgh_divider",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The vgh_divider (clocks) goes by code: 2 for 0, 3 for 1, 4 for 2, 5 for 3, 6 for 4, 7 for
    /// 5, 8 for 6, 9 for 7, 10 for 8, 12 for 9, 15 for 10, 20 for 11, 24 for 12, 30 for 13, 40
    /// for 14, 60 for 15.
    ///
    /// `None` if [`Self::vgh_divider()`] holds a code without an amount.
    #[inline]
    pub const fn vgh_divider_clocks(self) -> Option<i32> {
        Some(self.vgh_divider_in_clocks())
    }

    /// [`Self::vgh_divider_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vgh_divider_in_clocks(self) -> i32 {
        match self.0[0] >> 4 {
            0 => 2,
            1 => 3,
            2 => 4,
            3 => 5,
            4 => 6,
            5 => 7,
            6 => 8,
            7 => 9,
            8 => 10,
            9 => 12,
            10 => 15,
            11 => 20,
            12 => 24,
            13 => 30,
            14 => 40,
            _ => 60,
        }
    }

    /// Sets [`Self::vgh_divider_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vgh_divider_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            5 => 3,
            6 => 4,
            7 => 5,
            8 => 6,
            9 => 7,
            10 => 8,
            12 => 9,
            15 => 10,
            20 => 11,
            24 => 12,
            30 => 13,
            40 => 14,
            60 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VghVglClocks::vgh_divider_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::vgh_divider_clocks()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgh_divider_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            5 => 3,
            6 => 4,
            7 => 5,
            8 => 6,
            9 => 7,
            10 => 8,
            11..=13 => 9,
            14..=17 => 10,
            18..=21 => 11,
            22..=26 => 12,
            27..=34 => 13,
            35..=49 => 14,
            50..=60 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VghVglClocks::vgh_divider_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// What divides the 12 MHz clock.
    ///
    /// VGL in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn vgl_divider(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::vgl_divider()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_vgl_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "VghVglClocks::vgl_divider must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::vgl_divider()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_vgl_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "VghVglClocks::vgl_divider",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The vgl_divider (clocks) goes by code: 2 for 0, 3 for 1, 4 for 2, 5 for 3, 6 for 4, 7 for
    /// 5, 8 for 6, 9 for 7, 10 for 8, 12 for 9, 15 for 10, 20 for 11, 24 for 12, 30 for 13, 40
    /// for 14, 60 for 15.
    ///
    /// `None` if [`Self::vgl_divider()`] holds a code without an amount.
    #[inline]
    pub const fn vgl_divider_clocks(self) -> Option<i32> {
        Some(self.vgl_divider_in_clocks())
    }

    /// [`Self::vgl_divider_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vgl_divider_in_clocks(self) -> i32 {
        match self.0[0] & 0x0F {
            0 => 2,
            1 => 3,
            2 => 4,
            3 => 5,
            4 => 6,
            5 => 7,
            6 => 8,
            7 => 9,
            8 => 10,
            9 => 12,
            10 => 15,
            11 => 20,
            12 => 24,
            13 => 30,
            14 => 40,
            _ => 60,
        }
    }

    /// Sets [`Self::vgl_divider_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vgl_divider_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            5 => 3,
            6 => 4,
            7 => 5,
            8 => 6,
            9 => 7,
            10 => 8,
            12 => 9,
            15 => 10,
            20 => 11,
            24 => 12,
            30 => 13,
            40 => 14,
            60 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VghVglClocks::vgl_divider_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::vgl_divider_clocks()`] as near to an amount as a code allows, or fails
    /// outside the scale.
    #[inline]
    pub const fn try_with_nearest_vgl_divider_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            2 => 0,
            3 => 1,
            4 => 2,
            5 => 3,
            6 => 4,
            7 => 5,
            8 => 6,
            9 => 7,
            10 => 8,
            11..=13 => 9,
            14..=17 => 10,
            18..=21 => 11,
            22..=26 => 12,
            27..=34 => 13,
            35..=49 => 14,
            50..=60 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "VghVglClocks::vgl_divider_clocks",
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
    VghVglClocks, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    VghVglClocks, vgh_divider as _T0, vgl_divider as _T1
);

/// Straight after inter_register_enable_1, it unlocks the vendor's commands until a reset.
///
/// Command EFh takes no parameters.
///
/// Source: GC9107 datasheet 6.3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterRegisterEnable2;

#[allow(dead_code)]
impl InterRegisterEnable2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xEF;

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
    InterRegisterEnable2, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InterRegisterEnable2);

/// Sets the negative gamma curve. It needs bit 0 of gamma_access.
///
/// Command F0h takes 14 bytes. After any reset: 03 2E 2C 3F C8 14 18 60 00 08 0D 18 14 1F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 V2[5:0]
///    1 | 0 V20[6:0]
///    2 | 0 0 V36[2:0] V27[2:0]
///    3 | 0 V43[6:0]
///    4 | V50[3:0] V13[3:0]
///    5 | 0 0 V61[5:0]
///    6 | 0 0 V62[5:0]
///    7 | J0[1:0] J1[1:0] V0[3:0]
///    8 | 0 0 V1[5:0]
///    9 | 0 0 0 V4[4:0]
///   10 | 0 0 0 V6[4:0]
///   11 | 0 0 0 V57[4:0]
///   12 | 0 0 0 V59[4:0]
///   13 | 0 0 0 V63[4:0]
/// ```
///
/// Note: The description's reset values are shifted by a row, and its text has the two signs
/// the other way round. The command list is followed.
///
/// Source: GC9107 datasheet 6.1.2, 6.3.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NegativeGamma([u8; 14]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NegativeGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xF0;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0x03, 0x2E, 0x2C, 0x3F, 0xC8, 0x14, 0x18, 0x60, 0x00, 0x08, 0x0D, 0x18, 0x14,
        0x1F,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 14]) -> Self {
        bytes[0] &= 0x3F;
        bytes[1] &= 0x7F;
        bytes[2] &= 0x3F;
        bytes[3] &= 0x7F;
        bytes[5] &= 0x3F;
        bytes[6] &= 0x3F;
        bytes[8] &= 0x3F;
        let mut i = 9;
        while i < 14 {
            bytes[i] &= 0x1F;
            i += 1;
        }
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 14] {
        self.0
    }

    /// The tap for grey level 2.
    ///
    /// V2 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[0] & 0x3F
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
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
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
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The tap for grey level 20.
    ///
    /// V20 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[1] & 0x7F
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
        self.0[1] = (self.0[1] & 0x80) | VALUE;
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
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The tap for grey level 36.
    ///
    /// V36 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v36(self) -> u8 {
        (self.0[2] >> 3) & 0x07
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "NegativeGamma::v36 must be 0 to 7")
        };
        self.0[2] = (self.0[2] & 0xC7) | (VALUE << 3);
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
        self.0[2] = (self.0[2] & 0xC7) | (value << 3);
        Ok(self)
    }

    /// The tap for grey level 27.
    ///
    /// V27 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[2] & 0x07
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "NegativeGamma::v27 must be 0 to 7")
        };
        self.0[2] = (self.0[2] & 0xF8) | VALUE;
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
        self.0[2] = (self.0[2] & 0xF8) | value;
        Ok(self)
    }

    /// The tap for grey level 43.
    ///
    /// V43 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[3] & 0x7F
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
        self.0[3] = (self.0[3] & 0x80) | VALUE;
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
        self.0[3] = (self.0[3] & 0x80) | value;
        Ok(self)
    }

    /// The tap for grey level 50.
    ///
    /// V50 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[4] >> 4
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
        self.0[4] = (self.0[4] & 0x0F) | (VALUE << 4);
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
        self.0[4] = (self.0[4] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The tap for grey level 13.
    ///
    /// V13 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[4] & 0x0F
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
        self.0[4] = (self.0[4] & 0xF0) | VALUE;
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
        self.0[4] = (self.0[4] & 0xF0) | value;
        Ok(self)
    }

    /// The tap for grey level 61.
    ///
    /// V61 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[5] & 0x3F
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
        self.0[5] = (self.0[5] & 0xC0) | VALUE;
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
        self.0[5] = (self.0[5] & 0xC0) | value;
        Ok(self)
    }

    /// The tap for grey level 62.
    ///
    /// V62 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[6] & 0x3F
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
        self.0[6] = (self.0[6] & 0xC0) | VALUE;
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
        self.0[6] = (self.0[6] & 0xC0) | value;
        Ok(self)
    }

    /// A setting between the taps that the datasheet does not explain.
    ///
    /// J0 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j0(self) -> u8 {
        self.0[7] >> 6
    }

    /// Sets [`Self::j0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "NegativeGamma::j0 must be 0 to 3")
        };
        self.0[7] = (self.0[7] & 0x3F) | (VALUE << 6);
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
        self.0[7] = (self.0[7] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// Another such setting.
    ///
    /// J1 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j1(self) -> u8 {
        (self.0[7] >> 4) & 0x03
    }

    /// Sets [`Self::j1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "NegativeGamma::j1 must be 0 to 3")
        };
        self.0[7] = (self.0[7] & 0xCF) | (VALUE << 4);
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
        self.0[7] = (self.0[7] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The tap for grey level 0.
    ///
    /// V0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[7] & 0x0F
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
        self.0[7] = (self.0[7] & 0xF0) | VALUE;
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
        self.0[7] = (self.0[7] & 0xF0) | value;
        Ok(self)
    }

    /// The tap for grey level 1.
    ///
    /// V1 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[8] & 0x3F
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
        self.0[8] = (self.0[8] & 0xC0) | VALUE;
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
        self.0[8] = (self.0[8] & 0xC0) | value;
        Ok(self)
    }

    /// The tap for grey level 4.
    ///
    /// V4 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[9] & 0x1F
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
        self.0[9] = (self.0[9] & 0xE0) | VALUE;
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
        self.0[9] = (self.0[9] & 0xE0) | value;
        Ok(self)
    }

    /// The tap for grey level 6.
    ///
    /// V6 in the datasheet. Legal values: 0 to 31.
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

    /// The tap for grey level 57.
    ///
    /// V57 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[11] & 0x1F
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
        self.0[11] = (self.0[11] & 0xE0) | VALUE;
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
        self.0[11] = (self.0[11] & 0xE0) | value;
        Ok(self)
    }

    /// The tap for grey level 59.
    ///
    /// V59 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[12] & 0x1F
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
        self.0[12] = (self.0[12] & 0xE0) | VALUE;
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
        self.0[12] = (self.0[12] & 0xE0) | value;
        Ok(self)
    }

    /// The tap for grey level 63.
    ///
    /// V63 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[13] & 0x1F
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "NegativeGamma::v63 must be 0 to 31"
            )
        };
        self.0[13] = (self.0[13] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v63()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v63(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("NegativeGamma::v63", value as i64),
            );
        }
        self.0[13] = (self.0[13] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NegativeGamma, 14, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    NegativeGamma, v2 as _T0, v20 as _T1, v36 as _T2, v27 as _T3, v43 as _T4, v50 as _T5,
    v13 as _T6, v61 as _T7, v62 as _T8, j0 as _T9, j1 as _T10, v0 as _T11, v1 as _T12, v4
    as _T13, v6 as _T14, v57 as _T15, v59 as _T16, v63 as _T17
);

/// Sets the positive gamma curve. It needs bit 1 of gamma_access.
///
/// Command F1h takes 14 bytes. After any reset: 03 2B 24 41 C5 13 17 A0 01 0B 0C 19 16 1F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 V2[5:0]
///    1 | 0 V20[6:0]
///    2 | 0 0 V36[2:0] V27[2:0]
///    3 | 0 V43[6:0]
///    4 | V50[3:0] V13[3:0]
///    5 | 0 0 V61[5:0]
///    6 | 0 0 V62[5:0]
///    7 | J0[1:0] J1[1:0] V0[3:0]
///    8 | 0 0 V1[5:0]
///    9 | 0 0 0 V4[4:0]
///   10 | 0 0 0 V6[4:0]
///   11 | 0 0 0 V57[4:0]
///   12 | 0 0 0 V59[4:0]
///   13 | 0 0 0 V63[4:0]
/// ```
///
/// Note: The description's reset values are shifted by a row, and its text has the two signs
/// the other way round. The command list is followed.
///
/// Source: GC9107 datasheet 6.1.2, 6.3.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PositiveGamma([u8; 14]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PositiveGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xF1;

    /// The value after power-on.
    pub const RESET: Self = Self([
        0x03, 0x2B, 0x24, 0x41, 0xC5, 0x13, 0x17, 0xA0, 0x01, 0x0B, 0x0C, 0x19, 0x16,
        0x1F,
    ]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 14]) -> Self {
        bytes[0] &= 0x3F;
        bytes[1] &= 0x7F;
        bytes[2] &= 0x3F;
        bytes[3] &= 0x7F;
        bytes[5] &= 0x3F;
        bytes[6] &= 0x3F;
        bytes[8] &= 0x3F;
        let mut i = 9;
        while i < 14 {
            bytes[i] &= 0x1F;
            i += 1;
        }
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 14] {
        self.0
    }

    /// The tap for grey level 2.
    ///
    /// V2 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v2(self) -> u8 {
        self.0[0] & 0x3F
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
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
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
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }

    /// The tap for grey level 20.
    ///
    /// V20 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v20(self) -> u8 {
        self.0[1] & 0x7F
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
        self.0[1] = (self.0[1] & 0x80) | VALUE;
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
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The tap for grey level 36.
    ///
    /// V36 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v36(self) -> u8 {
        (self.0[2] >> 3) & 0x07
    }

    /// Sets [`Self::v36()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v36<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "PositiveGamma::v36 must be 0 to 7")
        };
        self.0[2] = (self.0[2] & 0xC7) | (VALUE << 3);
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
        self.0[2] = (self.0[2] & 0xC7) | (value << 3);
        Ok(self)
    }

    /// The tap for grey level 27.
    ///
    /// V27 in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn v27(self) -> u8 {
        self.0[2] & 0x07
    }

    /// Sets [`Self::v27()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_v27<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "PositiveGamma::v27 must be 0 to 7")
        };
        self.0[2] = (self.0[2] & 0xF8) | VALUE;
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
        self.0[2] = (self.0[2] & 0xF8) | value;
        Ok(self)
    }

    /// The tap for grey level 43.
    ///
    /// V43 in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn v43(self) -> u8 {
        self.0[3] & 0x7F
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
        self.0[3] = (self.0[3] & 0x80) | VALUE;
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
        self.0[3] = (self.0[3] & 0x80) | value;
        Ok(self)
    }

    /// The tap for grey level 50.
    ///
    /// V50 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v50(self) -> u8 {
        self.0[4] >> 4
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
        self.0[4] = (self.0[4] & 0x0F) | (VALUE << 4);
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
        self.0[4] = (self.0[4] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The tap for grey level 13.
    ///
    /// V13 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v13(self) -> u8 {
        self.0[4] & 0x0F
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
        self.0[4] = (self.0[4] & 0xF0) | VALUE;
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
        self.0[4] = (self.0[4] & 0xF0) | value;
        Ok(self)
    }

    /// The tap for grey level 61.
    ///
    /// V61 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v61(self) -> u8 {
        self.0[5] & 0x3F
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
        self.0[5] = (self.0[5] & 0xC0) | VALUE;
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
        self.0[5] = (self.0[5] & 0xC0) | value;
        Ok(self)
    }

    /// The tap for grey level 62.
    ///
    /// V62 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v62(self) -> u8 {
        self.0[6] & 0x3F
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
        self.0[6] = (self.0[6] & 0xC0) | VALUE;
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
        self.0[6] = (self.0[6] & 0xC0) | value;
        Ok(self)
    }

    /// A setting between the taps that the datasheet does not explain.
    ///
    /// J0 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j0(self) -> u8 {
        self.0[7] >> 6
    }

    /// Sets [`Self::j0()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "PositiveGamma::j0 must be 0 to 3")
        };
        self.0[7] = (self.0[7] & 0x3F) | (VALUE << 6);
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
        self.0[7] = (self.0[7] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// Another such setting.
    ///
    /// J1 in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn j1(self) -> u8 {
        (self.0[7] >> 4) & 0x03
    }

    /// Sets [`Self::j1()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_j1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "PositiveGamma::j1 must be 0 to 3")
        };
        self.0[7] = (self.0[7] & 0xCF) | (VALUE << 4);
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
        self.0[7] = (self.0[7] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// The tap for grey level 0.
    ///
    /// V0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn v0(self) -> u8 {
        self.0[7] & 0x0F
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
        self.0[7] = (self.0[7] & 0xF0) | VALUE;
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
        self.0[7] = (self.0[7] & 0xF0) | value;
        Ok(self)
    }

    /// The tap for grey level 1.
    ///
    /// V1 in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn v1(self) -> u8 {
        self.0[8] & 0x3F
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
        self.0[8] = (self.0[8] & 0xC0) | VALUE;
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
        self.0[8] = (self.0[8] & 0xC0) | value;
        Ok(self)
    }

    /// The tap for grey level 4.
    ///
    /// V4 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v4(self) -> u8 {
        self.0[9] & 0x1F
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
        self.0[9] = (self.0[9] & 0xE0) | VALUE;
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
        self.0[9] = (self.0[9] & 0xE0) | value;
        Ok(self)
    }

    /// The tap for grey level 6.
    ///
    /// V6 in the datasheet. Legal values: 0 to 31.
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

    /// The tap for grey level 57.
    ///
    /// V57 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v57(self) -> u8 {
        self.0[11] & 0x1F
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
        self.0[11] = (self.0[11] & 0xE0) | VALUE;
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
        self.0[11] = (self.0[11] & 0xE0) | value;
        Ok(self)
    }

    /// The tap for grey level 59.
    ///
    /// V59 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v59(self) -> u8 {
        self.0[12] & 0x1F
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
        self.0[12] = (self.0[12] & 0xE0) | VALUE;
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
        self.0[12] = (self.0[12] & 0xE0) | value;
        Ok(self)
    }

    /// The tap for grey level 63.
    ///
    /// V63 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn v63(self) -> u8 {
        self.0[13] & 0x1F
    }

    /// Sets [`Self::v63()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_v63<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PositiveGamma::v63 must be 0 to 31"
            )
        };
        self.0[13] = (self.0[13] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::v63()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_v63(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PositiveGamma::v63", value as i64),
            );
        }
        self.0[13] = (self.0[13] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PositiveGamma, 14, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PositiveGamma, v2 as _T0, v20 as _T1, v36 as _T2, v27 as _T3, v43 as _T4, v50 as _T5,
    v13 as _T6, v61 as _T7, v62 as _T8, j0 as _T9, j1 as _T10, v0 as _T11, v1 as _T12, v4
    as _T13, v6 as _T14, v57 as _T15, v59 as _T16, v63 as _T17
);

/// The first half of the key to the vendor's commands.
///
/// Command FEh takes no parameters.
///
/// Source: GC9107 datasheet 6.3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterRegisterEnable1;

#[allow(dead_code)]
impl InterRegisterEnable1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xFE;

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
    InterRegisterEnable1, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InterRegisterEnable1);

impl ::ili9341_regs::map::Chip for Gc9107 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Gc9107> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Gc9107> for SleepIn {}
impl ::ili9341_regs::CommandOf<Gc9107> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Gc9107> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Gc9107> for InversionOff {}
impl ::ili9341_regs::CommandOf<Gc9107> for InversionOn {}
impl ::ili9341_regs::CommandOf<Gc9107> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Gc9107> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Gc9107> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Gc9107> for TearingOff {}
impl ::ili9341_regs::CommandOf<Gc9107> for TearingOn {}
impl ::ili9341_regs::CommandOf<Gc9107> for IdleOff {}
impl ::ili9341_regs::CommandOf<Gc9107> for IdleOn {}

impl ::ili9341_regs::CommandOf<Gc9107> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadStatus {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Gc9107> for SleepOut {}
impl ::ili9341_regs::CommandOf<Gc9107> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Gc9107> for PageAddress {}
impl ::ili9341_regs::CommandOf<Gc9107> for PartialArea {}
impl ::ili9341_regs::CommandOf<Gc9107> for ScrollArea {}
impl ::ili9341_regs::CommandOf<Gc9107> for AddressMode {}
impl ::ili9341_regs::CommandOf<Gc9107> for ScrollStart {}
impl ::ili9341_regs::CommandOf<Gc9107> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Gc9107> for TearScanline {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadTearScanline {}
impl ::ili9341_regs::CommandOf<Gc9107> for FrameRate {}
impl ::ili9341_regs::CommandOf<Gc9107> for UndocumentedAb {}
impl ::ili9341_regs::CommandOf<Gc9107> for Widening {}
impl ::ili9341_regs::CommandOf<Gc9107> for Porches {}
impl ::ili9341_regs::CommandOf<Gc9107> for UndocumentedB0 {}
impl ::ili9341_regs::CommandOf<Gc9107> for SupplyAccess {}
impl ::ili9341_regs::CommandOf<Gc9107> for GateAccess {}
impl ::ili9341_regs::CommandOf<Gc9107> for GammaAccess {}
impl ::ili9341_regs::CommandOf<Gc9107> for UndocumentedB4 {}
impl ::ili9341_regs::CommandOf<Gc9107> for TimingAccess {}
impl ::ili9341_regs::CommandOf<Gc9107> for UndocumentedB7 {}
impl ::ili9341_regs::CommandOf<Gc9107> for UndocumentedB8 {}
impl ::ili9341_regs::CommandOf<Gc9107> for UndocumentedC6 {}
impl ::ili9341_regs::CommandOf<Gc9107> for UndocumentedC7 {}
impl ::ili9341_regs::CommandOf<Gc9107> for Polarity {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadCustomId {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Gc9107> for ReadId3 {}
impl ::ili9341_regs::CommandOf<Gc9107> for AvddVcl {}
impl ::ili9341_regs::CommandOf<Gc9107> for AvddVclClocks {}
impl ::ili9341_regs::CommandOf<Gc9107> for Vreg {}
impl ::ili9341_regs::CommandOf<Gc9107> for Vgh {}
impl ::ili9341_regs::CommandOf<Gc9107> for Vgl {}
impl ::ili9341_regs::CommandOf<Gc9107> for VghVglClocks {}
impl ::ili9341_regs::CommandOf<Gc9107> for InterRegisterEnable2 {}
impl ::ili9341_regs::CommandOf<Gc9107> for NegativeGamma {}
impl ::ili9341_regs::CommandOf<Gc9107> for PositiveGamma {}
impl ::ili9341_regs::CommandOf<Gc9107> for InterRegisterEnable1 {}
