//! The touch controller of whichever revision of the shield is fitted.

use std::{thread, time::Duration};

use anyhow::{Context, bail};
use ili9341::panels::AdafruitShield28;
use ili9341_touch::{
    Calibration, Event, Sample,
    ft6206::{self, Ft6206},
    stmpe610::{self, Stmpe610, bus, regs::SPI_MAX_CLOCK_HZ},
    tsc2007::{self, Tsc2007},
};
use linux_embedded_hal::{Delay, I2cdev, SpidevDevice, spidev::SpiModeFlags};

use crate::board;

const TOUCH_SPI: &str = "/dev/spidev0.1";
const TOUCH_I2C: &str = "/dev/i2c-1";
const POLL_PERIOD: Duration = Duration::from_millis(5);

pub enum Touch {
    Stmpe610(Stmpe610<bus::Spi<SpidevDevice>>),
    Tsc2007(Tsc2007<I2cdev>),
    Ft6206(Ft6206<I2cdev>),
}

impl Touch {
    /// Starts the first chip that answers.
    pub fn find() -> anyhow::Result<Self> {
        let mut reasons = String::new();
        for start in [Self::stmpe610, Self::tsc2007, Self::ft6206] {
            match start() {
                Ok(touch) => return Ok(touch),
                Err(error) => reasons += &format!("\n  {error:#}"),
            }
        }
        bail!("found no touch controller:{reasons}")
    }

    /// The chip powers up in SPI mode 0 or 1, so this tries both.
    fn stmpe610() -> anyhow::Result<Self> {
        let start = |mode| -> anyhow::Result<_> {
            let bus = bus::Spi::new(board::spi(TOUCH_SPI, SPI_MAX_CLOCK_HZ, mode)?);
            let config = stmpe610::Config::for_panel::<AdafruitShield28>();
            Ok(Stmpe610::new(bus, config, &mut Delay).map_err(|failure| failure.error)?)
        };
        let chip = start(SpiModeFlags::SPI_MODE_0).or_else(|_| start(SpiModeFlags::SPI_MODE_1));
        chip.map(Self::Stmpe610)
            .with_context(|| format!("no STMPE610 on {TOUCH_SPI} in SPI mode 0 or 1"))
    }

    fn tsc2007() -> anyhow::Result<Self> {
        Tsc2007::new(i2c()?, tsc2007::Config::for_panel::<AdafruitShield28>())
            .map(Self::Tsc2007)
            .with_context(|| format!("no TSC2007 on {TOUCH_I2C}"))
    }

    fn ft6206() -> anyhow::Result<Self> {
        Ft6206::new(i2c()?, ft6206::Config::for_panel::<AdafruitShield28>())
            .map(Self::Ft6206)
            .with_context(|| format!("no FT6206 on {TOUCH_I2C}"))
    }

    /// Whether it needs a calibration.
    pub fn is_resistive(&self) -> bool {
        !matches!(self, Self::Ft6206(_))
    }

    pub fn set_calibration(&mut self, calibration: Calibration) {
        match self {
            Self::Stmpe610(chip) => chip.set_calibration(calibration),
            Self::Tsc2007(chip) => chip.set_calibration(calibration),
            Self::Ft6206(chip) => chip.set_calibration(calibration),
        }
    }

    /// Waits until a finger does something, and gives that with its raw sample.
    pub fn next_event(&mut self) -> anyhow::Result<(Event, Option<Sample>)> {
        loop {
            let (event, sample) = match self {
                Self::Stmpe610(chip) => (chip.poll()?, chip.event_sample()),
                Self::Tsc2007(chip) => (chip.poll()?, chip.event_sample()),
                Self::Ft6206(chip) => (chip.poll()?, chip.event_sample()),
            };
            match event {
                Some(event) => return Ok((event, sample)),
                None => thread::sleep(POLL_PERIOD),
            }
        }
    }
}

fn i2c() -> anyhow::Result<I2cdev> {
    I2cdev::new(TOUCH_I2C).with_context(|| format!("cannot open {TOUCH_I2C}; is I2C enabled?"))
}
