//! Calibrates once, then paints. Async: the demos draw into a framebuffer, DMA sends what changed,
//! and the core sleeps until the touch controller interrupts.
#![no_std]
#![no_main]

use embassy_embedded_hal::shared_bus::asynch::spi::SpiDeviceWithConfig;
use embassy_executor::Spawner;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::Input,
    peripherals::{DMA_CH0, DMA_CH1, SPI0},
    spi::{self, Async, Spi},
};
use embassy_sync::{blocking_mutex::raw::NoopRawMutex, mutex::Mutex};
use embassy_time::{Delay, Timer};
use embedded_graphics::prelude::*;
use ili9341::{Framebuffer, Panel, asynch::Builder, panels::Mi0283qt};
use ili9341_demos::{calibrate::Calibrate, paint::Paint};
use rp2040::{Board, DISPLAY_HZ, dimmer, select::TouchSelect, spi_config};
use static_cell::ConstStaticCell;
use stmpe610::{Config, Error, Event, InitError, asynch::Stmpe610, regs::SPI_MAX_CLOCK_HZ};

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>, dma::InterruptHandler<DMA_CH1>;
});

/// A chip on the shared bus, which takes on that chip's clock and mode for each transaction.
type Device<'a, Select> = SpiDeviceWithConfig<'a, NoopRawMutex, Spi<'static, SPI0, Async>, Select>;
type Touch<'a> = Stmpe610<stmpe610::bus::Spi<Device<'a, TouchSelect>>>;

const WIDTH: usize = Mi0283qt::SIZE.0 as usize;
const HEIGHT: usize = Mi0283qt::SIZE.1 as usize;

static PIXELS: ConstStaticCell<[u16; WIDTH * HEIGHT]> = ConstStaticCell::new([0; WIDTH * HEIGHT]);

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let mut board = Board::take();
    spawner.spawn(dimmer::run(board.backlight).expect("the only dimmer"));
    let bus = Mutex::new(Spi::new(
        board.spi,
        board.sck,
        board.mosi,
        board.miso,
        board.tx_dma,
        board.rx_dma,
        Interrupts,
        spi_config(DISPLAY_HZ),
    ));

    let mut buffer = [0; 512];
    let device = Device::new(&bus, board.display_cs, spi_config(DISPLAY_HZ));
    let display = Builder::new(
        Mi0283qt,
        ili9341::bus::Spi::new(device, board.display_dc, &mut buffer),
    );
    let mut display = display.init(&mut Delay).await.expect("display");
    let mut damage = [0; HEIGHT];
    let mut frame =
        Framebuffer::new(display.size(), PIXELS.take(), &mut damage).expect("framebuffer");
    let mut touch = start_touch(Device::new(
        &bus,
        board.touch_cs,
        spi_config(SPI_MAX_CLOCK_HZ),
    ))
    .await;

    let calibration = match board.storage.load() {
        Some(stored) if board.recalibrate.is_high() => stored,
        _ => {
            let Ok(mut calibrate) =
                Calibrate::new(&mut frame, display.orientation(), display.panel_size());
            let calibration = loop {
                display.flush(&mut frame).await.expect("display");
                let event = next_event(&mut touch, &mut board.touch_int).await;
                if let Ok(Some(fit)) = calibrate.handle(event, touch.event_sample(), &mut frame) {
                    break fit;
                }
            };
            board.storage.save(&calibration).expect("flash");
            display.flush(&mut frame).await.expect("display");
            Timer::after_secs(2).await;
            calibration
        }
    };
    touch.set_calibration(calibration);

    let Ok(mut paint) = Paint::new(&mut frame, display.orientation());
    loop {
        display.flush(&mut frame).await.expect("display");
        let event = next_event(&mut touch, &mut board.touch_int).await;
        let Ok(()) = paint.handle(event, &mut frame);
    }
}

/// The chip wakes in SPI mode 0 or 1, so this tries both.
async fn start_touch(device: Device<'_, TouchSelect>) -> Touch<'_> {
    let start = async |device| {
        Stmpe610::new(
            stmpe610::bus::Spi::new(device),
            Config::default(),
            &mut Delay,
        )
        .await
    };
    match start(device).await {
        Err(InitError {
            error: Error::WrongId { .. },
            bus,
            ..
        }) => {
            let mut mode_1 = spi_config(SPI_MAX_CLOCK_HZ);
            mode_1.phase = spi::Phase::CaptureOnSecondTransition;
            let mut device = bus.release();
            device.set_config(mode_1);
            start(device).await
        }
        other => other,
    }
    .expect("touch controller")
}

/// Lights the screen, and sleeps until a finger does something.
async fn next_event(touch: &mut Touch<'_>, int: &mut Input<'_>) -> Event {
    dimmer::wake();
    loop {
        if let Some(event) = touch.wait_and_poll(int).await.expect("touch controller") {
            return event;
        }
    }
}
