//! The XPT2046 and TSC2007: pressure, noise, PENIRQ and the SPI clock.

use std::{cell::RefCell, convert::Infallible};

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal::{
    digital::InputPin,
    i2c,
    spi::{self, SpiDevice},
};
use embedded_hal_bus::spi::RefCellDevice;
use ili9341_sim::{
    Clock, Simulator,
    touch::{self, Finger, InterruptPin, Misuse, Plates, WireError, Wires},
};
use ili9341_touch::{
    Detection, Error, Event, Phase, Sample, SlowDevice,
    tsc2007::{self, Tsc2007},
    xpt2046::{self, Xpt2046, regs::SPI_MAX_CLOCK_HZ},
};

use crate::boards::{Seen, all_seen, ms, play, tap};

const A: (u16, u16) = (120, 160);

enum Driver {
    Xpt2046(Xpt2046<touch::Spi>),
    Tsc2007(Tsc2007<touch::I2c>),
}

struct Rig {
    clock: Clock,
    finger: Finger,
    plates: Plates,
    wires: Wires,
    pen: InterruptPin,
    driver: Driver,
}

impl Rig {
    fn both(detection: Detection) -> [Self; 2] {
        let clock = Clock::new();
        let (xpt, tsc) = (touch::Xpt2046::new(&clock), touch::Tsc2007::new(&clock));
        let mut configs = (xpt2046::Config::default(), tsc2007::Config::default());
        (configs.0.detection, configs.1.detection) = (detection, detection);
        [
            Self {
                clock: clock.clone(),
                finger: xpt.finger(),
                plates: xpt.plates(),
                wires: xpt.wires(),
                pen: xpt.interrupt_pin(),
                driver: Driver::Xpt2046(Xpt2046::new(xpt.spi(), configs.0)),
            },
            Self {
                clock,
                finger: tsc.finger(),
                plates: tsc.plates(),
                wires: tsc.wires(),
                pen: tsc.interrupt_pin(),
                driver: Driver::Tsc2007(Tsc2007::new(tsc.i2c(), configs.1).unwrap()),
            },
        ]
    }

    fn poll(&mut self) -> Result<Option<Event>, Error<WireError>> {
        match &mut self.driver {
            Driver::Xpt2046(driver) => driver.poll_if_interrupted(&mut self.pen),
            Driver::Tsc2007(driver) => driver.poll_if_interrupted(&mut self.pen),
        }
    }

    fn sample(&self) -> Option<Sample> {
        match &self.driver {
            Driver::Xpt2046(driver) => driver.event_sample(),
            Driver::Tsc2007(driver) => driver.event_sample(),
        }
    }

    fn events(&mut self) -> Vec<Seen> {
        let (clock, finger) = (self.clock.clone(), self.finger.clone());
        all_seen(play(&clock, &finger, || self.poll().unwrap()))
    }
}

/// The simulated X plate has 400 ohms, so a sixteenth is 25.
#[test]
fn z_is_the_resistance_of_the_touch_and_a_light_touch_is_none() {
    for mut rig in Rig::both(Detection::default()) {
        for (ohms, z) in [(210, 8), (1010, 40), (4010, 160)] {
            rig.plates.set_touch_ohms(ohms);
            rig.finger.tap(A);
            assert_eq!(
                (rig.events(), rig.sample().unwrap().z),
                (tap(A).to_vec(), Some(z))
            );
        }
        rig.plates.set_touch_ohms(6000);
        rig.finger.tap(A);
        assert_eq!(rig.events(), []);
    }
}

#[test]
fn a_dip_in_pressure_does_not_end_a_drag_unless_it_lasts() {
    for mut rig in Rig::both(Detection::default()) {
        rig.finger.press(A);
        assert_eq!(rig.events(), [(Phase::Press, A)]);
        rig.plates.set_touch_ohms(6000);
        assert_eq!([(); 3].map(|()| rig.poll()), [Ok(None); 3]);
        rig.plates.set_touch_ohms(400);
        assert_eq!(rig.events(), []);
        rig.plates.set_touch_ohms(6000);
        assert_eq!(rig.events(), [(Phase::Release, A)]);
    }
}

#[test]
fn the_wrong_samples_of_touch_down_and_lift_off_are_dropped() {
    for debounce in [true, false] {
        let mut detection = Detection::default();
        detection.debounce = debounce;
        for mut rig in Rig::both(detection) {
            rig.plates.set_bounce(ms(3));
            // Each tap meets the polls at another phase.
            for late in 0..10 {
                rig.finger.wait(ms(late) / 2).tap(A);
            }
            assert_eq!(rig.events() == [tap(A); 10].as_flattened(), debounce);
        }
    }
}

#[test]
fn a_finger_that_lands_moving_fast_is_pressed() {
    for mut rig in Rig::both(Detection::default()) {
        rig.finger
            .press((10, 10))
            .move_to((230, 310), ms(60))
            .release();
        let events = rig.events();
        assert!(
            events.len() > 4 && events[0].0 == Phase::Press,
            "{events:?}"
        );
    }
}

#[test]
fn penirq_is_enabled_again_after_an_error_at_any_byte() {
    for (transaction, bytes) in (0..10).flat_map(|at| (0..30).map(move |bytes| (at, bytes))) {
        for mut rig in Rig::both(Detection::default()) {
            rig.finger.press(A);
            rig.wires.fail_at(transaction, bytes);
            assert!((0..10).any(|_| rig.poll().is_err()));
            rig.finger.release();
            rig.events();
            let before = rig.wires.transactions();
            assert_eq!((rig.events(), rig.wires.transactions()), (vec![], before));
            rig.finger.press(A);
            assert_eq!(rig.pen.is_low(), Ok(true), "{transaction}, {bytes}");
        }
    }
}

#[test]
fn a_poll_costs_what_the_manual_says() {
    let costs = [[(1, 3), (2, 32)], [(1, 5), (10, 50)]];
    for (mut rig, expected) in Rig::both(Detection::default()).into_iter().zip(costs) {
        rig.events();
        let mut cost = || {
            let before = (rig.wires.transactions(), rig.wires.bytes());
            match &mut rig.driver {
                Driver::Xpt2046(driver) => driver.poll().unwrap(),
                Driver::Tsc2007(driver) => driver.poll().unwrap(),
            };
            (
                rig.wires.transactions() - before.0,
                rig.wires.bytes() - before.1,
            )
        };
        let idle = cost();
        rig.finger.press(A);
        assert_eq!([idle, cost()], expected);
    }
}

/// Records what is written, and answers every conversion with 2048.
struct Spy(Vec<Vec<u8>>);

impl spi::ErrorType for Spy {
    type Error = Infallible;
}

impl SpiDevice for Spy {
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        let [spi::Operation::TransferInPlace(bytes)] = steps else {
            panic!("{steps:?}")
        };
        self.0.push(bytes.to_vec());
        for (byte, reply) in bytes.iter_mut().zip([0x00, 0x40].into_iter().cycle()) {
            *byte = reply;
        }
        Ok(())
    }
}

impl i2c::ErrorType for Spy {
    type Error = Infallible;
}

impl i2c::I2c for Spy {
    fn transaction(&mut self, to: u8, steps: &mut [i2c::Operation<'_>]) -> Result<(), Infallible> {
        let [
            i2c::Operation::Write([command]),
            i2c::Operation::Read(reply),
        ] = steps
        else {
            panic!("{steps:?}")
        };
        self.0.push(vec![to, *command]);
        reply.copy_from_slice(&[0x80, 0x00]);
        Ok(())
    }
}

/// X is D1h, Y 91h, Z1 B1h and Z2 C1h, with bit 0 clear to power down.
#[test]
fn the_xpt2046_gets_the_control_bytes_of_tables_5_to_8() {
    let mut driver = Xpt2046::new(Spy(Vec::new()), xpt2046::Config::default());
    assert_eq!(driver.poll(), Ok(None));
    assert!(driver.poll().unwrap().is_some());
    assert_eq!(
        driver.event_sample().unwrap().position(),
        Some((2048, 2048))
    );
    let controls = [
        0xB1, 0xB1, 0xC1, 0xD1, 0xD1, 0xD1, 0xD1, 0x91, 0x91, 0x91, 0x91, 0xB1, 0xB1, 0xC0,
    ];
    let burst = [controls.map(|control| [control, 0]).as_flattened(), &[0]].concat();
    let first_poll = [vec![0x90, 0, 0], vec![0x90, 0, 0], vec![0xB0, 0, 0], burst];
    assert_eq!(driver.release().0[..4], first_poll);
}

/// X is C4h, Y D4h, Z1 E4h and Z2 F4h in Linux's driver, with bit 2 clear to power down.
#[test]
fn the_tsc2007_gets_its_commands_at_the_address_of_its_pins() {
    let mut config = tsc2007::Config::default();
    config.a1_high = true;
    let mut driver = Tsc2007::new(Spy(Vec::new()), config).unwrap();
    assert_eq!(driver.poll(), Ok(None));
    let commands = [
        0xE0, 0xE0, 0xF4, 0xC4, 0xC4, 0xC4, 0xD4, 0xD4, 0xD4, 0xE4, 0xF0,
    ];
    assert_eq!(
        driver.release().0,
        commands.map(|command| vec![0x4A, command])
    );

    let chip = touch::Tsc2007::new(&Clock::new()).with_address_pins(true, false);
    assert!(Tsc2007::new(chip.i2c(), config).is_ok());
    let failure = Tsc2007::new(chip.i2c(), tsc2007::Config::default()).unwrap_err();
    assert_eq!(failure.error, Error::Bus(WireError::NoAcknowledge));
}

#[test]
fn on_the_displays_bus_the_xpt2046_needs_a_slow_device() {
    for slow_hz in [SPI_MAX_CLOCK_HZ, 2_500_000] {
        let sim = Simulator::new("mi0283qt").unwrap();
        let chip = touch::Xpt2046::new(&sim.clock());
        let (bus, mut buffer) = (RefCell::new(sim.spi_bus()), [0; 64]);
        let device = |select| RefCellDevice::new(&bus, select, sim.delay()).unwrap();
        let display = ili9341::bus::Spi::new(device(sim.cs()), sim.dc(), &mut buffer);
        let display = ili9341::Builder::new(ili9341::panels::Mi0283qt, display);
        let mut display = display.init(&mut sim.delay()).unwrap();
        let fast_hz = bus.borrow().hz();
        let set_hz = |hz| bus.borrow_mut().set_hz(hz);
        let spi = SlowDevice::new(
            device(sim.attach(chip.spi_target())),
            slow_hz,
            fast_hz,
            set_hz,
        );
        let mut touch = Xpt2046::new(spi, xpt2046::Config::default());

        chip.finger().tap(A);
        let events = play(&sim.clock(), &chip.finger(), || {
            Pixel(Point::new(1, 2), Rgb565::RED)
                .draw(&mut display)
                .unwrap();
            touch.poll().unwrap()
        });
        let is_slow = slow_hz == SPI_MAX_CLOCK_HZ;
        assert_eq!(all_seen(events) == tap(A), is_slow);
        assert_eq!(
            chip.misuses(),
            Vec::from_iter((!is_slow).then_some(Misuse::SpiTooFast))
        );
        assert_eq!(
            (bus.borrow().hz(), sim.glass().pixel(1, 2)),
            (fast_hz, [255, 0, 0])
        );
        sim.assert_no_errors();
    }
}

/// Chip select stays low throughout, as a dropped future leaves it with `ExclusiveDevice`.
struct AlwaysSelected<T>(T, Clock);

impl<T> spi::ErrorType for AlwaysSelected<T> {
    type Error = Infallible;
}

impl<T: ili9341_sim::SpiTarget> SpiDevice for AlwaysSelected<T> {
    fn transaction(&mut self, steps: &mut [spi::Operation<'_, u8>]) -> Result<(), Infallible> {
        if let [spi::Operation::TransferInPlace(bytes)] = steps {
            for byte in bytes.iter_mut() {
                self.1.advance(ms(1) / 250);
                *byte = self.0.exchange(*byte);
            }
        }
        Ok(())
    }
}

#[test]
fn the_xpt2046_is_brought_back_in_step_after_half_a_conversion() {
    let clock = Clock::new();
    let chip = touch::Xpt2046::new(&clock);
    let mut spi = AlwaysSelected(chip.spi_target(), clock.clone());
    ili9341_sim::SpiTarget::select(&mut spi.0, true);
    spi.transfer_in_place(&mut [0xD1]).unwrap();
    let mut driver = Xpt2046::new(spi, xpt2046::Config::default());
    chip.finger().tap(A);
    let mut pen = chip.interrupt_pin();
    let events = play(&clock, &chip.finger(), || {
        driver.poll_if_interrupted(&mut pen).unwrap()
    });
    assert_eq!(all_seen(events), tap(A));
}
