use crate::PanelPoint;

/// What a finger has done.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub enum Phase {
    /// The finger touched the panel.
    Press,
    /// The finger moved to another pixel, on the glass or beyond it.
    Move,
    /// The finger lifted. The point is the last one reported.
    Release,
}

/// A change in one finger's touch.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Event {
    /// Whether the finger was pressed, moved or released.
    pub phase: Phase,
    /// Where the finger is.
    pub point: PanelPoint,
    /// The finger's ID, which stays the same from press to release. Always 0 on a resistive panel.
    pub finger: u8,
}

impl Event {
    /// An event of `finger`.
    pub const fn new(phase: Phase, point: PanelPoint, finger: u8) -> Self {
        Self {
            phase,
            point,
            finger,
        }
    }

    /// The event that takes `finger` from `before` to `after`, where `None` is off the panel.
    pub fn between(
        before: Option<PanelPoint>,
        after: Option<PanelPoint>,
        finger: u8,
    ) -> Option<Self> {
        let (phase, point) = match (before, after) {
            (None, Some(point)) => (Phase::Press, point),
            (Some(before), Some(point)) if before.unclamped() != point.unclamped() => {
                (Phase::Move, point)
            }
            (Some(point), None) => (Phase::Release, point),
            _ => return None,
        };
        Some(Self::new(phase, point, finger))
    }
}
