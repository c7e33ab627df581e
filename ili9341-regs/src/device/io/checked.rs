//! Checksums, as a layer over I2C or SPI.

use super::{
    device::Device,
    framed::{Wire, framed_bus},
    hal::{i2c, spi},
    io,
};
use crate::{
    device::{
        buffer::{Buffer, take_parts},
        checksum::{CheckedError, Crc, Room},
        wiring::{I2c, Message, Phase, Spi, Unsized},
    },
    framing::{Checked, I2cChip, SpiChip},
};

framed_bus! {
    impl[C: I2cChip<Checked>, I: i2c::I2c] CheckedWire for I2c<I, Checked>,
    Error = CheckedError<I::Error>
}

framed_bus! {
    impl[C: SpiChip<Checked>, S: spi::SpiDevice] CheckedWire for Spi<S, Checked>,
    Error = CheckedError<S::Error>
}

#[io(AFIT)]
impl<C: I2cChip<Checked>, I: i2c::I2c, D> Device<C, I2c<I, Checked>, D> {
    /// Fills `bytes` with no address or command before them, and checks their checksums.
    pub async fn receive(&mut self, bytes: &mut [u8]) -> Result<(), CheckedError<I::Error>> {
        if bytes.is_empty() {
            return Ok(());
        }
        CheckedWire::<C>::input::<Unsized>(self.bus_mut(), &Message::REPLY, bytes, &mut []).await
    }
}

/// A [`Wire`] that adds checksums to what it writes, and checks those that it reads.
#[io(AFIT)]
trait CheckedWire<C>: Wire<C> + Sized {
    #[inline]
    async fn output<T>(
        &mut self,
        message: &Message<'_>,
        data: &[u8],
    ) -> Result<(), CheckedError<Self::Error>> {
        let rules = Crc::<C, Self>::RULES;
        let is_bare = message.body.is_empty() && data.is_empty();
        if !message.has_checksum || !rules.on_writes || (is_bare && !rules.covers_head) {
            let result = Wire::output::<T>(self, message, data).await;
            return result.map_err(CheckedError::Bus);
        }
        let (mut joined, mut buffer) = (Buffer::<Room<T>>::new(), Buffer::<Room<T>>::new());
        let data = match (message.body, data) {
            ([], only) | (only, []) => only,
            (body, data) => joined.join(body, data, 0).ok_or(CheckedError::TooLong)?,
        };
        let body = seal(start(self, message), data, &mut buffer)?;
        let result = Wire::output::<Room<T>>(self, &Message { body, ..*message }, &[]).await;
        result.map_err(CheckedError::Bus)
    }

    #[inline]
    async fn input<T>(
        &mut self,
        message: &Message<'_>,
        reply: &mut [u8],
        stream: &mut [u8],
    ) -> Result<(), CheckedError<Self::Error>> {
        let rules = Crc::<C, Self>::RULES;
        let is_sealed = message.has_checksum && rules.on_reads;
        let stops = !matches!(message.phase, Phase::Whole) || !Self::FRAMING.repeated_start;

        // A checksum that covers the request runs on into the reply, unless a stop parts them.
        let runs_on = rules.covers_head && !stops;
        let (mut request, mut buffer) = (*message, Buffer::<Room<T>>::new());
        if message.has_checksum && rules.on_writes && !runs_on && !message.body.is_empty() {
            request.body = seal(start(self, message), message.body, &mut buffer)?;
        }
        if !is_sealed || matches!(message.phase, Phase::Request) {
            let result = Wire::input::<Room<T>>(self, &request, reply, stream).await;
            return result.map_err(CheckedError::Bus);
        }

        let (len, mut buffer) = (reply.len() + stream.len(), Buffer::<Room<T>>::new());
        let sealed = buffer.zeros(Crc::<C, Self>::sealed_len(len));
        let sealed = sealed.ok_or(CheckedError::TooLong)?;
        let result = Wire::input::<Room<T>>(self, &request, sealed, &mut []).await;
        result.map_err(CheckedError::Bus)?;

        let mut crc = Crc::new();
        if runs_on {
            crc = start(self, message);
            crc.add_request(message.body);
        }
        crc.add_address(self.i2c_address(), true);
        if stream.is_empty() {
            return crc.open(sealed, reply).ok_or(CheckedError::Checksum);
        }
        let mut buffer = Buffer::<Room<T>>::new();
        let both = buffer.zeros(len).ok_or(CheckedError::TooLong)?;
        crc.open(sealed, both).ok_or(CheckedError::Checksum)?;
        take_parts(both, reply, stream);
        Ok(())
    }
}

impl<C, W: Wire<C>> CheckedWire<C> for W {}

/// The checksum after the head of `message`.
#[inline]
fn start<C, W: Wire<C>>(wire: &W, message: &Message<'_>) -> Crc<C, W> {
    let mut crc = Crc::new();
    crc.add_address(wire.i2c_address(), false);
    crc.add_request(message.head);
    crc
}

/// `data` with its checksums.
#[inline]
fn seal<'a, C, W: Wire<C>, T>(
    crc: Crc<C, W>,
    data: &[u8],
    buffer: &'a mut Buffer<T>,
) -> Result<&'a [u8], CheckedError<W::Error>> {
    let sealed = buffer.zeros(Crc::<C, W>::sealed_len(data.len()));
    let sealed = sealed.ok_or(CheckedError::TooLong)?;
    crc.seal(data, sealed);
    Ok(sealed)
}
