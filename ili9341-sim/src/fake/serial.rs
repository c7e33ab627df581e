//! How bytes on each bus make up a request and its answer.

use std::{collections::VecDeque, mem, time::Duration};

use embedded_hal::spi::Mode;
use ili9341_spec::model::Framing;

use super::{
    access::{NO_DATA, Pointer},
    chip::State,
    hal::BUS_HZ,
};
use crate::{
    frame::{Frame, Start, Wire},
    touch::{WireError, i2c::I2cChip, shared::Chip, spi::SpiChip},
};

/// No opcode or address is longer, with its prefix.
const LONGEST_HEAD: usize = 5;

/// The state of the chip's serial interface.
#[derive(Debug, Default)]
pub(super) struct Lines {
    pub(super) message: Message,
    /// All that the host has sent in this transaction, once that has begun.
    pub(super) transaction: Option<Vec<u8>>,
    /// The length of this SPI transaction.
    expected: usize,
    /// All that the chip will send in it, where a register shares its word with the header.
    word: VecDeque<u8>,
    /// The address in this I2C transaction.
    address: Option<u8>,
    /// The request that the next answer belongs to.
    asked: Option<Start>,
    /// What a chip that replies a transfer late sends in this transfer, and in the next.
    late: [VecDeque<u8>; 2],
    is_refused: bool,
    pub(super) dc_is_high: bool,
    /// Whether the next answer with a checksum gets a wrong one.
    pub(super) corrupts: bool,
}

/// One opcode or address, and what follows it.
#[derive(Debug, Default)]
pub(super) struct Message {
    pub(super) sent: Vec<u8>,
    pub(super) start: Option<Start>,
    /// How much of `sent` the chip has acted on.
    pub(super) received: usize,
    /// Present once the chip answers: bytes that come before, or in place of, plain data.
    pub(super) answer: Option<VecDeque<u8>>,
}

impl Lines {
    /// Forgets all that the chip was doing.
    pub(super) fn forget(&mut self) {
        *self = Self {
            dc_is_high: self.dc_is_high,
            ..Self::default()
        };
    }
}

impl State {
    /// Acts on what the host has sent and the chip has not yet seen. `runs_on` tells whether an
    /// answer follows at once.
    pub(super) fn act(&mut self, frame: &Frame<'_>, runs_on: bool) {
        let mut message = mem::take(&mut self.lines.message);
        let news = &message.sent[message.received..];
        if message.answer.is_none() && !news.is_empty() {
            if message.received > 0 {
                self.receive_more(&frame.framing, news);
            } else {
                self.lines.asked = frame.start(news);
                self.lines.is_refused |= !self.receive(frame, news, runs_on);
            }
        }
        message.received = message.sent.len();
        self.lines.message = message;
        self.run_hooks();
    }

    pub(super) fn end_message(&mut self, frame: &Frame<'_>) {
        self.act(frame, false);
        (self.lines.message, self.lines.is_refused) = (Message::default(), false);
    }

    /// Starts an answer of which the host will read `len` bytes.
    fn begin_answer(&mut self, frame: &Frame<'_>, len: usize) {
        let (framing, size) = (&frame.framing, self.start_answer());
        let is_register = matches!(self.pointer, Pointer::Register { .. });
        let dummy = if is_register {
            framing.dummy_bytes.into()
        } else {
            0
        };
        let mut answer = vec![NO_DATA; dummy];
        let checks = frame.answer_checks(self.lines.asked, &self.lines.message.sent);
        let len = len.saturating_sub(dummy);
        let data_len = checks.as_ref().map_or(len, |checks| checks.data_len(len));
        if let Some((start, mistake)) =
            (self.lines.asked).and_then(|start| Some((start, start.miscount(data_len)?)))
        {
            self.report(format!("{} {mistake}", self.describe(start)));
        }
        if let Some(checks) = checks.filter(|_| !matches!(self.pointer, Pointer::Refused)) {
            // A host may stop before a checksum. Where the chip cannot know the end of the data, as
            // in a stream or a burst, the last bytes read are the checksum.
            let count = match size {
                Some(size) if len <= checks.sealed_len(size) => size.min(len),
                _ => data_len,
            };
            let data = Vec::from_iter((0..count).map(|_| self.answer(framing)));
            answer.extend(checks.seal(&data));
            if let Some(last) = answer
                .last_mut()
                .filter(|_| mem::take(&mut self.lines.corrupts))
            {
                *last ^= 1;
            }
        }
        self.lines.message.answer = Some(answer.into());
    }

    fn next_answer(&mut self, framing: &Framing) -> u8 {
        let prepared = self
            .lines
            .message
            .answer
            .as_mut()
            .and_then(VecDeque::pop_front);
        prepared.unwrap_or_else(|| self.answer(framing))
    }

    /// Reports a read that comes before its reply is ready.
    fn refuses_early_read(&mut self) -> bool {
        let Some(mistake) = self.timing.reply_too_early() else {
            return false;
        };
        self.report(format!("a read {mistake}"));
        true
    }

    /// One byte on SPI, after the D/C pin has had its say.
    pub(super) fn exchange(&mut self, frame: &Frame<'_>, mosi: u8) -> u8 {
        let (framing, message) = (&frame.framing, &mut self.lines.message);
        let position = message.sent.len();
        let is_past_head = message
            .start
            .is_some_and(|start| position >= start.head_len());
        message.sent.push(mosi);
        let (is_late, is_answering) = (framing.replies_in_next_transfer, message.answer.is_some());
        let mut miso = 0;
        if is_answering {
            if !is_late && !self.lines.is_refused && self.refuses_early_read() {
                (self.pointer, self.lines.is_refused) = (Pointer::Refused, true);
                self.lines.message.answer = Some(VecDeque::new());
            }
            miso = self.next_answer(framing);
        } else {
            if position < LONGEST_HEAD {
                message.start = frame.start(&message.sent);
            }
            if message.start.and_then(|start| frame.answers_after(start)) == Some(position + 1) {
                // A late reply belongs to the request before this one.
                if is_late && self.timing.reply_too_early().is_some() {
                    self.lines.late[0].clear();
                }
                let status = self.status_byte(position);
                self.act(frame, true);
                self.begin_answer(frame, self.lines.expected.saturating_sub(position + 1));
                return status.unwrap_or(0);
            }
        }
        if is_late && is_past_head {
            self.lines.late[1].push_back(if is_answering { miso } else { mosi });
            miso = self.lines.late[0].pop_front().unwrap_or(NO_DATA);
        }
        self.status_byte(position).unwrap_or(miso)
    }

    fn status_byte(&self, position: usize) -> Option<u8> {
        let name = self.spec.bus.status.as_ref().filter(|_| position < 2)?;
        let index = self
            .items
            .iter()
            .position(|item| item.name.split('[').next() == Some(name))?;
        self.value(index)?.bytes.get(position).copied()
    }
}

impl Chip for State {
    fn catch_up(&mut self, now: Duration) {
        self.timing.now = now;
    }

    fn next_change(&self) -> Option<Duration> {
        None
    }

    fn int_is_high(&self) -> bool {
        true
    }
}

impl I2cChip for State {
    /// Each handle to the bus checks the address that it was given.
    fn acknowledges(&self, _: u8) -> bool {
        true
    }

    fn i2c_start(&mut self) {}

    fn i2c_address(&mut self, address: u8, read_len: Option<usize>) -> bool {
        let spec = self.spec.clone();
        let frame = self.frame(&spec, Wire::I2c(Some(address)));
        self.lines.address = Some(address);
        self.lines.transaction.get_or_insert_default();
        self.act(&frame, read_len.is_some());
        let Some(len) = read_len else {
            self.lines.message = Message::default();
            return !self.lines.is_refused;
        };
        self.is_line_open = false;
        if self.lines.is_refused || self.refuses_early_read() {
            return false;
        }
        self.begin_answer(&frame, len);
        true
    }

    fn i2c_write(&mut self, byte: u8) {
        self.lines.transaction.get_or_insert_default().push(byte);
        self.lines.message.sent.push(byte);
    }

    fn i2c_read(&mut self) -> u8 {
        let framing = self.spec.bus.i2c;
        self.next_answer(&framing)
    }

    fn i2c_stop(&mut self) -> Result<(), WireError> {
        let spec = self.spec.clone();
        let frame = self.frame(&spec, Wire::I2c(self.lines.address));
        let sent = &mut self.lines.message.sent;
        sent.extend(frame.data_in_header(sent).unwrap_or_default());
        self.act(&frame, false);
        self.lines.message = Message::default();
        self.sent.extend(self.lines.transaction.take());
        match mem::take(&mut self.lines.is_refused) {
            true => Err(WireError::NoAcknowledge),
            false => Ok(()),
        }
    }
}

impl SpiChip for State {
    fn spi_max_hz(&self) -> u32 {
        BUS_HZ
    }

    fn spi_select(&mut self, _: Mode) {}

    fn spi_expect(&mut self, mosi: &[u8]) {
        let spec = self.spec.clone();
        let frame = self.frame(&spec, Wire::Spi);
        self.lines.expected = mosi.len();
        self.lines.word.clear();
        // The chip answers within the header, so it takes the data as if that came after it.
        if let Some(data) = frame.data_in_header(mosi) {
            let both = mosi.iter().chain(&data);
            let miso = Vec::from_iter(both.map(|&byte| self.exchange(&frame, byte)));
            self.lines.word.extend(&miso[data.len()..]);
        }
    }

    fn spi_exchange(&mut self, mosi: u8) -> u8 {
        let spec = self.spec.clone();
        let frame = self.frame(&spec, Wire::Spi);
        let miso = match (self.lines.word.pop_front(), frame.framing.dc_pin) {
            (Some(miso), _) => miso,
            (None, Some(pin)) => self.exchange_with_dc(&frame, pin, mosi),
            (None, None) => self.exchange(&frame, mosi),
        };
        self.lines.transaction.get_or_insert_default().push(mosi);
        miso
    }

    fn spi_deselect(&mut self) {
        let Some(transaction) = self.lines.transaction.take() else {
            return;
        };
        self.sent.push(transaction);
        let spec = self.spec.clone();
        let frame = self.frame(&spec, Wire::Spi);
        if frame.framing.dc_pin.is_none() {
            self.end_message(&frame);
        } else if self.has_all_parameters(&frame) {
            self.act(&frame, false);
        }
        self.lines.late[0] = mem::take(&mut self.lines.late[1]);
    }
}
