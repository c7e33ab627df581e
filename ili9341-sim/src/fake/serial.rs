//! How bytes on each bus make up a request and its answer.

use std::time::Duration;

use embedded_hal::spi::Mode;
use ili9341_spec::model::Framing;

use super::{chip::State, hal::BUS_HZ, start::Start};
use crate::touch::{WireError, i2c::I2cChip, shared::Chip, spi::SpiChip};

/// The transaction in progress.
#[derive(Debug, Default)]
pub(super) struct Transaction {
    /// All that the host has sent.
    sent: Vec<u8>,
    /// How much of that the chip has acted on.
    received: usize,
    is_answering: bool,
}

impl State {
    fn transaction(&mut self) -> &mut Transaction {
        self.transaction.get_or_insert_default()
    }

    fn spi_framing(&self) -> Framing {
        self.spec.bus.spi.unwrap_or_default()
    }

    /// Acts on what the host has sent since the last call, unless that was during an answer.
    fn end_request(&mut self, framing: &Framing) {
        let Some(mut transaction) = self.transaction.take() else {
            return;
        };
        if !transaction.is_answering {
            self.receive(framing, &transaction.sent[transaction.received..]);
        }
        transaction.received = transaction.sent.len();
        self.transaction = Some(transaction);
    }

    fn end_transaction(&mut self, framing: &Framing) {
        self.end_request(framing);
        let transaction = self.transaction.take();
        self.sent.extend(transaction.map(|ended| ended.sent));
    }
}

impl Chip for State {
    fn catch_up(&mut self, _: Duration) {}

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

    fn i2c_address(&mut self, _: u8, is_read: bool) -> bool {
        let framing = self.spec.bus.i2c;
        self.end_request(&framing);
        self.transaction().is_answering = is_read;
        if is_read {
            self.start_answer(&framing);
        }
        true
    }

    fn i2c_write(&mut self, byte: u8) {
        self.transaction().sent.push(byte);
    }

    fn i2c_read(&mut self) -> u8 {
        let framing = self.spec.bus.i2c;
        self.answer(&framing)
    }

    fn i2c_stop(&mut self) -> Result<(), WireError> {
        let framing = self.spec.bus.i2c;
        self.end_transaction(&framing);
        Ok(())
    }
}

impl SpiChip for State {
    fn spi_max_hz(&self) -> u32 {
        BUS_HZ
    }

    fn spi_select(&mut self, _: Mode) {}

    fn spi_exchange(&mut self, mosi: u8) -> u8 {
        let (spec, framing) = (self.spec.clone(), self.spi_framing());
        let transaction = self.transaction();
        transaction.sent.push(mosi);
        if transaction.is_answering {
            return self.answer(&framing);
        }
        let start = Start::parse(&spec, &framing, &transaction.sent);
        if start.and_then(|start| start.answers_after(&spec)) == Some(transaction.sent.len()) {
            self.end_request(&framing);
            self.start_answer(&framing);
            self.transaction().is_answering = true;
        }
        0
    }

    fn spi_deselect(&mut self) {
        self.end_transaction(&self.spi_framing());
    }
}
