//! Each kind of rasteriser, to compare with `size_circle`.
#![no_std]
#![no_main]

use core::hint::black_box;

use embedded_graphics::{prelude::*, primitives::*};

bench::halt_on_panic!();

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut buffer = [0; _];
    if let Some(mut display) = bench::contenders::ours(ili9341::panels::Mi0283qt, &mut buffer) {
        let style = PrimitiveStyle::new();
        let sector = Sector::new(Point::zero(), 0, Angle::zero(), Angle::zero());
        let _ = display.draw_shape(black_box(&Circle::default().into_styled(style)));
        let _ = display.draw_shape(black_box(&Polyline::default().into_styled(style)));
        let _ = display.draw_shape(black_box(&Triangle::default().into_styled(style)));
        let _ = display.draw_shape(black_box(&sector.into_styled(style)));
    }
    bench::size::halt()
}
