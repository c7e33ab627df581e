//! The serial interface at bit level (ILI9341 datasheet 7.1.8 to 7.1.12).

use super::{
    Board,
    state::{FLOATING, Framing, Shifter, Wires},
};

/// The most bytes that are split into words at a time.
const BATCH: usize = 512;

impl Board {
    /// Follows a change of the display's chip select.
    pub(super) fn select(&mut self, selected: bool) {
        if self.cs_tied_low {
            return;
        }
        self.controller.set_selected(selected);
        self.levels.dc ^= self.shared_dc && !selected;
        if !selected && std::mem::take(&mut self.shifter).replying {
            self.controller.abandon_reply();
        }
    }

    /// Raises a clock that is still low. A chip that listens takes the edge for a zero bit.
    pub(super) fn raise_clock(&mut self, display_listens: bool) {
        let in_reset = !self.levels.reset || self.supervisor.until.is_some();
        if std::mem::take(&mut self.clock_is_low) && display_listens && !in_reset {
            self.shifter.bits <<= 1;
            self.shifter.count += 1;
        }
    }

    /// Clocks one byte and returns what the chip drove meanwhile.
    pub(super) fn clock_byte(&mut self, mosi: u8, wires: Wires) -> u8 {
        if self.shifter.replying {
            return self.reply_bits(8);
        }
        let Some(word) = self.shifter.push(mosi, wires.framing.word_bits()) else {
            return FLOATING;
        };
        if wires.is_data(word) {
            self.controller.data_word(word);
            return FLOATING;
        }
        let left_over = self.shifter.count;
        self.controller.command(word as u8);
        if self.controller.has_reply() && self.start_reply(wires) {
            return FLOATING << left_over | self.reply_bits(left_over);
        }
        FLOATING
    }

    /// Clocks the bytes up to the next command in one go, and returns how many that was.
    pub(super) fn clock_data(&mut self, bytes: &[u8], wires: Wires) -> usize {
        let word_bits = wires.framing.word_bits();
        let (mut shifter, mut words, mut taken) = (self.shifter, [0; BATCH], 0);
        let mut count = 0;
        for &byte in &bytes[..bytes.len().min(BATCH)] {
            let mut next = shifter;
            if let Some(word) = next.push(byte, word_bits) {
                if !wires.is_data(word) {
                    break;
                }
                words[count] = word;
                count += 1;
            }
            (shifter, taken) = (next, taken + 1);
        }
        self.shifter = shifter;
        self.controller.data_words(&words[..count]);
        taken
    }

    /// Starts the chip's reply, if the last command has one.
    pub(super) fn start_reply(&mut self, wires: Wires) -> bool {
        if wires.framing == Framing::ShiftRegister {
            return false;
        }
        let word_bits = wires.framing.word_bits();
        let Some(dummy_clocks) = self.controller.start_serial_reply(word_bits) else {
            return false;
        };
        self.shifter = Shifter {
            bits: 0,
            count: dummy_clocks,
            replying: true,
        };
        self.controller.check_read_clock(wires.hertz);
        true
    }

    /// The next `count` bits of the reply, at most eight.
    fn reply_bits(&mut self, count: u32) -> u8 {
        let shifter = &mut self.shifter;
        if shifter.count < count {
            shifter.bits = shifter.bits << 8 | u32::from(self.controller.reply_byte());
            shifter.count += 8;
        }
        shifter.count -= count;
        let bits = if self.miso {
            shifter.bits >> shifter.count
        } else {
            FLOATING.into()
        };
        (bits & !(u32::MAX << count)) as u8
    }
}
