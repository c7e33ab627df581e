/// When the TE (tearing effect) pin pulses.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Tearing {
    /// Never; it stays low.
    Off,
    /// It rises between two refreshes.
    VerticalBlank,
    /// It rises when the refresh reaches this scanline, counted from the start of the frame.
    AtLine(u16),
}

/// Longer than a frame at the lowest rate that any of the chips can be set to.
pub(crate) const FRAME_TIMEOUT_US: u32 = 500_000;

/// Shorter than a line, so that polling misses no pulse.
pub(crate) const POLL_US: u32 = 20;
