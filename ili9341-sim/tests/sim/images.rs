//! Comparing, saving and loading pictures.

use std::{fs, panic::catch_unwind};

use ili9341_sim::Image;

use crate::host::*;

/// Red, green, blue over white, black, black.
fn sample() -> Image {
    let pixels = [[RED, GREEN, BLUE], [WHITE, BLACK, BLACK]];
    Image::from_fn(3, 2, |x, y| pixels[usize::from(y)][usize::from(x)])
}

#[test]
fn turns_are_clockwise() {
    assert_eq!(
        sample().rotated(1).pixels(),
        [WHITE, RED, BLACK, GREEN, BLACK, BLUE]
    );
    assert_eq!(
        sample().rotated(2).pixels(),
        [BLACK, BLACK, WHITE, BLUE, GREEN, RED]
    );
    assert_eq!(
        sample().rotated(3).pixels(),
        [BLUE, BLACK, GREEN, BLACK, RED, WHITE]
    );
    assert_eq!(
        sample().mirrored().pixels(),
        [BLUE, GREEN, RED, BLACK, BLACK, WHITE]
    );
}

#[test]
fn colours_widen_to_full_scale() {
    assert_eq!(
        [0xF800, 0x07E0, 0x001F, 0].map(Image::rgb565),
        [RED, GREEN, BLUE, BLACK]
    );
    assert_eq!(Image::rgb666([63, 32, 1]), [0xFF, 0x82, 0x04]);
}

#[test]
fn a_difference_shows_where_and_names_a_likely_cause() {
    assert_eq!(sample().diff(&sample()), None);
    let difference = sample().mirrored().diff(&sample()).unwrap();
    assert_eq!(difference.pixels(), 4);
    let expected = "\
4 pixels differ, within x 0..=2, y 0..=1; (0, 0) is [00, 00, FF], not [FF, 00, 00]
the image is mirrored left to right
from (0, 0): actual | expected | wrong
BGR | RGB | #.#
..W | W.. | #.#
";
    assert_eq!(difference.to_string(), expected);
    let turned = sample().rotated(1).diff(&sample()).unwrap();
    assert_eq!(turned.to_string(), "the image is 2 x 3, not 3 x 2");
}

fn png(color: png::ColorType, depth: png::BitDepth, data: &[u8]) -> Vec<u8> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, 2, 1);
    encoder.set_color(color);
    encoder.set_depth(depth);
    if color == png::ColorType::Indexed {
        encoder.set_palette([RED, WHITE].concat());
    }
    encoder
        .write_header()
        .unwrap()
        .write_image_data(data)
        .unwrap();
    file
}

#[test]
fn pngs_load_however_an_editor_or_optimiser_saved_them() {
    use png::{BitDepth::*, ColorType::*};
    for (color, depth, data, first) in [
        (Rgb, Eight, "FF 00 00 FF FF FF", RED),
        (Rgba, Eight, "FF 00 00 FF FF FF FF FF", RED),
        (Rgb, Sixteen, "FF FF 00 00 00 00 FF FF FF FF FF FF", RED),
        (Indexed, One, "40", RED),
        (Grayscale, One, "40", BLACK),
        (GrayscaleAlpha, Eight, "00 FF FF FF", BLACK),
    ] {
        let image = Image::from_png(&png(color, depth, &hex(data))).unwrap();
        assert_eq!(image.pixels(), [first, WHITE], "{color:?} {depth:?}");
    }
}

#[test]
fn a_damaged_or_enormous_png_is_an_error() {
    let file = sample().to_png().unwrap();
    assert!(Image::from_png(&file[..file.len() / 2]).is_err());
    assert!(Image::from_png(b"").is_err());
    let error = Image::from_png(&Image::new(5000, 1, RED).to_png().unwrap()).unwrap_err();
    assert_eq!(
        error.to_string(),
        "5000 x 1 pixels is larger than any panel"
    );
}

#[test]
fn a_failed_save_names_the_path_and_keeps_the_old_file() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("picture.png");
    sample().save_png(&path).unwrap();
    let error = Image::new(0, 0, RED).save_png(&path).unwrap_err();
    assert!(error.to_string().contains("picture.png"), "{error}");
    assert_eq!(Image::load_png(&path).unwrap(), sample());
    assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
}

#[test]
fn a_picture_is_proposed_until_it_is_approved() {
    let folder = tempfile::tempdir().unwrap();
    let [approved, proposed] = ["menu.png", "menu.new.png"].map(|name| folder.path().join(name));
    if std::env::var("ILI9341_APPROVE").is_ok_and(|value| value == "1") {
        for image in [sample(), sample().mirrored()] {
            fs::write(&proposed, "left by an earlier run").unwrap();
            image.assert_matches_png(&approved);
            assert_eq!(
                (Image::load_png(&approved).unwrap(), proposed.exists()),
                (image, false)
            );
        }
        return;
    }
    // The variable holds for a whole process, so this test runs again in another.
    let again = std::process::Command::new(std::env::current_exe().unwrap())
        .arg("a_picture_is_proposed_until_it_is_approved")
        .env("ILI9341_APPROVE", "1")
        .output();
    let report = String::from_utf8(again.unwrap().stdout).unwrap();
    assert!(report.contains("ok. 1 passed"), "{report}");

    let failure = |image: Image| {
        let panic = catch_unwind(|| image.assert_matches_png(&approved)).unwrap_err();
        *panic.downcast::<String>().unwrap()
    };
    assert!(failure(sample()).contains("menu.new.png looks right"));
    fs::rename(&proposed, &approved).unwrap();
    sample().assert_matches_png(&approved);
    assert!(!proposed.exists());

    assert!(failure(sample().mirrored()).contains("mirrored left to right"));
    assert_eq!(Image::load_png(&proposed).unwrap(), sample().mirrored());
    assert_eq!(Image::load_png(&approved).unwrap(), sample());
}
