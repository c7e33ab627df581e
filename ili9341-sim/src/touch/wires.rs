//! Counts a touch controller's bus traffic, and injects faults into it.

use std::{
    collections::BTreeMap,
    fmt,
    sync::{Arc, Mutex},
};

use embedded_hal::{i2c, spi};

use crate::lock;

/// What a data line reads as when nothing drives it.
pub(super) const FLOATING: u8 = 0xFF;

/// The bus wires of one touch controller: counts its traffic and breaks it on request.
///
/// Transactions are numbered from the next one, which is 0.
#[derive(Clone, Debug)]
pub struct Wires(Arc<Mutex<State>>);

#[derive(Debug, Default)]
struct State {
    transactions: u64,
    bytes: u64,
    /// A transaction, and the bytes of it that get through.
    fault: Option<(u64, usize)>,
    /// A transaction, and what every byte reads as from then on.
    stuck: Option<(u64, u8)>,
    /// A transaction, and the bytes of it that read wrong.
    garbled: Option<(u64, Garbled)>,
    unplugged: bool,
    reports_other: bool,
}

/// What bytes read as, by their place in a transaction.
type Garbled = BTreeMap<usize, u8>;

impl Wires {
    pub(super) fn new() -> Self {
        Self(Arc::default())
    }

    /// The transactions so far.
    pub fn transactions(&self) -> u64 {
        lock(&self.0).transactions
    }

    /// The bytes so far, I2C addresses included.
    pub fn bytes(&self) -> u64 {
        lock(&self.0).bytes
    }

    /// Makes one transaction fail, after at most `bytes` of it have reached the chip.
    ///
    /// On the display's shared bus, where the error is not the chip's to give, it is only cut
    /// short.
    pub fn fail_at(&self, transaction: u64, bytes: usize) {
        let mut state = lock(&self.0);
        state.fault = Some((state.transactions.saturating_add(transaction), bytes));
    }

    /// From `transaction` on, the chip receives nothing and every byte reads as `level`, with no
    /// error.
    pub fn stick_at(&self, transaction: u64, level: u8) {
        let mut state = lock(&self.0);
        state.stuck = Some((state.transactions.saturating_add(transaction), level));
    }

    /// Garbles one transaction: from its byte number `first`, the host reads `bytes` in place of
    /// what the chip sends. The count starts at 0, and includes I2C addresses and written bytes.
    pub fn garble_at(&self, transaction: u64, first: usize, bytes: &[u8]) {
        let mut state = lock(&self.0);
        let garbled = (first..=usize::MAX).zip(bytes.iter().copied()).collect();
        state.garbled = Some((state.transactions.saturating_add(transaction), garbled));
    }

    /// Sets whether a missing acknowledge is [`WireError::Other`], as linux-embedded-hal reports it
    /// on a Raspberry Pi.
    pub fn set_reports_other(&self, on: bool) {
        lock(&self.0).reports_other = on;
    }

    /// Takes the chip off the bus: nothing acknowledges on I2C, and SPI reads all ones.
    pub fn unplug(&self) {
        lock(&self.0).unplugged = true;
    }

    /// Plugs the chip in, frees a stuck bus, and cancels a fault that has not happened yet.
    pub fn mend(&self) {
        let mut state = lock(&self.0);
        (state.fault, state.stuck, state.unplugged) = (None, None, false);
        state.garbled = None;
    }

    pub(super) fn begin(&self) -> Transaction {
        let mut state = lock(&self.0);
        let number = state.transactions;
        state.transactions += 1;
        Transaction {
            wires: self.clone(),
            bytes_left: state
                .fault
                .take_if(|fault| fault.0 == number)
                .map(|fault| fault.1),
            stuck: state
                .stuck
                .filter(|stuck| stuck.0 <= number)
                .map(|stuck| stuck.1)
                .or(state.unplugged.then_some(FLOATING)),
            garbled: (state.garbled)
                .take_if(|garbled| garbled.0 == number)
                .map_or_else(Garbled::new, |garbled| garbled.1),
            bytes_moved: 0,
            unplugged: state.unplugged,
        }
    }
}

/// One transaction and the faults that apply to it.
#[derive(Debug)]
pub(super) struct Transaction {
    wires: Wires,
    bytes_left: Option<usize>,
    stuck: Option<u8>,
    garbled: Garbled,
    bytes_moved: usize,
    pub(super) unplugged: bool,
}

impl Transaction {
    /// Moves one byte: `chip` takes part if it can be reached.
    pub(super) fn byte(&mut self, chip: impl FnOnce() -> u8) -> Result<u8, WireError> {
        if let Some(left) = &mut self.bytes_left {
            *left = left.checked_sub(1).ok_or(WireError::Injected)?;
        }
        lock(&self.wires.0).bytes += 1;
        let sent = self.stuck.unwrap_or_else(chip);
        let garbled = self.garbled.remove(&self.bytes_moved);
        self.bytes_moved += 1;
        Ok(garbled.unwrap_or(sent))
    }

    /// The error for an I2C address that no chip acknowledges.
    pub(super) fn no_acknowledge(&self) -> WireError {
        if lock(&self.wires.0).reports_other {
            WireError::Other
        } else {
            WireError::NoAcknowledge
        }
    }

    pub(super) fn end(self) -> Result<(), WireError> {
        self.bytes_left.map_or(Ok(()), |_| Err(WireError::Injected))
    }
}

/// The error of a touch controller's own bus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum WireError {
    /// [`Wires::fail_at`] asked for it.
    Injected,
    /// The chip does not have this I2C address, is asleep or is unplugged.
    NoAcknowledge,
    /// The same, from a HAL that does not say so; see [`Wires::set_reports_other`].
    Other,
}

impl fmt::Display for WireError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Injected => "injected bus fault",
            Self::NoAcknowledge => "no chip acknowledged the I2C address",
            Self::Other => "the I2C transaction failed",
        })
    }
}

impl std::error::Error for WireError {}

impl spi::Error for WireError {
    fn kind(&self) -> spi::ErrorKind {
        spi::ErrorKind::Other
    }
}

impl i2c::Error for WireError {
    fn kind(&self) -> i2c::ErrorKind {
        match self {
            Self::Injected => i2c::ErrorKind::Bus,
            Self::NoAcknowledge => i2c::ErrorKind::NoAcknowledge(i2c::NoAcknowledgeSource::Address),
            Self::Other => i2c::ErrorKind::Other,
        }
    }
}
