//! The SPI peripheral's transmit FIFO, which goes on sending after a write was dropped.

use std::time::Duration;

use super::{
    Board, Transaction,
    state::{FLOATING, Fifo},
};

impl Board {
    /// When the FIFO will be empty; now, if it is.
    pub(super) fn fifo_end(&self) -> Duration {
        let end = |fifo: &Fifo| fifo.start + fifo.byte_time() * fifo.bytes.len() as u32;
        let now = self.clock.now();
        self.fifo.as_ref().map_or(now, end).max(now)
    }

    /// Sends the bytes that leave by `time`, with D/C and the chip selects as they are now.
    pub(super) fn run_fifo(&mut self, time: Duration) {
        let Some(mut fifo) = self.fifo.take() else {
            return;
        };
        fifo.wires.dc = self.levels.dc;
        let is_selected = fifo.selected.unwrap_or(self.display_is_selected());
        let (start, mut written) = (fifo.start, Vec::new());
        let byte_time = fifo.byte_time();
        while fifo.start + byte_time <= time
            && let Some(byte) = fifo.bytes.pop_front()
        {
            fifo.start += byte_time;
            written.push(byte);
            if is_selected {
                self.controller.set_time(Some(fifo.start));
                self.clock_byte(byte, fifo.wires);
            }
            if fifo.selected.is_none() {
                self.exchange_with_targets(byte);
            }
        }
        if let count @ 1.. = written.len() {
            let duration = fifo.start - start;
            let record = Transaction {
                time: start,
                duration,
                data: fifo.wires.dc,
                written,
                read: Vec::new(),
            };
            self.complete(record, count, duration);
        }
        self.fifo = Some(fifo).filter(|fifo| !fifo.bytes.is_empty());
    }

    /// Clocks a byte into the other chips that are selected, and returns what they drove.
    pub(super) fn exchange_with_targets(&mut self, mosi: u8) -> u8 {
        let selected = self.targets.iter_mut().filter(|target| target.1);
        selected.fold(FLOATING, |miso, (target, _)| miso & target.exchange(mosi))
    }
}
