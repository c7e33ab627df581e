//! The touchscreen controller and its FIFO (datasheet section 10).

use std::time::Duration;

use super::state::{Core, Fifo};
use crate::touch::{misuse::Misuse, sheet::Reading};

impl Core {
    pub(super) fn reset_sampler(&mut self) {
        self.fifo = Fifo {
            taken: self.fifo.taken,
            ..Fifo::default()
        };
    }

    pub(super) fn write_touch_control(&mut self, address: u8, value: u8) {
        let registers = &mut self.registers;
        let was_enabled = registers.is_set("touch_control", "enabled");
        let acquisition = registers.get("touch_control", "acquisition");
        registers.write(address, value);
        if was_enabled && registers.get("touch_control", "acquisition") != acquisition {
            registers.set("touch_control", "acquisition", acquisition);
            self.misuses.insert(Misuse::ModeChangedWhileEnabled);
        }
        if !was_enabled && registers.is_set("touch_control", "enabled") {
            if !registers.is_set("fifo_threshold", "samples") {
                self.misuses.insert(Misuse::ZeroThreshold);
            }
            registers.set("touch_control", "touched", false);
            registers.set("fifo_status", "in_reset", false);
            self.fifo.stalled = false;
            self.empty_fifo();
        }
    }

    /// Starts or ends a touch if the finger or the settings have changed.
    pub(super) fn detect_touch(&mut self) {
        let is_on = self.registers.is_set("touch_control", "enabled")
            && self.is_clocked("touchscreen_off")
            && self.is_clocked("adc_off")
            && self.has_touchscreen_pins();
        let touched = is_on && self.finger_is_down;
        if touched != self.next_sample.is_some() {
            self.next_sample = touched.then(|| self.now + self.sample_period());
            self.registers.set("touch_control", "touched", touched);
            if is_on {
                self.raise("touch");
            }
        }
    }

    /// The letters of the axes in a sample. A reserved mode has none.
    fn axes(&self) -> &str {
        self.registers
            .variant("touch_control", "acquisition")
            .unwrap_or_default()
    }

    fn sample_period(&self) -> Duration {
        let amount = |field| self.registers.amount("touch_config", field).unwrap_or(1) as u32;
        let time = |field| Duration::from_micros(amount(field).into());
        let axis = time("settling") + self.conversion_time() * amount("averaging");
        time("detect_delay") * 2 + axis * self.axes().len() as u32
    }

    pub(super) fn finish_sample(&mut self) {
        self.next_sample = Some(self.now + self.sample_period());
        let Some(place) = self.finger.place_at(self.now) else {
            return;
        };
        let reading = self
            .sheet
            .measure(place, self.registers.number("max_reading"));
        let within = |low, high, value: u16| {
            (self.registers.get(low, "value")..=self.registers.get(high, "value"))
                .contains(&value.into())
        };
        if within("window_min_x", "window_max_x", reading.x)
            && within("window_min_y", "window_max_y", reading.y)
            && self.passes_tracking(reading)
        {
            self.push(reading);
        }
    }

    fn passes_tracking(&self, reading: Reading) -> bool {
        let index = self
            .registers
            .amount("touch_control", "tracking")
            .unwrap_or(0);
        self.fifo.previous.is_none_or(|previous| {
            let moved = i64::from(reading.x.abs_diff(previous.x))
                + i64::from(reading.y.abs_diff(previous.y));
            index == 0 || moved > index || (self.axes() == "xyz" && reading.z < previous.z)
        })
    }

    pub(super) fn push(&mut self, reading: Reading) {
        if self.fifo.stalled || self.registers.is_set("fifo_status", "in_reset") {
            return;
        }
        self.fifo.previous = Some(reading);
        if self.fifo.readings.len() == self.registers.number::<usize>("fifo_depth") {
            self.registers.set("fifo_status", "overflow", true);
            self.raise("fifo_overflow");
            return;
        }
        self.fifo.readings.push_back(reading);
        self.fifo.taken += 1;
        self.show_fifo();
    }

    pub(super) fn empty_fifo(&mut self) {
        self.fifo.readings.clear();
        self.fifo.bytes_read = 0;
        self.registers.set("fifo_status", "overflow", false);
    }

    pub(super) fn drop_oldest(&mut self) {
        self.fifo.readings.pop_front();
        self.fifo.bytes_read = 0;
        self.show_fifo();
    }

    /// The next byte of the data port.
    pub(super) fn take_byte(&mut self) -> u8 {
        let Some(&reading) = self.fifo.readings.front() else {
            self.misuses.insert(Misuse::EmptyFifoRead);
            return 0;
        };
        let mut packed = Vec::new();
        if let Some(sample) = self
            .registers
            .spec()
            .layout(&format!("sample_{}", self.axes()))
        {
            packed.resize(sample.layout.size(), 0);
            for (axis, value) in by_axis(reading) {
                if let Some(field) = sample.layout.field(axis) {
                    field.set(&mut packed, value.into());
                }
            }
        }
        let byte = packed.get(self.fifo.bytes_read).copied().unwrap_or(0);
        self.fifo.bytes_read += 1;
        if self.fifo.bytes_read >= packed.len() {
            self.drop_oldest();
        }
        byte
    }

    /// Brings the registers that show the FIFO up to date.
    pub(super) fn show_fifo(&mut self) {
        let level = self.fifo.readings.len() as i64;
        let registers = &mut self.registers;
        registers.set("fifo_size", "samples", level);
        let threshold = registers.get("fifo_threshold", "samples");
        let states = [
            (
                "at_threshold",
                "fifo_threshold",
                threshold > 0 && level >= threshold,
            ),
            (
                "full",
                "fifo_full",
                level == registers.number::<i64>("fifo_depth"),
            ),
            ("empty", "fifo_empty", level == 0),
        ];
        for (state, cause, holds) in states {
            // Raised only when the state is entered: the threshold interrupt needs a drain before
            // it comes again.
            if holds && !registers.is_set("fifo_status", state) {
                registers.set("interrupt_status", cause, true);
            }
            registers.set("fifo_status", state, holds);
        }
        if let Some(&oldest) = self.fifo.readings.front() {
            let ports = ["data_x", "data_y", "data_z"];
            for (port, (axis, value)) in ports.into_iter().zip(by_axis(oldest)) {
                registers.set(port, axis, value);
                registers.set("data_xyz", axis, value);
            }
        }
    }
}

fn by_axis(Reading { x, y, z }: Reading) -> [(&'static str, u16); 3] {
    [("x", x), ("y", y), ("z", z.into())]
}
