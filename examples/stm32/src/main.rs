//! A bouncing ball without flicker, in 12 KiB: the core draws one band while DMA sends the last.
#![no_std]
#![no_main]

use core::pin::pin;

use embassy_executor::Spawner;
use embassy_stm32::{
    bind_interrupts, dma,
    gpio::{Level, Output, Speed},
    peripherals::DMA2_CH3,
    rcc, spi,
    time::Hertz,
};
use embassy_time::{Delay, Duration, Ticker};
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_10X20},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, PrimitiveStyle},
    text::Text,
};
use ili9341::{
    Bands,
    asynch::Builder,
    bus::write_behind::{self, SpiPort, WriteBehindSpi},
    panels::GenericIli9341,
};
use {defmt_rtt as _, panic_probe as _};

bind_interrupts!(struct Interrupts {
    DMA2_STREAM3 => dma::InterruptHandler<DMA2_CH3>;
});

const DIAMETER: u32 = 40;

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let chip = embassy_stm32::init(clock_80_mhz());
    let mut config = spi::Config::default();
    // The datasheet's limit. Most modules take 40 MHz.
    config.frequency = Hertz::mhz(10);
    let (sck, mosi) = (chip.PA5, chip.PA7);
    let mut spi = spi::Spi::new_txonly(chip.SPI1, sck, mosi, chip.DMA2_CH3, Interrupts, config);
    let cs = Output::new(chip.PA4, Level::High, Speed::High);
    let dc = Output::new(chip.PB0, Level::High, Speed::High);
    let reset = Output::new(chip.PB1, Level::High, Speed::Low);

    let slot = pin!(write_behind::slot());
    let port = SpiPort::new(&mut spi, cs, slot);
    let buffers = cortex_m::singleton!(: [u8; 4096] = [0; 4096]).expect("the first use");
    let bus = WriteBehindSpi::new(&port, dc, buffers).expect("enough memory");
    let builder = Builder::new(GenericIli9341, bus).reset_pin(reset);
    let mut display = builder.init(&mut Delay).await.expect("display");

    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory).with_background(Rgb565::CSS_NAVY);
    let room = display.size() - Size::new_equal(DIAMETER);
    let mut frames = Ticker::every(Duration::from_hz(50));
    for step in (0..u32::MAX).cycle() {
        let ball = Point::new(bounce(step, room.width), bounce(step, room.height));
        let frame = display.render(&mut bands, |band| draw(ball, band));
        frame.await.expect("display");
        frames.next().await;
    }
}

/// The whole scene. Only the tiles that differ from the last frame reach the display.
fn draw<D: DrawTarget<Color = Rgb565>>(ball: Point, target: &mut D) -> Result<(), D::Error> {
    let white = MonoTextStyle::new(&FONT_10X20, Rgb565::WHITE);
    Text::new("Hello, STM32", Point::new(60, 160), white).draw(target)?;
    Circle::new(ball, DIAMETER)
        .into_styled(PrimitiveStyle::with_fill(Rgb565::CSS_ORANGE))
        .draw(target)
}

/// Goes from 0 to `end` and back, one pixel per step.
fn bounce(step: u32, end: u32) -> i32 {
    (step % (2 * end)).abs_diff(end) as i32
}

/// From the internal 16 MHz oscillator, so that the board's crystal does not matter.
fn clock_80_mhz() -> embassy_stm32::Config {
    let mut config = embassy_stm32::Config::default();
    config.rcc.pll_src = rcc::PllSource::HSI;
    config.rcc.pll = Some(rcc::Pll {
        prediv: rcc::PllPreDiv::DIV8,
        mul: rcc::PllMul::MUL80,
        divp: Some(rcc::PllPDiv::DIV2),
        divq: None,
        divr: None,
    });
    config.rcc.sys = rcc::Sysclk::PLL1_P;
    config.rcc.apb1_pre = rcc::APBPrescaler::DIV2;
    config
}
