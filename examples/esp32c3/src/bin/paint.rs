//! Shows the test picture, and paints on it where a finger goes.
#![no_std]
#![no_main]

use embedded_graphics::{
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
};
use esp_hal::{delay::Delay, time::Rate};
use esp32c3::{Board, Device};
use ili9341::{Builder, TestPicture, bus::Spi, panels::GenericIli9341};
use ili9341_touch::xpt2046::{Config, Xpt2046};

#[esp_hal::main]
fn main() -> ! {
    let board = Board::take();
    let mut delay = Delay::new();

    // The datasheet's limit. Most modules take 40 MHz.
    let device = Device::new(&board.bus, board.display_cs, Rate::from_mhz(10));
    let mut buffer = [0; 512];
    let mut display = Builder::new(GenericIli9341, Spi::new(device, board.dc, &mut buffer))
        .reset_pin(board.reset)
        .init(&mut delay)
        .expect("display");
    TestPicture::new().draw(&mut display).expect("display");

    let device = Device::new(&board.bus, board.touch_cs, Rate::from_mhz(2));
    let mut touch = Xpt2046::new(device, Config::default());
    loop {
        let Some(event) = touch.poll().expect("touch controller") else {
            delay.delay_millis(5);
            continue;
        };
        let (x, y) = event.point.on_screen(display.orientation());
        Circle::with_center(Point::new(x.into(), y.into()), 7)
            .into_styled(PrimitiveStyle::with_fill(Rgb565::YELLOW))
            .draw(&mut display)
            .expect("display");
    }
}
