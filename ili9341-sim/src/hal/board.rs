//! The state that all handles of one simulator share.

use std::{
    fmt,
    sync::{Arc, Mutex, MutexGuard},
    task::Waker,
    time::Duration,
};

use super::{
    BusError, Counters, Fault, SpiTarget, Transaction,
    state::{Fifo, Levels, Shifter, Supervisor},
};
use crate::{Clock, Controller, lock};

pub(crate) struct Board {
    pub(crate) controller: Controller,
    pub(crate) clock: Clock,
    pub(crate) bus_hz: u32,
    pub(crate) transaction_cost: Duration,
    pub(crate) miso: bool,
    pub(crate) supervisor: Supervisor,
    pub(crate) fifo_depth: usize,
    pub(crate) transfer_limit: usize,
    pub(crate) shared_dc: bool,
    pub(crate) cs_tied_low: bool,
    /// Whether the SPI clock has yet to rise to its idle level.
    pub(crate) clock_is_low: bool,
    pub(crate) backlight: u16,
    pub(crate) fault: Option<Fault>,
    pub(crate) log: Option<Vec<Transaction>>,
    /// Other chips on the SPI bus, and whether each is selected.
    pub(crate) targets: Vec<(Box<dyn SpiTarget>, bool)>,
    pub(super) levels: Levels,
    pub(super) shifter: Shifter,
    pub(super) fifo: Option<Fifo>,
    /// Tasks that wait for a TE pin which is not pulsing.
    pub(super) te_waiters: Vec<Waker>,
    pub(super) counters: Counters,
    /// Present while a window shows the frame rate.
    #[cfg(feature = "window")]
    pub(crate) frames: Option<crate::window::Frames>,
    /// The controller's counts of commands and pixel bytes when the counters were reset.
    counted_from: (u64, u64),
}

impl Board {
    pub(crate) fn new(controller: Controller, clock: Clock, bus_hz: u32) -> Self {
        Self {
            controller,
            clock,
            bus_hz,
            transaction_cost: Duration::ZERO,
            miso: true,
            supervisor: Supervisor::default(),
            fifo_depth: 0,
            transfer_limit: usize::MAX,
            shared_dc: false,
            cs_tied_low: false,
            clock_is_low: false,
            backlight: 0,
            fault: None,
            log: None,
            targets: Vec::new(),
            levels: Levels::default(),
            shifter: Shifter::default(),
            fifo: None,
            te_waiters: Vec::new(),
            counters: Counters::default(),
            #[cfg(feature = "window")]
            frames: None,
            counted_from: (0, 0),
        }
    }

    pub(crate) fn counters(&self) -> Counters {
        Counters {
            commands: self.controller.command_count() - self.counted_from.0,
            pixel_bytes: self.controller.pixel_bytes() - self.counted_from.1,
            ..self.counters
        }
    }

    pub(crate) fn reset_counters(&mut self) {
        self.counters = Counters::default();
        let controller = &self.controller;
        self.counted_from = (controller.command_count(), controller.pixel_bytes());
    }

    /// The controller, brought up to the present time.
    pub(crate) fn controller_now(&mut self) -> &mut Controller {
        self.catch_up(self.clock.now());
        self.controller.set_time(Some(self.clock.now()));
        &mut self.controller
    }

    /// Carries out what the board does by itself up to `time`.
    pub(super) fn catch_up(&mut self, time: Duration) {
        self.run_fifo(time);
        self.release_reset(time);
    }

    pub(super) fn check_transfer_limit(&self, length: usize) {
        let limit = self.transfer_limit;
        assert!(
            length <= limit,
            "a transfer of {length} bytes or words is over the board's limit of {limit}"
        );
    }

    /// Counts a fallible operation. If it is to fail, gives the bytes that get through.
    pub(super) fn next_fault(&mut self) -> Option<usize> {
        self.counters.operations += 1;
        let fault = self.fault.as_mut()?;
        if fault.operation > 0 {
            fault.operation -= 1;
            return None;
        }
        self.fault.take().map(|fault| fault.bytes)
    }

    pub(super) fn pin_operation(&mut self) -> Result<(), BusError> {
        self.next_fault().map_or(Ok(()), |_| Err(BusError))
    }

    /// Counts and logs a finished transaction of `bytes`, and advances the clock to its end.
    pub(super) fn complete(&mut self, record: Transaction, bytes: usize, busy: Duration) {
        self.clock.advance_to(record.time + record.duration);
        let counters = &mut self.counters;
        counters.transactions += 1;
        counters.bytes += bytes as u64;
        counters.largest_transaction = counters.largest_transaction.max(bytes);
        counters.busy += busy;
        #[cfg(feature = "window")]
        if let Some(frames) = &mut self.frames {
            let skipped = self
                .clock
                .pace()
                .map_or(Duration::ZERO, |pace| pace.skipped());
            let start = record.time.saturating_sub(skipped);
            frames.note(&self.controller, start..start + record.duration, busy);
        }
        if let Some(log) = &mut self.log {
            log.push(record);
        }
        self.te_waiters.drain(..).for_each(Waker::wake);
    }
}

#[derive(Clone)]
pub(crate) struct Shared(Arc<(Mutex<Board>, Clock)>);

impl Shared {
    pub(crate) fn new(board: Board) -> Self {
        let clock = board.clock.clone();
        Self(Arc::new((Mutex::new(board), clock)))
    }

    pub(crate) fn lock(&self) -> MutexGuard<'_, Board> {
        let (board, clock) = &*self.0;
        clock.keep_pace();
        lock(board)
    }
}

impl fmt::Debug for Shared {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("..")
    }
}

/// A transfer that has been started and reaches the chip when it is carried out.
pub(super) trait Transfer {
    /// When it starts and ends, and its number of bytes or words.
    fn extent(&self) -> (Duration, Duration, usize);

    /// Moves the first `limit` bytes or words.
    fn carry_out(&mut self, board: &mut Board, limit: usize);
}

/// Runs `transfer` like DMA: it ends when the clock gets there, and stops early if dropped.
pub(super) async fn in_background(board: &Shared, transfer: impl Transfer) {
    let (_, end, _) = transfer.extent();
    let clock = board.lock().clock.clone();
    let mut running = Running {
        board,
        transfer,
        finished: false,
    };
    clock.sleep_until(end).await;
    running.finished = true;
}

struct Running<'a, T: Transfer> {
    board: &'a Shared,
    transfer: T,
    finished: bool,
}

impl<T: Transfer> Drop for Running<'_, T> {
    fn drop(&mut self) {
        let mut board = self.board.lock();
        let (start, end, units) = self.transfer.extent();
        let now = board.clock.now();
        let limit = if self.finished || now >= end {
            usize::MAX
        } else {
            // Stopping DMA takes time, so even a transfer that is dropped at once sends half its
            // data.
            let share = now.saturating_sub(start).div_duration_f64(end - start);
            (units as f64 * share.max(0.5)) as usize
        };
        self.transfer.carry_out(&mut board, limit);
    }
}
