//! One primitive by `draw_shape`. It must carry no rasteriser of the others.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::{prelude::*, primitives::*};

bench::halt_on_panic!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; _];
    if let Some(mut display) = bench::contenders::ours(ili9341::panels::Mi0283qt, &mut buffer) {
        let circle = Circle::default().into_styled(PrimitiveStyle::new());
        let _ = display.draw_shape(black_box(&circle));
    }
    bench::size::halt()
}
