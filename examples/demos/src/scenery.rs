//! A sunset over a lake, computed pixel by pixel so that the demos need no image file.
//!
//! It uses whole numbers and few divisions, which a Cortex-M0 does in software. A *part* is a
//! fraction in 256ths.

use embedded_graphics::{pixelcolor::Rgb888, prelude::*};

type Color = [i32; 3];

const WHOLE: i32 = 256;

/// From the horizon up.
const SKY: [Color; 5] = [
    [255, 190, 96],
    [246, 112, 104],
    [150, 60, 140],
    [60, 40, 120],
    [18, 22, 72],
];
const SUN: Color = [255, 244, 200];
const WATER: Color = [12, 20, 60];
/// From far to near, each with its height as a part of the sky's.
const RIDGES: [(Color, i32); 3] = [
    ([140, 64, 128], 133),
    ([80, 40, 104], 92),
    ([30, 22, 64], 51),
];

/// The colour at `point` of the picture drawn at `size`, which is at most 2,048 pixels a side.
pub fn color_at(point: Point, size: Size) -> Rgb888 {
    let sky_height = scale(size.height as i32, 190).max(1);
    let right_of_sun = point.x - scale(size.width as i32, 195);
    let depth = point.y - sky_height;
    let color = if depth <= 0 {
        above_water(right_of_sun, -depth, sky_height)
    } else {
        let ripple = scale(4 + scale(depth, 77), random(0, point.y) - WHOLE / 2);
        let [red, green, blue] = above_water(right_of_sun + ripple, scale(depth, 435), sky_height);
        let reflection = [red, scale(green, 205), scale(blue, 179) + 16];
        mix(reflection, WATER, depth * WHOLE / sky_height)
    };
    // An ordered dither hides the steps of five-bit colour.
    let dither = [-3, 1, 3, -1][(point.x & 1 | (point.y & 1) << 1) as usize];
    let [red, green, blue] = color.map(|channel| (channel + dither).clamp(0, 255) as u8);
    Rgb888::new(red, green, blue)
}

fn above_water(x: i32, altitude: i32, sky_height: i32) -> Color {
    let height = altitude * WHOLE / sky_height;
    let stop = height.min(WHOLE - 1) as usize * (SKY.len() - 1);
    let mut color = mix(SKY[stop >> 8], SKY[(stop >> 8) + 1], stop as i32 & 0xFF);
    if random(x, altitude) > 253 {
        color = mix(color, SUN, height * 2 - 282);
    }

    let (radius, above_sun) = (10 + scale(sky_height, 20), altitude - scale(sky_height, 77));
    let (radius_squared, distance_squared) = (radius * radius, x * x + above_sun * above_sun);
    let light = if distance_squared < radius_squared {
        ((radius_squared - distance_squared) * (WHOLE / 2) / radius).max(115)
    } else {
        230 * radius_squared / (radius_squared + distance_squared)
    };
    color = mix(color, SUN, light);

    let valley = 77 + scale(x.abs(), 596).min(179);
    for (seed, (rock, share)) in (1..).zip(RIDGES) {
        let highest = scale(sky_height * share, valley);
        if highest > altitude * WHOLE {
            let (hills, crags) = (noise(x * 15 / 2, seed), noise(x * 28, -seed));
            let outline = 77 + scale(hills, 141) + scale(crags, 38);
            color = mix(color, rock, scale(highest, outline) - altitude * WHOLE);
        }
    }
    color
}

fn scale(value: i32, part: i32) -> i32 {
    (value * part) >> 8
}

fn mix(from: Color, to: Color, part: i32) -> Color {
    let part = part.clamp(0, WHOLE);
    core::array::from_fn(|i| from[i] + scale(to[i] - from[i], part))
}

/// Straight lines between random parts, one at each multiple of 256 in `x`.
fn noise(x: i32, seed: i32) -> i32 {
    let post = (x >> 8) + 1000;
    let (left, right) = (random(post, seed), random(post + 1, seed));
    left + scale(right - left, x & 0xFF)
}

/// A part that depends only on its arguments.
fn random(a: i32, b: i32) -> i32 {
    let scramble = |bits: u32| (bits ^ bits >> 15).wrapping_mul(0x9E37_79B1);
    (scramble(scramble(scramble(a as u32).wrapping_add(b as u32))) >> 24) as i32
}
