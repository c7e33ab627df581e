//! The tasks that wait on a touch controller's INT pin.

use std::{
    sync::{Arc, Mutex},
    task::Waker,
};

use crate::lock;

/// Clones share one list. Wake it when something other than time may have changed the pin.
#[derive(Clone, Debug, Default)]
pub(crate) struct Wakers(Arc<Mutex<Vec<Waker>>>);

impl Wakers {
    pub(super) fn wake_all(&self) {
        let waiting = std::mem::take(&mut *lock(&self.0));
        waiting.into_iter().for_each(Waker::wake);
    }

    pub(super) fn register(&self, waker: &Waker) {
        let mut waiting = lock(&self.0);
        if !waiting.iter().any(|known| known.will_wake(waker)) {
            waiting.push(waker.clone());
        }
    }
}
