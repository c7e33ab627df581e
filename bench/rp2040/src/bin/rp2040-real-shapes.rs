//! The real screens through our own primitives and our RP2040 back end.
#![no_std]
#![no_main]

use bench_rp2040::{Pico, real, screens::Shapes};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (bus, mut marker) = Pico::take().dma();
    real::ours(Shapes(&mut bench_rp2040::ours(bus)), &mut marker);
    bench_rp2040::stop()
}
