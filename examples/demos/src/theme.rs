//! The colours and lettering that the demos share.

use embedded_graphics::{
    mono_font::{MonoFont, MonoTextStyle},
    pixelcolor::Rgb565,
    prelude::*,
    text::{Alignment, Baseline, Text, TextStyleBuilder},
};

pub(crate) const BACKGROUND: Rgb565 = hex(0x080C18);
pub(crate) const CARD: Rgb565 = hex(0x182038);
pub(crate) const MUTED: Rgb565 = hex(0x98A8C8);
pub(crate) const RED: Rgb565 = hex(0xF85068);
pub(crate) const YELLOW: Rgb565 = hex(0xF8C848);
pub(crate) const GREEN: Rgb565 = hex(0x50E090);
pub(crate) const CYAN: Rgb565 = hex(0x40D0F8);
pub(crate) const BLUE: Rgb565 = hex(0x5878F8);
pub(crate) const PURPLE: Rgb565 = hex(0xC868F8);

const fn hex(rgb: u32) -> Rgb565 {
    let [_, red, green, blue] = rgb.to_be_bytes();
    Rgb565::new(red >> 3, green >> 2, blue >> 3)
}

/// The colour `step` steps of `steps` along the way from `from` to `to`.
pub(crate) fn blend(from: Rgb565, to: Rgb565, step: i32, steps: i32) -> Rgb565 {
    let channel = |of: fn(&Rgb565) -> u8| {
        let (from, to) = (i32::from(of(&from)), i32::from(of(&to)));
        (from + (to - from) * step / steps) as u8
    };
    Rgb565::new(channel(Rgb565::r), channel(Rgb565::g), channel(Rgb565::b))
}

/// `text` with the middle of its first line at `center`.
pub(crate) fn centered<'a>(
    text: &'a str,
    center: Point,
    font: &'a MonoFont<'a>,
    color: Rgb565,
) -> Text<'a, MonoTextStyle<'a, Rgb565>> {
    let layout = TextStyleBuilder::new()
        .alignment(Alignment::Center)
        .baseline(Baseline::Middle);
    Text::with_text_style(
        text,
        center,
        MonoTextStyle::new(font, color),
        layout.build(),
    )
}
