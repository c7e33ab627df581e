//! The 8080 parallel bus (ILI9341 datasheet 7.1.2), as pins and as a port.

use std::time::Duration;

use ili9341_spec::model::Link;

use super::{
    Board, BusError, Line, Pin, Shared, Transaction,
    board::{Transfer, in_background},
    state::cycle_time,
};
use crate::{bytes_of, word_bytes};

/// The bus with `WIDTH` data lines; any other width fails to compile.
const fn link<const WIDTH: usize>() -> Link {
    const {
        match WIDTH {
            8 => Link::Parallel8,
            9 => Link::Parallel9,
            16 => Link::Parallel16,
            18 => Link::Parallel18,
            _ => panic!("a parallel bus has 8, 9, 16 or 18 data lines"),
        }
    }
}

/// The GPIO pins of a parallel bus with `WIDTH` data lines.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct ParallelPins<const WIDTH: usize> {
    /// The write strobe. The chip takes the data lines as it rises.
    pub wr: Pin,
    /// The read strobe. The chip drives the data lines while it is low.
    pub rd: Pin,
    /// Low for a command, high for data.
    pub dc: Pin,
    /// Chip select. It counts as tied low until it is first driven.
    pub cs: Pin,
    /// The data lines, D0 first.
    pub data: [Pin; WIDTH],
}

impl<const WIDTH: usize> ParallelPins<WIDTH> {
    pub(crate) fn new(board: &Shared) -> Self {
        let pin = |line| Pin::new(board, line);
        Self {
            wr: pin(Line::Write(link::<WIDTH>())),
            rd: pin(Line::Read(link::<WIDTH>())),
            dc: pin(Line::DataCommand),
            cs: pin(Line::ChipSelect),
            data: std::array::from_fn(|bit| pin(Line::Data(bit as u32))),
        }
    }
}

/// A parallel bus that moves whole words, as an MCU's memory controller does.
///
/// In its methods `data` is the level of D/C, and every one fails only by a
/// [`Fault`](crate::Fault).
#[derive(Clone, Debug)]
pub struct ParallelPort {
    board: Shared,
    link: Link,
}

impl ParallelPort {
    pub(crate) fn new<const WIDTH: usize>(board: &Shared) -> Self {
        Self {
            board: board.clone(),
            link: link::<WIDTH>(),
        }
    }

    /// Writes one word.
    pub fn write_word(&mut self, data: bool, word: u32) -> Result<(), BusError> {
        self.write_words(data, &[word])
    }

    /// Writes several words in one transaction.
    pub fn write_words(&mut self, data: bool, words: &[u32]) -> Result<(), BusError> {
        let mut board = self.board.lock();
        let (mut burst, result) = Burst::start(&mut board, self.link, data, words);
        burst.carry_out(&mut board, usize::MAX);
        result
    }

    /// Like [`write_words`](Self::write_words), as a DMA transfer.
    pub async fn write_words_async(&mut self, data: bool, words: &[u32]) -> Result<(), BusError> {
        let (burst, result) = Burst::start(&mut self.board.lock(), self.link, data, words);
        in_background(&self.board, burst).await;
        result
    }

    /// Reads one word with D/C high. The first after a command is the dummy.
    pub fn read_word(&mut self) -> Result<u32, BusError> {
        let mut board = self.board.lock();
        board.pin_operation()?;
        Ok(board.strobe_read(self.link, true))
    }

    /// Like [`read_word`](Self::read_word), pending once.
    pub async fn read_word_async(&mut self) -> Result<u32, BusError> {
        let clock = self.board.lock().clock.clone();
        clock.sleep_until(clock.now()).await;
        self.read_word()
    }

    /// Takes chip select low and high again with no strobe, as leaving deep standby needs.
    pub fn pulse_cs(&mut self) -> Result<(), BusError> {
        let mut board = self.board.lock();
        board.pin_operation()?;
        let controller = board.controller_now();
        controller.set_selected(true);
        controller.set_selected(false);
        Ok(())
    }
}

struct Burst<'a> {
    link: Link,
    data: bool,
    words: &'a [u32],
    failed: bool,
    start: Duration,
    cost: Duration,
    hertz: u32,
}

impl<'a> Burst<'a> {
    fn start(
        board: &mut Board,
        link: Link,
        data: bool,
        words: &'a [u32],
    ) -> (Self, Result<(), BusError>) {
        board.check_transfer_limit(words.len());
        board.counters.empty_writes += u64::from(words.is_empty());
        let fault = board.next_fault();
        let burst = Self {
            link,
            data,
            words: &words[..words.len().min(fault.unwrap_or(usize::MAX))],
            failed: fault.is_some(),
            start: board.clock.now(),
            cost: board.transaction_cost,
            hertz: board.bus_hz,
        };
        (burst, fault.map_or(Ok(()), |_| Err(BusError)))
    }

    fn time_after(&self, words: usize) -> Duration {
        self.start + self.cost + cycle_time(words, self.hertz)
    }
}

impl Transfer for Burst<'_> {
    fn extent(&self) -> (Duration, Duration, usize) {
        let count = self.words.len();
        (self.start, self.time_after(count), count)
    }

    fn carry_out(&mut self, board: &mut Board, limit: usize) {
        let words = &self.words[..self.words.len().min(limit)];
        if words.is_empty() && self.failed {
            return;
        }
        board.catch_up(self.start);
        let controller = &mut board.controller;
        controller.set_link(Some(self.link));
        let end = self.time_after(words.len());
        if self.data && controller.takes_pixels_in_bulk() {
            controller.set_time(Some(end));
            controller.data_words(words);
        } else {
            for (sent, &word) in words.iter().enumerate() {
                controller.set_time(Some(self.time_after(sent + 1)));
                match self.data {
                    true => controller.data_word(word),
                    false => controller.command(word as u8),
                }
            }
        }
        let record = Transaction {
            time: self.start,
            duration: end - self.start,
            data: self.data,
            written: board.logged_bytes(self.link, words),
            read: Vec::new(),
        };
        let bytes = words.len() * word_bytes(Some(self.link));
        board.complete(record, bytes, cycle_time(words.len(), self.hertz));
    }
}

impl Board {
    fn logged_bytes(&self, link: Link, words: &[u32]) -> Vec<u8> {
        if self.log.is_none() {
            return Vec::new();
        }
        let bytes = |&word| bytes_of(word, Some(link));
        words.iter().flat_map(bytes).collect()
    }

    pub(super) fn strobe_write(&mut self, link: Link, data: bool, word: u32) {
        let mut burst = Burst {
            link,
            data,
            words: &[word],
            failed: false,
            start: self.clock.now(),
            cost: Duration::ZERO,
            hertz: self.bus_hz,
        };
        burst.carry_out(self, 1);
    }

    pub(super) fn strobe_read(&mut self, link: Link, data: bool) -> u32 {
        let controller = self.controller_now();
        controller.set_link(Some(link));
        // With D/C low the chip's outputs are invalid (ILI9341 datasheet 7.1.4).
        let word = if data { controller.read_word() } else { 0 };
        let duration = cycle_time(1, self.bus_hz);
        let record = Transaction {
            time: self.clock.now(),
            duration,
            data,
            written: Vec::new(),
            read: self.logged_bytes(link, &[word]),
        };
        self.counters.reads += 1;
        self.complete(record, word_bytes(Some(link)), duration);
        word
    }
}
