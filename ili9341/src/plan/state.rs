//! The driver's record of the chip's state.

use super::scroll::Scroll;

/// Which of the chip's addressing registers the driver can rely on.
///
/// The driver marks its window cache invalid before a transfer, and valid again when the transfer
/// completes. After an error or a dropped future it therefore sends the window again.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Known {
    /// The window, the address mode and the pixel format.
    Window,
    /// The address mode and the pixel format.
    Mode,
    Nothing,
}

impl Known {
    #[inline]
    pub(crate) fn forget_window(&mut self) {
        if *self == Self::Window {
            *self = Self::Mode;
        }
    }
}

/// The modes that later calls depend on.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Modes {
    pub(crate) awake: bool,
    /// Whether the long wait after the last reset, sleep or wake is over.
    pub(crate) settled: bool,
    /// Whether the TE pin has been switched on.
    pub(crate) tearing: bool,
    pub(crate) area: Area,
}

/// Scrolling and partial mode exclude each other. Both are kept in screen lines.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Area {
    Normal,
    Scrolling(Scroll),
    Partial { start: u16, end: u16 },
}

impl Modes {
    pub(crate) const RUNNING: Self = Self {
        awake: true,
        settled: true,
        tearing: false,
        area: Area::Normal,
    };
}
