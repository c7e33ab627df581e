//! What a run needs from the model of a chip.

use std::time::Duration;

use ili9341_sim::Image;

use super::{Span, state::State};
use crate::{
    Finding, Place, Result, Sent,
    input::{Bus, Format},
};

/// A model of a chip whose spec lives for `'a`.
pub(crate) trait Device<'a> {
    fn start(&mut self, format: Format, bus: Option<Bus>) -> Result;

    /// Takes an opcode, and fills in what is known from it alone.
    fn open(&mut self, sent: &mut Sent<'a>);

    /// Ends the command, and fills in its fields.
    fn close(&mut self, sent: &mut Sent<'a>);

    /// Ends the traffic. Each finding comes with the number of commands up to its cause.
    fn finish(&mut self) -> Vec<(u64, Finding)>;

    fn state(&self) -> State;

    /// It may draw, so it comes last.
    fn glass(&mut self) -> Option<Image> {
        None
    }

    /// The columns and rows of frame memory that the windows span.
    fn drawn(&self) -> [Option<Span>; 2] {
        [None; 2]
    }

    fn set_time(&mut self, _: Option<Duration>) {}

    fn data(&mut self, _: Place, _: &[u8]) {}

    fn reset_pin(&mut self, _: Place, _low: bool) {}

    fn empty_frame(&mut self, _: Place) {}

    /// A program held the reset pin low for so long before its first command.
    fn pulse(&mut self, _: Place, _: Option<Duration>) {}

    /// A command's first two words. A window `is_used` at once if its drawing is left out.
    fn window(&mut self, _: Place, _opcode: u8, _: Span, _is_used: bool) {}
}
