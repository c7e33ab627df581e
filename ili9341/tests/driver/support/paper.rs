//! A plain framebuffer that shares no code with the driver.

use embedded_graphics::{prelude::*, primitives::Rectangle};
use ili9341::{Orientation, Rotation};
use ili9341_sim::{Image, Simulator};

use super::ops::{Layout, Op, Rgb, noise};

/// Bits a pixel.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Depth {
    Three,
    Sixteen,
    Eighteen,
}

impl Depth {
    fn show(self, [r, g, b]: Rgb) -> Rgb {
        let packed = u16::from(r >> 3) << 11 | u16::from(g >> 2) << 5 | u16::from(b >> 3);
        match self {
            Self::Three => [r, g, b].map(|channel| channel / 128 * 255),
            Self::Sixteen => Image::rgb565(packed),
            Self::Eighteen => Image::rgb666([r >> 2, g >> 2, b >> 2]),
        }
    }
}

#[derive(Clone)]
pub(crate) struct Paper {
    screen: Image,
    orientation: Orientation,
    /// Of the application's colour type, and of the wire.
    color: Depth,
    wire: Depth,
}

fn quarter_turns(orientation: Orientation) -> u8 {
    match orientation.rotation() {
        Rotation::Deg0 => 0,
        Rotation::Deg90 => 1,
        Rotation::Deg180 => 2,
        Rotation::Deg270 => 3,
    }
}

/// What an upright panel shows of a `screen` that was drawn in `orientation`.
pub(crate) fn on_glass(screen: &Image, orientation: Orientation) -> Image {
    let turns = quarter_turns(orientation);
    if orientation.is_mirrored() {
        screen.mirrored().rotated(turns)
    } else {
        screen.rotated(turns)
    }
}

/// The reverse of [`on_glass`].
pub(crate) fn as_seen(glass: &Image, orientation: Orientation) -> Image {
    let screen = glass.rotated((4 - quarter_turns(orientation)) % 4);
    if orientation.is_mirrored() {
        screen.mirrored()
    } else {
        screen
    }
}

impl Paper {
    pub(crate) fn new((width, height): (u16, u16), color: Depth, wire: Depth) -> Self {
        let screen = Image::new(width, height, [0; 3]);
        Self {
            screen,
            orientation: Orientation::default(),
            color,
            wire,
        }
    }

    fn set(&mut self, corner: Point, (dx, dy): (u32, u32), rgb: Rgb) {
        let along = |start: i32, step: u32, limit| {
            u16::try_from(i64::from(start) + i64::from(step))
                .ok()
                .filter(|&at| at < limit)
        };
        let (width, height) = self.screen.size();
        if let (Some(x), Some(y)) = (along(corner.x, dx, width), along(corner.y, dy, height)) {
            self.screen.set_pixel(x, y, self.wire.show(rgb));
        }
    }

    fn fill(&mut self, area: &Rectangle, colors: impl Iterator<Item = Rgb>) {
        let Size { width, height } = area.size;
        let places = (0..height).flat_map(|y| (0..width).map(move |x| (x, y)));
        for (place, rgb) in places.zip(colors) {
            self.set(area.top_left, place, self.color.show(rgb));
        }
    }

    pub(crate) fn apply(&mut self, op: &Op) {
        match op {
            Op::Pixels(list) => {
                for &(point, rgb) in list {
                    self.set(point, (0, 0), self.color.show(rgb));
                }
            }
            Op::Solid(area, rgb) => self.fill(area, std::iter::repeat(*rgb)),
            Op::Contiguous(area, count, seed) => {
                self.fill(area, (0..*count).map(|index| noise(*seed, index)));
            }
            Op::Clear(rgb) => {
                let (width, height) = self.screen.size();
                self.screen = Image::new(width, height, self.wire.show(self.color.show(*rgb)));
            }
            Op::Blit(blit) => {
                let depth = if blit.layout == Layout::Rgb888 {
                    Depth::Eighteen
                } else {
                    Depth::Sixteen
                };
                let kept = |start: i32, length: u32, limit: u16| {
                    let range = i64::from(start)..i64::from(start) + i64::from(length);
                    (0..usize::from(limit))
                        .filter(move |&at| range.contains(&(at as i64)))
                        .zip(0..)
                };
                let Rectangle { top_left, size } = blit.crop;
                for (row, dy) in kept(top_left.y, size.height, blit.size.1) {
                    for (column, dx) in kept(top_left.x, size.width, blit.size.0) {
                        let rgb = blit.color(row * usize::from(blit.size.0) + column);
                        if !blit.is_transparent(rgb) {
                            self.set(blit.at, (dx, dy), depth.show(rgb));
                        }
                    }
                }
            }
            Op::Turn(orientation) => {
                self.screen = as_seen(&on_glass(&self.screen, self.orientation), *orientation);
                self.orientation = *orientation;
            }
            Op::Meddle(_) => {}
        }
    }

    /// With the lines between the fixed ones moved `offset` up, or left after a quarter turn.
    pub(crate) fn scrolled(&self, [before, after, offset]: [u16; 3]) -> Self {
        let (width, height) = self.screen.size();
        let sideways = quarter_turns(self.orientation) % 2 == 1;
        let band = before..if sideways { width } else { height } - after;
        let source = |line: u16| match band.contains(&line) {
            true => before + (line - before + offset) % (band.end - before),
            false => line,
        };
        let screen = Image::from_fn(width, height, |x, y| match sideways {
            true => self.screen.pixel(source(x), y),
            false => self.screen.pixel(x, source(y)),
        });
        Self { screen, ..*self }
    }

    #[track_caller]
    pub(crate) fn assert_on(&self, sim: &Simulator) {
        // The chips differ in how they fill the sixth bit of a 16-bit pixel's red and blue.
        let glass = if self.wire == Depth::Sixteen {
            sim.glass().to_rgb565()
        } else {
            sim.glass()
        };
        as_seen(&glass, self.orientation).assert_eq(&self.screen);
    }
}
