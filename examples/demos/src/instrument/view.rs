//! Drawing the instrument.

use core::{convert::Infallible, fmt::Write};

use embedded_graphics::{
    pixelcolor::Rgb565,
    prelude::*,
    primitives::Rectangle,
    text::Alignment::{Center, Left, Right},
};
use ili9341::{
    Band,
    smooth::{Arc, Circle, Fixed, Line, Polyline, Position, RoundedRectangle, SmoothTarget},
};

use super::{
    Button, CHANNELS, Channel, FULL_SCALE, HISTORY, Instrument,
    lettering::{Font, write},
};
use crate::theme::{BACKGROUND, CARD, MUTED, blend};

type Drawn = Result<(), Infallible>;

const GAUGE: Rectangle = area(8, 32, 148, 150);
const READOUT: Rectangle = area(164, 32, 148, 56);
const CHART: Rectangle = area(164, 96, 148, 86);
const PLOT: Rectangle = area(174, 108, 128, 62);
/// The scale, in degrees clockwise from three o'clock.
const START: i32 = 135;
const SWEEP: i32 = 270;

const fn area(x: i32, y: i32, width: u32, height: u32) -> Rectangle {
    Rectangle::new(Point::new(x, y), Size::new(width, height))
}

impl Instrument {
    /// Draws the whole screen.
    pub fn draw(&self, band: &mut Band<'_>) -> Result<(), Infallible> {
        band.clear(BACKGROUND)?;
        for card in [GAUGE, READOUT, CHART] {
            band.draw_smooth(&RoundedRectangle::new(card, 10), CARD)?;
        }
        self.title(band)?;
        band.draw_within(&GAUGE, |band| self.gauge(band))?;
        band.draw_within(&READOUT, |band| self.readout(band))?;
        band.draw_within(&CHART, |band| self.chart(band))?;
        for button in Button::ALL {
            band.draw_within(&button.area(), |band| self.button(band, button))?;
        }
        Ok(())
    }

    fn current(&self) -> &Channel {
        &CHANNELS[self.channel]
    }

    fn title(&self, band: &mut Band<'_>) -> Drawn {
        let Channel { name, color, .. } = *self.current();
        write(
            band,
            name,
            (area(12, 6, 100, 22), Left),
            Font::Medium,
            Rgb565::WHITE,
        )?;
        write(
            band,
            "swipe",
            (area(220, 9, 44, 16), Right),
            Font::Small,
            MUTED,
        )?;
        for index in 0..CHANNELS.len() {
            let dot = Circle::new(Point::new(278 + 13 * index as i32, 17), Fixed::ratio(7, 2));
            band.draw_smooth(
                &dot,
                if index == self.channel {
                    color
                } else {
                    faint()
                },
            )?;
        }
        Ok(())
    }

    fn gauge(&self, band: &mut Band<'_>) -> Drawn {
        let center = Position::new(82, 110);
        // The ticks stand still, so only the bands that are drawn anyway work out their places.
        band.draw_keyed(&area(30, 58, 105, 92), "ticks", |band| {
            for tick in 0..=10 {
                let (angle, length) =
                    (START + SWEEP * tick / 10, if tick % 5 == 0 { 8 } else { 4 });
                let (inner, outer) = (center.toward(angle, 50 - length), center.toward(angle, 50));
                band.draw_smooth(&Line::new(inner, outer, Fixed::ratio(3, 2)), MUTED)?;
            }
            Ok::<_, Infallible>(())
        })?;
        for (label, x) in [("0", 26), ("20", 108)] {
            write(
                band,
                label,
                (area(x, 161, 30, 14), Center),
                Font::Small,
                MUTED,
            )?;
        }

        let reading = self.history.last().copied().unwrap_or(0);
        let sweep = Fixed::ratio(SWEEP * reading, FULL_SCALE);
        let (angle, rest) = (Fixed::from(START) + sweep, Fixed::from(SWEEP) - sweep);
        band.draw_smooth(&Arc::new(center, 60, angle, rest, 9), faint())?;
        band.draw_smooth(&Arc::new(center, 60, START, sweep, 9), self.current().color)?;
        let tip = center.toward(angle, 40);
        band.draw_smooth(&Line::new(center, tip, 3), Rgb565::WHITE)?;
        band.draw_smooth(&Circle::new(center, 6), Rgb565::WHITE)
    }

    fn readout(&self, band: &mut Band<'_>) -> Drawn {
        let mut digits = heapless::String::<8>::new();
        let _fits = match self.history.last() {
            Some(reading) => write!(digits, "{}.{:02}", reading / 100, reading % 100),
            None => digits.write_str("-.--"),
        };
        let Channel { unit, color, .. } = *self.current();
        write(
            band,
            &digits,
            (area(172, 45, 102, 30), Right),
            Font::Large,
            Rgb565::WHITE,
        )?;
        write(
            band,
            unit,
            (area(277, 57, 33, 18), Left),
            Font::Medium,
            color,
        )
    }

    fn chart(&self, band: &mut Band<'_>) -> Drawn {
        let (Point { x: left, y: top }, height) = (PLOT.top_left, PLOT.size.height as i32);
        for line in 0..3 {
            band.fill_solid(
                &area(left, top + line * height / 2, PLOT.size.width, 1),
                faint(),
            )?;
        }
        let (mut low, mut high) = (0, FULL_SCALE);
        if self.is_zoomed {
            low = self.history.iter().copied().min().unwrap_or(0);
            high = self.history.iter().copied().max().unwrap_or(0).max(low + 1);
        }
        let step = PLOT.size.width as i32 / (HISTORY as i32 - 1);
        let first = left + step * (HISTORY - self.history.len()) as i32;
        // One division serves all points, as a Cortex-M0 has no instruction for it.
        let scale = (height << 16) / (high - low);
        let points = (0..).zip(&self.history).map(|(index, reading)| {
            let rise = ((reading - low) * scale) >> 12;
            Position::new(
                first + step * index,
                Fixed::sixteenths((top + height) * 16 - rise),
            )
        });
        let points = heapless::Vec::<_, HISTORY>::from_iter(points);
        band.draw_smooth(&Polyline::new(&points, 2), self.current().color)?;
        match points.last() {
            Some(&latest) => band.draw_smooth(&Circle::new(latest, 3), Rgb565::WHITE),
            None => Ok(()),
        }
    }

    fn button(&self, band: &mut Band<'_>, button: Button) -> Drawn {
        let (label, hint, is_on) = match button {
            Button::Hold => ("Hold", "tap", self.is_held),
            Button::Zoom => ("Zoom", "tap", self.is_zoomed),
            Button::Clear => ("Clear", "long press", false),
        };
        let (face, ink, hint_ink) = match is_on {
            true => (self.current().color, BACKGROUND, CARD),
            false => (faint(), Rgb565::WHITE, MUTED),
        };
        let Point { x, y } = button.area().top_left;
        band.draw_smooth(&RoundedRectangle::new(button.area(), 10), face)?;
        write(
            band,
            label,
            (area(x, y + 5, 96, 18), Center),
            Font::Medium,
            ink,
        )?;
        write(
            band,
            hint,
            (area(x, y + 23, 96, 16), Center),
            Font::Small,
            hint_ink,
        )
    }
}

fn faint() -> Rgb565 {
    blend(CARD, MUTED, 1, 6)
}
