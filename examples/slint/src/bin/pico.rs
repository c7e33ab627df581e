//! The thermostat on a Raspberry Pi Pico with the red 2.8-inch module. The README has the wiring.
#![no_std]
#![no_main]

use core::{cell::RefCell, time::Duration};

use embassy_embedded_hal::shared_bus::blocking::spi::SpiDeviceWithConfig;
use embassy_executor::Spawner;
use embassy_rp::{
    gpio::{Level, Output},
    spi,
};
use embassy_sync::blocking_mutex::NoopMutex;
use embassy_time::{Delay, Instant, Timer};
use embedded_alloc::LlffHeap;
use embedded_graphics_core::prelude::*;
use ili9341::{Builder, bus::Spi, panels::RedModule28};
use ili9341_demos::calibrate::Calibrate;
use ili9341_touch::xpt2046::{Config, Xpt2046};
use slint::ComponentHandle;
use slint_thermostat::{Screen, Thermostat};
use {defmt_rtt as _, panic_probe as _};

#[global_allocator]
static HEAP: LlffHeap = LlffHeap::empty();

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    // SAFETY: this runs once, before anything allocates.
    unsafe {
        embedded_alloc::init!(HEAP, 128 * 1024);
    }

    let pico = embassy_rp::init(Default::default());
    let (sck, mosi, miso) = (pico.PIN_18, pico.PIN_19, pico.PIN_16);
    let bus = spi::Spi::new_blocking(pico.SPI0, sck, mosi, miso, spi::Config::default());
    let bus = NoopMutex::new(RefCell::new(bus));
    let device = |cs, hertz| {
        let mut config = spi::Config::default();
        config.frequency = hertz;
        SpiDeviceWithConfig::new(&bus, cs, config)
    };
    // The datasheet's limit. Most modules take 40 MHz.
    let display_spi = device(Output::new(pico.PIN_17, Level::High), 10_000_000);
    let touch_spi = device(Output::new(pico.PIN_21, Level::High), 2_000_000);

    let dc = Output::new(pico.PIN_20, Level::High);
    let mut buffer = [0; 512];
    let mut display = Builder::new(RedModule28, Spi::new(display_spi, dc, &mut buffer))
        .reset_pin(Output::new(pico.PIN_22, Level::High))
        .init(&mut Delay)
        .expect("display");
    let mut touch = Xpt2046::new(touch_spi, Config::for_panel::<RedModule28>());
    let (orientation, size) = (display.orientation(), display.panel_size());
    let mut calibrate = Calibrate::new(&mut display, orientation, size).expect("display");
    // A product would keep `calibration.to_bytes()` in flash, and calibrate only once.
    let calibration = loop {
        let Some(event) = touch.poll().expect("touch controller") else {
            Timer::after_millis(5).await;
            continue;
        };
        let fit = calibrate.handle(event, touch.event_sample(), &mut display);
        if let Some(calibration) = fit.expect("display") {
            break calibration;
        }
    };
    touch.set_calibration(calibration);

    let now = || Duration::from_micros(Instant::now().as_micros());
    let screen = Screen::new(display.size().width, display.size().height, now);
    let thermostat = Thermostat::new().expect("window");
    thermostat.show().expect("window");
    loop {
        while let Some(event) = touch.poll().expect("touch controller") {
            screen.touch(event, orientation);
        }
        screen.update(&mut display).expect("display");
        Timer::after_millis(5).await;
    }
}
