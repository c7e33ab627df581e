//! The display's steps on the port. Each spins until the write before it has ended;
//! `io/spi/write_behind.rs` puts them in order, and awaits that end first if it is async.

use embedded_hal::{digital::OutputPin, spi::SpiBus};

use super::{
    ErrorOf, PortError, SetupError, SpiPort,
    slot::{Buffer, Unit, first_bytes},
};
use crate::bus::{Bus, Reply, bits};

/// SPI with a D/C pin that sends long writes in the background. Dropping it waits for its last
/// pixel.
pub type WriteBehindSpi<'a, S, Cs, Dc> = Bus<'static, WriteBehind<'a, S, Cs, Dc>>;

/// The interface of [`WriteBehindSpi`].
#[derive(Debug)]
pub struct WriteBehind<'a, S: SpiBus, Cs: OutputPin, Dc> {
    pub(crate) port: &'a SpiPort<'a, S, Cs>,
    dc: Dc,
    /// The buffer that no write is reading. It changes places with the port's.
    spare: Buffer,
}

/// The longest write that blocks. Up to here, that is quicker than DMA and its interrupt.
pub(crate) const SHORT: usize = 20;

pub(crate) const UNIT: usize = size_of::<Unit>();
const MIN_MEMORY: usize = 64;
/// Many DMA engines count a transfer in 16 bits.
const MAX_UNITS: usize = u16::MAX as usize / UNIT;

impl<'a, S: SpiBus, Cs: OutputPin, Dc> WriteBehindSpi<'a, S, Cs, Dc> {
    /// A bus over `port` and the D/C pin.
    ///
    /// `memory` holds all the buffers, and must be RAM that DMA can read. 4 KiB is a good size.
    ///
    /// No write is longer than half of `memory`, or than 65,535 bytes. If your HAL has a lower limit,
    /// give it less memory: [`with_transfer_limit`](Bus::with_transfer_limit) does not shorten fills.
    ///
    /// # Errors
    ///
    /// See [`SetupError`].
    pub fn new(
        port: &'a SpiPort<'a, S, Cs>,
        dc: Dc,
        memory: &'static mut [u8],
    ) -> Result<Self, SetupError> {
        let (buffer, [spare, sending]) = split(memory).ok_or(SetupError::MemoryTooSmall)?;
        let mut state = port.idle_state().map_err(|_| SetupError::Busy)?;
        (state.home.buffer, state.filled) = (sending, 0);
        Ok(Self::custom(WriteBehind { port, dc, spare }, buffer))
    }
}

/// Gives DMA two equal, word-aligned buffers, and the bus the rest: about an eighth.
fn split(memory: &'static mut [u8]) -> Option<(&'static mut [u8], [Buffer; 2])> {
    if memory.len() < MIN_MEMORY {
        return None;
    }
    let length = (memory.len() / 16 * 7 / UNIT).min(MAX_UNITS) * UNIT;
    let unaligned = memory.as_ptr().addr().wrapping_neg() % align_of::<Unit>();
    let (first, rest) = memory.get_mut(unaligned..)?.split_at_mut_checked(length)?;
    let (second, rest) = rest.split_at_mut_checked(length)?;
    let units = |bytes| bytemuck::try_cast_slice_mut(bytes).ok();
    Some((rest, [units(first)?, units(second)?]))
}

/// A pixel, repeated to fill a unit.
#[derive(Clone, Copy)]
pub(crate) struct Pattern(Unit);

impl Pattern {
    #[inline]
    pub(crate) fn of(pixel: &[u8]) -> Option<Self> {
        Some(Self(match *pixel {
            [high, low] => [u32::from(u16::from_ne_bytes([high, low])) * 0x1_0001; 3],
            [r, g, b] => [[r, g, b, r], [g, b, r, g], [b, r, g, b]].map(u32::from_ne_bytes),
            _ => return None,
        }))
    }

    /// Fills `buffer` from unit `first` to at least byte `length`, and returns the units now filled.
    #[inline]
    fn fill(self, buffer: &mut [Unit], first: usize, length: usize) -> usize {
        let mut filled = first;
        let (blocks, rest) = buffer.get_mut(first..).unwrap_or_default().as_chunks_mut();
        for block in blocks {
            *block = [self.0; 4];
            filled += block.len();
            if filled * UNIT >= length {
                return filled;
            }
        }
        rest.fill(self.0);
        buffer.len()
    }

    /// Compares words, where `==` would call `memcmp`.
    fn is_in(self, unit: &Unit) -> bool {
        self.0.iter().zip(unit).all(|(own, other)| own == other)
    }
}

/// Sends `opcode` and then `data`, and returns when they have left.
#[inline]
fn write<S: SpiBus, Cs: OutputPin>(
    port: &SpiPort<'_, S, Cs>,
    dc: &mut impl OutputPin<Error = Cs::Error>,
    opcode: Option<u8>,
    data: &[u8],
) -> Result<(), ErrorOf<S, Cs>> {
    let mut spi = port.take()?;
    let mut result = write_command(&mut spi, dc, opcode);
    if result.is_ok() && !data.is_empty() {
        result = write_at(&mut spi, dc.set_high(), data);
    }
    port.put_back(spi, result)
}

/// Takes the bus, sends `opcode` and raises D/C.
#[inline]
fn take_for_data<S: SpiBus, Cs: OutputPin>(
    port: &SpiPort<'_, S, Cs>,
    dc: &mut impl OutputPin<Error = Cs::Error>,
    opcode: Option<u8>,
) -> Result<S, ErrorOf<S, Cs>> {
    let mut spi = port.take()?;
    let sent = write_command(&mut spi, dc, opcode);
    match sent.and_then(|()| dc.set_high().map_err(PortError::Pin)) {
        Ok(()) => Ok(spi),
        Err(error) => Err(port.give_up(spi, error)),
    }
}

#[inline]
fn write_command<S: SpiBus, Dc: OutputPin>(
    spi: &mut S,
    dc: &mut Dc,
    opcode: Option<u8>,
) -> Result<(), ErrorOf<S, Dc>> {
    match opcode {
        Some(opcode) => write_at(spi, dc.set_low(), &[opcode]),
        None => Ok(()),
    }
}

/// Sends `bytes` if D/C has been set, and flushes the bus even after an error.
#[inline]
fn write_at<S: SpiBus, E>(
    spi: &mut S,
    dc_set: Result<(), E>,
    bytes: &[u8],
) -> Result<(), PortError<S::Error, E>> {
    dc_set.map_err(PortError::Pin)?;
    spi.write(bytes).and(spi.flush()).map_err(PortError::Spi)
}

impl<S: SpiBus, Cs: OutputPin, Dc: OutputPin<Error = Cs::Error>> WriteBehind<'_, S, Cs, Dc> {
    /// Sends `opcode` and then `data`, and returns when they have left.
    #[inline]
    pub(crate) fn write(&mut self, opcode: Option<u8>, data: &[u8]) -> Result<(), ErrorOf<S, Cs>> {
        write(self.port, &mut self.dc, opcode, data)
    }

    /// The same with `length` bytes of `pattern`, which are at most `UNITS` units.
    #[inline]
    pub(crate) fn write_pattern<const UNITS: usize>(
        &mut self,
        opcode: Option<u8>,
        pattern: Pattern,
        length: usize,
    ) -> Result<(), ErrorOf<S, Cs>> {
        self.write(opcode, first_bytes(&[pattern.0; UNITS], length))
    }

    #[inline]
    pub(crate) fn spare(&mut self) -> &mut [u8] {
        bytemuck::try_cast_slice_mut(self.spare).unwrap_or_default()
    }

    /// Starts to send the first `length` bytes of the spare buffer, and makes the other one spare.
    pub(crate) fn start_spare(&mut self, length: usize) -> Result<(), ErrorOf<S, Cs>> {
        if length <= SHORT {
            return write(
                self.port,
                &mut self.dc,
                None,
                first_bytes(self.spare, length),
            );
        }
        let spi = take_for_data(self.port, &mut self.dc, None)?;
        let mut state = self.port.state()?;
        core::mem::swap(&mut state.home.buffer, &mut self.spare);
        state.filled = 0;
        state.start(spi, length);
        Ok(())
    }

    /// Sends `opcode`, starts to send up to `wanted` bytes of `pattern`, and returns how many.
    #[inline]
    pub(crate) fn start_fill(
        &mut self,
        opcode: Option<u8>,
        pattern: Pattern,
        wanted: usize,
    ) -> Result<usize, ErrorOf<S, Cs>> {
        let spi = take_for_data(self.port, &mut self.dc, opcode)?;
        let state = &mut *self.port.state()?;
        let buffer = &mut *state.home.buffer;
        // The spans of a shape have one colour, so most find the buffer filled.
        if !buffer.first().is_some_and(|unit| pattern.is_in(unit)) {
            state.filled = 0;
        }
        let length = wanted.min(buffer.len() * UNIT);
        if state.filled * UNIT < length {
            state.filled = pattern.fill(buffer, state.filled, length);
        }
        state.start(spi, length);
        Ok(length)
    }

    /// Sends `opcode`, reads its reply and deselects the display.
    pub(crate) fn query(
        &mut self,
        opcode: u8,
        kind: Reply,
        reply: &mut [u8],
    ) -> Result<(), ErrorOf<S, Cs>> {
        // With D/C high, the bytes that clock the reply cannot run as commands.
        let mut spi = take_for_data(self.port, &mut self.dc, Some(opcode))?;
        let mut first = [0];
        let dummy = match kind {
            Reply::Register => Ok(()),
            _ => spi.read(&mut first),
        };
        let read = dummy.and_then(|()| spi.read(reply)).and(spi.flush());
        self.port.put_back(spi, read.map_err(PortError::Spi))?;
        self.end()?;
        if kind == Reply::RegisterAfterClock {
            bits::realign(first[0], reply, 1);
        }
        Ok(())
    }
}

impl<S: SpiBus, Cs: OutputPin, Dc> WriteBehind<'_, S, Cs, Dc> {
    /// Waits for the last write, and deselects the display.
    pub(crate) fn end(&mut self) -> Result<(), ErrorOf<S, Cs>> {
        self.port.idle_state()?.finish()
    }
}

impl<S: SpiBus, Cs: OutputPin, Dc> Drop for WriteBehind<'_, S, Cs, Dc> {
    fn drop(&mut self) {
        // Whoever needs the error calls `finish` first.
        let _ = self.end();
    }
}

#[cfg(test)]
mod tests {
    extern crate std;

    use super::*;

    #[test]
    fn the_buffers_hold_a_short_write_and_a_pair_of_pixels_at_any_address_and_size() {
        let sizes = (60..200).chain([4096, 400_000]);
        for (size, offset) in sizes.flat_map(|size| (0..4).map(move |offset| (size, offset))) {
            let memory = &mut std::vec![0; offset + size].leak()[offset..];
            let Some((buffer, [first, second])) = split(memory) else {
                assert!(size < 64);
                continue;
            };
            assert!(size >= 64 && buffer.len() >= 6 && first.len() == second.len());
            assert!((SHORT..=(size / 2).min(65_535)).contains(&size_of_val(first)));
        }
    }
}
