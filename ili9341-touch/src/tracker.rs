//! Turns a chip's reports of the fingers that are down into events. No I/O.

use crate::{Calibration, Event, Filter, PanelPoint, Sample, filter::History};

/// Buttons beside the glass lie within this part of its size, a quarter.
const NEAR: u16 = 4;
/// No sensor reaches further beyond the glass than the glass's own size.
const FAR: u16 = 1;

/// One finger from its press to its release.
#[derive(Clone, Copy, Debug)]
struct Track {
    finger: u8,
    history: History,
    /// The point of its last event, and the sample behind it.
    reported: Option<(PanelPoint, Sample)>,
}

/// Tracks up to `N` fingers.
#[derive(Debug)]
pub(crate) struct Tracker<const N: usize> {
    pub(crate) calibration: Calibration,
    pub(crate) filter: Filter,
    /// The size of a capacitive sensor in its own coordinates, if that is known.
    pub(crate) sensor_size: Option<(u16, u16)>,
    down: [Option<Track>; N],
    /// Fingers whose release has not been given yet.
    lifted: [Option<Track>; N],
    event_sample: Option<Sample>,
}

impl<const N: usize> Tracker<N> {
    pub(crate) fn new(calibration: Calibration) -> Self {
        Self {
            calibration,
            filter: Filter::default(),
            sensor_size: None,
            down: [None; N],
            lifted: [None; N],
            event_sample: None,
        }
    }

    /// Whether no finger is down and no event is waiting.
    pub(crate) fn is_idle(&self) -> bool {
        self.down.iter().chain(&self.lifted).all(Option::is_none)
    }

    pub(crate) fn event_sample(&self) -> Option<Sample> {
        self.event_sample
    }

    /// Takes a report: each finger's number and sample, and how many more fingers the chip counted
    /// without a usable position. That many fingers may be missing without being released.
    ///
    /// Call it only once [`next_event`](Self::next_event) has given `None`.
    pub(crate) fn update(
        &mut self,
        fingers: impl Iterator<Item = (u8, Sample)> + Clone,
        mut unlocated: usize,
    ) {
        for (down, lifted) in self.down.iter_mut().zip(&mut self.lifted) {
            if down.is_some_and(|track| fingers.clone().all(|(finger, _)| finger != track.finger)) {
                match unlocated.checked_sub(1) {
                    Some(others) => unlocated = others,
                    None => *lifted = down.take(),
                }
            }
        }
        for (finger, sample) in fingers {
            let is_own = |slot: &Option<Track>| slot.is_some_and(|track| track.finger == finger);
            let own = self.down.iter().position(is_own);
            let index = own.or_else(|| self.down.iter().position(Option::is_none));
            if let Some(slot) = index.and_then(|index| self.down.get_mut(index)) {
                let new = Track {
                    finger,
                    history: History::default(),
                    reported: None,
                };
                slot.get_or_insert(new).history.push(sample);
            }
        }
    }

    /// Takes a capacitive chip's report as [`update`](Self::update) does, but a garbled position
    /// counts as none.
    pub(crate) fn update_plausible(
        &mut self,
        fingers: impl Iterator<Item = (u8, Sample)>,
        mut unlocated: usize,
    ) {
        let mut plausible = [None; N];
        for (slot, (finger, sample)) in plausible.iter_mut().zip(fingers) {
            if sample
                .position()
                .is_some_and(|raw| self.is_plausible(finger, raw))
            {
                *slot = Some((finger, sample));
            } else {
                unlocated += 1;
            }
        }
        self.update(plausible.iter().flatten().copied(), unlocated);
    }

    fn is_plausible(&self, finger: u8, raw: (u16, u16)) -> bool {
        let point = self.calibration.apply(raw);
        if point.is_within_margin(NEAR) {
            return true;
        }
        if let Some((width, height)) = self.sensor_size {
            return raw.0 < width && raw.1 < height;
        }
        // On a sensor of unknown size a finger may land out here, but it does not jump here.
        let track = self
            .down
            .iter()
            .flatten()
            .find(|track| track.finger == finger);
        let last = track.and_then(|track| track.history.newest()?.position());
        let was_near = last.is_some_and(|last| self.calibration.apply(last).is_within_margin(NEAR));
        !was_near && point.is_within_margin(FAR)
    }

    /// The next event of the last report. Releases come first.
    pub(crate) fn next_event(&mut self) -> Option<Event> {
        let (calibration, filter) = (&self.calibration, self.filter);
        let release = |slot: &mut Option<Track>| {
            let track = slot.as_mut()?;
            let Some((point, sample)) = track.reported else {
                // A tap that was too short for the median still gets its press.
                return track.move_to(track.history.newest()?, calibration, filter);
            };
            Some((
                Event::between(Some(point), None, slot.take()?.finger)?,
                sample,
            ))
        };
        let follow =
            |track: &mut Track| track.move_to(track.history.filtered(filter)?, calibration, filter);
        let (event, sample) = (self.lifted.iter_mut().find_map(release))
            .or_else(|| self.down.iter_mut().flatten().find_map(follow))?;
        self.event_sample = Some(sample);
        Some(event)
    }
}

impl Track {
    fn move_to(
        &mut self,
        sample: Sample,
        calibration: &Calibration,
        filter: Filter,
    ) -> Option<(Event, Sample)> {
        let point = calibration.apply(sample.position()?);
        let before = self.reported.map(|(point, _)| point);
        if before.is_some_and(|before| filter.ignores_move(before, point)) {
            return None;
        }
        self.reported = Some((point, sample));
        Some((Event::between(before, Some(point), self.finger)?, sample))
    }
}

/// The methods that every driver has for its `tracker` field.
macro_rules! event_settings {
    () => {
        /// The map from raw readings to the points of events.
        pub fn calibration(&self) -> $crate::Calibration {
            self.tracker.calibration
        }

        /// Sets the map from raw readings to the points of events.
        pub fn set_calibration(&mut self, calibration: $crate::Calibration) {
            self.tracker.calibration = calibration;
        }

        /// The filter that removes jitter from events.
        pub fn filter(&self) -> $crate::Filter {
            self.tracker.filter
        }

        /// Sets the filter that removes jitter from events.
        pub fn set_filter(&mut self, filter: $crate::Filter) {
            self.tracker.filter = filter;
        }

        /// The sample behind the last event: its pressure, and its raw position for a calibration.
        pub fn event_sample(&self) -> Option<$crate::Sample> {
            self.tracker.event_sample()
        }
    };
}

pub(crate) use event_settings;
