//! Press, move and release events, by polling or from the INT pin.

use embedded_hal::digital::InputPin;

use super::{Interface, Repair, Stmpe610, Touchscreen, io};
use crate::{
    Event,
    stmpe610::{
        Error,
        config::{InterruptPolarity, Tracking, Window},
        regs::{InterruptStatus, SPI_MAX_CLOCK_HZ, TouchControl},
        tracker::Batch,
    },
    tracker::event_settings,
};

/// The most times that one poll drains the FIFO. If it keeps filling, the next poll continues.
const DRAIN_PASSES: u8 = 4;

/// The least time of a poll that finds a finger and no sample: five SPI frames of 16 bits.
const SHORTEST_POLL_US: u32 = 5 * 16 * 1_000_000 / SPI_MAX_CLOCK_HZ;

/// The sample periods without a sample after which the FIFO counts as stalled.
const STALL_PERIODS: u32 = 2;

#[io(AFIT)]
impl<I: Interface> Stmpe610<I> {
    /// The next event, or `None` if nothing has changed. With no finger down it reads two
    /// registers.
    ///
    /// A poll empties the FIFO, and a move goes to the newest sample. A press comes with the first
    /// sample *after* a poll has seen the touch begin, since older ones may belong to an earlier
    /// touch. A lone tap between two polls still gives its press and release. The driver resets a
    /// FIFO that has overflowed or stalled, and GPIO interrupts are kept for
    /// [`take_edges`](Self::take_edges).
    ///
    /// # Errors
    ///
    /// [`Error::NoPosition`] if samples lack X or Y. After a failure of the bus, just poll again.
    pub async fn poll(&mut self) -> Result<Option<Event>, Error<I::Error>> {
        if let Some(event) = self.tracker.next_event() {
            return Ok(Some(event));
        }
        if self.config.touchscreen && !self.config.has_position() {
            return Err(Error::NoPosition);
        }
        self.repair_if_needed().await?;
        let (status, control) = self.read_status().await?;
        if control.touched()
            || needs_acknowledging(status)
            || self.tracker.in_stroke()
            || self.needs_poll()
        {
            let (batch, control) = self.drain(status, control).await?;
            self.follow(&batch, control).await?;
        }
        Ok(self.tracker.next_event())
    }

    /// [Polls](Self::poll) if the INT pin is active or an event is waiting. Otherwise it leaves the
    /// bus alone and returns `None`.
    pub async fn poll_if_interrupted<P: InputPin>(
        &mut self,
        int: &mut P,
    ) -> Result<Option<Event>, Error<I::Error, P::Error>> {
        let active_high = self.config.interrupt_polarity == InterruptPolarity::ActiveHigh;
        if self.needs_poll() || int.is_high().map_err(Error::Pin)? == active_high {
            return self.poll().await.map_err(Error::for_pin);
        }
        Ok(None)
    }

    /// Reads the causes of an interrupt and clears exactly those. [`poll`](Self::poll) does this
    /// itself; with raw samples, call it first and then read until the FIFO is empty.
    pub async fn acknowledge_interrupts(&mut self) -> Result<InterruptStatus, Error<I::Error>> {
        self.repair_if_needed().await?;
        let (status, _) = self.read_status().await?;
        self.acknowledge(status).await?;
        Ok(status)
    }

    /// Whether the driver must poll although the INT pin may be idle.
    pub(crate) fn needs_poll(&self) -> bool {
        !self.running
            || self.repair != Repair::None
            || self.undrained
            || self.tracker.has_backlog()
            || (self.tracker.in_stroke() && !self.config.fifo_interrupts)
    }

    async fn read_status(&mut self) -> Result<(InterruptStatus, TouchControl), Error<I::Error>> {
        let status = self.read_register().await?;
        Ok((status, self.checked_control().await?))
    }

    async fn acknowledge(&mut self, status: InterruptStatus) -> Result<(), Error<I::Error>> {
        if status.touch() {
            self.tracker.note_press_or_release();
        }
        if status.gpio() {
            self.collect_edges().await?;
        }
        if needs_acknowledging(status) {
            self.write_register(status.acknowledge().with_gpio(false))
                .await?;
        }
        Ok(())
    }

    /// Acknowledges and then drains, until the FIFO is empty and no press or release came
    /// meanwhile. In that order every later sample raises the threshold interrupt anew.
    async fn drain(
        &mut self,
        mut status: InterruptStatus,
        mut control: TouchControl,
    ) -> Result<(Batch, TouchControl), Error<I::Error>> {
        let mut batch = self.tracker.batch();
        let overflowed_last_time = core::mem::take(&mut self.overflowed);
        self.undrained = true;
        for _ in 0..DRAIN_PASSES {
            self.repair = Repair::ResetFifo;
            self.acknowledge(status).await?;
            let (queued, overflowed) = self.fifo_level().await?;
            // An overflowed FIFO holds the oldest samples, not the newest. But a caller who is
            // late at every poll would never get any others.
            if !overflowed || (overflowed_last_time && !self.tracker.has_backlog()) {
                self.read_fifo(queued, &mut |sample| batch.push(sample))
                    .await?;
            } else {
                batch = Batch::default();
            }
            if overflowed {
                self.overflowed = true;
                self.repair_if_needed().await?;
            }
            (status, control) = self.read_status().await?;
            self.repair = Repair::None;
            if queued == 0 && !status.touch() {
                self.undrained = false;
                break;
            }
        }
        if status.touch() {
            self.tracker.note_press_or_release();
        }
        Ok((batch, control))
    }

    /// Turns a poll's samples into events, and readies the chip for what comes next.
    async fn follow(
        &mut self,
        batch: &Batch,
        control: TouchControl,
    ) -> Result<(), Error<I::Error>> {
        let touched = control.touched();
        let was_in_stroke = self.tracker.in_stroke();
        let had_no_position = !self.tracker.is_down() && self.tracker.needs_samples();
        self.tracker.update(batch, touched);
        self.restarted &= batch.is_empty();
        if touched {
            self.watch_for_stall(batch.is_empty(), control);
            self.update_tracking(control).await?;
        } else if was_in_stroke {
            // A stall raises no interrupt, so restart when a touch ends without a sample.
            let stalled = had_no_position && !self.tracker.has_backlog() && !self.restarted;
            self.restarted |= stalled;
            self.polls_without_sample = 0;
            self.request_repair(if stalled {
                Repair::Restart
            } else {
                Repair::ResetFifo
            });
            self.update_tracking(control).await?;
        }
        self.repair_if_needed().await
    }

    /// Counts polls to measure time: the driver has no clock, but each poll takes some bus time.
    fn watch_for_stall(&mut self, no_samples: bool, control: TouchControl) {
        let may_be_outside = self.tracker.is_down() && self.config.window != Window::FULL;
        if !no_samples || control.tracking() != Tracking::Off || may_be_outside {
            self.polls_without_sample = 0;
            return;
        }
        self.polls_without_sample += 1;
        let waited_us = (self.polls_without_sample - 1) * SHORTEST_POLL_US;
        if waited_us > STALL_PERIODS * self.config.sample_period_us() {
            self.polls_without_sample = 0;
            self.request_repair(Repair::Restart);
        }
    }

    /// Turns the tracking index off while the finger's position is unknown, since with it a finger
    /// at rest gives no sample.
    async fn update_tracking(&mut self, control: TouchControl) -> Result<(), Error<I::Error>> {
        let mut wanted = self.config.touch_control();
        if self.tracker.needs_samples() {
            wanted = wanted.with_tracking(Tracking::Off);
        }
        if wanted.tracking() != control.tracking() {
            // If this write fails, no interrupt may come to prompt another try.
            let undrained = core::mem::replace(&mut self.undrained, true);
            self.write_register(wanted).await?;
            self.undrained = undrained;
        }
        Ok(())
    }
}

impl<I: Interface> Stmpe610<I> {
    event_settings!();
}

/// Whether a cause is set that needs acknowledging. "FIFO empty" is set whenever nothing happens.
fn needs_acknowledging(status: InterruptStatus) -> bool {
    status.touch() || status.fifo_threshold() || status.fifo_overflow() || status.gpio()
}

#[io(AFIT)]
impl<I: Interface> Touchscreen for Stmpe610<I> {
    type Error = Error<I::Error>;

    async fn poll(&mut self) -> Result<Option<Event>, Self::Error> {
        Self::poll(self).await
    }
}
