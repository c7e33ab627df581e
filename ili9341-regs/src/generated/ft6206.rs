// Generated from the spec ft6206. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A controller for capacitive touchscreens, on I2C, that follows up to two fingers. Reads of
/// several bytes run through rising addresses.
///
/// **Unverified:** The note gives neither the I2C address nor any chip ID but 06h. Those come
/// from drivers.
///
/// Source: FocalTech's Application Note for FT6x06 CTPM, which follows the FT6236 datasheet
/// in one file
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Ft6206;

::ili9341_regs::__private::show_fields!(Ft6206);

/// The 7-bit I2C address.
///
/// 38h.
///
/// **Unverified:** The application note does not give it.
///
/// Source: adafruit/Adafruit_FT6206_Library Adafruit_FT6206.h
#[allow(dead_code)]
pub const I2C_ADDRESS: u8 = 56;

/// The least time from power-on or a reset until the chip reports touches.
///
/// In microseconds.
///
/// Source: FT6236 datasheet, page 10, Tpon and Trsi
#[allow(dead_code)]
pub const POWER_UP_WAIT_US: u32 = 300000;

/// A touch threshold that suits the 2.8-inch shield.
///
/// 80h.
///
/// Source: adafruit/Adafruit_FT6206_Library Adafruit_FT6206.h
#[allow(dead_code)]
pub const DEFAULT_THRESHOLD: u8 = 128;

/// The ID of a touch that is not valid.
///
/// 0Fh.
///
/// Source: FT6x06 application note 3.1.6
#[allow(dead_code)]
pub const INVALID_TOUCH_ID: u8 = 15;

/// The coordinate of a touch register that has not been filled in.
///
/// 0FFFh.
///
/// Source: FT6x06 application note 3.1, default values
#[allow(dead_code)]
pub const INVALID_COORDINATE: u16 = 4095;

/// The highest count that a related chip reports. Its first two touch registers are those of
/// this chip.
///
/// 0Ah.
///
/// **Unverified:** Drivers read 5 fingers on most of them and 10 on the largest.
///
/// Source: lovyan03/LovyanGFX Touch_FT5x06.hpp; Linux's edt-ft5x06.c
#[allow(dead_code)]
pub const MOST_FINGERS_OF_RELATIVES: u8 = 10;

/// The chips that share these registers.
///
/// **Unverified:** 36h and 64h come from Adafruit's driver.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Model {
    /// Code 6.
    Ft6206 = 6,
    /// Code 54.
    Ft6236 = 54,
    /// Code 100.
    Ft6236u = 100,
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
            6 => Ok(Self::Ft6206),
            54 => Ok(Self::Ft6236),
            100 => Ok(Self::Ft6236u),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Model, u8);
::ili9341_regs::__private::show_variants!(Model, Ft6206, Ft6236, Ft6236u);

/// The chip IDs of other FocalTech parts that report touches in the same registers.
///
/// **Unverified:** These come from drivers.
///
/// Source: lvgl-micropython/lvgl_micropython ft5x06.py and ft5x16.py;
/// Xinyuan-LilyGO/T-Display-S3 FT6X36Constants.h
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum Relative {
    /// Code 10.
    Ft5x16 = 10,
    /// Code 51.
    Ft3267 = 51,
    /// Code 84.
    Ft5x46 = 84,
    /// Code 85.
    Ft5x06 = 85,
}

#[allow(dead_code)]
impl Relative {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            10 => Ok(Self::Ft5x16),
            51 => Ok(Self::Ft3267),
            84 => Ok(Self::Ft5x46),
            85 => Ok(Self::Ft5x06),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Relative, u8);
::ili9341_regs::__private::show_variants!(Relative, Ft5x16, Ft3267, Ft5x46, Ft5x06);

/// The chip IDs of more FocalTech parts that report touches in the same registers.
///
/// **Unverified:** These come from a driver.
///
/// Source: lewisxhe/SensorLib, its FT6X36 driver
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum OtherRelative {
    /// Code 20.
    Ft5336 = 20,
    /// Code 160.
    Ft3068 = 160,
}

#[allow(dead_code)]
impl OtherRelative {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            20 => Ok(Self::Ft5336),
            160 => Ok(Self::Ft3068),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(OtherRelative, u8);
::ili9341_regs::__private::show_variants!(OtherRelative, Ft5336, Ft3068);

/// What a finger has just done.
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

/// A gesture that the chip's firmware has recognised.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum GestureKind {
    /// Code 0.
    None = 0,
    /// Code 16.
    MoveUp = 16,
    /// Code 20.
    MoveRight = 20,
    /// Code 24.
    MoveDown = 24,
    /// Code 28.
    MoveLeft = 28,
    /// Code 72.
    ZoomIn = 72,
    /// Code 73.
    ZoomOut = 73,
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
            16 => Ok(Self::MoveUp),
            20 => Ok(Self::MoveRight),
            24 => Ok(Self::MoveDown),
            28 => Ok(Self::MoveLeft),
            72 => Ok(Self::ZoomIn),
            73 => Ok(Self::ZoomOut),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(GestureKind, u8);
::ili9341_regs::__private::show_variants!(
    GestureKind, None, MoveUp, MoveRight, MoveDown, MoveLeft, ZoomIn, ZoomOut
);

/// What the chip does while nothing touches the panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum UntouchedMode {
    /// It keeps scanning at the active rate.
    Active = 0,
    /// It drops to the monitor rate.
    Monitor = 1,
}

#[allow(dead_code)]
impl UntouchedMode {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Active),
            1 => Ok(Self::Monitor),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(UntouchedMode, u8);
::ili9341_regs::__private::show_variants!(UntouchedMode, Active, Monitor);

/// Whether the chip reports touches or is under test.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum OperatingMode {
    /// Code 0.
    Working = 0,
    /// Code 4.
    Factory = 4,
}

#[allow(dead_code)]
impl OperatingMode {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Working),
            4 => Ok(Self::Factory),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(OperatingMode, u8);
::ili9341_regs::__private::show_variants!(OperatingMode, Working, Factory);

/// How the INT pin, which is active low, shows a touch.
///
/// Source: FT6x06 application note 1.2
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum InterruptSignal {
    /// Low for as long as the panel is touched.
    Polling = 0,
    /// A pulse for each new report.
    Trigger = 1,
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
            0 => Ok(Self::Polling),
            1 => Ok(Self::Trigger),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(InterruptSignal, u8);
::ili9341_regs::__private::show_variants!(InterruptSignal, Polling, Trigger);

/// Chooses between normal work and factory tests.
///
/// Register 00h (DEV_MODE) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X MODE[2:0] X X X X
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DeviceMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl DeviceMode {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x00;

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

    /// The mode that the chip is in.
    ///
    /// MODE in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mode(self) -> Result<OperatingMode, ::ili9341_regs::Reserved<u8>> {
        OperatingMode::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: OperatingMode) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self
    }
}

::ili9341_regs::__private::implement!(
    DeviceMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(DeviceMode, mode as _T0);

/// The gesture that the chip has recognised.
///
/// Register 01h (GEST_ID) has 1 byte and is read-only. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Gesture([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Gesture {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x01;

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

    /// The latest gesture.
    ///
    /// ID in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn kind(self) -> Result<GestureKind, ::ili9341_regs::Reserved<u8>> {
        GestureKind::from_code(self.0[0])
    }
}

::ili9341_regs::__private::implement!(
    Gesture, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(Gesture, kind as _T0);

/// The number of fingers on the panel.
///
/// Register 02h (TD_STATUS) has 1 byte and is read-only. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X COUNT[3:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Status([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Status {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x02;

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

    /// How many of the two touch registers hold a finger.
    ///
    /// COUNT in the datasheet. Legal values: 0 to 2.
    #[inline]
    pub const fn count(self) -> u8 {
        self.0[0] & 0x0F
    }
}

::ili9341_regs::__private::implement!(
    Status, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(Status, count as _T0);

/// One finger. All bits are 1 until the first touch.
///
/// Register 03h (P1_XH) has 6 bytes and is read-only. Its copies are at 03h, 09h. After any
/// reset: FF FF FF FF FF FF.
///
/// ```text
/// byte | bits 7 to 0
///    0 | EVENT[1:0] X X XPOS[11:8]
///    1 | XPOS[7:0]
///    2 | ID[3:0] YPOS[11:8]
///    3 | YPOS[7:0]
///    4 | WEIGHT[7:0]
///    5 | AREA[3:0] X X X X
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Touch([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Touch {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x03;

    /// The address of each copy.
    pub const ADDRESSES: [u8; 2] = [0x03, 0x09];

    /// The value after power-on.
    pub const RESET: Self = Self([0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF]);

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

    /// Tells the fingers apart from one report to the next. 15 marks an invalid touch.
    ///
    /// ID in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn id(self) -> u8 {
        self.0[2] >> 4
    }

    /// Pixels along the sensor's second axis.
    ///
    /// YPOS in the datasheet. Legal values: 0 to 4095.
    #[inline]
    pub const fn y(self) -> u16 {
        (((self.0[2] & 0x0F) as u16) << 8) | (self.0[3] as u16)
    }

    /// The strength of the touch.
    ///
    /// WEIGHT in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn weight(self) -> u8 {
        self.0[4]
    }

    /// The size of the touch.
    ///
    /// AREA in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn area(self) -> u8 {
        self.0[5] >> 4
    }
}

::ili9341_regs::__private::implement!(
    Touch, 6, Default, Bytes, Register, ReadRegister, Located(SPAN = 6, COUNT = 2, STRIDE
    = 6), Readable
);
::ili9341_regs::__private::show_fields!(
    Touch, event as _T0, x as _T1, id as _T2, y as _T3, weight as _T4, area as _T5
);

/// The signal that counts as a touch. Lower is more sensitive.
///
/// Register 80h (TH_GROUP) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | LEVEL[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Threshold([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Threshold {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x80;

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

    /// The threshold. The application note gives no unit.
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
    Threshold, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(Threshold, level as _T0);

/// The coefficient of the chip's position filter.
///
/// Register 85h (TH_DIFF) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | COEFFICIENT[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Filter([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Filter {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x85;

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

    /// The coefficient. The application note gives no scale.
    ///
    /// COEFFICIENT in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn coefficient(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::coefficient()`].
    #[inline]
    #[must_use]
    pub const fn with_coefficient(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    Filter, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(Filter, coefficient as _T0);

/// Whether the chip drops to its slow monitor mode while untouched.
///
/// Register 86h (CTRL) has 1 byte and is read-write. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VALUE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Control([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Control {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x86;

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

    /// What the chip does once the monitor delay has passed.
    ///
    /// VALUE in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn untouched(self) -> Result<UntouchedMode, ::ili9341_regs::Reserved<u8>> {
        UntouchedMode::from_code(self.0[0])
    }

    /// Sets [`Self::untouched()`].
    #[inline]
    #[must_use]
    pub const fn with_untouched(mut self, value: UntouchedMode) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    Control, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(Control, untouched as _T0);

/// The time without a touch before monitor mode.
///
/// Register 87h (TIMEENTERMONITOR) has 1 byte and is read-write. After any reset: 0A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TIME[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MonitorDelay([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MonitorDelay {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x87;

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

    /// The time. The application note gives no unit.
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
}

::ili9341_regs::__private::implement!(
    MonitorDelay, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(MonitorDelay, time as _T0);

/// The report rate while active.
///
/// Register 88h (PERIODACTIVE) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | RATE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ActiveRate([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ActiveRate {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x88;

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

    /// The setting. The application note calls it both a rate and a period.
    ///
    /// RATE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn rate(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::rate()`].
    #[inline]
    #[must_use]
    pub const fn with_rate(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ActiveRate, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(ActiveRate, rate as _T0);

/// The report rate in monitor mode.
///
/// Register 89h (PERIODMONITOR) has 1 byte and is read-write. After any reset: 28.
///
/// ```text
/// byte | bits 7 to 0
///    0 | RATE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MonitorRate([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MonitorRate {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x89;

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

    /// The setting. The application note calls it both a rate and a period.
    ///
    /// RATE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn rate(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::rate()`].
    #[inline]
    #[must_use]
    pub const fn with_rate(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    MonitorRate, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(MonitorRate, rate as _T0);

/// The least angle of a rotation gesture.
///
/// Register 91h (RADIAN_VALUE) has 1 byte and is read-write. After any reset: 0A.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ANGLE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RotationAngle([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl RotationAngle {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x91;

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

    /// The angle.
    ///
    /// ANGLE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn angle(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::angle()`].
    #[inline]
    #[must_use]
    pub const fn with_angle(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    RotationAngle, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(RotationAngle, angle as _T0);

/// The largest offset of a move left or right.
///
/// Register 92h (OFFSET_LEFT_RIGHT) has 1 byte and is read-write. After any reset: 19.
///
/// ```text
/// byte | bits 7 to 0
///    0 | OFFSET[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HorizontalOffset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl HorizontalOffset {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x92;

    /// The value after power-on.
    pub const RESET: Self = Self([0x19]);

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

    /// The offset.
    ///
    /// OFFSET in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn offset(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::offset()`].
    #[inline]
    #[must_use]
    pub const fn with_offset(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    HorizontalOffset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(HorizontalOffset, offset as _T0);

/// The largest offset of a move up or down.
///
/// Register 93h (OFFSET_UP_DOWN) has 1 byte and is read-write. After any reset: 19.
///
/// ```text
/// byte | bits 7 to 0
///    0 | OFFSET[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VerticalOffset([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VerticalOffset {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x93;

    /// The value after power-on.
    pub const RESET: Self = Self([0x19]);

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

    /// The offset.
    ///
    /// OFFSET in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn offset(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::offset()`].
    #[inline]
    #[must_use]
    pub const fn with_offset(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    VerticalOffset, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(VerticalOffset, offset as _T0);

/// The least distance of a move left or right.
///
/// Register 94h (DISTANCE_LEFT_RIGHT) has 1 byte and is read-write. After any reset: 19.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DISTANCE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct HorizontalDistance([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl HorizontalDistance {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x94;

    /// The value after power-on.
    pub const RESET: Self = Self([0x19]);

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

    /// The distance.
    ///
    /// DISTANCE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn distance(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::distance()`].
    #[inline]
    #[must_use]
    pub const fn with_distance(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    HorizontalDistance, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable,
    Modifiable
);
::ili9341_regs::__private::show_fields!(HorizontalDistance, distance as _T0);

/// The least distance of a move up or down.
///
/// Register 95h (DISTANCE_UP_DOWN) has 1 byte and is read-write. After any reset: 19.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DISTANCE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VerticalDistance([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VerticalDistance {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x95;

    /// The value after power-on.
    pub const RESET: Self = Self([0x19]);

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

    /// The distance.
    ///
    /// DISTANCE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn distance(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::distance()`].
    #[inline]
    #[must_use]
    pub const fn with_distance(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    VerticalDistance, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(VerticalDistance, distance as _T0);

/// The largest distance of a zoom gesture.
///
/// Register 96h (DISTANCE_ZOOM) has 1 byte and is read-write. After any reset: 32.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DISTANCE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ZoomDistance([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ZoomDistance {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x96;

    /// The value after power-on.
    pub const RESET: Self = Self([0x32]);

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

    /// The distance.
    ///
    /// DISTANCE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn distance(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::distance()`].
    #[inline]
    #[must_use]
    pub const fn with_distance(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ZoomDistance, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(ZoomDistance, distance as _T0);

/// The version of the firmware's library.
///
/// Register A1h (LIB_VER_H) has 2 bytes and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[15:8]
///    1 | VERSION[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LibraryVersion([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LibraryVersion {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA1;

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

    /// The version.
    ///
    /// VERSION in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn version(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    LibraryVersion, 2, Bytes, Register, ReadRegister, Located(SPAN = 2), Readable
);
::ili9341_regs::__private::show_fields!(LibraryVersion, version as _T0);

/// Identifies the chip.
///
/// Register A3h (CIPHER) has 1 byte and is read-only. After any reset: 06.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MODEL[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ChipId([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ChipId {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA3;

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

/// Configures the INT pin.
///
/// Register A4h (G_MODE) has 1 byte and is read-write. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SIGNAL[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InterruptMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl InterruptMode {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA4;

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

    /// How the pin shows a touch.
    ///
    /// SIGNAL in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn signal(self) -> Result<InterruptSignal, ::ili9341_regs::Reserved<u8>> {
        InterruptSignal::from_code(self.0[0])
    }

    /// Sets [`Self::signal()`].
    #[inline]
    #[must_use]
    pub const fn with_signal(mut self, value: InterruptSignal) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    InterruptMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(InterruptMode, signal as _T0);

/// The power mode.
///
/// Register A5h (PWR_MODE) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MODE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PowerMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PowerMode {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA5;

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

    /// The mode. The application note names no codes.
    ///
    /// MODE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn mode(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    PowerMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(PowerMode, mode as _T0);

/// The version of the chip's firmware.
///
/// Register A6h (FIRMID) has 1 byte and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FirmwareVersion([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FirmwareVersion {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA6;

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

/// FocalTech's panel ID.
///
/// Register A8h (FOCALTECH_ID) has 1 byte and is read-only. After any reset: 11.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID[7:0]
/// ```
///
/// Note: ST's driver calls this the chip ID; Adafruit's calls it the vendor ID and reads the
/// chip ID from A3h.
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VendorId([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VendorId {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xA8;

    /// The value after power-on.
    pub const RESET: Self = Self([0x11]);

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

    /// The ID.
    ///
    /// ID in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn id(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    VendorId, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(VendorId, id as _T0);

/// The release code.
///
/// Register AFh (RELEASE_CODE_ID) has 1 byte and is read-only. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReleaseCode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReleaseCode {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xAF;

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

    /// The version.
    ///
    /// VERSION in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReleaseCode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(ReleaseCode, version as _T0);

/// The current operating mode.
///
/// Register BCh (STATE) has 1 byte and is read-write. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MODE[7:0]
/// ```
///
/// Source: FT6x06 application note 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct State([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl State {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0xBC;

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

    /// The mode. The application note names no codes.
    ///
    /// MODE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn mode(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    State, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(State, mode as _T0);

impl ::ili9341_regs::map::Chip for Ft6206 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::map::On<Ft6206> for DeviceMode {}
impl ::ili9341_regs::map::On<Ft6206> for Gesture {}
impl ::ili9341_regs::map::On<Ft6206> for Status {}
impl ::ili9341_regs::map::On<Ft6206> for Touch {}
impl ::ili9341_regs::map::On<Ft6206> for Threshold {}
impl ::ili9341_regs::map::On<Ft6206> for Filter {}
impl ::ili9341_regs::map::On<Ft6206> for Control {}
impl ::ili9341_regs::map::On<Ft6206> for MonitorDelay {}
impl ::ili9341_regs::map::On<Ft6206> for ActiveRate {}
impl ::ili9341_regs::map::On<Ft6206> for MonitorRate {}
impl ::ili9341_regs::map::On<Ft6206> for RotationAngle {}
impl ::ili9341_regs::map::On<Ft6206> for HorizontalOffset {}
impl ::ili9341_regs::map::On<Ft6206> for VerticalOffset {}
impl ::ili9341_regs::map::On<Ft6206> for HorizontalDistance {}
impl ::ili9341_regs::map::On<Ft6206> for VerticalDistance {}
impl ::ili9341_regs::map::On<Ft6206> for ZoomDistance {}
impl ::ili9341_regs::map::On<Ft6206> for LibraryVersion {}
impl ::ili9341_regs::map::On<Ft6206> for ChipId {}
impl ::ili9341_regs::map::On<Ft6206> for InterruptMode {}
impl ::ili9341_regs::map::On<Ft6206> for PowerMode {}
impl ::ili9341_regs::map::On<Ft6206> for FirmwareVersion {}
impl ::ili9341_regs::map::On<Ft6206> for VendorId {}
impl ::ili9341_regs::map::On<Ft6206> for ReleaseCode {}
impl ::ili9341_regs::map::On<Ft6206> for State {}
impl ::ili9341_regs::RegisterOf<Ft6206> for DeviceMode {}
impl ::ili9341_regs::RegisterOf<Ft6206> for Gesture {}
impl ::ili9341_regs::RegisterOf<Ft6206> for Status {}
impl ::ili9341_regs::RegisterOf<Ft6206> for Touch {}
impl ::ili9341_regs::RegisterOf<Ft6206> for Threshold {}
impl ::ili9341_regs::RegisterOf<Ft6206> for Filter {}
impl ::ili9341_regs::RegisterOf<Ft6206> for Control {}
impl ::ili9341_regs::RegisterOf<Ft6206> for MonitorDelay {}
impl ::ili9341_regs::RegisterOf<Ft6206> for ActiveRate {}
impl ::ili9341_regs::RegisterOf<Ft6206> for MonitorRate {}
impl ::ili9341_regs::RegisterOf<Ft6206> for RotationAngle {}
impl ::ili9341_regs::RegisterOf<Ft6206> for HorizontalOffset {}
impl ::ili9341_regs::RegisterOf<Ft6206> for VerticalOffset {}
impl ::ili9341_regs::RegisterOf<Ft6206> for HorizontalDistance {}
impl ::ili9341_regs::RegisterOf<Ft6206> for VerticalDistance {}
impl ::ili9341_regs::RegisterOf<Ft6206> for ZoomDistance {}
impl ::ili9341_regs::RegisterOf<Ft6206> for LibraryVersion {}
impl ::ili9341_regs::RegisterOf<Ft6206> for ChipId {}
impl ::ili9341_regs::RegisterOf<Ft6206> for InterruptMode {}
impl ::ili9341_regs::RegisterOf<Ft6206> for PowerMode {}
impl ::ili9341_regs::RegisterOf<Ft6206> for FirmwareVersion {}
impl ::ili9341_regs::RegisterOf<Ft6206> for VendorId {}
impl ::ili9341_regs::RegisterOf<Ft6206> for ReleaseCode {}
impl ::ili9341_regs::RegisterOf<Ft6206> for State {}

impl ::ili9341_regs::framing::I2cChip for Ft6206 {}
