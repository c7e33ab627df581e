//! How wide a circle is at each height.

use super::samples::PITCH;

/// Writes where a side of a circle crosses some lines, the first of which is `height` below the
/// centre. `sign` is -1 for the left side. The lines cross the circle.
#[inline(never)]
pub(super) fn trace(side: &mut [i32], center: i32, sign: i32, radius: i32, mut height: i32) {
    if side.is_empty() {
        return;
    }
    let mut half = half_chord(radius, height) | 1;
    // The radius squared, less the point's distance squared. Each may wrap, but this is small.
    let mut room = (radius - height)
        .wrapping_mul(radius + height)
        .wrapping_sub(half.wrapping_mul(half));
    for x in side {
        // `half` becomes the least odd number outside the circle.
        while half > 1 && room + 4 * (half - 1) <= 0 {
            room += 4 * (half - 1);
            half -= 2;
        }
        while room > 0 {
            room -= 4 * (half + 1);
            half += 2;
        }
        *x = center + sign * (half - 1);
        room -= PITCH * (2 * height + PITCH);
        height += PITCH;
    }
}

/// Half a circle's width at any `height`, rounded down.
#[inline(never)]
pub(super) fn half_chord(radius: i32, height: i32) -> i32 {
    #[cold]
    fn wide(a: u32, b: u32) -> i32 {
        (u64::from(a) * u64::from(b)).isqrt() as i32
    }
    let height = height.abs().min(radius);
    let (less, more) = ((radius - height) as u32, (radius + height) as u32);
    match radius <= 0xFFFF {
        _ if height == 0 => radius,
        true => root(less * more) as i32,
        false => wide(less, more),
    }
}

/// The square root, rounded down. Unlike `isqrt`, it does not divide.
#[inline]
pub(super) fn root(square: u32) -> u32 {
    let (mut root, mut bit) = match square {
        0 => return 0,
        1..0x1_0000 => (0, 1 << 7),
        0x1_0000..0x100_0000 => (0, 1 << 11),
        _ => (0, 1 << 15),
    };
    while bit > 0 {
        if (root + bit) * (root + bit) <= square {
            root += bit;
        }
        bit >>= 1;
    }
    root
}
