//! The scenes through the published ili9341 crate.
#![no_std]
#![no_main]

bench::program!({
    let mut display = bench::contenders::published().unwrap();
    bench::meter::state(&display);
    bench::run_scenes(&mut display, |_| ())
});
