//! The scenes on the MI0283QT-11, which takes short window writes.
#![no_std]
#![no_main]

bench::program!({
    let mut buffer = [0; _];
    let mut display = bench::contenders::ours(ili9341::panels::Mi0283qt, &mut buffer).unwrap();
    bench::meter::state(&display);
    bench::run_scenes(&mut display, |_| ())
});
