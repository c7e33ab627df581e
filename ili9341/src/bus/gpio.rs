//! A parallel port made of single pins.

use embedded_hal::{
    delay::DelayNs,
    digital::{InputPin, OutputPin},
};

use super::{Link, Port, ReadPort, Word, link};

/// A [`Port`] over GPIO pins of one type, such as a HAL's type-erased output.
///
/// It adds no delay to a write. On a fast MCU, check that a pulse on WR lasts at least the chip's
/// write cycle (66 ns on the ILI9341). Tie RD high unless you pass it to
/// [`with_reads`](Self::with_reads).
#[derive(Debug)]
pub struct GpioPort<P, const N: usize, R = NoReads> {
    data: [P; N],
    dc: P,
    wr: P,
    cs: Option<P>,
    reads: R,
    /// The levels of D/C and the data lines within one transfer, so that only changes are set.
    levels: Option<u32>,
}

/// An array of 8, 9, 16 or 18 data pins.
#[diagnostic::on_unimplemented(message = "a parallel bus has 8, 9, 16 or 18 data lines")]
pub trait Lines: sealed::Sealed {
    /// The link of that width.
    type Link: Link;
}

macro_rules! lines {
    ($($count:literal => $link:ident),*) => {$(
        impl<P> sealed::Sealed for [P; $count] {}
        impl<P> Lines for [P; $count] {
            type Link = link::$link;
        }
    )*};
}
lines!(8 => Parallel8, 9 => Parallel9, 16 => Parallel16, 18 => Parallel18);

/// A pin that can switch between output and input, which embedded-hal has no trait for.
pub trait BidirectionalPin: OutputPin + InputPin {
    /// Makes the pin an output or an input.
    fn set_direction(&mut self, direction: Direction) -> Result<(), Self::Error>;
}

/// The direction of a data pin, as the MCU sees it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Direction {
    /// The chip drives the line.
    Input,
    /// The MCU drives the line.
    Output,
}

/// Marks a [`GpioPort`] without an RD pin.
#[derive(Debug)]
#[non_exhaustive]
pub struct NoReads;

/// The RD pin of a [`GpioPort`], and the delay that times it.
#[derive(Debug)]
pub struct ReadStrobe<P, D> {
    rd: P,
    delay: D,
}

impl<P, D> ReadStrobe<P, D> {
    /// Returns the pin and the delay.
    pub fn release(self) -> (P, D) {
        (self.rd, self.delay)
    }
}

mod sealed {
    use super::*;

    pub trait Sealed {}

    pub trait Reads<P: OutputPin> {
        /// Makes the data pins outputs again.
        fn reclaim(&mut self, data: &mut [P]) -> Result<(), P::Error>;
    }

    impl<P: OutputPin> Reads<P> for NoReads {
        fn reclaim(&mut self, _: &mut [P]) -> Result<(), P::Error> {
            Ok(())
        }
    }

    impl<P: BidirectionalPin, D> Reads<P> for ReadStrobe<P, D> {
        fn reclaim(&mut self, data: &mut [P]) -> Result<(), P::Error> {
            self.rd.set_high()?;
            data.iter_mut()
                .try_for_each(|pin| pin.set_direction(Direction::Output))
        }
    }
}

impl<P, const N: usize> GpioPort<P, N> {
    /// A port over the data pins, lowest first, with D/C and WR. WR must start high.
    pub fn new(data: [P; N], dc: P, wr: P) -> Self {
        Self {
            data,
            dc,
            wr,
            cs: None,
            reads: NoReads,
            levels: None,
        }
    }

    /// Adds the RD pin, so that the chip can be read.
    pub fn with_reads<D>(self, rd: P, delay: D) -> GpioPort<P, N, ReadStrobe<P, D>> {
        let Self {
            data, dc, wr, cs, ..
        } = self;
        GpioPort {
            data,
            dc,
            wr,
            cs,
            reads: ReadStrobe { rd, delay },
            levels: None,
        }
    }
}

impl<P, const N: usize, R> GpioPort<P, N, R> {
    /// Adds the chip select pin, if it is not tied low.
    #[must_use]
    pub fn with_chip_select(self, cs: P) -> Self {
        Self {
            cs: Some(cs),
            ..self
        }
    }

    /// Returns the data pins, D/C, WR, chip select and the read strobe.
    pub fn release(self) -> ([P; N], P, P, Option<P>, R) {
        (self.data, self.dc, self.wr, self.cs, self.reads)
    }
}

impl<P: OutputPin, const N: usize, R: sealed::Reads<P>> Port for GpioPort<P, N, R>
where
    [P; N]: Lines,
{
    type Link = <[P; N] as Lines>::Link;
    type Error = P::Error;

    fn write(&mut self, word: Word) -> Result<(), P::Error> {
        let levels = match word {
            Word::Command(opcode) => u32::from(opcode) << 1,
            Word::Data(data) => data << 1 | 1,
        };
        let changed = match self.levels.take() {
            Some(before) => before ^ levels,
            None => {
                self.reads.reclaim(&mut self.data)?;
                u32::MAX
            }
        };
        for (bit, pin) in core::iter::once(&mut self.dc)
            .chain(&mut self.data)
            .enumerate()
        {
            if changed >> bit & 1 == 1 {
                pin.set_state((levels >> bit & 1 == 1).into())?;
            }
        }
        self.wr.set_low()?;
        self.wr.set_high()?;
        self.levels = Some(levels);
        Ok(())
    }

    fn select(&mut self, selected: bool) -> Result<(), P::Error> {
        // Another device may use the lines between transfers.
        self.levels = None;
        self.cs
            .as_mut()
            .map_or(Ok(()), |cs| cs.set_state((!selected).into()))
    }
}

impl<P: BidirectionalPin, const N: usize, D: DelayNs> ReadPort for GpioPort<P, N, ReadStrobe<P, D>>
where
    [P; N]: Lines,
{
    fn read(&mut self) -> Result<u32, P::Error> {
        // RD stays low, and then high, for the slowest read cycle of any chip.
        const CYCLE_NS: u32 = ili9341_regs::catalog::SLOWEST_PARALLEL_READ_NS;
        self.levels = None;
        self.dc.set_high()?;
        self.data
            .iter_mut()
            .try_for_each(|pin| pin.set_direction(Direction::Input))?;
        self.reads.rd.set_low()?;
        self.reads.delay.delay_ns(CYCLE_NS);
        let mut word = 0;
        for pin in self.data.iter_mut().rev() {
            word = word << 1 | u32::from(pin.is_high()?);
        }
        self.reads.rd.set_high()?;
        self.reads.delay.delay_ns(CYCLE_NS);
        Ok(word)
    }
}
