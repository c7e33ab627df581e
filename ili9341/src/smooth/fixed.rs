//! Numbers and places that are finer than a pixel.
//!
//! The rasterisers count in *units* of 1/32 pixel, so that half a width is a whole number.

use core::ops::{Add, Neg, Sub};

use embedded_graphics::prelude::*;

use crate::shapes::{
    area::Area,
    ramp::{divide, divide_wide},
    sine,
};

/// The units in a pixel.
pub(super) const PIXEL: i32 = 32;

/// The largest whole number. Its units take 21 bits.
const LARGEST: i32 = 32_767;

/// A length in pixels or an angle in degrees, in steps of 1/16. It saturates at ±32,767.
///
/// Wherever one is taken, a whole number will do.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Fixed(i32);

impl Fixed {
    /// `count / 16`.
    #[inline]
    pub const fn sixteenths(count: i32) -> Self {
        Self::saturate(count as i64)
    }

    /// `numerator / denominator`, to the nearest step. A denominator of 0 saturates.
    ///
    /// ```
    /// use ili9341::smooth::Fixed;
    ///
    /// assert_eq!(Fixed::ratio(5, 2), Fixed::sixteenths(40));
    /// ```
    #[inline]
    pub const fn ratio(numerator: i32, denominator: i32) -> Self {
        let (scaled, divisor) = (
            numerator.unsigned_abs() as u64 * 16,
            denominator.unsigned_abs() as u64,
        );
        let size = match (scaled + divisor / 2).checked_div(divisor) {
            Some(size) => size as i64,
            None => scaled as i64 * LARGEST as i64,
        };
        Self::saturate(if (numerator < 0) == (denominator < 0) {
            size
        } else {
            -size
        })
    }

    #[inline]
    const fn saturate(sixteenths: i64) -> Self {
        const MOST: i64 = 16 * LARGEST as i64;
        Self(match sixteenths {
            MOST.. => MOST,
            _ if sixteenths < -MOST => -MOST,
            _ => sixteenths,
        } as i32)
    }

    /// As a length, which is not negative.
    #[inline]
    pub(super) fn units(self) -> i32 {
        2 * self.0.max(0)
    }

    /// As an angle clockwise from three o'clock: its cosine and sine, times 2¹⁶.
    #[inline(never)]
    pub(super) fn direction(self) -> Point {
        let (degrees, part) = (self.0 >> 4, self.0 & 15);
        let sine = |degrees| {
            let (below, above) = (sine::of_degrees(degrees), sine::of_degrees(degrees + 1));
            below + (above - below) * part / 16
        };
        Point::new(sine(degrees + 90), sine(degrees))
    }
}

impl From<i32> for Fixed {
    #[inline]
    fn from(whole: i32) -> Self {
        Self(16 * whole.clamp(-LARGEST, LARGEST))
    }
}

impl From<u32> for Fixed {
    #[inline]
    fn from(whole: u32) -> Self {
        Self(16 * whole.min(LARGEST as u32) as i32)
    }
}

impl Add for Fixed {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        Self::sixteenths(self.0 + other.0)
    }
}

impl Sub for Fixed {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Neg for Fixed {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

/// A place on the screen. Whole numbers are the centres of pixels, so a `Point` converts to the
/// centre of its pixel.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Position {
    /// To the right.
    pub x: Fixed,
    /// Down.
    pub y: Fixed,
}

impl Position {
    /// The place with these coordinates.
    #[inline]
    pub fn new(x: impl Into<Fixed>, y: impl Into<Fixed>) -> Self {
        let (x, y) = (x.into(), y.into());
        Self { x, y }
    }

    /// The place at `distance` from here, in a direction that counts clockwise from three o'clock.
    ///
    /// ```
    /// use ili9341::smooth::Position;
    ///
    /// assert_eq!(Position::new(50, 50).toward(270, 20), Position::new(50, 30));
    /// ```
    #[inline]
    pub fn toward(self, degrees: impl Into<Fixed>, distance: impl Into<Fixed>) -> Self {
        self.moved(degrees.into().direction(), distance.into())
    }

    /// Takes a [`Fixed::direction`].
    #[inline(never)]
    pub(super) fn moved(self, direction: Point, distance: Fixed) -> Self {
        let step = |share: i32| {
            Fixed(((i64::from(share) * i64::from(distance.0) + (1 << 15)) >> 16) as i32)
        };
        Self::new(self.x + step(direction.x), self.y + step(direction.y))
    }

    /// From the top left corner of pixel (0, 0).
    #[inline]
    pub(super) fn units(self) -> Point {
        Point::new(2 * self.x.0 + PIXEL / 2, 2 * self.y.0 + PIXEL / 2)
    }
}

impl From<Point> for Position {
    #[inline]
    fn from(Point { x, y }: Point) -> Self {
        Self::new(x, y)
    }
}

/// The pixel in which `units` lie.
#[inline]
pub(super) fn floor(units: i32) -> i32 {
    units >> PIXEL.ilog2()
}

/// The first pixel that lies wholly beyond `units`.
#[inline]
pub(super) fn ceiling(units: i32) -> i32 {
    floor(units + PIXEL - 1)
}

/// The pixels that an area in units touches.
#[inline]
pub(super) fn to_pixels(area: Area) -> Area {
    Area {
        left: floor(area.left),
        top: floor(area.top),
        right: ceiling(area.right),
        bottom: ceiling(area.bottom),
    }
}

#[inline]
pub(super) fn to_units(area: Area) -> Area {
    Area {
        left: area.left * PIXEL,
        top: area.top * PIXEL,
        right: area.right * PIXEL,
        bottom: area.bottom * PIXEL,
    }
}

/// `value * numerator / denominator`, to the nearest. It fits, and `denominator` is positive.
#[inline(never)]
pub(super) fn scale(value: i32, numerator: i32, denominator: i32) -> i32 {
    match value.unsigned_abs() | numerator.unsigned_abs() < 1 << 15 {
        true => divide(value * numerator + denominator / 2, denominator).0,
        false => {
            let product = i64::from(value) * i64::from(numerator);
            divide_wide(product + i64::from(denominator / 2), denominator.into()).0
        }
    }
}
