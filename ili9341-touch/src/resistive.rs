//! Finds touches in the readings of a plain 12-bit ADC, such as the XPT2046 or TSC2007. No I/O.

use core::iter;

use crate::{Event, Sample, filter::median, tracker::Tracker};

const FULL_SCALE: u32 = 1 << 12;

/// An open (untouched) panel reads 0 for Z1, give or take this.
const Z1_NOISE: u16 = 8;

/// With a lower Z1 than this, or with more than 95% of the voltage across the touch, the readings
/// are either those of an open, noisy panel or those of a touch near one corner.
const LEAST_CLEAR_Z1: u16 = 16;
const MOST_CLEAR_ACROSS_TOUCH: u32 = FULL_SCALE * 95 / 100;

/// The plates reach beyond the glass, so a touch reads at least this far from either rail.
const PLATE_MARGIN: u32 = 64;

/// Neither plate has more than this many times the resistance of the other.
const MAX_PLATE_RATIO: u32 = 4;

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

/// Whether Z1 and Z2 show a contact at `(x, y)`.
fn has_contact((x, y): (u16, u16), [z1, z2]: [u16; 2]) -> bool {
    if is_open(z1) {
        return false;
    }
    if z1 >= LEAST_CLEAR_Z1 && u32::from(z2.saturating_sub(z1)) <= MOST_CLEAR_ACROSS_TOUCH {
        return true;
    }
    // One current flows through both plates. It drops Z1 across a length X of one, and what Z2
    // lacks of full scale across what Y lacks of the other. That gives the ratio of their
    // resistances, which noise seldom gets right.
    let x_length = u32::from(x);
    let y_length = FULL_SCALE.saturating_sub(y.into());
    let x_plate = u32::from(z1) * y_length;
    let y_plate = FULL_SCALE.saturating_sub(z2.into()) * x_length;
    x_length.min(y_length) >= PLATE_MARGIN
        && x_plate.max(y_plate) <= x_plate.min(y_plate) * MAX_PLATE_RATIO
}

impl Detection {
    /// Classifies three readings of each axis, with Z1 and Z2 before and after them if the chip has
    /// those.
    pub(crate) fn classify(&self, x: [u16; 3], y: [u16; 3], pressures: &[[u16; 2]]) -> Reading {
        let middle = |[a, b, c]: [u16; 3]| median(a, b, c);
        let position = (middle(x), middle(y));
        let is_closed = pressures.iter().all(|&z| has_contact(position, z));
        if is_at_rail(position.0) || is_at_rail(position.1) || !is_closed {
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

    /// Plates of 300 and 550 ohms and a contact of 2,500, which is 133 sixteenths of the first.
    #[test]
    fn a_touch_in_the_corner_where_z2_nears_full_scale_counts() {
        let reading = Detection::default().classify([350; 3], [3650; 3], &[[40, 4001]; 2]);
        assert!(matches!(
            reading,
            Reading::Touch(Sample { z: Some(135), .. })
        ));
    }

    /// X and Y of an open panel float: near the rails that they are driven from, or anywhere.
    #[test]
    fn the_noise_of_an_open_panel_is_no_touch() {
        for (x, y) in [
            (20, 4080),
            (60, 4040),
            (200, 1000),
            (1365, 1365),
            (900, 3500),
        ] {
            for z in (0..48).flat_map(|z1| (4048..4096).map(move |z2| [z1, z2])) {
                let reading = Detection::default().classify([x; 3], [y; 3], &[z; 2]);
                assert!(!matches!(reading, Reading::Touch(_)), "{x}, {y}, {z:?}");
            }
        }
    }

    #[test]
    fn a_lift_during_the_poll_or_a_reading_at_the_rail_is_no_touch() {
        assert_eq!(classify([2048; 3], [3, 4090]), Reading::Open);
        assert_eq!(classify([200; 3], [40, 4050]), Reading::Open);
        assert_eq!(classify([4095; 3], [500, 2500]), Reading::Open);
    }
}
