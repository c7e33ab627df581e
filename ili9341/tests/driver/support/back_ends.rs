//! Back ends that use the optional methods of `Interface`, written as a user would.

use std::{cell::Cell, mem, rc::Rc};

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use ili9341::{
    asynch,
    bus::{self, FourWire, PixelFormat, Spi, link::Serial},
};
use ili9341_sim::{BusError, Pin, Simulator};

/// An SPI device with frames of 8 and of 16 bits. It notes the last 16-bit write.
pub(crate) struct BothWidths(
    pub(crate) ili9341_sim::Spi,
    pub(crate) Rc<Cell<Option<*const [u16]>>>,
);

impl BothWidths {
    fn bytes(&self, operations: &[Operation<'_, u16>]) -> Vec<u8> {
        let [Operation::Write(words)] = operations else {
            panic!("not one write");
        };
        self.1.set(Some(*words));
        words.iter().flat_map(|word| word.to_be_bytes()).collect()
    }
}

impl ErrorType for BothWidths {
    type Error = BusError;
}

impl SpiDevice<u8> for BothWidths {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        self.0.transaction(operations)
    }
}

impl SpiDevice<u16> for BothWidths {
    fn transaction(&mut self, operations: &mut [Operation<'_, u16>]) -> Result<(), BusError> {
        let bytes = self.bytes(operations);
        self.0.write(&bytes)
    }
}

impl embedded_hal_async::spi::SpiDevice<u8> for BothWidths {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), BusError> {
        embedded_hal_async::spi::SpiDevice::transaction(&mut self.0, operations).await
    }
}

impl embedded_hal_async::spi::SpiDevice<u16> for BothWidths {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u16>]) -> Result<(), BusError> {
        let bytes = self.bytes(operations);
        embedded_hal_async::spi::SpiDevice::write(&mut self.0, &bytes).await
    }
}

type Wires = FourWire<ili9341_sim::Spi, Pin>;
type Failure = <Wires as bus::Interface>::Error;

fn wires(sim: &Simulator) -> Wires {
    Spi::new(sim.spi(), sim.dc(), &mut []).into_interface()
}

/// Like DMA at its slowest: a spare buffer or a fill leaves only when the next call comes.
pub(crate) struct Background {
    wires: Wires,
    spare: Vec<u8>,
    sending: Vec<u8>,
    /// How many bytes of `sending` are still to leave.
    length: usize,
    fill: Vec<u8>,
}

impl Background {
    pub(crate) fn new(sim: &Simulator, size: usize) -> Self {
        Self {
            wires: wires(sim),
            spare: vec![0; size],
            sending: vec![0; size + 5],
            length: 0,
            fill: Vec::new(),
        }
    }

    fn catch_up(&mut self) -> Result<&mut Wires, Failure> {
        let late = [
            &self.sending[..mem::take(&mut self.length)],
            &mem::take(&mut self.fill),
        ]
        .concat();
        for piece in late.chunks(12) {
            bus::Interface::parameters(&mut self.wires, piece)?;
        }
        Ok(&mut self.wires)
    }
}

macro_rules! background {
    ($interface:path $(, $async:tt)?) => {
        impl $interface for Background {
            type Link = Serial;
            type Error = Failure;

            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Failure> {
                bus::Interface::command(self.catch_up()?, opcode)
            }

            $($async)? fn parameters(&mut self, bytes: &[u8]) -> Result<(), Failure> {
                bus::Interface::parameters(self.catch_up()?, bytes)
            }

            $($async)? fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), Failure> {
                bus::Interface::pixels(self.catch_up()?, format, bytes)
            }

            $($async)? fn repeat_pixel(&mut self, opcode: Option<u8>, _: PixelFormat, pixel: &[u8], count: u32) -> Result<bool, Failure> {
                assert_ne!(count, 0);
                if count.is_multiple_of(3) {
                    return Ok(false);
                }
                let wires = self.catch_up()?;
                opcode.map_or(Ok(()), |opcode| bus::Interface::command(wires, opcode))?;
                self.fill = pixel.repeat(count as usize);
                Ok(true)
            }

            fn spare_buffer(&mut self) -> Option<&mut [u8]> {
                Some(&mut self.spare)
            }

            $($async)? fn send_spare_buffer(&mut self, _: PixelFormat, length: usize) -> Result<(), Failure> {
                assert_ne!(length, 0);
                self.catch_up()?;
                mem::swap(&mut self.spare, &mut self.sending);
                self.spare.fill(0xA5);
                self.length = length;
                Ok(())
            }

            $($async)? fn finish(&mut self) -> Result<(), Failure> {
                self.catch_up().map(drop)
            }
        }
    };
}
background!(bus::Interface);
background!(asynch::Interface, async);

/// Offers words and a spare buffer, and leaves their sending to the default methods.
pub(crate) struct Defaults(Wires, Vec<u8>);

impl Defaults {
    pub(crate) fn new(sim: &Simulator, size: usize) -> Self {
        Self(wires(sim), vec![0; size])
    }
}

macro_rules! defaults {
    ($driver:ident $(, $async:tt $wait:tt)?) => {
        impl $driver::Interface for Defaults {
            type Link = Serial;
            type Error = Failure;

            $($async)? fn command(&mut self, opcode: u8) -> Result<(), Failure> {
                $driver::Interface::command(&mut self.0, opcode)$(.$wait)?
            }

            $($async)? fn parameters(&mut self, bytes: &[u8]) -> Result<(), Failure> {
                $driver::Interface::parameters(&mut self.0, bytes)$(.$wait)?
            }

            $($async)? fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), Failure> {
                $driver::Interface::pixels(&mut self.0, format, bytes)$(.$wait)?
            }

            fn takes_words(&self) -> bool {
                true
            }

            fn spare_buffer(&mut self) -> Option<&mut [u8]> {
                Some(&mut self.1)
            }
        }
    };
}
defaults!(bus);
defaults!(asynch, async await);
