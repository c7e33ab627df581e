//! A simulated chip on SPI: as a device of its own, or as a target on the display's bus.

use std::time::Duration;

use embedded_hal::spi::{ErrorType, MODE_0, Mode, Operation};

use super::{
    shared::{Chip, SharedChip},
    wires::{FLOATING, Transaction, WireError},
};
use crate::{SpiTarget, checked_hz};

/// A chip as its SPI bus sees it.
pub(crate) trait SpiChip: Chip {
    fn spi_max_hz(&self) -> u32;
    fn spi_select(&mut self, host_mode: Mode);
    /// All that the host will send, where that is known in advance.
    fn spi_expect(&mut self, _mosi: &[u8]) {}
    /// Called once the byte's time has passed.
    fn spi_exchange(&mut self, mosi: u8) -> u8;
    fn spi_deselect(&mut self) {}
}

/// A blocking and async `SpiDevice` for a touch controller, in mode 0 at the chip's fastest clock.
#[derive(Clone, Debug)]
pub struct Spi {
    shared: SharedChip<dyn SpiChip>,
    mode: Mode,
    hz: u32,
}

impl Spi {
    pub(crate) fn new<C: SpiChip>(shared: &SharedChip<C>) -> Self {
        let shared = shared.cast::<dyn SpiChip>(|chip| chip);
        let hz = shared.chip().spi_max_hz();
        Self {
            shared,
            mode: MODE_0,
            hz,
        }
    }

    /// Sets the host's SPI mode. In the wrong one, an STMPE loses writes and replies one bit late.
    pub fn set_mode(&mut self, mode: Mode) {
        self.mode = mode;
    }

    /// Sets the host's SPI clock.
    ///
    /// # Panics
    ///
    /// If `hertz` is 0.
    pub fn set_hz(&mut self, hertz: u32) {
        self.hz = checked_hz(hertz);
    }

    pub(crate) fn run(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), WireError> {
        let mut mosi = Vec::new();
        for operation in &*operations {
            let (sent, len): (&[u8], _) = match operation {
                Operation::Read(bytes) => (&[], bytes.len()),
                Operation::Write(bytes) => (bytes, bytes.len()),
                Operation::TransferInPlace(bytes) => (bytes, bytes.len()),
                Operation::Transfer(read, write) => (write, read.len().max(write.len())),
                Operation::DelayNs(_) => continue,
            };
            mosi.extend(sent.iter().chain(std::iter::repeat(&0)).take(len));
        }
        self.shared.chip().spi_select(self.mode);
        self.shared.chip().spi_expect(&mosi);
        let result = self.run_selected(operations);
        self.shared.change(|chip| chip.spi_deselect());
        result
    }

    fn run_selected(&self, operations: &mut [Operation<'_, u8>]) -> Result<(), WireError> {
        let shared = &self.shared;
        let mut transaction = shared.wires.begin();
        let mut exchange = |mosi| {
            shared.clock_out(u8::BITS, self.hz);
            transaction.byte(|| shared.change(|chip| chip.spi_exchange(mosi)))
        };
        let mut transfer = |read: &mut [u8], write: &[u8]| {
            (0..read.len().max(write.len())).try_for_each(|index| {
                let miso = exchange(write.get(index).copied().unwrap_or(0))?;
                read.get_mut(index)
                    .into_iter()
                    .for_each(|slot| *slot = miso);
                Ok(())
            })
        };
        for operation in operations {
            match operation {
                Operation::Read(read) => transfer(read, &[])?,
                Operation::Write(write) => transfer(&mut [], write)?,
                Operation::Transfer(read, write) => transfer(read, write)?,
                Operation::TransferInPlace(bytes) => {
                    let write = bytes.to_vec();
                    transfer(bytes, &write)?;
                }
                Operation::DelayNs(ns) => shared.clock.advance(Duration::from_nanos((*ns).into())),
            }
        }
        transaction.end()
    }
}

impl ErrorType for Spi {
    type Error = WireError;
}

impl embedded_hal::spi::SpiDevice for Spi {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), WireError> {
        self.run(operations)
    }
}

impl embedded_hal_async::spi::SpiDevice for Spi {
    async fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), WireError> {
        self.shared.yielding(|| self.run(operations)).await
    }
}

/// The chip on the display's bus, which runs in mode 0.
#[derive(Debug)]
pub(super) struct Target {
    shared: SharedChip<dyn SpiChip>,
    transaction: Option<Transaction>,
}

impl Target {
    pub(super) fn new<C: SpiChip>(shared: &SharedChip<C>) -> Self {
        Self {
            shared: shared.cast::<dyn SpiChip>(|chip| chip),
            transaction: None,
        }
    }
}

impl SpiTarget for Target {
    fn select(&mut self, selected: bool) {
        self.transaction = selected.then(|| self.shared.wires.begin());
        if selected {
            self.shared.chip().spi_select(MODE_0);
        } else {
            self.shared.change(|chip| chip.spi_deselect());
        }
    }

    fn exchange(&mut self, mosi: u8) -> u8 {
        let exchange = || self.shared.change(|chip| chip.spi_exchange(mosi));
        let miso = self
            .transaction
            .as_mut()
            .and_then(|open| open.byte(exchange).ok());
        miso.unwrap_or(FLOATING)
    }
}
