//! The real screens through the published mipidsi crate and the HAL's `SpiDevice`.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; 512];
    let (mut display, mut marker) = bench_rp2040::mipidsi(&mut buffer);
    bench_rp2040::real::peer(&mut display, &mut marker);
    bench_rp2040::stop()
}
