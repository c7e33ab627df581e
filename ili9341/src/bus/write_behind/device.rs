//! Other chips on the display's bus.

use embedded_hal::{
    delay::DelayNs,
    digital::OutputPin,
    spi::{ErrorType, Operation, SpiBus, SpiDevice},
};

use super::{ErrorOf, PortError, SpiPort};

/// An `SpiDevice` on an [`SpiPort`], such as a touch controller or a card.
///
/// It is an async `SpiDevice` too. That one blocks, so that no task can draw in the middle of a
/// transaction.
#[derive(Debug)]
pub struct PortDevice<'a, S: ErrorType, Cs, Select, Delay> {
    port: &'a SpiPort<'a, S, Cs>,
    select: Select,
    delay: Delay,
    configure: fn(&mut S),
    restore: fn(&mut S),
}

impl<'a, S: SpiBus, Cs: OutputPin> SpiPort<'a, S, Cs> {
    /// A device for the chip behind `select`, which must be high. `delay` serves the pauses that a
    /// transaction asks for.
    ///
    /// ```
    /// # use embedded_hal::spi::SpiDevice;
    /// # use ili9341::bus::write_behind::{SpiPort, slot};
    /// # let sim = ili9341_sim::Simulator::new("generic-ili9341")?;
    /// # let touch_cs = ili9341_sim::Simulator::new("generic-ili9341")?.cs();
    /// # let (slot, delay) = (core::pin::pin!(slot()), sim.delay());
    /// # let port = SpiPort::new(sim.spi_bus(), sim.cs(), slot);
    /// let mut touch = port
    ///     .device(touch_cs, delay)
    ///     .with_settings(|spi| spi.set_hz(2_000_000), |spi| spi.set_hz(40_000_000));
    /// touch.transfer_in_place(&mut [0xD0, 0, 0])?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn device<Select, Delay>(
        &'a self,
        select: Select,
        delay: Delay,
    ) -> PortDevice<'a, S, Cs, Select, Delay> {
        PortDevice {
            port: self,
            select,
            delay,
            configure: |_| (),
            restore: |_| (),
        }
    }
}

impl<S: ErrorType, Cs, Select, Delay> PortDevice<'_, S, Cs, Select, Delay> {
    /// Gives the chip a clock or a mode of its own. `configure` runs before each transaction, and
    /// `restore` after it, to put back the display's settings.
    #[must_use]
    pub fn with_settings(self, configure: fn(&mut S), restore: fn(&mut S)) -> Self {
        Self {
            configure,
            restore,
            ..self
        }
    }
}

impl<S: ErrorType, Cs: OutputPin, Select, Delay> ErrorType
    for PortDevice<'_, S, Cs, Select, Delay>
{
    type Error = ErrorOf<S, Cs>;
}

impl<S, Cs, Select, Delay> SpiDevice for PortDevice<'_, S, Cs, Select, Delay>
where
    S: SpiBus,
    Cs: OutputPin,
    Select: OutputPin<Error = Cs::Error>,
    Delay: DelayNs,
{
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        self.port.lend(|spi| {
            (self.configure)(spi);
            let selected = self.select.set_low().map_err(PortError::Pin);
            let done = selected
                .and_then(|()| perform(spi, operations, &mut self.delay).map_err(PortError::Spi));
            let deselected = self.select.set_high().map_err(PortError::Pin);
            (self.restore)(spi);
            done.and(deselected)
        })?
    }
}

impl<S, Cs, Select, Delay> embedded_hal_async::spi::SpiDevice
    for PortDevice<'_, S, Cs, Select, Delay>
where
    S: SpiBus,
    Cs: OutputPin,
    Select: OutputPin<Error = Cs::Error>,
    Delay: DelayNs,
{
    async fn transaction(
        &mut self,
        operations: &mut [Operation<'_, u8>],
    ) -> Result<(), Self::Error> {
        SpiDevice::transaction(self, operations)
    }
}

/// Leaves the bus flushed, even after an error.
fn perform<S: SpiBus>(
    spi: &mut S,
    operations: &mut [Operation<'_, u8>],
    delay: &mut impl DelayNs,
) -> Result<(), S::Error> {
    let done = operations
        .iter_mut()
        .try_for_each(|operation| match operation {
            Operation::Read(bytes) => spi.read(bytes),
            Operation::Write(bytes) => spi.write(bytes),
            Operation::Transfer(read, write) => spi.transfer(read, write),
            Operation::TransferInPlace(bytes) => spi.transfer_in_place(bytes),
            Operation::DelayNs(ns) => spi.flush().map(|()| delay.delay_ns(*ns)),
        });
    done.and(spi.flush())
}
