//! A sunset over a lake, computed pixel by pixel so that the demos need no image file.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

type Color = [f32; 3];

/// From the horizon up.
const SKY: [Color; 5] = [
    [255.0, 190.0, 96.0],
    [246.0, 112.0, 104.0],
    [150.0, 60.0, 140.0],
    [60.0, 40.0, 120.0],
    [18.0, 22.0, 72.0],
];
const SUN: Color = [255.0, 244.0, 200.0];
const WATER: Color = [12.0, 20.0, 60.0];
/// From far to near, each with its height as a share of the sky's.
const RIDGES: [(Color, f32); 3] = [
    ([140.0, 64.0, 128.0], 0.52),
    ([80.0, 40.0, 104.0], 0.36),
    ([30.0, 22.0, 64.0], 0.2),
];

/// The colour at `point` of the picture drawn at `size`.
pub fn color_at(point: Point, size: Size) -> Rgb888 {
    let sky_height = size.height as f32 * 0.74;
    let right_of_sun = point.x as f32 - size.width as f32 * 0.76;
    let altitude = sky_height - point.y as f32;
    let color = if altitude >= 0.0 {
        above_water(right_of_sun, altitude, sky_height)
    } else {
        let ripple = (random(0, point.y) - 0.5) * (4.0 - altitude * 0.3);
        let [red, green, blue] = above_water(right_of_sun + ripple, -altitude * 1.7, sky_height);
        mix(
            [red, green * 0.8, blue * 0.7 + 16.0],
            WATER,
            -altitude / sky_height,
        )
    };
    // An ordered dither hides the steps of five-bit colour.
    let dither = [0.0, 4.0, 6.0, 2.0][(point.x & 1 | (point.y & 1) << 1) as usize];
    let [red, green, blue] = color.map(|channel| (channel + dither - 3.0) as u8);
    Rgb888::new(red, green, blue)
}

fn above_water(x: f32, altitude: f32, sky_height: f32) -> Color {
    let height = altitude / sky_height;
    let stop = height.min(0.999) * (SKY.len() - 1) as f32;
    let mut color = mix(SKY[stop as usize], SKY[stop as usize + 1], stop % 1.0);
    if random(x as i32, altitude as i32) > 0.992 {
        color = mix(color, SUN, height * 2.0 - 1.1);
    }

    let (radius, above_sun) = (10.0 + sky_height * 0.08, altitude - sky_height * 0.3);
    let distance_squared = x * x + above_sun * above_sun;
    let glow = 0.9 / (1.0 + distance_squared / (radius * radius));
    let disc = (radius * radius - distance_squared) / (2.0 * radius);
    color = mix(color, SUN, glow.max(disc));

    let valley = 0.3 + (x.abs() / 110.0).min(0.7);
    for (seed, (rock, share)) in (1..).zip(RIDGES) {
        let outline = 0.3 + 0.55 * noise(x / 34.0, seed) + 0.15 * noise(x / 9.0, -seed);
        color = mix(
            color,
            rock,
            sky_height * share * valley * outline - altitude,
        );
    }
    color
}

fn mix(from: Color, to: Color, part: f32) -> Color {
    core::array::from_fn(|i| from[i] + (to[i] - from[i]) * part.clamp(0.0, 1.0))
}

/// Straight lines between random heights from 0 to 1, one at each whole `x` above -1000.
fn noise(x: f32, seed: i32) -> f32 {
    let x = x + 1000.0;
    let (left, right) = (random(x as i32, seed), random(x as i32 + 1, seed));
    left + (right - left) * (x % 1.0)
}

/// A number from 0 to 1 that depends only on its arguments.
fn random(a: i32, b: i32) -> f32 {
    let scramble = |bits: u32| (bits ^ bits >> 15).wrapping_mul(0x9E37_79B1);
    let bits = scramble(scramble(scramble(a as u32).wrapping_add(b as u32)));
    f32::from((bits >> 16) as u16) / f32::from(u16::MAX)
}
