//! The scenes through embedded-graphics and our RP2040 back end.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let (bus, marker) = bench_rp2040::Pico::take().dma();
    bench_rp2040::run(bench_rp2040::ours(bus), marker)
}
