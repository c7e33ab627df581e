//! Scenes like the screens of real products, at 240 x 320. Each starts on a cleared screen.

pub mod dashboard;
pub mod figures;
pub mod pictures;
mod widgets;

use core::fmt::Debug;

use embassy_futures::block_on;
use embedded_graphics::{pixelcolor::Rgb565, prelude::*};
use ili9341::shapes::{AnyTarget, Shape, ShapeTarget};

pub const BACKGROUND: Rgb565 = Rgb565::new(2, 5, 5);

/// The scenes that need only a [`Pen`].
pub const NAMES: [&str; 9] = [
    "chart", "gauge", "outlines", "buttons", "fonts", "bmp", "list", "cut-outs", "meter",
];

#[inline(never)]
pub fn draw(name: &str, pen: &mut impl Pen) {
    match name {
        "buttons" => widgets::buttons(pen),
        "fonts" => widgets::fonts(pen.target()),
        "list" => widgets::list(pen),
        "bmp" => pictures::bmp(pen.target()),
        "cut-outs" => pictures::sprites(pen.target()),
        "meter" => dashboard::by_hand(pen),
        _ => block_on(figures::draw(name, pen)),
    }
}

/// A target, and a way to draw shapes on it.
pub trait Pen {
    type Target: DrawTarget<Color = Rgb565, Error: Debug>;

    fn target(&mut self) -> &mut Self::Target;
    fn shape(&mut self, shape: &impl Shape<Color = Rgb565>);

    /// Draws in the same way on another target, such as a clipped one.
    fn shape_on<T>(target: &mut T, shape: &impl Shape<Color = Rgb565>)
    where
        T: DrawTarget<Color = Rgb565, Error: Debug>,
    {
        shape.draw(target).unwrap();
    }
}

/// Draws with embedded-graphics' `draw`.
pub struct Plain<'a, D>(pub &'a mut D);

impl<D: DrawTarget<Color = Rgb565, Error: Debug>> Pen for Plain<'_, D> {
    type Target = D;

    fn target(&mut self) -> &mut D {
        self.0
    }

    fn shape(&mut self, shape: &impl Shape<Color = Rgb565>) {
        shape.draw(self.0).unwrap();
    }
}

/// Draws with `draw_shape`.
pub struct Shapes<'a, D>(pub &'a mut D);

impl<D: ShapeTarget<Color = Rgb565, Error: Debug>> Pen for Shapes<'_, D> {
    type Target = D;

    fn target(&mut self) -> &mut D {
        self.0
    }

    fn shape(&mut self, shape: &impl Shape<Color = Rgb565>) {
        self.0.draw_shape(shape).unwrap();
    }

    fn shape_on<T>(target: &mut T, shape: &impl Shape<Color = Rgb565>)
    where
        T: DrawTarget<Color = Rgb565, Error: Debug>,
    {
        AnyTarget::new(target).draw_shape(shape).unwrap();
    }
}

fn shade(n: i32) -> Rgb565 {
    let n = n as u8;
    Rgb565::new(31 - n % 24, 20 + n % 40, 8 + n % 23)
}

/// A number below `range` that looks random.
fn noise(seed: i32, range: u32) -> i32 {
    let mixed = (seed as u32).wrapping_mul(0x9E37_79B1);
    let mixed = (mixed ^ mixed >> 15).wrapping_mul(0x85EB_CA6B);
    (((mixed >> 16) * range) >> 16) as i32
}

/// The point at `radius` from `center`, in a direction that is counted in steps of 15 degrees,
/// clockwise from the right.
fn polar(center: Point, radius: i32, direction: i32) -> Point {
    const SINES: [i32; 12] = [0, 66, 128, 181, 222, 247, 256, 247, 222, 181, 128, 66];
    let sine = |step: i32| SINES[step as usize % 12] * if step % 24 < 12 { 1 } else { -1 };
    center + Point::new(sine(direction + 6), sine(direction)) * radius / 256
}
