//! A bus of the user's own, and the calls that a HAL sees.

use std::convert::Infallible;

use embedded_hal::i2c::{self, Operation};
use ili9341_regs::device::{Device, I2cDevice, RegisterBus, Span};

use crate::framing::flagged::{Fifo, Flagged, Gain, OutX, OutY};

#[derive(Default)]
struct Uart(Vec<(u32, Span, Vec<u8>)>);

impl RegisterBus<Flagged> for Uart {
    type Error = Infallible;

    fn read(&mut self, address: u32, span: Span, bytes: &mut [u8]) -> Result<(), Infallible> {
        bytes.fill(0x42);
        self.write(address, span, bytes)
    }

    fn write(&mut self, address: u32, span: Span, bytes: &[u8]) -> Result<(), Infallible> {
        self.0.push((address, span, bytes.into()));
        Ok(())
    }
}

#[test]
fn a_bus_of_ones_own_gets_plain_addresses() {
    let mut chip = Device::with_bus(Flagged, Uart::default());
    let Ok(()) = chip.write(Gain::RESET);
    let Ok(_) = chip.read_burst::<(OutX, OutY)>();
    let Ok(()) = chip.write_stream::<Fifo>(&[1, 2]);
    let expected = [
        (0x20, Span::One, vec![0x41]),
        (0x28, Span::Rising, vec![0x42; 4]),
        (0x3F, Span::Stream, vec![1, 2]),
    ];
    assert_eq!(chip.into_bus().0, expected);
}

/// Records the number of operations in each transaction.
struct Counter(Vec<usize>);

impl i2c::ErrorType for Counter {
    type Error = Infallible;
}

impl i2c::I2c for Counter {
    fn transaction(&mut self, _: u8, operations: &mut [Operation<'_>]) -> Result<(), Infallible> {
        self.0.push(operations.len());
        Ok(())
    }
}

/// Linux restarts the transaction between two writes, and a chip would take the data for an address.
#[test]
fn a_write_of_any_size_is_one_slice() {
    use crate::is31fl3731::{Frame1Pwm, Is31fl3731};
    let mut chip = I2cDevice::new(Is31fl3731, Counter(Vec::new()), 0x74);
    let Ok(()) = chip.write_burst([Frame1Pwm::new(); 144]);
    let Ok(()) = chip.write_at(0x24, &[0; 32]);
    assert_eq!(chip.release().0, [1, 1, 1]);
}
