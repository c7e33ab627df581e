//! The screen: the glass as the program's own coordinates lie on it.

use ili9341_spec::model::{Sensor, TouchChip};

use super::Controller;
use crate::{Image, axes::Axes};

impl Controller {
    /// What the glass shows, turned so that its pixels have the coordinates in which the host now
    /// draws. So a landscape program's picture is in landscape.
    ///
    /// It follows the address mode that the host has set. Use [`glass`](Self::glass) to check that
    /// mode itself.
    pub fn screen(&self) -> Image {
        self.glass().along(self.screen_axes())
    }

    pub(crate) fn screen_axes(&self) -> Axes {
        let (wiring, fields, drive) = (&self.wiring, &self.fields, self.drive());
        let is_set = |bit| self.registers.address_bit(bit);
        let is_vertical = self.registers.state(&fields.vertical) == Some(true);
        let source_reversed = drive.source_reversed != wiring.neutral.source_reversed;
        let gate_reversed = drive.gate_reversed != wiring.neutral.gate_reversed;
        Axes {
            glass: wiring.size,
            swapped: is_set(&fields.exchange) ^ is_vertical,
            from_right: is_set(&fields.mirror_x) ^ wiring.mirror_x ^ source_reversed,
            from_bottom: is_set(&fields.mirror_y) ^ wiring.mirror_y ^ gate_reversed,
        }
    }

    /// The window that it writes, and the next pixel in it.
    #[cfg(feature = "window")]
    pub(crate) fn write_position(&self) -> [[u32; 3]; 2] {
        let cursor = &self.memory.cursor;
        [cursor.column, cursor.page].map(|counter| [counter.start, counter.end, counter.at])
    }

    /// The sensor that its panel has for `chip`.
    pub(crate) fn sensor(&self, chip: TouchChip) -> Option<&Sensor> {
        self.sensors.iter().find(|sensor| sensor.chip == chip)
    }
}
