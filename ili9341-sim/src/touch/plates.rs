//! The two plates of a resistive panel, as a plain ADC measures them.

use std::{
    sync::{Arc, Mutex},
    time::Duration,
};

use super::{finger::Finger, sheet::Sheet};
use crate::lock;

const X_PLATE_OHMS: f64 = 400.0;
const Y_PLATE_OHMS: f64 = 600.0;
const FIRM_TOUCH_OHMS: u32 = 400;
/// While the contact bounces, X and Y read as this part of their true values.
const BOUNCE_GAIN: f64 = 0.8;

/// The resistive panel of a simulated XPT2046 or TSC2007. Clones are the same panel.
///
/// Its X plate has 400 ohms and its Y plate 600. Z1 and Z2 follow from those, the finger's place
/// and the resistance of the touch.
#[derive(Clone, Debug)]
pub struct Plates {
    pub(super) finger: Finger,
    state: Arc<Mutex<State>>,
}

#[derive(Debug)]
struct State {
    sheet: Sheet,
    touch_ohms: u32,
    bounce: Duration,
}

impl Plates {
    pub(super) fn new(finger: Finger, sheet: Sheet) -> Self {
        let state = State {
            sheet,
            touch_ohms: FIRM_TOUCH_OHMS,
            bounce: Duration::ZERO,
        };
        Self {
            finger,
            state: Arc::new(Mutex::new(state)),
        }
    }

    /// Sets the map from a place on the glass, in pixels, to the raw X and Y.
    pub fn set_sheet(&self, sheet: impl Fn(f64, f64) -> (f64, f64) + Send + 'static) {
        lock(&self.state).sheet.map = Box::new(sheet);
    }

    /// Adds up to `counts` of noise, either way, to each X and Y. Every run gets the same noise.
    pub fn set_noise(&self, counts: u16) {
        lock(&self.state).sheet.noise = counts;
    }

    /// Sets the resistance of the touch: the harder the press, the lower. It starts at 400 ohms.
    pub fn set_touch_ohms(&self, ohms: u32) {
        lock(&self.state).touch_ohms = ohms;
    }

    /// Makes X and Y read a fifth too low for this long after touch-down and before lift-off.
    /// The pressure does not show it.
    pub fn set_bounce(&self, duration: Duration) {
        lock(&self.state).bounce = duration;
    }

    pub(super) fn is_touched(&self, now: Duration) -> bool {
        self.finger.place_at(now).is_some()
    }

    /// The reading of `x`, `y`, `z1` or `z2`, up to `max`. Any other channel has none.
    pub(super) fn measure(&self, channel: &str, now: Duration, max: u16) -> Option<u16> {
        let Some(place) = self.finger.place_at(now) else {
            // X and Y float, so they are set to what could pass for a touch.
            return match channel {
                "x" | "y" => Some(max / 3),
                "z1" => Some(0),
                "z2" => Some(max),
                _ => None,
            };
        };
        let mut state = lock(&self.state);
        let is_steady = now
            .checked_sub(state.bounce)
            .is_some_and(|then| self.is_touched(then))
            && self.is_touched(now + state.bounce);
        let gain = if is_steady { 1.0 } else { BOUNCE_GAIN };
        let (reading, full_scale) = (state.sheet.measure(place, max), f64::from(max) + 1.0);
        let (x, y) = (
            f64::from(reading.x) / full_scale,
            f64::from(reading.y) / full_scale,
        );
        // For Z the current runs from Y+ along its plate, through the touch, and on to X-.
        let (below, touch) = (X_PLATE_OHMS * x, f64::from(state.touch_ohms));
        let total = below + touch + Y_PLATE_OHMS * (1.0 - y);
        let part = match channel {
            "x" => x * gain,
            "y" => y * gain,
            "z1" => below / total,
            "z2" => (below + touch) / total,
            _ => return None,
        };
        Some(((part * full_scale).round() as u16).min(max))
    }
}
