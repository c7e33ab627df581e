//! The chip's state. The other files of this folder act on it.

use std::{
    collections::{BTreeMap, BTreeSet, VecDeque},
    time::Duration,
};

use crate::touch::{
    finger::Finger,
    i2c::Pointer,
    misuse::Misuse,
    registers::RegisterFile,
    sheet::{Reading, Sheet},
};

#[derive(Debug)]
pub(super) struct Core {
    pub(super) registers: RegisterFile,
    pub(super) serial: Serial,
    pub(super) fifo: Fifo,
    pub(super) pins: Pins,
    pub(super) sheet: Sheet,
    pub(super) finger: Finger,
    pub(super) misuses: BTreeSet<Misuse>,
    pub(super) now: Duration,
    /// The first keyframe of the finger's script that has not been played.
    pub(super) next_key: usize,
    pub(super) finger_is_down: bool,
    /// When the sample in progress ends. `Some` exactly while a touch is detected.
    pub(super) next_sample: Option<Duration>,
}

#[derive(Debug, Default)]
pub(super) struct Fifo {
    pub(super) readings: VecDeque<Reading>,
    /// The bytes of the oldest sample that the data port has given.
    pub(super) bytes_read: usize,
    /// The last sample kept, for the tracking index.
    pub(super) previous: Option<Reading>,
    pub(super) stalled: bool,
    pub(super) taken: u64,
}

/// Sets of pins are masks, as in the GPIO registers.
#[derive(Debug, Default)]
pub(super) struct Pins {
    pub(super) outputs: u8,
    pub(super) driven_high: u8,
    pub(super) voltages: BTreeMap<u8, u16>,
    pub(super) conversions_end: Option<Duration>,
}

#[derive(Debug, Default)]
pub(super) struct Serial {
    pub(super) a0_high: bool,
    pub(super) latched_mode: u8,
    pub(super) pointer: Pointer,
    pub(super) frame: Frame,
}

/// One SPI transaction.
#[derive(Debug, Default)]
pub(super) struct Frame {
    pub(super) step: Step,
    pub(super) start: Duration,
    pub(super) bytes: u32,
    pub(super) wrong_mode: bool,
    /// What the chip sent last, whose last bit a host in the wrong mode has yet to see.
    pub(super) sent: u8,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) enum Step {
    #[default]
    Address,
    Write(u8),
    Read(u8),
    /// The read has ended, and its last value goes out again for hosts that clock a third byte.
    Repeat(u8),
}
