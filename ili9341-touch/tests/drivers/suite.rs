//! What every driver must do.

use std::task::{Context, Poll, Waker};

use embedded_hal_async::delay::DelayNs;
use ili9341_touch::{
    Calibration, Filter, Orientation,
    Phase::{Move, Press, Release},
    calibration::Reference,
};

use crate::boards::{Board, Flavour, Pending, Seen, all_seen, ms, play, seen, suite, tap};

suite!([
    a_tap_is_one_press_and_one_release,
    a_drag_follows_the_finger_in_all_eight_orientations,
    a_touch_beyond_the_glass_keeps_its_place,
    a_calibration_and_a_filter_apply,
    a_bus_error_at_any_transaction_loses_and_invents_nothing,
    a_future_dropped_at_any_await_loses_and_invents_nothing,
    an_absent_chip_gives_no_touch,
    waiting_spares_the_bus_and_misses_no_touch,
]);

type NewBoard = fn() -> Board;

const FLAVOURS: [Flavour; 2] = [Flavour::Blocking, Flavour::Async];
const A: (u16, u16) = (30, 40);
const B: (u16, u16) = (200, 290);
const JUMP: [Seen; 3] = [(Press, A), (Move, B), (Release, B)];

fn a_tap_is_one_press_and_one_release(new: NewBoard) {
    for flavour in FLAVOURS {
        let board = new();
        let mut driver = board.driver(flavour);
        assert_eq!(board.events(&mut *driver), []);
        let places = [A, B, (0, 0), (239, 0), (0, 319), (239, 319)];
        for place in places {
            board.finger.tap(place);
        }
        let events = all_seen(board.events(&mut *driver));
        assert_eq!(events, places.map(tap).as_flattened(), "{flavour:?}");
    }
}

fn a_drag_follows_the_finger_in_all_eight_orientations(new: NewBoard) {
    for flavour in FLAVOURS {
        let board = new();
        let mut driver = board.driver(flavour);
        board.finger.stroke(&[(10, 20), (110, 120)], ms(400));
        let events = board.events(&mut *driver);
        let [press, moves @ .., release] = &events[..] else {
            panic!("{events:?}")
        };
        assert_eq!(
            (seen(*press), seen(*release)),
            ((Press, (10, 20)), (Release, (110, 120)))
        );
        assert!(moves.len() >= 30 && moves.is_sorted_by_key(|event| event.point.on_panel()));
        for (phase, (x, y)) in moves.iter().copied().map(seen) {
            assert!(phase == Move && (x + 10).abs_diff(y) <= 1, "({x}, {y})");
        }
        let upright = [(10, 20), (20, 229), (229, 299), (299, 10)];
        let mirrored = [(229, 20), (299, 229), (10, 299), (20, 10)];
        let on_screen = Orientation::ALL.map(|orientation| press.point.on_screen(orientation));
        assert_eq!(on_screen, [upright, mirrored].as_flattened());
    }
}

fn a_touch_beyond_the_glass_keeps_its_place(new: NewBoard) {
    let board = new();
    let mut driver = board.driver(Flavour::Blocking);
    // The glass is taken to end at row 300.
    let references = measure(&board, &mut *driver, |place| place);
    driver.set_calibration(Calibration::fit(&references, (240, 300)).unwrap());
    board.finger.tap((100, 310));
    let point = board.events(&mut *driver)[0].point;
    assert_eq!((point.is_on_panel(), point.on_panel()), (false, (100, 299)));
    assert_eq!(point.unclamped(), (100, 310));
}

/// Taps three places, and pairs each reading with `target` of that place.
fn measure(
    board: &Board,
    driver: &mut dyn crate::boards::Driver,
    target: fn((u16, u16)) -> (u16, u16),
) -> [Reference; 3] {
    [(20, 20), (220, 160), (120, 290)].map(|place| {
        board.finger.tap(place);
        board.events(driver);
        Reference {
            panel: target(place),
            raw: driver.event_sample().unwrap().position().unwrap(),
        }
    })
}

fn a_calibration_and_a_filter_apply(new: NewBoard) {
    let board = new();
    let mut driver = board.driver(Flavour::Blocking);
    let references = measure(&board, &mut *driver, |(x, y)| (y, 239 - x));
    driver.set_calibration(Calibration::fit(&references, (320, 240)).unwrap());
    driver.set_filter(Filter::STEADY);
    for y in 40..=44 {
        board.finger.press((30, y)).wait(ms(60));
    }
    board.finger.release();
    let expected = [(Press, (40, 209)), (Move, (43, 209)), (Release, (43, 209))];
    assert_eq!(all_seen(board.events(&mut *driver)), expected);
}

fn script_jump(board: &Board) {
    board
        .finger
        .press(A)
        .wait(ms(50))
        .press(B)
        .wait(ms(50))
        .release();
}

fn a_bus_error_at_any_transaction_loses_and_invents_nothing(new: NewBoard) {
    for transaction in 0.. {
        // Before the first byte, in the middle, and after the chip has heard everything.
        for bytes in [0, 3, usize::MAX] {
            let (board, mut errors) = (new(), 0);
            board.wires.fail_at(transaction, bytes);
            let started = board.clock.block_on((board.start)(Flavour::Blocking));
            let mut driver = started.unwrap_or_else(|_| {
                errors += 1;
                board.driver(Flavour::Blocking)
            });
            script_jump(&board);
            let events = play(&board.clock, &board.finger, || {
                let outcome = board.clock.block_on(driver.poll());
                outcome.inspect_err(|_| errors += 1).ok()?
            });
            assert_eq!(
                all_seen(events),
                JUMP,
                "at {transaction} after {bytes} bytes"
            );
            if board.wires.transactions() <= transaction {
                return assert!(transaction > 15);
            }
            assert_eq!(errors, 1, "at {transaction} after {bytes} bytes");
        }
    }
}

/// Runs `future`, but drops it at the await that brings `awaits` to zero.
fn run_or_drop<T>(mut future: Pending<'_, T>, awaits: &mut i32) -> Option<T> {
    loop {
        if let Poll::Ready(output) = future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return Some(output.unwrap());
        }
        *awaits -= 1;
        if *awaits == 0 {
            return None;
        }
    }
}

fn a_future_dropped_at_any_await_loses_and_invents_nothing(new: NewBoard) {
    for at in 1.. {
        let (board, mut awaits) = (new(), at);
        let started = run_or_drop((board.start)(Flavour::Async), &mut awaits);
        let mut driver = started.unwrap_or_else(|| board.driver(Flavour::Async));
        script_jump(&board);
        let events = play(&board.clock, &board.finger, || {
            run_or_drop(driver.poll(), &mut awaits)?
        });
        assert_eq!(all_seen(events), JUMP, "at await {at}");
        if awaits > 0 {
            return assert!(at > 30);
        }
    }
}

fn an_absent_chip_gives_no_touch(new: NewBoard) {
    let faults: [fn(&Board); 3] = [
        |board| board.wires.unplug(),
        |board| board.wires.stick_at(0, 0x00),
        |board| board.wires.stick_at(0, 0xFF),
    ];
    for (fault, from_the_start) in faults.into_iter().flat_map(|it| [(it, true), (it, false)]) {
        let board = new();
        if from_the_start {
            fault(&board);
        }
        let started = board.clock.block_on((board.start)(Flavour::Blocking));
        assert!(from_the_start || started.is_ok());
        fault(&board);
        let mut driver = started.ok();
        if let Some(driver) = &mut driver {
            board.finger.press(A).wait(ms(50));
            let poll = || board.clock.block_on(driver.poll()).ok()?;
            assert_eq!(play(&board.clock, &board.finger, poll), []);
        }
        // Once the chip is back, the same driver finds the finger.
        board.wires.mend();
        let mut driver = driver.unwrap_or_else(|| board.driver(Flavour::Blocking));
        board.finger.tap(A);
        assert_eq!(all_seen(board.events(&mut *driver)), tap(A));
    }
}

fn waiting_spares_the_bus_and_misses_no_touch(new: NewBoard) {
    let board = new();
    let mut driver = board.driver(Flavour::Async);
    board.events(&mut *driver);
    for place in [A, B] {
        let (start, before) = (board.clock.now(), board.wires.transactions());
        board.finger.wait(ms(3000)).tap(place);
        let mut events = Vec::new();
        board.clock.block_on(async {
            while events.len() < 2 {
                events.extend(driver.wait().unwrap().await.unwrap());
                board.clock.delay().delay_ms(5).await;
                assert!(board.clock.now() < start + ms(3200), "{events:?}");
            }
        });
        assert_eq!(all_seen(events), tap(place));
        // Polling through the three seconds would take 600 or more.
        assert!(board.wires.transactions() - before < 250);
    }
}
