//! Ranges, fits and the stored form.

use ili9341_touch::stmpe610::{
    Calibration, Orientation, PanelPoint,
    calibration::{CalibrationError, LoadError, Reference},
};
use proptest::{prelude::*, test_runner::RngSeed};

use super::rig::{Link, Rig, ms};

type Pair = (u16, u16);

const SIZE: Pair = (240, 320);

/// Format 1, which every release must read: x is `(4309 X - 37 Y - 600000) >> 16` and y is
/// `(52 X - 5419 Y + 21700000) >> 16`, on 240 x 320 pixels.
const FROZEN: &[u8; 32] =
    include_bytes!("../../../../stmpe610/tests/fixtures/format-1/calibration.bin");

on_both_buses!(one_fit_serves_all_eight_orientations);

/// A sheet that is turned, skewed and has its axes exchanged.
fn crooked(x: f64, y: f64) -> (f64, f64) {
    (3800.0 - 11.0 * y + 0.6 * x, 420.0 + 14.0 * x - 0.4 * y)
}

fn references(points: &[(Pair, Pair)]) -> Vec<Reference> {
    Vec::from_iter(points.iter().map(|&(panel, raw)| Reference { panel, raw }))
}

fn one_fit_serves_all_eight_orientations<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    let _ = rig.chip.clone().with_sheet(crooked);
    let targets = [(20, 20), (220, 160), (120, 300)].map(|panel| {
        rig.finger.tap(panel);
        rig.events(&mut driver);
        let raw = driver.event_sample().unwrap().position().unwrap();
        Reference { panel, raw }
    });
    driver.set_calibration(Calibration::fit(&targets, SIZE).unwrap());

    // The last is beyond the glass, and clamped.
    for touched in [
        (0, 0),
        (239, 0),
        (0, 319),
        (239, 319),
        (77, 201),
        (250, 335),
    ] {
        rig.finger.tap(touched);
        let mut point = None;
        rig.play(ms(5), || {
            driver
                .poll()
                .unwrap()
                .inspect(|event| point = Some(event.point))
        });
        let (x, y) = (touched.0.min(239), touched.1.min(319));
        let (right, below) = (239 - x, 319 - y);
        let upright = [(x, y), (y, right), (right, below), (below, x)];
        let mirrored = [(right, y), (below, right), (x, below), (y, x)];
        for (orientation, expected) in Orientation::ALL
            .into_iter()
            .zip([upright, mirrored].concat())
        {
            let found = point.unwrap().on_screen(orientation);
            let error = found
                .0
                .abs_diff(expected.0)
                .max(found.1.abs_diff(expected.1));
            assert!(error <= 1, "{touched:?} in {orientation:?} is {found:?}");
        }
    }
}

#[test]
fn the_shield_range_is_the_guides_map() {
    for raw in 0..=4095 {
        let map = |low: i32, high: i32, size: i32| {
            ((i32::from(raw) - low) * size / (high - low)).clamp(0, size - 1) as u16
        };
        let expected = PanelPoint::new((map(150, 3800, 240), map(130, 4000, 320)), SIZE);
        assert!(
            Calibration::SHIELD.apply((raw, raw)).distance(expected) <= 1,
            "{raw}"
        );
    }
}

#[test]
fn a_range_may_fall_or_have_its_axes_exchanged() {
    let falling = Calibration::from_range((4000, 160), (100, 3940), SIZE).unwrap();
    assert_eq!(falling.apply((3832, 346)).on_panel(), (10, 20));
    assert_eq!(falling.apply((0, u16::MAX)).on_panel(), (239, 319));
    assert_eq!(
        falling.swap_raw_axes().apply((346, 3832)).on_panel(),
        (10, 20)
    );
}

#[test]
fn an_empty_range_or_panel_is_refused() {
    for (across, size) in [((9, 9), SIZE), ((4000, 4001), SIZE), ((0, 4095), (0, 320))] {
        assert_eq!(
            Calibration::from_range(across, (0, 4095), size),
            Err(CalibrationError::Range)
        );
    }
}

#[test]
fn points_that_cannot_be_fitted_are_refused() {
    use CalibrationError::{Collinear, Count, Range};
    let (first, second) = (((20, 20), (400, 400)), ((220, 220), (3600, 3600)));
    let fit = |points: &[_]| Calibration::fit(&references(points), SIZE).err();
    assert_eq!(fit(&[first, second, ((20, 220), (400, 3600))]), None);
    assert_eq!(fit(&[first, second]), Some(Count));
    assert_eq!(fit(&[first; 256]), Some(Count));
    assert_eq!(fit(&[first; 3]), Some(Collinear));
    assert_eq!(
        fit(&[first, second, ((120, 120), (2000, 2000))]),
        Some(Collinear)
    );
    // Only the targets, then only the readings but for noise.
    assert_eq!(
        fit(&[first, second, ((120, 120), (400, 3600))]),
        Some(Collinear)
    );
    assert_eq!(
        fit(&[first, second, ((20, 220), (2020, 1980))]),
        Some(Collinear)
    );
    assert_eq!(fit(&[first, second, ((240, 20), (3900, 400))]), Some(Range));
}

#[test]
fn a_missed_target_shows_in_the_worst_error() {
    let corners = [(20, 20), (220, 20), (20, 300), (220, 300), (120, 160)];
    let mut targets = references(&corners.map(|(x, y)| ((x, y), (x * 16, y * 12))));
    let error = |targets: &[_]| {
        Calibration::fit(targets, SIZE)
            .unwrap()
            .worst_error(targets)
    };
    assert_eq!(error(&targets), 0);
    // Least squares leaves four fifths of a 20-pixel miss at the centre.
    targets[4].raw.0 += 20 * 16;
    assert_eq!(error(&targets), 16);
}

#[test]
fn format_1_is_frozen() {
    let calibration = Calibration::from_bytes(FROZEN).unwrap();
    assert_eq!(calibration.panel_size(), SIZE);
    for (raw, pixel) in [
        ((300, 400), (10, 298)),
        ((2048, 2048), (124, 163)),
        ((3700, 3900), (231, 11)),
    ] {
        assert_eq!(calibration.apply(raw).on_panel(), pixel);
    }
    assert_eq!(&calibration.to_bytes(), FROZEN);
    let flash_page = [&FROZEN[..], &[0xFF; 224]].concat();
    assert_eq!(Calibration::from_bytes(&flash_page), Ok(calibration));
}

#[test]
fn any_two_flipped_bits_or_wrong_byte_is_refused() {
    let is_refused = |changes: [(usize, u8); 2]| {
        let mut bytes = *FROZEN;
        changes
            .iter()
            .for_each(|&(index, bits)| bytes[index] ^= bits);
        Calibration::from_bytes(&bytes).is_err()
    };
    for first in 0..256 {
        for second in 0..first {
            assert!(is_refused(
                [first, second].map(|bit| (bit / 8, 1 << (bit % 8)))
            ));
        }
    }
    for index in 0..32 {
        assert!((1..=255).all(|bits| is_refused([(index, bits), (0, 0)])));
    }
}

#[test]
fn each_kind_of_damage_has_its_error() {
    let load = |parts: &[&[u8]]| Calibration::from_bytes(&parts.concat()).unwrap_err();
    assert_eq!(load(&[&[0xFF; 32]]), LoadError::Absent);
    assert_eq!(load(&[&[0x00; 32]]), LoadError::Absent);
    assert_eq!(load(&[b"T\x02", &FROZEN[2..]]), LoadError::UnknownFormat(2));
    for written in 2..32 {
        assert_eq!(load(&[&FROZEN[..written]]), LoadError::TooShort);
        assert_eq!(load(&[&FROZEN[..written], &[0xFF; 32]]), LoadError::Damaged);
    }
    // No width, under a right check value.
    assert_eq!(
        load(&[b"T\x01\0\0", &FROZEN[4..30], &0x9CB9_u16.to_le_bytes()]),
        LoadError::Damaged
    );
}

proptest! {
    #![proptest_config(ProptestConfig {
        rng_seed: RngSeed::Fixed(610),
        failure_persistence: None,
        ..ProptestConfig::default()
    })]

    #[test]
    fn a_fit_recovers_any_sheet_within_a_pixel(
        angle in 0.0..std::f64::consts::TAU,
        scale in (6.0..9.0f64, 6.0..9.0f64),
        mirrored: bool,
        count in 3..=5usize,
        probe in (0..240u16, 0..320u16),
    ) {
        let sheet = |(x, y): (u16, u16)| {
            let x = (f64::from(x) - 120.0) * if mirrored { -scale.0 } else { scale.0 };
            let y = (f64::from(y) - 160.0) * scale.1;
            let (sin, cos) = angle.sin_cos();
            ((2048.5 + x * cos - y * sin) as u16, (2048.5 + x * sin + y * cos) as u16)
        };
        let targets = [(20, 20), (220, 160), (120, 300), (220, 20), (20, 300)];
        let targets = references(&targets.map(|target| (target, sheet(target))));
        let calibration = Calibration::fit(&targets[..count], SIZE).unwrap();
        prop_assert!(calibration.apply(sheet(probe)).distance(PanelPoint::new(probe, SIZE)) <= 1);
        prop_assert_eq!(Calibration::from_bytes(&calibration.to_bytes()), Ok(calibration));
    }

    #[test]
    fn extreme_references_neither_overflow_nor_leave_the_panel(
        points in prop::collection::vec(any::<[bool; 4]>(), 3..=255),
        probe: (u16, u16),
    ) {
        let end = |far| if far { u16::MAX - 1 } else { 0 };
        let points = points.iter().map(|[a, b, c, d]| ((end(*a), end(*b)), (end(*c), end(*d))));
        let targets = references(&Vec::from_iter(points));
        if let Ok(calibration) = Calibration::fit(&targets, (u16::MAX, u16::MAX)) {
            let (x, y) = calibration.apply(probe).on_panel();
            prop_assert!(x < u16::MAX && y < u16::MAX);
        }
    }
}
