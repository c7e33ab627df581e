//! Press, move and release, by polling.

use std::time::Duration;

use ili9341_sim::touch::WireError;
use ili9341_touch::stmpe610::{
    Config, Error, Filter,
    Phase::{Move, Press, Release},
    Touchscreen,
    config::{Acquisition, AdcClock, Averaging, DetectDelay, Settling, Tracking},
};
use proptest::{
    prelude::*,
    test_runner::{RngSeed, TestRunner},
};

use super::rig::{A, B, I2c, Link, Rig, assert_whole_strokes, config, ms, readings, seen, tap};

on_both_buses!(
    a_stroke_is_a_press_moves_and_a_release,
    press_a_release_press_b_never_yields_a,
    a_new_touch_is_no_move_of_the_old_wherever_it_falls_in_a_poll,
    a_move_goes_to_the_newest_sample,
    an_empty_fifo_is_no_release,
    a_tap_between_two_polls_is_kept,
    a_tap_that_ends_just_after_a_poll_is_kept,
    a_release_comes_where_the_finger_lifted_and_not_at_an_unseen_tap,
    samples_with_no_touch_are_no_event,
    the_dead_band_includes_its_edge,
    the_tracking_index_does_not_hide_a_second_tap_in_one_place,
    the_filter_holds_a_noisy_finger_still,
    the_median_drops_a_spike,
    a_poll_ends_although_the_chip_outruns_the_bus,
    random_taps_give_only_their_own_places_in_order,
);

fn a_stroke_is_a_press_moves_and_a_release<L: Link>() {
    fn poll(
        touch: &mut impl Touchscreen<Error = Error<WireError>>,
    ) -> Option<ili9341_touch::stmpe610::Event> {
        touch.poll().unwrap()
    }
    let (rig, mut driver) = Rig::<L>::started();
    rig.chip.set_z(99);
    rig.finger.stroke(&[(20, 50), (220, 250)], ms(200));
    let events = rig.play(ms(5), || poll(&mut &mut driver));
    assert_whole_strokes(&events);
    assert_eq!(events[0], (Press, (20, 50)));
    assert_eq!(events.last(), Some(&(Release, (220, 250))));
    assert!(events.len() > 25);
    assert!(events.is_sorted_by_key(|&(_, (x, _))| x));
    assert!(events.iter().all(|&(_, (x, y))| y.abs_diff(x + 30) <= 1));
    // The centre of the last pixel, on the guide's range.
    assert_eq!(
        driver.event_sample().map(readings),
        Some((Some(3503), Some(3159), Some(99)))
    );
    rig.assert_no_misuse();
}

fn press_a_release_press_b_never_yields_a<L: Link>() {
    // From before B's first sample to past an overflow.
    for (on_a, on_b) in [
        (50, 0),
        (50, 1),
        (50, 3),
        (50, 50),
        (50, 900),
        (900, 0),
        (900, 50),
    ] {
        let (rig, mut driver) = Rig::<L>::started();
        rig.finger
            .press(A)
            .wait(ms(on_a))
            .release()
            .wait(ms(20))
            .press(B);
        rig.clock.advance(ms(on_a + 20 + on_b));
        assert_eq!(rig.events(&mut driver), [(Press, B)], "{on_a} {on_b}");
    }
}

fn a_new_touch_is_no_move_of_the_old_wherever_it_falls_in_a_poll<L: Link>() {
    change_touch_at_every_transaction::<L>(Config::default(), ms(7));
}

/// The host is held up in a poll for a `step` on A, a `step` off the panel and a `step` on B.
fn change_touch_at_every_transaction<L: Link>(config: Config, step: Duration) {
    for transactions in 0.. {
        let (rig, mut driver) = Rig::<L>::with(config);
        rig.finger.press(A);
        assert_eq!(rig.play(step, || driver.poll().unwrap()), [(Press, A)]);
        let (finger, clock) = (rig.finger.clone(), rig.clock.clone());
        rig.log.interpose(transactions, move || {
            finger.wait(step).release().wait(step).press(B);
            clock.advance(step * 3);
        });
        let mut events = Vec::from_iter(driver.poll().unwrap().map(seen));
        if !rig.log.has_interposed() {
            return assert!(transactions >= 10);
        }
        events.extend(rig.play(step, || driver.poll().unwrap()));
        assert_eq!(events, [(Release, A), (Press, B)], "after {transactions}");
    }
}

fn a_move_goes_to_the_newest_sample<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.press(A);
    rig.events(&mut driver);
    rig.finger.move_to(B, ms(100));
    rig.clock.advance(ms(110));
    assert_eq!(driver.poll().unwrap().map(seen), Some((Move, B)));
}

fn an_empty_fifo_is_no_release<L: Link>() {
    // Sixty polls to a sample.
    let (rig, mut driver) = Rig::<L>::with(config(|config| config.settling = Settling::Ms100));
    rig.finger.press(A).wait(ms(1000));
    assert_eq!(rig.events(&mut driver), [(Press, A)]);
    rig.finger.release().wait(ms(50));
    assert_eq!(rig.events(&mut driver), [(Release, A)]);
    rig.assert_no_misuse();
}

fn a_tap_between_two_polls_is_kept<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    for point in [A, B] {
        rig.finger.tap(point);
        rig.clock.advance(ms(100));
        assert_eq!(rig.events(&mut driver), tap(point));
    }
    rig.finger.tap(A).tap(B);
    rig.clock.advance(ms(200));
    assert_eq!(rig.events(&mut driver), tap(B));
}

fn a_tap_that_ends_just_after_a_poll_is_kept<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.press(A);
    rig.clock.advance(ms(6));
    assert_eq!(driver.poll(), Ok(None));
    rig.finger.release();
    assert_eq!(rig.events(&mut driver), tap(A));
}

fn a_release_comes_where_the_finger_lifted_and_not_at_an_unseen_tap<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.press(A);
    rig.events(&mut driver);
    let end = (90, 100);
    rig.finger
        .move_to(end, ms(50))
        .wait(ms(10))
        .release()
        .tap(B);
    rig.clock.advance(ms(200));
    assert_eq!(rig.events(&mut driver), [(Move, end), (Release, end)]);
}

fn samples_with_no_touch_are_no_event<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.chip.push_sample(2000, 2000, 0);
    assert_eq!((rig.events(&mut driver), rig.chip.peek(0x4C)), (vec![], 0));
}

fn the_dead_band_includes_its_edge<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    driver.set_filter(Filter::STEADY);
    for x in 30..=34 {
        rig.finger.press((x, 40)).wait(ms(30));
    }
    assert_eq!(
        rig.events(&mut driver),
        [(Press, (30, 40)), (Move, (33, 40))]
    );
}

fn the_tracking_index_does_not_hide_a_second_tap_in_one_place<L: Link>() {
    let (rig, mut driver) = Rig::<L>::with(config(|config| config.tracking = Tracking::Over127));
    driver.set_filter(Filter::STEADY);
    rig.finger.tap(A).tap(A);
    assert_eq!(rig.events(&mut driver), [tap(A), tap(A)].concat());
    assert!(
        rig.chip.samples_taken() < 15,
        "the index should drop most of the 34"
    );
    assert_eq!(rig.chip.peek(0x40), 0x71);
}

fn the_filter_holds_a_noisy_finger_still<L: Link>() {
    let events = |filter| {
        let (rig, mut driver) = Rig::<L>::started();
        driver.set_filter(filter);
        assert_eq!(driver.filter(), filter);
        rig.chip.set_noise(16);
        rig.finger.press(A).wait(ms(300)).release();
        rig.events(&mut driver)
    };
    assert!(events(Filter::default()).len() > 20);
    let steady = events(Filter::STEADY);
    assert_eq!(steady, tap(steady[0].1));
}

fn the_median_drops_a_spike<L: Link>() {
    for (median, moves) in [(false, true), (true, false)] {
        let (rig, mut driver) = Rig::<L>::with(config(|config| config.settling = Settling::Ms5));
        let mut filter = Filter::default();
        filter.median = median;
        driver.set_filter(filter);
        rig.finger.press(A).wait(ms(80));
        assert_eq!(rig.events(&mut driver), [(Press, A)]);
        let mut any_event = false;
        for (x, y) in [(4000, 620), (614, 0), (0, 4000)] {
            rig.chip.push_sample(x, y, 0);
            any_event |= driver.poll().unwrap().is_some();
            rig.clock.advance(ms(40));
            driver.poll().unwrap();
        }
        assert_eq!(any_event, moves);
    }
}

/// A sample every 66 us, so that the FIFO is never found empty.
fn racing() -> Config {
    config(|config| {
        config.acquisition = Acquisition::Xy;
        config.settling = Settling::Us10;
        config.detect_delay = DetectDelay::Us10;
        config.averaging = Averaging::One;
        config.adc_clock = AdcClock::Khz6500;
    })
}

#[test]
fn a_poll_that_leaves_samples_behind_is_continued_with_no_interrupt() {
    let (rig, mut driver) = Rig::<I2c>::with(racing());
    let mut idle_pin = Rig::<I2c>::new().chip.interrupt_pin();
    rig.finger.press(A);
    assert_eq!(driver.poll(), Ok(None));
    let event = driver.poll_if_interrupted(&mut idle_pin).unwrap();
    assert_eq!(event.map(seen), Some((Press, A)));
}

#[test]
fn a_new_touch_is_no_move_of_the_old_in_a_poll_that_is_cut_short() {
    change_touch_at_every_transaction::<I2c>(racing(), Duration::from_micros(200));
}

fn a_poll_ends_although_the_chip_outruns_the_bus<L: Link>() {
    let (rig, mut driver) = Rig::<L>::with(racing());
    rig.finger.press(A).wait(ms(100)).release();
    let events = rig.play(ms(10), || {
        let event = driver.poll().unwrap();
        assert!(rig.log.take().len() < 4 * (128 * 3 + 12));
        event
    });
    assert_eq!(events, tap(A));
}

fn random_taps_give_only_their_own_places_in_order<L: Link>() {
    let place = |index: usize| (20 + 40 * index as u16, 300 - 50 * index as u16);
    let taps = prop::collection::vec((1..60u64, 1..60u64), 1..6);
    let settings = (1..10u8, any::<bool>(), any::<bool>(), any::<bool>());
    let mut runner = TestRunner::new(ProptestConfig {
        cases: 100,
        rng_seed: RngSeed::Fixed(610),
        failure_persistence: None,
        ..ProptestConfig::default()
    });
    let outcome = runner.run(&(taps, 1..40u64, settings), |(taps, interval, settings)| {
        let (threshold, tracking, filter, by_pin) = settings;
        let (rig, mut driver) = Rig::<L>::with(config(|config| {
            config.fifo_threshold = threshold;
            config.tracking = if tracking {
                Tracking::Over32
            } else {
                Tracking::Off
            };
        }));
        driver.set_filter(if filter {
            Filter::STEADY
        } else {
            Filter::default()
        });
        for (index, &(down, up)) in taps.iter().enumerate() {
            rig.finger
                .press(place(index))
                .wait(ms(down))
                .release()
                .wait(ms(up));
        }
        let mut int = rig.chip.interrupt_pin();
        let events = rig.play(ms(interval), || match by_pin {
            true => driver.poll_if_interrupted(&mut int).unwrap(),
            false => driver.poll().unwrap(),
        });

        let reported = (0..taps.len()).filter(|&index| events.contains(&(Press, place(index))));
        let reported: Vec<_> = reported.collect();
        prop_assert_eq!(
            &events,
            &Vec::from_iter(reported.iter().flat_map(|&at| tap(place(at))))
        );
        for (index, &(down, up)) in taps.iter().enumerate() {
            let is_unhurried = down.min(up) > 2 * interval + 10;
            prop_assert!(!is_unhurried || reported.contains(&index), "lost {}", index);
        }
        prop_assert_eq!(rig.chip.misuses(), []);
        Ok(())
    });
    outcome.unwrap();
}
