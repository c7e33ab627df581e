//! An RP2040 in rp2040js, wired to the simulator's display and touch controller.

mod elf;
mod link;

use std::{path::Path, time::Duration};

use anyhow::{Context, bail};
use embedded_hal::{
    digital::{InputPin, OutputPin},
    spi::SpiBus as _,
};
use ili9341_sim::{Image, Pin, Severity, Simulator, SpiBus, touch::Stmpe610};

use self::link::{Link, Record};
pub(crate) use self::{elf::Elf, link::install};

/// High while the firmware does something that is timed or checked.
const MARKER: u32 = 2;
const RECALIBRATE: u32 = 15;
const DISPLAY_CS: u32 = 17;
const DISPLAY_DC: u32 = 20;
const TOUCH_CS: u32 = 21;
const TOUCH_INTERRUPT: u32 = 22;

/// The emulated time after which a program counts as hung.
const TIME_LIMIT: Duration = Duration::from_secs(20);

/// What a run has beside the display.
#[derive(Debug, Default)]
pub(crate) struct Options<'a> {
    /// A touch controller on the same bus, made on the simulator's clock.
    pub(crate) touch: Option<&'a Stmpe610>,
    /// The name of a static whose bytes each [`Mark`] holds.
    pub(crate) watched: Option<&'a str>,
    /// Whether each [`Mark`] holds a profile.
    pub(crate) profile: bool,
}

/// What the firmware did while the marker was high.
#[derive(Debug, Default)]
pub(crate) struct Mark {
    pub(crate) time: Duration,
    /// The part of that time in which bits were on the wire.
    pub(crate) wire_time: Duration,
    pub(crate) watched: Vec<u8>,
    /// For each instruction: its address, and its cycles with the wire idle and with it busy.
    pub(crate) profile: Vec<[u32; 3]>,
}

/// Why [`Board::run`] returned.
#[derive(Debug)]
pub(crate) enum Event {
    /// Some time has passed. `asleep` says that the core waits for an interrupt.
    Tick { asleep: bool },
    /// The marker fell.
    Mark(Mark),
    /// The firmware ran `bkpt 0`.
    Breakpoint,
}

/// A program that runs from power-on, on the pins of `examples/rp2040`.
#[derive(Debug)]
pub(crate) struct Board {
    link: Link,
    elf: Elf,
    sim: Simulator,
    bus: SpiBus,
    pins: Vec<(u32, Pin)>,
    touch: Option<Stmpe610>,
    /// When the marker rose, and what has been measured since.
    mark: Option<(Duration, Mark)>,
}

impl Board {
    /// Powers up with the ELF file at `path` in flash. Call [`install`] first.
    pub(crate) fn start(path: &Path, sim: &Simulator, options: &Options) -> anyhow::Result<Self> {
        let elf = Elf::read(path)?;
        let mut pins = vec![(DISPLAY_CS, sim.cs()), (DISPLAY_DC, sim.dc())];
        pins.extend(
            options
                .touch
                .map(|chip| (TOUCH_CS, sim.attach(chip.spi_target()))),
        );
        let link = Link::start(&serde_json::json!({
            "elf": path,
            "pins": pins.iter().map(|(number, _)| number).collect::<Vec<_>>(),
            "marker": MARKER,
            "interrupt": TOUCH_INTERRUPT,
            "pulledUp": [RECALIBRATE],
            "tickNanos": if options.touch.is_some() { 1_000_000 } else { 50_000_000 },
            "memory": options.watched.map(|name| elf.place_of(name)).transpose()?,
            "profile": options.profile,
        }))?;
        Ok(Self {
            link,
            elf,
            sim: sim.clone(),
            bus: sim.spi_bus(),
            pins,
            touch: options.touch.cloned(),
            mark: None,
        })
    }

    /// Runs until the next event.
    pub(crate) fn run(&mut self) -> anyhow::Result<Event> {
        loop {
            let (time, record) = self.link.receive()?;
            self.sim.advance(time.saturating_sub(self.sim.now()));
            if let Some(event) = self.follow(time, record)? {
                return Ok(event);
            }
        }
    }

    /// Runs until `done` holds at a tick.
    pub(crate) fn run_until(&mut self, mut done: impl FnMut(bool) -> bool) -> anyhow::Result<()> {
        loop {
            match self.run()? {
                Event::Tick { asleep } if done(asleep) => return Ok(()),
                Event::Breakpoint => bail!("the firmware stopped at a breakpoint"),
                _ => {}
            }
        }
    }

    /// Runs to the next fall of the marker, or gives `None` at a breakpoint.
    pub(crate) fn next_mark(&mut self) -> anyhow::Result<Option<Mark>> {
        loop {
            match self.run()? {
                Event::Tick { .. } => {}
                Event::Mark(mark) => return Ok(Some(mark)),
                Event::Breakpoint => return Ok(None),
            }
        }
    }

    /// What the glass shows, unless the simulator has found an error.
    pub(crate) fn picture(&self) -> anyhow::Result<Image> {
        let mut findings = self.sim.findings().into_iter();
        match findings.find(|finding| finding.severity == Severity::Error) {
            Some(finding) => bail!("the firmware broke a rule of the display: {finding}"),
            None => Ok(self.sim.glass()),
        }
    }

    pub(crate) fn elf(&self) -> &Elf {
        &self.elf
    }

    fn follow(&mut self, time: Duration, record: Record) -> anyhow::Result<Option<Event>> {
        match record {
            Record::Pin {
                number: MARKER,
                high: true,
            } => self.mark = Some((time, Mark::default())),
            Record::Pin {
                number: MARKER,
                high: false,
            } => {
                return Ok(self.mark.take().map(|(start, mark)| {
                    Event::Mark(Mark {
                        time: time - start,
                        ..mark
                    })
                }));
            }
            Record::Pin { number, high } => {
                let wired = self.pins.iter_mut().find(|(wired, _)| *wired == number);
                wired.context("an unknown pin")?.1.set_state(high.into())?;
            }
            Record::Write { hertz, bytes } => {
                self.start_transfer(hertz, &bytes);
                self.bus.write(&bytes)?;
            }
            Record::Exchange { hertz, mut bytes } => {
                self.start_transfer(hertz, &bytes);
                self.bus.transfer_in_place(&mut bytes)?;
                self.link.reply(&bytes)?;
            }
            Record::Tick { address, .. } if time > TIME_LIMIT => {
                bail!(
                    "after {TIME_LIMIT:?} the firmware is still in {}",
                    self.place(address)?
                )
            }
            Record::Tick { asleep, .. } => {
                let level = self
                    .touch
                    .as_ref()
                    .map(|chip| chip.interrupt_pin().is_high());
                self.link
                    .reply(&[level.transpose()?.unwrap_or(true).into()])?;
                return Ok(Some(Event::Tick { asleep }));
            }
            Record::Breakpoint { code: 0 } => {
                self.link.reply(&[0])?;
                return Ok(Some(Event::Breakpoint));
            }
            Record::Breakpoint { .. } => bail!("the firmware panicked at {time:?}"),
            Record::Memory(bytes) => self.marked()?.watched = bytes,
            Record::Profile(rows) => self.marked()?.profile = rows,
            Record::Fault { address, message } => {
                bail!("{message}, at {time:?} in {}", self.place(address)?)
            }
        }
        Ok(None)
    }

    fn place(&self, address: u32) -> anyhow::Result<String> {
        Ok(format!(
            "{} ({address:#x})",
            self.elf.functions()?.at(address)
        ))
    }

    fn marked(&mut self) -> anyhow::Result<&mut Mark> {
        Ok(&mut self.mark.as_mut().context("the marker is low")?.1)
    }

    fn start_transfer(&mut self, hertz: u32, bytes: &[u8]) {
        self.bus.set_hz(hertz);
        if let Some((_, mark)) = &mut self.mark {
            mark.wire_time += Duration::from_secs(8 * bytes.len() as u64) / hertz;
        }
    }
}
