//! A picture that shows whether the colours and the orientation are right.

use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::Orientation;
use ili9341_sim::{Image, Simulator};

use super::{BLUE, RED, area, paper::on_glass};

/// Draws red on blue, and returns what the glass must then show.
pub(crate) fn mark<D: DrawTarget<Color = Rgb565, Error: std::fmt::Debug>>(
    display: &mut D,
    turn: Orientation,
) -> Image {
    display.clear(Rgb565::BLUE).unwrap();
    display.fill_solid(&area(0, 0, 9, 4), Rgb565::RED).unwrap();
    let Size { width, height } = display.bounding_box().size;
    let screen = Image::from_fn(width as u16, height as u16, |x, y| {
        if x < 9 && y < 4 { RED } else { BLUE }
    });
    on_glass(&screen, turn)
}

#[track_caller]
pub(crate) fn assert_draws_right<D: DrawTarget<Color = Rgb565, Error: std::fmt::Debug>>(
    sim: &Simulator,
    display: &mut D,
) {
    let expected = mark(display, Orientation::default());
    sim.glass().to_rgb565().assert_eq(&expected);
}
