//! What happens as time passes, and what reading or writing each register does.

use std::{collections::BTreeSet, time::Duration};

use ili9341_spec::model::TouchChip;

use super::state::{Core, Fifo, Pins, Serial};
use crate::touch::{
    finger::Finger,
    registers::{RegisterFile, register_at},
    shared::Chip,
    sheet::Sheet,
};

impl Core {
    pub(super) fn new(spec: &str, finger: Finger, now: Duration) -> Self {
        let mut core = Self {
            registers: RegisterFile::new(spec),
            serial: Serial::default(),
            fifo: Fifo::default(),
            pins: Pins::default(),
            sheet: Sheet::new(TouchChip::Stmpe610, None),
            finger,
            misuses: BTreeSet::new(),
            now,
            next_key: 0,
            finger_is_down: false,
            next_sample: None,
        };
        core.reset();
        core
    }

    pub(super) fn reset(&mut self) {
        self.registers.reset();
        self.registers
            .set("spi_config", "mode", self.serial.latched_mode);
        self.next_sample = None;
        self.reset_sampler();
        self.reset_pins();
    }

    /// Whether the block that `off_bit` of the clock register stops is working.
    pub(super) fn is_clocked(&self, off_bit: &str) -> bool {
        !self.registers.is_set("clock_control", off_bit)
            && !self.registers.is_set("reset_control", "hibernate")
    }

    pub(super) fn raise(&mut self, cause: &str) {
        self.registers.set("interrupt_status", cause, true);
    }

    pub(super) fn read(&mut self, address: u8) -> u8 {
        let value = self.registers.read(address);
        let spec = self.registers.spec();
        match register_at(&spec, address) {
            Some((register, _)) if register.name == "fifo_data" => self.take_byte(),
            Some((register, offset)) if matches!(&*register.name, "data_z" | "data_xyz") => {
                if offset + 1 == register.layout.size() {
                    self.drop_oldest();
                }
                value
            }
            _ => value,
        }
    }

    pub(super) fn write(&mut self, address: u8, value: u8) {
        let spec = self.registers.spec();
        let Some((register, _)) = register_at(&spec, address) else {
            return;
        };
        match register.name.as_str() {
            "touch_control" => self.write_touch_control(address, value),
            "gpio_set" => self.pins.outputs |= value,
            "gpio_clear" => self.pins.outputs &= !value,
            "adc_capture" => self.start_conversions(value),
            _ => self.registers.write(address, value),
        }
        if self.registers.is_set("reset_control", "soft_reset") {
            self.reset();
        }
        if self.registers.is_set("fifo_status", "in_reset") {
            self.empty_fifo();
        }
        self.detect_touch();
        self.show_fifo();
        self.update_pins();
    }
}

impl Chip for Core {
    fn catch_up(&mut self, now: Duration) {
        while let Some(time) = self.next_change().filter(|&time| time <= now) {
            self.now = self.now.max(time);
            if let Some(key) = self
                .finger
                .key(self.next_key)
                .filter(|key| key.time == time)
            {
                self.next_key += 1;
                self.finger_is_down = key.place.is_some();
                self.detect_touch();
            } else if self.next_sample == Some(time) {
                self.finish_sample();
            } else {
                self.finish_conversions();
            }
        }
        self.now = now;
    }

    fn next_change(&self) -> Option<Duration> {
        let key = self.finger.key(self.next_key).map(|key| key.time);
        [key, self.next_sample, self.pins.conversions_end]
            .into_iter()
            .flatten()
            .min()
    }

    fn int_is_high(&self) -> bool {
        let registers = &self.registers;
        let causes = registers.byte("interrupt_status") & registers.byte("interrupt_enable");
        let is_active = causes != 0 && registers.is_set("interrupt_control", "enabled");
        is_active == (registers.variant("interrupt_control", "polarity") == Some("active_high"))
    }
}
