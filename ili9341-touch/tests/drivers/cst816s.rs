use std::cell::RefCell;

use ili9341_sim::{Clock, touch};
use ili9341_touch::{
    Error, Phase,
    cst816s::{self, Config, Cst816s},
};

use crate::{
    boards::{all_seen, ms, play, seen, tap},
    registers::{LoggedPin, Registers},
};

const A: (u16, u16) = (30, 40);

#[test]
fn a_chip_that_sleeps_from_the_start_is_set_up_at_the_first_touch() {
    let clock = Clock::new();
    let chip = touch::Cst816s::new(&clock);
    clock.advance(ms(2000));
    let mut driver = Cst816s::new(chip.i2c(), Config::default()).unwrap();
    for _ in 0..2 {
        assert_eq!(
            (driver.poll(), driver.is_awake(), chip.is_asleep()),
            (Ok(None), false, true)
        );
        chip.finger().tap(A);
        assert_eq!(
            all_seen(play(&clock, &chip.finger(), || driver.poll().unwrap())),
            tap(A)
        );
        assert_eq!((driver.is_awake(), chip.peek(0xFA)), (true, 0x60));
        clock.advance(ms(2000));
    }
}

#[test]
fn a_chip_that_has_gone_to_sleep_since_the_last_poll_releases_the_finger() {
    let clock = Clock::new();
    let chip = touch::Cst816s::new(&clock);
    let mut driver = Cst816s::new(chip.i2c(), Config::default()).unwrap();
    chip.finger().tap(A);
    let press = driver.poll().unwrap();
    clock.advance(ms(3000));
    assert_eq!(
        [press, driver.poll().unwrap()].map(|event| seen(event.unwrap())),
        tap(A)
    );
}

#[test]
fn the_settings_keep_it_awake_and_decide_whether_a_long_touch_lasts() {
    for auto_reset in [false, true] {
        let clock = Clock::new();
        let chip = touch::Cst816s::new(&clock);
        let mut config = Config::default();
        (config.auto_sleep, config.auto_reset) = (false, auto_reset);
        let mut driver = Cst816s::new(chip.i2c(), config).unwrap();
        clock.advance(ms(10_000));
        assert!(!chip.is_asleep());
        chip.finger().press(A);
        assert!(driver.poll().unwrap().is_some());
        clock.advance(ms(11_000));
        assert_eq!(driver.poll().unwrap().is_some(), auto_reset);
    }
}

#[test]
fn reports_of_real_chips_are_understood() {
    let chip = Registers::default();
    let mut driver = Cst816s::new(chip.set(0xA7, &[0xB5]).clone(), Config::default()).unwrap();
    let mut report = |bytes: [u8; 5]| {
        chip.set(0x02, &bytes);
        let event = driver.poll().unwrap()?;
        Some((event.phase, event.point.unclamped()))
    };
    // What a CST816T gives while untouched, and the home button of a T-Display-S3 AMOLED.
    assert_eq!(report([0xFF; 5]), None);
    assert_eq!(
        report([0x01, 0x80, 0x78, 0x02, 0x58]),
        Some((Phase::Press, (120, 600)))
    );
    assert_eq!(report([0x01, 0x8F, 0xFF, 0xFF, 0xFF]), None);
    assert_eq!(
        report([0x01, 0x40, 0x78, 0x02, 0x58]),
        Some((Phase::Release, (120, 600)))
    );
}

#[test]
fn the_id_check_knows_the_relatives_and_can_be_skipped() {
    let start = |id, check_id| {
        let mut config = Config::default();
        config.check_id = check_id;
        let started = Cst816s::new(Registers::default().set(0xA7, &[id]).clone(), config);
        started.err().map(Error::from)
    };
    assert_eq!(
        [0x20, 0xB4, 0xB5, 0xB6, 0xB7].map(|id| start(id, true)),
        [None; 5]
    );
    assert_eq!(
        (start(0x11, true), start(0x11, false)),
        (Some(Error::WrongId { id: 0x11 }), None)
    );
}

#[test]
fn a_poll_costs_what_the_manual_says() {
    let chip = touch::Cst816s::new(&Clock::new());
    let (mut driver, wires) = (
        Cst816s::new(chip.i2c(), Config::default()).unwrap(),
        chip.wires(),
    );
    for _ in 0..2 {
        let before = (wires.transactions(), wires.bytes());
        driver.poll().unwrap();
        assert_eq!(
            (wires.transactions() - before.0, wires.bytes() - before.1),
            (1, 8)
        );
        chip.finger().press(A);
    }
}

#[test]
fn a_reset_is_a_pulse_and_a_wait() {
    let (clock, log) = (Clock::new(), RefCell::default());
    cst816s::reset(&mut LoggedPin("reset", &clock, &log), &mut clock.delay()).unwrap();
    assert_eq!(log.take(), [("reset", false, 0), ("reset", true, 5000)]);
    assert_eq!(clock.now(), ms(55));
}
