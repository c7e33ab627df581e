//! The scenes through the published mipidsi crate and the HAL's `SpiDevice`.
#![no_std]
#![no_main]

use core::fmt::Debug;

use bench_rp2040::{Contender, more_scenes, scenes};
use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
};

struct Peer<D>(D);

impl<D: DrawTarget<Color = Rgb565, Error: Debug>> Contender for Peer<D> {
    type Error = D::Error;

    fn standard(&mut self, name: &str) -> Result<(), D::Error> {
        scenes::draw(name, &mut self.0)
    }

    fn further(&mut self, name: &str) -> Result<(), D::Error> {
        more_scenes::draw(name, &mut self.0)
    }

    fn frame(&mut self, pixels: &[u16]) -> Result<(), D::Error> {
        let colors = pixels.iter().map(|&pixel| RawU16::new(pixel).into());
        self.0.fill_contiguous(&self.0.bounding_box(), colors)
    }
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; 512];
    let (display, marker) = bench_rp2040::mipidsi(&mut buffer);
    bench_rp2040::run(Peer(display), marker)
}
