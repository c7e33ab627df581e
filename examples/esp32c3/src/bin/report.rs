//! Tests the panel, and prints what to paste into a bug report.
#![no_std]
#![no_main]

use esp_hal::{delay::Delay, time::Rate};
use esp32c3::{Board, Device};
use ili9341::{Builder, bus::Spi, panels::GenericIli9341};
use ili9341_demos::report;

#[esp_hal::main]
fn main() -> ! {
    let board = Board::take();
    let mut delay = Delay::new();

    let clock = Rate::from_hz(report::CLOCK_HZ);
    let device = Device::new(&board.bus, board.display_cs, clock);
    let mut buffer = [0; 512];
    let mut display = Builder::new(GenericIli9341, Spi::new(device, board.dc, &mut buffer))
        .reset_pin(board.reset)
        .init(&mut delay)
        .expect("display");
    report::write(&mut display, &mut esp_println::Printer).expect("serial port");
    loop {
        delay.delay_millis(1000);
    }
}
