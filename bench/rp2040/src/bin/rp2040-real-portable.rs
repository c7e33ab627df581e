//! The real screens through embedded-graphics and the HAL's `SpiDevice`.
#![no_std]
#![no_main]

use bench_rp2040::{Pico, real, screens::Plain};

#[cortex_m_rt::entry]
fn main() -> ! {
    let (device, dc, mut marker) = Pico::take().portable();
    let mut buffer = [0; 512];
    let mut display = bench_rp2040::ours(ili9341::bus::Spi::new(device, dc, &mut buffer));
    real::ours(Plain(&mut display), &mut marker);
    bench_rp2040::stop()
}
