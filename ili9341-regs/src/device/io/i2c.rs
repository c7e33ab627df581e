//! Transactions on I2C.

use core::marker::PhantomData;

use super::{
    device::Device,
    framed::{Wire, framed_bus},
    hal::i2c::{self, Operation},
    io,
};
use crate::{
    device::{
        buffer::{Buffer, put_end, take_parts, without_empty},
        wait::NoDelay,
        wiring::{I2c, Message, Overhead, Phase},
    },
    framing::{I2cChip, Unchecked},
};

/// The chip `C` on the I2C bus `I`.
///
/// `K` is [`Checked`](crate::framing::Checked) if the spec gives this bus a checksum, and `D` is
/// the [delay](Device::with_delay).
pub type I2cDevice<C, I, K = Unchecked, D = NoDelay> = Device<C, I2c<I, K>, D>;

impl<C: I2cChip<K>, I, K> I2cDevice<C, I, K> {
    /// `chip` at the 7-bit `address`. It sends nothing.
    #[inline]
    pub const fn new(chip: C, i2c: I, address: u8) -> Self {
        let checks = PhantomData;
        Self::with_bus(
            chip,
            I2c {
                i2c,
                address,
                checks,
            },
        )
    }
}

impl<C: I2cChip<K>, I, K, D> I2cDevice<C, I, K, D> {
    /// The HAL's bus, to change its clock or reach another chip.
    #[inline]
    pub fn i2c_mut(&mut self) -> &mut I {
        &mut self.bus_mut().i2c
    }

    /// Returns the HAL's bus.
    #[inline]
    pub fn release(self) -> I {
        self.bus.i2c
    }
}

#[io(AFIT)]
impl<C: I2cChip, I: i2c::I2c, D> I2cDevice<C, I, Unchecked, D> {
    /// Fills `bytes` with no address or command before them, for a chip that measures on its own.
    /// A `layouts` entry of the spec can decode them.
    pub async fn receive(&mut self, bytes: &mut [u8]) -> Result<(), I::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        fetch(self.bus_mut(), &[], bytes).await
    }
}

framed_bus!(impl[C: I2cChip, I: i2c::I2c] Wire for I2c<I>, Error = I::Error);

#[io(AFIT)]
impl<C: I2cChip<K>, I: i2c::I2c, K> Wire<C> for I2c<I, K> {
    type Error = I::Error;

    #[inline(always)]
    async fn output<T>(&mut self, message: &Message<'_>, data: &[u8]) -> Result<(), I::Error> {
        let mut buffer = Buffer::<(Overhead, T)>::new();
        if let Some(frame) = buffer.join(message.head, message.body, data.len()) {
            put_end(frame, data);
            return self.i2c.write(self.address, frame).await;
        }
        let (parts, count) = without_empty(message.head, message.body, data);
        let mut operations = parts.map(Operation::Write);
        let operations = operations.get_mut(..count).unwrap_or_default();
        self.i2c.transaction(self.address, operations).await
    }

    #[inline(always)]
    async fn input<T>(
        &mut self,
        message: &Message<'_>,
        reply: &mut [u8],
        stream: &mut [u8],
    ) -> Result<(), I::Error> {
        let mut buffer = Buffer::<(Overhead, T)>::new();
        let request = match (message.phase, buffer.join(message.head, message.body, 0)) {
            (Phase::Whole, Some(request)) if C::FRAMING.repeated_start => &*request,
            (Phase::Whole, _) => {
                Wire::<C>::output::<T>(self, message, &[]).await?;
                &[]
            }
            (Phase::Request, _) => return Wire::<C>::output::<T>(self, message, &[]).await,
            (Phase::Reply, _) => &[],
        };
        if message.dummy == 0 && stream.is_empty() {
            return fetch(self, request, reply).await;
        }
        let mut buffer = Buffer::<(Overhead, T)>::new();
        if let Some(frame) = buffer.zeros(message.dummy + reply.len() + stream.len()) {
            fetch(self, request, frame).await?;
            take_parts(frame, reply, stream);
            return Ok(());
        }
        // A command has no dummy bytes, and a register no stream.
        let (first, second) = match message.dummy {
            0 => (reply, stream),
            dummy => (buffer.zeros(dummy).unwrap_or_default(), reply),
        };
        let all = &mut [
            Operation::Write(request),
            Operation::Read(first),
            Operation::Read(second),
        ];
        let operations = &mut all[usize::from(request.is_empty())..];
        self.i2c.transaction(self.address, operations).await
    }
}

#[io(AFIT)]
#[inline(always)]
async fn fetch<I: i2c::I2c, K>(
    bus: &mut I2c<I, K>,
    request: &[u8],
    bytes: &mut [u8],
) -> Result<(), I::Error> {
    if request.is_empty() {
        bus.i2c.read(bus.address, bytes).await
    } else {
        bus.i2c.write_read(bus.address, request, bytes).await
    }
}
