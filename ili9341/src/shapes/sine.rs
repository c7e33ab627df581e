//! The sines that embedded-graphics gets, which depend on how it was built.

use core::f32::consts::FRAC_PI_2;

use embedded_graphics::{prelude::*, primitives::Sector};
use micromath::F32Ext;

/// The length of a [`normal`].
pub(super) const UNIT: i32 = 1024;

/// The sines of the whole degrees up to 90, times 2¹⁶ and rounded.
const SINES: [i32; 91] = {
    let (mut sines, mut degrees) = ([0; 91], 0);
    while degrees < sines.len() {
        let x = degrees as f64 * core::f64::consts::PI / 180.0;
        let (mut sum, mut term, mut power) = (0.0, x, 1.0);
        while power < 20.0 {
            sum += term;
            term *= -x * x / ((power + 1.0) * (power + 2.0));
            power += 2.0;
        }
        sines[degrees] = (sum * 65_536.0 + 0.5) as i32;
        degrees += 1;
    }
    sines
};

/// The sine of `degrees`, times 2¹⁶.
pub(crate) fn of_degrees(degrees: i32) -> i32 {
    // A Cortex-M0 divides in software.
    let degrees = match degrees {
        0..360 => degrees,
        360..720 => degrees - 360,
        _ => degrees.rem_euclid(360),
    } as usize;
    let (sign, degrees) = match degrees.checked_sub(180) {
        Some(beyond) => (-1, beyond),
        None => (1, degrees),
    };
    sign * SINES.get(degrees.min(180 - degrees)).unwrap_or(&0)
}

/// The direction a quarter turn clockwise from `angle`.
#[inline(never)]
pub(super) fn normal(angle: Angle) -> Point {
    if angle == Angle::from_degrees(180.0) {
        return Point::new(0, -UNIT);
    }
    if has_fixed_point() {
        let ahead = angle + Angle::from_radians(FRAC_PI_2);
        return Point::new(-of_nearest_degree(angle), of_nearest_degree(ahead));
    }
    let radians = angle.to_radians();
    let (sine, cosine) = match has_std() {
        // These are std's methods wherever they are in embedded-graphics.
        true => (radians.sin(), radians.cos()),
        false => (F32Ext::sin(radians), F32Ext::cos(radians)),
    };
    Point::new((-sine * UNIT as f32) as i32, (cosine * UNIT as f32) as i32)
}

/// Whether embedded-graphics has its feature `fixed_point`, and so keeps angles in 16.16 bits.
#[inline]
fn has_fixed_point() -> bool {
    Angle::from_radians(1e-9).to_radians() == 0.0
}

fn of_nearest_degree(angle: Angle) -> i32 {
    const HALF_TURN: u32 = 205_887;
    let bits = (angle.to_radians() * 65_536.0) as i32;
    let degrees = bits
        .unsigned_abs()
        .wrapping_mul(180)
        .wrapping_add(HALF_TURN / 2)
        / HALF_TURN;
    of_degrees(bits.signum() * degrees as i32) / (65_536 / UNIT)
}

/// Whether one of embedded-graphics' dependencies links std, whose exact sines then take the place
/// of micromath's. The point lies between the two rays that they give.
#[inline]
fn has_std() -> bool {
    let sector = Sector::new(Point::new(-2_000, -2_000), 4_001, 0.2.rad(), 1.0.rad());
    cfg!(not(target_os = "none")) && !sector.contains(Point::new(1_003, 202))
}
