//! The scenes through our own primitives and our RP2040 back end.
#![no_std]
#![no_main]

use core::convert::Infallible;

use bench_rp2040::{Contender, Ours, Pico, shape_scenes};
use ili9341::{Error, rp2040::DmaSpi};

struct Shapes(Ours<'static, DmaSpi>);

impl Contender for Shapes {
    type Error = Error<Infallible>;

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

#[cortex_m_rt::entry]
fn main() -> ! {
    let (bus, marker) = Pico::take().dma();
    bench_rp2040::run(Shapes(bench_rp2040::ours(bus)), marker)
}
