//! Carries out one SPI transaction, and works out when each byte arrives.

use std::{collections::VecDeque, time::Duration};

use embedded_hal::spi::Operation;

use super::{
    Board, BusError, Framing, Transaction,
    board::Transfer,
    state::{FLOATING, Fifo, Wires, cycle_time},
};

pub(super) struct Job<'a, 'b> {
    operations: &'a mut [Operation<'b, u8>],
    wires: Wires,
    drives_cs: bool,
    start: Duration,
    cost: Duration,
    /// The bytes that get through before an injected failure.
    fault: Option<usize>,
}

impl<'a, 'b> Job<'a, 'b> {
    pub(super) fn new(
        board: &mut Board,
        operations: &'a mut [Operation<'b, u8>],
        wires: Wires,
        drives_cs: bool,
    ) -> Self {
        let bytes = operations.iter().map(length).sum();
        board.check_transfer_limit(bytes);
        board.catch_up(board.clock.now());
        // New bytes queue behind those in the FIFO. As on embassy-rp, nothing else waits for it.
        let end = board.fifo_end();
        if let Some(fifo) = &mut board.fifo {
            fifo.selected = drives_cs.then_some(bytes > 0);
        }
        Self {
            operations,
            wires,
            drives_cs,
            start: if bytes > 0 { end } else { board.clock.now() },
            cost: board.transaction_cost,
            fault: board.next_fault(),
        }
    }

    pub(super) fn result(&self) -> Result<(), BusError> {
        self.fault.map_or(Ok(()), |_| Err(BusError))
    }

    /// The bytes that follow the first `sent` in the same operation, as far as `depth`.
    fn queued_after(&self, mut sent: usize, depth: usize) -> VecDeque<u8> {
        for operation in self.operations.iter() {
            let written: &[u8] = match operation {
                Operation::Write(bytes) | Operation::Transfer(_, bytes) => bytes,
                Operation::TransferInPlace(bytes) => bytes,
                Operation::Read(_) | Operation::DelayNs(_) => &[],
            };
            if sent < length(operation) {
                let mosi = |at: usize| written.get(at).copied().unwrap_or(0);
                return (sent..length(operation)).take(depth).map(mosi).collect();
            }
            sent -= length(operation);
        }
        VecDeque::new()
    }
}

fn length(operation: &Operation<'_, u8>) -> usize {
    match operation {
        Operation::Write(bytes) => bytes.len(),
        Operation::Read(bytes) | Operation::TransferInPlace(bytes) => bytes.len(),
        Operation::Transfer(read, write) => read.len().max(write.len()),
        Operation::DelayNs(_) => 0,
    }
}

impl Transfer for Job<'_, '_> {
    fn extent(&self) -> (Duration, Duration, usize) {
        let bytes: usize = self.operations.iter().map(length).sum();
        let bytes = bytes.min(self.fault.unwrap_or(usize::MAX));
        let delays = self.operations.iter().map(|operation| match operation {
            Operation::DelayNs(nanos) => Duration::from_nanos((*nanos).into()),
            _ => Duration::ZERO,
        });
        let duration = self.cost + cycle_time(8 * bytes, self.wires.hertz) + delays.sum();
        (self.start, self.start + duration, bytes)
    }

    fn carry_out(&mut self, board: &mut Board, limit: usize) {
        if self.fault == Some(0) {
            return;
        }
        board.catch_up(self.start);
        let keeps_sending = board.fifo_depth > 0 && limit < usize::MAX && self.fault.is_none();
        let listens = self.drives_cs || board.display_is_selected();
        board.raise_clock(listens);
        let mut wire = Wire {
            wires: self.wires,
            display_listens: listens,
            targets_listen: !self.drives_cs && board.targets.iter().any(|target| target.1),
            origin: self.start + self.cost,
            sent: 0,
            limit: limit.min(self.fault.unwrap_or(usize::MAX)),
            written: Vec::new(),
            read: Vec::new(),
            board,
        };
        if listens {
            let controller = &mut wire.board.controller;
            controller.set_link(Some(self.wires.framing.link()));
            controller.set_time(Some(wire.origin));
        }
        if self.drives_cs {
            wire.board.select(true);
        }
        let mut reads = false;
        for operation in self.operations.iter_mut() {
            if wire.sent >= wire.limit {
                break;
            }
            let is_delay = matches!(operation, Operation::DelayNs(_));
            wire.board.counters.empty_writes += u64::from(!is_delay && length(operation) == 0);
            reads |= !is_delay && !matches!(operation, Operation::Write(_));
            wire.perform(operation);
        }
        if keeps_sending {
            wire.board.fifo = Some(Fifo {
                bytes: self.queued_after(wire.sent, wire.board.fifo_depth),
                wires: self.wires,
                start: wire.now(),
                selected: self.drives_cs.then_some(true),
            });
        } else if self.drives_cs {
            wire.board.select(false);
        }

        let (bytes, end) = (wire.sent, wire.now());
        let record = Transaction {
            time: self.start,
            duration: end - self.start,
            data: self.wires.dc,
            written: wire.written,
            read: wire.read,
        };
        board.counters.reads += u64::from(reads);
        board.complete(record, bytes, cycle_time(8 * bytes, self.wires.hertz));
    }
}

/// A transaction in progress.
struct Wire<'a> {
    board: &'a mut Board,
    wires: Wires,
    display_listens: bool,
    targets_listen: bool,
    /// When the first byte would have started, had all delays come before it.
    origin: Duration,
    sent: usize,
    limit: usize,
    written: Vec<u8>,
    read: Vec<u8>,
}

impl Wire<'_> {
    fn now(&self) -> Duration {
        self.origin + cycle_time(8 * self.sent, self.wires.hertz)
    }

    fn perform(&mut self, operation: &mut Operation<'_, u8>) {
        let count = length(operation).min(self.limit - self.sent);
        match operation {
            Operation::DelayNs(nanos) => self.origin += Duration::from_nanos((*nanos).into()),
            Operation::Write(bytes) => {
                self.log(&bytes[..count], &[]);
                self.write(&bytes[..count]);
            }
            Operation::Read(bytes) => {
                if self.display_listens && !self.board.shifter.replying {
                    self.board.start_reply(self.wires);
                }
                bytes[..count].fill_with(|| self.exchange(0));
                self.log(&[], &bytes[..count]);
            }
            Operation::Transfer(read, write) => {
                for at in 0..count {
                    let miso = self.exchange(write.get(at).copied().unwrap_or(0));
                    if let Some(byte) = read.get_mut(at) {
                        *byte = miso;
                    }
                }
                self.log(
                    &write[..count.min(write.len())],
                    &read[..count.min(read.len())],
                );
            }
            Operation::TransferInPlace(bytes) => {
                self.log(&bytes[..count], &[]);
                for byte in &mut bytes[..count] {
                    *byte = self.exchange(*byte);
                }
                self.log(&[], &bytes[..count]);
            }
        }
    }

    fn log(&mut self, written: &[u8], read: &[u8]) {
        if self.board.log.is_some() {
            self.written.extend_from_slice(written);
            self.read.extend_from_slice(read);
        }
    }

    fn write(&mut self, mut bytes: &[u8]) {
        while let Some(&first) = bytes.first() {
            let taken = self.write_in_bulk(bytes);
            if taken == 0 {
                self.exchange(first);
            }
            bytes = &bytes[taken.max(1)..];
        }
    }

    /// Writes the leading bytes whose exact times do not matter, and returns their number.
    fn write_in_bulk(&mut self, bytes: &[u8]) -> usize {
        let only_display = self.display_listens && !self.targets_listen;
        let board = &mut *self.board;
        if !only_display || board.shifter.replying || board.controller.is_watching_update() {
            return 0;
        }
        if self.wires.framing == Framing::FourWire && self.wires.dc && board.shifter.count == 0 {
            self.sent += bytes.len();
            self.board.controller.set_time(Some(self.now()));
            self.board.controller.data(bytes);
            return bytes.len();
        }
        if !board.controller.takes_pixels_in_bulk() {
            return 0;
        }
        let taken = board.clock_data(bytes, self.wires);
        self.sent += taken;
        self.board.controller.set_time(Some(self.now()));
        taken
    }

    fn exchange(&mut self, mosi: u8) -> u8 {
        self.sent += 1;
        let now = self.now();
        let mut miso = FLOATING;
        if self.display_listens {
            self.board.controller.set_time(Some(now));
            miso = self.board.clock_byte(mosi, self.wires);
        }
        if self.targets_listen {
            self.board.clock.advance_to(now);
            miso &= self.board.exchange_with_targets(mosi);
        }
        miso
    }
}
