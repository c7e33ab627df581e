//! Choosing a panel and the board around it.

use std::{fmt, sync::Arc, time::Duration};

use ili9341_spec::model::{ColorOrder, Panel, Spec};

use crate::{
    Clock, Controller, Simulator,
    hal::{Board, Shared},
};

/// The fastest serial write clock in the ILI9341 datasheet.
const DEFAULT_BUS_HZ: u32 = 10_000_000;

/// Why a panel could not be loaded.
#[derive(Clone, PartialEq, Eq)]
pub struct SetupError(pub(crate) String);

impl fmt::Display for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

/// The same as `Display`, so that `unwrap` in a test prints diagnostics readably.
impl fmt::Debug for SetupError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for SetupError {}

/// Options for a [`Simulator`]. The glass options start as the panel's spec has them.
#[derive(Clone, Debug)]
#[must_use]
pub struct Builder {
    panel: Panel,
    clock: Option<Clock>,
    bus_hz: u32,
    transaction_cost: Duration,
    miso: bool,
    log: bool,
    reset_hold: Duration,
    fifo_depth: usize,
    transfer_limit: usize,
    shared_dc: bool,
    cs_tied_low: bool,
    late_clock: bool,
}

/// Setting up.
impl Simulator {
    /// A built-in panel by name, or the panel in a spec file, with default options.
    ///
    /// It is just powered on: asleep, with noise in its frame memory.
    ///
    /// # Errors
    ///
    /// If there is no such panel or its spec is faulty.
    pub fn new(panel: &str) -> Result<Self, SetupError> {
        Ok(Self::builder(panel)?.build())
    }

    /// Like [`new`](Self::new), with options.
    ///
    /// # Errors
    ///
    /// If there is no such panel or its spec is faulty.
    pub fn builder(panel: &str) -> Result<Builder, SetupError> {
        Builder::load(panel)
    }
}

impl Builder {
    /// Starts from a panel that is already loaded.
    pub fn new(panel: Arc<Panel>) -> Self {
        Self {
            panel: Arc::unwrap_or_clone(panel),
            clock: None,
            bus_hz: DEFAULT_BUS_HZ,
            transaction_cost: Duration::ZERO,
            miso: true,
            log: false,
            reset_hold: Duration::ZERO,
            fifo_depth: 0,
            transfer_limit: usize::MAX,
            shared_dc: false,
            cs_tied_low: false,
            late_clock: false,
        }
    }

    fn load(panel: &str) -> Result<Self, SetupError> {
        if let Some(panel) = ili9341_spec::built_in_panel(panel) {
            return Ok(Self::new(panel));
        }
        let loaded = ili9341_spec::load(panel).map_err(|error| SetupError(error.to_string()))?;
        match loaded.spec {
            Spec::Panel(panel) => Ok(Self::new(panel)),
            Spec::Chip(_) => Err(SetupError(format!(
                "`{panel}` is a chip; the simulator needs a panel, such as `generic-ili9341`"
            ))),
        }
    }

    /// The order of the glass's colour filters; the type is in [`spec::model`](crate::spec::model).
    pub fn color_order(mut self, order: ColorOrder) -> Self {
        self.panel.glass.color_order = order;
        self
    }

    /// Whether column 0 is on the right.
    pub fn mirror_x(mut self, mirrored: bool) -> Self {
        self.panel.glass.mirror_x = mirrored;
        self
    }

    /// Whether page 0 is at the bottom.
    pub fn mirror_y(mut self, mirrored: bool) -> Self {
        self.panel.glass.mirror_y = mirrored;
        self
    }

    /// Whether the glass needs display inversion on to show true colours.
    pub fn inverted(mut self, inverted: bool) -> Self {
        self.panel.glass.inverted = inverted;
        self
    }

    /// The glass's columns and pages, and where they start in frame memory.
    ///
    /// Any part that lies outside the memory stays white.
    pub fn visible_area(mut self, size: (u16, u16), offset: (u16, u16)) -> Self {
        (self.panel.size, self.panel.offset) = (size, offset);
        self
    }

    /// Whether the chip keeps a window's end when only its start is sent, or ignores the write.
    pub fn short_window_writes(mut self, allowed: bool) -> Self {
        self.panel.short_window_writes = allowed;
        self
    }

    /// Bits per second on SPI, or words per second on a parallel bus. The default is 10 MHz.
    ///
    /// # Panics
    ///
    /// If `hertz` is zero.
    pub fn bus_hz(mut self, hertz: u32) -> Self {
        self.bus_hz = crate::checked_hz(hertz);
        self
    }

    /// The time that passes before the first clock of each transaction. The default is none.
    pub fn transaction_cost(mut self, cost: Duration) -> Self {
        self.transaction_cost = cost;
        self
    }

    /// Whether the display's data output is wired. Without it, every serial read gives FFh.
    pub fn miso(mut self, wired: bool) -> Self {
        self.miso = wired;
        self
    }

    /// Holds the chip in reset for so long after power-on and after each
    /// [power cut](Simulator::power_cut), as a reset supervisor does. The default is no time.
    pub fn reset_held_for(mut self, time: Duration) -> Self {
        self.reset_hold = time;
        self
    }

    /// Gives the SPI peripheral a transmit FIFO of so many bytes; an RP2040 has 8. The default is
    /// 0.
    ///
    /// When an async transfer is dropped, that many more of its bytes still leave at the bus clock,
    /// under whatever level D/C has by then, and the `SpiDevice` leaves chip select low. As on
    /// embassy-rp, only another transfer waits for them: `flush` does not.
    pub fn transmit_fifo(mut self, bytes: usize) -> Self {
        self.fifo_depth = bytes;
        self
    }

    /// Makes an SPI transaction of more bytes than `length`, or a parallel write of more words,
    /// panic. embassy-stm32 does so above 65,535. The default is no limit.
    pub fn transfer_limit(mut self, length: usize) -> Self {
        self.transfer_limit = length;
        self
    }

    /// Whether another device shares the D/C pin, and flips it each time that the display's chip
    /// select rises. The default is that none does.
    pub fn shared_dc(mut self, shared: bool) -> Self {
        self.shared_dc = shared;
        self
    }

    /// Whether the module ties chip select low. The chip then hears all traffic, and only a reset
    /// drops the bits of an unfinished word or ends a read. The default is that it does not.
    pub fn cs_tied_low(mut self, tied: bool) -> Self {
        self.cs_tied_low = tied;
        self
    }

    /// Whether the SPI clock stays low until the first transfer raises it for mode 3, as on many
    /// hosts. The default is that it does not.
    ///
    /// A chip that is selected and not in reset counts that edge as a bit. With
    /// [`cs_tied_low`](Self::cs_tied_low), every later byte is then a bit late until a reset.
    pub fn late_clock(mut self, late: bool) -> Self {
        self.late_clock = late;
        self
    }

    /// Whether to record transactions and commands from the start. The default is not to.
    pub fn log(mut self, on: bool) -> Self {
        self.log = on;
        self
    }

    /// Runs on `clock` rather than a new one.
    pub fn clock(mut self, clock: Clock) -> Self {
        self.clock = Some(clock);
        self
    }

    /// Powers the panel on: asleep, with noise in its frame memory.
    pub fn build(self) -> Simulator {
        let clock = self.clock.unwrap_or_default();
        let controller = Controller::for_panel(&self.panel);
        let mut board = Board::new(controller, clock.clone(), self.bus_hz);
        (board.transaction_cost, board.miso) = (self.transaction_cost, self.miso);
        (board.fifo_depth, board.transfer_limit) = (self.fifo_depth, self.transfer_limit);
        (board.supervisor.hold, board.shared_dc) = (self.reset_hold, self.shared_dc);
        (board.cs_tied_low, board.clock_is_low) = (self.cs_tied_low, self.late_clock);
        board.hold_reset();
        let simulator = Simulator {
            board: Shared::new(board),
            clock,
        };
        simulator.set_log(self.log);
        simulator
    }
}
