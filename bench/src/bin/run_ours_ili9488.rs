//! The scenes on an ILI9488, in three bytes a pixel.
#![no_std]
#![no_main]

bench::program!({
    let mut buffer = [0; _];
    let mut display =
        bench::contenders::ours(ili9341::panels::GenericIli9488, &mut buffer).unwrap();
    bench::meter::state(&display);
    bench::run_scenes(&mut display, |_| ())
});
