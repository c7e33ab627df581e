//! The scenes through mipidsi on an ILI9488, which it drives only in 18-bit colour.
#![no_std]
#![no_main]

use embedded_graphics::draw_target::DrawTargetExt;

bench::program!({
    let mut buffer = [0; _];
    let model = mipidsi::models::ILI9488Rgb666;
    let mut display = bench::contenders::mipidsi(model, &mut buffer).unwrap();
    bench::meter::state(&display);
    bench::run_scenes(&mut display.color_converted(), |_| ())
});
