//! Shapes as plain numbers, and random ones.

use embedded_graphics::{image::GetPixel, pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use ili9341::{
    Framebuffer,
    smooth::{Fixed, Position, SmoothTarget},
};
use proptest::{collection::vec, option, prelude::*};

/// Wider and taller than the pieces in which a shape is drawn, and no multiple of them.
pub(crate) const SCREEN: Size = Size::new(75, 43);

pub(crate) type Place = (i32, i32);

/// Numbers are in sixteenths of a pixel or degree, except those of a `Rectangle`.
#[derive(Clone, Debug)]
pub(crate) enum Figure {
    Line([Place; 2], i32),
    Polyline(Vec<Place>, i32),
    /// The centre, the radius and the outline's width.
    Circle(Place, i32, Option<i32>),
    Rounded(Rectangle, i32, Option<i32>),
    Arc {
        center: Place,
        radius: i32,
        start: i32,
        sweep: i32,
        width: i32,
    },
}

pub(crate) fn position(&(x, y): &Place) -> Position {
    Position::new(Fixed::sixteenths(x), Fixed::sixteenths(y))
}

/// Evaluates `$body` with the driver's shape for a figure.
macro_rules! with_shape {
    ($figure:expr, |$shape:ident| $body:expr) => {{
        use ili9341::smooth::*;
        use $crate::figure::{Figure, position};
        let fixed = Fixed::sixteenths;
        match *$figure {
            Figure::Line([start, end], width) => {
                let $shape = &Line::new(position(&start), position(&end), fixed(width));
                $body
            }
            Figure::Polyline(ref places, width) => {
                let points = Vec::from_iter(places.iter().map(position));
                let $shape = &Polyline::new(&points, fixed(width));
                $body
            }
            Figure::Circle(center, radius, width) => {
                let whole = Circle::new(position(&center), fixed(radius));
                let $shape = &width.map_or(whole, |width| whole.outline(fixed(width)));
                $body
            }
            Figure::Rounded(area, radius, width) => {
                let whole = RoundedRectangle::new(area, fixed(radius));
                let $shape = &width.map_or(whole, |width| whole.outline(fixed(width)));
                $body
            }
            Figure::Arc {
                center,
                radius,
                start,
                sweep,
                width,
            } => {
                let [radius, start, sweep, width] = [radius, start, sweep, width].map(fixed);
                let $shape = &Arc::new(position(&center), radius, start, sweep, width);
                $body
            }
        }
    }};
}
pub(crate) use with_shape;

impl Figure {
    pub(crate) fn draw(&self, target: &mut impl SmoothTarget, color: Rgb565) {
        let Ok(()) = with_shape!(self, |shape| target.draw_smooth(shape, color));
    }

    /// The same figure with one of its numbers a sixteenth larger.
    pub(crate) fn nudged(mut self, which: usize) -> Self {
        let mut numbers = match &mut self {
            Self::Line([start, end], width) => vec![&mut start.0, &mut end.1, width],
            Self::Polyline(places, width) => {
                let heights = places.iter_mut().map(|place| &mut place.1);
                heights.chain([width]).collect()
            }
            Self::Circle((x, y), radius, width) => {
                [x, y, radius].into_iter().chain(width).collect()
            }
            Self::Rounded(_, radius, width) => [radius].into_iter().chain(width).collect(),
            Self::Arc { start, sweep, .. } => vec![start, sweep],
        };
        let count = numbers.len();
        *numbers[which % count] += 1;
        self
    }
}

pub(crate) fn points() -> impl Iterator<Item = Point> {
    Rectangle::new(Point::zero(), SCREEN).points()
}

/// The pixels that `draw` leaves in a framebuffer of one colour, row by row.
pub(crate) fn picture(background: Rgb565, draw: impl FnOnce(&mut Framebuffer<'_>)) -> Vec<Rgb565> {
    let mut pixels = [0; (SCREEN.width * SCREEN.height) as usize];
    let mut damage = [0; SCREEN.height as usize];
    let mut frame = Framebuffer::new(SCREEN, &mut pixels, &mut damage).unwrap();
    let Ok(()) = frame.clear(background);
    draw(&mut frame);
    points().map(|at| frame.pixel(at).unwrap()).collect()
}

pub(crate) fn color() -> impl Strategy<Value = Rgb565> {
    (0..32_u8, 0..64_u8, 0..32_u8).prop_map(|(red, green, blue)| Rgb565::new(red, green, blue))
}

/// On or near the screen. Those on a coarse grid make level, upright and empty segments.
fn place() -> impl Strategy<Value = Place> {
    prop_oneof![
        3 => (-200..1_400, -200..900),
        1 => (0..4, 0..3).prop_map(|(x, y)| (x * 328, y * 256)),
    ]
}

fn width() -> impl Strategy<Value = i32> {
    prop_oneof![4 => -2..64, 2 => 64..300, 1 => 300..1_500]
}

fn radius() -> impl Strategy<Value = i32> {
    prop_oneof![1 => -2..48, 3 => 48..900]
}

fn angle() -> impl Strategy<Value = i32> {
    prop_oneof![
        3 => -6_500..6_500,
        1 => (-8..=8, -1..=1).prop_map(|(eighths, off)| eighths * 720 + off),
    ]
}

fn arc((center, radius, start, sweep, width): (Place, i32, i32, i32, i32)) -> Figure {
    Figure::Arc {
        center,
        radius,
        start,
        sweep,
        width,
    }
}

/// Of about the screen's size, down to none.
pub(crate) fn near() -> impl Strategy<Value = Figure> {
    let area = (-20..70, -20..40, 0..110_u32, 0..70_u32)
        .prop_map(|(x, y, width, height)| Rectangle::new(Point::new(x, y), (width, height).into()));
    prop_oneof![
        ([place(), place()], width()).prop_map(|(ends, width)| Figure::Line(ends, width)),
        (vec(place(), 0..9), any::<bool>(), width()).prop_map(|(mut places, is_chart, width)| {
            if is_chart {
                places.sort();
            }
            Figure::Polyline(places, width)
        }),
        (place(), radius(), option::of(width()))
            .prop_map(|(center, radius, width)| Figure::Circle(center, radius, width)),
        (area, radius(), option::of(width()))
            .prop_map(|(area, radius, width)| Figure::Rounded(area, radius, width)),
        (place(), radius(), angle(), angle(), width()).prop_map(arc),
    ]
}

/// Far larger than the screen, with an edge or an end on it.
pub(crate) fn huge() -> impl Strategy<Value = Figure> {
    let away = |(x, y): Place, angle: i32, distance: i32| {
        let (sine, cosine) = (f64::from(angle) / 16.0).to_radians().sin_cos();
        let step = |share: f64| (share * f64::from(distance)) as i32;
        (x - step(cosine), y - step(sine))
    };
    let (far, large) = (|| 1_000..500_000_i32, || 1_000..16_000_i32);
    prop_oneof![
        (place(), angle(), far(), far(), width()).prop_map(move |(at, angle, a, b, width)| {
            Figure::Line([away(at, angle, a), away(at, angle, -b)], width)
        }),
        (place(), angle(), far(), large()).prop_map(move |(at, angle, length, width)| {
            let beside = away(at, angle + 90 * 16, width / 2);
            Figure::Polyline(vec![beside, away(beside, angle, length)], width)
        }),
        (place(), angle(), far(), option::of(width())).prop_map(
            move |(at, angle, radius, width)| Figure::Circle(
                away(at, angle, radius),
                radius,
                width
            )
        ),
        (place(), far(), option::of(width())).prop_map(|((x, y), radius, width)| {
            // The middle of a corner lies 0.293 of its radius from the sides.
            let corner = (Point::new(x, y) - Point::new(radius, radius) * 293 / 4_000) / 16;
            Figure::Rounded(
                Rectangle::new(corner, Size::new_equal(30_000)),
                radius / 4,
                width,
            )
        }),
        (place(), angle(), large(), angle(), width()).prop_map(
            move |(at, start, radius, sweep, width)| {
                arc((away(at, start, radius), radius, start, sweep, width))
            }
        ),
    ]
}

/// With any numbers at all.
pub(crate) fn extreme() -> impl Strategy<Value = Figure> {
    let number = || {
        prop_oneof![
            any::<i32>(),
            -530_000..530_000,
            -100..1_000,
            Just(i32::MIN),
            Just(i32::MAX)
        ]
    };
    let place = move || (number(), number());
    let area = (place(), place()).prop_map(|(corner, (width, height))| {
        Rectangle::new(corner.into(), Size::new(width as u32, height as u32))
    });
    prop_oneof![
        ([place(), place()], number()).prop_map(|(ends, width)| Figure::Line(ends, width)),
        (vec(place(), 0..5), number()).prop_map(|(places, width)| Figure::Polyline(places, width)),
        (place(), number(), option::of(number()))
            .prop_map(|(center, radius, width)| Figure::Circle(center, radius, width)),
        (area, number(), option::of(number()))
            .prop_map(|(area, radius, width)| Figure::Rounded(area, radius, width)),
        (place(), number(), number(), number(), number()).prop_map(arc),
    ]
}
