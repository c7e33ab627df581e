//! Raw samples, and resetting the FIFO when its contents cannot be trusted.

use super::{Interface, Repair, Stmpe610, io};
use crate::{
    Sample,
    stmpe610::{
        Error,
        config::zeroed,
        regs::{FIFO_DEPTH, FifoData, FifoSize, FifoStatus, TouchControl},
        sample::MAX_SAMPLE_LEN,
    },
};

#[io(AFIT)]
impl<I: Interface> Stmpe610<I> {
    /// Whether the panel is touched now, whatever the FIFO holds.
    pub async fn is_touched(&mut self) -> Result<bool, Error<I::Error>> {
        self.repair_if_needed().await?;
        Ok(self.checked_control().await?.touched())
    }

    /// Moves the oldest samples into `samples`, as many as are queued and fit, and counts them.
    ///
    /// The FIFO keeps the samples of earlier touches until they are read or
    /// [cleared](Self::clear_fifo).
    ///
    /// # Errors
    ///
    /// [`Error::Overflow`] once, if samples were lost. After any error, disregard `samples`.
    pub async fn read_samples(&mut self, samples: &mut [Sample]) -> Result<usize, Error<I::Error>> {
        let room = u8::try_from(samples.len()).unwrap_or(u8::MAX);
        let mut slots = samples.iter_mut();
        let mut store = |sample| slots.next().into_iter().for_each(|slot| *slot = sample);
        let count = self.read_checked(room, &mut store).await?;
        count.map(usize::from).ok_or(Error::Overflow)
    }

    /// Empties the FIFO and gives its newest sample. After an overflow that one is lost, and the
    /// result is `None` as for an empty FIFO.
    pub async fn latest_sample(&mut self) -> Result<Option<Sample>, Error<I::Error>> {
        let mut latest = None;
        self.read_checked(FIFO_DEPTH, &mut |sample| latest = Some(sample))
            .await?;
        Ok(latest)
    }

    /// Drops the queued samples.
    pub async fn clear_fifo(&mut self) -> Result<(), Error<I::Error>> {
        self.request_repair(Repair::ResetFifo);
        self.repair_if_needed().await
    }

    /// Stops the touchscreen controller, empties its FIFO and starts it again.
    ///
    /// This recovers a FIFO that has stalled. [`poll`](Self::poll) does it when it notices one.
    pub async fn restart(&mut self) -> Result<(), Error<I::Error>> {
        self.request_repair(Repair::Restart);
        self.repair_if_needed().await
    }

    pub(super) fn request_repair(&mut self, repair: Repair) {
        self.repair = self.repair.max(repair);
    }

    /// Carries out the pending repair, if any.
    pub(super) async fn repair_if_needed(&mut self) -> Result<(), Error<I::Error>> {
        self.ensure_running()?;
        if self.repair == Repair::None {
            return Ok(());
        }
        self.tracker.note_gap();
        if self.repair == Repair::Restart {
            self.stop().await?;
            self.reset_fifo().await?;
            self.write_register(self.config.touch_control()).await?;
        } else {
            self.reset_fifo().await?;
        }
        // On a stuck bus the writes above would have been lost without an error.
        self.checked_control().await?;
        self.repair = Repair::None;
        self.undrained = true;
        Ok(())
    }

    /// Disables the controller and keeps its acquisition mode, which cannot change in the same
    /// write.
    pub(super) async fn stop(&mut self) -> Result<(), Error<I::Error>> {
        let control: TouchControl = self.read_register().await?;
        let running_mode = control.acquisition().unwrap_or(self.config.acquisition);
        let stopped = self.config.touch_control().with_enabled(false);
        self.write_register(stopped.with_acquisition(running_mode))
            .await
    }

    pub(super) async fn reset_fifo(&mut self) -> Result<(), Error<I::Error>> {
        let running = zeroed::<FifoStatus>();
        self.write_register(running.with_in_reset(true)).await?;
        self.write_register(running).await
    }

    /// Reads up to `limit` queued samples and counts them, unless the FIFO has overflowed.
    async fn read_checked(
        &mut self,
        limit: u8,
        sink: &mut impl FnMut(Sample),
    ) -> Result<Option<u8>, Error<I::Error>> {
        self.repair_if_needed().await?;
        self.repair = Repair::ResetFifo;
        let (queued, overflowed) = self.fifo_level().await?;
        if overflowed {
            self.repair_if_needed().await?;
            return Ok(None);
        }
        let count = queued.min(limit);
        self.read_fifo(count, sink).await?;
        self.checked_control().await?;
        self.repair = Repair::None;
        Ok(Some(count))
    }

    /// The number of samples queued, and whether later ones have been lost.
    pub(super) async fn fifo_level(&mut self) -> Result<(u8, bool), Error<I::Error>> {
        let queued = self.read_register::<FifoSize>().await?.samples();
        if queued > FIFO_DEPTH {
            let (address, value) = (FifoSize::ADDRESS, queued);
            return Err(Error::Implausible { address, value });
        }
        let overflowed =
            queued == FIFO_DEPTH && self.read_register::<FifoStatus>().await?.overflow();
        Ok((queued, overflowed))
    }

    pub(super) async fn read_fifo(
        &mut self,
        count: u8,
        sink: &mut impl FnMut(Sample),
    ) -> Result<(), Error<I::Error>> {
        let (acquisition, mut buffer) = (self.config.acquisition, I::NO_SAMPLES);
        let buffer = buffer.as_mut();
        let mut left = usize::from(count);
        while left > 0 {
            let count = left.min(buffer.len() / MAX_SAMPLE_LEN);
            left -= count;
            let bytes = buffer.get_mut(..count * Sample::len(acquisition));
            let bytes = bytes.unwrap_or_default();
            let mut chip = self.bus.chip();
            let read = chip.read_stream::<FifoData>(bytes);
            read.await.map_err(Error::Bus)?;
            let mut bytes = &*bytes;
            while let Some((sample, rest)) = Sample::split_first(acquisition, bytes) {
                sink(sample);
                bytes = rest;
            }
        }
        Ok(())
    }
}
