//! The parts of a controller's state, other than its registers and frame memory.

use std::{collections::VecDeque, time::Duration};

use super::names::Role;
use crate::finding::Place;

/// A command as the chip received it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoggedCommand {
    /// How many commands came before it.
    pub index: u64,
    /// When its opcode arrived, if times are known.
    pub time: Option<Duration>,
    /// The command byte.
    pub opcode: u8,
    /// The first 256 bytes that followed.
    pub parameters: Vec<u8>,
    /// How many bytes followed.
    pub length: u64,
}

/// The command that is receiving data.
#[derive(Clone, Copy, Debug)]
pub(super) struct Open {
    pub(super) place: Place,
    /// Its index in the spec and its role, unless it is unknown or ignored.
    pub(super) command: Option<(usize, Role)>,
    pub(super) length: u64,
    pub(super) takes_pixels: bool,
    /// Whether the host read the register back instead of writing it.
    pub(super) was_read: bool,
}

/// Which of the chip's modes are on.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Modes {
    /// Out of sleep.
    pub awake: bool,
    /// The display is on.
    pub display_on: bool,
    /// Display inversion is on.
    pub inverted: bool,
    /// Idle mode, with eight colours.
    pub idle: bool,
    /// Partial mode.
    pub partial: bool,
    /// Vertical scrolling.
    pub scrolling: bool,
    /// The glass is forced to white (`true`) or black, until normal or partial mode is entered.
    pub all_pixels: Option<bool>,
    /// The TE output is on.
    pub tearing: bool,
    /// Deep standby, in which commands are ignored.
    pub deep_standby: bool,
    /// What times the refresh.
    pub interface: Interface,
}

/// What times the panel's refresh.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interface {
    /// The chip's own oscillator.
    #[default]
    Internal,
    /// The host's dot clock and sync signals.
    Rgb,
    /// The host's vertical sync.
    Vsync,
}

/// What the reset and chip-select pins have done.
#[derive(Clone, Debug, Default)]
pub(super) struct Pins {
    pub(super) in_reset: bool,
    pub(super) reset_fell: Option<Duration>,
    /// Whether a capture may have begun with the reset pin already low.
    pub(super) reset_unseen: bool,
    /// Whether CS fell during deep standby and has not risen.
    pub(super) in_wake_pulse: bool,
    pub(super) wake_pulses: u32,
    pub(super) last_wake_pulse: Option<Duration>,
}

/// The pauses that have begun and may not have ended.
#[derive(Clone, Debug, Default)]
pub(super) struct Waits(pub(super) Vec<Running>);

#[derive(Clone, Copy, Debug)]
pub(super) struct Running {
    /// The command that asked for it, or `None` for the reset pin.
    pub(super) after: Option<(usize, Role)>,
    /// The command that must wait, or `None` for all.
    pub(super) before: Option<usize>,
    pub(super) since: Duration,
    pub(super) duration: Duration,
    pub(super) advised: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Reply {
    /// Bytes that are ready to leave; nine-bit halves on a 9-bit bus.
    pub(super) queue: VecDeque<u16>,
    pub(super) from_memory: bool,
    /// Whether the dummy word of a parallel read has left.
    pub(super) started: bool,
    /// Flips each time the chip wakes and passes its tests (ILI9341 datasheet 11).
    pub(super) self_test_flag: bool,
}

/// Settings that change the picture as if the glass were wired differently.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Drive {
    pub(super) gate_reversed: bool,
    pub(super) source_reversed: bool,
    pub(super) normally_white: bool,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Wiring {
    pub(super) size: (u16, u16),
    pub(super) offset: (u16, u16),
    pub(super) mirror_x: bool,
    pub(super) mirror_y: bool,
    pub(super) bgr: bool,
    pub(super) inverted: bool,
    /// The settings for which the other fields describe the glass.
    pub(super) neutral: Drive,
}

impl Wiring {
    pub(super) fn plain(size: (u16, u16)) -> Self {
        Self {
            size,
            ..Self::default()
        }
    }
}

/// A frame is the back porch, the active lines and the front porch. Times are in nanoseconds.
#[derive(Clone, Copy, Debug)]
pub(super) struct Scan {
    /// A moment, the frame then in progress, and how far into it the refresh was.
    pub(super) anchor: u64,
    pub(super) frame: u64,
    pub(super) elapsed: u64,
    pub(super) line: u64,
    pub(super) back_porch: u64,
    pub(super) active: u64,
    pub(super) total: u64,
}

impl Default for Scan {
    fn default() -> Self {
        Self {
            anchor: 0,
            frame: 0,
            elapsed: 0,
            line: 1,
            back_porch: 0,
            active: 1,
            total: 1,
        }
    }
}

/// The refreshes that first show the changes of one update.
#[derive(Clone, Debug, Default)]
pub(super) struct Update {
    /// The scan position of each memory row that is on the glass.
    pub(super) rows: Vec<Option<u16>>,
    pub(super) columns: Vec<bool>,
    pub(super) first_and_last_frame: Option<(u64, u64)>,
}

/// One byte burnt into non-volatile memory.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct NvWrite {
    /// The byte's name in the spec, such as `id1`.
    pub target: String,
    /// Its new value.
    pub value: u8,
}

#[derive(Clone, Debug, Default)]
pub(super) struct NvMemory {
    pub(super) writes: Vec<NvWrite>,
    /// How many of the writes had happened at the last reset, which loads the registers.
    pub(super) loaded: usize,
    pub(super) busy_until: Option<Duration>,
    /// Whether a cell and its value have been sent since the last reset or burn.
    pub(super) chosen: bool,
}
