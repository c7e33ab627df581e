//! Each primitive with a stroke against embedded-graphics, in a view that may cut it anywhere.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
use ili9341::shapes::AnyTarget;
use proptest::{collection::vec, prelude::*, sample::select};

use crate::{
    any::{self, Figure, check, with_shape},
    memory::SCREEN,
    paper::Paper,
};

/// Points that are often equal, in line or close together, and now and then far off the screen.
fn points(count: std::ops::Range<usize>) -> impl Strategy<Value = Vec<Point>> {
    let spreads = select(vec![1, 2, 4, 9, 20, 20, 45, 45, 300]);
    let spread_out = (
        spreads,
        vec((-300..=300, -300..=300), count),
        any::point(300),
    );
    spread_out.prop_map(|(spread, offsets, middle)| {
        let place = |(x, y)| middle + Point::new(x % (spread + 1), y % (spread + 1));
        offsets.into_iter().map(place).collect()
    })
}

fn sector() -> impl Strategy<Value = Sector> {
    let angle = || {
        prop_oneof![
            3 => -400.0..400_f32,
            2 => (-9..=9_i8).prop_map(|eighths| f32::from(eighths) * 45.0),
            1 => select(vec![0.01, -0.01, 54.99, 55.0, 305.0, 305.01, -359.99, 7_000.0]),
        ]
    };
    let diameter = prop_oneof![20 => 0..8_u32, 40 => 8..80_u32, 1 => 80..500_u32];
    (any::point(300), diameter, angle(), angle(), 0..3).prop_map(
        |(at, diameter, start, sweep, place)| {
            // The centre, the top or the left side is at that point.
            let radius = diameter as i32 / 2;
            let center =
                at + [Point::zero(), Point::new(0, radius), Point::new(radius, 0)][place as usize];
            Sector::with_center(center, diameter, start.deg(), sweep.deg())
        },
    )
}

#[track_caller]
fn check_figures(cases: u32, figures: impl Strategy<Value = Figure>) {
    let band = (0..40, 0..50, 1..61_u32, 1..9_u32).prop_map(|(x, y, width, height)| {
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    });
    let view = prop_oneof![Just(Rectangle::new(Point::zero(), SCREEN)), band];
    let items = (figures, any::style()).prop_map(any::styled);
    check(cases, (items, view), |(item, view)| {
        let mut ours = Paper::new(SCREEN, Rgb565::BLACK);
        let mut theirs = ours.clone();
        with_shape!(&item, |shape| AnyTarget::new(&mut ours.clipped(&view))
            .draw_shape(shape));
        with_shape!(&item, |shape| shape.draw(&mut theirs.clipped(&view)));
        theirs.assert_same(&ours);
    });
}

#[test]
fn lines_equal_embedded_graphics() {
    let line = |ends: Vec<Point>| Figure::Line(Line::new(ends[0], ends[1]));
    check_figures(1_500, points(2..3).prop_map(line));
}

#[test]
fn polylines_equal_embedded_graphics() {
    let polyline = |(points, shift)| Figure::Polyline(points, shift / 8);
    check_figures(1_501, (points(0..8), any::point(99)).prop_map(polyline));
}

#[test]
fn triangles_equal_embedded_graphics() {
    let triangle = |corners: Vec<Point>| Figure::Triangle(Triangle::from_slice(&corners));
    check_figures(2_000, points(3..4).prop_map(triangle));
}

#[test]
fn arcs_equal_embedded_graphics() {
    let arc = |of: Sector| Arc::from_circle(of.to_circle(), of.angle_start, of.angle_sweep);
    check_figures(1_000, sector().prop_map(arc).prop_map(Figure::Arc));
}

#[test]
fn sectors_equal_embedded_graphics() {
    check_figures(1_502, sector().prop_map(Figure::Sector));
}

#[test]
fn the_stroke_of_an_empty_rectangle_shows_in_any_view() {
    let style = PrimitiveStyleBuilder::new()
        .stroke_color(Rgb565::RED)
        .stroke_width(2);
    let style = style.stroke_alignment(StrokeAlignment::Outside).build();
    let empty = Rectangle::new(Point::new(9, 9), Size::zero());
    let (square, round) = (
        empty.into_styled(style),
        RoundedRectangle::with_equal_corners(empty, Size::zero()).into_styled(style),
    );
    for corner in Rectangle::new(Point::new(6, 6), Size::new(8, 8)).points() {
        let view = Rectangle::new(corner, Size::new(1, 1));
        let blank = || Paper::new(SCREEN, Rgb565::BLACK);
        let (mut ours, mut theirs) = ([blank(), blank()], [blank(), blank()]);
        let Ok(()) = AnyTarget::new(&mut ours[0].clipped(&view)).draw_shape(&square);
        let Ok(()) = AnyTarget::new(&mut ours[1].clipped(&view)).draw_shape(&round);
        let Ok(()) = square.draw(&mut theirs[0].clipped(&view));
        let Ok(()) = round.draw(&mut theirs[1].clipped(&view));
        assert!(ours == theirs, "{corner}");
    }
}

#[test]
fn a_polyline_of_several_strips_equals_embedded_graphics() {
    let size = Size::new(90, 300);
    check(
        40,
        (vec((0..90, 0..300), 2..12), 2..7_u32),
        |(points, width)| {
            let points = Vec::from_iter(points.into_iter().map(Point::from));
            let shape =
                Polyline::new(&points).into_styled(PrimitiveStyle::with_stroke(Rgb565::RED, width));
            let mut ours = Paper::new(size, Rgb565::BLACK);
            let mut theirs = ours.clone();
            AnyTarget::new(&mut ours).draw_shape(&shape).unwrap();
            shape.draw(&mut theirs).unwrap();
            theirs.assert_same(&ours);
        },
    );
}
