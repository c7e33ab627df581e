//! The points of a cell's pixels that lie inside a shape.
//!
//! Eight *lines* cross each row of pixels, and each has eight points in a pixel. Each line's points
//! are shifted a little, so that they line up in no direction but along the lines.

use core::ops::Range;

use super::{
    cover::{CELL_HEIGHT, CELL_WIDTH, Coverage, Levels},
    fixed::{self, PIXEL},
};
use crate::shapes::area::Area;

/// The units from one line, or one point of a line, to the next.
pub(super) const PITCH: i32 = 4;

const LINES_PER_ROW: usize = (PIXEL / PITCH) as usize;
const LINES: usize = CELL_HEIGHT * LINES_PER_ROW;
/// A word has a byte for each of four pixels.
const WORDS: usize = CELL_WIDTH / 4;

/// The unit in whose middle each line has its first point. Of all orders within a row, this one
/// spreads the points most evenly for the worst slope.
const SHIFTS: &[u8] = [[0, 2, 1, 1, 3, 3, 0, 2]; CELL_HEIGHT].as_flattened();

/// Where a cell's lines are.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Grid {
    /// In units.
    pub(super) area: Area,
}

impl Grid {
    /// The first line at or below height `y`, or the number of lines.
    #[inline]
    pub(super) fn line_from(&self, y: i32) -> usize {
        let below = y.min(self.area.bottom) - self.area.top;
        (below + PITCH / 2 - 1).max(0) as usize / PITCH as usize
    }

    #[inline]
    pub(super) fn height_of(&self, line: usize) -> i32 {
        self.area.top + PITCH / 2 + line as i32 * PITCH
    }
}

/// Where one side of a shape crosses each line, in units.
pub(super) type Side = [i32; LINES];

/// A bit for each point. It is blank between cells, since taking a row clears it.
#[derive(Debug)]
pub struct Samples {
    pub(super) grid: Grid,
    /// The left and right side that [`add`](Self::add) fills between.
    pub(super) sides: [Side; 2],
    words: [[u32; WORDS]; LINES],
}

impl Default for Samples {
    #[inline]
    fn default() -> Self {
        Self {
            grid: Grid::default(),
            sides: [[0; LINES]; 2],
            words: [[0; WORDS]; LINES],
        }
    }
}

impl Samples {
    /// Sets the points of `lines` that lie between the sides.
    #[inline(never)]
    pub(super) fn add(&mut self, lines: Range<usize>) {
        let Area { left, right, .. } = self.grid.area;
        let (origin, points) = (left - (PITCH - 1), (right - left) >> PITCH.ilog2());
        #[expect(clippy::needless_range_loop, reason = "it indexes four arrays")]
        for line in lines.start..lines.end.min(LINES) {
            let origin = origin + i32::from(SHIFTS[line]);
            let first = ((self.sides[0][line] - origin) >> PITCH.ilog2()).max(0);
            let end = ((self.sides[1][line] - origin) >> PITCH.ilog2()).min(points);
            if first < end {
                set_bits(&mut self.words[line], first as u32, end as u32 - 1);
            }
        }
    }
}

#[inline]
fn set_bits(words: &mut [u32; WORDS], first: u32, last: u32) {
    let (mut word, last_word) = (first as usize / 32, last as usize / 32 % WORDS);
    let mut bits = u32::MAX << (first % 32);
    while word < last_word {
        words[word] |= bits;
        (word, bits) = (word + 1, u32::MAX);
    }
    words[last_word] |= bits & u32::MAX >> (!last % 32);
}

impl Coverage for Samples {
    #[inline]
    fn place(&mut self, cell: Area) {
        self.grid.area = fixed::to_units(cell);
    }

    #[inline(never)]
    fn take_row(&mut self, row: usize, levels: &mut Levels) -> Range<usize> {
        let Area { left, right, .. } = self.grid.area;
        let count = ((right - left) as usize).div_ceil(4 * PIXEL as usize);
        let lines = &mut self.words.as_chunks_mut::<LINES_PER_ROW>().0[row % CELL_HEIGHT];
        let (mut first, mut end) = (0, 0);
        for (word, levels) in levels.as_chunks_mut().0.iter_mut().enumerate().take(count) {
            if lines.iter().fold(0, |bits, line| bits | line[word % WORDS]) == 0 {
                *levels = [0; 4];
                continue;
            }
            *levels = take_counts(lines, word).to_le_bytes();
            if end == 0 {
                first = word;
            }
            end = word + 1;
        }
        4 * first..4 * end
    }
}

/// Clears a word of each line, and adds up the bits that each of its bytes had.
#[inline(never)]
fn take_counts(lines: &mut [[u32; WORDS]; LINES_PER_ROW], word: usize) -> u32 {
    let (word, mut counts) = (word % WORDS, 0);
    for [upper, lower] in lines.as_chunks_mut().0 {
        let (upper, lower) = (
            core::mem::take(&mut upper[word]),
            core::mem::take(&mut lower[word]),
        );
        if upper & lower == u32::MAX {
            counts += 0x1010_1010;
        } else {
            let nibbles = in_nibbles(upper) + in_nibbles(lower);
            counts += (nibbles & 0x0F0F_0F0F) + (nibbles >> 4 & 0x0F0F_0F0F);
        }
    }
    counts
}

/// The number of bits that are set in each nibble.
#[inline]
fn in_nibbles(bits: u32) -> u32 {
    let pairs = bits - (bits >> 1 & 0x5555_5555);
    (pairs & 0x3333_3333) + (pairs >> 2 & 0x3333_3333)
}
