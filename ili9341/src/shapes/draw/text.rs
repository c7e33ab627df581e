//! Text in a mono font.

use core::ops::Range;

use embedded_graphics::{
    mono_font::{DecorationDimensions, MonoTextStyle},
    prelude::*,
    primitives::Rectangle,
    text::{Alignment, Baseline, DecorationColor, Text},
};

use super::{Rasterise, Surface, fall_back, io};
use crate::shapes::{
    area::{self, Area},
    glyphs::{Cell, Cutter, Font},
    stencil,
    text_rows::TextRows,
};

/// Enough for one window across 480 columns of any built-in font.
const CELLS_PER_WINDOW: usize = 120;

#[io(AFIT)]
impl<C: PixelColor> Rasterise for Text<'_, MonoTextStyle<'_, C>> {
    async fn rasterise<T: Surface<Color = C>>(&self, target: &mut T) -> Result<Point, T::Error> {
        match draw_text(self, target).await? {
            Some(next) => Ok(next),
            // This redraws any finished lines, with the same pixels.
            None => fall_back(self, target).await,
        }
    }
}

/// Returns where more text would go, or `None` at the first thing that our own code cannot draw.
#[io(AFIT)]
#[inline]
async fn draw_text<T: Surface>(
    text: &Text<'_, MonoTextStyle<'_, T::Color>>,
    target: &mut T,
) -> Result<Option<Point>, T::Error> {
    let style = &text.character_style;
    let has_glyphs = style.text_color.is_some() || style.background_color.is_some();
    let Size { width, height } = style.font.character_size;
    if !has_glyphs || height == 0 {
        return Ok(None);
    }
    let pitch = width.saturating_add(style.font.character_spacing);
    let ascent = match text.text_style.baseline {
        Baseline::Top => 0,
        Baseline::Middle => (height - 1) / 2,
        Baseline::Bottom => height - 1,
        Baseline::Alphabetic => style.font.baseline,
    };
    let line_height = text.text_style.line_height.to_absolute(height);
    let is_short = text.text.len() <= area::LONGEST as usize;
    if !(is_short && area::is_small(Size::new(pitch, height | ascent | line_height))) {
        return Ok(None);
    }
    let width_of =
        |characters: u32| (characters * pitch).saturating_sub(style.font.character_spacing);

    let (mut anchor, mut next) = (text.position, text.position);
    let mut rest = Some(text.text);
    while let Some((line, characters)) = take_line(&mut rest) {
        if !area::is_near(anchor) {
            return Ok(None);
        }
        // The `\r` of a line's end is not drawn, but embedded-graphics aligns as if it were.
        let last_column = width_of(characters) as i32 - 1;
        let left = match text.text_style.alignment {
            Alignment::Left => anchor.x,
            Alignment::Center => anchor.x - last_column / 2,
            Alignment::Right => anchor.x - last_column,
        };
        let width = width_of(characters - u32::from(line.ends_with('\r')));
        let frame = Rectangle::new(
            Point::new(left, anchor.y - ascent as i32),
            Size::new(width, height),
        );
        if let Some(visible) = Area::of(frame).within(Area::of(target.view()))
            && !draw_line(target, style, line, frame.top_left, visible).await?
        {
            return Ok(None);
        }
        for (color, dimensions) in [
            (style.strikethrough_color, style.font.strikethrough),
            (style.underline_color, style.font.underline),
        ] {
            let color = match color {
                DecorationColor::None => None,
                DecorationColor::TextColor => style.text_color,
                DecorationColor::Custom(color) => Some(color),
            };
            if let Some(color) = color {
                let DecorationDimensions { offset, height } = dimensions;
                let top_left = Point::new(left, frame.top_left.y.wrapping_add(offset as i32));
                target
                    .fill_solid(&Rectangle::new(top_left, Size::new(width, height)), color)
                    .await?;
            }
        }
        next = Point::new(left + width as i32, anchor.y);
        anchor.y += line_height as i32;
    }
    Ok(Some(next))
}

/// Takes the next line out of `text`, and counts its characters. One loop does both, since most
/// lines then turn out to miss the band.
#[inline]
fn take_line<'a>(text: &mut Option<&'a str>) -> Option<(&'a str, u32)> {
    let (whole, mut characters) = (text.take()?, 0);
    for (index, &byte) in whole.as_bytes().iter().enumerate() {
        if byte == b'\n' {
            *text = whole.get(index + 1..);
            return Some((whole.get(..index)?, characters));
        }
        let continues_character = byte & 0xC0 == 0x80;
        characters += u32::from(!continues_character);
    }
    Some((whole, characters))
}

/// Draws the `visible` part of the glyphs of `line`, which start at `corner`. Returns `false` if
/// our own code cannot draw the font, or its image lacks a glyph.
#[io(AFIT)]
#[inline(never)]
async fn draw_line<T: Surface>(
    target: &mut T,
    style: &MonoTextStyle<'_, T::Color>,
    line: &str,
    corner: Point,
    visible: Area,
) -> Result<bool, T::Error> {
    let Some(font) = &Font::new(style.font) else {
        return Ok(false);
    };
    let Rectangle { mut top_left, size } = visible.rectangle();
    let first_row = (visible.top - corner.y) as u32;
    let rows = first_row..first_row + size.height;
    let mut cutter = Cutter::new(font, line, (visible.left - corner.x) as u32, size.width);
    let mut cells = [Cell::EMPTY; CELLS_PER_WINDOW];
    while top_left.x < visible.right {
        let Some((cells, width)) = cutter.cut(&mut cells) else {
            return Ok(false);
        };
        let area = Rectangle::new(top_left, Size::new(width, size.height));
        let both_colors = style.text_color.zip(style.background_color);
        if let Some((text, background)) = both_colors.filter(|_| !T::MAY_OVERDRAW) {
            target
                .fill_rows(
                    &area,
                    TextRows::new(font, cells, rows.clone(), [background, text]),
                )
                .await?;
        } else if let Some(color) = style.text_color.or(style.background_color) {
            if let Some((_, background)) = both_colors {
                target.fill_solid(&area, background).await?;
            }
            let paint = (color, style.text_color.is_none());
            fill_glyphs(target, font, cells, rows.clone(), top_left, paint).await?;
        }
        top_left.x += width as i32;
    }
    Ok(true)
}

/// Fills some `rows` of the glyphs in `cells`, or with `inverted` of their background.
#[io(AFIT)]
#[inline(never)]
async fn fill_glyphs<T: Surface>(
    target: &mut T,
    font: &Font<'_>,
    cells: &[Cell],
    mut rows: Range<u32>,
    mut top_left: Point,
    (color, inverted): (T::Color, bool),
) -> Result<(), T::Error> {
    let mut words = [0; stencil::SIDE as usize];
    while !rows.is_empty() {
        // A tall glyph is cut at the same rows in every view, so that it hashes alike.
        let height = (rows.end - rows.start).min(stencil::SIDE - rows.start % stencil::SIDE);
        let words = &mut words[..height as usize];
        let (mut cells, mut left) = (cells, top_left.x);
        while !cells.is_empty() {
            let width = stencil::load(words, font, &mut cells, rows.start, inverted);
            target
                .fill_stencil(Point::new(left, top_left.y), words, color)
                .await?;
            left += width as i32;
        }
        rows.start += height;
        top_left.y += height as i32;
    }
    Ok(())
}
