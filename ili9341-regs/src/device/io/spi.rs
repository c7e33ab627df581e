//! Transactions on SPI.

use core::marker::PhantomData;

use super::{
    device::Device,
    framed::{Wire, framed_bus, without_idle},
    hal::spi::{self, Operation},
    io,
};
use crate::{
    device::{
        buffer::{Buffer, put_end, take_parts, without_empty},
        wait::NoDelay,
        wiring::{MAX_DUMMY_BYTES, Message, Overhead, Spi},
    },
    framing::{SpiChip, StatusChip, Unchecked},
};

/// The chip `C` behind the embedded-hal SPI device `S`. It sends zeros while it reads.
///
/// `K` is [`Checked`](crate::framing::Checked) if the spec gives this bus a checksum, and `D` is
/// the [delay](Device::with_delay).
pub type SpiDevice<C, S, K = Unchecked, D = NoDelay> = Device<C, Spi<S, K>, D>;

impl<C: SpiChip<K>, S, K> SpiDevice<C, S, K> {
    /// `chip` behind `spi`. It sends nothing.
    #[inline]
    pub const fn new(chip: C, spi: S) -> Self {
        let (status, checks) = (None, PhantomData);
        Self::with_bus(
            chip,
            Spi {
                spi,
                status,
                checks,
            },
        )
    }
}

impl<C: SpiChip<K>, S, K, D> SpiDevice<C, S, K, D> {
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

    /// What the chip sent at the start of the last transaction, for a spec with `status`. `None`
    /// before the first, and after one that failed.
    #[inline]
    pub fn status(&self) -> Option<<C as StatusChip>::Status>
    where
        C: StatusChip,
    {
        self.bus.status.map(C::status)
    }
}

framed_bus!(impl[C: SpiChip, S: spi::SpiDevice] Wire for Spi<S>, Error = S::Error);

#[io(AFIT)]
impl<C: SpiChip<K>, S: spi::SpiDevice, K> Wire<C> for Spi<S, K> {
    type Error = S::Error;

    #[inline(always)]
    async fn output<T>(&mut self, message: &Message<'_>, data: &[u8]) -> Result<(), S::Error> {
        if C::FRAMING.has_status {
            let message = &Message {
                pause_us: 0,
                dummy: 0,
                ..*message
            };
            return converse::<T, S, K>(self, message, data, &mut [], &mut []).await;
        }
        let mut buffer = Buffer::<(Overhead, T)>::new();
        if let Some(frame) = buffer.join(message.head, message.body, data.len()) {
            put_end(frame, data);
            return self.spi.write(frame).await;
        }
        let (parts, count) = without_empty(message.head, message.body, data);
        let mut operations = parts.map(Operation::Write);
        let operations = operations.get_mut(..count).unwrap_or_default();
        self.spi.transaction(operations).await
    }

    /// It transfers rather than reads, because a HAL may send anything during a read, and some
    /// chips take those bytes for addresses or commands.
    #[inline(always)]
    async fn input<T>(
        &mut self,
        message: &Message<'_>,
        reply: &mut [u8],
        stream: &mut [u8],
    ) -> Result<(), S::Error> {
        let Message {
            head,
            body,
            dummy,
            pause_us,
            ..
        } = *message;
        let is_late = C::FRAMING.replies_in_next_transfer;
        if C::FRAMING.data_mask != 0 && message.span.is_some() {
            // The register comes back while the header goes out.
            let mut buffer = Buffer::<Overhead>::new();
            for _ in 0..=u8::from(is_late) {
                let frame = buffer.join(head, &[], 0).unwrap_or_default();
                self.spi.transfer_in_place(frame).await?;
                take_parts(frame, reply, &mut []);
            }
            return Ok(());
        }
        if is_late {
            let request = &Message {
                pause_us: 0,
                ..*message
            };
            converse::<T, S, K>(self, request, &[], reply, stream).await?;
        }
        if is_late || C::FRAMING.has_status || pause_us > 0 || !stream.is_empty() {
            return converse::<T, S, K>(self, message, &[], reply, stream).await;
        }
        let mut buffer = Buffer::<(Overhead, T)>::new();
        if let Some(frame) = buffer.join(head, body, dummy + reply.len()) {
            self.spi.transfer_in_place(frame).await?;
            take_parts(frame, reply, &mut []);
            return Ok(());
        }
        // A command has no dummy bytes, and a register no body.
        let zeros = buffer.zeros(dummy).unwrap_or_default();
        let between = if body.is_empty() { zeros } else { body };
        reply.fill(0);
        let operations = &mut [
            Operation::Write(head),
            Operation::Write(between),
            Operation::TransferInPlace(reply),
        ];
        self.spi.transaction(without_idle(operations)).await
    }
}

/// One transaction with every part that a frame can have. It keeps the status.
#[io(AFIT)]
#[inline]
async fn converse<T, S: spi::SpiDevice, K>(
    bus: &mut Spi<S, K>,
    message: &Message<'_>,
    data: &[u8],
    reply: &mut [u8],
    stream: &mut [u8],
) -> Result<(), S::Error> {
    let Message {
        head,
        body,
        dummy,
        pause_us,
        ..
    } = *message;
    bus.status = None;
    let mut buffer = Buffer::<(Overhead, T)>::new();
    let rest = data.len() + dummy + reply.len() + stream.len();
    if let (0, Some(frame)) = (pause_us, buffer.join(head, body, rest)) {
        put_end(frame, data);
        bus.spi.transfer_in_place(frame).await?;
        take_parts(frame, reply, stream);
        bus.status = Some(first_two(frame));
        return Ok(());
    }
    let head = buffer.join(head, &[], 0).unwrap_or_default();
    let zeros = [0; MAX_DUMMY_BYTES];
    reply.fill(0);
    stream.fill(0);
    let operations = &mut [
        Operation::TransferInPlace(head),
        Operation::Write(body),
        Operation::Write(data),
        Operation::DelayNs(pause_us.saturating_mul(1000)),
        Operation::Write(zeros.get(..dummy).unwrap_or_default()),
        Operation::TransferInPlace(reply),
        Operation::TransferInPlace(stream),
    ];
    bus.spi.transaction(without_idle(operations)).await?;
    bus.status = Some(first_two(head));
    Ok(())
}

#[inline]
fn first_two(bytes: &[u8]) -> [u8; 2] {
    match *bytes {
        [first, second, ..] => [first, second],
        [first] => [first, 0],
        [] => [0, 0],
    }
}
