// Generated from the spec xpt2046. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A 12-bit ADC with drivers for a 4-wire resistive touchscreen, on SPI. It has no registers;
/// each control byte starts one conversion.
///
/// Note: The internal reference may be on after power-up. A control byte whose power is down
/// or adc_on turns it off.
///
/// Note: The ADS7846 and TSC2046 take the same control byte.
///
/// Note: The ADS7843 does too, but has no pressure channels, temperature sensor or internal
/// reference (Linux's ads7846.c).
///
/// Source: XPT2046 datasheet (XPTEK, 2007)
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Xpt2046;

::ili9341_regs::__private::show_fields!(Xpt2046);

/// The fastest SPI clock, in mode 0.
///
/// 1E8480h.
///
/// Note: The three clocks of acquisition must last 1.5 us.
///
/// Source: XPT2046 datasheet tables 2 and 9
#[allow(dead_code)]
pub const SPI_MAX_CLOCK_HZ: u32 = 2000000;

/// The largest result.
///
/// 0FFFh.
///
/// Source: XPT2046 datasheet figure 17
#[allow(dead_code)]
pub const MAX_READING: u16 = 4095;

/// The least number of clocks from one start bit to the next.
///
/// 0Fh.
///
/// Source: XPT2046 datasheet table 7
#[allow(dead_code)]
pub const CLOCKS_PER_12_BIT_CONVERSION: u8 = 15;

/// The same in 8-bit mode.
///
/// 0Bh.
///
/// Source: XPT2046 datasheet table 7
#[allow(dead_code)]
pub const CLOCKS_PER_8_BIT_CONVERSION: u8 = 11;

/// The time within which a result must be clocked out.
///
/// In microseconds.
///
/// Source: XPT2046 datasheet, 16 Clocks-per-Conversion
#[allow(dead_code)]
pub const LONGEST_CONVERSION_US: u32 = 1600;

/// The internal reference in millivolts.
///
/// 09C4h.
///
/// Source: XPT2046 datasheet table 2
#[allow(dead_code)]
pub const INTERNAL_REFERENCE_MV: u16 = 2500;

/// What is measured. Only X, Y, Z1 and Z2 work with the differential reference.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Channel {
    /// The temperature diode.
    Temp0 = 0,
    /// The Y position.
    Y = 1,
    /// A quarter of the voltage on VBAT.
    Battery = 2,
    /// The voltage on XP while YP and XN are driven.
    Z1 = 3,
    /// The voltage on YN while YP and XN are driven.
    Z2 = 4,
    /// The X position.
    X = 5,
    /// The voltage on AUX.
    Aux = 6,
    /// The temperature diode at 91 times the current.
    Temp1 = 7,
}

#[allow(dead_code)]
impl Channel {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Temp0),
            1 => Ok(Self::Y),
            2 => Ok(Self::Battery),
            3 => Ok(Self::Z1),
            4 => Ok(Self::Z2),
            5 => Ok(Self::X),
            6 => Ok(Self::Aux),
            7 => Ok(Self::Temp1),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Channel, u8);
::ili9341_regs::__private::show_variants!(
    Channel, Temp0, Y, Battery, Z1, Z2, X, Aux, Temp1
);

/// The bits of one conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Resolution {
    /// Code 0.
    Bits12 = 0,
    /// Code 1.
    Bits8 = 1,
}

#[allow(dead_code)]
impl Resolution {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Bits12),
            1 => Ok(Self::Bits8),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Resolution, u8);
::ili9341_regs::__private::show_variants!(Resolution, Bits12, Bits8);

/// What reads as full scale.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Reference {
    /// The voltage across the panel.
    Differential = 0,
    /// The voltage on VREF.
    SingleEnded = 1,
}

#[allow(dead_code)]
impl Reference {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Differential),
            1 => Ok(Self::SingleEnded),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Reference, u8);
::ili9341_regs::__private::show_variants!(Reference, Differential, SingleEnded);

/// What stays on after the conversion.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Power {
    /// Nothing. PENIRQ is enabled.
    Down = 0,
    /// The ADC and the panel's drivers. PENIRQ is disabled.
    AdcOn = 1,
    /// The internal reference. PENIRQ is enabled.
    ReferenceOn = 2,
    /// Both. PENIRQ is disabled.
    AlwaysOn = 3,
}

#[allow(dead_code)]
impl Power {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Down),
            1 => Ok(Self::AdcOn),
            2 => Ok(Self::ReferenceOn),
            3 => Ok(Self::AlwaysOn),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Power, u8);
::ili9341_regs::__private::show_variants!(Power, Down, AdcOn, ReferenceOn, AlwaysOn);

/// Converts one channel. The result follows one busy clock.
///
/// Command 80h takes no parameters and answers with 2 bytes. That is its lowest opcode: byte
/// 0 is the opcode, and holds fields. After any reset: unknown.
///
/// The answer is a [`ConvertReply`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 A[2:0] MODE SER_DFR PD[1:0]
/// ```
///
/// Note: The next control byte may go out during the result's second byte (figure 14).
///
/// Source: XPT2046 datasheet tables 4 to 8, figure 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Convert([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Convert {
    /// The lowest command byte. The one that is sent is byte 0 of the value.
    pub const OPCODE: u8 = 0x80;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x80])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] |= 0x80;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// What is measured.
    ///
    /// A in the datasheet.
    #[inline]
    pub const fn channel(self) -> Channel {
        match (self.0[0] >> 4) & 0x07 {
            0 => Channel::Temp0,
            1 => Channel::Y,
            2 => Channel::Battery,
            3 => Channel::Z1,
            4 => Channel::Z2,
            5 => Channel::X,
            6 => Channel::Aux,
            _ => Channel::Temp1,
        }
    }

    /// Sets [`Self::channel()`].
    #[inline]
    #[must_use]
    pub const fn with_channel(mut self, value: Channel) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self
    }

    /// The bits of the result.
    ///
    /// MODE in the datasheet.
    #[inline]
    pub const fn resolution(self) -> Resolution {
        match (self.0[0] >> 3) & 0x01 {
            0 => Resolution::Bits12,
            _ => Resolution::Bits8,
        }
    }

    /// Sets [`Self::resolution()`].
    #[inline]
    #[must_use]
    pub const fn with_resolution(mut self, value: Resolution) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// What reads as full scale.
    ///
    /// SER_DFR in the datasheet.
    #[inline]
    pub const fn reference(self) -> Reference {
        match (self.0[0] >> 2) & 0x01 {
            0 => Reference::Differential,
            _ => Reference::SingleEnded,
        }
    }

    /// Sets [`Self::reference()`].
    #[inline]
    #[must_use]
    pub const fn with_reference(mut self, value: Reference) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// What stays on after the conversion.
    ///
    /// PD in the datasheet.
    #[inline]
    pub const fn power(self) -> Power {
        match self.0[0] & 0x03 {
            0 => Power::Down,
            1 => Power::AdcOn,
            2 => Power::ReferenceOn,
            _ => Power::AlwaysOn,
        }
    }

    /// Sets [`Self::power()`].
    #[inline]
    #[must_use]
    pub const fn with_power(mut self, value: Power) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    Convert, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    RequestWithOpcode(ConvertReply)
);
::ili9341_regs::__private::show_fields!(
    Convert, channel as _T0, resolution as _T1, reference as _T2, power as _T3
);

/// The answer to [`Convert`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | X DATA[11:5]
///    1 | DATA[4:0] X X X
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ConvertReply([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ConvertReply {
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

    /// The result. In 8-bit mode its low four bits are 0.
    ///
    /// DATA in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x7F) as u16) << 5) | ((self.0[1] >> 3) as u16)
    }
}

::ili9341_regs::__private::implement!(ConvertReply, 2, Bytes, Reply);
::ili9341_regs::__private::show_fields!(ConvertReply, value as _T0);

impl ::ili9341_regs::map::Chip for Xpt2046 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::framing::I2cChip for Xpt2046 {}
impl ::ili9341_regs::framing::SpiChip for Xpt2046 {}

impl ::ili9341_regs::CommandOf<Xpt2046> for Convert {}
