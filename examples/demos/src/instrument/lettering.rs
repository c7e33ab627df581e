//! Smooth proportional text, in the fonts of the crate mplusfonts.

use core::convert::Infallible;

use embedded_graphics::{
    pixelcolor::{Gray4, Gray8, Rgb565},
    prelude::*,
    primitives::Rectangle,
    text::{Alignment, Baseline, Text, TextStyleBuilder},
};
use ili9341::{Band, smooth::Ink};
use mplusfonts::{BitmapFont, mplus, style::BitmapFontStyle};

#[derive(Clone, Copy, Hash)]
pub(super) enum Font {
    /// Digits only.
    Large,
    Medium,
    Small,
}

/// Each glyph is stored at four places within a pixel, which keeps the letters evenly spaced.
type Glyphs = BitmapFont<'static, Gray4, 4>;

static LARGE: Glyphs = mplus!(2, 560, cap_height(24), true, 4, 4, '0'..='9', [".", "-"]);
static MEDIUM: Glyphs = mplus!(2, 560, cap_height(11), true, 4, 4, 'A'..='Z', 'a'..='z');
static SMALL: Glyphs = mplus!(2, 480, cap_height(8), true, 4, 4, ' '..='9', 'a'..='z');

/// Text within `area`, which only the bands there draw. It is drawn again only when it changes.
pub(super) fn write(
    band: &mut Band<'_>,
    text: &str,
    (area, alignment): (Rectangle, Alignment),
    font: Font,
    color: Rgb565,
) -> Result<(), Infallible> {
    band.draw_keyed(&area, (text, alignment, font, color), |band| {
        let (glyphs, cap_height) = match font {
            Font::Large => (&LARGE, 24),
            Font::Medium => (&MEDIUM, 11),
            Font::Small => (&SMALL, 8),
        };
        let x = match alignment {
            Alignment::Left => area.top_left.x,
            Alignment::Center => area.center().x,
            Alignment::Right => area.top_left.x + area.size.width as i32 - 1,
        };
        let at = Point::new(x, area.center().y + cap_height / 2 + 1);
        let layout = TextStyleBuilder::new()
            .alignment(alignment)
            .baseline(Baseline::Alphabetic);
        let style = BitmapFontStyle::new(glyphs, Gray8::WHITE);
        Text::with_text_style(text, at, style, layout.build()).draw(&mut Ink::new(band, color))
    })
}
