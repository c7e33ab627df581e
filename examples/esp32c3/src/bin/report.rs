//! Tests the panel, and prints what to paste into a bug report.
#![no_std]
#![no_main]

use core::pin::pin;

use esp_hal::{delay::Delay, time::Rate};
use esp32c3::{Board, set_clock};
use ili9341::{
    Builder,
    bus::write_behind::{self, SpiPort, WriteBehindSpi},
    panels::GenericIli9341,
};
use ili9341_demos::report;

#[esp_hal::main]
fn main() -> ! {
    let mut board = Board::take();
    let mut delay = Delay::new();

    set_clock(&mut board.bus, Rate::from_hz(report::CLOCK_HZ));
    let slot = pin!(write_behind::slot());
    let port = SpiPort::new(&mut board.bus, board.display_cs, slot);
    let bus = WriteBehindSpi::new(&port, board.dc, board.memory).expect("enough memory");
    let mut display = Builder::new(GenericIli9341, bus)
        .reset_pin(board.reset)
        .init(&mut delay)
        .expect("display");
    report::write(&mut display, &mut esp_println::Printer).expect("serial port");
    loop {
        delay.delay_millis(1000);
    }
}
