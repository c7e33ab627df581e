//! The async driver: the same traffic as the blocking one, waiting on the pin, and cancellation.

use std::{
    pin::pin,
    task::{Context, Poll, Waker},
};

use embedded_hal::digital::PinState;
use ili9341_touch::stmpe610::{
    Config, Error, Phase, Sample,
    asynch::{Stmpe610, Touchscreen},
    config::{InterruptPolarity, Tracking},
    gpio::{Edge, Gpio, PinMode},
};

use super::rig::{A, B, Link, Rig, config, ms, seen, tap};

on_both_buses!(
    both_drivers_give_the_same_results_and_traffic,
    waiting_sleeps_until_a_touch_and_uses_the_level,
    a_poll_may_be_dropped_at_any_await,
    a_dropped_configure_asks_for_wake,
);

/// Calls every method that does I/O, each through `$run`, and gives all results and all traffic.
macro_rules! tour {
    ($rig:ident, $driver:ident, $run:ident) => {{
        let mut results = Vec::new();
        let mut note = |result: &dyn std::fmt::Debug| results.push(format!("{result:?}"));
        let (mut delay, mut int) = ($rig.clock.delay(), $rig.chip.interrupt_pin());
        let mut samples = [Sample::default(); 4];
        note(&$run!($driver.soft_reset(&mut delay)));
        note(&$run!($driver.hibernate()));
        note(&$run!($driver.poll()));
        note(&$run!($driver.wake()));
        note(&$run!($driver.configure(config(|config| {
            config.tracking = Tracking::Over8
        }))));
        note(&$run!(
            $driver.set_pin_mode(Gpio::Gpio2, PinMode::Interrupt(Edge::Both))
        ));
        note(&$run!($driver.set_pin_state(Gpio::Gpio2, PinState::High)));
        $rig.chip.drive_gpio(2, true);
        $rig.chip.set_analog(3, 77);
        $rig.chip.wires().fail_at(90, 1);
        $rig.finger.stroke(&[A, B], ms(40));
        note(&$rig.play(ms(5), || $run!($driver.poll()).ok()?));
        $rig.finger.tap(A);
        note(&$rig.play(ms(5), || {
            $run!($driver.poll_if_interrupted(&mut int)).unwrap()
        }));
        note(&$run!($driver.take_edges()));
        note(&$run!($driver.pin_state(Gpio::Gpio2)));
        note(&$run!($driver.read_adc(Gpio::Gpio3, &mut delay)));
        (0..6).for_each(|x| $rig.chip.push_sample(x, 1, 2));
        note(&$run!($driver.acknowledge_interrupts()));
        note(&$run!($driver.read_samples(&mut samples)));
        note(&samples);
        note(&$run!($driver.latest_sample()));
        note(&$run!($driver.is_touched()));
        note(&$run!($driver.clear_fifo()));
        note(&$run!($driver.restart()));
        (results, $rig.log.take(), $rig.clock.now())
    }};
}

fn both_drivers_give_the_same_results_and_traffic<L: Link>() {
    macro_rules! called {
        ($call:expr) => {
            $call
        };
    }
    let (rig, mut driver) = Rig::<L>::started();
    let blocking = tour!(rig, driver, called);

    let (rig, mut driver) = Rig::<L>::with_async(Config::default());
    macro_rules! awaited {
        ($call:expr) => {
            rig.clock.block_on($call)
        };
    }
    assert_eq!(tour!(rig, driver, awaited), blocking);
    assert!(blocking.0.contains(&format!("{:?}", tap(A))));
}

fn waiting_sleeps_until_a_touch_and_uses_the_level<L: Link>() {
    for polarity in [InterruptPolarity::ActiveLow, InterruptPolarity::ActiveHigh] {
        let (rig, mut driver) =
            Rig::<L>::with_async(config(|config| config.interrupt_polarity = polarity));
        let mut int = rig.chip.interrupt_pin();
        let mut next = || loop {
            if let Some(event) = rig.clock.block_on(driver.wait_and_poll(&mut int)).unwrap() {
                break seen(event);
            }
        };
        rig.finger.wait(ms(60_000)).tap(A);
        assert_eq!(next(), (Phase::Press, A));
        assert!(rig.log.take().len() < 30);
        assert_eq!(next(), (Phase::Release, A));

        // The pin's edge has long passed when the wait begins.
        rig.finger.tap(B);
        rig.clock.advance(ms(1000));
        assert_eq!([next(), next()], tap(B));
    }
}

/// Runs `future`, but drops it when `awaits` has been counted down to nothing.
fn run_until<T>(awaits: &mut Option<u32>, future: impl Future<Output = T>) -> Option<T> {
    let mut future = pin!(future);
    loop {
        if let Poll::Ready(value) = future
            .as_mut()
            .poll(&mut Context::from_waker(Waker::noop()))
        {
            return Some(value);
        }
        if let Some(left) = *awaits {
            *awaits = left.checked_sub(1);
            (*awaits)?;
        }
    }
}

fn a_poll_may_be_dropped_at_any_await<L: Link>() {
    for awaits in 0.. {
        let (rig, mut driver) = Rig::<L>::with_async(Config::default());
        rig.finger.press(A).wait(ms(20)).release().wait(ms(3));
        rig.finger.press(B).wait(ms(22)).release();
        let mut left = Some(awaits);
        let poll = || run_until(&mut left, Touchscreen::poll(&mut &mut driver))?.unwrap();
        assert_eq!(
            rig.play(ms(4), poll),
            [tap(A), tap(B)].concat(),
            "after {awaits}"
        );
        if left.is_some() {
            return assert!(awaits > 200);
        }
    }
}

fn a_dropped_configure_asks_for_wake<L: Link>() {
    let new =
        config(|config| config.acquisition = ili9341_touch::stmpe610::config::Acquisition::Xy);
    for awaits in 0.. {
        let (rig, mut driver): (_, Stmpe610<_>) = Rig::<L>::with_async(Config::default());
        if run_until(&mut Some(awaits), driver.configure(new)).is_some() {
            return assert!(awaits > 50);
        }
        assert_eq!(rig.clock.block_on(driver.poll()), Err(Error::NotRunning));
        rig.clock.block_on(driver.wake()).unwrap();
        rig.finger.press(A).wait(ms(6)).release();
        assert_eq!(
            rig.play(ms(5), || rig.clock.block_on(driver.poll()).unwrap()),
            tap(A)
        );
        rig.assert_no_misuse();
    }
}

#[test]
fn a_poll_may_move_to_another_thread() {
    use ili9341_sim::touch;
    use ili9341_touch::stmpe610::{asynch::Stmpe610, bus};

    fn sendable(_: impl Send) {}
    let _ = |touch: &mut Stmpe610<bus::I2c<touch::I2c>>| sendable(touch.poll());
    let _ = |touch: &mut Stmpe610<bus::Spi<touch::Spi>>| sendable(touch.poll());
}
