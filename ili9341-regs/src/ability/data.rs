//! The tables that generated code gives the driver. Users check such code in, so nothing here may
//! change its form.

use crate::{SerialRead, command::ReadIndex, init_table::InitTable};

/// The most parameter or reply bytes of a command in these tables.
pub const MOST_BYTES: usize = 16;

/// Adjacent bits of one byte: the byte's index, and their mask.
#[derive(Clone, Copy, Debug)]
pub struct Bits(pub u8, pub u8);

/// Opcodes that the chip ignores until it is sent `unlock`.
#[derive(Clone, Copy, Debug)]
pub struct CommandSet {
    pub opcodes: &'static [u8],
    pub unlock: InitTable,
}

/// The read that identifies a chip, and the reply to expect.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    pub opcode: u8,
    pub serial: SerialRead,
    pub index: Option<ReadIndex>,
    /// What has to be sent first.
    pub unlock: InitTable,
    pub reply: &'static [u8],
    /// The bits of the reply that are compared.
    pub mask: &'static [u8],
    /// Replies to `read_display_id` that modules with this chip are known to give.
    pub module_ids: &'static [[u8; 3]],
}

/// Rates in hertz, the preferred ones first, and the parameters of each one after another.
#[derive(Clone, Copy, Debug)]
pub struct FrameRates {
    pub opcode: u8,
    pub hertz: &'static [u16],
    pub parameters: &'static [u8],
}

/// A write that sets some bits of a command, and keeps the others as init left them.
#[derive(Clone, Copy, Debug)]
pub struct Change {
    pub opcode: u8,
    pub reset: &'static [u8],
    pub values: &'static [(Bits, Value)],
}

/// What a [`Change`] puts into some bits, counted from the lowest of them.
#[derive(Clone, Copy, Debug)]
pub enum Value {
    Code(u8),
    /// The code for a set option, and that for a clear one.
    Choice(ScanOption, u8, u8),
    /// The option's own value, with its least and greatest.
    Number(ScanOption, u8, u8),
}

/// What an application chooses about the RGB or VSYNC interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ScanOption {
    VsyncActiveHigh,
    HsyncActiveHigh,
    SampleOnFallingEdge,
    DataEnable,
    EnableActiveLow,
    ThroughMemory,
    SixLines,
    VerticalFrontPorch,
    VerticalBackPorch,
    HorizontalFrontPorch,
    HorizontalBackPorch,
}

/// Non-volatile cells that count their writes.
#[derive(Clone, Copy, Debug)]
pub struct NvMemory {
    /// Where the write names its cell.
    pub target: Bits,
    /// The opcode and key that start the burn.
    pub start: (u8, &'static [u8]),
    /// The opcode that reads the counters, how it replies, and with how many bytes.
    pub status: (u8, SerialRead, u8),
    /// Each cell's code and counter, which gains a set bit with each write.
    pub counters: &'static [(u8, Bits)],
    pub busy: Option<Bits>,
    pub write_limit: u8,
    pub wait_us: u32,
}

/// A command that holds controls, on a chip that does not keep them as `mipi-dcs` does.
#[derive(Clone, Copy, Debug)]
pub struct Write {
    pub opcode: u8,
    pub reset: &'static [u8],
    pub slots: &'static [Slot],
}

/// Some bits of a control.
#[derive(Clone, Copy, Debug)]
pub struct Slot {
    pub control: Control,
    pub bits: Bits,
    /// The lowest of the value's bits that go there.
    pub from_bit: u8,
    /// The codes for off and on, or for 3, 16 and 18 bits a pixel. Empty for a number.
    pub codes: &'static [u16],
}

/// The keys of a spec's `controls` that can be fields. A brightness has 16 bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Control {
    ColumnStart,
    ColumnEnd,
    PageStart,
    PageEnd,
    ColumnCursor,
    PageCursor,
    MirrorX,
    MirrorY,
    Exchange,
    WriteVertically,
    ColumnsRise,
    PagesRise,
    RefreshBottomUp,
    Bgr,
    Depth,
    RgbDepth,
    Awake,
    DisplayOn,
    Inverted,
    BrightnessOn,
    BacklightOn,
    Brightness,
}
