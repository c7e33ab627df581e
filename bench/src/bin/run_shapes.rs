//! The ten scenes by `draw_shape` on a generic panel, then other scenes both by that and by `draw`.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::{contenders::ours, meter, scenes, shape_scenes};
use embedded_graphics::{
    mono_font::{MonoTextStyleBuilder, iso_8859_1::FONT_10X20},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::*,
    text::Text,
};
use ili9341::{
    panels::GenericIli9341,
    shapes::{Shape, ShapeTarget},
};

/// Measures `count` shapes, drawn in each of the two ways.
#[inline(never)]
fn compare<S: Shape<Color = Rgb565>>(
    name: &str,
    target: &mut impl ShapeTarget<Color = Rgb565>,
    count: i32,
    shape: impl Fn(i32) -> S,
) {
    let shapes = || (0..count).map(|n| black_box(shape(n)));
    meter::measure(format_args!("{name}/draw"), || {
        assert!(shapes().all(|shape| shape.draw(target).is_ok()));
    });
    meter::measure(name, || {
        assert!(shapes().all(|shape| target.draw_shape(&shape).is_ok()))
    });
}

/// Anywhere on the screen, or up to 20 pixels off it.
fn place(n: i32) -> Point {
    Point::new(n * 97 % 280 - 20, n * 131 % 360 - 20)
}

bench::program!({
    let mut buffer = [0; _];
    let display = &mut ours(GenericIli9341, &mut buffer).unwrap();
    for name in scenes::NAMES {
        meter::measure(name, || shape_scenes::draw(name, display).unwrap());
    }

    let thin = PrimitiveStyle::with_stroke(Rgb565::RED, 1);
    let filled = PrimitiveStyle::with_fill(Rgb565::BLUE);
    let both = PrimitiveStyleBuilder::from(&filled)
        .stroke_color(Rgb565::RED)
        .stroke_width(3)
        .build();
    let near = |n: i32| place(n) + Point::new(n % 15 - 7, n % 11 - 5);
    compare("short-lines", display, 500, |n| {
        Line::new(place(n), near(n)).into_styled(thin)
    });
    compare("dots", display, 500, |n| {
        Circle::new(place(n), 1 + n as u32 % 5).into_styled(filled)
    });
    compare("rings", display, 20, |n| {
        Circle::with_center(place(n), 15 * n as u32).into_styled(both)
    });
    compare("mesh", display, 100, |n| {
        Triangle::new(place(n), near(n), near(n) + Point::new(n % 40, 9)).into_styled(filled)
    });
    compare("buttons", display, 40, |n| {
        let frame = Rectangle::new(place(n), Size::new(70, 32));
        RoundedRectangle::with_equal_corners(frame, Size::new_equal(n as u32 % 12))
            .into_styled(both)
    });
    let style = MonoTextStyleBuilder::new()
        .font(&FONT_10X20)
        .text_color(Rgb565::WHITE);
    compare("labels", display, 40, |n| {
        Text::new("Größe: 21.5 °C", place(n), style.build())
    });
    let style = style.background_color(Rgb565::BLUE);
    compare("digits", display, 200, |n| {
        Text::new("7", place(n), style.build())
    });
    meter::exit()
});
