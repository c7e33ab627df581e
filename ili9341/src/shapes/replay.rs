//! Lets async code draw any `Drawable`.
//!
//! `Drawable::draw` cannot pause for a transfer. So it is run again and again: each run skips what
//! has been sent, records what fits in a small array, and is stopped with an error.

use embedded_graphics::{prelude::*, primitives::Rectangle};

use crate::plan::{screen::Clipped, source};

const FILLS_PER_RUN: usize = 16;
const COLORS_PER_RUN: usize = 256;

/// Ends a run.
pub(super) struct Stop;

/// The next solid fills of a drawable, up to its next call of `fill_contiguous`.
pub(super) struct Recording<C> {
    screen: Rectangle,
    fills: [Option<(Rectangle, C)>; FILLS_PER_RUN],
    picture: Option<Rectangle>,
    /// Visible draw calls: how many all runs have recorded, and how many this run has seen.
    recorded: u32,
    met: u32,
    pictures_met: u32,
}

impl<C: PixelColor> Recording<C> {
    pub(super) fn new(screen: Rectangle) -> Self {
        Self {
            screen,
            fills: [None; FILLS_PER_RUN],
            picture: None,
            recorded: 0,
            met: 0,
            pictures_met: 0,
        }
    }

    /// Runs `drawable` once more, and returns its output if it came to its end.
    pub(super) fn record_next<D: Drawable<Color = C>>(
        &mut self,
        drawable: &D,
    ) -> Option<D::Output> {
        *self = Self {
            recorded: self.recorded,
            ..Self::new(self.screen)
        };
        drawable.draw(self).ok()
    }

    pub(super) fn fills(&self) -> impl Iterator<Item = &(Rectangle, C)> {
        self.fills.iter().flatten()
    }

    /// The call of `fill_contiguous` that follows the fills: its number from 1, and its area.
    pub(super) fn picture(&self) -> Option<(u32, Rectangle)> {
        Some((self.pictures_met, self.picture?))
    }

    fn is_new(&mut self, area: &Rectangle) -> bool {
        let visible = Clipped::new(area, self.screen.size).is_some();
        self.met += u32::from(visible);
        visible && self.met > self.recorded
    }
}

impl<C> Dimensions for Recording<C> {
    fn bounding_box(&self) -> Rectangle {
        self.screen
    }
}

impl<C: PixelColor> DrawTarget for Recording<C> {
    type Color = C;
    type Error = Stop;

    fn draw_iter<I: IntoIterator<Item = Pixel<C>>>(&mut self, pixels: I) -> Result<(), Stop> {
        pixels.into_iter().try_for_each(|Pixel(point, color)| {
            self.fill_solid(&Rectangle::new(point, Size::new(1, 1)), color)
        })
    }

    fn fill_contiguous<I>(&mut self, area: &Rectangle, _: I) -> Result<(), Stop> {
        self.pictures_met += 1;
        if !self.is_new(area) {
            return Ok(());
        }
        self.picture = Some(*area);
        self.recorded += 1;
        Err(Stop)
    }

    fn fill_solid(&mut self, area: &Rectangle, color: C) -> Result<(), Stop> {
        if self.is_new(area) {
            let free = self.fills.iter_mut().find(|slot| slot.is_none());
            *free.ok_or(Stop)? = Some((*area, color));
            self.recorded += 1;
        }
        Ok(())
    }
}

/// The colours that a drawable passes to one call of `fill_contiguous`.
pub(super) struct Colors<'a, D: Drawable> {
    drawable: &'a D,
    screen: Rectangle,
    call: u32,
    calls_met: u32,
    /// The index of the first of `colors`, and of the next colour to return.
    first: u32,
    next: u32,
    /// `None` after a run that found no colours.
    colors: Option<[D::Color; COLORS_PER_RUN]>,
    count: usize,
}

impl<'a, D: Drawable> Colors<'a, D> {
    pub(super) fn new(drawable: &'a D, screen: Rectangle, call: u32) -> Self {
        Self {
            drawable,
            screen,
            call,
            calls_met: 0,
            first: 0,
            next: 0,
            colors: None,
            count: 0,
        }
    }
}

impl<D: Drawable> Iterator for Colors<'_, D> {
    type Item = D::Color;

    fn next(&mut self) -> Option<D::Color> {
        if self.next - self.first >= self.count as u32 {
            (self.first, self.calls_met, self.colors, self.count) = (self.next, 0, None, 0);
            let _stopped = self.drawable.draw(self);
        }
        let color = *self
            .colors
            .as_ref()?
            .get((self.next - self.first) as usize)?;
        self.next = self.next.checked_add(1)?;
        Some(color)
    }

    fn nth(&mut self, skipped: usize) -> Option<D::Color> {
        self.next = self.next.checked_add(u32::try_from(skipped).ok()?)?;
        self.next()
    }
}

impl<D: Drawable> Dimensions for Colors<'_, D> {
    fn bounding_box(&self) -> Rectangle {
        self.screen
    }
}

impl<D: Drawable> DrawTarget for Colors<'_, D> {
    type Color = D::Color;
    type Error = Stop;

    fn draw_iter<I>(&mut self, _: I) -> Result<(), Stop> {
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = D::Color>>(
        &mut self,
        _: &Rectangle,
        colors: I,
    ) -> Result<(), Stop> {
        self.calls_met += 1;
        if self.calls_met < self.call {
            return Ok(());
        }
        let mut colors = colors.into_iter();
        source::skip(&mut colors, self.first).ok_or(Stop)?;
        let slots = self
            .colors
            .insert([colors.next().ok_or(Stop)?; COLORS_PER_RUN]);
        let rest = slots.iter_mut().skip(1).zip(colors);
        self.count = 1 + rest.map(|(slot, color)| *slot = color).count();
        Err(Stop)
    }

    fn fill_solid(&mut self, _: &Rectangle, _: D::Color) -> Result<(), Stop> {
        Ok(())
    }
}
