//! Calibrating a resistive touch panel from presses on five targets.

use core::fmt::Write;

use embedded_graphics::{
    mono_font::ascii::{FONT_6X10, FONT_9X15_BOLD},
    pixelcolor::Rgb565,
    prelude::*,
    primitives::{Circle, Line, PrimitiveStyle},
};
use ili9341_touch::{Event, Orientation, Phase};
use stmpe610::{Calibration, Sample, calibration::Reference};

use crate::{point, theme};

/// The presses that a calibration takes.
pub const TARGET_COUNT: usize = 5;

/// Where the targets lie, in eighths of the screen's width and height.
const TARGETS: [(u16, u16); TARGET_COUNT] = [(1, 1), (7, 1), (7, 7), (1, 7), (4, 4)];

/// A fit that misses a target by more pixels than this means that the user missed a cross.
const TOLERANCE: u16 = 4;

/// A calibration under way.
#[derive(Debug)]
pub struct Calibrate {
    orientation: Orientation,
    panel_size: (u16, u16),
    references: [Reference; TARGET_COUNT],
    /// Where the driver's present calibration put each press.
    reported: [Point; TARGET_COUNT],
    /// The target that is waiting for its press.
    next: usize,
}

impl Calibrate {
    /// Shows the first target on `target`, a screen in `orientation` on a panel of `panel_size`.
    ///
    /// # Errors
    ///
    /// If drawing on `target` fails.
    pub fn new<D: DrawTarget<Color = Rgb565>>(
        target: &mut D,
        orientation: Orientation,
        panel_size: (u16, u16),
    ) -> Result<Self, D::Error> {
        let (width, height) = orientation.screen_size(panel_size);
        let references = TARGETS.map(|(x, y)| Reference {
            panel: orientation.to_panel((width / 8 * x, height / 8 * y), panel_size),
            raw: (0, 0),
        });
        let mut calibrate = Self {
            orientation,
            panel_size,
            references,
            reported: Default::default(),
            next: 0,
        };
        calibrate.start("Press each cross", target)?;
        Ok(calibrate)
    }

    /// Takes an event and the driver's `event_sample`. When the last target is released it shows
    /// the result and returns it, or starts again if the presses disagree.
    ///
    /// # Errors
    ///
    /// If drawing on `target` fails.
    pub fn handle<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        event: Event,
        sample: Option<Sample>,
        target: &mut D,
    ) -> Result<Option<Calibration>, D::Error> {
        let Some(reference) = self.references.get_mut(self.next) else {
            return Ok(None);
        };
        // The last place counts, so that a stylus can slide onto the cross.
        let (Phase::Release, Some(raw)) = (event.phase, sample.and_then(|it| it.position())) else {
            return Ok(None);
        };
        reference.raw = raw;
        self.reported[self.next] = point(event.point.on_screen(self.orientation));
        self.draw_cross(theme::MUTED, target)?;
        self.next += 1;
        if self.next < TARGET_COUNT {
            self.draw_cross(theme::YELLOW, target)?;
            return Ok(None);
        }

        let fit = Calibration::fit(&self.references, self.panel_size).ok();
        let fit = fit.filter(|fit| fit.worst_error(&self.references) <= TOLERANCE);
        match &fit {
            Some(calibration) => self.draw_result(calibration, target)?,
            None => self.start("Missed one; again", target)?,
        }
        Ok(fit)
    }

    /// Where on the screen to press now, or `None` once it has finished.
    pub fn waiting_at(&self) -> Option<(u16, u16)> {
        let reference = self.references.get(self.next)?;
        Some(self.orientation.to_screen(reference.panel, self.panel_size))
    }

    /// Where on the screen the crosses will be, in turn.
    pub fn targets(&self) -> [(u16, u16); TARGET_COUNT] {
        (self.references).map(|cross| self.orientation.to_screen(cross.panel, self.panel_size))
    }

    fn start<D: DrawTarget<Color = Rgb565>>(
        &mut self,
        message: &str,
        target: &mut D,
    ) -> Result<(), D::Error> {
        self.next = 0;
        target.clear(theme::BACKGROUND)?;
        draw_heading(message, target)?;
        self.draw_cross(theme::YELLOW, target)
    }

    fn draw_cross<D: DrawTarget<Color = Rgb565>>(
        &self,
        color: Rgb565,
        target: &mut D,
    ) -> Result<(), D::Error> {
        let Some(center) = self.waiting_at().map(point) else {
            return Ok(());
        };
        let pen = PrimitiveStyle::with_stroke(color, 1);
        for arm in [Point::new(12, 0), Point::new(0, 12)] {
            Line::new(center - arm, center + arm)
                .into_styled(pen)
                .draw(target)?;
        }
        Circle::with_center(center, 15)
            .into_styled(pen)
            .draw(target)
    }

    /// Marks where each press landed before and lands now, and lists the bytes to store.
    fn draw_result<D: DrawTarget<Color = Rgb565>>(
        &self,
        calibration: &Calibration,
        target: &mut D,
    ) -> Result<(), D::Error> {
        draw_heading("Calibrated", target)?;
        let middle = target.bounding_box().center();
        theme::centered(
            "before",
            middle + Point::new(-26, -44),
            &FONT_6X10,
            theme::RED,
        )
        .draw(target)?;
        theme::centered(
            "after",
            middle + Point::new(26, -44),
            &FONT_6X10,
            theme::GREEN,
        )
        .draw(target)?;
        for (reference, &before) in self.references.iter().zip(&self.reported) {
            let after = point(calibration.apply(reference.raw).on_screen(self.orientation));
            for (center, color) in [(before, theme::RED), (after, theme::GREEN)] {
                Circle::with_center(center, 5)
                    .into_styled(PrimitiveStyle::with_fill(color))
                    .draw(target)?;
            }
        }

        for (row, bytes) in (0..).zip(calibration.to_bytes().chunks(8)) {
            let mut line = heapless::String::<24>::new();
            for byte in bytes {
                write!(line, "{byte:02X} ").expect("eight bytes fit the line");
            }
            let center = middle + Point::new(0, 38 + 11 * row);
            theme::centered(line.trim_end(), center, &FONT_6X10, theme::MUTED).draw(target)?;
        }
        Ok(())
    }
}

fn draw_heading<D: DrawTarget<Color = Rgb565>>(text: &str, target: &mut D) -> Result<(), D::Error> {
    let screen = target.bounding_box();
    let heading = theme::centered(
        text,
        screen.center() - Point::new(0, 62),
        &FONT_9X15_BOLD,
        Rgb565::WHITE,
    );
    let mut strip = heading.bounding_box();
    (strip.top_left.x, strip.size.width) = (0, screen.size.width);
    target.fill_solid(&strip, theme::BACKGROUND)?;
    heading.draw(target).map(drop)
}
