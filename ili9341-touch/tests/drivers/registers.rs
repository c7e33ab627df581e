//! Stand-ins for what the simulated chips do not do.

use std::{cell::RefCell, collections::BTreeMap, convert::Infallible, rc::Rc};

use embedded_hal::{
    digital::{self, OutputPin},
    i2c::{self, I2c, Operation},
};
use ili9341_sim::Clock;

/// An I2C chip whose bytes the test sets. All others are 0, and it ignores writes.
#[derive(Clone, Debug, Default)]
pub(crate) struct Registers(Rc<RefCell<BTreeMap<usize, u8>>>);

impl Registers {
    pub(crate) fn set(&self, address: usize, bytes: &[u8]) -> &Self {
        self.0
            .borrow_mut()
            .extend((address..).zip(bytes.iter().copied()));
        self
    }
}

impl i2c::ErrorType for Registers {
    type Error = Infallible;
}

impl I2c for Registers {
    fn transaction(&mut self, _: u8, steps: &mut [Operation<'_>]) -> Result<(), Infallible> {
        if let [Operation::Write(first), Operation::Read(bytes)] = steps {
            let first = first
                .iter()
                .fold(0, |high, &low| high << 8 | usize::from(low));
            for (address, byte) in (first..).zip(bytes.iter_mut()) {
                *byte = self.0.borrow().get(&address).copied().unwrap_or(0);
            }
        }
        Ok(())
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
