//! The driver's test picture, for an input that draws nothing itself.

use embedded_graphics_core::{Pixel, pixelcolor::Rgb888, prelude::*};
use ili9341::TestPicture;
use ili9341_sim::{Controller, Image};
use ili9341_spec::model::Control;

use super::glass::Span;
use crate::controls::{self, WINDOW};

/// Draws on the window with these columns and pages, with 16 bits a pixel or else with 24.
pub(super) fn draw(chip: &mut Controller, window: [Span; 2], has_16_bits: bool) -> Option<()> {
    let [mut width, mut height] = window.map(|[first, last]| last - first + 1);
    if controls::is(chip, Control::WriteVertically, true) {
        (width, height) = (height, width);
    }
    let mut canvas = Canvas(Image::new(width, height, [0; 3]));
    TestPicture::new().draw(&mut canvas).ok()?;
    let mut pixels = Vec::new();
    for [red, green, blue] in canvas.0.pixels() {
        match has_16_bits {
            true => pixels.extend([red & 0xF8 | green >> 5, green << 3 & 0xE0 | blue >> 3]),
            false => pixels.extend([red, green, blue]),
        }
    }
    let mut values = Vec::new();
    for (axis, rises) in [(0, Control::ColumnsRise), (1, Control::PagesRise)] {
        let ([start, end, cursor], span) = (WINDOW[axis], window[axis].map(i64::from));
        let first = span[usize::from(controls::is(chip, rises, false))];
        values.extend([(start, span[0]), (end, span[1]), (cursor, first)]);
    }
    values.push((Control::Pixels, 1));
    let mut commands = controls::writes(chip, &values);
    commands.last_mut()?.extend(pixels);
    controls::send(chip, &commands);
    Some(())
}

struct Canvas(Image);

impl OriginDimensions for Canvas {
    fn size(&self) -> Size {
        Size::new(self.0.size().0.into(), self.0.size().1.into())
    }
}

impl DrawTarget for Canvas {
    type Color = Rgb888;
    type Error = ();

    fn draw_iter<I: IntoIterator<Item = Pixel<Rgb888>>>(&mut self, pixels: I) -> Result<(), ()> {
        let area = self.bounding_box();
        for Pixel(at, color) in pixels.into_iter().filter(|pixel| area.contains(pixel.0)) {
            let color = [color.r(), color.g(), color.b()];
            self.0.set_pixel(at.x as u16, at.y as u16, color);
        }
        Ok(())
    }
}
