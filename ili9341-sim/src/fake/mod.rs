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
//! commands, the frame on each bus, and waits. It measures nothing, so the test says what the chip
//! reports, and [`on_write`](Fake::on_write) adds what a write sets off.
//! Bits with no known reset value start as 0, and write-only bits read as 0.
//!
//! It refuses what the chip would: a wrong checksum, an early read or command, a missing flag. The
//! mistake joins its [`errors`](Fake::errors), and on I2C the first two are not acknowledged.

mod access;
mod chip;
mod contents;
mod dc;
mod hal;
mod item;
mod serial;
mod timing;

use std::sync::{Arc, MutexGuard};

use ili9341_spec::model::{Chip, Spec};

use self::{chip::State, contents::Hook};
pub use self::{
    contents::Contents,
    dc::Dc,
    hal::{I2c, Spi},
};
use crate::{
    Clock, Delay, SetupError,
    touch::{self, shared::SharedChip, wakers::Wakers},
};

/// A chip made from its spec. Clones are handles to the same chip.
///
/// Its methods take the spec's names. `touch[1]` is a copy of a repeated register, and `mode[3]` an
/// element of an array field. They panic on a name that the spec lacks and on a value that does not
/// fit.
#[derive(Clone, Debug)]
pub struct Fake(SharedChip<State>);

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
        let state = State::new(chip);
        Self(SharedChip::new(state, &Clock::new(), Wakers::default()))
    }

    /// A blocking and async I2C bus on which the chip answers at the 7-bit `address`.
    pub fn i2c(&self, address: u8) -> I2c {
        I2c::new(&self.0, address)
    }

    /// The chip as a blocking and async SPI device.
    ///
    /// # Panics
    ///
    /// If the chip has registers and its spec has no `bus.spi`.
    #[track_caller]
    pub fn spi(&self) -> Spi {
        let spec = self.state().spec.clone();
        assert!(
            spec.bus.spi.is_some(),
            "the spec of `{}` has no `bus.spi`",
            spec.name
        );
        Spi(touch::Spi::new(&self.0))
    }

    /// Its D/C pin.
    ///
    /// # Panics
    ///
    /// If its spec has no `bus.spi.dc_pin`.
    #[track_caller]
    pub fn dc(&self) -> Dc {
        let spec = self.state().spec.clone();
        assert!(
            spec.bus.spi.is_some_and(|spi| spi.dc_pin.is_some()),
            "the spec of `{}` has no `bus.spi.dc_pin`",
            spec.name
        );
        Dc(self.0.clone())
    }

    /// A blocking and async delay, which advances the chip's [`clock`](Self::clock).
    pub fn delay(&self) -> Delay {
        self.clock().delay()
    }

    /// The chip's clock, which only delays advance.
    ///
    /// The fake checks every wait of the spec against it. For a chip with 8-bit opcodes whose `bus`
    /// has only prefixes, flags and dummy bytes, it checks those of commands only after this call.
    pub fn clock(&self) -> Clock {
        self.state().timing.is_strict = true;
        self.0.clock.clone()
    }

    /// Gives the next reply that has checksums a wrong last one, as noise on the bus would.
    pub fn corrupt_next_checksum(&self) {
        self.state().lines.corrupts = true;
    }

    /// Sets a field of a register or of a command's reply, as the chip itself would.
    #[track_caller]
    pub fn set(&self, name: &str, field: &str, value: i64) {
        Contents(&mut self.state()).set(name, field, value);
    }

    /// A field of a register, of the last request that a command made, or of its reply.
    #[track_caller]
    pub fn get(&self, name: &str, field: &str) -> i64 {
        Contents(&mut self.state()).get(name, field)
    }

    /// Sets all of a register or of a command's reply, in wire order.
    #[track_caller]
    pub fn set_bytes(&self, name: &str, bytes: &[u8]) {
        Contents(&mut self.state()).set_bytes(name, bytes);
    }

    /// All of a register or of a command's reply, in wire order.
    #[track_caller]
    pub fn bytes(&self, name: &str) -> Vec<u8> {
        Contents(&mut self.state()).bytes(name)
    }

    /// Queues bytes for the next reads. A stream returns a byte at a time. A register or a reply
    /// takes one whole value for each read, and keeps the last.
    #[track_caller]
    pub fn queue(&self, name: &str, bytes: &[u8]) {
        Contents(&mut self.state()).queue(name, bytes);
    }

    /// The bytes written to a stream since the last call.
    #[track_caller]
    pub fn take_stream(&self, name: &str) -> Vec<u8> {
        Contents(&mut self.state()).take_stream(name)
    }

    /// Runs `hook` whenever the host has written the register `name` or sent that command, for what
    /// the spec cannot say. It runs before any reply is read. It must use the [`Contents`] that it
    /// is given, as the fake is locked meanwhile.
    ///
    /// ```
    /// use embedded_hal::i2c::I2c;
    ///
    /// let fake = ili9341_sim::fake::Fake::new("ft6206").unwrap();
    /// fake.on_write("threshold", |chip| chip.set("status", "count", 2));
    /// fake.i2c(0x38).write(0x38, &[0x80, 40]).unwrap();
    /// assert_eq!(fake.get("status", "count"), 2);
    /// ```
    #[track_caller]
    pub fn on_write(&self, name: &str, hook: impl FnMut(&mut Contents<'_>) + Send + 'static) {
        let mut state = self.state();
        let (index, run) = (state.index(name), Box::new(hook));
        state.hooks.push(Hook { index, run });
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
    /// read-only register or a read of a write-only one, a wrong fixed bit, an illegal value, a
    /// wrong number of bytes, a wrong checksum, a missing flag, or a wait that was too short.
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
        self.0.wires.fail_at(count as u64, 0);
    }

    /// Gives everything its power-on value and empties the queues. The log and the errors stay.
    pub fn power_cycle(&self) {
        self.state().power_cycle();
    }

    fn state(&self) -> MutexGuard<'_, State> {
        self.0.chip()
    }
}
