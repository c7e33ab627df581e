//! From raw readings to pixels, in integer arithmetic.

mod fit;
mod stored;

use core::fmt;

pub use fit::Reference;
pub use stored::LoadError;

use crate::{Orientation, PanelPoint, sensor};

/// Coefficients count in 65,536ths of a pixel.
const FRACTION_BITS: u32 = 16;

/// An affine map from raw readings to panel coordinates. One serves all eight orientations.
///
/// The default is [`SHIELD`](Self::SHIELD).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Calibration {
    x: Axis,
    y: Axis,
    panel_size: (u16, u16),
}

/// One panel coordinate as a function of both readings. Its whole part is the pixel.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
struct Axis {
    per_x: i32,
    per_y: i32,
    offset: i32,
}

impl Axis {
    /// Spreads the raw X from `start` to `end` over `pixels`.
    const fn spanning((start, end): (u16, u16), pixels: u16) -> Option<Self> {
        let Some(slope) = ((pixels as i64) << FRACTION_BITS).checked_div(end as i64 - start as i64)
        else {
            return None;
        };
        let offset = -slope * start as i64;
        if slope == 0 || slope.abs() > i32::MAX as i64 || offset.abs() > i32::MAX as i64 {
            return None;
        }
        Some(Self {
            per_x: slope as i32,
            per_y: 0,
            offset: offset as i32,
        })
    }

    /// Spreads a raw X from 0 to `steps` over `pixels`, so that each step lands on a pixel's
    /// centre.
    fn scaling(steps: u16, pixels: u16, reversed: bool) -> Self {
        let length = i32::from(pixels).saturating_mul(1 << FRACTION_BITS);
        let step = length / i32::from(steps.max(1));
        let (per_x, start) = if reversed { (-step, length) } else { (step, 0) };
        Self {
            per_x,
            per_y: 0,
            offset: start + per_x / 2,
        }
    }

    const fn swapped(self) -> Self {
        Self {
            per_x: self.per_y,
            per_y: self.per_x,
            offset: self.offset,
        }
    }

    fn pixel(self, (x, y): (u16, u16)) -> i32 {
        let sum = i64::from(self.per_x) * i64::from(x)
            + i64::from(self.per_y) * i64::from(y)
            + i64::from(self.offset);
        (sum >> FRACTION_BITS).clamp(i32::MIN.into(), i32::MAX.into()) as i32
    }
}

impl Calibration {
    /// The typical range that Adafruit's guide gives for its 2.8-inch TFT touch shield.
    pub const SHIELD: Self = sensor::calibration(sensor::SHIELD, (240, 320));

    /// A calibration from the raw X at the panel's left and right edges, and the raw Y at its top
    /// and bottom. Either pair may be in descending order.
    ///
    /// # Errors
    ///
    /// [`CalibrationError::Range`] if a pair is equal or too close for the panel's size, or the
    /// panel is empty.
    pub const fn from_range(
        left_and_right: (u16, u16),
        top_and_bottom: (u16, u16),
        panel_size: (u16, u16),
    ) -> Result<Self, CalibrationError> {
        match (
            Axis::spanning(left_and_right, panel_size.0),
            Axis::spanning(top_and_bottom, panel_size.1),
        ) {
            (Some(x), Some(y)) => Ok(Self {
                x,
                y: y.swapped(),
                panel_size,
            }),
            _ => Err(CalibrationError::Range),
        }
    }

    /// For a capacitive sensor. It counts `steps` along its own X and Y across the glass, and its
    /// axes are those of a screen in the orientation `sensor`.
    pub(crate) fn for_sensor(
        sensor: Orientation,
        steps: (u16, u16),
        panel_size: (u16, u16),
    ) -> Self {
        let steps = sensor.screen_size(steps);
        let map = Self {
            x: Axis::scaling(steps.0, panel_size.0, sensor.reverses_panel_x()),
            y: Axis::scaling(steps.1, panel_size.1, sensor.reverses_panel_y()).swapped(),
            panel_size,
        };
        if sensor.swaps_axes() {
            map.swap_raw_axes()
        } else {
            map
        }
    }

    /// The same map with raw X and raw Y exchanged, for a panel whose X wires run top to bottom.
    #[must_use]
    pub const fn swap_raw_axes(self) -> Self {
        Self {
            x: self.x.swapped(),
            y: self.y.swapped(),
            panel_size: self.panel_size,
        }
    }

    /// The point under the raw X and Y, which may lie [beyond the glass](PanelPoint::is_on_panel).
    pub fn apply(&self, raw: (u16, u16)) -> PanelPoint {
        PanelPoint::from_signed((self.x.pixel(raw), self.y.pixel(raw)), self.panel_size)
    }

    /// The unrotated panel's width and height.
    pub const fn panel_size(&self) -> (u16, u16) {
        self.panel_size
    }
}

impl Default for Calibration {
    fn default() -> Self {
        Self::SHIELD
    }
}

/// Why no calibration could be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum CalibrationError {
    /// There are fewer than 3 references, or more than [`Calibration::MAX_REFERENCES`].
    Count,
    /// The targets, or the readings, lie on one line or nearly so.
    Collinear,
    /// The panel is empty or lacks a target, or the readings are too close together for its size.
    Range,
}

impl fmt::Display for CalibrationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Count => write!(f, "a fit needs 3 to {} points", Calibration::MAX_REFERENCES),
            Self::Collinear => f.write_str("the points lie on one line; spread them over the panel"),
            Self::Range => f.write_str(
                "the panel is empty or lacks a target, or the readings are too close together for its size",
            ),
        }
    }
}

impl core::error::Error for CalibrationError {}
