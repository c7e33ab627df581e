//! The programs of `bench/rp2040` that are timed.

/// The scenes that a program draws.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Suite {
    /// The ten scenes, a breakpoint, and some more. Each draws over the one before.
    Ten,
    /// The real screens. Each starts on a cleared screen.
    Real,
    /// The `instrument` demo, which mipidsi cannot draw.
    Instrument,
}

#[derive(Debug)]
pub(super) struct Program {
    /// Its file is `rp2040-NAME.rs`.
    pub(super) name: &'static str,
    pub(super) suite: Suite,
    /// The head of its column.
    pub(super) heading: &'static str,
}

/// In each suite, mipidsi's comes first.
pub(super) const PROGRAMS: &[Program] = &[
    Program::new("mipidsi", Suite::Ten, "mipidsi 0.10"),
    Program::new("portable", Suite::Ten, "Any `SpiDevice`"),
    Program::new("behind", Suite::Ten, "Write-behind, `draw_shape`"),
    Program::new("dma", Suite::Ten, "RP2040 back end"),
    Program::new("shapes", Suite::Ten, "RP2040, `draw_shape`"),
    Program::new("real-mipidsi", Suite::Real, "mipidsi 0.10"),
    Program::new("real-portable", Suite::Real, "Any `SpiDevice`"),
    Program::new("real-async", Suite::Real, "Async, `draw_shape`"),
    Program::new("real-behind", Suite::Real, "Write-behind, `draw_shape`"),
    Program::new("real-shapes", Suite::Real, "RP2040, `draw_shape`"),
    Program::new("instrument", Suite::Instrument, "RP2040 back end"),
];

impl Program {
    const fn new(name: &'static str, suite: Suite, heading: &'static str) -> Self {
        Self {
            name,
            suite,
            heading,
        }
    }

    pub(super) fn is_peer(&self) -> bool {
        Some(self.name) == self.suite.peer()
    }
}

impl Suite {
    /// The program whose times and pictures the others are compared with.
    pub(super) fn peer(self) -> Option<&'static str> {
        match self {
            Self::Ten => Some("mipidsi"),
            Self::Real => Some("real-mipidsi"),
            Self::Instrument => None,
        }
    }

    /// The program whose bits the column "Wire" counts.
    pub(super) fn fastest(self) -> &'static str {
        match self {
            Self::Ten => "shapes",
            Self::Real => "real-shapes",
            Self::Instrument => "instrument",
        }
    }
}
