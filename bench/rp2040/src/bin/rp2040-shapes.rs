//! The scenes through our own primitives and our RP2040 back end.
#![no_std]
#![no_main]

use bench_rp2040::{Pico, WithShapes};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (bus, marker) = Pico::take().dma();
    bench_rp2040::run(WithShapes(bench_rp2040::ours(bus)), marker)
}
