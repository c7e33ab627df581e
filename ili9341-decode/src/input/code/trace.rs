//! What a run of the program sends, and what it could not tell.

use std::{rc::Rc, time::Duration};

use super::ir::{At, Name};
use crate::input::Pulse;

#[derive(Clone, Debug)]
pub(crate) struct Step {
    /// The line of the input.
    pub(crate) line: u32,
    pub(crate) action: Action,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Action {
    Command(u8),
    Byte(u8),
    /// The argument after the opcode in a call to this function, and whether it equals the number
    /// of those that follow. All calls together show whether it is a count or a parameter.
    MaybeCount(u8, bool, Name),
    /// A parameter whose value is not known.
    UnknownByte,
    Delay(Duration),
    /// The reset pin went low (`true`) or high.
    Reset(bool),
    Remark(Rc<Remark>),
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Remark {
    pub(crate) at: At,
    pub(crate) topic: Topic,
    /// The name that it is about, or else the whole message.
    pub(crate) subject: String,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Topic {
    /// A call to a function that is not defined, and whose name does not say what it does.
    UnknownCall,
    /// A write to a hardware register or a clock pin.
    Hardware,
    /// A name without a definition.
    Undefined,
    /// A parameter that only the running program knows.
    RunTimeValue,
    /// A pause in cycles, ticks or rounds of a loop.
    RunTimePause,
    /// A condition that only the running program knows.
    RunTimeBranch,
    /// A value from beyond the end of an array.
    PastEnd,
    /// A write with D/C or chip select at the wrong level.
    WrongLevel,
    /// The lowest bit of a byte goes first.
    BitOrder,
    /// Anything else that may send or wait.
    Unreadable,
    /// The rest are no gaps in the listing.
    Mnemonic,
    Ignored,
    Drawing,
    /// Pixel data that is not known, or too long to follow.
    Pixels,
    Created,
    Table,
    Assumed,
    /// A block after the one with the init sequence.
    Block,
    /// Time of unknown length passes before the first command.
    Untimed,
    /// A command of some drawing that is left out: its first bytes, and their number.
    Window([u8; 9], usize),
    /// The last pulse of the reset pin before the first command.
    Pulse(Pulse),
}

impl Topic {
    pub(crate) fn is_gap(self) -> bool {
        use Topic::*;
        let is_unknown = matches!(self, Undefined | RunTimeValue | RunTimePause);
        let is_unread = matches!(self, UnknownCall | Hardware | Unreadable | BitOrder);
        is_unknown || is_unread || matches!(self, RunTimeBranch | PastEnd | WrongLevel)
    }
}

impl Step {
    pub(crate) fn remark(&self) -> Option<&Remark> {
        match &self.action {
            Action::Remark(remark) => Some(remark),
            _ => None,
        }
    }

    pub(crate) fn topic(&self) -> Option<Topic> {
        Some(self.remark()?.topic)
    }

    pub(crate) fn is_gap(&self) -> bool {
        self.topic().is_some_and(Topic::is_gap)
    }

    pub(crate) fn pause(&self) -> Option<Duration> {
        match self.action {
            Action::Delay(pause) => Some(pause),
            _ => None,
        }
    }

    /// The opcode or the parameter, if it is known.
    pub(crate) fn byte(&self) -> Option<u8> {
        match self.action {
            Action::Command(byte) | Action::Byte(byte) | Action::MaybeCount(byte, ..) => Some(byte),
            _ => None,
        }
    }

    pub(crate) fn opcode(&self) -> Option<u8> {
        match self.action {
            Action::Command(opcode) => Some(opcode),
            _ => None,
        }
    }

    pub(crate) fn is_byte(&self) -> bool {
        self.byte().is_some() || self.action == Action::UnknownByte
    }
}

/// The steps without the remarks.
pub(crate) fn actions(steps: &[Step]) -> impl Iterator<Item = &Action> {
    let sent = steps.iter().filter(|it| it.remark().is_none());
    sent.map(|it| &it.action)
}

pub(crate) fn has_commands(steps: &[Step]) -> bool {
    steps.iter().any(|it| it.opcode().is_some())
}
