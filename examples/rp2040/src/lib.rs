//! Adafruit's 2.8-inch touch shield on a Raspberry Pi Pico; `README.md` has the wiring.
#![no_std]

pub mod dimmer;
pub mod select;
pub mod storage;
pub mod touch;

use core::cell::RefCell;

use defmt_rtt as _;
use embassy_embedded_hal::shared_bus::blocking::spi::SpiDeviceWithConfig;
use embassy_rp::{
    flash::Flash,
    gpio::{Input, Level, Output, Pull},
    peripherals::SPI0,
    pwm::{self, Pwm},
    spi::{self, Blocking, Spi},
};
use embassy_sync::blocking_mutex::{NoopMutex, raw::NoopRawMutex};
use ili9341::{
    Backlight, Polarity,
    regs::ili9341::SERIAL_WRITE_CYCLE_NS,
    rp2040::{Shared, SpiBlock, Wiring},
};
use panic_probe as _;
use static_cell::ConstStaticCell;

use crate::{select::TouchSelect, storage::Storage};

/// The datasheet's limit. Many panels work at up to 62.5 MHz.
const DISPLAY_HZ: u32 = 1_000_000_000 / SERIAL_WRITE_CYCLE_NS;

const DISPLAY: Wiring = Wiring {
    spi: SpiBlock::Spi0,
    dma_channel: 0,
    cs: 17,
    dc: 20,
};

static DISPLAY_MEMORY: ConstStaticCell<[u8; 1024]> = ConstStaticCell::new([0; 1024]);

/// The HAL's SPI driver, through which the touch controller and the card are reached.
pub type Bus = NoopMutex<RefCell<Spi<'static, SPI0, Blocking>>>;

/// A chip that shares the bus with the display, at a clock and mode of its own.
pub type Device<'a, Select> =
    Shared<SpiDeviceWithConfig<'a, NoopRawMutex, Spi<'static, SPI0, Blocking>, Select>>;

/// Everything that the shield is wired to. No chip is selected and the backlight is off.
pub struct Board {
    pub display: ili9341::rp2040::Spi,
    pub bus: Bus,
    pub touch: touch::Wiring,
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
        let (sck, mosi, miso) = (pico.PIN_18, pico.PIN_19, pico.PIN_16);
        let spi = Spi::new_blocking(pico.SPI0, sck, mosi, miso, spi_config(DISPLAY_HZ));
        // SAFETY: this is an RP2040, and `DMA_CH0`, `PIN_17` and `PIN_20` never leave `pico`.
        let display = unsafe { ili9341::rp2040::Spi::new(DISPLAY, DISPLAY_MEMORY.take()) };
        let pwm = Pwm::new_output_a(pico.PWM_SLICE7, pico.PIN_14, pwm::Config::default());
        Self {
            display: display.expect("the display's wiring"),
            bus: Bus::new(RefCell::new(spi)),
            touch: touch::Wiring {
                select: TouchSelect(Output::new(pico.PIN_21, Level::High)),
                interrupt: Input::new(pico.PIN_22, Pull::Up),
                i2c: pico.I2C0,
                sda: pico.PIN_4,
                scl: pico.PIN_5,
            },
            card_cs: Output::new(pico.PIN_13, Level::High),
            backlight: Backlight::new(pwm, Polarity::ActiveHigh),
            recalibrate: Input::new(pico.PIN_15, Pull::Up),
            storage: Storage(Flash::new_blocking(pico.FLASH)),
        }
    }
}

/// The chip behind `select`, in SPI mode 0 at `hertz` or just below.
pub fn device<Select>(bus: &Bus, select: Select, hertz: u32) -> Device<'_, Select> {
    Shared::new(
        DISPLAY.spi,
        SpiDeviceWithConfig::new(bus, select, spi_config(hertz)),
    )
}

/// SPI mode 0 at `hertz` or just below.
pub fn spi_config(hertz: u32) -> spi::Config {
    let mut config = spi::Config::default();
    config.frequency = hertz;
    config
}
