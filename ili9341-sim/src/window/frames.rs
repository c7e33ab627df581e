//! Counts frames, which a bus does not mark.

use std::{collections::HashSet, ops::Range, time::Duration};

use crate::Controller;

/// A pause between pixels that ends a frame. Polling a touch chip between bands takes less.
const PAUSE: Duration = Duration::from_millis(4);
/// Shorter writes may well repeat within a frame, as where two lines cross.
const LEAST_BYTES: u64 = 64;
/// More than the distinct writes of any one frame.
const MOST_WRITES: usize = 1 << 16;

/// A frame begins with pixels that follow a pause, or that repeat a write of the last frame.
#[derive(Debug, Default)]
pub(crate) struct Frames {
    count: u32,
    /// The time for which the bus has been clocking.
    busy: Duration,
    pixel_bytes: u64,
    last_pixel: Option<Duration>,
    /// Where each write of this frame ended.
    writes: HashSet<[[u32; 3]; 2]>,
}

impl Frames {
    pub(super) fn after(controller: &Controller) -> Self {
        Self {
            pixel_bytes: controller.pixel_bytes(),
            ..Self::default()
        }
    }

    /// Takes a finished transaction.
    pub(crate) fn note(&mut self, controller: &Controller, time: Range<Duration>, busy: Duration) {
        self.busy += busy;
        let bytes = controller.pixel_bytes().saturating_sub(self.pixel_bytes);
        self.pixel_bytes = controller.pixel_bytes();
        if bytes == 0 {
            return;
        }
        let last_pixel = self.last_pixel.replace(time.end);
        let has_paused = last_pixel.is_none_or(|last| time.start >= last + PAUSE);
        let write = (bytes >= LEAST_BYTES).then(|| controller.write_position());
        let begins = has_paused || write.is_some_and(|write| self.writes.contains(&write));
        self.count += u32::from(begins);
        if begins || self.writes.len() == MOST_WRITES {
            self.writes.clear();
        }
        self.writes.extend(write);
    }

    /// The figures for the `period` since the last call.
    pub(super) fn summary(&mut self, period: Duration) -> String {
        let rate = f64::from(std::mem::take(&mut self.count)) / period.as_secs_f64();
        let load = std::mem::take(&mut self.busy)
            .div_duration_f64(period)
            .min(1.0);
        format!("{rate:.1} frames/s, bus {:.0} % busy", 100.0 * load)
    }
}

#[cfg(test)]
mod tests {
    use embedded_graphics::{pixelcolor::Rgb565, prelude::*, primitives::Rectangle};
    use ili9341::{Builder, bus::Spi, panels::GenericIli9341};

    use super::*;
    use crate::Simulator;

    /// Ten frames, each of a background and a box that moves.
    fn summary(has_background: bool, pause_ms: u64) -> String {
        let (sim, mut buffer) = (Simulator::new("generic-ili9341").unwrap(), [0; 512]);
        let builder = Builder::new(GenericIli9341, Spi::new(sim.spi(), sim.dc(), &mut buffer));
        let mut display = builder.init(&mut sim.delay()).unwrap();
        sim.board.lock().frames = Some(sim.inspect(Frames::after));
        let start = sim.now();
        for x in 0..10 {
            if has_background {
                display.clear(Rgb565::BLUE).unwrap();
            }
            let area = Rectangle::new(Point::new(x, 0), Size::new(125, 50));
            display.fill_solid(&area, Rgb565::RED).unwrap();
            sim.advance(Duration::from_millis(pause_ms));
        }
        let mut frames = sim.board.lock().frames.take().unwrap();
        frames.summary(sim.now() - start)
    }

    /// At 10 MHz the background takes 122.9 ms, and the box 10.
    #[test]
    fn frames_are_found_with_and_without_a_pause() {
        assert_eq!(summary(true, 0), "7.5 frames/s, bus 100 % busy");
        assert_eq!(summary(true, 67), "5.0 frames/s, bus 66 % busy");
        assert_eq!(summary(false, 30), "25.0 frames/s, bus 25 % busy");
    }
}
