//! What the panels state of their sensors, against readings from the boards' own sources.

use ili9341::panels::*;
use ili9341_regs::panel::Panel;
use ili9341_sim::Simulator;
use ili9341_touch::{
    Calibration, Orientation, Rotation, cst816s, ft6206, stmpe610, tsc2007, xpt2046,
};

use super::drivers;
use crate::registers::Registers;

/// `top_left` and `bottom_right` are the readings in those corners of a screen in `rotation`.
#[track_caller]
fn check_resistive(
    calibration: Calibration,
    rotation: Rotation,
    size: (u16, u16),
    [top_left, bottom_right]: [(u16, u16); 2],
) {
    let at = |raw| calibration.apply(raw).on_screen(rotation.into());
    let (first, last) = (at(top_left), at(bottom_right));
    assert!(first.0 < size.0 / 8 && first.1 < size.1 / 8, "{first:?}");
    assert!(
        last.0 > size.0 / 8 * 7 && last.1 > size.1 / 8 * 7,
        "{last:?}"
    );
}

fn of_xpt2046<P: Panel>() -> Calibration {
    xpt2046::Config::for_panel::<P>().calibration
}

#[test]
fn resistive_sensors_run_as_their_users_have_measured() {
    // The ESPHome demo in witnessmenow/ESP32-Cheap-Yellow-Display.
    let corners = [(3860, 340), (280, 3860)];
    check_resistive(
        of_xpt2046::<CheapYellowDisplayIli9341>(),
        Rotation::Deg0,
        (240, 320),
        corners,
    );
    check_resistive(
        of_xpt2046::<CheapYellowDisplaySt7789>(),
        Rotation::Deg0,
        (240, 320),
        corners,
    );
    // TFT_eSPI's issues 96, { 410, 2935, 289, 3247, 1 }, and 1388, { 225, 3527, 272, 3631, 2 }.
    let corners = [(289, 410), (3536, 3345)];
    check_resistive(
        of_xpt2046::<RedModule28>(),
        Rotation::Deg90,
        (320, 240),
        corners,
    );
    let corners = [(3752, 272), (225, 3903)];
    check_resistive(
        of_xpt2046::<GenericIli9488>(),
        Rotation::Deg180,
        (320, 480),
        corners,
    );
    // goodtft/LCD-show at rotate=0, where Linux sets MY and the panel's upright has MX.
    let corners = [(268, 227), (3880, 3936)];
    for calibration in [
        of_xpt2046::<Waveshare35a>(),
        of_xpt2046::<Waveshare35b>(),
        of_xpt2046::<Waveshare35bV2>(),
    ] {
        check_resistive(calibration, Rotation::Deg180, (320, 480), corners);
    }
    // Adafruit's touchpaint.ino.
    let corners = [(150, 130), (3800, 4000)];
    for calibration in [
        stmpe610::Config::for_panel::<AdafruitShield28>().calibration,
        tsc2007::Config::for_panel::<AdafruitShield28>().calibration,
    ] {
        check_resistive(calibration, Rotation::Deg0, (240, 320), corners);
    }
}

/// A chip with a finger at (10, 266), and a threshold of 22.
fn touched() -> Registers {
    let chip = Registers::default();
    chip.set(0x02, &[1, 0x80, 10, 0x01, 10]).set(0x80, &[22]);
    chip.set(0xA3, &[0x64]).set(0xA7, &[0xB4]).clone()
}

#[test]
fn capacitive_sensors_lie_as_their_makers_libraries_have_them() {
    let focaltech = |config| {
        let chip = touched();
        let event = ft6206::Ft6206::new(chip.clone(), config).unwrap().poll();
        (event.unwrap().unwrap().point.unclamped(), chip.get(0x80))
    };
    // That is the Core2's button A, and the shield's library reverses both axes.
    assert_eq!(
        focaltech(ft6206::Config::for_panel::<M5stackCore2>()),
        ((10, 266), 22)
    );
    assert_eq!(
        focaltech(ft6206::Config::for_panel::<AdafruitShield28>()),
        ((229, 53), 128)
    );

    let chip = touched().set(0x05, &[0, 30]).clone();
    let mut round =
        cst816s::Cst816s::new(chip, cst816s::Config::for_panel::<RoundGc9a01>()).unwrap();
    let point = round.poll().unwrap().unwrap().point;
    assert_eq!(point.on_screen(Rotation::Deg180.into()), (229, 209));
}

#[test]
fn every_driver_covers_a_panel_that_states_no_sensor() {
    for start in drivers() {
        let sim = Simulator::new("generic-st7796").unwrap();
        let (finger, mut poll) = start(GenericSt7796, &sim).unwrap();
        finger.tap((310, 470));
        let events = crate::boards::play(&sim.clock(), &finger, &mut poll);
        assert_eq!(events[0].point.on_screen(Rotation::Deg180.into()), (9, 9));
    }
}

ili9341_macros::include_spec!("tests/specs/turned_sensors.yaml");

#[test]
fn a_child_panel_states_sensors_that_are_turned_and_mirrored() {
    for start in drivers() {
        let sim = Simulator::new("tests/specs/turned_sensors.yaml").unwrap();
        let (finger, mut poll) = start(TurnedSensors, &sim).unwrap();
        for point in [(5, 9), (190, 290)] {
            finger.tap(point);
            let events = crate::boards::play(&sim.clock(), &finger, &mut poll);
            assert_eq!(events[0].point.on_screen(Orientation::default()), point);
        }
    }
    // At 90 degrees X runs down the panel, and Y from right to left.
    let calibration = of_xpt2046::<TurnedSensors>();
    assert_eq!(calibration.apply((205, 305)).on_panel(), (199, 0));
}
