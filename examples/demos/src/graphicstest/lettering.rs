//! The title and the type specimen.

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii, iso_8859_1, iso_8859_5, iso_8859_7},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::Rectangle,
    text::Text,
};

use crate::theme::{self, blend};

pub(super) fn title<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    for (shift, color) in [(1, theme::BACKGROUND), (0, Rgb565::WHITE)] {
        let mut shifted = target.translated(Point::new_equal(shift));
        let style = |font| MonoTextStyle::new(font, color);
        Text::new("ILI9341", Point::new(4, 14), style(&ascii::FONT_9X18_BOLD))
            .draw(&mut Doubled(&mut shifted))?;
        Text::new(
            "graphicstest",
            Point::new(10, 44),
            style(&ascii::FONT_7X13_BOLD),
        )
        .draw(&mut shifted)?;
    }
    Ok(())
}

/// Words in several fonts and scripts, over ramps of the three channels.
pub(super) fn specimen<D: DrawTarget<Color = Rgb565>>(target: &mut D) -> Result<(), D::Error> {
    let mut next = Point::new(8, 20);
    for (word, font, color) in [
        ("Text", &ascii::FONT_10X20, Rgb565::WHITE),
        ("Grüße", &iso_8859_1::FONT_9X15_BOLD, theme::YELLOW),
        ("Привет", &iso_8859_5::FONT_7X14, theme::GREEN),
        ("Γεια", &iso_8859_7::FONT_6X13, theme::CYAN),
        ("small", &ascii::FONT_5X8, theme::MUTED),
    ] {
        next = Text::new(word, next, MonoTextStyle::new(font, color)).draw(target)?;
        next.x += 9;
    }

    const RAMP: Size = Size::new(212, 3);
    for (row, channel) in (0..).zip([Rgb565::RED, Rgb565::GREEN, Rgb565::BLUE]) {
        let shade = |at: Point| blend(channel, Rgb565::BLACK, at.x, RAMP.width as i32);
        let shades = Rectangle::new(Point::zero(), RAMP).points().map(shade);
        target.fill_contiguous(&Rectangle::new(Point::new(8, 29 + 5 * row), RAMP), shades)?;
    }
    Ok(())
}

/// Draws each pixel as two by two, since the largest built-in font is 20 pixels high.
struct Doubled<'a, D>(&'a mut D);

impl<D: DrawTarget> OriginDimensions for Doubled<'_, D> {
    fn size(&self) -> Size {
        self.0.bounding_box().size / 2
    }
}

impl<D: DrawTarget> DrawTarget for Doubled<'_, D> {
    type Color = D::Color;
    type Error = D::Error;

    fn draw_iter<I: IntoIterator<Item = Pixel<D::Color>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), D::Error> {
        pixels.into_iter().try_for_each(|Pixel(at, color)| {
            let block = Rectangle::new(at * 2, Size::new_equal(2));
            self.0.fill_solid(&block, color)
        })
    }
}
