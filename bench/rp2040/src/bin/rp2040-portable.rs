//! The scenes through embedded-graphics and the HAL's `SpiDevice`.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let (device, dc, marker) = bench_rp2040::Pico::take().portable();
    let mut buffer = [0; 512];
    let bus = ili9341::bus::Spi::new(device, dc, &mut buffer);
    bench_rp2040::run(bench_rp2040::ours(bus), marker)
}
