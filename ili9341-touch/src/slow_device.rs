use embedded_hal::spi::{ErrorType, Operation, SpiDevice};

/// A blocking `SpiDevice` that lowers a shared bus's clock for each of its transactions.
///
/// A touch controller takes 1 or 2 MHz, and the display beside it 40 or more. embedded-hal has no
/// call to change the clock, so you pass your HAL's. With embassy, use its `SpiDeviceWithConfig`.
#[derive(Debug)]
pub struct SlowDevice<D, F> {
    device: D,
    slow_hz: u32,
    normal_hz: u32,
    set_hz: F,
}

impl<D: SpiDevice, F: FnMut(u32)> SlowDevice<D, F> {
    /// Calls `set_hz(slow_hz)` before each transaction of `device`, and `set_hz(normal_hz)` after
    /// it, even if it fails.
    pub const fn new(device: D, slow_hz: u32, normal_hz: u32, set_hz: F) -> Self {
        Self {
            device,
            slow_hz,
            normal_hz,
            set_hz,
        }
    }

    /// Returns the device.
    pub fn release(self) -> D {
        self.device
    }
}

impl<D: ErrorType, F> ErrorType for SlowDevice<D, F> {
    type Error = D::Error;
}

impl<D: SpiDevice, F: FnMut(u32)> SpiDevice for SlowDevice<D, F> {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), D::Error> {
        (self.set_hz)(self.slow_hz);
        let result = self.device.transaction(operations);
        (self.set_hz)(self.normal_hz);
        result
    }
}
