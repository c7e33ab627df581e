//! Remembers what a name means. A program is run many times, and uses the same names each time.

use std::{cell::RefCell, collections::HashMap};

/// More names than any driver has, and few enough to hold.
const MAX_NAMES: usize = 50_000;

/// For a `thread_local!`. Each input is read on a thread of its own, so nothing outlives it.
pub(crate) struct Memo<T>(RefCell<HashMap<Box<str>, T>>);

impl<T: Clone> Memo<T> {
    pub(crate) fn new() -> Self {
        Self(RefCell::default())
    }

    pub(crate) fn get(&self, name: &str, work_out: impl FnOnce() -> T) -> T {
        if let Some(known) = self.0.borrow().get(name) {
            return known.clone();
        }
        let (value, mut all) = (work_out(), self.0.borrow_mut());
        if all.len() < MAX_NAMES && name.len() < 200 {
            all.insert(name.into(), value.clone());
        }
        value
    }
}
