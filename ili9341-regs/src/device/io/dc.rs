//! Transactions on SPI with a D/C pin.

use embedded_hal::digital::{OutputPin, PinState};

use super::{
    device::Device,
    framed::{Wire, framed_bus, without_idle},
    hal::spi::{self, Operation},
    io,
};
use crate::{
    device::{
        dc::{DcError, SpiDc},
        place::Span,
        wait::NoDelay,
        wiring::{MAX_DUMMY_BYTES, Message},
    },
    framing::DcChip,
};

/// The chip `C` behind the SPI device `S` and the D/C pin `P`, for a spec with `dc_pin`.
///
/// The pin cannot change within a transaction, so the chip is deselected in between.
pub type DcDevice<C, S, P, D = NoDelay> = Device<C, SpiDc<S, P>, D>;

impl<C: DcChip, S, P> DcDevice<C, S, P> {
    /// `chip` behind `spi` and `dc`. It sends nothing.
    #[inline]
    pub const fn new(chip: C, spi: S, dc: P) -> Self {
        Self::with_bus(chip, SpiDc { spi, dc })
    }
}

impl<C: DcChip, S, P, D> DcDevice<C, S, P, D> {
    /// The HAL's device, to change its mode or clock.
    #[inline]
    pub fn spi_mut(&mut self) -> &mut S {
        &mut self.bus_mut().spi
    }

    /// Returns the HAL's device and the pin.
    #[inline]
    pub fn release(self) -> (S, P) {
        (self.bus.spi, self.bus.dc)
    }
}

framed_bus! {
    impl[C: DcChip, S: spi::SpiDevice, P: OutputPin] Wire for SpiDc<S, P>,
    Error = DcError<S::Error, P::Error>
}

#[io(AFIT)]
impl<C: DcChip, S: spi::SpiDevice, P: OutputPin> Wire<C> for SpiDc<S, P> {
    type Error = DcError<S::Error, P::Error>;

    #[inline]
    async fn output<T>(&mut self, message: &Message<'_>, data: &[u8]) -> Result<(), Self::Error> {
        let Message { head, body, .. } = *message;
        let [low, high]: [[&[u8]; 2]; 2] = match message.span {
            _ if C::FRAMING.parameters_are_data => [[head, &[]], [body, data]],
            None => [[head, body], [data, &[]]],
            Some(Span::Stream) => [[&[], &[]], [data, &[]]],
            Some(_) => [[head, data], [&[], &[]]],
        };
        for (level, parts) in [(PinState::Low, low), (PinState::High, high)] {
            run(self, level, &mut parts.map(Operation::Write)).await?;
        }
        Ok(())
    }

    #[inline]
    async fn input<T>(
        &mut self,
        message: &Message<'_>,
        reply: &mut [u8],
        stream: &mut [u8],
    ) -> Result<(), Self::Error> {
        Wire::<C>::output::<T>(self, message, &[]).await?;
        reply.fill(0);
        stream.fill(0);
        let zeros = [0; MAX_DUMMY_BYTES];
        let operations = &mut [
            Operation::DelayNs(message.pause_us.saturating_mul(1000)),
            Operation::Write(zeros.get(..message.dummy).unwrap_or_default()),
            Operation::TransferInPlace(reply),
            Operation::TransferInPlace(stream),
        ];
        run(self, PinState::High, operations).await
    }
}

/// Makes one transaction with the pin at `level`, unless it would be empty.
#[io(AFIT)]
async fn run<S: spi::SpiDevice, P: OutputPin>(
    bus: &mut SpiDc<S, P>,
    level: PinState,
    operations: &mut [Operation<'_, u8>],
) -> Result<(), DcError<S::Error, P::Error>> {
    let operations = without_idle(operations);
    if operations.is_empty() {
        return Ok(());
    }
    bus.dc.set_state(level).map_err(DcError::Pin)?;
    bus.spi.transaction(operations).await.map_err(DcError::Bus)
}
