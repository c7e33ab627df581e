//! The write-behind bus as an interface.
//!
//! Its only await is for the end of the write before, which holds nothing. So a dropped future
//! never cuts a transfer short, and no padding is needed.

use embedded_hal::{digital::OutputPin, spi::SpiBus};

use super::{IS_ASYNC, Interface, ReadInterface, io};
use crate::{
    bus::write_behind::{ErrorOf, Pattern, SHORT, SpiPort, UNIT, WriteBehind},
    bus::{PixelFormat, Reply, link},
};

/// Lets other tasks run until the port is idle. The blocking driver spins in its next step instead.
#[io(AFIT)]
#[inline]
async fn idle<'a, S: SpiBus, Cs: OutputPin>(port: &SpiPort<'a, S, Cs>) {
    if IS_ASYNC {
        let _unused_if_blocking = port.idle().await;
    }
}

/// Sends `bytes` through the two buffers, and fills one while the other is sent.
#[io(AFIT)]
#[inline(never)]
async fn copy_and_send<S: SpiBus, Cs: OutputPin, Dc: OutputPin<Error = Cs::Error>>(
    wires: &mut WriteBehind<'_, S, Cs, Dc>,
    mut bytes: &[u8],
) -> Result<(), ErrorOf<S, Cs>> {
    loop {
        let spare = wires.spare();
        // The odd piece goes first, so that the one that is left running is the longest.
        let length = match bytes.len() {
            all if all <= spare.len() => all,
            all => (all - 1) % spare.len().max(1) + 1,
        };
        let (piece, rest) = bytes.split_at(length);
        spare[..length].copy_from_slice(piece);
        idle(wires.port).await;
        wires.start_spare(length)?;
        if rest.is_empty() {
            return Ok(());
        }
        bytes = rest;
    }
}

/// Sends `opcode` and `length` bytes of `pattern`. Nothing polls after the return, so only the last
/// piece may be left running.
#[io(AFIT)]
#[inline(never)]
async fn fill<S: SpiBus, Cs: OutputPin, Dc: OutputPin<Error = Cs::Error>>(
    wires: &mut WriteBehind<'_, S, Cs, Dc>,
    mut opcode: Option<u8>,
    pattern: Pattern,
    mut length: u32,
) -> Result<(), ErrorOf<S, Cs>> {
    if length <= SHORT as u32 {
        return wires.write_pattern::<{ SHORT.div_ceil(UNIT) }>(opcode, pattern, length as usize);
    }
    loop {
        let wanted = usize::try_from(length).unwrap_or(usize::MAX);
        length -= wires.start_fill(opcode.take(), pattern, wanted)? as u32;
        if length == 0 {
            return Ok(());
        }
        idle(wires.port).await;
    }
}

#[io(AFIT)]
impl<S: SpiBus, Cs: OutputPin, Dc: OutputPin<Error = Cs::Error>> Interface
    for WriteBehind<'_, S, Cs, Dc>
{
    type Link = link::Serial;
    type Error = ErrorOf<S, Cs>;

    #[inline]
    async fn command(&mut self, opcode: u8) -> Result<(), Self::Error> {
        idle(self.port).await;
        self.write(Some(opcode), &[])
    }

    #[inline]
    async fn command_with(&mut self, opcode: u8, parameters: &[u8]) -> Result<(), Self::Error> {
        idle(self.port).await;
        self.write(Some(opcode), parameters)
    }

    #[inline]
    async fn parameters(&mut self, bytes: &[u8]) -> Result<(), Self::Error> {
        // The command before has left the port idle. The spare buffer may hold pixels.
        self.write(None, bytes)
    }

    #[inline]
    async fn pixels(&mut self, _: PixelFormat, bytes: &[u8]) -> Result<(), Self::Error> {
        if bytes.len() > SHORT {
            return copy_and_send(self, bytes).await;
        }
        idle(self.port).await;
        self.write(None, bytes)
    }

    #[inline]
    async fn repeat_pixel(
        &mut self,
        opcode: Option<u8>,
        _: PixelFormat,
        pixel: &[u8],
        count: u32,
    ) -> Result<bool, Self::Error> {
        let Some(pattern) = Pattern::of(pixel) else {
            return Ok(false);
        };
        let length = count * pixel.len() as u32;
        idle(self.port).await;
        // Most spans of an outline are one pixel, for which the HAL's loop unrolls, or a few.
        if count == 1 {
            self.write(opcode, pixel)?;
        } else if length <= UNIT as u32 {
            self.write_pattern::<1>(opcode, pattern, length as usize)?;
        } else {
            fill(self, opcode, pattern, length).await?;
        }
        Ok(true)
    }

    #[inline]
    fn spare_buffer(&mut self) -> Option<&mut [u8]> {
        Some(self.spare())
    }

    #[inline]
    async fn send_spare_buffer(
        &mut self,
        _: PixelFormat,
        length: usize,
    ) -> Result<(), Self::Error> {
        idle(self.port).await;
        self.start_spare(length)
    }

    async fn pixels_while(
        &mut self,
        format: PixelFormat,
        bytes: &[u8],
        work: impl FnOnce(),
    ) -> Result<bool, Self::Error> {
        self.pixels(format, bytes).await?;
        work();
        Ok(self.port.is_sending())
    }

    async fn finish(&mut self) -> Result<(), Self::Error> {
        idle(self.port).await;
        self.end()
    }
}

#[io(AFIT)]
impl<S: SpiBus, Cs: OutputPin, Dc: OutputPin<Error = Cs::Error>> ReadInterface
    for WriteBehind<'_, S, Cs, Dc>
{
    async fn read(&mut self, opcode: u8, kind: Reply, reply: &mut [u8]) -> Result<(), Self::Error> {
        idle(self.port).await;
        self.query(opcode, kind, reply)
    }
}
