//! The true shapes, by their distances in floating point. It shares no code with the driver.

use embedded_graphics::prelude::*;

use crate::figure::{Figure, Place};

type At = (f64, f64);

fn real(sixteenths: i32) -> f64 {
    f64::from(sixteenths) / 16.0
}

fn length(sixteenths: i32) -> f64 {
    real(sixteenths.max(0))
}

fn from(&(x, y): &Place, at: At) -> At {
    (at.0 - real(x), at.1 - real(y))
}

fn to_segment(start: &Place, end: &Place, at: At) -> f64 {
    let ((x, y), (dx, dy)) = (
        from(start, at),
        (real(end.0 - start.0), real(end.1 - start.1)),
    );
    let along = match start == end {
        true => 0.0,
        false => ((x * dx + y * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0),
    };
    (x - along * dx).hypot(y - along * dy)
}

/// Negative inside the figure. It changes no faster than `at` does.
fn distance(figure: &Figure, at: At) -> f64 {
    match *figure {
        Figure::Line([start, end], width) => to_segment(&start, &end, at) - length(width) / 2.0,
        Figure::Polyline(ref places, width) => {
            let ends = places.iter().skip(1).chain(places.last());
            let segments = places.iter().zip(ends);
            let distances = segments.map(|(start, end)| to_segment(start, end, at));
            distances.fold(f64::INFINITY, f64::min) - length(width) / 2.0
        }
        Figure::Circle(center, radius, width) => {
            let (x, y) = from(&center, at);
            let outside = x.hypot(y) - length(radius);
            width.map_or(outside, |width| outside.abs() - length(width) / 2.0)
        }
        Figure::Rounded(area, radius, width) => {
            let half = [area.size.width, area.size.height].map(|side| f64::from(side) / 2.0);
            let radius = length(radius).min(half[0]).min(half[1]);
            let beyond = |at: f64, first: i32, half: f64| {
                (at - (f64::from(first) - 0.5 + half)).abs() - (half - radius)
            };
            let x = beyond(at.0, area.top_left.x, half[0]);
            let y = beyond(at.1, area.top_left.y, half[1]);
            let outside = x.max(0.0).hypot(y.max(0.0)) + x.max(y).min(0.0) - radius;
            width.map_or(outside, |width| outside.max(-outside - length(width)))
        }
        Figure::Arc {
            center,
            radius,
            start,
            sweep,
            width,
        } => {
            let ((x, y), radius) = (from(&center, at), length(radius));
            let (first, sweep) = (real(start.min(start + sweep)), real(sweep.abs()));
            let to_end = |degrees: f64| {
                let (sine, cosine) = degrees.to_radians().sin_cos();
                (x - radius * cosine).hypot(y - radius * sine)
            };
            let to_path = match (y.atan2(x).to_degrees() - first).rem_euclid(360.0) <= sweep {
                true => (x.hypot(y) - radius).abs(),
                false => to_end(first).min(to_end(first + sweep)),
            };
            to_path - length(width) / 2.0
        }
    }
}

/// The share of 16 x 16 points of a pixel that lie inside the figure. One on its edge counts half.
pub(crate) fn coverage(figure: &Figure, pixel: Point) -> f64 {
    let (x, y) = (f64::from(pixel.x), f64::from(pixel.y));
    let inside = |at| distance(figure, at) < 0.0;
    if distance(figure, (x, y)).abs() > 0.71 {
        return f64::from(inside((x, y)));
    }
    let offset = |index: i32| (f64::from(index) - 7.5) / 16.0;
    let points = (0..256).map(|index| (x + offset(index % 16), y + offset(index / 16)));
    let counts = points.map(|(x, y)| {
        let hair = |step: f64| f64::from(inside((x + step, y + 0.7 * step)));
        match distance(figure, (x, y)) {
            ..-1e-9 => 1.0,
            1e-9.. => 0.0,
            _ => (hair(1e-6) + hair(-1e-6)) / 2.0,
        }
    });
    counts.sum::<f64>() / 256.0
}
