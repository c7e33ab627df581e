//! The ten scenes through bands in 8 KiB, each as four kinds of frame.
#![no_std]
#![no_main]

use bench::{contenders::ours, meter, scenes};
use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
use ili9341::{Band, Bands, panels::GenericIli9341};

/// It reaches into two bands, and two tiles of each.
const BADGE: Rectangle = Rectangle::new(Point::new(118, 145), Size::new(20, 10));

bench::program!({
    let mut buffer = [0; _];
    let mut display = ours(GenericIli9341, &mut buffer).unwrap();
    let mut memory = [0; 2048];
    let mut bands = Bands::new(&mut memory);
    for name in scenes::NAMES {
        for (kind, badge) in [
            ("first", Rgb565::RED),
            ("same", Rgb565::RED),
            ("badge", Rgb565::GREEN),
            ("new", Rgb565::GREEN),
        ] {
            match kind {
                "first" => bands.invalidate(),
                "new" => display
                    .render(&mut bands, |band| band.clear(Rgb565::CSS_TAN))
                    .unwrap(),
                _ => {}
            }
            let draw = |band: &mut Band| {
                scenes::draw(name, band)?;
                band.fill_solid(&BADGE, badge)
            };
            meter::measure(format_args!("{name}/{kind}"), || {
                display.render(&mut bands, draw).unwrap()
            });
        }
    }
    meter::exit()
});
