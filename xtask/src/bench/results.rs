//! The counts from the programs that run under QEMU.

use std::{iter::Sum, ops::Index};

use anyhow::{Context, bail};

/// The scenes of `bench/scenes.rs` come first.
pub(super) const STANDARD_SCENES: usize = 10;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Counts {
    pub(super) bytes: u64,
    pub(super) transactions: u64,
    pub(super) instructions: u64,
}

impl Counts {
    pub(super) fn each(self) -> [u64; 3] {
        [self.bytes, self.transactions, self.instructions]
    }
}

impl Sum for Counts {
    fn sum<I: Iterator<Item = Self>>(counts: I) -> Self {
        counts.fold(Self::default(), |sum, next| Self {
            bytes: sum.bytes + next.bytes,
            transactions: sum.transactions + next.transactions,
            instructions: sum.instructions + next.instructions,
        })
    }
}

/// One program's output.
#[derive(Debug, Default)]
pub(super) struct Run {
    pub(super) scenes: Vec<(String, Counts)>,
    /// Bytes of the driver's own struct.
    pub(super) state: u64,
    /// The most bytes of stack that a scene took, the rasteriser's included.
    pub(super) stack: u64,
}

impl Run {
    pub(super) fn parse(output: &str) -> anyhow::Result<Self> {
        let mut run = Self::default();
        for line in output.lines() {
            let mut words = line.split_whitespace();
            let name = words.next().unwrap_or_default();
            let numbers: Result<Vec<u64>, _> = words.map(str::parse).collect();
            match (
                name,
                &*numbers.with_context(|| format!("unexpected output: {line}"))?,
            ) {
                ("state", &[state]) => run.state = state,
                (_, &[bytes, transactions, instructions, stack]) => {
                    run.scenes.push((
                        name.into(),
                        Counts {
                            bytes,
                            transactions,
                            instructions,
                        },
                    ));
                    run.stack = run.stack.max(stack);
                }
                _ => bail!("unexpected output: {line}"),
            }
        }
        Ok(run)
    }

    pub(super) fn standard_sum(&self) -> Counts {
        self.scenes
            .iter()
            .take(STANDARD_SCENES)
            .map(|&(_, counts)| counts)
            .sum()
    }
}

impl Index<&str> for Run {
    type Output = Counts;

    fn index(&self, scene: &str) -> &Counts {
        let found = self.scenes.iter().find(|(name, _)| name == scene);
        &found
            .unwrap_or_else(|| panic!("no program printed `{scene}`"))
            .1
    }
}

/// Bytes of flash that init and the three `DrawTarget` methods add.
#[derive(Debug)]
pub(super) struct Flash {
    pub(super) ours: u64,
    /// Init and `draw_shape` instead: of a circle, and also of a polyline, triangle and sector.
    pub(super) with_circle: u64,
    pub(super) with_shapes: u64,
    pub(super) mipidsi: u64,
    pub(super) published: u64,
}

#[derive(Debug)]
pub(super) struct Results {
    pub(super) compiler: String,
    pub(super) floor: Run,
    pub(super) ours: Run,
    pub(super) ours_generic: Run,
    pub(super) ours_ili9488: Run,
    pub(super) framebuffer: Run,
    pub(super) blits: Run,
    pub(super) shapes: Run,
    pub(super) bands: Run,
    pub(super) mipidsi: Run,
    pub(super) mipidsi_ili9488: Run,
    pub(super) published: Run,
    pub(super) flash: Flash,
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_run_has_counts_state_and_stack() {
        let run = Run::parse("state 88\nclear 4000 500 64000 700\n").unwrap();
        assert_eq!((run.state, run.stack), (88, 700));
        assert_eq!(run["clear"].each(), [4000, 500, 64000]);
    }

    #[test]
    fn stray_output_is_an_error() {
        assert!(Run::parse("panicked at somewhere").is_err());
        assert!(Run::parse("clear 1 2").is_err());
    }
}
