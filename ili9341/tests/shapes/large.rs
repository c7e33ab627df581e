//! Shapes on which embedded-graphics overflows, against geometry.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
use ili9341::shapes::{AnyTarget, Shape};
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{any::check, memory::SCREEN, paper::Paper};

const INK: Rgb565 = Rgb565::RED;

/// Draws `shape`, and compares each pixel for which `has` knows the answer.
#[track_caller]
fn assert_has(size: Size, shape: &impl Shape<Color = Rgb565>, has: impl Fn(Point) -> Option<bool>) {
    let mut paper = Paper::new(size, Rgb565::BLACK);
    AnyTarget::new(&mut paper).draw_shape(shape).unwrap();
    paper.assert_matches(|at, color| has(at).is_none_or(|has| has == (color == INK)));
}

/// Whether a point that lies `depth` pixels inside an edge is drawn, unless rounding decides.
fn by_depth(depth: f64) -> Option<bool> {
    (depth.abs() > 2.0).then_some(depth > 0.0)
}

/// How far `at` lies along the line, how far to its right, and the line's length.
fn place(at: Point, start: Point, end: Point) -> (f64, f64, f64) {
    let float = |point: Point| (f64::from(point.x), f64::from(point.y));
    let ((dx, dy), (x, y)) = (float(end - start), float(at - start));
    let length = dx.hypot(dy);
    (
        (dx * x + dy * y) / length,
        (dx * y - dy * x) / length,
        length,
    )
}

fn in_ellipse(frame: Rectangle, at: Point) -> bool {
    let (width, height) = (i128::from(frame.size.width), i128::from(frame.size.height));
    let at = (at - frame.top_left) * 2 + Point::new(1, 1);
    let (x, y) = (i128::from(at.x) - width, i128::from(at.y) - height);
    (x * height).pow(2) + (y * width).pow(2) < (width * height).pow(2)
}

#[test]
fn a_large_ellipse_has_the_pixels_whose_centres_are_inside() {
    for (width, height) in [(260, 180), (300, 200), (239, 319), (32_767, 20_000)] {
        // The largest has its edge on the screen.
        let corner = Point::new(width * 146 / 1_000, height * 146 / 1_000);
        let at = if width > 300 {
            Point::new(99, 99) - corner
        } else {
            Point::zero()
        };
        let frame = Rectangle::new(at, Size::new(width as u32, height as u32));
        let ellipse = Ellipse::new(frame.top_left, frame.size);
        let screen = Size::new(300, 320);
        let filled = ellipse.into_styled(PrimitiveStyle::with_fill(INK));
        assert_has(screen, &filled, |at| Some(in_ellipse(frame, at)));
        let style = PrimitiveStyleBuilder::new()
            .stroke_color(INK)
            .stroke_width(7);
        let ring = ellipse.into_styled(style.stroke_alignment(StrokeAlignment::Inside).build());
        assert_has(screen, &ring, |at| {
            Some(in_ellipse(frame, at) && !in_ellipse(frame.offset(-7), at))
        });
    }
}

#[test]
fn large_rounded_corners_are_true_quarters() {
    let frame = Rectangle::new(Point::zero(), Size::new(300, 200));
    let shape = RoundedRectangle::with_equal_corners(frame, frame.size / 2);
    let filled = shape.into_styled(PrimitiveStyle::with_fill(INK));
    assert_has(frame.size, &filled, |at| Some(in_ellipse(frame, at)));
}

#[test]
fn a_long_and_wide_stroke_is_a_true_rectangle() {
    let reach = select(vec![300, 5_000, 40_000, 80_000]);
    let ends = (reach, -1_000..=1_000, -1_000..=1_000, any::<bool>());
    check(
        150,
        (ends, 1..100_u32),
        |((reach, x, y, passes_through), width)| {
            let (middle, step) = (
                Point::new(30, 25),
                Point::new(x, y) * reach / 1_000 + Point::new(1, 0),
            );
            let ends = [
                if passes_through {
                    middle - step
                } else {
                    middle
                },
                middle + step,
            ];
            let has = |at| {
                let (along, across, length) = place(at, ends[0], ends[1]);
                let depth = along
                    .min(length - along)
                    .min(f64::from(width) / 2.0 - across.abs());
                // embedded-graphics' slanted strokes are up to 12% too wide.
                by_depth(depth / (1.0 + f64::from(width) * 0.03))
            };
            let style = PrimitiveStyle::with_stroke(INK, width);
            assert_has(SCREEN, &Line::new(ends[0], ends[1]).into_styled(style), has);
            assert_has(SCREEN, &Polyline::new(&ends).into_styled(style), has);
        },
    );
}

#[test]
fn a_thin_line_of_any_length_is_unbroken() {
    let line = Line::new(
        Point::new(-3_000_000, -1_000_000),
        Point::new(3_000_000, 1_000_000),
    );
    let shape = line.into_styled(PrimitiveStyle::with_stroke(INK, 1));
    assert_has(SCREEN, &shape, |at| Some(at.y == (at.x + 1) / 3));
}

#[test]
fn a_triangle_that_fills_the_screen_has_pointed_corners() {
    for nudge in 0..12 {
        let corners = [(160 + nudge, 25), (300, 290 - 2 * nudge), (22, 295)].map(Point::from);
        let has = |at| {
            let side = |index: usize| place(at, corners[index], corners[(index + 1) % 3]).1;
            by_depth(6.0 - side(0).min(side(1)).min(side(2)).abs())
        };
        let shape =
            Triangle::from_slice(&corners).into_styled(PrimitiveStyle::with_stroke(INK, 12));
        assert_has(Size::new(320, 320), &shape, has);
    }
}

/// The tests are built with overflow checks.
#[test]
fn no_size_or_place_overflows() {
    let magnitudes = vec![
        0,
        1,
        40,
        511,
        4_095,
        32_767,
        1 << 20,
        (1 << 23) - 1,
        (1 << 28) - 2,
        i32::MAX - 40,
    ];
    let coordinate = || {
        (select(magnitudes.clone()), any::<bool>(), -40..=40)
            .prop_map(|(size, negative, near)| if negative { near - size } else { near + size })
    };
    let width = select(vec![0, 1, 2, 3, 300, 4_095, 32_767, 1 << 31, u32::MAX]);
    let alignment = select(vec![
        StrokeAlignment::Inside,
        StrokeAlignment::Center,
        StrokeAlignment::Outside,
    ]);
    let angle = || {
        select(vec![
            0.0,
            0.001,
            1.0,
            3.2,
            -6.0,
            1e9,
            f32::INFINITY,
            f32::NAN,
        ])
    };
    let points = vec((coordinate(), coordinate()).prop_map(Point::from), 4);
    check(
        1_500,
        (points, width, alignment, angle(), angle()),
        |(points, width, alignment, start, sweep)| {
            let mut style = PrimitiveStyle::with_stroke(INK, width);
            (style.fill_color, style.stroke_alignment) = (Some(INK), alignment);
            let mut paper = Paper::new(SCREEN, Rgb565::BLACK);
            let mut target = AnyTarget::new(&mut paper);
            let (at, diameter) = (points[0], points[1].x.unsigned_abs());
            let mut polyline = Polyline::new(&points[..3]);
            let Ok(()) = target.draw_shape(&polyline.into_styled(style));
            polyline.translate = points[3];
            let Ok(()) = target.draw_shape(&polyline.into_styled(style));
            let Ok(()) = target.draw_shape(&Line::new(at, points[1]).into_styled(style));
            let Ok(()) = target.draw_shape(&Triangle::from_slice(&points[..3]).into_styled(style));
            let Ok(()) = target
                .draw_shape(&Arc::new(at, diameter, start.rad(), sweep.rad()).into_styled(style));
            let Ok(()) = target.draw_shape(
                &Sector::new(at, diameter, start.rad(), sweep.rad()).into_styled(style),
            );
        },
    );
}
