//! The GPIO controller (datasheet section 12) and the ADC (section 9).

use std::time::Duration;

use super::state::Core;

/// Each ADC channel: its capture bit, its GPIO, and the register and copy that hold its result.
const CHANNELS: [(&str, u8, &str, usize); 6] = [
    ("ch0", 3, "adc_input_data", 0),
    ("ch1", 2, "adc_input_data", 1),
    ("ch4", 4, "adc_touchscreen_data", 0),
    ("ch5", 5, "adc_touchscreen_data", 1),
    ("ch6", 6, "adc_touchscreen_data", 2),
    ("ch7", 7, "adc_touchscreen_data", 3),
];
const TOUCHSCREEN_PINS: [&str; 4] = ["gpio4", "gpio5", "gpio6", "gpio7"];

impl Core {
    pub(super) fn reset_pins(&mut self) {
        (self.pins.outputs, self.pins.conversions_end) = (0, None);
        // The datasheet gives two reset values. This one exposes a driver that relies on the other.
        self.registers.set("gpio_function", "gpio2", true);
        self.registers.set("gpio_function", "gpio3", true);
    }

    fn pin_mask(&self, number: u8) -> u8 {
        let mask = self.registers.mask("gpio_level", &format!("gpio{number}"));
        mask.unwrap_or_else(|| panic!("this chip has no GPIO {number}"))
    }

    pub(super) fn has_touchscreen_pins(&self) -> bool {
        !TOUCHSCREEN_PINS
            .iter()
            .any(|pin| self.registers.is_set("gpio_function", pin))
    }

    fn output_pins(&self) -> u8 {
        self.registers.byte("gpio_function") & self.registers.byte("gpio_direction")
    }

    pub(super) fn drive_gpio(&mut self, number: u8, high: bool) {
        let mask = self.pin_mask(number);
        self.pins.driven_high = self.pins.driven_high & !mask | if high { mask } else { 0 };
        self.update_pins();
    }

    pub(super) fn gpio_output(&self, number: u8) -> Option<bool> {
        let mask = self.pin_mask(number);
        (self.output_pins() & mask != 0).then_some(self.pins.outputs & mask != 0)
    }

    pub(super) fn set_analog(&mut self, number: u8, reading: u16) {
        let reading = reading.min(self.registers.number("max_reading"));
        self.pins.voltages.insert(self.pin_mask(number), reading);
    }

    /// Follows the levels, latches edges, and raises the summary bits while a cause remains.
    pub(super) fn update_pins(&mut self) {
        if self.is_clocked("gpio_off") {
            let outputs = self.output_pins();
            let registers = &mut self.registers;
            let levels = self.pins.outputs & outputs | self.pins.driven_high & !outputs;
            let gpios = registers.byte("gpio_function");
            let before = std::mem::replace(registers.byte_mut("gpio_level"), levels & gpios);
            let rises = levels & !before & registers.byte("gpio_rising_edge");
            let falls = before & !levels & registers.byte("gpio_falling_edge");
            // An edge that is still latched hides the next one on its pin.
            let edges = (rises | falls) & gpios & !registers.byte("gpio_edge_status");
            *registers.byte_mut("gpio_edge_status") |= edges;
            *registers.byte_mut("gpio_interrupt_status") |= edges;
        }
        for (cause, status, enable) in [
            ("gpio", "gpio_interrupt_status", "gpio_interrupt_enable"),
            ("adc", "adc_interrupt_status", "adc_interrupt_enable"),
        ] {
            if self.registers.byte(status) & self.registers.byte(enable) != 0 {
                self.raise(cause);
            }
        }
    }

    pub(super) fn conversion_time(&self) -> Duration {
        let clocks = self.registers.amount("adc_control_1", "sample_time");
        match clocks.zip(self.registers.amount("adc_control_2", "clock")) {
            Some((clocks, khz)) => Duration::from_millis(clocks as u64) / khz as u32,
            None => self.registers.duration("longest_conversion"),
        }
    }

    /// A sample in progress keeps the ADC until it ends. Without a clock nothing ever finishes.
    pub(super) fn start_conversions(&mut self, channels: u8) {
        *self.registers.byte_mut("adc_capture") &= !channels;
        let start = self.next_sample.unwrap_or(self.now);
        let end = start + self.conversion_time() * channels.count_ones();
        self.pins.conversions_end = self.is_clocked("adc_off").then_some(end);
    }

    pub(super) fn finish_conversions(&mut self) {
        self.pins.conversions_end = None;
        let touchscreen_is_on = self.registers.is_set("touch_control", "enabled");
        let is_10_bit = self.registers.variant("adc_control_1", "resolution") == Some("bits10");
        for (channel, number, result, copy) in CHANNELS {
            if self.registers.is_set("adc_capture", channel) {
                continue;
            }
            let pin = self.pin_mask(number);
            let is_cut_off = self.registers.byte("gpio_function") & pin != 0
                || (touchscreen_is_on && result == "adc_touchscreen_data");
            let voltage = self
                .pins
                .voltages
                .get(&pin)
                .copied()
                .filter(|_| !is_cut_off);
            let dropped_bits = if is_10_bit { 2 } else { 0 };
            let reading = voltage.unwrap_or(0) >> dropped_bits << dropped_bits;
            self.registers.set_copy(result, copy, "value", reading);
        }
        let finished = !std::mem::replace(self.registers.byte_mut("adc_capture"), u8::MAX);
        *self.registers.byte_mut("adc_interrupt_status") |= finished;
        self.update_pins();
    }
}
