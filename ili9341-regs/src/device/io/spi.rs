//! Transactions on SPI.

use super::{
    bus::framed_bus,
    device::Device,
    hal::spi::{self, Operation},
    io,
};
use crate::{
    device::{
        buffer::{Buffer, put_end, take_end, without_empty},
        wiring::{Overhead, Spi},
    },
    framing::SpiChip,
};

/// The chip `C` behind the embedded-hal SPI device `S`. It sends zeros while it reads.
pub type SpiDevice<C, S> = Device<C, Spi<S>>;

impl<C: SpiChip, S> SpiDevice<C, S> {
    /// `chip` behind `spi`. It sends nothing.
    #[inline]
    pub const fn new(chip: C, spi: S) -> Self {
        Self::with_bus(chip, Spi { spi })
    }

    /// The HAL's device, to change its mode or clock.
    #[inline]
    pub fn spi_mut(&mut self) -> &mut S {
        &mut self.bus_mut().spi
    }

    /// Returns the HAL's device.
    #[inline]
    pub fn release(self) -> S {
        self.bus.spi
    }
}

framed_bus!(Spi, SpiChip, spi::SpiDevice);

/// Writes the three slices in one transaction.
#[io(AFIT)]
#[inline(always)]
async fn output<T, S: spi::SpiDevice>(
    bus: &mut Spi<S>,
    head: &[u8],
    body: &[u8],
    data: &[u8],
) -> Result<(), S::Error> {
    let mut buffer = Buffer::<(Overhead, T)>::new();
    if let Some(frame) = buffer.join(head, body, data.len()) {
        put_end(frame, data);
        return bus.spi.write(frame).await;
    }
    let (parts, count) = without_empty(head, body, data);
    let mut operations = parts.map(Operation::Write);
    let operations = operations.get_mut(..count).unwrap_or_default();
    bus.spi.transaction(operations).await
}

/// Writes `head` and `body`, skips `dummy` bytes of the answer, and fills `bytes`.
///
/// It transfers rather than reads, because a HAL may send anything during a read, and some chips
/// take those bytes for addresses or commands.
#[io(AFIT)]
#[inline(always)]
#[allow(clippy::extra_unused_type_parameters, reason = "as for I2C")]
async fn input<C, T, S: spi::SpiDevice>(
    bus: &mut Spi<S>,
    head: &[u8],
    body: &[u8],
    dummy: usize,
    bytes: &mut [u8],
) -> Result<(), S::Error> {
    let mut buffer = Buffer::<(Overhead, T)>::new();
    if let Some(frame) = buffer.join(head, body, dummy + bytes.len()) {
        bus.spi.transfer_in_place(frame).await?;
        take_end(frame, bytes);
        return Ok(());
    }
    // A command has no dummy bytes, and a register no body.
    let zeros = buffer.zeros(dummy).unwrap_or_default();
    let between = if body.is_empty() { zeros } else { body };
    bytes.fill(0);
    if between.is_empty() {
        let operations = &mut [Operation::Write(head), Operation::TransferInPlace(bytes)];
        return bus.spi.transaction(operations).await;
    }
    let operations = &mut [
        Operation::Write(head),
        Operation::Write(between),
        Operation::TransferInPlace(bytes),
    ];
    bus.spi.transaction(operations).await
}
