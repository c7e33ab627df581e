//! The GT911 (sections 3 to 5 of its programming guide).

use std::time::Duration;

use ili9341_spec::model::TouchChip;

use super::{
    finger::Finger,
    i2c::{I2c, I2cChip, Pointer},
    interrupt::InterruptPin,
    mount::Mount,
    output::ControlPin,
    registers::RegisterFile,
    shared::{Chip, SharedChip},
    wakers::Wakers,
    wires::Wires,
};
use crate::{Clock, Simulator};

const FINGERS: usize = 5;
const TOUCH_SIZE: u32 = 30;

/// A simulated GT911. Clones are the same chip.
///
/// Its stored configuration has the resolution of its glass, a report every 10 ms and a falling edge
/// on INT. It makes no new report until the host has cleared the last, and pulses INT until then.
/// It has no touch keys, and of the commands it obeys only the one to sleep.
#[derive(Clone, Debug)]
pub struct Gt911(SharedChip<Core>);

impl Gt911 {
    /// A chip that has started up, on `clock`, at I2C address 5Dh.
    pub fn new(clock: &Clock) -> Self {
        Self::mounted(clock, Mount::new(TouchChip::Gt911, None))
    }

    /// A chip on the clock and the glass of `sim`. Its sensor is as the panel's file states it for
    /// this chip, or else lies upright.
    pub fn for_panel(sim: &Simulator) -> Self {
        Self::mounted(&sim.clock(), Mount::new(TouchChip::Gt911, Some(sim)))
    }

    fn mounted(clock: &Clock, mount: Mount) -> Self {
        let wakers = Wakers::default();
        let mut registers = RegisterFile::new("gt911");
        registers.set("touch_number", "count", FINGERS as u8);
        registers.set("refresh_rate", "period", 5);
        let trigger = registers.code("interrupt_trigger", "falling_edge");
        registers.set("module_switch_1", "trigger", trigger);
        let (width, height) = mount.axes.size();
        let core = Core {
            mount,
            address: registers.number("i2c_address_int_low"),
            registers,
            fingers: [(); FINGERS].map(|()| Finger::new(clock, &wakers)),
            pointer: Pointer::default(),
            now: clock.now(),
            last_scan: clock.now(),
            was_touched: false,
            config_writes: 0,
            power: Power::On,
            int_high_since: None,
        };
        Self(SharedChip::new(core, clock, wakers)).with_resolution(width, height)
    }

    /// Gives it address 14h, as if INT had been high at the end of its reset.
    #[must_use]
    pub fn with_int_high_at_reset(self) -> Self {
        self.0.change(|chip| {
            chip.drive_int(true);
            chip.start();
        });
        self
    }

    /// Sets the stored resolution, to which it scales the glass.
    #[must_use]
    pub fn with_resolution(self, x: u16, y: u16) -> Self {
        for name in ["output_max", "resolution"] {
            self.0.chip().registers.set(name, "x", x);
            self.0.chip().registers.set(name, "y", y);
        }
        self
    }

    /// The five fingers, in the order of their track IDs. The first is [`finger`](Self::finger).
    pub fn fingers(&self) -> [Finger; FINGERS] {
        self.0.chip().fingers.clone()
    }

    /// The finger on its panel.
    pub fn finger(&self) -> Finger {
        self.0.chip().fingers[0].clone()
    }

    /// An I2C bus with only this chip on it.
    pub fn i2c(&self) -> I2c {
        I2c::new(&self.0)
    }

    /// Its INT pin.
    pub fn interrupt_pin(&self) -> InterruptPin {
        InterruptPin::new(&self.0)
    }

    /// Its RESET pin. As that rises, the level on INT chooses the address.
    pub fn reset_pin(&self) -> ControlPin {
        let shared = self.0.clone();
        ControlPin::new(move |high| shared.change(|chip| chip.drive_reset(high)))
    }

    /// Its INT pin as an output of the host, for a reset and for the pulse that ends its sleep.
    pub fn interrupt_output(&self) -> ControlPin {
        let shared = self.0.clone();
        ControlPin::new(move |high| shared.change(|chip| chip.drive_int(high)))
    }

    /// Whether it has been sent to sleep, and not woken.
    pub fn is_asleep(&self) -> bool {
        matches!(self.0.chip().power, Power::AsleepSince(_))
    }

    /// Its traffic counters and faults.
    pub fn wires(&self) -> Wires {
        self.0.wires.clone()
    }

    /// The byte at `address`, without bus traffic.
    pub fn peek(&self, address: u16) -> u8 {
        self.0.chip().registers.peek(address)
    }

    /// The bytes that the host has written to the stored configuration, 8047h to 8100h.
    pub fn config_writes(&self) -> u64 {
        self.0.chip().config_writes
    }
}

#[derive(Debug)]
struct Core {
    mount: Mount,
    registers: RegisterFile,
    address: u8,
    fingers: [Finger; FINGERS],
    pointer: Pointer<2>,
    now: Duration,
    last_scan: Duration,
    /// Whether the last report had a finger, so that one without is still to come.
    was_touched: bool,
    config_writes: u64,
    power: Power,
    /// Since when the host or the board has held INT high.
    int_high_since: Option<Duration>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Power {
    On,
    InReset,
    AsleepSince(Duration),
}

impl Core {
    fn start(&mut self) {
        self.address = self.registers.number(match self.int_high_since {
            Some(_) => "i2c_address_int_high",
            None => "i2c_address_int_low",
        });
        self.power = Power::On;
    }

    /// Stops scanning, and forgets its report.
    fn stop(&mut self, power: Power) {
        self.registers.set("status", "ready", false);
        (self.power, self.was_touched) = (power, false);
    }

    fn drive_reset(&mut self, high: bool) {
        if !high {
            self.stop(Power::InReset);
        } else if self.power == Power::InReset {
            self.start();
        }
    }

    /// Only a pulse that keeps the times of section 6.1 wakes it.
    fn drive_int(&mut self, high: bool) {
        if high {
            self.int_high_since.get_or_insert(self.now);
        } else if let Some(rise) = self.int_high_since.take()
            && let Power::AsleepSince(start) = self.power
        {
            let time = |name| self.registers.duration(name);
            let widths = time("shortest_wake_pulse")..=time("longest_wake_pulse");
            if rise >= start + time("shortest_sleep") && widths.contains(&(self.now - rise)) {
                self.power = Power::On;
            }
        }
    }

    fn period(&self) -> Duration {
        let millis = self.registers.amount("refresh_rate", "period");
        Duration::from_millis(millis.expect("every code has a time") as u64)
    }

    fn is_ready(&self) -> bool {
        self.registers.is_set("status", "ready")
    }

    fn scan(&mut self) {
        let registers = &mut self.registers;
        let steps = |axis| registers.get("output_max", axis) as f64;
        let (width, height) = self.mount.axes.size();
        let scale = (
            steps("x") / f64::from(width),
            steps("y") / f64::from(height),
        );
        let places = self
            .fingers
            .iter()
            .map(|finger| self.mount.feel(finger.place_at(self.last_scan)));
        let down = (0..)
            .zip(places)
            .filter_map(|(id, place)| Some((id, place?)));
        let mut count = 0;
        for (id, (x, y)) in down.take(registers.get("touch_number", "count") as usize) {
            let (x, y) = ((x * scale.0) as u32, (y * scale.1) as u32);
            for (field, value) in [("id", id), ("x", x), ("y", y), ("size", TOUCH_SIZE)] {
                registers.set_copy("point", count, field, value);
            }
            count += 1;
        }
        if std::mem::replace(&mut self.was_touched, count > 0) || count > 0 {
            registers.set("status", "count", count as u8);
            registers.set("status", "ready", true);
        }
    }
}

impl Chip for Core {
    fn catch_up(&mut self, now: Duration) {
        let period = self.period();
        while self.last_scan + period <= now {
            self.last_scan += period;
            if self.power == Power::On && !self.is_ready() {
                self.scan();
            }
        }
        self.now = now;
    }

    fn next_change(&self) -> Option<Duration> {
        let is_active = |finger: &Finger| {
            finger.place_at(self.now).is_some() || finger.next_key_after(self.now).is_some()
        };
        let edges = [self.period() / 2, self.period()].map(|time| self.last_scan + time);
        let next = edges.into_iter().find(|&time| time > self.now);
        next.filter(|_| self.is_ready() || self.was_touched || self.fingers.iter().any(is_active))
    }

    fn int_is_high(&self) -> bool {
        let in_pulse = self.now < self.last_scan + self.period() / 2;
        match self.registers.variant("module_switch_1", "trigger") {
            Some("rising_edge") => self.is_ready() && in_pulse,
            Some("falling_edge") => !(self.is_ready() && in_pulse),
            Some("high_level") => self.is_ready(),
            _ => !self.is_ready(),
        }
    }
}

impl I2cChip for Core {
    fn acknowledges(&self, address: u8) -> bool {
        address == self.address && self.power == Power::On
    }

    fn i2c_start(&mut self) {
        self.pointer.start();
    }

    fn i2c_write(&mut self, byte: u8) {
        if !self.pointer.accept(byte) {
            let address = self.pointer.advance();
            let config =
                self.registers.address("config_version")..=self.registers.address("config_fresh");
            self.config_writes += u64::from(config.contains(&address.into()));
            self.registers.write(address, byte);
            if usize::from(address) == self.registers.address("command")
                && u32::from(byte) == self.registers.code("command_code", "screen_off")
            {
                self.stop(Power::AsleepSince(self.now));
            }
        }
    }

    fn i2c_read(&mut self) -> u8 {
        self.registers.read(self.pointer.advance())
    }
}
