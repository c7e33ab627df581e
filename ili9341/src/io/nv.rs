//! Burning non-volatile memory, as ILI9341 datasheet 17 lays out.

use embedded_hal::digital::OutputPin;
use ili9341_regs::{Command, WriteCommand, ili9341::ReadId4};

use super::{Display, ReadInterface, hal::DelayNs, io};
use crate::{ColorOn, Error, Identity, NvChip, Panel};

/// Further waits that a chip which is still busy is given.
const BUSY_ROUNDS: u8 = 10;

/// Cuts the programming supply however the burn ends.
struct Supply<F: FnMut(bool)>(F);

impl<F: FnMut(bool)> Drop for Supply<F> {
    fn drop(&mut self) {
        (self.0)(false);
    }
}

#[io(AFIT)]
impl<Chip: NvChip, P: Panel<Chip = Chip>, I: ReadInterface, R: OutputPin, C: ColorOn<Chip, I::Link>>
    Display<'_, P, I, R, C>
{
    /// Burns one byte of non-volatile memory, **for good**, and returns how many writes its cell
    /// has left. A cell has three on the ILI9341 and four on the ILI9486.
    ///
    /// It runs [`init`](Self::init) before and after, and burns only if the chip identifies itself
    /// and counts a write left. `supply` switches the external programming voltage (7 V on the
    /// ILI9341) on and off. After any other error than the first two below, read the chip's
    /// `ReadNvStatus` before trying again: the write may have happened.
    ///
    /// # Errors
    ///
    /// [`Error::NoReply`], [`Error::NvMemoryUsedUp`], [`Error::Timeout`] if the chip stays busy,
    /// [`Error::NvWriteFailed`], and those of [`init`](Self::init).
    pub async fn burn_nv_memory(
        &mut self,
        write: Chip::NvWrite,
        supply: impl FnMut(bool),
        delay: &mut impl DelayNs,
    ) -> Result<u8, Error<I::Error, R::Error>> {
        self.init(delay).await?;
        // A line that floats low would pass for a chip with all its writes left.
        if Identity::of(self.get::<ReadId4, _>().await?.to_bytes()) != Some(Chip::IDENTITY) {
            return Err(Error::NoReply);
        }
        let before = Chip::writes(&self.get().await?, &write).ok_or(Error::NoReply)?;
        let left = u8::try_from(i32::from(Chip::WRITE_LIMIT) - before - 1)
            .map_err(|_| Error::NvMemoryUsedUp)?;

        let mut supply = Supply(supply);
        (supply.0)(true);
        delay.delay_us(Chip::WAIT_US).await;
        self.put_all(&[Chip::UNLOCK]).await?;
        self.transmit(Chip::NvWrite::OPCODE, write.parameters())
            .await
            .map_err(Error::Bus)?;
        let mut rounds = 0..BUSY_ROUNDS;
        loop {
            delay.delay_us(Chip::WAIT_US).await;
            if !Chip::is_busy(&self.get().await?) {
                break;
            }
            rounds.next().ok_or(Error::Timeout)?;
        }
        drop(supply);

        self.init(delay).await?;
        let after = Chip::writes(&self.get().await?, &write);
        if after == Some(before + 1) {
            Ok(left)
        } else {
            Err(Error::NvWriteFailed)
        }
    }
}
