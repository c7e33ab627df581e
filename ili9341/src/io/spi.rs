//! Transfers on the SPI buses.
//!
//! **D/C is set before every transfer**, because another device may share the pin.
//!
//! **After an async transfer that was dropped or failed, the next one first sends a padding byte.**
//! The SPI peripheral may still hold bytes in its FIFO, with chip select low, and they would run as
//! commands if D/C fell now. Only a write is sure to wait for them: embassy-rp's async `flush`
//! returns at once, a delay makes `ExclusiveDevice::new_no_delay` panic, and some HALs hang on an
//! empty write. A blocking `SpiDevice` flushes the bus before it returns, even on an error.
//!
//! **The padding is never an opcode of its own**, because not every chip has a no-op.

#[cfg(feature = "write-behind")]
mod write_behind;

use embedded_hal::{digital::OutputPin, spi::Operation};

use super::{
    Interface, ReadInterface,
    hal::{IS_ASYNC, SpiDevice},
    io,
};
use crate::bus::{
    FourWire, Padding, PixelFormat, ReadVia, Reply, ShiftRegister, SpiError, ThreeWire, Words,
    bits, link,
};

#[io(AFIT)]
impl<S: SpiDevice, D: OutputPin> Interface for FourWire<S, D> {
    type Link = link::Serial;
    type Error = SpiError<S::Error, D::Error>;

    #[inline]
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error> {
        as_command(self, &[opcode]).await
    }

    #[inline]
    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        as_data(self, bytes).await
    }

    #[inline]
    async fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Self::Error> {
        as_data(self, bytes).await
    }
}

/// Sends the padding byte, if the last transfer did not finish.
#[io(AFIT)]
async fn drain<S: SpiDevice, D: OutputPin>(
    wires: &mut FourWire<S, D>,
) -> Result<(), SpiError<S::Error, D::Error>> {
    let (set, byte) = match wires.padding {
        None => return Ok(()),
        Some(Padding::Command(byte)) => (wires.dc.set_low(), byte),
        Some(Padding::Data(byte)) => (wires.dc.set_high(), byte),
    };
    set.map_err(SpiError::Dc)?;
    wires.spi.write(&[byte]).await.map_err(SpiError::Spi)?;
    wires.padding = None;
    Ok(())
}

#[io(AFIT)]
#[inline]
async fn as_command<S: SpiDevice, D: OutputPin>(
    wires: &mut FourWire<S, D>,
    bytes: &[u8],
) -> Result<(), SpiError<S::Error, D::Error>> {
    if IS_ASYNC {
        drain(wires).await?;
    }
    write(wires, false, bytes).await
}

/// Needs no drain, because a command follows every unfinished transfer.
#[io(AFIT)]
#[inline]
async fn as_data<S: SpiDevice, D: OutputPin>(
    wires: &mut FourWire<S, D>,
    bytes: &[u8],
) -> Result<(), SpiError<S::Error, D::Error>> {
    write(wires, true, bytes).await
}

/// Every write goes through here. With only one caller, the compiler inlines the HAL's
/// `transaction` and drops its loop over the operations.
#[io(AFIT)]
async fn write<S: SpiDevice, D: OutputPin>(
    wires: &mut FourWire<S, D>,
    is_data: bool,
    bytes: &[u8],
) -> Result<(), SpiError<S::Error, D::Error>> {
    let (set, padding) = if is_data {
        // Pad with the last byte: if that completes the parameters or a fill's pixel, it is
        // correct.
        (
            wires.dc.set_high(),
            bytes.last().copied().map(Padding::Data),
        )
    } else {
        // A lone opcode needs none, as D/C stays low for the next command. In a shift register,
        // the low byte either completes its own word, or is dropped as half of one.
        let low_byte = bytes.get(1).copied();
        (wires.dc.set_low(), low_byte.map(Padding::Command))
    };
    set.map_err(SpiError::Dc)?;
    set_padding(&mut wires.padding, padding);
    wires.spi.write(bytes).await.map_err(SpiError::Spi)?;
    set_padding(&mut wires.padding, None);
    Ok(())
}

/// Sends a command and reads its reply, in one transaction.
#[io(AFIT)]
async fn query<S: SpiDevice, D: OutputPin>(
    wires: &mut FourWire<S, D>,
    opcode: u8,
    operations: &mut [Operation<'_, u8>],
) -> Result<(), SpiError<S::Error, D::Error>> {
    if IS_ASYNC {
        drain(wires).await?;
    }
    wires.dc.set_low().map_err(SpiError::Dc)?;
    // A chip that is replying ignores this. Otherwise it starts the same read, which ends at once.
    set_padding(&mut wires.padding, Some(Padding::Command(opcode)));
    wires
        .spi
        .transaction(operations)
        .await
        .map_err(SpiError::Spi)?;
    set_padding(&mut wires.padding, None);
    Ok(())
}

#[inline]
fn set_padding<T>(padding: &mut T, value: T) {
    if IS_ASYNC {
        *padding = value;
    }
}

#[io(AFIT)]
impl<S: SpiDevice, D: OutputPin> ReadInterface for FourWire<S, D> {
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), Self::Error> {
        let command = Operation::Write(core::slice::from_ref(&opcode));
        if kind == Reply::Register {
            return query(self, opcode, &mut [command, Operation::Read(reply)]).await;
        }
        let mut first = [0];
        query(
            self,
            opcode,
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
impl<S: SpiDevice<u8> + SpiDevice<u16>, D: OutputPin> Interface for Words<S, D> {
    type Link = link::Serial;
    type Error = SpiError<S::Error, D::Error>;

    #[inline]
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error> {
        self.0.command(opcode).await
    }

    #[inline]
    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        as_data(&mut self.0, bytes).await
    }

    #[inline]
    async fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Self::Error> {
        as_data(&mut self.0, bytes).await
    }

    #[inline]
    fn takes_words(&self) -> bool {
        true
    }

    async fn pixel_words(&mut self, pixels: &[u16]) -> Result<(), Self::Error> {
        let wires = &mut self.0;
        wires.dc.set_high().map_err(SpiError::Dc)?;
        // One byte after whole words is half a pixel, which the chip drops.
        set_padding(&mut wires.padding, Some(Padding::Data(0)));
        wires.spi.write(pixels).await.map_err(SpiError::Spi)?;
        set_padding(&mut wires.padding, None);
        Ok(())
    }
}

#[io(AFIT)]
impl<S: SpiDevice<u8> + SpiDevice<u16>, D: OutputPin> ReadInterface for Words<S, D> {
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), Self::Error> {
        self.0.read(opcode, kind, reply).await
    }
}

#[io(AFIT)]
impl<S: SpiDevice, D: OutputPin> Interface for ShiftRegister<S, D> {
    type Link = link::Parallel16;
    type Error = SpiError<S::Error, D::Error>;

    #[inline]
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error> {
        as_command(&mut self.0, &[0, opcode]).await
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

/// Call it before each command. An unfinished transfer may have stopped inside a word, which the
/// chip only drops when chip select rises. The padding byte ends that word, and is too short to be
/// one itself.
#[io(AFIT)]
#[inline]
async fn start_three_wire<S: SpiDevice>(
    wires: &mut ThreeWire<'_, S>,
    opcode: u8,
) -> Result<(), S::Error> {
    if IS_ASYNC && let Some(byte) = wires.padding {
        wires.spi.write(&[byte]).await?;
    }
    // If this command stops after its first byte, its last bit must come next.
    set_padding(&mut wires.padding, Some(opcode << 7));
    Ok(())
}

#[io(AFIT)]
impl<S: SpiDevice> Interface for ThreeWire<'_, S> {
    type Link = link::Serial;
    type Error = S::Error;

    async fn command(&mut self, opcode: u8) -> Result<(), S::Error> {
        start_three_wire(self, opcode).await?;
        self.spi
            .write(bits::pack_nine(false, &[opcode], &mut [0; 2]))
            .await?;
        set_padding(&mut self.padding, None);
        Ok(())
    }

    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), S::Error> {
        for bytes in bytes.chunks(Self::payload_within(self.packed.len()).max(1)) {
            set_padding(&mut self.padding, Some(0));
            self.spi
                .write(bits::pack_nine(true, bytes, self.packed))
                .await?;
            set_padding(&mut self.padding, None);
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
        start_three_wire(self, opcode).await?;
        self.spi
            .transaction(&mut [Operation::TransferInPlace(head), Operation::Read(reply)])
            .await?;
        set_padding(&mut self.padding, None);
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
