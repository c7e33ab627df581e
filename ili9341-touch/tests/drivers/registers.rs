//! Stand-ins for what the simulated chips do not do.

use std::{cell::RefCell, collections::BTreeMap, convert::Infallible, rc::Rc};

use embedded_hal::{
    digital::{self, OutputPin},
    i2c::{self, ErrorKind, I2c, Operation},
};
use ili9341_sim::Clock;

/// An I2C chip whose bytes the test sets. All others are 0. Clones are the same chip.
#[derive(Clone, Debug, Default)]
pub(crate) struct Registers(Rc<RefCell<State>>);

#[derive(Debug, Default)]
struct State {
    bytes: BTreeMap<usize, u8>,
    /// The bytes of a register's address, if there is more than one.
    address_bytes: Option<usize>,
    /// How many transactions are still to fail, and how.
    failures: Option<(u32, ErrorKind)>,
    garbled: Option<u8>,
}

impl Registers {
    pub(crate) fn with_address_bytes(count: usize) -> Self {
        let chip = Self::default();
        chip.0.borrow_mut().address_bytes = Some(count);
        chip
    }

    pub(crate) fn set(&self, address: usize, bytes: &[u8]) -> &Self {
        let pairs = (address..).zip(bytes.iter().copied());
        self.0.borrow_mut().bytes.extend(pairs);
        self
    }

    pub(crate) fn get(&self, address: usize) -> u8 {
        self.0.borrow().bytes.get(&address).copied().unwrap_or(0)
    }

    /// Fails the next `count` transactions.
    pub(crate) fn fail(&self, count: u32, kind: ErrorKind) {
        self.0.borrow_mut().failures = Some((count, kind));
    }

    /// Replaces the first byte of the next read.
    pub(crate) fn garble_next_read(&self, byte: u8) {
        self.0.borrow_mut().garbled = Some(byte);
    }
}

impl i2c::ErrorType for Registers {
    type Error = ErrorKind;
}

impl I2c for Registers {
    fn transaction(&mut self, _: u8, steps: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        if let Some((left @ 1.., kind)) = &mut self.0.borrow_mut().failures {
            *left -= 1;
            return Err(*kind);
        }
        let [Operation::Write(written), rest @ ..] = steps else {
            panic!("{steps:?}")
        };
        let (address, data) = written.split_at(self.0.borrow().address_bytes.unwrap_or(1));
        let first = (address.iter()).fold(0, |high, &low| high << 8 | usize::from(low));
        self.set(first, data);
        if let [Operation::Read(bytes)] = rest {
            for (address, byte) in (first..).zip(bytes.iter_mut()) {
                *byte = self.get(address);
            }
            bytes[0] = self.0.borrow_mut().garbled.take().unwrap_or(bytes[0]);
        }
        Ok(())
    }
}

impl embedded_hal_async::i2c::I2c for Registers {
    async fn transaction(&mut self, to: u8, steps: &mut [Operation<'_>]) -> Result<(), ErrorKind> {
        I2c::transaction(self, to, steps)
    }
}

/// A pin's name, its new level, and the time in microseconds.
pub(crate) type Edge = (&'static str, bool, u128);

/// An output that logs its levels.
pub(crate) struct LoggedPin<'a>(
    pub(crate) &'static str,
    pub(crate) &'a Clock,
    pub(crate) &'a RefCell<Vec<Edge>>,
);

impl digital::ErrorType for LoggedPin<'_> {
    type Error = Infallible;
}

impl OutputPin for LoggedPin<'_> {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.2
            .borrow_mut()
            .push((self.0, false, self.1.now().as_micros()));
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.2
            .borrow_mut()
            .push((self.0, true, self.1.now().as_micros()));
        Ok(())
    }
}
