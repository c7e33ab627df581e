//! Buttons, proportional fonts and a list.

use core::{fmt::Debug, hint::black_box};

use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::*,
    text::{Alignment, Baseline, Text},
};
use u8g2_fonts::{
    FontRenderer, fonts,
    types::{FontColor, VerticalPosition},
};

use super::{Pen, shade};

const LABELS: [&str; 12] = [
    "Start", "Stop", "Zero", "Range", "Hold", "Store", "Recall", "Setup", "Trigger", "Cursor",
    "Units", "Back",
];

pub(super) fn buttons(pen: &mut impl Pen) {
    let lettering = MonoTextStyle::new(&ascii::FONT_9X15_BOLD, Rgb565::WHITE);
    for (n, label) in (0..).zip(black_box(LABELS)) {
        let corner = Point::new(8 + n % 2 * 116, 6 + n / 2 * 52);
        let area = Rectangle::new(corner, Size::new(108, 46));
        let style = PrimitiveStyleBuilder::new()
            .fill_color(Rgb565::new(4, 14 + n as u8, 18))
            .stroke_color(Rgb565::CSS_LIGHT_GRAY)
            .stroke_width(2)
            .build();
        pen.shape(
            &RoundedRectangle::with_equal_corners(area, Size::new(10, 10)).into_styled(style),
        );
        let at = area.center() + Point::new(0, 4);
        pen.shape(&Text::with_alignment(
            label,
            at,
            lettering,
            Alignment::Center,
        ));
    }
}

/// u8g2's fonts: a page of transparent text, and over it one on a background with large digits.
pub(super) fn fonts(target: &mut impl DrawTarget<Color = Rgb565, Error: Debug>) {
    let mut print = |font: &FontRenderer, text: &str, y, color| {
        let (at, top) = (Point::new(2, y), VerticalPosition::Top);
        font.render(black_box(text), at, top, color, target)
            .unwrap();
    };
    let small = FontRenderer::new::<fonts::u8g2_font_helvR10_tr>();
    let boxed = FontRenderer::new::<fonts::u8g2_font_profont17_mr>();
    let large = FontRenderer::new::<fonts::u8g2_font_logisoso42_tn>();
    for row in 0..15 {
        let color = FontColor::Transparent(shade(row));
        print(
            &small,
            "Quick zephyrs blow, vexing daft Jim",
            row * 14,
            color,
        );
    }
    for row in 0..12 {
        let (fg, bg) = (Rgb565::WHITE, Rgb565::new(0, 8, 12));
        let color = FontColor::WithBackground { fg, bg };
        print(&boxed, "Output 12.48 V, 0.315 A ok", row * 17, color);
    }
    for (y, digits) in [(220, "-1234.56"), (270, "+7890.12")] {
        print(&large, digits, y, FontColor::Transparent(Rgb565::GREEN));
    }
}

/// Rows with an icon, a label and a rule, scrolled within a viewport.
pub(super) fn list<P: Pen>(pen: &mut P) {
    let mut viewport = pen
        .target()
        .clipped(&Rectangle::new(Point::new(10, 40), Size::new(220, 230)));
    let target = &mut viewport.translated(black_box(Point::new(10, 3)));
    let lettering = MonoTextStyle::new(&ascii::FONT_8X13, Rgb565::WHITE);
    for (row, label) in (0..).zip(black_box(LABELS)) {
        let top = row * 26;
        let area = Rectangle::new(Point::new(0, top), Size::new(220, 25));
        let color = Rgb565::new(4, 9 + row as u8 % 2 * 4, 8);
        target.fill_solid(&area, color).unwrap();
        let icon = Circle::new(Point::new(5, top + 4), 17);
        let style = PrimitiveStyle::with_fill(shade(row * 3));
        P::shape_on(target, &icon.into_styled(style));
        for (x, text) in [(30, label), (150, "Enabled")] {
            let text = Text::with_baseline(text, Point::new(x, top + 6), lettering, Baseline::Top);
            P::shape_on(target, &text);
        }
        let rule = Line::new(Point::new(0, top + 25), Point::new(219, top + 25));
        let style = PrimitiveStyle::with_stroke(Rgb565::CSS_GRAY, 1);
        P::shape_on(target, &rule.into_styled(style));
    }
}
