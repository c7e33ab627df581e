//! Timing the real screens on each driver.

use core::{fmt::Debug, hint::black_box};

use embedded_graphics::{
    pixelcolor::{Rgb565, raw::RawU16},
    prelude::*,
    primitives::Rectangle,
};
use ili9341::{
    Bands, Bitmap, Framebuffer,
    bus::{Interface, link::Serial},
};
use static_cell::ConstStaticCell;

use crate::{
    Marker, Ours, is_chosen,
    screens::{self, BACKGROUND, Pen, Plain, Shapes, dashboard, pictures},
};

const SCREEN: Rectangle = Rectangle::new(Point::zero(), Size::new(240, 320));
static PIXELS: ConstStaticCell<[u16; 240 * 320]> = ConstStaticCell::new([0; _]);

/// The memory of `Bands`: 8 KiB.
pub type BandMemory = [u32; 2048];

/// Clears the screen, and then times `work` and `finish`.
fn time<P: Pen>(
    (pen, marker, finish): &mut (P, &mut Marker, impl Fn(&mut P::Target)),
    name: &str,
    work: impl FnOnce(&mut P),
) {
    if is_chosen(name) {
        pen.target().clear(BACKGROUND).unwrap();
        finish(pen.target());
        marker.start(name);
        work(pen);
        finish(pen.target());
        marker.end();
    }
}

/// The screens on a driver that is only a `DrawTarget`.
pub fn peer<D: DrawTarget<Color = Rgb565, Error: Debug>>(display: &mut D, marker: &mut Marker) {
    let run = &mut (Plain(display), marker, |_: &mut D| ());
    for name in screens::NAMES {
        time(run, name, |pen| screens::draw(name, pen));
    }
    let colors = |&pixel: &u16| RawU16::new(pixel).into();
    let pixels = gradient();
    time(run, "framebuffer", |pen| {
        let colors = black_box(&*pixels).iter().map(colors);
        pen.0.fill_contiguous(&SCREEN, colors).unwrap();
    });
    time(run, "line-blits", |pen| {
        each_line(|at, line| {
            let area = Rectangle::new(at, Size::new(240, 1));
            pen.0
                .fill_contiguous(&area, line.iter().map(colors))
                .unwrap();
        });
    });
}

/// The screens on our blocking display, and then the other ways that it has to draw two of them.
pub fn ours<'a, I>(pen: impl Pen<Target = Ours<'a, I>>, marker: &mut Marker)
where
    I: Interface<Link = Serial, Error: Debug>,
{
    let run = &mut (pen, marker, |display: &mut Ours<'a, I>| {
        display.finish().unwrap()
    });
    for name in screens::NAMES {
        time(run, name, |pen| screens::draw(name, pen));
    }
    let (pixels, mut damage) = (gradient(), [0; 320]);
    pixels.iter_mut().for_each(|pixel| *pixel = pixel.to_be());
    let mut frame = Framebuffer::new(SCREEN.size, pixels, &mut damage).unwrap();
    time(run, "framebuffer", |pen| {
        pen.target().flush(&mut frame).unwrap()
    });
    time(run, "line-blits", |pen| {
        each_line(|at, line| pen.target().blit(at, Bitmap::rgb565(line, 240)).unwrap());
    });

    time(run, "cut-outs/blit", |pen| {
        let sprite = Bitmap::rgb565(black_box(&pictures::SPRITE), pictures::SPRITE_SIDE as u16);
        for at in pictures::sprite_places() {
            let sprite = sprite.with_transparent(pictures::TRANSPARENT);
            pen.target().blit(at, sprite).unwrap();
        }
    });

    let mut memory: BandMemory = [0; _];
    time(run, "meter/bands", |pen| {
        let mut bands = Bands::new(&mut memory);
        for frame in 0..dashboard::FRAMES {
            let rendered = pen.target().render(&mut bands, |band| {
                dashboard::whole(&mut Shapes(band), frame);
                Ok(())
            });
            rendered.unwrap();
        }
    });
}

fn gradient() -> &'static mut [u16] {
    let pixels = PIXELS.take();
    for (y, line) in (0..).zip(pixels.as_chunks_mut().0) {
        pictures::render_line(319 - y, line);
    }
    pixels
}

fn each_line(mut send: impl FnMut(Point, &[u16])) {
    let mut line = [0; 240];
    for y in 0..320 {
        pictures::render_line(y, &mut line);
        send(Point::new(0, y), black_box(&line));
    }
}
