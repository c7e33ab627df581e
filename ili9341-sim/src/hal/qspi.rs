//! Quad SPI, as page 11 of the DO0143FMST10 module's datasheet frames it.

use std::time::Duration;

use ili9341_spec::model::Link;

use super::{
    Board, BusError, Shared, Transaction,
    board::{Transfer, in_background},
    state::cycle_time,
};

const WRITE_ON_ONE_LINE: u8 = 0x02;
const WRITE_ON_FOUR_LINES: u8 = 0x32;
/// The bytes of an instruction and an address.
const HEAD: usize = 4;

/// The display's QSPI peripheral. It cannot read, and fails only by a [`Fault`](crate::Fault).
#[derive(Clone, Debug)]
pub struct QspiPort(pub(crate) Shared);

impl QspiPort {
    /// Sends a frame: the instruction and 24 bits of address on one line, then `data` on four lines
    /// if `is_quad`, and otherwise on one.
    pub fn write(
        &mut self,
        instruction: u8,
        address: u32,
        is_quad: bool,
        data: &[u8],
    ) -> Result<(), BusError> {
        let mut board = self.0.lock();
        let mut frame = Frame::start(&mut board, instruction, address, is_quad, data);
        frame.carry_out(&mut board, usize::MAX);
        frame.result()
    }

    /// Like [`write`](Self::write), as a DMA transfer.
    pub async fn write_async(
        &mut self,
        instruction: u8,
        address: u32,
        is_quad: bool,
        data: &[u8],
    ) -> Result<(), BusError> {
        let frame = Frame::start(&mut self.0.lock(), instruction, address, is_quad, data);
        let result = frame.result();
        in_background(&self.0, frame).await;
        result
    }
}

struct Frame<'a> {
    head: [u8; HEAD],
    is_quad: bool,
    data: &'a [u8],
    /// The bytes of data that get through before an injected failure.
    fault: Option<usize>,
    start: Duration,
    cost: Duration,
    hertz: u32,
}

impl<'a> Frame<'a> {
    fn start(
        board: &mut Board,
        instruction: u8,
        address: u32,
        is_quad: bool,
        data: &'a [u8],
    ) -> Self {
        board.check_transfer_limit(data.len());
        let [_, high, middle, low] = address.to_be_bytes();
        let fault = board.next_fault();
        Self {
            head: [instruction, high, middle, low],
            is_quad,
            data: &data[..data.len().min(fault.unwrap_or(usize::MAX))],
            fault,
            start: board.clock.now(),
            cost: board.transaction_cost,
            hertz: board.bus_hz,
        }
    }

    fn result(&self) -> Result<(), BusError> {
        self.fault.map_or(Ok(()), |_| Err(BusError))
    }

    /// The time to clock the head and so many bytes of data.
    fn clocking(&self, bytes: usize) -> Duration {
        let clocks_per_byte = if self.is_quad { 2 } else { 8 };
        cycle_time(8 * HEAD + clocks_per_byte * bytes, self.hertz)
    }
}

impl Transfer for Frame<'_> {
    fn extent(&self) -> (Duration, Duration, usize) {
        let bytes = self.data.len();
        (
            self.start,
            self.start + self.cost + self.clocking(bytes),
            bytes,
        )
    }

    fn carry_out(&mut self, board: &mut Board, limit: usize) {
        if self.fault == Some(0) {
            return;
        }
        let data = &self.data[..self.data.len().min(limit)];
        let after = |bytes| Some(self.start + self.cost + self.clocking(bytes));
        board.catch_up(self.start);
        let controller = &mut board.controller;
        controller.set_link(Some(Link::Qspi));
        controller.set_time(after(0));
        controller.set_selected(true);
        match (self.head, self.is_quad) {
            ([WRITE_ON_ONE_LINE, 0, opcode, 0], false)
            | ([WRITE_ON_FOUR_LINES, 0, opcode, 0], true) => {
                controller.command(opcode);
                // An update that is being watched needs the time of each byte.
                let at_once = if controller.is_watching_update() {
                    1
                } else {
                    data.len().max(1)
                };
                for (index, piece) in data.chunks(at_once).enumerate() {
                    controller.set_time(after(index * at_once + piece.len()));
                    controller.data(piece);
                }
            }
            _ => controller.refuse_frame(self.head, self.is_quad),
        }
        controller.set_selected(false);
        let busy = self.clocking(data.len());
        let record = Transaction {
            time: self.start,
            duration: self.cost + busy,
            data: self.is_quad,
            written: match board.log {
                Some(_) => [&self.head, data].concat(),
                None => Vec::new(),
            },
            read: Vec::new(),
        };
        // A transfer limit is on the data alone.
        board.counters.bytes += HEAD as u64;
        board.complete(record, data.len(), busy);
    }
}
