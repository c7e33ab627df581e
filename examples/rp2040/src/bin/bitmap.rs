//! Shows `graphicstest`, then `PICTURE.BMP` from the shield's memory card. Blocking, with no
//! framebuffer; the card and the display take turns on the bus for each row.
#![no_std]
#![no_main]

use core::{cell::RefCell, fmt::Write};

use embassy_embedded_hal::shared_bus::blocking::spi::SpiDeviceWithConfig;
use embassy_rp::spi::Spi;
use embassy_sync::blocking_mutex::NoopMutex;
use embassy_time::{Delay, Duration, block_for};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_sdmmc::SdCard;
use ili9341::{Builder, panels::Mi0283qt};
use ili9341_demos::{bitmap, graphicstest, terminal::Terminal};
use rp2040::{Board, DISPLAY_HZ, spi_config};

const FILE: &str = "PICTURE.BMP";
const CARD_START_HZ: u32 = 400_000;
const CARD_HZ: u32 = 10_000_000;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut board = Board::take();
    let slow = spi_config(CARD_START_HZ);
    let mut bus = Spi::new_blocking(board.spi, board.sck, board.mosi, board.miso, slow.clone());
    // A card needs 74 slow clocks while it is not selected.
    bus.blocking_write(&[0xFF; 10]).expect("SPI");
    let bus = NoopMutex::new(RefCell::new(bus));

    // Until it has been started, a card is not in SPI mode and may answer the display's traffic.
    let card = SdCard::new(SpiDeviceWithConfig::new(&bus, board.card_cs, slow), Delay);
    if card.num_bytes().is_ok() {
        card.spi(|device| device.set_config(spi_config(CARD_HZ)));
    }

    let mut buffer = [0; 512];
    let device = SpiDeviceWithConfig::new(&bus, board.display_cs, spi_config(DISPLAY_HZ));
    let display = Builder::new(
        Mi0283qt,
        ili9341::bus::Spi::new(device, board.display_dc, &mut buffer),
    );
    let mut display = display.init(&mut Delay).expect("display");
    graphicstest::draw(&mut display).expect("display");
    board.backlight.set_brightness(u8::MAX).expect("backlight");
    block_for(Duration::from_secs(3));

    display.clear(Rgb565::BLACK).expect("display");
    if let Err(error) = bitmap::draw_from_card(card, FILE, Point::zero(), &mut display) {
        let mut terminal = Terminal::new(&mut display, FILE).expect("display");
        write!(terminal, "{error}").expect("display");
    }
    loop {
        cortex_m::asm::wfi();
    }
}
