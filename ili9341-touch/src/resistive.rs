//! Finds touches in the readings of a plain 12-bit ADC, such as the XPT2046 or TSC2007. No I/O.

use core::iter;

use crate::{Event, Sample, filter::median, tracker::Tracker};

const FULL_SCALE: u32 = 1 << 12;

/// An open (untouched) panel reads 0 for Z1, give or take this.
const Z1_NOISE: u16 = 16;

/// The panel counts as open when the touch takes 95% of the voltage across it.
const MAX_ACROSS_TOUCH: u32 = FULL_SCALE * 95 / 100;

/// The polls in a row without a usable reading after which a finger counts as lifted.
const MAX_UNSTEADY_POLLS: u8 = 8;

/// What counts as a touch on an XPT2046 or TSC2007.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Detection {
    /// The lightest touch that counts, as a [`Sample::z`]. The default is 192.
    pub max_resistance: u8,
    /// How far apart two readings of one position may be, in ADC counts. The default is 100.
    pub max_spread: u16,
    /// Whether to drop the first and last sample of a touch, which are often wrong. A press then
    /// needs two polls, and moves lag by one. On by default; turn it off if you poll rarely.
    pub debounce: bool,
}

impl Default for Detection {
    fn default() -> Self {
        Self {
            max_resistance: 192,
            max_spread: 100,
            debounce: true,
        }
    }
}

/// What one poll measured.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reading {
    Open,
    /// There is contact, but too light or too noisy to trust.
    Unsteady,
    Touch(Sample),
}

/// Whether this Z1 alone shows that nothing touches the panel, or that MISO is stuck.
pub(crate) fn is_open(z1: u16) -> bool {
    z1 < Z1_NOISE || is_at_rail(z1)
}

fn is_at_rail(reading: u16) -> bool {
    reading == 0 || u32::from(reading) == FULL_SCALE - 1
}

impl Detection {
    /// Classifies three readings of each axis, with Z1 and Z2 before and after them if the chip has
    /// those.
    pub(crate) fn classify(&self, x: [u16; 3], y: [u16; 3], pressures: &[[u16; 2]]) -> Reading {
        let middle = |[a, b, c]: [u16; 3]| median(a, b, c);
        let position = (middle(x), middle(y));
        let has_no_contact = |&[z1, z2]: &[u16; 2]| {
            is_open(z1) || u32::from(z2.saturating_sub(z1)) > MAX_ACROSS_TOUCH
        };
        if is_at_rail(position.0) || is_at_rail(position.1) || pressures.iter().any(has_no_contact)
        {
            return Reading::Open;
        }
        // Equation 3 of the XPT2046's datasheet, in sixteenths.
        let resistance = |&[z1, z2]: &[u16; 2]| {
            let across_touch = u32::from(position.0) * u32::from(z2.saturating_sub(z1));
            let sixteenths = across_touch / u32::from(z1.max(1)) / (FULL_SCALE / 16);
            u8::try_from(sixteenths).unwrap_or(u8::MAX)
        };
        let z = pressures.iter().map(resistance).max();
        let two_agree = |[a, b, c]: [u16; 3]| {
            a.abs_diff(b).min(b.abs_diff(c)).min(a.abs_diff(c)) <= self.max_spread
        };
        if z > Some(self.max_resistance) || !two_agree(x) || !two_agree(y) {
            return Reading::Unsteady;
        }
        Reading::Touch(Sample {
            z,
            ..Sample::at(position)
        })
    }
}

/// Passes readings on to a [`Tracker`], without those of touch-down and lift-off.
#[derive(Debug)]
pub(crate) struct Debouncer {
    pub(crate) detection: Detection,
    /// The last sample. It is passed on only if the next shows that the finger was not lifting.
    held: Option<Sample>,
    pressed: bool,
    /// How often two samples were too far apart for a press.
    misses: u8,
    unsteady_polls: u8,
}

impl Debouncer {
    pub(crate) const fn new(detection: Detection) -> Self {
        Self {
            detection,
            held: None,
            pressed: false,
            misses: 0,
            unsteady_polls: 0,
        }
    }

    /// Whether the last poll found the panel open.
    pub(crate) fn is_idle(&self) -> bool {
        self.held.is_none() && self.unsteady_polls == 0
    }

    /// Takes one poll's reading, and returns the tracker's next event.
    pub(crate) fn update(&mut self, reading: Reading, tracker: &mut Tracker<1>) -> Option<Event> {
        let Detection {
            max_spread,
            debounce,
            ..
        } = self.detection;
        let sample = match reading {
            Reading::Touch(sample) => sample,
            Reading::Unsteady if self.unsteady_polls < MAX_UNSTEADY_POLLS => {
                self.unsteady_polls += 1;
                self.held = None;
                return None;
            }
            _ => {
                *self = Self::new(self.detection);
                tracker.update(iter::empty(), 0);
                return tracker.next_event();
            }
        };
        self.unsteady_polls = 0;
        let trusted = match self.held.replace(sample) {
            _ if !debounce => sample,
            None => return None,
            Some(previous) if self.pressed => previous,
            // The limit doubles at each miss, so that a finger which is moving as it lands still
            // gets a press.
            Some(previous)
                if u32::from(previous.step_to(&sample)) >> self.misses <= max_spread.into() =>
            {
                sample
            }
            Some(_) => {
                self.misses += 1;
                return None;
            }
        };
        self.pressed = true;
        tracker.update(iter::once((0, trusted)), 0);
        tracker.next_event()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn classify(x: [u16; 3], z: [u16; 2]) -> Reading {
        Detection::default().classify(x, [1000; 3], &[[1000, 2000], z])
    }

    fn touch(x: u16, z: u8) -> Reading {
        Reading::Touch(Sample {
            z: Some(z),
            ..Sample::at((x, 1000))
        })
    }

    /// With X at half scale and Z2 five times Z1, the touch has twice the plate's resistance.
    #[test]
    fn the_resistance_is_that_of_equation_3() {
        assert_eq!(classify([2048; 3], [500, 2500]), touch(2048, 32));
        assert_eq!(classify([2048; 3], [100, 3000]), Reading::Unsteady);
    }

    #[test]
    fn one_wild_reading_is_outvoted_and_three_that_differ_are_dropped() {
        assert_eq!(classify([2048, 90, 2050], [500, 2500]), touch(2048, 32));
        assert_eq!(classify([1800, 2048, 2300], [500, 2500]), Reading::Unsteady);
    }

    #[test]
    fn a_lift_during_the_poll_or_a_reading_at_the_rail_is_no_touch() {
        assert_eq!(classify([2048; 3], [3, 4090]), Reading::Open);
        assert_eq!(classify([200; 3], [40, 4050]), Reading::Open);
        assert_eq!(classify([4095; 3], [500, 2500]), Reading::Open);
    }
}
