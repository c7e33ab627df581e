//! Init and the three `DrawTarget` methods of mipidsi.
#![no_std]
#![no_main]

bench::halt_on_panic!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; _];
    bench::size::draw_three_ways(bench::contenders::mipidsi(
        mipidsi::models::ILI9341Rgb565,
        &mut buffer,
    ))
}
