//! What a run needs from the model of a chip.

use std::time::Duration;

use ili9341_sim::Image;

use super::state::State;
use crate::{
    Error, Finding, Place, Sent,
    input::{Bus, Format},
};

/// A model of a chip whose spec lives for `'a`.
pub(crate) trait Device<'a> {
    fn start(&mut self, format: Format, bus: Option<Bus>) -> Result<(), Error>;

    /// Takes an opcode, and fills in what is known from it alone.
    fn open(&mut self, sent: &mut Sent<'a>);

    /// Ends the command, and fills in its fields.
    fn close(&mut self, sent: &mut Sent<'a>);

    /// Ends the traffic. Each finding comes with the number of commands up to its cause.
    fn finish(&mut self) -> Vec<(u64, Finding)>;

    fn state(&self) -> State;

    fn glass(&self) -> Option<Image> {
        None
    }

    fn set_time(&mut self, _: Option<Duration>) {}

    fn data(&mut self, _: Place, _: &[u8]) {}

    fn reset_pin(&mut self, _: Place, _low: bool) {}

    fn empty_frame(&mut self, _: Place) {}

    /// A statement that may wait was left out.
    fn gap(&mut self, _: Place) {}
}
