//! What the RP2040 programs share. Each contender is a program of its own, so that none changes
//! how another is inlined.
#![no_std]

#[path = "../../more_scenes.rs"]
pub mod more_scenes;
pub mod real;
#[path = "../../scenes.rs"]
#[rustfmt::skip]
pub mod scenes;
pub mod screens;
#[path = "../../shape_scenes.rs"]
pub mod shape_scenes;

use core::{
    fmt::Debug,
    hint::black_box,
    sync::atomic::{AtomicU8, Ordering::Relaxed},
};

use embassy_rp::{
    Peri, bind_interrupts, dma,
    gpio::{Level, Output},
    peripherals::{DMA_CH0, PIN_17, PIN_20, PIN_21, SPI0},
    spi::{Async, Blocking, Spi},
};
use embassy_time::Delay;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use embedded_hal_bus::spi::ExclusiveDevice;
use ili9341::{
    Bitmap, Builder, Display,
    bus::{Bus, Interface, link::Serial},
    panels::GenericIli9341,
    rp2040::{SpiBlock, Wiring},
};
use static_cell::ConstStaticCell;

pub type HalSpi = Spi<'static, SPI0, Blocking>;
pub type Ours<'a, I> = Display<'a, GenericIli9341, I>;

pub const WIRING: Wiring = Wiring {
    spi: SpiBlock::Spi0,
    dma_channel: 0,
    cs: 17,
    dc: 20,
};

/// A Pico at 125 MHz, with SPI0 in mode 0 at 62.5 MHz.
pub struct Pico {
    pub spi: HalSpi,
    pub cs: Peri<'static, PIN_17>,
    pub dc: Peri<'static, PIN_20>,
    pub touch_cs: Peri<'static, PIN_21>,
    pub marker: Marker,
}

impl Pico {
    pub fn take() -> Self {
        let pico = embassy_rp::init(Default::default());
        let config = rp2040::spi_config(62_500_000);
        Self {
            spi: Spi::new_blocking(pico.SPI0, pico.PIN_18, pico.PIN_19, pico.PIN_16, config),
            cs: pico.PIN_17,
            dc: pico.PIN_20,
            touch_cs: pico.PIN_21,
            marker: Marker(Output::new(pico.PIN_2, Level::Low)),
        }
    }

    /// The display as the HAL's `SpiDevice` and D/C pin.
    pub fn portable(
        self,
    ) -> (
        ExclusiveDevice<HalSpi, Output<'static>, Delay>,
        Output<'static>,
        Marker,
    ) {
        let Ok(device) = ExclusiveDevice::new(self.spi, Output::new(self.cs, Level::High), Delay);
        (device, Output::new(self.dc, Level::High), self.marker)
    }

    /// The display on our back end, with 1 KiB of buffers.
    pub fn dma(self) -> (ili9341::rp2040::Spi, Marker) {
        static MEMORY: ConstStaticCell<[u8; 1024]> = ConstStaticCell::new([0; 1024]);
        // SAFETY: this is an RP2040, and nothing else gets the pins or the DMA channels.
        let bus = unsafe { ili9341::rp2040::Spi::new(WIRING, MEMORY.take()) };
        (bus.unwrap(), self.marker)
    }
}

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

/// The same Pico with the HAL's DMA: its SPI, chip select, D/C and the marker.
pub fn pico_with_dma() -> (Spi<'static, SPI0, Async>, [Output<'static>; 2], Marker) {
    let pico = embassy_rp::init(Default::default());
    let (clock, data, config) = (pico.PIN_18, pico.PIN_19, rp2040::spi_config(62_500_000));
    (
        Spi::new_txonly(pico.SPI0, clock, data, pico.DMA_CH0, Interrupts, config),
        [
            Output::new(pico.PIN_17, Level::High),
            Output::new(pico.PIN_20, Level::High),
        ],
        Marker(Output::new(pico.PIN_2, Level::Low)),
    )
}

/// GP2, which is high while the emulator is to measure.
pub struct Marker(Output<'static>);

/// The name of the latest scene, padded with zeros, for the xtask to read.
#[unsafe(no_mangle)]
static SCENE: [AtomicU8; 24] = [const { AtomicU8::new(0) }; 24];

/// The start of the names of the scenes to draw, padded with zeros. The xtask writes it into a copy
/// of the program.
#[unsafe(no_mangle)]
static CHOSEN: [u8; 24] = [0; 24];

pub fn is_chosen(name: &str) -> bool {
    let start = black_box(&CHOSEN).split(|&byte| byte == 0).next();
    name.as_bytes().starts_with(start.unwrap_or_default())
}

impl Marker {
    /// `work` must return only when its last bit has been sent.
    pub fn time<E: Debug>(&mut self, name: &str, work: impl FnOnce() -> Result<(), E>) {
        if is_chosen(name) {
            self.start(name);
            let result = work();
            self.end();
            result.unwrap();
        }
    }

    pub fn start(&mut self, name: &str) {
        let padded = name.bytes().chain(core::iter::repeat(0));
        for (slot, byte) in SCENE.iter().zip(padded) {
            slot.store(byte, Relaxed);
        }
        self.0.set_high();
    }

    pub fn end(&mut self) {
        self.0.set_low();
    }
}

/// A whole frame of native `u16` pixels.
static FRAME: [u16; 240 * 320] = {
    let mut pixels = [0; _];
    let mut index = 0;
    while index < pixels.len() {
        pixels[index] = (index * 37 + index / 240) as u16;
        index += 1;
    }
    pixels
};

/// A driver as the benchmark uses it. Each method returns when its last bit has left.
pub trait Contender {
    type Error: Debug;

    /// Draws one of `scenes`.
    fn standard(&mut self, name: &str) -> Result<(), Self::Error>;
    /// Draws one of `more_scenes`.
    fn further(&mut self, name: &str) -> Result<(), Self::Error>;
    /// Fills the screen from `pixels`.
    fn frame(&mut self, pixels: &[u16]) -> Result<(), Self::Error>;
}

/// Times the ten scenes and stops at a breakpoint. If it is resumed, times the others and stops again.
pub fn run(mut contender: impl Contender, mut marker: Marker) -> ! {
    for name in scenes::NAMES {
        marker.time(name, || contender.standard(name));
    }
    cortex_m::asm::bkpt();
    for name in more_scenes::NAMES {
        marker.time(name, || contender.further(name));
    }
    marker.time("u16-frame", || contender.frame(black_box(&FRAME)));
    stop()
}

pub fn stop() -> ! {
    loop {
        cortex_m::asm::bkpt();
    }
}

pub fn ours<I: Interface<Link = Serial, Error: Debug>>(bus: Bus<'_, I>) -> Ours<'_, I> {
    Builder::new(GenericIli9341, bus).init(&mut Delay).unwrap()
}

/// mipidsi on the HAL's `SpiDevice`, set up to give the same picture.
pub fn mipidsi(buffer: &mut [u8]) -> (impl DrawTarget<Color = Rgb565, Error: Debug>, Marker) {
    use mipidsi::options::{ColorOrder, Orientation};
    let (device, dc, marker) = Pico::take().portable();
    let interface = mipidsi::interface::SpiInterface::new(device, dc, buffer);
    let builder = mipidsi::Builder::new(mipidsi::models::ILI9341Rgb565, interface)
        .color_order(ColorOrder::Bgr)
        .orientation(Orientation::new().flip_horizontal());
    (builder.init(&mut Delay).unwrap(), marker)
}

impl<I: Interface<Link = Serial, Error: Debug>> Contender for Ours<'_, I> {
    type Error = ili9341::Error<I::Error>;

    fn standard(&mut self, name: &str) -> Result<(), Self::Error> {
        scenes::draw(name, self)?;
        self.finish()
    }

    fn further(&mut self, name: &str) -> Result<(), Self::Error> {
        more_scenes::draw(name, self)?;
        self.finish()
    }

    fn frame(&mut self, pixels: &[u16]) -> Result<(), Self::Error> {
        self.blit(Point::zero(), Bitmap::rgb565(pixels, 240))?;
        self.finish()
    }
}

/// Our display, with the ten scenes drawn by `draw_shape`.
pub struct WithShapes<'a, I>(pub Ours<'a, I>);

impl<I: Interface<Link = Serial, Error: Debug>> Contender for WithShapes<'_, I> {
    type Error = ili9341::Error<I::Error>;

    fn standard(&mut self, name: &str) -> Result<(), Self::Error> {
        shape_scenes::draw(name, &mut self.0)?;
        self.0.finish()
    }

    fn further(&mut self, name: &str) -> Result<(), Self::Error> {
        self.0.further(name)
    }

    fn frame(&mut self, pixels: &[u16]) -> Result<(), Self::Error> {
        self.0.frame(pixels)
    }
}
