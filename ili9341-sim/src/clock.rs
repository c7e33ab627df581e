//! Virtual time: the clock, its timers, delays and a small executor.

use std::{
    future::Future,
    pin::{Pin, pin},
    sync::{
        Arc, Mutex, OnceLock,
        atomic::{AtomicBool, AtomicU64, Ordering::SeqCst},
    },
    task::{Context, Poll, Wake, Waker},
    time::Duration,
};

use crate::{
    lock,
    pace::{self, Pace},
};

/// How often a future may wake itself before the executor lets time pass anyway.
const SPINS_PER_TIMER: u32 = 1000;

/// A clock that moves only when told to. Clones share one time.
#[derive(Clone, Debug, Default)]
pub struct Clock(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    nanos: AtomicU64,
    timers: Mutex<Timers>,
    pace: OnceLock<Pace>,
}

#[derive(Debug, Default)]
struct Timers {
    waiting: Vec<Timer>,
    next_id: u64,
    /// The number of `block_on` calls in progress.
    executors: u32,
}

#[derive(Debug)]
struct Timer {
    id: u64,
    deadline: Duration,
    waker: Waker,
}

impl Clock {
    /// A clock at zero.
    pub fn new() -> Self {
        Self::default()
    }

    /// The time since the clock was made.
    pub fn now(&self) -> Duration {
        Duration::from_nanos(self.0.nanos.load(SeqCst))
    }

    /// Advances the clock by `duration`.
    pub fn advance(&self, duration: Duration) {
        let end = self.now().saturating_add(duration);
        while self.pace().is_some() && self.now() < end {
            self.advance_to(end.min(self.now() + pace::STEP));
            self.keep_pace();
        }
        self.advance_to(end);
    }

    /// Ties it to real time from now on, unless it has been before.
    #[cfg(feature = "window")]
    pub(crate) fn start_pace(&self) -> Option<&Pace> {
        self.0.pace.set(Pace::new(self.now())).ok()?;
        self.pace()
    }

    pub(crate) fn pace(&self) -> Option<&Pace> {
        self.0.pace.get()
    }

    /// Waits for real time, if a window has tied it to that. Hold no lock over this call.
    pub(crate) fn keep_pace(&self) {
        if let Some(pace) = self.pace() {
            pace.wait_for(self.now());
        }
    }

    pub(crate) fn advance_to(&self, time: Duration) {
        self.0.nanos.fetch_max(nanos(time), SeqCst);
    }

    /// A delay that advances this clock instead of sleeping.
    pub fn delay(&self) -> Delay {
        Delay(self.clone())
    }

    /// Completes once the clock has reached `time`, and is pending at least once.
    ///
    /// Outside [`block_on`](Self::block_on) nobody else would move the clock, so every poll after
    /// the first moves it to the next timer's end. So does a loop that polls with `Waker::noop`.
    pub fn sleep_until(&self, time: Duration) -> impl Future<Output = ()> + Send + Unpin + use<> {
        Sleep {
            clock: self.clone(),
            deadline: Duration::from_nanos(nanos(time)),
            id: None,
        }
    }

    /// Runs `future` to its end, moving the clock to the next timer whenever it is pending.
    ///
    /// # Panics
    ///
    /// If the future is pending and no timer is left that could wake it. In a window it waits
    /// for the mouse instead.
    pub fn block_on<F: Future>(&self, future: F) -> F::Output {
        let _running = Executor::enter(self);
        let woken = Arc::new(Flag::default());
        let waker = Waker::from(Arc::clone(&woken));
        let mut future = pin!(future);
        let mut spins = 0;
        loop {
            if let Poll::Ready(output) = future.as_mut().poll(&mut Context::from_waker(&waker)) {
                return output;
            }
            let runnable = woken.0.swap(false, SeqCst);
            spins += 1;
            if !runnable || spins == SPINS_PER_TIMER {
                spins = 0;
                let fired = self.fire_next_timer();
                assert!(
                    fired || runnable,
                    "the future waits for something that can never happen in the simulation"
                );
                woken.0.store(false, SeqCst);
            }
        }
    }

    fn fire_next_timer(&self) -> bool {
        let mut timers = lock(&self.0.timers);
        // In a window the mouse may wake a future at any time.
        let next_look = self.pace().map(|_| self.now() + pace::STEP);
        let deadlines = timers.waiting.iter().map(|timer| timer.deadline);
        let Some(next) = deadlines.chain(next_look).min() else {
            return false;
        };
        self.advance_to(next);
        let now = self.now();
        let is_due = |timer: &mut Timer| timer.deadline <= now;
        let due: Vec<_> = timers.waiting.extract_if(.., is_due).collect();
        drop(timers);
        self.keep_pace();
        due.into_iter().for_each(|timer| timer.waker.wake());
        true
    }
}

/// `duration` in nanoseconds, saturating after 584 years.
pub(crate) fn nanos(duration: Duration) -> u64 {
    u64::try_from(duration.as_nanos()).unwrap_or(u64::MAX)
}

struct Executor<'a>(&'a Clock);

impl<'a> Executor<'a> {
    fn enter(clock: &'a Clock) -> Self {
        lock(&clock.0.timers).executors += 1;
        Self(clock)
    }
}

impl Drop for Executor<'_> {
    fn drop(&mut self) {
        lock(&self.0.0.timers).executors -= 1;
    }
}

#[derive(Default)]
struct Flag(AtomicBool);

impl Wake for Flag {
    fn wake(self: Arc<Self>) {
        self.0.store(true, SeqCst);
    }
}

struct Sleep {
    clock: Clock,
    deadline: Duration,
    id: Option<u64>,
}

impl Future for Sleep {
    type Output = ();

    fn poll(self: Pin<&mut Self>, context: &mut Context<'_>) -> Poll<()> {
        let this = self.get_mut();
        let polled_before = this.id.is_some();
        // A waker without data belongs to a loop that spins, and never returns to the executor.
        let spins = context.waker().data().is_null();
        let driven = !spins && lock(&this.clock.0.timers).executors > 0;
        if polled_before && !driven && this.clock.now() < this.deadline {
            this.clock.fire_next_timer();
        }
        if polled_before && this.clock.now() >= this.deadline {
            return Poll::Ready(());
        }

        let mut timers = lock(&this.clock.0.timers);
        timers.next_id += 1;
        let id = *this.id.get_or_insert(timers.next_id);
        timers.waiting.retain(|timer| timer.id != id);
        timers.waiting.push(Timer {
            id,
            deadline: this.deadline,
            waker: context.waker().clone(),
        });
        drop(timers);
        if !driven {
            context.waker().wake_by_ref();
        }
        Poll::Pending
    }
}

impl Drop for Sleep {
    fn drop(&mut self) {
        if let Some(id) = self.id {
            let mut timers = lock(&self.clock.0.timers);
            timers.waiting.retain(|timer| timer.id != id);
        }
    }
}

/// A blocking and async `DelayNs` on a [`Clock`].
#[derive(Clone, Debug)]
pub struct Delay(Clock);

impl Delay {
    async fn sleep(&self, duration: Duration) {
        self.0.sleep_until(self.0.now() + duration).await;
    }
}

impl embedded_hal::delay::DelayNs for Delay {
    fn delay_ns(&mut self, ns: u32) {
        self.0.advance(Duration::from_nanos(ns.into()));
    }
}

impl embedded_hal_async::delay::DelayNs for Delay {
    async fn delay_ns(&mut self, ns: u32) {
        self.sleep(Duration::from_nanos(ns.into())).await;
    }

    async fn delay_us(&mut self, us: u32) {
        self.sleep(Duration::from_micros(us.into())).await;
    }

    async fn delay_ms(&mut self, ms: u32) {
        self.sleep(Duration::from_millis(ms.into())).await;
    }
}
