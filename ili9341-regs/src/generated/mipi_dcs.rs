// Generated from the spec mipi_dcs. Edit that, and rerun `cargo xtask codegen` or `ili9341-cli generate`.

/// The standard commands that most small TFT controllers share, whoever makes them.
///
/// Note: Taken from Ilitek's descriptions of the MIPI Display Command Set, not from the
/// standard's own text.
///
/// Note: Reset values that depend on the chip's size or maker are unknown here; each chip
/// gives its own.
///
/// Source: ILI9341 datasheet 8.2; ILI9486 and ILI9488 command lists
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
#[allow(dead_code)]
pub struct MipiDcs;

::ili9341_regs::__private::show_fields!(MipiDcs);

/// Bits that an interface carries for each pixel.
///
/// **Unverified:** No Ilitek chip here has the 8-bit and 12-bit codes; they are as other
/// makers' chips use them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum PixelDepth {
    /// No depth; only for an interface that is not in use.
    Unused = 0,
    /// 8 colours.
    Bits3 = 1,
    /// 256 colours.
    Bits8 = 2,
    /// 4,096 colours.
    Bits12 = 3,
    /// RGB565.
    Bits16 = 5,
    /// RGB666.
    Bits18 = 6,
    /// RGB888.
    Bits24 = 7,
}

#[allow(dead_code)]
impl PixelDepth {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Unused),
            1 => Ok(Self::Bits3),
            2 => Ok(Self::Bits8),
            3 => Ok(Self::Bits12),
            5 => Ok(Self::Bits16),
            6 => Ok(Self::Bits18),
            7 => Ok(Self::Bits24),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(PixelDepth, u8);
::ili9341_regs::__private::show_variants!(
    PixelDepth, Unused, Bits3, Bits8, Bits12, Bits16, Bits18, Bits24
);

/// A built-in gamma curve as it is chosen, with one bit for each.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CurveSelect {
    /// Gamma 2.2.
    Curve1 = 1,
    /// The chip's second curve if it has one.
    Curve2 = 2,
    /// The chip's third curve if it has one.
    Curve3 = 4,
    /// The chip's fourth curve if it has one.
    Curve4 = 8,
}

#[allow(dead_code)]
impl CurveSelect {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            1 => Ok(Self::Curve1),
            2 => Ok(Self::Curve2),
            4 => Ok(Self::Curve3),
            8 => Ok(Self::Curve4),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CurveSelect, u8);
::ili9341_regs::__private::show_variants!(CurveSelect, Curve1, Curve2, Curve3, Curve4);

/// A built-in gamma curve as it is reported, counted from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CurveNumber {
    /// Gamma 2.2.
    Curve1 = 0,
    /// The chip's second curve if it has one.
    Curve2 = 1,
    /// The chip's third curve if it has one.
    Curve3 = 2,
    /// The chip's fourth curve if it has one.
    Curve4 = 3,
}

#[allow(dead_code)]
impl CurveNumber {
    /// The code in the field.
    #[inline]
    pub const fn code(self) -> u8 {
        self as u8
    }

    /// The variant with this code.
    #[inline]
    pub const fn from_code(code: u8) -> Result<Self, ::ili9341_regs::Reserved<u8>> {
        match code {
            0 => Ok(Self::Curve1),
            1 => Ok(Self::Curve2),
            2 => Ok(Self::Curve3),
            3 => Ok(Self::Curve4),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CurveNumber, u8);
::ili9341_regs::__private::show_variants!(CurveNumber, Curve1, Curve2, Curve3, Curve4);

/// The kind of content that adaptive brightness is tuned for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(u8)]
#[allow(clippy::enum_variant_names)]
pub enum CabcMode {
    /// The backlight does not follow the content.
    Off = 0,
    /// Text and icons.
    UserInterface = 1,
    /// Photographs.
    StillPicture = 2,
    /// Video.
    MovingImage = 3,
}

#[allow(dead_code)]
impl CabcMode {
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
            1 => Ok(Self::UserInterface),
            2 => Ok(Self::StillPicture),
            3 => Ok(Self::MovingImage),
            _ => Err(::ili9341_regs::Reserved(code)),
        }
    }
}

::ili9341_regs::__private::convert_codes!(CabcMode, u8);
::ili9341_regs::__private::show_variants!(
    CabcMode, Off, UserInterface, StillPicture, MovingImage
);

/// Does nothing, but ends a pixel stream as any command does.
///
/// Command 00h (NOP) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Nop;

#[allow(dead_code)]
impl Nop {
    /// The command byte.
    pub const OPCODE: u8 = 0x00;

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

/// Puts the chip to sleep with most settings at their reset values. Some chips keep frame
/// memory.
///
/// Command 01h (SWRESET) takes no parameters. Wait 5 ms before any command. Wait 120 ms
/// before sleep_out, if the chip was awake.
///
/// Source: ILI9341 datasheet 8.2.2
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SoftReset;

#[allow(dead_code)]
impl SoftReset {
    /// The command byte.
    pub const OPCODE: u8 = 0x01;

    /// Wait 5 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 5000;

    /// Wait 120 ms before sleep_out, if the chip was awake. In microseconds.
    pub const WAIT_IF_AWAKE_BEFORE_SLEEP_OUT_US: u32 = 120000;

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
    SoftReset, 0, Default, Command(Narrow, busy_us : 5000, wait_us : 120000),
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SoftReset);

/// Reads the three ID bytes that the module's maker may have programmed.
///
/// Command 04h (RDDIDIF) answers with 3 bytes. A serial reply follows one dummy clock. After
/// any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
///    1 | ID2[7:0]
///    2 | ID3[7:0]
/// ```
///
/// Note: These do not identify the chip. Many modules answer with zeros, and register dumps
/// of an ILI9486 and an ILI9488 both read 54 80 66.
///
/// Source: ILI9341 datasheet 8.2.3
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadDisplayId([u8; 3]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadDisplayId {
    /// The command byte.
    pub const OPCODE: u8 = 0x04;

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

    /// Who made the module.
    ///
    /// ID1 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn manufacturer(self) -> u8 {
        self.0[0]
    }

    /// The module's revision.
    ///
    /// ID2 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[1]
    }

    /// Which module it is.
    ///
    /// ID3 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn module(self) -> u8 {
        self.0[2]
    }
}

::ili9341_regs::__private::implement!(
    ReadDisplayId, 3, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(
    ReadDisplayId, manufacturer as _T0, version as _T1, module as _T2
);

/// Reads every mode and the address and pixel settings at once.
///
/// Command 09h (RDDST) answers with 4 bytes. A serial reply follows one dummy clock. After
/// any reset: 00 61 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D31 D30 D29 D28 D27 D26 D25 0
///    1 | 0 DBI[2:0] D19 D18 D17 D16
///    2 | D15 0 D13 D12 D11 D10 D9 GC[2]
///    3 | GC[1:0] D5 0 0 0 0 0
/// ```
///
/// Note: The soft reset value is as printed, although the bits that report a setting which
/// survives a soft reset survive with it.
///
/// Source: ILI9341 datasheet 8.2.4
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadStatus([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadStatus {
    /// The command byte.
    pub const OPCODE: u8 = 0x09;

    /// The value after power-on.
    pub const RESET: Self = Self([0x00, 0x61, 0x00, 0x00]);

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

    /// The step-up circuits are running.
    ///
    /// D31 in the datasheet.
    #[inline]
    pub const fn booster_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Page addresses count from the bottom of frame memory.
    ///
    /// D30 in the datasheet.
    #[inline]
    pub const fn mirror_y(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Column addresses count from the right of frame memory.
    ///
    /// D29 in the datasheet.
    #[inline]
    pub const fn mirror_x(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Columns and pages change places.
    ///
    /// D28 in the datasheet.
    #[inline]
    pub const fn exchange(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The glass is redrawn from its last line to its first.
    ///
    /// D27 in the datasheet.
    #[inline]
    pub const fn refresh_bottom_up(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Red and blue change places on their way to the glass.
    ///
    /// D26 in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Each line is redrawn from its right end.
    ///
    /// D25 in the datasheet.
    #[inline]
    pub const fn refresh_right_to_left(self) -> bool {
        (self.0[0] & 0x02) != 0
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code((self.0[1] >> 4) & 0x07)
    }

    /// Only eight colours are shown.
    ///
    /// D19 in the datasheet.
    #[inline]
    pub const fn idle_on(self) -> bool {
        (self.0[1] & 0x08) != 0
    }

    /// Only the partial area is shown.
    ///
    /// D18 in the datasheet.
    #[inline]
    pub const fn partial_on(self) -> bool {
        (self.0[1] & 0x04) != 0
    }

    /// The chip is awake.
    ///
    /// D17 in the datasheet.
    #[inline]
    pub const fn sleep_out(self) -> bool {
        (self.0[1] & 0x02) != 0
    }

    /// The chip is in normal mode.
    ///
    /// D16 in the datasheet.
    #[inline]
    pub const fn normal_on(self) -> bool {
        (self.0[1] & 0x01) != 0
    }

    /// Vertical scrolling is active.
    ///
    /// D15 in the datasheet.
    #[inline]
    pub const fn scrolling_on(self) -> bool {
        (self.0[2] & 0x80) != 0
    }

    /// Colours are shown inverted.
    ///
    /// D13 in the datasheet.
    #[inline]
    pub const fn inversion_on(self) -> bool {
        (self.0[2] & 0x20) != 0
    }

    /// The glass is forced to white.
    ///
    /// D12 in the datasheet.
    #[inline]
    pub const fn all_pixels_on(self) -> bool {
        (self.0[2] & 0x10) != 0
    }

    /// The glass is forced to black.
    ///
    /// D11 in the datasheet.
    #[inline]
    pub const fn all_pixels_off(self) -> bool {
        (self.0[2] & 0x08) != 0
    }

    /// The glass shows frame memory.
    ///
    /// D10 in the datasheet.
    #[inline]
    pub const fn display_on(self) -> bool {
        (self.0[2] & 0x04) != 0
    }

    /// The TE pin is active.
    ///
    /// D9 in the datasheet.
    #[inline]
    pub const fn tearing_on(self) -> bool {
        (self.0[2] & 0x02) != 0
    }

    /// The gamma curve in use.
    ///
    /// GC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn curve(self) -> Result<CurveNumber, ::ili9341_regs::Reserved<u8>> {
        CurveNumber::from_code(((self.0[2] & 0x01) << 2) | (self.0[3] >> 6))
    }

    /// The TE pin pulses between lines as well as between frames.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn include_horizontal(self) -> bool {
        (self.0[3] & 0x20) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadStatus, 4, Default, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(
    ReadStatus, booster_on as _T0, mirror_y as _T1, mirror_x as _T2, exchange as _T3,
    refresh_bottom_up as _T4, bgr as _T5, refresh_right_to_left as _T6, mcu_interface as
    _T7, idle_on as _T8, partial_on as _T9, sleep_out as _T10, normal_on as _T11,
    scrolling_on as _T12, inversion_on as _T13, all_pixels_on as _T14, all_pixels_off as
    _T15, display_on as _T16, tearing_on as _T17, curve as _T18, include_horizontal as
    _T19
);

/// Reads which power and display modes are active.
///
/// Command 0Ah (RDDPM) answers with 1 byte. After any reset: 08.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 0 0
/// ```
///
/// Source: ILI9341 datasheet 8.2.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadPowerMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadPowerMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0A;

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

    /// The step-up circuits are running.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn booster_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Only eight colours are shown.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn idle_on(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Only the partial area is shown.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn partial_on(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The chip is awake.
    ///
    /// D4 in the datasheet.
    #[inline]
    pub const fn sleep_out(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The chip is in normal mode.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn normal_on(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// The glass shows frame memory.
    ///
    /// D2 in the datasheet.
    #[inline]
    pub const fn display_on(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadPowerMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadPowerMode, booster_on as _T0, idle_on as _T1, partial_on as _T2, sleep_out as
    _T3, normal_on as _T4, display_on as _T5
);

/// Reads back the address mode.
///
/// Command 0Bh (RDDMADCTL) answers with 1 byte. After power-on: 00. After a hardware reset:
/// 00\. After a software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 0 0
/// ```
///
/// Source: ILI9341 datasheet 8.2.6
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadAddressMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadAddressMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0B;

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

    /// Page addresses count from the bottom of frame memory.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn mirror_y(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Column addresses count from the right of frame memory.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn mirror_x(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Columns and pages change places.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn exchange(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The glass is redrawn from its last line to its first.
    ///
    /// D4 in the datasheet.
    #[inline]
    pub const fn refresh_bottom_up(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Red and blue change places on their way to the glass.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Each line is redrawn from its right end.
    ///
    /// D2 in the datasheet.
    #[inline]
    pub const fn refresh_right_to_left(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadAddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadAddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up
    as _T3, bgr as _T4, refresh_right_to_left as _T5
);

/// Reads back the pixel depths.
///
/// Command 0Ch (RDDCOLMOD) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.7
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadPixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadPixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x0C;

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

    /// Pixel depth on the RGB video interface.
    ///
    /// DPI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code(self.0[0] & 0x07)
    }
}

::ili9341_regs::__private::implement!(
    ReadPixelFormat, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadPixelFormat, rgb_interface as _T0, mcu_interface as _T1
);

/// Reads how the picture is altered on its way to the glass.
///
/// Command 0Dh (RDDIM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 0 D5 0 0 GC[2:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.8; ILI9486 command summary
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadImageMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadImageMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0D;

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

    /// Vertical scrolling is active.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn scrolling_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Colours are shown inverted.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn inversion_on(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The gamma curve in use.
    ///
    /// GC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn curve(self) -> Result<CurveNumber, ::ili9341_regs::Reserved<u8>> {
        CurveNumber::from_code(self.0[0] & 0x07)
    }
}

::ili9341_regs::__private::implement!(
    ReadImageMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadImageMode, scrolling_on as _T0, inversion_on as _T1, curve as _T2
);

/// Reads the state of the TE pin and of the RGB interface's signals.
///
/// Command 0Eh (RDDSM) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 D5 D4 D3 D2 0 0
/// ```
///
/// Source: ILI9341 datasheet 8.2.9
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadSignalMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadSignalMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x0E;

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

    /// The TE pin is active.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn tearing_on(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// The TE pin pulses between lines as well as between frames.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn include_horizontal(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// The RGB interface's HSYNC is on.
    ///
    /// D5 in the datasheet.
    #[inline]
    pub const fn horizontal_sync_on(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// The RGB interface's VSYNC is on.
    ///
    /// D4 in the datasheet.
    #[inline]
    pub const fn vertical_sync_on(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// The RGB interface's DOTCLK is on.
    ///
    /// D3 in the datasheet.
    #[inline]
    pub const fn pixel_clock_on(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// The RGB interface's DE is on.
    ///
    /// D2 in the datasheet.
    #[inline]
    pub const fn data_enable_on(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSignalMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSignalMode, tearing_on as _T0, include_horizontal as _T1, horizontal_sync_on as
    _T2, vertical_sync_on as _T3, pixel_clock_on as _T4, data_enable_on as _T5
);

/// Reads the results of the checks that run on leaving sleep.
///
/// Command 0Fh (RDDSDR) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | D7 D6 0 0 0 0 0 0
/// ```
///
/// Note: The functional bit is valid only once the chip has finished waking, which takes as
/// long as the wait before sleep_in.
///
/// Source: ILI9341 datasheet 8.2.10, 11
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadSelfDiagnostic([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadSelfDiagnostic {
    /// The command byte.
    pub const OPCODE: u8 = 0x0F;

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

    /// Toggles each time the factory values load correctly.
    ///
    /// D7 in the datasheet.
    #[inline]
    pub const fn registers_loaded(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Toggles each time the supplies and timing check out.
    ///
    /// D6 in the datasheet.
    #[inline]
    pub const fn functional(self) -> bool {
        (self.0[0] & 0x40) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadSelfDiagnostic, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadSelfDiagnostic, registers_loaded as _T0, functional as _T1
);

/// Stops the step-up circuits, the oscillator and the scan. The bus and frame memory keep
/// working.
///
/// Command 10h (SLPIN) takes no parameters. Wait 5 ms before any command. Wait 120 ms before
/// sleep_out.
///
/// Source: ILI9341 datasheet 8.2.11, 8.2.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SleepIn;

#[allow(dead_code)]
impl SleepIn {
    /// The command byte.
    pub const OPCODE: u8 = 0x10;

    /// Wait 5 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 5000;

    /// Wait 120 ms before sleep_out. In microseconds.
    pub const WAIT_BEFORE_SLEEP_OUT_US: u32 = 120000;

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
    SleepIn, 0, Default, Command(Narrow, busy_us : 5000, wait_us : 120000), WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(SleepIn);

/// Starts the oscillator, the step-up circuits and the scan.
///
/// Command 11h (SLPOUT) takes no parameters. Wait 5 ms before any command. Wait 120 ms before
/// sleep_in. Wait 120 ms before soft_reset.
///
/// Note: A soft reset is forbidden while the chip is waking, which takes as long as the wait
/// before sleep_in.
///
/// Source: ILI9341 datasheet 8.2.2, 8.2.11, 8.2.12
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct SleepOut;

#[allow(dead_code)]
impl SleepOut {
    /// The command byte.
    pub const OPCODE: u8 = 0x11;

    /// Wait 5 ms before any command. In microseconds.
    pub const WAIT_US: u32 = 5000;

    /// Wait 120 ms before sleep_in. In microseconds.
    pub const WAIT_BEFORE_SLEEP_IN_US: u32 = 120000;

    /// Wait 120 ms before soft_reset. In microseconds.
    pub const WAIT_BEFORE_SOFT_RESET_US: u32 = 120000;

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
    SleepOut, 0, Default, Command(Narrow, busy_us : 5000, wait_us : 120000),
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(SleepOut);

/// Shows only the lines of the partial area, and ends scrolling.
///
/// Command 12h (PTLON) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.13
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialModeOn;

#[allow(dead_code)]
impl PartialModeOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x12;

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
    PartialModeOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialModeOn);

/// Ends partial mode and scrolling.
///
/// Command 13h (NORON) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.14
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct NormalModeOn;

#[allow(dead_code)]
impl NormalModeOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x13;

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
    NormalModeOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(NormalModeOn);

/// Shows frame memory without inverting it.
///
/// Command 20h (DINVOFF) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.15
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InversionOff;

#[allow(dead_code)]
impl InversionOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x20;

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
    InversionOff, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InversionOff);

/// Inverts every bit between frame memory and the glass.
///
/// Command 21h (DINVON) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.16
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct InversionOn;

#[allow(dead_code)]
impl InversionOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x21;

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
    InversionOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(InversionOn);

/// Chooses one of the built-in gamma curves.
///
/// Command 26h (GAMSET) takes 1 byte. After any reset: 01.
///
/// ```text
/// byte | bits 7 to 0
///    0 | GC[7:0]
/// ```
///
/// Note: The ILI9341 lists all four codes but has a curve only for the first.
///
/// Source: ILI9341 datasheet 8.2.17
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct GammaCurve([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl GammaCurve {
    /// The command byte.
    pub const OPCODE: u8 = 0x26;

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

    /// The curve to use. A reserved code is ignored.
    ///
    /// GC in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn curve(self) -> Result<CurveSelect, ::ili9341_regs::Reserved<u8>> {
        CurveSelect::from_code(self.0[0])
    }

    /// Sets [`Self::curve()`].
    #[inline]
    #[must_use]
    pub const fn with_curve(mut self, value: CurveSelect) -> Self {
        self.0[0] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    GammaCurve, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(GammaCurve, curve as _T0);

/// Blanks the glass. Frame memory is kept.
///
/// Command 28h (DISPOFF) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.18
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayOff;

#[allow(dead_code)]
impl DisplayOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x28;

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

/// Shows frame memory on the glass.
///
/// Command 29h (DISPON) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.19
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DisplayOn;

#[allow(dead_code)]
impl DisplayOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x29;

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

/// Sets the columns of the window that pixels are written to and read from.
///
/// Command 2Ah (CASET) takes 4 bytes. After any reset: unknown. It requires start \<= end. It
/// requires end \< columns.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SC[15:8]
///    1 | SC[7:0]
///    2 | EC[15:8]
///    3 | EC[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.20
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ColumnAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ColumnAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2A;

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

    /// The window's first column.
    ///
    /// SC in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn start(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`].
    #[inline]
    #[must_use]
    pub const fn with_start(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// The window's last column.
    ///
    /// EC in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn end(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`].
    #[inline]
    #[must_use]
    pub const fn with_end(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    ColumnAddress, 4, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ColumnAddress, start as _T0, end as _T1);

/// Sets the pages (rows) of the window that pixels are written to and read from.
///
/// Command 2Bh (PASET) takes 4 bytes. After any reset: unknown. It requires start \<= end. It
/// requires end \< pages.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SP[15:8]
///    1 | SP[7:0]
///    2 | EP[15:8]
///    3 | EP[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.21
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PageAddress([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PageAddress {
    /// The command byte.
    pub const OPCODE: u8 = 0x2B;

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

    /// The window's first page.
    ///
    /// SP in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn start(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`].
    #[inline]
    #[must_use]
    pub const fn with_start(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// The window's last page.
    ///
    /// EP in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn end(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`].
    #[inline]
    #[must_use]
    pub const fn with_end(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    PageAddress, 4, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PageAddress, start as _T0, end as _T1);

/// Writes pixels from the window's first corner on, until the next command.
///
/// Command 2Ch (RAMWR) takes pixels.
///
/// Source: ILI9341 datasheet 8.2.22
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryWrite;

#[allow(dead_code)]
impl MemoryWrite {
    /// The command byte.
    pub const OPCODE: u8 = 0x2C;
}

::ili9341_regs::__private::implement!(MemoryWrite, 0, Command);
::ili9341_regs::__private::show_fields!(MemoryWrite);

/// Reads pixels from the window's first corner on, until the next command.
///
/// Command 2Eh (RAMRD) answers with pixels.
///
/// Note: The ILI9341 datasheet draws write strobes for the data; they are reads.
///
/// Note: Its table of defaults has every reset scramble the ILI9341's frame memory; 8.2.2,
/// 8.2.22 and 15.1 have a soft reset keep it.
///
/// Source: ILI9341 datasheet 8.2.24
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryRead;

#[allow(dead_code)]
impl MemoryRead {
    /// The command byte.
    pub const OPCODE: u8 = 0x2E;
}

::ili9341_regs::__private::implement!(MemoryRead, 0, Command);
::ili9341_regs::__private::show_fields!(MemoryRead);

/// Sets the lines that partial mode shows. An end before the start wraps around the edge.
///
/// Command 30h (PLTAR) takes 4 bytes. After any reset: unknown. It requires start \< height.
/// It requires end \< height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | SR[15:8]
///    1 | SR[7:0]
///    2 | ER[15:8]
///    3 | ER[7:0]
/// ```
///
/// Note: The ILI9341 datasheet forbids line 0, yet resets the start to it. It is allowed
/// here.
///
/// Source: ILI9341 datasheet 8.2.25
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PartialArea([u8; 4]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PartialArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x30;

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

    /// The first line shown.
    ///
    /// SR in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn start(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::start()`].
    #[inline]
    #[must_use]
    pub const fn with_start(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// The last line shown.
    ///
    /// ER in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn end(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::end()`].
    #[inline]
    #[must_use]
    pub const fn with_end(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    PartialArea, 4, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(PartialArea, start as _T0, end as _T1);

/// Divides the lines into a scrolling band between two fixed ones. Top and bottom follow the
/// refresh order.
///
/// Command 33h (VSCRDEF) takes 6 bytes. After any reset: unknown. It requires top_fixed +
/// scrolling + bottom_fixed == height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | TFA[15:8]
///    1 | TFA[7:0]
///    2 | VSA[15:8]
///    3 | VSA[7:0]
///    4 | BFA[15:8]
///    5 | BFA[7:0]
/// ```
///
/// Note: The ILI9341 datasheet draws read strobes for the parameters; they are writes.
///
/// Source: ILI9341 datasheet 8.2.26, 9.2.4, 9.2.5
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollArea([u8; 6]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollArea {
    /// The command byte.
    pub const OPCODE: u8 = 0x33;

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

    /// Lines that stay in place above the band.
    ///
    /// TFA in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn top_fixed(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::top_fixed()`].
    #[inline]
    #[must_use]
    pub const fn with_top_fixed(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }

    /// Lines in the band.
    ///
    /// VSA in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn scrolling(self) -> u16 {
        ((self.0[2] as u16) << 8) | (self.0[3] as u16)
    }

    /// Sets [`Self::scrolling()`].
    #[inline]
    #[must_use]
    pub const fn with_scrolling(mut self, value: u16) -> Self {
        self.0[2] = (value >> 8) as u8;
        self.0[3] = value as u8;
        self
    }

    /// Lines that stay in place below the band.
    ///
    /// BFA in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn bottom_fixed(self) -> u16 {
        ((self.0[4] as u16) << 8) | (self.0[5] as u16)
    }

    /// Sets [`Self::bottom_fixed()`].
    #[inline]
    #[must_use]
    pub const fn with_bottom_fixed(mut self, value: u16) -> Self {
        self.0[4] = (value >> 8) as u8;
        self.0[5] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    ScrollArea, 6, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    ScrollArea, top_fixed as _T0, scrolling as _T1, bottom_fixed as _T2
);

/// Holds the TE pin low.
///
/// Command 34h (TEOFF) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.27
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TearingOff;

#[allow(dead_code)]
impl TearingOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x34;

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
    TearingOff, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TearingOff);

/// Makes the TE pin go high while the glass is not being redrawn. It does not delay any
/// write.
///
/// Command 35h (TEON) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 0 M
/// ```
///
/// Note: The ILI9341 datasheet says that it has no effect while the pin is active, so send
/// tearing_off before changing the mode.
///
/// Note: The ILI9486 command list leaves out the parameter, which its description has.
///
/// Source: ILI9341 datasheet 8.2.28, 15.1
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TearingOn([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TearingOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x35;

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

    /// The TE pin pulses between lines as well as between frames.
    ///
    /// M in the datasheet.
    #[inline]
    pub const fn include_horizontal(self) -> bool {
        (self.0[0] & 0x01) != 0
    }

    /// Sets [`Self::include_horizontal()`].
    #[inline]
    #[must_use]
    pub const fn with_include_horizontal(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFE) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    TearingOn, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TearingOn, include_horizontal as _T0);

/// Sets how addresses map to frame memory, the order of refresh and the order of colours.
///
/// Command 36h (MADCTL) takes 1 byte. After power-on: 00. After a hardware reset: 00. After a
/// software reset: unchanged.
///
/// ```text
/// byte | bits 7 to 0
///    0 | MY MX MV ML BGR MH X X
/// ```
///
/// Note: Bits 1 and 0 are don't-care as in all three command lists; the ILI9341's description
/// draws them as 0.
///
/// Source: ILI9341 datasheet 8.2.29
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AddressMode([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AddressMode {
    /// The command byte.
    pub const OPCODE: u8 = 0x36;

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

    /// Page addresses count from the bottom of frame memory.
    ///
    /// MY in the datasheet.
    #[inline]
    pub const fn mirror_y(self) -> bool {
        (self.0[0] & 0x80) != 0
    }

    /// Sets [`Self::mirror_y()`].
    #[inline]
    #[must_use]
    pub const fn with_mirror_y(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0x7F) | ((value as u8) << 7);
        self
    }

    /// Column addresses count from the right of frame memory.
    ///
    /// MX in the datasheet.
    #[inline]
    pub const fn mirror_x(self) -> bool {
        (self.0[0] & 0x40) != 0
    }

    /// Sets [`Self::mirror_x()`].
    #[inline]
    #[must_use]
    pub const fn with_mirror_x(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xBF) | ((value as u8) << 6);
        self
    }

    /// Columns and pages change places.
    ///
    /// MV in the datasheet.
    #[inline]
    pub const fn exchange(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::exchange()`].
    #[inline]
    #[must_use]
    pub const fn with_exchange(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// The glass is redrawn from its last line to its first.
    ///
    /// ML in the datasheet.
    #[inline]
    pub const fn refresh_bottom_up(self) -> bool {
        (self.0[0] & 0x10) != 0
    }

    /// Sets [`Self::refresh_bottom_up()`].
    #[inline]
    #[must_use]
    pub const fn with_refresh_bottom_up(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xEF) | ((value as u8) << 4);
        self
    }

    /// Red and blue change places on their way to the glass.
    ///
    /// BGR in the datasheet.
    #[inline]
    pub const fn bgr(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::bgr()`].
    #[inline]
    #[must_use]
    pub const fn with_bgr(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// Each line is redrawn from its right end.
    ///
    /// MH in the datasheet.
    #[inline]
    pub const fn refresh_right_to_left(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::refresh_right_to_left()`].
    #[inline]
    #[must_use]
    pub const fn with_refresh_right_to_left(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    AddressMode, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    AddressMode, mirror_y as _T0, mirror_x as _T1, exchange as _T2, refresh_bottom_up as
    _T3, bgr as _T4, refresh_right_to_left as _T5
);

/// Scrolls the band, from the next frame on. Some chips ignore it in partial mode.
///
/// Command 37h (VSCRSADD) takes 2 bytes. After any reset: 00 00. It requires line \< height.
///
/// ```text
/// byte | bits 7 to 0
///    0 | VSP[15:8]
///    1 | VSP[7:0]
/// ```
///
/// Note: The ILI9341 datasheet draws read strobes for the parameters; they are writes.
///
/// Source: ILI9341 datasheet 8.2.30
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ScrollStart([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ScrollStart {
    /// The command byte.
    pub const OPCODE: u8 = 0x37;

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

    /// The line of frame memory shown first after the top fixed area.
    ///
    /// VSP in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn line(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::line()`].
    #[inline]
    #[must_use]
    pub const fn with_line(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    ScrollStart, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(ScrollStart, line as _T0);

/// Shows all colours again.
///
/// Command 38h (IDMOFF) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.31
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct IdleOff;

#[allow(dead_code)]
impl IdleOff {
    /// The command byte.
    pub const OPCODE: u8 = 0x38;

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
    IdleOff, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(IdleOff);

/// Saves power by showing only the top bit of red, green and blue.
///
/// Command 39h (IDMON) takes no parameters.
///
/// Source: ILI9341 datasheet 8.2.32
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct IdleOn;

#[allow(dead_code)]
impl IdleOn {
    /// The command byte.
    pub const OPCODE: u8 = 0x39;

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
    IdleOn, 0, Default, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(IdleOn);

/// Sets the depth of the pixels that the host sends. The chip ignores the field of an
/// interface that is not in use.
///
/// Command 3Ah (COLMOD) takes 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 DPI[2:0] 0 DBI[2:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.33
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct PixelFormat([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl PixelFormat {
    /// The command byte.
    pub const OPCODE: u8 = 0x3A;

    /// The reset value as far as it is known, and else the lowest legal codes.
    #[inline]
    #[allow(clippy::new_without_default)]
    pub const fn new() -> Self {
        Self([0x00])
    }

    /// Decodes any bytes, and keeps reserved codes. Fixed bits take their own values.
    #[inline]
    pub const fn from_bytes(mut bytes: [u8; 1]) -> Self {
        bytes[0] &= 0x77;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// Pixel depth on the RGB video interface.
    ///
    /// DPI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn rgb_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code((self.0[0] >> 4) & 0x07)
    }

    /// Sets [`Self::rgb_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_rgb_interface(mut self, value: PixelDepth) -> Self {
        self.0[0] = (self.0[0] & 0x8F) | ((value as u8) << 4);
        self
    }

    /// Pixel depth on the serial or 8080 bus.
    ///
    /// DBI in the datasheet. A reserved code comes back in the error.
    #[inline]
    pub const fn mcu_interface(
        self,
    ) -> Result<PixelDepth, ::ili9341_regs::Reserved<u8>> {
        PixelDepth::from_code(self.0[0] & 0x07)
    }

    /// Sets [`Self::mcu_interface()`].
    #[inline]
    #[must_use]
    pub const fn with_mcu_interface(mut self, value: PixelDepth) -> Self {
        self.0[0] = (self.0[0] & 0xF8) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    PixelFormat, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, WriteCommand,
    Reversible
);
::ili9341_regs::__private::show_fields!(
    PixelFormat, rgb_interface as _T0, mcu_interface as _T1
);

/// Writes pixels from where the last write stopped. A new window or address mode needs
/// memory_write first.
///
/// Command 3Ch takes pixels.
///
/// Note: The ILI9341 datasheet lists it, unlike memory_write, as not available during sleep.
///
/// Source: ILI9341 datasheet 8.2.34
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryWriteContinue;

#[allow(dead_code)]
impl MemoryWriteContinue {
    /// The command byte.
    pub const OPCODE: u8 = 0x3C;
}

::ili9341_regs::__private::implement!(MemoryWriteContinue, 0, Command);
::ili9341_regs::__private::show_fields!(MemoryWriteContinue);

/// Reads pixels from where the last read stopped. A new window or address mode needs
/// memory_read first.
///
/// Command 3Eh answers with pixels.
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9341 datasheet 8.2.35
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MemoryReadContinue;

#[allow(dead_code)]
impl MemoryReadContinue {
    /// The command byte.
    pub const OPCODE: u8 = 0x3E;
}

::ili9341_regs::__private::implement!(MemoryReadContinue, 0, Command);
::ili9341_regs::__private::show_fields!(MemoryReadContinue);

/// Makes the TE pin pulse when the scan reaches a line.
///
/// Command 44h takes 2 bytes. After any reset: 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | N[15:8]
///    1 | N[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.36; ILI9486 command list
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TearScanline([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl TearScanline {
    /// The command byte.
    pub const OPCODE: u8 = 0x44;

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

    /// The line at which the pulse comes. 0 gives the usual pulse between frames.
    ///
    /// N in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn line(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }

    /// Sets [`Self::line()`].
    #[inline]
    #[must_use]
    pub const fn with_line(mut self, value: u16) -> Self {
        self.0[0] = (value >> 8) as u8;
        self.0[1] = value as u8;
        self
    }
}

::ili9341_regs::__private::implement!(
    TearScanline, 2, Default, Bytes, Command, WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(TearScanline, line as _T0);

/// Reads how far the scan has come. The answer means nothing during sleep.
///
/// Command 45h answers with 2 bytes. A serial reply follows one dummy clock. After any reset:
/// 00 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | N[15:8]
///    1 | N[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus. vindar/ILI9341_T4 and
/// lovyan03/LovyanGFX both skip one clock.
///
/// Source: ILI9341 datasheet 8.2.37; ILI9486 command list
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadScanline([u8; 2]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadScanline {
    /// The command byte.
    pub const OPCODE: u8 = 0x45;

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

    /// The line being scanned. It counts from the vertical sync and includes the porches.
    ///
    /// N in the datasheet. Legal values: 0 to 65535.
    #[inline]
    pub const fn line(self) -> u16 {
        ((self.0[0] as u16) << 8) | (self.0[1] as u16)
    }
}

::ili9341_regs::__private::implement!(
    ReadScanline, 2, Default, Bytes, Command, ReadCommand(DummyClock)
);
::ili9341_regs::__private::show_fields!(ReadScanline, line as _T0);

/// Sets the duty of the chip's backlight pin, once brightness_control has enabled it.
///
/// Command 51h (WRDISBV) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV[7:0]
/// ```
///
/// Note: It does nothing on modules whose backlight is wired to a pin of its own, as most
/// are.
///
/// Source: ILI9341 datasheet 8.2.38
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Brightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl Brightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x51;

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

    /// From 0 for the darkest to 255 for the brightest.
    ///
    /// DBV in the datasheet. Legal values: 0 to 255.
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
    Brightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(Brightness, level as _T0);

/// Reads back the brightness.
///
/// Command 52h (RDDISBV) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | DBV[7:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9341 datasheet 8.2.39
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x52;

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

    /// From 0 for the darkest to 255 for the brightest.
    ///
    /// DBV in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadBrightness, level as _T0);

/// Switches the chip's backlight circuit and its brightness control.
///
/// Command 53h (WRCTRLD) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 BCTRL 0 DD BL 0 0
/// ```
///
/// Source: ILI9341 datasheet 8.2.40
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct BrightnessControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl BrightnessControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x53;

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
        bytes[0] &= 0x2C;
        Self(bytes)
    }

    /// The bytes as they travel.
    #[inline]
    pub const fn to_bytes(self) -> [u8; 1] {
        self.0
    }

    /// The brightness setting takes effect; otherwise it counts as 0.
    ///
    /// BCTRL in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Sets [`Self::enabled()`].
    #[inline]
    #[must_use]
    pub const fn with_enabled(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xDF) | ((value as u8) << 5);
        self
    }

    /// Changes of brightness fade in.
    ///
    /// DD in the datasheet.
    #[inline]
    pub const fn dimming(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// Sets [`Self::dimming()`].
    #[inline]
    #[must_use]
    pub const fn with_dimming(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xF7) | ((value as u8) << 3);
        self
    }

    /// The backlight circuit is on.
    ///
    /// BL in the datasheet.
    #[inline]
    pub const fn backlight(self) -> bool {
        (self.0[0] & 0x04) != 0
    }

    /// Sets [`Self::backlight()`].
    #[inline]
    #[must_use]
    pub const fn with_backlight(mut self, value: bool) -> Self {
        self.0[0] = (self.0[0] & 0xFB) | ((value as u8) << 2);
        self
    }
}

::ili9341_regs::__private::implement!(
    BrightnessControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(
    BrightnessControl, enabled as _T0, dimming as _T1, backlight as _T2
);

/// Reads back the backlight switches.
///
/// Command 54h (RDCTRLD) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 BCTRL 0 DD BL 0 0
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9341 datasheet 8.2.41
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadBrightnessControl([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadBrightnessControl {
    /// The command byte.
    pub const OPCODE: u8 = 0x54;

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

    /// The brightness setting takes effect; otherwise it counts as 0.
    ///
    /// BCTRL in the datasheet.
    #[inline]
    pub const fn enabled(self) -> bool {
        (self.0[0] & 0x20) != 0
    }

    /// Changes of brightness fade in.
    ///
    /// DD in the datasheet.
    #[inline]
    pub const fn dimming(self) -> bool {
        (self.0[0] & 0x08) != 0
    }

    /// The backlight circuit is on.
    ///
    /// BL in the datasheet.
    #[inline]
    pub const fn backlight(self) -> bool {
        (self.0[0] & 0x04) != 0
    }
}

::ili9341_regs::__private::implement!(
    ReadBrightnessControl, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(
    ReadBrightnessControl, enabled as _T0, dimming as _T1, backlight as _T2
);

/// Lets the chip dim the backlight for dark content (CABC).
///
/// Command 55h (WRCABC) takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 C[1:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.42
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct AdaptiveBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl AdaptiveBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x55;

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

    /// The kind of content to expect.
    ///
    /// C in the datasheet.
    #[inline]
    pub const fn mode(self) -> CabcMode {
        match self.0[0] & 0x03 {
            0 => CabcMode::Off,
            1 => CabcMode::UserInterface,
            2 => CabcMode::StillPicture,
            _ => CabcMode::MovingImage,
        }
    }

    /// Sets [`Self::mode()`].
    #[inline]
    #[must_use]
    pub const fn with_mode(mut self, value: CabcMode) -> Self {
        self.0[0] = (self.0[0] & 0xFC) | (value as u8);
        self
    }
}

::ili9341_regs::__private::implement!(
    AdaptiveBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(AdaptiveBrightness, mode as _T0);

/// Reads back the adaptive brightness mode.
///
/// Command 56h (RDCABC) answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | 0 0 0 0 0 0 C[1:0]
/// ```
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9341 datasheet 8.2.43
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadAdaptiveBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadAdaptiveBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x56;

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

    /// The kind of content to expect.
    ///
    /// C in the datasheet.
    #[inline]
    pub const fn mode(self) -> CabcMode {
        match self.0[0] & 0x03 {
            0 => CabcMode::Off,
            1 => CabcMode::UserInterface,
            2 => CabcMode::StillPicture,
            _ => CabcMode::MovingImage,
        }
    }
}

::ili9341_regs::__private::implement!(
    ReadAdaptiveBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadAdaptiveBrightness, mode as _T0);

/// Sets how far adaptive brightness may dim. It does not limit the brightness command.
///
/// Command 5Eh takes 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CMB[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.44
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct MinimumBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl MinimumBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x5E;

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

    /// From 0 for the darkest to 255 for the brightest.
    ///
    /// CMB in the datasheet. Legal values: 0 to 255.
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
    MinimumBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command,
    WriteCommand, Reversible
);
::ili9341_regs::__private::show_fields!(MinimumBrightness, level as _T0);

/// Reads back the floor of adaptive brightness.
///
/// Command 5Fh answers with 1 byte. After any reset: 00.
///
/// ```text
/// byte | bits 7 to 0
///    0 | CMB[7:0]
/// ```
///
/// Note: The bits in the ILI9341's command list spell 57h; its Hex column and the description
/// say 5Fh.
///
/// **Unverified:** No figure shows this reply on a serial bus.
///
/// Source: ILI9341 datasheet 8.2.45
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadMinimumBrightness([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadMinimumBrightness {
    /// The command byte.
    pub const OPCODE: u8 = 0x5F;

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

    /// From 0 for the darkest to 255 for the brightest.
    ///
    /// CMB in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn level(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadMinimumBrightness, 1, Default, Bytes, Word(u8, from_be_bytes, to_be_bytes),
    Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadMinimumBrightness, level as _T0);

/// Reads the module's first ID byte from non-volatile memory.
///
/// Command DAh (RDID1) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID1[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.46
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId1([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId1 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDA;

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

    /// Who made the module.
    ///
    /// ID1 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn manufacturer(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadId1, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId1, manufacturer as _T0);

/// Reads the module's second ID byte from non-volatile memory.
///
/// Command DBh (RDID2) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID2[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.47
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId2([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId2 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDB;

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

    /// The module's revision.
    ///
    /// ID2 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn version(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadId2, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId2, version as _T0);

/// Reads the module's third ID byte from non-volatile memory.
///
/// Command DCh (RDID3) answers with 1 byte. After any reset: unknown.
///
/// ```text
/// byte | bits 7 to 0
///    0 | ID3[7:0]
/// ```
///
/// Source: ILI9341 datasheet 8.2.48
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ReadId3([u8; 1]);

#[allow(dead_code, clippy::wrong_self_convention, clippy::should_implement_trait)]
impl ReadId3 {
    /// The command byte.
    pub const OPCODE: u8 = 0xDC;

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

    /// Which module it is.
    ///
    /// ID3 in the datasheet. Legal values: 0 to 255.
    #[inline]
    pub const fn module(self) -> u8 {
        self.0[0]
    }
}

::ili9341_regs::__private::implement!(
    ReadId3, 1, Bytes, Word(u8, from_be_bytes, to_be_bytes), Command, ReadCommand(Direct)
);
::ili9341_regs::__private::show_fields!(ReadId3, module as _T0);

impl ::ili9341_regs::map::Chip for MipiDcs {
    const ADDRESS_BYTES: usize = 1;
    const ADDRESSING: ::ili9341_regs::map::Addressing = ::ili9341_regs::map::Addressing::Byte;
    const PAGE_SELECT: Option<u32> = None;
    type PageBytes = [u8; 0];

    #[inline]
    fn select_page(_: u16) -> Self::PageBytes {
        []
    }
}

impl ::ili9341_regs::framing::I2cChip for MipiDcs {}
impl ::ili9341_regs::framing::SpiChip for MipiDcs {}

impl ::ili9341_regs::CommandOf<MipiDcs> for Nop {}
impl ::ili9341_regs::CommandOf<MipiDcs> for SoftReset {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadDisplayId {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadStatus {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadPowerMode {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadAddressMode {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadPixelFormat {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadImageMode {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadSignalMode {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadSelfDiagnostic {}
impl ::ili9341_regs::CommandOf<MipiDcs> for SleepIn {}
impl ::ili9341_regs::CommandOf<MipiDcs> for SleepOut {}
impl ::ili9341_regs::CommandOf<MipiDcs> for PartialModeOn {}
impl ::ili9341_regs::CommandOf<MipiDcs> for NormalModeOn {}
impl ::ili9341_regs::CommandOf<MipiDcs> for InversionOff {}
impl ::ili9341_regs::CommandOf<MipiDcs> for InversionOn {}
impl ::ili9341_regs::CommandOf<MipiDcs> for GammaCurve {}
impl ::ili9341_regs::CommandOf<MipiDcs> for DisplayOff {}
impl ::ili9341_regs::CommandOf<MipiDcs> for DisplayOn {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ColumnAddress {}
impl ::ili9341_regs::CommandOf<MipiDcs> for PageAddress {}
impl ::ili9341_regs::CommandOf<MipiDcs> for MemoryWrite {}
impl ::ili9341_regs::CommandOf<MipiDcs> for MemoryRead {}
impl ::ili9341_regs::CommandOf<MipiDcs> for PartialArea {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ScrollArea {}
impl ::ili9341_regs::CommandOf<MipiDcs> for TearingOff {}
impl ::ili9341_regs::CommandOf<MipiDcs> for TearingOn {}
impl ::ili9341_regs::CommandOf<MipiDcs> for AddressMode {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ScrollStart {}
impl ::ili9341_regs::CommandOf<MipiDcs> for IdleOff {}
impl ::ili9341_regs::CommandOf<MipiDcs> for IdleOn {}
impl ::ili9341_regs::CommandOf<MipiDcs> for PixelFormat {}
impl ::ili9341_regs::CommandOf<MipiDcs> for MemoryWriteContinue {}
impl ::ili9341_regs::CommandOf<MipiDcs> for MemoryReadContinue {}
impl ::ili9341_regs::CommandOf<MipiDcs> for TearScanline {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadScanline {}
impl ::ili9341_regs::CommandOf<MipiDcs> for Brightness {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadBrightness {}
impl ::ili9341_regs::CommandOf<MipiDcs> for BrightnessControl {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadBrightnessControl {}
impl ::ili9341_regs::CommandOf<MipiDcs> for AdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadAdaptiveBrightness {}
impl ::ili9341_regs::CommandOf<MipiDcs> for MinimumBrightness {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadMinimumBrightness {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadId1 {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadId2 {}
impl ::ili9341_regs::CommandOf<MipiDcs> for ReadId3 {}
