//! Gathers single pixels into straight runs, in any of the four directions.

use super::screen::{Address, Block, DOWN};

const RIGHT: u32 = 1;
const LEFT: u32 = RIGHT.wrapping_neg();
const UP: u32 = DOWN.wrapping_neg();

/// A straight line of neighbouring pixels. Their colours are at the start of the bus's buffer.
#[derive(Clone, Copy)]
pub(crate) struct Run {
    pub(crate) last: Address,
    /// From one pixel to the next. A run of one pixel keeps the previous run's step.
    pub(crate) step: u32,
    /// The bytes of its colours.
    pub(crate) length: usize,
}

impl Run {
    /// A run that no pixel on any screen continues.
    pub(crate) const EMPTY: Self = Self {
        last: 1 << 15,
        step: RIGHT,
        length: 0,
    };

    /// Whether a pixel at `at` continues the run. The second pixel sets its direction.
    #[inline]
    pub(crate) fn leads_to(&mut self, at: Address, pixel_size: usize) -> bool {
        let step = at.wrapping_sub(self.last);
        if step == self.step {
            return true;
        }
        let turns = self.length == pixel_size && matches!(step, RIGHT | LEFT | DOWN | UP);
        if turns {
            self.step = step;
        }
        turns
    }

    /// The block of a run that ends at `last`, with its `staged` colours put in the order that the
    /// chip writes them.
    #[inline]
    pub(crate) fn block(last: Address, step: u32, staged: &mut [u8], pixel_size: usize) -> Block {
        let count = (staged.len() / pixel_size) as u32;
        let (row, column) = (
            |at| Block {
                at,
                width: count,
                height: 1,
            },
            |at| Block {
                at,
                width: 1,
                height: count,
            },
        );
        if step == RIGHT {
            return row(last + 1 - count);
        } else if step == DOWN {
            return column(last + DOWN - count * DOWN);
        }
        let mut pixels = staged.chunks_exact_mut(pixel_size);
        while let (Some(front), Some(back)) = (pixels.next(), pixels.next_back()) {
            front
                .iter_mut()
                .zip(back)
                .for_each(|(front, back)| core::mem::swap(front, back));
        }
        if step == LEFT {
            row(last)
        } else {
            column(last)
        }
    }
}
