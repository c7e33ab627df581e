use std::convert::Infallible;

use embedded_graphics::{
    image::Image as Picture,
    pixelcolor::{Rgb565, Rgb888},
    prelude::*,
};
use ili9341::Rotation;
use ili9341_demos::{
    bitmap::{self, Error},
    host::{Card, Shield, bmp_file},
};
use ili9341_sim::Image;
use tinybmp::Bmp;

use crate::support::Plain;

/// Red and green above blue and white.
#[rustfmt::skip]
const FILE: [u8; 70] = [
    b'B', b'M', 70, 0, 0, 0, 0, 0, 0, 0, 54, 0, 0, 0,
    40, 0, 0, 0, 2, 0, 0, 0, 2, 0, 0, 0, 1, 0, 24, 0, 0, 0, 0, 0,
    16, 0, 0, 0, 0xC4, 0x0E, 0, 0, 0xC4, 0x0E, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0,
    255, 0, 0, 255, 255, 255, 0, 0,
    0, 0, 255, 0, 255, 0, 0, 0,
];
const TOP: [[u8; 3]; 2] = [[255, 0, 0], [0, 255, 0]];
const BOTTOM: [[u8; 3]; 2] = [[0, 0, 255], [255, 255, 255]];

fn drawn(file: &[u8]) -> Result<Image, Error<Infallible, Infallible>> {
    let mut target = Plain::new(2, 2);
    bitmap::draw(file, Point::zero(), &mut target).map(|_| target.0)
}

fn patched(at: usize, bytes: &[u8]) -> Vec<u8> {
    let mut file = FILE.to_vec();
    file[at..at + bytes.len()].copy_from_slice(bytes);
    file
}

#[test]
fn rows_are_bottom_up_unless_the_height_is_negative() {
    assert_eq!(drawn(&FILE).unwrap().pixels(), [TOP, BOTTOM].concat());
    let top_down = patched(22, &(-2_i32).to_le_bytes());
    assert_eq!(drawn(&top_down).unwrap().pixels(), [BOTTOM, TOP].concat());
}

#[test]
fn a_later_header_and_a_gap_longer_than_the_buffer_are_skipped() {
    let mut file = patched(10, &[0x36, 0x04, 0, 0, 124]);
    file.splice(54..54, [0xEE; 1024]);
    assert_eq!(drawn(&file).unwrap().pixels(), [TOP, BOTTOM].concat());
}

#[test]
fn a_file_cut_anywhere_before_its_last_pixel_is_an_error() {
    for length in 0..68 {
        assert_eq!(
            drawn(&FILE[..length]),
            Err(Error::Truncated),
            "{length} bytes"
        );
    }
    assert_eq!(drawn(&FILE[..68]), drawn(&FILE));
}

#[test]
fn other_kinds_of_file_are_refused_with_the_reason() {
    let size = |width, height| Error::Size { width, height };
    for (file, error) in [
        (b"\x89PNG".to_vec(), Error::NotBmp),
        (patched(14, &[12]), Error::OldHeader),
        (patched(28, &[32]), Error::Depth(32)),
        (patched(30, &[1]), Error::Compressed),
        (patched(18, &[0]), size(0, 2)),
        (patched(18, &[0xFF; 4]), size(-1, 2)),
        (patched(18, &[0, 0, 1]), size(65_536, 2)),
        (patched(22, &[0, 0, 0, 0x80]), size(2, i32::MIN)),
        (patched(10, &[53]), Error::PixelsInHeader),
        (patched(10, &[0xFF; 4]), Error::Truncated),
    ] {
        assert_eq!(drawn(&file), Err(error));
    }
}

#[test]
fn pictures_from_a_card_match_tinybmp_at_every_padding_and_edge() {
    let mut shield = Shield::new(Rotation::Deg90).unwrap();
    let mut expected = Plain::new(320, 240);
    shield.display.clear(Rgb565::BLACK).unwrap();
    for (width, height, top_left) in [
        (501, 30, (-100, 100)),
        (240, 40, (3, 5)),
        (62, 50, (-20, -20)),
        (63, 50, (290, 215)),
        (1, 1, (160, 200)),
    ] {
        let (size, top_left) = (Size::new(width, height), Point::from(top_left));
        let file = bmp_file(size, |at| {
            Rgb888::new((at.x * 9) as u8, (at.y * 7) as u8, (at.x / 2) as u8)
        });
        let card = Card::with_file("PICTURE.BMP", &file).unwrap();
        let drawn = bitmap::draw_from_card(card, "picture.bmp", top_left, &mut shield.display);
        assert_eq!(drawn.unwrap(), size);
        let Ok(()) =
            Picture::new(&Bmp::<Rgb565>::from_slice(&file).unwrap(), top_left).draw(&mut expected);
    }
    shield.picture().to_rgb565().assert_eq(&expected.0);
}

#[test]
fn a_missing_file_is_an_error() {
    let card = Card::with_file("PICTURE.BMP", &FILE).unwrap();
    let drawn = bitmap::draw_from_card(card, "OTHER.BMP", Point::zero(), &mut Plain::new(2, 2));
    assert!(
        matches!(drawn, Err(Error::Read(embedded_sdmmc::Error::NotFound))),
        "{drawn:?}"
    );
}
