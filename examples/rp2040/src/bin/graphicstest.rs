//! Draws one page with every kind of shape, then sleeps.
#![no_std]
#![no_main]

use embassy_time::Delay;
use ili9341::{Builder, panels::AdafruitShield28};
use ili9341_demos::graphicstest;
use rp2040::Board;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut board = Board::take();
    let builder = Builder::new(AdafruitShield28, board.display);
    let mut display = builder.init(&mut Delay).expect("display");
    graphicstest::draw(&mut display).expect("display");
    display.finish().expect("display");
    board.backlight.set_brightness(u8::MAX).expect("backlight");
    loop {
        cortex_m::asm::wfi();
    }
}
