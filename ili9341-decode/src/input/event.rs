//! What every reader gives.

use std::time::Duration;

use super::options::{Bus, Format};
use crate::{Finding, Guess, Place, Result};

/// The longest pause that a listing may hold; more is a slip.
pub(super) const MAX_DELAY: Duration = Duration::from_secs(600);

/// One thing that the host did, or that the parser has to say.
#[derive(Clone, Debug)]
pub enum Event<'a> {
    /// The input's format, and its bus if the input or the options say. Always first.
    Start(Format, Option<Bus>),
    /// An opcode, or a register's address.
    Command(Place, u8),
    /// More bytes for the last command.
    Data(Place, &'a [u8]),
    /// More bytes of the chip's answer to the last command.
    Reply(&'a [u8]),
    /// A pause that a listing spells out.
    Delay(Place, Duration),
    /// The reset pin went low (`true`) or high.
    Reset(Place, bool),
    /// Chip select rose after a frame without clocks.
    EmptyFrame(Place),
    /// A finding about the input itself.
    Remark(Finding),
    /// One more parameter from a program; `None` if only the running program knows it.
    Byte(Place, Option<u8>),
    /// Code that may send or wait is left out here.
    Gap,
    /// Time of unknown length passes.
    Untimed,
    /// A program pulses the reset pin before its first command.
    Pulse(Place, Pulse),
    /// Some drawing that is left out selects a window with this command, or starts its pixels.
    Window(Place, Vec<u8>),
    /// The listing rests on this name.
    Guess(Guess),
    /// Why the listing has gaps or unknown bytes.
    Incomplete(Finding),
}

/// The times of a pulse on the reset pin, as far as they are known.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pulse {
    pub(crate) low: Option<Duration>,
    /// From its end to the first command.
    pub(crate) wait: Option<Duration>,
}

/// Takes the events in order.
pub type Sink<'a> = dyn FnMut(Event<'_>) -> Result + 'a;

/// What follows an opcode, as far as a parser must know.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Shape {
    /// Parameters, or nothing.
    #[default]
    Parameters,
    /// Pixels, which fill the whole width of a 16-bit bus.
    Pixels,
    /// A reply, during which the host's data line means nothing.
    Reply {
        /// Clocks before the first bit on a serial bus.
        dummy_clocks: u8,
        /// Its number of bytes.
        size: usize,
    },
    /// Pixels from the chip, after one dummy word.
    PixelReply {
        /// Clocks between that word and the first pixel on a serial bus.
        dummy_clocks: u8,
    },
}

/// The shape of each opcode.
pub type Shapes = [Shape; 256];

/// Sends an opcode and the parameters after it.
pub(super) fn send(sink: &mut Sink<'_>, place: Place, bytes: &[u8]) -> Result {
    let Some((opcode, parameters)) = bytes.split_first() else {
        return Ok(());
    };
    sink(Event::Command(place, *opcode))?;
    if parameters.is_empty() {
        return Ok(());
    }
    sink(Event::Data(place, parameters))
}
