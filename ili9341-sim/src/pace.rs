//! Ties a virtual clock to real time, for a window.
#![cfg_attr(
    not(feature = "window"),
    expect(dead_code, reason = "only a window starts a pace")
)]

use std::{
    sync::{
        Mutex,
        atomic::{AtomicBool, Ordering::SeqCst},
    },
    thread::{self, ThreadId},
    time::{Duration, Instant},
};

use crate::lock;

/// The most that a paced clock jumps, so that the mouse can land in the middle of a delay.
pub(crate) const STEP: Duration = Duration::from_millis(2);
/// How far the clock may lead real time. The host's sleeps are no finer than this.
const LEAD: Duration = Duration::from_millis(1);
/// How far it may lag, so that a program can make up for a sleep that overran.
const LAG: Duration = Duration::from_millis(40);

#[derive(Debug)]
pub(crate) struct Pace {
    /// One moment, in real and in virtual time.
    start: (Instant, Duration),
    /// The window's thread, which never waits.
    watcher: ThreadId,
    skipped: Mutex<Duration>,
    stopped: AtomicBool,
}

impl Pace {
    /// Starts at the virtual time `now`, with this thread as the window's.
    pub(crate) fn new(now: Duration) -> Self {
        Self {
            start: (Instant::now(), now),
            watcher: thread::current().id(),
            skipped: Mutex::default(),
            stopped: AtomicBool::new(false),
        }
    }

    fn real_time(&self) -> Duration {
        self.start.1 + self.start.0.elapsed()
    }

    /// Holds the program back until real time has reached `now`. Hold no lock over this call.
    pub(crate) fn wait_for(&self, now: Duration) {
        let lead = now.saturating_sub(self.real_time());
        let must_wait = lead > LEAD || self.stopped.load(SeqCst);
        if must_wait && thread::current().id() != self.watcher {
            thread::sleep(lead);
            while self.stopped.load(SeqCst) {
                thread::park();
            }
        }
    }

    /// The time to which a clock at `now` must skip, because the program works or sleeps on the
    /// host.
    pub(crate) fn skip_from(&self, now: Duration) -> Duration {
        let skip = self.real_time().saturating_sub(LAG + now);
        *lock(&self.skipped) += skip;
        now + skip
    }

    /// The sum of those skips.
    pub(crate) fn skipped(&self) -> Duration {
        *lock(&self.skipped)
    }

    /// Holds the program back for good.
    pub(crate) fn stop(&self) {
        self.stopped.store(true, SeqCst);
    }
}
