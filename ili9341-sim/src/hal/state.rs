//! The parts of a board's state: pin levels, the SPI shift register and FIFO, and the supervisor.

use std::{collections::VecDeque, time::Duration};

use ili9341_spec::model::Link;

/// What an undriven MISO line reads as.
pub(super) const FLOATING: u8 = 0xFF;

/// The time that `cycles` of a bus clock take.
pub(super) fn cycle_time(cycles: usize, hertz: u32) -> Duration {
    let (cycles, hertz) = (cycles as u64, u64::from(hertz));
    Duration::new(
        cycles / hertz,
        (cycles % hertz * 1_000_000_000 / hertz) as u32,
    )
}

/// The levels that the host drives; `true` is high.
#[derive(Clone, Copy, Debug)]
pub(super) struct Levels {
    pub(super) dc: bool,
    pub(super) reset: bool,
    /// `None` until the host drives it.
    pub(super) cs: Option<bool>,
    pub(super) write: bool,
    pub(super) data: u32,
    /// What the chip puts on the data lines while RD is low.
    pub(super) reply: Option<u32>,
}

impl Default for Levels {
    fn default() -> Self {
        Self {
            dc: false,
            reset: true,
            cs: None,
            write: true,
            data: 0,
            reply: None,
        }
    }
}

/// How clocks on SPI become words for the chip.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Framing {
    FourWire,
    ThreeWire,
    ShiftRegister,
}

impl Framing {
    pub(super) fn word_bits(self) -> u32 {
        match self {
            Self::FourWire => 8,
            Self::ThreeWire => 9,
            Self::ShiftRegister => 16,
        }
    }

    pub(super) fn link(self) -> Link {
        match self {
            Self::ShiftRegister => Link::Parallel16,
            _ => Link::Serial,
        }
    }
}

/// Bits on their way in or, while the chip replies, out. A rising CS clears it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Shifter {
    pub(super) bits: u32,
    pub(super) count: u32,
    pub(super) replying: bool,
}

impl Shifter {
    /// Shifts a byte in, and returns the word that it completes.
    #[inline(always)]
    pub(super) fn push(&mut self, byte: u8, word_bits: u32) -> Option<u32> {
        self.bits = self.bits << 8 | u32::from(byte);
        self.count += 8;
        self.count = self.count.checked_sub(word_bits)?;
        Some(self.bits >> self.count & !(u32::MAX << word_bits))
    }
}

/// The state of the wires during a transfer.
#[derive(Clone, Copy, Debug)]
pub(super) struct Wires {
    pub(super) framing: Framing,
    pub(super) hertz: u32,
    pub(super) dc: bool,
}

impl Wires {
    #[inline(always)]
    pub(super) fn is_data(self, word: u32) -> bool {
        match self.framing {
            Framing::ThreeWire => word >> 8 == 1,
            _ => self.dc,
        }
    }
}

/// What a dropped write left in the FIFO.
#[derive(Clone, Debug)]
pub(super) struct Fifo {
    pub(super) bytes: VecDeque<u8>,
    pub(super) wires: Wires,
    /// When the first of the bytes starts to leave.
    pub(super) start: Duration,
    /// Whether the display's `SpiDevice` holds chip select low. `None` on a bare `SpiBus`.
    pub(super) selected: Option<bool>,
}

impl Fifo {
    pub(super) fn byte_time(&self) -> Duration {
        cycle_time(8, self.wires.hertz)
    }
}

/// A reset supervisor, such as the APX803 on Adafruit's shield.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Supervisor {
    /// How long it holds the reset line low after power-on.
    pub(crate) hold: Duration,
    /// When it will let go, if it is holding the line now.
    pub(super) until: Option<Duration>,
}
