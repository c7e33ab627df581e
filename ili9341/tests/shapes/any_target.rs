//! Shapes on targets that are not ours.

use embedded_graphics::{mock_display::MockDisplay, pixelcolor::Rgb565, prelude::*, primitives::*};
use ili9341::shapes::AnyTarget;

use crate::{
    any::{self, check, with_shape},
    memory::SCREEN,
    paper::Paper,
};

#[test]
fn a_clipped_and_translated_target_gets_the_same_pixels() {
    let viewport = (any::point(99), 0..70_u32, 0..70_u32, any::point(99));
    check(
        1_000,
        (any::item(), viewport),
        |(item, (at, width, height, shift))| {
            let (viewport, shift) = (Rectangle::new(at / 2, Size::new(width, height)), shift / 3);
            let mut ours = Paper::new(SCREEN, Rgb565::BLACK);
            let mut theirs = ours.clone();
            assert_eq!(
                with_shape!(&item, images, |shape| {
                    AnyTarget::new(&mut ours.clipped(&viewport).translated(shift)).draw_shape(shape)
                }),
                with_shape!(&item, images, |shape| shape
                    .draw(&mut theirs.clipped(&viewport).translated(shift)))
            );
            theirs.assert_same(&ours);
        },
    );
}

/// A `MockDisplay` panics at a pixel that is drawn twice, or is off its screen.
#[test]
fn joints_are_drawn_once_and_nothing_off_the_screen() {
    let points = [
        (-9, 30),
        (9, 5),
        (20, 40),
        (22, 43),
        (25, 44),
        (40, 9),
        (90, 12),
    ]
    .map(Point::from);
    for width in [1, 2, 3, 6] {
        let style = PrimitiveStyle::with_stroke(Rgb565::RED, width);
        let shape = Polyline::new(&points[..]).into_styled(style);
        let (mut ours, mut theirs) = (MockDisplay::new(), MockDisplay::new());
        theirs.set_allow_out_of_bounds_drawing(true);
        theirs.set_allow_overdraw(true);
        AnyTarget::new(&mut ours).draw_shape(&shape).unwrap();
        shape.draw(&mut theirs).unwrap();
        ours.assert_eq(&theirs);
    }
}

#[test]
fn plain_drawing_reaches_the_target_within_its_bounding_box() {
    let mut display = MockDisplay::new();
    let mut cropped = display.cropped(&Rectangle::new(Point::new(1, 0), Size::new(2, 3)));
    let mut target = AnyTarget::new(&mut cropped);
    assert_eq!(target.bounding_box().size, Size::new(2, 3));
    let row = |y| Rectangle::new(Point::new(-1, y), Size::new(4, 1));
    target.fill_solid(&row(0), Rgb565::RED).unwrap();
    let colors = [Rgb565::RED, Rgb565::GREEN, Rgb565::BLUE, Rgb565::RED];
    target.fill_contiguous(&row(1), colors).unwrap();
    let pixels = row(2).points().map(|at| Pixel(at, Rgb565::WHITE));
    target.draw_iter(pixels).unwrap();
    display.assert_pattern(&[" RR", " GB", " WW"]);
}
