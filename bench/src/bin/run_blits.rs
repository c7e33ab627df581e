//! Pictures from memory, and the band renderer.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::{contenders::ours, meter, more_scenes::dashboard, scenes::PICTURE};
use embedded_graphics::{prelude::*, primitives::Rectangle};
use ili9341::{Bands, Bitmap, panels};

#[repr(align(4))]
struct Aligned([u16; 240 * 320 + 1]);

static NATIVE: Aligned = Aligned([0x1234; _]);

bench::program!({
    let mut buffer = [0; _];
    let mut display = ours(panels::Mi0283qt, &mut buffer).unwrap();
    let at = || black_box(Point::zero());
    let wire_order = || Bitmap::rgb565_be(black_box(&PICTURE), black_box(240));
    let native = |start| Bitmap::rgb565(black_box(&NATIVE.0[start..]), black_box(240));
    let middle = Rectangle::new(Point::new(60, 80), Size::new(120, 160));

    meter::measure("wire-order", || display.blit(at(), wire_order()).unwrap());
    meter::measure("wire-order-part", || {
        display.blit(at(), wire_order().crop(&middle)).unwrap();
    });
    meter::measure("wire-order-copied", || {
        display.blit_copied(at(), wire_order()).unwrap();
    });
    for (name, start) in [("native", 0), ("native-unaligned", 1)] {
        meter::measure(name, || display.blit(at(), native(start)).unwrap());
    }

    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    for (name, speed) in [
        ("bands-first", 87),
        ("bands-changed", 92),
        ("bands-same", 92),
    ] {
        meter::measure(name, || {
            let draw = |band: &mut ili9341::Band| dashboard(band, speed);
            display.render(&mut bands, draw).unwrap();
        });
    }

    let mut display = ours(panels::GenericIli9488, &mut buffer).unwrap();
    meter::measure("native-to-18-bit", || {
        display.blit(at(), native(0)).unwrap()
    });
    meter::measure("wire-order-to-18-bit", || {
        display.blit(at(), wire_order()).unwrap();
    });
    meter::exit()
});
