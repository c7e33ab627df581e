use ili9341::{Orientation, Rotation};
use ili9341_demos::{
    calibrate::{Calibrate, TARGET_COUNT},
    host::{Device, Shield},
    paint::INKS,
};
use ili9341_sim::touch::{self, Finger};
use stmpe610::{Calibration, Stmpe610, bus::Spi};

use crate::support::{assert_stroke_follows_finger, middle_of};

struct Bench {
    shield: Shield,
    touch: Stmpe610<Spi<Device>>,
    finger: Finger,
    calibrate: Calibrate,
}

impl Bench {
    /// A sheet that is skewed, has its axes exchanged and one of them reversed.
    fn new(orientation: Orientation) -> Self {
        let mut shield = Shield::new(orientation).unwrap();
        let chip = touch::Stmpe610::new(&shield.sim.clock())
            .with_sheet(|x, y| (3700.0 - 10.1 * y + 0.6 * x, 300.0 + 13.9 * x + 0.5 * y));
        Self {
            touch: shield.attach(&chip).unwrap(),
            finger: chip.finger(),
            calibrate: Calibrate::new(&mut shield.display, orientation, (240, 320)).unwrap(),
            shield,
        }
    }

    /// Finds each yellow cross on the glass, as a person would, and presses where `aim` says.
    fn round(&mut self, aim: impl Fn(usize, (u16, u16)) -> (u16, u16)) -> Option<Calibration> {
        let mut result = None;
        for index in 0..TARGET_COUNT {
            assert_eq!(result, None);
            self.finger
                .tap(aim(index, middle_of(INKS[1], &self.shield.sim.glass())));
            let played =
                self.shield
                    .play(&self.finger, &mut self.touch, |event, touch, display| {
                        result = self
                            .calibrate
                            .handle(event, touch.event_sample(), display)?;
                        Ok(())
                    });
            played.unwrap();
        }
        result
    }
}

#[test]
fn a_calibration_made_in_any_orientation_and_stored_serves_another() {
    for (made_in, used_in) in Orientation::ALL
        .into_iter()
        .zip(Orientation::ALL.into_iter().rev())
    {
        let mut bench = Bench::new(made_in);
        let stored = bench.round(|_, cross| cross).unwrap().to_bytes();
        assert_eq!(bench.calibrate.waiting_at(), None);

        bench
            .touch
            .set_calibration(Calibration::from_bytes(&stored).unwrap());
        bench.shield.display.set_orientation(used_in).unwrap();
        assert_stroke_follows_finger(&mut bench.shield, &mut bench.touch, &bench.finger);
    }
}

#[test]
fn missing_any_one_cross_starts_it_again() {
    let mut bench = Bench::new(Rotation::Deg0.into());
    for missed in 0..TARGET_COUNT {
        let aim = |index, (x, y)| (if index == missed { x + 20 } else { x }, y);
        assert_eq!(bench.round(aim), None, "cross {missed}");
    }
    assert!(bench.round(|_, cross| cross).is_some());
}

#[test]
fn pressing_one_spot_gives_no_calibration() {
    let mut bench = Bench::new(Rotation::Deg0.into());
    assert_eq!(bench.round(|_, _| (100, 100)), None);
    assert_eq!(bench.calibrate.waiting_at(), Some((30, 40)));
}
