//! Adafruit's 2.8-inch resistive touch shield on a Raspberry Pi Pico; `docs/demos.md` has the
//! wiring. It has been compiled, not run on hardware.
#![no_std]

pub mod dimmer;
pub mod select;
pub mod storage;

use defmt_rtt as _;
use embassy_rp::{
    Peri,
    flash::Flash,
    gpio::{Input, Level, Output, Pull},
    peripherals::{DMA_CH0, DMA_CH1, PIN_16, PIN_18, PIN_19, SPI0},
    pwm::{self, Pwm},
    spi,
};
use ili9341::{Backlight, Polarity, regs::ili9341::SERIAL_WRITE_CYCLE_NS};
use panic_probe as _;

use crate::{select::TouchSelect, storage::Storage};

/// The datasheet's limit.
pub const DISPLAY_HZ: u32 = 1_000_000_000 / SERIAL_WRITE_CYCLE_NS;

/// Everything that the shield is wired to. No chip is selected and the backlight is off.
pub struct Board {
    pub spi: Peri<'static, SPI0>,
    pub sck: Peri<'static, PIN_18>,
    pub mosi: Peri<'static, PIN_19>,
    pub miso: Peri<'static, PIN_16>,
    pub tx_dma: Peri<'static, DMA_CH0>,
    pub rx_dma: Peri<'static, DMA_CH1>,
    pub display_cs: Output<'static>,
    pub display_dc: Output<'static>,
    pub touch_cs: TouchSelect,
    pub touch_int: Input<'static>,
    pub card_cs: Output<'static>,
    pub backlight: Backlight<Pwm<'static>>,
    /// Low to calibrate again.
    pub recalibrate: Input<'static>,
    pub storage: Storage,
}

impl Board {
    /// Starts the clocks and takes the peripherals. Call it once.
    pub fn take() -> Self {
        let pico = embassy_rp::init(Default::default());
        let pwm = Pwm::new_output_a(pico.PWM_SLICE7, pico.PIN_14, pwm::Config::default());
        Self {
            spi: pico.SPI0,
            sck: pico.PIN_18,
            mosi: pico.PIN_19,
            miso: pico.PIN_16,
            tx_dma: pico.DMA_CH0,
            rx_dma: pico.DMA_CH1,
            display_cs: Output::new(pico.PIN_17, Level::High),
            display_dc: Output::new(pico.PIN_20, Level::High),
            touch_cs: TouchSelect(Output::new(pico.PIN_21, Level::High)),
            touch_int: Input::new(pico.PIN_22, Pull::Up),
            card_cs: Output::new(pico.PIN_13, Level::High),
            backlight: Backlight::new(pwm, Polarity::ActiveHigh),
            recalibrate: Input::new(pico.PIN_15, Pull::Up),
            storage: Storage(Flash::new_blocking(pico.FLASH)),
        }
    }
}

/// SPI mode 0 at `hertz` or just below.
pub fn spi_config(hertz: u32) -> spi::Config {
    let mut config = spi::Config::default();
    config.frequency = hertz;
    config
}
