//! What a run needs from the model of a chip.

use std::time::Duration;

use ili9341_sim::{Controller, Image};

use super::{Span, state::State};
use crate::input::{Bus, Format};
use crate::{Finding, Place, Result, Sent};

/// A model of a chip whose spec lives for `'a`.
pub(crate) trait Device<'a> {
    fn start(&mut self, format: Format, bus: Option<Bus>) -> Result;

    /// Takes an opcode, and fills in what is known from it alone.
    fn open(&mut self, _: &mut Sent<'a>) {}

    /// Whether the next byte with D/C low belongs to this command too.
    fn continues(&self, _: &Sent<'a>) -> bool {
        false
    }

    /// The register that takes data with D/C high, if this command does not.
    fn stream_after(&self, _: &Sent<'a>) -> Option<u8> {
        None
    }

    /// Ends the command, and fills in its fields.
    fn close(&mut self, sent: &mut Sent<'a>);

    /// Ends the traffic. Each finding comes with the number of commands up to its cause.
    fn finish(&mut self) -> Vec<(u64, Finding)>;

    fn state(&self) -> State;

    /// It may draw, so it comes last.
    fn glass(&mut self) -> Option<Image> {
        None
    }

    /// The display, and the columns and rows of its frame memory that the windows span.
    fn display(&self) -> Option<(Controller, [Option<Span>; 2])> {
        None
    }

    fn set_time(&mut self, _: Option<Duration>) {}

    fn data(&mut self, _: Place, _: &[u8]) {}

    fn reset_pin(&mut self, _: Place, _low: bool) {}

    fn empty_frame(&mut self, _: Place) {}

    /// A program held the reset pin low for so long before its first command.
    fn pulse(&mut self, _: Place, _: Option<Duration>) {}

    /// A command of some drawing that is left out: one that selects its window, or the write.
    fn window(&mut self, _: Place, _: &[u8]) {}
}
