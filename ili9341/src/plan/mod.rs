//! Deciding what to send. Nothing in here does I/O.

pub(crate) mod chip;
pub(crate) mod controls;
pub(crate) mod convert;
pub(crate) mod palette;
pub(crate) mod run;
pub(crate) mod screen;
pub(crate) mod scroll;
pub(crate) mod sequence;
pub(crate) mod solid;
pub(crate) mod source;
pub(crate) mod state;
pub(crate) mod window;

/// Marks a branch that is seldom taken, so that the compiler favours the other one.
#[cold]
#[inline]
fn cold_path() {}
