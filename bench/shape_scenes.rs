//! The scenes of `scenes.rs`, with each shape, text and image drawn by `draw_shape`.

use embedded_graphics::{
    image::ImageRawBE,
    mono_font::{MonoTextStyle, MonoTextStyleBuilder, ascii::FONT_6X10},
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Triangle},
    text::{Baseline, Text},
};
use ili9341::shapes::{RawImage, ShapeTarget};

use super::scenes::{self, PICTURE};

const LINE: &str = "Pack my box with five dozen jugs, 0-9 ok";

fn colour(n: i32) -> Rgb565 {
    RawU16::new((n as u16).wrapping_mul(2531) | 0x0821).into()
}

fn text<D: ShapeTarget<Color = Rgb565>>(
    target: &mut D,
    style: MonoTextStyle<Rgb565>,
) -> Result<(), D::Error> {
    (0..32).try_for_each(|row| {
        let text = Text::with_baseline(LINE, Point::new(0, row * 10), style, Baseline::Top);
        target.draw_shape(&text).map(drop)
    })
}

/// Draws the scene of `scenes::NAMES` that has this name.
#[inline(never)]
pub fn draw<D: ShapeTarget<Color = Rgb565>>(name: &str, target: &mut D) -> Result<(), D::Error> {
    let stroke = |n| PrimitiveStyle::with_stroke(colour(n), 1);
    let fill = |n| PrimitiveStyle::with_fill(colour(n));
    let circle = |n: i32| Circle::new(Point::new(n % 12 * 20, n / 12 * 20), 20);
    match name {
        "image" => {
            let image = ImageRawBE::new(core::hint::black_box(&PICTURE[..]), 240);
            target.draw_shape(&RawImage::new(&image, Point::zero()))
        }
        "text" => text(target, MonoTextStyle::new(&FONT_6X10, Rgb565::WHITE)),
        "text-opaque" => {
            let style = MonoTextStyleBuilder::new().font(&FONT_6X10);
            text(
                target,
                style
                    .text_color(Rgb565::WHITE)
                    .background_color(Rgb565::BLUE)
                    .build(),
            )
        }
        "lines" => {
            let bottom = (0..240).step_by(6).map(|x| Point::new(x, 319));
            let right = (0..320).step_by(6).map(|y| Point::new(239, y));
            bottom.chain(right).try_for_each(|end| {
                target.draw_shape(&Line::new(Point::zero(), end).into_styled(stroke(end.x + end.y)))
            })
        }
        "circles" => {
            (0..192).try_for_each(|n| target.draw_shape(&circle(n).into_styled(stroke(n))))
        }
        "discs" => (0..192).try_for_each(|n| target.draw_shape(&circle(n).into_styled(fill(n)))),
        "triangles" => (1..24).rev().try_for_each(|n| {
            let r = n * 5;
            let triangle = Triangle::new(
                Point::new(120, 160 - r),
                Point::new(120 - r, 160 + r),
                Point::new(120 + r, 160 + r),
            );
            target.draw_shape(&triangle.into_styled(fill(n)))
        }),
        // The others have no shapes.
        _ => scenes::draw(name, target),
    }
}
