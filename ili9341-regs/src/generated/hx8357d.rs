// Generated from the spec hx8357d. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

#[allow(unused_imports)]
pub use ::ili9341_regs::mipi_dcs::{
    AdaptiveBrightness, AddressMode, Brightness, BrightnessControl, CabcMode,
    ColumnAddress, CurveNumber, CurveSelect, DisplayOff, DisplayOn, GammaCurve, IdleOff,
    IdleOn, InversionOff, InversionOn, MemoryRead, MemoryReadContinue, MemoryWrite,
    MemoryWriteContinue, MinimumBrightness, Nop, NormalModeOn, PageAddress, PartialArea,
    PartialModeOn, PixelDepth, PixelFormat, ReadAdaptiveBrightness, ReadAddressMode,
    ReadBrightness, ReadBrightnessControl, ReadDisplayId, ReadId1, ReadId2, ReadId3,
    ReadImageMode, ReadMinimumBrightness, ReadPixelFormat, ReadPowerMode, ReadScanline,
    ReadSelfDiagnostic, ReadSignalMode, ReadStatus, ScrollArea, ScrollStart, SleepIn,
    SleepOut, SoftReset, TearScanline, TearingOff, TearingOn,
};

/// Himax's 320 x 480 TFT controller.
///
/// Note: The sources' tables are nearly the same, so they hardly confirm one another.
/// Ultibo's driver also names the datasheet's commands and the bits of address_mode.
///
/// **Unverified:** No datasheet was read. The standard commands are taken to be those of
/// mipi-dcs, and the vendor's are known only by what the sources send and by their comments.
///
/// Source: adafruit/Adafruit_HX8357_Library; lovyan03/LovyanGFX Panel_ILI948x.hpp;
/// Bodmer/TFT_eSPI HX8357D_Init.h; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct Hx8357d;

::ili9341_regs::__private::show_fields!(Hx8357d);

impl ::ili9341_regs::display::DisplayChip for Hx8357d {
    const WIDTH: u16 = 320;
    const HEIGHT: u16 = 480;
    const RESET_PULSE_US: u32 = 10;
    const AFTER_HARD_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
    );
    const AFTER_SOFT_RESET: ::ili9341_regs::display::Waits = ::ili9341_regs::display::Waits::new(
        5000,
        120000,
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
    const WHOLE_WINDOWS: bool = false;
    const READS_NEED_RGB666: bool = false;
    const WAKE_TO_DISPLAY_ON_US: u32 = 0;
    const SCAN_LINES: (u16, u16) = (480, 65535);
    const MISSING: &'static [u8] = &[];
    const SERIAL_READS: &'static [(u8, ::ili9341_regs::SerialRead)] = &[];
    const IRREVERSIBLE: &'static [(u8, &'static [u8])] = &[];
    const STANDARD_PAGE: Option<(u8, &'static [u8])> = None;
    const COMMAND_SETS: &'static [::ili9341_regs::ability::data::CommandSet] = &[
        ::ili9341_regs::ability::data::CommandSet {
            opcodes: &[0xB0, 0xB1, 0xB3, 0xB4, 0xB6, 0xC0, 0xCC, 0xE0],
            unlock: ::ili9341_regs::panel::InitTable::new(
                &[0xB9, 0x03, 0xFF, 0x83, 0x57],
            ),
        },
    ];
    const OWN_WRITES: &'static [u8] = &[0xB0, 0xB1, 0xB3, 0xB4, 0xB6, 0xC0, 0xCC, 0xE0];
}

impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Serial>
for Hx8357d {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb565,
> for Hx8357d {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Serial,
    ::ili9341_regs::display::format::Rgb666,
> for Hx8357d {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel8>
for Hx8357d {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb565,
> for Hx8357d {}
impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel8,
    ::ili9341_regs::display::format::Rgb666,
> for Hx8357d {}
impl ::ili9341_regs::display::Connects<::ili9341_regs::display::link::Parallel16>
for Hx8357d {
    type Rgb565Format = ::ili9341_regs::display::format::Rgb565;
}

impl ::ili9341_regs::display::Accepts<
    ::ili9341_regs::display::link::Parallel16,
    ::ili9341_regs::display::format::Rgb565,
> for Hx8357d {}

/// Shows black, whatever frame memory holds.
///
/// Command 22h (ALLPOFF) takes no parameters.
///
/// Source: ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AllPixelsOff;

#[allow(dead_code)]
impl AllPixelsOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x22;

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
/// Command 23h (ALLPON) takes no parameters.
///
/// Source: ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AllPixelsOn;

#[allow(dead_code)]
impl AllPixelsOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x23;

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

/// Sets the frame rates.
///
/// Command B0h (SETOSC) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | RATES[7:0]
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetOscillator([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetOscillator {
    /// The command byte.
    pub const OPCODE: u8 = 0xB0;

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

    /// 68h gives 70 Hz in normal mode and 55 Hz in idle mode.
    ///
    /// RATES in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn rates(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::rates()`].
    #[inline]
    #[must_use]
    pub const fn with_rates(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SetOscillator, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(SetOscillator, rates as _T0);

/// Sets the supplies.
///
/// Command B1h (SETPOWER) takes 6 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DP[7:0]
///    1 | BT[7:0]
///    2 | VSPR[7:0]
///    3 | VSNR[7:0]
///    4 | AP[7:0]
///    5 | FS[7:0]
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetPower([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetPower {
    /// The command byte.
    pub const OPCODE: u8 = 0xB1;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00, 0x00])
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

    /// 0 stays out of deep standby.
    ///
    /// DP in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn deep_standby(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::deep_standby()`].
    #[inline]
    #[must_use]
    pub const fn with_deep_standby(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The step-up factors.
    ///
    /// BT in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn step_up(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::step_up()`].
    #[inline]
    #[must_use]
    pub const fn with_step_up(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }

    /// The top of the positive grey levels.
    ///
    /// VSPR in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn vspr(self) -> u8 {
        self.0[2]
    }

    /// Sets [`Self::vspr()`].
    #[inline]
    #[must_use]
    pub const fn with_vspr(mut self, value: u8) -> Self {
        self.0[2] = value;
        self
    }

    /// The top of the negative ones.
    ///
    /// VSNR in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn vsnr(self) -> u8 {
        self.0[3]
    }

    /// Sets [`Self::vsnr()`].
    #[inline]
    #[must_use]
    pub const fn with_vsnr(mut self, value: u8) -> Self {
        self.0[3] = value;
        self
    }

    /// The amplifiers' current.
    ///
    /// AP in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn amplifier(self) -> u8 {
        self.0[4]
    }

    /// Sets [`Self::amplifier()`].
    #[inline]
    #[must_use]
    pub const fn with_amplifier(mut self, value: u8) -> Self {
        self.0[4] = value;
        self
    }

    /// The clocks of the step-up circuits.
    ///
    /// FS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn pump_clocks(self) -> u8 {
        self.0[5]
    }

    /// Sets [`Self::pump_clocks()`].
    #[inline]
    #[must_use]
    pub const fn with_pump_clocks(mut self, value: u8) -> Self {
        self.0[5] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SetPower, 6, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    SetPower, deep_standby as _T0, step_up as _T1, vspr as _T2, vsnr as _T3, amplifier as
    _T4, pump_clocks as _T5
);

/// Sets up the RGB interface, and switches the serial output pin.
///
/// Command B3h (SETRGB) takes 4 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SDO_EN MODE[6:0]
///  1-3 | TIMING[7:0]
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetRgbInterface([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetRgbInterface {
    /// The command byte.
    pub const OPCODE: u8 = 0xB3;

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

    /// Replies leave by the SDO pin.
    ///
    /// SDO_EN in the datasheet.
    #[inline]
    pub const fn serial_output(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::serial_output()`].
    #[inline]
    #[must_use]
    pub const fn with_serial_output(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// The sources send 0.
    ///
    /// MODE in the datasheet. Legal values: 0 to 127.
    #[inline]
    pub const fn mode(self) -> u8 {
        self.0[0] & 0x7F
    }

    /// Sets [`Self::mode()`] to a constant, which must be 0 to 127 to build.
    #[inline]
    #[must_use]
    pub const fn with_mode<const VALUE: u8>(mut self) -> Self {
        const {
            ::core::assert!(
                matches!(VALUE, 0..=127), "SetRgbInterface::mode must be 0 to 127"
            )
        };
        self.0[0] = (self.0[0] & 0x80) | VALUE;
        self
    }

    /// Sets [`Self::mode()`], or fails unless given 0 to 127.
    #[inline]
    pub const fn try_with_mode(
        mut self,
        value: u8,
    ) -> Result<Self, ::ili9341_regs::OutOfRange> {
        if !matches!(value, 0..=127) {
            return Err(
                ::ili9341_regs::OutOfRange::new("SetRgbInterface::mode", value as i64),
            );
        }
        self.0[0] = (self.0[0] & 0x80) | value;
        Ok(self)
    }

    /// The sources send 0, 6 and 6.
    ///
    /// TIMING in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn timing(self) -> [u8; 3] {
        let mut values = [0; 3];
        let mut i = 0;
        while i < 3 {
            values[i] = self.0[1 + i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::timing()`].
    #[inline]
    #[must_use]
    pub const fn with_timing(mut self, values: [u8; 3]) -> Self {
        let mut i = 0;
        while i < 3 {
            let value = values[i];
            self.0[1 + i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    SetRgbInterface, 4, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    SetRgbInterface, serial_output as _T0, mode as _T1, timing as _T2
);

/// Sets the timing of the scan.
///
/// Command B4h (SETCYC) takes 7 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | NW[7:0]
///    1 | RTN[7:0]
///    2 | DIV[7:0]
///  3-4 | DUM[7:0]
///    5 | GDON[7:0]
///    6 | GDOFF[7:0]
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetCycle([u8; 7]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetCycle {
    /// The command byte.
    pub const OPCODE: u8 = 0xB4;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00])
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 7]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 7] {
        self.0
    }

    /// How the sign of the drive voltage alternates.
    ///
    /// NW in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn polarity(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::polarity()`].
    #[inline]
    #[must_use]
    pub const fn with_polarity(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }

    /// The length of a line.
    ///
    /// RTN in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn line_period(self) -> u8 {
        self.0[1]
    }

    /// Sets [`Self::line_period()`].
    #[inline]
    #[must_use]
    pub const fn with_line_period(mut self, value: u8) -> Self {
        self.0[1] = value;
        self
    }

    /// The clock's divider.
    ///
    /// DIV in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn divider(self) -> u8 {
        self.0[2]
    }

    /// Sets [`Self::divider()`].
    #[inline]
    #[must_use]
    pub const fn with_divider(mut self, value: u8) -> Self {
        self.0[2] = value;
        self
    }

    /// Blank lines.
    ///
    /// DUM in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn dummy_lines(self) -> [u8; 2] {
        let mut values = [0; 2];
        let mut i = 0;
        while i < 2 {
            values[i] = self.0[3 + i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::dummy_lines()`].
    #[inline]
    #[must_use]
    pub const fn with_dummy_lines(mut self, values: [u8; 2]) -> Self {
        let mut i = 0;
        while i < 2 {
            let value = values[i];
            self.0[3 + i] = value;
            i += 1;
        }
        self
    }

    /// When in a line its gate opens.
    ///
    /// GDON in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn gate_on(self) -> u8 {
        self.0[5]
    }

    /// Sets [`Self::gate_on()`].
    #[inline]
    #[must_use]
    pub const fn with_gate_on(mut self, value: u8) -> Self {
        self.0[5] = value;
        self
    }

    /// When it closes.
    ///
    /// GDOFF in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn gate_off(self) -> u8 {
        self.0[6]
    }

    /// Sets [`Self::gate_off()`].
    #[inline]
    #[must_use]
    pub const fn with_gate_off(mut self, value: u8) -> Self {
        self.0[6] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SetCycle, 7, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    SetCycle, polarity as _T0, line_period as _T1, divider as _T2, dummy_lines as _T3,
    gate_on as _T4, gate_off as _T5
);

/// Sets VCOM.
///
/// Command B6h (SETCOM) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VCOM[7:0]
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetVcom([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetVcom {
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

    /// 25h gives -1.52 V.
    ///
    /// VCOM in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn vcom(self) -> u8 {
        self.0[0]
    }

    /// Sets [`Self::vcom()`].
    #[inline]
    #[must_use]
    pub const fn with_vcom(mut self, value: u8) -> Self {
        self.0[0] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SetVcom, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(SetVcom, vcom as _T0);

/// Unlocks the vendor's commands.
///
/// Command B9h (SETEXTC) takes 3 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 1 1 1 1 1 1 1 1
///    1 | 1 0 0 0 0 0 1 1
///    2 | 0 1 0 1 0 1 1 1
/// ```
///
/// Note: Any other three bytes lock them again. Adafruit's library then pauses for 500 ms,
/// and Ultibo's driver not at all.
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetExtension([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetExtension {
    /// The command byte.
    pub const OPCODE: u8 = 0xB9;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0xFF, 0x83, 0x57])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 3]) -> Self {
        bytes[0] = 0xFF;
        bytes[1] = 0x83;
        bytes[2] = 0x57;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 3] {
        self.0
    }
}

::ili9341_regs::__private::implement!(
    SetExtension, 3, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SetExtension);

/// Sets up the source drivers.
///
/// Command C0h (SETSTBA) takes 6 bytes. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///  0-1 | OPON[7:0]
///  2-4 | STBA[7:0]
///    5 | GEN[7:0]
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetSource([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetSource {
    /// The command byte.
    pub const OPCODE: u8 = 0xC0;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00, 0x00, 0x00, 0x00, 0x00, 0x00])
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

    /// How long their amplifiers run, in normal and in idle mode.
    ///
    /// OPON in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn amplifier_time(self) -> [u8; 2] {
        let mut values = [0; 2];
        let mut i = 0;
        while i < 2 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::amplifier_time()`].
    #[inline]
    #[must_use]
    pub const fn with_amplifier_time(mut self, values: [u8; 2]) -> Self {
        let mut i = 0;
        while i < 2 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }

    /// Their bias currents.
    ///
    /// STBA in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn bias(self) -> [u8; 3] {
        let mut values = [0; 3];
        let mut i = 0;
        while i < 3 {
            values[i] = self.0[2 + i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::bias()`].
    #[inline]
    #[must_use]
    pub const fn with_bias(mut self, values: [u8; 3]) -> Self {
        let mut i = 0;
        while i < 3 {
            let value = values[i];
            self.0[2 + i] = value;
            i += 1;
        }
        self
    }

    /// How long the gamma amplifiers run.
    ///
    /// GEN in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn gamma_time(self) -> u8 {
        self.0[5]
    }

    /// Sets [`Self::gamma_time()`].
    #[inline]
    #[must_use]
    pub const fn with_gamma_time(mut self, value: u8) -> Self {
        self.0[5] = value;
        self
    }
}

::ili9341_regs::__private::implement!(
    SetSource, 6, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    SetSource, amplifier_time as _T0, bias as _T1, gamma_time as _T2
);

/// Describes how the glass is wired.
///
/// Command CCh (SETPANEL) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | X X X X D3 GS D1 BGR
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetPanel([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetPanel {
    /// The command byte.
    pub const OPCODE: u8 = 0xCC;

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

    /// LovyanGFX sets it, and the others do not.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn d3(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::d3()`].
    #[inline]
    #[must_use]
    pub const fn with_d3(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The scan runs from the last gate to the first.
    ///
    /// GS in the datasheet.
    #[inline]
    pub const fn gate_reversed(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::gate_reversed()`].
    #[inline]
    #[must_use]
    pub const fn with_gate_reversed(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }

    /// No source sets it.
    ///
    /// D1 in the datasheet.
    #[inline]
    pub const fn d1(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Sets [`Self::d1()`].
    #[inline]
    #[must_use]
    pub const fn with_d1(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFD) | ((value as u8) << 1);
        self
    }

    /// Red and blue change places.
    ///
    /// BGR in the datasheet.
    #[inline]
    pub const fn flip_bgr(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::flip_bgr()`].
    #[inline]
    #[must_use]
    pub const fn with_flip_bgr(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    SetPanel, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    SetPanel, d3 as _T0, gate_reversed as _T1, d1 as _T2, flip_bgr as _T3
);

/// Sets the gamma curves.
///
/// Command E0h (SETGAMMA) takes 34 bytes. After any reset: unknown.
///
/// ```text
/// byte  | bits 7 to 0
///  0-15 | POSITIVE[7:0]
/// 16-31 | NEGATIVE[7:0]
/// 32-33 | OPTIONS[7:0]
/// ```
///
/// Source: adafruit/Adafruit_HX8357_Library Adafruit_HX8357.cpp; ultibohub/Core hx8357d.pas
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SetGamma([u8; 34]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl SetGamma {
    /// The command byte.
    pub const OPCODE: u8 = 0xE0;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
            0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00, 0x00,
        ])
    }

    /// Decodes any bytes, and keeps reserved codes.
    #[inline]
    pub const fn from_bytes(bytes: [u8; 34]) -> Self {
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 34] {
        self.0
    }

    /// The taps of the first curve.
    ///
    /// POSITIVE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn positive(self) -> [u8; 16] {
        let mut values = [0; 16];
        let mut i = 0;
        while i < 16 {
            values[i] = self.0[i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::positive()`].
    #[inline]
    #[must_use]
    pub const fn with_positive(mut self, values: [u8; 16]) -> Self {
        let mut i = 0;
        while i < 16 {
            let value = values[i];
            self.0[i] = value;
            i += 1;
        }
        self
    }

    /// The taps of the second.
    ///
    /// NEGATIVE in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn negative(self) -> [u8; 16] {
        let mut values = [0; 16];
        let mut i = 0;
        while i < 16 {
            values[i] = self.0[16 + i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::negative()`].
    #[inline]
    #[must_use]
    pub const fn with_negative(mut self, values: [u8; 16]) -> Self {
        let mut i = 0;
        while i < 16 {
            let value = values[i];
            self.0[16 + i] = value;
            i += 1;
        }
        self
    }

    /// The sources send 0 and 1.
    ///
    /// OPTIONS in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn options(self) -> [u8; 2] {
        let mut values = [0; 2];
        let mut i = 0;
        while i < 2 {
            values[i] = self.0[32 + i];
            i += 1;
        }
        values
    }

    /// Sets [`Self::options()`].
    #[inline]
    #[must_use]
    pub const fn with_options(mut self, values: [u8; 2]) -> Self {
        let mut i = 0;
        while i < 2 {
            let value = values[i];
            self.0[32 + i] = value;
            i += 1;
        }
        self
    }
}

::ili9341_regs::__private::implement!(
    SetGamma, 34, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    SetGamma, positive as _T0, negative as _T1, options as _T2
);

impl ::ili9341_regs::map::Chip for Hx8357d {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::CommandOf<Hx8357d> for Nop {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SoftReset {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadStatus {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SleepIn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SleepOut {}
impl ::ili9341_regs::CommandOf<Hx8357d> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for InversionOff {}
impl ::ili9341_regs::CommandOf<Hx8357d> for InversionOn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for GammaCurve {}
impl ::ili9341_regs::CommandOf<Hx8357d> for DisplayOff {}
impl ::ili9341_regs::CommandOf<Hx8357d> for DisplayOn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<Hx8357d> for PageAddress {}
impl ::ili9341_regs::CommandOf<Hx8357d> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<Hx8357d> for MemoryRead {}
impl ::ili9341_regs::CommandOf<Hx8357d> for PartialArea {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ScrollArea {}
impl ::ili9341_regs::CommandOf<Hx8357d> for TearingOff {}
impl ::ili9341_regs::CommandOf<Hx8357d> for TearingOn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for AddressMode {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ScrollStart {}
impl ::ili9341_regs::CommandOf<Hx8357d> for IdleOff {}
impl ::ili9341_regs::CommandOf<Hx8357d> for IdleOn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for PixelFormat {}
impl ::ili9341_regs::CommandOf<Hx8357d> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<Hx8357d> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<Hx8357d> for TearScanline {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadScanline {}
impl ::ili9341_regs::CommandOf<Hx8357d> for Brightness {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<Hx8357d> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<Hx8357d> for AdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadAdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<Hx8357d> for MinimumBrightness {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadMinimumBrightness {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadId1 {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadId2 {}
impl ::ili9341_regs::CommandOf<Hx8357d> for ReadId3 {}

impl ::ili9341_regs::CommandOf<Hx8357d> for AllPixelsOff {}
impl ::ili9341_regs::CommandOf<Hx8357d> for AllPixelsOn {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetOscillator {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetPower {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetRgbInterface {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetCycle {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetVcom {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetExtension {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetSource {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetPanel {}
impl ::ili9341_regs::CommandOf<Hx8357d> for SetGamma {}
