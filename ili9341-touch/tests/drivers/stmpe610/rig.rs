//! A simulated chip, and drivers for it on either bus.

use std::{marker::PhantomData, time::Duration};

use embedded_hal::{i2c::I2c as _, spi::SpiDevice};
use ili9341_sim::{
    Clock,
    touch::{self, Finger, WireError},
};
use ili9341_touch::stmpe610::{Config, Event, Interface, Phase, Sample, Stmpe610, asynch, bus};

use super::spy::{Log, Spy};

/// Two places far apart, so that a mix of their bytes is neither.
pub(crate) const A: (u16, u16) = (30, 40);
pub(crate) const B: (u16, u16) = (200, 290);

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

pub(crate) fn readings(sample: Sample) -> (Option<u16>, Option<u16>, Option<u8>) {
    (sample.x, sample.y, sample.z)
}

pub(crate) fn config(change: impl FnOnce(&mut Config)) -> Config {
    let mut config = Config::default();
    change(&mut config);
    config
}

/// Checks that `events` are whole strokes: a press, any moves, and a release where they ended.
#[track_caller]
pub(crate) fn assert_whole_strokes(events: &[Seen]) {
    let mut down = None;
    for &(phase, point) in events {
        down = match (down, phase) {
            (None, Phase::Press) => Some(point),
            (Some(last), Phase::Move) if last != point => Some(point),
            (Some(last), Phase::Release) if last == point => None,
            _ => panic!("{phase:?} at {point:?} is out of turn in {events:?}"),
        };
    }
    assert_eq!(down, None, "no release in {events:?}");
}

pub(crate) trait Link: Sized {
    type Bus: Interface<Error = WireError> + asynch::Interface<Error = WireError>;
    const IS_SPI: bool;

    fn bus(rig: &Rig<Self>) -> Self::Bus;
}

pub(crate) struct Spi;
pub(crate) struct I2c;

impl Link for Spi {
    type Bus = bus::Spi<Spy<touch::Spi>>;
    const IS_SPI: bool = true;

    fn bus(rig: &Rig<Self>) -> Self::Bus {
        bus::Spi::new(Spy(rig.chip.spi(), rig.log.clone()))
    }
}

impl Link for I2c {
    type Bus = bus::I2c<Spy<touch::I2c>>;
    const IS_SPI: bool = false;

    fn bus(rig: &Rig<Self>) -> Self::Bus {
        bus::I2c::new(Spy(rig.chip.i2c(), rig.log.clone()), bus::Address::A0Low)
    }
}

pub(crate) type Driver<L> = Stmpe610<<L as Link>::Bus>;

pub(crate) struct Rig<L> {
    pub(crate) clock: Clock,
    pub(crate) chip: touch::Stmpe610,
    pub(crate) finger: Finger,
    pub(crate) log: Log,
    link: PhantomData<L>,
}

impl<L: Link> Rig<L> {
    pub(crate) fn new() -> Self {
        let clock = Clock::new();
        let chip = touch::Stmpe610::new(&clock);
        Self {
            finger: chip.finger(),
            clock,
            chip,
            log: Log::default(),
            link: PhantomData,
        }
    }

    pub(crate) fn started() -> (Self, Driver<L>) {
        Self::with(Config::default())
    }

    pub(crate) fn with(config: Config) -> (Self, Driver<L>) {
        let rig = Self::new();
        let driver = Stmpe610::new(L::bus(&rig), config, &mut rig.clock.delay()).unwrap();
        rig.log.take();
        (rig, driver)
    }

    pub(crate) fn with_async(config: Config) -> (Self, asynch::Stmpe610<L::Bus>) {
        let rig = Self::new();
        let mut delay = rig.clock.delay();
        let start = asynch::Stmpe610::new(L::bus(&rig), config, &mut delay);
        let driver = rig.clock.block_on(start).unwrap();
        rig.log.take();
        (rig, driver)
    }

    /// Calls `poll` every `interval` until the finger's script is over, and four times more.
    pub(crate) fn play(
        &self,
        interval: Duration,
        mut poll: impl FnMut() -> Option<Event>,
    ) -> Vec<Seen> {
        let mut events = Vec::new();
        let mut polls_left = 4;
        while polls_left > 0 {
            polls_left -= u8::from(self.finger.is_done());
            events.extend(poll().map(seen));
            self.clock.advance(interval);
        }
        events
    }

    /// Plays the finger's script to a driver that is polled every 5 ms.
    pub(crate) fn events(&self, driver: &mut Driver<L>) -> Vec<Seen> {
        self.play(ms(5), || driver.poll().unwrap())
    }

    /// Writes a register with no driver.
    pub(crate) fn write(&self, address: u8, value: u8) {
        match L::IS_SPI {
            true => self.chip.spi().write(&[address, value]),
            false => self.chip.i2c().write(0x41, &[address, value]),
        }
        .unwrap();
    }

    /// Reads a register with no driver.
    pub(crate) fn read(&self, address: u8) -> u8 {
        let mut frame = [address | 0x80, 0];
        match L::IS_SPI {
            true => self.chip.spi().transfer_in_place(&mut frame),
            false => (self.chip.i2c()).write_read(0x41, &[address], &mut frame[1..]),
        }
        .unwrap();
        frame[1]
    }

    /// Runs `action` once `transactions` more have passed.
    pub(crate) fn interpose(&self, transactions: usize, action: fn(&touch::Stmpe610)) {
        let chip = self.chip.clone();
        self.log.interpose(transactions, move || action(&chip));
    }

    #[track_caller]
    pub(crate) fn assert_no_misuse(&self) {
        assert_eq!(self.chip.misuses(), []);
    }
}
