//! The GPIOs, their interrupts and the ADC.

use std::cell::RefCell;

use embedded_hal::digital::{InputPin, OutputPin, PinState, StatefulOutputPin};
use ili9341_touch::stmpe610::{
    Config, Error,
    config::{AdcReference, AdcResolution, Settling},
    gpio::{
        Edge,
        Gpio::{self, Gpio2, Gpio3, Gpio4},
        PinMode,
    },
    pins::{Input, Output},
    regs::ClockControl,
};

use super::rig::{A, Link, Rig, config, ms, tap};

on_both_buses!(
    all_six_are_outputs_and_inputs,
    an_output_never_shows_the_wrong_level,
    a_pin_with_an_owner_cannot_be_taken,
    a_pin_does_only_what_its_mode_allows,
    only_the_chosen_edges_count,
    acknowledging_an_edge_clears_0d_and_14,
    no_edge_is_lost_wherever_it_falls_in_a_poll,
    pins_outlast_a_reset_and_leave_touch_alone,
    all_six_are_adc_inputs,
    the_adc_waits_for_the_touchscreen_but_not_for_ever,
);

fn no_touchscreen() -> Config {
    config(|config| config.touchscreen = false)
}

fn all_six_are_outputs_and_inputs<L: Link>() {
    let (rig, driver) = Rig::<L>::with(no_touchscreen());
    let driver = RefCell::new(driver);
    for (number, pin) in (2..).zip(Gpio::ALL) {
        let mut output = Output::take(&driver, pin, PinState::High).unwrap();
        assert_eq!(
            [0x12, 0x13, 0x17].map(|at| rig.chip.peek(at)),
            [1 << number; 3]
        );
        for high in [false, true] {
            output.toggle().unwrap();
            assert_eq!(rig.chip.gpio_output(number), Some(high));
            assert_eq!(output.is_set_high(), Ok(high));
        }
        output.free().unwrap();
        assert_eq!(rig.chip.gpio_output(number), None);

        let mut input = Input::take(&driver, pin).unwrap();
        for high in [true, false] {
            rig.chip.drive_gpio(number, high);
            assert_eq!((input.is_high(), input.is_low()), (Ok(high), Ok(!high)));
        }
        input.free().unwrap();
    }
}

fn an_output_never_shows_the_wrong_level<L: Link>() {
    for transactions in 0.. {
        let (rig, mut driver) = Rig::<L>::started();
        rig.interpose(transactions, |chip| {
            assert_ne!(chip.gpio_output(2), Some(false))
        });
        driver.set_pin_mode(Gpio2, PinMode::OutputHigh).unwrap();
        driver.soft_reset(&mut rig.clock.delay()).unwrap();
        if !rig.log.has_interposed() {
            return assert_eq!(rig.chip.gpio_output(2), Some(true));
        }
    }
}

fn a_pin_with_an_owner_cannot_be_taken<L: Link>() {
    let external = config(|config| config.adc_reference = AdcReference::External);
    let (rig, driver) = Rig::<L>::with(external);
    let driver = RefCell::new(driver);
    for pin in Gpio::ALL {
        let in_use = Some(Error::PinInUse(pin));
        assert_eq!(Input::take(&driver, pin).err(), in_use);
        assert_eq!(Output::take(&driver, pin, PinState::Low).err(), in_use);
        assert_eq!(
            driver
                .borrow_mut()
                .read_adc(pin, &mut rig.clock.delay())
                .err(),
            in_use
        );
    }
    assert_eq!(rig.log.take(), []);

    driver.borrow_mut().configure(no_touchscreen()).unwrap();
    let mut output = Output::take(&driver, Gpio4, PinState::Low).unwrap();
    assert_eq!(
        Input::take(&driver, Gpio4).err(),
        Some(Error::PinInUse(Gpio4))
    );
    let mut borrowed = driver.borrow_mut();
    assert_eq!(
        borrowed.configure(Config::default()),
        Err(Error::PinInUse(Gpio4))
    );
    assert_eq!(borrowed.config(), no_touchscreen());
    assert_eq!(output.set_high(), Err(Error::Borrowed));
}

fn a_pin_does_only_what_its_mode_allows<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    let wrong = Some(Error::WrongPinMode(Gpio2));
    assert_eq!(driver.pin_state(Gpio2).err(), wrong);
    driver.set_pin_mode(Gpio2, PinMode::Input).unwrap();
    assert_eq!(driver.set_pin_state(Gpio2, PinState::High).err(), wrong);
    assert_eq!(driver.read_adc(Gpio2, &mut rig.clock.delay()).err(), wrong);
}

fn only_the_chosen_edges_count<L: Link>() {
    let (rig, driver) = Rig::<L>::started();
    let (driver, mut int) = (RefCell::new(driver), rig.chip.interrupt_pin());
    let mut input = Input::take(&driver, Gpio3).unwrap();
    for (edge, expected) in [
        (Some(Edge::Rising), [true, false]),
        (Some(Edge::Falling), [false, true]),
        (Some(Edge::Both), [true, true]),
        (None, [false, false]),
    ] {
        input.listen(edge).unwrap();
        for (high, counts) in [true, false].into_iter().zip(expected) {
            rig.chip.drive_gpio(3, high);
            assert_eq!(int.is_low(), Ok(counts));
            let edges = driver.borrow_mut().take_edges().unwrap();
            assert_eq!((edges.contains(Gpio3), edges.is_empty()), (counts, !counts));
            assert_eq!(int.is_high(), Ok(true));
        }
    }
}

fn acknowledging_an_edge_clears_0d_and_14<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    let flags = || {
        [
            rig.chip.peek(0x0B) & 0x80,
            rig.chip.peek(0x0D),
            rig.chip.peek(0x14),
        ]
    };
    driver
        .set_pin_mode(Gpio2, PinMode::Interrupt(Edge::Rising))
        .unwrap();
    rig.chip.drive_gpio(2, true);
    assert_eq!(flags(), [0x80, 0x04, 0x04]);
    assert!(driver.acknowledge_interrupts().unwrap().gpio());
    assert_eq!(flags(), [0; 3]);
    assert!(driver.take_edges().unwrap().iter().eq([Gpio2]));
    assert!(driver.take_edges().unwrap().is_empty());
}

fn no_edge_is_lost_wherever_it_falls_in_a_poll<L: Link>() {
    for transactions in 0.. {
        let (rig, mut driver) = Rig::<L>::started();
        let mut int = rig.chip.interrupt_pin();
        for pin in [Gpio2, Gpio3] {
            driver
                .set_pin_mode(pin, PinMode::Interrupt(Edge::Both))
                .unwrap();
        }
        let mut serve = || {
            rig.play(ms(1), || driver.poll_if_interrupted(&mut int).unwrap());
            let has_interposed = rig.log.has_interposed();
            assert_eq!(
                [0x0D, 0x14].map(|at| rig.chip.peek(at)),
                [0, 0],
                "after {transactions}"
            );
            (
                has_interposed,
                Vec::from_iter(driver.take_edges().unwrap().iter()),
            )
        };
        rig.chip.drive_gpio(2, true);
        rig.interpose(transactions, |chip| {
            chip.drive_gpio(2, false);
            chip.drive_gpio(3, true);
        });
        let (true, edges) = serve() else {
            return assert!(transactions >= 10);
        };
        assert_eq!(edges, [Gpio2, Gpio3], "after {transactions}");
        rig.chip.drive_gpio(2, true);
        assert_eq!(serve().1, [Gpio2], "after {transactions}");
    }
}

fn pins_outlast_a_reset_and_leave_touch_alone<L: Link>() {
    let (rig, mut driver) = Rig::<L>::started();
    driver.set_pin_mode(Gpio2, PinMode::OutputLow).unwrap();
    driver.set_pin_state(Gpio2, PinState::High).unwrap();
    driver
        .set_pin_mode(Gpio3, PinMode::Interrupt(Edge::Rising))
        .unwrap();
    driver.soft_reset(&mut rig.clock.delay()).unwrap();
    assert_eq!(rig.chip.gpio_output(2), Some(true));
    rig.chip.drive_gpio(3, true);
    rig.finger.tap(A);
    assert_eq!(rig.events(&mut driver), tap(A));
    assert!(driver.take_edges().unwrap().iter().eq([Gpio3]));
}

fn all_six_are_adc_inputs<L: Link>() {
    let (rig, mut driver) = Rig::<L>::with(no_touchscreen());
    let mut delay = rig.clock.delay();
    // IN2 is channel 1 and IN3 channel 0.
    for ((number, pin), channel) in (2..).zip(Gpio::ALL).zip([1, 0, 4, 5, 6, 7]) {
        let voltage = 0x203 * u16::from(number);
        rig.chip.set_analog(number, voltage);
        assert_eq!(driver.read_adc(pin, &mut delay), Ok(voltage));
        assert_eq!(rig.log.take_writes(), [(0x22, 1 << channel)]);
    }
    driver
        .configure(config(|config| {
            config.adc_resolution = AdcResolution::Bits10
        }))
        .unwrap();
    assert_eq!(driver.read_adc(Gpio2, &mut delay), Ok(0x404));
}

fn the_adc_waits_for_the_touchscreen_but_not_for_ever<L: Link>() {
    let (rig, mut driver) = Rig::<L>::with(config(|config| config.settling = Settling::Ms5));
    let mut delay = rig.clock.delay();
    rig.chip.set_analog(2, 1234);
    rig.finger.press(A);
    assert_eq!(driver.read_adc(Gpio2, &mut delay), Ok(1234));
    driver.write_register(ClockControl::new()).unwrap();
    assert_eq!(driver.read_adc(Gpio2, &mut delay), Err(Error::Timeout));
}
