// Generated from the spec stmpe811. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::stmpe610::{
    Acquisition, AdcClock, AdcControl1, AdcControl2, AdcInterruptEnable,
    AdcInterruptStatus, AdcInterruptStatusWrite, AdcReference, AdcResolution,
    AdcSampleTime, AdcTouchscreenData, Averaging, ChipId, DataX, DataXyz, DataY, DataZ,
    DetectDelay, DriveCurrent, FIFO_DEPTH, FifoData, FifoSize, FifoStatus, FifoThreshold,
    GpioInterruptEnable, GpioInterruptStatus, GpioInterruptStatusWrite,
    I2C_ADDRESS_A0_HIGH, I2C_ADDRESS_A0_LOW, I2C_HOLD_ADDRESS, I2C_MAX_CLOCK_HZ,
    InterruptControl, InterruptPolarity, InterruptSignal, LONGEST_CONVERSION_US,
    MAX_READING, PressureFormat, PressureRange, ResetControl, SOFT_RESET_RELEASE_WAIT_US,
    SOFT_RESET_WAIT_US, SPI_END_OF_READ, SPI_FRAME_GAP_US, SPI_MAX_CLOCK_HZ,
    SPI_READ_FLAG, SPI_SELECT_HOLD_US, SPI_SELECT_SETUP_US, SampleX, SampleXy, SampleXyz,
    SampleY, SampleZ, Settling, SpiConfig, TouchConfig, TouchControl, TouchDrive,
    TouchShield, Tracking, WindowMaxX, WindowMaxY, WindowMinX, WindowMinY,
};

/// The STMPE610 with two more GPIOs and ADC inputs, and a temperature sensor. Both have the
/// same ID.
///
/// Note: For reading the FIFO at an address that does not rise, this revision prints 07h. The
/// STMPE610's later datasheet has D7h.
///
/// Source: STMPE811 datasheet, Rev 1 (June 2008)
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Stmpe811;

::ili9341_regs::__private::show_fields!(Stmpe811);

/// The revision of the silicon.
///
/// Register 02h (ID_VER) has 1 byte and is read-only. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VER[7:0]
/// ```
///
/// Note: The description says 16 bits; the register maps say 8, and 03h is another register.
///
/// Source: STMPE811 datasheet table 10
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Revision([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Revision {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x02;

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

    /// 1 is an engineering sample, 2 the final silicon.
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

/// Stops the clocks of unused blocks.
///
/// Register 04h (SYS_CTRL2) has 1 byte and is read-write. After any reset: 0F.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 TS_OFF GPIO_OFF TSC_OFF ADC_OFF
/// ```
///
/// Source: STMPE811 datasheet 7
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

    /// Stops the temperature sensor's clock.
    ///
    /// TS_OFF in the datasheet.
    #[inline]
    pub const fn temperature_off(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::temperature_off()`].
    #[inline]
    #[must_use]
    pub const fn with_temperature_off(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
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
        self
    }
}

::ili9341_regs::__private::implement!(
    ClockControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    ClockControl, temperature_off as _T0, gpio_off as _T1, touchscreen_off as _T2,
    adc_off as _T3
);

/// Chooses the causes that reach the INT pin.
///
/// Register 0Ah (INT_EN) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO ADC TEMP_SENS FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
/// ```
///
/// Source: STMPE811 datasheet 8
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

    /// The temperature has passed its threshold.
    ///
    /// TEMP_SENS in the datasheet.
    #[inline]
    pub const fn temperature(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::temperature()`].
    #[inline]
    #[must_use]
    pub const fn with_temperature(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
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
    InterruptEnable, gpio as _T0, adc as _T1, temperature as _T2, fifo_empty as _T3,
    fifo_full as _T4, fifo_overflow as _T5, fifo_threshold as _T6, touch as _T7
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
///    0 | GPIO ADC TEMP_SENS FIFO_EMPTY FIFO_FULL FIFO_OFLOW FIFO_TH TOUCH_DET
/// ```
///
/// Note: The datasheet types it read-only, yet says that writing 1 clears a bit.
///
/// Source: STMPE811 datasheet 8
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
        InterruptStatusWrite([self.0[0]])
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

    /// The temperature has passed its threshold.
    ///
    /// TEMP_SENS in the datasheet.
    #[inline]
    pub const fn temperature(self) -> bool {
        (self.0[0] & 0x20) != 0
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
    InterruptStatus, gpio as _T0, adc as _T1, temperature as _T2, fifo_empty as _T3,
    fifo_full as _T4, fifo_overflow as _T5, fifo_threshold as _T6, touch as _T7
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

    /// The temperature has passed its threshold.
    ///
    /// TEMP_SENS in the datasheet.
    #[inline]
    pub const fn temperature(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Chooses what to clear: sets [`Self::temperature()`].
    #[inline]
    #[must_use]
    pub const fn with_temperature(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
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
    InterruptStatusWrite, gpio as _T0, adc as _T1, temperature as _T2, fifo_empty as _T3,
    fifo_full as _T4, fifo_overflow as _T5, fifo_threshold as _T6, touch as _T7
);

/// Sets outputs high.
///
/// Register 10h (GPIO_SET_PIN) has 1 byte and is write-1-to-trigger. After any reset: 00.
///
/// Writing back what was read has effects here, so this type is only read. Write a
/// [`GpioSetWrite`].
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Source: STMPE811 datasheet 13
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

    /// Sets GPIO-1 high.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets GPIO-0 high.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioSet, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioSet, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4, gpio2
    as _T5, gpio1 as _T6, gpio0 as _T7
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

    /// Sets GPIO-1 high.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Chooses what to start: sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Sets GPIO-0 high.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Chooses what to start: sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioSetWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    GpioSetWrite, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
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
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Source: STMPE811 datasheet 13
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

    /// Sets GPIO-1 low.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets GPIO-0 low.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioClear, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioClear, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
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

    /// Sets GPIO-1 low.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Chooses what to start: sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Sets GPIO-0 low.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Chooses what to start: sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioClearWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    GpioClearWrite, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
);

/// The level on each pin.
///
/// Register 12h (GPIO_MP_STA) has 1 byte and is read-only. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Note: The datasheet types it read-write, and says that writing has no effect.
///
/// Source: STMPE811 datasheet 13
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

    /// GPIO-1 is high.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// GPIO-0 is high.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioLevel, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioLevel, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
);

/// Makes a pin an output (1) or an input (0).
///
/// Register 13h (GPIO_DIR) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Source: STMPE811 datasheet 13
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

    /// GPIO-1 is an output.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// GPIO-0 is an output.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioDirection, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioDirection, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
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
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Note: The datasheet does not say how a bit clears. Linux's gpio-stmpe.c writes 1 to it, as
/// to GPIO_INT_STA.
///
/// Source: STMPE811 datasheet 13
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
        GpioEdgeStatusWrite([self.0[0]])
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

    /// GPIO-1 has had an edge.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// GPIO-0 has had an edge.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }
}

::ili9341_regs::__private::implement!(
    GpioEdgeStatus, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, Located(SPAN = 1), Readable
);
::ili9341_regs::__private::show_fields!(
    GpioEdgeStatus, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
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

    /// GPIO-1 has had an edge.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// GPIO-0 has had an edge.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Chooses what to clear: sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioEdgeStatusWrite, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, WriteRegister, Located(SPAN = 1), Writable
);
::ili9341_regs::__private::show_fields!(
    GpioEdgeStatusWrite, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as
    _T4, gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
);

/// Chooses the pins on which rising edges are detected.
///
/// Register 15h (GPIO_RE) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Source: STMPE811 datasheet 13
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

    /// Detects rising edges on GPIO-1.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Detects rising edges on GPIO-0.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioRisingEdge, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioRisingEdge, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
);

/// Chooses the pins on which falling edges are detected.
///
/// Register 16h (GPIO_FE) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Source: STMPE811 datasheet 13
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

    /// Detects falling edges on GPIO-1.
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Detects falling edges on GPIO-0.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioFallingEdge, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register,
    ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioFallingEdge, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as
    _T4, gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
);

/// Makes a pin a GPIO (1), or gives it to the touchscreen or the ADC (0).
///
/// Register 17h (GPIO_AF) has 1 byte and is read-write. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GPIO7 GPIO6 GPIO5 GPIO4 GPIO3 GPIO2 GPIO1 GPIO0
/// ```
///
/// Note: Table 10 gives the reset value 00h and the description 0Fh, so always write it.
///
/// Note: This revision says that 0 makes a pin a GPIO. The STMPE610's later datasheet says 1,
/// and Zephyr's input_stmpe811.c clears the touchscreen's bits.
///
/// Source: STMPE811 datasheet 13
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

    /// Pin IN1. Its level during reset chooses I2C (low) or SPI (high).
    ///
    /// GPIO1 in the datasheet.
    #[inline]
    pub const fn gpio1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::gpio1()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Pin IN0.
    ///
    /// GPIO0 in the datasheet.
    #[inline]
    pub const fn gpio0(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::gpio0()`].
    #[inline]
    #[must_use]
    pub const fn with_gpio0(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    GpioFunction, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Register, ReadRegister,
    WriteRegister, Located(SPAN = 1), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(
    GpioFunction, gpio7 as _T0, gpio6 as _T1, gpio5 as _T2, gpio4 as _T3, gpio3 as _T4,
    gpio2 as _T5, gpio1 as _T6, gpio0 as _T7
);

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
/// Source: STMPE811 datasheet 9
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

    /// Pin IN0.
    ///
    /// CH3 in the datasheet.
    #[inline]
    pub const fn ch3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Pin IN1.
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

    /// Pin IN0.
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

    /// Pin IN1.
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

/// The results of channels 0 to 3, which are pins IN3 down to IN0.
///
/// Register 30h (ADC_DATA_CH0) has 2 bytes and is read-only. Its copies are at 30h, 32h, 34h,
/// 36h. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X DATA[11:8]
///    1 | DATA[7:0]
/// ```
///
/// Note: Table 12 gives 8 bits and the description read-write; table 10 gives 16 bits,
/// read-only.
///
/// Source: STMPE811 datasheet table 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdcInputData([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdcInputData {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x30;

    /// The address of each copy.
    pub const ADDRESSES: [u8; 4] = [0x30, 0x32, 0x34, 0x36];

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
    AdcInputData, 2, Default, Bytes, Register, ReadRegister, Located(SPAN = 2, COUNT = 4,
    STRIDE = 2), Readable
);
::ili9341_regs::__private::show_fields!(AdcInputData, value as _T0);

/// Sets the temperature sensor up.
///
/// Register 60h (TEMP_CTRL) has 1 byte and is read-write. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 THRES_RANGE THRES_EN ACQ_MOD ACQ ENABLE
/// ```
///
/// Source: STMPE811 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TemperatureControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TemperatureControl {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x60;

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
        bytes[0] &= 0x1F;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Interrupts below the threshold, and not at or above it.
    ///
    /// THRES_RANGE in the datasheet.
    #[inline]
    pub const fn interrupt_below(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::interrupt_below()`].
    #[inline]
    #[must_use]
    pub const fn with_interrupt_below(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Compares each result with the threshold.
    ///
    /// THRES_EN in the datasheet.
    #[inline]
    pub const fn threshold_enabled(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::threshold_enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_threshold_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Measures every 10 ms, and not just once.
    ///
    /// ACQ_MOD in the datasheet.
    #[inline]
    pub const fn continuous(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::continuous()`].
    #[inline]
    #[must_use]
    pub const fn with_continuous(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// Starts a measurement.
    ///
    /// ACQ in the datasheet.
    #[inline]
    pub const fn acquire(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::acquire()`].
    #[inline]
    #[must_use]
    pub const fn with_acquire(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Turns the sensor on.
    ///
    /// ENABLE in the datasheet.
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
    TemperatureControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Register, ReadRegister, WriteRegister, Located(SPAN = 1), Readable, Writable,
    Modifiable
);
::ili9341_regs::__private::show_fields!(
    TemperatureControl, interrupt_below as _T0, threshold_enabled as _T1, continuous as
    _T2, acquire as _T3, enabled as _T4
);

/// The result of the temperature sensor.
///
/// Register 61h (TEMP_DATA) has 2 bytes and is read-only. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X TEMPERATURE[11:8]
///    1 | TEMPERATURE[7:0]
/// ```
///
/// Note: Table 10 gives 8 bits; table 16 gives 16.
///
/// Source: STMPE811 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Temperature([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Temperature {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x61;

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

    /// The temperature in kelvin is this times VIO in volts, over 7.51.
    ///
    /// TEMPERATURE in the datasheet. Legal values: 0 to 4095.
    ///
    /// **Unverified:** The datasheet gives one formula for both 10 and 12 bits.
    #[inline]
    pub const fn value(self) -> u16 {
        (((self.0[0] & 0x0F) as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    Temperature, 2, Default, Bytes, Register, ReadRegister, Located(SPAN = 2), Readable
);
::ili9341_regs::__private::show_fields!(Temperature, value as _T0);

/// The temperature that interrupts.
///
/// Register 63h (TEMP_TH) has 2 bytes and is read-write. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 TEMP_TH[11:8]
///    1 | TEMP_TH[7:0]
/// ```
///
/// **Unverified:** The datasheet gives 62h, which is the second byte of the result. Linux's
/// stmpe-adc.c writes 63h and 64h.
///
/// Source: STMPE811 datasheet 12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TemperatureThreshold([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TemperatureThreshold {
    /// The address of the first byte.
    pub const ADDRESS: u8 = 0x63;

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

    /// The threshold on the scale of the result.
    ///
    /// TEMP_TH in the datasheet. Legal values: 0 to 4095.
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
                matches!(VALUE, 0..=4095),
                "TemperatureThreshold::value must be 0 to 4095"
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
                ::ili9341_regs::OutOfRange::new(
                    "TemperatureThreshold::value",
                    value as i64,
                ),
            );
        }
        self.0[0] = (self.0[0] & 0xF0) | ((value >> 8) as u8);
        self.0[1] = value as u8;
        Ok(self)
    }
}

::ili9341_regs::__private::implement!(
    TemperatureThreshold, 2, Default, Bytes, Register, ReadRegister, WriteRegister,
    Located(SPAN = 2), Readable, Writable, Modifiable
);
::ili9341_regs::__private::show_fields!(TemperatureThreshold, value as _T0);

impl ::ili9341_regs::map::Chip for Stmpe811 {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::map::On<Stmpe811> for ChipId {}
impl ::ili9341_regs::map::On<Stmpe811> for Revision {}
impl ::ili9341_regs::map::On<Stmpe811> for ResetControl {}
impl ::ili9341_regs::map::On<Stmpe811> for ClockControl {}
impl ::ili9341_regs::map::On<Stmpe811> for SpiConfig {}
impl ::ili9341_regs::map::On<Stmpe811> for InterruptControl {}
impl ::ili9341_regs::map::On<Stmpe811> for InterruptEnable {}
impl ::ili9341_regs::map::On<Stmpe811> for InterruptStatus {}
impl ::ili9341_regs::map::On<Stmpe811> for InterruptStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioInterruptEnable {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioInterruptStatus {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioInterruptStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcInterruptEnable {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcInterruptStatus {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcInterruptStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioSet {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioSetWrite {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioClear {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioClearWrite {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioLevel {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioDirection {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioEdgeStatus {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioEdgeStatusWrite {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioRisingEdge {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioFallingEdge {}
impl ::ili9341_regs::map::On<Stmpe811> for GpioFunction {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcControl1 {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcControl2 {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcCapture {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcCaptureWrite {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcInputData {}
impl ::ili9341_regs::map::On<Stmpe811> for AdcTouchscreenData {}
impl ::ili9341_regs::map::On<Stmpe811> for TouchControl {}
impl ::ili9341_regs::map::On<Stmpe811> for TouchConfig {}
impl ::ili9341_regs::map::On<Stmpe811> for WindowMaxX {}
impl ::ili9341_regs::map::On<Stmpe811> for WindowMaxY {}
impl ::ili9341_regs::map::On<Stmpe811> for WindowMinX {}
impl ::ili9341_regs::map::On<Stmpe811> for WindowMinY {}
impl ::ili9341_regs::map::On<Stmpe811> for FifoThreshold {}
impl ::ili9341_regs::map::On<Stmpe811> for FifoStatus {}
impl ::ili9341_regs::map::On<Stmpe811> for FifoSize {}
impl ::ili9341_regs::map::On<Stmpe811> for DataX {}
impl ::ili9341_regs::map::On<Stmpe811> for DataY {}
impl ::ili9341_regs::map::On<Stmpe811> for DataZ {}
impl ::ili9341_regs::map::On<Stmpe811> for DataXyz {}
impl ::ili9341_regs::map::On<Stmpe811> for PressureFormat {}
impl ::ili9341_regs::map::On<Stmpe811> for FifoData {}
impl ::ili9341_regs::map::On<Stmpe811> for TouchDrive {}
impl ::ili9341_regs::map::On<Stmpe811> for TouchShield {}
impl ::ili9341_regs::map::On<Stmpe811> for TemperatureControl {}
impl ::ili9341_regs::map::On<Stmpe811> for Temperature {}
impl ::ili9341_regs::map::On<Stmpe811> for TemperatureThreshold {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for ChipId {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for Revision {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for ResetControl {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for ClockControl {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for SpiConfig {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for InterruptControl {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for InterruptEnable {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for InterruptStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for InterruptStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioInterruptEnable {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioInterruptStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioInterruptStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcInterruptEnable {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcInterruptStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcInterruptStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioSet {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioSetWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioClear {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioClearWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioLevel {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioDirection {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioEdgeStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioEdgeStatusWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioRisingEdge {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioFallingEdge {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for GpioFunction {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcControl1 {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcControl2 {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcCapture {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcCaptureWrite {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcInputData {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for AdcTouchscreenData {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for TouchControl {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for TouchConfig {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for WindowMaxX {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for WindowMaxY {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for WindowMinX {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for WindowMinY {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for FifoThreshold {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for FifoStatus {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for FifoSize {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for DataX {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for DataY {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for DataZ {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for DataXyz {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for PressureFormat {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for FifoData {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for TouchDrive {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for TouchShield {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for TemperatureControl {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for Temperature {}
impl ::ili9341_regs::RegisterOf<Stmpe811> for TemperatureThreshold {}

impl ::ili9341_regs::framing::I2cChip for Stmpe811 {
    const FRAMING: ::ili9341_regs::framing::Framing = ::ili9341_regs::framing::Framing {
        hold_flag: 0x80,
        ..::ili9341_regs::framing::Framing::PLAIN
    };
}

impl ::ili9341_regs::framing::SpiChip for Stmpe811 {
    const FRAMING: ::ili9341_regs::framing::Framing = ::ili9341_regs::framing::Framing {
        read_flag: 0x80,
        reads_increment: false,
        writes_increment: false,
        ..::ili9341_regs::framing::Framing::PLAIN
    };
}
