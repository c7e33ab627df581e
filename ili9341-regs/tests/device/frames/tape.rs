//! A bus, pin and delay that know no chip: they record the traffic, and play back given answers.

use std::{cell::RefCell, collections::VecDeque, convert::Infallible, rc::Rc};

use embedded_hal::{delay, digital, i2c, spi};

/// Clones share one recording.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tape(Rc<RefCell<(Vec<String>, VecDeque<u8>)>>);

fn hex(bytes: &[u8]) -> String {
    Vec::from_iter(bytes.iter().map(|byte| format!("{byte:02X}"))).join(" ")
}

impl Tape {
    /// Queues what the chip sends: on SPI a byte for each that is transferred.
    pub(crate) fn answer(&self, bytes: &str) {
        let bytes = bytes
            .split(' ')
            .map(|byte| u8::from_str_radix(byte, 16).unwrap());
        self.0.borrow_mut().1.extend(bytes);
    }

    pub(crate) fn answering(bytes: &str) -> Self {
        let tape = Self::default();
        tape.answer(bytes);
        tape
    }

    /// Each transaction, pause and level since the last call, with `|` between them. On I2C, `<3`
    /// is a read of three bytes.
    pub(crate) fn take(&self) -> String {
        assert!(
            self.0.borrow().1.is_empty(),
            "not all of the answer was read"
        );
        std::mem::take(&mut self.0.borrow_mut().0).join(" | ")
    }

    fn record(&self, event: String) -> Result<(), Infallible> {
        self.0.borrow_mut().0.push(event);
        Ok(())
    }

    fn play(&self, bytes: &mut [u8]) {
        assert!(!bytes.is_empty(), "some HALs hang on an empty operation");
        bytes.fill_with(|| self.0.borrow_mut().1.pop_front().unwrap_or(0));
    }
}

impl i2c::ErrorType for Tape {
    type Error = Infallible;
}

impl i2c::I2c for Tape {
    fn transaction(
        &mut self,
        _: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        let parts = operations.iter_mut().map(|operation| match operation {
            i2c::Operation::Write(bytes) => hex(bytes),
            i2c::Operation::Read(bytes) => {
                self.play(bytes);
                format!("<{}", bytes.len())
            }
        });
        self.record(Vec::from_iter(parts).join(" "))
    }
}

impl embedded_hal_async::i2c::I2c for Tape {
    async fn transaction(
        &mut self,
        address: u8,
        operations: &mut [i2c::Operation<'_>],
    ) -> Result<(), Infallible> {
        i2c::I2c::transaction(self, address, operations)
    }
}

impl spi::ErrorType for Tape {
    type Error = Infallible;
}

impl spi::SpiDevice for Tape {
    fn transaction(&mut self, operations: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        let parts = operations.iter_mut().map(|operation| match operation {
            spi::Operation::Write(bytes) => hex(bytes),
            spi::Operation::TransferInPlace(bytes) => {
                let sent = hex(bytes);
                self.play(bytes);
                sent
            }
            spi::Operation::DelayNs(nanos) => format!("{}us", *nanos / 1000),
            other => panic!("a HAL may send anything during {other:?}"),
        });
        self.record(Vec::from_iter(parts).join(" "))
    }
}

impl embedded_hal_async::spi::SpiDevice for Tape {
    async fn transaction(
        &mut self,
        operations: &mut [spi::Operation<'_, u8>],
    ) -> Result<(), Infallible> {
        spi::SpiDevice::transaction(self, operations)
    }
}

impl digital::ErrorType for Tape {
    type Error = Infallible;
}

impl digital::OutputPin for Tape {
    fn set_low(&mut self) -> Result<(), Infallible> {
        self.record("low".into())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        self.record("high".into())
    }
}

impl digital::InputPin for Tape {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        Ok(false)
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        Ok(true)
    }
}

impl delay::DelayNs for Tape {
    fn delay_ns(&mut self, nanos: u32) {
        delay::DelayNs::delay_us(self, nanos / 1000);
    }

    fn delay_us(&mut self, micros: u32) {
        let Ok(()) = self.record(format!("{micros}us"));
    }
}

impl embedded_hal_async::delay::DelayNs for Tape {
    async fn delay_ns(&mut self, nanos: u32) {
        delay::DelayNs::delay_ns(self, nanos);
    }

    async fn delay_us(&mut self, micros: u32) {
        delay::DelayNs::delay_us(self, micros);
    }
}
