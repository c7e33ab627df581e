//! Each driver on its simulated chip, with the types erased so that one suite runs on all.

use std::{pin::Pin, time::Duration};

use ili9341_sim::{
    Clock,
    touch::{self, Finger, I2c, InterruptPin, Spi, Wires},
};
use ili9341_touch::{
    Calibration, Event, Filter, Phase, Sample, Touchscreen, asynch, cst816s, ft6206, gt911,
    stmpe610::{self, bus},
    stmpe811, tsc2007, xpt2046,
};

pub(crate) type Pending<'a, T> = Pin<Box<dyn Future<Output = Result<T, String>> + 'a>>;
pub(crate) type Seen = (Phase, (u16, u16));

pub(crate) const fn ms(millis: u64) -> Duration {
    Duration::from_millis(millis)
}

pub(crate) fn seen(event: Event) -> Seen {
    (event.phase, event.point.on_panel())
}

pub(crate) fn tap(point: (u16, u16)) -> [Seen; 2] {
    [(Phase::Press, point), (Phase::Release, point)]
}

/// Calls `poll` every 5 ms until the finger's script is over, and twelve times more.
pub(crate) fn play(
    clock: &Clock,
    finger: &Finger,
    mut poll: impl FnMut() -> Option<Event>,
) -> Vec<Event> {
    let (mut events, mut polls_left) = (Vec::new(), 12);
    while polls_left > 0 {
        polls_left -= u8::from(finger.is_done());
        events.extend(poll());
        clock.advance(ms(5));
    }
    events
}

pub(crate) fn all_seen(events: Vec<Event>) -> Vec<Seen> {
    events.into_iter().map(seen).collect()
}

pub(crate) trait Driver {
    fn poll(&mut self) -> Pending<'_, Option<Event>>;
    /// `wait_and_poll`, which only the async drivers have.
    fn wait(&mut self) -> Option<Pending<'_, Option<Event>>> {
        None
    }
    fn set_filter(&mut self, filter: Filter);
    fn set_calibration(&mut self, calibration: Calibration);
    fn event_sample(&self) -> Option<Sample>;
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Flavour {
    Blocking,
    Async,
}

pub(crate) struct Board {
    pub(crate) clock: Clock,
    pub(crate) finger: Finger,
    /// Another finger, if the chip tracks two.
    pub(crate) second_finger: Option<Finger>,
    /// Sets a resistive sensor's noise, in counts.
    pub(crate) set_noise: Box<dyn Fn(u16)>,
    pub(crate) wires: Wires,
    pub(crate) start: Box<dyn Fn(Flavour) -> Pending<'static, Box<dyn Driver>>>,
}

impl Board {
    pub(crate) fn driver(&self, flavour: Flavour) -> Box<dyn Driver> {
        self.clock.block_on((self.start)(flavour)).unwrap()
    }

    /// Plays the finger's script, with no error.
    pub(crate) fn events(&self, driver: &mut dyn Driver) -> Vec<Event> {
        play(&self.clock, &self.finger, || {
            self.clock.block_on(driver.poll()).unwrap()
        })
    }
}

/// What only some of the simulated chips have.
trait Simulated {
    fn other_finger(&self) -> Option<Finger> {
        None
    }
    fn add_noise(&self, _counts: u16) {}
}

impl Simulated for touch::Cst816s {}

impl Simulated for touch::Ft6206 {
    fn other_finger(&self) -> Option<Finger> {
        Some(self.second_finger())
    }
}

impl Simulated for touch::Gt911 {
    fn other_finger(&self) -> Option<Finger> {
        Some(self.fingers()[3].clone())
    }
}

impl Simulated for touch::Stmpe610 {
    fn add_noise(&self, counts: u16) {
        self.set_noise(counts);
    }
}

impl Simulated for touch::Tsc2007 {
    fn add_noise(&self, counts: u16) {
        self.plates().set_noise(counts);
    }
}

impl Simulated for touch::Xpt2046 {
    fn add_noise(&self, counts: u16) {
        self.plates().set_noise(counts);
    }
}

fn text(error: impl ToString) -> String {
    error.to_string()
}

macro_rules! settings {
    () => {
        fn set_filter(&mut self, filter: Filter) {
            self.0.set_filter(filter);
        }
        fn set_calibration(&mut self, calibration: Calibration) {
            self.0.set_calibration(calibration);
        }
        fn event_sample(&self) -> Option<Sample> {
            self.0.event_sample()
        }
    };
}

/// A function that builds a board, from its chip and the arguments of its two drivers' `new`.
macro_rules! board {
    (@wait ads7843 $driver:expr, $pin:expr) => {{ let _owned_by_the_driver = $pin; $driver.wait_and_poll() }};
    (@wait $name:ident $driver:expr, $pin:expr) => { $driver.wait_and_poll($pin) };
    (@blocking plain $new:expr) => { $new };
    (@async plain $new:expr) => { $new };
    (@blocking checked $new:expr) => { $new.map_err(text)? };
    (@async checked $new:expr) => { $new.await.map_err(text)? };
    ($name:ident: $new_chip:path, $blocking:ty, $asynch:ty, $kind:ident |$chip:ident, $delay:ident| ($($argument:expr),+)) => {
        pub(crate) fn $name() -> Board {
            struct Blocking($blocking);
            struct Async($asynch, InterruptPin);
            impl Driver for Blocking {
                fn poll(&mut self) -> Pending<'_, Option<Event>> {
                    Box::pin(async { Touchscreen::poll(&mut self.0).map_err(text) })
                }
                settings!();
            }
            impl Driver for Async {
                fn poll(&mut self) -> Pending<'_, Option<Event>> {
                    Box::pin(async { asynch::Touchscreen::poll(&mut self.0).await.map_err(text) })
                }
                fn wait(&mut self) -> Option<Pending<'_, Option<Event>>> {
                    Some(Box::pin(async { board!(@wait $name self.0, &mut self.1).await.map_err(text) }))
                }
                settings!();
            }
            let clock = Clock::new();
            let (chip, delay) = ($new_chip(&clock), clock.delay());
            Board {
                finger: chip.finger(),
                second_finger: Simulated::other_finger(&chip),
                set_noise: Box::new({
                    let chip = chip.clone();
                    move |counts| Simulated::add_noise(&chip, counts)
                }),
                wires: chip.wires(),
                clock,
                start: Box::new(move |flavour| {
                    let ($chip, $delay) = (chip.clone(), delay.clone());
                    Box::pin(async move {
                        let driver: Box<dyn Driver> = match flavour {
                            Flavour::Blocking => Box::new(Blocking(board!(@blocking $kind <$blocking>::new($($argument),+)))),
                            Flavour::Async => Box::new(Async(
                                board!(@async $kind <$asynch>::new($($argument),+)),
                                $chip.interrupt_pin(),
                            )),
                        };
                        Ok(driver)
                    })
                }),
            }
        }
    };
}

board!(stmpe610: touch::Stmpe610::new,
    stmpe610::Stmpe610<bus::Spi<Spi>>, stmpe610::asynch::Stmpe610<bus::Spi<Spi>>,
    checked |chip, delay| (bus::Spi::new(chip.spi()), Default::default(), &mut delay.clone()));
board!(stmpe811: touch::Stmpe610::stmpe811,
    stmpe811::Stmpe811<bus::I2c<I2c>>, stmpe811::asynch::Stmpe811<bus::I2c<I2c>>,
    checked |chip, delay| (bus::I2c::new(chip.i2c(), bus::Address::A0Low), Default::default(), &mut delay.clone()));
board!(ft6206: touch::Ft6206::new, ft6206::Ft6206<I2c>, ft6206::asynch::Ft6206<I2c>,
    checked |chip, _delay| (chip.i2c(), Default::default()));
board!(xpt2046: touch::Xpt2046::new, xpt2046::Xpt2046<Spi>, xpt2046::asynch::Xpt2046<Spi>,
    plain |chip, _delay| (chip.spi(), Default::default()));
board!(ads7843: touch::Xpt2046::ads7843,
    xpt2046::Ads7843<Spi, InterruptPin>, xpt2046::asynch::Ads7843<Spi, InterruptPin>,
    plain |chip, _delay| (chip.spi(), chip.interrupt_pin(), Default::default()));
board!(tsc2007: touch::Tsc2007::new, tsc2007::Tsc2007<I2c>, tsc2007::asynch::Tsc2007<I2c>,
    checked |chip, _delay| (chip.i2c(), Default::default()));
board!(gt911: touch::Gt911::new, gt911::Gt911<I2c>, gt911::asynch::Gt911<I2c>,
    checked |chip, _delay| (chip.i2c(), Default::default()));
board!(cst816s: touch::Cst816s::new, cst816s::Cst816s<I2c>, cst816s::asynch::Cst816s<I2c>,
    checked |chip, _delay| (chip.i2c(), Default::default()));

/// Runs each of these functions as a test on every board.
macro_rules! suite {
    (@on $($board:ident),+; $tests:tt) => { $(suite!(@one $board $tests);)+ };
    (@one $board:ident [$($test:ident),+ $(,)?]) => {
        mod $board {
            $(#[test] fn $test() { super::$test(crate::boards::$board) })+
        }
    };
    ($tests:tt) => {
        suite!(@on stmpe610, stmpe811, ft6206, xpt2046, ads7843, tsc2007, gt911, cst816s; $tests);
    };
}

pub(crate) use suite;
