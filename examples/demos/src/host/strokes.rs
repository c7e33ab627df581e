//! What the scripted fingers paint.

use std::{f64::consts::TAU, time::Duration, vec::Vec};

use ili9341::Orientation;
use ili9341_sim::touch::Finger;

use super::Display;
use crate::paint::INKS;

/// The straight pieces in a curve, and the time for each.
const LEGS: u32 = 80;
const LEG_TIME: Duration = Duration::from_millis(20);

/// Turns the screen coordinates of a drawing into the panel coordinates of a finger.
#[derive(Clone, Copy)]
pub(super) struct Screen {
    orientation: Orientation,
    panel_size: (u16, u16),
}

impl Screen {
    pub(super) fn of(display: &Display) -> Self {
        Self {
            orientation: display.orientation(),
            panel_size: display.panel_size(),
        }
    }

    fn on_panel(self, (x, y): (f64, f64)) -> (u16, u16) {
        self.orientation
            .to_panel((x.round() as u16, y.round() as u16), self.panel_size)
    }

    fn swatch(self, ink: usize) -> (u16, u16) {
        let (width, _) = self.orientation.screen_size(self.panel_size);
        let button = f64::from(width) / (INKS.len() + 1) as f64;
        self.on_panel((button * (ink as f64 + 0.5), 20.0))
    }

    /// Slides along `curve` as its argument goes from 0 to 1.
    fn trace(self, finger: &Finger, curve: impl Fn(f64) -> (f64, f64)) {
        let points = (0..=LEGS).map(|leg| self.on_panel(curve(f64::from(leg) / f64::from(LEGS))));
        finger.stroke(&points.collect::<Vec<_>>(), LEG_TIME);
    }
}

/// For a portrait screen.
pub(super) fn flower(screen: Screen, finger: &Finger) {
    let around = |(x, y): (f64, f64), radius: f64, turns: f64| {
        (
            x + radius * (TAU * turns).sin(),
            y - radius * (TAU * turns).cos(),
        )
    };
    let head = (120.0, 130.0);
    finger.tap(screen.swatch(2));
    screen.trace(finger, |t| {
        (120.0 + 9.0 * (TAU * t).sin(), 168.0 + 122.0 * t)
    });
    for side in [-1.0, 1.0] {
        screen.trace(finger, |t| {
            let (out, bulge) = ((TAU * t / 2.0).sin(), (TAU * t).sin());
            (
                113.0 + side * (62.0 * out + 7.0 * bulge),
                268.0 - 42.0 * out + 12.0 * bulge,
            )
        });
    }
    finger.tap(screen.swatch(3));
    screen.trace(finger, |t| {
        (14.0 + 212.0 * t, 298.0 + 5.0 * (TAU * 5.0 * t).sin())
    });
    finger.tap(screen.swatch(0));
    for petal in 0..5 {
        screen.trace(finger, |t| {
            around(
                head,
                36.0 + 36.0 * (TAU * t / 2.0).sin(),
                (f64::from(petal) + t - 0.5) / 5.0,
            )
        });
    }
    finger.tap(screen.swatch(1));
    screen.trace(finger, |t| around(head, 24.0 * t, 2.5 * t));
}

/// Two fingers at once, for a landscape screen.
pub(super) fn ribbons(screen: Screen, [first, second]: [&Finger; 2]) {
    for (ink, middle) in [(5, 80.0), (3, 140.0), (1, 200.0)] {
        first.tap(screen.swatch(ink));
        // As long as the tap takes.
        second.wait(Duration::from_millis(100));
        for (finger, swing) in [(first, 22.0), (second, -22.0)] {
            let phase = middle / 240.0;
            screen.trace(finger, |t| {
                (
                    16.0 + 288.0 * t,
                    middle + swing * (TAU * (2.0 * t + phase)).cos(),
                )
            });
        }
    }
}
