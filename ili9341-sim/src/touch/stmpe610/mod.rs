//! The STMPE610 and STMPE811 under the shield's resistive touch panel.

mod behaviour;
mod gpio;
mod sampler;
mod serial;
mod state;

use std::fmt;

use embedded_hal::spi::Mode;
use ili9341_spec::model::TouchChip;

use self::state::Core;
use super::{
    finger::Finger,
    i2c::I2c,
    interrupt::InterruptPin,
    misuse::Misuse,
    shared::SharedChip,
    sheet::{Reading, Sheet},
    spi::{Spi, Target},
    wakers::Wakers,
    wires::Wires,
};
use crate::{Clock, Simulator, SpiTarget};

/// A simulated STMPE610. Clones are the same chip.
///
/// It answers on SPI and on I2C, so a test can use either. Its *sheet*, the resistive touch panel,
/// starts as the shield's: raw X from 150 to 3800 and Y from 130 to 4000 across 240 x 320 pixels.
///
/// Where the datasheet is silent it does what is hardest on a driver: a full FIFO drops new
/// samples, enabling under a finger counts as a press, and the tracking index compares with the
/// previous touch too. It does not model auto-hibernation or the INT pin's edge mode.
#[derive(Clone, Debug)]
pub struct Stmpe610(SharedChip<Core>);

impl Stmpe610 {
    /// A chip just after power-up, on `clock`, in SPI mode 0 and with pin A0 low.
    pub fn new(clock: &Clock) -> Self {
        Self::from_spec("stmpe610", clock)
    }

    /// The same with the registers of an STMPE811. Its temperature sensor, and the ADC on its pins
    /// IN0 and IN1, always read 0.
    pub fn stmpe811(clock: &Clock) -> Self {
        Self::from_spec("stmpe811", clock)
    }

    /// A chip on the clock and the glass of `sim`. Its sensor is as the panel's file states it for
    /// an STMPE610 or else an STMPE811, which it then is. Otherwise it has the shield's readings.
    pub fn for_panel(sim: &Simulator) -> Self {
        let kinds = [TouchChip::Stmpe610, TouchChip::Stmpe811];
        let is_stated = |kind: &TouchChip| sim.inspect(|display| display.sensor(*kind).is_some());
        let kind = kinds
            .into_iter()
            .find(is_stated)
            .unwrap_or(TouchChip::Stmpe610);
        let chip = Self::from_spec(kind.name(), &sim.clock());
        chip.0.chip().sheet = Sheet::new(kind, Some(sim));
        chip
    }

    fn from_spec(name: &str, clock: &Clock) -> Self {
        let wakers = Wakers::default();
        let core = Core::new(name, Finger::new(clock, &wakers), clock.now());
        Self(SharedChip::new(core, clock, wakers))
    }

    /// Sets the SPI mode that it latches at power-up.
    #[must_use]
    pub fn with_spi_mode(self, mode: Mode) -> Self {
        self.0.chip().latch_spi_mode(mode);
        self
    }

    /// Ties pin A0 high, for the second I2C address.
    #[must_use]
    pub fn with_a0_high(self) -> Self {
        self.0.chip().serial.a0_high = true;
        self
    }

    /// Replaces the sheet with a map from a place on the glass, in pixels, to the raw X and Y.
    #[must_use]
    pub fn with_sheet(self, sheet: impl Fn(f64, f64) -> (f64, f64) + Send + 'static) -> Self {
        self.0.chip().sheet.map = Box::new(sheet);
        self
    }

    /// The finger on its sheet.
    pub fn finger(&self) -> Finger {
        self.0.chip().finger.clone()
    }

    /// An SPI device with only this chip behind it.
    pub fn spi(&self) -> Spi {
        Spi::new(&self.0)
    }

    /// The chip for [`Simulator::attach`](crate::Simulator::attach), to share the display's bus.
    /// It must have been made on that simulator's clock.
    pub fn spi_target(&self) -> impl SpiTarget + fmt::Debug + use<> {
        Target::new(&self.0)
    }

    /// An I2C bus with only this chip on it.
    pub fn i2c(&self) -> I2c {
        I2c::new(&self.0)
    }

    /// Its INT pin.
    pub fn interrupt_pin(&self) -> InterruptPin {
        InterruptPin::new(&self.0)
    }

    /// Its traffic counters and faults.
    pub fn wires(&self) -> Wires {
        self.0.wires.clone()
    }

    /// Adds up to `counts` of noise, either way, to each X and Y. Every run gets the same noise.
    pub fn set_noise(&self, counts: u16) {
        self.0.chip().sheet.noise = counts;
    }

    /// Sets the Z of later samples: the harder the press, the lower.
    pub fn set_z(&self, z: u8) {
        self.0.chip().sheet.z = z;
    }

    /// Queues a sample as if it had just been measured. X and Y are cut to 12 bits.
    pub fn push_sample(&self, x: u16, y: u16, z: u8) {
        self.0.change(|chip| chip.push(Reading { x, y, z }));
    }

    /// The samples that have entered the FIFO since power-up.
    pub fn samples_taken(&self) -> u64 {
        self.0.chip().fifo.taken
    }

    /// Makes the FIFO take no samples until the controller has been disabled and enabled again:
    /// the hang that Linux's `stmpe-ts.c` works around.
    pub fn stall(&self) {
        self.0.chip().fifo.stalled = true;
    }

    /// Resets the chip as a dip in its supply would.
    pub fn glitch(&self) {
        self.0.change(Core::reset);
    }

    /// Drives GPIO `number` from outside. Undriven inputs are low.
    ///
    /// # Panics
    ///
    /// Unless `number` is from 2 to 7, or 0 to 7 on an STMPE811. [`gpio_output`](Self::gpio_output)
    /// and [`set_analog`](Self::set_analog) panic likewise.
    pub fn drive_gpio(&self, number: u8, high: bool) {
        self.0.change(|chip| chip.drive_gpio(number, high));
    }

    /// The level that the chip drives on GPIO `number`, if that is an output.
    pub fn gpio_output(&self, number: u8) -> Option<bool> {
        self.0.chip().gpio_output(number)
    }

    /// Sets the voltage on GPIO `number` as a 12-bit share of the ADC's reference.
    pub fn set_analog(&self, number: u8, reading: u16) {
        self.0.chip().set_analog(number, reading);
    }

    /// The byte at `address`, without bus traffic or side effects.
    pub fn peek(&self, address: u8) -> u8 {
        self.0.chip().registers.peek(address)
    }

    /// The ways in which the host has gone against the datasheet, each once.
    pub fn misuses(&self) -> Vec<Misuse> {
        self.0.chip().misuses.iter().copied().collect()
    }
}
