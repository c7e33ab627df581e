//! What a display controller does with commands of its own.

use std::{fmt, time::Duration};

/// A command with all its bytes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Sent {
    /// The command's name.
    pub command: String,
    /// The command byte.
    pub opcode: u8,
    /// The bytes that follow it.
    pub parameters: Vec<u8>,
}

/// Its name and bytes, such as `nv_key (D1 55 AA 66)`.
impl fmt::Display for Sent {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({:02X}", self.command, self.opcode)?;
        (self.parameters.iter()).try_for_each(|byte| write!(f, " {byte:02X}"))?;
        f.write_str(")")
    }
}

/// Commands that a chip ignores after a reset, until it is sent a sequence.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct CommandSet {
    /// Its name.
    pub name: String,
    /// Its opcodes, rising. Those of `unlock` and `lock` are never among them.
    pub opcodes: Vec<u8>,
    /// What unlocks it, with no other command in between.
    pub unlock: Vec<Sent>,
    /// What locks it again; empty if only a reset does.
    pub lock: Vec<Sent>,
}

/// A reply that tells a chip from others.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Identity {
    /// The name of the read command.
    pub command: String,
    /// The chip's reply, with the bits outside `mask` clear.
    pub reply: Vec<u8>,
    /// The bits that are compared.
    pub mask: Vec<u8>,
    /// Replies to `read_display_id` that modules with this chip are known to give.
    pub module_ids: Vec<[u8; 3]>,
}

/// The refresh rates of normal mode.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct FrameRate {
    /// The name of the command that sets the rate.
    pub command: String,
    /// The name of its field with a quantity in hertz.
    pub rate: String,
    /// The name of its field that divides that rate.
    pub divider: Option<String>,
    /// Each rate in hertz once, with the parameters that give it. The least divided come first.
    pub settings: Vec<(u16, Vec<u8>)>,
}

/// A state in which all but the wake-up logic is off.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct DeepStandby {
    /// The write that enters deep standby.
    pub enter: Change,
    /// How many low pulses on chip select end it.
    pub wake_pulses: u8,
    /// The least time between the second pulse and the third.
    pub wake_wait: Duration,
}

/// A write that sets some fields of a command, and keeps the others as init left them.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Change {
    /// The command's name.
    pub command: String,
    /// Its bytes after power-on. One that is not known has only its fixed bits.
    pub reset: Vec<u8>,
    /// Fields by readable name, with their values.
    pub fields: Vec<(String, FieldValue)>,
}

/// What a [`Change`] gives a field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FieldValue {
    /// Always this code.
    Code(i64),
    /// One of two codes.
    Choice {
        /// The flag that chooses.
        option: ScanOption,
        /// The code if it is set.
        set: i64,
        /// The code if it is clear.
        clear: i64,
    },
    /// The option's own value. The field lies within one byte and has one legal range.
    Number(ScanOption),
}

/// What an application chooses about the RGB or VSYNC interface.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ScanOption {
    /// VSYNC pulses high.
    VsyncActiveHigh,
    /// HSYNC pulses high.
    HsyncActiveHigh,
    /// Pixels are taken as the clock falls.
    SampleOnFallingEdge,
    /// DE marks the valid pixels, and not the porches alone.
    DataEnable,
    /// Pixels are valid while DE is low.
    EnableActiveLow,
    /// Pixels are stored in frame memory.
    ThroughMemory,
    /// A pixel takes three clocks on six lines.
    SixLines,
    /// Blank lines after a frame.
    VerticalFrontPorch,
    /// Blank lines before a frame.
    VerticalBackPorch,
    /// Blank clocks after a line.
    HorizontalFrontPorch,
    /// Blank clocks before a line.
    HorizontalBackPorch,
}

impl ScanOption {
    pub(crate) const NAMES: &[(&str, Self)] = &[
        ("vsync_active_high", Self::VsyncActiveHigh),
        ("hsync_active_high", Self::HsyncActiveHigh),
        ("sample_on_falling_edge", Self::SampleOnFallingEdge),
        ("data_enable", Self::DataEnable),
        ("enable_active_low", Self::EnableActiveLow),
        ("through_memory", Self::ThroughMemory),
        ("six_lines", Self::SixLines),
        ("vertical_front_porch", Self::VerticalFrontPorch),
        ("vertical_back_porch", Self::VerticalBackPorch),
        ("horizontal_front_porch", Self::HorizontalFrontPorch),
        ("horizontal_back_porch", Self::HorizontalBackPorch),
    ];

    /// Its name in a spec.
    pub fn name(self) -> &'static str {
        let found = Self::NAMES.iter().find(|(_, option)| *option == self);
        found.map_or("", |(name, _)| name)
    }

    pub(crate) fn is_number(self) -> bool {
        self.name().ends_with("_porch")
    }
}

/// Bytes of non-volatile memory that count their writes.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NvMemory {
    /// The name of the command that takes a cell in its field `target`, and a value in `data`.
    pub write: String,
    /// The key that follows it and starts the burn.
    pub start: Sent,
    /// The name of the command that reads the counters.
    pub status: String,
    /// Each cell's name in the enum of `target`, and the field of `status` that gains a set bit
    /// with each write.
    pub counters: Vec<(String, String)>,
    /// The field of `status` that is set during a burn.
    pub busy: Option<String>,
    /// How often a cell can be written.
    pub write_limit: u8,
    /// The time to allow for a burn.
    pub wait: Duration,
    /// What no datasheet confirms. The driver does not burn such a chip.
    pub unverified: Option<String>,
}
