//! Shapes in a framebuffer, where a case costs least.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
use ili9341::{
    Framebuffer,
    shapes::{Shape, ShapeTarget},
};

use crate::{
    any::{self, check, with_shape},
    paper::Paper,
};

pub(crate) const SCREEN: Size = Size::new(61, 53);

pub(crate) fn with_frame(size: Size, test: impl FnOnce(&mut Framebuffer<'_>, &mut Paper<Rgb565>)) {
    let mut pixels = vec![0; (size.width * size.height) as usize];
    let mut damage = vec![0; size.height as usize];
    let mut frame = Framebuffer::new(size, &mut pixels, &mut damage).unwrap();
    let mut paper = Paper::new(size, Rgb565::BLACK);
    test(&mut frame, &mut paper);
    paper.assert_in(&frame);
}

#[track_caller]
fn assert_same(shape: &impl Shape<Color = Rgb565>) {
    with_frame(SCREEN, |frame, paper| {
        frame.draw_shape(shape).unwrap();
        shape.draw(paper).unwrap();
    });
}

#[test]
fn random_shapes_equal_embedded_graphics() {
    check(4_000, any::item(), |item| {
        with_frame(SCREEN, |frame, paper| {
            assert_eq!(
                with_shape!(&item, images, |shape| frame.draw_shape(shape)),
                with_shape!(&item, images, |shape| shape.draw(paper))
            );
        });
    });
}

#[test]
fn the_longest_lines_equal_embedded_graphics() {
    let style = PrimitiveStyle::with_stroke(Rgb565::RED, 1);
    for length in [11_584, 11_585] {
        for rise in [0, 1, 5_000, length - 1, length] {
            let start = Point::new(30 - length / 2, 25 - rise / 2);
            let end = start + Point::new(length, rise);
            assert_same(&Line::new(start, end).into_styled(style));
            assert_same(&Line::new(end, start).into_styled(style));
        }
    }
}

/// embedded-graphics would take minutes to draw these, so its test of a point stands in.
#[test]
fn the_largest_circles_have_the_points_that_they_contain() {
    for diameter in [32_766, 32_767] {
        for (x, y) in [
            (16_350, -5),
            (4_770, 4_770),
            (27_940, 27_940),
            (32_740, 16_500),
        ] {
            let circle = Circle::new(Point::new(-x, -y), diameter);
            with_frame(SCREEN, |frame, paper| {
                frame
                    .draw_shape(&circle.into_styled(PrimitiveStyle::with_fill(Rgb565::RED)))
                    .unwrap();
                let inside: Vec<_> = paper
                    .bounding_box()
                    .points()
                    .filter(|&at| circle.contains(at))
                    .collect();
                assert!(
                    (100..3_000).contains(&inside.len()),
                    "the edge is on the screen"
                );
                paper
                    .draw_iter(inside.into_iter().map(|at| Pixel(at, Rgb565::RED)))
                    .unwrap();
            });
        }
    }
}

#[test]
fn the_widest_triangles_equal_embedded_graphics() {
    for right in [16_766, 16_767] {
        let corners = [(-16_000, 3), (right, 50), (20, 9)].map(Point::from);
        assert_same(
            &Triangle::from_slice(&corners).into_styled(PrimitiveStyle::with_fill(Rgb565::RED)),
        );
    }
}

#[test]
fn a_line_with_more_characters_than_one_window_holds_is_whole() {
    use embedded_graphics::{mono_font::*, text::Text};
    let line = "The quick brown fox. ".repeat(14);
    let plain = MonoTextStyleBuilder::new()
        .font(&ascii::FONT_4X6)
        .text_color(Rgb565::RED);
    for style in [plain.build(), plain.background_color(Rgb565::BLUE).build()] {
        let text = Text::new(&line, Point::new(-3, 5), style);
        with_frame(Size::new(1_100, 8), |frame, paper| {
            assert_eq!(frame.draw_shape(&text), text.draw(paper));
        });
    }
}
