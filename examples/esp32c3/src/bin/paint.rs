//! Calibrates the touch sensor, then shows the test picture and paints on it where a finger goes.
#![no_std]
#![no_main]

use embedded_graphics::{
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use esp_hal::{delay::Delay, time::Rate};
use esp32c3::{Board, Device};
use ili9341::{Builder, TestPicture, bus::Spi, panels::RedModule28};
use ili9341_demos::calibrate::Calibrate;
use ili9341_touch::xpt2046::{Config, Xpt2046};

#[esp_hal::main]
fn main() -> ! {
    let board = Board::take();
    let mut delay = Delay::new();

    // The datasheet's limit. Most modules take 40 MHz.
    let device = Device::new(&board.bus, board.display_cs, Rate::from_mhz(10));
    let mut buffer = [0; 512];
    let mut display = Builder::new(RedModule28, Spi::new(device, board.dc, &mut buffer))
        .reset_pin(board.reset)
        .init(&mut delay)
        .expect("display");

    let device = Device::new(&board.bus, board.touch_cs, Rate::from_mhz(2));
    let mut touch = Xpt2046::new(device, Config::for_panel::<RedModule28>());
    let (orientation, size) = (display.orientation(), display.panel_size());
    let mut calibrate = Calibrate::new(&mut display, orientation, size).expect("display");
    // A product would keep `calibration.to_bytes()` in flash, and calibrate only once.
    let calibration = loop {
        let Some(event) = touch.poll().expect("touch controller") else {
            delay.delay_millis(5);
            continue;
        };
        let fit = calibrate.handle(event, touch.event_sample(), &mut display);
        if let Some(calibration) = fit.expect("display") {
            break calibration;
        }
    };
    touch.set_calibration(calibration);

    TestPicture::new().draw(&mut display).expect("display");
    loop {
        let Some(event) = touch.poll().expect("touch controller") else {
            delay.delay_millis(5);
            continue;
        };
        let (x, y) = event.point.on_screen(orientation);
        Circle::with_center(Point::new(x.into(), y.into()), 7)
            .into_styled(PrimitiveStyle::with_fill(Rgb565::YELLOW))
            .draw(&mut display)
            .expect("display");
    }
}
