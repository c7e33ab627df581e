//! What the RP2040 programs share. Each contender is a program of its own, so that none changes
//! how another is inlined.
#![no_std]

#[path = "../../more_scenes.rs"]
pub mod more_scenes;
#[path = "../../scenes.rs"]
#[rustfmt::skip]
pub mod scenes;
#[path = "../../shape_scenes.rs"]
pub mod shape_scenes;

use core::{
    fmt::Debug,
    hint::black_box,
    sync::atomic::{AtomicU8, Ordering::Relaxed},
};

use embassy_rp::{
    Peri,
    gpio::{Level, Output},
    peripherals::{PIN_17, PIN_20, PIN_21, SPI0},
    spi::{Blocking, Spi},
};
use embassy_time::Delay;
use embedded_graphics::prelude::*;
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

/// GP2, which is high while the emulator is to measure.
pub struct Marker(Output<'static>);

/// The name of the latest scene, padded with zeros, for the xtask to read.
#[unsafe(no_mangle)]
static SCENE: [AtomicU8; 24] = [const { AtomicU8::new(0) }; 24];

impl Marker {
    /// `work` must return only when its last bit has been sent.
    pub fn time<E: Debug>(&mut self, name: &str, work: impl FnOnce() -> Result<(), E>) {
        let padded = name.bytes().chain(core::iter::repeat(0));
        SCENE
            .iter()
            .zip(padded)
            .for_each(|(slot, byte)| slot.store(byte, Relaxed));
        self.0.set_high();
        let result = work();
        self.0.set_low();
        result.unwrap();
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
