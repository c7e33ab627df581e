//! Two fingers, from the landing of the second until either lifts.

use super::{Gesture, Moment, distance};
use crate::Event;

#[derive(Clone, Debug)]
pub(super) struct Pinch {
    /// The last event of each.
    fingers: [Event; 2],
    start_distance: u16,
    /// The distance in the last gesture.
    reported: Option<u16>,
}

impl Pinch {
    pub(super) fn new(first: Event, second: Event) -> Self {
        Self {
            fingers: [first, second],
            start_distance: distance(first.point, second.point).max(1),
            reported: None,
        }
    }

    /// The finger beside that of `event`, unless `event` is of a third.
    pub(super) fn other_than(&self, event: Event) -> Option<Event> {
        match self.fingers {
            [own, other] | [other, own] if own.finger == event.finger => Some(other),
            _ => None,
        }
    }

    pub(super) fn move_to(&mut self, event: Event, moment: &Moment) -> Option<Gesture> {
        let other = self.other_than(event)?;
        self.fingers = [event, other];
        let distance = distance(event.point, other.point).max(1);
        let has_changed = match self.reported {
            Some(reported) => distance != reported,
            None => distance.abs_diff(self.start_distance) > moment.thresholds.drag_distance,
        };
        if !has_changed {
            return None;
        }
        self.reported = Some(distance);
        let (a, b) = (moment.position(event.point), moment.position(other.point));
        Some(Gesture::Pinch {
            center: (a.0.midpoint(b.0), a.1.midpoint(b.1)),
            start_distance: self.start_distance,
            distance,
        })
    }
}
