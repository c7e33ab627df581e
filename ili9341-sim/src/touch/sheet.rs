//! The sheet is the resistive touch panel on the glass. It maps a position to raw readings.

use std::fmt;

use ili9341_spec::model::TouchChip;

use super::mount::Mount;
use crate::{Simulator, axes::Place};

const FIRM_PRESS: u8 = 64;

#[derive(Clone, Copy, Debug)]
pub(super) struct Reading {
    pub(super) x: u16,
    pub(super) y: u16,
    pub(super) z: u8,
}

pub(super) struct Sheet {
    pub(super) map: Box<dyn Fn(f64, f64) -> (f64, f64) + Send>,
    pub(super) noise: u16,
    pub(super) z: u8,
    random: u32,
}

impl Sheet {
    /// The sheet that the panel of `sim` has for `chip`, or else the usual one for that chip.
    pub(super) fn new(chip: TouchChip, sim: Option<&Simulator>) -> Self {
        let Mount { mut axes, sensor } = Mount::new(chip, sim);
        let ranges = sensor.and_then(|sensor| sensor.x_range.zip(sensor.y_range));
        let (x_range, y_range) = match ranges {
            Some(ranges) => ranges,
            // That of the ESP32-2432S028, and of Adafruit's 2.8-inch shield.
            None if chip == TouchChip::Xpt2046 => {
                axes = axes.mirrored();
                ((300, 3900), (200, 3700))
            }
            None => ((150, 3800), (130, 4000)),
        };
        let reading = |(low, high): (u16, u16), position: f64, pixels: u16| {
            f64::from(low) + (f64::from(high) - f64::from(low)) * position / f64::from(pixels)
        };
        Self {
            map: Box::new(move |x, y| {
                let ((x, y), (width, height)) = (axes.along((x, y)), axes.size());
                (reading(x_range, x, width), reading(y_range, y, height))
            }),
            noise: 0,
            z: FIRM_PRESS,
            random: 1,
        }
    }

    pub(super) fn measure(&mut self, (x, y): Place, max_reading: u16) -> Reading {
        let (x, y) = (self.map)(x, y);
        let [x, y] =
            [x, y].map(|exact| ((exact + self.next_noise()).round() as u16).min(max_reading));
        Reading { x, y, z: self.z }
    }

    fn next_noise(&mut self) -> f64 {
        // Marsaglia's xorshift32.
        self.random ^= self.random << 13;
        self.random ^= self.random >> 17;
        self.random ^= self.random << 5;
        (f64::from(self.random) / f64::from(u32::MAX) * 2.0 - 1.0) * f64::from(self.noise)
    }
}

impl fmt::Debug for Sheet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Sheet").finish_non_exhaustive()
    }
}
