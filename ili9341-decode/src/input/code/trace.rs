//! What a run of the program sends, and what it could not tell.

use std::{rc::Rc, time::Duration};

use super::ir::{At, Name};

#[derive(Clone, Debug)]
pub(super) struct Step {
    /// The line of the input.
    pub(super) line: u32,
    pub(super) action: Action,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Action {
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
pub(super) struct Remark {
    pub(super) at: At,
    pub(super) topic: Topic,
    /// The name that it is about, or else the whole message.
    pub(super) subject: String,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Topic {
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
}

impl Topic {
    pub(super) fn is_gap(self) -> bool {
        (self as u8) < Self::Mnemonic as u8
    }
}

impl Step {
    pub(super) fn remark(&self) -> Option<&Remark> {
        match &self.action {
            Action::Remark(remark) => Some(remark),
            _ => None,
        }
    }

    pub(super) fn is_gap(&self) -> bool {
        self.remark().is_some_and(|it| it.topic.is_gap())
    }

    pub(super) fn opcode(&self) -> Option<u8> {
        match self.action {
            Action::Command(opcode) => Some(opcode),
            _ => None,
        }
    }

    pub(super) fn is_byte(&self) -> bool {
        !matches!(
            self.action,
            Action::Delay(_) | Action::Reset(_) | Action::Remark(_)
        )
    }
}

/// The steps without the remarks.
pub(super) fn actions(steps: &[Step]) -> impl Iterator<Item = &Action> {
    let sent = steps.iter().filter(|it| it.remark().is_none());
    sent.map(|it| &it.action)
}

pub(super) fn has_commands(steps: &[Step]) -> bool {
    steps.iter().any(|it| it.opcode().is_some())
}
