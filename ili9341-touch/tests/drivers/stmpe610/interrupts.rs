//! The INT pin, overflow and a stalled FIFO.

use embedded_hal::digital::{ErrorKind, ErrorType, InputPin};
use ili9341_touch::stmpe610::{
    Error,
    Phase::{Move, Press, Release},
    Sample,
    config::{
        InterruptPolarity::{ActiveHigh, ActiveLow},
        Settling, Tracking,
    },
};

use super::rig::{A, B, Link, Rig, assert_whole_strokes, config, ms, seen, tap};

on_both_buses!(
    the_pin_gives_whole_strokes_and_spares_the_bus,
    only_the_status_bits_read_are_written_back,
    no_raw_sample_is_lost_wherever_it_arrives,
    no_move_is_lost_wherever_its_sample_arrives,
    an_overflow_gives_no_stale_point,
    polls_that_always_find_an_overflow_still_follow_the_finger,
    an_overflowed_fifo_never_places_a_later_touch,
    a_stall_is_cured_under_a_polled_finger,
    a_stall_is_cured_when_the_pin_signals_the_release,
    samples_that_the_chip_drops_on_purpose_are_no_stall,
    a_broken_pin_is_its_own_error,
);

fn the_pin_gives_whole_strokes_and_spares_the_bus<L: Link>() {
    for (polarity, threshold, fifo_interrupts) in [
        (ActiveLow, 1, true),
        (ActiveHigh, 4, true),
        (ActiveHigh, 1, false),
    ] {
        let (rig, mut driver) = Rig::<L>::with(config(|config| {
            config.interrupt_polarity = polarity;
            config.fifo_threshold = threshold;
            config.fifo_interrupts = fifo_interrupts;
        }));
        let mut int = rig.chip.interrupt_pin();
        let mut play = || rig.play(ms(2), || driver.poll_if_interrupted(&mut int).unwrap());
        rig.finger.stroke(&[A, B], ms(100));
        let events = play();
        assert_whole_strokes(&events);
        assert!(events.len() > 8);
        assert_eq!(
            [events[0], events[events.len() - 1]],
            [(Press, A), (Release, B)]
        );

        rig.log.take();
        assert_eq!((play(), rig.log.take()), (vec![], vec![]));
    }
}

fn only_the_status_bits_read_are_written_back<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.chip.push_sample(1, 2, 3);
    let before = rig.chip.peek(0x0B);
    rig.interpose(1, |chip| _ = chip.finger().press(A));
    let status = driver.acknowledge_interrupts().unwrap();
    assert!(status.fifo_threshold() && !status.touch());
    assert_eq!(rig.log.take_writes(), [(0x0B, before)]);
    assert_eq!(rig.chip.peek(0x0B), 0x01);
}

fn no_raw_sample_is_lost_wherever_it_arrives<L: Link>() {
    for transactions in 0.. {
        let (rig, mut driver) = Rig::<L>::started();
        (1..=3).for_each(|x| rig.chip.push_sample(x, 0, 0));
        rig.interpose(transactions, |chip| chip.push_sample(4, 0, 0));
        let (mut int, mut taken) = (rig.chip.interrupt_pin(), Vec::new());
        let mut samples = [Sample::default(); 2];
        while int.is_low().unwrap() {
            driver.acknowledge_interrupts().unwrap();
            while let count @ 1.. = driver.read_samples(&mut samples).unwrap() {
                taken.extend(samples[..count].iter().filter_map(|sample| sample.x));
            }
        }
        if !rig.log.has_interposed() {
            return assert!(transactions >= 10);
        }
        assert_eq!(taken, [1, 2, 3, 4], "after {transactions}");
    }
}

fn no_move_is_lost_wherever_its_sample_arrives<L: Link>() {
    for transactions in 0.. {
        // The chip's own samples are too far apart to come to the rescue.
        let slow = config(|config| config.settling = Settling::Ms100);
        let (rig, mut driver) = Rig::<L>::with(slow);
        let mut int = rig.chip.interrupt_pin();
        let mut play = || rig.play(ms(1), || driver.poll_if_interrupted(&mut int).unwrap());
        rig.finger.press(A);
        play();
        rig.chip.push_sample(2000, 2000, 0);
        rig.interpose(transactions, |chip| chip.push_sample(4095, 4095, 0));
        let events = play();
        if !rig.log.has_interposed() {
            return assert!(transactions >= 10);
        }
        let last = events.last().map(|event| event.1);
        assert_eq!(last, Some((239, 319)), "after {transactions}");
        assert_eq!((rig.chip.peek(0x4C), int.is_high()), (0, Ok(true)));
    }
}

fn an_overflow_gives_no_stale_point<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    let mut int = rig.chip.interrupt_pin();
    let mut play = || rig.play(ms(5), || driver.poll_if_interrupted(&mut int).unwrap());
    rig.finger.press(A);
    assert_eq!(play(), [(Press, A)]);
    for point in [B, A] {
        rig.finger.move_to(point, ms(1000));
        rig.clock.advance(ms(1000));
        assert_eq!(rig.chip.peek(0x4B) >> 7, 1);
        assert_eq!(play(), [(Move, point)]);
    }
}

fn polls_that_always_find_an_overflow_still_follow_the_finger<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.press(A).wait(ms(1300)).press(B).wait(ms(1000));
    rig.finger
        .release()
        .wait(ms(10))
        .press((120, 160))
        .wait(ms(1300))
        .release();
    let events = rig.play(ms(500), || driver.poll().unwrap());
    assert_eq!(events[..3], [(Press, A), (Move, B), (Release, B)]);
    assert_eq!(events[3..], tap((120, 160)));
}

fn an_overflowed_fifo_never_places_a_later_touch<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    for _ in 0..3 {
        rig.finger.press(A).wait(ms(500)).release().tap(B);
        rig.clock.advance(ms(700));
        assert_eq!(driver.poll(), Ok(None));
    }
}

fn a_stall_is_cured_under_a_polled_finger<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.chip.stall();
    rig.finger.press(A).wait(ms(150));
    assert_eq!(rig.play(ms(1), || driver.poll().unwrap()), [(Press, A)]);

    rig.chip.stall();
    rig.finger.press(B).wait(ms(150));
    let events = rig.play(ms(1), || driver.poll().unwrap());
    assert_eq!(events, [(Release, A), (Press, B)]);

    rig.chip.stall();
    driver.restart().unwrap();
    rig.clock.advance(ms(5));
    assert!(driver.latest_sample().unwrap().is_some());
    rig.assert_no_misuse();
}

fn a_stall_is_cured_when_the_pin_signals_the_release<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    let mut int = rig.chip.interrupt_pin();
    for _ in 0..2 {
        rig.chip.stall();
        rig.finger.tap(A).tap(B);
        assert_eq!(
            rig.play(ms(5), || driver.poll_if_interrupted(&mut int).unwrap()),
            tap(B)
        );
    }
}

fn samples_that_the_chip_drops_on_purpose_are_no_stall<L: Link>() {
    let tracked = config(|config| config.tracking = Tracking::Over16);
    let windowed = config(|config| config.window.max = (2000, 2000));
    for (config, rest) in [(tracked, A), (windowed, B)] {
        let (rig, mut driver) = Rig::<L>::with(config);
        rig.finger.press(A).wait(ms(20)).press(rest).wait(ms(200));
        assert_eq!(rig.play(ms(1), || driver.poll().unwrap()), [(Press, A)]);
    }

    // The first tap outside the window looks like a stall, but one restart rules that out.
    let (rig, mut driver) = Rig::<L>::with(windowed);
    rig.finger.tap(B).tap(B).tap(B);
    assert_eq!(rig.events(&mut driver), []);
    let writes = rig.log.take_writes();
    assert_eq!(
        writes
            .iter()
            .filter(|&&write| write == (0x40, 0x00))
            .count(),
        1
    );
}

struct BrokenPin;

impl ErrorType for BrokenPin {
    type Error = ErrorKind;
}

impl InputPin for BrokenPin {
    fn is_high(&mut self) -> Result<bool, ErrorKind> {
        Err(ErrorKind::Other)
    }

    fn is_low(&mut self) -> Result<bool, ErrorKind> {
        Err(ErrorKind::Other)
    }
}

fn a_broken_pin_is_its_own_error<L: Link>() {
    let (_rig, mut driver) = Rig::<L>::started();
    let outcome = driver.poll_if_interrupted(&mut BrokenPin);
    assert_eq!(
        outcome.map(|event| event.map(seen)),
        Err(Error::Pin(ErrorKind::Other))
    );
    driver.hibernate().unwrap();
    assert_eq!(
        driver.poll_if_interrupted(&mut BrokenPin),
        Err(Error::NotRunning)
    );
}
