//! Some real screens through the async display and the HAL's `SpiDevice` with DMA.
#![no_std]
#![no_main]

use core::fmt::Debug;

use bench_rp2040::{
    Marker, is_chosen,
    real::BandMemory,
    screens::{BACKGROUND, Shapes, dashboard, figures},
};
use embassy_time::Delay;
use embedded_graphics::pixelcolor::Rgb565;
use embedded_hal_bus::spi::ExclusiveDevice;
use ili9341::{
    Band, Bands,
    asynch::{Builder, Display, Interface},
    bus::{Spi, link::Serial},
    panels::GenericIli9341,
    shapes::Shape,
};

struct Screen<'a, I>(Display<'a, GenericIli9341, I>, Marker);

impl<I: Interface<Link = Serial, Error: Debug>> figures::AsyncPen for Screen<'_, I> {
    async fn put(&mut self, shape: &impl Shape<Color = Rgb565>) {
        self.0.draw_shape(shape).await.unwrap();
    }
}

impl<I: Interface<Link = Serial, Error: Debug>> Screen<'_, I> {
    /// Clears the screen and starts the clock, if the scene is to be drawn.
    async fn start(&mut self, name: &str) -> bool {
        if is_chosen(name) {
            self.0.clear(BACKGROUND).await.unwrap();
            self.1.start(name);
        }
        is_chosen(name)
    }
}

#[embassy_executor::main]
async fn main(_spawner: embassy_executor::Spawner) {
    let (spi, [cs, dc], marker) = bench_rp2040::pico_with_dma();
    let Ok(device) = ExclusiveDevice::new(spi, cs, Delay);
    let mut buffer = [0; 512];
    let builder = Builder::new(GenericIli9341, Spi::new(device, dc, &mut buffer));
    let mut screen = Screen(builder.init(&mut Delay).await.unwrap(), marker);

    for name in figures::NAMES {
        if screen.start(name).await {
            figures::draw(name, &mut screen).await;
            screen.1.end();
        }
    }
    let mut memory: BandMemory = [0; _];
    for (name, is_overlapped) in [("meter/bands", false), ("meter/overlapped", true)] {
        if !screen.start(name).await {
            continue;
        }
        let mut bands = Bands::new(&mut memory);
        for frame in 0..dashboard::FRAMES {
            let draw = |band: &mut Band| {
                dashboard::whole(&mut Shapes(band), frame);
                Ok(())
            };
            match is_overlapped {
                true => screen.0.render_overlapped(&mut bands, draw).await.unwrap(),
                false => screen.0.render(&mut bands, draw).await.unwrap(),
            }
        }
        screen.1.end();
    }
    bench_rp2040::stop()
}
