//! Burning non-volatile memory, in the order of the chips' programming flows.

use embedded_hal::digital::OutputPin;
use ili9341_regs::{
    ability::{HasNvMemory, NvWriteOf, data::MOST_BYTES},
    display::DisplayChip,
};

use super::{Display, ReadInterface, hal::DelayNs, io};
use crate::{ColorOn, Error, Panel, plan::chip};

/// How many more times to wait while the chip is busy.
const BUSY_ROUNDS: u8 = 10;

/// Turns the programming voltage off when dropped, so also on an error.
struct Supply<F: FnMut(bool)>(F);

impl<F: FnMut(bool)> Drop for Supply<F> {
    fn drop(&mut self) {
        (self.0)(false);
    }
}

/// # Non-volatile memory
#[io(AFIT)]
impl<P: Panel, I: ReadInterface, R: OutputPin, C: ColorOn<P::Chip, I::Link>>
    Display<'_, P, I, R, C>
{
    /// Burns one byte of non-volatile memory, **permanently**, and returns how many writes its cell
    /// has left. A cell has only a few; the chip's reference page says how many.
    ///
    /// It runs [`init`](Self::init) before and after, and burns only if the chip has the right ID
    /// and the cell has a write left. `supply` switches the external programming voltage on and
    /// off, for a chip that needs one: the ILI9486 needs 7 V, but an ILI9341 may burn without.
    /// After any error other than the first three below, read the chip's `ReadNvStatus` before
    /// trying again: the write may have happened.
    ///
    /// # Errors
    ///
    /// [`Error::OutOfRange`] for a cell without a counter, [`Error::NoReply`],
    /// [`Error::NvMemoryUsedUp`], [`Error::Timeout`] if the chip stays busy,
    /// [`Error::NvWriteFailed`], and those of [`init`](Self::init).
    pub async fn burn_nv_memory<W: NvWriteOf<P::Chip>>(
        &mut self,
        write: W,
        supply: impl FnMut(bool),
        delay: &mut impl DelayNs,
    ) -> Result<u8, Error<I::Error, R::Error>>
    where
        P::Chip: HasNvMemory,
    {
        let nv = &P::Chip::NV_MEMORY;
        let target = chip::get(write.parameters(), nv.target);
        let counter = nv.counters.iter().find(|(cell, _)| *cell == target);
        let &(_, counter) = counter.ok_or(Error::OutOfRange)?;
        let probe = P::Chip::IDENTITY.ok_or(Error::Unsupported)?;
        // Each write sets the next bit from bit 0 up. Any other pattern is noise on the line.
        let writes = |status: &[u8]| {
            let marks = chip::get(status, counter);
            (marks & marks.wrapping_add(1) == 0).then_some(marks.count_ones() as u8)
        };

        self.init(delay).await?;
        // The chip must be fully awake, and a panel's init table may not have waited for that.
        delay.delay_us(P::Chip::AFTER_SLEEP_OUT.longest_us).await;
        // A line that floats low would pass for a chip with all its writes left.
        if !self
            .read_probe(&probe)
            .await
            .map_err(Error::Bus)?
            .matches(&probe)
        {
            return Err(Error::NoReply);
        }
        let before = writes(&self.nv_status().await?).ok_or(Error::NoReply)?;
        let left = (nv.write_limit.checked_sub(before + 1)).ok_or(Error::NvMemoryUsedUp)?;

        let mut supply = Supply(supply);
        (supply.0)(true);
        delay.delay_us(nv.wait_us).await;
        self.unlock_and_transmit(W::OPCODE, write.parameters())
            .await
            .map_err(Error::Bus)?;
        self.unlock_and_transmit(nv.start.0, nv.start.1)
            .await
            .map_err(Error::Bus)?;
        let mut rounds = 0..BUSY_ROUNDS;
        loop {
            delay.delay_us(nv.wait_us).await;
            let status = self.nv_status().await?;
            if nv.busy.is_none_or(|busy| chip::get(&status, busy) == 0) {
                break;
            }
            rounds.next().ok_or(Error::Timeout)?;
        }
        drop(supply);

        self.init(delay).await?;
        if writes(&self.nv_status().await?) == Some(before + 1) {
            Ok(left)
        } else {
            Err(Error::NvWriteFailed)
        }
    }

    async fn nv_status(&mut self) -> Result<[u8; MOST_BYTES], Error<I::Error, R::Error>>
    where
        P::Chip: HasNvMemory,
    {
        let (opcode, serial, size) = P::Chip::NV_MEMORY.status;
        let mut bytes = [0; MOST_BYTES];
        let reply = bytes.get_mut(..size.into()).unwrap_or_default();
        self.unlock_and_read(opcode, serial, reply)
            .await
            .map_err(Error::Bus)?;
        Ok(bytes)
    }
}
