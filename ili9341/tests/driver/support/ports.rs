//! The simulator's parallel bus as the driver's port traits, written as a user would.

use std::marker::PhantomData;

use embedded_hal::digital::{ErrorType, InputPin, OutputPin};
use ili9341::bus::{BidirectionalPin, Direction, GpioPort, Link, Port, ReadPort, ReadStrobe, Word};
use ili9341_sim::{BusError, Delay, ParallelPort, Pin, Simulator};

pub(crate) struct WordPort<L>(ParallelPort, PhantomData<L>);

pub(crate) fn word_port<L, const WIDTH: usize>(sim: &Simulator) -> WordPort<L> {
    WordPort(sim.parallel_port::<WIDTH>(), PhantomData)
}

impl<L: Link> Port for WordPort<L> {
    type Link = L;
    type Error = BusError;

    fn write(&mut self, word: Word) -> Result<(), BusError> {
        match word {
            Word::Command(opcode) => self.0.write_word(false, opcode.into()),
            Word::Data(data) => self.0.write_word(true, data),
        }
    }
}

impl<L: Link> ReadPort for WordPort<L> {
    fn read(&mut self) -> Result<u32, BusError> {
        self.0.read_word()
    }
}

/// A pin that insists on being turned before it is used the other way.
pub(crate) struct Flex(Pin, Direction);

impl ErrorType for Flex {
    type Error = BusError;
}

impl OutputPin for Flex {
    fn set_low(&mut self) -> Result<(), BusError> {
        assert_eq!(self.1, Direction::Output);
        self.0.set_low()
    }

    fn set_high(&mut self) -> Result<(), BusError> {
        assert_eq!(self.1, Direction::Output);
        self.0.set_high()
    }
}

impl InputPin for Flex {
    fn is_high(&mut self) -> Result<bool, BusError> {
        assert_eq!(self.1, Direction::Input);
        self.0.is_high()
    }

    fn is_low(&mut self) -> Result<bool, BusError> {
        self.is_high().map(|high| !high)
    }
}

impl BidirectionalPin for Flex {
    fn set_direction(&mut self, direction: Direction) -> Result<(), BusError> {
        self.1 = direction;
        Ok(())
    }
}

pub(crate) fn gpio_port<const WIDTH: usize>(
    sim: &Simulator,
) -> GpioPort<Flex, WIDTH, ReadStrobe<Flex, Delay>> {
    let (pins, flex) = (sim.parallel_pins::<WIDTH>(), |pin| {
        Flex(pin, Direction::Output)
    });
    GpioPort::new(pins.data.map(flex), flex(pins.dc), flex(pins.wr))
        .with_chip_select(flex(pins.cs))
        .with_reads(flex(pins.rd), sim.delay())
}

/// Both kinds of `QspiDevice` in one, which no closure can be.
pub(crate) struct QuadPort(pub(crate) ili9341_sim::QspiPort);

impl ili9341::bus::QspiDevice for QuadPort {
    type Error = BusError;

    fn write(&mut self, it: ili9341::bus::QspiFrame<'_>) -> Result<(), BusError> {
        self.0
            .write(it.instruction, it.address, it.is_quad, it.data)
    }
}

impl ili9341::asynch::QspiDevice for QuadPort {
    type Error = BusError;

    async fn write(&mut self, it: ili9341::bus::QspiFrame<'_>) -> Result<(), BusError> {
        let frame = self
            .0
            .write_async(it.instruction, it.address, it.is_quad, it.data);
        frame.await
    }
}
