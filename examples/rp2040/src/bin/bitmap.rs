//! Shows `PICTURE.BMP` from the shield's memory card. The card and the display take turns on the
//! bus for each row.
#![no_std]
#![no_main]

use core::fmt::Write;

use embassy_time::Delay;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_sdmmc::SdCard;
use ili9341::{Builder, panels::AdafruitShield28};
use ili9341_demos::{bitmap, terminal::Terminal};
use rp2040::{Board, device, spi_config};

const FILE: &str = "PICTURE.BMP";
const CARD_START_HZ: u32 = 400_000;
const CARD_HZ: u32 = 10_000_000;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut board = Board::take();
    // A card needs 74 slow clocks while it is not selected.
    let bus = board.bus.get_mut().get_mut();
    bus.set_frequency(CARD_START_HZ);
    bus.blocking_write(&[0xFF; 10]).expect("SPI");

    // Until it has been started, a card is not in SPI mode and may answer the display's traffic.
    let card = SdCard::new(device(&board.bus, board.card_cs, CARD_START_HZ), Delay);
    if card.num_bytes().is_ok() {
        card.spi(|shared| shared.device_mut().set_config(spi_config(CARD_HZ)));
    }

    let builder = Builder::new(AdafruitShield28, board.display);
    let mut display = builder.init(&mut Delay).expect("display");
    display.clear(Rgb565::BLACK).expect("display");
    display.finish().expect("display");
    board.backlight.set_brightness(u8::MAX).expect("backlight");
    if let Err(error) = bitmap::draw_from_card(card, FILE, Point::zero(), &mut display) {
        let mut terminal = Terminal::new(&mut display, FILE).expect("display");
        write!(terminal, "{error}").expect("display");
    }
    loop {
        cortex_m::asm::wfi();
    }
}
