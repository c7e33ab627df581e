// Generated from the spec ili9225. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// Ilitek's 176 x 220 TFT controller, with registers of 16 bits in place of the standard
/// commands.
///
/// Note: Where the table of instructions (8.2) and a register's description disagree, the
/// description is followed. Reset values are the table's.
///
/// Note: The table lists non-volatile memory at 80h to 82h, and the descriptions at 60h to
/// 65h.
///
/// Note: The table also has bits that no description has, and they are sent as 0. They are
/// AB2A in 10h, DCR_EX and DCR in 13h, VCMR in 14h and VCIR_VSS in 15h.
///
/// Note: A read with D/C low gives the line that is being scanned (8.2.2). It has no index,
/// so it is not listed here.
///
/// Note: Modules have a D/C pin, as the later ILI9225B does, and public drivers send the
/// index as one byte. The serial bus of this datasheet, with a start byte, is not supported.
/// On its 8-bit bus the index has two bytes.
///
/// **Unverified:** The datasheet gives no wait between a reset and the first command, other
/// than 10 ms for the oscillator (13.4). To sleep and wake, the driver changes only STB,
/// while the chart in 13.3 also switches the glass and the supplies off and on.
///
/// Source: ILI9225 datasheet V0.22
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Ili9225;

::ili9341_regs::__private::show_fields!(Ili9225);

impl ::ili9341_regs::display::DisplayChip for Ili9225 {
    const WIDTH: u16 = 176;
    const HEIGHT: u16 = 220;
    const RESET_PULSE_US: u32 = 1000;
    const AFTER_HARD_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        10000,
        10000,
    );
    const AFTER_SOFT_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        10000,
        10000,
    );
    const AFTER_SLEEP_IN: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        10000,
        10000,
    );
    const AFTER_SLEEP_OUT: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        10000,
        10000,
    );
    const READ_INDEX: Option<::ili9341_regs::display::ReadIndex> = None;
    const PARALLEL_READS_RGB565: bool = false;
    const SERIAL_READS_RGB565: bool = false;
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (224, 248);
    const MISSING: &'static [u8] = &[
        0x00, 0x01, 0x04, 0x09, 0x0A, 0x0B, 0x0C, 0x0D, 0x0E, 0x0F, 0x12, 0x13, 0x26,
        0x2A, 0x2B, 0x2E, 0x30, 0x33, 0x34, 0x35, 0x36, 0x37, 0x38, 0x39, 0x3A, 0x3C,
        0x3E, 0x44, 0x45, 0x51, 0x52, 0x53, 0x54, 0x55, 0x56, 0x5E, 0x5F, 0xDA, 0xDB,
        0xDC,
    ];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const MOVED: &'static [(u8, u8)] = &[(0x2C, 0x22)];
    const WINDOW: Option<&'static [::ili9341_regs::ability::data::Write]> = Some(
        &[
            ::ili9341_regs::ability::data::Write {
                opcode: 0x37,
                reset: &[0x00, 0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::ColumnStart,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0xFF),
                        from_bit: 0,
                        codes: &[],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x36,
                reset: &[0x00, 0xAF],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::ColumnEnd,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0xFF),
                        from_bit: 0,
                        codes: &[],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x39,
                reset: &[0x00, 0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::PageStart,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0xFF),
                        from_bit: 0,
                        codes: &[],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x38,
                reset: &[0x00, 0xDB],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::PageEnd,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0xFF),
                        from_bit: 0,
                        codes: &[],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x20,
                reset: &[0x00, 0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::ColumnCursor,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0xFF),
                        from_bit: 0,
                        codes: &[],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x21,
                reset: &[0x00, 0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::PageCursor,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0xFF),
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
                opcode: 0x01,
                reset: &[0x00, 0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::MirrorX,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x01),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::MirrorY,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x02),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x03,
                reset: &[0x00, 0x20],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::WriteVertically,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x08),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::ColumnsRise,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x10),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::PagesRise,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x20),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Bgr,
                        bits: ::ili9341_regs::ability::data::Bits(0, 0x10),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x10,
                reset: &[0x02, 0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Awake,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x01),
                        from_bit: 0,
                        codes: &[1, 0],
                    },
                ],
            },
            ::ili9341_regs::ability::data::Write {
                opcode: 0x07,
                reset: &[0x00, 0x00],
                slots: &[
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::DisplayOn,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x03),
                        from_bit: 0,
                        codes: &[2, 3],
                    },
                    ::ili9341_regs::ability::data::Slot {
                        control: ::ili9341_regs::ability::data::Control::Inverted,
                        bits: ::ili9341_regs::ability::data::Bits(1, 0x04),
                        from_bit: 0,
                        codes: &[0, 1],
                    },
                ],
            },
        ],
    );
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[(0x61, &[])];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[];
    const OWN_WRITES: &'static [u8] = &[];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Ili9225 {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Ili9225 {}

/// Time that the oscillator takes to settle.
///
/// In microseconds.
///
/// Source: ILI9225 datasheet 8.2.11, 13.3
#[allow(dead_code)]
pub const OSCILLATOR_WAIT_US: u32 = 10000;

/// Time that the step-up circuits take to settle.
///
/// In microseconds.
///
/// Source: ILI9225 datasheet 13.4
#[allow(dead_code)]
pub const STEP_UP_WAIT_US: u32 = 40000;

/// Time to allow for a burn.
///
/// In microseconds.
///
/// Source: ILI9225 datasheet 9
#[allow(dead_code)]
pub const NV_PROGRAM_WAIT_US: u32 = 6500;

/// Shortest write cycle on the 8080 bus.
///
/// 64h.
///
/// Source: ILI9225 datasheet 14.6.1
#[allow(dead_code)]
pub const PARALLEL_WRITE_CYCLE_NS: u32 = 100;

/// Shortest read cycle on the 8080 bus.
///
/// 12Ch.
///
/// Source: ILI9225 datasheet 14.6.1
#[allow(dead_code)]
pub const PARALLEL_READ_CYCLE_NS: u32 = 300;

/// The clock of a step-up circuit. Each code is half as fast as the one before.
///
/// Source: ILI9225 datasheet 8.2.14
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PumpClock {
    /// Code 0.
    Fastest = 0,
    /// Code 1.
    By2 = 1,
    /// Code 2.
    By4 = 2,
    /// Code 3.
    By8 = 3,
    /// Code 4.
    By16 = 4,
    /// Code 5.
    By32 = 5,
    /// Code 6.
    By64 = 6,
    /// Code 7.
    Halt = 7,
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
            0 => Ok(Self::Fastest),
            1 => Ok(Self::By2),
            2 => Ok(Self::By4),
            3 => Ok(Self::By8),
            4 => Ok(Self::By16),
            5 => Ok(Self::By32),
            6 => Ok(Self::By64),
            7 => Ok(Self::Halt),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PumpClock, u8);
::ili9341_regs::__private::show_variants!(
    PumpClock, Fastest, By2, By4, By8, By16, By32, By64, Halt
);

/// The legal codes of ac_driving_inversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum AcDrivingInversion {
    /// Code 0.
    Frame = 0,
    /// Code 1.
    Line = 1,
    /// Code 2.
    TwoLines = 2,
    /// Code 3.
    None = 3,
}

#[allow(dead_code)]
impl AcDrivingInversion {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Frame),
            1 => Ok(Self::Line),
            2 => Ok(Self::TwoLines),
            3 => Ok(Self::None),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(AcDrivingInversion, u8);
::ili9341_regs::__private::show_variants!(
    AcDrivingInversion, Frame, Line, TwoLines, None
);

/// The legal codes of display_control_display.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum DisplayControlDisplay {
    /// Nothing is driven.
    Off = 0,
    /// Only the gates run.
    Scanning = 1,
    /// The glass is driven to its resting shade.
    Blank = 2,
    /// Frame memory.
    On = 3,
}

#[allow(dead_code)]
impl DisplayControlDisplay {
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
            1 => Ok(Self::Scanning),
            2 => Ok(Self::Blank),
            3 => Ok(Self::On),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(DisplayControlDisplay, u8);
::ili9341_regs::__private::show_variants!(
    DisplayControlDisplay, Off, Scanning, Blank, On
);

/// The legal codes of interface_control_scan_clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum InterfaceControlScanClock {
    /// Code 0.
    Internal = 0,
    /// Code 1.
    RgbInterface = 1,
}

#[allow(dead_code)]
impl InterfaceControlScanClock {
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
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(InterfaceControlScanClock, u8);
::ili9341_regs::__private::show_variants!(
    InterfaceControlScanClock, Internal, RgbInterface
);

/// The legal codes of interface_control_rgb_lines.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum InterfaceControlRgbLines {
    /// Code 0.
    Lines18 = 0,
    /// Code 1.
    Lines16 = 1,
    /// Code 2.
    Lines6 = 2,
}

#[allow(dead_code)]
impl InterfaceControlRgbLines {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Lines18),
            1 => Ok(Self::Lines16),
            2 => Ok(Self::Lines6),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(InterfaceControlRgbLines, u8);
::ili9341_regs::__private::show_variants!(
    InterfaceControlRgbLines, Lines18, Lines16, Lines6
);

/// The legal codes of power_control_3_step_up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PowerControl3StepUp {
    /// Code 0.
    Vgh4Vgl3 = 0,
    /// Code 1.
    Vgh4Vgl4 = 1,
    /// Code 2.
    Vgh5Vgl3 = 2,
    /// Code 3.
    Vgh5Vgl4 = 3,
    /// Code 4.
    Vgh5Vgl5 = 4,
    /// Code 5.
    Vgh6Vgl3 = 5,
    /// Code 6.
    Vgh6Vgl4 = 6,
    /// Code 7.
    Vgh6Vgl5 = 7,
}

#[allow(dead_code)]
impl PowerControl3StepUp {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Vgh4Vgl3),
            1 => Ok(Self::Vgh4Vgl4),
            2 => Ok(Self::Vgh5Vgl3),
            3 => Ok(Self::Vgh5Vgl4),
            4 => Ok(Self::Vgh5Vgl5),
            5 => Ok(Self::Vgh6Vgl3),
            6 => Ok(Self::Vgh6Vgl4),
            7 => Ok(Self::Vgh6Vgl5),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PowerControl3StepUp, u8);
::ili9341_regs::__private::show_variants!(
    PowerControl3StepUp, Vgh4Vgl3, Vgh4Vgl4, Vgh5Vgl3, Vgh5Vgl4, Vgh5Vgl5, Vgh6Vgl3,
    Vgh6Vgl4, Vgh6Vgl5
);

/// The legal codes of nv_control_target.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum NvControlTarget {
    /// Code 0.
    None = 0,
    /// Code 1.
    Vcomh = 1,
    /// Code 2.
    Id = 2,
}

#[allow(dead_code)]
impl NvControlTarget {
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
            1 => Ok(Self::Vcomh),
            2 => Ok(Self::Id),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(NvControlTarget, u8);
::ili9341_regs::__private::show_variants!(NvControlTarget, None, Vcomh, Id);

/// Reads the chip's number.
///
/// Command 00h answers with 2 bytes. The high byte of a row travels first. After any reset:
/// 92 25.
///
/// ```text
/// byte | bits, highest first
///  0-1 | CODE[15:0]
/// ```
///
/// Note: The table of instructions prints 0164h. By the description, writing 0001h here
/// starts the oscillator.
///
/// Source: ILI9225 datasheet 8.2.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDriverCode([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDriverCode {
    /// The command byte.
    pub const OPCODE: u8 = 0x00;

    /// The value after power-on.
    pub const RESET: Self = Self([0x92, 0x25]);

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

    /// 9225h.
    ///
    /// CODE in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn code(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    ReadDriverCode, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadDriverCode, code as _T0);

/// Sets the direction of the source and gate outputs, the driven lines, and the RGB
/// interface's polarities.
///
/// Command 01h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
/// That value breaks the layout's own rules: The table of instructions resets NL to 0, which
/// the description reserves.
///
/// ```text
/// byte | bits, highest first
///  0-1 | VSPL HSPL DPL EPL 0 SM GS SS 0 0 0 NL[4:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DriverOutput([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DriverOutput {
    /// The command byte.
    pub const OPCODE: u8 = 0x01;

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
        bytes[0] &= 0xF7;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// VSYNC pulses high.
    ///
    /// VSPL in the datasheet.
    #[inline]
    pub const fn vsync_active_high(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::vsync_active_high()`].
    #[inline]
    #[must_use]
    pub const fn with_vsync_active_high(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// HSYNC pulses high.
    ///
    /// HSPL in the datasheet.
    #[inline]
    pub const fn hsync_active_high(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::hsync_active_high()`].
    #[inline]
    #[must_use]
    pub const fn with_hsync_active_high(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Pixels are taken as DOTCLK falls.
    ///
    /// DPL in the datasheet.
    #[inline]
    pub const fn sample_on_falling_edge(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::sample_on_falling_edge()`].
    #[inline]
    #[must_use]
    pub const fn with_sample_on_falling_edge(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Pixels are valid while ENABLE is high.
    ///
    /// EPL in the datasheet.
    #[inline]
    pub const fn enable_active_high(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::enable_active_high()`].
    #[inline]
    #[must_use]
    pub const fn with_enable_active_high(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// All odd gates are scanned before the even ones. The glass decides this.
    ///
    /// SM in the datasheet.
    #[inline]
    pub const fn split_gates(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::split_gates()`].
    #[inline]
    #[must_use]
    pub const fn with_split_gates(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// The scan runs from the last gate to the first.
    ///
    /// GS in the datasheet.
    #[inline]
    pub const fn reverse_gates(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::reverse_gates()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_gates(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Column 0 drives the last source. It applies to what is written afterwards.
    ///
    /// SS in the datasheet.
    #[inline]
    pub const fn reverse_sources(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::reverse_sources()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_sources(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// The driven lines in eights. 28 gives all 220.
    ///
    /// NL in the datasheet. Legal values: 1 to 28.
    #[inline]
    pub const fn eights_of_lines(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::eights_of_lines()`] to a constant, which must be 1 to 28 to build.
    #[inline]
    #[must_use]
    pub const fn with_eights_of_lines<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=28), "DriverOutput::eights_of_lines must be 1 to 28"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::eights_of_lines()`], or fails unless given 1 to 28.
    #[inline]
    pub const fn try_with_eights_of_lines(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=28) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "DriverOutput::eights_of_lines",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    DriverOutput, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DriverOutput, vsync_active_high as _T0, hsync_active_high as _T1,
    sample_on_falling_edge as _T2, enable_active_high as _T3, split_gates as _T4,
    reverse_gates as _T5, reverse_sources as _T6, eights_of_lines as _T7
);

/// Sets how the sign of the drive voltage alternates.
///
/// Command 02h takes 2 bytes. The high byte of a row travels first. After any reset: 01 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 INV[1:0] 0 0 0 0 0 0 0 FLD
/// ```
///
/// Source: ILI9225 datasheet 8.2.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AcDriving([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AcDriving {
    /// The command byte.
    pub const OPCODE: u8 = 0x02;

    /// The value after power-on.
    pub const RESET: Self = Self([0x01, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x03;
        bytes[1] &= 0x01;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// How often it alternates.
    ///
    /// INV in the datasheet.
    #[inline]
    pub const fn inversion(self) -> AcDrivingInversion {
        match self.0[0] & 0x03 {
            0 => AcDrivingInversion::Frame,
            1 => AcDrivingInversion::Line,
            2 => AcDrivingInversion::TwoLines,
            _ => AcDrivingInversion::None,
        }
    }

    /// Sets [`Self::inversion()`].
    #[inline]
    #[must_use]
    pub const fn with_inversion(mut self, value: AcDrivingInversion) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }

    /// With frame inversion, the scan has three fields. With none, the sign is negative.
    /// Otherwise it must be clear.
    ///
    /// FLD in the datasheet.
    #[inline]
    pub const fn interlace(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Sets [`Self::interlace()`].
    #[inline]
    #[must_use]
    pub const fn with_interlace(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    AcDriving, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AcDriving, inversion as _T0, interlace as _T1);

/// Sets how pixels fill the window, the order of colours and the transfers of a pixel.
///
/// Command 03h takes 2 bytes. The high byte of a row travels first. After any reset: 00 20.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 BGR 0 0 MDT[1:0] 0 0 ID1 ID0 AM 0 0 0
/// ```
///
/// Source: ILI9225 datasheet 8.2.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct EntryMode([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl EntryMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x03;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x20]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x13;
        bytes[1] &= 0x38;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Red and blue change places as they are written.
    ///
    /// BGR in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::bgr()`].
    #[inline]
    #[must_use]
    pub const fn with_bgr(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// 0 gives the bus's own format. The other codes split a pixel of an 8080 bus in other ways.
    ///
    /// MDT in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn transfers(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::transfers()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_transfers<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "EntryMode::transfers must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::transfers()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_transfers(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("EntryMode::transfers", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }

    /// The line counter counts up.
    ///
    /// ID1 in the datasheet.
    #[inline]
    pub const fn lines_rise(self) -> bool {
        (self.0[1] & 0x20) != 0
    }

    /// Sets [`Self::lines_rise()`].
    #[inline]
    #[must_use]
    pub const fn with_lines_rise(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// The column counter counts up.
    ///
    /// ID0 in the datasheet.
    #[inline]
    pub const fn columns_rise(self) -> bool {
        (self.0[1] & 0x10) != 0
    }

    /// Sets [`Self::columns_rise()`].
    #[inline]
    #[must_use]
    pub const fn with_columns_rise(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Pixels fill the window column by column.
    ///
    /// AM in the datasheet.
    #[inline]
    pub const fn vertical(self) -> bool {
        (self.0[1] & 0x08) != 0
    }

    /// Sets [`Self::vertical()`].
    #[inline]
    #[must_use]
    pub const fn with_vertical(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xF7) | ((value as u8) << 3);
        self
    }
}

::ili9341_regs::__private::implement!(
    EntryMode, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    EntryMode, bgr as _T0, transfers as _T1, lines_rise as _T2, columns_rise as _T3,
    vertical as _T4
);

/// Switches the glass on, and sets inversion, eight colours and the tearing signal.
///
/// Command 07h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 TEMON 0 0 0 0 0 0 0 GON CL REV D[1:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayControl([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DisplayControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x07;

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
        bytes[0] &= 0x10;
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The FLM pin marks each frame.
    ///
    /// TEMON in the datasheet.
    #[inline]
    pub const fn frame_signal(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::frame_signal()`].
    #[inline]
    #[must_use]
    pub const fn with_frame_signal(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The gates are driven. Otherwise they stay at VGL.
    ///
    /// GON in the datasheet.
    #[inline]
    pub const fn gates_released(self) -> bool {
        (self.0[1] & 0x10) != 0
    }

    /// Sets [`Self::gates_released()`].
    #[inline]
    #[must_use]
    pub const fn with_gates_released(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Only the top bit of each channel is shown.
    ///
    /// CL in the datasheet.
    #[inline]
    pub const fn eight_colors(self) -> bool {
        (self.0[1] & 0x08) != 0
    }

    /// Sets [`Self::eight_colors()`].
    #[inline]
    #[must_use]
    pub const fn with_eight_colors(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The grey levels are reversed.
    ///
    /// REV in the datasheet.
    #[inline]
    pub const fn inverted(self) -> bool {
        (self.0[1] & 0x04) != 0
    }

    /// Sets [`Self::inverted()`].
    #[inline]
    #[must_use]
    pub const fn with_inverted(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// What the glass shows.
    ///
    /// D in the datasheet.
    #[inline]
    pub const fn display(self) -> DisplayControlDisplay {
        match self.0[1] & 0x03 {
            0 => DisplayControlDisplay::Off,
            1 => DisplayControlDisplay::Scanning,
            2 => DisplayControlDisplay::Blank,
            _ => DisplayControlDisplay::On,
        }
    }

    /// Sets [`Self::display()`].
    #[inline]
    #[must_use]
    pub const fn with_display(mut self, value: DisplayControlDisplay) -> Self {
        self.0[1] = (self.0[1] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    DisplayControl, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    DisplayControl, frame_signal as _T0, gates_released as _T1, eight_colors as _T2,
    inverted as _T3, display as _T4
);

/// Sets the blank lines after and before a frame.
///
/// Command 08h takes 2 bytes. The high byte of a row travels first. After any reset: 00 08.
/// That value breaks the layout's own rules: The table of instructions resets FP to 0, which
/// the description prohibits. It requires vertical_front + vertical_back \<= 16.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 FP[3:0] 0 0 0 0 BP[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Porches([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Porches {
    /// The command byte.
    pub const OPCODE: u8 = 0x08;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x08]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Lines after a frame.
    ///
    /// FP in the datasheet. Legal values: 2 to 14.
    #[inline]
    pub const fn vertical_front(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::vertical_front()`] to a constant, which must be 2 to 14 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_front<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=14), "Porches::vertical_front must be 2 to 14"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_front()`], or fails unless given 2 to 14.
    #[inline]
    pub const fn try_with_vertical_front(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=14) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_front", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Lines before a frame.
    ///
    /// BP in the datasheet. Legal values: 2 to 14.
    #[inline]
    pub const fn vertical_back(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::vertical_back()`] to a constant, which must be 2 to 14 to build.
    #[inline]
    #[must_use]
    pub const fn with_vertical_back<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 2..=14), "Porches::vertical_back must be 2 to 14"
            )
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::vertical_back()`], or fails unless given 2 to 14.
    #[inline]
    pub const fn try_with_vertical_back(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 2..=14) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Porches::vertical_back", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Porches, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    Porches, vertical_front as _T0, vertical_back as _T1
);

/// Sets the timing within a line.
///
/// Command 0Bh takes 2 bytes. The high byte of a row travels first. After any reset: 11 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | NO[3:0] SDT[3:0] 0 0 0 0 RTN[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FrameCycle([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FrameCycle {
    /// The command byte.
    pub const OPCODE: u8 = 0x0B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x11, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Clocks between two gates. Above 10 is for the RGB interface only.
    ///
    /// NO in the datasheet. Legal values: 1 to 15.
    #[inline]
    pub const fn gate_gap(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::gate_gap()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_gate_gap<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=15), "FrameCycle::gate_gap must be 1 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::gate_gap()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_gate_gap(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("FrameCycle::gate_gap", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// Clocks from a gate's end to the sources. Above 10 is for the RGB interface only.
    ///
    /// SDT in the datasheet. Legal values: 1 to 15.
    #[inline]
    pub const fn source_delay(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::source_delay()`] to a constant, which must be 1 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_source_delay<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=15), "FrameCycle::source_delay must be 1 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::source_delay()`], or fails unless given 1 to 15.
    #[inline]
    pub const fn try_with_source_delay(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("FrameCycle::source_delay", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The length of a line.
    ///
    /// RTN in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "FrameCycle::line must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("FrameCycle::line", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }

    /// The line (clocks) is 16 + 1 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::line()`] holds a code without an amount.
    #[inline]
    pub const fn line_clocks(self) -> Option<i32> {
        Some(self.line_in_clocks())
    }

    /// [`Self::line_clocks()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn line_in_clocks(self) -> i32 {
        ((self.0[1] & 0x0F) as i32) + 16
    }

    /// Sets [`Self::line_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_line_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            16..=31 => (value - 16) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameCycle::line_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::line_clocks()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_line_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 16..=31 => i32::abs_diff(at, 16) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "FrameCycle::line_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FrameCycle, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    FrameCycle, gate_gap as _T0, source_delay as _T1, line as _T2
);

/// Selects the RGB interface.
///
/// Command 0Ch takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 RM 0 0 0 DM 0 0 RIM[1:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterfaceControl([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterfaceControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x0C;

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
        bytes[1] &= 0x13;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The RGB interface writes frame memory.
    ///
    /// RM in the datasheet.
    #[inline]
    pub const fn memory_from_rgb(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::memory_from_rgb()`].
    #[inline]
    #[must_use]
    pub const fn with_memory_from_rgb(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// What times the scan.
    ///
    /// DM in the datasheet.
    #[inline]
    pub const fn scan_clock(self) -> InterfaceControlScanClock {
        match (self.0[1] >> 4) & 0x01 {
            0 => InterfaceControlScanClock::Internal,
            _ => InterfaceControlScanClock::RgbInterface,
        }
    }

    /// Sets [`Self::scan_clock()`].
    #[inline]
    #[must_use]
    pub const fn with_scan_clock(mut self, value: InterfaceControlScanClock) -> Self {
        self.0[1] = (self.0[1] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The RGB interface's width.
    ///
    /// RIM in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_lines(
        self,
    ) -> Result<InterfaceControlRgbLines, ::ili9341_regs::Reserved<u8>> {
        InterfaceControlRgbLines::from_code(self.0[1] & 0x03)
    }

    /// Sets [`Self::rgb_lines()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_lines(mut self, value: InterfaceControlRgbLines) -> Self {
        self.0[1] = (self.0[1] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterfaceControl, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    InterfaceControl, memory_from_rgb as _T0, scan_clock as _T1, rgb_lines as _T2
);

/// Starts the oscillator and sets its frequency. It takes 10 ms to settle after a start.
///
/// Command 0Fh takes 2 bytes. The high byte of a row travels first. After any reset: 05 01.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 FOSC[3:0] 0 0 0 0 0 0 0 OSC_EN
/// ```
///
/// Note: The table of instructions gives FOSC five bits and resets it to 5. The description
/// gives it four, and calls 7 the default.
///
/// Source: ILI9225 datasheet 8.2.11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Oscillator([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Oscillator {
    /// The command byte.
    pub const OPCODE: u8 = 0x0F;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05, 0x01]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x0F;
        bytes[1] &= 0x01;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The oscillator's frequency.
    ///
    /// FOSC in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn frequency(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::frequency()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_frequency<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "Oscillator::frequency must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::frequency()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_frequency(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("Oscillator::frequency", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The frequency (Hz) goes by code: 125000 for 0, 153800 for 1, 173900 for 2, 190400 for 3,
    /// 210500 for 4, 235200 for 5, 250000 for 6, 266600 for 7, 285700 for 8, 307600 for 9, 333300
    /// for 10, 363600 for 11, 400000 for 12, 444400 for 13, 500000 for 14, 571400 for 15.
    ///
    /// `None` if [`Self::frequency()`] holds a code without an amount.
    #[inline]
    pub const fn frequency_hz(self) -> Option<i32> {
        Some(self.frequency_in_hz())
    }

    /// [`Self::frequency_hz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn frequency_in_hz(self) -> i32 {
        match self.0[0] & 0x0F {
            0 => 125000,
            1 => 153800,
            2 => 173900,
            3 => 190400,
            4 => 210500,
            5 => 235200,
            6 => 250000,
            7 => 266600,
            8 => 285700,
            9 => 307600,
            10 => 333300,
            11 => 363600,
            12 => 400000,
            13 => 444400,
            14 => 500000,
            _ => 571400,
        }
    }

    /// Sets [`Self::frequency_hz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_frequency_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            125000 => 0,
            153800 => 1,
            173900 => 2,
            190400 => 3,
            210500 => 4,
            235200 => 5,
            250000 => 6,
            266600 => 7,
            285700 => 8,
            307600 => 9,
            333300 => 10,
            363600 => 11,
            400000 => 12,
            444400 => 13,
            500000 => 14,
            571400 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Oscillator::frequency_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::frequency_hz()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_frequency_hz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            125000..=139399 => 0,
            139400..=163849 => 1,
            163850..=182149 => 2,
            182150..=200449 => 3,
            200450..=222849 => 4,
            222850..=242599 => 5,
            242600..=258299 => 6,
            258300..=276149 => 7,
            276150..=296649 => 8,
            296650..=320449 => 9,
            320450..=348449 => 10,
            348450..=381799 => 11,
            381800..=422199 => 12,
            422200..=472199 => 13,
            472200..=535699 => 14,
            535700..=571400 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "Oscillator::frequency_hz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// The oscillator runs.
    ///
    /// OSC_EN in the datasheet.
    #[inline]
    pub const fn running(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Sets [`Self::running()`].
    #[inline]
    #[must_use]
    pub const fn with_running(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    Oscillator, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Oscillator, frequency as _T0, running as _T1);

/// Sets the sources' drive, and enters or leaves standby.
///
/// Command 10h takes 2 bytes. The high byte of a row travels first. After any reset: 02 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 SAP[3:0] 0 0 0 0 0 0 DSTB STB
/// ```
///
/// Source: ILI9225 datasheet 8.2.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl1 {
    /// The command byte.
    pub const OPCODE: u8 = 0x10;

    /// The value after power-on.
    pub const RESET: Self = Self([0x02, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x0F;
        bytes[1] &= 0x03;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// 0 stops the sources. Higher codes drive them faster, and take more current.
    ///
    /// SAP in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn source_drive(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::source_drive()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_source_drive<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PowerControl1::source_drive must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::source_drive()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_source_drive(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControl1::source_drive",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The logic loses its supply. Registers and frame memory must be set again afterwards.
    ///
    /// DSTB in the datasheet.
    #[inline]
    pub const fn deep_standby(self) -> bool {
        (self.0[1] & 0x02) != 0
    }

    /// Sets [`Self::deep_standby()`].
    #[inline]
    #[must_use]
    pub const fn with_deep_standby(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The oscillator and all outputs stop.
    ///
    /// STB in the datasheet.
    #[inline]
    pub const fn standby(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Sets [`Self::standby()`].
    #[inline]
    #[must_use]
    pub const fn with_standby(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerControl1, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl1, source_drive as _T0, deep_standby as _T1, standby as _T2
);

/// Starts the step-up circuits, and sets their input VCI1.
///
/// Command 11h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 APON PON3 PON2 PON1 PON 0 0 AON VCI1EN VC[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl2([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl2 {
    /// The command byte.
    pub const OPCODE: u8 = 0x11;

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
        bytes[1] &= 0x3F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The chip starts the step-up circuits in turn by itself.
    ///
    /// APON in the datasheet.
    #[inline]
    pub const fn automatic(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::automatic()`].
    #[inline]
    #[must_use]
    pub const fn with_automatic(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The circuit for VCL runs.
    ///
    /// PON3 in the datasheet.
    #[inline]
    pub const fn vcl_on(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::vcl_on()`].
    #[inline]
    #[must_use]
    pub const fn with_vcl_on(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The circuit for VGL runs.
    ///
    /// PON2 in the datasheet.
    #[inline]
    pub const fn vgl_on(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::vgl_on()`].
    #[inline]
    #[must_use]
    pub const fn with_vgl_on(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// The circuit for VGH runs.
    ///
    /// PON1 in the datasheet.
    #[inline]
    pub const fn vgh_on(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::vgh_on()`].
    #[inline]
    #[must_use]
    pub const fn with_vgh_on(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The first circuit runs.
    ///
    /// PON in the datasheet.
    #[inline]
    pub const fn ddvdh_on(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::ddvdh_on()`].
    #[inline]
    #[must_use]
    pub const fn with_ddvdh_on(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// The amplifier runs.
    ///
    /// AON in the datasheet.
    #[inline]
    pub const fn amplifier_on(self) -> bool {
        (self.0[1] & 0x20) != 0
    }

    /// Sets [`Self::amplifier_on()`].
    #[inline]
    #[must_use]
    pub const fn with_amplifier_on(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// VCI1 is generated.
    ///
    /// VCI1EN in the datasheet.
    #[inline]
    pub const fn vci1_on(self) -> bool {
        (self.0[1] & 0x10) != 0
    }

    /// Sets [`Self::vci1_on()`].
    #[inline]
    #[must_use]
    pub const fn with_vci1_on(mut self, value: bool) -> Self {
        self.0[1] = (self.0[1] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// It must not exceed VCI.
    ///
    /// VC in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn vci1(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::vci1()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_vci1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "PowerControl2::vci1 must be 0 to 15"
            )
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::vci1()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_vci1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl2::vci1", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }

    /// The vci1 (mV) goes by code: 1350 for 0, 1750 for 1, 2070 for 2, 2160 for 3, 2250 for 4,
    /// 2340 for 5, 2430 for 6, 2520 for 7, 2580 for 8, 2640 for 9, 2700 for 10, 2760 for 11, 2820
    /// for 12, 2880 for 13, 2940 for 14, 3000 for 15.
    ///
    /// `None` if [`Self::vci1()`] holds a code without an amount.
    #[inline]
    pub const fn vci1_mv(self) -> Option<i32> {
        Some(self.vci1_in_mv())
    }

    /// [`Self::vci1_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vci1_in_mv(self) -> i32 {
        match self.0[1] & 0x0F {
            0 => 1350,
            1 => 1750,
            2 => 2070,
            3 => 2160,
            4 => 2250,
            5 => 2340,
            6 => 2430,
            7 => 2520,
            8 => 2580,
            9 => 2640,
            10 => 2700,
            11 => 2760,
            12 => 2820,
            13 => 2880,
            14 => 2940,
            _ => 3000,
        }
    }

    /// Sets [`Self::vci1_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vci1_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1350 => 0,
            1750 => 1,
            2070 => 2,
            2160 => 3,
            2250 => 4,
            2340 => 5,
            2430 => 6,
            2520 => 7,
            2580 => 8,
            2640 => 9,
            2700 => 10,
            2760 => 11,
            2820 => 12,
            2880 => 13,
            2940 => 14,
            3000 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vci1_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::vci1_mv()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_vci1_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1350..=1549 => 0,
            1550..=1909 => 1,
            1910..=2114 => 2,
            2115..=2204 => 3,
            2205..=2294 => 4,
            2295..=2384 => 5,
            2385..=2474 => 6,
            2475..=2549 => 7,
            2550..=2609 => 8,
            2610..=2669 => 9,
            2670..=2729 => 10,
            2730..=2789 => 11,
            2790..=2849 => 12,
            2850..=2909 => 13,
            2910..=2969 => 14,
            2970..=3000 => 15,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl2::vci1_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0xF0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PowerControl2, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl2, automatic as _T0, vcl_on as _T1, vgl_on as _T2, vgh_on as _T3,
    ddvdh_on as _T4, amplifier_on as _T5, vci1_on as _T6, vci1 as _T7
);

/// Sets the factors and clocks of the step-up circuits.
///
/// Command 12h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 BT[2:0] 0 DC1[2:0] 0 DC2[2:0] 0 DC3[2:0]
/// ```
///
/// Note: The table of instructions gives each clock two bits.
///
/// Source: ILI9225 datasheet 8.2.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl3([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl3 {
    /// The command byte.
    pub const OPCODE: u8 = 0x12;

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
        bytes[0] &= 0x77;
        bytes[1] &= 0x77;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// VGH and VGL as multiples of VCI1. DDVDH may be at most 5.5 V, and VGH 16.5 V.
    ///
    /// BT in the datasheet.
    #[inline]
    pub const fn step_up(self) -> PowerControl3StepUp {
        match (self.0[0] >> 4) & 0x07 {
            0 => PowerControl3StepUp::Vgh4Vgl3,
            1 => PowerControl3StepUp::Vgh4Vgl4,
            2 => PowerControl3StepUp::Vgh5Vgl3,
            3 => PowerControl3StepUp::Vgh5Vgl4,
            4 => PowerControl3StepUp::Vgh5Vgl5,
            5 => PowerControl3StepUp::Vgh6Vgl3,
            6 => PowerControl3StepUp::Vgh6Vgl4,
            _ => PowerControl3StepUp::Vgh6Vgl5,
        }
    }

    /// Sets [`Self::step_up()`].
    #[inline]
    #[must_use]
    pub const fn with_step_up(mut self, value: PowerControl3StepUp) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self
    }

    /// The fastest is four times the line rate.
    ///
    /// DC1 in the datasheet.
    #[inline]
    pub const fn pump_1(self) -> PumpClock {
        match self.0[0] & 0x07 {
            0 => PumpClock::Fastest,
            1 => PumpClock::By2,
            2 => PumpClock::By4,
            3 => PumpClock::By8,
            4 => PumpClock::By16,
            5 => PumpClock::By32,
            6 => PumpClock::By64,
            _ => PumpClock::Halt,
        }
    }

    /// Sets [`Self::pump_1()`].
    #[inline]
    #[must_use]
    pub const fn with_pump_1(mut self, value: PumpClock) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }

    /// The fastest is twice the line rate.
    ///
    /// DC2 in the datasheet.
    #[inline]
    pub const fn pump_2(self) -> PumpClock {
        match (self.0[1] >> 4) & 0x07 {
            0 => PumpClock::Fastest,
            1 => PumpClock::By2,
            2 => PumpClock::By4,
            3 => PumpClock::By8,
            4 => PumpClock::By16,
            5 => PumpClock::By32,
            6 => PumpClock::By64,
            _ => PumpClock::Halt,
        }
    }

    /// Sets [`Self::pump_2()`].
    #[inline]
    #[must_use]
    pub const fn with_pump_2(mut self, value: PumpClock) -> Self {
        self.0[1] = (self.0[1] & 0x8F) | ((value as u8) << 4);
        self
    }

    /// The fastest is four times the line rate.
    ///
    /// DC3 in the datasheet.
    #[inline]
    pub const fn pump_3(self) -> PumpClock {
        match self.0[1] & 0x07 {
            0 => PumpClock::Fastest,
            1 => PumpClock::By2,
            2 => PumpClock::By4,
            3 => PumpClock::By8,
            4 => PumpClock::By16,
            5 => PumpClock::By32,
            6 => PumpClock::By64,
            _ => PumpClock::Halt,
        }
    }

    /// Sets [`Self::pump_3()`].
    #[inline]
    #[must_use]
    pub const fn with_pump_3(mut self, value: PumpClock) -> Self {
        self.0[1] = (self.0[1] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerControl3, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl3, step_up as _T0, pump_1 as _T1, pump_2 as _T2, pump_3 as _T3
);

/// Sets GVDD, the top of the grey levels.
///
/// Command 13h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 0 GVD[6:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl4([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl4 {
    /// The command byte.
    pub const OPCODE: u8 = 0x13;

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
        bytes[1] &= 0x7F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The voltage.
    ///
    /// GVD in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn gvdd(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::gvdd()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_gvdd<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PowerControl4::gvdd must be 0 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::gvdd()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_gvdd(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl4::gvdd", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The gvdd (mV) is 5050 + 50 x code, for codes 0 to 9; 2460 + 20 x code, for codes 10 to
    /// 127\.
    ///
    /// `None` if [`Self::gvdd()`] holds a code without an amount.
    #[inline]
    pub const fn gvdd_mv(self) -> Option<i32> {
        Some(self.gvdd_in_mv())
    }

    /// [`Self::gvdd_mv()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn gvdd_in_mv(self) -> i32 {
        match self.0[1] & 0x7F {
            code @ 0..=9 => ((code as i32) * 50) + 5050,
            code => ((code as i32) * 20) + 2460,
        }
    }

    /// Sets [`Self::gvdd_mv()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_gvdd_mv(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        #[allow(
            unreachable_patterns,
            overlapping_range_endpoints,
            clippy::match_overlapping_arm
        )]
        let code: u8 = match value {
            5050..=5500 if (value - 5050) % 50 == 0 => ((value - 5050) / 50) as u8,
            2660..=5000 if (value - 2460) % 20 == 0 => ((value - 2460) / 20) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::gvdd_mv",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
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
            at @ 2660..=5000 => {
                u8::wrapping_add(10, ((i32::abs_diff(at, 2660) + 10) / 20) as u8)
            }
            5001..=5024 => 127,
            5025..=5049 => 0,
            at @ 5050..=5500 => ((i32::abs_diff(at, 5050) + 25) / 50) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl4::gvdd_mv",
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
    PowerControl4, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PowerControl4, gvdd as _T0);

/// Sets the top and the swing of VCOM. The swing must stay below 6 V.
///
/// Command 14h takes 2 bytes. The high byte of a row travels first. After any reset: 80 00.
/// That value breaks the layout's own rules: The table of instructions resets VML to 0, which
/// is prohibited but has no effect while VCOMG is set.
///
/// ```text
/// byte | bits, highest first
///  0-1 | VCOMG VCM[6:0] 0 VML[6:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerControl5([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerControl5 {
    /// The command byte.
    pub const OPCODE: u8 = 0x14;

    /// The value after power-on.
    pub const RESET: Self = Self([0x80, 0x00]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[1] &= 0x7F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// VCOM's low level is ground.
    ///
    /// VCOMG in the datasheet.
    #[inline]
    pub const fn vcoml_grounded(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::vcoml_grounded()`].
    #[inline]
    #[must_use]
    pub const fn with_vcoml_grounded(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// VCOMH as a share of GVDD.
    ///
    /// VCM in the datasheet. Legal values: 0 to 127.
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
                matches!(VALUE, 0..=127), "PowerControl5::vcomh must be 0 to 127"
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
                ::ili9341_regs::OutOfRange::new("PowerControl5::vcomh", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The vcomh (permille) is 401.5 + 5.5 x code, for codes 0 to 127.
    ///
    /// `None` if [`Self::vcomh()`] holds a code without an amount.
    #[inline]
    pub const fn vcomh_permille(self) -> Option<::ili9341_regs::Fraction> {
        Some(self.vcomh_in_permille())
    }

    /// [`Self::vcomh_permille()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn vcomh_in_permille(self) -> ::ili9341_regs::Fraction {
        ::ili9341_regs::Fraction::new(
            ((((self.0[0] & 0x7F) as i32) * 11) + 803) as i64,
            2,
        )
    }

    /// Sets [`Self::vcomh_permille()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_vcomh_permille(
        mut self,
        value: ::ili9341_regs::Fraction,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let exact = value;
        let Some(value) = exact.numerator_over(2) else {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "PowerControl5::vcomh_permille",
                    exact.floor(),
                ),
            );
        };
        let code: u8 = match value {
            803..=2200 if ((value as i32) - 803) % 11 == 0 => {
                (((value as i32) - 803) / 11) as u8
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::vcomh_permille",
                        exact.floor(),
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::vcomh_permille()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_vcomh_permille(
        mut self,
        value: i64,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value as i128 * 4 {
            at @ 1606..=4400 => (((i128::abs_diff(at, 1606) as u32) + 11) / 22) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::vcomh_permille",
                        value,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::vcomh_permille()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_vcomh_permille_fraction(
        mut self,
        value: ::ili9341_regs::Fraction,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match ::ili9341_regs::__private::halves(value, 2) {
            at @ 1606..=4400 => (((i128::abs_diff(at, 1606) as u32) + 11) / 22) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::vcomh_permille",
                        value.floor(),
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x80) | code;
        Ok(self)
    }

    /// The swing as a share of GVDD.
    ///
    /// VML in the datasheet. Legal values: 16 to 127. Forbidden, though still accepted as a
    /// constant: 0 to 15.
    #[inline]
    pub const fn swing(self) -> u8 {
        self.0[1] & 0x7F
    }

    /// Sets [`Self::swing()`] to a constant, which must be 16 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_swing<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "PowerControl5::swing must be 16 to 127"
            )
        };
        self.0[1] = (self.0[1] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::swing()`], or fails unless given 16 to 127.
    #[inline]
    pub const fn try_with_swing(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 16..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PowerControl5::swing", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x80) | value;
        Ok(self)
    }

    /// The swing (permille) is 438 + 6 x code, for codes 16 to 127.
    ///
    /// `None` if [`Self::swing()`] holds a code without an amount.
    #[inline]
    pub const fn swing_permille(self) -> Option<i32> {
        match self.0[1] & 0x7F {
            code @ 16..=127 => Some(((code as i32) * 6) + 438),
            _ => None,
        }
    }

    /// Sets [`Self::swing_permille()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_swing_permille(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            534..=1200 if (value - 438) % 6 == 0 => ((value - 438) / 6) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::swing_permille",
                        value as i64,
                    ),
                );
            }
        };
        self.0[1] = (self.0[1] & 0x80) | code;
        Ok(self)
    }

    /// Sets [`Self::swing_permille()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_swing_permille(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 534..=1200 => {
                u8::wrapping_add(16, ((i32::abs_diff(at, 534) + 3) / 6) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "PowerControl5::swing_permille",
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
    PowerControl5, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    PowerControl5, vcoml_grounded as _T0, vcomh as _T1, swing as _T2
);

/// Sets how long the outputs rest at VCI between two levels, which saves power.
///
/// Command 15h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 0 VCIR[2:0] 0 0 0 0
/// ```
///
/// Source: ILI9225 datasheet 8.2.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VciRecycling([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VciRecycling {
    /// The command byte.
    pub const OPCODE: u8 = 0x15;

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
        bytes[1] &= 0x70;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Oscillator clocks.
    ///
    /// VCIR in the datasheet. Legal values: 0 to 7.
    #[inline]
    pub const fn clocks(self) -> u8 {
        (self.0[1] >> 4) & 0x07
    }

    /// Sets [`Self::clocks()`] to a constant, which must be 0 to 7 to build.
    #[inline]
    #[must_use]
    pub const fn with_clocks<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=7), "VciRecycling::clocks must be 0 to 7"
            )
        };
        self.0[1] = (self.0[1] & 0x8F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::clocks()`], or fails unless given 0 to 7.
    #[inline]
    pub const fn try_with_clocks(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=7) {
            return Err(
                ::ili9341_regs::OutOfRange::new("VciRecycling::clocks", value as i64),
            );
        }
        self.0[1] = (self.0[1] & 0x8F) | (value << 4);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    VciRecycling, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(VciRecycling, clocks as _T0);

/// Sets the column of the next pixel, which must lie in the window.
///
/// Command 20h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | X X X X X X X X AD[7:0]
/// ```
///
/// Note: The datasheet forbids it during standby.
///
/// Source: ILI9225 datasheet 8.2.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CursorColumn([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CursorColumn {
    /// The command byte.
    pub const OPCODE: u8 = 0x20;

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

    /// The column.
    ///
    /// AD in the datasheet. Legal values: 0 to 175.
    #[inline]
    pub const fn column(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::column()`] to a constant, which must be 0 to 175 to build.
    #[inline]
    #[must_use]
    pub const fn with_column<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=175), "CursorColumn::column must be 0 to 175"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::column()`], or fails unless given 0 to 175.
    #[inline]
    pub const fn try_with_column(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=175) {
            return Err(
                ::ili9341_regs::OutOfRange::new("CursorColumn::column", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    CursorColumn, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CursorColumn, column as _T0);

/// Sets the line of the next pixel, which must lie in the window.
///
/// Command 21h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | X X X X X X X X AD[7:0]
/// ```
///
/// Note: The datasheet forbids it during standby.
///
/// Source: ILI9225 datasheet 8.2.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CursorLine([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CursorLine {
    /// The command byte.
    pub const OPCODE: u8 = 0x21;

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

    /// The line.
    ///
    /// AD in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "CursorLine::line must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("CursorLine::line", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    CursorLine, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(CursorLine, line as _T0);

/// Writes pixels from the cursor on, until the next index.
///
/// Command 22h takes pixels.
///
/// Note: Reading this register gives the pixel at the cursor, after a dummy word.
///
/// Source: ILI9225 datasheet 8.2.19, 8.2.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WriteGram;

#[allow(dead_code)]
impl WriteGram {
    /// The command byte.
    pub const OPCODE: u8 = 0x22;
}

::ili9341_regs::__private::implement!(WriteGram, 0, Command);
::ili9341_regs::__private::show_fields!(WriteGram);

/// Resets the chip.
///
/// Command 28h takes 2 bytes. The high byte of a row travels first. After any reset: unknown.
/// Best wait 10 ms before any command.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 1 1 0 0 1 1 1 0
/// ```
///
/// Note: The description draws 018Eh. Its text and the table of instructions give 00CEh.
///
/// Source: ILI9225 datasheet 8.2.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SoftReset([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SoftReset {
    /// The command byte.
    pub const OPCODE: u8 = 0x28;

    /// Best wait 10 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 10000;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0xCE])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] = 0x00;
        bytes[1] = 0xCE;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }
}

::ili9341_regs::__private::implement!(
    SoftReset, 2, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(SoftReset);

/// Sets the gate at which the scan starts. The scan must end by gate 220.
///
/// Command 30h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 0 0 0 SCN[4:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.22
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GateScan([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GateScan {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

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
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The gates that are skipped.
    ///
    /// SCN in the datasheet. Legal values: 0 to 27.
    #[inline]
    pub const fn eights_of_gates(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::eights_of_gates()`] to a constant, which must be 0 to 27 to build.
    #[inline]
    #[must_use]
    pub const fn with_eights_of_gates<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=27), "GateScan::eights_of_gates must be 0 to 27"
            )
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::eights_of_gates()`], or fails unless given 0 to 27.
    #[inline]
    pub const fn try_with_eights_of_gates(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=27) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "GateScan::eights_of_gates",
                    value as i64,
                ),
            );
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    GateScan, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(GateScan, eights_of_gates as _T0);

/// Sets the end of the band that scrolls.
///
/// Command 31h takes 2 bytes. The high byte of a row travels first. After any reset: 00 DB.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 SEA[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.23
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollLastLine([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollLastLine {
    /// The command byte.
    pub const OPCODE: u8 = 0x31;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0xDB]);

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

    /// Its last line.
    ///
    /// SEA in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "ScrollLastLine::line must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ScrollLastLine::line", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ScrollLastLine, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ScrollLastLine, line as _T0);

/// Sets the start of the band that scrolls.
///
/// Command 32h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 SSA[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.23
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollFirstLine([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollFirstLine {
    /// The command byte.
    pub const OPCODE: u8 = 0x32;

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

    /// Its first line.
    ///
    /// SSA in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "ScrollFirstLine::line must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ScrollFirstLine::line", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ScrollFirstLine, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ScrollFirstLine, line as _T0);

/// Scrolls the band.
///
/// Command 33h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 SST[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.24
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollStep([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollStep {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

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

    /// How far it has moved. 0 ends scrolling.
    ///
    /// SST in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn lines(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::lines()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_lines<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "ScrollStep::lines must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::lines()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_lines(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ScrollStep::lines", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ScrollStep, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ScrollStep, lines as _T0);

/// Sets the end of the lines that are driven.
///
/// Command 34h takes 2 bytes. The high byte of a row travels first. After any reset: 00 DB.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 SE[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.25
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialLastLine([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialLastLine {
    /// The command byte.
    pub const OPCODE: u8 = 0x34;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0xDB]);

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

    /// The last of them.
    ///
    /// SE in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "PartialLastLine::line must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PartialLastLine::line", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PartialLastLine, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialLastLine, line as _T0);

/// Sets the start of the lines that are driven.
///
/// Command 35h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 SS[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.25
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialFirstLine([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialFirstLine {
    /// The command byte.
    pub const OPCODE: u8 = 0x35;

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

    /// The first of them.
    ///
    /// SS in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "PartialFirstLine::line must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("PartialFirstLine::line", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    PartialFirstLine, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialFirstLine, line as _T0);

/// Sets the window's last column.
///
/// Command 36h takes 2 bytes. The high byte of a row travels first. After any reset: 00 AF.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 HEA[7:0]
/// ```
///
/// Note: The text wants the end beyond the start. Figure 27 lets them be equal, as public
/// drivers do.
///
/// Source: ILI9225 datasheet 8.2.26
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowLastColumn([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowLastColumn {
    /// The command byte.
    pub const OPCODE: u8 = 0x36;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0xAF]);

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

    /// It must not lie before the first.
    ///
    /// HEA in the datasheet. Legal values: 0 to 175.
    #[inline]
    pub const fn column(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::column()`] to a constant, which must be 0 to 175 to build.
    #[inline]
    #[must_use]
    pub const fn with_column<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=175), "WindowLastColumn::column must be 0 to 175"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::column()`], or fails unless given 0 to 175.
    #[inline]
    pub const fn try_with_column(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=175) {
            return Err(
                ::ili9341_regs::OutOfRange::new("WindowLastColumn::column", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowLastColumn, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(WindowLastColumn, column as _T0);

/// Sets the window's first column.
///
/// Command 37h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 HSA[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.26
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowFirstColumn([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowFirstColumn {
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

    /// The column.
    ///
    /// HSA in the datasheet. Legal values: 0 to 175.
    #[inline]
    pub const fn column(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::column()`] to a constant, which must be 0 to 175 to build.
    #[inline]
    #[must_use]
    pub const fn with_column<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=175), "WindowFirstColumn::column must be 0 to 175"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::column()`], or fails unless given 0 to 175.
    #[inline]
    pub const fn try_with_column(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=175) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "WindowFirstColumn::column",
                    value as i64,
                ),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowFirstColumn, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(WindowFirstColumn, column as _T0);

/// Sets the window's last line.
///
/// Command 38h takes 2 bytes. The high byte of a row travels first. After any reset: 00 DB.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 VEA[7:0]
/// ```
///
/// Note: The text wants the end beyond the start. Figure 27 lets them be equal, as public
/// drivers do.
///
/// Source: ILI9225 datasheet 8.2.26
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowLastLine([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowLastLine {
    /// The command byte.
    pub const OPCODE: u8 = 0x38;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0xDB]);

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

    /// It must not lie before the first.
    ///
    /// VEA in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "WindowLastLine::line must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("WindowLastLine::line", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowLastLine, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(WindowLastLine, line as _T0);

/// Sets the window's first line.
///
/// Command 39h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 VSA[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.26
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowFirstLine([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowFirstLine {
    /// The command byte.
    pub const OPCODE: u8 = 0x39;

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

    /// The line.
    ///
    /// VSA in the datasheet. Legal values: 0 to 219.
    #[inline]
    pub const fn line(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line()`] to a constant, which must be 0 to 219 to build.
    #[inline]
    #[must_use]
    pub const fn with_line<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=219), "WindowFirstLine::line must be 0 to 219"
            )
        };
        self.0[1] = VALUE;
        self
    }

    /// Sets [`Self::line()`], or fails unless given 0 to 219.
    #[inline]
    pub const fn try_with_line(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=219) {
            return Err(
                ::ili9341_regs::OutOfRange::new("WindowFirstLine::line", value as i64),
            );
        }
        self.0[1] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowFirstLine, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(WindowFirstLine, line as _T0);

/// Sets two fine points of the positive gamma curve.
///
/// Command 50h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 KP1[3:0] 0 0 0 0 KP0[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma1([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma1 {
    /// The command byte.
    pub const OPCODE: u8 = 0x50;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Point 1.
    ///
    /// KP1 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kp1(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::kp1()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kp1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma1::kp1 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kp1()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kp1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma1::kp1", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Point 0.
    ///
    /// KP0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kp0(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::kp0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kp0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma1::kp0 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kp0()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kp0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma1::kp0", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma1, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma1, kp1 as _T0, kp0 as _T1);

/// Sets two fine points of the positive gamma curve.
///
/// Command 51h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 KP3[3:0] 0 0 0 0 KP2[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma2([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma2 {
    /// The command byte.
    pub const OPCODE: u8 = 0x51;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Point 3.
    ///
    /// KP3 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kp3(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::kp3()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kp3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma2::kp3 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kp3()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kp3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma2::kp3", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Point 2.
    ///
    /// KP2 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kp2(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::kp2()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kp2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma2::kp2 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kp2()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kp2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma2::kp2", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma2, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma2, kp3 as _T0, kp2 as _T1);

/// Sets two fine points of the positive gamma curve.
///
/// Command 52h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 KP5[3:0] 0 0 0 0 KP4[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma3([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma3 {
    /// The command byte.
    pub const OPCODE: u8 = 0x52;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Point 5.
    ///
    /// KP5 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kp5(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::kp5()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kp5<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma3::kp5 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kp5()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kp5(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma3::kp5", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Point 4.
    ///
    /// KP4 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kp4(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::kp4()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kp4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma3::kp4 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kp4()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kp4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma3::kp4", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma3, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma3, kp5 as _T0, kp4 as _T1);

/// Sets the gradient of the positive gamma curve.
///
/// Command 53h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 RP1[3:0] 0 0 0 0 RP0[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma4([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma4 {
    /// The command byte.
    pub const OPCODE: u8 = 0x53;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// At one end.
    ///
    /// RP1 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn rp1(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::rp1()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_rp1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma4::rp1 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::rp1()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_rp1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma4::rp1", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// At the other.
    ///
    /// RP0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn rp0(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::rp0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_rp0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma4::rp0 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::rp0()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_rp0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma4::rp0", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma4, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma4, rp1 as _T0, rp0 as _T1);

/// Sets two fine points of the negative gamma curve.
///
/// Command 54h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 KN1[3:0] 0 0 0 0 KN0[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma5([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma5 {
    /// The command byte.
    pub const OPCODE: u8 = 0x54;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Point 1.
    ///
    /// KN1 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kn1(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::kn1()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kn1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma5::kn1 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kn1()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kn1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma5::kn1", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Point 0.
    ///
    /// KN0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kn0(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::kn0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kn0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma5::kn0 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kn0()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kn0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma5::kn0", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma5, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma5, kn1 as _T0, kn0 as _T1);

/// Sets two fine points of the negative gamma curve.
///
/// Command 55h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 KN3[3:0] 0 0 0 0 KN2[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma6([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma6 {
    /// The command byte.
    pub const OPCODE: u8 = 0x55;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Point 3.
    ///
    /// KN3 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kn3(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::kn3()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kn3<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma6::kn3 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kn3()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kn3(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma6::kn3", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Point 2.
    ///
    /// KN2 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kn2(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::kn2()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kn2<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma6::kn2 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kn2()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kn2(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma6::kn2", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma6, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma6, kn3 as _T0, kn2 as _T1);

/// Sets two fine points of the negative gamma curve.
///
/// Command 56h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 KN5[3:0] 0 0 0 0 KN4[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma7([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma7 {
    /// The command byte.
    pub const OPCODE: u8 = 0x56;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// Point 5.
    ///
    /// KN5 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kn5(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::kn5()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kn5<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma7::kn5 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kn5()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kn5(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma7::kn5", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// Point 4.
    ///
    /// KN4 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn kn4(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::kn4()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_kn4<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma7::kn4 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::kn4()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_kn4(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma7::kn4", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma7, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma7, kn5 as _T0, kn4 as _T1);

/// Sets the gradient of the negative gamma curve.
///
/// Command 57h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 RN1[3:0] 0 0 0 0 RN0[3:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma8([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma8 {
    /// The command byte.
    pub const OPCODE: u8 = 0x57;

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
        bytes[0] &= 0x0F;
        bytes[1] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// At one end.
    ///
    /// RN1 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn rn1(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::rn1()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_rn1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma8::rn1 must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::rn1()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_rn1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma8::rn1", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// At the other.
    ///
    /// RN0 in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn rn0(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::rn0()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_rn0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Gamma8::rn0 must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::rn0()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_rn0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma8::rn0", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma8, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma8, rn1 as _T0, rn0 as _T1);

/// Sets the amplitude of the positive gamma curve.
///
/// Command 58h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 VRP1[4:0] 0 0 0 VRP0[4:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma9([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma9 {
    /// The command byte.
    pub const OPCODE: u8 = 0x58;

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
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// At one end.
    ///
    /// VRP1 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn vrp1(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::vrp1()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vrp1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=31), "Gamma9::vrp1 must be 0 to 31")
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vrp1()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_vrp1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma9::vrp1", value as i64));
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }

    /// At the other.
    ///
    /// VRP0 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn vrp0(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::vrp0()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vrp0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=31), "Gamma9::vrp0 must be 0 to 31")
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vrp0()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_vrp0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma9::vrp0", value as i64));
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma9, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma9, vrp1 as _T0, vrp0 as _T1);

/// Sets the amplitude of the negative gamma curve.
///
/// Command 59h takes 2 bytes. The high byte of a row travels first. After any reset: 00 00.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 VRN1[4:0] 0 0 0 VRN0[4:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.27, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gamma10([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gamma10 {
    /// The command byte.
    pub const OPCODE: u8 = 0x59;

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
        bytes[1] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// At one end.
    ///
    /// VRN1 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn vrn1(self) -> u8 {
        self.0[0] & 0x1F
    }

    /// Sets [`Self::vrn1()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vrn1<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=31), "Gamma10::vrn1 must be 0 to 31")
        };
        self.0[0] = (self.0[0] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vrn1()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_vrn1(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma10::vrn1", value as i64));
        }
        self.0[0] = (self.0[0] & 0xE0) | value;
        Ok(self)
    }

    /// At the other.
    ///
    /// VRN0 in the datasheet. Legal values: 0 to 31.
    #[inline]
    pub const fn vrn0(self) -> u8 {
        self.0[1] & 0x1F
    }

    /// Sets [`Self::vrn0()`] to a constant, which must be 0 to 31 to build.
    #[inline]
    #[must_use]
    pub const fn with_vrn0<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=31), "Gamma10::vrn0 must be 0 to 31")
        };
        self.0[1] = (self.0[1] & 0xE0) | VALUE;
        self
    }

    /// Sets [`Self::vrn0()`], or fails unless given 0 to 31.
    #[inline]
    pub const fn try_with_vrn0(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=31) {
            return Err(::ili9341_regs::OutOfRange::new("Gamma10::vrn0", value as i64));
        }
        self.0[1] = (self.0[1] & 0xE0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Gamma10, 2, Default, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Gamma10, vrn1 as _T0, vrn0 as _T1);

/// Sets the value to burn.
///
/// Command 60h takes 2 bytes. The high byte of a row travels first. After any reset: unknown.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 VM_D[7:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.28
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvData([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvData {
    /// The command byte.
    pub const OPCODE: u8 = 0x60;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00])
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

    /// A code for VCOMH or an ID.
    ///
    /// VM_D in the datasheet. Legal values: 0 to 255.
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

::ili9341_regs::__private::implement!(
    NvData, 2, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(NvData, data as _T0);

/// Burns that value once the key is set, and chooses where VCOMH comes from.
///
/// Command 61h takes 2 bytes. The high byte of a row travels first. It burns non-volatile
/// memory and cannot be undone. After any reset: unknown.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 VCM_SEL 0 0 0 0 0 0 PGM_EN[1:0]
/// ```
///
/// Note: A burn needs 6.5 V from outside on DDVDH.
///
/// Source: ILI9225 datasheet 8.2.29, 9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvControl([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x61;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x01;
        bytes[1] &= 0x03;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// VCOMH follows non-volatile memory rather than power_control_5.
    ///
    /// VCM_SEL in the datasheet.
    #[inline]
    pub const fn vcomh_from_nv(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::vcomh_from_nv()`].
    #[inline]
    #[must_use]
    pub const fn with_vcomh_from_nv(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }

    /// What is burnt.
    ///
    /// PGM_EN in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn target(self) -> Result<NvControlTarget, ::ili9341_regs::Reserved<u8>> {
        NvControlTarget::from_code(self.0[1] & 0x03)
    }

    /// Sets [`Self::target()`].
    #[inline]
    #[must_use]
    pub const fn with_target(mut self, value: NvControlTarget) -> Self {
        self.0[1] = (self.0[1] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    NvControl, 2, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command, WriteCommand
);
::ili9341_regs::__private::show_fields!(NvControl, vcomh_from_nv as _T0, target as _T1);

/// Reads the burnt VCOMH, and how often it has been burnt.
///
/// Command 62h answers with 2 bytes. The high byte of a row travels first. After any reset:
/// unknown.
///
/// ```text
/// byte | bits, highest first
///  0-1 | PGM_CNT[1:0] 0 0 0 0 0 0 0 VCM_D[6:0]
/// ```
///
/// Note: The description draws a write, but calls the bits read-only.
///
/// Source: ILI9225 datasheet 8.2.30
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadNvStatus([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadNvStatus {
    /// The command byte.
    pub const OPCODE: u8 = 0x62;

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

    /// Two are possible.
    ///
    /// PGM_CNT in the datasheet. Legal values: 0 to 2.
    #[inline]
    pub const fn burns(self) -> u8 {
        self.0[0] >> 6
    }

    /// The burnt code.
    ///
    /// VCM_D in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn vcomh(self) -> u8 {
        self.0[1] & 0x7F
    }
}

::ili9341_regs::__private::implement!(
    ReadNvStatus, 2, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadNvStatus, burns as _T0, vcomh as _T1);

/// Allows a burn if it is given the right key.
///
/// Command 63h takes 2 bytes. The high byte of a row travels first. After any reset: unknown.
///
/// ```text
/// byte | bits, highest first
///  0-1 | KEY[15:0]
/// ```
///
/// Source: ILI9225 datasheet 8.2.31
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NvKey([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NvKey {
    /// The command byte.
    pub const OPCODE: u8 = 0x63;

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

    /// A value of [`Self::key()`].
    pub const KEY_UNLOCK: u16 = 43605;

    /// The key.
    ///
    /// KEY in the datasheet. Legal values: 0 to 65535. 43605 is unlock.
    #[inline]
    pub const fn key(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::key()`].
    #[inline]
    #[must_use]
    pub const fn with_key(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    NvKey, 2, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(NvKey, key as _T0);

/// Reads the ID that the module's maker may have burnt.
///
/// Command 65h answers with 2 bytes. The high byte of a row travels first. After any reset:
/// unknown.
///
/// ```text
/// byte | bits, highest first
///  0-1 | 0 0 0 0 0 0 0 0 0 0 0 0 ID[3:0]
/// ```
///
/// Note: The description draws a write, but calls the bits read-only.
///
/// Source: ILI9225 datasheet 8.2.32
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadIdCode([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadIdCode {
    /// The command byte.
    pub const OPCODE: u8 = 0x65;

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

    /// The maker's code.
    ///
    /// ID in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn id(self) -> u8 {
        self.0[1] & 0x0F
    }
}

::ili9341_regs::__private::implement!(
    ReadIdCode, 2, Bytes, Word(u16, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadIdCode, id as _T0);

impl ::ili9341_regs::map::Chip for Ili9225 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Ili9225> for ReadDriverCode {}
impl ::ili9341_regs::CommandOf<Ili9225> for DriverOutput {}
impl ::ili9341_regs::CommandOf<Ili9225> for AcDriving {}
impl ::ili9341_regs::CommandOf<Ili9225> for EntryMode {}
impl ::ili9341_regs::CommandOf<Ili9225> for DisplayControl {}
impl ::ili9341_regs::CommandOf<Ili9225> for Porches {}
impl ::ili9341_regs::CommandOf<Ili9225> for FrameCycle {}
impl ::ili9341_regs::CommandOf<Ili9225> for InterfaceControl {}
impl ::ili9341_regs::CommandOf<Ili9225> for Oscillator {}
impl ::ili9341_regs::CommandOf<Ili9225> for PowerControl1 {}
impl ::ili9341_regs::CommandOf<Ili9225> for PowerControl2 {}
impl ::ili9341_regs::CommandOf<Ili9225> for PowerControl3 {}
impl ::ili9341_regs::CommandOf<Ili9225> for PowerControl4 {}
impl ::ili9341_regs::CommandOf<Ili9225> for PowerControl5 {}
impl ::ili9341_regs::CommandOf<Ili9225> for VciRecycling {}
impl ::ili9341_regs::CommandOf<Ili9225> for CursorColumn {}
impl ::ili9341_regs::CommandOf<Ili9225> for CursorLine {}
impl ::ili9341_regs::CommandOf<Ili9225> for WriteGram {}
impl ::ili9341_regs::CommandOf<Ili9225> for SoftReset {}
impl ::ili9341_regs::CommandOf<Ili9225> for GateScan {}
impl ::ili9341_regs::CommandOf<Ili9225> for ScrollLastLine {}
impl ::ili9341_regs::CommandOf<Ili9225> for ScrollFirstLine {}
impl ::ili9341_regs::CommandOf<Ili9225> for ScrollStep {}
impl ::ili9341_regs::CommandOf<Ili9225> for PartialLastLine {}
impl ::ili9341_regs::CommandOf<Ili9225> for PartialFirstLine {}
impl ::ili9341_regs::CommandOf<Ili9225> for WindowLastColumn {}
impl ::ili9341_regs::CommandOf<Ili9225> for WindowFirstColumn {}
impl ::ili9341_regs::CommandOf<Ili9225> for WindowLastLine {}
impl ::ili9341_regs::CommandOf<Ili9225> for WindowFirstLine {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma1 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma2 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma3 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma4 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma5 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma6 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma7 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma8 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma9 {}
impl ::ili9341_regs::CommandOf<Ili9225> for Gamma10 {}
impl ::ili9341_regs::CommandOf<Ili9225> for NvData {}
impl ::ili9341_regs::CommandOf<Ili9225> for NvControl {}
impl ::ili9341_regs::CommandOf<Ili9225> for ReadNvStatus {}
impl ::ili9341_regs::CommandOf<Ili9225> for NvKey {}
impl ::ili9341_regs::CommandOf<Ili9225> for ReadIdCode {}
