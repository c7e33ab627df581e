//! The sheet is the resistive touch panel on the glass. It maps a position to raw readings.

use std::fmt;

use super::finger::Place;

/// The glass under every simulated sheet and sensor, in pixels.
pub(super) const GLASS_SIZE: (f64, f64) = (240.0, 320.0);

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
    /// The sheet of Adafruit's 2.8-inch shield, with the readings that its guide gives.
    pub(super) fn shield() -> Self {
        Self::new((150.0, 3800.0), (130.0, 4000.0))
    }

    /// From the raw readings at the edges of the glass.
    pub(super) fn new(left_and_right: (f64, f64), top_and_bottom: (f64, f64)) -> Self {
        let along = |(first, last): (f64, f64), part: f64| first + (last - first) * part;
        Self {
            map: Box::new(move |x, y| {
                (
                    along(left_and_right, x / GLASS_SIZE.0),
                    along(top_and_bottom, y / GLASS_SIZE.1),
                )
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
