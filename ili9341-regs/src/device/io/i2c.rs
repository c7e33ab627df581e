//! Transactions on I2C.

use super::{
    bus::framed_bus,
    device::Device,
    hal::i2c::{self, Operation},
    io,
};
use crate::{
    device::{
        buffer::{Buffer, put_end, take_end, without_empty},
        wiring::{I2c, Overhead},
    },
    framing::I2cChip,
};

/// The chip `C` on the I2C bus `I`.
pub type I2cDevice<C, I> = Device<C, I2c<I>>;

impl<C: I2cChip, I> I2cDevice<C, I> {
    /// `chip` at the 7-bit `address`. It sends nothing.
    #[inline]
    pub const fn new(chip: C, i2c: I, address: u8) -> Self {
        Self::with_bus(chip, I2c { i2c, address })
    }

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
impl<C: I2cChip, I: i2c::I2c> I2cDevice<C, I> {
    /// Fills `bytes` with no address or command before them, for a chip that answers some time
    /// after a command. A `layouts` entry of the spec can decode them.
    pub async fn receive(&mut self, bytes: &mut [u8]) -> Result<(), I::Error> {
        if bytes.is_empty() {
            return Ok(());
        }
        fetch(self.bus_mut(), &[], bytes).await
    }
}

framed_bus!(I2c, I2cChip, i2c::I2c);

/// Writes the three slices in one transaction.
#[io(AFIT)]
#[inline(always)]
async fn output<T, I: i2c::I2c>(
    bus: &mut I2c<I>,
    head: &[u8],
    body: &[u8],
    data: &[u8],
) -> Result<(), I::Error> {
    let mut buffer = Buffer::<(Overhead, T)>::new();
    if let Some(frame) = buffer.join(head, body, data.len()) {
        put_end(frame, data);
        return bus.i2c.write(bus.address, frame).await;
    }
    let (parts, count) = without_empty(head, body, data);
    let mut operations = parts.map(Operation::Write);
    let operations = operations.get_mut(..count).unwrap_or_default();
    bus.i2c.transaction(bus.address, operations).await
}

/// Writes `head` and `body`, skips `dummy` bytes of the answer, and fills `bytes`.
#[io(AFIT)]
#[inline(always)]
async fn input<C: I2cChip, T, I: i2c::I2c>(
    bus: &mut I2c<I>,
    head: &[u8],
    body: &[u8],
    dummy: usize,
    bytes: &mut [u8],
) -> Result<(), I::Error> {
    let mut buffer = Buffer::<(Overhead, T)>::new();
    let request = match buffer.join(head, body, 0) {
        Some(request) if C::FRAMING.repeated_start => &*request,
        _ => {
            output::<T, I>(bus, head, body, &[]).await?;
            &[]
        }
    };
    if dummy == 0 {
        return fetch(bus, request, bytes).await;
    }
    let mut buffer = Buffer::<(Overhead, T)>::new();
    if let Some(frame) = buffer.zeros(dummy + bytes.len()) {
        fetch(bus, request, frame).await?;
        take_end(frame, bytes);
        return Ok(());
    }
    let skipped = buffer.zeros(dummy).unwrap_or_default();
    let all = &mut [
        Operation::Write(request),
        Operation::Read(skipped),
        Operation::Read(bytes),
    ];
    let operations = &mut all[usize::from(request.is_empty())..];
    bus.i2c.transaction(bus.address, operations).await
}

#[io(AFIT)]
#[inline(always)]
async fn fetch<I: i2c::I2c>(
    bus: &mut I2c<I>,
    request: &[u8],
    bytes: &mut [u8],
) -> Result<(), I::Error> {
    if request.is_empty() {
        bus.i2c.read(bus.address, bytes).await
    } else {
        bus.i2c.write_read(bus.address, request, bytes).await
    }
}
