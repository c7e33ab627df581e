//! Text without a background colour, as few rectangles.
//!
//! A stencil is up to 32 x 32 pixels of text: a word for each row, with the leftmost pixel in bit
//! 31. A stencil spans several glyphs. That lets most rectangles start on the same row as the one
//! before, and then only the window's columns have to be sent.

use core::num::NonZeroU32;

use super::{
    glyphs::{Cell, Font},
    raw::with_bytes,
};

pub(super) const SIDE: u32 = u32::BITS;

/// Puts as many `cells` as fit into `stencil`, which is blank, and returns their width. It gets
/// their glyphs from `first_row` down, or with `inverted` their background.
#[inline(never)]
pub(super) fn load(
    stencil: &mut [u32],
    font: &Font<'_>,
    cells: &mut &[Cell],
    first_row: u32,
    inverted: bool,
) -> u32 {
    let mut width = 0;
    with_bytes(&font.font.image, |image| {
        let image = image
            .get(first_row as usize * font.stride..)
            .unwrap_or_default();
        while let Some((cell, rest)) = cells.split_first()
            && width + cell.width() <= SIDE
        {
            let (first_bit, glyph_width) = cell.glyph_bits();
            let (byte, skipped) = ((first_bit / 8) as usize, first_bit % 8);
            let (turn, mask) = (8 + width - skipped, !(u32::MAX >> glyph_width) >> width);
            add_column(stencil, image, (byte, font.stride), turn, mask);
            if skipped + glyph_width > 8 {
                add_column(stencil, image, (byte + 1, font.stride), turn + 8, mask);
            }
            width += cell.width();
            *cells = rest;
        }
    });
    if inverted {
        let all = !u32::MAX.checked_shr(width).unwrap_or(0);
        stencil.iter_mut().for_each(|row| *row ^= all);
    }
    width
}

/// Adds a byte of `image` to each row, rotated right by `turn` and cut down to `mask`.
#[inline]
fn add_column(
    rows: &mut [u32],
    image: &[u8],
    (mut index, stride): (usize, usize),
    turn: u32,
    mask: u32,
) {
    for row in rows {
        let Some(&byte) = image.get(index) else {
            return;
        };
        *row |= u32::from(byte).rotate_right(turn) & mask;
        index += stride;
    }
}

/// Takes the rightmost run out of `row`, and out of as many rows `below` as have all of it. Returns
/// its first column, its width and its height.
#[inline]
pub(super) fn take_rectangle(row: &mut u32, below: &mut [u32]) -> Option<(i32, u32, u32)> {
    let right = NonZeroU32::new(*row)?.trailing_zeros();
    let (mut run, mut width) = (1 << right, 1);
    // Most runs are of one pixel.
    if *row & run << 1 != 0 {
        run = *row & !row.wrapping_add(run);
        width = (!(run >> right)).trailing_zeros();
    }
    *row ^= run;
    let mut height = 1;
    for row in below {
        if *row & run != run {
            break;
        }
        *row ^= run;
        height += 1;
    }
    Some(((SIDE - right - width) as i32, width, height))
}
