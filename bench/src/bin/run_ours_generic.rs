//! The scenes on a generic panel, which gets every window in full.
#![no_std]
#![no_main]

bench::program!({
    let mut buffer = [0; _];
    let mut display =
        bench::contenders::ours(ili9341::panels::GenericIli9341, &mut buffer).unwrap();
    bench::meter::state(&display);
    bench::run_scenes(&mut display, |_| ())
});
