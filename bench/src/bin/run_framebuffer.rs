//! The scenes drawn into a framebuffer, which is flushed after each.
#![no_std]
#![no_main]

bench::program!({
    let mut buffer = [0; _];
    let mut display = bench::contenders::ours(ili9341::panels::Mi0283qt, &mut buffer).unwrap();
    let (mut pixels, mut damage) = ([0; 240 * 320], [0; 320]);
    let size = embedded_graphics::geometry::Size::new(240, 320);
    let mut frame = ili9341::Framebuffer::new(size, &mut pixels, &mut damage).unwrap();
    display.flush(&mut frame).unwrap();
    bench::run_scenes(&mut frame, |frame| display.flush(frame).unwrap())
});
