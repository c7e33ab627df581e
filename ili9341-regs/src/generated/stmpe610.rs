// Generated from the spec stmpe610. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A controller for 4-wire resistive touchscreens, with six GPIOs and a 12-bit ADC, on SPI or
/// I2C.
///
/// Note: Registers of two bytes hold their high byte at the lower address.
///
/// Note: Bits that the datasheet calls reserved are sent as 0.
///
/// Source: STMPE610 datasheet, Doc ID 15432 Rev 4
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Stmpe610;

::ili9341_regs::__private::show_fields!(Stmpe610);

/// The 7-bit I2C address with pin A0 low.
///
/// 41h.
///
/// Note: The datasheet prints the 8-bit form, 82h.
///
/// Source: STMPE610 datasheet table 6
#[allow(dead_code)]
pub const I2C_ADDRESS_A0_LOW: u8 = 65;

/// The 7-bit I2C address with pin A0 high.
///
/// 44h.
///
/// Note: The datasheet prints the 8-bit form, 88h.
///
/// Source: STMPE610 datasheet table 6
#[allow(dead_code)]
pub const I2C_ADDRESS_A0_HIGH: u8 = 68;

/// Added to a register's address on I2C, it stops the address from rising during a burst.
///
/// 80h.
///
/// Source: STMPE610 datasheet 10, TSC_DATA
#[allow(dead_code)]
pub const I2C_HOLD_ADDRESS: u8 = 128;

/// The fastest I2C clock.
///
/// 61A80h.
///
/// Source: STMPE610 datasheet table 7
#[allow(dead_code)]
pub const I2C_MAX_CLOCK_HZ: u32 = 400000;

/// Added to a register's address on SPI, it makes the frame a read.
///
/// 80h.
///
/// Source: STMPE610 datasheet 5.1.1
#[allow(dead_code)]
pub const SPI_READ_FLAG: u8 = 128;

/// The dummy address that goes out on SPI while the last byte of a read comes in.
///
/// 00h.
///
/// Source: STMPE610 datasheet 5.1.1
#[allow(dead_code)]
pub const SPI_END_OF_READ: u8 = 0;

/// The fastest SPI clock.
///
/// F4240h.
///
/// Note: This holds with a 3.3 V supply. At 1.8 V table 21 promises only 800 kHz.
///
/// Source: STMPE610 datasheet 5.1, table 21
#[allow(dead_code)]
pub const SPI_MAX_CLOCK_HZ: u32 = 1000000;

/// The least time from chip select falling to the first SPI clock.
///
/// In microseconds.
///
/// Source: STMPE610 datasheet table 10
#[allow(dead_code)]
pub const SPI_SELECT_SETUP_US: u32 = 1;

/// The least time from the last SPI clock to chip select rising.
///
/// In microseconds.
///
/// Source: STMPE610 datasheet table 10
#[allow(dead_code)]
pub const SPI_SELECT_HOLD_US: u32 = 1;

/// The least time that chip select stays high between SPI frames.
///
/// In microseconds.
///
/// Source: STMPE610 datasheet table 10
#[allow(dead_code)]
pub const SPI_FRAME_GAP_US: u32 = 2;

/// Samples that the FIFO holds.
///
/// 80h.
///
/// Source: STMPE610 datasheet 10.1
#[allow(dead_code)]
pub const FIFO_DEPTH: u8 = 128;

/// The largest coordinate or ADC result.
///
/// 0FFFh.
///
/// Note: Coordinates span this range with the 10-bit ADC setting too
/// (adafruit/Adafruit_CircuitPython_STMPE610).
///
/// Source: STMPE610 datasheet 9
#[allow(dead_code)]
pub const MAX_READING: u16 = 4095;

/// The pause after a soft reset.
///
/// In microseconds.
///
/// Note: The datasheet gives no figure.
///
/// Source: adafruit/Adafruit_STMPE610 Adafruit_STMPE610.cpp;
/// STMicroelectronics/stm32-stmpe811 stmpe811.c
#[allow(dead_code)]
pub const SOFT_RESET_WAIT_US: u32 = 10000;

/// The pause after the soft reset bit is cleared again.
///
/// In microseconds.
///
/// Source: STMicroelectronics/stm32-stmpe811 stmpe811.c
#[allow(dead_code)]
pub const SOFT_RESET_RELEASE_WAIT_US: u32 = 2000;

/// The time of one ADC conversion at the slowest settings, 124 clocks at 1.625 MHz.
///
/// In microseconds.
///
/// Note: The table prints 56.4 us here, against its own 13 kHz and 615 ns a clock.
///
/// Source: STMPE610 datasheet table 14
#[allow(dead_code)]
pub const LONGEST_CONVERSION_US: u32 = 77;

/// What a sample holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Acquisition {
    /// Position and pressure.
    Xyz = 0,
    /// Position only.
    Xy = 1,
    /// X only.
    X = 2,
    /// Y only.
    Y = 3,
    /// Pressure only.
    Z = 4,
}

#[allow(dead_code)]
impl Acquisition {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Xyz),
            1 => Ok(Self::Xy),
            2 => Ok(Self::X),
            3 => Ok(Self::Y),
            4 => Ok(Self::Z),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Acquisition, u8);
::ili9341_regs::__private::show_variants!(Acquisition, Xyz, Xy, X, Y, Z);

/// The movement, as the sum along both axes in ADC counts, that a new sample must exceed to
/// be kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Tracking {
    /// Every sample is kept.
    Off = 0,
    /// Code 1.
    Over4 = 1,
    /// Code 2.
    Over8 = 2,
    /// Code 3.
    Over16 = 3,
    /// Code 4.
    Over32 = 4,
    /// Code 5.
    Over64 = 5,
    /// Code 6.
    Over92 = 6,
    /// Code 7.
    Over127 = 7,
}

#[allow(dead_code)]
impl Tracking {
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
            1 => Ok(Self::Over4),
            2 => Ok(Self::Over8),
            3 => Ok(Self::Over16),
            4 => Ok(Self::Over32),
            5 => Ok(Self::Over64),
            6 => Ok(Self::Over92),
            7 => Ok(Self::Over127),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Tracking, u8);
::ili9341_regs::__private::show_variants!(
    Tracking, Off, Over4, Over8, Over16, Over32, Over64, Over92, Over127
);

/// The conversions that are averaged into one reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Averaging {
    /// Code 0.
    One = 0,
    /// Code 1.
    Two = 1,
    /// Code 2.
    Four = 2,
    /// Code 3.
    Eight = 3,
}

#[allow(dead_code)]
impl Averaging {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::One),
            1 => Ok(Self::Two),
            2 => Ok(Self::Four),
            3 => Ok(Self::Eight),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Averaging, u8);
::ili9341_regs::__private::show_variants!(Averaging, One, Two, Four, Eight);

/// The time that the panel gets to rise before the chip looks for a touch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum DetectDelay {
    /// Code 0.
    Us10 = 0,
    /// Code 1.
    Us50 = 1,
    /// Code 2.
    Us100 = 2,
    /// Code 3.
    Us500 = 3,
    /// Code 4.
    Ms1 = 4,
    /// Code 5.
    Ms5 = 5,
    /// Code 6.
    Ms10 = 6,
    /// Code 7.
    Ms50 = 7,
}

#[allow(dead_code)]
impl DetectDelay {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Us10),
            1 => Ok(Self::Us50),
            2 => Ok(Self::Us100),
            3 => Ok(Self::Us500),
            4 => Ok(Self::Ms1),
            5 => Ok(Self::Ms5),
            6 => Ok(Self::Ms10),
            7 => Ok(Self::Ms50),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(DetectDelay, u8);
::ili9341_regs::__private::show_variants!(
    DetectDelay, Us10, Us50, Us100, Us500, Ms1, Ms5, Ms10, Ms50
);

/// The time that the panel gets to settle before each axis is measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Settling {
    /// Code 0.
    Us10 = 0,
    /// Code 1.
    Us100 = 1,
    /// Code 2.
    Us500 = 2,
    /// Code 3.
    Ms1 = 3,
    /// Code 4.
    Ms5 = 4,
    /// Code 5.
    Ms10 = 5,
    /// Code 6.
    Ms50 = 6,
    /// Code 7.
    Ms100 = 7,
}

#[allow(dead_code)]
impl Settling {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Us10),
            1 => Ok(Self::Us100),
            2 => Ok(Self::Us500),
            3 => Ok(Self::Ms1),
            4 => Ok(Self::Ms5),
            5 => Ok(Self::Ms10),
            6 => Ok(Self::Ms50),
            7 => Ok(Self::Ms100),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Settling, u8);
::ili9341_regs::__private::show_variants!(
    Settling, Us10, Us100, Us500, Ms1, Ms5, Ms10, Ms50, Ms100
);

/// How the eight bits of Z divide into a whole part and a fraction.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PressureRange {
    /// Code 0.
    Whole8Fraction0 = 0,
    /// Code 1.
    Whole7Fraction1 = 1,
    /// Code 2.
    Whole6Fraction2 = 2,
    /// Code 3.
    Whole5Fraction3 = 3,
    /// Code 4.
    Whole4Fraction4 = 4,
    /// Code 5.
    Whole3Fraction5 = 5,
    /// Code 6.
    Whole2Fraction6 = 6,
    /// Code 7.
    Whole1Fraction7 = 7,
}

#[allow(dead_code)]
impl PressureRange {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Whole8Fraction0),
            1 => Ok(Self::Whole7Fraction1),
            2 => Ok(Self::Whole6Fraction2),
            3 => Ok(Self::Whole5Fraction3),
            4 => Ok(Self::Whole4Fraction4),
            5 => Ok(Self::Whole3Fraction5),
            6 => Ok(Self::Whole2Fraction6),
            7 => Ok(Self::Whole1Fraction7),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PressureRange, u8);
::ili9341_regs::__private::show_variants!(
    PressureRange, Whole8Fraction0, Whole7Fraction1, Whole6Fraction2, Whole5Fraction3,
    Whole4Fraction4, Whole3Fraction5, Whole2Fraction6, Whole1Fraction7
);

/// The current limit of the panel drivers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum DriveCurrent {
    /// 20 mA typical, 35 mA at most.
    Ma20 = 0,
    /// 50 mA typical, 80 mA at most.
    Ma50 = 1,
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
            0 => Ok(Self::Ma20),
            1 => Ok(Self::Ma50),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(DriveCurrent, u8);
::ili9341_regs::__private::show_variants!(DriveCurrent, Ma20, Ma50);

/// The ADC clocks that one conversion takes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum AdcSampleTime {
    /// Code 0.
    Clocks36 = 0,
    /// Code 1.
    Clocks44 = 1,
    /// Code 2.
    Clocks56 = 2,
    /// Code 3.
    Clocks64 = 3,
    /// Code 4.
    Clocks80 = 4,
    /// Code 5.
    Clocks96 = 5,
    /// Code 6.
    Clocks124 = 6,
}

#[allow(dead_code)]
impl AdcSampleTime {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Clocks36),
            1 => Ok(Self::Clocks44),
            2 => Ok(Self::Clocks56),
            3 => Ok(Self::Clocks64),
            4 => Ok(Self::Clocks80),
            5 => Ok(Self::Clocks96),
            6 => Ok(Self::Clocks124),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(AdcSampleTime, u8);
::ili9341_regs::__private::show_variants!(
    AdcSampleTime, Clocks36, Clocks44, Clocks56, Clocks64, Clocks80, Clocks96, Clocks124
);

/// The bits of one conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum AdcResolution {
    /// Code 0.
    Bits10 = 0,
    /// Code 1.
    Bits12 = 1,
}

#[allow(dead_code)]
impl AdcResolution {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Bits10),
            1 => Ok(Self::Bits12),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(AdcResolution, u8);
::ili9341_regs::__private::show_variants!(AdcResolution, Bits10, Bits12);

/// The ADC's reference voltage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum AdcReference {
    /// The chip's own 2.5 V.
    Internal = 0,
    /// The voltage between pins IN2 (+) and IN3 (-).
    External = 1,
}

#[allow(dead_code)]
impl AdcReference {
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
            1 => Ok(Self::External),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(AdcReference, u8);
::ili9341_regs::__private::show_variants!(AdcReference, Internal, External);

/// The ADC's typical clock.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum AdcClock {
    /// Code 0.
    Khz1625 = 0,
    /// Code 1.
    Khz3250 = 1,
    /// Code 2.
    Khz6500 = 2,
    /// A second code for 6.5 MHz.
    Khz6500Alias = 3,
}

#[allow(dead_code)]
impl AdcClock {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Khz1625),
            1 => Ok(Self::Khz3250),
            2 => Ok(Self::Khz6500),
            3 => Ok(Self::Khz6500Alias),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(AdcClock, u8);
::ili9341_regs::__private::show_variants!(
    AdcClock, Khz1625, Khz3250, Khz6500, Khz6500Alias
);

/// The level or edge of the INT pin that means an interrupt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum InterruptPolarity {
    /// Code 0.
    ActiveLow = 0,
    /// Code 1.
    ActiveHigh = 1,
}

#[allow(dead_code)]
impl InterruptPolarity {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::ActiveLow),
            1 => Ok(Self::ActiveHigh),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(InterruptPolarity, u8);
::ili9341_regs::__private::show_variants!(InterruptPolarity, ActiveLow, ActiveHigh);

/// How the INT pin shows an interrupt.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum InterruptSignal {
    /// Code 0.
    Level = 0,
    /// Code 1.
    Edge = 1,
}

#[allow(dead_code)]
impl InterruptSignal {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Level),
            1 => Ok(Self::Edge),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(InterruptSignal, u8);
::ili9341_regs::__private::show_variants!(InterruptSignal, Level, Edge);

/// Identifies the chip.
///
/// Register 00h (CHIP_ID) has 2 bytes and is read-only. After any reset: 08 11.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID[15:8]
///    1 | ID[7:0]
/// ```
///
/// Note: The STMPE811 has the same ID.
///
/// Source: STMPE610 datasheet 7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ChipId([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ChipId {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x00;

    /// The value after power-on.
    pub const RESET: Self = Self([0x08, 0x11]);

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

    /// The same on every chip.
    ///
    /// ID in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn id(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    ChipId, 2, Default, Bytes, Register, ReadRegister, Located(SPAN = 2), Readable
);
::ili9341_regs::__private::show_fields!(ChipId, id as _T0);

/// The revision of the silicon.
///
/// Register 02h (ID_VER) has 1 byte and is read-only. After any reset: 03.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VER[7:0]
/// ```
///
/// Note: The description says 16 bits; the register maps say 8, and 03h is another register.
///
/// Source: STMPE610 datasheet 7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Revision([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Revision {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x02;

    /// The value after power-on.
    pub const RESET: Self = Self([0x03]);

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

    /// 1 is an engineering sample, 3 the final silicon.
    ///
    /// VER in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn number(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    Revision, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(Revision, number as _T0);

/// Resets the chip or makes it hibernate.
///
/// Register 03h (SYS_CTRL1) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 SOFT_RESET HIBERNATE
/// ```
///
/// Source: STMPE610 datasheet 7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ResetControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ResetControl {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x03;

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

    /// Returns the registers to their reset values, which stops the clocks.
    ///
    /// SOFT_RESET in the datasheet.
    #[inline]
    pub const fn soft_reset(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::soft_reset()`].
    #[inline]
    #[must_use]
    pub const fn with_soft_reset(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Forces hibernation, from which a touch does not wake the chip.
    ///
    /// HIBERNATE in the datasheet.
    ///
    /// **Unverified:** The datasheet does not say how forced hibernation ends, or what survives
    /// it.
    #[inline]
    pub const fn hibernate(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::hibernate()`].
    #[inline]
    #[must_use]
    pub const fn with_hibernate(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    ResetControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    ResetControl, soft_reset as _T0, hibernate as _T1
);

/// Stops the clocks of unused blocks.
///
/// Register 04h (SYS_CTRL2) has 1 byte and is read-write. After any reset: 0F. That value
/// breaks the layout's own rules: The datasheet's value sets reserved bit 3.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 GPIO_OFF TSC_OFF ADC_OFF
/// ```
///
/// Source: STMPE610 datasheet 7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ClockControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ClockControl {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x04;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0F]);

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

    /// Stops the GPIO clock.
    ///
    /// GPIO_OFF in the datasheet.
    #[inline]
    pub const fn gpio_off(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::gpio_off()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio_off(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self.0[0] &= 0xF7;
        self
    }

    /// Stops the touchscreen controller's clock.
    ///
    /// TSC_OFF in the datasheet.
    #[inline]
    pub const fn touchscreen_off(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::touchscreen_off()`].
    #[inline]
    #[must_use]
    pub const fn with_touchscreen_off(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self.0[0] &= 0xF7;
        self
    }

    /// Stops the ADC clock.
    ///
    /// ADC_OFF in the datasheet.
    #[inline]
    pub const fn adc_off(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::adc_off()`].
    #[inline]
    #[must_use]
    pub const fn with_adc_off(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self.0[0] &= 0xF7;
        self
    }
}

::ili9341_regs::__private::implement!(
    ClockControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    ClockControl, gpio_off as _T0, touchscreen_off as _T1, adc_off as _T2
);

/// Configures the SPI interface.
///
/// Register 08h (SPI_CFG) has 1 byte and is read-write. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 AUTO_INCR SPI_CLK_MOD[1:0]
/// ```
///
/// Source: STMPE610 datasheet 5.2, 7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SpiConfig([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SpiConfig {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x08;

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
        bytes[0] &= 0x07;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Whether the address rises with each byte of an SPI frame.
    ///
    /// AUTO_INCR in the datasheet.
    #[inline]
    pub const fn auto_increment(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::auto_increment()`].
    #[inline]
    #[must_use]
    pub const fn with_auto_increment(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// The SPI mode. A new one holds from the next frame.
    ///
    /// SPI_CLK_MOD in the datasheet. Legal values: 0 to 3.
    ///
    /// Note: It is latched from two pins at power-up, so boards come up in mode 0 or mode 1
    /// whatever the reset value says.
    #[inline]
    pub const fn mode(self) -> u8 {
        self.0[0] & 0x03
    }

    /// Sets [`Self::mode()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_mode<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "SpiConfig::mode must be 0 to 3")
        };
        self.0[0] = (self.0[0] & 0xFC) | VALUE;
        self
    }

    /// Sets [`Self::mode()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_mode(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(::ili9341_regs::OutOfRange::new("SpiConfig::mode", value as i64));
        }
        self.0[0] = (self.0[0] & 0xFC) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    SpiConfig, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(SpiConfig, auto_increment as _T0, mode as _T1);

/// Configures the INT pin.
///
/// Register 09h (INT_CTRL) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 INT_POLARITY INT_TYPE GLOBAL_INT
/// ```
///
/// Source: STMPE610 datasheet 8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterruptControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterruptControl {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x09;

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

    /// Which level or edge means an interrupt.
    ///
    /// INT_POLARITY in the datasheet.
    #[inline]
    pub const fn polarity(self) -> InterruptPolarity {
        match (self.0[0] >> 2) & 0x01 {
            0 => InterruptPolarity::ActiveLow,
            _ => InterruptPolarity::ActiveHigh,
        }
    }

    /// Sets [`Self::polarity()`].
    #[inline]
    #[must_use]
    pub const fn with_polarity(mut self, value: InterruptPolarity) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Whether the pin holds its level or gives an edge.
    ///
    /// INT_TYPE in the datasheet.
    #[inline]
    pub const fn signal(self) -> InterruptSignal {
        match (self.0[0] >> 1) & 0x01 {
            0 => InterruptSignal::Level,
            _ => InterruptSignal::Edge,
        }
    }

    /// Sets [`Self::signal()`].
    #[inline]
    #[must_use]
    pub const fn with_signal(mut self, value: InterruptSignal) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Whether any interrupt reaches the pin.
    ///
    /// GLOBAL_INT in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterruptControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    InterruptControl, polarity as _T0, signal as _T1, enabled as _T2
);

/// Chooses the causes that reach the INT pin.
///
/// Register 0Ah (INT_EN) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO ADC 0 FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
/// ```
///
/// Source: STMPE610 datasheet 8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterruptEnable([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterruptEnable {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0A;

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
        bytes[0] &= 0xDF;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Any enabled GPIO interrupt.
    ///
    /// GPIO in the datasheet.
    #[inline]
    pub const fn gpio(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::gpio()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Any enabled ADC interrupt.
    ///
    /// ADC in the datasheet.
    #[inline]
    pub const fn adc(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::adc()`].
    #[inline]
    #[must_use]
    pub const fn with_adc(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// The FIFO is empty.
    ///
    /// FIFO_EMPTY in the datasheet.
    #[inline]
    pub const fn fifo_empty(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::fifo_empty()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_empty(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The FIFO is full.
    ///
    /// FIFO_FULL in the datasheet.
    #[inline]
    pub const fn fifo_full(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::fifo_full()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_full(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The FIFO has overflowed.
    ///
    /// FIFO_OFLOW in the datasheet.
    #[inline]
    pub const fn fifo_overflow(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::fifo_overflow()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_overflow(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// The FIFO has reached its threshold.
    ///
    /// FIFO_TH in the datasheet.
    #[inline]
    pub const fn fifo_threshold(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::fifo_threshold()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_threshold(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// A touch has begun or ended.
    ///
    /// TOUCH_DET in the datasheet.
    #[inline]
    pub const fn touch(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::touch()`].
    #[inline]
    #[must_use]
    pub const fn with_touch(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterruptEnable, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    InterruptEnable, gpio as _T0, adc as _T1, fifo_empty as _T2, fifo_full as _T3,
    fifo_overflow as _T4, fifo_threshold as _T5, touch as _T6
);

/// The causes that have occurred, enabled or not.
///
/// Register 0Bh (INT_STA) has 1 byte and is write-1-to-clear. After any reset: 10.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`InterruptStatusWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO ADC 0 FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
/// ```
///
/// Note: The datasheet types it read-only, yet says that writing 1 clears a bit.
///
/// Source: STMPE610 datasheet 8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterruptStatus([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterruptStatus {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0B;

    /// A write that clears exactly the flags that are set here, and changes nothing else.
    #[inline]
    #[must_use]
    pub const fn acknowledge(self) -> InterruptStatusWrite {
        InterruptStatusWrite([self.0[0] & 0xDF])
    }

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

    /// An enabled GPIO interrupt.
    ///
    /// GPIO in the datasheet.
    #[inline]
    pub const fn gpio(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// An enabled ADC interrupt.
    ///
    /// ADC in the datasheet.
    #[inline]
    pub const fn adc(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// The FIFO is empty.
    ///
    /// FIFO_EMPTY in the datasheet.
    #[inline]
    pub const fn fifo_empty(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The FIFO is full.
    ///
    /// FIFO_FULL in the datasheet.
    #[inline]
    pub const fn fifo_full(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// The FIFO has overflowed.
    ///
    /// FIFO_OFLOW in the datasheet.
    #[inline]
    pub const fn fifo_overflow(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// The FIFO has reached its threshold. It is set again only after the level has been below
    /// the threshold.
    ///
    /// FIFO_TH in the datasheet.
    ///
    /// Note: Section 11 says instead that it is set for as long as the level is above. Zephyr's
    /// input_stmpe811.c sides with section 8.
    #[inline]
    pub const fn fifo_threshold(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// A touch has begun or ended.
    ///
    /// TOUCH_DET in the datasheet.
    #[inline]
    pub const fn touch(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    InterruptStatus, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    InterruptStatus, gpio as _T0, adc as _T1, fifo_empty as _T2, fifo_full as _T3,
    fifo_overflow as _T4, fifo_threshold as _T5, touch as _T6
);

/// A write to [`InterruptStatus`] that clears or starts only what was chosen with a setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterruptStatusWrite([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterruptStatusWrite {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0B;

    /// A write that acts on nothing.
    #[inline]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xDF;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// An enabled GPIO interrupt.
    ///
    /// GPIO in the datasheet.
    #[inline]
    pub const fn gpio(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// An enabled ADC interrupt.
    ///
    /// ADC in the datasheet.
    #[inline]
    pub const fn adc(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Chooses what to clear: sets [`Self::adc()`].
    #[inline]
    #[must_use]
    pub const fn with_adc(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// The FIFO is empty.
    ///
    /// FIFO_EMPTY in the datasheet.
    #[inline]
    pub const fn fifo_empty(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Chooses what to clear: sets [`Self::fifo_empty()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_empty(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The FIFO is full.
    ///
    /// FIFO_FULL in the datasheet.
    #[inline]
    pub const fn fifo_full(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Chooses what to clear: sets [`Self::fifo_full()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_full(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The FIFO has overflowed.
    ///
    /// FIFO_OFLOW in the datasheet.
    #[inline]
    pub const fn fifo_overflow(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Chooses what to clear: sets [`Self::fifo_overflow()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_overflow(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// The FIFO has reached its threshold. It is set again only after the level has been below
    /// the threshold.
    ///
    /// FIFO_TH in the datasheet.
    ///
    /// Note: Section 11 says instead that it is set for as long as the level is above. Zephyr's
    /// input_stmpe811.c sides with section 8.
    #[inline]
    pub const fn fifo_threshold(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Chooses what to clear: sets [`Self::fifo_threshold()`].
    #[inline]
    #[must_use]
    pub const fn with_fifo_threshold(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// A touch has begun or ended.
    ///
    /// TOUCH_DET in the datasheet.
    #[inline]
    pub const fn touch(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Chooses what to clear: sets [`Self::touch()`].
    #[inline]
    #[must_use]
    pub const fn with_touch(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterruptStatusWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    InterruptStatusWrite, gpio as _T0, adc as _T1, fifo_empty as _T2, fifo_full as _T3,
    fifo_overflow as _T4, fifo_threshold as _T5, touch as _T6
);

/// Chooses the pins whose edges interrupt.
///
/// Register 0Ch (GPIO_INT_EN) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | IEG[7:0]
/// ```
///
/// Note: The description gives the reset value 10h, copied from INT_STA with its text; table
/// 11 gives 00h.
///
/// Source: STMPE610 datasheet 8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioInterruptEnable([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioInterruptEnable {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0C;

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

    /// Bit n is GPIO-n.
    ///
    /// IEG in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn pins(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::pins()`].
    #[inline]
    #[must_use]
    pub const fn with_pins(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioInterruptEnable, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable,
    Modifiable
);
::ili9341_regs::__private::show_fields!(GpioInterruptEnable, pins as _T0);

/// The pins on which an edge has occurred, enabled or not.
///
/// Register 0Dh (GPIO_INT_STA) has 1 byte and is write-1-to-clear. After any reset: 00.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`GpioInterruptStatusWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | ISG[7:0]
/// ```
///
/// Note: The datasheet says both that writing 1 clears a bit, and that reading clears it and
/// writing has no effect. Reading and then writing back suits either.
///
/// Source: STMPE610 datasheet 8
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioInterruptStatus([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioInterruptStatus {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0D;

    /// A write that clears exactly the flags that are set here, and changes nothing else.
    #[inline]
    #[must_use]
    pub const fn acknowledge(self) -> GpioInterruptStatusWrite {
        GpioInterruptStatusWrite([self.0[0]])
    }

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

    /// Bit n is GPIO-n.
    ///
    /// ISG in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn pins(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    GpioInterruptStatus, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(GpioInterruptStatus, pins as _T0);

/// A write to [`GpioInterruptStatus`] that clears or starts only what was chosen with a
/// setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioInterruptStatusWrite([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioInterruptStatusWrite {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0D;

    /// A write that acts on nothing.
    #[inline]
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

    /// Bit n is GPIO-n.
    ///
    /// ISG in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn pins(self) -> u8 {
        self.0[0]
    }

    /// Chooses what to clear: sets [`Self::pins()`].
    #[inline]
    #[must_use]
    pub const fn with_pins(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioInterruptStatusWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(GpioInterruptStatusWrite, pins as _T0);

/// Chooses the channels whose finished conversions interrupt.
///
/// Register 0Eh (ADC_INT_EN) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CH[7:0]
/// ```
///
/// **Unverified:** The datasheet lists it without a description. The bits are taken to be
/// those of ADC_CAPT.
///
/// Source: STMPE610 datasheet table 11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcInterruptEnable([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcInterruptEnable {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0E;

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

    /// Bit n is channel n.
    ///
    /// CH in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn channels(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::channels()`].
    #[inline]
    #[must_use]
    pub const fn with_channels(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    AdcInterruptEnable, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable,
    Modifiable
);
::ili9341_regs::__private::show_fields!(AdcInterruptEnable, channels as _T0);

/// The channels whose conversions have finished.
///
/// Register 0Fh (ADC_INT_STA) has 1 byte and is write-1-to-clear. After any reset: 00.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`AdcInterruptStatusWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | CH[7:0]
/// ```
///
/// **Unverified:** The datasheet lists it as read-only, without a description. It is taken to
/// have the bits of ADC_CAPT and to clear like the other two status registers, which are
/// listed the same way.
///
/// Source: STMPE610 datasheet table 11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcInterruptStatus([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcInterruptStatus {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0F;

    /// A write that clears exactly the flags that are set here, and changes nothing else.
    #[inline]
    #[must_use]
    pub const fn acknowledge(self) -> AdcInterruptStatusWrite {
        AdcInterruptStatusWrite([self.0[0]])
    }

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

    /// Bit n is channel n.
    ///
    /// CH in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn channels(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    AdcInterruptStatus, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(AdcInterruptStatus, channels as _T0);

/// A write to [`AdcInterruptStatus`] that clears or starts only what was chosen with a
/// setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcInterruptStatusWrite([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcInterruptStatusWrite {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x0F;

    /// A write that acts on nothing.
    #[inline]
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

    /// Bit n is channel n.
    ///
    /// CH in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn channels(self) -> u8 {
        self.0[0]
    }

    /// Chooses what to clear: sets [`Self::channels()`].
    #[inline]
    #[must_use]
    pub const fn with_channels(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    AdcInterruptStatusWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(AdcInterruptStatusWrite, channels as _T0);

/// Sets outputs high.
///
/// Register 10h (GPIO_SET_PIN) has 1 byte and is write-1-to-trigger. After any reset: 00.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`GpioSetWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Source: STMPE610 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioSet([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioSet {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x10;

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

    /// Sets GPIO-7 high.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets GPIO-6 high.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets GPIO-5 high.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets GPIO-4 high.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets GPIO-3 high.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets GPIO-2 high.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioSet, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioSet, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4, gpio2
    as _T5
);

/// A write to [`GpioSet`] that clears or starts only what was chosen with a setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioSetWrite([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioSetWrite {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x10;

    /// A write that acts on nothing.
    #[inline]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Sets GPIO-7 high.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Chooses what to start: sets [`Self::gpio7()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Sets GPIO-6 high.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Chooses what to start: sets [`Self::gpio6()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Sets GPIO-5 high.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Chooses what to start: sets [`Self::gpio5()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Sets GPIO-4 high.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Chooses what to start: sets [`Self::gpio4()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Sets GPIO-3 high.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Chooses what to start: sets [`Self::gpio3()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Sets GPIO-2 high.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Chooses what to start: sets [`Self::gpio2()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioSetWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    GpioSetWrite, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// Sets outputs low.
///
/// Register 11h (GPIO_CLR_PIN) has 1 byte and is write-1-to-trigger. After any reset: 00.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`GpioClearWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Source: STMPE610 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioClear([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioClear {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x11;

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

    /// Sets GPIO-7 low.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets GPIO-6 low.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets GPIO-5 low.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets GPIO-4 low.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets GPIO-3 low.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets GPIO-2 low.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioClear, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioClear, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// A write to [`GpioClear`] that clears or starts only what was chosen with a setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioClearWrite([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioClearWrite {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x11;

    /// A write that acts on nothing.
    #[inline]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Sets GPIO-7 low.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Chooses what to start: sets [`Self::gpio7()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Sets GPIO-6 low.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Chooses what to start: sets [`Self::gpio6()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Sets GPIO-5 low.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Chooses what to start: sets [`Self::gpio5()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Sets GPIO-4 low.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Chooses what to start: sets [`Self::gpio4()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Sets GPIO-3 low.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Chooses what to start: sets [`Self::gpio3()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Sets GPIO-2 low.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Chooses what to start: sets [`Self::gpio2()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioClearWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    GpioClearWrite, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// The level on each pin.
///
/// Register 12h (GPIO_MP_STA) has 1 byte and is read-only. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Note: The datasheet types it read-write, and says that writing has no effect.
///
/// Source: STMPE610 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioLevel([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioLevel {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x12;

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

    /// GPIO-7 is high.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// GPIO-6 is high.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// GPIO-5 is high.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// GPIO-4 is high.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// GPIO-3 is high.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// GPIO-2 is high.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioLevel, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioLevel, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// Makes a pin an output (1) or an input (0).
///
/// Register 13h (GPIO_DIR) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Source: STMPE610 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioDirection([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioDirection {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x13;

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
        bytes[0] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// GPIO-7 is an output.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::gpio7()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// GPIO-6 is an output.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::gpio6()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// GPIO-5 is an output.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::gpio5()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// GPIO-4 is an output.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::gpio4()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// GPIO-3 is an output.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::gpio3()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// GPIO-2 is an output.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::gpio2()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioDirection, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioDirection, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// The pins on which an enabled edge has occurred.
///
/// Register 14h (GPIO_ED) has 1 byte and is write-1-to-clear. After any reset: 00.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`GpioEdgeStatusWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Note: The datasheet does not say how a bit clears. Linux's gpio-stmpe.c writes 1 to it, as
/// to GPIO_INT_STA.
///
/// Source: STMPE610 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioEdgeStatus([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioEdgeStatus {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x14;

    /// A write that clears exactly the flags that are set here, and changes nothing else.
    #[inline]
    #[must_use]
    pub const fn acknowledge(self) -> GpioEdgeStatusWrite {
        GpioEdgeStatusWrite([self.0[0] & 0xFC])
    }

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

    /// GPIO-7 has had an edge.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// GPIO-6 has had an edge.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// GPIO-5 has had an edge.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// GPIO-4 has had an edge.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// GPIO-3 has had an edge.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// GPIO-2 has had an edge.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioEdgeStatus, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioEdgeStatus, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// A write to [`GpioEdgeStatus`] that clears or starts only what was chosen with a setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioEdgeStatusWrite([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioEdgeStatusWrite {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x14;

    /// A write that acts on nothing.
    #[inline]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// GPIO-7 has had an edge.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio7()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// GPIO-6 has had an edge.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio6()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// GPIO-5 has had an edge.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio5()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// GPIO-4 has had an edge.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio4()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// GPIO-3 has had an edge.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio3()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// GPIO-2 has had an edge.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio2()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioEdgeStatusWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    GpioEdgeStatusWrite, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as
    _T4, gpio2 as _T5
);

/// Chooses the pins on which rising edges are detected.
///
/// Register 15h (GPIO_RE) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Source: STMPE610 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioRisingEdge([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioRisingEdge {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x15;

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
        bytes[0] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Detects rising edges on GPIO-7.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::gpio7()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Detects rising edges on GPIO-6.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::gpio6()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Detects rising edges on GPIO-5.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::gpio5()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Detects rising edges on GPIO-4.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::gpio4()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Detects rising edges on GPIO-3.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::gpio3()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Detects rising edges on GPIO-2.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::gpio2()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioRisingEdge, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioRisingEdge, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// Chooses the pins on which falling edges are detected.
///
/// Register 16h (GPIO_FE) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Source: STMPE610 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioFallingEdge([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioFallingEdge {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x16;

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
        bytes[0] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Detects falling edges on GPIO-7.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::gpio7()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Detects falling edges on GPIO-6.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::gpio6()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Detects falling edges on GPIO-5.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::gpio5()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Detects falling edges on GPIO-4.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::gpio4()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Detects falling edges on GPIO-3.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::gpio3()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Detects falling edges on GPIO-2.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::gpio2()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioFallingEdge, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioFallingEdge, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as
    _T4, gpio2 as _T5
);

/// Makes a pin a GPIO (1), or gives it to the touchscreen or the ADC (0).
///
/// Register 17h (GPIO_AF) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 0 0
/// ```
///
/// Note: Table 11 gives the reset value 00h and the description 0Fh, so always write it.
///
/// Source: STMPE610 datasheet 2.1, 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GpioFunction([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GpioFunction {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x17;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xFC;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Pin Y-.
    ///
    /// GPIO7 in the datasheet.
    #[inline]
    pub const fn gpio7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::gpio7()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Pin X-.
    ///
    /// GPIO6 in the datasheet.
    #[inline]
    pub const fn gpio6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::gpio6()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Pin Y+.
    ///
    /// GPIO5 in the datasheet.
    #[inline]
    pub const fn gpio5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::gpio5()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Pin X+.
    ///
    /// GPIO4 in the datasheet.
    #[inline]
    pub const fn gpio4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::gpio4()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Pin IN3.
    ///
    /// GPIO3 in the datasheet.
    #[inline]
    pub const fn gpio3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::gpio3()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Pin IN2.
    ///
    /// GPIO2 in the datasheet.
    #[inline]
    pub const fn gpio2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::gpio2()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioFunction, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioFunction, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5
);

/// Sets the ADC's conversion time, resolution and reference.
///
/// Register 20h (ADC_CTRL1) has 1 byte and is read-write. After any reset: 9C. That value
/// breaks the layout's own rules: The datasheet's value sets reserved bits 7 and 2.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 SAMPLE_TIME[2:0] MOD_12B 0 REF_SEL 0
/// ```
///
/// Source: STMPE610 datasheet 9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcControl1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcControl1 {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x20;

    /// The value after power-on.
    pub const RESET: Self = Self([0x9C]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xFE;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The length of one conversion.
    ///
    /// SAMPLE_TIME in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn sample_time(
        self,
    ) -> Result<AdcSampleTime, ::ili9341_regs::Reserved<u8>> {
        AdcSampleTime::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Sets [`Self::sample_time()`].
    #[inline]
    #[must_use]
    pub const fn with_sample_time(mut self, value: AdcSampleTime) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self.0[0] &= 0x7B;
        self
    }

    /// The conversion (clocks) goes by code: 36 for 0, 44 for 1, 56 for 2, 64 for 3, 80 for 4, 96
    /// for 5, 124 for 6.
    ///
    /// `None` if [`Self::sample_time()`] holds a code without an amount.
    #[inline]
    pub const fn conversion_clocks(self) -> Option<i32> {
        match (self.0[0] >> 4) & 0x07 {
            0 => Some(36),
            1 => Some(44),
            2 => Some(56),
            3 => Some(64),
            4 => Some(80),
            5 => Some(96),
            6 => Some(124),
            _ => None,
        }
    }

    /// Sets [`Self::conversion_clocks()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_conversion_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            36 => 0,
            44 => 1,
            56 => 2,
            64 => 3,
            80 => 4,
            96 => 5,
            124 => 6,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdcControl1::conversion_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        self.0[0] &= 0x7B;
        Ok(self)
    }

    /// Sets [`Self::conversion_clocks()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_conversion_clocks(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            36..=39 => 0,
            40..=49 => 1,
            50..=59 => 2,
            60..=71 => 3,
            72..=87 => 4,
            88..=109 => 5,
            110..=124 => 6,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdcControl1::conversion_clocks",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        self.0[0] &= 0x7B;
        Ok(self)
    }

    /// The bits of one conversion.
    ///
    /// MOD_12B in the datasheet.
    #[inline]
    pub const fn resolution(self) -> AdcResolution {
        match (self.0[0] >> 3) & 0x01 {
            0 => AdcResolution::Bits10,
            _ => AdcResolution::Bits12,
        }
    }

    /// Sets [`Self::resolution()`].
    #[inline]
    #[must_use]
    pub const fn with_resolution(mut self, value: AdcResolution) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self.0[0] &= 0x7B;
        self
    }

    /// The voltage that reads as full scale.
    ///
    /// REF_SEL in the datasheet.
    #[inline]
    pub const fn reference(self) -> AdcReference {
        match (self.0[0] >> 1) & 0x01 {
            0 => AdcReference::Internal,
            _ => AdcReference::External,
        }
    }

    /// Sets [`Self::reference()`].
    #[inline]
    #[must_use]
    pub const fn with_reference(mut self, value: AdcReference) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self.0[0] &= 0x7B;
        self
    }
}

::ili9341_regs::__private::implement!(
    AdcControl1, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    AdcControl1, sample_time as _T0, resolution as _T1, reference as _T2
);

/// Sets the ADC's clock.
///
/// Register 21h (ADC_CTRL2) has 1 byte and is read-write. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 ADC_FREQ[1:0]
/// ```
///
/// Source: STMPE610 datasheet 9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcControl2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcControl2 {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x21;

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
        bytes[0] &= 0x03;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The clock that times conversions.
    ///
    /// ADC_FREQ in the datasheet.
    #[inline]
    pub const fn clock(self) -> AdcClock {
        match self.0[0] & 0x03 {
            0 => AdcClock::Khz1625,
            1 => AdcClock::Khz3250,
            2 => AdcClock::Khz6500,
            _ => AdcClock::Khz6500Alias,
        }
    }

    /// Sets [`Self::clock()`].
    #[inline]
    #[must_use]
    pub const fn with_clock(mut self, value: AdcClock) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }

    /// The clock (kHz) goes by code: 1625 for 0, 3250 for 1, 6500 for 2, 6500 for 3.
    ///
    /// `None` if [`Self::clock()`] holds a code without an amount.
    #[inline]
    pub const fn clock_khz(self) -> Option<i32> {
        Some(self.clock_in_khz())
    }

    /// [`Self::clock_khz()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn clock_in_khz(self) -> i32 {
        match self.0[0] & 0x03 {
            0 => 1625,
            1 => 3250,
            2 => 6500,
            _ => 6500,
        }
    }

    /// Sets [`Self::clock_khz()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_clock_khz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1625 => 0,
            3250 => 1,
            6500 => 2,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdcControl2::clock_khz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }

    /// Sets [`Self::clock_khz()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_clock_khz(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1625..=2437 => 0,
            2438..=4874 => 1,
            4875..=6500 => 2,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AdcControl2::clock_khz",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xFC) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AdcControl2, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(AdcControl2, clock as _T0);

/// Starts conversions. A channel's bit reads 0 until its conversion has finished.
///
/// Register 22h (ADC_CAPT) has 1 byte and is write-1-to-trigger. After any reset: FF.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`AdcCaptureWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | CH7 CH6 CH5 CH4 CH3 CH2 CH1 CH0
/// ```
///
/// Source: STMPE610 datasheet 9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcCapture([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcCapture {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x22;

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

    /// One of the touchscreen's pins.
    ///
    /// CH7 in the datasheet.
    #[inline]
    pub const fn ch7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// One of the touchscreen's pins.
    ///
    /// CH6 in the datasheet.
    #[inline]
    pub const fn ch6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// One of the touchscreen's pins.
    ///
    /// CH5 in the datasheet.
    #[inline]
    pub const fn ch5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// One of the touchscreen's pins.
    ///
    /// CH4 in the datasheet.
    #[inline]
    pub const fn ch4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// This chip has no such channel.
    ///
    /// CH3 in the datasheet.
    #[inline]
    pub const fn ch3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// This chip has no such channel.
    ///
    /// CH2 in the datasheet.
    #[inline]
    pub const fn ch2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Pin IN2.
    ///
    /// CH1 in the datasheet.
    #[inline]
    pub const fn ch1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Pin IN3.
    ///
    /// CH0 in the datasheet.
    #[inline]
    pub const fn ch0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    AdcCapture, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    AdcCapture, ch7 as _T0, ch6 as _T1, ch5 as _T2, ch4 as _T3, ch3 as _T4, ch2 as _T5,
    ch1 as _T6, ch0 as _T7
);

/// A write to [`AdcCapture`] that clears or starts only what was chosen with a setter.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcCaptureWrite([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcCaptureWrite {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x22;

    /// A write that acts on nothing.
    #[inline]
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

    /// One of the touchscreen's pins.
    ///
    /// CH7 in the datasheet.
    #[inline]
    pub const fn ch7(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Chooses what to start: sets [`Self::ch7()`].
    #[inline]
    #[must_use]
    pub const fn with_ch7(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// One of the touchscreen's pins.
    ///
    /// CH6 in the datasheet.
    #[inline]
    pub const fn ch6(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Chooses what to start: sets [`Self::ch6()`].
    #[inline]
    #[must_use]
    pub const fn with_ch6(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// One of the touchscreen's pins.
    ///
    /// CH5 in the datasheet.
    #[inline]
    pub const fn ch5(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Chooses what to start: sets [`Self::ch5()`].
    #[inline]
    #[must_use]
    pub const fn with_ch5(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// One of the touchscreen's pins.
    ///
    /// CH4 in the datasheet.
    #[inline]
    pub const fn ch4(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Chooses what to start: sets [`Self::ch4()`].
    #[inline]
    #[must_use]
    pub const fn with_ch4(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// This chip has no such channel.
    ///
    /// CH3 in the datasheet.
    #[inline]
    pub const fn ch3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Chooses what to start: sets [`Self::ch3()`].
    #[inline]
    #[must_use]
    pub const fn with_ch3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// This chip has no such channel.
    ///
    /// CH2 in the datasheet.
    #[inline]
    pub const fn ch2(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Chooses what to start: sets [`Self::ch2()`].
    #[inline]
    #[must_use]
    pub const fn with_ch2(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Pin IN2.
    ///
    /// CH1 in the datasheet.
    #[inline]
    pub const fn ch1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Chooses what to start: sets [`Self::ch1()`].
    #[inline]
    #[must_use]
    pub const fn with_ch1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Pin IN3.
    ///
    /// CH0 in the datasheet.
    #[inline]
    pub const fn ch0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Chooses what to start: sets [`Self::ch0()`].
    #[inline]
    #[must_use]
    pub const fn with_ch0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    AdcCaptureWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    AdcCaptureWrite, ch7 as _T0, ch6 as _T1, ch5 as _T2, ch4 as _T3, ch3 as _T4, ch2 as
    _T5, ch1 as _T6, ch0 as _T7
);

/// The results of channels 0 (pin IN3) and 1 (pin IN2).
///
/// Register 30h (ADC_DATA_CH0) has 2 bytes and is read-only. Its copies are at 30h, 32h.
/// After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X DATA[11:8]
///    1 | DATA[7:0]
/// ```
///
/// Note: Table 13 gives 8 bits and the description read-write; table 11 gives 16 bits,
/// read-only.
///
/// Source: STMPE610 datasheet 9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcInputData([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcInputData {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x30;

    /// The address of each copy.
    pub const ADDRESSES: [u8; 2] = [0x30, 0x32];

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

    /// The result.
    ///
    /// DATA in the datasheet. Legal values: 0 to 4095.
    ///
    /// **Unverified:** The datasheet does not say where a 10-bit result lies in the twelve bits.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    AdcInputData, 2, Default, Bytes, Register, ReadRegister, Located(SPAN = 2, COUNT = 2,
    STRIDE = 2), Readable
);
::ili9341_regs::__private::show_fields!(AdcInputData, value as _T0);

/// The results of channels 4 to 7, on the touchscreen's pins. They read 0 while the
/// touchscreen is enabled.
///
/// Register 38h (ADC_DATA_CH4) has 2 bytes and is read-only. Its copies are at 38h, 3Ah, 3Ch,
/// 3Eh. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X DATA[11:8]
///    1 | DATA[7:0]
/// ```
///
/// Note: The description says that channels 0 to 3 serve the touchscreen; table 13 says 4 to
/// 7\.
///
/// **Unverified:** Channel n is taken to be on GPIO-n. The datasheet does not pair them.
///
/// Source: STMPE610 datasheet 9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcTouchscreenData([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcTouchscreenData {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x38;

    /// The address of each copy.
    pub const ADDRESSES: [u8; 4] = [0x38, 0x3A, 0x3C, 0x3E];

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

    /// The result.
    ///
    /// DATA in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    AdcTouchscreenData, 2, Default, Bytes, Register, ReadRegister, Located(SPAN = 2,
    COUNT = 4, STRIDE = 2), Readable
);
::ili9341_regs::__private::show_fields!(AdcTouchscreenData, value as _T0);

/// Enables the touchscreen controller, and tells whether the panel is touched.
///
/// Register 40h (TSC_CTRL) has 1 byte and is read-write. After any reset: 90.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TSC_STA TRACK[2:0] OP_MOD[2:0] EN
/// ```
///
/// Note: The reset value has the touch bit set, so that bit means nothing until the
/// controller is enabled.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TouchControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TouchControl {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x40;

    /// The value after power-on.
    pub const RESET: Self = Self([0x90]);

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

    /// Whether the panel is touched now.
    ///
    /// TSC_STA in the datasheet. It is read-only.
    #[inline]
    pub const fn touched(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// The tracking index. A rise in pressure overrides it when samples hold X, Y and Z.
    ///
    /// TRACK in the datasheet.
    #[inline]
    pub const fn tracking(self) -> Tracking {
        match (self.0[0] >> 4) & 0x07 {
            0 => Tracking::Off,
            1 => Tracking::Over4,
            2 => Tracking::Over8,
            3 => Tracking::Over16,
            4 => Tracking::Over32,
            5 => Tracking::Over64,
            6 => Tracking::Over92,
            _ => Tracking::Over127,
        }
    }

    /// Sets [`Self::tracking()`].
    #[inline]
    #[must_use]
    pub const fn with_tracking(mut self, value: Tracking) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self
    }

    /// The tracking (counts) goes by code: 0 for 0, 4 for 1, 8 for 2, 16 for 3, 32 for 4, 64 for
    /// 5, 92 for 6, 127 for 7.
    ///
    /// `None` if [`Self::tracking()`] holds a code without an amount.
    #[inline]
    pub const fn tracking_counts(self) -> Option<i32> {
        Some(self.tracking_in_counts())
    }

    /// [`Self::tracking_counts()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn tracking_in_counts(self) -> i32 {
        match (self.0[0] >> 4) & 0x07 {
            0 => 0,
            1 => 4,
            2 => 8,
            3 => 16,
            4 => 32,
            5 => 64,
            6 => 92,
            _ => 127,
        }
    }

    /// Sets [`Self::tracking_counts()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_tracking_counts(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0 => 0,
            4 => 1,
            8 => 2,
            16 => 3,
            32 => 4,
            64 => 5,
            92 => 6,
            127 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TouchControl::tracking_counts",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// Sets [`Self::tracking_counts()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_tracking_counts(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=1 => 0,
            2..=5 => 1,
            6..=11 => 2,
            12..=23 => 3,
            24..=47 => 4,
            48..=77 => 5,
            78..=109 => 6,
            110..=127 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TouchControl::tracking_counts",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x8F) | (code << 4);
        Ok(self)
    }

    /// It cannot be written while the controller is enabled.
    ///
    /// OP_MOD in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn acquisition(self) -> Result<Acquisition, ::ili9341_regs::Reserved<u8>> {
        Acquisition::from_code((self.0[0] >> 1) & 0x07)
    }

    /// Sets [`Self::acquisition()`].
    #[inline]
    #[must_use]
    pub const fn with_acquisition(mut self, value: Acquisition) -> Self {
        self.0[0] = (self.0[0] & 0xF1) | ((value as u8) << 1);
        self
    }

    /// Starts touch detection and sampling.
    ///
    /// EN in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    TouchControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    TouchControl, touched as _T0, tracking as _T1, acquisition as _T2, enabled as _T3
);

/// Sets the averaging and the delays of a sample.
///
/// Register 41h (TSC_CFG) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | AVE_CTRL[1:0] TOUCH_DET_DELAY[2:0] SETTLING[2:0]
/// ```
///
/// Note: The description leaves the reset value blank; this is table 11's.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TouchConfig([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TouchConfig {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x41;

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

    /// The conversions that are averaged into each of X, Y and Z.
    ///
    /// AVE_CTRL in the datasheet.
    #[inline]
    pub const fn averaging(self) -> Averaging {
        match self.0[0] >> 6 {
            0 => Averaging::One,
            1 => Averaging::Two,
            2 => Averaging::Four,
            _ => Averaging::Eight,
        }
    }

    /// Sets [`Self::averaging()`].
    #[inline]
    #[must_use]
    pub const fn with_averaging(mut self, value: Averaging) -> Self {
        self.0[0] = (self.0[0] & 0x3F) | ((value as u8) << 6);
        self
    }

    /// The averaging (samples) goes by code: 1 for 0, 2 for 1, 4 for 2, 8 for 3.
    ///
    /// `None` if [`Self::averaging()`] holds a code without an amount.
    #[inline]
    pub const fn averaging_samples(self) -> Option<i32> {
        Some(self.averaging_in_samples())
    }

    /// [`Self::averaging_samples()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn averaging_in_samples(self) -> i32 {
        match self.0[0] >> 6 {
            0 => 1,
            1 => 2,
            2 => 4,
            _ => 8,
        }
    }

    /// Sets [`Self::averaging_samples()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_averaging_samples(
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
                        "TouchConfig::averaging_samples",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Sets [`Self::averaging_samples()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_averaging_samples(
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
                        "TouchConfig::averaging_samples",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0x3F) | (code << 6);
        Ok(self)
    }

    /// Too short a delay for the panel's capacitance gives false touches.
    ///
    /// TOUCH_DET_DELAY in the datasheet.
    #[inline]
    pub const fn detect_delay(self) -> DetectDelay {
        match (self.0[0] >> 3) & 0x07 {
            0 => DetectDelay::Us10,
            1 => DetectDelay::Us50,
            2 => DetectDelay::Us100,
            3 => DetectDelay::Us500,
            4 => DetectDelay::Ms1,
            5 => DetectDelay::Ms5,
            6 => DetectDelay::Ms10,
            _ => DetectDelay::Ms50,
        }
    }

    /// Sets [`Self::detect_delay()`].
    #[inline]
    #[must_use]
    pub const fn with_detect_delay(mut self, value: DetectDelay) -> Self {
        self.0[0] = (self.0[0] & 0xC7) | ((value as u8) << 3);
        self
    }

    /// The detect_delay (us) goes by code: 10 for 0, 50 for 1, 100 for 2, 500 for 3, 1000 for 4,
    /// 5000 for 5, 10000 for 6, 50000 for 7.
    ///
    /// `None` if [`Self::detect_delay()`] holds a code without an amount.
    #[inline]
    pub const fn detect_delay_us(self) -> Option<i32> {
        Some(self.detect_delay_in_us())
    }

    /// [`Self::detect_delay_us()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn detect_delay_in_us(self) -> i32 {
        match (self.0[0] >> 3) & 0x07 {
            0 => 10,
            1 => 50,
            2 => 100,
            3 => 500,
            4 => 1000,
            5 => 5000,
            6 => 10000,
            _ => 50000,
        }
    }

    /// Sets [`Self::detect_delay_us()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_detect_delay_us(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            10 => 0,
            50 => 1,
            100 => 2,
            500 => 3,
            1000 => 4,
            5000 => 5,
            10000 => 6,
            50000 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TouchConfig::detect_delay_us",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC7) | (code << 3);
        Ok(self)
    }

    /// Sets [`Self::detect_delay_us()`] as near to an amount as a code allows, or fails outside
    /// the scale.
    #[inline]
    pub const fn try_with_nearest_detect_delay_us(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            10..=29 => 0,
            30..=74 => 1,
            75..=299 => 2,
            300..=749 => 3,
            750..=2999 => 4,
            3000..=7499 => 5,
            7500..=29999 => 6,
            30000..=50000 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TouchConfig::detect_delay_us",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xC7) | (code << 3);
        Ok(self)
    }

    /// Panels over 6 inches, with filter capacitors, need 1 ms or more.
    ///
    /// SETTLING in the datasheet.
    #[inline]
    pub const fn settling(self) -> Settling {
        match self.0[0] & 0x07 {
            0 => Settling::Us10,
            1 => Settling::Us100,
            2 => Settling::Us500,
            3 => Settling::Ms1,
            4 => Settling::Ms5,
            5 => Settling::Ms10,
            6 => Settling::Ms50,
            _ => Settling::Ms100,
        }
    }

    /// Sets [`Self::settling()`].
    #[inline]
    #[must_use]
    pub const fn with_settling(mut self, value: Settling) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }

    /// The settling (us) goes by code: 10 for 0, 100 for 1, 500 for 2, 1000 for 3, 5000 for 4,
    /// 10000 for 5, 50000 for 6, 100000 for 7.
    ///
    /// `None` if [`Self::settling()`] holds a code without an amount.
    #[inline]
    pub const fn settling_us(self) -> Option<i32> {
        Some(self.settling_in_us())
    }

    /// [`Self::settling_us()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn settling_in_us(self) -> i32 {
        match self.0[0] & 0x07 {
            0 => 10,
            1 => 100,
            2 => 500,
            3 => 1000,
            4 => 5000,
            5 => 10000,
            6 => 50000,
            _ => 100000,
        }
    }

    /// Sets [`Self::settling_us()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_settling_us(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            10 => 0,
            100 => 1,
            500 => 2,
            1000 => 3,
            5000 => 4,
            10000 => 5,
            50000 => 6,
            100000 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TouchConfig::settling_us",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF8) | code;
        Ok(self)
    }

    /// Sets [`Self::settling_us()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_settling_us(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            10..=54 => 0,
            55..=299 => 1,
            300..=749 => 2,
            750..=2999 => 3,
            3000..=7499 => 4,
            7500..=29999 => 5,
            30000..=74999 => 6,
            75000..=100000 => 7,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "TouchConfig::settling_us",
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
    TouchConfig, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    TouchConfig, averaging as _T0, detect_delay as _T1, settling as _T2
);

/// The X of the window's top right corner. Samples outside the window are dropped.
///
/// Register 42h (WDW_TR_X) has 2 bytes and is read-write. After any reset: 0F FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 TR_X[11:8]
///    1 | TR_X[7:0]
/// ```
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowMaxX([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowMaxX {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x42;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0F, 0xFF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The largest X that is kept.
    ///
    /// TR_X in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::value()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_value<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=4095), "WindowMaxX::value must be 0 to 4095"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::value()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_value(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(
                ::ili9341_regs::OutOfRange::new("WindowMaxX::value", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowMaxX, 2, Default, Bytes, Register, ReadRegister, WriteRegister, Located(SPAN =
    2), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(WindowMaxX, value as _T0);

/// The Y of the window's top right corner.
///
/// Register 44h (WDW_TR_Y) has 2 bytes and is read-write. After any reset: 0F FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 TR_Y[11:8]
///    1 | TR_Y[7:0]
/// ```
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowMaxY([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowMaxY {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x44;

    /// The value after power-on.
    pub const RESET: Self = Self([0x0F, 0xFF]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 2]) -> Self {
        bytes[0] &= 0x0F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The largest Y that is kept.
    ///
    /// TR_Y in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::value()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_value<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=4095), "WindowMaxY::value must be 0 to 4095"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::value()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_value(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(
                ::ili9341_regs::OutOfRange::new("WindowMaxY::value", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowMaxY, 2, Default, Bytes, Register, ReadRegister, WriteRegister, Located(SPAN =
    2), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(WindowMaxY, value as _T0);

/// The X of the window's bottom left corner.
///
/// Register 46h (WDW_BL_X) has 2 bytes and is read-write. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 BL_X[11:8]
///    1 | BL_X[7:0]
/// ```
///
/// Note: Table 15 repeats the name of 42h here.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowMinX([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowMinX {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x46;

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
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The smallest X that is kept.
    ///
    /// BL_X in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::value()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_value<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=4095), "WindowMinX::value must be 0 to 4095"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::value()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_value(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(
                ::ili9341_regs::OutOfRange::new("WindowMinX::value", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowMinX, 2, Default, Bytes, Register, ReadRegister, WriteRegister, Located(SPAN =
    2), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(WindowMinX, value as _T0);

/// The Y of the window's bottom left corner.
///
/// Register 48h (WDW_BL_Y) has 2 bytes and is read-write. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 BL_Y[11:8]
///    1 | BL_Y[7:0]
/// ```
///
/// Note: Table 15 repeats the name of 44h here.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct WindowMinY([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl WindowMinY {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x48;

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
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 2] {
        self.0
    }

    /// The smallest Y that is kept.
    ///
    /// BL_Y in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::value()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_value<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=4095), "WindowMinY::value must be 0 to 4095"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | ((VALUE >> 8) as u8);
        self.0[1] = VALUE as u8;
        self
    }

    /// Sets [`Self::value()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_value(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(
                ::ili9341_regs::OutOfRange::new("WindowMinY::value", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    WindowMinY, 2, Default, Bytes, Register, ReadRegister, WriteRegister, Located(SPAN =
    2), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(WindowMinY, value as _T0);

/// The number of samples at which the FIFO interrupts.
///
/// Register 4Ah (FIFO_TH) has 1 byte and is read-write. After any reset: 00. That value
/// breaks the layout's own rules: The datasheet forbids 0, which is the reset value.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIFO_TH[7:0]
/// ```
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FifoThreshold([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FifoThreshold {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x4A;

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

    /// The level that interrupts.
    ///
    /// FIFO_TH in the datasheet. Legal values: 1 to 128.
    ///
    /// Note: The upper limit is the FIFO's depth.
    #[inline]
    pub const fn samples(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::samples()`] to a constant, which must be 1 to 128 to build.
    #[inline]
    #[must_use]
    pub const fn with_samples<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=128), "FifoThreshold::samples must be 1 to 128"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::samples()`], or fails unless given 1 to 128.
    #[inline]
    pub const fn try_with_samples(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=128) {
            return Err(
                ::ili9341_regs::OutOfRange::new("FifoThreshold::samples", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    FifoThreshold, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(FifoThreshold, samples as _T0);

/// The state of the FIFO, and its reset.
///
/// Register 4Bh (FIFO_STA) has 1 byte and is read-write. After any reset: 20.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIFO_OFLOW FIFO_FULL FIFO_EMPTY FIFO_TH_TRIG 0 0 0 FIFO_RESET
/// ```
///
/// Note: Section 11 says that the FIFO starts in reset, yet the reset value has that bit
/// clear.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FifoStatus([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FifoStatus {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x4B;

    /// The value after power-on.
    pub const RESET: Self = Self([0x20]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0xF1;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Whether it has overflowed.
    ///
    /// FIFO_OFLOW in the datasheet. It is read-only.
    #[inline]
    pub const fn overflow(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Whether it is full.
    ///
    /// FIFO_FULL in the datasheet. It is read-only.
    #[inline]
    pub const fn full(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Whether it is empty.
    ///
    /// FIFO_EMPTY in the datasheet. It is read-only.
    #[inline]
    pub const fn empty(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Whether it is at or above its threshold.
    ///
    /// FIFO_TH_TRIG in the datasheet. It is read-only.
    #[inline]
    pub const fn at_threshold(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Empties it and holds it empty until 0 is written. Enabling the touchscreen also empties
    /// it.
    ///
    /// FIFO_RESET in the datasheet.
    #[inline]
    pub const fn in_reset(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::in_reset()`].
    #[inline]
    #[must_use]
    pub const fn with_in_reset(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    FifoStatus, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    FifoStatus, overflow as _T0, full as _T1, empty as _T2, at_threshold as _T3, in_reset
    as _T4
);

/// The number of samples in the FIFO.
///
/// Register 4Ch (FIFO_SIZE) has 1 byte and is read-only. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIFO_SIZE[7:0]
/// ```
///
/// Note: The datasheet draws bit 7 as reserved, but a full FIFO needs it.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FifoSize([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FifoSize {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x4C;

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

    /// The samples that wait to be read.
    ///
    /// FIFO_SIZE in the datasheet. Legal values: 0 to 128.
    #[inline]
    pub const fn samples(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    FifoSize, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(FifoSize, samples as _T0);

/// The X of the oldest sample.
///
/// Register 4Dh (TSC_DATA_X) has 2 bytes and is read-only. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X DATAX[11:8]
///    1 | DATAX[7:0]
/// ```
///
/// Note: The description calls it Y.
///
/// **Unverified:** The datasheet does not say which read of 4Dh to 51h takes the sample out
/// of the FIFO.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DataX([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DataX {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x4D;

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

    /// The position between X- and X+ in ADC counts.
    ///
    /// DATAX in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn x(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    DataX, 2, Default, Bytes, Register, ReadRegister, Located(SPAN = 2), Readable
);
::ili9341_regs::__private::show_fields!(DataX, x as _T0);

/// The Y of the oldest sample.
///
/// Register 4Fh (TSC_DATA_Y) has 2 bytes and is read-only. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X DATAY[11:8]
///    1 | DATAY[7:0]
/// ```
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DataY([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DataY {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x4F;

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

    /// The position between Y- and Y+ in ADC counts.
    ///
    /// DATAY in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn y(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    DataY, 2, Default, Bytes, Register, ReadRegister, Located(SPAN = 2), Readable
);
::ili9341_regs::__private::show_fields!(DataY, y as _T0);

/// The Z of the oldest sample.
///
/// Register 51h (TSC_DATA_Z) has 1 byte and is read-only. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATAZ[7:0]
/// ```
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DataZ([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DataZ {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x51;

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

    /// The resistance of the touch. It falls as the pressure rises.
    ///
    /// DATAZ in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn z(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    DataZ, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(DataZ, z as _T0);

/// The oldest sample, packed, when samples hold both X and Y.
///
/// Register 52h (TSC_DATA_XYZ) has 4 bytes and is read-only. After any reset: 00 00 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATAX[11:4]
///    1 | DATAX[3:0] DATAY[11:8]
///    2 | DATAY[7:0]
///    3 | DATAZ[7:0]
/// ```
///
/// Source: STMPE610 datasheet table 11, 11 m and o
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DataXyz([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DataXyz {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x52;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x00, 0x00, 0x00]);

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

    /// The position between X- and X+ in ADC counts.
    ///
    /// DATAX in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn x(self) -> u16 {
        ((self.0[0] as u16) << 4) | ((self.0[1] >> 4) as u16)
    }

    /// The position between Y- and Y+ in ADC counts.
    ///
    /// DATAY in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn y(self) -> u16 {
        (((self.0[1] & 0x0F) as u16) << 8) | (self.0[2] as u16)
    }

    /// The resistance of the touch. It falls as the pressure rises.
    ///
    /// DATAZ in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn z(self) -> u8 {
        self.0[3]
    }
}

::ili9341_regs::__private::implement!(
    DataXyz, 4, Default, Bytes, Register, ReadRegister, Located(SPAN = 4), Readable
);
::ili9341_regs::__private::show_fields!(DataXyz, x as _T0, y as _T1, z as _T2);

/// Sets the range and precision of Z.
///
/// Register 56h (TSC_FRACTION_Z) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 FRACTION_Z[2:0]
/// ```
///
/// Note: The description types it read-only; tables 11 and 15 and every driver write it.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PressureFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PressureFormat {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x56;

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

    /// Where the binary point of Z lies.
    ///
    /// FRACTION_Z in the datasheet.
    #[inline]
    pub const fn range(self) -> PressureRange {
        match self.0[0] & 0x07 {
            0 => PressureRange::Whole8Fraction0,
            1 => PressureRange::Whole7Fraction1,
            2 => PressureRange::Whole6Fraction2,
            3 => PressureRange::Whole5Fraction3,
            4 => PressureRange::Whole4Fraction4,
            5 => PressureRange::Whole3Fraction5,
            6 => PressureRange::Whole2Fraction6,
            _ => PressureRange::Whole1Fraction7,
        }
    }

    /// Sets [`Self::range()`].
    #[inline]
    #[must_use]
    pub const fn with_range(mut self, value: PressureRange) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PressureFormat, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(PressureFormat, range as _T0);

/// The next byte of the FIFO's packed samples. An I2C burst reads it at D7h.
///
/// Register 57h (TSC_DATA) has 1 byte and is read-only. It is a stream: any number of bytes
/// pass through its one address. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATA[7:0]
/// ```
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FifoData([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FifoData {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x57;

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

    /// The next byte.
    ///
    /// DATA in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn byte(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    FifoData, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1, IS_STREAM = true), Readable, ReadStream
);
::ili9341_regs::__private::show_fields!(FifoData, byte as _T0);

/// Limits the current through the panel.
///
/// Register 58h (TSC_I_DRIVE) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 DRIVE
/// ```
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TouchDrive([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TouchDrive {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x58;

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

    /// The limit.
    ///
    /// DRIVE in the datasheet.
    #[inline]
    pub const fn current(self) -> DriveCurrent {
        match self.0[0] & 0x01 {
            0 => DriveCurrent::Ma20,
            _ => DriveCurrent::Ma50,
        }
    }

    /// Sets [`Self::current()`].
    #[inline]
    #[must_use]
    pub const fn with_current(mut self, value: DriveCurrent) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    TouchDrive, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(TouchDrive, current as _T0);

/// Grounds wires of the panel.
///
/// Register 59h (TSC_SHIELD) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 XP XM YP YM
/// ```
///
/// Note: The description types it read-only, and says to write it.
///
/// Source: STMPE610 datasheet 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TouchShield([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TouchShield {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x59;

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

    /// Grounds X+.
    ///
    /// XP in the datasheet.
    #[inline]
    pub const fn x_plus(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::x_plus()`].
    #[inline]
    #[must_use]
    pub const fn with_x_plus(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Grounds X-.
    ///
    /// XM in the datasheet.
    #[inline]
    pub const fn x_minus(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::x_minus()`].
    #[inline]
    #[must_use]
    pub const fn with_x_minus(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Grounds Y+.
    ///
    /// YP in the datasheet.
    #[inline]
    pub const fn y_plus(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::y_plus()`].
    #[inline]
    #[must_use]
    pub const fn with_y_plus(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Grounds Y-.
    ///
    /// YM in the datasheet.
    #[inline]
    pub const fn y_minus(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::y_minus()`].
    #[inline]
    #[must_use]
    pub const fn with_y_minus(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    TouchShield, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    TouchShield, x_plus as _T0, x_minus as _T1, y_plus as _T2, y_minus as _T3
);

/// A FIFO sample of position and pressure.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATAX[11:4]
///    1 | DATAX[3:0] DATAY[11:8]
///    2 | DATAY[7:0]
///    3 | DATAZ[7:0]
/// ```
///
/// Source: STMPE610 datasheet table 16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SampleXyz([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SampleXyz {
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

    /// The position between X- and X+ in ADC counts.
    ///
    /// DATAX in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn x(self) -> u16 {
        ((self.0[0] as u16) << 4) | ((self.0[1] >> 4) as u16)
    }

    /// Sets [`Self::x()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_x<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=4095), "SampleXyz::x must be 0 to 4095")
        };
        self.0[0] = (VALUE >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((VALUE as u8) << 4);
        self
    }

    /// Sets [`Self::x()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_x(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(::ili9341_regs::OutOfRange::new("SampleXyz::x", value as i64));
        }
        self.0[0] = (value >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((value as u8) << 4);
        Ok(self)
    }

    /// The position between Y- and Y+ in ADC counts.
    ///
    /// DATAY in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn y(self) -> u16 {
        (((self.0[1] & 0x0F) as u16) << 8) | (self.0[2] as u16)
    }

    /// Sets [`Self::y()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_y<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=4095), "SampleXyz::y must be 0 to 4095")
        };
        self.0[1] = (self.0[1] & 0xF0) | ((VALUE >> 8) as u8);
        self.0[2] = VALUE as u8;
        self
    }

    /// Sets [`Self::y()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_y(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(::ili9341_regs::OutOfRange::new("SampleXyz::y", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | ((value >> 8) as u8);
        self.0[2] = value as u8;
        Ok(self)
    }

    /// The resistance of the touch. It falls as the pressure rises.
    ///
    /// DATAZ in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn z(self) -> u8 {
        self.0[3]
    }

    /// Sets [`Self::z()`].
    #[inline]
    #[must_use]
    pub const fn with_z(mut self, value: u8) -> Self {
        self.0[3] = value;
        self
    }
}

::ili9341_regs::__private::implement!(SampleXyz, 4, Bytes);
::ili9341_regs::__private::show_fields!(SampleXyz, x as _T0, y as _T1, z as _T2);

/// A FIFO sample of position only.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATAX[11:4]
///    1 | DATAX[3:0] DATAY[11:8]
///    2 | DATAY[7:0]
/// ```
///
/// Source: STMPE610 datasheet table 16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SampleXy([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SampleXy {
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

    /// The position between X- and X+ in ADC counts.
    ///
    /// DATAX in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn x(self) -> u16 {
        ((self.0[0] as u16) << 4) | ((self.0[1] >> 4) as u16)
    }

    /// Sets [`Self::x()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_x<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=4095), "SampleXy::x must be 0 to 4095")
        };
        self.0[0] = (VALUE >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((VALUE as u8) << 4);
        self
    }

    /// Sets [`Self::x()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_x(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(::ili9341_regs::OutOfRange::new("SampleXy::x", value as i64));
        }
        self.0[0] = (value >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((value as u8) << 4);
        Ok(self)
    }

    /// The position between Y- and Y+ in ADC counts.
    ///
    /// DATAY in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn y(self) -> u16 {
        (((self.0[1] & 0x0F) as u16) << 8) | (self.0[2] as u16)
    }

    /// Sets [`Self::y()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_y<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=4095), "SampleXy::y must be 0 to 4095")
        };
        self.0[1] = (self.0[1] & 0xF0) | ((VALUE >> 8) as u8);
        self.0[2] = VALUE as u8;
        self
    }

    /// Sets [`Self::y()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_y(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(::ili9341_regs::OutOfRange::new("SampleXy::y", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | ((value >> 8) as u8);
        self.0[2] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(SampleXy, 3, Bytes);
::ili9341_regs::__private::show_fields!(SampleXy, x as _T0, y as _T1);

/// A FIFO sample of X only.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATAX[11:4]
///    1 | DATAX[3:0] X X X X
/// ```
///
/// **Unverified:** The datasheet does not say which half of the second byte holds the low
/// bits. The high half is taken, as in the longer samples.
///
/// Source: STMPE610 datasheet table 16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SampleX([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SampleX {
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

    /// The position between X- and X+ in ADC counts.
    ///
    /// DATAX in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn x(self) -> u16 {
        ((self.0[0] as u16) << 4) | ((self.0[1] >> 4) as u16)
    }

    /// Sets [`Self::x()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_x<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=4095), "SampleX::x must be 0 to 4095")
        };
        self.0[0] = (VALUE >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((VALUE as u8) << 4);
        self
    }

    /// Sets [`Self::x()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_x(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(::ili9341_regs::OutOfRange::new("SampleX::x", value as i64));
        }
        self.0[0] = (value >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((value as u8) << 4);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(SampleX, 2, Bytes);
::ili9341_regs::__private::show_fields!(SampleX, x as _T0);

/// A FIFO sample of Y only.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATAY[11:4]
///    1 | DATAY[3:0] X X X X
/// ```
///
/// **Unverified:** The datasheet does not say which half of the second byte holds the low
/// bits. The high half is taken, as for X.
///
/// Source: STMPE610 datasheet table 16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SampleY([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SampleY {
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

    /// The position between Y- and Y+ in ADC counts.
    ///
    /// DATAY in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn y(self) -> u16 {
        ((self.0[0] as u16) << 4) | ((self.0[1] >> 4) as u16)
    }

    /// Sets [`Self::y()`] to a constant, which must be 0 to 4095 to build.
    #[inline]
    #[must_use]
    pub const fn with_y<const VALUE: u16>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=4095), "SampleY::y must be 0 to 4095")
        };
        self.0[0] = (VALUE >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((VALUE as u8) << 4);
        self
    }

    /// Sets [`Self::y()`], or fails unless given 0 to 4095.
    #[inline]
    pub const fn try_with_y(
        mut self,
        value: u16,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=4095) {
            return Err(::ili9341_regs::OutOfRange::new("SampleY::y", value as i64));
        }
        self.0[0] = (value >> 4) as u8;
        self.0[1] = (self.0[1] & 0x0F) | ((value as u8) << 4);
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(SampleY, 2, Bytes);
::ili9341_regs::__private::show_fields!(SampleY, y as _T0);

/// A FIFO sample of pressure only.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATAZ[7:0]
/// ```
///
/// Source: STMPE610 datasheet table 16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SampleZ([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SampleZ {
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

    /// The resistance of the touch. It falls as the pressure rises.
    ///
    /// DATAZ in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn z(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::z()`].
    #[inline]
    #[must_use]
    pub const fn with_z(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SampleZ, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes)
);
::ili9341_regs::__private::show_fields!(SampleZ, z as _T0);

impl ::ili9341_regs::map::Chip for Stmpe610 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::map::On<Stmpe610> for ChipId {}
impl ::ili9341_regs::map::On<Stmpe610> for Revision {}
impl ::ili9341_regs::map::On<Stmpe610> for ResetControl {}
impl ::ili9341_regs::map::On<Stmpe610> for ClockControl {}
impl ::ili9341_regs::map::On<Stmpe610> for SpiConfig {}
impl ::ili9341_regs::map::On<Stmpe610> for InterruptControl {}
impl ::ili9341_regs::map::On<Stmpe610> for InterruptEnable {}
impl ::ili9341_regs::map::On<Stmpe610> for InterruptStatus {}
impl ::ili9341_regs::map::On<Stmpe610> for InterruptStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioInterruptEnable {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioInterruptStatus {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioInterruptStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcInterruptEnable {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcInterruptStatus {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcInterruptStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioSet {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioSetWrite {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioClear {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioClearWrite {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioLevel {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioDirection {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioEdgeStatus {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioEdgeStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioRisingEdge {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioFallingEdge {}
impl ::ili9341_regs::map::On<Stmpe610> for GpioFunction {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcControl1 {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcControl2 {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcCapture {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcCaptureWrite {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcInputData {}
impl ::ili9341_regs::map::On<Stmpe610> for AdcTouchscreenData {}
impl ::ili9341_regs::map::On<Stmpe610> for TouchControl {}
impl ::ili9341_regs::map::On<Stmpe610> for TouchConfig {}
impl ::ili9341_regs::map::On<Stmpe610> for WindowMaxX {}
impl ::ili9341_regs::map::On<Stmpe610> for WindowMaxY {}
impl ::ili9341_regs::map::On<Stmpe610> for WindowMinX {}
impl ::ili9341_regs::map::On<Stmpe610> for WindowMinY {}
impl ::ili9341_regs::map::On<Stmpe610> for FifoThreshold {}
impl ::ili9341_regs::map::On<Stmpe610> for FifoStatus {}
impl ::ili9341_regs::map::On<Stmpe610> for FifoSize {}
impl ::ili9341_regs::map::On<Stmpe610> for DataX {}
impl ::ili9341_regs::map::On<Stmpe610> for DataY {}
impl ::ili9341_regs::map::On<Stmpe610> for DataZ {}
impl ::ili9341_regs::map::On<Stmpe610> for DataXyz {}
impl ::ili9341_regs::map::On<Stmpe610> for PressureFormat {}
impl ::ili9341_regs::map::On<Stmpe610> for FifoData {}
impl ::ili9341_regs::map::On<Stmpe610> for TouchDrive {}
impl ::ili9341_regs::map::On<Stmpe610> for TouchShield {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for ChipId {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for Revision {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for ResetControl {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for ClockControl {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for SpiConfig {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for InterruptControl {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for InterruptEnable {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for InterruptStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for InterruptStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioInterruptEnable {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioInterruptStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioInterruptStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcInterruptEnable {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcInterruptStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcInterruptStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioSet {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioSetWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioClear {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioClearWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioLevel {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioDirection {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioEdgeStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioEdgeStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioRisingEdge {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioFallingEdge {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for GpioFunction {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcControl1 {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcControl2 {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcCapture {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcCaptureWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcInputData {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for AdcTouchscreenData {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for TouchControl {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for TouchConfig {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for WindowMaxX {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for WindowMaxY {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for WindowMinX {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for WindowMinY {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for FifoThreshold {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for FifoStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for FifoSize {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for DataX {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for DataY {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for DataZ {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for DataXyz {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for PressureFormat {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for FifoData {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for TouchDrive {}
impl ::ili9341_regs::RegisterOf<Stmpe610> for TouchShield {}

impl ::ili9341_regs::framing::I2cChip for Stmpe610 {
    const FRAMING: ::ili9341_regs::framing::Framing = ::ili9341_regs::framing::Framing {
        hold_flag: 0x80,
        ..::ili9341_regs::framing::Framing::PLAIN
    };
}

impl ::ili9341_regs::framing::SpiChip for Stmpe610 {
    const FRAMING: ::ili9341_regs::framing::Framing = ::ili9341_regs::framing::Framing {
        read_flag: 0x80,
        reads_increment: false,
        writes_increment: false,
        ..::ili9341_regs::framing::Framing::PLAIN
    };
}
