//! The FT6206 under the shield's capacitive glass.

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

/// The length and spacing of the INT pin's pulses in trigger mode. No source gives either.
const PULSE: Duration = Duration::from_millis(1);
const PULSE_PERIOD: Duration = Duration::from_millis(16);

/// A simulated FT6206. Clones are the same chip.
///
/// Unless it is made for a panel, its sensor lies upside down, as on the shield (`CapTouchPaint.ino` in
/// adafruit/Adafruit_FT6206_Library turns both axes round). It reports no gestures, weight or area,
/// and any threshold detects the finger.
#[derive(Clone, Debug)]
pub struct Ft6206(SharedChip<Core>);

impl Ft6206 {
    /// A chip that has started up, on `clock`.
    pub fn new(clock: &Clock) -> Self {
        let mut mount = Mount::new(TouchChip::Ft6206, None);
        mount.axes = mount.axes.turned(2);
        Self::mounted(clock, mount)
    }

    /// A chip on the clock and the glass of `sim`. Its sensor is as the panel's file states it for
    /// this chip, or else lies upright.
    pub fn for_panel(sim: &Simulator) -> Self {
        Self::mounted(&sim.clock(), Mount::new(TouchChip::Ft6206, Some(sim)))
    }

    fn mounted(clock: &Clock, mount: Mount) -> Self {
        let wakers = Wakers::default();
        let core = Core {
            registers: RegisterFile::new("ft6206"),
            fingers: [(); 2].map(|()| Finger::new(clock, &wakers)),
            was_down: [false; 2],
            pointer: Pointer::default(),
            now: clock.now(),
            address: mount.sensor.as_ref().and_then(|sensor| sensor.address),
            mount,
            dozes_after: None,
            woken: clock.now(),
            has_just_woken: false,
        };
        Self(SharedChip::new(core, clock, wakers))
    }

    /// Gives it another I2C address, such as the 48h of some FT6336 modules.
    #[must_use]
    pub fn with_address(self, address: u8) -> Self {
        self.0.chip().address = Some(address);
        self
    }

    /// Makes it doze once `time` has passed without a touch. The next transaction wakes it for as
    /// long again, but is not acknowledged.
    #[must_use]
    pub fn with_doze_after(self, time: Duration) -> Self {
        self.0.chip().dozes_after = Some(time);
        self
    }

    /// The finger that the chip numbers 0.
    pub fn finger(&self) -> Finger {
        self.0.chip().fingers[0].clone()
    }

    /// The finger that the chip numbers 1.
    pub fn second_finger(&self) -> Finger {
        self.0.chip().fingers[1].clone()
    }

    /// Its bus.
    pub fn i2c(&self) -> I2c {
        I2c::new(&self.0)
    }

    /// Its INT pin, which is active low.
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
}

#[derive(Debug)]
struct Core {
    mount: Mount,
    registers: RegisterFile,
    fingers: [Finger; 2],
    was_down: [bool; 2],
    pointer: Pointer,
    now: Duration,
    /// Its I2C address, if that is not the spec's.
    address: Option<u8>,
    dozes_after: Option<Duration>,
    /// When it started, or last woke from a doze.
    woken: Duration,
    /// Whether the transaction in progress is the one that woke it.
    has_just_woken: bool,
}

impl Core {
    /// Fills the slots from the first, so that a finger changes slot when the other lifts.
    fn scan(&mut self) {
        let registers = &mut self.registers;
        let previous_count = registers.get("status", "count") as usize;
        let mut count = 0;
        for (id, finger) in self.fingers.iter().enumerate() {
            let place = self.mount.feel(finger.place_at(self.now));
            let was_down = std::mem::replace(&mut self.was_down[id], place.is_some());
            let Some((x, y)) = place else { continue };
            let event = registers.code("touch_event", if was_down { "contact" } else { "down" });
            let fields = [
                ("event", event),
                ("id", id as u32),
                ("x", x as u32),
                ("y", y as u32),
                ("weight", 0),
                ("area", 0),
            ];
            for (field, value) in fields {
                registers.set_copy("touch", count, field, value);
            }
            count += 1;
        }
        for slot in count..previous_count {
            registers.set_copy("touch", slot, "event", registers.code("touch_event", "up"));
        }
        registers.set("status", "count", count as u8);
    }

    fn is_touched(&self) -> bool {
        self.fingers
            .iter()
            .any(|finger| self.mount.feel(finger.place_at(self.now)).is_some())
    }

    fn is_dozing(&self) -> bool {
        let touches = self
            .fingers
            .iter()
            .filter_map(|finger| finger.last_down(self.now));
        let last_active = touches.fold(self.woken, Duration::max);
        self.dozes_after
            .is_some_and(|time| self.now - last_active >= time)
    }

    /// The time since the last pulse began, in trigger mode while touched.
    fn pulse_phase(&self) -> Option<Duration> {
        let pulses = self.registers.variant("interrupt_mode", "signal") == Some("trigger");
        let phase = Duration::from_nanos((self.now.as_nanos() % PULSE_PERIOD.as_nanos()) as u64);
        (pulses && self.is_touched()).then_some(phase)
    }
}

impl Chip for Core {
    fn catch_up(&mut self, now: Duration) {
        self.now = now;
    }

    fn next_change(&self) -> Option<Duration> {
        let keys = self
            .fingers
            .iter()
            .filter_map(|finger| finger.next_key_after(self.now));
        let pulse_edge = self
            .pulse_phase()
            .map(|phase| self.now - phase + if phase < PULSE { PULSE } else { PULSE_PERIOD });
        keys.chain(pulse_edge).min()
    }

    fn int_is_high(&self) -> bool {
        self.pulse_phase()
            .map_or(!self.is_touched(), |phase| phase >= PULSE)
    }
}

impl I2cChip for Core {
    fn acknowledges(&self, address: u8) -> bool {
        let own = self.address.unwrap_or(self.registers.number("i2c_address"));
        address == own && !self.has_just_woken
    }

    // It scans only at a start, so that one burst reads one report.
    fn i2c_start(&mut self) {
        self.has_just_woken = self.is_dozing();
        if self.has_just_woken {
            self.woken = self.now;
        }
        self.pointer.start();
        self.scan();
    }

    fn i2c_write(&mut self, byte: u8) {
        if !self.pointer.accept(byte) {
            let address = self.pointer.advance();
            self.registers.write(address, byte);
        }
    }

    fn i2c_read(&mut self) -> u8 {
        let address = self.pointer.advance();
        self.registers.read(address)
    }
}
