//! The simulated shield.

use std::{boxed::Box, cell::RefCell, rc::Rc, time::Duration};

use embedded_hal::spi::{ErrorType, Operation, SpiDevice};
use embedded_hal_bus::spi::RcDevice;
use ili9341::{Builder, Orientation, bus::FourWire, panels::Mi0283qt};
use ili9341_sim::{
    Delay, Image, Pin, Simulator, SpiBus,
    touch::{self, Finger},
};
use ili9341_touch::{Event, Touchscreen};
use stmpe610::{Stmpe610, regs::SPI_MAX_CLOCK_HZ};

const POLL_PERIOD: Duration = Duration::from_millis(2);

/// The driver of the shield's display.
pub type Display = ili9341::Display<'static, Mi0283qt, FourWire<Device, Pin>>;

/// A simulated panel with its driver, on a bus that a touch controller can join.
#[derive(Debug)]
pub struct Shield {
    /// The panel.
    pub sim: Simulator,
    /// Its driver, initialised.
    pub display: Display,
    bus: Rc<RefCell<SpiBus>>,
    #[cfg(feature = "window")]
    pub(super) mouse: Option<ili9341_sim::window::Mouse>,
}

impl Shield {
    /// Powers the panel up and starts its driver in `orientation`.
    ///
    /// # Errors
    ///
    /// If the panel's spec is broken or the driver fails.
    pub fn new(orientation: impl Into<Orientation>) -> anyhow::Result<Self> {
        Self::on(Self::simulator()?, orientation)
    }

    pub(super) fn simulator() -> anyhow::Result<Simulator> {
        Ok(Simulator::new("mi0283qt")?)
    }

    pub(super) fn on(sim: Simulator, orientation: impl Into<Orientation>) -> anyhow::Result<Self> {
        let bus = Rc::new(RefCell::new(sim.spi_bus()));
        let device = Device::new(&bus, sim.cs(), sim.delay(), sim.spi_bus().hz())?;
        let buffer = Box::leak(Box::new([0; 512]));
        let display = Builder::new(Mi0283qt, ili9341::bus::Spi::new(device, sim.dc(), buffer))
            .orientation(orientation)
            .init(&mut sim.delay())?;
        Ok(Self {
            sim,
            display,
            bus,
            #[cfg(feature = "window")]
            mouse: None,
        })
    }

    /// Whether it is in a window, where the mouse takes the place of a finger's script.
    pub fn is_live(&self) -> bool {
        #[cfg(feature = "window")]
        return self.mouse.is_some();
        #[cfg(not(feature = "window"))]
        false
    }

    /// Gives `finger` to the mouse, if there is a window.
    #[cfg_attr(not(feature = "window"), expect(unused_variables))]
    pub fn hand_over(&self, finger: &Finger) {
        #[cfg(feature = "window")]
        if let Some(mouse) = &self.mouse {
            mouse.set_finger(finger);
        }
    }

    /// Whether a demo goes on: always in a window, and otherwise until `finger` is done.
    pub fn goes_on(&self, finger: &Finger) -> bool {
        self.is_live() || !finger.is_done()
    }

    /// Puts `chip` on the display's bus and starts its driver.
    ///
    /// # Errors
    ///
    /// If the driver fails.
    pub fn attach(
        &self,
        chip: &touch::Stmpe610,
    ) -> anyhow::Result<Stmpe610<stmpe610::bus::Spi<Device>>> {
        let select = self.sim.attach(chip.spi_target());
        let device = Device::new(&self.bus, select, self.sim.delay(), SPI_MAX_CLOCK_HZ)?;
        let bus = stmpe610::bus::Spi::new(device);
        let started = Stmpe610::new(bus, stmpe610::Config::default(), &mut self.sim.delay());
        Ok(started.map_err(|failure| failure.error)?)
    }

    /// Polls `touch` as firmware would, until the script of `finger` has run out. In a window it
    /// goes on for ever.
    ///
    /// # Errors
    ///
    /// The first error of `touch` or `handle`.
    pub fn play<T: Touchscreen<Error: Send + Sync + 'static>>(
        &mut self,
        finger: &Finger,
        touch: &mut T,
        mut handle: impl FnMut(Event, &T, &mut Display) -> anyhow::Result<()>,
    ) -> anyhow::Result<()> {
        self.hand_over(finger);
        loop {
            match touch.poll()? {
                Some(event) => handle(event, touch, &mut self.display)?,
                None if !self.goes_on(finger) => return Ok(()),
                None => self.sim.advance(POLL_PERIOD),
            }
        }
    }

    /// What the glass shows to someone who holds it so that the screen is upright.
    pub fn picture(&self) -> Image {
        self.sim.screen()
    }
}

/// A chip on the shared bus, with a clock of its own.
pub struct Device {
    shared: RcDevice<SpiBus, Pin, Delay>,
    bus: Rc<RefCell<SpiBus>>,
    hertz: u32,
}

impl Device {
    fn new(
        bus: &Rc<RefCell<SpiBus>>,
        select: Pin,
        delay: Delay,
        hertz: u32,
    ) -> anyhow::Result<Self> {
        Ok(Self {
            shared: RcDevice::new(Rc::clone(bus), select, delay)?,
            bus: Rc::clone(bus),
            hertz,
        })
    }
}

impl std::fmt::Debug for Device {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "Device at {} Hz", self.hertz)
    }
}

impl ErrorType for Device {
    type Error = <RcDevice<SpiBus, Pin, Delay> as ErrorType>::Error;
}

impl SpiDevice for Device {
    fn transaction(&mut self, operations: &mut [Operation<'_, u8>]) -> Result<(), Self::Error> {
        self.bus.borrow_mut().set_hz(self.hertz);
        self.shared.transaction(operations)
    }
}
