//! The scenes through the published mipidsi crate.
#![no_std]
#![no_main]

bench::program!({
    let mut buffer = [0; _];
    let model = mipidsi::models::ILI9341Rgb565;
    let mut display = bench::contenders::mipidsi(model, &mut buffer).unwrap();
    bench::meter::state(&display);
    bench::run_scenes(&mut display, |_| ())
});
