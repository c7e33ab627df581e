//! Calibrates the touch sensor, then shows the test picture and paints on it where a finger goes.
#![no_std]
#![no_main]

use core::pin::pin;

use embedded_graphics::{
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use esp_hal::{delay::Delay, time::Rate};
use esp32c3::{Board, DISPLAY_CLOCK, set_clock};
use ili9341::{
    Builder, TestPicture,
    bus::write_behind::{self, SpiPort, WriteBehindSpi},
    panels::RedModule28,
};
use ili9341_demos::calibrate::Calibrate;
use ili9341_touch::xpt2046::{Config, Xpt2046};

#[esp_hal::main]
fn main() -> ! {
    let mut board = Board::take();
    let mut delay = Delay::new();

    let slot = pin!(write_behind::slot());
    let port = SpiPort::new(&mut board.bus, board.display_cs, slot);
    let bus = WriteBehindSpi::new(&port, board.dc, board.memory).expect("enough memory");
    let mut display = Builder::new(RedModule28, bus)
        .reset_pin(board.reset)
        .init(&mut delay)
        .expect("display");

    let device = port.device(board.touch_cs, delay).with_settings(
        |bus| set_clock(bus, Rate::from_mhz(2)),
        |bus| set_clock(bus, DISPLAY_CLOCK),
    );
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
