//! A console that the chip scrolls: a new line costs one row of text, not a screen.

use core::fmt;

use embedded_graphics::{
    mono_font::{MonoFont, MonoTextStyleBuilder, iso_8859_1},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::Rectangle,
    text::{Baseline, Text},
};
use ili9341::{ColorOn, Display, Error, Panel, Rotation, ScrollAxis, bus::Interface};

use crate::theme;

const FONT: MonoFont<'static> = iso_8859_1::FONT_6X12;
const CELL_WIDTH: u16 = FONT.character_size.width as u16;
const ROW_HEIGHT: u16 = FONT.character_size.height as u16;
const TITLE_HEIGHT: u16 = 20;
const TAB_WIDTH: u16 = 8;

/// A title bar that stays, over rows of Latin-1 text that wrap and scroll.
pub struct Terminal<'d, 'b, P: Panel, I, R> {
    display: &'d mut Display<'b, P, I, R>,
    columns: u16,
    rows: u16,
    /// The cursor. Its column is `columns` once the row is full.
    column: u16,
    row: u16,
    /// In pixels.
    scrolled: u16,
    color: Rgb565,
}

impl<P: Panel, I, R> fmt::Debug for Terminal<'_, '_, P, I, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Terminal").finish_non_exhaustive()
    }
}

impl<'d, 'b, P: Panel, I: Interface, R> Terminal<'d, 'b, P, I, R>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    /// Clears the screen. A display in landscape is turned to portrait, as the chip scrolls only
    /// along the panel's long side.
    ///
    /// # Errors
    ///
    /// If the display fails, or [`Error::OutOfRange`] if it has no room for a row.
    pub fn new(
        display: &'d mut Display<'b, P, I, R>,
        title: &str,
    ) -> Result<Self, Error<I::Error>> {
        if display.scroll_axis() == ScrollAxis::Horizontal {
            display.set_orientation(Rotation::Deg0)?;
        }
        let (width, height) = display.panel_size();
        let below_title = height.saturating_sub(TITLE_HEIGHT);
        // With a whole number of rows in the scroll area, none is split where the area wraps.
        display.set_scroll_area(TITLE_HEIGHT, below_title % ROW_HEIGHT)?;
        display.clear(theme::BACKGROUND)?;
        let bar = Rectangle::new(
            Point::zero(),
            Size::new(width.into(), (TITLE_HEIGHT - 2).into()),
        );
        display.fill_solid(&bar, theme::BLUE)?;
        theme::centered(
            title,
            bar.center(),
            &iso_8859_1::FONT_7X13_BOLD,
            Rgb565::WHITE,
        )
        .draw(display)?;
        Ok(Self {
            display,
            columns: width / CELL_WIDTH,
            rows: below_title / ROW_HEIGHT,
            column: 0,
            row: 0,
            scrolled: 0,
            color: theme::MUTED,
        })
    }

    /// Sets the colour of the text that follows.
    pub fn set_color(&mut self, color: Rgb565) {
        self.color = color;
    }

    /// Writes `text`. It obeys newline, carriage return and tab, and drops other control codes.
    ///
    /// # Errors
    ///
    /// If the display fails.
    pub fn print(&mut self, text: &str) -> Result<(), Error<I::Error>> {
        for character in text.chars() {
            match character {
                '\n' => self.new_line()?,
                '\r' => self.column = 0,
                '\t' => {
                    self.column = (self.column + 1)
                        .next_multiple_of(TAB_WIDTH)
                        .min(self.columns)
                }
                _ if character.is_control() => {}
                _ => self.put(character)?,
            }
        }
        Ok(())
    }

    fn put(&mut self, character: char) -> Result<(), Error<I::Error>> {
        if self.column >= self.columns {
            self.new_line()?;
        }
        let style = MonoTextStyleBuilder::new()
            .font(&FONT)
            .text_color(self.color)
            .background_color(theme::BACKGROUND);
        let cell = crate::point((self.column * CELL_WIDTH, self.top_of(self.row)));
        Text::with_baseline(
            character.encode_utf8(&mut [0; 4]),
            cell,
            style.build(),
            Baseline::Top,
        )
        .draw(self.display)?;
        self.column += 1;
        Ok(())
    }

    fn new_line(&mut self) -> Result<(), Error<I::Error>> {
        self.column = 0;
        if self.row + 1 < self.rows {
            self.row += 1;
            return Ok(());
        }
        // The top row is about to come back at the bottom; blank it first, so that it never shows.
        let size = Size::new(self.display.size().width, ROW_HEIGHT.into());
        let oldest = Rectangle::new(crate::point((0, self.top_of(0))), size);
        self.display.fill_solid(&oldest, theme::BACKGROUND)?;
        self.scrolled = (self.scrolled + ROW_HEIGHT) % (self.rows * ROW_HEIGHT);
        self.display.scroll_to(self.scrolled)
    }

    /// The line to draw on for text row `row`, at the current scroll offset.
    fn top_of(&self, row: u16) -> u16 {
        self.display.scrolled_line(TITLE_HEIGHT + row * ROW_HEIGHT)
    }
}

/// For `write!`, which cannot carry the display's error; [`Terminal::print`] does.
impl<P: Panel, I: Interface, R> fmt::Write for Terminal<'_, '_, P, I, R>
where
    Rgb565: ColorOn<P::Chip, I::Link>,
{
    fn write_str(&mut self, text: &str) -> fmt::Result {
        self.print(text).map_err(|_| fmt::Error)
    }
}
