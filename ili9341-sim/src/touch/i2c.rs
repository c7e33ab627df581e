//! An I2C bus with one simulated chip on it.

use embedded_hal::i2c::{ErrorType, Operation};

use super::{
    shared::{Chip, SharedChip},
    wires::WireError,
};

const FAST_MODE_HZ: u32 = 400_000;
/// Eight bits and the acknowledge.
const CLOCKS_PER_BYTE: u32 = 9;

/// A chip as its I2C bus sees it.
pub(crate) trait I2cChip: Chip {
    fn acknowledges(&self, address: u8) -> bool;
    /// A start or repeated start.
    fn i2c_start(&mut self);
    /// The address byte that follows a start, and for a read the number of bytes that the host will
    /// take. Returns whether the chip acknowledges it.
    fn i2c_address(&mut self, address: u8, _read_len: Option<usize>) -> bool {
        self.acknowledges(address)
    }
    fn i2c_write(&mut self, byte: u8);
    fn i2c_read(&mut self) -> u8;
    /// The end of a transaction, also of one that failed. An error stands for a byte that the chip
    /// did not acknowledge.
    fn i2c_stop(&mut self) -> Result<(), WireError> {
        Ok(())
    }
}

/// A blocking and async I2C bus at 400 kHz, with one touch controller on it.
#[derive(Clone, Debug)]
pub struct I2c {
    shared: SharedChip<dyn I2cChip>,
    hz: u32,
}

impl I2c {
    pub(super) fn new<C: I2cChip>(shared: &SharedChip<C>) -> Self {
        Self::with_hz(shared, FAST_MODE_HZ)
    }

    pub(crate) fn with_hz<C: I2cChip>(shared: &SharedChip<C>, hz: u32) -> Self {
        let shared = shared.cast::<dyn I2cChip>(|chip| chip);
        Self { shared, hz }
    }

    pub(crate) fn run(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), WireError> {
        let result = self.run_until_stop(address, operations);
        let stop = self.shared.chip().i2c_stop();
        result.and(stop)
    }

    fn run_until_stop(
        &self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), WireError> {
        let shared = &self.shared;
        let mut transaction = shared.wires.begin();
        let unplugged = transaction.unplugged;
        let mut byte = |action: &dyn Fn(&mut dyn I2cChip) -> u8| {
            shared.clock_out(CLOCKS_PER_BYTE, self.hz);
            transaction.byte(|| shared.change(|chip| action(chip)))
        };
        let mut was_read = None;
        let read_lens = Vec::from_iter(operations.iter().map(|operation| match operation {
            Operation::Read(bytes) => Some(bytes.len()),
            Operation::Write(_) => None,
        }));
        for (index, operation) in operations.iter_mut().enumerate() {
            let is_read = read_lens[index].is_some();
            // Neighbouring operations of one kind are one run of bytes on the wire.
            if was_read.replace(is_read) != Some(is_read) {
                byte(&|chip| {
                    chip.i2c_start();
                    0
                })?;
                let read_len =
                    is_read.then(|| read_lens[index..].iter().map_while(|&len| len).sum());
                if unplugged || !shared.chip().i2c_address(address, read_len) {
                    return Err(transaction.no_acknowledge());
                }
            }
            match operation {
                Operation::Read(bytes) => {
                    for slot in bytes.iter_mut() {
                        *slot = byte(&|chip| chip.i2c_read())?;
                    }
                }
                Operation::Write(bytes) => {
                    for &value in bytes.iter() {
                        byte(&|chip| {
                            chip.i2c_write(value);
                            0
                        })?;
                    }
                }
            }
        }
        transaction.end()
    }
}

impl ErrorType for I2c {
    type Error = WireError;
}

impl embedded_hal::i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), WireError> {
        self.run(address, operations)
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [Operation<'_>],
    ) -> Result<(), WireError> {
        self.shared.yielding(|| self.run(address, operations)).await
    }
}

/// A chip's register address counter. The first `BYTES` bytes written after a start set it.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Pointer<const BYTES: u8 = 1> {
    pub(super) address: u16,
    missing_bytes: u8,
}

impl<const BYTES: u8> Pointer<BYTES> {
    const LAST: u16 = u16::MAX >> (u16::BITS - u8::BITS * BYTES as u32);

    pub(super) fn start(&mut self) {
        self.missing_bytes = BYTES;
    }

    /// Takes `byte` if it is part of the address, and returns whether it was.
    pub(super) fn accept(&mut self, byte: u8) -> bool {
        let is_address = self.missing_bytes > 0;
        if is_address {
            self.missing_bytes -= 1;
            self.address = (self.address << u8::BITS | u16::from(byte)) & Self::LAST;
        }
        is_address
    }

    /// Gives the address, and moves on to the next.
    pub(super) fn advance(&mut self) -> u16 {
        let address = self.address;
        self.address = address.wrapping_add(1) & Self::LAST;
        address
    }
}
