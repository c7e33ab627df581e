//! A finger's movements as a script in virtual time.

use std::{
    sync::{Arc, Mutex},
    time::Duration,
};

use super::wakers::Wakers;
use crate::{
    Clock, Controller, Simulator,
    axes::{Axes, Place, center},
    lock,
};

/// How long a tap or the end of a stroke rests on the glass, and the pause after either.
const DWELL: Duration = Duration::from_millis(50);

/// A finger on a simulated panel. Clones are the same finger.
///
/// Each call adds a step to the end of its script, which plays as the clock moves; if the script
/// has run out, the step starts now. Points are in panel coordinates: the upright portrait. For
/// the coordinates that the program draws in, use [`on_screen`](Self::on_screen).
#[derive(Clone, Debug)]
pub struct Finger {
    keys: Arc<Mutex<Vec<Keyframe>>>,
    clock: Clock,
    wakers: Wakers,
    /// The display whose screen coordinates it takes and gives.
    screen: Option<Simulator>,
}

/// Where the finger is at one time. Between two places it moves evenly.
#[derive(Clone, Copy, Debug)]
pub(super) struct Keyframe {
    pub(super) time: Duration,
    pub(super) place: Option<Place>,
}

impl Finger {
    pub(super) fn new(clock: &Clock, wakers: &Wakers) -> Self {
        Self {
            keys: Arc::default(),
            clock: clock.clone(),
            wakers: wakers.clone(),
            screen: None,
        }
    }

    /// The same finger, but its points are those of [`Simulator::screen`]. Each call goes by the
    /// orientation that the display has at that moment.
    #[must_use]
    pub fn on_screen(&self, sim: &Simulator) -> Self {
        Self {
            screen: Some(sim.clone()),
            ..self.clone()
        }
    }

    /// Comes down on the centre of a pixel, or jumps there if it is down already.
    pub fn press(&self, point: (u16, u16)) -> &Self {
        self.move_to(point, Duration::ZERO)
    }

    /// Slides to `point` in a straight line. If it is up, it comes down there after `duration`.
    pub fn move_to(&self, point: (u16, u16), duration: Duration) -> &Self {
        let place = self.axes().on_glass(center(point));
        self.step(duration, |_| Some(place))
    }

    /// Stays as it is, down or up.
    pub fn wait(&self, duration: Duration) -> &Self {
        self.step(duration, |place| place)
    }

    /// Lifts off.
    pub fn release(&self) -> &Self {
        self.step(Duration::ZERO, |_| None)
    }

    /// Presses for 50 ms, then stays away for 50 ms.
    pub fn tap(&self, point: (u16, u16)) -> &Self {
        self.stroke(&[point], Duration::ZERO)
    }

    /// Like [`tap`](Self::tap), but slides through `points`, taking `leg` from each to the next,
    /// and rests on the last as on the first.
    pub fn stroke(&self, points: &[(u16, u16)], leg: Duration) -> &Self {
        let Some((&first, rest)) = points.split_first() else {
            return self;
        };
        self.press(first).wait(DWELL);
        for &point in rest {
            self.move_to(point, leg);
        }
        if !rest.is_empty() {
            self.wait(DWELL);
        }
        self.release().wait(DWELL)
    }

    /// Whether the clock has reached the end of the script.
    pub fn is_done(&self) -> bool {
        let now = self.clock.now();
        lock(&self.keys).last().is_none_or(|last| last.time <= now)
    }

    /// The pixel that it is on now.
    pub fn position(&self) -> Option<(u16, u16)> {
        let (x, y) = self.axes().along(self.place_at(self.clock.now())?);
        Some((x as u16, y as u16))
    }

    pub(super) fn key(&self, index: usize) -> Option<Keyframe> {
        lock(&self.keys).get(index).copied()
    }

    pub(super) fn next_key_after(&self, time: Duration) -> Option<Duration> {
        let keys = lock(&self.keys);
        let next = keys.get(keys.partition_point(|key| key.time <= time))?;
        Some(next.time)
    }

    /// The latest time, up to `time`, at which it was down.
    pub(super) fn last_down(&self, time: Duration) -> Option<Duration> {
        let keys = lock(&self.keys);
        let past = &keys[..keys.partition_point(|key| key.time <= time)];
        let last = past.iter().rposition(|key| key.place.is_some())?;
        Some(past.get(last + 1).map_or(time, |lift| lift.time))
    }

    pub(super) fn place_at(&self, time: Duration) -> Option<Place> {
        let keys = lock(&self.keys);
        let (past, future) = keys.split_at(keys.partition_point(|key| key.time <= time));
        let last = past.last()?;
        let from = last.place?;
        let Some((to, arrival)) = future.first().and_then(|key| Some((key.place?, key.time)))
        else {
            return Some(from);
        };
        let part = (time - last.time).div_duration_f64(arrival - last.time);
        Some((
            from.0 + (to.0 - from.0) * part,
            from.1 + (to.1 - from.1) * part,
        ))
    }

    /// Comes down on `place` of the upright glass, or jumps there.
    #[cfg(feature = "window")]
    pub(crate) fn press_at(&self, place: Place) {
        self.step(Duration::ZERO, |_| Some(place));
    }

    fn axes(&self) -> Axes {
        let screen = self.screen.as_ref();
        screen.map_or_else(Axes::default, |sim| sim.inspect(Controller::screen_axes))
    }

    fn step(&self, duration: Duration, to: impl FnOnce(Option<Place>) -> Option<Place>) -> &Self {
        let now = self.clock.now();
        let mut keys = lock(&self.keys);
        let (time, place) = keys
            .last()
            .map_or((now, None), |last| (last.time.max(now), last.place));
        keys.push(Keyframe { time, place });
        keys.push(Keyframe {
            time: time.saturating_add(duration),
            place: to(place),
        });
        drop(keys);
        self.wakers.wake_all();
        self
    }
}
