//! A pairing of chip, bus and colour on a simulated board with every imperfection turned on.

use std::time::Duration;

use ili9341::Orientation;
use ili9341_sim::{Pin, Simulator};

use super::{
    drivers::{Driver, Job},
    ops::Op,
    paper::{Depth, Paper},
    wirings::{Wires, Wiring},
};

/// What varies from run to run of one pairing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Setup {
    /// Must fit the frame memory of every chip that the test runs on.
    pub(crate) size: (u16, u16),
    /// Is reduced where the frame memory is too small for it.
    pub(crate) offset: (u16, u16),
    pub(crate) short_windows: bool,
    /// Bytes more than the least that the pairing needs, and bytes off a word boundary.
    pub(crate) spare: usize,
    pub(crate) skew: usize,
    /// The simulator panics on a longer transfer.
    pub(crate) limit: usize,
}

impl Setup {
    pub(crate) const SMALL: Self = Self {
        size: (21, 30),
        offset: (3, 250),
        short_windows: true,
        spare: 40,
        skew: 0,
        limit: usize::MAX,
    };
}

/// What a display is built from.
pub(crate) struct Parts {
    pub(crate) wires: Wires,
    pub(crate) reset: Pin,
    pub(crate) buffer: &'static mut [u8],
    pub(crate) setup: Setup,
}

/// How a chip is drawn on, by its datasheet.
pub(crate) struct Ways {
    /// What drawing and turning may send.
    pub(crate) opcodes: &'static [u8],
    /// A command that moves the window.
    pub(crate) meddling: (u8, &'static [u8]),
    pub(crate) has: fn(Orientation) -> bool,
    pub(crate) even_windows: bool,
    /// Whether it scrolls and sets its pixel format as MIPI DCS says.
    pub(crate) is_standard: bool,
}

impl Ways {
    /// The nearest size or offset that the chip can have.
    pub(crate) fn round(&self, (x, y): (u16, u16)) -> (u16, u16) {
        let step = if self.even_windows { 2 } else { 1 };
        (x.next_multiple_of(step), y.next_multiple_of(step))
    }

    /// The nearest operation that the chip can do.
    pub(crate) fn suited(&self, op: &Op) -> Op {
        match op {
            Op::Turn(orientation) if !(self.has)(*orientation) => Op::Turn(Orientation::default()),
            Op::Meddle(_) => Op::Meddle(self.meddling),
            _ if self.even_windows => op.evened(),
            _ => op.clone(),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Pairing {
    pub(crate) panel: &'static str,
    /// The chip's columns and pages.
    pub(crate) memory: (u16, u16),
    pub(crate) ways: &'static Ways,
    pub(crate) wiring: Wiring,
    pub(crate) color: Depth,
    pub(crate) wire: Depth,
    pub(crate) least_buffer: usize,
    /// Builds the blocking display and the async one.
    pub(crate) build: [fn(Parts) -> Box<dyn Driver>; 2],
}

pub(crate) struct Rig {
    pub(crate) sim: Simulator,
    pub(crate) driver: Box<dyn Driver>,
    pub(crate) paper: Paper,
    pub(crate) ways: &'static Ways,
}

impl Pairing {
    /// Powered, and not yet initialised.
    pub(crate) fn rig(&self, setup: &Setup, asynch: bool) -> Rig {
        let (size, (columns, pages)) = (self.ways.round(setup.size), self.memory);
        let offset = self.ways.round((
            setup.offset.0.min(columns - size.0),
            setup.offset.1.min(pages - size.1),
        ));
        let sim = Simulator::builder(self.panel)
            .unwrap()
            .visible_area(size, offset)
            .short_window_writes(setup.short_windows)
            .reset_held_for(Duration::from_millis(280))
            .transmit_fifo(8)
            .transfer_limit(self.wiring.longest_transfer(setup.limit, setup.spare))
            .shared_dc(true)
            .log(true)
            .build();
        let buffer = super::buffer(setup.skew + self.least_buffer + setup.spare);
        let driver = self.build[usize::from(asynch)](Parts {
            wires: self.wiring.connect(&sim, setup.spare),
            reset: sim.reset_pin(),
            buffer: &mut buffer[setup.skew..],
            setup: Setup {
                size,
                offset,
                ..*setup
            },
        });
        Rig {
            sim,
            driver,
            paper: Paper::new(size, self.color, self.wire),
            ways: self.ways,
        }
    }

    /// Initialised and black.
    pub(crate) fn running(&self, setup: &Setup, asynch: bool) -> Rig {
        let mut rig = self.rig(setup, asynch);
        rig.init();
        rig.draw(&Op::Clear([0; 3]));
        rig
    }
}

impl Rig {
    pub(crate) fn run(&mut self, job: Job<'_, '_>) -> Result<(), String> {
        self.sim.block_on(self.driver.start(job))
    }

    pub(crate) fn init(&mut self) {
        self.run(Job::Init(&self.sim.clone())).unwrap();
        self.sim.take_commands();
    }

    /// Draws as much of `op` as the chip can.
    pub(crate) fn draw(&mut self, op: &Op) {
        let op = &self.ways.suited(op);
        self.run(Job::Draw(op)).unwrap();
        self.paper.apply(op);
    }

    /// Checks every pixel, and that the chip has got no stray command since init, and never
    /// one that it lacks.
    #[track_caller]
    pub(crate) fn assert_picture(&mut self) {
        self.run(Job::Finish).unwrap();
        self.sim.take_transactions();
        for sent in self.sim.take_commands() {
            assert!(
                self.ways.opcodes.contains(&sent.opcode),
                "stray {sent:02X?}"
            );
        }
        super::assert_only_known_opcodes(&self.sim);
        self.paper.assert_on(&self.sim);
    }
}
