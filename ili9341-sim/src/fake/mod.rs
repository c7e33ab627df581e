//! A test double for any chip that a spec describes.
//!
//! ```
//! use embedded_hal::i2c::I2c;
//!
//! let fake = ili9341_sim::fake::Fake::new("ft6206").unwrap();
//! fake.set("status", "count", 1);
//!
//! let mut status = [0];
//! fake.i2c(0x38).write_read(0x38, &[0x02], &mut status).unwrap();
//! assert_eq!(status, [1]);
//! assert_eq!(fake.take_log(), ["read status: 01"]);
//! ```
//!
//! A [`Fake`] knows what the spec says and no more: reset values, access rules, pages, streams,
//! commands and the bus framing. It measures nothing and keeps no time, so the test says what the
//! chip reports. Bits with no known reset value start as 0, and write-only bits read as 0.

mod chip;
mod hal;
mod item;
mod start;

use std::sync::{Arc, Mutex, MutexGuard};

use ili9341_spec::model::{Chip, Spec};

use self::chip::State;
pub use self::hal::{I2c, Spi};
use crate::SetupError;

/// A chip made from its spec. Clones are handles to the same chip.
///
/// Its methods take the spec's names. `touch[1]` is a copy of a repeated register, and `mode[3]` an
/// element of an array field. They panic on a name that the spec lacks and on a value that does not
/// fit.
#[derive(Clone, Debug)]
pub struct Fake(Arc<Mutex<State>>);

impl Fake {
    /// The built-in chip with this name, or else the one in the file at this path, just powered on.
    ///
    /// # Errors
    ///
    /// If the spec does not load, or is a panel's.
    pub fn new(name_or_path: &str) -> Result<Self, SetupError> {
        let loaded = ili9341_spec::load(name_or_path);
        match loaded.map_err(|error| SetupError(error.to_string()))?.spec {
            Spec::Chip(chip) => Ok(Self::from_chip(chip)),
            Spec::Panel(_) => Err(SetupError(format!(
                "`{name_or_path}` is a panel; a fake needs a chip"
            ))),
        }
    }

    /// A chip that is already loaded, just powered on.
    pub fn from_chip(chip: Arc<Chip>) -> Self {
        Self(Arc::new(Mutex::new(State::new(chip))))
    }

    /// A blocking and async I2C bus on which the chip answers at the 7-bit `address`.
    pub fn i2c(&self, address: u8) -> I2c {
        I2c::new(self.0.clone(), address)
    }

    /// The chip as a blocking and async SPI device.
    ///
    /// # Panics
    ///
    /// If the chip has registers and its spec has no `bus.spi`.
    #[track_caller]
    pub fn spi(&self) -> Spi {
        let spec = self.state().spec.clone();
        let Some(framing) = spec.bus.spi else {
            panic!("the spec of `{}` has no `bus.spi`", spec.name);
        };
        Spi::new(self.0.clone(), framing)
    }

    /// Sets a field of a register or of a command's reply, as the chip itself would.
    #[track_caller]
    pub fn set(&self, name: &str, field: &str, value: i64) {
        self.state().item(name).set(field, value);
    }

    /// A field of a register, of the last request that a command made, or of its reply.
    #[track_caller]
    pub fn get(&self, name: &str, field: &str) -> i64 {
        self.state().item(name).get(field)
    }

    /// Sets all of a register or of a command's reply, in wire order.
    #[track_caller]
    pub fn set_bytes(&self, name: &str, bytes: &[u8]) {
        self.state().item(name).set_bytes(bytes);
    }

    /// All of a register or of a command's reply, in wire order.
    #[track_caller]
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        self.state().item(name).bytes.clone()
    }

    /// Queues bytes for the next reads. A stream returns a byte at a time. A register or a reply
    /// takes one whole value for each read, and keeps the last.
    #[track_caller]
    pub fn queue(&self, name: &str, bytes: &[u8]) {
        self.state().item(name).queue(bytes);
    }

    /// The bytes written to a stream since the last call.
    #[track_caller]
    pub fn take_stream(&self, name: &str) -> Vec<u8> {
        std::mem::take(&mut self.state().item(name).streamed)
    }

    /// The traffic since the last call, a line for each register or command: `write config: 84 83`,
    /// `read status: 01` or `send reset: 1E`. The bytes of a `send` start with its opcode.
    pub fn take_log(&self) -> Vec<String> {
        self.state().take_log()
    }

    /// The bytes that the host sent in each transaction since the last call, without the I2C
    /// address.
    pub fn take_sent(&self) -> Vec<Vec<u8>> {
        std::mem::take(&mut self.state().sent)
    }

    /// The host's mistakes: an unknown address or opcode, a write to a
    /// read-only register or a read of a write-only one, a wrong fixed bit, an illegal value, or a
    /// wrong number of bytes.
    pub fn errors(&self) -> Vec<String> {
        self.state().errors.clone()
    }

    /// Panics with the [`errors`](Self::errors), if there are any.
    #[track_caller]
    pub fn assert_no_errors(&self) {
        let errors = self.errors();
        assert!(errors.is_empty(), "{}", errors.join("\n"));
    }

    /// Lets `count` transactions pass, and fails the next before it reaches the chip.
    pub fn fail_after(&self, count: usize) {
        self.state().fail_after = Some(count);
    }

    /// Gives everything its power-on value and empties the queues. The log and the errors stay.
    pub fn power_cycle(&self) {
        self.state().power_cycle();
    }

    fn state(&self) -> MutexGuard<'_, State> {
        crate::lock(&self.0)
    }
}
