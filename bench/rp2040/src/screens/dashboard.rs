//! Twenty frames of a dashboard. Cards, labels and an arc stand still; a number, a needle, three
//! bars and a trace change.

use core::{array, hint::black_box};

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::*,
    text::{Baseline, Text},
};

use super::{BACKGROUND, Pen, noise, polar, shade};

pub const FRAMES: i32 = 20;
const CARD: Rgb565 = Rgb565::new(5, 11, 9);
const DIAL: Point = Point::new(170, 62);
const NUMBER: Rectangle = Rectangle::new(Point::new(30, 50), Size::new(50, 20));
const BAR: Size = Size::new(150, 8);

/// All of one frame, for a renderer that finds the changes itself.
#[inline(never)]
pub fn whole(pen: &mut impl Pen, frame: i32) {
    furniture(pen);
    number(pen, frame);
    needle(pen, frame, Rgb565::WHITE);
    for index in 0..3 {
        pen.shape(&bar(index, frame).into_styled(PrimitiveStyle::with_fill(shade(index * 8))));
    }
    trace(pen, frame, Rgb565::CYAN);
}

/// Every frame, by erasing what changes and drawing it again.
pub(super) fn by_hand(pen: &mut impl Pen) {
    whole(pen, 0);
    let erase = PrimitiveStyle::with_fill(CARD);
    for frame in 1..FRAMES {
        pen.shape(&NUMBER.into_styled(erase));
        number(pen, frame);
        needle(pen, frame - 1, CARD);
        needle(pen, frame, Rgb565::WHITE);
        for index in 0..3 {
            let (old, new) = (bar(index, frame - 1), bar(index, frame));
            let beyond = old.translate(Point::new(new.size.width as i32, 0));
            pen.shape(&beyond.intersection(&old).into_styled(erase));
            pen.shape(&bar(index, frame).into_styled(PrimitiveStyle::with_fill(shade(index * 8))));
        }
        trace(pen, frame - 1, CARD);
        trace(pen, frame, Rgb565::CYAN);
    }
}

fn furniture(pen: &mut impl Pen) {
    pen.target().clear(BACKGROUND).unwrap();
    let lettering = MonoTextStyle::new(&ascii::FONT_6X10, Rgb565::CSS_LIGHT_GRAY);
    for (card, label) in (0..).zip(black_box(["Speed, km/h", "Cells", "Last minute"])) {
        let corner = Point::new(8, 8 + card * 104);
        let area = Rectangle::new(corner, Size::new(224, 96));
        let shape = RoundedRectangle::with_equal_corners(area, Size::new(8, 8));
        pen.shape(&shape.into_styled(PrimitiveStyle::with_fill(CARD)));
        pen.shape(&Text::new(label, corner + Point::new(10, 16), lettering));
    }
    for (row, label) in (0..).zip(black_box(["Front", "Middle", "Rear"])) {
        pen.shape(&Text::new(label, Point::new(18, 149 + row * 20), lettering));
    }
    let arc = Arc::with_center(DIAL, 80, 135.0.deg(), 270.0.deg());
    pen.shape(&black_box(arc).into_styled(PrimitiveStyle::with_stroke(Rgb565::CSS_ORANGE, 6)));
}

fn number(pen: &mut impl Pen, frame: i32) {
    let value = 874 + frame * 37;
    let digit = |unit: i32| b'0' + (value / unit % 10) as u8;
    let digits = [digit(1000), digit(100), digit(10), b'.', digit(1)];
    let digits = core::str::from_utf8(&digits).unwrap_or_default();
    let style = MonoTextStyle::new(&ascii::FONT_10X20, Rgb565::WHITE);
    pen.shape(&Text::with_baseline(
        digits,
        NUMBER.top_left,
        style,
        Baseline::Top,
    ));
}

fn needle(pen: &mut impl Pen, frame: i32, color: Rgb565) {
    let needle = Line::new(DIAL, polar(DIAL, 32, 9 + frame % 19));
    pen.shape(&needle.into_styled(PrimitiveStyle::with_stroke(color, 3)));
}

fn bar(index: i32, frame: i32) -> Rectangle {
    let width = BAR.width - 30 * index as u32 - noise(frame * 3 + index, 40) as u32;
    Rectangle::new(
        Point::new(66, 142 + index * 20),
        Size::new(width, BAR.height),
    )
}

/// It moves left by one point in each frame.
fn trace(pen: &mut impl Pen, frame: i32, color: Rgb565) {
    let points: [Point; 25] =
        array::from_fn(|n| Point::new(20 + n as i32 * 6, 258 + noise(n as i32 + frame, 22)));
    pen.shape(&Polyline::new(&points).into_styled(PrimitiveStyle::with_stroke(color, 1)));
}
