//! Gestures on every chip: with noise, in all orientations, and across the clock's wrap.

use std::time::Duration;

use ili9341_touch::{
    Event, Orientation, PanelPoint,
    Phase::{self, Move, Press, Release},
    gesture::{Direction, Gesture, Gestures, Position, Thresholds},
};

use crate::boards::{Board, Driver, Flavour, ms, play, suite};

suite!([
    a_resting_finger_taps_doubles_and_presses_long,
    a_moving_finger_drags_and_swipes,
    two_fingers_pinch_or_else_count_as_one,
]);

const PANEL: (u16, u16) = (240, 320);
/// About 6 pixels either way on a resistive sensor.
const NOISE: u16 = 80;
/// How far a noisy position may be from the finger's.
const TOLERANCE: u32 = 8;

struct Rig {
    board: Board,
    driver: Box<dyn Driver>,
    orientation: Orientation,
}

impl Rig {
    fn in_all_orientations(new: fn() -> Board) -> impl Iterator<Item = Self> {
        let flavours = [Flavour::Blocking, Flavour::Async].into_iter().cycle();
        let rigs = Orientation::ALL.into_iter().zip(flavours);
        rigs.map(move |(orientation, flavour)| {
            let board = new();
            (board.set_noise)(NOISE);
            let driver = board.driver(flavour);
            Self {
                board,
                driver,
                orientation,
            }
        })
    }

    fn on_panel(&self, on_screen: (u16, u16)) -> (u16, u16) {
        self.orientation.to_panel(on_screen, PANEL)
    }

    /// Holds the finger down. It trembles, since the simulated capacitive chips have no noise.
    fn rest(&self, (x, y): (u16, u16), time: Duration) {
        let shakes = [(0, 0), (2, 1), (1, 3), (3, 2)].into_iter().cycle();
        for (right, down) in shakes.take(time.div_duration_f32(ms(10)) as usize) {
            let place = self.on_panel((x + right - 1, y + down - 1));
            self.board.finger.press(place).wait(ms(10));
        }
        self.board.finger.release();
    }

    /// Plays the script, on a clock that wraps 100 ms into it.
    fn gestures(&mut self) -> Vec<Gesture> {
        let (clock, mut gestures, mut found) = (&self.board.clock, Gestures::default(), Vec::new());
        let start = clock.now();
        play(clock, &self.board.finger, || {
            let event = clock.block_on(self.driver.poll()).unwrap();
            let now_ms = ((clock.now() - start).as_millis() as u32).wrapping_sub(100);
            found.extend(gestures.update(event, now_ms, self.orientation));
            event
        });
        assert!(gestures.is_idle());
        found
    }
}

fn is_near(found: Position, (x, y): (u16, u16)) -> bool {
    found.0.abs_diff(x.into()).max(found.1.abs_diff(y.into())) <= TOLERANCE
}

macro_rules! assert_gestures {
    ($found:expr, $pattern:pat $(if $guard:expr)?) => {
        let found = $found;
        assert!(matches!(found[..], $pattern $(if $guard)?), "{found:?}");
    };
}

fn a_resting_finger_taps_doubles_and_presses_long(new: fn() -> Board) {
    use Gesture::{DoubleTap, LongPress, Tap};
    const AT: (u16, u16) = (60, 200);
    for mut rig in Rig::in_all_orientations(new) {
        rig.rest(AT, ms(400));
        assert_gestures!(rig.gestures(), [Tap { at }] if is_near(at, AT));

        for (pause, next) in [(400, AT), (100, (160, 200))] {
            rig.rest(AT, ms(60));
            rig.board.finger.wait(ms(pause));
            rig.rest(next, ms(60));
            assert_gestures!(rig.gestures(), [Tap { .. }, Tap { at }] if is_near(at, next));
        }

        for _ in 0..3 {
            rig.rest(AT, ms(60));
            rig.board.finger.wait(ms(100));
        }
        assert_gestures!(
            rig.gestures(),
            [Tap { .. }, Tap { .. }, DoubleTap { at }, Tap { .. }] if is_near(at, AT)
        );

        rig.rest(AT, ms(1200));
        assert_gestures!(rig.gestures(), [LongPress { at }] if is_near(at, AT));
    }
}

fn a_moving_finger_drags_and_swipes(new: fn() -> Board) {
    use Gesture::{Drag, DragEnd, Swipe};
    const START: (u16, u16) = (120, 110);
    for mut rig in Rig::in_all_orientations(new) {
        for (end, expected) in [
            ((30, 130), Direction::Left),
            ((210, 90), Direction::Right),
            ((140, 20), Direction::Up),
            ((100, 200), Direction::Down),
        ] {
            rig.board
                .finger
                .stroke(&[START, end].map(|at| rig.on_panel(at)), ms(150));
            assert_gestures!(
                rig.gestures(),
                [Drag { .. }, .., Swipe { direction, from, to }, DragEnd { .. }]
                    if direction == expected && is_near(from, START) && is_near(to, end)
            );
        }

        let end = (200, 110);
        rig.board
            .finger
            .stroke(&[START, end].map(|at| rig.on_panel(at)), ms(900));
        let found = rig.gestures();
        let [drags @ .., DragEnd { from, to }] = &found[..] else {
            panic!("{found:?}")
        };
        assert!(drags.len() > 20 && is_near(*from, START) && is_near(*to, end));
        let mut at = *from;
        for drag in drags {
            let Drag { step, to, .. } = drag else {
                panic!("{found:?}")
            };
            at = (at.0 + step.0, at.1 + step.1);
            assert_eq!(at, *to);
        }
    }
}

fn two_fingers_pinch_or_else_count_as_one(new: fn() -> Board) {
    use Gesture::{Pinch, Tap};
    for mut rig in Rig::in_all_orientations(new) {
        let first = rig
            .board
            .finger
            .press(rig.on_panel((100, 100)))
            .wait(ms(100));
        let Some(second) = &rig.board.second_finger else {
            first.release();
            assert_gestures!(rig.gestures(), [Tap { .. }]);
            continue;
        };
        // The first finger outlasts the second, and then slides alone.
        first.move_to(rig.on_panel((70, 60)), ms(600)).wait(ms(200));
        first.move_to(rig.on_panel((200, 60)), ms(100)).release();
        second
            .wait(ms(30))
            .press(rig.on_panel((130, 140)))
            .wait(ms(70));
        second
            .move_to(rig.on_panel((160, 180)), ms(600))
            .wait(ms(100))
            .release();
        let found = rig.gestures();
        assert!(
            found.iter().all(|gesture| matches!(gesture, Pinch { .. })),
            "{found:?}"
        );
        assert_gestures!(
            found,
            [_, .., Pinch { center, start_distance: 50, distance: 150 }] if is_near(center, (115, 120))
        );
    }
}

/// The gestures of events, each with its time and finger.
fn of_events(mut gestures: Gestures, events: &[(u32, u8, Phase, (u16, u16))]) -> Vec<Gesture> {
    let mut found = Vec::new();
    for &(now_ms, finger, phase, at) in events {
        let event = Event::new(phase, PanelPoint::new(at, PANEL), finger);
        for event in [Some(event), None] {
            found.extend(gestures.update(event, now_ms, Orientation::default()));
        }
    }
    found
}

#[test]
fn one_wild_position_does_not_spoil_a_tap() {
    let events = [
        (0, 0, Press, (50, 50)),
        (10, 0, Move, (150, 50)),
        (20, 0, Move, (50, 50)),
        (30, 0, Release, (50, 50)),
    ];
    assert_eq!(
        of_events(Gestures::default(), &events),
        [Gesture::Tap { at: (50, 50) }]
    );
}

#[test]
fn rare_polls_lose_neither_a_tap_nor_a_swipe() {
    let events = [
        (0, 0, Press, (50, 330)),
        (900, 0, Release, (50, 330)),
        (2000, 0, Press, (50, 50)),
        (2100, 0, Move, (50, 150)),
        (2110, 0, Release, (50, 150)),
    ];
    let (from, to) = ((50, 50), (50, 150));
    let expected = [
        Gesture::Tap { at: (50, 330) },
        Gesture::Swipe {
            direction: Direction::Down,
            from,
            to,
        },
        Gesture::DragEnd { from, to },
    ];
    assert_eq!(of_events(Gestures::default(), &events), expected);
}

#[test]
fn a_second_finger_ends_a_drag_and_a_third_changes_nothing() {
    let events = [
        (0, 0, Press, (0, 0)),
        (10, 0, Move, (20, 0)),
        (20, 0, Move, (30, 0)),
        (30, 1, Press, (60, 0)),
        (40, 2, Press, (200, 200)),
        (50, 2, Move, (100, 100)),
        (60, 2, Release, (100, 100)),
        (70, 1, Move, (90, 0)),
    ];
    let (from, to) = ((0, 0), (30, 0));
    let expected = [
        Gesture::Drag {
            from,
            to,
            step: (30, 0),
        },
        Gesture::DragEnd { from, to },
        Gesture::Pinch {
            center: (60, 0),
            start_distance: 30,
            distance: 60,
        },
    ];
    assert_eq!(of_events(Gestures::default(), &events), expected);
}

#[test]
fn the_thresholds_can_be_set() {
    let mut thresholds = Thresholds::default();
    (thresholds.drag_distance, thresholds.long_press_ms) = (30, 100);
    let events = [(0, 0, Press, (50, 50)), (100, 0, Move, (70, 50))];
    let found = of_events(Gestures::new(thresholds), &events);
    assert_eq!(found, [Gesture::LongPress { at: (60, 50) }]);
    assert_eq!(of_events(Gestures::default(), &events), []);
}

#[test]
fn no_order_of_events_and_no_extreme_value_panics_or_sticks() {
    let mut gestures = Gestures::default();
    let mut random = 1_u32;
    for _ in 0..100_000 {
        random = random.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        let pick = |shift: u32| (random >> shift) as usize % 3;
        let at = [0, 100, u16::MAX];
        let point = PanelPoint::new((at[pick(8)], at[pick(12)]), PANEL);
        let event = Event::new([Press, Move, Release][pick(16)], point, pick(20) as u8);
        gestures.update(Some(event), random, Orientation::ALL[random as usize >> 29]);
    }
    let lifts =
        [0, 1, 2].map(|finger| Some(Event::new(Release, PanelPoint::new((0, 0), PANEL), finger)));
    for event in lifts.into_iter().chain([None]) {
        gestures.update(event, 0, Orientation::default());
    }
    assert!(gestures.is_idle());
}
