//! How much of each pixel a shape covers.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use proptest::{collection::vec, prelude::*};

use crate::{
    check::check,
    figure::{self, Figure, SCREEN, picture, points},
    referee,
};

/// White on black, by the green channel's six bits.
fn drawn(figure: &Figure) -> Vec<f64> {
    let pixels = picture(Rgb565::BLACK, |frame| figure.draw(frame, Rgb565::WHITE));
    Vec::from_iter(pixels.iter().map(|pixel| f64::from(pixel.g()) / 63.0))
}

fn assert_within_an_eighth(figure: Figure) {
    for (at, ours) in points().zip(drawn(&figure)) {
        let expected = referee::coverage(&figure, at);
        assert!(
            (ours - expected).abs() <= 0.125,
            "({at}) has {ours:.3}, not {expected:.3}"
        );
    }
}

#[test]
fn random_shapes_are_within_an_eighth_of_supersampling() {
    check(600, figure::near(), assert_within_an_eighth);
}

#[test]
fn so_are_huge_ones() {
    check(300, figure::huge(), assert_within_an_eighth);
}

#[test]
fn no_number_overflows() {
    check(3_000, figure::extreme(), |figure| drop(drawn(&figure)));
}

#[test]
fn a_disc_has_the_area_of_a_circle() {
    let area: f64 = drawn(&Figure::Circle((595, 341), 20 * 16, None))
        .iter()
        .sum();
    assert!((area - 1256.6).abs() < 2.0, "{area}");
}

#[test]
fn a_line_covers_half_of_the_pixels_that_its_sides_run_through() {
    let coverage = drawn(&Figure::Line([(0, 160), (800, 160)], 32));
    let column = (8..13).map(|y| (coverage[y * SCREEN.width as usize + 20] * 63.0).round());
    assert_eq!(Vec::from_iter(column), [0.0, 32.0, 63.0, 32.0, 0.0]);
}

/// Blending twice would turn a half into three quarters.
#[test]
fn a_polyline_is_blended_once_where_it_joins_or_retraces_itself() {
    let straight = Figure::Polyline(vec![(80, 160), (400, 160), (410, 160), (800, 160)], 32);
    assert_eq!(
        drawn(&straight),
        drawn(&Figure::Line([(80, 160), (800, 160)], 32))
    );
    check(
        100,
        (vec((0..1_200, 0..700), 2..6), 1..99),
        |(out, width)| {
            let there_and_back = out.iter().chain(out.iter().rev()).copied().collect();
            let [once, twice] =
                [out, there_and_back].map(|path| drawn(&Figure::Polyline(path, width)));
            let differences = once
                .iter()
                .zip(twice)
                .map(|(once, twice)| (twice - once).abs());
            // A join's own dot may round a point or two the other way.
            assert!(differences.fold(0.0, f64::max) < 0.07);
        },
    );
}

#[test]
fn colours_mix_by_the_coverage() {
    let cases = (figure::near(), figure::color(), figure::color());
    check(100, cases.boxed(), |(figure, color, background)| {
        let pixels = picture(background, |frame| figure.draw(frame, color));
        for (pixel, share) in pixels.into_iter().zip(drawn(&figure)) {
            for channel in [Rgb565::r, Rgb565::g, Rgb565::b] {
                let [ours, over, under] =
                    [pixel, color, background].map(|c| f64::from(channel(&c)));
                assert!((ours - (under + (over - under) * share)).abs() <= 1.0);
            }
        }
    });
}
