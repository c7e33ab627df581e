//! Transfers of the serial wirings.

use embedded_hal::{digital::OutputPin, spi::Operation};

use super::{Interface, ReadInterface, hal::SpiDevice, io};
use crate::bus::{
    FourWire, PixelFormat, ReadVia, Reply, ShiftRegister, SpiError, ThreeWire, bits, link,
};

#[io(AFIT)]
impl<S: SpiDevice, D: OutputPin> Interface for FourWire<S, D> {
    type Link = link::Serial;
    type Error = SpiError<S::Error, D::Error>;

    #[inline]
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error> {
        as_command(self, &mut [Operation::Write(&[opcode])]).await
    }

    #[inline]
    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        self.spi.write(bytes).await.map_err(SpiError::Spi)
    }

    #[inline]
    async fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Self::Error> {
        self.spi.write(bytes).await.map_err(SpiError::Spi)
    }
}

/// D/C rests high, so that data needs no pin change.
#[io(AFIT)]
#[inline(always)]
async fn as_command<S: SpiDevice, D: OutputPin>(
    wires: &mut FourWire<S, D>,
    operations: &mut [Operation<'_, u8>],
) -> Result<(), SpiError<S::Error, D::Error>> {
    wires.dc.set_low().map_err(SpiError::Dc)?;
    match operations {
        [Operation::Write(bytes)] => wires.spi.write(bytes).await,
        _ => wires.spi.transaction(operations).await,
    }
    .map_err(SpiError::Spi)?;
    wires.dc.set_high().map_err(SpiError::Dc)
}

#[io(AFIT)]
impl<S: SpiDevice, D: OutputPin> ReadInterface for FourWire<S, D> {
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), Self::Error> {
        let opcode = [opcode];
        let command = Operation::Write(&opcode);
        if kind == Reply::Register {
            return as_command(self, &mut [command, Operation::Read(reply)]).await;
        }
        let mut first = [0];
        as_command(
            self,
            &mut [command, Operation::Read(&mut first), Operation::Read(reply)],
        )
        .await?;
        if kind == Reply::RegisterAfterClock {
            bits::realign(first[0], reply, 1);
        }
        Ok(())
    }
}

#[io(AFIT)]
impl<S: SpiDevice, D: OutputPin> Interface for ShiftRegister<S, D> {
    type Link = link::Parallel16;
    type Error = SpiError<S::Error, D::Error>;

    #[inline]
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error> {
        as_command(&mut self.0, &mut [Operation::Write(&[0, opcode])]).await
    }

    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        // Sixteen bytes at a time fit the smallest transfer limit.
        let mut words = [[0; 2]; 8];
        for bytes in bytes.chunks(words.len()) {
            words
                .iter_mut()
                .zip(bytes)
                .for_each(|([_, low], &byte)| *low = byte);
            let words = words.get(..bytes.len()).unwrap_or_default();
            self.0.parameters(words.as_flattened()).await?;
        }
        Ok(())
    }

    #[inline]
    async fn pixels(&mut self, format: PixelFormat, bytes: &[u8]) -> Result<(), Self::Error> {
        self.0.pixels(format, bytes).await
    }
}

#[io(AFIT)]
impl<S: SpiDevice> Interface for ThreeWire<'_, S> {
    type Link = link::Serial;
    type Error = S::Error;

    async fn command(&mut self, opcode: u8) -> Result<(), S::Error> {
        self.spi
            .write(bits::pack_nine(false, &[opcode], &mut [0; 2]))
            .await
    }

    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
        for bytes in bytes.chunks(Self::payload_within(self.packed.len()).max(1)) {
            self.spi
                .write(bits::pack_nine(true, bytes, self.packed))
                .await?;
        }
        Ok(())
    }

    async fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), S::Error> {
        self.parameters(bytes).await
    }

    fn payload_within(limit: usize) -> usize {
        limit - limit.div_ceil(9)
    }
}

#[io(AFIT)]
impl<S: SpiDevice> ReadInterface for ThreeWire<'_, S> {
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), S::Error> {
        // The reply starts after the command's nine bits and the dummy, within a byte of `head`.
        let mut head = [0; 3];
        bits::pack_nine(false, &[opcode], &mut head);
        let (head, late) = match kind {
            Reply::Register => (&mut head[..2], 1),
            Reply::RegisterAfterClock => (&mut head[..2], 2),
            Reply::Pixels(_) => (&mut head[..], 2),
        };
        self.spi
            .transaction(&mut [Operation::TransferInPlace(head), Operation::Read(reply)])
            .await?;
        bits::realign(head.last().copied().unwrap_or(0), reply, late);
        Ok(())
    }
}

#[io(AFIT)]
impl<W: SpiDevice, R: SpiDevice<Error = W::Error>> SpiDevice for ReadVia<W, R> {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), W::Error> {
        if operations
            .iter()
            .all(|step| matches!(step, Operation::Write(_) | Operation::DelayNs(_)))
        {
            self.writer.transaction(operations).await
        } else {
            self.reader.transaction(operations).await
        }
    }
}
