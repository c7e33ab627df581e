//! The devices that the shield is wired to; the README has the table.

use anyhow::Context;
use ili9341::{Builder, panels::AdafruitShield28, regs::ili9341::SERIAL_WRITE_CYCLE_NS};
use linux_embedded_hal::{
    CdevPin, Delay, SpidevDevice,
    gpio_cdev::{self, Chip, LineRequestFlags},
    spidev::{SpiModeFlags, SpidevOptions},
};

const DISPLAY_SPI: &str = "/dev/spidev0.0";
/// The labels of the GPIO chip behind the header: on a Pi 5, a Pi 4, and earlier models.
const HEADER_LABELS: [&str; 3] = ["pinctrl-rp1", "pinctrl-bcm2711", "pinctrl-bcm2835"];
const DC_LINE: u32 = 25;

/// The datasheet's limit.
const DISPLAY_HZ: u32 = 1_000_000_000 / SERIAL_WRITE_CYCLE_NS;

/// The most that spidev takes in one transfer, unless its `bufsiz` has been raised.
const TRANSFER_LIMIT: usize = 4096;

pub type Display = ili9341::SpiDisplay<'static, AdafruitShield28, SpidevDevice, CdevPin>;

pub fn display() -> anyhow::Result<Display> {
    display_at(DISPLAY_HZ)
}

pub fn display_at(hertz: u32) -> anyhow::Result<Display> {
    let device = spi(DISPLAY_SPI, hertz, SpiModeFlags::SPI_MODE_0)?;
    let mut gpio = header_gpio()?;
    let dc = gpio
        .get_line(DC_LINE)
        .and_then(|line| line.request(LineRequestFlags::OUTPUT, 1, "ili9341"))
        .and_then(CdevPin::new)
        .with_context(|| format!("cannot take line {DC_LINE} of {}", gpio.path().display()))?;
    let buffer = vec![0; TRANSFER_LIMIT].leak();
    let bus = ili9341::bus::Spi::new(device, dc, buffer).with_transfer_limit(TRANSFER_LIMIT);
    Ok(Builder::new(AdafruitShield28, bus).init(&mut Delay)?)
}

/// The chip's number differs between models and kernels, so this goes by its label.
fn header_gpio() -> anyhow::Result<Chip> {
    let mut others = Vec::new();
    for chip in gpio_cdev::chips().context("cannot list the GPIO chips in /dev")? {
        match chip {
            Ok(chip) if HEADER_LABELS.contains(&chip.label()) => return Ok(chip),
            Ok(chip) => others.push(chip.label().to_owned()),
            Err(error) => others.push(format!("one that cannot be opened ({error})")),
        }
    }
    anyhow::bail!("no GPIO chip has one of the labels {HEADER_LABELS:?}; found {others:?}")
}

pub fn spi(path: &str, hertz: u32, mode: SpiModeFlags) -> anyhow::Result<SpidevDevice> {
    let mut device =
        SpidevDevice::open(path).with_context(|| format!("cannot open {path}; is SPI enabled?"))?;
    let options = SpidevOptions::new().max_speed_hz(hertz).mode(mode).build();
    device
        .configure(&options)
        .with_context(|| format!("cannot configure {path}"))?;
    Ok(device)
}
