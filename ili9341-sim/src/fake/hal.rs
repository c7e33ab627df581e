//! The fake behind the embedded-hal traits, on the buses of the touch chips.

use std::{future, mem, task::Poll};

use embedded_hal::{i2c, spi};

use super::chip::State;
use crate::touch::{self, WireError, shared::SharedChip};

/// A fake's traffic takes next to no time, so it cannot make up for a wait that is too short.
pub(super) const BUS_HZ: u32 = u32::MAX;

/// A blocking and async I2C bus with a [`Fake`](super::Fake) on it.
#[derive(Clone, Debug)]
pub struct I2c {
    bus: touch::I2c,
    address: u8,
}

impl I2c {
    pub(super) fn new(shared: &SharedChip<State>, address: u8) -> Self {
        let bus = touch::I2c::with_hz(shared, BUS_HZ);
        Self { bus, address }
    }

    fn run(&self, address: u8, operations: &mut [i2c::Operation<'_>]) -> Result<(), WireError> {
        if address != self.address {
            return Err(WireError::NoAcknowledge);
        }
        self.bus.run(address, operations)
    }
}

impl i2c::ErrorType for I2c {
    type Error = WireError;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), WireError> {
        self.run(address, operations)
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), WireError> {
        let result = self.run(address, operations);
        yield_once().await;
        result
    }
}

/// A [`Fake`](super::Fake) as a blocking and async SPI device.
#[derive(Clone, Debug)]
pub struct Spi(pub(super) touch::Spi);

impl spi::ErrorType for Spi {
    type Error = WireError;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), WireError> {
        self.0.run(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), WireError> {
        let result = self.0.run(operations);
        yield_once().await;
        result
    }
}

/// Lets a test drop a future after the chip has acted, and before the driver has seen the result.
async fn yield_once() {
    let mut has_yielded = false;
    future::poll_fn(|context| {
        if mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
