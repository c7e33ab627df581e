//! Whether to halve large bands, so that one half is drawn while the other is sent.
//!
//! That doubles the passes over the scene, so it pays only if a pass costs less than the transfer
//! that it hides behind. The driver has no clock. Instead it *probes*: it runs a pass that keeps no
//! pixels during a transfer, and sees which ends first. A cheap scene's probe costs no time.

/// After a probe that said yes: the halves that may outlast their transfer before the next probe.
const LATE_HALVES: u8 = 8;
/// After one that said no, and so cost up to a pass: the bands before the next probe.
const WHOLE_BANDS: u8 = u8::MAX;

#[derive(Debug)]
pub(super) struct Pace {
    pub(super) splits: bool,
    patience: u8,
}

impl Pace {
    pub(super) const NEW: Self = Self {
        splits: true,
        patience: 0,
    };

    pub(super) fn wants_probe(&self) -> bool {
        self.patience == 0
    }

    pub(super) fn probed(&mut self, was_hidden: bool) {
        self.splits = was_hidden;
        self.patience = if was_hidden { LATE_HALVES } else { WHOLE_BANDS };
    }

    /// Records a pass that no transfer hid.
    pub(super) fn waited(&mut self) {
        self.patience = self.patience.saturating_sub(1);
    }
}
