//! Calibrates once, then paints. The touch controller shares the display's bus, and the core
//! sleeps until it interrupts.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::{gpio::Input, spi};
use embassy_time::{Delay, Timer};
use ili9341::{Builder, panels::AdafruitShield28};
use ili9341_demos::{calibrate::Calibrate, paint::Paint};
use rp2040::{Board, Device, device, dimmer, select::TouchSelect, spi_config};
use stmpe610::{Config, Error, Event, InitError, asynch::Stmpe610, regs::SPI_MAX_CLOCK_HZ};

type Touch<'a> = Stmpe610<stmpe610::bus::Spi<Device<'a, TouchSelect>>>;

#[embassy_executor::main]
async fn main(spawner: Spawner) {
    let mut board = Board::take();
    spawner.spawn(dimmer::run(board.backlight).expect("the only dimmer"));
    let builder = Builder::new(AdafruitShield28, board.display);
    let mut display = builder.init(&mut Delay).expect("display");
    let (orientation, size) = (display.orientation(), display.panel_size());
    let mut touch = start_touch(device(&board.bus, board.touch_cs, SPI_MAX_CLOCK_HZ)).await;

    let calibration = match board.storage.load() {
        Some(stored) if board.recalibrate.is_high() => stored,
        _ => {
            let mut calibrate = Calibrate::new(&mut display, orientation, size).expect("display");
            let calibration = loop {
                let event = next_event(&mut touch, &mut board.touch_int).await;
                let fit = calibrate.handle(event, touch.event_sample(), &mut display);
                if let Some(fit) = fit.expect("display") {
                    break fit;
                }
            };
            board.storage.save(&calibration).expect("flash");
            Timer::after_secs(2).await;
            calibration
        }
    };
    touch.set_calibration(calibration);

    let mut paint = Paint::new(&mut display, orientation).expect("display");
    loop {
        let event = next_event(&mut touch, &mut board.touch_int).await;
        paint.handle(event, &mut display).expect("display");
    }
}

/// The chip powers up in SPI mode 0 or 1, so this tries both.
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
            device.device_mut().set_config(mode_1);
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
