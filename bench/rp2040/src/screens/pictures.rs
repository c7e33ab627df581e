//! Files, sprites and finished pixels.

use core::{fmt::Debug, hint::black_box};

use embedded_graphics::{
    image::Image,
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
};
use tinybmp::Bmp;

use super::noise;

const BMP_SIDE: usize = 108;
const BMP_HEADER: usize = 66;

/// A square BMP file of 16 or 24 `bits`, stored from the bottom up.
const fn bmp_file<const LENGTH: usize>(bits: u32) -> [u8; LENGTH] {
    let (side, header, length) = (BMP_SIDE as u32, BMP_HEADER as u32, LENGTH as u32);
    let compression = if bits == 16 { 3 } else { 0 };
    #[rustfmt::skip]
    let words = [
        length, 0, header,
        40, side, side, bits << 16 | 1, compression, length - header, 0, 0, 0, 0,
        0xF800, 0x07E0, 0x001F,
    ];
    let mut file = [0; LENGTH];
    (file[0], file[1]) = (b'B', b'M');
    let mut at = 2;
    while at < LENGTH {
        file[at] = match at < BMP_HEADER {
            true => words[(at - 2) / 4].to_le_bytes()[(at - 2) % 4],
            false => (at * 5 + at / 216) as u8,
        };
        at += 1;
    }
    file
}

static BMP_16: [u8; BMP_HEADER + BMP_SIDE * BMP_SIDE * 2] = bmp_file(16);
static BMP_24: [u8; BMP_HEADER + BMP_SIDE * BMP_SIDE * 3] = bmp_file(24);

pub(super) fn bmp(target: &mut impl DrawTarget<Color = Rgb565, Error: Debug>) {
    for (file, at) in [(&BMP_16[..], (8, 30)), (&BMP_24[..], (124, 170))] {
        let picture = Bmp::<Rgb565>::from_slice(black_box(file)).unwrap();
        Image::new(&picture, at.into()).draw(target).unwrap();
    }
}

pub const SPRITE_SIDE: usize = 32;
pub const TRANSPARENT: Rgb565 = Rgb565::MAGENTA;

/// A ball with a hole.
pub static SPRITE: [u16; SPRITE_SIDE * SPRITE_SIDE] = {
    let mut pixels = [0xF81F; _];
    let mut at = 0;
    while at < pixels.len() {
        let (x, y) = (at as i32 % 32 * 2 - 31, at as i32 / 32 * 2 - 31);
        if x * x + y * y < 31 * 31 && (x - 8) * (x - 8) + y * y > 11 * 11 {
            pixels[at] = 0x2104 + at as u16 * 33;
        }
        at += 1;
    }
    pixels
};

/// Thirty places, some of them partly off the screen.
pub fn sprite_places() -> impl Iterator<Item = Point> {
    (0..30).map(|n| Point::new(noise(n, 230) - 10, noise(n + 50, 310) - 10))
}

pub(super) fn sprites(target: &mut impl DrawTarget<Color = Rgb565, Error: Debug>) {
    for corner in sprite_places() {
        let pixels = black_box(&SPRITE).iter().enumerate().map(|(at, &pixel)| {
            let offset = Point::new((at % SPRITE_SIDE) as i32, (at / SPRITE_SIDE) as i32);
            Pixel(corner + offset, RawU16::new(pixel).into())
        });
        let opaque = pixels.filter(|pixel| pixel.1 != TRANSPARENT);
        target.draw_iter(opaque).unwrap();
    }
}

/// Renders line `y` of a gradient, as a GUI library does before each blit.
#[inline(never)]
pub fn render_line(y: i32, line: &mut [u16; 240]) {
    let mut pixel = (y * 97) as u16;
    for slot in line {
        *slot = pixel;
        pixel = pixel.wrapping_add(33);
    }
}
