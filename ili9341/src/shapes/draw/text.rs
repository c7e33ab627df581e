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
    let Some(font) = Font::new(style.font).filter(|_| has_glyphs) else {
        return Ok(None);
    };
    let height = style.font.character_size.height;
    let ascent = match text.text_style.baseline {
        Baseline::Top => 0,
        Baseline::Middle => (height - 1) / 2,
        Baseline::Bottom => height - 1,
        Baseline::Alphabetic => style.font.baseline,
    };
    let line_height = text.text_style.line_height.to_absolute(height);
    let is_short = text.text.len() <= area::LONGEST as usize;
    if !(is_short && area::is_small(Size::new(font.pitch, ascent | line_height))) {
        return Ok(None);
    }
    let width_of =
        |characters: u32| (characters * font.pitch).saturating_sub(style.font.character_spacing);

    let (mut anchor, mut next) = (text.position, text.position);
    for line in text.text.split('\n') {
        if !area::is_near(anchor) {
            return Ok(None);
        }
        // The `\r` of a line's end is not drawn, but embedded-graphics aligns as if it were.
        let characters = line.chars().count() as u32;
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
        if !draw_line(target, style, &font, line, Area::of(frame)).await? {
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

/// Draws the glyphs of `line`, which fill `frame`. Returns `false` if the font's image lacks one.
#[io(AFIT)]
#[inline]
async fn draw_line<T: Surface>(
    target: &mut T,
    style: &MonoTextStyle<'_, T::Color>,
    font: &Font<'_>,
    line: &str,
    frame: Area,
) -> Result<bool, T::Error> {
    let view = match style.text_color.and(style.background_color) {
        Some(_) => target.view(),
        None => target.view_of(&frame.rectangle()),
    };
    let Some(visible) = frame.within(Area::of(view)) else {
        return Ok(true);
    };
    let Rectangle { mut top_left, size } = visible.rectangle();
    let first_row = (visible.top - frame.top) as u32;
    let rows = first_row..first_row + size.height;
    let mut cutter = Cutter::new(font, line, (visible.left - frame.left) as u32, size.width);
    let mut cells = [Cell::EMPTY; CELLS_PER_WINDOW];
    while top_left.x < visible.right {
        let Some((cells, width)) = cutter.cut(&mut cells) else {
            return Ok(false);
        };
        if let (Some(text), Some(background)) = (style.text_color, style.background_color) {
            let area = Rectangle::new(top_left, Size::new(width, size.height));
            target
                .fill_rows(
                    &area,
                    TextRows::new(font, cells, rows.clone(), [background, text]),
                )
                .await?;
        } else if let Some(color) = style.text_color.or(style.background_color) {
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
    // `take_rectangle` clears the bits that it takes, so the stencil is blank for the next cells.
    let mut words = [0; stencil::SIDE as usize];
    while !rows.is_empty() {
        let height = (rows.end - rows.start).min(stencil::SIDE);
        let words = &mut words[..height as usize];
        let (mut cells, mut left) = (cells, top_left.x);
        while !cells.is_empty() {
            let width = stencil::load(words, font, &mut cells, rows.start, inverted);
            let (mut below, mut y) = (&mut *words, top_left.y);
            while let Some(row) = below.split_off_first_mut() {
                while let Some((x, width, height)) = stencil::take_rectangle(row, below) {
                    let area = Rectangle::new(Point::new(left + x, y), Size::new(width, height));
                    target.fill_solid(&area, color).await?;
                }
                y += 1;
            }
            left += width as i32;
        }
        rows.start += height;
        top_left.y += height as i32;
    }
    Ok(())
}
