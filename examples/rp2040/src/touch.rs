//! The touch controller of whichever revision of the shield is fitted.

use embassy_rp::{
    Peri, bind_interrupts,
    gpio::Input,
    i2c::{self, Async, I2c},
    peripherals::{I2C0, PIN_4, PIN_5},
    spi,
};
use embassy_time::{Delay, Timer};
use ili9341::panels::AdafruitShield28;
use ili9341_touch::{
    Calibration, Event, Sample,
    ft6206::{self, asynch::Ft6206},
    stmpe610::{self, asynch::Stmpe610, bus, regs::SPI_MAX_CLOCK_HZ},
    tsc2007::{self, asynch::Tsc2007},
};

use crate::{Bus, Device, device, select::TouchSelect, spi_config};

bind_interrupts!(struct Interrupts {
    I2C0_IRQ => i2c::InterruptHandler<I2C0>;
});

/// The pause between polls of a chip whose interrupt stays active for the whole touch.
const POLL_MS: u64 = 5;

/// What the touch controllers are wired to.
pub struct Wiring {
    pub(crate) select: TouchSelect,
    pub(crate) interrupt: Input<'static>,
    pub(crate) i2c: Peri<'static, I2C0>,
    pub(crate) sda: Peri<'static, PIN_4>,
    pub(crate) scl: Peri<'static, PIN_5>,
}

pub struct Touch<'a> {
    chip: Chip<'a>,
    interrupt: Input<'static>,
}

enum Chip<'a> {
    Stmpe610(Stmpe610<bus::Spi<Device<'a, TouchSelect>>>),
    Tsc2007(Tsc2007<I2c<'static, I2C0, Async>>),
    Ft6206(Ft6206<I2c<'static, I2C0, Async>>),
}

impl<'a> Touch<'a> {
    /// Starts the first chip that answers. Call it after the display's init, which takes longer
    /// than an FT6206 needs to start.
    pub async fn find(bus: &'a Bus, wiring: Wiring) -> Self {
        let mut chip = on_spi(device(bus, wiring.select, SPI_MAX_CLOCK_HZ)).await;
        if chip.is_none() {
            let config = i2c::Config::default();
            let i2c = I2c::new_async(wiring.i2c, wiring.scl, wiring.sda, Interrupts, config);
            chip = on_i2c(i2c).await;
        }
        Self {
            chip: chip.expect("a touch controller"),
            interrupt: wiring.interrupt,
        }
    }

    /// Whether it needs a calibration.
    pub fn is_resistive(&self) -> bool {
        !matches!(self.chip, Chip::Ft6206(_))
    }

    pub fn set_calibration(&mut self, calibration: Calibration) {
        match &mut self.chip {
            Chip::Stmpe610(chip) => chip.set_calibration(calibration),
            Chip::Tsc2007(chip) => chip.set_calibration(calibration),
            Chip::Ft6206(chip) => chip.set_calibration(calibration),
        }
    }

    /// Sleeps until a finger does something, and gives that with its raw sample.
    pub async fn next_event(&mut self) -> (Event, Option<Sample>) {
        let pin = &mut self.interrupt;
        loop {
            let (event, sample) = match &mut self.chip {
                Chip::Stmpe610(chip) => (
                    chip.wait_and_poll(pin).await.expect("STMPE610"),
                    chip.event_sample(),
                ),
                Chip::Tsc2007(chip) => {
                    Timer::after_millis(POLL_MS).await;
                    (
                        chip.wait_and_poll(pin).await.expect("TSC2007"),
                        chip.event_sample(),
                    )
                }
                Chip::Ft6206(chip) => {
                    Timer::after_millis(POLL_MS).await;
                    (
                        chip.wait_and_poll(pin).await.expect("FT6206"),
                        chip.event_sample(),
                    )
                }
            };
            if let Some(event) = event {
                return (event, sample);
            }
        }
    }
}

/// The STMPE610 powers up in SPI mode 0 or 1, so this tries both.
async fn on_spi(mut device: Device<'_, TouchSelect>) -> Option<Chip<'_>> {
    let config = stmpe610::Config::for_panel::<AdafruitShield28>();
    for phase in [
        spi::Phase::CaptureOnFirstTransition,
        spi::Phase::CaptureOnSecondTransition,
    ] {
        let mut mode = spi_config(SPI_MAX_CLOCK_HZ);
        mode.phase = phase;
        device.device_mut().set_config(mode);
        match Stmpe610::new(bus::Spi::new(device), config, &mut Delay).await {
            Ok(chip) => return Some(Chip::Stmpe610(chip)),
            Err(failure) => device = failure.bus.release(),
        }
    }
    None
}

async fn on_i2c<'a>(i2c: I2c<'static, I2C0, Async>) -> Option<Chip<'a>> {
    match Tsc2007::new(i2c, tsc2007::Config::for_panel::<AdafruitShield28>()).await {
        Ok(chip) => Some(Chip::Tsc2007(chip)),
        Err(failure) => {
            let config = ft6206::Config::for_panel::<AdafruitShield28>();
            Ft6206::new(failure.bus, config)
                .await
                .ok()
                .map(Chip::Ft6206)
        }
    }
}
