//! A bus that records the register accesses which pass through it.

use std::{cell::RefCell, rc::Rc};

use embedded_hal::{i2c, spi};
use ili9341_sim::touch::WireError;

/// One transaction, without the flag in bit 7 of its address.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Access {
    Read { address: u8, len: usize },
    Write(u8, u8),
}

type Hook = (usize, Box<dyn FnOnce()>);

#[derive(Clone, Default)]
pub(crate) struct Log {
    accesses: Rc<RefCell<Vec<Access>>>,
    hook: Rc<RefCell<Option<Hook>>>,
}

impl Log {
    pub(crate) fn take(&self) -> Vec<Access> {
        self.accesses.take()
    }

    pub(crate) fn take_writes(&self) -> Vec<(u8, u8)> {
        let write = |access| match access {
            Access::Write(address, value) => Some((address, value)),
            Access::Read { .. } => None,
        };
        self.take().into_iter().filter_map(write).collect()
    }

    /// Runs `action` once `transactions` more have passed, just before the next.
    pub(crate) fn interpose(&self, transactions: usize, action: impl FnOnce() + 'static) {
        self.hook.replace(Some((transactions, Box::new(action))));
    }

    /// Calls the action off, and tells whether it had run.
    pub(crate) fn has_interposed(&self) -> bool {
        self.hook.take().is_none()
    }

    fn record(&self, access: Access) {
        self.accesses.borrow_mut().push(access);
        match self.hook.take() {
            Some((0, action)) => action(),
            Some((left, action)) => self.interpose(left - 1, action),
            None => {}
        }
    }

    fn record_spi(&self, operations: &[spi::Operation<'_, u8>]) {
        self.record(match operations {
            [spi::Operation::Write([address @ 0..0x80, value])] => Access::Write(*address, *value),
            [spi::Operation::TransferInPlace([address @ 0x80..=0xFF, 0x00])] => Access::Read {
                address: *address & 0x7F,
                len: 1,
            },
            other => panic!("not a frame of datasheet section 5: {other:02X?}"),
        });
    }

    fn record_i2c(&self, operations: &[i2c::Operation<'_>]) {
        use i2c::Operation::{Read, Write};
        self.record(match operations {
            [Write([address, value])] => Access::Write(*address, *value),
            [Write([address]), Read(bytes)] => Access::Read {
                address: address & 0x7F,
                len: bytes.len(),
            },
            other => panic!("not a transaction of datasheet section 4: {other:02X?}"),
        });
    }
}

pub(crate) struct Spy<D>(pub(crate) D, pub(crate) Log);

impl<D> spi::ErrorType for Spy<D> {
    type Error = WireError;
}

impl<D> i2c::ErrorType for Spy<D> {
    type Error = WireError;
}

type SpiOperations<'a> = [spi::Operation<'a, u8>];
type I2cOperations<'a> = [i2c::Operation<'a>];
type Outcome = Result<(), WireError>;

impl<D: spi::SpiDevice<Error = WireError>> spi::SpiDevice for Spy<D> {
    fn transaction(&mut self, operations: &mut SpiOperations<'_>) -> Outcome {
        self.1.record_spi(operations);
        self.0.transaction(operations)
    }
}

impl<D> embedded_hal_async::spi::SpiDevice for Spy<D>
where
    D: embedded_hal_async::spi::SpiDevice<Error = WireError>,
{
    async fn transaction(&mut self, operations: &mut SpiOperations<'_>) -> Outcome {
        self.1.record_spi(operations);
        self.0.transaction(operations).await
    }
}

impl<D: i2c::I2c<Error = WireError>> i2c::I2c for Spy<D> {
    fn transaction(&mut self, address: u8, operations: &mut I2cOperations<'_>) -> Outcome {
        self.1.record_i2c(operations);
        self.0.transaction(address, operations)
    }
}

impl<D: embedded_hal_async::i2c::I2c<Error = WireError>> embedded_hal_async::i2c::I2c for Spy<D> {
    async fn transaction(&mut self, address: u8, operations: &mut I2cOperations<'_>) -> Outcome {
        self.1.record_i2c(operations);
        self.0.transaction(address, operations).await
    }
}
