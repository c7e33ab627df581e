use crate::{PanelPoint, Sample};

/// The filter that removes jitter from events. The default does nothing; raw samples are never
/// filtered.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub struct Filter {
    /// Takes the median of the last three samples, which removes lone spikes. A press comes two
    /// samples later, and a moving point lags by one.
    pub median: bool,
    /// A move of this many pixels or fewer from the point last reported gives no event.
    pub dead_band: u16,
}

impl Filter {
    /// The median and a dead band of two pixels: a finger at rest stays at rest.
    pub const STEADY: Self = Self {
        median: true,
        dead_band: 2,
    };

    /// Whether a move is within the dead band. Moves beyond the glass count in full.
    pub(crate) fn ignores_move(self, from: PanelPoint, to: PanelPoint) -> bool {
        let (from, to) = (from.unclamped(), to.unclamped());
        from.0.abs_diff(to.0).max(from.1.abs_diff(to.1)) <= self.dead_band.into()
    }
}

/// The last three samples of one touch, newest first.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct History([Option<Sample>; 3]);

impl History {
    pub(crate) fn push(&mut self, sample: Sample) {
        let [newest, older, _] = self.0;
        self.0 = [Some(sample), newest, older];
    }

    pub(crate) fn newest(&self) -> Option<Sample> {
        self.0[0]
    }

    /// The filtered sample, once there are enough to filter.
    pub(crate) fn filtered(&self, filter: Filter) -> Option<Sample> {
        if !filter.median {
            return self.newest();
        }
        let [a, b, c] = self.0;
        let (a, b, c) = (a?, b?, c?);
        Some(Sample {
            x: median(a.x, b.x, c.x),
            y: median(a.y, b.y, c.y),
            z: median(a.z, b.z, c.z),
        })
    }

    /// The filtered sample, or the newest of a touch too short to filter.
    pub(crate) fn best(&self, filter: Filter) -> Option<Sample> {
        self.filtered(filter).or(self.newest())
    }
}

pub(crate) fn median<T: Ord + Copy>(a: T, b: T, c: T) -> T {
    a.min(b).max(a.max(b).min(c))
}
