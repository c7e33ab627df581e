//! The handle that tests hold.

use std::{future::Future, time::Duration};

use crate::{
    Backlight, Clock, Controller, Counters, Delay, Fault, Finding, Image, LoggedCommand, Modes,
    ParallelPins, ParallelPort, Pin, QspiPort, Register, Severity, Spi, SpiBus, SpiTarget, TePin,
    Transaction,
    hal::{Framing, Line, Shared},
};

/// A panel on a board. Clones, and all the buses and pins that it hands out, share one panel.
#[derive(Clone, Debug)]
pub struct Simulator {
    pub(crate) board: Shared,
    pub(crate) clock: Clock,
}

/// Buses and pins for the driver.
impl Simulator {
    /// 4-wire SPI, to go with [`dc`](Self::dc).
    pub fn spi(&self) -> Spi {
        Spi::new(self.board.clone(), Framing::FourWire)
    }

    /// 3-wire SPI: nine-bit words that start with D/C, packed into bytes.
    ///
    /// Bits left over when a transaction ends are dropped.
    pub fn spi_3wire(&self) -> Spi {
        Spi::new(self.board.clone(), Framing::ThreeWire)
    }

    /// A board whose shift registers turn every 16 SPI clocks into one write on a 16-bit bus.
    ///
    /// It goes with [`dc`](Self::dc) and cannot be read.
    pub fn spi_shift_register(&self) -> Spi {
        Spi::new(self.board.clone(), Framing::ShiftRegister)
    }

    /// A 4-wire bus to share, with [`cs`](Self::cs) as the display's chip select.
    pub fn spi_bus(&self) -> SpiBus {
        SpiBus::new(self.board.clone())
    }

    /// Puts another chip on [`spi_bus`](Self::spi_bus) and returns its chip select.
    pub fn attach(&self, target: impl SpiTarget) -> Pin {
        let mut board = self.board.lock();
        board.targets.push((Box::new(target), false));
        Pin::new(&self.board, Line::Target(board.targets.len() - 1))
    }

    /// The display on quad SPI.
    pub fn qspi(&self) -> QspiPort {
        QspiPort(self.board.clone())
    }

    /// A parallel bus of 8, 9, 16 or 18 data lines, as GPIO pins.
    pub fn parallel_pins<const WIDTH: usize>(&self) -> ParallelPins<WIDTH> {
        ParallelPins::new(&self.board)
    }

    /// A parallel bus of 8, 9, 16 or 18 data lines, as a port that moves words.
    pub fn parallel_port<const WIDTH: usize>(&self) -> ParallelPort {
        ParallelPort::new::<WIDTH>(&self.board)
    }

    /// The D/C pin: low for a command, high for data.
    pub fn dc(&self) -> Pin {
        Pin::new(&self.board, Line::DataCommand)
    }

    /// The active-low reset pin.
    pub fn reset_pin(&self) -> Pin {
        Pin::new(&self.board, Line::Reset)
    }

    /// The display's active-low chip select, for buses that do not drive it themselves.
    pub fn cs(&self) -> Pin {
        Pin::new(&self.board, Line::ChipSelect)
    }

    /// The chip's tearing-effect output.
    pub fn te(&self) -> TePin {
        TePin(self.board.clone())
    }

    /// The backlight's supply.
    pub fn backlight(&self) -> Backlight {
        Backlight(self.board.clone())
    }

    /// A delay that advances the virtual clock.
    pub fn delay(&self) -> Delay {
        self.clock.delay()
    }
}

/// Time.
impl Simulator {
    /// The virtual clock, which delays and bus traffic advance.
    pub fn clock(&self) -> Clock {
        self.clock.clone()
    }

    /// The time on the virtual clock.
    pub fn now(&self) -> Duration {
        self.clock.now()
    }

    /// Lets time pass, as work on the CPU would.
    pub fn advance(&self, duration: Duration) {
        self.clock.advance(duration);
    }

    /// Runs async code on the virtual clock; see [`Clock::block_on`].
    pub fn block_on<F: Future>(&self, future: F) -> F::Output {
        self.clock.block_on(future)
    }
}

/// Looking at the result.
impl Simulator {
    /// What the glass shows; see [`Controller::glass`].
    pub fn glass(&self) -> Image {
        self.inspect(Controller::glass)
    }

    /// What the glass shows, in the coordinates that the driver now draws in; see
    /// [`Controller::screen`].
    pub fn screen(&self) -> Image {
        self.inspect(Controller::screen)
    }

    /// The backlight's supply, from 0.0 to 1.0.
    pub fn backlight_level(&self) -> f32 {
        f32::from(self.board.lock().backlight) / f32::from(u16::MAX)
    }

    /// Which modes are on.
    pub fn modes(&self) -> Modes {
        self.inspect(Controller::modes)
    }

    /// A register by its command's name; see [`Controller::register`].
    pub fn register(&self, name: &str) -> Option<Register> {
        self.inspect(|controller| controller.register(name))
    }

    /// Looks at the chip. `look` must not use this simulator, which is locked meanwhile.
    pub fn inspect<T>(&self, look: impl FnOnce(&Controller) -> T) -> T {
        look(self.board.lock().controller_now())
    }

    /// The rules broken so far.
    ///
    /// The last command may yet get more bytes, so its length is checked only when another follows
    /// or at [`finish`](Self::finish).
    pub fn findings(&self) -> Vec<Finding> {
        self.inspect(|controller| controller.findings().to_vec())
    }

    /// Ends the traffic, and adds the findings that only hold if nothing follows.
    pub fn finish(&self) {
        self.board.lock().controller_now().finish();
    }

    /// Checks the findings so far.
    ///
    /// # Panics
    ///
    /// If any is an error, with all those that are.
    #[track_caller]
    pub fn assert_no_errors(&self) {
        let errors: Vec<_> = (self.findings().iter())
            .filter(|finding| finding.severity == Severity::Error)
            .map(Finding::to_string)
            .collect();
        assert!(errors.is_empty(), "{}", errors.join("\n"));
    }

    /// Totals of the traffic.
    pub fn counters(&self) -> Counters {
        self.board.lock().counters()
    }

    /// Sets the counters back to zero.
    pub fn reset_counters(&self) {
        self.board.lock().reset_counters();
    }

    /// Starts recording transactions and commands, or stops and forgets them.
    pub fn set_log(&self, on: bool) {
        let mut board = self.board.lock();
        board.log = on.then(|| board.log.take().unwrap_or_default());
        board.controller.set_log(on);
    }

    /// The transactions recorded since the last call.
    ///
    /// # Panics
    ///
    /// If the log is off, since a test of its contents could not fail.
    #[track_caller]
    pub fn take_transactions(&self) -> Vec<Transaction> {
        let log = self.board.lock().log.as_mut().map(std::mem::take);
        log.expect(LOG_IS_OFF)
    }

    /// The commands recorded since the last call.
    ///
    /// # Panics
    ///
    /// If the log is off, since a test of its contents could not fail.
    #[track_caller]
    pub fn take_commands(&self) -> Vec<LoggedCommand> {
        let mut board = self.board.lock();
        assert!(board.log.is_some(), "{LOG_IS_OFF}");
        board.controller.take_commands()
    }

    /// Marks the start of an update that should appear all at once.
    pub fn begin_update(&self) {
        self.board.lock().controller_now().begin_update();
    }

    /// Marks its end, and returns how many refreshes showed some of its changes but not all.
    ///
    /// # Panics
    ///
    /// If no update has begun.
    #[track_caller]
    pub fn end_update(&self) -> u32 {
        let torn = self.board.lock().controller.end_update();
        torn.expect("`end_update` needs a `begin_update` before it")
    }
}

const LOG_IS_OFF: &str = "the log is off; call `set_log(true)` first";

/// Making things go wrong.
impl Simulator {
    /// Arranges one failure, in place of any that has not happened yet.
    pub fn inject(&self, fault: Fault) {
        self.board.lock().fault = Some(fault);
    }

    /// Whether an injected failure is still to come.
    pub fn fault_pending(&self) -> bool {
        self.board.lock().fault.is_some()
    }

    /// Cancels an injected failure.
    pub fn clear_fault(&self) {
        self.board.lock().fault = None;
    }

    /// Resets the chip without the driver's knowledge; see [`Controller::glitch`].
    pub fn glitch(&self) {
        self.board.lock().controller_now().glitch();
    }

    /// Switches the display's supply off and on again. The chip is as just built: asleep, with
    /// noise in its frame memory, and [held in reset](crate::Builder::reset_held_for) if that is
    /// set.
    pub fn power_cut(&self) {
        self.board.lock().cut_power();
    }
}
