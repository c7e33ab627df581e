// Generated from the spec cst816s. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A controller for capacitive touchscreens, on I2C, that follows one finger and recognises
/// gestures.
///
/// Note: Some seconds after the last touch the chip drops to low power, and does not
/// acknowledge its address until the next.
///
/// **Unverified:** The document lists only the registers. The address, chip IDs, reset times
/// and deep sleep come from drivers.
///
/// Source: Hynitron's CST816S register description (2019-05-08)
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Cst816s;

::ili9341_regs::__private::show_fields!(Cst816s);

/// The 7-bit I2C address.
///
/// 15h.
///
/// Source: lovyan03/LovyanGFX Touch_CSTxxx.hpp
#[allow(dead_code)]
pub const I2C_ADDRESS: u8 = 21;

/// The time that RST is held low.
///
/// In microseconds.
///
/// Source: Zephyr's input_cst816s.c
#[allow(dead_code)]
pub const RESET_PULSE_US: u32 = 5000;

/// The time from the end of a reset until the chip answers.
///
/// In microseconds.
///
/// Source: Zephyr's input_cst816s.c
#[allow(dead_code)]
pub const RESET_WAIT_US: u32 = 50000;

/// The coordinate of a report that is all ones.
///
/// 0FFFh.
///
/// Source: Xinyuan-LilyGO/T-Display-S3 TouchClassCST816.cpp
#[allow(dead_code)]
pub const INVALID_COORDINATE: u16 = 4095;

/// The chips that share these registers.
///
/// **Unverified:** These come from drivers. Only the second has the CST716.
///
/// Source: Zephyr's input_cst816s.c; Xinyuan-LilyGO/T-Display-S3 TouchClassCST816.cpp
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Model {
    /// Code 32.
    Cst716 = 32,
    /// Code 180.
    Cst816s = 180,
    /// Code 181.
    Cst816t = 181,
    /// Code 182.
    Cst816d = 182,
    /// Code 183.
    Cst820 = 183,
}

#[allow(dead_code)]
impl Model {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            32 => Ok(Self::Cst716),
            180 => Ok(Self::Cst816s),
            181 => Ok(Self::Cst816t),
            182 => Ok(Self::Cst816d),
            183 => Ok(Self::Cst820),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Model, u8);
::ili9341_regs::__private::show_variants!(
    Model, Cst716, Cst816s, Cst816t, Cst816d, Cst820
);

/// A gesture that the chip's firmware has recognised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum GestureKind {
    /// Code 0.
    None = 0,
    /// Code 1.
    SlideUp = 1,
    /// Code 2.
    SlideDown = 2,
    /// Code 3.
    SlideLeft = 3,
    /// Code 4.
    SlideRight = 4,
    /// Code 5.
    Click = 5,
    /// Code 11.
    DoubleClick = 11,
    /// Code 12.
    LongPress = 12,
}

#[allow(dead_code)]
impl GestureKind {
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
            1 => Ok(Self::SlideUp),
            2 => Ok(Self::SlideDown),
            3 => Ok(Self::SlideLeft),
            4 => Ok(Self::SlideRight),
            5 => Ok(Self::Click),
            11 => Ok(Self::DoubleClick),
            12 => Ok(Self::LongPress),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(GestureKind, u8);
::ili9341_regs::__private::show_variants!(
    GestureKind, None, SlideUp, SlideDown, SlideLeft, SlideRight, Click, DoubleClick,
    LongPress
);

/// What the finger has just done.
///
/// **Unverified:** The document leaves these two bits blank.
///
/// Source: Zephyr's input_cst816s.c
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum TouchEvent {
    /// Code 0.
    Down = 0,
    /// Code 1.
    Up = 1,
    /// Code 2.
    Contact = 2,
    /// Code 3.
    None = 3,
}

#[allow(dead_code)]
impl TouchEvent {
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
            1 => Ok(Self::Up),
            2 => Ok(Self::Contact),
            3 => Ok(Self::None),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(TouchEvent, u8);
::ili9341_regs::__private::show_variants!(TouchEvent, Down, Up, Contact, None);

/// The legal codes of sleep_mode_mode.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum SleepModeMode {
    /// Code 3.
    DeepSleep = 3,
}

#[allow(dead_code)]
impl SleepModeMode {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            3 => Ok(Self::DeepSleep),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(SleepModeMode, u8);
::ili9341_regs::__private::show_variants!(SleepModeMode, DeepSleep);

/// The gesture that the chip has recognised.
///
/// Register 01h (GestureID) has 1 byte and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gesture([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gesture {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x01;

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

    /// The latest gesture.
    ///
    /// ID in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn kind(self) -> Result<GestureKind, ::ili9341_regs::Reserved<u8>> {
        GestureKind::from_code(self.0[0])
    }
}

::ili9341_regs::__private::implement!(
    Gesture, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(Gesture, kind as _T0);

/// The number of fingers on the panel.
///
/// Register 02h (FingerNum) has 1 byte and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | COUNT[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Fingers([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Fingers {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x02;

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

    /// The number.
    ///
    /// COUNT in the datasheet. Legal values: 0 to 1.
    ///
    /// Note: Some CST816T read FFh here while untouched.
    #[inline]
    pub const fn count(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    Fingers, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(Fingers, count as _T0);

/// Where the finger is.
///
/// Register 03h (XposH) has 4 bytes and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | EVENT[1:0] X X XPOS[11:8]
///    1 | XPOS[7:0]
///    2 | X X X X YPOS[11:8]
///    3 | YPOS[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Position([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Position {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x03;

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

    /// What the finger has just done.
    ///
    /// EVENT in the datasheet.
    #[inline]
    pub const fn event(self) -> TouchEvent {
        match self.0[0] >> 6 {
            0 => TouchEvent::Down,
            1 => TouchEvent::Up,
            2 => TouchEvent::Contact,
            _ => TouchEvent::None,
        }
    }

    /// Pixels along the sensor's first axis.
    ///
    /// XPOS in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn x(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }

    /// Pixels along the sensor's second axis.
    ///
    /// YPOS in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn y(self) -> u16 {
        (((self.0[2] & 0x0F) as u16) << 8) | (self.0[3] as u16)
    }
}

::ili9341_regs::__private::implement!(
    Position, 4, Bytes, Register, ReadRegister, Located(SPAN = 4), Readable
);
::ili9341_regs::__private::show_fields!(Position, event as _T0, x as _T1, y as _T2);

/// Identifies the chip.
///
/// Register A7h (ChipID) has 1 byte and is read-only. After any reset: B4.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MODEL[7:0]
/// ```
///
/// **Unverified:** The document gives no value.
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ChipId([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ChipId {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA7;

    /// The value after power-on.
    pub const RESET: Self = Self([0xB4]);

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

    /// Which chip of the family this is.
    ///
    /// MODEL in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn model(self) -> Result<Model, ::ili9341_regs::Reserved<u8>> {
        Model::from_code(self.0[0])
    }
}

::ili9341_regs::__private::implement!(
    ChipId, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(ChipId, model as _T0);

/// The panel maker's project number.
///
/// Register A8h (ProjID) has 1 byte and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ProjectId([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ProjectId {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA8;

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

    /// The number.
    ///
    /// ID in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn id(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ProjectId, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(ProjectId, id as _T0);

/// The version of the chip's firmware.
///
/// Register A9h (FwVersion) has 1 byte and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FirmwareVersion([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FirmwareVersion {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA9;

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

    /// The version.
    ///
    /// VERSION in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    FirmwareVersion, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(FirmwareVersion, version as _T0);

/// The values BPC0 and BPC1, which the document does not explain.
///
/// Register B0h (BPC0H) has 2 bytes and is read-only. Its copies are at B0h, B2h. After any
/// reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VALUE[15:8]
///    1 | VALUE[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Bpc([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Bpc {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xB0;

    /// The address of each copy.
    pub const ADDRESSES: [u8; 2] = [0xB0, 0xB2];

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

    /// The value.
    ///
    /// VALUE in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn value(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    Bpc, 2, Bytes, Register, ReadRegister, Located(SPAN = 2, COUNT = 2, STRIDE = 2),
    Readable
);
::ili9341_regs::__private::show_fields!(Bpc, value as _T0);

/// Puts the chip into deep sleep, which only a reset ends.
///
/// Register E5h has 1 byte and is write-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MODE[7:0]
/// ```
///
/// **Unverified:** The document lacks it.
///
/// Source: Zephyr's input_cst816s.c
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SleepMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SleepMode {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xE5;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x03])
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

    /// The mode.
    ///
    /// MODE in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mode(self) -> Result<SleepModeMode, ::ili9341_regs::Reserved<u8>> {
        SleepModeMode::from_code(self.0[0])
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: SleepModeMode) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    SleepMode, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, WriteRegister,
    Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(SleepMode, mode as _T0);

/// Turns gestures on.
///
/// Register ECh (MotionMask) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X EnConLR EnConUD EnDClick
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MotionMask([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MotionMask {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xEC;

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

    /// Continuous slides left and right.
    ///
    /// EnConLR in the datasheet.
    #[inline]
    pub const fn continuous_horizontal(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::continuous_horizontal()`].
    #[inline]
    #[must_use]
    pub const fn with_continuous_horizontal(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Continuous slides up and down.
    ///
    /// EnConUD in the datasheet.
    #[inline]
    pub const fn continuous_vertical(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::continuous_vertical()`].
    #[inline]
    #[must_use]
    pub const fn with_continuous_vertical(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Double clicks.
    ///
    /// EnDClick in the datasheet.
    #[inline]
    pub const fn double_click(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::double_click()`].
    #[inline]
    #[must_use]
    pub const fn with_double_click(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    MotionMask, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    MotionMask, continuous_horizontal as _T0, continuous_vertical as _T1, double_click as
    _T2
);

/// The length of the IRQ pin's low pulse.
///
/// Register EDh (IrqPluseWidth) has 1 byte and is read-write. After any reset: 0A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | WIDTH[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterruptPulse([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterruptPulse {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xED;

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

    /// The length.
    ///
    /// WIDTH in the datasheet. Legal values: 1 to 200.
    #[inline]
    pub const fn width(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::width()`] to a constant, which must be 1 to 200 to build.
    #[inline]
    #[must_use]
    pub const fn with_width<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=200), "InterruptPulse::width must be 1 to 200"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::width()`], or fails unless given 1 to 200.
    #[inline]
    pub const fn try_with_width(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=200) {
            return Err(
                ::ili9341_regs::OutOfRange::new("InterruptPulse::width", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }

    /// The width (us) is 0 + 100 x code, for codes 1 to 200.
    ///
    /// `None` if [`Self::width()`] holds a code without an amount.
    #[inline]
    pub const fn width_us(self) -> Option<i32> {
        match self.0[0] {
            code @ 1..=200 => Some((code as i32) * 100),
            _ => None,
        }
    }

    /// Sets [`Self::width_us()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_width_us(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            100..=20000 if value % 100 == 0 => (value / 100) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "InterruptPulse::width_us",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::width_us()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_width_us(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 100..=20000 => {
                u8::wrapping_add(1, ((i32::abs_diff(at, 100) + 50) / 100) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "InterruptPulse::width_us",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    InterruptPulse, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(InterruptPulse, width as _T0);

/// The time between scans. It also stretches the times at F4h and F9h.
///
/// Register EEh (NorScanPer) has 1 byte and is read-write. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PERIOD[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScanPeriod([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScanPeriod {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xEE;

    /// The value after power-on.
    pub const RESET: Self = Self([0x01]);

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

    /// The time.
    ///
    /// PERIOD in the datasheet. Legal values: 1 to 30.
    #[inline]
    pub const fn period(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::period()`] to a constant, which must be 1 to 30 to build.
    #[inline]
    #[must_use]
    pub const fn with_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=30), "ScanPeriod::period must be 1 to 30"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::period()`], or fails unless given 1 to 30.
    #[inline]
    pub const fn try_with_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=30) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ScanPeriod::period", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }

    /// The period (ms) is 0 + 10 x code, for codes 1 to 30.
    ///
    /// `None` if [`Self::period()`] holds a code without an amount.
    #[inline]
    pub const fn period_ms(self) -> Option<i32> {
        match self.0[0] {
            code @ 1..=30 => Some((code as i32) * 10),
            _ => None,
        }
    }

    /// Sets [`Self::period_ms()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_period_ms(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            10..=300 if value % 10 == 0 => (value / 10) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ScanPeriod::period_ms",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::period_ms()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_period_ms(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 10..=300 => {
                u8::wrapping_add(1, ((i32::abs_diff(at, 10) + 5) / 10) as u8)
            }
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "ScanPeriod::period_ms",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ScanPeriod, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(ScanPeriod, period as _T0);

/// The angle that divides horizontal from vertical slides.
///
/// Register EFh (MotionSlAngle) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TANGENT[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SlideAngle([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SlideAngle {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xEF;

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

    /// Ten times the tangent of the angle to the X axis.
    ///
    /// TANGENT in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn tangent(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::tangent()`].
    #[inline]
    #[must_use]
    pub const fn with_tangent(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SlideAngle, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(SlideAngle, tangent as _T0);

/// The baselines of the two channels that are scanned in low power.
///
/// Register F0h (LpScanRaw1H) has 2 bytes and is read-only. Its copies are at F0h, F2h. After
/// any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VALUE[15:8]
///    1 | VALUE[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LowPowerBaseline([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LowPowerBaseline {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xF0;

    /// The address of each copy.
    pub const ADDRESSES: [u8; 2] = [0xF0, 0xF2];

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

    /// The baseline.
    ///
    /// VALUE in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn value(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    LowPowerBaseline, 2, Bytes, Register, ReadRegister, Located(SPAN = 2, COUNT = 2,
    STRIDE = 2), Readable
);
::ili9341_regs::__private::show_fields!(LowPowerBaseline, value as _T0);

/// The time between recalibrations in low power.
///
/// Register F4h (LpAutoWakeTime) has 1 byte and is read-write. After any reset: 05.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PERIOD[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LowPowerRecalibration([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LowPowerRecalibration {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xF4;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05]);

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

    /// The time.
    ///
    /// PERIOD in the datasheet. Legal values: 1 to 5.
    #[inline]
    pub const fn period(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::period()`] to a constant, which must be 1 to 5 to build.
    #[inline]
    #[must_use]
    pub const fn with_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=5), "LowPowerRecalibration::period must be 1 to 5"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::period()`], or fails unless given 1 to 5.
    #[inline]
    pub const fn try_with_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=5) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "LowPowerRecalibration::period",
                    value as i64,
                ),
            );
        }
        self.0[0] = value;
        Ok(self)
    }

    /// The period (min) is 0 + 1 x code, for codes 1 to 5.
    ///
    /// `None` if [`Self::period()`] holds a code without an amount.
    #[inline]
    pub const fn period_min(self) -> Option<i32> {
        match self.0[0] {
            code @ 1..=5 => Some(code as i32),
            _ => None,
        }
    }

    /// Sets [`Self::period_min()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_period_min(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            1..=5 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "LowPowerRecalibration::period_min",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::period_min()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_period_min(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 1..=5 => u8::wrapping_add(1, i32::abs_diff(at, 1) as u8),
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "LowPowerRecalibration::period_min",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    LowPowerRecalibration, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable,
    Modifiable
);
::ili9341_regs::__private::show_fields!(LowPowerRecalibration, period as _T0);

/// The signal that wakes the chip.
///
/// Register F5h (LpScanTH) has 1 byte and is read-write. After any reset: 30.
///
/// ```text
/// byte | bits 7 to 0
///    0 | LEVEL[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LowPowerThreshold([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LowPowerThreshold {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xF5;

    /// The value after power-on.
    pub const RESET: Self = Self([0x30]);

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

    /// Lower is more sensitive.
    ///
    /// LEVEL in the datasheet. Legal values: 1 to 255.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::level()`] to a constant, which must be 1 to 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_level<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=255), "LowPowerThreshold::level must be 1 to 255"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::level()`], or fails unless given 1 to 255.
    #[inline]
    pub const fn try_with_level(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=255) {
            return Err(
                ::ili9341_regs::OutOfRange::new("LowPowerThreshold::level", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    LowPowerThreshold, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LowPowerThreshold, level as _T0);

/// The measuring range in low power.
///
/// Register F6h (LpScanWin) has 1 byte and is read-write. After any reset: 03.
///
/// ```text
/// byte | bits 7 to 0
///    0 | RANGE[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LowPowerRange([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LowPowerRange {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xF6;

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

    /// Higher is more sensitive and takes more power.
    ///
    /// RANGE in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn range(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::range()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_range<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "LowPowerRange::range must be 0 to 3"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::range()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_range(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new("LowPowerRange::range", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    LowPowerRange, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LowPowerRange, range as _T0);

/// The scanning frequency in low power.
///
/// Register F7h (LpScanFreq) has 1 byte and is read-write. After any reset: 07.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FREQUENCY[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LowPowerFrequency([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LowPowerFrequency {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xF7;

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

    /// Lower is more sensitive.
    ///
    /// FREQUENCY in the datasheet. Legal values: 1 to 255.
    #[inline]
    pub const fn frequency(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::frequency()`] to a constant, which must be 1 to 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_frequency<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=255),
                "LowPowerFrequency::frequency must be 1 to 255"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::frequency()`], or fails unless given 1 to 255.
    #[inline]
    pub const fn try_with_frequency(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=255) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "LowPowerFrequency::frequency",
                    value as i64,
                ),
            );
        }
        self.0[0] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    LowPowerFrequency, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LowPowerFrequency, frequency as _T0);

/// The scanning current in low power.
///
/// Register F8h (LpScanIdac) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CURRENT[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LowPowerCurrent([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LowPowerCurrent {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xF8;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x01])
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

    /// Lower is more sensitive.
    ///
    /// CURRENT in the datasheet. Legal values: 1 to 255.
    #[inline]
    pub const fn current(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::current()`] to a constant, which must be 1 to 255 to build.
    #[inline]
    #[must_use]
    pub const fn with_current<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 1..=255), "LowPowerCurrent::current must be 1 to 255"
            )
        };
        self.0[0] = VALUE;
        self
    }

    /// Sets [`Self::current()`], or fails unless given 1 to 255.
    #[inline]
    pub const fn try_with_current(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=255) {
            return Err(
                ::ili9341_regs::OutOfRange::new("LowPowerCurrent::current", value as i64),
            );
        }
        self.0[0] = value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    LowPowerCurrent, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LowPowerCurrent, current as _T0);

/// The time without a touch before low power.
///
/// Register F9h (AutoSleepTime) has 1 byte and is read-write. After any reset: 02.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TIME[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AutoSleepTime([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AutoSleepTime {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xF9;

    /// The value after power-on.
    pub const RESET: Self = Self([0x02]);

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

    /// The time.
    ///
    /// TIME in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn time(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::time()`].
    #[inline]
    #[must_use]
    pub const fn with_time(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The time (s) is 0 + 1 x code, for codes 0 to 255.
    ///
    /// `None` if [`Self::time()`] holds a code without an amount.
    #[inline]
    pub const fn time_s(self) -> Option<i32> {
        Some(self.time_in_s())
    }

    /// [`Self::time_s()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn time_in_s(self) -> i32 {
        self.0[0] as i32
    }

    /// Sets [`Self::time_s()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_time_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=255 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AutoSleepTime::time_s",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::time_s()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_time_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=255 => i32::abs_diff(at, 0) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "AutoSleepTime::time_s",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AutoSleepTime, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(AutoSleepTime, time as _T0);

/// Chooses when the IRQ pin gives a low pulse.
///
/// Register FAh (IrqCtl) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | EnTest EnTouch EnChange EnMotion X X X OnceWLP
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterruptControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterruptControl {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xFA;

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

    /// All the time, as a test.
    ///
    /// EnTest in the datasheet.
    #[inline]
    pub const fn test(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::test()`].
    #[inline]
    #[must_use]
    pub const fn with_test(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Again and again while the panel is touched.
    ///
    /// EnTouch in the datasheet.
    #[inline]
    pub const fn touch(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::touch()`].
    #[inline]
    #[must_use]
    pub const fn with_touch(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// When a touch begins or ends.
    ///
    /// EnChange in the datasheet.
    #[inline]
    pub const fn change(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::change()`].
    #[inline]
    #[must_use]
    pub const fn with_change(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// At a gesture.
    ///
    /// EnMotion in the datasheet.
    #[inline]
    pub const fn gesture(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::gesture()`].
    #[inline]
    #[must_use]
    pub const fn with_gesture(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Only once for a long press.
    ///
    /// OnceWLP in the datasheet.
    #[inline]
    pub const fn long_press_once(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::long_press_once()`].
    #[inline]
    #[must_use]
    pub const fn with_long_press_once(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    InterruptControl, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    InterruptControl, test as _T0, touch as _T1, change as _T2, gesture as _T3,
    long_press_once as _T4
);

/// The chip resets itself after a touch this long without a gesture.
///
/// Register FBh (AutoReset) has 1 byte and is read-write. After any reset: 05.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TIME[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AutoReset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AutoReset {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xFB;

    /// The value after power-on.
    pub const RESET: Self = Self([0x05]);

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

    /// The time. 0 turns this off.
    ///
    /// TIME in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn time(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::time()`].
    #[inline]
    #[must_use]
    pub const fn with_time(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The time (s) is 0 + 1 x code, for codes 0 to 255.
    ///
    /// `None` if [`Self::time()`] holds a code without an amount.
    #[inline]
    pub const fn time_s(self) -> Option<i32> {
        Some(self.time_in_s())
    }

    /// [`Self::time_s()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn time_in_s(self) -> i32 {
        self.0[0] as i32
    }

    /// Sets [`Self::time_s()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_time_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=255 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("AutoReset::time_s", value as i64),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::time_s()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_time_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=255 => i32::abs_diff(at, 0) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("AutoReset::time_s", value as i64),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    AutoReset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(AutoReset, time as _T0);

/// The chip resets itself after a long press of this length.
///
/// Register FCh (LongPressTime) has 1 byte and is read-write. After any reset: 0A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TIME[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LongPressReset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LongPressReset {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xFC;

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

    /// The time. 0 turns this off.
    ///
    /// TIME in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn time(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::time()`].
    #[inline]
    #[must_use]
    pub const fn with_time(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The time (s) is 0 + 1 x code, for codes 0 to 255.
    ///
    /// `None` if [`Self::time()`] holds a code without an amount.
    #[inline]
    pub const fn time_s(self) -> Option<i32> {
        Some(self.time_in_s())
    }

    /// [`Self::time_s()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn time_in_s(self) -> i32 {
        self.0[0] as i32
    }

    /// Sets [`Self::time_s()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_time_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=255 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "LongPressReset::time_s",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }

    /// Sets [`Self::time_s()`] as near to an amount as a code allows, or fails outside the scale.
    #[inline]
    pub const fn try_with_nearest_time_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=255 => i32::abs_diff(at, 0) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "LongPressReset::time_s",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    LongPressReset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LongPressReset, time as _T0);

/// Configures the I2C and IRQ pins.
///
/// Register FDh (IOCtl) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X X SOFT_RST IIC_OD En1v8
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PinControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PinControl {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xFD;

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

    /// Lets the host reset the chip by pulling IRQ low.
    ///
    /// SOFT_RST in the datasheet.
    #[inline]
    pub const fn soft_reset(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::soft_reset()`].
    #[inline]
    #[must_use]
    pub const fn with_soft_reset(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Turns off the pull-ups on I2C. They are on by default.
    ///
    /// IIC_OD in the datasheet.
    #[inline]
    pub const fn open_drain(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::open_drain()`].
    #[inline]
    #[must_use]
    pub const fn with_open_drain(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Uses 1.8 V levels. The default is VDD.
    ///
    /// En1v8 in the datasheet.
    #[inline]
    pub const fn low_voltage(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::low_voltage()`].
    #[inline]
    #[must_use]
    pub const fn with_low_voltage(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PinControl, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    PinControl, soft_reset as _T0, open_drain as _T1, low_voltage as _T2
);

/// Whether the chip may drop to low power.
///
/// Register FEh (DisAutoSleep) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DISABLE[7:0]
/// ```
///
/// Source: CST816S register description
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AutoSleep([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AutoSleep {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xFE;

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

    /// Any value but 0 keeps it awake.
    ///
    /// DISABLE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn disabled(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::disabled()`].
    #[inline]
    #[must_use]
    pub const fn with_disabled(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    AutoSleep, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(AutoSleep, disabled as _T0);

impl ::ili9341_regs::map::Chip for Cst816s {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::map::On<Cst816s> for Gesture {}
impl ::ili9341_regs::map::On<Cst816s> for Fingers {}
impl ::ili9341_regs::map::On<Cst816s> for Position {}
impl ::ili9341_regs::map::On<Cst816s> for ChipId {}
impl ::ili9341_regs::map::On<Cst816s> for ProjectId {}
impl ::ili9341_regs::map::On<Cst816s> for FirmwareVersion {}
impl ::ili9341_regs::map::On<Cst816s> for Bpc {}
impl ::ili9341_regs::map::On<Cst816s> for SleepMode {}
impl ::ili9341_regs::map::On<Cst816s> for MotionMask {}
impl ::ili9341_regs::map::On<Cst816s> for InterruptPulse {}
impl ::ili9341_regs::map::On<Cst816s> for ScanPeriod {}
impl ::ili9341_regs::map::On<Cst816s> for SlideAngle {}
impl ::ili9341_regs::map::On<Cst816s> for LowPowerBaseline {}
impl ::ili9341_regs::map::On<Cst816s> for LowPowerRecalibration {}
impl ::ili9341_regs::map::On<Cst816s> for LowPowerThreshold {}
impl ::ili9341_regs::map::On<Cst816s> for LowPowerRange {}
impl ::ili9341_regs::map::On<Cst816s> for LowPowerFrequency {}
impl ::ili9341_regs::map::On<Cst816s> for LowPowerCurrent {}
impl ::ili9341_regs::map::On<Cst816s> for AutoSleepTime {}
impl ::ili9341_regs::map::On<Cst816s> for InterruptControl {}
impl ::ili9341_regs::map::On<Cst816s> for AutoReset {}
impl ::ili9341_regs::map::On<Cst816s> for LongPressReset {}
impl ::ili9341_regs::map::On<Cst816s> for PinControl {}
impl ::ili9341_regs::map::On<Cst816s> for AutoSleep {}
impl ::ili9341_regs::RegisterOf<Cst816s> for Gesture {}
impl ::ili9341_regs::RegisterOf<Cst816s> for Fingers {}
impl ::ili9341_regs::RegisterOf<Cst816s> for Position {}
impl ::ili9341_regs::RegisterOf<Cst816s> for ChipId {}
impl ::ili9341_regs::RegisterOf<Cst816s> for ProjectId {}
impl ::ili9341_regs::RegisterOf<Cst816s> for FirmwareVersion {}
impl ::ili9341_regs::RegisterOf<Cst816s> for Bpc {}
impl ::ili9341_regs::RegisterOf<Cst816s> for SleepMode {}
impl ::ili9341_regs::RegisterOf<Cst816s> for MotionMask {}
impl ::ili9341_regs::RegisterOf<Cst816s> for InterruptPulse {}
impl ::ili9341_regs::RegisterOf<Cst816s> for ScanPeriod {}
impl ::ili9341_regs::RegisterOf<Cst816s> for SlideAngle {}
impl ::ili9341_regs::RegisterOf<Cst816s> for LowPowerBaseline {}
impl ::ili9341_regs::RegisterOf<Cst816s> for LowPowerRecalibration {}
impl ::ili9341_regs::RegisterOf<Cst816s> for LowPowerThreshold {}
impl ::ili9341_regs::RegisterOf<Cst816s> for LowPowerRange {}
impl ::ili9341_regs::RegisterOf<Cst816s> for LowPowerFrequency {}
impl ::ili9341_regs::RegisterOf<Cst816s> for LowPowerCurrent {}
impl ::ili9341_regs::RegisterOf<Cst816s> for AutoSleepTime {}
impl ::ili9341_regs::RegisterOf<Cst816s> for InterruptControl {}
impl ::ili9341_regs::RegisterOf<Cst816s> for AutoReset {}
impl ::ili9341_regs::RegisterOf<Cst816s> for LongPressReset {}
impl ::ili9341_regs::RegisterOf<Cst816s> for PinControl {}
impl ::ili9341_regs::RegisterOf<Cst816s> for AutoSleep {}

impl ::ili9341_regs::framing::I2cChip for Cst816s {}
