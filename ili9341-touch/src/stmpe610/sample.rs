//! Unpacks the samples of the FIFO.

use crate::{
    Sample,
    stmpe610::{
        config::Acquisition,
        regs::{SampleX, SampleXy, SampleXyz, SampleY, SampleZ},
    },
};

/// The bytes of the longest sample.
pub(crate) const MAX_SAMPLE_LEN: usize = size_of::<SampleXyz>();

impl Sample {
    pub(crate) fn len(acquisition: Acquisition) -> usize {
        match acquisition {
            Acquisition::Xyz => size_of::<SampleXyz>(),
            Acquisition::Xy => size_of::<SampleXy>(),
            Acquisition::X => size_of::<SampleX>(),
            Acquisition::Y => size_of::<SampleY>(),
            Acquisition::Z => size_of::<SampleZ>(),
        }
    }

    /// The sample at the start of `bytes` and the bytes after it.
    pub(crate) fn split_first(acquisition: Acquisition, bytes: &[u8]) -> Option<(Self, &[u8])> {
        let (x, y, z) = match acquisition {
            Acquisition::Xyz => {
                let sample = SampleXyz::from_bytes(*bytes.first_chunk()?);
                (Some(sample.x()), Some(sample.y()), Some(sample.z()))
            }
            Acquisition::Xy => {
                let sample = SampleXy::from_bytes(*bytes.first_chunk()?);
                (Some(sample.x()), Some(sample.y()), None)
            }
            Acquisition::X => (
                Some(SampleX::from_bytes(*bytes.first_chunk()?).x()),
                None,
                None,
            ),
            Acquisition::Y => (
                None,
                Some(SampleY::from_bytes(*bytes.first_chunk()?).y()),
                None,
            ),
            Acquisition::Z => (
                None,
                None,
                Some(SampleZ::from_bytes(*bytes.first_chunk()?).z()),
            ),
        };
        Some((Self { x, y, z }, bytes.get(Self::len(acquisition)..)?))
    }
}
