//! A command with values for its fields, as a panel's `init` and a chip's `display` write it.

pub(crate) mod parameters;
pub(super) mod values;
