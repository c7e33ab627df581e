//! Other devices on the display's bus.

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

use super::port::SpiBlock;

/// A HAL's blocking `SpiDevice` on the display's bus, such as a touch controller or a card.
///
/// Before each transaction it waits for the display's pixels, deselects the display and restores
/// the HAL's settings. The display's next call takes the bus back. With the feature `async` it is
/// an async `SpiDevice` too, which blocks, so that no task can draw in the middle of a transaction.
///
/// It takes no lock: see the conditions of [`Spi::new`](super::Spi::new).
#[derive(Debug)]
pub struct Shared<D> {
    block: SpiBlock,
    device: D,
}

impl<D> Shared<D> {
    /// Wraps a `device` on `block`.
    pub fn new(block: SpiBlock, device: D) -> Self {
        Self { block, device }
    }

    /// The device, with the bus handed over to it.
    pub fn device_mut(&mut self) -> &mut D {
        self.block.hand_over();
        &mut self.device
    }

    /// Returns the device, with the bus handed over to it.
    pub fn release(self) -> D {
        self.block.hand_over();
        self.device
    }
}

impl<D: ErrorType> ErrorType for Shared<D> {
    type Error = D::Error;
}

impl<D: SpiDevice> SpiDevice for Shared<D> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), D::Error> {
        self.device_mut().transaction(operations)
    }
}

#[cfg(feature = "async")]
impl<D: SpiDevice> embedded_hal_async::spi::SpiDevice for Shared<D> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), D::Error> {
        SpiDevice::transaction(self, operations)
    }
}
