//! Turns the FIFO's samples and the touch flags into events. No I/O.
//!
//! The FIFO does not mark where one touch ends and the next begins, and the chip has one flag for
//! any number of presses and releases. So samples that were queued when that flag was seen may be
//! an earlier touch's, and never give the position of a finger that is still down.

use crate::{Calibration, Event, Filter, PanelPoint, Sample, filter::History};

/// A step between samples beyond this, a sixteenth of the panel, counts as a lifted finger.
const LONGEST_STEP: u16 = 255;

#[derive(Clone, Copy, Debug, Default)]
enum Stroke {
    #[default]
    None,
    /// The panel is touched, but no press has been reported. `early` was queued before that was
    /// known, and serves only if the touch ends with no other sample.
    Starting { early: Option<Sample> },
    /// The finger was last reported here.
    Down(PanelPoint),
}

/// The samples of one poll. They are used only if the whole poll succeeds.
#[derive(Debug, Default)]
pub(crate) struct Batch {
    /// The current touch's samples and all new ones.
    continued: History,
    /// The same, up to the first step too long for a finger.
    connected: History,
    broken: bool,
    /// The new samples alone.
    fresh: History,
}

impl Batch {
    pub(crate) fn push(&mut self, sample: Sample) {
        let last = self.connected.newest();
        self.broken |= last.is_none_or(|last| last.step_to(&sample) > LONGEST_STEP);
        if !self.broken {
            self.connected.push(sample);
        }
        self.continued.push(sample);
        self.fresh.push(sample);
    }

    pub(crate) fn is_empty(&self) -> bool {
        self.fresh.newest().is_none()
    }
}

#[derive(Debug, Default)]
pub(crate) struct Tracker {
    pub(crate) calibration: Calibration,
    pub(crate) filter: Filter,
    stroke: Stroke,
    history: History,
    /// Whether a touch has begun or ended since the last update.
    pressed_or_released: bool,
    /// The sample behind the point last reported.
    reported: Option<Sample>,
    events: [Option<Event>; 2],
}

impl Tracker {
    pub(crate) fn note_press_or_release(&mut self) {
        self.pressed_or_released = true;
    }

    /// Forgets the samples so far, since later ones were lost.
    pub(crate) fn note_gap(&mut self) {
        self.history = History::default();
        if let Stroke::Starting { early } = &mut self.stroke {
            *early = None;
        }
    }

    pub(crate) fn in_stroke(&self) -> bool {
        !matches!(self.stroke, Stroke::None)
    }

    pub(crate) fn is_down(&self) -> bool {
        matches!(self.stroke, Stroke::Down(_))
    }

    /// Whether an update could change anything even though the chip reports nothing new.
    pub(crate) fn has_backlog(&self) -> bool {
        self.pressed_or_released || self.events.iter().any(Option::is_some)
    }

    /// Whether the finger's position is unknown until more samples come.
    pub(crate) fn needs_samples(&self) -> bool {
        self.in_stroke() && self.history.filtered(self.filter).is_none()
    }

    pub(crate) fn event_sample(&self) -> Option<Sample> {
        self.reported
    }

    pub(crate) fn next_event(&mut self) -> Option<Event> {
        self.events.iter_mut().find_map(Option::take)
    }

    pub(crate) fn batch(&self) -> Batch {
        Batch {
            continued: self.history,
            connected: self.history,
            ..Batch::default()
        }
    }

    /// Queues up to two events. The earlier ones must have been taken.
    pub(crate) fn update(&mut self, batch: &Batch, touched: bool) {
        let pressed_or_released = core::mem::take(&mut self.pressed_or_released);
        let filter = self.filter;
        if touched && !pressed_or_released && self.in_stroke() {
            self.history = batch.continued;
            self.events = [self.report(self.history.filtered(filter)), None];
            return;
        }

        let last = match self.stroke {
            _ if touched => None,
            // Samples beyond a jump are a second, unseen tap, or the noise of lifting off.
            Stroke::Down(_) => batch.connected.filtered(filter),
            Stroke::Starting { early } => batch.continued.best(filter).or(early),
            // A whole tap between two polls.
            Stroke::None => batch.fresh.best(filter).filter(|_| pressed_or_released),
        };
        self.events = [self.report(last), Event::between(self.point(), None, 0)];
        self.history = History::default();
        self.stroke = if touched {
            let early = batch.fresh.best(filter);
            Stroke::Starting { early }
        } else {
            Stroke::None
        };
    }

    fn point(&self) -> Option<PanelPoint> {
        match self.stroke {
            Stroke::Down(point) => Some(point),
            _ => None,
        }
    }

    fn report(&mut self, sample: Option<Sample>) -> Option<Event> {
        let point = self.calibration.apply(sample?.position()?);
        let before = self.point();
        if before.is_some_and(|before| self.filter.ignores_move(before, point)) {
            return None;
        }
        self.stroke = Stroke::Down(point);
        self.reported = sample;
        Event::between(before, Some(point), 0)
    }
}
