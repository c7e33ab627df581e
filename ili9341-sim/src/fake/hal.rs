//! The fake behind the embedded-hal traits.

use std::{
    future, mem,
    sync::{Arc, Mutex, MutexGuard},
    task::Poll,
};

use embedded_hal::{i2c, spi};
use ili9341_spec::model::Framing;

use super::{chip::State, start::Start};
use crate::touch::WireError;

/// A blocking and async I2C bus with a [`Fake`](super::Fake) on it.
#[derive(Clone, Debug)]
pub struct I2c {
    state: Arc<Mutex<State>>,
    address: u8,
}

impl I2c {
    pub(super) fn new(state: Arc<Mutex<State>>, address: u8) -> Self {
        Self { state, address }
    }

    fn run(&self, address: u8, operations: &mut [i2c::Operation<'_>]) -> Result<(), WireError> {
        if address != self.address {
            return Err(WireError::NoAcknowledge);
        }
        let mut state = begin(&self.state)?;
        let framing = state.spec.bus.i2c;
        let is_read = |it: &i2c::Operation<'_>| matches!(it, i2c::Operation::Read(_));
        let mut all_sent = Vec::new();
        // Neighbouring operations of one kind are one run of bytes on the wire.
        for run in operations.chunk_by_mut(|a, b| is_read(a) == is_read(b)) {
            if is_read(&run[0]) {
                state.start_answer(&framing);
            }
            let mut sent = Vec::new();
            for operation in run {
                match operation {
                    i2c::Operation::Read(bytes) => bytes.fill_with(|| state.answer(&framing)),
                    i2c::Operation::Write(bytes) => sent.extend_from_slice(bytes),
                }
            }
            state.receive(&framing, &sent);
            all_sent.extend(sent);
        }
        state.sent.push(all_sent);
        Ok(())
    }
}

impl i2c::ErrorType for I2c {
    type Error = WireError;
}

impl i2c::I2c for I2c {
    fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), WireError> {
        self.run(address, operations)
    }
}

impl embedded_hal_async::i2c::I2c for I2c {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), WireError> {
        let result = self.run(address, operations);
        yield_once().await;
        result
    }
}

/// A [`Fake`](super::Fake) as a blocking and async SPI device.
#[derive(Clone, Debug)]
pub struct Spi {
    state: Arc<Mutex<State>>,
    framing: Framing,
}

impl Spi {
    pub(super) fn new(state: Arc<Mutex<State>>, framing: Framing) -> Self {
        Self { state, framing }
    }

    fn run(&self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), WireError> {
        let (mut state, framing) = (begin(&self.state)?, &self.framing);
        let (mut sent, mut start, mut is_answering) = (Vec::new(), None::<Start>, false);
        let mut clock = |byte: u8| {
            let answer = if is_answering {
                state.answer(framing)
            } else {
                0
            };
            sent.push(byte);
            start = start.or_else(|| Start::parse(&state.spec, framing, &sent));
            if start.and_then(|it| it.answers_after(&state.spec)) == Some(sent.len()) {
                state.receive(framing, &sent);
                state.start_answer(framing);
                is_answering = true;
            }
            answer
        };
        for operation in operations {
            match operation {
                spi::Operation::Read(bytes) => bytes.fill_with(|| clock(0)),
                spi::Operation::Write(bytes) => bytes.iter().for_each(|&it| _ = clock(it)),
                spi::Operation::TransferInPlace(bytes) => {
                    bytes.iter_mut().for_each(|it| *it = clock(*it));
                }
                spi::Operation::Transfer(read, write) => {
                    for index in 0..read.len().max(write.len()) {
                        let answer = clock(write.get(index).copied().unwrap_or(0));
                        if let Some(byte) = read.get_mut(index) {
                            *byte = answer;
                        }
                    }
                }
                spi::Operation::DelayNs(_) => {}
            }
        }
        if !is_answering {
            state.receive(framing, &sent);
        }
        state.sent.push(sent);
        Ok(())
    }
}

impl spi::ErrorType for Spi {
    type Error = WireError;
}

impl spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), WireError> {
        self.run(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), WireError> {
        let result = self.run(operations);
        yield_once().await;
        result
    }
}

/// The chip, unless this is the transaction that must fail.
fn begin(state: &Mutex<State>) -> Result<MutexGuard<'_, State>, WireError> {
    let mut state = crate::lock(state);
    match state.fail_after.take() {
        Some(0) => return Err(WireError::Injected),
        count => state.fail_after = count.map(|count| count - 1),
    }
    Ok(state)
}

/// Lets a test drop a future after the chip has acted, and before the driver has seen the result.
async fn yield_once() {
    let mut has_yielded = false;
    future::poll_fn(|context| {
        if mem::replace(&mut has_yielded, true) {
            return Poll::Ready(());
        }
        context.waker().wake_by_ref();
        Poll::Pending
    })
    .await;
}
