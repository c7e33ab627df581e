//! A plain framebuffer that shares no code with the driver.

use std::convert::Infallible;

use embedded_graphics::{image::GetPixel, prelude::*, primitives::Rectangle};

#[derive(Clone, PartialEq)]
pub(crate) struct Paper<C> {
    size: Size,
    pixels: Vec<C>,
}

impl<C: PixelColor> Paper<C> {
    pub(crate) fn new(size: Size, color: C) -> Self {
        let pixels = vec![color; (size.width * size.height) as usize];
        Self { size, pixels }
    }

    /// Takes the pixels within `area` from a paper of the same size.
    pub(crate) fn copy(&mut self, other: &Self, area: &Rectangle) {
        for point in area.intersection(&self.bounding_box()).points() {
            let index = (point.y as u32 * self.size.width + point.x as u32) as usize;
            self.pixels[index] = other.pixels[index];
        }
    }

    /// Fails with a picture of the first rows that differ: `!` where they do.
    #[track_caller]
    pub(crate) fn assert_matches(&self, matches: impl Fn(Point, C) -> bool) {
        let rows = (0..).zip(self.pixels.chunks(self.size.width as usize));
        let wrong = rows.filter_map(|(y, row)| {
            let pixels = || {
                (0..)
                    .zip(row)
                    .map(|(x, &color)| matches(Point::new(x, y), color))
            };
            let marks = || String::from_iter(pixels().map(|same| if same { '.' } else { '!' }));
            pixels()
                .any(|same| !same)
                .then(|| format!("{y:3} {}\n", marks()))
        });
        let wrong: String = wrong.take(12).collect();
        assert!(wrong.is_empty(), "wrong pixels:\n{wrong}");
    }

    #[track_caller]
    pub(crate) fn assert_same(&self, other: &Self) {
        if self != other {
            let width = self.size.width as i32;
            self.assert_matches(|at, color| other.pixels[(at.y * width + at.x) as usize] == color);
        }
    }

    #[track_caller]
    pub(crate) fn assert_in(&self, frame: &impl GetPixel<Color = C>) {
        self.assert_matches(|point, color| frame.pixel(point) == Some(color));
    }
}

impl<C> OriginDimensions for Paper<C> {
    fn size(&self) -> Size {
        self.size
    }
}

impl<C: PixelColor> DrawTarget for Paper<C> {
    type Color = C;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Infallible> {
        for Pixel(Point { x, y }, color) in pixels {
            if (x as u32) < self.size.width && (y as u32) < self.size.height {
                self.pixels[(y as u32 * self.size.width + x as u32) as usize] = color;
            }
        }
        Ok(())
    }

    /// The default would visit every pixel of a huge area.
    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Infallible> {
        let within = |start: i32, length: u32, limit: u32| {
            let clamp = |at: i64| at.clamp(0, limit.into()) as usize;
            clamp(start.into())..clamp(i64::from(start) + i64::from(length))
        };
        let Size { width, height } = self.size;
        for y in within(area.top_left.y, area.size.height, height) {
            self.pixels[y * width as usize..][within(area.top_left.x, area.size.width, width)]
                .fill(color);
        }
        Ok(())
    }
}
