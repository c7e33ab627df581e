// Generated from the spec tsc2007. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A 12-bit ADC with drivers for a 4-wire resistive touchscreen, on I2C. It has no registers;
/// the host writes a command byte and reads the result.
///
/// **Unverified:** The TSC2007's own datasheet was not at hand. The two drivers agree on
/// every code, but only NuttX has the bits of setup.
///
/// Source: Linux's tsc2007.h and tsc2007_core.c; NuttX's tsc2007.h; the datasheet of the
/// similar NS2009
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Tsc2007;

::ili9341_regs::__private::show_fields!(Tsc2007);

/// The 7-bit I2C address with pins A1 and A0 low. They are its two low bits.
///
/// 48h.
///
/// Source: NuttX's tsc2007.h; NS2009 datasheet table 4
#[allow(dead_code)]
pub const I2C_ADDRESS: u8 = 72;

/// The largest result.
///
/// 0FFFh.
///
/// Source: Linux's tsc2007.h
#[allow(dead_code)]
pub const MAX_READING: u16 = 4095;

/// What is measured on the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Axis {
    /// The X position.
    X = 0,
    /// The Y position.
    Y = 1,
    /// The voltage on X+ while Y+ and X- are driven.
    Z1 = 2,
    /// The voltage on Y- while Y+ and X- are driven.
    Z2 = 3,
}

#[allow(dead_code)]
impl Axis {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::X),
            1 => Ok(Self::Y),
            2 => Ok(Self::Z1),
            3 => Ok(Self::Z2),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Axis, u8);
::ili9341_regs::__private::show_variants!(Axis, X, Y, Z1, Z2);

/// What stays on after the command.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Power {
    /// Nothing. PENIRQ is enabled.
    Down = 0,
    /// The ADC. PENIRQ is disabled.
    AdcOn = 1,
    /// The ADC is off. PENIRQ is enabled.
    AdcOff = 2,
    /// A second code for adc_on.
    AdcOnAlias = 3,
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
            2 => Ok(Self::AdcOff),
            3 => Ok(Self::AdcOnAlias),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Power, u8);
::ili9341_regs::__private::show_variants!(Power, Down, AdcOn, AdcOff, AdcOnAlias);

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

/// The legal codes of measure_input_input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum MeasureInputInput {
    /// Code 0.
    Temp0 = 0,
    /// Code 1.
    Aux = 1,
    /// Code 2.
    Temp1 = 2,
}

#[allow(dead_code)]
impl MeasureInputInput {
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
            1 => Ok(Self::Aux),
            2 => Ok(Self::Temp1),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(MeasureInputInput, u8);
::ili9341_regs::__private::show_variants!(MeasureInputInput, Temp0, Aux, Temp1);

/// The legal codes of drive_plate_plate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum DrivePlatePlate {
    /// Code 0.
    X = 0,
    /// Code 1.
    Y = 1,
}

#[allow(dead_code)]
impl DrivePlatePlate {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::X),
            1 => Ok(Self::Y),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(DrivePlatePlate, u8);
::ili9341_regs::__private::show_variants!(DrivePlatePlate, X, Y);

/// The legal codes of setup_pull_up.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum SetupPullUp {
    /// Code 0.
    Kohm50 = 0,
    /// Code 1.
    Kohm90 = 1,
}

#[allow(dead_code)]
impl SetupPullUp {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Kohm50),
            1 => Ok(Self::Kohm90),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(SetupPullUp, u8);
::ili9341_regs::__private::show_variants!(SetupPullUp, Kohm50, Kohm90);

/// Converts the temperature diode or the auxiliary input (functions 0, 2 and 4).
///
/// Command 00h takes no parameters and answers with 2 bytes. That is its lowest opcode: byte
/// 0 is the opcode, and holds fields. After any reset: unknown.
///
/// The answer is a [`MeasureInputReply`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 INPUT[1:0] 0 PD[1:0] M X
/// ```
///
/// Source: Linux's and NuttX's tsc2007.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MeasureInput([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MeasureInput {
    /// The lowest command byte. The one that is sent is byte 0 of the value.
    pub const OPCODE: u8 = 0x00;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x6F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// What is measured.
    ///
    /// INPUT in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn input(self) -> Result<MeasureInputInput, ::ili9341_regs::Reserved<u8>> {
        MeasureInputInput::from_code((self.0[0] >> 5) & 0x03)
    }

    /// Sets [`Self::input()`].
    #[inline]
    #[must_use]
    pub const fn with_input(mut self, value: MeasureInputInput) -> Self {
        self.0[0] = (self.0[0] & 0x9F) | ((value as u8) << 5);
        self
    }

    /// What stays on after the command.
    ///
    /// PD in the datasheet.
    #[inline]
    pub const fn power(self) -> Power {
        match (self.0[0] >> 2) & 0x03 {
            0 => Power::Down,
            1 => Power::AdcOn,
            2 => Power::AdcOff,
            _ => Power::AdcOnAlias,
        }
    }

    /// Sets [`Self::power()`].
    #[inline]
    #[must_use]
    pub const fn with_power(mut self, value: Power) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// The bits of a result.
    ///
    /// M in the datasheet.
    #[inline]
    pub const fn resolution(self) -> Resolution {
        match (self.0[0] >> 1) & 0x01 {
            0 => Resolution::Bits12,
            _ => Resolution::Bits8,
        }
    }

    /// Sets [`Self::resolution()`].
    #[inline]
    #[must_use]
    pub const fn with_resolution(mut self, value: Resolution) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }
}

::ili9341_regs::__private::implement!(
    MeasureInput, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    RequestWithOpcode(MeasureInputReply)
);
::ili9341_regs::__private::show_fields!(
    MeasureInput, input as _T0, power as _T1, resolution as _T2
);

/// The answer to [`MeasureInput`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATA[11:4]
///    1 | DATA[3:0] X X X X
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MeasureInputReply([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MeasureInputReply {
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

    /// The result. In 8-bit mode only its first byte counts.
    ///
    /// DATA in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        ((self.0[0] as u16) << 4) | ((self.0[1] >> 4) as u16)
    }
}

::ili9341_regs::__private::implement!(MeasureInputReply, 2, Bytes, Reply);
::ili9341_regs::__private::show_fields!(MeasureInputReply, value as _T0);

/// Turns on the drivers of one plate, so that it settles before a measurement (functions 8
/// and 9).
///
/// Command 80h takes no parameters. That is its lowest opcode: byte 0 is the opcode, and
/// holds fields. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 0 PLATE PD[1:0] M X
/// ```
///
/// Source: Linux's and NuttX's tsc2007.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DrivePlate([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DrivePlate {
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
        bytes[0] = (bytes[0] & 0x1F) | 0x80;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The plate.
    ///
    /// PLATE in the datasheet.
    #[inline]
    pub const fn plate(self) -> DrivePlatePlate {
        match (self.0[0] >> 4) & 0x01 {
            0 => DrivePlatePlate::X,
            _ => DrivePlatePlate::Y,
        }
    }

    /// Sets [`Self::plate()`].
    #[inline]
    #[must_use]
    pub const fn with_plate(mut self, value: DrivePlatePlate) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// What stays on after the command.
    ///
    /// PD in the datasheet.
    #[inline]
    pub const fn power(self) -> Power {
        match (self.0[0] >> 2) & 0x03 {
            0 => Power::Down,
            1 => Power::AdcOn,
            2 => Power::AdcOff,
            _ => Power::AdcOnAlias,
        }
    }

    /// Sets [`Self::power()`].
    #[inline]
    #[must_use]
    pub const fn with_power(mut self, value: Power) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// The bits of a result.
    ///
    /// M in the datasheet.
    #[inline]
    pub const fn resolution(self) -> Resolution {
        match (self.0[0] >> 1) & 0x01 {
            0 => Resolution::Bits12,
            _ => Resolution::Bits8,
        }
    }

    /// Sets [`Self::resolution()`].
    #[inline]
    #[must_use]
    pub const fn with_resolution(mut self, value: Resolution) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }
}

::ili9341_regs::__private::implement!(
    DrivePlate, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    RequestWithOpcode(())
);
::ili9341_regs::__private::show_fields!(
    DrivePlate, plate as _T0, power as _T1, resolution as _T2
);

/// Turns on the Y+ and X- drivers, as for Z1 and Z2 (function 10).
///
/// Command A0h takes no parameters. That is its lowest opcode: byte 0 is the opcode, and
/// holds fields. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 1 0 PD[1:0] M X
/// ```
///
/// Source: Linux's and NuttX's tsc2007.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DriveAcross([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DriveAcross {
    /// The lowest command byte. The one that is sent is byte 0 of the value.
    pub const OPCODE: u8 = 0xA0;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0xA0])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x0F) | 0xA0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// What stays on after the command.
    ///
    /// PD in the datasheet.
    #[inline]
    pub const fn power(self) -> Power {
        match (self.0[0] >> 2) & 0x03 {
            0 => Power::Down,
            1 => Power::AdcOn,
            2 => Power::AdcOff,
            _ => Power::AdcOnAlias,
        }
    }

    /// Sets [`Self::power()`].
    #[inline]
    #[must_use]
    pub const fn with_power(mut self, value: Power) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// The bits of a result.
    ///
    /// M in the datasheet.
    #[inline]
    pub const fn resolution(self) -> Resolution {
        match (self.0[0] >> 1) & 0x01 {
            0 => Resolution::Bits12,
            _ => Resolution::Bits8,
        }
    }

    /// Sets [`Self::resolution()`].
    #[inline]
    #[must_use]
    pub const fn with_resolution(mut self, value: Resolution) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }
}

::ili9341_regs::__private::implement!(
    DriveAcross, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    RequestWithOpcode(())
);
::ili9341_regs::__private::show_fields!(DriveAcross, power as _T0, resolution as _T1);

/// Sets the filter and the pull-up of PENIRQ (function 11).
///
/// Command B0h takes no parameters. That is its lowest opcode: byte 0 is the opcode, and
/// holds fields. After any reset: B0.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 0 1 1 0 0 BYPASS RIRQ
/// ```
///
/// Note: Linux's driver says that the chip does not acknowledge this command.
///
/// Source: NuttX's tsc2007.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Setup([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Setup {
    /// The lowest command byte. The one that is sent is byte 0 of the value.
    pub const OPCODE: u8 = 0xB0;

    /// The value after power-on.
    pub const RESET: Self = Self([0xB0]);

    /// The value after power-on.
    #[inline]
    pub const fn new() -> Self {
        Self::RESET
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] = (bytes[0] & 0x03) | 0xB0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Turns off the chip's median and averaging filter.
    ///
    /// BYPASS in the datasheet.
    #[inline]
    pub const fn bypass_filter(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::bypass_filter()`].
    #[inline]
    #[must_use]
    pub const fn with_bypass_filter(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// The pull-up of PENIRQ.
    ///
    /// RIRQ in the datasheet.
    ///
    /// **Unverified:** NuttX's comment says bit 0, and its macro bit 1.
    #[inline]
    pub const fn pull_up(self) -> SetupPullUp {
        match self.0[0] & 0x01 {
            0 => SetupPullUp::Kohm50,
            _ => SetupPullUp::Kohm90,
        }
    }

    /// Sets [`Self::pull_up()`].
    #[inline]
    #[must_use]
    pub const fn with_pull_up(mut self, value: SetupPullUp) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    Setup, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    RequestWithOpcode(())
);
::ili9341_regs::__private::show_fields!(Setup, bypass_filter as _T0, pull_up as _T1);

/// Measures the panel (functions 12 to 15).
///
/// Command C0h takes no parameters and answers with 2 bytes. That is its lowest opcode: byte
/// 0 is the opcode, and holds fields. After any reset: unknown.
///
/// The answer is a [`MeasureReply`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 1 AXIS[1:0] PD[1:0] M X
/// ```
///
/// Source: Linux's and NuttX's tsc2007.h
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Measure([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Measure {
    /// The lowest command byte. The one that is sent is byte 0 of the value.
    pub const OPCODE: u8 = 0xC0;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0xC0])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] |= 0xC0;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// What is measured.
    ///
    /// AXIS in the datasheet.
    #[inline]
    pub const fn axis(self) -> Axis {
        match (self.0[0] >> 4) & 0x03 {
            0 => Axis::X,
            1 => Axis::Y,
            2 => Axis::Z1,
            _ => Axis::Z2,
        }
    }

    /// Sets [`Self::axis()`].
    #[inline]
    #[must_use]
    pub const fn with_axis(mut self, value: Axis) -> Self {
        self.0[0] = (self.0[0] & 0xCF) | ((value as u8) << 4);
        self
    }

    /// What stays on after the command.
    ///
    /// PD in the datasheet.
    #[inline]
    pub const fn power(self) -> Power {
        match (self.0[0] >> 2) & 0x03 {
            0 => Power::Down,
            1 => Power::AdcOn,
            2 => Power::AdcOff,
            _ => Power::AdcOnAlias,
        }
    }

    /// Sets [`Self::power()`].
    #[inline]
    #[must_use]
    pub const fn with_power(mut self, value: Power) -> Self {
        self.0[0] = (self.0[0] & 0xF3) | ((value as u8) << 2);
        self
    }

    /// The bits of a result.
    ///
    /// M in the datasheet.
    #[inline]
    pub const fn resolution(self) -> Resolution {
        match (self.0[0] >> 1) & 0x01 {
            0 => Resolution::Bits12,
            _ => Resolution::Bits8,
        }
    }

    /// Sets [`Self::resolution()`].
    #[inline]
    #[must_use]
    pub const fn with_resolution(mut self, value: Resolution) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }
}

::ili9341_regs::__private::implement!(
    Measure, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    RequestWithOpcode(MeasureReply)
);
::ili9341_regs::__private::show_fields!(
    Measure, axis as _T0, power as _T1, resolution as _T2
);

/// The answer to [`Measure`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | DATA[11:4]
///    1 | DATA[3:0] X X X X
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MeasureReply([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MeasureReply {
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

    /// The result. In 8-bit mode only its first byte counts.
    ///
    /// DATA in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn value(self) -> u16 {
        ((self.0[0] as u16) << 4) | ((self.0[1] >> 4) as u16)
    }
}

::ili9341_regs::__private::implement!(MeasureReply, 2, Bytes, Reply);
::ili9341_regs::__private::show_fields!(MeasureReply, value as _T0);

impl ::ili9341_regs::map::Chip for Tsc2007 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::framing::I2cChip for Tsc2007 {}
impl ::ili9341_regs::framing::SpiChip for Tsc2007 {}

impl ::ili9341_regs::CommandOf<Tsc2007> for MeasureInput {}
impl ::ili9341_regs::CommandOf<Tsc2007> for DrivePlate {}
impl ::ili9341_regs::CommandOf<Tsc2007> for DriveAcross {}
impl ::ili9341_regs::CommandOf<Tsc2007> for Setup {}
impl ::ili9341_regs::CommandOf<Tsc2007> for Measure {}
