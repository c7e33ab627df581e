//! Init and the three `DrawTarget` methods of the published ili9341 crate.
#![no_std]
#![no_main]

bench::halt_on_panic!();

#[cortex_m_rt::entry]
fn main() -> ! {
    bench::size::draw_three_ways(bench::contenders::published())
}
