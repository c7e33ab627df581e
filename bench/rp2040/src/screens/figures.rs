//! Thick strokes. These scenes are async, so that the async display can draw them too.

use core::{array, hint::black_box};

use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::*};
use ili9341::shapes::Shape;

use super::{Pen, noise, polar, shade};

pub const NAMES: [&str; 3] = ["chart", "gauge", "outlines"];

#[allow(async_fn_in_trait)]
pub trait AsyncPen {
    async fn put(&mut self, shape: &impl Shape<Color = Rgb565>);
}

impl<P: Pen> AsyncPen for P {
    async fn put(&mut self, shape: &impl Shape<Color = Rgb565>) {
        self.shape(shape);
    }
}

pub async fn draw(name: &str, pen: &mut impl AsyncPen) {
    match name {
        "chart" => chart(pen).await,
        "gauge" => gauge(pen).await,
        "outlines" => outlines(pen).await,
        _ => panic!("unknown scene"),
    }
}

fn stroke(color: Rgb565, width: u32) -> PrimitiveStyle<Rgb565> {
    black_box(PrimitiveStyle::with_stroke(color, width))
}

/// Two traces of 44 points, and axes.
async fn chart(pen: &mut impl AsyncPen) {
    let origin = Point::new(14, 260);
    for end in [Point::new(14, 50), Point::new(234, 260)] {
        let axis = Line::new(origin, end);
        pen.put(&axis.into_styled(stroke(Rgb565::WHITE, 3))).await;
    }
    for (width, level, color) in [(2, 80, Rgb565::CYAN), (3, 170, Rgb565::YELLOW)] {
        let points: [Point; 44] = array::from_fn(|n| {
            let n = n as i32;
            let wave = polar(Point::zero(), 22, n).y;
            Point::new(18 + n * 5, level + wave + noise(n + level, 30))
        });
        let trace = Polyline::new(&points);
        pen.put(&trace.into_styled(stroke(color, width))).await;
    }
}

/// A dial in three colours with ticks and a needle, and a pie chart.
async fn gauge(pen: &mut impl AsyncPen) {
    let center = Point::new(120, 100);
    for (start, sweep, color) in [
        (135.0, 160.0, Rgb565::GREEN),
        (295.0, 60.0, Rgb565::YELLOW),
        (355.0, 50.0, Rgb565::RED),
    ] {
        let arc = Arc::with_center(center, 150, start.deg(), sweep.deg());
        pen.put(&arc.into_styled(stroke(color, 10))).await;
    }
    for direction in (9..=27).step_by(2) {
        let tick = Line::new(polar(center, 56, direction), polar(center, 66, direction));
        pen.put(&tick.into_styled(stroke(Rgb565::WHITE, 2))).await;
    }
    let needle = Line::new(center, polar(center, 54, 20));
    pen.put(&needle.into_styled(stroke(Rgb565::RED, 5))).await;

    let mut start = 0.0;
    for (slice, sweep) in (0..).zip([130.0, 95.0, 80.0, 55.0]) {
        let sector = Sector::with_center(Point::new(120, 250), 96, start.deg(), sweep.deg());
        let style = PrimitiveStyle::with_fill(shade(slice * 7));
        pen.put(&sector.into_styled(style)).await;
        start += sweep;
    }
}

/// Twenty triangles with outlines of 1 to 4 pixels, in each alignment. Every other one is filled.
async fn outlines(pen: &mut impl AsyncPen) {
    use StrokeAlignment::{Center, Inside, Outside};
    for n in 0..20 {
        let corner = Point::new(n % 4 * 60, n / 4 * 64);
        let vertex =
            |x, y, seed| corner + Point::new(x + noise(seed, 12), y + noise(seed + 99, 12));
        let triangle = Triangle::new(
            vertex(24, 5, n),
            vertex(4, 46, n + 20),
            vertex(44, 42, n + 40),
        );
        let mut style = stroke(shade(n), 1 + n as u32 % 4);
        style.stroke_alignment = [Center, Inside, Outside][n as usize % 3];
        style.fill_color = (n % 2 == 0).then(|| shade(n + 11));
        pen.put(&triangle.into_styled(style)).await;
    }
}
