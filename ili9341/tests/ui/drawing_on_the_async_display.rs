use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::{asynch::Display, panels::GenericIli9341};

fn dot<I>(display: &mut Display<GenericIli9341, I>) {
    let _ = Pixel(Point::zero(), Rgb565::RED).draw(display);
}

fn main() {}
