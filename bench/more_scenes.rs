//! Further benchmark scenes for a 240x320 RGB565 `DrawTarget`.

use embedded_graphics::{
    image::{Image, ImageRawBE},
    mono_font::{
        MonoTextStyle,
        ascii::{FONT_6X10, FONT_10X20},
    },
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, Line, Polyline, PrimitiveStyle, Rectangle, RoundedRectangle},
    text::{Baseline, Text},
};

use super::scenes::PICTURE;

pub const NAMES: [&str; 6] = [
    "backwards",
    "sprites",
    "edge-sprites",
    "tiny-images",
    "large-font",
    "dashboard",
];

#[inline(never)]
pub fn draw<D: DrawTarget<Color = Rgb565>>(name: &str, target: &mut D) -> Result<(), D::Error> {
    match name {
        "backwards" => lines_backwards(target),
        "sprites" => clipped_sprites(target),
        "edge-sprites" => edge_sprites(target),
        "tiny-images" => tiny_images(target),
        "large-font" => large_font(target),
        "dashboard" => dashboard(target, 87),
        _ => panic!("unknown scene"),
    }
}

fn shade(n: i32) -> Rgb565 {
    Rgb565::new(31 - n as u8 % 24, 20 + n as u8 % 40, 8 + n as u8 % 23)
}

/// A fan of lines that all run up and to the left.
fn lines_backwards<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    let top = (0..240).step_by(6).map(|x| Point::new(x, 0));
    let left = (0..320).step_by(6).map(|y| Point::new(0, y));
    top.chain(left).try_for_each(|end| {
        Line::new(Point::new(239, 319), end)
            .into_styled(PrimitiveStyle::with_stroke(shade(end.x + end.y), 1))
            .draw(target)
    })
}

/// 48x48 pictures on a grid that hangs over all four edges.
fn clipped_sprites<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    let sprite = ImageRawBE::new(core::hint::black_box(&PICTURE[..48 * 48 * 2]), 48);
    (0..42).try_for_each(|n| {
        Image::new(&sprite, Point::new(n % 6 * 50 - 29, n / 6 * 53 - 23)).draw(target)
    })
}

/// 24x24 pictures, each partly off one of the four edges.
fn edge_sprites<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    let sprite = ImageRawBE::new(core::hint::black_box(&PICTURE[..24 * 24 * 2]), 24);
    (1..24).try_for_each(|shown| {
        let along = shown * 9;
        [
            (shown - 24, along),
            (240 - shown, along),
            (along, shown - 24),
            (along, 320 - shown),
        ]
        .into_iter()
        .try_for_each(|at| Image::new(&sprite, at.into()).draw(target))
    })
}

/// Pictures of 1x1 to 7x5 pixels, some of them partly off the screen.
fn tiny_images<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    (0..700).try_for_each(|n| {
        let (width, height) = (1 + n % 7, 1 + n % 5);
        let bytes = core::hint::black_box(&PICTURE[n..][..width * height * 2]);
        let at = Point::new((n % 28 * 9) as i32 - 4, (n / 28 * 13) as i32 - 2);
        Image::new(&ImageRawBE::new(bytes, width as u32), at).draw(target)
    })
}

fn large_font<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    (0..16).try_for_each(|row| {
        let style = MonoTextStyle::new(&FONT_10X20, shade(row));
        let at = Point::new(0, row * 20);
        Text::with_baseline("Sphinx of black quartz 7", at, style, Baseline::Top)
            .draw(target)
            .map(drop)
    })
}

/// Cards with labels, a dial, bars and a chart. `speed` shows as two digits.
pub fn dashboard<D: DrawTarget<Color = Rgb565>>(target: &mut D, speed: u8) -> Result<(), D::Error> {
    let (fill, stroke) = (PrimitiveStyle::with_fill, PrimitiveStyle::with_stroke);
    target.clear(Rgb565::new(2, 5, 5))?;
    for (card, label) in (0..).zip(["Speed, km/h", "Cells", "Last hour"]) {
        let corner = Point::new(8, 8 + card * 104);
        let area = Rectangle::new(corner, Size::new(224, 96));
        RoundedRectangle::with_equal_corners(area, Size::new(8, 8))
            .into_styled(fill(Rgb565::new(5, 11, 9)))
            .draw(target)?;
        let style = MonoTextStyle::new(&FONT_6X10, Rgb565::CSS_LIGHT_GRAY);
        Text::new(label, corner + Point::new(10, 16), style).draw(target)?;
    }

    let digits = [b'0' + speed / 10 % 10, b'0' + speed % 10];
    let digits = core::str::from_utf8(&digits).unwrap_or_default();
    let large = MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE);
    Text::new(digits, Point::new(40, 68), large).draw(target)?;
    Circle::new(Point::new(140, 20), 72)
        .into_styled(stroke(Rgb565::CSS_ORANGE, 4))
        .draw(target)?;
    Line::new(Point::new(176, 56), Point::new(196, 36))
        .into_styled(stroke(Rgb565::WHITE, 3))
        .draw(target)?;

    for bar in 0..10 {
        let height = 20 + bar * 37 % 44;
        let size = Size::new(14, height as u32);
        Rectangle::new(Point::new(22 + bar * 20, 200 - height), size)
            .into_styled(fill(shade(bar * 3)))
            .draw(target)?;
    }
    let chart: [Point; 21] =
        core::array::from_fn(|n| Point::new(20 + n as i32 * 10, 245 + (n * n * 7 % 55) as i32));
    Polyline::new(&chart)
        .into_styled(stroke(Rgb565::CYAN, 1))
        .draw(target)
}
