//! A spec after inheritance is resolved and every check has passed.

mod ability;
mod bus;
mod checksum;
mod chip;
mod command;
mod control;
mod display;
mod docs;
mod field;
mod header;
mod layout;
mod panel;
mod quantity;
mod reach;
mod register;
mod sensor;

pub use ability::{
    Change, CommandSet, DeepStandby, FieldValue, FrameRate, Identity, NvMemory, ScanOption, Sent,
};
pub use bus::{Bus, DcPin, Framing};
pub use checksum::{Checksum, Coverage};
pub use chip::{Chip, Constant, ConstantValue, Record, Released};
pub use command::{
    Command, Comparison, Direction, Payload, Rule, SerialRead, Term, Transfer, Wait,
};
pub use control::{Binding, Control, ControlField, Controls};
pub use display::{Display, Link, PixelFormat, ReadIndex};
pub use docs::Docs;
pub use field::{Access, Encoding, Enum, Field, NamedCode, Repeat, Slice, Variant};
pub use header::{ByteCount, Header, HeaderPart};
pub use layout::{ByteOrder, Cell, Layout, Pattern, Reset, Resets, Row};
pub use panel::{ColorOrder, Glass, Panel, Step};
pub use quantity::{Fraction, Piece, Quantity, Scale};
pub use reach::{Reach, Route};
pub use register::{Addressing, Block, Register};
pub use sensor::{Sensor, TouchChip};

use std::sync::Arc;

/// What one spec file describes.
#[derive(Clone, Debug, PartialEq)]
pub enum Spec {
    /// A file with a `chip` key and no `panel` key.
    Chip(Arc<Chip>),
    /// A file with a `panel` key.
    Panel(Arc<Panel>),
}
