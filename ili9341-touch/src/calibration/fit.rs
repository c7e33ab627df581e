//! The least-squares affine fit.
//!
//! With 255 points of 16 bits a moment stays below 2^46, and the largest product below 2^110.

use super::{Axis, Calibration, CalibrationError, FRACTION_BITS};
use crate::PanelPoint;

/// Readings whose standard deviation from one line is below this count as collinear. It is 1% of a
/// 12-bit reading.
const MIN_RAW_SPREAD: u16 = 40;
const MIN_PIXEL_SPREAD: u16 = 1;

/// A target that was shown, and what the chip read when it was pressed.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Reference {
    /// The target in panel coordinates. [`PanelPoint::from_screen`] finds them on a rotated screen.
    pub panel: (u16, u16),
    /// The raw X and Y.
    pub raw: (u16, u16),
}

type Coordinate = fn(&Reference) -> u16;

const RAW_X: Coordinate = |reference| reference.raw.0;
const RAW_Y: Coordinate = |reference| reference.raw.1;
const PANEL_X: Coordinate = |reference| reference.panel.0;
const PANEL_Y: Coordinate = |reference| reference.panel.1;

impl Calibration {
    /// The most references that [`fit`](Self::fit) takes.
    pub const MAX_REFERENCES: usize = 255;

    /// The map that best fits three or more references. It corrects offset, scale, rotation, skew
    /// and mirrored or exchanged axes.
    ///
    /// # Errors
    ///
    /// See [`CalibrationError`].
    pub fn fit(references: &[Reference], panel_size: (u16, u16)) -> Result<Self, CalibrationError> {
        if !(3..=Self::MAX_REFERENCES).contains(&references.len()) {
            return Err(CalibrationError::Count);
        }
        let is_off_panel = |r: &Reference| r.panel.0 >= panel_size.0 || r.panel.1 >= panel_size.1;
        if references.iter().any(is_off_panel) {
            return Err(CalibrationError::Range);
        }
        let points = Points(references);
        if points.on_one_line(RAW_X, RAW_Y, MIN_RAW_SPREAD)
            || points.on_one_line(PANEL_X, PANEL_Y, MIN_PIXEL_SPREAD)
        {
            return Err(CalibrationError::Collinear);
        }
        Ok(Self {
            x: points.fit(PANEL_X).ok_or(CalibrationError::Range)?,
            y: points.fit(PANEL_Y).ok_or(CalibrationError::Range)?,
            panel_size,
        })
    }

    /// The furthest that any reference lands from its target, in pixels along one axis.
    ///
    /// Three references always fit. With more, a large figure shows that a target was missed.
    pub fn worst_error(&self, references: &[Reference]) -> u16 {
        let error = |reference: &Reference| {
            let target = PanelPoint::new(reference.panel, self.panel_size);
            self.apply(reference.raw).distance(target)
        };
        references.iter().map(error).max().unwrap_or(0)
    }
}

struct Points<'a>(&'a [Reference]);

impl Points<'_> {
    fn count(&self) -> i128 {
        self.0.len() as i128
    }

    fn sum(&self, a: Coordinate) -> i128 {
        self.0.iter().map(|r| u32::from(a(r))).sum::<u32>().into()
    }

    /// The covariance of `a` and `b`, times the square of the count.
    fn moment(&self, a: Coordinate, b: Coordinate) -> i128 {
        let products = self.0.iter().map(|r| u32::from(a(r)) * u32::from(b(r)));
        let products: u64 = products.map(u64::from).sum();
        self.count() * i128::from(products) - self.sum(a) * self.sum(b)
    }

    fn determinant(&self, a: Coordinate, b: Coordinate) -> i128 {
        self.moment(a, a) * self.moment(b, b) - self.moment(a, b).pow(2)
    }

    /// For points near a line, the determinant divided by the trace is their variance across it.
    fn on_one_line(&self, a: Coordinate, b: Coordinate, least_spread: u16) -> bool {
        let trace = self.moment(a, a) + self.moment(b, b);
        self.determinant(a, b) <= trace * (self.count() * i128::from(least_spread)).pow(2)
    }

    fn fit(&self, target: Coordinate) -> Option<Axis> {
        let determinant = self.determinant(RAW_X, RAW_Y);
        let slope = |own: Coordinate, other: Coordinate| {
            let numerator = self.moment(own, target) * self.moment(other, other)
                - self.moment(other, target) * self.moment(own, other);
            i32::try_from((numerator << FRACTION_BITS).checked_div(determinant)?).ok()
        };
        let (per_x, per_y) = (slope(RAW_X, RAW_Y)?, slope(RAW_Y, RAW_X)?);
        let offsets = (self.sum(target) << FRACTION_BITS)
            - i128::from(per_x) * self.sum(RAW_X)
            - i128::from(per_y) * self.sum(RAW_Y);
        // A target is the centre of its pixel.
        let half_pixel = 1 << (FRACTION_BITS - 1);
        let offset = i32::try_from(offsets.checked_div(self.count())? + half_pixel).ok()?;
        Some(Axis {
            per_x,
            per_y,
            offset,
        })
    }
}
