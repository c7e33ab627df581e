//! The TSC2007 under the shield's resistive touch panel.

use std::{collections::VecDeque, time::Duration};

use ili9341_spec::model::TouchChip;

use super::{
    finger::Finger,
    i2c::{I2c, I2cChip},
    interrupt::InterruptPin,
    plates::Plates,
    registers::RegisterFile,
    shared::{Chip, SharedChip},
    sheet::Sheet,
    wakers::Wakers,
    wires::{FLOATING, Wires},
};
use crate::{Clock, Simulator};

/// A simulated TSC2007. Clones are the same chip.
///
/// Its touch panel starts as the shield's: raw X from 150 to 3800 and Y from 130 to 4000. PENIRQ is
/// disabled until a command enables it. Conversions take no time and always have 12 bits; the
/// temperature and AUX read 0.
#[derive(Clone, Debug)]
pub struct Tsc2007(SharedChip<Core>);

impl Tsc2007 {
    /// A chip just after power-up, on `clock`, with pins A1 and A0 low.
    pub fn new(clock: &Clock) -> Self {
        Self::under(Sheet::new(TouchChip::Tsc2007, None), clock)
    }

    /// A chip on the clock and the glass of `sim`. Its sensor is as the panel's file states it for
    /// this chip, or else has the readings of [`new`](Self::new).
    pub fn for_panel(sim: &Simulator) -> Self {
        Self::under(Sheet::new(TouchChip::Tsc2007, Some(sim)), &sim.clock())
    }

    fn under(sheet: Sheet, clock: &Clock) -> Self {
        let wakers = Wakers::default();
        let core = Core {
            spec: RegisterFile::new("tsc2007"),
            plates: Plates::new(Finger::new(clock, &wakers), sheet),
            address_pins: 0,
            now: clock.now(),
            reply: VecDeque::new(),
            pen_enabled: false,
        };
        Self(SharedChip::new(core, clock, wakers))
    }

    /// Sets the levels of pins A1 and A0, which choose the I2C address.
    #[must_use]
    pub fn with_address_pins(self, a1: bool, a0: bool) -> Self {
        self.0.chip().address_pins = u8::from(a1) << 1 | u8::from(a0);
        self
    }

    /// The finger on its panel.
    pub fn finger(&self) -> Finger {
        self.0.chip().plates.finger.clone()
    }

    /// Its panel, to set the pressure and the noise.
    pub fn plates(&self) -> Plates {
        self.0.chip().plates.clone()
    }

    /// An I2C bus with only this chip on it.
    pub fn i2c(&self) -> I2c {
        I2c::new(&self.0)
    }

    /// Its PENIRQ pin, which is active low.
    pub fn interrupt_pin(&self) -> InterruptPin {
        InterruptPin::new(&self.0)
    }

    /// Its traffic counters and faults.
    pub fn wires(&self) -> Wires {
        self.0.wires.clone()
    }
}

#[derive(Debug)]
struct Core {
    spec: RegisterFile,
    plates: Plates,
    address_pins: u8,
    now: Duration,
    /// The bytes of the last result that have not been read.
    reply: VecDeque<u8>,
    pen_enabled: bool,
}

impl Chip for Core {
    fn catch_up(&mut self, now: Duration) {
        self.now = now;
    }

    fn next_change(&self) -> Option<Duration> {
        self.plates.finger.next_key_after(self.now)
    }

    fn int_is_high(&self) -> bool {
        !(self.pen_enabled && self.plates.is_touched(self.now))
    }
}

impl I2cChip for Core {
    fn acknowledges(&self, address: u8) -> bool {
        address == self.spec.number::<u8>("i2c_address") | self.address_pins
    }

    fn i2c_start(&mut self) {}

    fn i2c_write(&mut self, opcode: u8) {
        if let Some(power) = self.spec.opcode_variant(opcode, "power") {
            self.pen_enabled = matches!(power, "down" | "adc_off");
        }
        let spec = self.spec.spec();
        if let Some(layout) = spec.command_at(opcode).and_then(|command| command.reply()) {
            let axis = self.spec.opcode_variant(opcode, "axis").unwrap_or_default();
            let reading = self
                .plates
                .measure(axis, self.now, self.spec.number("max_reading"));
            let mut bytes = vec![0; layout.size()];
            layout.fields[0].set(&mut bytes, reading.unwrap_or(0).into());
            self.reply = bytes.into();
        }
    }

    fn i2c_read(&mut self) -> u8 {
        self.reply.pop_front().unwrap_or(FLOATING)
    }
}
