// Generated from the spec gt911. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// A controller for capacitive touchscreens, on I2C, that follows up to five fingers.
///
/// Note: 8047h to 80FEh are the configuration that the panel's maker has stored in the chip,
/// so the guide gives no reset values.
///
/// Note: A change to the configuration counts only once the checksum is right and 8100h is
/// set. The guide does not say whether it outlasts a power cycle, so treat it as permanent.
///
/// Note: The analogue tuning, channel maps, gesture mode and HotKnot registers are left out.
///
/// Source: GT911 Programming Guide, Rev.00 (2014)
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Gt911;

::ili9341_regs::__private::show_fields!(Gt911);

/// The 7-bit I2C address if INT was low at the end of reset.
///
/// 5Dh.
///
/// Source: GT911 guide 1 and 4.1
#[allow(dead_code)]
pub const I2C_ADDRESS_INT_LOW: u8 = 93;

/// The 7-bit I2C address if INT was high.
///
/// 14h.
///
/// Source: GT911 guide 1 and 4.1
#[allow(dead_code)]
pub const I2C_ADDRESS_INT_HIGH: u8 = 20;

/// The fastest I2C clock.
///
/// 61A80h.
///
/// Source: GT911 guide 1
#[allow(dead_code)]
pub const I2C_MAX_CLOCK_HZ: u32 = 400000;

/// The least time that RESET and INT stay low after power-on.
///
/// In microseconds.
///
/// Source: GT911 guide 1 and 4.1
#[allow(dead_code)]
pub const POWER_UP_WAIT_US: u32 = 10000;

/// The least time that INT shows the address before RESET rises.
///
/// In microseconds.
///
/// Source: GT911 guide 1 and 4.1
#[allow(dead_code)]
pub const ADDRESS_SETUP_US: u32 = 100;

/// The least time that INT shows the address after RESET has risen.
///
/// In microseconds.
///
/// Source: GT911 guide 1 and 4.1
#[allow(dead_code)]
pub const ADDRESS_HOLD_US: u32 = 5000;

/// The least time that the host then holds INT low.
///
/// In microseconds.
///
/// Source: GT911 guide 1 and 4.1
#[allow(dead_code)]
pub const START_WAIT_US: u32 = 50000;

/// The least time that RESET stays low once the chip has power.
///
/// In microseconds.
///
/// Source: GT911 guide 1 and 4.1
#[allow(dead_code)]
pub const RESET_PULSE_US: u32 = 100;

/// The least time from the host letting go of INT to a write of the configuration.
///
/// In microseconds.
///
/// Source: GT911 guide 4.3
#[allow(dead_code)]
pub const CONFIG_WAIT_US: u32 = 50000;

/// The least time from screen_off to waking the chip.
///
/// In microseconds.
///
/// Source: GT911 guide 6.1
#[allow(dead_code)]
pub const SHORTEST_SLEEP_US: u32 = 58000;

/// The least time that the host drives INT high to wake the chip.
///
/// In microseconds.
///
/// Source: GT911 guide 6.1
#[allow(dead_code)]
pub const SHORTEST_WAKE_PULSE_US: u32 = 2000;

/// The longest such time.
///
/// In microseconds.
///
/// Source: GT911 guide 6.1
#[allow(dead_code)]
pub const LONGEST_WAKE_PULSE_US: u32 = 5000;

/// The track ID of a HotKnot signal. It is not a finger.
///
/// 20h.
///
/// Source: GT911 guide 3.3
#[allow(dead_code)]
pub const PROXIMITY_TRACK_ID: u8 = 32;

/// The highest count that a related chip, such as the GT928, reports.
///
/// 0Ah.
///
/// **Unverified:** It comes from a driver.
///
/// Source: Linux's goodix.c
#[allow(dead_code)]
pub const MOST_FINGERS_OF_RELATIVES: u8 = 10;

/// Where a GT1x chip's configuration starts. Its version, resolution, finger count and
/// trigger follow in the GT911's order.
///
/// 8050h.
///
/// **Unverified:** It comes from a driver.
///
/// Source: Linux's goodix.h and goodix.c
#[allow(dead_code)]
pub const GT1X_CONFIG_ADDRESS: u16 = 32848;

/// The product IDs, with the first character highest, of the relatives that keep their
/// configuration at another address.
///
/// **Unverified:** These come from a driver.
///
/// Source: Linux's goodix.c
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u32)]
#[allow(clippy::enum_variant_names)]
pub enum Gt1xModel {
    /// Code 825308465.
    Gt1151 = 825308465,
    /// Code 825308472.
    Gt1158 = 825308472,
    /// Code 892745267.
    Gt5663 = 892745267,
    /// Code 892745784.
    Gt5688 = 892745784,
    /// Code 959526739.
    Gt917s = 959526739,
    /// Code 959592502.
    Gt9286 = 959592502,
}

#[allow(dead_code)]
impl Gt1xModel {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u32 {
        self as u32
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u32) -> Result<Self, ::ili9341_regs::Reserved<u32>> {
        match code {
            825308465 => Ok(Self::Gt1151),
            825308472 => Ok(Self::Gt1158),
            892745267 => Ok(Self::Gt5663),
            892745784 => Ok(Self::Gt5688),
            959526739 => Ok(Self::Gt917s),
            959592502 => Ok(Self::Gt9286),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(Gt1xModel, u32);
::ili9341_regs::__private::show_variants!(
    Gt1xModel, Gt1151, Gt1158, Gt5663, Gt5688, Gt917s, Gt9286
);

/// What the chip is told to do.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CommandCode {
    /// Code 0.
    ReadCoordinates = 0,
    /// Code 1.
    ReadDifferenceOrRaw = 1,
    /// Code 2.
    ReadDifferenceOrRawAlias = 2,
    /// Code 3.
    UpdateReference = 3,
    /// Code 4.
    CalibrateReference = 4,
    /// Sleep. INT must be held low first.
    ScreenOff = 5,
    /// Code 6.
    EnterChargeMode = 6,
    /// Code 7.
    ExitChargeMode = 7,
    /// Code 8.
    GestureMode = 8,
    /// Code 32.
    EnterSlaveApproach = 32,
    /// Code 33.
    EnterMasterApproach = 33,
    /// Code 34.
    EnterReceive = 34,
    /// Code 40.
    ExitSlaveApproach = 40,
    /// Code 41.
    ExitMasterApproach = 41,
    /// Code 42.
    ExitReceive = 42,
    /// Code 170.
    EsdProtection = 170,
}

#[allow(dead_code)]
impl CommandCode {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::ReadCoordinates),
            1 => Ok(Self::ReadDifferenceOrRaw),
            2 => Ok(Self::ReadDifferenceOrRawAlias),
            3 => Ok(Self::UpdateReference),
            4 => Ok(Self::CalibrateReference),
            5 => Ok(Self::ScreenOff),
            6 => Ok(Self::EnterChargeMode),
            7 => Ok(Self::ExitChargeMode),
            8 => Ok(Self::GestureMode),
            32 => Ok(Self::EnterSlaveApproach),
            33 => Ok(Self::EnterMasterApproach),
            34 => Ok(Self::EnterReceive),
            40 => Ok(Self::ExitSlaveApproach),
            41 => Ok(Self::ExitMasterApproach),
            42 => Ok(Self::ExitReceive),
            170 => Ok(Self::EsdProtection),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CommandCode, u8);
::ili9341_regs::__private::show_variants!(
    CommandCode, ReadCoordinates, ReadDifferenceOrRaw, ReadDifferenceOrRawAlias,
    UpdateReference, CalibrateReference, ScreenOff, EnterChargeMode, ExitChargeMode,
    GestureMode, EnterSlaveApproach, EnterMasterApproach, EnterReceive,
    ExitSlaveApproach, ExitMasterApproach, ExitReceive, EsdProtection
);

/// How the INT pin shows a new report.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum InterruptTrigger {
    /// Code 0.
    RisingEdge = 0,
    /// Code 1.
    FallingEdge = 1,
    /// Code 2.
    LowLevel = 2,
    /// Code 3.
    HighLevel = 3,
}

#[allow(dead_code)]
impl InterruptTrigger {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::RisingEdge),
            1 => Ok(Self::FallingEdge),
            2 => Ok(Self::LowLevel),
            3 => Ok(Self::HighLevel),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(InterruptTrigger, u8);
::ili9341_regs::__private::show_variants!(
    InterruptTrigger, RisingEdge, FallingEdge, LowLevel, HighLevel
);

/// Changes what the chip does.
///
/// Register 8040h (Command) has 1 byte and is write-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CODE[7:0]
/// ```
///
/// Note: The guide calls it write-only, yet has a driver read AAh back to check for ESD.
///
/// Source: GT911 guide 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Command([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Command {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8040;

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

    /// The command.
    ///
    /// CODE in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn action(self) -> Result<CommandCode, ::ili9341_regs::Reserved<u8>> {
        CommandCode::from_code(self.0[0])
    }

    /// Sets [`Self::action()`].
    #[inline]
    #[must_use]
    pub const fn with_action(mut self, value: CommandCode) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    Command, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(Command, action as _T0);

/// Part of the ESD protection. The chip clears it when it starts.
///
/// Register 8041h (ESD_Check) has 1 byte and is write-only. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VALUE[7:0]
/// ```
///
/// Source: GT911 guide 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct EsdCheck([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl EsdCheck {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8041;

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

    /// The check value.
    ///
    /// VALUE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn value(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::value()`].
    #[inline]
    #[must_use]
    pub const fn with_value(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    EsdCheck, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Writable
);
::ili9341_regs::__private::show_fields!(EsdCheck, value as _T0);

/// A command above 7 must be written here first.
///
/// Register 8046h (Command_Check) has 1 byte and is write-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CODE[7:0]
/// ```
///
/// Source: GT911 guide 3.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct CommandCheck([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl CommandCheck {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8046;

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

    /// The command.
    ///
    /// CODE in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn action(self) -> Result<CommandCode, ::ili9341_regs::Reserved<u8>> {
        CommandCode::from_code(self.0[0])
    }

    /// Sets [`Self::action()`].
    #[inline]
    #[must_use]
    pub const fn with_action(mut self, value: CommandCode) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    CommandCheck, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Writable
);
::ili9341_regs::__private::show_fields!(CommandCheck, action as _T0);

/// The version of the configuration. The chip refuses one older than its own.
///
/// Register 8047h (Config_Version) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ConfigVersion([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ConfigVersion {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8047;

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

    /// A letter from A to Z. Writing 0 sets it back to A.
    ///
    /// VERSION in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::version()`].
    #[inline]
    #[must_use]
    pub const fn with_version(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ConfigVersion, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(ConfigVersion, version as _T0);

/// The resolution that the coordinates are scaled to.
///
/// Register 8048h has 4 bytes and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | XMAX[7:0]
///    1 | XMAX[15:8]
///    2 | YMAX[7:0]
///    3 | YMAX[15:8]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct OutputMax([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl OutputMax {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8048;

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

    /// The steps along X.
    ///
    /// XMAX in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn x(self) -> u16 {
        (self.0[0] as u16) | ((self.0[1] as u16) << 8)
    }

    /// Sets [`Self::x()`].
    #[inline]
    #[must_use]
    pub const fn with_x(mut self, value: u16) -> Self {
        self.0[0] = value as u8;
        self.0[1] = (value >> 8) as u8;
        self
    }

    /// The steps along Y.
    ///
    /// YMAX in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn y(self) -> u16 {
        (self.0[2] as u16) | ((self.0[3] as u16) << 8)
    }

    /// Sets [`Self::y()`].
    #[inline]
    #[must_use]
    pub const fn with_y(mut self, value: u16) -> Self {
        self.0[2] = value as u8;
        self.0[3] = (value >> 8) as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    OutputMax, 4, Bytes, Located(SPAN = 4), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(OutputMax, x as _T0, y as _T1);

/// The most fingers that the chip reports.
///
/// Register 804Ch has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X COUNT[3:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TouchNumber([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TouchNumber {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x804C;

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

    /// The number of fingers.
    ///
    /// COUNT in the datasheet. Legal values: 1 to 5.
    #[inline]
    pub const fn count(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::count()`] to a constant, which must be 1 to 5 to build.
    #[inline]
    #[must_use]
    pub const fn with_count<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 1..=5), "TouchNumber::count must be 1 to 5")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::count()`], or fails unless given 1 to 5.
    #[inline]
    pub const fn try_with_count(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 1..=5) {
            return Err(
                ::ili9341_regs::OutOfRange::new("TouchNumber::count", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    TouchNumber, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(TouchNumber, count as _T0);

/// Sets the axes and the INT pin.
///
/// Register 804Dh (Module_Switch1) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DRIVER_REVERSAL SENSOR_REVERSAL STRETCH_RANK[1:0] X2Y SITO INT[1:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModuleSwitch1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ModuleSwitch1 {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x804D;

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

    /// Reverses the Y axis.
    ///
    /// DRIVER_REVERSAL in the datasheet.
    #[inline]
    pub const fn reverse_y(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::reverse_y()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_y(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Reverses the X axis.
    ///
    /// SENSOR_REVERSAL in the datasheet.
    #[inline]
    pub const fn reverse_x(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::reverse_x()`].
    #[inline]
    #[must_use]
    pub const fn with_reverse_x(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// 0 to 2 stretch the edges weakly, and 3 as the configuration says.
    ///
    /// STRETCH_RANK in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn stretch_rank(self) -> u8 {
        (self.0[0] >> 4) & 0x03
    }

    /// Sets [`Self::stretch_rank()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_stretch_rank<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=3), "ModuleSwitch1::stretch_rank must be 0 to 3"
            )
        };
        self.0[0] = (self.0[0] & 0xCF) | (VALUE << 4);
        self
    }

    /// Sets [`Self::stretch_rank()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_stretch_rank(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(
                ::ili9341_regs::OutOfRange::new(
                    "ModuleSwitch1::stretch_rank",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xCF) | (value << 4);
        Ok(self)
    }

    /// Exchanges X and Y.
    ///
    /// X2Y in the datasheet.
    #[inline]
    pub const fn swap_axes(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::swap_axes()`].
    #[inline]
    #[must_use]
    pub const fn with_swap_axes(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Turns on the software noise reduction.
    ///
    /// SITO in the datasheet.
    #[inline]
    pub const fn noise_reduction(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::noise_reduction()`].
    #[inline]
    #[must_use]
    pub const fn with_noise_reduction(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// How the INT pin shows a new report.
    ///
    /// INT in the datasheet.
    #[inline]
    pub const fn trigger(self) -> InterruptTrigger {
        match self.0[0] & 0x03 {
            0 => InterruptTrigger::RisingEdge,
            1 => InterruptTrigger::FallingEdge,
            2 => InterruptTrigger::LowLevel,
            _ => InterruptTrigger::HighLevel,
        }
    }

    /// Sets [`Self::trigger()`].
    #[inline]
    #[must_use]
    pub const fn with_trigger(mut self, value: InterruptTrigger) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    ModuleSwitch1, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    ModuleSwitch1, reverse_y as _T0, reverse_x as _T1, stretch_rank as _T2, swap_axes as
    _T3, noise_reduction as _T4, trigger as _T5
);

/// Turns features on and off.
///
/// Register 804Eh (Module_Switch2) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X FIRST_FILTER_DIS X X APPROACH_EN HOTKNOT_EN TOUCH_KEY
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ModuleSwitch2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ModuleSwitch2 {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x804E;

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

    /// Turns off the wider filter of a first touch.
    ///
    /// FIRST_FILTER_DIS in the datasheet.
    #[inline]
    pub const fn first_filter_off(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::first_filter_off()`].
    #[inline]
    #[must_use]
    pub const fn with_first_filter_off(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Turns on HotKnot proximity sensing.
    ///
    /// APPROACH_EN in the datasheet.
    #[inline]
    pub const fn proximity(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::proximity()`].
    #[inline]
    #[must_use]
    pub const fn with_proximity(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Turns on HotKnot.
    ///
    /// HOTKNOT_EN in the datasheet.
    #[inline]
    pub const fn hotknot(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::hotknot()`].
    #[inline]
    #[must_use]
    pub const fn with_hotknot(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Turns on the touch keys.
    ///
    /// TOUCH_KEY in the datasheet.
    #[inline]
    pub const fn keys(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::keys()`].
    #[inline]
    #[must_use]
    pub const fn with_keys(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    ModuleSwitch2, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    ModuleSwitch2, first_filter_off as _T0, proximity as _T1, hotknot as _T2, keys as _T3
);

/// The debouncing of a touch.
///
/// Register 804Fh (Shake_Count) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | RELEASE[3:0] PRESS[3:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ShakeCount([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ShakeCount {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x804F;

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

    /// The count for a release.
    ///
    /// RELEASE in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn release(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::release()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_release<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "ShakeCount::release must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::release()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_release(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ShakeCount::release", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The count for a press.
    ///
    /// PRESS in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn press(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::press()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_press<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "ShakeCount::press must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::press()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_press(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("ShakeCount::press", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    ShakeCount, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(ShakeCount, release as _T0, press as _T1);

/// The filter on the coordinates.
///
/// Register 8050h (Filter) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FIRST[1:0] NORMAL[5:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Filter([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Filter {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8050;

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

    /// The filter of a first touch.
    ///
    /// FIRST in the datasheet. Legal values: 0 to 3.
    #[inline]
    pub const fn first(self) -> u8 {
        self.0[0] >> 6
    }

    /// Sets [`Self::first()`] to a constant, which must be 0 to 3 to build.
    #[inline]
    #[must_use]
    pub const fn with_first<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=3), "Filter::first must be 0 to 3")
        };
        self.0[0] = (self.0[0] & 0x3F) | (VALUE << 6);
        self
    }

    /// Sets [`Self::first()`], or fails unless given 0 to 3.
    #[inline]
    pub const fn try_with_first(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=3) {
            return Err(::ili9341_regs::OutOfRange::new("Filter::first", value as i64));
        }
        self.0[0] = (self.0[0] & 0x3F) | (value << 6);
        Ok(self)
    }

    /// The threshold in fours of raw coordinates.
    ///
    /// NORMAL in the datasheet. Legal values: 0 to 63.
    #[inline]
    pub const fn normal(self) -> u8 {
        self.0[0] & 0x3F
    }

    /// Sets [`Self::normal()`] to a constant, which must be 0 to 63 to build.
    #[inline]
    #[must_use]
    pub const fn with_normal<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=63), "Filter::normal must be 0 to 63")
        };
        self.0[0] = (self.0[0] & 0xC0) | VALUE;
        self
    }

    /// Sets [`Self::normal()`], or fails unless given 0 to 63.
    #[inline]
    pub const fn try_with_normal(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=63) {
            return Err(::ili9341_regs::OutOfRange::new("Filter::normal", value as i64));
        }
        self.0[0] = (self.0[0] & 0xC0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Filter, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1), Readable,
    Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(Filter, first as _T0, normal as _T1);

/// The size of a large touch.
///
/// Register 8051h (Large_Touch) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | POINTS[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LargeTouch([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LargeTouch {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8051;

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

    /// The number of sensor points.
    ///
    /// POINTS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn points(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::points()`].
    #[inline]
    #[must_use]
    pub const fn with_points(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    LargeTouch, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LargeTouch, points as _T0);

/// The noise reduction.
///
/// Register 8052h (Noise_Reduction) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X LEVEL[3:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NoiseReduction([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl NoiseReduction {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8052;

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

    /// The amount.
    ///
    /// LEVEL in the datasheet. Legal values: 0 to 15.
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
                matches!(VALUE, 0..=15), "NoiseReduction::level must be 0 to 15"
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
                ::ili9341_regs::OutOfRange::new("NoiseReduction::level", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    NoiseReduction, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(NoiseReduction, level as _T0);

/// The signal at which a touch begins.
///
/// Register 8053h (Screen_Touch_Level) has 1 byte and is read-write. After any reset:
/// unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | LEVEL[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TouchLevel([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TouchLevel {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8053;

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

    /// The threshold.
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
    TouchLevel, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(TouchLevel, level as _T0);

/// The signal at which a touch ends.
///
/// Register 8054h (Screen_Leave_Level) has 1 byte and is read-write. After any reset:
/// unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | LEVEL[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LeaveLevel([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LeaveLevel {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8054;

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

    /// The threshold.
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
    LeaveLevel, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LeaveLevel, level as _T0);

/// The time without a touch before the chip scans more slowly.
///
/// Register 8055h (Low_Power_Control) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X DELAY[3:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct LowPower([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl LowPower {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8055;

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

    /// The time.
    ///
    /// DELAY in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn delay(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::delay()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_delay<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "LowPower::delay must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::delay()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_delay(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("LowPower::delay", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The delay (s) is 0 + 1 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::delay()`] holds a code without an amount.
    #[inline]
    pub const fn delay_s(self) -> Option<i32> {
        Some(self.delay_in_s())
    }

    /// [`Self::delay_s()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn delay_in_s(self) -> i32 {
        (self.0[0] & 0x0F) as i32
    }

    /// Sets [`Self::delay_s()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_delay_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            0..=15 => value as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("LowPower::delay_s", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }

    /// Sets [`Self::delay_s()`] as near to an amount as a code allows, or fails outside the
    /// scale.
    #[inline]
    pub const fn try_with_nearest_delay_s(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            at @ 0..=15 => i32::abs_diff(at, 0) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new("LowPower::delay_s", value as i64),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    LowPower, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(LowPower, delay as _T0);

/// The time between reports.
///
/// Register 8056h (Refresh_Rate) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | PULSE[3:0] PERIOD[3:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct RefreshRate([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl RefreshRate {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8056;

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

    /// The pulse of a gesture in steps of 250 us. 15 holds INT high until the host has read.
    ///
    /// PULSE in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn wake_pulse(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::wake_pulse()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_wake_pulse<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "RefreshRate::wake_pulse must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::wake_pulse()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_wake_pulse(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("RefreshRate::wake_pulse", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The time between reports.
    ///
    /// PERIOD in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn period(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::period()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_period<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=15), "RefreshRate::period must be 0 to 15"
            )
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::period()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_period(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(
                ::ili9341_regs::OutOfRange::new("RefreshRate::period", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The period (ms) is 5 + 1 x code, for codes 0 to 15.
    ///
    /// `None` if [`Self::period()`] holds a code without an amount.
    #[inline]
    pub const fn period_ms(self) -> Option<i32> {
        Some(self.period_in_ms())
    }

    /// [`Self::period_ms()`] without the `Option`, as every code has an amount.
    #[inline]
    pub const fn period_in_ms(self) -> i32 {
        ((self.0[0] & 0x0F) as i32) + 5
    }

    /// Sets [`Self::period_ms()`], or fails unless a code means exactly that amount.
    #[inline]
    pub const fn try_with_period_ms(
        mut self,
        value: i32,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        let code: u8 = match value {
            5..=20 => (value - 5) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "RefreshRate::period_ms",
                        value as i64,
                    ),
                );
            }
        };
        self.0[0] = (self.0[0] & 0xF0) | code;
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
            at @ 5..=20 => i32::abs_diff(at, 5) as u8,
            _ => {
                return Err(
                    ::ili9341_regs::OutOfRange::new(
                        "RefreshRate::period_ms",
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
    RefreshRate, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(RefreshRate, wake_pulse as _T0, period as _T1);

/// The movement that gives a new report. With 0 the chip reports all the time.
///
/// Register 8057h (x_threshold) has 2 bytes and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | XMOVE[7:0]
///    1 | YMOVE[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MoveThreshold([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MoveThreshold {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8057;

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

    /// The movement along X.
    ///
    /// XMOVE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn x(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::x()`].
    #[inline]
    #[must_use]
    pub const fn with_x(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The movement along Y.
    ///
    /// YMOVE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn y(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::y()`].
    #[inline]
    #[must_use]
    pub const fn with_y(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    MoveThreshold, 2, Bytes, Located(SPAN = 2), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(MoveThreshold, x as _T0, y as _T1);

/// The edges of the sensor that are cut off, in steps of 32 raw coordinates.
///
/// Register 805Bh (Space) has 2 bytes and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TOP[3:0] BOTTOM[3:0]
///    1 | LEFT[3:0] RIGHT[3:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Border([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Border {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x805B;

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

    /// The top edge.
    ///
    /// TOP in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn top(self) -> u8 {
        self.0[0] >> 4
    }

    /// Sets [`Self::top()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_top<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Border::top must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::top()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_top(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Border::top", value as i64));
        }
        self.0[0] = (self.0[0] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The bottom edge.
    ///
    /// BOTTOM in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn bottom(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::bottom()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_bottom<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Border::bottom must be 0 to 15")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::bottom()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_bottom(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Border::bottom", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }

    /// The left edge.
    ///
    /// LEFT in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn left(self) -> u8 {
        self.0[1] >> 4
    }

    /// Sets [`Self::left()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_left<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Border::left must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0x0F) | (VALUE << 4);
        self
    }

    /// Sets [`Self::left()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_left(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Border::left", value as i64));
        }
        self.0[1] = (self.0[1] & 0x0F) | (value << 4);
        Ok(self)
    }

    /// The right edge.
    ///
    /// RIGHT in the datasheet. Legal values: 0 to 15.
    #[inline]
    pub const fn right(self) -> u8 {
        self.0[1] & 0x0F
    }

    /// Sets [`Self::right()`] to a constant, which must be 0 to 15 to build.
    #[inline]
    #[must_use]
    pub const fn with_right<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=15), "Border::right must be 0 to 15")
        };
        self.0[1] = (self.0[1] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::right()`], or fails unless given 0 to 15.
    #[inline]
    pub const fn try_with_right(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=15) {
            return Err(::ili9341_regs::OutOfRange::new("Border::right", value as i64));
        }
        self.0[1] = (self.0[1] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Border, 2, Bytes, Located(SPAN = 2), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    Border, top as _T0, bottom as _T1, left as _T2, right as _T3
);

/// Where a touch key is.
///
/// Register 8093h has 1 byte and is read-write. Its copies are at 8093h, 8094h, 8095h, 8096h.
/// After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | POSITION[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct KeyPosition([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl KeyPosition {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8093;

    /// The address of each copy.
    pub const ADDRESSES: [u16; 4] = [0x8093, 0x8094, 0x8095, 0x8096];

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

    /// Its place on the sensor. 0 is no key.
    ///
    /// POSITION in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn position(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::position()`].
    #[inline]
    #[must_use]
    pub const fn with_position(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    KeyPosition, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1, COUNT
    = 4, STRIDE = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(KeyPosition, position as _T0);

/// The checksum of 8047h to 80FEh.
///
/// Register 80FFh (Config_Chksum) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SUM[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ConfigChecksum([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ConfigChecksum {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x80FF;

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

    /// The two's complement of the sum of those bytes.
    ///
    /// SUM in the datasheet. Legal values: 0 to 255.
    ///
    /// Note: The guide gives no formula; this is LovyanGFX's.
    #[inline]
    pub const fn sum(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::sum()`].
    #[inline]
    #[must_use]
    pub const fn with_sum(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ConfigChecksum, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(ConfigChecksum, sum as _T0);

/// Makes the chip take and store the configuration.
///
/// Register 8100h (Config_Fresh) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | FRESH[7:0]
/// ```
///
/// Source: GT911 guide 3.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ConfigFresh([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ConfigFresh {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8100;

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

    /// Write 1 last.
    ///
    /// FRESH in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn fresh(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::fresh()`].
    #[inline]
    #[must_use]
    pub const fn with_fresh(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    ConfigFresh, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1),
    Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(ConfigFresh, fresh as _T0);

/// Identifies the chip.
///
/// Register 8140h has 4 bytes and is read-only. After any reset: 39 31 31 00.
///
/// ```text
/// byte | bits 7 to 0
///  0-3 | CHAR[7:0]
/// ```
///
/// **Unverified:** The guide gives no value. Linux's goodix.c expects 911.
///
/// Source: GT911 guide 3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ProductId([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ProductId {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8140;

    /// The value after power-on.
    pub const RESET: Self = Self([0x39, 0x31, 0x31, 0x00]);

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

    /// The part number in ASCII, padded with 0.
    ///
    /// CHAR in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn character(self) -> [u8; 4] {
        let mut values = [0; 4];
        let mut i = 0;
        while i < 4 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }
}

::ili9341_regs::__private::implement!(
    ProductId, 4, Default, Bytes, Located(SPAN = 4), Readable
);
::ili9341_regs::__private::show_fields!(ProductId, character as _T0);

/// The version of the chip's firmware.
///
/// Register 8144h has 2 bytes and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VERSION[7:0]
///    1 | VERSION[15:8]
/// ```
///
/// Source: GT911 guide 3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct FirmwareVersion([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl FirmwareVersion {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8144;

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
        (self.0[0] as u16) | ((self.0[1] as u16) << 8)
    }
}

::ili9341_regs::__private::implement!(
    FirmwareVersion, 2, Bytes, Located(SPAN = 2), Readable
);
::ili9341_regs::__private::show_fields!(FirmwareVersion, version as _T0);

/// The resolution of the coordinates.
///
/// Register 8146h has 4 bytes and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | XMAX[7:0]
///    1 | XMAX[15:8]
///    2 | YMAX[7:0]
///    3 | YMAX[15:8]
/// ```
///
/// Source: GT911 guide 3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Resolution([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Resolution {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x8146;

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

    /// The steps along X.
    ///
    /// XMAX in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn x(self) -> u16 {
        (self.0[0] as u16) | ((self.0[1] as u16) << 8)
    }

    /// The steps along Y.
    ///
    /// YMAX in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn y(self) -> u16 {
        (self.0[2] as u16) | ((self.0[3] as u16) << 8)
    }
}

::ili9341_regs::__private::implement!(Resolution, 4, Bytes, Located(SPAN = 4), Readable);
::ili9341_regs::__private::show_fields!(Resolution, x as _T0, y as _T1);

/// The panel maker's code, which two pins set.
///
/// Register 814Ah (Vendor_id) has 1 byte and is read-only. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID[7:0]
/// ```
///
/// Source: GT911 guide 3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct VendorId([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl VendorId {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x814A;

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

    /// The code.
    ///
    /// ID in the datasheet. Legal values: 0 to 5.
    #[inline]
    pub const fn id(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    VendorId, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(VendorId, id as _T0);

/// Tells whether a report is ready. The chip makes no new one until the host has written 0
/// here.
///
/// Register 814Eh has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | BUFFER_STATUS LARGE_DETECT PROXIMITY_VALID HAVE_KEY COUNT[3:0]
/// ```
///
/// Source: GT911 guide 3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Status([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Status {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x814E;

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

    /// Whether the report is valid. If not, the other bits mean nothing.
    ///
    /// BUFFER_STATUS in the datasheet.
    #[inline]
    pub const fn ready(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::ready()`].
    #[inline]
    #[must_use]
    pub const fn with_ready(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// A large area is touched.
    ///
    /// LARGE_DETECT in the datasheet.
    #[inline]
    pub const fn large_touch(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::large_touch()`].
    #[inline]
    #[must_use]
    pub const fn with_large_touch(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// The first point is a HotKnot signal.
    ///
    /// PROXIMITY_VALID in the datasheet.
    #[inline]
    pub const fn proximity(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::proximity()`].
    #[inline]
    #[must_use]
    pub const fn with_proximity(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// A touch key is down. The byte after the last valid point tells which.
    ///
    /// HAVE_KEY in the datasheet.
    ///
    /// **Unverified:** With five points that byte is 8177h, as the guide's heading says. Its
    /// example puts it eight bytes later.
    #[inline]
    pub const fn key(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::key()`].
    #[inline]
    #[must_use]
    pub const fn with_key(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// The number of valid points.
    ///
    /// COUNT in the datasheet. Legal values: 0 to 5.
    #[inline]
    pub const fn count(self) -> u8 {
        self.0[0] & 0x0F
    }

    /// Sets [`Self::count()`] to a constant, which must be 0 to 5 to build.
    #[inline]
    #[must_use]
    pub const fn with_count<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(matches!(VALUE, 0..=5), "Status::count must be 0 to 5")
        };
        self.0[0] = (self.0[0] & 0xF0) | VALUE;
        self
    }

    /// Sets [`Self::count()`], or fails unless given 0 to 5.
    #[inline]
    pub const fn try_with_count(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=5) {
            return Err(::ili9341_regs::OutOfRange::new("Status::count", value as i64));
        }
        self.0[0] = (self.0[0] & 0xF0) | value;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    Status, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Located(SPAN = 1), Readable,
    Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    Status, ready as _T0, large_touch as _T1, proximity as _T2, key as _T3, count as _T4
);

/// One finger.
///
/// Register 814Fh has 8 bytes and is read-only. Its copies are at 814Fh, 8157h, 815Fh, 8167h,
/// 816Fh. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID[7:0]
///    1 | XPOS[7:0]
///    2 | XPOS[15:8]
///    3 | YPOS[7:0]
///    4 | YPOS[15:8]
///    5 | SIZE[7:0]
///    6 | SIZE[15:8]
///    7 | X X X X X X X X
/// ```
///
/// Source: GT911 guide 3.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Point([u8; 8]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Point {
    /// The address of the first byte.
    pub const ADDRESS: u16 = 0x814F;

    /// The address of each copy.
    pub const ADDRESSES: [u16; 5] = [0x814F, 0x8157, 0x815F, 0x8167, 0x816F];

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 8]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 8] {
        self.0
    }

    /// The track ID. It lasts from press to release.
    ///
    /// ID in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn id(self) -> u8 {
        self.0[0]
    }

    /// The position along X.
    ///
    /// XPOS in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn x(self) -> u16 {
        (self.0[1] as u16) | ((self.0[2] as u16) << 8)
    }

    /// The position along Y.
    ///
    /// YPOS in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn y(self) -> u16 {
        (self.0[3] as u16) | ((self.0[4] as u16) << 8)
    }

    /// The size of the touch.
    ///
    /// SIZE in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn size(self) -> u16 {
        (self.0[5] as u16) | ((self.0[6] as u16) << 8)
    }
}

::ili9341_regs::__private::implement!(
    Point, 8, Bytes, Located(SPAN = 8, COUNT = 5, STRIDE = 8), Readable
);
::ili9341_regs::__private::show_fields!(
    Point, id as _T0, x as _T1, y as _T2, size as _T3
);

impl ::ili9341_regs::map::Chip for Gt911 {
    const ADDRESS_BYTES: usize = 2;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::map::On<Gt911> for Command {}
impl ::ili9341_regs::map::On<Gt911> for EsdCheck {}
impl ::ili9341_regs::map::On<Gt911> for CommandCheck {}
impl ::ili9341_regs::map::On<Gt911> for ConfigVersion {}
impl ::ili9341_regs::map::On<Gt911> for OutputMax {}
impl ::ili9341_regs::map::On<Gt911> for TouchNumber {}
impl ::ili9341_regs::map::On<Gt911> for ModuleSwitch1 {}
impl ::ili9341_regs::map::On<Gt911> for ModuleSwitch2 {}
impl ::ili9341_regs::map::On<Gt911> for ShakeCount {}
impl ::ili9341_regs::map::On<Gt911> for Filter {}
impl ::ili9341_regs::map::On<Gt911> for LargeTouch {}
impl ::ili9341_regs::map::On<Gt911> for NoiseReduction {}
impl ::ili9341_regs::map::On<Gt911> for TouchLevel {}
impl ::ili9341_regs::map::On<Gt911> for LeaveLevel {}
impl ::ili9341_regs::map::On<Gt911> for LowPower {}
impl ::ili9341_regs::map::On<Gt911> for RefreshRate {}
impl ::ili9341_regs::map::On<Gt911> for MoveThreshold {}
impl ::ili9341_regs::map::On<Gt911> for Border {}
impl ::ili9341_regs::map::On<Gt911> for KeyPosition {}
impl ::ili9341_regs::map::On<Gt911> for ConfigChecksum {}
impl ::ili9341_regs::map::On<Gt911> for ConfigFresh {}
impl ::ili9341_regs::map::On<Gt911> for ProductId {}
impl ::ili9341_regs::map::On<Gt911> for FirmwareVersion {}
impl ::ili9341_regs::map::On<Gt911> for Resolution {}
impl ::ili9341_regs::map::On<Gt911> for VendorId {}
impl ::ili9341_regs::map::On<Gt911> for Status {}
impl ::ili9341_regs::map::On<Gt911> for Point {}

impl ::ili9341_regs::framing::I2cChip for Gt911 {}
