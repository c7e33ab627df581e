use ili9341_demos::instrument::Instrument;
use ili9341_touch::gesture::{Direction, Gesture};

const HOLD: (i32, i32) = (50, 210);
const CLEAR: (i32, i32) = (264, 210);

fn after(gestures: &[Gesture], readings: &[i32]) -> Instrument {
    let mut instrument = Instrument::default();
    instrument.record(7);
    gestures
        .iter()
        .for_each(|&gesture| instrument.handle(gesture));
    readings
        .iter()
        .for_each(|&reading| instrument.record(reading));
    instrument
}

#[test]
fn hold_stops_the_readings_until_the_next_tap() {
    let tap = Gesture::Tap { at: HOLD };
    assert_eq!(after(&[tap], &[1, 2]), after(&[tap], &[]));
    assert_eq!(after(&[tap, tap], &[1, 2]), after(&[], &[1, 2]));
}

#[test]
fn only_a_long_press_clears() {
    assert_eq!(after(&[Gesture::Tap { at: CLEAR }], &[]), after(&[], &[]));
    assert_eq!(
        after(&[Gesture::LongPress { at: CLEAR }], &[]),
        Instrument::default()
    );
}

#[test]
fn swipes_go_round_the_channels() {
    let swipe = |direction| Gesture::Swipe {
        direction,
        from: (0, 0),
        to: (0, 0),
    };
    let [left, right] = [Direction::Left, Direction::Right].map(swipe);
    assert_ne!(after(&[left], &[]), Instrument::default());
    assert_eq!(after(&[left, left], &[]), after(&[right], &[]));
    assert_eq!(after(&[left, right], &[]), Instrument::default());
}
