// Generated from the spec ssd1351. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Solomon Systech's 128 x 128 colour OLED controller.
///
/// Note: It has none of the standard commands, and no reset command. Its serial bus cannot
/// read.
///
/// Note: The datasheet calls the three colours A, B and C. The first bits of a pixel are C.
///
/// Note: In 18-bit colour each channel lies in the low bits of its byte, which the driver
/// does not send.
///
/// Note: A bus of 16 or 18 bits must first be selected with function_selection. The driver
/// does not support those.
///
/// Source: SSD1351 datasheet, revision 1.5 (57 pages)
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Ssd1351;

::ili9341_regs::__private::show_fields!(Ssd1351);

impl ::ili9341_regs::display::DisplayChip for Ssd1351 {
    const WIDTH: u16 = 128;
    const HEIGHT: u16 = 128;
    const RESET_PULSE_US: u32 = 2;
    const AFTER_HARD_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        2,
        2,
    );
    const AFTER_SOFT_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        0,
        0,
    );
    const AFTER_SLEEP_IN: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        0,
        0,
    );
    const AFTER_SLEEP_OUT: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        0,
        0,
    );
    const READ_INDEX: Option<::ili9341_regs::display::ReadIndex> = None;
    const PARALLEL_READS_RGB565: bool = false;
    const SERIAL_READS_RGB565: bool = false;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (128, 65535);
    const MISSING: &'static [u8] = &[
        0x01, 0x04, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x12, 0x13, 0x26, 0x2A,
        0x2B, 0x2E, 0x30, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39, 0x3A, 0x3C, 0x3E,
        0x44, 0x45, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x5E, 0x5F, 0xDA, 0xDB, 0xDC,
    ];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const MOVED: &'static [(u8, u8)] = &[
        (0x00, 0xE3),
        (0x10, 0xAE),
        (0x11, 0xAF),
        (0x20, 0xA6),
        (0x21, 0xA7),
        (0x28, 0xAE),
        (0x29, 0xAF),
        (0x2C, 0x5C),
    ];
    const WINDOW: Option<&'static [::ili9341_regs::ability::data::Write]> = Some(
        &[
            ::ili9341_regs::ability::data::Write {
                opcode: 0x15,
                reset: &[0x00, 0x7F],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::ColumnStart,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x7F),
                        from_bit: 0,
                        codes: &[],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::ColumnEnd,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x7F),
                        from_bit: 0,
                        codes: &[],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::ColumnCursor,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x7F),
                        from_bit: 0,
                        codes: &[],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x75,
                reset: &[0x00, 0x7F],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::PageStart,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x7F),
                        from_bit: 0,
                        codes: &[],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::PageEnd,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x7F),
                        from_bit: 0,
                        codes: &[],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::PageCursor,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x7F),
                        from_bit: 0,
                        codes: &[],
                    },
                ],
            },
        ],
    );
    const SETTINGS: Option<&'static [::ili9341_regs::ability::data::Write]> = Some(
        &[
            ::ili9341_regs::ability::data::Write {
                opcode: 0xA0,
                reset: &[0x60],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::MirrorX,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x02),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::MirrorY,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x10),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::WriteVertically,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x01),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Bgr,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x04),
                        from_bit: 0,
                        codes: &[1, 0],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Depth,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0xC0),
                        from_bit: 0,
                        codes: &[1, 1, 1],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0xC7,
                reset: &[0x0F],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Brightness,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x0F),
                        from_bit: 12,
                        codes: &[],
                    },
                ],
            },
        ],
    );
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[
        ::ili9341_regs::ability::data::CommandSet {
            opcodes: &[0xA2, 0xB1, 0xB3, 0xBB, 0xBE, 0xC1],
            unlock: ::ili9341_regs::panel::InitTable::new(&[0xFD, 0x01, 0xB1]),
        },
    ];
    const OWN_WRITES: &'static [u8] = &[
        0xB0, 0xB1, 0xB2, 0xB3, 0xB4, 0xB5, 0xB6, 0xB8, 0xB9, 0xBB, 0xBE, 0xC1, 0xC7,
        0xCA, 0xD1, 0xE3,
    ];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Ssd1351 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Ssd1351 {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Ssd1351 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Ssd1351 {}

/// Shortest serial clock period.
///
/// DCh.
///
/// Source: SSD1351 datasheet, table 13-4
#[allow(dead_code)]
pub const SERIAL_WRITE_CYCLE_NS: u32 = 220;

/// Shortest cycle on the 8080 bus.
///
/// 12Ch.
///
/// Source: SSD1351 datasheet, table 13-3
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 300;

/// Time from a stable supply to the first command.
///
/// In microseconds.
///
/// Source: SSD1351 datasheet 8.9
#[allow(dead_code)]
pub const POWER_UP_WAIT_US: u32 = 300000;

/// Time from display_on until the glass is driven.
///
/// In microseconds.
///
/// Source: SSD1351 datasheet 8.9
#[allow(dead_code)]
pub const DISPLAY_ON_TIME_US: u32 = 200000;

/// What a GPIO pin does.
///
/// Source: SSD1351 datasheet, table 9-1
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum GpioMode {
    /// It floats and is not read.
    Off = 0,
    /// It floats and is read.
    Input = 1,
    /// It is driven low.
    Low = 2,
    /// It is driven high.
    High = 3,
}

#[allow(dead_code)]
impl GpioMode {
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
            1 => Ok(Self::Input),
            2 => Ok(Self::Low),
            3 => Ok(Self::High),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(GpioMode, u8);
::ili9341_regs::__private::show_variants!(GpioMode, Off, Input, Low, High);

/// The legal codes of horizontal_scroll_interval.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum HorizontalScrollInterval {
    /// Code 0.
    Test = 0,
    /// Code 1.
    Normal = 1,
    /// Code 2.
    Slow = 2,
    /// Code 3.
    Slowest = 3,
}

#[allow(dead_code)]
impl HorizontalScrollInterval {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Test),
            1 => Ok(Self::Normal),
            2 => Ok(Self::Slow),
            3 => Ok(Self::Slowest),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(HorizontalScrollInterval, u8);
::ili9341_regs::__private::show_variants!(
    HorizontalScrollInterval, Test, Normal, Slow, Slowest
);

/// The legal codes of remap_depth.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum RemapDepth {
    /// RGB565 by the command table. 10.1.5 also speaks of 256 colours.
    Bits16Alias = 0,
    /// RGB565.
    Bits16 = 1,
    /// RGB666 in the low bits of three transfers.
    Bits18Low = 2,
    /// RGB666 with two pixels in three words of a 16-bit bus.
    Bits18Paired = 3,
}

#[allow(dead_code)]
impl RemapDepth {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Bits16Alias),
            1 => Ok(Self::Bits16),
            2 => Ok(Self::Bits18Low),
            3 => Ok(Self::Bits18Paired),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(RemapDepth, u8);
::ili9341_regs::__private::show_variants!(
    RemapDepth, Bits16Alias, Bits16, Bits18Low, Bits18Paired
);

/// The legal codes of function_selection_bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum FunctionSelectionBus {
    /// Code 0.
    SerialOr8Bits = 0,
    /// Code 1.
    Bits16 = 1,
    /// Code 3.
    Bits18 = 3,
}

#[allow(dead_code)]
impl FunctionSelectionBus {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::SerialOr8Bits),
            1 => Ok(Self::Bits16),
            3 => Ok(Self::Bits18),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(FunctionSelectionBus, u8);
::ili9341_regs::__private::show_variants!(
    FunctionSelectionBus, SerialOr8Bits, Bits16, Bits18
);

/// The legal codes of enhancement_mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum EnhancementMode {
    /// Code 0.
    Normal = 0,
    /// Code 164.
    Enhanced = 164,
}

#[allow(dead_code)]
impl EnhancementMode {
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
            164 => Ok(Self::Enhanced),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(EnhancementMode, u8);
::ili9341_regs::__private::show_variants!(EnhancementMode, Normal, Enhanced);

/// The legal codes of segment_low_voltage_source.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum SegmentLowVoltageSource {
    /// Code 0.
    External = 0,
}

#[allow(dead_code)]
impl SegmentLowVoltageSource {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::External),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(SegmentLowVoltageSource, u8);
::ili9341_regs::__private::show_variants!(SegmentLowVoltageSource, External);

/// The legal codes of command_lock_key.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CommandLockKey {
    /// Accept commands.
    Unlock = 18,
    /// Ignore every other command and all pixels.
    Lock = 22,
    /// Ignore A2h, B1h, B3h, BBh, BEh and C1h, as after a reset.
    CloseTiming = 176,
    /// Accept those six too.
    OpenTiming = 177,
}

#[allow(dead_code)]
impl CommandLockKey {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            18 => Ok(Self::Unlock),
            22 => Ok(Self::Lock),
            176 => Ok(Self::CloseTiming),
            177 => Ok(Self::OpenTiming),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CommandLockKey, u8);
::ili9341_regs::__private::show_variants!(
    CommandLockKey, Unlock, Lock, CloseTiming, OpenTiming
);

/// Sets the columns of the window, and moves the cursor to the first.
///
/// Command 15h takes 2 bytes. After any reset: 00 7F. It requires start \<= end.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X A[6:0]
///    1 | X B[6:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x15;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x7F]);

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

    /// The window's first column.
    ///
    /// A in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn start(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::start()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "ColumnAddress::start must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::start()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ColumnAddress::start", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The window's last column.
    ///
    /// B in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn end(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::end()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_end<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "ColumnAddress::end must be 0 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::end()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_end(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ColumnAddress::end", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ColumnAddress, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ColumnAddress, start as _T0, end as _T1);

/// Writes pixels from the cursor on, until the next command.
///
/// Command 5Ch takes pixels.
///
/// Source: SSD1351 datasheet 10.1.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WriteRam;

#[allow(dead_code)]
impl WriteRam {
    /// The command byte.
    pub const OPCODE: u8 = 0x5C;
}

::ili9341_regs::__private::implement!(WriteRam, 0, Command);
::ili9341_regs::__private::show_fields!(WriteRam);

/// Reads pixels from the cursor on, on a parallel bus only.
///
/// Command 5Dh answers with pixels.
///
/// Source: SSD1351 datasheet 10.1.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadRam;

#[allow(dead_code)]
impl ReadRam {
    /// The command byte.
    pub const OPCODE: u8 = 0x5D;
}

::ili9341_regs::__private::implement!(ReadRam, 0, Command);
::ili9341_regs::__private::show_fields!(ReadRam);

/// Sets the rows of the window, and moves the cursor to the first.
///
/// Command 75h takes 2 bytes. After any reset: 00 7F. It requires start \<= end.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X A[6:0]
///    1 | X B[6:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RowAddress([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl RowAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x75;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x7F]);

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

    /// The window's first row.
    ///
    /// A in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn start(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::start()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_start<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "RowAddress::start must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::start()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_start(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("RowAddress::start", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The window's last row.
    ///
    /// B in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn end(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::end()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_end<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "RowAddress::end must be 0 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::end()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_end(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(::ili9341_regs::OutOfRange::new("RowAddress::end", value as i64));
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    RowAddress, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(RowAddress, start as _T0, end as _T1);

/// Sets up sideways scrolling, which start_moving begins.
///
/// Command 96h takes 5 bytes. After any reset: ?? ?? ?? 00 ??. It requires first_row + rows
/// \<= height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | A[7:0]
///    1 | 0 B[6:0]
///    2 | C[7:0]
///    3 | 0 D[6:0]
///    4 | 0 0 0 0 0 0 E[1:0]
/// ```
///
/// Note: The table asks for 500 ns a pixel after the scrolling commands, while frame memory
/// is updated.
///
/// Source: SSD1351 datasheet, table 9-2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HorizontalScroll([u8; 5]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl HorizontalScroll {
    /// The command byte.
    pub const OPCODE: u8 = 0x96;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 5]) -> Self {
        bytes[1] &= 0x7F;
        bytes[3] &= 0x7F;
        bytes[4] &= 0x03;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 5] {
        self.0
    }

    /// 0 stands still, 1 to 63 move towards column 127, and the rest towards column 0.
    ///
    /// A in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn direction(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::direction()`].
    #[inline]
    #[must_use]
    pub const fn with_direction(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The first row that moves.
    ///
    /// B in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn first_row(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::first_row()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_first_row<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "HorizontalScroll::first_row must be 0 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::first_row()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_first_row(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "HorizontalScroll::first_row",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// How many rows move.
    ///
    /// C in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn rows(self) -> u8 {
        self.0[2]
    }

    /// Sets [`Self::rows()`].
    #[inline]
    #[must_use]
    pub const fn with_rows(mut self, value: u8) -> Self {
        self.0[2] = value;
        self
    }

    /// Reserved by the datasheet.
    ///
    /// D in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn spare(self) -> u8 {
        self.0[3] & 0x7F
    }

    /// Sets [`Self::spare()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_spare<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "HorizontalScroll::spare must be 0 to 127"
            )
        };
        self.0[3] = (self.0[3] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::spare()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_spare(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("HorizontalScroll::spare", value as i64),
            );
        }
        self.0[3] = (self.0[3] & 0x80) | value;
        Ok(self)
    }

    /// The time between two steps.
    ///
    /// E in the datasheet.
    #[inline]
    pub const fn interval(self) -> HorizontalScrollInterval {
        match self.0[4] & 0x03 {
            0 => HorizontalScrollInterval::Test,
            1 => HorizontalScrollInterval::Normal,
            2 => HorizontalScrollInterval::Slow,
            _ => HorizontalScrollInterval::Slowest,
        }
    }

    /// Sets [`Self::interval()`].
    #[inline]
    #[must_use]
    pub const fn with_interval(mut self, value: HorizontalScrollInterval) -> Self {
        self.0[4] = (self.0[4] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    HorizontalScroll, 5, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    HorizontalScroll, direction as _T0, first_row as _T1, rows as _T2, spare as _T3,
    interval as _T4
);

/// Ends sideways scrolling. Frame memory must then be written again.
///
/// Command 9Eh takes no parameters.
///
/// Source: SSD1351 datasheet, table 9-2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct StopMoving;

#[allow(dead_code)]
impl StopMoving {
    /// The command byte.
    pub const OPCODE: u8 = 0x9E;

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
    StopMoving, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(StopMoving);

/// Starts sideways scrolling.
///
/// Command 9Fh takes no parameters.
///
/// Source: SSD1351 datasheet, table 9-2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct StartMoving;

#[allow(dead_code)]
impl StartMoving {
    /// The command byte.
    pub const OPCODE: u8 = 0x9F;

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
    StartMoving, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(StartMoving);

/// Sets how addresses map to the glass, the order of colours and the pixel format.
///
/// Command A0h takes 1 byte. After any reset: 60.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DEPTH[1:0] SPLIT SCAN X SWAP COLUMN VERTICAL
/// ```
///
/// Note: The command table has the split on after reset, and 10.1.5 has it off. The table is
/// followed.
///
/// Note: The table gives both codes 0 and 1 as 16 bits and as the reset value. Public drivers
/// send 1.
///
/// Source: SSD1351 datasheet 10.1.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Remap([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Remap {
    /// The command byte.
    pub const OPCODE: u8 = 0xA0;

    /// The value after power-on.
    pub const RESET: Self = Self([0x60]);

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

    /// The pixel format.
    ///
    /// DEPTH in the datasheet.
    #[inline]
    pub const fn depth(self) -> RemapDepth {
        match self.0[0] >> 6 {
            0 => RemapDepth::Bits16Alias,
            1 => RemapDepth::Bits16,
            2 => RemapDepth::Bits18Low,
            _ => RemapDepth::Bits18Paired,
        }
    }

    /// Sets [`Self::depth()`].
    #[inline]
    #[must_use]
    pub const fn with_depth(mut self, value: RemapDepth) -> Self {
        self.0[0] = (self.0[0] & 0x3F) | ((value as u8) << 6);
        self
    }

    /// Odd and even rows leave the chip on opposite sides. The glass decides this.
    ///
    /// SPLIT in the datasheet.
    #[inline]
    pub const fn split_odd_even(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::split_odd_even()`].
    #[inline]
    #[must_use]
    pub const fn with_split_odd_even(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// The scan runs from the last driven row to the first.
    ///
    /// SCAN in the datasheet.
    #[inline]
    pub const fn reverse_scan(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::reverse_scan()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_scan(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Colours A and C change places.
    ///
    /// SWAP in the datasheet.
    #[inline]
    pub const fn swap_colors(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::swap_colors()`].
    #[inline]
    #[must_use]
    pub const fn with_swap_colors(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Column 127 drives the first segment.
    ///
    /// COLUMN in the datasheet.
    #[inline]
    pub const fn reverse_columns(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::reverse_columns()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_columns(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Pixels fill the window column by column.
    ///
    /// VERTICAL in the datasheet.
    #[inline]
    pub const fn vertical_increment(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::vertical_increment()`].
    #[inline]
    #[must_use]
    pub const fn with_vertical_increment(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    Remap, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    Remap, depth as _T0, split_odd_even as _T1, reverse_scan as _T2, swap_colors as _T3,
    reverse_columns as _T4, vertical_increment as _T5
);

/// Scrolls the picture by choosing the row of frame memory that is shown first.
///
/// Command A1h takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X A[6:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct StartLine([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl StartLine {
    /// The command byte.
    pub const OPCODE: u8 = 0xA1;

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

    /// The row.
    ///
    /// A in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn row(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::row()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_row<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=127), "StartLine::row must be 0 to 127")
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::row()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_row(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(::ili9341_regs::OutOfRange::new("StartLine::row", value as i64));
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    StartLine, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(StartLine, row as _T0);

/// Shifts the picture along the common outputs.
///
/// Command A2h takes 1 byte. After any reset: 60.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X A[6:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayOffset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DisplayOffset {
    /// The command byte.
    pub const OPCODE: u8 = 0xA2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x60]);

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

    /// How many rows it moves towards the first output.
    ///
    /// A in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn rows(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::rows()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_rows<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "DisplayOffset::rows must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::rows()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_rows(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("DisplayOffset::rows", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DisplayOffset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DisplayOffset, rows as _T0);

/// Shows black, whatever frame memory holds.
///
/// Command A4h takes no parameters.
///
/// Source: SSD1351 datasheet 10.1.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AllPixelsOff;

#[allow(dead_code)]
impl AllPixelsOff {
    /// The command byte.
    pub const OPCODE: u8 = 0xA4;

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
/// Command A5h takes no parameters.
///
/// Source: SSD1351 datasheet 10.1.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AllPixelsOn;

#[allow(dead_code)]
impl AllPixelsOn {
    /// The command byte.
    pub const OPCODE: u8 = 0xA5;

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

/// Shows frame memory as it is, which ends the other three modes.
///
/// Command A6h takes no parameters.
///
/// Source: SSD1351 datasheet 10.1.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NormalDisplay;

#[allow(dead_code)]
impl NormalDisplay {
    /// The command byte.
    pub const OPCODE: u8 = 0xA6;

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
    NormalDisplay, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(NormalDisplay);

/// Shows frame memory with every level inverted.
///
/// Command A7h takes no parameters.
///
/// Source: SSD1351 datasheet 10.1.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InverseDisplay;

#[allow(dead_code)]
impl InverseDisplay {
    /// The command byte.
    pub const OPCODE: u8 = 0xA7;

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
    InverseDisplay, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InverseDisplay);

/// Sets the width of the parallel bus, and switches the core's regulator.
///
/// Command ABh takes 1 byte. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | BUS[1:0] 0 0 0 0 0 VDD
/// ```
///
/// Source: SSD1351 datasheet 10.1.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FunctionSelection([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FunctionSelection {
    /// The command byte.
    pub const OPCODE: u8 = 0xAB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x01]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xC1;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The bus's width.
    ///
    /// BUS in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn bus(
        self,
    ) -> Result<FunctionSelectionBus, ::ili9341_regs::Reserved<u8>> {
        FunctionSelectionBus::from_code(self.0[0] >> 6)
    }

    /// Sets [`Self::bus()`].
    #[inline]
    #[must_use]
    pub const fn with_bus(mut self, value: FunctionSelectionBus) -> Self {
        self.0[0] = (self.0[0] & 0x3F) | ((value as u8) << 6);
        self
    }

    /// The core's own regulator is on. Switch it off only during sleep.
    ///
    /// VDD in the datasheet.
    #[inline]
    pub const fn regulator(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::regulator()`].
    #[inline]
    #[must_use]
    pub const fn with_regulator(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    FunctionSelection, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(FunctionSelection, bus as _T0, regulator as _T1);

/// Does nothing.
///
/// Command ADh takes no parameters.
///
/// Source: SSD1351 datasheet, table 9-1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NopAd;

#[allow(dead_code)]
impl NopAd {
    /// The command byte.
    pub const OPCODE: u8 = 0xAD;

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
    NopAd, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(NopAd);

/// Enters sleep, which switches the glass off. Frame memory is kept.
///
/// Command AEh takes no parameters.
///
/// Source: SSD1351 datasheet 10.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayOff;

#[allow(dead_code)]
impl DisplayOff {
    /// The command byte.
    pub const OPCODE: u8 = 0xAE;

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
    DisplayOff, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DisplayOff);

/// Leaves sleep, and shows frame memory.
///
/// Command AFh takes no parameters.
///
/// Source: SSD1351 datasheet 10.1.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayOn;

#[allow(dead_code)]
impl DisplayOn {
    /// The command byte.
    pub const OPCODE: u8 = 0xAF;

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
    DisplayOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(DisplayOn);

/// Does nothing.
///
/// Command B0h takes no parameters.
///
/// Source: SSD1351 datasheet, table 9-1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NopB0;

#[allow(dead_code)]
impl NopB0 {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;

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
    NopB0, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(NopB0);

/// Sets how long each pixel is discharged and then precharged.
///
/// Command B1h takes 1 byte. After any reset: 82.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PHASE2[3:0] PHASE1[3:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PhaseLength([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PhaseLength {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x82]);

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

    /// The first precharge.
    ///
    /// PHASE2 in the datasheet. Legal values: 3 to 15.
    #[inline]
    pub const fn precharge(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::precharge()`] to a constant, which must be 3 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_precharge<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 3..=15), "PhaseLength::precharge must be 3 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::precharge()`], or fails unless given 3 to 15.
    #[inline]
    pub const fn try_with_precharge(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 3..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PhaseLength::precharge", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The precharge (clocks) is 0 + 1 x code, for codes 3 to 15.
    ///
    /// `None` if [`Self::precharge()`] holds a code without an amount.
    #[inline]
    pub const fn precharge_clocks(self) -> Option<i32> {
        match self.0[0] >> 4 {
            code @ 3..=15 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::precharge_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_precharge_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            3..=15 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PhaseLength::precharge_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::precharge_clocks()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_precharge_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 3..=15 => u8::wrapping_add(3, i32::abs_diff(at, 3) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PhaseLength::precharge_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x0F) | (code << 4);
        Ok(self)
    }

    /// The discharge.
    ///
    /// PHASE1 in the datasheet. Legal values: 2 to 15.
    #[inline]
    pub const fn discharge(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::discharge()`] to a constant, which must be 2 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_discharge<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=15), "PhaseLength::discharge must be 2 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::discharge()`], or fails unless given 2 to 15.
    #[inline]
    pub const fn try_with_discharge(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PhaseLength::discharge", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The discharge (clocks) is 1 + 2 x code, for codes 2 to 15.
    ///
    /// `None` if [`Self::discharge()`] holds a code without an amount.
    #[inline]
    pub const fn discharge_clocks(self) -> Option<i32> {
        match self.0[0] & 0x0F {
            code @ 2..=15 => Some(((code as i32) * 2) + 1),
            _ => None,
        }
    }

    /// Sets [`Self::discharge_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_discharge_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            5..=31 if (value - 1) % 2 == 0 => ((value - 1) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PhaseLength::discharge_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::discharge_clocks()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_discharge_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 5..=31 => u8::wrapping_add(2, i32::abs_diff(at, 5).div_ceil(2) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PhaseLength::discharge_clocks",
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
    PhaseLength, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PhaseLength, precharge as _T0, discharge as _T1);

/// Switches on an enhancement that the datasheet does not explain.
///
/// Command B2h takes 3 bytes. After any reset: 00 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | A[7:0]
///    1 | 0 0 0 0 0 0 0 0
///    2 | 0 0 0 0 0 0 0 0
/// ```
///
/// Source: SSD1351 datasheet 10.1.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Enhancement([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Enhancement {
    /// The command byte.
    pub const OPCODE: u8 = 0xB2;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[1] = 0x00;
        bytes[2] = 0x00;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// Whether it is on.
    ///
    /// A in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mode(self) -> Result<EnhancementMode, ::ili9341_regs::Reserved<u8>> {
        EnhancementMode::from_code(self.0[0])
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: EnhancementMode) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    Enhancement, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Enhancement, mode as _T0);

/// Sets the oscillator, and the divider that makes the display clock of it.
///
/// Command B3h takes 1 byte. After any reset: D1.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FOSC[3:0] DIVSET[3:0]
/// ```
///
/// Note: The table divides by powers of two up to 1,024. Sections 8.5 and 10.1.13 say by 1 to
/// 16\.
///
/// Source: SSD1351 datasheet 10.1.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Clock([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Clock {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

    /// The value after power-on.
    pub const RESET: Self = Self([0xD1]);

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

    /// Higher codes are faster.
    ///
    /// FOSC in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn oscillator(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::oscillator()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_oscillator<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "Clock::oscillator must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::oscillator()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_oscillator(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Clock::oscillator", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Divides by 2 to the power of this.
    ///
    /// DIVSET in the datasheet. Legal values: 0 to 10.
    #[inline]
    pub const fn divider(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::divider()`] to a constant, which must be 0 to 10 to build.
    #[inline]
    #[must_use]
    pub const fn with_divider<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=10), "Clock::divider must be 0 to 10")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::divider()`], or fails unless given 0 to 10.
    #[inline]
    pub const fn try_with_divider(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=10) {
            return Err(::ili9341_regs::OutOfRange::new("Clock::divider", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Clock, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Clock, oscillator as _T0, divider as _T1);

/// Selects the source of the segments' low voltage.
///
/// Command B4h takes 3 bytes. After any reset: A0 B5 55.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 1 0 0 0 A[1:0]
///    1 | 1 0 1 1 0 1 0 1
///    2 | 0 1 0 1 0 1 0 1
/// ```
///
/// Source: SSD1351 datasheet, table 9-1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SegmentLowVoltage([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SegmentLowVoltage {
    /// The command byte.
    pub const OPCODE: u8 = 0xB4;

    /// The value after power-on.
    pub const RESET: Self = Self([0xA0, 0xB5, 0x55]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] = (bytes[0] & 0x03) | 0xA0;
        bytes[1] = 0xB5;
        bytes[2] = 0x55;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }

    /// The only valid source needs a circuit on the VSL pin.
    ///
    /// A in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn source(
        self,
    ) -> Result<SegmentLowVoltageSource, ::ili9341_regs::Reserved<u8>> {
        SegmentLowVoltageSource::from_code(self.0[0] & 0x03)
    }

    /// Sets [`Self::source()`].
    #[inline]
    #[must_use]
    pub const fn with_source(mut self, value: SegmentLowVoltageSource) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    SegmentLowVoltage, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SegmentLowVoltage, source as _T0);

/// Sets the two GPIO pins.
///
/// Command B5h takes 1 byte. After any reset: 0A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X GPIO1[1:0] GPIO0[1:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gpio([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gpio {
    /// The command byte.
    pub const OPCODE: u8 = 0xB5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0A]);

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

    /// The second pin.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> GpioMode {
        match (self.0[0] >> 2) & 0x03 {
            0 => GpioMode::Off,
            1 => GpioMode::Input,
            2 => GpioMode::Low,
            _ => GpioMode::High,
        }
    }

    /// Sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: GpioMode) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// The first pin.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> GpioMode {
        match self.0[0] & 0x03 {
            0 => GpioMode::Off,
            1 => GpioMode::Input,
            2 => GpioMode::Low,
            _ => GpioMode::High,
        }
    }

    /// Sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: GpioMode) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    Gpio, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(Gpio, gpio1 as _T0, gpio0 as _T1);

/// Sets the length of the second precharge.
///
/// Command B6h takes 1 byte. After any reset: 08.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X A[3:0]
/// ```
///
/// Note: The bits in the command table spell B4h; its Hex column and the description say B6h.
///
/// Source: SSD1351 datasheet 10.1.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SecondPrecharge([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SecondPrecharge {
    /// The command byte.
    pub const OPCODE: u8 = 0xB6;

    /// The value after power-on.
    pub const RESET: Self = Self([0x08]);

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

    /// Display clocks.
    ///
    /// A in the datasheet. Legal values: 1 to 15.
    #[inline]
    pub const fn clocks(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::clocks()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_clocks<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=15), "SecondPrecharge::clocks must be 1 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::clocks()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_clocks(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("SecondPrecharge::clocks", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    SecondPrecharge, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SecondPrecharge, clocks as _T0);

/// Sets the pulse width of each level from 1 to 63. They must rise.
///
/// Command B8h takes 63 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
/// 0-62 | GS[7:0]
/// ```
///
/// Note: After a reset they are those of linear_gray_scale.
///
/// Source: SSD1351 datasheet 10.1.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GrayScaleTable([u8; 63]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GrayScaleTable {
    /// The command byte.
    pub const OPCODE: u8 = 0xB8;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        ])
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 63]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 63] {
        self.0
    }

    /// Display clocks.
    ///
    /// GS in the datasheet. Legal values: 0 to 180.
    #[inline]
    pub const fn clocks(self) -> [u8; 63] {
        let mut values = [0; 63];
        let mut i = 0;
        while i < 63 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::clocks()`], or fails unless given 0 to 180.
    #[inline]
    pub const fn try_with_clocks(
        mut self,
        values: [u8; 63],
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let mut i = 0;
        while i < 63 {
            let value = values[i];
            if !matches!(value, 0..=180) {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "GrayScaleTable::clocks",
                        value as i64,
                    ),
                );
            }
            self.0[i] = value;
            i += 1;
        }
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    GrayScaleTable, 63, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(GrayScaleTable, clocks as _T0);

/// Sets the pulse widths to 0 for level 1, and 2 clocks more for each level above.
///
/// Command B9h takes no parameters.
///
/// Source: SSD1351 datasheet 10.1.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LinearGrayScale;

#[allow(dead_code)]
impl LinearGrayScale {
    /// The command byte.
    pub const OPCODE: u8 = 0xB9;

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
    LinearGrayScale, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(LinearGrayScale);

/// Sets the voltage of the first precharge.
///
/// Command BBh takes 1 byte. After any reset: 17.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 A[4:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PrechargeVoltage([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PrechargeVoltage {
    /// The command byte.
    pub const OPCODE: u8 = 0xBB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x17]);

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

    /// From 0.20 to 0.60 of VCC.
    ///
    /// A in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::level()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=31), "PrechargeVoltage::level must be 0 to 31"
            )
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::level()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PrechargeVoltage::level", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PrechargeVoltage, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PrechargeVoltage, level as _T0);

/// Sets the voltage of a row that is not selected.
///
/// Command BEh takes 1 byte. After any reset: 05.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 A[2:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.19
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Vcomh([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Vcomh {
    /// The command byte.
    pub const OPCODE: u8 = 0xBE;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05]);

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

    /// Its share of VCC.
    ///
    /// A in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x07
    }

    /// Sets [`Self::level()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=7), "Vcomh::level must be 0 to 7")
        };
        self.0[0] = (self.0[0] & 0xF8) | VALUE;
        self
    }

    /// Sets [`Self::level()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(::ili9341_regs::OutOfRange::new("Vcomh::level", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF8) | value;
        Ok(self)
    }

    /// The level (percent) is 72 + 2 x code, for codes 0 to 7.
    ///
    /// `None` if [`Self::level()`] holds a code without an amount.
    #[inline]
    pub const fn level_percent(self) -> Option<i32> {
        Some(self.level_in_percent())
    }

    /// [`Self::level_percent()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn level_in_percent(self) -> i32 {
        (((self.0[0] & 0x07) as i32) * 2) + 72
    }

    /// Sets [`Self::level_percent()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_level_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            72..=86 if (value - 72) % 2 == 0 => ((value - 72) / 2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("Vcomh::level_percent", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::level_percent()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_level_percent(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 72..=86 => i32::abs_diff(at, 72).div_ceil(2) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("Vcomh::level_percent", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Vcomh, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Vcomh, level as _T0);

/// Sets the current of each colour.
///
/// Command C1h takes 3 bytes. After any reset: 8A 51 8A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | A[7:0]
///    1 | B[7:0]
///    2 | C[7:0]
/// ```
///
/// Note: Section 8.2 and the command's own row do not call it locked. The row of command_lock
/// does.
///
/// Source: SSD1351 datasheet 10.1.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Contrast([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Contrast {
    /// The command byte.
    pub const OPCODE: u8 = 0xC1;

    /// The value after power-on.
    pub const RESET: Self = Self([0x8A, 0x51, 0x8A]);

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

    /// Colour A. The current rises with the code.
    ///
    /// A in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn a(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::a()`].
    #[inline]
    #[must_use]
    pub const fn with_a(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The same for green.
    ///
    /// B in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn b(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::b()`].
    #[inline]
    #[must_use]
    pub const fn with_b(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }

    /// The same for colour C.
    ///
    /// C in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn c(self) -> u8 {
        self.0[2]
    }

    /// Sets [`Self::c()`].
    #[inline]
    #[must_use]
    pub const fn with_c(mut self, value: u8) -> Self {
        self.0[2] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    Contrast, 3, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Contrast, a as _T0, b as _T1, c as _T2);

/// Scales the current of all colours.
///
/// Command C7h takes 1 byte. After any reset: 0F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X A[3:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MasterContrast([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MasterContrast {
    /// The command byte.
    pub const OPCODE: u8 = 0xC7;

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

    /// The share of the full current.
    ///
    /// A in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::level()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "MasterContrast::level must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::level()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("MasterContrast::level", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The level (sixteenths) is 1 + 1 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::level()`] holds a code without an amount.
    #[inline]
    pub const fn level_sixteenths(self) -> Option<i32> {
        Some(self.level_in_sixteenths())
    }

    /// [`Self::level_sixteenths()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn level_in_sixteenths(self) -> i32 {
        ((self.0[0] & 0x0F) as i32) + 1
    }

    /// Sets [`Self::level_sixteenths()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_level_sixteenths(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1..=16 => (value - 1) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "MasterContrast::level_sixteenths",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::level_sixteenths()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_level_sixteenths(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 1..=16 => i32::abs_diff(at, 1) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "MasterContrast::level_sixteenths",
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
    MasterContrast, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(MasterContrast, level as _T0);

/// Sets how many rows are driven.
///
/// Command CAh takes 1 byte. After any reset: 7F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 A[6:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.22
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MultiplexRatio([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MultiplexRatio {
    /// The command byte.
    pub const OPCODE: u8 = 0xCA;

    /// The value after power-on.
    pub const RESET: Self = Self([0x7F]);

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

    /// One less than their number.
    ///
    /// A in the datasheet. Legal values: 15 to 127.
    #[inline]
    pub const fn last_row(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::last_row()`] to a constant, which must be 15 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_last_row<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 15..=127), "MultiplexRatio::last_row must be 15 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::last_row()`], or fails unless given 15 to 127.
    #[inline]
    pub const fn try_with_last_row(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 15..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("MultiplexRatio::last_row", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    MultiplexRatio, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(MultiplexRatio, last_row as _T0);

/// Does nothing.
///
/// Command D1h takes no parameters.
///
/// Note: The bits in the command table spell ADh.
///
/// Source: SSD1351 datasheet, table 9-1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NopD1;

#[allow(dead_code)]
impl NopD1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xD1;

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
    NopD1, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(NopD1);

/// Does nothing.
///
/// Command E3h takes no parameters.
///
/// Source: SSD1351 datasheet, table 9-1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Nop;

#[allow(dead_code)]
impl Nop {
    /// The command byte.
    pub const OPCODE: u8 = 0xE3;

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
    Nop, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Nop);

/// Locks or unlocks all other commands, or those that set the timing and voltages.
///
/// Command FDh takes 1 byte. After any reset: 12.
///
/// ```text
/// byte | bits 7 to 0
///    0 | A[7:0]
/// ```
///
/// Source: SSD1351 datasheet 10.1.23
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CommandLock([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CommandLock {
    /// The command byte.
    pub const OPCODE: u8 = 0xFD;

    /// The value after power-on.
    pub const RESET: Self = Self([0x12]);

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

    /// What to do.
    ///
    /// A in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn key(self) -> Result<CommandLockKey, ::ili9341_regs::Reserved<u8>> {
        CommandLockKey::from_code(self.0[0])
    }

    /// Sets [`Self::key()`].
    #[inline]
    #[must_use]
    pub const fn with_key(mut self, value: CommandLockKey) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    CommandLock, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CommandLock, key as _T0);

impl ::ili9341_regs::map::Chip for Ssd1351 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Ssd1351> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Ssd1351> for WriteRam {}
impl ::ili9341_regs::CommandOf<Ssd1351> for ReadRam {}
impl ::ili9341_regs::CommandOf<Ssd1351> for RowAddress {}
impl ::ili9341_regs::CommandOf<Ssd1351> for HorizontalScroll {}
impl ::ili9341_regs::CommandOf<Ssd1351> for StopMoving {}
impl ::ili9341_regs::CommandOf<Ssd1351> for StartMoving {}
impl ::ili9341_regs::CommandOf<Ssd1351> for Remap {}
impl ::ili9341_regs::CommandOf<Ssd1351> for StartLine {}
impl ::ili9341_regs::CommandOf<Ssd1351> for DisplayOffset {}
impl ::ili9341_regs::CommandOf<Ssd1351> for AllPixelsOff {}
impl ::ili9341_regs::CommandOf<Ssd1351> for AllPixelsOn {}
impl ::ili9341_regs::CommandOf<Ssd1351> for NormalDisplay {}
impl ::ili9341_regs::CommandOf<Ssd1351> for InverseDisplay {}
impl ::ili9341_regs::CommandOf<Ssd1351> for FunctionSelection {}
impl ::ili9341_regs::CommandOf<Ssd1351> for NopAd {}
impl ::ili9341_regs::CommandOf<Ssd1351> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Ssd1351> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Ssd1351> for NopB0 {}
impl ::ili9341_regs::CommandOf<Ssd1351> for PhaseLength {}
impl ::ili9341_regs::CommandOf<Ssd1351> for Enhancement {}
impl ::ili9341_regs::CommandOf<Ssd1351> for Clock {}
impl ::ili9341_regs::CommandOf<Ssd1351> for SegmentLowVoltage {}
impl ::ili9341_regs::CommandOf<Ssd1351> for Gpio {}
impl ::ili9341_regs::CommandOf<Ssd1351> for SecondPrecharge {}
impl ::ili9341_regs::CommandOf<Ssd1351> for GrayScaleTable {}
impl ::ili9341_regs::CommandOf<Ssd1351> for LinearGrayScale {}
impl ::ili9341_regs::CommandOf<Ssd1351> for PrechargeVoltage {}
impl ::ili9341_regs::CommandOf<Ssd1351> for Vcomh {}
impl ::ili9341_regs::CommandOf<Ssd1351> for Contrast {}
impl ::ili9341_regs::CommandOf<Ssd1351> for MasterContrast {}
impl ::ili9341_regs::CommandOf<Ssd1351> for MultiplexRatio {}
impl ::ili9341_regs::CommandOf<Ssd1351> for NopD1 {}
impl ::ili9341_regs::CommandOf<Ssd1351> for Nop {}
impl ::ili9341_regs::CommandOf<Ssd1351> for CommandLock {}
