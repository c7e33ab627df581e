//! The CST816S.

use std::time::Duration;

use ili9341_spec::model::TouchChip;

use super::{
    finger::Finger,
    i2c::{I2c, I2cChip, Pointer},
    interrupt::InterruptPin,
    mount::Mount,
    registers::RegisterFile,
    shared::{Chip, SharedChip},
    wakers::Wakers,
    wires::Wires,
};
use crate::{Clock, Simulator};

/// A simulated CST816S. Clones are the same chip.
///
/// Two seconds after its start or the last touch it sleeps, and acknowledges nothing until the next
/// touch. It loses a finger that stays down for longer than its reset times. It recognises no
/// gestures. IRQ pulses during a touch, which is a guess at the reset value of FAh.
#[derive(Clone, Debug)]
pub struct Cst816s(SharedChip<Core>);

impl Cst816s {
    /// A chip that has just started up, on `clock`.
    pub fn new(clock: &Clock) -> Self {
        Self::mounted(clock, Mount::new(TouchChip::Cst816s, None))
    }

    /// A chip on the clock and the glass of `sim`. Its sensor is as the panel's file states it for
    /// this chip, or else lies upright.
    pub fn for_panel(sim: &Simulator) -> Self {
        Self::mounted(&sim.clock(), Mount::new(TouchChip::Cst816s, Some(sim)))
    }

    fn mounted(clock: &Clock, mount: Mount) -> Self {
        let wakers = Wakers::default();
        let mut registers = RegisterFile::new("cst816s");
        registers.set("interrupt_control", "touch", true);
        let core = Core {
            mount,
            registers,
            finger: Finger::new(clock, &wakers),
            pointer: Pointer::default(),
            now: clock.now(),
            next_key: 0,
            is_down: false,
            since: clock.now(),
        };
        Self(SharedChip::new(core, clock, wakers))
    }

    /// The finger on its panel.
    pub fn finger(&self) -> Finger {
        self.0.chip().finger.clone()
    }

    /// An I2C bus with only this chip on it.
    pub fn i2c(&self) -> I2c {
        I2c::new(&self.0)
    }

    /// Its IRQ pin, which pulses low.
    pub fn interrupt_pin(&self) -> InterruptPin {
        InterruptPin::new(&self.0)
    }

    /// Its traffic counters and faults.
    pub fn wires(&self) -> Wires {
        self.0.wires.clone()
    }

    /// The byte at `address`, without bus traffic.
    pub fn peek(&self, address: u8) -> u8 {
        self.0.chip().registers.peek(address)
    }

    /// Whether it is in low power or deep sleep.
    pub fn is_asleep(&self) -> bool {
        self.0.chip().is_asleep()
    }
}

#[derive(Debug)]
struct Core {
    mount: Mount,
    registers: RegisterFile,
    finger: Finger,
    pointer: Pointer,
    now: Duration,
    /// The first keyframe of the finger's script that has not been played.
    next_key: usize,
    is_down: bool,
    /// When the finger last came down or lifted.
    since: Duration,
}

impl Core {
    fn amount(&self, name: &str, field: &str) -> u64 {
        self.registers.amount(name, field).unwrap_or(1) as u64
    }

    fn has_lasted(&self, name: &str) -> bool {
        self.now - self.since >= Duration::from_secs(self.amount(name, "time"))
    }

    fn is_in_deep_sleep(&self) -> bool {
        self.registers.variant("sleep_mode", "mode") == Some("deep_sleep")
    }

    fn is_asleep(&self) -> bool {
        let may_sleep = !self.is_down && !self.registers.is_set("auto_sleep", "disabled");
        self.is_in_deep_sleep() || (may_sleep && self.has_lasted("auto_sleep_time"))
    }

    fn scan(&mut self) {
        let has_reset = |name| self.registers.is_set(name, "time") && self.has_lasted(name);
        let is_lost = has_reset("auto_reset") || has_reset("long_press_reset");
        let place = self
            .mount
            .feel(self.finger.place_at(self.now))
            .filter(|_| !is_lost);
        let registers = &mut self.registers;
        let event = registers.code("touch_event", place.map_or("up", |_| "contact"));
        registers.set("fingers", "count", place.is_some());
        registers.set("position", "event", event);
        if let Some((x, y)) = place {
            registers.set("position", "x", x as u16);
            registers.set("position", "y", y as u16);
        }
    }

    /// The end of the pulse at or before now, and the start of the next one if there will be one.
    fn pulse(&self) -> (Duration, Option<Duration>) {
        let is_on =
            |cause| self.registers.is_set("interrupt_control", cause) && !self.is_in_deep_sleep();
        let width = Duration::from_micros(self.amount("interrupt_pulse", "width"));
        let period = Duration::from_millis(self.amount("scan_period", "period").max(1));
        if self.is_down && is_on("touch") {
            let scans = (self.now - self.since).as_nanos() / period.as_nanos();
            let start = self.since + period * scans as u32;
            (start + width, Some(start + period))
        } else if self.next_key > 0 && is_on("change") {
            (self.since + width, None)
        } else {
            (Duration::ZERO, None)
        }
    }
}

impl Chip for Core {
    fn catch_up(&mut self, now: Duration) {
        while let Some(key) = self.finger.key(self.next_key).filter(|key| key.time <= now) {
            self.next_key += 1;
            if key.place.is_some() != self.is_down {
                (self.is_down, self.since) = (key.place.is_some(), key.time);
            }
        }
        self.now = now;
    }

    fn next_change(&self) -> Option<Duration> {
        let (end, next_start) = self.pulse();
        let changes = [Some(end), next_start, self.finger.next_key_after(self.now)];
        changes
            .into_iter()
            .flatten()
            .filter(|&time| time > self.now)
            .min()
    }

    fn int_is_high(&self) -> bool {
        self.now >= self.pulse().0
    }
}

impl I2cChip for Core {
    fn acknowledges(&self, address: u8) -> bool {
        address == self.registers.number::<u8>("i2c_address") && !self.is_asleep()
    }

    fn i2c_start(&mut self) {
        self.pointer.start();
        self.scan();
    }

    fn i2c_write(&mut self, byte: u8) {
        if !self.pointer.accept(byte) {
            self.registers.write(self.pointer.advance(), byte);
        }
    }

    fn i2c_read(&mut self) -> u8 {
        self.registers.read(self.pointer.advance())
    }
}
