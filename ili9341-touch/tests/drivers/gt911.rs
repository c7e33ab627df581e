use std::cell::RefCell;

use embedded_hal::digital::{self, OutputPin};
use ili9341_sim::{
    Clock,
    touch::{self, WireError},
};
use ili9341_touch::{
    Error, Orientation, Phase,
    gt911::{self, Address, Config, Gt911, ResetError, Unwired, regs},
};

use crate::{
    boards::{all_seen, ms, play, seen, tap},
    registers::{LoggedPin, Registers},
};

const A: (u16, u16) = (30, 40);

fn config(change: impl FnOnce(&mut Config)) -> Config {
    let mut config = Config::default();
    change(&mut config);
    config
}

/// A GT911 of 320 x 480, by the addresses of its guide.
fn registers() -> Registers {
    let chip = Registers::with_address_bytes(2);
    chip.set(0x8140, b"911\0")
        .set(0x8048, &[0x40, 0x01, 0xE0, 0x01]);
    chip
}

#[test]
fn five_fingers_keep_their_numbers_and_the_configuration_is_untouched() {
    let clock = Clock::new();
    let chip = touch::Gt911::new(&clock);
    let mut driver = Gt911::new(chip.i2c(), Config::default()).unwrap();
    let place = |id: u8| (10 + 40 * u16::from(id), 300 - 50 * u16::from(id));
    // The first to land lifts first, so the others change places in the report.
    for (id, finger) in (0..).zip(chip.fingers()) {
        finger
            .wait(ms(30) * id.into())
            .press(place(id))
            .wait(ms(200))
            .release();
    }
    let mut most = 0;
    let events = play(&clock, &chip.fingers()[4], || {
        most = driver.touches().len().max(most);
        driver.poll().unwrap()
    });
    let expected = [Phase::Press, Phase::Release]
        .map(|phase| [0, 1, 2, 3, 4].map(|id| (id, (phase, place(id)))));
    let events = Vec::from_iter(events.into_iter().map(|event| (event.finger, seen(event))));
    assert_eq!((&events[..], most), (expected.as_flattened(), 5));
    assert_eq!(chip.config_writes(), 0);
    driver
        .write_register(regs::TouchLevel::new().with_level(80))
        .unwrap();
    assert_eq!((chip.config_writes(), chip.peek(0x8053)), (1, 80));
}

#[test]
fn it_is_found_at_either_address() {
    let clock = Clock::new();
    let (low, high) = (
        touch::Gt911::new(&clock),
        touch::Gt911::new(&clock).with_int_high_at_reset(),
    );
    let find = |chip: &touch::Gt911, address| {
        let started = Gt911::new(chip.i2c(), config(|config| config.address = address));
        started.map(|driver| driver.address()).map_err(Error::from)
    };
    assert_eq!(find(&low, None), Ok(Address::IntLow));
    assert_eq!(find(&high, None), Ok(Address::IntHigh));
    assert_eq!(
        find(&high, Some(Address::IntLow)),
        Err(Error::Bus(WireError::NoAcknowledge))
    );
}

#[test]
fn a_report_from_before_the_start_is_dropped_and_a_tap_between_polls_is_kept() {
    let clock = Clock::new();
    let chip = touch::Gt911::new(&clock);
    chip.finger().tap((200, 200));
    clock.advance(ms(500));
    let mut driver = Gt911::new(chip.i2c(), Config::default()).unwrap();
    assert_eq!(play(&clock, &chip.finger(), || driver.poll().unwrap()), []);
    chip.finger().tap(A);
    clock.advance(ms(500));
    assert_eq!(
        all_seen(play(&clock, &chip.finger(), || driver.poll().unwrap())),
        tap(A)
    );
}

#[test]
fn a_poll_costs_what_the_manual_says() {
    let clock = Clock::new();
    let chip = touch::Gt911::new(&clock);
    let (mut driver, wires) = (
        Gt911::new(chip.i2c(), Config::default()).unwrap(),
        chip.wires(),
    );
    let mut cost = || {
        clock.advance(ms(20));
        let before = (wires.transactions(), wires.bytes());
        driver.poll().unwrap();
        (wires.transactions() - before.0, wires.bytes() - before.1)
    };
    assert_eq!(cost(), (1, 5));
    chip.finger().press(A);
    assert_eq!(cost(), (3, 22));
}

#[test]
fn the_chips_resolution_is_scaled_to_the_panel() {
    let clock = Clock::new();
    let chip = touch::Gt911::new(&clock).with_resolution(1024, 600);
    let config = config(|config| config.panel_size = Some((240, 320)));
    let mut driver = Gt911::new(chip.i2c(), config).unwrap();
    chip.finger().tap(A).tap((239, 319));
    let events = all_seen(play(&clock, &chip.finger(), || driver.poll().unwrap()));
    assert_eq!(events, [tap(A), tap((239, 319))].as_flattened());
}

#[test]
fn a_report_is_read_as_section_3_3_draws_it() {
    let chip = registers();
    let config = config(|config| config.sensor = Orientation::ALL[1]);
    let mut driver = Gt911::new(chip.clone(), config).unwrap();
    let hotknot = [32, 1, 0, 1, 0, 1, 0, 0];
    let finger = [3, 0x23, 0x01, 0x45, 0x01, 0x18, 0x00, 0];
    let all_ones = [4, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF, 0xFF];
    chip.set(0x814E, &[0xB3])
        .set(0x814F, [hotknot, finger, all_ones].as_flattened())
        .set(0x8167, &[0x02]);
    // The sensor lies in landscape, so the panel is 480 x 320.
    assert_eq!(
        driver.poll().unwrap().map(seen),
        Some((Phase::Press, (479 - 0x145, 0x123)))
    );
    assert_eq!(driver.poll(), Ok(None));
    let touches = Vec::from_iter(
        driver
            .touches()
            .iter()
            .map(|touch| (touch.finger, touch.area)),
    );
    assert_eq!((touches, driver.keys()), (vec![(3, 0x18)], 0x02));

    // Without bit 7 the count means nothing.
    chip.set(0x814E, &[0x00]);
    assert_eq!(driver.poll(), Ok(None));
    chip.set(0x814E, &[0x8F]);
    assert_eq!(driver.poll(), Err(Error::Implausible { status: 0x8F }));
    chip.set(0x814E, &[0x80]);
    assert_eq!(driver.poll().unwrap().unwrap().phase, Phase::Release);
}

#[test]
fn a_bus_that_sticks_in_a_report_gives_no_touch() {
    for status in [0x00, 0xFF] {
        let clock = Clock::new();
        let chip = touch::Gt911::new(&clock);
        let mut driver = Gt911::new(chip.i2c(), Config::default()).unwrap();
        chip.finger().press(A);
        clock.advance(ms(20));
        chip.wires().stick_at(1, status);
        assert_eq!(driver.poll(), Err(Error::Implausible { status }));
    }
}

#[test]
fn relatives_are_accepted_and_a_stranger_or_a_blank_chip_is_refused() {
    let start = |chip: &Registers, config| Gt911::new(chip.clone(), config).err().map(Error::from);
    assert_eq!(
        start(registers().set(0x8140, b"9271"), Config::default()),
        None
    );
    let stranger = registers().set(0x8140, b"GEST").clone();
    assert_eq!(
        start(&stranger, Config::default()),
        Some(Error::WrongId { id: 0x4745_5354 })
    );
    assert_eq!(
        start(&stranger, config(|config| config.check_id = false)),
        None
    );
    let blank = registers().set(0x8048, &[0; 4]).clone();
    assert_eq!(start(&blank, Config::default()), Some(Error::NotConfigured));
    assert_eq!(
        start(blank.set(0x8146, &[240, 0, 240, 0]), Config::default()),
        None
    );
}

#[test]
fn waiting_follows_the_polarity_of_the_configuration() {
    use regs::InterruptTrigger::{FallingEdge, HighLevel, LowLevel, RisingEdge};
    for trigger in [RisingEdge, FallingEdge, LowLevel, HighLevel] {
        let clock = Clock::new();
        let chip = touch::Gt911::new(&clock);
        let mut tool = Gt911::new(chip.i2c(), Config::default()).unwrap();
        tool.write_register(regs::ModuleSwitch1::new().with_trigger(trigger))
            .unwrap();
        chip.finger().wait(ms(100)).tap(A);
        let event = clock.block_on(async {
            let mut driver = gt911::asynch::Gt911::new(chip.i2c(), Config::default())
                .await
                .unwrap();
            driver
                .wait_and_poll(&mut chip.interrupt_pin())
                .await
                .unwrap()
        });
        assert_eq!(event.map(seen), Some((Phase::Press, A)), "{trigger:?}");
    }
}

#[test]
fn a_reset_keeps_the_times_of_section_4_1() {
    for (address, level) in [(Address::IntLow, false), (Address::IntHigh, true)] {
        let (clock, log) = (Clock::new(), RefCell::default());
        let pin = |name| LoggedPin(name, &clock, &log);
        gt911::reset(
            &mut pin("reset"),
            &mut pin("int"),
            address,
            &mut clock.delay(),
        )
        .unwrap();
        let expected = [
            ("reset", false, 0),
            ("int", false, 0),
            ("int", level, 10_000),
            ("reset", true, 10_100),
            ("int", false, 15_100),
        ];
        assert_eq!(
            (log.take(), clock.now().as_micros()),
            (expected.to_vec(), 65_100)
        );
    }
}

/// A pin on an I/O expander, whose error is not that of the MCU's pins.
struct Expander(touch::ControlPin, bool);

impl digital::ErrorType for Expander {
    type Error = digital::ErrorKind;
}

impl OutputPin for Expander {
    fn set_low(&mut self) -> Result<(), Self::Error> {
        let Ok(()) = self.0.set_low();
        self.1.then_some(()).ok_or(digital::ErrorKind::Other)
    }

    fn set_high(&mut self) -> Result<(), Self::Error> {
        self.0.set_high().map_err(|never| match never {})
    }
}

#[test]
fn a_reset_takes_pins_of_two_kinds_or_only_one() {
    let clock = Clock::new();
    let (chip, delay) = (touch::Gt911::new(&clock), &mut clock.delay());
    let found = || Gt911::new(chip.i2c(), Config::default()).unwrap().address();
    let (reset, int) = (
        &mut Expander(chip.reset_pin(), true),
        &mut chip.interrupt_output(),
    );
    gt911::reset_with(reset, int, Address::IntHigh, delay).unwrap();
    assert_eq!(found(), Address::IntHigh);
    gt911::reset_with(&mut Unwired, int, Address::IntLow, delay).unwrap();
    assert_eq!(found(), Address::IntHigh);
    (clock.block_on(gt911::asynch::reset_with(
        reset,
        &mut Unwired,
        Address::IntHigh,
        delay,
    )))
    .unwrap();
    assert_eq!(found(), Address::IntLow);
    reset.1 = false;
    assert_eq!(
        gt911::reset_with(reset, int, Address::IntLow, delay),
        Err(ResetError::Reset(digital::ErrorKind::Other))
    );
}

#[test]
fn it_sleeps_and_wakes_by_either_pin() {
    for has_int in [true, false] {
        let clock = Clock::new();
        let (chip, delay) = (touch::Gt911::new(&clock), &mut clock.delay());
        chip.wires().set_reports_other(has_int);
        let mut driver = Gt911::new(chip.i2c(), Config::default()).unwrap();
        let (finger, int) = (chip.finger(), &mut chip.interrupt_output());
        finger.press(A);
        play(&clock, &finger, || driver.poll().unwrap());
        for _ in 0..2 {
            match has_int {
                true => driver.sleep(int, delay).unwrap(),
                false => driver.sleep(&mut Unwired, delay).unwrap(),
            }
        }
        assert_eq!((chip.is_asleep(), chip.peek(0x8040)), (true, 0x05));
        finger.release().tap((5, 5));
        let events = play(&clock, &finger, || driver.poll().unwrap());
        assert_eq!(all_seen(events), [(Phase::Release, A)]);
        if has_int {
            driver.wake(int, delay).unwrap();
        } else {
            assert!(driver.wake(&mut Unwired, delay).is_err());
            let reset = &mut chip.reset_pin();
            gt911::reset_with(reset, &mut Unwired, driver.address(), delay).unwrap();
        }
        finger.tap(A);
        assert_eq!(
            all_seen(play(&clock, &finger, || driver.poll().unwrap())),
            tap(A)
        );
        chip.wires().unplug();
        assert!(driver.poll().is_err());
    }
}

#[test]
fn the_async_driver_sleeps_and_wakes_at_once() {
    let clock = Clock::new();
    let (chip, delay) = (touch::Gt911::new(&clock), &mut clock.delay());
    let int = &mut chip.interrupt_output();
    clock.block_on(async {
        let started = gt911::asynch::Gt911::new(chip.i2c(), Config::default());
        let mut driver = started.await.unwrap();
        driver.sleep(int, delay).await.unwrap();
        assert!(chip.is_asleep());
        driver.wake(int, delay).await.unwrap();
        assert!(!chip.is_asleep());
    });
}

#[test]
fn the_configuration_of_a_gt917s_is_not_taken_for_a_gt911s() {
    let chip = registers()
        .set(0x8140, b"917S")
        .set(0x8051, &[1; 4])
        .clone();
    let mut driver = Gt911::new(chip.clone(), Config::default()).unwrap();
    let written = driver.write_register(regs::TouchLevel::new().with_level(80));
    assert_eq!((written, chip.get(0x8053)), (Err(Error::OtherLayout), 1));
    assert_eq!(
        driver.read_register::<regs::OutputMax>(),
        Err(Error::OtherLayout)
    );
}
