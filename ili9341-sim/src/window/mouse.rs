//! The mouse as a finger.

use std::{
    sync::{Arc, Mutex},
    time::Duration,
};

use crate::{axes::Place, lock, touch::Finger};

/// A click can be quicker than any finger, and would then fall between two polls.
const SHORTEST_TOUCH: Duration = Duration::from_millis(50);

/// The mouse in a [`Window`](super::Window). Clones are the same mouse.
#[derive(Clone, Debug, Default)]
pub struct Mouse(Arc<Mutex<State>>);

#[derive(Debug, Default)]
struct State {
    finger: Option<Finger>,
    /// When the button went down, and where the finger is.
    down: Option<(Duration, Place)>,
}

impl Mouse {
    /// Makes the left button press `finger`, which may be that of any simulated touch chip. The
    /// chip must be on the simulator's clock, as one from `for_panel` is.
    pub fn set_finger(&self, finger: &Finger) {
        let mut state = lock(&self.0);
        if let (Some(old), Some(_)) = (state.finger.replace(finger.clone()), state.down.take()) {
            old.release();
        }
    }

    /// Takes the pointer's place on the upright glass, if the button is down.
    pub(super) fn follow(&self, place: Option<Place>, now: Duration) {
        let State {
            finger: Some(finger),
            down,
        } = &mut *lock(&self.0)
        else {
            return;
        };
        match (place, *down) {
            (Some(place), Some((_, last))) if place == last => {}
            (Some(place), _) => {
                finger.press_at(place);
                *down = Some((down.map_or(now, |(since, _)| since), place));
            }
            (None, Some((since, _))) => {
                finger
                    .wait((since + SHORTEST_TOUCH).saturating_sub(now))
                    .release();
                *down = None;
            }
            (None, None) => {}
        }
    }
}
