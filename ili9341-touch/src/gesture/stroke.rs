//! One finger, from its press to its release.

use super::{Direction, Gesture, Moment, Position, distance};
use crate::{Event, PanelPoint};

/// How many positions are averaged for the place where a finger rests. With all of them, that
/// place would follow a slow drag.
const AVERAGED: i32 = 8;

/// One position away from that place may be jitter. It starts a drag only if the next is away too,
/// or if no other comes for this long.
const STRAY_MS: u32 = 30;

#[derive(Clone, Debug)]
pub(super) struct Stroke {
    pub(super) last: Event,
    landed: PanelPoint,
    landed_ms: u32,
    /// The sum of the first positions at rest, each less `landed`, and their number.
    offsets: (i32, i32),
    count: i32,
    /// Since when it has been away from where it rests.
    left_ms: Option<u32>,
    /// Where the last `Drag` ended.
    dragged_to: Option<PanelPoint>,
    was_long_press: bool,
}

impl Stroke {
    pub(super) fn new(press: Event, moment: &Moment) -> Self {
        Self {
            last: press,
            landed: press.point,
            landed_ms: moment.now_ms,
            offsets: (0, 0),
            count: 1,
            left_ms: None,
            dragged_to: None,
            was_long_press: false,
        }
    }

    /// Where it rests, or did before it moved away.
    pub(super) fn rest(&self) -> PanelPoint {
        let (x, y) = self.landed.unclamped();
        let mean = |sum: i32| sum.checked_div(self.count).unwrap_or(0);
        let x = x.saturating_add(mean(self.offsets.0));
        self.landed
            .moved_to((x, y.saturating_add(mean(self.offsets.1))))
    }

    pub(super) fn move_to(&mut self, event: Event, moment: &Moment) -> Option<Gesture> {
        self.last = event;
        if self.dragged_to.is_some() {
            return Some(self.drag(moment));
        }
        if distance(self.rest(), event.point) <= moment.thresholds.drag_distance {
            self.left_ms = None;
            if self.count < AVERAGED {
                let (x, y) = difference(event.point.unclamped(), self.landed.unclamped());
                self.offsets = (
                    self.offsets.0.saturating_add(x),
                    self.offsets.1.saturating_add(y),
                );
                self.count += 1;
            }
            return self.stay(moment);
        }
        if self.left_ms.is_some() {
            return Some(self.drag(moment));
        }
        self.left_ms = Some(moment.now_ms);
        None
    }

    /// Time has passed, and the finger is where it was.
    pub(super) fn stay(&mut self, moment: &Moment) -> Option<Gesture> {
        if let Some(left_ms) = self.left_ms {
            let is_drag = self.dragged_to.is_none() && moment.since(left_ms) >= STRAY_MS;
            return is_drag.then(|| self.drag(moment));
        }
        if self.was_long_press || moment.since(self.landed_ms) < moment.thresholds.long_press_ms {
            return None;
        }
        self.was_long_press = true;
        let at = moment.position(self.rest());
        Some(Gesture::LongPress { at })
    }

    pub(super) fn lift(&mut self, moment: &Moment) -> Option<Gesture> {
        let (from, to) = (
            moment.position(self.landed),
            moment.position(self.last.point),
        );
        let thresholds = &moment.thresholds;
        if distance(self.landed, self.last.point) >= thresholds.swipe_distance {
            // Rare polls may have seen only the two ends of the drag.
            self.dragged_to = Some(self.last.point);
            let drag_ms = moment.since(self.left_ms.unwrap_or(self.landed_ms));
            if drag_ms <= thresholds.swipe_ms && !self.was_long_press {
                let direction = direction(difference(to, from));
                return Some(Gesture::Swipe {
                    direction,
                    from,
                    to,
                });
            }
        }
        // Even a late release is a tap, since no poll found the finger down for long.
        let at = moment.position(self.rest());
        let tap = (!self.was_long_press).then_some(Gesture::Tap { at });
        self.end_of_drag(moment).or(tap)
    }

    pub(super) fn end_of_drag(&self, moment: &Moment) -> Option<Gesture> {
        self.dragged_to.map(|_| Gesture::DragEnd {
            from: moment.position(self.landed),
            to: moment.position(self.last.point),
        })
    }

    fn drag(&mut self, moment: &Moment) -> Gesture {
        let before = self
            .dragged_to
            .replace(self.last.point)
            .unwrap_or(self.landed);
        let to = moment.position(self.last.point);
        Gesture::Drag {
            from: moment.position(self.landed),
            to,
            step: difference(to, moment.position(before)),
        }
    }
}

fn difference(to: Position, from: Position) -> Position {
    (to.0.saturating_sub(from.0), to.1.saturating_sub(from.1))
}

fn direction((x, y): Position) -> Direction {
    match x.unsigned_abs() >= y.unsigned_abs() {
        true if x < 0 => Direction::Left,
        true => Direction::Right,
        false if y < 0 => Direction::Up,
        false => Direction::Down,
    }
}
