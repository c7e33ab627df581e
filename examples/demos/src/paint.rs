//! Finger painting, for any touch controller: six inks and a button that clears the canvas.

use embedded_graphics::{
    mono_font::ascii::FONT_6X10,
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle, Rectangle},
};
use ili9341_touch::{Event, Orientation, Phase};

use crate::{point, theme};

/// The inks from left to right. The first is chosen at the start.
pub const INKS: [Rgb565; 6] = [
    theme::RED,
    theme::YELLOW,
    theme::GREEN,
    theme::CYAN,
    theme::BLUE,
    theme::PURPLE,
];
const BUTTONS: u32 = INKS.len() as u32 + 1;
const TOOLBAR_HEIGHT: u32 = 40;
const BRUSH_DIAMETER: u32 = 5;

/// The state of a painting. The picture itself is only on the target.
#[derive(Debug)]
pub struct Paint {
    orientation: Orientation,
    ink: usize,
    /// Each finger that came down on the canvas, and where it was last.
    strokes: [Option<(u8, Point)>; 2],
}

impl Paint {
    /// Draws the toolbar and an empty canvas on `target`, which is a screen in `orientation`.
    ///
    /// # Errors
    ///
    /// If drawing on `target` fails.
    pub fn new<D: DrawTarget<Color = Rgb565>>(
        target: &mut D,
        orientation: Orientation,
    ) -> Result<Self, D::Error> {
        let paint = Self {
            orientation,
            ink: 0,
            strokes: [None; 2],
        };
        target.fill_solid(&canvas(target), theme::BACKGROUND)?;
        let toolbar = Size::new(target.bounding_box().size.width, TOOLBAR_HEIGHT);
        target.fill_solid(&Rectangle::new(Point::zero(), toolbar), theme::CARD)?;
        let clear = button(INKS.len(), target).center();
        theme::centered("clear", clear, &FONT_6X10, theme::MUTED).draw(target)?;
        (0..INKS.len()).try_for_each(|ink| paint.draw_swatch(ink, target))?;
        Ok(paint)
    }

    /// Paints, or presses a button, for one touch event.
    ///
    /// # Errors
    ///
    /// If drawing on `target` fails.
    pub fn handle<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        event: Event,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let at = point(event.point.on_screen(self.orientation));
        let mut strokes = self.strokes.iter_mut();
        let own = strokes.find_map(|slot| slot.take_if(|(finger, _)| *finger == event.finger));
        let from = match (event.phase, own) {
            (Phase::Press, _) if canvas(target).contains(at) => at,
            (Phase::Press, _) => return self.press_button(at, target),
            (Phase::Move, Some((_, last))) => last,
            _ => return Ok(()),
        };
        if let Some(free) = self.strokes.iter_mut().find(|slot| slot.is_none()) {
            *free = Some((event.finger, at));
        }

        // Joining the points leaves no gap when the finger outruns the polls.
        let mut canvas = target.clipped(&canvas(target));
        let mut path = Line::new(from, at).points().skip(usize::from(from != at));
        path.try_for_each(|center| disc(center, BRUSH_DIAMETER, INKS[self.ink], &mut canvas))
    }

    fn press_button<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        at: Point,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let Some(ink) = (0..INKS.len()).find(|&ink| button(ink, target).contains(at)) else {
            return target.fill_solid(&canvas(target), theme::BACKGROUND);
        };
        let previous = core::mem::replace(&mut self.ink, ink);
        self.draw_swatch(previous, target)?;
        self.draw_swatch(ink, target)
    }

    fn draw_swatch<D: DrawTarget<Color = Rgb565>>(
        &self,
        ink: usize,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let center = button(ink, target).center();
        let ring = if ink == self.ink {
            Rgb565::WHITE
        } else {
            theme::CARD
        };
        Circle::with_center(center, 28)
            .into_styled(PrimitiveStyle::with_stroke(ring, 2))
            .draw(target)?;
        disc(center, 22, INKS[ink], target)
    }
}

fn canvas(screen: &impl Dimensions) -> Rectangle {
    let toolbar = Size::new(0, TOOLBAR_HEIGHT);
    Rectangle::new(
        Point::zero() + toolbar,
        screen.bounding_box().size.saturating_sub(toolbar),
    )
}

fn button(index: usize, screen: &impl Dimensions) -> Rectangle {
    let size = Size::new(screen.bounding_box().size.width / BUTTONS, TOOLBAR_HEIGHT);
    Rectangle::new(Point::zero() + size.x_axis() * index as u32, size)
}

fn disc<D: DrawTarget<Color = Rgb565>>(
    center: Point,
    diameter: u32,
    color: Rgb565,
    target: &mut D,
) -> Result<(), D::Error> {
    Circle::with_center(center, diameter)
        .into_styled(PrimitiveStyle::with_fill(color))
        .draw(target)
}
