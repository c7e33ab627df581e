//! Taking turns on the HAL's bus.
//!
//! Whoever has the bus's value may use it. That is the slot while a write runs, the display during
//! a blocking write, and otherwise the port.

use core::{
    cell::{Cell, RefCell, RefMut},
    fmt,
    future::poll_fn,
    pin::Pin,
    task::{Context, Poll, Waker},
};

use embedded_hal::{
    digital::OutputPin,
    spi::{ErrorType, SpiBus},
};

use super::{
    ErrorOf, PortError,
    slot::{Home, Slot},
};

/// The HAL's SPI bus `S`, with the display's chip select and the write that is running.
///
/// The display and the other devices borrow it. They may be in different tasks of one executor.
// What every write uses comes first, so that Thumb's short offsets reach it.
#[repr(C)]
pub struct SpiPort<'a, S: ErrorType, Cs> {
    /// The bus, between two blocking writes of the display. The next then needs only one check.
    ready: Cell<Option<S>>,
    state: RefCell<State<'a, S, Cs>>,
}

#[repr(C)]
pub(super) struct State<'a, S: ErrorType, Cs> {
    selection: Selection,
    pub(super) home: Home<S>,
    /// How many units at the start of the buffer are the same, after a fill.
    pub(super) filled: usize,
    slot: Pin<&'a mut dyn Slot<S>>,
    /// The task that awaits the write. Whoever else polls it takes the HAL's wake-up away.
    waiter: Option<Waker>,
    cs: Cs,
}

/// The level of the display's chip select.
#[derive(Clone, Copy, PartialEq)]
enum Selection {
    Selected,
    Deselected,
    /// It must rise before the bus is used, which also drops any half word in the chip.
    Unknown,
}

impl<'a, S: SpiBus, Cs: OutputPin> SpiPort<'a, S, Cs> {
    /// A port over the HAL's bus, the display's chip select and a pinned [`slot`](super::slot).
    ///
    /// Pass the bus as `&mut spi`. The port moves it for each write, and a reference is the quickest
    /// to move. You also have the bus again when the slot is gone.
    pub fn new(spi: S, cs: Cs, slot: Pin<&'a mut impl Slot<S>>) -> Self {
        let state = State {
            selection: Selection::Unknown,
            home: Home {
                spi: Some(spi),
                buffer: &mut [],
                late_error: None,
            },
            filled: 0,
            slot,
            waiter: None,
            cs,
        };
        Self {
            ready: Cell::new(None),
            state: RefCell::new(state),
        }
    }

    /// Waits for the display's pixels, deselects it, and calls `work` with the HAL's bus.
    ///
    /// Use it to change the clock before a read, for example. `work` must leave the bus flushed. If
    /// the display's write has failed, that error is kept for the display.
    ///
    /// # Errors
    ///
    /// [`PortError::Pin`] from the display's chip select, and [`PortError::Busy`] inside another
    /// `lend`.
    pub fn lend<T>(&self, work: impl FnOnce(&mut S) -> T) -> Result<T, ErrorOf<S, Cs>> {
        let mut state = self.idle_state()?;
        state.deselect()?;
        Ok(work(state.home.spi.as_mut().ok_or(PortError::Busy)?))
    }

    #[inline]
    pub(super) fn state(&self) -> Result<RefMut<'_, State<'a, S, Cs>>, ErrorOf<S, Cs>> {
        self.state.try_borrow_mut().map_err(|_| PortError::Busy)
    }

    /// The state, with the bus and the buffer at home. It spins until no write is running.
    #[inline]
    pub(super) fn idle_state(&self) -> Result<RefMut<'_, State<'a, S, Cs>>, ErrorOf<S, Cs>> {
        let mut state = self.state()?;
        if let Some(spi) = self.ready.take() {
            state.home.spi = Some(spi);
        }
        while state.poll(Waker::noop()).is_pending() {}
        if let Some(waiter) = state.waiter.take() {
            waiter.wake();
        }
        Ok(state)
    }

    /// Takes the bus, idle and with the display selected. Pass it on to [`put_back`](Self::put_back)
    /// or to [`State::start`].
    #[inline]
    pub(super) fn take(&self) -> Result<S, ErrorOf<S, Cs>> {
        match self.ready.take() {
            Some(spi) => Ok(spi),
            None => self.select(),
        }
    }

    #[inline(never)]
    fn select(&self) -> Result<S, ErrorOf<S, Cs>> {
        let mut state = self.idle_state()?;
        if state.selection != Selection::Selected || state.home.late_error.is_some() {
            state.finish()?;
            state.selection = Selection::Unknown;
            state.cs.set_low().map_err(PortError::Pin)?;
            state.selection = Selection::Selected;
        }
        state.home.spi.take().ok_or(PortError::Busy)
    }

    /// Returns the bus after a blocking transfer, and passes on its result.
    #[inline]
    pub(super) fn put_back(
        &self,
        spi: S,
        result: Result<(), ErrorOf<S, Cs>>,
    ) -> Result<(), ErrorOf<S, Cs>> {
        match result {
            Ok(()) => {
                self.ready.set(Some(spi));
                Ok(())
            }
            Err(error) => Err(self.give_up(spi, error)),
        }
    }

    /// Returns the bus after a failure, and passes on its error.
    #[cold]
    pub(super) fn give_up(&self, spi: S, error: ErrorOf<S, Cs>) -> ErrorOf<S, Cs> {
        if let Ok(mut state) = self.state() {
            (state.home.spi, state.selection) = (Some(spi), Selection::Unknown);
        }
        error
    }

    /// Polls the write, and says whether it is still running.
    pub(crate) fn is_sending(&self) -> bool {
        self.state()
            .is_ok_and(|mut state| state.poll(Waker::noop()).is_pending())
    }

    /// Completes when no write is running. It holds nothing between polls, so it may be dropped.
    pub(crate) fn idle(&self) -> impl Future<Output = ()> {
        poll_fn(|context| {
            let ready = self.ready.take();
            if ready.is_some() {
                self.ready.set(ready);
                return Poll::Ready(());
            }
            match self.state() {
                Ok(mut state) => state.poll_as_waiter(context.waker()),
                Err(_) => Poll::Ready(()),
            }
        })
    }
}

impl<S: SpiBus, Cs: OutputPin> State<'_, S, Cs> {
    /// Starts to send the first `length` bytes of the buffer.
    #[inline]
    pub(super) fn start(&mut self, spi: S, length: usize) {
        self.slot.as_mut().start(&mut self.home, spi, length);
    }

    #[inline]
    fn poll(&mut self, waker: &Waker) -> Poll<()> {
        let context = &mut Context::from_waker(waker);
        self.slot.as_mut().poll(&mut self.home, context)
    }

    fn poll_as_waiter(&mut self, waker: &Waker) -> Poll<()> {
        if let Some(other) = self.waiter.take().filter(|other| !other.will_wake(waker)) {
            other.wake();
        }
        let poll = self.poll(waker);
        self.waiter = poll.is_pending().then(|| waker.clone());
        poll
    }

    fn deselect(&mut self) -> Result<(), ErrorOf<S, Cs>> {
        if self.home.spi.is_none() {
            return Err(PortError::Busy);
        }
        if self.selection != Selection::Deselected {
            self.selection = Selection::Unknown;
            self.cs.set_high().map_err(PortError::Pin)?;
            self.selection = Selection::Deselected;
        }
        Ok(())
    }

    /// Deselects the display, and returns the error that is due to it. No write may be running.
    pub(super) fn finish(&mut self) -> Result<(), ErrorOf<S, Cs>> {
        let deselected = self.deselect();
        match self.home.late_error.take() {
            Some(error) => Err(PortError::Spi(error)),
            None => deselected,
        }
    }
}

impl<S: ErrorType, Cs> fmt::Debug for SpiPort<'_, S, Cs> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("SpiPort").finish_non_exhaustive()
    }
}
