//! Probe, reset and hibernation.

use embedded_hal::spi::{MODE_0, MODE_1};
use ili9341_sim::{
    Clock,
    touch::{self, WireError},
};
use ili9341_touch::stmpe610::{
    Config, Error, InitError, LikelyCause, Phase, Stmpe610,
    bus::{self, Address},
    regs::{Revision, TouchShield},
};

use super::rig::{A, B, I2c, Link, Rig, ms, tap};

on_both_buses!(
    start_resets_then_sets_up_then_enables,
    a_silent_bus_is_a_wrong_id_and_gets_no_write,
    a_finger_that_is_down_at_start_is_pressed,
    hibernation_ignores_touches_until_wake,
    a_finger_lifted_in_hibernation_is_released,
    a_chip_that_lost_its_settings_is_noticed_and_restored,
    any_register_is_within_reach,
);

#[test]
fn a_wrong_spi_mode_is_named_and_the_other_then_works() {
    for (chip_mode, host_mode) in [(MODE_0, MODE_1), (MODE_1, MODE_0)] {
        let clock = Clock::new();
        let chip = touch::Stmpe610::new(&clock).with_spi_mode(chip_mode);
        let start = |bus| Stmpe610::new(bus, Config::default(), &mut clock.delay());
        let mut spi = chip.spi();
        spi.set_mode(host_mode);

        let InitError { error, mut bus } = start(bus::Spi::new(spi)).unwrap_err();
        // 08 11, each one bit late.
        let (id, cause) = (0x0408, LikelyCause::SpiMode);
        assert_eq!(error, Error::WrongId { id, cause });
        let message = error.to_string();
        assert!(message.contains("0x0408") && message.contains("SPI mode 0 or 1"));

        bus.spi_mut().set_mode(chip_mode);
        let mut driver = start(bus).unwrap();
        chip.finger().press(A);
        clock.advance(ms(5));
        assert!(driver.is_touched().unwrap());
    }
}

#[test]
fn the_other_i2c_address_can_be_tried_on_the_bus_handed_back() {
    let clock = Clock::new();
    let chip = touch::Stmpe610::new(&clock).with_a0_high();
    let start = |i2c, address| {
        Stmpe610::new(
            bus::I2c::new(i2c, address),
            Config::default(),
            &mut clock.delay(),
        )
    };
    let failure = start(chip.i2c(), Address::A0Low).unwrap_err();
    assert_eq!(failure.error, Error::Bus(WireError::NoAcknowledge));
    start(failure.bus.release(), Address::A0High).unwrap();
    assert_eq!(chip.peek(0x40), 0x01);
}

#[test]
fn another_chip_on_i2c_is_named() {
    let (rig, mut driver) = Rig::<I2c>::started();
    rig.chip.wires().stick_at(0, 0x5A);
    let (id, cause) = (0x5A5A, LikelyCause::OtherChip);
    assert_eq!(driver.probe(), Err(Error::WrongId { id, cause }));
}

fn start_resets_then_sets_up_then_enables<L: Link>() {
    let rig = Rig::<L>::new();
    Stmpe610::new(L::bus(&rig), Config::default(), &mut rig.clock.delay()).unwrap();
    let writes = rig.log.take_writes();
    assert_eq!(writes[..3], [(0x03, 0x02), (0x03, 0x00), (0x04, 0x00)]);
    let enabling = writes.iter().position(|&write| write == (0x40, 0x01));
    assert_eq!(enabling, Some(writes.len() - 1));
    assert!(writes.windows(2).any(|pair| pair == [(0x4B, 1), (0x4B, 0)]));
    assert!(writes.contains(&(0x17, 0x00)));
    assert!((ms(12)..ms(15)).contains(&rig.clock.now()));
    rig.assert_no_misuse();
}

fn a_silent_bus_is_a_wrong_id_and_gets_no_write<L: Link>() {
    for (level, id) in [(0x00, 0x0000), (0xFF, 0xFFFF)] {
        let rig = Rig::<L>::new();
        let start = |bus| Stmpe610::new(bus, Config::default(), &mut rig.clock.delay());
        rig.chip.wires().stick_at(0, level);
        let failure = start(L::bus(&rig)).err().unwrap();
        let cause = LikelyCause::NoAnswer;
        assert_eq!(failure.error, Error::WrongId { id, cause });
        assert_eq!(rig.log.take_writes(), []);
        rig.chip.wires().mend();
        start(failure.bus).unwrap();
    }
}

fn a_finger_that_is_down_at_start_is_pressed<L: Link>() {
    let rig = Rig::<L>::new();
    rig.finger.tap(A);
    let mut delay = rig.clock.delay();
    let mut driver = Stmpe610::new(L::bus(&rig), Config::default(), &mut delay).unwrap();
    assert_eq!(rig.events(&mut driver), tap(A));
}

fn hibernation_ignores_touches_until_wake<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    driver.hibernate().unwrap();
    assert_eq!(rig.log.take_writes(), [(0x03, 0x01)]);
    rig.finger.tap(A);
    rig.clock.advance(ms(100));
    assert_eq!(driver.poll(), Err(Error::NotRunning));
    assert_eq!(rig.log.take(), []);

    driver.wake().unwrap();
    rig.finger.tap(B);
    assert_eq!(rig.events(&mut driver), tap(B));
    rig.assert_no_misuse();
}

fn a_finger_lifted_in_hibernation_is_released<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.finger.press(A);
    assert_eq!(rig.events(&mut driver), [(Phase::Press, A)]);
    driver.hibernate().unwrap();
    rig.finger.release().press(B);
    driver.wake().unwrap();
    assert_eq!(
        rig.events(&mut driver),
        [(Phase::Release, A), (Phase::Press, B)]
    );
}

fn a_chip_that_lost_its_settings_is_noticed_and_restored<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    rig.chip.glitch();
    // The reset value has the touch bit set.
    let (address, value) = (0x40, 0x90);
    assert_eq!(driver.poll(), Err(Error::Implausible { address, value }));
    driver.soft_reset(&mut rig.clock.delay()).unwrap();
    rig.finger.tap(A);
    assert_eq!(rig.events(&mut driver), tap(A));
}

fn any_register_is_within_reach<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    assert_eq!(driver.read_register::<Revision>().unwrap().number(), 3);
    driver
        .write_register(TouchShield::new().with_x_plus(true))
        .unwrap();
    assert_eq!(rig.log.take_writes(), [(0x59, 0x08)]);
}
