//! Init and the three `DrawTarget` methods. It links only if none of them can panic.
#![no_std]
#![no_main]

bench::refuse_to_link_panics!();

#[cortex_m_rt::entry]
fn main() -> ! {
    #[cfg(feature = "plant-panic")]
    assert!(core::hint::black_box(true));
    let mut buffer = [0; _];
    bench::size::draw_three_ways(bench::contenders::ours(
        ili9341::panels::Mi0283qt,
        &mut buffer,
    ))
}
