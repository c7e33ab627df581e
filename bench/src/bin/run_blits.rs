//! Pictures from memory, and the band renderer.
#![no_std]
#![no_main]

use core::hint::black_box;

use bench::{
    contenders::{Ours, ours},
    meter,
    more_scenes::dashboard,
    scenes::PICTURE,
};
use embedded_graphics::{
    pixelcolor::{Gray4, Gray8, Rgb565},
    prelude::*,
    primitives::Rectangle,
};
use ili9341::{Bands, Bitmap, PaletteFramebuffer, PaletteIndex, panels};

#[repr(align(4))]
struct Aligned<T>(T);

static NATIVE: Aligned<[u16; 240 * 320 + 1]> = Aligned([0x1234; _]);
static BYTES: Aligned<[u8; 240 * 320 * 2 + 3]> = Aligned([0x5A; _]);

fn flush<C: PaletteIndex>(name: &str, display: &mut Ours<panels::Mi0283qt>, palette: C::Palette) {
    let (mut bytes, mut damage) = ([0; 240 * 320], [0; 320]);
    let frame = PaletteFramebuffer::<C>::new(display.size(), &mut bytes, &mut damage, palette);
    let mut frame = frame.unwrap();
    meter::measure(name, || {
        display.flush_palette(black_box(&mut frame)).unwrap()
    });
}

bench::program!({
    let mut buffer = [0; _];
    let mut display = ours(panels::Mi0283qt, &mut buffer).unwrap();
    let at = || black_box(Point::zero());
    let wire_order = || Bitmap::rgb565_be(black_box(&PICTURE), black_box(240));
    let native = |start| Bitmap::rgb565(black_box(&NATIVE.0[start..]), black_box(240));
    let bytes = &BYTES.0;
    let middle = Rectangle::new(Point::new(60, 80), Size::new(120, 160));

    meter::measure("wire-order", || display.blit(at(), wire_order()).unwrap());
    meter::measure("wire-order-part", || {
        display.blit(at(), wire_order().crop(&middle)).unwrap();
    });
    let copied = [
        "wire-order-copied",
        "copied-at-1",
        "copied-at-2",
        "copied-at-3",
    ];
    for (start, name) in copied.into_iter().enumerate() {
        let bitmap = Bitmap::rgb565_be(black_box(&bytes[start..]), black_box(240));
        meter::measure(name, || display.blit_copied(at(), bitmap).unwrap());
    }
    for (name, start) in [("native", 0), ("native-unaligned", 1)] {
        meter::measure(name, || display.blit(at(), native(start)).unwrap());
    }

    meter::measure("indexed-1", || {
        let bitmap = Bitmap::indexed1(
            black_box(bytes),
            black_box(240),
            black_box(&[Rgb565::RED; _]),
        );
        display.blit(at(), bitmap).unwrap();
    });
    meter::measure("indexed-4", || {
        let bitmap = Bitmap::indexed4(
            black_box(bytes),
            black_box(240),
            black_box(&[Rgb565::RED; _]),
        );
        display.blit(at(), bitmap).unwrap();
    });
    meter::measure("indexed-8", || {
        let bitmap = Bitmap::indexed8(
            black_box(bytes),
            black_box(240),
            black_box(&[Rgb565::RED; _]),
        );
        display.blit(at(), bitmap).unwrap();
    });
    flush::<Gray4>("framebuffer-4", &mut display, [Rgb565::RED; _]);
    flush::<Gray8>("framebuffer-8", &mut display, [Rgb565::RED; _]);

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
