//! A failing or stuck bus at every transaction: nothing hangs, and no touch is invented.

use embedded_hal::digital::PinState;
use ili9341_sim::touch::{WireError, Wires};
use ili9341_touch::stmpe610::{
    Config, Error, Sample, Stmpe610,
    config::Tracking,
    gpio::{Edge, Gpio, PinMode},
};

use super::rig::{A, B, Link, Rig, config, ms, readings, tap};

on_both_buses!(
    start_survives_a_fault_anywhere,
    events_survive_a_fault_anywhere,
    events_from_the_pin_survive_a_fault_anywhere,
    raw_samples_stay_in_step_after_a_fault_anywhere,
    pins_and_the_adc_survive_a_fault_anywhere,
    a_bus_that_stays_stuck_gives_quick_errors_and_nothing_else,
);

#[derive(Clone, Copy, Debug)]
enum Fault {
    /// An error, after this many bytes have reached the chip.
    Error(usize),
    /// Every byte reads as this, with no error, until the driver has noticed.
    Stuck(u8),
}

const FAULTS: [Fault; 5] = [
    Fault::Error(0),
    // On I2C, within a sample.
    Fault::Error(5),
    Fault::Error(usize::MAX),
    Fault::Stuck(0x00),
    Fault::Stuck(0xFF),
];

/// A fault at one transaction.
#[derive(Debug)]
struct Trial {
    fault: Fault,
    transaction: u64,
    errors: u32,
}

impl Trial {
    fn arm(&self, wires: &Wires) {
        match self.fault {
            Fault::Error(bytes) => wires.fail_at(self.transaction, bytes),
            Fault::Stuck(level) => wires.stick_at(self.transaction, level),
        }
    }

    /// The value, or else `None` with the error checked and the bus mended.
    fn take<T>(&mut self, wires: &Wires, outcome: Result<T, Error<WireError>>) -> Option<T> {
        match (self.fault, outcome) {
            (_, Ok(value)) => return Some(value),
            (Fault::Error(_), Err(Error::Bus(WireError::Injected))) => {}
            (Fault::Stuck(_), Err(Error::Implausible { .. } | Error::WrongId { .. })) => {}
            (_, Err(error)) => panic!("{error:?} in {self:?}"),
        }
        self.errors += 1;
        assert_eq!(self.errors, 1, "{self:?}");
        wires.mend();
        None
    }
}

/// Runs `scene` with each fault at each transaction, until one is too late to matter.
fn sweep(least_transactions: u64, scene: impl Fn(&mut Trial)) {
    let ends = FAULTS.map(|fault| {
        (0..).find(|&transaction| {
            let mut trial = Trial {
                fault,
                transaction,
                errors: 0,
            };
            scene(&mut trial);
            trial.errors == 0
        })
    });
    assert_eq!(ends, [ends[0]; FAULTS.len()], "a fault went unnoticed");
    assert!(ends[0] >= Some(least_transactions));
}

fn start_survives_a_fault_anywhere<L: Link>() {
    sweep(30, |trial| {
        let rig = Rig::<L>::new();
        let start = |bus| Stmpe610::new(bus, Config::default(), &mut rig.clock.delay());
        let wires = rig.chip.wires();
        trial.arm(&wires);
        let mut driver = start(L::bus(&rig)).unwrap_or_else(|failure| {
            trial.take::<()>(&wires, Err(failure.error));
            start(failure.bus).unwrap()
        });
        wires.mend();
        rig.finger.press(A).wait(ms(6)).release();
        assert_eq!(rig.events(&mut driver), tap(A), "{trial:?}");
    });
}

fn two_taps<L: Link>(trial: &mut Trial, config: Config, by_pin: bool) {
    let (rig, mut driver) = Rig::<L>::with(config);
    let (wires, mut int) = (rig.chip.wires(), rig.chip.interrupt_pin());
    let mut play = |trial: &mut Trial| {
        rig.play(ms(4), || match by_pin {
            true => trial.take(&wires, driver.poll_if_interrupted(&mut int))?,
            false => trial.take(&wires, driver.poll())?,
        })
    };
    trial.arm(&wires);
    rig.finger.press(A).wait(ms(20)).release().wait(ms(3));
    rig.finger.press(B).wait(ms(22)).release();
    assert_eq!(play(trial), [tap(A), tap(B)].concat(), "{trial:?}");

    wires.mend();
    rig.finger.press(A).wait(ms(8)).release();
    assert_eq!(play(trial), tap(A), "{trial:?}");
}

fn events_survive_a_fault_anywhere<L: Link>() {
    sweep(100, |trial| two_taps::<L>(trial, Config::default(), false));
}

fn events_from_the_pin_survive_a_fault_anywhere<L: Link>() {
    let config = config(|config| config.tracking = Tracking::Over16);
    sweep(40, |trial| two_taps::<L>(trial, config, true));
}

fn raw_samples_stay_in_step_after_a_fault_anywhere<L: Link>() {
    sweep(3, |trial| {
        let (rig, mut driver) = Rig::<L>::started();
        let wires = rig.chip.wires();
        trial.arm(&wires);
        let mut counts = Vec::new();
        for _ in 0..3 {
            (0..3).for_each(|_| rig.chip.push_sample(0xABC, 0xDEF, 0x12));
            let mut samples = [Sample::default(); 9];
            let count = trial.take(&wires, driver.read_samples(&mut samples));
            for &sample in &samples[..count.unwrap_or(0)] {
                assert_eq!(readings(sample), (Some(0xABC), Some(0xDEF), Some(0x12)));
            }
            counts.push(count);
            wires.mend();
        }
        assert_eq!(counts[2], Some(3), "{trial:?}");
    });
}

fn pins_and_the_adc_survive_a_fault_anywhere<L: Link>() {
    let scene = |trial: &mut Trial, touchscreen| {
        let (rig, mut driver) = Rig::<L>::with(config(|config| config.touchscreen = touchscreen));
        let (wires, mut delay) = (rig.chip.wires(), rig.clock.delay());
        driver
            .set_pin_mode(Gpio::Gpio2, PinMode::Interrupt(Edge::Both))
            .unwrap();
        rig.chip.set_analog(3, 0x123);
        rig.chip.drive_gpio(2, true);
        trial.arm(&wires);
        let level = trial.take(&wires, driver.pin_state(Gpio::Gpio2));
        assert_ne!(level, Some(PinState::Low), "{trial:?}");
        trial.take(&wires, driver.poll());
        let reading = trial.take(&wires, driver.read_adc(Gpio::Gpio3, &mut delay));
        assert_eq!(reading.unwrap_or(0x123), 0x123, "{trial:?}");

        wires.mend();
        for _ in 0..2 {
            let edges = driver.take_edges().unwrap();
            assert!(edges.iter().eq([Gpio::Gpio2]), "{trial:?}");
            rig.chip.drive_gpio(2, false);
        }
    };
    sweep(12, |trial| scene(trial, true));
    sweep(12, |trial| scene(trial, false));
}

fn a_bus_that_stays_stuck_gives_quick_errors_and_nothing_else<L: Link>() {
    for level in [0x00, 0xFF] {
        let (rig, mut driver) = Rig::<L>::started();
        rig.finger.press(A);
        rig.events(&mut driver);
        rig.chip.wires().stick_at(0, level);
        rig.log.take();
        for _ in 0..3 {
            let errors = [
                driver.poll().err(),
                driver.is_touched().err(),
                driver.latest_sample().err(),
                driver.read_samples(&mut [Sample::default(); 128]).err(),
                driver.acknowledge_interrupts().err(),
                driver.take_edges().err(),
                driver.restart().err(),
            ];
            for error in errors {
                assert!(matches!(error, Some(Error::Implausible { value, .. }) if value == level));
            }
            assert!(rig.log.take().len() <= errors.len() * 6);
        }
    }
}
